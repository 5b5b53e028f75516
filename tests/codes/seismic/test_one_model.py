"""What follows from the one model of the lines: shears by statics, drifts, and what the lines give away."""

import pytest
from pytest import approx
from support import NSCP, asce, changed, nscp, refusal, storeys

WOOD = {"type": "bearing-wood-panel-wall", "rho": 1.3}


def line(name, direction, position, **more):
    return {"name": name, "direction": direction, "position": position, **more}


def plan(x, y, irregularities="none", **more):
    return {"plan": {"x": x, "y": y}, "irregularities": irregularities, **more}


def wood(building, levels, lines, **more):
    """Cs = 1/6.5."""
    return asce(
        building=building | {"diaphragm": "flexible"}, system=WOOD, storeys=levels, lines=lines, **more
    )


ENDS = [line("1", "y", "0 ft"), line("2", "y", "100 ft")]


def test_a_cantilever_with_a_wall_at_its_tip_loads_its_line_by_statics():
    # V = 100 kip acts at 22 ft, so B takes 100 × 22/26. By width it would have about 70.
    lines = [line("A", "x", "0 ft", storeys=["L2"]), line("B", "x", "18 ft"), line("C", "x", "44 ft")]
    run = wood(plan("100 ft", "44 ft"), storeys(2, "10 ft", "325 kip"), [*lines, *ENDS])
    assert run.line("B")["L1"] == approx(100 * 22 / 26)
    # C keeps its larger total, by width: 13 of 44 ft at each level.
    assert run.line("C")["L1"] == approx(100 * 13 / 44)
    assert run.status("irregularities") == "fail"
    assert "out-of-plane offset" in run.check("irregularities")["message"]


def test_a_lone_line_takes_all_and_its_moment_goes_to_the_outermost_cross_lines():
    # V = 10 kip acts 50 ft from line 1, and A and C stand 20 ft apart.
    across = [line("A", "x", "0 ft"), line("B", "x", "10 ft"), line("C", "x", "20 ft")]
    run = wood(plan("100 ft", "20 ft"), storeys(1, "10 ft", "65 kip"), [*across, ENDS[0]])
    assert [run.line(name)["L1"] for name in "1ABC"] == approx([10, 25, 5, 25])


def test_lines_that_meet_at_one_point_never_pass():
    wall = {"length": "20 ft", "capacity": "5000 plf"}
    lines = [line("A", "x", "10 ft", **wall), line("1", "y", "10 ft", **wall)]
    run = wood(plan("20 ft", "20 ft"), storeys(1, "10 ft", "65 kip"), lines)
    assert run.status("line-shear") == "not checked"
    assert "nothing resists torsion" in run.warnings


@pytest.mark.parametrize(("capacity", "status"), [("900 plf", "not checked"), ("300 plf", "fail")])
def test_an_off_middle_centre_of_mass_moves_the_force_and_keeps_the_walls_from_passing(capacity, status):
    # Half of the 10 kip lies evenly and half as a triangle. Line 2 takes 10 × 20/48 by statics, and line 1
    # 2.5 + 3.75 kip by width; 0.91 of that on 16 ft is 355 plf.
    wall = {"length": "16 ft", "capacity": capacity}
    lines = [
        line(name, axis, at, **wall)
        for name, axis, at in zip("AB12", "xxyy", ["0 ft", "48 ft"] * 2, strict=True)
    ]
    run = wood(
        plan("48 ft", "48 ft"),
        storeys(1, "10 ft", "65 kip", centre_of_mass={"x": "20 ft", "y": "24 ft"}),
        lines,
    )
    assert [run.line(name)["L1"] for name in "12"] == approx([6.25, 10 * 20 / 48])
    assert run.status("line-shear", "y") == status


def shop(key, front, back, **stated):
    lines = [
        line(name, axis, at, **{key: k})
        for name, axis, at, k in zip(
            "FB12", "xxyy", ["0 ft", "30 ft"] * 2, [front, back, back, back], strict=True
        )
    ]
    return wood(plan("30 ft", "30 ft"), storeys(1, "10 ft", "65 kip", **stated), lines)


@pytest.mark.parametrize("stated", [{}, {"stiffness": "63 kip/in"}, {"drift": "0.1 in"}])
def test_under_a_flexible_level_each_line_drifts_by_its_own_shear(stated):
    run = shop("stiffness", "3 kip/in", "60 kip/in", **stated)
    assert run.each("drift") == approx([4 * 5 / 3])
    assert run.status("drift") == "fail"


def test_rigidities_under_a_flexible_level_give_the_worst_end():
    check = shop("rigidity", 3, 60, stiffness="63 kip/in").check("drift")
    assert check["status"] == "not checked"
    assert [check[key]["value"] for key in ("demand", "demand_high")] == approx([4 * 10 / 63, 4 * 5 / 3])


def test_where_only_some_lines_have_a_stiffness_drift_can_fail_but_not_pass():
    def status(k):
        lines = [line("A", "x", "0 ft", stiffness=k), line("B", "x", "30 ft"), *ENDS]
        return wood(plan("100 ft", "30 ft"), storeys(1, "10 ft", "65 kip"), lines).status("drift")

    assert [status("3 kip/in"), status("60 kip/in")] == ["fail", "not checked"]


def box(k="50 kN/mm"):
    return [
        line(name, axis, at, stiffness=k)
        for name, axis, at in zip("AB12", "xxyy", ["0 m", "12 m"] * 2, strict=True)
    ]


def test_the_lines_give_the_stiffness_of_a_storey_that_states_none():
    # One mass of 1000 kN on 100 kN/mm: T = 2π √(1000/9.80665/100,000). The edge has 1 + 0.05 times the drift.
    run = nscp(
        building=plan("12 m", "12 m"),
        system={"period": "modal"},
        storeys=storeys(1, "4 m", "1000 kN"),
        lines=box(),
    )
    assert run.value("T") == approx(0.20064, rel=1e-4)
    assert run.each("drift") == approx([5.95 * 129.41 / 100 * 1.05], rel=1e-4)


def test_a_stated_drift_that_the_lines_contradict_is_named_and_does_not_pass():
    levels = storeys(1, "4 m", "1000 kN", drift="2 mm")
    run = nscp(building=plan("12 m", "12 m"), storeys=levels, lines=box("3 kN/mm"))
    assert run.status("drift") == "not checked"
    assert "lines' stiffnesses that are also given show larger drifts" in run.notes


def test_a_drift_at_the_centre_of_mass_already_holds_its_share_of_the_twist():
    # Xr = 2.7 m and J = 404.1. The far edge's factor is 4.114, and the centre of mass's 1.982.
    lines = [line(name, "x", at, rigidity=1) for name, at in (("A", "0 m"), ("B", "12 m"))]
    lines += [
        line(name, "y", at, rigidity=k)
        for name, at, k in (("1", "0 m", 8), ("2", "9 m", 1), ("3", "18 m", 1))
    ]
    levels = storeys(1, "3.2 m", "2400 kN", drift="6 mm")
    run = nscp(building=plan("18 m", "12 m", ["torsional"]), storeys=levels, lines=lines)
    assert run.each("drift", "y") == approx([5.95 * 6 * 4.114 / 1.982], rel=1e-3)


def with_a_mezzanine(passing="25 kN/mm", meeting="35 kN/mm"):
    def k(lower, upper, roof):
        return {
            "stiffness": {"2F": f"{upper} kN/mm", "Roof": roof} | ({"M": f"{lower} kN/mm"} if lower else {})
        }

    mezzanine = {"mezzanine": True, "plan": {"x": "6 m", "y": "12 m"}, "origin": {"x": "6 m", "y": "0 m"}}
    levels = [
        {"name": "M", "height": "2.8 m", "weight": "300 kN", **mezzanine},
        {"name": "2F", "height": "2.8 m", "weight": "2400 kN"},
        {"name": "Roof", "height": "3.2 m", "weight": "1800 kN"},
    ]
    lines = [line(name, "x", at, **k(160, 160, "80 kN/mm")) for name, at in (("A", "0 m"), ("B", "12 m"))]
    lines += [line(name, "y", at, **k(None, 20, passing)) for name, at in (("1", "0 m"), ("4", "18 m"))]
    lines += [line(name, "y", at, **k(80, 80, meeting)) for name, at in (("2", "6 m"), ("3", "12 m"))]
    return nscp(building=plan("18 m", "12 m"), storeys=levels, lines=lines)


def test_a_frame_that_passes_a_mezzanine_shares_with_the_others_in_series():
    # 566.1 kN from above and half of the mezzanine's 16.2 kN, on 20 + 40 + 40 + 20 kN/mm.
    run = with_a_mezzanine()
    assert run.line("1", "V_direct")["2F"] == approx((566.1 + 16.2 / 2) * 20 / 120, rel=1e-3)
    assert run.line("2", "V_direct")["2F"] == approx(566.1 * 40 / 120, rel=1e-3)


@pytest.mark.parametrize(("meeting", "status"), [("40 kN/mm", "pass"), ("50 kN/mm", "fail")])
def test_the_storey_with_a_mezzanine_is_tested_on_its_whole_stiffness(meeting, status):
    # 120 kN/mm is 0.77 of 156, and 0.68 of 176.
    assert with_a_mezzanine("38 kN/mm", meeting).status("irregularities") == status


@pytest.mark.parametrize(
    ("key", "unit", "status"), [("stiffness", " kN/mm", "fail"), ("rigidity", "", "not checked")]
)
def test_infill_in_the_upper_storeys_makes_a_soft_storey(key, unit, status):
    lines = [
        line(entry["name"], entry["direction"], entry["position"], **{key: f"50{unit}"}) for entry in box()
    ]
    lines += [
        line(f"Infill {at}", "y", at, storeys=["L2", "L3"], **{key: f"150{unit}"}) for at in ("0 m", "12 m")
    ]
    run = nscp(building=plan("12 m", "12 m", ["in-plane-discontinuity"]), lines=lines)
    assert run.status("irregularities") == status
    assert "soft storey" in run.check("irregularities")["message"]


@pytest.mark.parametrize(("stated", "status"), [({}, "fail"), ({"strength": "100 kip"}, "not checked")])
def test_the_wall_schedule_shows_a_weak_storey(stated, status):
    # 2 × 20 × 500 under 2 × 32 × 500 is 0.625, which category D prohibits.
    wall = {"length": {"L1": "20 ft", "L2": "32 ft"}, "capacity": "500 plf"}
    lines = [line("A", "x", "0 ft", **wall), line("B", "x", "36 ft", **wall), *ENDS]
    run = wood(plan("100 ft", "36 ft"), storeys(2, "9 ft", "100 kip", **stated), lines)
    assert [run.status("irregularities"), run.status("prohibited-irregularities")] == [status, status]


def test_rough_rigidities_do_not_hide_the_models_torsion():
    lines = [line(entry["name"], entry["direction"], entry["position"], rigidity=1) for entry in box()]
    levels = storeys(3, "12 ft", "1000 kip", drift="0.3 in", edge_drift={"x": "0.32 in", "y": "0.45 in"})
    system = {"redundancy": "element-removal"}
    run = asce(code="ASCE 7-22", building=plan("12 m", "12 m"), system=system, storeys=levels, lines=lines)
    assert run.status("irregularities") == "not checked"
    assert run.each("Ax", "y")[0] == approx((1.5 / 1.2) ** 2)
    assert run.value("rho", "y") == 1.3


def gap(width, declared="none", diaphragm=None, **stated):
    run = nscp(
        building=plan("18 m", "12 m", declared, diaphragm=diaphragm),
        storeys=storeys(3, "3.2 m", "2000 kN", **stated),
        neighbours=[{"name": "the lot line", "direction": "x", "gap": f"{width} mm"}],
    )
    return run.status("separation")


def test_a_gap_does_not_pass_on_the_centre_of_a_building_that_twists():
    # The centre moves 5.95 × 15 = 89.3 mm.
    assert gap(95, drift="5 mm") == "pass"
    assert [gap(width, ["torsional"], drift="5 mm") for width in (85, 95)] == ["fail", "not checked"]


def test_a_gap_does_not_fail_on_the_bound_for_Ax():
    # The edge moves 89.3 mm without Ax, and at most three times that with it.
    statuses = [gap(width, ["torsional"], edge_drift="5 mm") for width in (85, 150, 270)]
    assert statuses == ["fail", "not checked", "pass"]


def test_a_gap_beside_a_flexible_diaphragm_needs_its_deflection():
    assert gap(500, diaphragm="flexible", drift="5 mm") == "not checked"
    statuses = [
        gap(width, diaphragm="flexible", drift="5 mm", diaphragm_deflection="30 mm") for width in (115, 120)
    ]
    assert statuses == ["fail", "pass"]


def test_a_stated_period_that_earns_the_looser_drift_limit_is_set_against_the_drifts():
    # Σ w δ² = 3.15 kN m² and Σ V Δ = 13.59 kN m, so Rayleigh gives 0.966 s.
    levels = storeys(3, "4 m", "1000 kN", drift="15 mm")
    run = nscp(building={"irregularities": "none"}, system={"period": "0.5 s"}, storeys=levels)
    assert "the drifts imply a period of 0.966" in run.warnings


PENTHOUSE = {"name": "Tank", "height": "3 m", "weight": "100 kN", "plan": "2 m", "origin": "8 m"}


@pytest.mark.parametrize("diaphragm", ["rigid", "flexible"])
def test_a_penthouse_with_no_lines_hands_its_force_to_the_roof(diaphragm):
    levels = [*storeys(1, "4 m", "1000 kN"), PENTHOUSE]
    run = nscp(building=plan("12 m", "12 m", roof="L1", diaphragm=diaphragm), storeys=levels, lines=box())
    roof, tank = run.each("Fx")
    # On a flexible roof, B takes all of the tank by width. A rigid one shares the storey shear alike.
    assert run.line("B", "V_direct") == approx(
        {"L1": roof / 2 + (tank if diaphragm == "flexible" else tank / 2)}
    )
    assert run.status("drift") == "pass"


def test_a_storey_of_the_building_itself_still_needs_its_lines():
    levels = [*storeys(1, "4 m", "1000 kN"), PENTHOUSE]
    ((_, message),) = refusal(changed(NSCP, building=plan("12 m", "12 m"), storeys=levels, lines=box()))
    assert "No line resists X or Y in the storey under Tank" in message


def beside(gap):
    return [{"name": "the lot line", "direction": "x", "gap": gap}]


def test_an_open_front_turns_about_its_lone_line():
    # V = 10 kip. The rear moves 0.5 in, and a couple of 5 kip moves each side 0.625 in, which turns the roof
    # by 1.25 in over 40 ft. With Cd = 4, the centre drifts 4.5 in and the front 7 in.
    lines = [line("Rear", "x", "40 ft", stiffness="20 kip/in")]
    lines += [line(name, "y", at, stiffness="8 kip/in") for name, at in (("1", "0 ft"), ("2", "40 ft"))]
    levels = storeys(1, "20 ft", "65 kip", diaphragm_deflection="0 in")
    run = wood(plan("40 ft", "40 ft"), levels, lines, neighbours=beside("6 in"))
    drift = run.check("drift")
    assert [drift[key]["value"] for key in ("demand", "demand_high")] == approx([4.5, 7])
    assert [drift["status"], run.status("separation")] == ["not checked", "fail"]


def test_the_tip_of_a_cantilever_swings_towards_the_neighbour():
    # B takes all of V = 10 kip and moves 4 × 0.5 in. The tip is as far beyond it as A is before it.
    lines = [line(name, "x", at, stiffness="20 kip/in") for name, at in (("A", "0 ft"), ("B", "20 ft"))]
    levels = storeys(1, "12 ft", "65 kip", diaphragm_deflection="0.3 in")
    check = wood(plan("100 ft", "40 ft"), levels, [*lines, *ENDS], neighbours=beside("3 in")).check(
        "separation"
    )
    assert (check["status"], check["demand_low"]["value"]) == ("fail", approx(4.3))


def test_a_stiff_rear_wall_does_not_hide_a_soft_front_under_a_flexible_floor():
    # The lines sum to 230 under 200 kip/in, but with half the shear each they give 4/(1/30 + 1/200) = 104.
    def wall(lowest):
        return {"stiffness": {"L1": f"{lowest} kip/in", "L2": "100 kip/in", "L3": "100 kip/in"}}

    lines = [line("Front", "x", "0 ft", **wall(30)), line("Rear", "x", "30 ft", **wall(200)), *ENDS]
    run = wood(plan("100 ft", "30 ft"), storeys(3, "9 ft", "100 kip"), lines)
    assert run.status("irregularities") == "not checked"
    assert "a soft line" in run.check("irregularities")["message"]


def test_a_stated_torsion_ratio_does_not_overrule_the_lines_stiffnesses():
    lines = box()
    lines[2]["stiffness"] = "500 kN/mm"
    run = nscp(
        building=plan("12 m", "12 m"), storeys=storeys(2, "3 m", "1000 kN", torsion_ratio=1.1), lines=lines
    )
    assert run.status("irregularities") == "not checked"
    assert run.each("Ax", "y")[0] > 1


def test_lines_that_step_in_point_to_a_geometric_irregularity():
    levels = storeys(2, "3 m", "1000 kN", plan=["12 m", {"x": "8 m", "y": "12 m"}], origin="0 m")
    lines = [*box(), line("3", "y", "8 m", stiffness="50 kN/mm")]
    run = nscp(building=plan("12 m", "12 m", ["torsional"]), storeys=levels, lines=lines)
    assert run.status("irregularities") == "not checked"
    assert "geometric" in run.check("irregularities")["message"]


def test_a_property_line_that_is_checked_at_a_low_level_is_warned_of():
    neighbours = [beside("60 mm")[0] | {"level": "L1"}]
    run = nscp(storeys=storeys(3, "3 m", "1000 kN", drift="8 mm"), neighbours=neighbours)
    assert "the building rises to L3 with no set-back" in run.warnings


def hall(own, gravity="400 kip", **more):
    """A roof on four lines of 60 kip/in, over a mezzanine that stands on four lines of its own."""
    mezzanine = {"mezzanine": True, "plan": "40 ft", "origin": {"x": "30 ft", "y": "10 ft"}}
    levels = [
        {"name": "M", "height": "10 ft", "weight": "120 kip", "gravity": gravity, **mezzanine},
        {"name": "Roof", "height": "20 ft", "weight": "200 kip", "gravity": "220 kip"},
    ]
    outer = [("A", "x", 0), ("B", "x", 60), ("1", "y", 0), ("2", "y", 100)]
    inner = [("a", "x", 10), ("b", "x", 50), ("i", "y", 30), ("j", "y", 70)]
    lines = [line(name, axis, f"{at} ft", stiffness="60 kip/in") for name, axis, at in outer]
    lines += [line(name, axis, f"{at} ft", storeys=["M"], **own) for name, axis, at in inner]
    building = plan("100 ft", "60 ft", diaphragm="flexible")
    system = {"type": "moment-steel-smf", "rho": 1.0}
    return asce(building=building, system=system, storeys=levels, lines=lines, **more)


def test_a_mezzanine_on_its_own_lines_has_its_own_stability_coefficient():
    # θ = P/(k h) = 400/(18 × 120), whatever the roof carries.
    run = hall({"stiffness": "9 kip/in"})
    assert run.each("theta")[0] == approx(400 / (18 * 120))
    assert run.status("p-delta") == "fail"


def test_a_mezzanine_whose_lines_have_no_stiffness_keeps_the_drift_from_passing():
    run = hall({})
    assert [run.status(check) for check in ("drift", "p-delta")] == ["not checked"] * 2


def test_the_storey_model_s_modes_pass_no_mezzanine_that_stands_by_itself():
    stiff = {"stiffness": "100 kip/in"}
    assert hall(stiff).status("drift") == "pass"
    assert hall(stiff, analysis={"modal": True}).status("drift") == "not checked"


def test_under_flexible_levels_the_modes_give_the_lines_their_drifts():
    # Two equal lines at the ends drift as the storey does, so the diaphragm changes nothing.
    def drifts(diaphragm):
        places = [("A", "x", "0 ft"), ("B", "x", "60 ft"), ("1", "y", "0 ft"), ("2", "y", "100 ft")]
        return asce(
            building=plan("100 ft", "60 ft", diaphragm=diaphragm),
            system={"type": "moment-steel-smf", "rho": 1.0},
            storeys=storeys(2, "12 ft", "250 kip"),
            lines=[line(*place, stiffness="58 kip/in") for place in places],
            analysis={"modal": True},
        ).each("drift")

    assert drifts("flexible") == approx(drifts("rigid"))


def test_a_mezzanine_that_stands_out_of_its_storey_takes_the_wind_on_its_own_walls():
    # Along Y: 30 ft × 6 ft of wall. Kz = 0.849 at 12 ft and 0.937 at 24 ft, and G = 0.85.
    annex = {"mezzanine": True, "plan": {"x": "30 ft", "y": "60 ft"}, "origin": {"x": "70 ft", "y": "0 ft"}}
    levels = [
        {"name": "Low", "height": "12 ft", "weight": "4 kip", **annex},
        {"name": "Roof", "height": "12 ft", "weight": "12 kip", "plan": {"x": "70 ft", "y": "60 ft"}},
    ]
    wall = {"length": "40 ft", "capacity": "260 plf"}
    places = [("A", "x", "0 ft"), ("B", "x", "60 ft"), ("1", "y", "0 ft"), ("2", "y", "70 ft")]
    lines = [line(*place, **wall) for place in places]
    lines.append(line("3", "y", "100 ft", storeys=["Low"], length="4 ft", capacity="260 plf"))
    run = wood(plan("100 ft", "60 ft"), levels, lines, wind={"speed": "120 mph", "exposure": "C"})
    q = 0.00256 * 0.85 * 120**2
    force = q * 0.85 * (0.849 * 0.8 + 0.937 * 0.5) * 30 * 6
    worst = run.check("line-shear", "y")
    assert worst["status"] == "fail"
    assert worst["demand"]["value"] == approx(0.6 * force / 2 / 4, rel=0.003)
