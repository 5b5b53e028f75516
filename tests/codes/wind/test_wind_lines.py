"""The wind in each line, against plain statics; and the line check that takes the worse load."""

import random
from itertools import accumulate, pairwise

import pytest
from plain_wind import OTHER, PlainWind, number, random_building
from pytest import approx
from support import ASCE, Run, changed, storeys


def of_lines(run, key, axis="x"):
    lines = run.json["directions"][axis]["lines"]
    return {line["name"]: [row["values"][key]["value"] for row in line["storeys"]] for line in lines}


def with_lines(seed, diaphragm):
    """A random building with one plan throughout, and three lines each way."""
    project, rng = random_building(seed), random.Random(seed)
    project["storeys"] = [x for x in project["storeys"] if not x.get("mezzanine")][:7]
    for storey in project["storeys"]:
        storey.pop("plan", None)
    project["lines"] = [
        {
            "name": f"{axis}{n}",
            "direction": axis,
            "position": f"{share * number(project['building']['plan'][OTHER[axis]]):.3f} m",
            "rigidity": rng.randint(1, 9),
        }
        for axis in "xy"
        for n, share in enumerate((rng.uniform(0, 0.1), rng.uniform(0.15, 0.85), rng.uniform(0.9, 1)))
    ]
    return changed(project, building={"roof": None, "diaphragm": diaphragm}, wind={"gust": None})


def above(project, plain, forces):
    """The sum of the forces over each storey above the base."""
    names, at = [x["name"] for x in project["storeys"]], dict(zip(plain.names, forces, strict=True))
    sums = list(accumulate(at.get(name, 0) for name in reversed(names)))[::-1]
    return sums[names.index(project["building"]["base"]) + 1 :] if "base" in project["building"] else sums


def loads(project, axis):
    """For each storey, each load as its name and its parts: a force, spread between two places."""
    plain = PlainWind(project, axis)
    B, F = plain.B, plain.forces()[1:]
    found = [
        {"whole": [(V, 0, B)], "least": [(low, 0, B)]}
        for V, low in zip(above(project, plain, F), above(project, plain, plain.minimum()), strict=True)
    ]
    if plain.envelope:
        end = min(plain.end_zone(), B)
        for each, E in zip(found, above(project, plain, plain.end_zone_extra()), strict=True):
            rest = each["whole"][0][0] - E
            for side, zone, half in (("near", (0, end), (0, B / 2)), ("far", (B - end, B), (B / 2, B))):
                each[side] = [(rest, 0, B), (E, *zone)]
                each[f"{side} half"] = [(rest / 4, 0, B), (0.375 * rest, *half), (E, *zone)]
    return found


@pytest.mark.parametrize("seed", range(16))
def test_flexible_diaphragms_share_by_tributary_width(seed):
    project = with_lines(seed, "flexible")
    run = Run(project)
    for axis in "xy":
        places = [number(x["position"]) for x in project["lines"] if x["direction"] == axis]
        bounds = pairwise([0, *((a + b) / 2 for a, b in pairwise(places)), 1000])
        for (low, high), found in zip(bounds, of_lines(run, "V_wind", axis).values(), strict=True):
            expected = [
                max(
                    sum(F * max(min(b, high) - max(a, low), 0) / (b - a) for F, a, b in parts)
                    for parts in each.values()
                )
                for each in loads(project, axis)
            ]
            assert found == approx(expected, rel=1e-4)


@pytest.mark.parametrize("seed", range(16, 36))
def test_rigid_diaphragms_take_the_worst_load_case(seed):
    project = with_lines(seed, "rigid")
    run, lines = (
        Run(project),
        {
            axis: [(x["rigidity"], number(x["position"])) for x in project["lines"] if x["direction"] == axis]
            for axis in "xy"
        },
    )
    K = {axis: sum(k for k, _ in lines[axis]) for axis in "xy"}
    centre = {axis: sum(k * at for k, at in lines[axis]) / K[axis] for axis in "xy"}
    J = sum(k * (at - centre[axis]) ** 2 for axis in "xy" for k, at in lines[axis])

    def shear(axis, line, along, parts, shifts=(0,)):
        k, at = line
        direct = sum(F for F, _, _ in parts) * k / K[axis] * (axis == along)
        torques = (sum(F * ((a + b) / 2 + e * (b - a) - centre[along]) for F, a, b in parts) for e in shifts)
        return max(direct, *(abs(direct + T * k * (at - centre[axis]) / J) for T in torques))

    both = [
        dict(zip("xy", pair, strict=True))
        for pair in zip(loads(project, "x"), loads(project, "y"), strict=True)
    ]
    for axis in "xy":
        for line, found in zip(lines[axis], of_lines(run, "V_wind", axis).values(), strict=True):
            for storey, V in zip(both, found, strict=True):
                cases = [
                    shear(axis, line, along, parts) for along in "xy" for parts in storey[along].values()
                ]
                if "method" not in project["wind"]:
                    plain, twisted = (
                        [shear(axis, line, x, storey[x]["whole"], e) for x in "xy"]
                        for e in ([0], [0.15, -0.15])
                    )
                    cases += [0.75 * max(twisted), 0.75 * sum(plain), 0.563 * sum(twisted)]
                assert V == approx(max(cases), rel=1e-4)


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


def test_a_mezzanine_at_one_end_cannot_pass_a_line_by_bracing_the_other():
    # Braced, the roof takes 4 ft of wall: 120 plf. With the walls spanning 15 ft, it takes 224 plf.
    def status(capacity, depth):
        project = house(capacity={"Loft": "900 plf", "L1": capacity})
        loft = {"name": "Loft", "mezzanine": True, "height": "7 ft", "weight": "5 kip", "plan": {"x": depth}}
        return Run(changed(project, storeys=[loft, *storeys(1, "8 ft", "10 kip")])).status("line-shear")

    assert [status("150 plf", "60 ft"), status("150 plf", "20 ft"), status("230 plf", "20 ft")] == [
        "pass",
        "not checked",
        "pass",
    ]


@pytest.mark.parametrize(
    ("capacity", "status"), [("270 plf", "fail"), ("320 plf", "not checked"), ("340 plf", "pass")]
)
def test_an_even_spread_cannot_pass_the_line_under_a_set_back(capacity, status):
    # All under 15 ft, at 24.92 psf. Line A takes all 75 ft² of the top, and half of the floor's 150 + 75 ft²:
    # 280.3 plf. But the upper 75 ft² stand over it, so it may take 336.4 plf.
    low, top = storeys(2, "7.5 ft", "5 kip")
    top |= {"plan": {"y": "20 ft"}, "origin": {"y": "0 ft"}}
    run = Run(changed(house(capacity=capacity), storeys=[low, top]))
    assert of_lines(run, "v_wind_asd")["A"][0] == approx(280.3, rel=1e-3)
    assert run.status("line-shear") == status
