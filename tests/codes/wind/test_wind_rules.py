"""The wind's rules, verdicts and refusals, against hand calculations."""

import pytest
from project.exports import masses, stories, text, titled
from pytest import approx
from support import ASCE, NSCP, Run, changed, refusal, storeys

#: Up to 15 ft, Kz = 2.01 (15/900)^(2/9.5) = 0.8489, and q = 0.00256 × 0.8489 × 0.85 × 115² = 24.43 psf.
SHED = changed(
    ASCE,
    building={"plan": {"x": "60 ft", "y": "40 ft"}},
    storeys=storeys(1, "15 ft", "90 kip"),
    wind={"speed": "115 mph", "exposure": "C"},
)
Q = 24.429
TOWER = changed(
    SHED, building={"plan": {"x": "100 ft", "y": "80 ft"}}, storeys=storeys(12, "12 ft", "900 kip")
)
FLEXIBLE = {"gust": "flexible", "damping": 0.02}


def frames(stiffness):
    return [
        {"name": f"{axis}{at}", "direction": axis, "position": f"{at} ft", "stiffness": stiffness}
        for axis, far in (("x", 40), ("y", 60))
        for at in (0, far)
    ]


def run(base=SHED, building=None, **wind):
    return Run(changed(base, building=building or {}, wind=wind))


def wind(run, key, axis="x"):
    found = run.json["wind"]
    return (found["values"] | found["directions"][axis]["values"])[key]["value"]


def levels(run, key, axis="x"):
    return [row["values"][key]["value"] for row in run.json["wind"]["directions"][axis]["storeys"]]


def warnings(run):
    return " ".join(each.cause for each in run.calculation.warnings)


def test_a_project_without_wind_has_none_and_the_same_earthquake():
    calm, windy = Run(changed(SHED, wind=None)), Run(SHED)
    assert "wind" not in calm.json and calm.json["directions"] == windy.json["directions"]
    assert not any(
        "wind" in fact.about.lower().split()
        for fact in calm.calculation.facts
        if "earthquake" not in fact.about
    )
    assert [each.calculation.project.document.subject for each in (calm, windy)] == [
        "Seismic design forces",
        "Seismic and wind forces",
    ]
    assert "Wind" in calm.calculation.exclusions[0] and "Wind" not in windy.calculation.exclusions[0]


@pytest.mark.parametrize("speed", ["250 kph", "250 km/h", "250km/hr", "69.4444 m/s", "155.343 mph"])
def test_a_speed_is_taken_as_typed(speed):
    found = run(NSCP, {"plan": SHED["building"]["plan"]}, speed=speed, exposure="B")
    assert wind(found, "speed") == approx(250, rel=1e-5) and not warnings(found)


@pytest.mark.parametrize(
    ("code", "speed", "words"),
    [
        ("ASCE 7-16", "85 mph", "service-level"),
        ("ASCE 7-16", "115 kph", "wrong unit"),
        ("ASCE 7-16", "115 m/s", "very high"),
        ("ASCE 7-10", "90 mph", "service-level"),
    ],
)
def test_a_doubtful_speed_gets_a_warning(code, speed, words):
    assert words in warnings(run(changed(SHED, code=code), speed=speed))


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"wind": {"enclosure": "open"}}, "An open building"),
        ({"code": "ASCE 7-10", "wind": {"enclosure": "partially open"}}, "no class `partially open`"),
        ({"building": {"plan": None}}, "needs the plan's size"),
        ({"wind": {"speed": "115"}}, "has no unit"),
        ({"wind": {"exposure": {"x": "B"}}}, "`y`"),
        ({"wind": {"roof": "gable"}}, "needs its slope"),
        ({"wind": {"roof": {"type": "gable", "slope": "20 deg"}}}, "direction of its ridge"),
        ({"wind": {"roof": {"type": "gable", "slope": "4", "ridge": "x"}}}, "has no unit"),
        ({"wind": {"roof": {"type": "flat", "slope": "20 deg"}}}, "too steep for a flat roof"),
        ({"wind": {"roof": {"type": "hip", "slope": "20 deg", "ridge": "y"}}}, "longer side"),
        (
            {"wind": {"method": "envelope", "roof": {"type": "shed", "slope": "9°", "ridge": "x"}}},
            "monoslope",
        ),
        ({"wind": {"gust": "flexible"}}, "needs the damping"),
        ({"wind": {"frequency": "2 s"}}, "not a frequency"),
        (
            {"wind": {"gust": "flexible", "damping": 0.02}, "storeys": storeys(30, "12 ft", "900 kip")},
            "not allowed",
        ),
        (
            {
                "wind": {
                    "Kzt": 1.2,
                    "hill": {"shape": "hill", "height": "9 m", "half_length": "9 m", "distance": "0 m"},
                }
            },
            "Keep one",
        ),
    ],
)
def test_refusals(parts, words):
    assert words in " ".join(message for _, message in refusal(changed(SHED, **parts)))


def test_ubc_is_refused_by_name():
    project = changed(NSCP, code="UBC 97", wind=SHED["wind"])
    assert "UBC 97 has a wind method of its own" in refusal(project)[0][1]


def test_pressures_and_uplift_of_a_flat_roof():
    found = run(enclosure="partially enclosed")
    table = found.table("Design wind pressures")
    assert list(table["Side walls"].values()) == approx(
        [-0.7, *(Q * (-0.595 + x) for x in (0, -0.55, 0.55))], rel=1e-4
    )
    # 15 ft at −0.9, 15 ft at −0.5 and 30 ft at −0.3, all 40 ft wide.
    assert wind(found, "uplift") == approx(Q * 40 * (0.85 * 30 + 0.55 * 60) / 1000, rel=1e-4)


def test_uplift_by_the_envelope_method():
    # a = 4 ft. Zones 2 and 3 are each 30 ft deep; 8 ft of their 40 ft width are the end zone.
    expected = Q * (30 * (32 * (0.69 + 0.37) + 8 * (1.07 + 0.53)) + 0.18 * 2400) / 1000
    assert wind(run(method="envelope"), "uplift") == approx(expected, rel=1e-4)


def test_a_monoslope_takes_the_wind_on_its_high_wall():
    # Rise = 40 × 3/12 = 10 ft, so h = 15 ft. At 14.04° and h/L = 0.375 the roof's Cp is −0.4807.
    found = run(
        changed(SHED, storeys=storeys(1, "10 ft", "90 kip")),
        roof={"type": "monoslope", "slope": "3:12", "ridge": "x"},
    )
    assert wind(found, "V", "y") == approx(Q * 0.85 * 60 * (1.3 * 5 + 1.2807 * 10) / 1000, rel=1e-4)
    assert wind(found, "V_minimum", "y") == approx(0.016 * 60 * 15)


def test_the_walls_beside_a_mezzanine_span_to_the_roof():
    loft = {
        "name": "Loft",
        "mezzanine": True,
        "height": "7 ft",
        "weight": "9 kip",
        "plan": {"x": "60 ft", "y": "10 ft"},
    }
    found = run(changed(SHED, storeys=[loft, *storeys(1, "8 ft", "90 kip")]))
    p = Q * 0.85 * 1.2 / 1000
    assert levels(found, "Fx") == approx([p * 10 * 7.5, p * (10 * 4 + 30 * 7.5)], rel=1e-4)
    assert wind(found, "V") + wind(found, "V_ground") == approx(p * 40 * 15, rel=1e-4)


def test_above_the_gradient_height_kz_keeps_its_value():
    found = run(changed(SHED, storeys=storeys(5, "160 ft", "900 kip")), exposure="D")
    assert levels(found, "Kz")[-1] == approx(2.01) and found.status("wind-tunnel") == "not checked"


@pytest.mark.parametrize(
    ("base", "stated", "status"),
    [
        (SHED, {}, "pass"),
        (SHED, {"frequency": "0.6 Hz"}, "not checked"),
        (TOWER, {}, "not checked"),  # 22.2 / 144^0.8 = 0.417 Hz
        (TOWER, {"gust": "rigid"}, "not checked"),
        (TOWER, {"frequency": "0.9 Hz"}, "fail"),
        (TOWER, {"frequency": "1 Hz"}, "pass"),
        (TOWER, {"gust": "flexible", "damping": "1 %"}, "pass"),
        (changed(TOWER, system={"period": "2 s"}), {}, "fail"),
        (changed(TOWER, system={"period": "3 s"}), {"gust": "flexible", "damping": 0.01}, "not checked"),
        (changed(SHED, system={"period": "1.2 s"}), {}, "not checked"),
        (changed(TOWER, system={"period": "2 s"}), {"frequency": "2 Hz"}, "not checked"),
        (changed(TOWER, system={"period": "2 s"}), FLEXIBLE | {"frequency": "0.52 Hz"}, "pass"),
        (changed(TOWER, system={"period": "2 s"}), FLEXIBLE | {"frequency": "0.7 Hz"}, "not checked"),
        # One mass on one spring: T = 2π √(90 / (386.1 k)), which is 1 s at 9.2 kip/in.
        (changed(SHED, storeys=storeys(1, "15 ft", "90 kip", stiffness="9 kip/in")), {}, "not checked"),
        (changed(SHED, storeys=storeys(1, "15 ft", "90 kip", stiffness="9.4 kip/in")), {}, "pass"),
        (changed(SHED, lines=frames("4.5 kip/in")), {}, "not checked"),
        (changed(SHED, lines=frames("4.5 kip/in")), {"frequency": "3 Hz"}, "not checked"),
        (changed(SHED, lines=frames("4.7 kip/in")), {}, "pass"),
        # The base shear is 11.25 kip, so 9.2 kip/in drifts 1.22 in.
        (changed(SHED, storeys=storeys(1, "15 ft", "90 kip", drift="1.25 in")), {}, "not checked"),
        (changed(SHED, storeys=storeys(1, "15 ft", "90 kip", drift="1.2 in")), {}, "pass"),
        (
            changed(TOWER, storeys=storeys(6, "12 ft", "900 kip"), system={"type": "frame-steel-scbf"}),
            {},
            "pass",
        ),
        (
            changed(
                TOWER, storeys=storeys(6, "12 ft", "900 kip"), system={"type": "bearing-wood-panel-wall"}
            ),
            {},
            "not checked",
        ),
    ],
)
def test_a_building_that_may_be_flexible_never_passes_as_rigid(base, stated, status):
    found = run(base, **stated)
    assert found.status("wind-gust") == status
    assert (wind(found, "G") == 0.85) == ("gust" not in stated)


def test_a_period_in_the_models_export_puts_the_rigid_factor_in_doubt():
    # h = 19.2 m is not low-rise, and the approximate frequency is 14.93 / 19.2^0.9 = 1.04 Hz.
    levels = [(f"L{number}", 3.2, 400) for number in range(6, 0, -1)]
    modes = titled(
        "Modal Participating Mass Ratios",
        ["Case", "Mode", "Period", "UX", "UY", "SumUX", "SumUY"],
        [None, None, "sec", None, None, None, None],
        [["Modal", 1, 1.35, 0, 0.82, 0, 0.82], ["Modal", 2, 0.95, 0.83, 0, 0.83, 0.82]],
    )
    export = {
        "stories.csv": text(stories(levels)),
        "masses.csv": text(masses(levels)),
        "modes.csv": text(modes),
    }
    project = changed(
        NSCP,
        building={"plan": {"x": "24 m", "y": "15 m"}},
        storeys=None,
        model={"file": list(export)},
        wind={"speed": "270 kph", "exposure": "B"},
    )
    checked = Run(project, export)
    assert [checked.status("wind-gust", axis) for axis in "xy"] == ["pass", "not checked"]
    assert "in the model's export is 1.35" in checked.check("wind-gust", "y")["message"]


def test_the_approximate_frequency_serves_the_flexible_factor():
    assert wind(run(TOWER, gust="flexible", damping=0.01), "n1") == approx(22.2 / 144**0.8)


@pytest.mark.parametrize(
    ("parts", "status"),
    [
        ({}, "pass"),
        ({"storeys": storeys(3, "15 ft", "90 kip")}, "fail"),  # higher than it is wide
        ({"storeys": storeys(5, "12.1 ft", "90 kip"), "building": TOWER["building"]}, "fail"),
        ({"wind": {"enclosure": "partially open"}}, "fail"),
        ({"code": "ASCE 7-22", "wind": {"enclosure": "partially open"}}, "pass"),
    ],
)
def test_the_limits_of_the_envelope_method(parts, status):
    assert run(changed(SHED, **parts), method="envelope").status("wind-method") == status


def test_what_is_left_out_is_not_checked():
    school = run(changed(SHED, code="ASCE 7-22"), {"risk_category": "III"})
    assert [school.status(id) for id in ("wind-cladding", "wind-tornado")] == ["not checked"] * 2
    assert not Run(SHED).checks("wind-tornado") and not Run(SHED).checks("wind-tunnel")


def test_the_four_load_cases():
    found = Run(SHED)
    Px, Py = Q * 0.85 * 1.2 * 300 / 1000, Q * 0.85 * 1.3 * 450 / 1000
    assert levels(found, "Mt_case2") == approx([0.75 * Px * 6], rel=1e-4)
    assert levels(found, "Fx_case4", "y") == approx([0.563 * Py], rel=1e-4)
    assert levels(found, "Mt_case4") == approx([0.563 * (Px * 6 + Py * 9)], rel=1e-4)


@pytest.mark.parametrize(
    ("weight", "rho", "speed", "strength", "asd"),
    [
        ("50 kip", 1.0, "115 mph", "wind", "wind"),  # 7.476 kip against 6.25
        ("55 kip", 1.0, "115 mph", "wind", "seismic"),  # against 6.875; but 4.486 against 4.813
        ("50 kip", 1.3, "115 mph", "seismic", "seismic"),
        ("30 kip", 1.0, "70 mph", "wind", "wind"),  # 2.77 kip, but its minimum is 4.8, against 3.75
    ],
)
def test_which_governs(weight, rho, speed, strength, asd):
    found = run(changed(SHED, system={"rho": rho}, storeys=storeys(1, "15 ft", weight)), speed=speed)
    assert [wind(found, "governs"), wind(found, "governs_asd")] == [strength, asd]
    assert levels(found, "governs") == [strength]


def test_wind_facts_carry_their_marks():
    facts = Run(changed(SHED, code="ASCE 7-10", wind={"parapet": "3 ft"})).json["weak_facts"]
    assert [(x["clause"], x["mark"]) for x in facts if "windward parapet" in x["about"]] == [("27.4.5", "1")]
