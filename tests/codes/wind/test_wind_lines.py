"""The wind in each line, against plain statics; and the line check that takes the worse load."""

import random
from copy import deepcopy
from itertools import product

import numpy as np
import pytest
from plain_wind import PlainWind, extents, number, with_lines
from pytest import approx
from support import ASCE, Run, changed, storeys


def of_lines(run, key, axis="x"):
    lines = run.json["directions"][axis]["lines"]
    return {line["name"]: [row["values"][key]["value"] for row in line["storeys"]] for line in lines}


def over_each_storey(project, plain, points):
    """The points that each storey above the base carries."""
    names = [storey["name"] for storey in project["storeys"]]
    first = names.index(project["building"]["base"]) + 1 if "base" in project["building"] else 0
    ground = len(names) - len(plain.names) - 1
    return [[x for x in points if ground + x.level >= row] for row in range(first, len(names))]


def by_halves(points, near, far):
    return [x._replace(F=x.F * (near if x.at < x.middle else far)) for x in points]


def lightened(points, zone_is_far):
    return by_halves(points, *((0.25, 1) if zone_is_far else (1, 0.25)))


def on_three_lines(points, a, b, c):
    """The larger of each line's totals by tributary width and by statics."""
    by_width = [0, 0, 0]
    by_statics = [0, 0, 0]
    for x in points:
        by_width[(x.at > (a + b) / 2) + (x.at > (b + c) / 2)] += x.F
        outer = a if x.at < b else c
        by_statics[0 if x.at < b else 2] += x.F * (x.at - b) / (outer - b)
        by_statics[1] += x.F * (outer - x.at) / (outer - b)
    return [max(abs(one), abs(other)) for one, other in zip(by_width, by_statics, strict=True)]


@pytest.mark.parametrize("seed", range(24))
def test_flexible_diaphragms_take_the_wind_where_it_strikes(seed):
    project = with_lines(seed, "flexible")
    run = Run(project)
    for axis in "xy":
        plain = PlainWind(project, axis)
        a, b, c = (number(x["position"]) for x in project["lines"] if x["direction"] == axis)
        cuts = (a + b) / 2, b, (b + c) / 2
        ways = plain.ways(cuts)
        cases = [*(points for points, _ in ways), *plain.minimum(cuts)]
        if len(plain.floors) > 2 and plain.envelope:
            cases += [lightened(*way) for way in ways]
        elif len(plain.floors) > 2:
            cases += [by_halves(points, *halves) for points, _ in ways for halves in ((1.2, 0.3), (0.3, 1.2))]
        shears = [
            [on_three_lines(x, a, b, c) for x in over_each_storey(project, plain, case)] for case in cases
        ]
        assert list(of_lines(run, "V_wind", axis).values()) == approx(np.max(shears, axis=0).T, rel=1e-4)


@pytest.mark.parametrize("seed", range(24, 48))
def test_rigid_diaphragms_take_the_worst_load_case(seed):
    project = with_lines(seed, "rigid")
    run = Run(project)
    lines = {
        axis: [(x["rigidity"], number(x["position"])) for x in project["lines"] if x["direction"] == axis]
        for axis in "xy"
    }
    K = {axis: sum(k for k, _ in lines[axis]) for axis in "xy"}
    centre = {axis: sum(k * at for k, at in lines[axis]) / K[axis] for axis in "xy"}
    J = sum(k * (at - centre[axis]) ** 2 for axis in "xy" for k, at in lines[axis])
    plain = {axis: PlainWind(project, axis) for axis in "xy"}
    ways = {axis: plain[axis].ways() for axis in "xy"}
    minimum = {axis: plain[axis].minimum() for axis in "xy"}

    def shears(axis, along, cases, shifts=(0,)):
        """In the lines along `axis`, by line and storey: the worst of these cases of the wind `along`."""
        widths = [plain[along].widths[0], *plain[along].widths]
        share = np.array([[k / K[axis] * (axis == along)] for k, _ in lines[axis]])
        twist = np.array([[k * (at - centre[axis]) / J] for k, at in lines[axis]])
        worst = 0
        for case, e in product(cases, shifts):
            storeys = over_each_storey(project, plain[along], case)
            V = [sum(x.F for x in points) for points in storeys]
            T = [
                sum(x.F * (x.at + e * widths[x.level] - centre[along]) for x in points) for points in storeys
            ]
            worst = np.maximum(worst, np.maximum(share * V, abs(share * V + twist * T)))
        return worst

    for axis in "xy":
        whole = [shears(axis, along, [points for points, _ in ways[along]]) for along in "xy"]
        cases = [*whole, *(shears(axis, along, minimum[along]) for along in "xy")]
        if plain[axis].envelope:
            cases += [shears(axis, along, [lightened(*way) for way in ways[along]]) for along in "xy"]
        else:
            twisted = [shears(axis, x, [points for points, _ in ways[x]], (0.15, -0.15)) for x in "xy"]
            cases += [0.75 * np.maximum(*twisted), 0.75 * sum(whole), 0.563 * sum(twisted)]
        assert list(of_lines(run, "V_wind", axis).values()) == approx(np.max(cases, axis=0), rel=1e-4)


def mirrored(project, axis):
    """The same building, counted from its other edge along this axis."""
    project = deepcopy(project)
    whole = number(project["building"]["plan"][axis])
    for storey, (_, end) in zip(project["storeys"], list(extents(project, axis)), strict=True):
        if "origin" in storey:
            storey["origin"] = storey["origin"] | {axis: f"{max(whole - end, 0):.2f} m"}
    for line in project["lines"]:
        if line["direction"] != axis:
            line["position"] = f"{whole - number(line['position']):.3f} m"
    return project


@pytest.mark.parametrize("seed", range(48, 64))
def test_mirroring_the_plan_leaves_each_line_its_shear(seed):
    project = with_lines(seed, "rigid")
    rng = random.Random(seed)
    for storey in project["storeys"]:
        storey["diaphragm"] = rng.choice(["rigid", "flexible"])
    run = Run(project)
    mirror = Run(mirrored(project, "xy"[seed % 2]))
    for axis in "xy":
        for name, shears in of_lines(run, "V_wind", axis).items():
            assert of_lines(mirror, "V_wind", axis)[name] == approx(shears, rel=1e-6)


def house(weight="20 kip", **capacities):
    """Wind gives each wall 7.476 / 2 × 0.6 / 10 ft = 224.3 plf; 20 kip of weight give 107.7 plf."""
    lines = [
        {"name": name, "direction": "x", "position": at, "length": "10 ft", **capacities}
        for name, at in (("A", "0 ft"), ("B", "40 ft"))
    ]
    return changed(
        ASCE,
        building={"plan": {"x": "60 ft", "y": "40 ft"}, "diaphragm": "flexible"},
        system={"type": "bearing-wood-panel-wall", "rho": 1.0},
        storeys=storeys(1, "15 ft", weight),
        lines=lines,
        wind={"speed": "115 mph", "exposure": "C"},
    )


@pytest.mark.parametrize(
    ("project", "status", "governs", "demand"),
    [
        (house(capacity="200 plf"), "fail", "wind", 224.3),
        (house(capacity="200 plf", wind_capacity="280 plf"), "pass", "wind", 224.3),
        (house("36 kip", capacity="190 plf", wind_capacity="280 plf"), "fail", "seismic", 193.8),
        (house(wind_capacity="280 plf"), "not checked", "wind", 224.3),
        (house(wind_capacity="200 plf"), "fail", "wind", 224.3),
    ],
)
def test_the_line_check_takes_the_worse_load(project, status, governs, demand):
    run = Run(project)
    check = run.check("line-shear")
    assert (check["status"], check["demand"]["value"]) == (status, approx(demand, rel=1e-3))
    assert of_lines(run, "governs")["A"] == [governs]
    assert of_lines(run, "v_wind_asd")["A"] == approx([224.3], rel=1e-3)


def test_a_mezzanine_at_one_end_braces_only_the_wall_that_it_reaches():
    # The walls take 16.61 and 8.306 psf. Braced, the roof has 4 ft of both: 119.6 plf in each line.
    # With the windward wall spanning 15 ft, it has (16.61 × 7.5 + 8.306 × 4) × 20 × 0.6 / 10 = 189.4 plf.
    def roof_line(depth):
        loft = {"name": "Loft", "mezzanine": True, "height": "7 ft", "weight": "5 kip", "plan": {"x": depth}}
        run = Run(changed(house(capacity="900 plf"), storeys=[loft, *storeys(1, "8 ft", "10 kip")]))
        return of_lines(run, "v_wind_asd")["A"]

    # Under the loft, the other way of the wind governs.
    assert roof_line("60 ft") == approx([24.92 * 11.5 * 1.2, 119.6], rel=1e-3)
    assert roof_line("20 ft") == approx([(16.61 * 11.5 + 8.306 * 7.5) * 1.2, 189.4], rel=1e-3)


@pytest.mark.parametrize(("capacity", "status"), [("330 plf", "fail"), ("340 plf", "pass")])
def test_the_line_under_a_set_back_takes_the_wall_that_stands_over_it(capacity, status):
    # All under 15 ft, at 24.92 psf. Line A takes the top's 75 ft², the 75 ft² that stand over it, and half of
    # the floor's 150 ft²: 336.4 plf.
    low, top = storeys(2, "7.5 ft", "5 kip")
    top |= {"plan": {"y": "20 ft"}, "origin": {"y": "0 ft"}}
    project = changed(house(capacity=capacity), storeys=[low, top])
    project["lines"] += [{"name": at, "direction": "y", "position": at} for at in ("0 ft", "60 ft")]
    run = Run(project)
    assert of_lines(run, "v_wind_asd")["A"][0] == approx(336.4, rel=1e-3)
    assert run.status("line-shear") == status
