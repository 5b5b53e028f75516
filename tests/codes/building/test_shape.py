"""Levels made of areas and walls."""

import random

import pytest
from pytest import approx
from support import ASCE, NSCP, Run, asce, changed, nscp, refusal, storeys

from reportgen.codes.building.levels import levels
from reportgen.codes.job import Job
from reportgen.codes.registry import EDITIONS
from reportgen.mechanics.strips import force_of, moment_of


def area(x, y, load=None, at=(0, 0), unit="m"):
    rectangle = {"plan": {"x": f"{x} {unit}", "y": f"{y} {unit}"}}
    rectangle["origin"] = {"x": f"{at[0]} {unit}", "y": f"{at[1]} {unit}"}
    return rectangle | ({"load": load} if load else {})


def level(name, height, *areas, **keys):
    return {"name": name, "height": height} | ({"areas": list(areas)} if areas else {}) | keys


def roof(*areas, **keys):
    return [level("Roof", "3 m", *areas, **keys)]


def line(name, axis, position, **keys):
    return {"name": name, "direction": axis, "position": f"{position} m"} | keys


REGULAR = {"irregularities": "none"}


def test_three_loads_give_the_weight_and_its_centre():
    # "Example on location of centre of mass, non uniform distribution": 48, 40 and 80 t, at 9.76 and 4.1 m.
    parts = area(10, 4, "1200 kg/m2", (0, 4)), area(10, 4, "1000 kg/m2", (10, 4)), area(20, 4, "1000 kg/m2")
    run = nscp(storeys=roof(*parts), building=REGULAR)
    expected = {"w": 168 * 9.80665, "area": 160, "plan_x": 20, "plan_y": 8, "x_cm": 9.762, "y_cm": 4.095}
    assert run.part("levels", "Roof") == approx(expected | {"reentrant": 0}, rel=1e-4)
    assert run.status("irregularities") == "pass"


def test_walls_go_half_to_each_level_where_they_stand():
    # Half of the lower wall is 60 × 2 × 3 = 360 kN at (9, 6). Half of the upper is 63 × 1.5 × 2.5 = 236.25 kN
    # at (8.857, 6.607). AB = 216 + 18, so ρ = 2 − 6.1 / (0.54 √234).
    run = nscp(
        building=REGULAR | {"areas": [area(18, 12, "7 kPa")]},
        system={"rmax": 0.54},
        storeys=[
            level("2F", "4 m", wall="3 kPa", weight="300 kN"),
            *roof(area(18, 12, "5 kPa"), area(12, 1.5, "4 kPa", (0, 12)), wall="2.5 kPa"),
        ],
    )
    floor, top = run.part("levels", "2F"), run.part("levels", "Roof")
    assert (floor["w"], floor["y_cm"]) == approx((2408.25, 6.0596), rel=1e-4)
    assert (top["w"], top["x_cm"], top["y_cm"]) == approx((1388.25, 8.8201, 6.4534), rel=1e-4)
    assert top["reentrant"] == approx(1.5 / 13.5)
    assert (run["AB"], run["rho"]) == approx((234, 1.2615), rel=1e-4)
    assert (run.status("redundancy"), run.status("irregularities")) == ("fail", "pass")
    assert "Parapets and gables are not counted" in run.assumptions


def test_a_wall_spans_past_a_mezzanine_that_does_not_touch_it():
    # The mezzanine touches 5 + 10 + 5 = 20 m of the 60 m. There it takes (3 × 2 + 1 × 4) / 2 = 5 kN/m, and
    # the roof 2 kN/m. Elsewhere the roof takes (6 × 1 + 4 × 4) / 6 kN/m. The 20 m are centred at x = 1.25 m,
    # and the other 40 m at (60 × 10 − 25) / 40 = 14.375 m.
    run = nscp(
        storeys=[
            level("Loft", "2 m", area(5, 10, "4 kPa"), mezzanine=True, wall="3 kPa"),
            level("Roof", "4 m", area(20, 10, "1 kPa"), wall="1 kPa"),
        ]
    )
    past = 40 * 22 / 6
    assert run.each("wx") == approx([200 + 100, 200 + 40 + past])
    assert run.part("levels", "Loft")["x_cm"] == approx((200 * 2.5 + 100 * 1.25) / 300)
    assert run.part("levels", "Roof")["x_cm"] == approx((2000 + 40 * 1.25 + past * 14.375) / (240 + past))


def test_a_mezzanine_clear_of_the_walls_takes_none_of_them():
    loft = level("Loft", "3 m", area(5, 5, "4 kPa", (5, 2)), mezzanine=True, wall="2 kPa")
    run = nscp(storeys=[loft, *roof(area(20, 10, "1 kPa"), wall="2 kPa")])
    assert run.each("wx") == approx([100, 200 + 60 * 2 * 3])


def test_walls_stand_on_a_plain_plan_too():
    # 60 m of wall, and the penthouse's 16 m at x = 2 m.
    tower = level("Penthouse", "2 m", weight="50 kN", wall="1 kPa", plan="4 m")
    run = nscp(
        building={"plan": {"x": "20 m", "y": "10 m"}, "roof": "Roof"},
        storeys=[*roof(weight="1000 kN", wall="2 kPa"), tower],
    )
    assert run.each("wx") == approx([1000 + 180 + 16, 50 + 16])
    assert run.part("levels", "Roof")["x_cm"] == approx((1180 * 10 + 16 * 2) / 1196)


def test_a_plain_plan_is_one_rectangle():
    run = nscp(building={"plan": {"x": "20 m", "y": "10 m"}, "centre_of_mass": {"x": "8 m"}})
    expected = {"w": 1000, "area": 200, "plan_x": 20, "plan_y": 10, "x_cm": 8, "y_cm": 5, "reentrant": 0}
    assert (run.part("levels", "L2"), run["AB"]) == (approx(expected), approx(200))
    assert nscp().json["levels"] == []


L_SHAPE = area(30, 10, "5 kPa"), area(24.6, 10, "5 kPa", (0, 10))  # it projects by 18 % and 50 %
RING = area(30, 5, "5 kPa"), area(30, 5, at=(0, 15)), area(5, 10, at=(0, 5)), area(5, 10, at=(25, 5))


@pytest.mark.parametrize(
    ("areas", "ratio"),
    [
        (L_SHAPE, 0.18),
        ((area(30, 12, "5 kPa"), area(14, 8, at=(0, 12)), area(14, 8, at=(16, 12))), 0.4),  # a narrow slot
        ((area(30, 10, "5 kPa"), area(10, 10, at=(10, 10))), 1 / 3),  # a tee
        (RING, 0),
        ((area(12, 10, "5 kPa", unit="ft"), area(5, 3.05, at=(3.66, 0))), 0),  # 2 mm apart
    ],
)
def test_the_projection_beyond_an_inside_corner(areas, ratio):
    assert nscp(storeys=roof(*areas)).part("levels", "Roof")["reentrant"] == approx(ratio)


@pytest.mark.parametrize(
    ("code", "declared", "verdict"),
    [
        ("ASCE 7-16", "none", "fail"),
        ("ASCE 7-16", "re-entrant-corner", "pass"),
        ("ASCE 7-22", "none", "pass"),
    ],
)
def test_a_reentrant_corner_must_be_declared(code, declared, verdict):
    run = asce(code=code, storeys=roof(*L_SHAPE), building={"irregularities": declared})
    assert run.status("irregularities") == verdict


@pytest.mark.parametrize(("code", "verdict"), [("ASCE 7-16", "pass"), ("ASCE 7-22", "fail")])
def test_an_opening_of_a_third_of_the_level(code, verdict):
    assert asce(code=code, storeys=roof(*RING), building=REGULAR).status("irregularities") == verdict


def test_the_weights_of_a_table_are_added_to_the_buildings_areas():
    project = changed(NSCP, storeys="levels.csv", building={"areas": [area(20, 10, "5 kPa")]})
    table = "Level,Height (m),Weight (kN)\n2F,3,300\nRoof,3,100\n"
    assert Run(project, {"levels.csv": table})["W"] == approx(2400)


def test_the_corner_of_a_mezzanine_is_no_irregularity():
    loft = level("Loft", "3 m", area(6, 2, "3 kPa"), area(2, 2, at=(0, 2)), mezzanine=True)
    run = nscp(storeys=[loft, *roof(area(30, 20, "2 kPa"))], building=REGULAR)
    assert (run.part("levels", "Loft")["reentrant"], run.status("irregularities")) == (0.5, "pass")


def test_a_courtyard_has_no_walls_and_the_sheets_say_so():
    run = nscp(storeys=roof(*RING, wall="2 kPa"))
    assert run["W"] == approx(750 + 100 * 3)
    assert "around a courtyard" in run.assumptions


def test_a_flexible_level_loads_its_lines_as_its_weight_lies():
    # 400 kN lie between A and B, and 100 kN between B and C. Each wall weighs 3 kN/m at the roof.
    lines = [line("A", "y", 0), line("B", "y", 10), line("C", "y", 20), line("1", "x", 0), line("2", "x", 10)]
    run = nscp(
        building={"diaphragm": "flexible"},
        storeys=roof(area(10, 10, "4 kPa"), area(10, 10, "1 kPa", (10, 0)), wall="2 kPa"),
        lines=lines,
    )
    shares = [run.line(name)["Roof"] / run["Cs"] for name in "ABC"]
    assert shares == approx([200 + 30 + 30, 250 + 60, 50 + 30 + 30])


def test_the_extent_stands_for_the_plan():
    wind = {"speed": "250 kph", "exposure": "C", "roof": {"type": "gable", "slope": "20 deg", "ridge": "x"}}
    sides = (("A", "y", 5), ("B", "y", 25), ("1", "x", 2), ("2", "x", 12))
    lines = [line(*side, rigidity=1) for side in sides]
    drawn = nscp(
        storeys=[level("2F", "3 m", weight="900 kN"), *roof(area(20, 10, "5 kPa", (5, 2)))],
        wind=wind,
        lines=lines,
    )
    plain = nscp(
        building={"plan": {"x": "20 m", "y": "10 m"}},
        storeys=[level("2F", "3 m", weight="900 kN"), *roof(weight="1000 kN")],
        wind=wind,
        lines=[line(name, axis, at - {"y": 5, "x": 2}[axis], rigidity=1) for name, axis, at in sides],
    )
    for name in "AB12":
        for key in ("V", "V_wind"):
            assert drawn.line(name, key) == approx(plain.line(name, key))


OVERHUNG = storeys(2, "3 m", "1000 kN", plan=[{"x": "18 m", "y": "12 m"}, {"x": "18 m", "y": "15 m"}])


@pytest.mark.parametrize(("stated", "AB"), [(None, 270), ("216 m2", 270), ("200 m2", 254), ("300 m2", 300)])
def test_the_base_area_takes_in_an_overhang(stated, AB):
    building = {"plan": {"x": "18 m", "y": "12 m"}, "base_area": stated}
    run = nscp(building=building, storeys=OVERHUNG, system={"rmax": 0.5})
    assert (run["AB"], run["rho"]) == approx((AB, 2 - 6.1 / (0.5 * AB**0.5)))


@pytest.mark.parametrize("stated", [None, "270 m2"])
def test_the_period_of_the_walls_takes_the_lowest_level(stated):
    walls = [{"direction": axis, "area": "3 m2", "length": "12 m"} for axis in "xy"]
    run = asce(
        building={"plan": {"x": "18 m", "y": "15 m"}, "base_area": stated},
        storeys=OVERHUNG,
        system={"type": "bearing-special-rc-wall", "approximate_period": "walls", "walls": walls},
    )
    assert run.step("C_w") == approx(100 / 216 * 3 / (1 + 0.83 * 0.5**2))


SLAB = area(10, 10, "5 kPa")


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ({"storeys": roof(SLAB, area(5, 5, at=(8, 8)))}, "Area 2 overlaps Area 1"),
        ({"storeys": roof(SLAB, area(5, 5, at=(11, 0)))}, "No edge joins Area 2"),
        ({"storeys": roof(SLAB, area(5, 5, at=(10, 10)))}, "No edge joins Area 2"),
        ({"storeys": roof(SLAB, plan="10 m")}, "`plan` follows from its `areas`"),
        ({"storeys": roof(SLAB, origin="1 m")}, "`origin` follows from its `areas`"),
        ({"storeys": roof(SLAB, centre_of_mass="5 m")}, "`centre_of_mass` follows"),
        ({"storeys": roof(plan="4 m"), "building": {"areas": [SLAB]}}, "follows from `building.areas`"),
        ({"storeys": roof(area(10, 10))}, "Nothing gives Roof a seismic weight"),
        ({"storeys": roof(weight="90 kN", areas=[])}, "there are no areas"),
        ({"storeys": roof(weight="90 kN", wall="2 kPa")}, "needs the outline"),
        ({"storeys": roof({"plan": {"x": "4 m"}, "load": "5 kPa"}), "lines": [line("A", "x", 0)]}, "y"),
    ],
)
def test_refusals(parts, words):
    ((_, message),) = refusal(changed(NSCP, **parts))
    assert words in message


def test_a_level_with_only_walls_is_warned_of():
    assert "Only walls give Roof a weight" in nscp(storeys=roof(area(10, 10), wall="2 kPa")).warnings


@pytest.mark.parametrize(
    ("name", "height", "base", "is_warned"),
    [("1F", "1.8 m", None, True), ("Tie beams", "2.5 m", None, True), ("1F", "1.8 m", "1F", False)],
)
def test_tie_beams_are_warned_of(name, height, base, is_warned):
    levels = storeys(3, [height, "3 m", "3 m"], "1000 kN", name=[name, "2F", "Roof"])
    warnings = nscp(storeys=levels, building={"base": base}).warnings
    assert ("tie beams just above" in warnings and "building.base" in warnings) is is_warned


def test_the_sheets_say_that_components_are_not_in_the_weight():
    run = nscp(components=[{"name": "Tank", "weight": "50 kN", "level": "L3", "ap": 1, "Rp": 3}])
    assert run["W"] == approx(3000)
    assert "not added to W" in run.notes


# Random buildings: a level is a list of (x0, y0, width, depth, load), in a comb that is always joined.

WIDTH = 24


def random_building(seed):
    draw = random.Random(seed)

    def comb():
        cuts = [0, *sorted(draw.sample(range(1, WIDTH), draw.randint(0, 3))), WIDTH]
        starts = [draw.choice((0, 0, 2)) for _ in cuts[1:]]
        return [
            (x0, y0, x1 - x0, draw.randint(8, 16) - y0, draw.randint(1, 8))
            for x0, x1, y0 in zip(cuts, cuts[1:], starts, strict=False)
        ]

    building = [
        {"height": draw.choice((3, 4)), "wall": draw.randint(0, 3), "areas": comb()} for _ in range(3)
    ]
    building[1]["weight"] = draw.randint(50, 400)
    if seed % 2:
        building[0] |= {"areas": [(0, draw.choice((0, 2, 4)), WIDTH, 4, 3)], "mezzanine": True}
    return building


def project_of(building, flexible, mirrored=False):
    def at(x, width=0):
        return WIDTH - x - width if mirrored else x

    rows = [
        level(
            f"L{row}",
            f"{storey['height']} m",
            *(area(b, d, f"{q} kPa", (at(x, b), y)) for x, y, b, d, q in storey["areas"]),
            wall=f"{storey['wall']} kPa",
            mezzanine=storey.get("mezzanine", False),
            **({"weight": f"{storey['weight']} kN"} if "weight" in storey else {}),
        )
        for row, storey in enumerate(building)
    ]
    lines = [line(name, "y", at(x), rigidity=k) for name, x, k in (("A", 0, 2), ("B", 9, 1), ("C", 21, 3))]
    lines += [line("1", "x", 4, rigidity=2), line("2", "x", 6, rigidity=2)]
    return changed(
        ASCE, storeys=rows, lines=lines, building={"diaphragm": "flexible" if flexible else "rigid"}
    )


def outcome(run):
    figures = {
        (row["name"], key): x
        for row in run.json["levels"]
        for key, x in run.part("levels", row["name"]).items()
    }
    figures |= {(name, storey): V for name in "ABC12" for storey, V in run.line(name).items()}
    return figures | {"AB": run["AB"]}


@pytest.mark.parametrize("seed", range(12))
def test_the_strips_of_a_level_sum_to_its_weight_and_its_moment(seed):
    project = Run(project_of(random_building(seed), flexible=True)).calculation.project
    building = levels(Job(project, EDITIONS[project.code]))
    for row, w in enumerate(building.w):
        for axis in "xy":
            strips = building.strips(row, axis)
            assert force_of(strips).value == approx(w.value)
            assert moment_of(strips).value == approx(w.value * building.centre[axis][row].value)


@pytest.mark.parametrize("seed", range(12))
def test_mirroring_the_plan_mirrors_the_results(seed):
    building = random_building(seed)
    plain, mirrored = (outcome(Run(project_of(building, seed % 3, flipped))) for flipped in (False, True))
    for row in range(3):
        mirrored[f"L{row}", "x_cm"] = WIDTH / 0.3048 - mirrored[f"L{row}", "x_cm"]
    assert mirrored == approx(plain)


@pytest.mark.parametrize("seed", range(12))
def test_cutting_a_rectangle_in_two_changes_nothing(seed):
    building = random_building(seed)
    cut = []
    for row, storey in enumerate(building):
        (x, y, b, d, q), *rest = storey["areas"]
        across = [(x, y, b / 4, d, q), (x + b / 4, y, 3 * b / 4, d, q)]
        along = [(x, y, b, 1.5, q), (x, y + 1.5, b, d - 1.5, q)]
        cut.append(storey | {"areas": [*rest, *(across if (row + seed) % 2 else along)]})
    assert outcome(Run(project_of(cut, seed % 3))) == approx(outcome(Run(project_of(building, seed % 3))))
