"""Gables, set-backs, mezzanines and towers: the wind loads the levels and lines where it strikes.

Every expected value is a hand calculation. In the ASCE buildings q = 0.00256 × 0.85 V² Kz, in exposure C.
"""

import pytest
from pytest import approx
from support import ASCE, NSCP, Run, changed, storeys


def size(x, y, unit="ft"):
    return {"x": f"{x} {unit}", "y": f"{y} {unit}"}


def level(name, height, unit="ft", plan=None, origin=None, **more):
    placed = {key: size(*pair, unit) for key, pair in (("plan", plan), ("origin", origin)) if pair}
    return {"name": name, "height": f"{height} {unit}", "weight": "100 kN", **placed, **more}


def lines(x, y, unit="ft", **more):
    """Named by their direction and position: X0, Y80."""
    return [
        {"name": f"{axis.upper()}{at}", "direction": axis, "position": f"{at} {unit}", **more}
        for axis, places in (("x", x), ("y", y))
        for at in places
    ]


def american(plan, levels, listed=None, code="ASCE 7-16", building=None, **wind):
    return changed(
        ASCE,
        code=code,
        building={"plan": size(*plan), "diaphragm": "flexible"} | (building or {}),
        system={"type": "bearing-wood-panel-wall"},
        storeys=levels,
        lines=listed,
        wind={"exposure": "C"} | wind,
    )


def philippine(plan, levels, listed=None, diaphragm="rigid", **wind):
    building = {"plan": size(*plan, "m"), "diaphragm": diaphragm}
    return changed(NSCP, building=building, storeys=levels, lines=listed, wind=wind)


def of_wind(run, key, axis="x"):
    return run.json["wind"]["directions"][axis]["values"][key]["value"]


def at_levels(run, key, axis="x"):
    rows = run.json["wind"]["directions"][axis]["storeys"]
    return {row["name"]: row["values"][key]["value"] for row in rows if key in row["values"]}


def close(expected):
    return approx(expected, rel=1e-3)


def test_the_envelope_method_takes_the_worse_exposure_both_ways():
    # qh = 29.37 psf, and a = 5 ft. V = 29.37 × 12 × (0.69 × 50 + 0.35 × 10), of which the end line has 25 ft
    # and the end zone.
    listed = lines([0, 50], [0, 80])
    exposure = {"x": "B", "y": "C"}
    run = Run(
        american((80, 50), [level("Roof", 24)], listed, speed="120 mph", exposure=exposure, method="envelope")
    )
    assert [of_wind(run, "qh"), of_wind(run, "V")] == close([29.37, 13.39])
    assert run.line("X0", "V_wind")["Roof"] == close(7.312)


def test_a_middle_line_takes_of_the_end_zone_only_what_statics_gives_it():
    # The zone's middle is 5 ft into a span of 25 ft.
    listed = lines([0, 25, 50], [0, 80])
    run = Run(american((80, 50), [level("Roof", 24)], listed, speed="120 mph", method="envelope"))
    assert run.line("X25", "V_wind")["Roof"] == close(29.37 * 12 * (0.69 * 25 + 0.35 * 10 / 5) / 1000)


@pytest.mark.parametrize(("count", "factor"), [(2, 1.0), (3, 1.2)])
def test_over_two_storeys_torsion_loads_the_end_lines_of_flexible_levels(count, factor):
    listed = lines([0, 60], [0, 30, 60, 90, 120])
    run = Run(american((120, 60), storeys(count, "10 ft", "250 kip"), listed, speed="120 mph"))
    V = of_wind(run, "V", "y")
    assert [run.line(name, "V_wind")["L1"] for name in ("Y0", "Y30", "Y60")] == close(
        [factor * V / 8, factor * V / 4, V / 4]
    )


def test_the_envelopes_torsional_case_loads_a_flexible_level_too():
    # The lines stand at 40 and 60 ft of 120, and each half takes P. By statics the first line has 1.5 P from
    # the near half and −1.5 P from the far one. With a quarter of the far half, that leaves 1.125 P.
    listed = lines([0, 60], [40, 60])
    run = Run(american((120, 60), storeys(3, "5 ft", "250 kip"), listed, speed="200 mph", method="envelope"))
    on_a_foot = of_wind(run, "qh", "y") * 12.5 / 1000
    expected = on_a_foot * (1.125 * 0.69 * 60 + 0.35 * 12 * 54 / 20)
    assert run.line("Y40", "V_wind")["L1"] == close(expected)


def test_the_middle_line_takes_three_quarters_of_a_gable():
    # Walls take 31.94 psf, and the gables 32.13 psf on 266.7 ft². An end line has a sixth of them by statics.
    roof = {"type": "gable", "slope": "8:12", "ridge": "x"}
    run = Run(american((60, 40), [level("Roof", 9)], lines([0, 20, 40], [0, 60]), speed="130 mph", roof=roof))
    assert run.line("X20", "V_wind")["Roof"] == close(9.30)
    assert run.line("X0", "V_wind")["Roof"] == close((31.94 * 45 + 32.13 * 266.7 / 6) / 1000)
    assert of_wind(run, "M") == close((31.94 * 180 * 9 + 32.13 * 266.7 * (9 + 13.33 / 3)) / 1000)


def test_the_spine_of_a_warehouse_takes_most_of_its_gable():
    # 2.890 kPa on 45 m² of wall, and 3.020 kPa on three quarters of 60.3 m².
    roof = {"type": "gable", "slope": "15 deg", "ridge": "x"}
    listed = lines([0, 15, 30], [0, 60], "m")
    project = philippine(
        (60, 30), [level("Eave", 6, "m")], listed, "flexible", speed="290 kph", exposure="C", roof=roof
    )
    assert Run(project).line("X15", "V_wind")["Eave"] == close(266.6)


def test_a_monoslopes_high_edge_is_tried_at_either_side():
    # h = 15 ft, so all takes 24.92 psf. By width, the line under the high edge has 3/4 of the 200 ft².
    roof = {"type": "monoslope", "slope": "3:12", "ridge": "x"}
    run = Run(american((60, 40), [level("Roof", 10)], lines([0, 40], [0, 60]), speed="115 mph", roof=roof))
    assert [run.line(name, "V_wind")["Roof"] for name in ("X0", "X40")] == close([0.02492 * (100 + 150)] * 2)


def test_a_platform_clear_of_the_walls_takes_no_wind():
    # The roof has 100 × 15 ft of wall at 34.01 psf.
    levels = [level("Platform", 16, plan=(30, 80), origin=(30, 10), mezzanine=True), level("Roof", 14)]
    run = Run(american((90, 100), levels, code="ASCE 7-10", speed="120 mph"))
    assert at_levels(run, "Fx") == close({"Platform": 0, "Roof": 51.02})


def warehouse(listed=None):
    levels = [level("Loft", 14, plan=(80, 80), origin=(0, 0), mezzanine=True), level("Roof", 14)]
    return american((160, 80), levels, listed, speed="115 mph")


def test_a_mezzanine_relieves_the_roof_only_over_its_own_width():
    # 30.78 psf on 40 ft of wall that spans 28 ft; and at the other end, 14 ft.
    run = Run(warehouse(lines([0, 80], [0, 80, 160])))
    assert [run.line(name, "V_wind")["Roof"] for name in ("Y160", "Y0")] == close([17.24, 8.62])


def test_a_frame_beside_a_mezzanine_takes_what_it_would_without_it():
    # 3.568 kPa on 12 m of wall that spans 8 m.
    levels = [level("Loft", 4, "m", (24, 24), (0, 0), mezzanine=True), level("Eave", 4, "m")]
    listed = lines([0, 24], [0, 12, 24, 36, 48], "m")
    run = Run(philippine((48, 24), levels, listed, "flexible", speed="290 kph", exposure="C"))
    assert run.line("Y36", "V_wind")["Eave"] == close(171.3)


def test_the_wind_blows_each_way_on_a_mezzanine_that_reaches_one_wall():
    # The windward wall takes 16.61 psf at the loft and 18.94 at the roof, and the leeward one 7.104.
    run = Run(warehouse())
    on_the_loft = [0.08 * 16.61 * 14, 0.08 * (18.94 * 7 + 7.104 * 14)]
    on_the_other_wall = [0.08 * 7.104 * 14, 0.08 * (18.94 * 14 + 7.104 * 7)]
    assert at_levels(run, "Fx") == close({"Loft": on_the_loft[0], "Roof": on_the_other_wall[1]})
    assert of_wind(run, "V") == close(sum(on_the_loft))
    assert "Internal pressure is left out" in run.assumptions


def test_the_minimum_twists_the_lines_of_the_other_direction():
    # 16 psf × 90 × 7 ft acts 45 ft from the only wall along Y, and lines 30 ft apart hold the couple.
    project = american(
        (90, 30),
        [level("Roof", 14)],
        lines([0, 30], [0], rigidity=1),
        building={"diaphragm": "rigid"},
        speed="100 mph",
        exposure={"x": "C", "y": "B"},
    )
    assert Run(project).line("X0", "V_wind")["Roof"] == close(15.12)


def test_each_half_storey_at_a_set_back_acts_where_it_stands():
    # Y0 takes half of 72 m² and 0.875 of 22.5 m² at 2.906 kPa, and 0.875 of 22.5 m² at 3.171 kPa.
    listed = lines([4.5], [0, 9, 36], "m", rigidity=1)
    listed[2]["storeys"] = ["Roof"]
    listed[3]["storeys"] = ["Deck"]
    levels = [level("Deck", 4, "m"), level("Roof", 5, "m", (9, 9), (0, 0))]
    run = Run(philippine((36, 9), levels, listed, speed="270 kph", exposure="C"))
    assert run.line("Y0", "V_wind")["Deck"] == close(224.2)
    assert at_levels(run, "Mt_case1", "y") == close({"Deck": 2.906 * 22.5 * 13.5})


def tower(podium, height, plan, count, **wind):
    levels = [
        level("Deck", height, "m"),
        *(level(f"L{n}", 3, "m", plan, (36, 0)) for n in range(1, count + 1)),
    ]
    return Run(philippine(podium, levels, speed="250 kph", exposure="B", **wind))


def test_a_tower_has_the_gust_factor_of_its_own_plan():
    # h = 89 m. With B = L = 24 m, Q = 0.820 and R = 0.719; the podium's 96 m would give 0.882.
    run = tower((96, 96), 5, (24, 24), 28, gust="flexible", frequency="0.4 Hz", damping=0.02)
    assert [of_wind(run, "G"), at_levels(run, "Fx")["L28"]] == close([1.016, 160.3])


def test_a_tower_has_the_leeward_suction_of_its_own_plan():
    # qh = 2.262 kPa. The tower's L/B is 0.5, and the podium's 4.
    run = tower((120, 30), 4, (15, 30), 6)
    suction = at_levels(run, "p_leeward")
    assert [suction["Deck"], suction["L1"]] == close([-0.2 * 0.85 * 2.262, -0.5 * 0.85 * 2.262])
    assert at_levels(run, "Fx")["L6"] == close(112.5)
    assert "leeward" not in run.warnings


def test_the_lowest_half_storey_loads_a_ground_floor_above_the_base():
    # The roof and the ground floor each take 48 × 6 ft of wall at 40.01 psf.
    levels = [level("Ground", 8), level("Roof", 12)]
    run = Run(
        american((48, 24), levels, lines([0, 24], [0, 48]), building={"grade": "Ground"}, speed="140 mph")
    )
    assert run.line("Y0", "V_wind") == close({"Ground": 11.52, "Roof": 5.761})
    assert [of_wind(run, key, "y") for key in ("V", "V_ground", "V_design")] == close([11.52, 11.52, 23.05])


def test_a_parapet_overturns_from_its_own_height():
    # 11.34 kip at 14 ft, and 2.5 × 25.95 psf × 60 × 6 ft at 17 ft.
    run = Run(american((40, 60), [level("Roof", 14)], speed="115 mph", parapet="6 ft"))
    assert [of_wind(run, "M"), at_levels(run, "Mx")["Roof"]] == close([555.8, 555.8])


def of_areas(name, height, *rectangles, **more):
    areas = [{"plan": size(*plan), "origin": size(*origin), "load": "20 psf"} for plan, origin in rectangles]
    return {"name": name, "height": f"{height} ft", "areas": areas, **more}


def test_a_gable_on_a_set_back_storey():
    # The walls take 35.96 psf at the floor and 37.28 at the roof, and the gable 5.659 kip.
    levels = [
        of_areas("Floor", 10, ((30, 32), (0, 0)), ((30, 20), (0, 32))),
        of_areas("Roof", 10, ((30, 32), (0, 0))),
    ]
    roof = {"type": "gable", "slope": "30 deg", "ridge": "x"}
    run = Run(american((30, 52), levels, lines([0, 16, 32, 52], [0, 30]), speed="130 mph", roof=roof))
    assert [run.line(name, "V_wind")["Roof"] for name in ("X0", "X16")] == close([2.434, 7.227])
    assert [run.line(name, "V_wind")["Floor"] for name in ("X16", "X32", "X52")] == close(
        [12.98, 7.108, 1.798]
    )


def test_an_l_shaped_mezzanine_braces_the_far_wall_only_where_it_reaches_it():
    # All under 15 ft: 16.61 psf windward and 8.306 leeward. The gallery has the near wall, and 10 ft of
    # the far one's; the roof has the rest of the far wall, which spans 14 ft.
    gallery = of_areas("Gallery", 7, ((10, 40), (0, 0)), ((50, 10), (10, 0)), mezzanine=True)
    run = Run(american((60, 40), [gallery, level("Roof", 7)], speed="115 mph"))
    assert at_levels(run, "Fx") == close(
        {"Gallery": 0.007 * (16.61 * 40 + 8.306 * 10), "Roof": 0.0035 * (16.61 * 70 + 8.306 * 40)}
    )


def test_only_an_uneven_load_prints_its_strips():
    def has_table(run, axis):
        blocks = [
            x for section in run.calculation.sections if section.direction == axis for x in section.blocks
        ]
        return any(getattr(block, "caption", "").startswith("Strips") for block in blocks)

    roof = {"type": "gable", "slope": "30 deg", "ridge": "x"}
    for method in ("directional", "envelope"):
        run = Run(
            american((60, 40), [level("Roof", 9)], speed="130 mph", roof=roof, parapet="2 ft", method=method)
        )
        assert [has_table(run, axis) for axis in "xy"] == [True, False]
