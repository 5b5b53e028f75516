"""The load combinations, as they are written out."""

import pytest
from support import asce, nscp

from reportgen.calc.blocks import Table
from reportgen.calc.text import plain


def written(run, portion=""):
    """Each combination's text and clause, by its method and label."""
    sections = [x for x in run.calculation.sections if (x.chapter, x.portion) == ("combinations", portion)]
    tables = [block for section in sections for block in section.blocks if isinstance(block, Table)]
    return {
        label: (plain(text), clause, table.caption)
        for table in tables
        for label, text, clause in zip(*(column.cells for column in table.columns), strict=True)
    }


def texts(run, portion=""):
    return [text for text, *_ in written(run, portion).values()]


def test_nscp():
    # Ev = 0.5 × 0.44 × 1.5 D = 0.33 D; 1.2 / 1.4 = 0.8571.
    run = nscp(system={"rho": 1.2}, building={"occupancy": "essential", "heavy_live_load": False})
    assert {
        "1.4 D + 1.4 F",
        "1.2 D + W + 0.5 L + 0.5 (Lr or R)",
        "1.53 D + 0.5 L ± 1.2 QE",
        "0.57 D + 1.6 H ± 1.2 QE",
        "1.2 D + 0.5 L ± 2.8 QE",
        "0.9 D ± 2.8 QE",
        "D + H + F ± 0.8571 QE",
        "0.6 D + H ± 0.8571 QE",
        "D + L ± 0.8571 QE",
    } <= set(texts(run))
    alternate = ("D + H + F + 0.75 L + 0.75 Lr ± 0.6429 QE", "Eq. 203-13", "Allowable stress, alternate set")
    assert alternate in written(run).values()


def test_ubc_has_wind_at_service_level_and_more_dead_load_against_uplift():
    assert {"0.9 D + 1.3 W", "D + W", "0.9 D ± 0.8929 QE", "1.42 D + L + f2 S ± 1.25 QE"} <= set(
        texts(nscp(code="UBC 97"))
    )


@pytest.mark.parametrize(
    ("code", "strength", "allowable", "gravity"),
    [("ASCE 7-10", 0.2, 0.75, 0.5), ("ASCE 7-16", 0.2, 0.75, 0.5), ("ASCE 7-22", 0.15, 0.1, 0.3)],
)
def test_asce(code, strength, allowable, gravity):
    run = asce(code=code)
    expected = {f"1.2 D + 1.6 L + (0.5 Lr or {gravity} S or 0.5 R)", "0.9 D + W", "0.6 D + 0.6 W"}
    for E, asd, with_live in (("1.3", "0.91", "0.6825"), ("3.0", "2.1", "1.575")):
        expected |= {
            f"1.4 D + L + {strength} S ± {E} QE",
            f"0.7 D ± {E} QE",
            f"1.14 D ± {asd} QE",
            f"1.105 D + 0.75 L + {allowable} S ± {with_live} QE",
            f"0.46 D ± {asd} QE",
        }
    assert expected <= set(texts(run))
    assert len(texts(run)) == 22
    assert "Live load takes its full factor" in run.assumptions


def test_directions_that_differ_get_a_row_each():
    found = texts(asce(system={"rho": {"x": 1.0, "y": 1.3}}))
    assert {"0.7 D ± 1.0 QEX", "0.7 D ± 1.3 QEY", "0.7 D ± 3.0 QE"} <= set(found)


@pytest.mark.parametrize(
    ("run", "parts", "required"),
    [
        (asce, {"building": {"irregularities": ["non-parallel"]}}, True),
        (asce, {"building": {"irregularities": ["torsional"]}}, False),
        (asce, {"code": "ASCE 7-22", "building": {"irregularities": ["torsional"]}}, True),
        (asce, {"building": {"irregularities": "none", "shared_columns": True}}, True),
        (asce, {"site": {"SDS": 0.2, "SD1": 0.1}, "building": {"irregularities": ["non-parallel"]}}, False),
        (nscp, {"building": {"irregularities": ["torsional"]}}, True),
        (nscp, {"building": {"irregularities": "none"}}, False),
    ],
)
def test_30_per_cent_of_the_other_direction(run, parts, required):
    found = texts(run(**parts, system={"rho": 1.0}))
    assert any(text.endswith("± 1.0 QEX ± 0.3 QEY") for text in found) == required
    assert any(text.endswith("± 1.0 QEY ± 0.3 QEX") for text in found) == required


def test_a_podium_with_other_factors_has_its_own():
    podium = {"top": "L1", "system": {"type": "frame-special-rc-wall", "rho": 1.3}, "two_stage": True}
    run = asce(system={"rho": 1.0}, podium=podium)
    assert {"0.7 D ± 1.0 QE", "0.7 D ± 3.0 QE"} <= set(texts(run))
    assert {"0.7 D ± 1.3 QE", "0.7 D ± 2.5 QE"} <= set(texts(run, "podium"))
