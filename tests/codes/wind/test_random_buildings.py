"""Seeded buildings against the plain arithmetic of plain_wind.py."""

import pytest
from plain_wind import PlainWind, random_building
from pytest import approx
from support import Run


def summed(points, levels):
    return sum(point.F for point in points if point.level in levels)


def overturning(points, z):
    """About the foot of the storey that starts at this height."""
    return sum(point.F * (point.z - z) for point in points if point.z > z)


@pytest.mark.parametrize("seed", range(80))
def test_forces_agree_with_plain_arithmetic(seed):
    project = random_building(seed)
    results = Run(project).json["wind"]
    for axis, direction in results["directions"].items():
        plain = PlainWind(project, axis)
        ways = [points for points, _ in plain.ways()]
        levels = range(1, len(plain.z) + 1)
        expected = {
            "V": max(summed(points, levels) for points in ways),
            "V_ground": max(summed(points, [0]) for points in ways),
            "V_minimum": summed(plain.minimum()[0], levels),
            "M": max(overturning(points, 0) for points in ways),
            "qh": plain.q(plain.h) / (0.85 if plain.new else 1),
        }
        assert {key: direction["values"][key]["value"] for key in expected} == approx(expected, rel=1e-5)
        assert [row["name"] for row in direction["storeys"]] == plain.names
        assert results["values"]["h"]["value"] == approx(plain.h)
        for level, row in zip(levels, direction["storeys"], strict=True):
            middle = plain.starts[level - 1] + plain.widths[level - 1] / 2
            at_level = [[point for point in points if point.level == level] for points in ways]
            above = [[point for point in points if point.level >= level] for points in ways]
            expected = {
                "Fx": max(summed(points, levels) for points in at_level),
                "Vx": max(summed(points, levels) for points in above),
                "Mx": max(overturning(points, [0, *plain.z][level - 1]) for points in above),
                "Mt": max(abs(sum(x.F * (x.at - middle) for x in points)) for points in at_level),
            }
            values = {key: row["values"].get(key, {"value": 0})["value"] for key in expected}
            assert values == approx(expected, rel=1e-5, abs=1e-5)
