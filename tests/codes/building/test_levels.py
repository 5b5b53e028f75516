"""The base, the ground, the main roof and mezzanines."""

import pytest
from pytest import approx
from support import NSCP, asce, changed, nscp, refusal, storeys

REGULAR = {"irregularities": "none"}


def level(name, height, weight, unit=("ft", "kip"), **more):
    return {"name": name, "height": f"{height} {unit[0]}", "weight": f"{weight} {unit[1]}", **more}


def metric(name, height, weight, **more):
    return level(name, height, weight, ("m", "kN"), **more)


def test_basements_and_a_penthouse():
    # hn = 80 ft, so Ta = 0.9325 s, k = 1.216 and Cs = 0.6 / (0.9325 × 8). Σ w h^k = 1,001,900.
    levels = [level("B1", 11, 3000), level("Ground", 12, 3400), level("L2", 15, 1500)]
    levels += [level("L3", 13, 1500, repeat=4), level("Roof", 13, 1200), level("Penthouse", 12, 200)]
    run = asce(building=REGULAR | {"base": "ground", "roof": "Roof"}, storeys=levels)
    assert [run["W"], run["hn"], run["Ta"], run["V"]] == approx([8900, 80, 0.9325, 715.8], rel=2e-4)
    assert run.each("hx") == approx([15, 28, 41, 54, 67, 80, 92])
    assert run.each("Fx")[-2:] == approx([176.9, 34.95], rel=5e-4)
    assert (run.status("irregularities"), run.warnings) == ("pass", "")


def test_elevations_from_any_datum_and_a_base_without_weight():
    heights = {"B1": 96.5, "GF": 100, "2F": 103, "3F": 106, "Roof": 109}
    levels = [
        {"name": name, "elevation": f"{z} m"} | ({"weight": "1000 kN"} if z > 100 else {})
        for name, z in heights.items()
    ]
    run = nscp(building={"base": "GF"}, storeys=levels)
    assert [run["hn"], *run.each("Fx")] == approx([9, *(2.5 * 0.44 / 8.5 * 3000 * n / 6 for n in (1, 2, 3))])


def test_displacements_count_from_the_base():
    levels = [metric("GF", 3, 900, displacement="2 mm"), metric("Roof", 3, 900, displacement="7 mm")]
    assert nscp(building={"base": "GF"}, storeys=levels).each("drift") == approx([5.95 * 5])


def test_the_top_force_acts_at_the_main_roof():
    levels = [metric("L1", 20, 1000), metric("Deck", 20, 1000), metric("Tank", 4, 100)]
    run = nscp(building={"roof": "Deck"}, system={"period": "1 s"}, storeys=levels)
    V = 0.64 / 8.5 * 2100
    Fx = [0.93 * V * wh / 64400 for wh in (20000, 40000, 4400)]
    assert run.each("Vx") == approx([V, V - Fx[0], Fx[2]])
    assert run.each("Mx")[0] == approx(Fx[0] * 20 + (Fx[1] + 0.07 * V) * 40 + Fx[2] * 44)
    assert run.table("Storey forces")["⟨F_t⟩ at Deck"]["Fx"] == approx(0.07 * V)


def test_a_mezzanine_takes_its_force_but_is_no_storey():
    levels = [metric("Mezzanine", 3, 600, mezzanine=True), metric("2F", 3, 3000), metric("Roof", 3.5, 2400)]
    run = nscp(building=REGULAR, analysis={"procedure": "simplified"}, storeys=levels)
    assert run.each("Fx") == approx([3 * 0.44 / 8.5 * w for w in (600, 3000, 2400)])
    assert (run.status("procedure"), run.status("irregularities")) == ("pass", "pass")


@pytest.mark.parametrize(("k", "status"), [(150, "pass"), (120, "fail")])
def test_a_storey_with_a_mezzanine_is_two_springs_in_series(k, status):
    # 150 and 150 in series are 75, which is over 70 % of 100; 120 and 120 are 60.
    levels = [
        metric("M", 3, 100, mezzanine=True, stiffness=f"{k} kN/mm"),
        metric("2F", 3, 1000, stiffness=f"{k} kN/mm"),
    ]
    levels.append(metric("Roof", 3, 1000, stiffness="100 kN/mm"))
    assert nscp(building=REGULAR, storeys=levels).status("irregularities") == status


def test_a_mezzanine_counts_for_the_lower_SDS():
    levels = storeys(6, "8 ft", "100 kip", mezzanine=[True, *[False] * 5])
    run = asce(
        building=REGULAR,
        system={"type": "frame-steel-scbf", "rho": 1.0},
        analysis={"reduced_SDS": True},
        storeys=levels,
    )
    assert run.status("reduced-sds") == "fail"


@pytest.mark.parametrize(("building", "status"), [({}, "fail"), ({"grade": "L1"}, "pass")])
def test_the_simplified_procedure_counts_from_the_ground(building, status):
    assert nscp(building=building, analysis={"procedure": "simplified"}).status("procedure") == status


@pytest.mark.parametrize(
    ("names", "weights", "key"),
    [
        (["B2", "B1", "2F"], [9, 9, 9], "building.base"),
        (["Ground Floor", "2F", "Roof"], [9, 9, 9], "building.base"),
        (["2F", "Roof", "Stair roof"], [9, 9, 9], "building.roof"),
        (["2F", "Roof deck", "L4"], [9, 9, 9], "building.roof"),
        (["2F", "3F", "4F"], [9, 9, 1], "building.roof"),
        (["Mezz", "2F", "Roof"], [9, 9, 9], "mezzanine: true"),
        (["2F", "3F", "Roof"], [9, 9, 1], ""),
    ],
)
def test_a_level_that_looks_like_more_is_warned_of(names, weights, key):
    run = nscp(storeys=[metric(name, 3, 100 * weight) for name, weight in zip(names, weights, strict=True)])
    assert key in run.warnings if key else not run.warnings


def test_a_heavy_penthouse_is_warned_of():
    assert "over 10 % of the weight" in nscp(building={"roof": "L2"}).warnings


def test_a_setback_that_is_not_declared_is_warned_of():
    levels = storeys(2, "3 m", "900 kN", plan=["30 m", "20 m"])
    assert "no geometric irregularity" in nscp(building=REGULAR | {"plan": "30 m"}, storeys=levels).warnings


@pytest.mark.parametrize(
    ("change", "line", "words"),
    [
        ({"building": {"base": "Ground"}}, "base: Ground", "there is no level"),
        ({"building": {"base": "L3"}}, "base: L3", "nothing stands on it"),
        ({"building": {"base": "L2", "roof": "L1"}}, "roof: L1", "not above the base"),
        ({"building": {"grade": "L3"}}, "grade: L3", "not under the main roof"),
        ({"storeys": storeys(1, "3 m", "90 kN", mezzanine=True)}, "mezzanine: true", "cannot be a mezzanine"),
        ({"storeys": [{"elevation": "-3 m", "weight": "90 kN"}]}, "elevation: -3 m", "building.base"),
        ({"building": {"plan": "9 m", "centre_of_mass": {"x": "10 m"}}}, "x: 10 m", "outside the plan"),
        ({"storeys": storeys(1, "3 m", "90 kN", origin={"x": "2 m"})}, "x: 2 m", "no plan of its own"),
    ],
)
def test_impossible_levels(change, line, words):
    ((at, message),) = refusal(changed(NSCP, **change))
    assert at == line and words in message


def test_faults_of_form_geometry_and_code_come_in_one_round():
    levels = storeys(3, ["3 m", "three", "3 m"], "900 kN")
    project = changed(
        NSCP, storeys=levels, system={"type": "adobe", "rho": 9}, site={"Nv": None}, building={"base": "L3"}
    )
    found = {line for line, _ in refusal(project)}
    assert found == {"height: three", "type: adobe", "rho: 9", "zone: 4", "base: L3"}


def test_a_mezzanine_that_looks_like_a_storey_is_warned_of():
    assert (
        "as heavy as a floor" in nscp(storeys=storeys(2, "3 m", "900 kN", mezzanine=[True, False])).warnings
    )
