"""The columns of an engineer's own table of storeys, and where its base is."""

import pytest
from pytest import approx

BASED = "{occupancy: standard, base: GF}"


def test_drifts_plans_and_kinds(folder):
    folder.write(
        "levels.csv",
        "Level,Height (m),Weight (kN),Drift Ratio X,Drift Y (mm),Drift Ratio Y,Edge Drift X (%),"
        "Torsion Ratio X,Mezzanine,Diaphragm,Plan X (m),Plan Y (m),Origin X (m),Centre of Mass X (m)\n"
        "Mezz,3,900,1/500,6,0.002,0.25,1.25,yes,Flexible,10,8,2,7\n"
        "Roof,4,2900,0.001,5,0.00125,0.11,1.1,,rigid,,,,\n",
    )
    low, top = folder.read(storeys="levels.csv").storeys
    assert (low.drift_ratio.x, low.drift.y, low.edge_drift_ratio.x) == approx((0.002, 0.006, 0.0025))
    assert (low.drift_ratio.y, low.torsion_ratio.x) == (None, 1.25)
    assert (low.mezzanine, top.mezzanine, low.diaphragm, top.diaphragm) == (True, False, "flexible", "rigid")
    assert (low.plan.x, low.plan.y, low.origin.x, low.centre_of_mass.x) == (10, 8, 2, 7)


def test_a_drift_with_no_unit_is_not_taken_for_a_length_or_a_ratio(folder):
    folder.write("levels.csv", "Level,Height (m),Weight (kN),Drift X\nRoof,3,900,0.002")
    assert "`Drift X` has no unit" in folder.warning(storeys="levels.csv")


@pytest.mark.parametrize(
    "table",
    [
        "Level,Height (m),Weight (kN)\nB1,3,9000\nGF,3.5,0\n2F,4,4200\nRoof,3,2900",
        "Level,Height (m),Weight (kN)\nRoof,3,2900\n2F,4,4200\nGF,0,0",
        "Level,Height (m),Weight (kN)\nRoof,3,2900\n2F,4,4200\nGF,3.5,\nBase,0,",
        "Level,Elevation (m),Weight (kN)\nB1,-3.5,\nGF,0,500\n2F,4,4200\nRoof,7,2900",
        "Level,Elevation (m),Weight (kN)\nGF,0,0\n2F,4,4200\nRoof,7,2900",
        "Level,Height (m),Elevation (m),Weight (kN)\nRoof,3,107,2900\n2F,4,104,4200\nGF,3,100,0\nB1,0,97,0",
    ],
)
def test_a_named_base_with_any_datum(folder, table):
    folder.write("levels.csv", table)
    base, second, roof = folder.read(storeys="levels.csv", building=BASED).storeys[-3:]
    assert (base.name, second.weight, roof.weight) == ("GF", 4200, 2900)
    assert (second.height or second.elevation - base.elevation) == approx(4)


def test_heights_show_the_base_under_a_survey_datum(folder):
    folder.write("levels.csv", "Story,Height (m),Elevation (m),Weight (kN)\nRoof,3,57,2900\n2F,4,54,4200")
    assert [s.elevation for s in folder.read(storeys="levels.csv").storeys] == approx([4, 7])


def test_a_level_under_zero_is_not_counted_in_silence(folder):
    folder.write("levels.csv", "Level,Elevation (m),Weight (kN)\nBase,-3,\n1F,0,900\nRoof,4,800")
    assert "`building.base`" in folder.warning(storeys="levels.csv")


@pytest.mark.parametrize(
    ("table", "key", "values"),
    [
        ("Level,hi (m),W (kN)\n2F,4,90\n3F,3,90\nRoof,3,90", "height", [4, 3, 3]),
        ("Level,hi (m),W (kN)\n2F,6,90\nRoof,3,90", "height", [6, 3]),
        ("Level,hi (m),W (kN)\nRoof,10,90\n3F,7,90\n2F,4,90", "elevation", [4, 7, 10]),
        ("Level,hi (m),W (kN),wi*hi\n2F,3,90,270\nRoof,4.5,90,405", "elevation", [3, 4.5]),
    ],
)
def test_hi_is_told_by_its_values(folder, table, key, values):
    folder.write("levels.csv", table)
    assert [getattr(s, key) for s in folder.read(storeys="levels.csv").storeys] == values


def test_a_doubtful_hi_is_refused(folder):
    folder.write("levels.csv", "Level,hi (m),W (kN)\n2F,3,90\nRoof,4.5,90")
    assert "`hi`" in folder.refusal(storeys="levels.csv")
