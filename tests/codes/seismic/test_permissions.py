"""ASCE's simplified procedure, the claims with conditions, and allowances that do not hold."""

import pytest
from pytest import approx
from support import asce, nscp, storeys

REGULAR = {"irregularities": "none"}
MAPPED = {"SDS": None, "SD1": None}


def simplified(**parts):
    usual = {
        "site": MAPPED | {"Ss": 0.5, "S1": 0.19, "TL": None},
        "soil": {"site_class": "D"},
        "building": REGULAR | {"diaphragm": "flexible"},
        "system": {"type": "bearing-special-masonry-wall"},
        "storeys": storeys(3, "10 ft", ["500 kip", "480 kip", "320 kip"]),
    }
    return asce(analysis={"procedure": "simplified"}, **usual | parts)


@pytest.mark.parametrize("code", ["ASCE 7-10", "ASCE 7-16", "ASCE 7-22"])
def test_the_simplified_procedure(code):
    run, Cs = simplified(code=code), 1.2 * (2 / 3 * 1.4 * 0.5) / 5
    assert (run["SDC"], run["rho"], run["Omega0"], run.status("procedure")) == ("C", 1, 2.5, "pass")
    assert run.each("Fx") == run.each("Fpx") == approx([Cs * 500, Cs * 480, Cs * 320])
    assert run.check("drift")["disposition"]["as"] == "not applicable"
    assert run.step("δ_M") == approx(0.01 * 360)


@pytest.mark.parametrize(("code", "Fa"), [("ASCE 7-16", 1.0), ("ASCE 7-22", 1.4)])
def test_Ss_is_held_at_1_5(code, Fa):
    run = simplified(code=code, site=MAPPED | {"Ss": 2.1, "S1": 0.7}, storeys=storeys(1, "10 ft", "100 kip"))
    assert run["V"] == approx(2 / 3 * Fa * 1.5 / 5 * 100)


@pytest.mark.parametrize(
    ("parts", "status"),
    [
        ({"storeys": storeys(4, "10 ft", "100 kip")}, "fail"),
        ({"system": {"type": "moment-steel-smf"}}, "fail"),
        ({"soil": {"site_class": "E"}}, "fail"),
        ({"building": REGULAR | {"risk_category": "III"}}, "fail"),
        ({"building": {"irregularities": ["out-of-plane-offset"]}}, "fail"),
        ({"building": REGULAR | {"plan": "50 ft", "centre_of_mass": "31 ft"}}, "fail"),
        ({"storeys": storeys(2, "10 ft", "100 kip", strength=["70 kip", "100 kip"])}, "fail"),
        ({"building": {}}, "not checked"),
        (
            {
                "building": REGULAR | {"plan": "50 ft", "diaphragm": "flexible"},
                "lines": [{"name": f"{at}", "direction": "x", "position": f"{at} ft"} for at in (0, 20)],
            },
            "fail",
        ),
    ],
)
def test_its_conditions(parts, status):
    assert simplified(**parts).status("procedure") == status


@pytest.mark.parametrize(
    ("parts", "SDC", "status"),
    [
        ({}, "C", "pass"),
        ({"storeys": storeys(9, "12 ft", "100 kip")}, "D", "fail"),
        ({"building": {"diaphragm": "flexible"}}, "D", "not checked"),
    ],
)
def test_the_category_from_SDS_alone(parts, SDC, status):
    # Ts = 0.75 s. Ta is 0.49 s for three storeys, and 1.19 s for nine.
    run = asce(site={"SDS": 0.4, "SD1": 0.3}, analysis={"category_from_SDS": True}, **parts)
    assert (run["SDC"], run.status("category-from-sds")) == (SDC, status)


@pytest.mark.parametrize(
    ("diaphragm", "system", "Omega0", "status"),
    [
        ("flexible", "moment-steel-smf", 2.5, "pass"),
        ("rigid", "moment-steel-smf", 3, "fail"),
        ("flexible", "frame-steel-scbf", 2, "fail"),
    ],
)
def test_the_lower_overstrength(diaphragm, system, Omega0, status):
    run = asce(building={"diaphragm": diaphragm}, system={"type": system}, analysis={"reduced_Omega0": True})
    assert (run["Omega0"], run.status("reduced-omega0")) == (Omega0, status)


def test_overturning_at_the_soil():
    claim = {"reduced_overturning": True}
    assert asce(analysis=claim, building={"irregularities": "none"})["M_soil"] == approx(
        0.75 * (62.5 * 12 + 125 * 24 + 187.5 * 36)
    )
    assert (
        asce(analysis=claim, system={"type": "cantilever-steel-special"}).status("reduced-overturning")
        == "fail"
    )
    tall = {"analysis": claim, "system": {"period": "1 s"}, "storeys": storeys(1, "40 m", "1000 kN")}
    assert nscp(building=REGULAR, **tall)["M_soil"] == approx(0.93 * 0.64 / 8.5 * 1000 * 40)
    assert nscp(**tall).status("reduced-overturning") == "not checked"


@pytest.mark.parametrize(("height", "status"), [("55 ft", "fail"), ("30 ft", "pass")])
def test_cantilevered_columns_never_pass_above_35_ft(height, status):
    system = {"type": "cantilever-steel-ordinary", "allowance": "single-storey-light-roof"}
    assert asce(system=system, storeys=storeys(1, height, "120 kip")).status("system") == status


def test_a_void_allowance_leaves_the_tables_limit():
    system = {"type": "bearing-intermediate-precast-wall", "allowance": "single-storey-warehouse"}
    check = asce(system=system, storeys=storeys(2, "21.5 ft", "600 kip")).check("system")
    assert (check["status"], check["limit"]["value"]) == ("fail", approx(40))
    assert "for one storey" in check["message"]


@pytest.mark.parametrize(("code", "found"), [("ASCE 7-10", "C"), ("ASCE 7-16", "C"), ("ASCE 7-22", "BC")])
def test_soil_over_rock_is_not_rock(code, found):
    # The mean velocity is 3,043 ft/s, which alone is class B.
    layers = [{"thickness": "25 ft", "Vs": "1400 ft/s"}, {"thickness": "75 ft", "Vs": "5000 ft/s"}]
    assert asce(code=code, soil={"site_class": None, "layers": layers})["soil"] == found


def test_a_waived_test_is_not_called_absent():
    table = asce(building={"diaphragm": "flexible"}, storeys=storeys(2, "12 ft", "99 kip")).table(
        "Irregularities"
    )
    assert table["Soft storey"]["Computed"] == "does not apply: two storeys in category D"
    assert table["Torsional irregularity"]["Computed"] == "does not apply: flexible diaphragms"


@pytest.mark.parametrize(("depth", "found"), [("4 ft", "C"), ("16 ft", "B")])
def test_only_the_soil_under_the_footings_covers_the_rock(depth, found):
    layers = [{"thickness": "25 ft", "Vs": "1400 ft/s"}, {"thickness": "75 ft", "Vs": "5000 ft/s"}]
    assert asce(soil={"site_class": None, "layers": layers, "footing_depth": depth})["soil"] == found
