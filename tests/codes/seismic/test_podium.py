"""Podiums: in two stages, and as systems stacked in one structure."""

import math

import pytest
from pytest import approx
from support import ASCE, asce, changed, nscp, refusal, storeys

WALLS, WOOD = "bearing-special-rc-wall", "bearing-wood-panel-wall"
RATIOS = {"two_stage": True, "stiffness_ratio": 14, "period_ratio": 1.04}
V_UPPER, V_LOWER = 1.2 / 6.5 * 3190, 1.2 / 5 * 2600


def five_over_one(rho=(1.3, 1.3), podium=RATIOS, columns=None, **parts):
    levels = storeys(6, ["12 ft", *["10 ft"] * 5], ["2600 kip", *["650 kip"] * 4, "590 kip"], **columns or {})
    parts = {"site": {"SDS": 1.2, "SD1": 0.7}, "building": {"irregularities": "none"}} | parts
    podium = {"top": "L1", "system": {"type": WALLS, "rho": rho[1]}} | podium
    return asce(system={"type": WOOD, "rho": rho[0]}, podium=podium, storeys=levels, **parts)


@pytest.mark.parametrize("code", ["ASCE 7-10", "ASCE 7-16", "ASCE 7-22"])
def test_two_stages(code):
    run = five_over_one(code=code)
    found = [run[key] for key in ("W", "R", "T", "V_upper", "V_lower", "reaction_factor", "V")]
    assert found == approx([5790, 6.5, 0.02 * 50**0.75, V_UPPER, V_LOWER, 1.3, V_LOWER + 1.3 * V_UPPER])
    assert [run.each("Fx")[0], run.each("Fx")[-1]] == approx([V_LOWER, V_UPPER * 29500 / 94500])
    assert run.each("Mx")[0] == approx(44423, rel=1e-4)
    assert run.each("Fpx")[:2] == approx([0.24 * 2600, 0.24 * 650])
    assert (run.status("two-stage"), run.json["status"]) == ("pass", "pass")


@pytest.mark.parametrize(("rho", "ratio", "factor"), [((1.0, 1.3), 1.69, 1.3), ((1.3, 1.0), 1.0, 1.3)])
def test_the_forces_stay_without_rho(rho, ratio, factor):
    run = five_over_one(rho)
    assert [run["reaction_factor"], run["V"]] == approx([ratio, V_LOWER + factor * V_UPPER])


def test_the_ratio_is_at_least_one():
    podium = {"top": "L1", "system": {"type": "moment-rc-smf", "rho": 1.0}} | RATIOS
    run = asce(system={"type": WALLS, "rho": 1.3}, podium=podium)
    assert [run["reaction_factor"], run["V"]] == approx([1, 1000 / 8 + 1.3 * 2000 / 5])


@pytest.mark.parametrize(
    ("podium", "status"),
    [
        ({"stiffness_ratio": 9.9}, "fail"),
        ({"period_ratio": 1.11}, "fail"),
        ({"period_ratio": None}, "not checked"),
    ],
)
def test_the_conditions(podium, status):
    assert five_over_one(podium=RATIOS | podium).status("two-stage") == status


def test_the_ratios_from_storey_stiffnesses():
    levels = storeys(2, "12 ft", ["2000 kip", "1000 kip"], stiffness=["3000 kip/in", "200 kip/in"])
    run = asce(podium={"top": "L1", "system": {"type": WALLS}, "two_stage": True}, storeys=levels)
    # The lowest root of (3200 − 2 λ)(200 − λ) = 200², against 200 for the upper storey alone.
    root = (3600 - math.sqrt(3600**2 - 8 * 600000)) / 4
    assert [run.step("r_k"), run.step("r_T")] == approx([15, math.sqrt(200 / root)])
    assert run.status("two-stage") == "pass"


def test_each_portion_has_its_own_Cd_and_carries_the_load_above():
    run = five_over_one(
        columns={"displacement": [f"{0.03 + 0.3 * n:.2f} in" for n in range(6)], "gravity": "900 kip"}
    )
    assert run.each("drift")[:2] == approx([5 * 0.03, 4 * 0.3])
    assert run.each("theta")[0] == approx(5400 * 0.03 / ((V_LOWER + 1.3 * V_UPPER) * 144))
    assert run.step("δ_M") == approx(5 * 0.03 + 4 * 1.5)


def test_lines_in_the_podium_take_the_amplified_reactions_and_its_rho():
    lines = [
        {"name": f"{axis}{at}", "direction": axis, "position": f"{at} ft"} for axis in "xy" for at in (0, 90)
    ]
    run = five_over_one((1.0, 1.3), building={"plan": "90 ft", "diaphragm": "flexible"}, lines=lines)
    shears = run.line("x0", "V_asd")
    assert [shears["L1"], shears["L2"]] == approx(
        [0.7 * 1.3 * (V_LOWER + 1.3 * V_UPPER) / 2, 0.7 * V_UPPER / 2]
    )


@pytest.mark.parametrize(
    ("declared", "more", "status"),
    [
        ("none", {}, "pass"),
        (None, {}, "not checked"),
        (["re-entrant-corner"], {"regular_portions": True}, "fail"),
        (["mass"], {}, "not checked"),
        (["mass"], {"regular_portions": True}, "pass"),
    ],
)
@pytest.mark.parametrize("code", ["NSCP 2015", "UBC 97"])
def test_nscp_and_ubc_ask_for_regular_portions(code, declared, more, status):
    walls = "concrete-bearing-wall" if code == "UBC 97" else "concrete-bearing-special-wall"
    podium = {"top": "L1", "system": {"type": walls, "rho": 1.0}} | RATIOS | more
    run = nscp(
        code=code,
        document={"units": "SI"},
        building={"irregularities": declared},
        system={"rho": 1.0},
        podium=podium,
    )
    assert run["V"] == approx(2.5 * 0.44 / 4.5 * 1000 + 8.5 / 4.5 * 2.5 * 0.44 / 8.5 * 2000)
    assert run.status("two-stage") == status


def stacked(upper, lower, **parts):
    levels = storeys(3, ["14 ft", "10 ft", "10 ft"], ["1000 kip", "800 kip", "600 kip"], drift="0.1 in")
    return asce(
        system={"type": upper, "rho": 1.0},
        podium={"top": "L1", "system": {"type": lower, "rho": 1.0}},
        storeys=levels,
        **parts,
    )


def test_a_lower_R_above_holds_throughout():
    run = stacked("bearing-special-masonry-wall", "moment-rc-smf")
    assert [run["R"], run["V"], run.each("Fx")[-1]] == approx([5, 480, 480 * 20400 / 53600])
    assert run["Ta"] == approx(0.02 * 34**0.75)
    assert run.each("drift") == approx([0.35] * 3)
    assert run.each("drift_limit") == approx([0.02 * 168, 0.007 * 120, 0.007 * 120])


def test_a_lower_R_below_raises_what_is_handed_down():
    run, shares = stacked(WOOD, WALLS), [14000 / 53600, 19200 / 53600, 20400 / 53600]
    assert run.each("Fx") == approx([2400 / 5 * shares[0], 2400 / 6.5 * shares[1], 2400 / 6.5 * shares[2]])
    assert [run["R"], run["V"], run["reaction_factor"]] == approx([6.5, 2400 / 5, 1.3])
    assert run.each("drift") == approx([0.5, 0.4, 0.4])


def test_stacked_systems_are_each_limited_over_the_whole_height():
    assert [x["status"] for x in five_over_one(podium={}).checks("system")] == ["pass", "pass"]
    podium = {"top": "L1", "system": {"type": WALLS}}
    run = asce(system={"type": WOOD}, podium=podium, storeys=storeys(3, "22 ft", "900 kip"))
    assert [x["status"] for x in run.checks("system")] == ["fail", "pass"]


@pytest.mark.parametrize("order", [1, -1])
def test_nscp_takes_the_lowest_R_throughout(order):
    upper, lower = ("concrete-smrf", "concrete-bearing-special-wall")[::order]
    run = nscp(system={"type": upper}, podium={"top": "L1", "system": {"type": lower}})
    assert [run["R"], run["V"]] == approx([4.5, 2.5 * 0.44 / 4.5 * 3000])


@pytest.mark.parametrize(
    ("podium", "words"),
    [
        ({"top": "L3"}, "under the main roof"),
        ({"system": {"type": "adobe"}}, "no system 'adobe'"),
        ({"system": {"type": WALLS, "period": "0.1 s"}}, "has one period"),
    ],
)
def test_impossible_podiums(podium, words):
    ((_, message),) = refusal(changed(ASCE, podium={"top": "L1", "system": {"type": WALLS}} | podium))
    assert words in message


@pytest.mark.parametrize("columns", [{"stiffness": "900 kip/in"}, {"drift": ["1.2 in", *["0.2 in"] * 5]}])
def test_stated_ratios_that_the_storeys_contradict_do_not_pass(columns):
    assert five_over_one(columns=columns).status("two-stage") == "not checked"
