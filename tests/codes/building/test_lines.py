"""The shear in each line of each storey."""

import random

import numpy as np
import pytest
from pytest import approx
from support import NSCP, asce, changed, nscp, refusal, storeys

FLEXIBLE = {"diaphragm": "flexible", "irregularities": "none"}


def line(name, direction, position, unit="ft", **more):
    return {"name": name, "direction": direction, "position": f"{position} {unit}", **more}


def test_four_walls_under_a_rigid_roof():
    # N. Taly, Design of Reinforced Masonry Structures, Example 7.12: V = 100 kip, e = 4.5 ft, J = 27,248.
    lines = [line("A", "y", 0, rigidity=4.5, length="30 ft"), line("B", "y", 90, rigidity=5.5)]
    lines += [line("C", "x", 0, rigidity=4), line("D", "x", 60, rigidity=4)]
    run = asce(
        building={"plan": {"x": "90 ft", "y": "60 ft"}, "irregularities": "none"},
        system={"type": "bearing-special-masonry-wall", "rho": 1.3},
        storeys=storeys(1, "14 ft", "500 kip"),
        lines=lines,
    )
    found = [
        run.line("A")["L1"],
        run.line("B")["L1"],
        *run.each("torsion_ratio", "y"),
        run.line("A", "v_asd")["L1"],
    ]
    assert found == approx([52.36, 55, 1.146, 0.7 * 1.3 * 52360 / 30], rel=5e-4)


def house(**more):
    """The roof covers the east 30 ft. V = 1.2 / 6.5 × 93.91 kip, as 8.272 and 9.065 kip."""
    levels = storeys(2, ["10 ft", "9 ft"], ["59.56 kip", "34.35 kip"])
    levels[1] |= {"plan": {"x": "30 ft"}, "origin": {"x": "22 ft"}}
    lines = [
        line("1", "y", 0, storeys="L1", length="8 ft", capacity="260 plf"),
        line(
            "2", "y", 22, length={"L1": "20 ft", "L2": "16 ft"}, capacity={"L1": "490 plf", "L2": "350 plf"}
        ),
        line("3", "y", 52, length="18 ft", capacity="380 plf") | more,
    ]
    building = FLEXIBLE | {"plan": {"x": "52 ft", "y": "32 ft"}}
    system = {"type": "bearing-wood-panel-wall", "rho": 1.3}
    return asce(site={"SDS": 1.2}, building=building, system=system, storeys=levels, lines=lines)


def test_flexible_levels_share_over_their_own_plans():
    run = house()
    assert run.line("1") == approx({"L1": 8.272 * 11 / 52}, rel=5e-4)
    assert run.line("2") == approx({"L1": 8.272 * 26 / 52 + 4.533, "L2": 4.533}, rel=5e-4)
    assert run.line("2", "v_asd") == approx({"L1": 394.4, "L2": 257.8}, rel=5e-4)


@pytest.mark.parametrize(
    ("capacity", "status"),
    [
        ("380 plf", "pass"),
        ("340 plf", "fail"),
        ({"L2": "380 plf"}, "not checked"),
        ({"L2": "200 plf"}, "fail"),
    ],
)
def test_unit_shear_against_the_capacity(capacity, status):
    # Line 3 has 349.8 plf under L1 and 229.2 plf under L2.
    assert house(capacity=capacity).status("line-shear", "y") == status


def test_a_line_that_stops_hands_its_shear_to_its_neighbours():
    # The roof's 259 kN goes 10 : 15 : 5 to A, B and C; B's half then goes 1 : 2 to A and C.
    lines = [line("A", "y", 0, "m"), line("B", "y", 20, "m", storeys=["L2"]), line("C", "y", 30, "m")]
    run = nscp(
        building=FLEXIBLE | {"plan": "30 m"},
        system={"rho": 1.2},
        storeys=storeys(2, "3 m", "1500 kN"),
        lines=lines,
    )
    low, top = run.each("Fx", "y")
    assert run.line("A")["L1"] == approx(low / 2 + top / 3 + top / 2 / 3)
    assert run.line("C")["L1"] == approx(low / 2 + top / 6 + top / 2 * 2 / 3)
    assert run.line("C", "V_asd")["L2"] == approx(1.2 * top / 6 / 1.4)


def test_lines_pass_a_mezzanine():
    levels = storeys(2, ["14 ft", "16 ft"], ["600 kip", "1700 kip"])
    levels[0] |= {"mezzanine": True, "diaphragm": "rigid", "plan": {"x": "30 ft"}}
    lines = [line("S", "x", 0, rigidity=10), line("N", "x", 160, rigidity=10), line("W", "y", 0, rigidity=6)]
    lines += [line("M", "y", 30, rigidity=4, storeys=["L1"]), line("E", "y", 240, rigidity=7)]
    run = asce(building=FLEXIBLE | {"plan": {"x": "240 ft", "y": "160 ft"}}, storeys=levels, lines=lines)
    own, roof = run.each("Fx", "y")
    assert run.line("E") == approx({"L1": roof / 2, "L2": roof / 2})
    # The centre of rigidity is at 12 ft; the mezzanine's force acts at 15 ± 1.5 ft, and the west wall's at 0.
    J, torque = 6 * 12**2 + 4 * 18**2 + 20 * 80**2, own * (3 - 1.5) - roof / 2 * 12
    assert run.line("W")["L1"] == approx(0.6 * (own + roof / 2) - torque * 6 * 12 / J)
    assert run.line("M")["L1"] == approx(0.4 * (own + roof / 2))


def shop(irregularities, **building):
    lines = [line("S", "x", 0, "m", rigidity=10), line("N", "x", 8, "m", rigidity=10)]
    lines += [line("Back", "y", 0, "m", rigidity=10), line("Front", "y", 24, "m", rigidity=1)]
    building |= {"plan": {"x": "24 m", "y": "8 m"}, "irregularities": irregularities}
    system = {"type": "concrete-bearing-special-wall"}
    return nscp(building=building, system=system, storeys=storeys(1, "4 m", "1800 kN"), lines=lines)


def test_twist_loads_the_lines_of_the_other_direction():
    # V = 440 kN and J = 843.6 m². Along Y the torque is 440 × (9.818 + 2.043 × 1.2) = 5,399 kN·m.
    own, across = 220 + 440 * 0.4 * 40 / 843.6, 5399 * 40 / 843.6
    assert shop(["torsional"]).line("S")["L1"] == approx(across, rel=5e-4)
    assert shop(["torsional"], shared_columns=True).line("S")["L1"] == approx(across + 0.3 * own, rel=5e-4)


def test_a_line_outside_a_setback_is_left_out_with_a_warning():
    levels = storeys(2, "3 m", "900 kN", plan=["20 m", {"x": "10 m"}])
    lines = [line(f"Y{x}", "y", x, "m") for x in (0, 10, 20)]
    run = nscp(building={"plan": "20 m", "diaphragm": "flexible"}, storeys=levels, lines=lines)
    assert list(run.line("Y20")) == ["L1"]
    assert "Line Y20 lies outside the plan of L2" in run.warnings


def test_a_plan_with_no_origin_that_would_hold_no_line_keeps_them_all():
    lines = [line(f"{axis}{at}", axis, at, "m", rigidity=1) for axis in "xy" for at in (0, 20)]
    run = nscp(
        building={"plan": "20 m"}, storeys=storeys(2, "3 m", "900 kN", plan=["20 m", "8 m"]), lines=lines
    )
    assert list(run.line("y20")) == ["L1", "L2"]
    assert "is not located" in run.warnings


@pytest.mark.parametrize(("length", "rho"), [("6 m", 2 - 6.1 / (0.5 * 3 / 6 * 30)), ("20 m", 1), (None, 1.5)])
def test_rmax_from_walls(length, rho):
    lines = [
        line(f"{axis}{at}", axis, at, "m", **({"length": length} if length else {}))
        for axis in "xy"
        for at in (0, 30)
    ]
    run = nscp(
        building=FLEXIBLE | {"plan": "30 m"}, system={"type": "concrete-frame-special-wall"}, lines=lines
    )
    assert run["rho"] == approx(rho)


@pytest.mark.parametrize(("count", "rho", "status"), [(7, 1, "pass"), (2, 1.25, "not checked")])
def test_frames_settle_rmax_only_if_a_whole_line_leaves_rho_at_one(count, rho, status):
    # With 7 lines one takes a sixth of the shear: 2 − 6.1 / (30 / 6) = 0.78.
    lines = [line(f"{axis}{n}", axis, 30 * n / (count - 1), "m") for axis in "xy" for n in range(count)]
    run = nscp(building=FLEXIBLE | {"plan": "30 m"}, lines=lines)
    assert (run["rho"], run.status("redundancy")) == (rho, status)


BOX = [line(f"{axis}{at}", axis, at, "m", rigidity=1) for axis in "xy" for at in (0, 20)]


@pytest.mark.parametrize(
    ("first", "top", "words"),
    [
        ({"storeys": ["L9"]}, {}, "there is no level"),
        (
            {"storeys": ["L1", "L3"]},
            {"plan": {"y": "10 m"}, "origin": {"y": "10 m"}},
            "outside the plan of L3",
        ),
        ({"position": "25 m"}, {}, "beyond `building.plan.y`"),
        ({"rigidity": {"L1": 2}}, {}, "needs `stiffness` or `rigidity` under L2 and L3"),
        ({"storeys": ["L1"], "length": {"L2": "3 m"}}, {}, "where it does not stand"),
        ({"capacity": "9 kN/m"}, {}, "needs a length"),
        ({}, {"plan": {"y": "10 m"}, "origin": {"y": "5 m"}}, "No line resists X in the storey under L3"),
    ],
)
def test_impossible_lines(first, top, words):
    levels = storeys(3, "3 m", "900 kN")
    levels[-1] |= top
    project = changed(NSCP, building={"plan": "20 m"}, storeys=levels, lines=[BOX[0] | first, *BOX[1:]])
    ((_, message),) = refusal(project)
    assert words in message


@pytest.mark.parametrize("seed", range(12))
def test_rigid_levels_against_the_stiffness_method(seed):
    """Each storey is solved as a rigid plate on springs, under the levels above at their own centres."""
    draw, count = random.Random(seed), 4
    plans = [((0, 0), (30, 20))] * 2 + [((6, 5), (18, 15))] * 2
    centres = [
        [start + size * draw.uniform(0.4, 0.6) for start, size in zip(*plan, strict=True)] for plan in plans
    ]
    places = [("x", at) for at in (0, 5, 12, 20)] + [("y", at) for at in (0, 6, 15, 24, 30)]
    inside = [
        [plan[0][axis == "x"] <= at <= sum(each[axis == "x"] for each in plan) for axis, at in places]
        for plan in plans
    ]
    k = [[draw.randint(50, 300) for _ in places] for _ in plans]

    def pair(values):
        return {axis: f"{value} m" for axis, value in zip("xy", values, strict=True)}

    levels = storeys(
        count,
        "9 m",
        "2000 kN",
        origin=[pair(p[0]) for p in plans],
        plan=[pair(p[1]) for p in plans],
        centre_of_mass=list(map(pair, centres)),
    )
    lines = [
        line(
            f"{axis}{at}",
            axis,
            at,
            "m",
            rigidity={f"L{row + 1}": k[row][n] for row in range(count) if inside[row][n]},
        )
        for n, (axis, at) in enumerate(places)
    ]
    # Category B has no Ax, and no rule for the two directions together.
    run = asce(
        document={"units": "SI"},
        site={"SDS": 0.3, "SD1": 0.1},
        building={"plan": pair((30, 20))},
        storeys=levels,
        lines=lines,
    )

    def motion(axis, at):
        return np.array([1, 0, -at] if axis == "x" else [0, 1, at])

    for row in range(count):
        own = [n for n in range(len(places)) if inside[row][n]]
        K = sum(k[row][n] * np.outer(motion(*places[n]), motion(*places[n])) for n in own)
        design = {}
        for axis, across in (("x", 1), ("y", 0)):
            forces, ratio = run.each("Fx", axis), 0
            for sense in (1, -1):
                at = [centres[i][across] + sense * 0.05 * plans[i][1][across] for i in range(count)]
                moved = np.linalg.solve(K, sum(forces[i] * motion(axis, at[i]) for i in range(row, count)))
                start, size = (each[across] for each in plans[row])
                edges = [motion(axis, edge) @ moved for edge in (start, start + size)]
                ratio = max(ratio, max(map(abs, edges)) / abs(np.mean(edges)))
                for n in own:
                    along = [m for m in own if places[m][0] == axis]
                    direct = sum(forces[row:]) * k[row][n] / sum(k[row][m] for m in along) * (n in along)
                    design[n] = max(design.get(n, 0), direct, abs(k[row][n] * motion(*places[n]) @ moved))
            assert run.each("torsion_ratio", axis)[row] == approx(ratio)
        assert {n: run.line(lines[n]["name"])[f"L{row + 1}"] for n in own} == approx(design)


def boxed(**more):
    return [{"name": x["name"], "direction": x["direction"], "position": x["position"], **more} for x in BOX]


def test_the_lines_own_stiffnesses_show_a_soft_storey():
    building = {"plan": "20 m", "irregularities": "none"}
    soft = {"L1": 300, "L2": 1000, "L3": 1000}
    run = nscp(building=building, lines=boxed(stiffness={name: f"{k} kN/mm" for name, k in soft.items()}))
    assert run.status("irregularities") == "fail"
    assert "much less rigidity" in nscp(building=building, lines=boxed(rigidity=soft)).warnings


def test_a_line_that_stops_is_held_against_the_declaration():
    parts = {"building": FLEXIBLE | {"plan": "20 m"}, "system": {"type": "bearing-special-rc-wall"}}
    run = asce(
        **parts, lines=[*BOX, line("Z", "x", 9, "m", storeys="L3")], analysis={"procedure": "simplified"}
    )
    assert "no offset or discontinuity is declared" in run.warnings
    assert run.status("procedure") == "fail"


@pytest.mark.parametrize(
    ("level", "analysis", "status"),
    [
        ({}, {}, "pass"),
        ({"gravity": "550 kip", "drift": "0.6 in"}, {}, "fail"),
        ({}, {"dynamic_base_shear": "30 kip", "dynamic_basis": "A model."}, "not checked"),
    ],
)
def test_unit_shear_needs_room_for_p_delta_and_a_larger_dynamic_shear(level, analysis, status):
    # V = 20 kip, so each wall has 0.7 × 10 kip on 20 ft: 350 plf. With the gravity load, θ = 0.115.
    parts = {
        "building": FLEXIBLE | {"plan": "20 m"},
        "system": {"type": "bearing-wood-panel-wall", "rho": 1.0},
    }
    lines = boxed(length="20 ft", capacity="360 plf")
    run = asce(**parts, storeys=storeys(1, "12 ft", "130 kip", **level), lines=lines, analysis=analysis)
    assert run.status("line-shear") == status


def test_a_stated_rmax_under_the_walls_own_gives_way_to_it():
    system = {"type": "concrete-frame-special-wall", "rmax": 0.1}
    run = nscp(building=FLEXIBLE | {"plan": "20 m"}, system=system, lines=boxed(length="4 m"))
    assert (run["rmax"], run.status("redundancy")) == (approx(0.375), "fail")
