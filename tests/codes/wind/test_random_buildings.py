"""Seeded buildings against the plain arithmetic of plain_wind.py."""

import pytest
from plain_wind import PlainWind, random_building
from support import Run


@pytest.mark.parametrize("seed", range(80))
def test_forces_agree_with_plain_arithmetic(seed):
    project = random_building(seed)
    results = Run(project).json["wind"]
    for axis, found in results["directions"].items():
        plain, values = PlainWind(project, axis), {key: x["value"] for key, x in found["values"].items()}
        ground, *F = plain.forces()
        assert [row["name"] for row in found["storeys"]] == plain.names
        assert [row["values"]["Fx"]["value"] for row in found["storeys"]] == pytest.approx(F, rel=1e-5)
        expected = {
            "V": sum(F),
            "V_ground": ground,
            "V_minimum": sum(plain.minimum()),
            "M": sum(force * z for force, z in zip(F, plain.z, strict=True)),
            "qh": plain.q(plain.h) / (0.85 if plain.new else 1),
        }
        assert {key: values[key] for key in expected} == pytest.approx(expected, rel=1e-5)
        assert found["storeys"][0]["values"]["Mx"]["value"] == pytest.approx(expected["M"], rel=1e-5)
        assert results["values"]["h"]["value"] == pytest.approx(plain.h)
