"""The take-off of seismic weight, and the soil class from a boring log."""

import pytest
from pytest import approx
from support import asce, nscp, storeys


def area(kind, size, load):
    return {"name": kind, "kind": kind, "area": size, "load": load}


def test_nscp_take_off():
    loads = [
        area("dead", "100 m2", "5 kPa"),
        area("partition", "100 m2", "0.3 kPa"),
        area("partition", "10 m2", "1 kPa"),
        area("storage", "20 m2", "6 kPa"),
        area("live", "80 m2", "2.4 kPa"),
        {"name": "Walls", "length": "40 m", "line_load": "3 kN/m"},
        {"name": "Tanks", "kind": "equipment", "weight": "2 t", "count": 3},
    ]
    levels = [
        {"name": "2F", "repeat": 2, "height": "3 m", "weight": loads},
        {"height": "3 m", "weight": "90 kN"},
    ]
    floor = 500 + 100 * 0.5 + 10 + 0.25 * 120 + 120 + 3 * 2 * 9.80665
    assert nscp(storeys=levels)["W"] == approx(2 * floor + 90)


@pytest.mark.parametrize(
    ("code", "snow", "share"),
    [
        ("ASCE 7-16", 30, 0),
        ("ASCE 7-16", 40, 0.2),
        ("ASCE 7-22", 45, 0),
        ("ASCE 7-22", 50, 0.15),
        ("UBC 97", 40, 1),
    ],
)
def test_snow_and_partitions(code, snow, share):
    loads = [
        area(kind, "1000 ft2", f"{psf} psf") for kind, psf in (("dead", 50), ("partition", 8), ("snow", snow))
    ]
    run = (nscp if code == "UBC 97" else asce)(code=code, storeys=storeys(2, "12 ft", [loads, loads]))
    # The floor takes the least partition load of 10 psf; the roof keeps its stated 8.
    assert run.each("wx") == approx([50 + 10 + share * snow, 50 + 8 + share * snow])


def log(*layers, **soil):
    return {
        "profile": None,
        "site_class": None,
        "layers": [{"thickness": t, **rest} for t, rest in layers],
    } | soil


SAND = {"N": 30}
SOFT_CLAY = {"Su": "20 kPa", "N": 30, "PI": 30, "water_content": 45}


@pytest.mark.parametrize(
    ("layers", "symbol", "mean", "found"),
    [
        ([("10 m", {"Vs": "150 m/s"}), ("40 m", {"Vs": "600 m/s"})], "v_s", 30 / (10 / 150 + 20 / 600), "SD"),
        ([("10 m", {"N": 30}), ("20 m", {"N": 250})], "N", 30 / (10 / 30 + 20 / 100), "SC"),
        ([("1 m", {"N": 0}), ("29 m", {"N": 60})], "N", 0, "SE"),
        (
            [("20 m", {"N": 60}), ("4 m", {"Su": "40 kPa"}), ("6 m", {"Su": "400 kPa"})],
            "s_u",
            10 / (4 / 40 + 6 / 250),
            "SD",
        ),
        ([("4 m", {"Vs": "500 m/s"}), ("26 m", {"Vs": "1300 m/s"})], "v_s", 30 / (4 / 500 + 26 / 1300), "SC"),
    ],
    ids=["cut at 30 m", "N held to 100", "no blows", "softer of two", "soil over rock"],
)
def test_harmonic_averages(layers, symbol, mean, found):
    run = nscp(soil=log(*layers))
    assert (run.step(symbol), run["soil"]) == (approx(mean), found)


@pytest.mark.parametrize(
    ("code", "test", "classes"),
    [
        (
            "NSCP 2015",
            "Vs",
            {
                "1501 m/s": "SA",
                "1500 m/s": "SB",
                "760 m/s": "SC",
                "360 m/s": "SD",
                "180 m/s": "SD",
                "179 m/s": "SE",
            },
        ),
        ("NSCP 2015", "N", {51: "SC", 50: "SD", 15: "SD", 14: "SE"}),
        ("NSCP 2015", "Su", {"101 kPa": "SC", "100 kPa": "SD", "50 kPa": "SD", "49 kPa": "SE"}),
        (
            "ASCE 7-16",
            "Vs",
            {"5000 ft/s": "B", "2500 ft/s": "C", "1200 ft/s": "D", "600 ft/s": "D", "599 ft/s": "E"},
        ),
        ("ASCE 7-16", "Su", {"2001 psf": "C", "2000 psf": "D", "1000 psf": "D", "999 psf": "E"}),
        (
            "ASCE 7-22",
            "Vs",
            {
                "3000 ft/s": "BC",
                "2100 ft/s": "C",
                "1450 ft/s": "CD",
                "1000 ft/s": "D",
                "700 ft/s": "DE",
                "500 ft/s": "E",
            },
        ),
    ],
)
def test_boundaries(code, test, classes):
    run = nscp if code == "NSCP 2015" else asce
    assert {v: run(code=code, soil=log(("100 ft", {test: v})))["soil"] for v in classes} == classes


@pytest.mark.parametrize(
    ("thickness", "clay", "found"),
    [
        ("3 m", {}, "SD"),
        ("3.1 m", {}, "SE"),
        ("3.1 m", {"PI": 20}, "SD"),
        ("3.1 m", {"water_content": 39}, "SD"),
    ],
)
def test_soft_clay(thickness, clay, found):
    assert nscp(soil=log((thickness, SOFT_CLAY | clay), ("30 m", SAND)))["soil"] == found


def test_the_softer_of_blow_count_and_shear_strength_holds_in_asce():
    run = asce(soil=log(("60 ft", {"N": 60}), ("40 ft", {"Su": "1500 psf"})))
    assert [run.step("N_ch"), run.step("s_u"), run["soil"]] == [approx(60), approx(1500), "D"]


def test_a_layer_that_is_taken_to_continue_counts_in_full():
    run = nscp(soil=log(("10 m", SAND), ("2 m", SOFT_CLAY), extend_last_layer=True))
    assert run["soil"] == "SE"
    assert "taken to continue" in run.assumptions


def test_a_log_of_30_m_serves_for_100_ft_and_says_so():
    run = asce(soil=log(("30 m", SAND)))
    assert run["soil"] == "D"
    assert "averaged as it stands" in run.assumptions


@pytest.mark.parametrize(
    "layer",
    [
        ("1 m", SAND | {"hazard": "liquefiable"}),
        ("3.1 m", SAND | {"type": "peat"}),
        ("7.6 m", SAND | {"PI": 76}),
        ("36 m", {"Su": "45 kPa"}),
    ],
)
def test_soils_that_need_a_study_contradict_a_stated_class(layer):
    check = nscp(soil=log(layer, ("30 m", SAND), profile="SE")).check("soil")
    assert check["status"] == "fail"
    assert "gives SF" in check["message"]


@pytest.mark.parametrize(
    ("stated", "depth", "status"),
    [
        ("SD", "30 m", "pass"),
        ("SC", "30 m", "fail"),
        ("SE", "30 m", "not checked"),
        ("SD", "12 m", "not checked"),
    ],
)
def test_stated_class_against_the_log(stated, depth, status):
    run = nscp(soil=log((depth, SAND), profile=stated))
    assert (run["soil"], run.status("soil")) == (stated, status)


def test_blow_counts_cannot_check_a_class_of_7_22():
    run = asce(
        code="ASCE 7-22", soil=log(("100 ft", SAND), site_class="D"), storeys=storeys(1, "9 ft", "9 kip")
    )
    assert run.status("soil") == "not checked"


@pytest.mark.parametrize(("name", "is_warned"), [("Fibrous peat", True), ("Sand, no peat", False)])
def test_a_typed_layer_whose_name_says_peat_is_warned_of(name, is_warned):
    layers = [{"name": name, "thickness": "4 m", "N": 8}, {"thickness": "26 m", "N": 30}]
    assert ("speaks of peat" in nscp(soil={"profile": None, "layers": layers}).warnings) is is_warned
