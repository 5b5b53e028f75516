"""Seeded buildings against the plain arithmetic of plain_wind.py."""

import random

import pytest
from plain_wind import PlainWind, number, random_building, with_lines
from pytest import approx
from support import Run, changed

from reportgen.codes import wind
from reportgen.codes.wind.comparison.on_levels import carried
from reportgen.mechanics.strips import force_of, moment_of


def summed(points, levels):
    return sum(point.F for point in points if point.level in levels)


def overturning(points, z):
    """About the foot of the storey that starts at this height."""
    return sum(point.F * (point.z - z) for point in points if point.z > z)


@pytest.mark.parametrize("seed", range(80))
def test_forces_agree_with_plain_arithmetic(seed):
    project = random_building(seed)
    results = Run(project).json["wind"]
    for axis, direction in results["directions"].items():
        plain = PlainWind(project, axis)
        ways = [points for points, _ in plain.ways()]
        levels = range(1, len(plain.z) + 1)
        expected = {
            "V": max(summed(points, levels) for points in ways),
            "V_ground": max(summed(points, [0]) for points in ways),
            "V_minimum": summed(plain.minimum()[0], levels),
            "M": max(overturning(points, 0) for points in ways),
            "qh": plain.q(plain.h) / (0.85 if plain.new else 1),
        }
        assert {key: direction["values"][key]["value"] for key in expected} == approx(expected, rel=1e-5)
        assert [row["name"] for row in direction["storeys"]] == plain.names
        assert results["values"]["h"]["value"] == approx(plain.h)
        for level, row in zip(levels, direction["storeys"], strict=True):
            middle = plain.starts[level - 1] + plain.widths[level - 1] / 2
            at_level = [[point for point in points if point.level == level] for points in ways]
            above = [[point for point in points if point.level >= level] for points in ways]
            expected = {
                "Fx": max(summed(points, levels) for points in at_level),
                "Vx": max(summed(points, levels) for points in above),
                "Mx": max(overturning(points, [0, *plain.z][level - 1]) for points in above),
                "Mt" if plain.envelope else "Mt_case1": max(
                    abs(sum(x.F * (x.at - middle) for x in points)) for points in at_level
                ),
            }
            values = {key: row["values"].get(key, {"value": 0})["value"] for key in expected}
            assert values == approx(expected, rel=1e-5, abs=1e-5)


@pytest.mark.parametrize("seed", range(80, 100))
def test_a_levels_strips_sum_to_its_force_and_its_moment(seed, monkeypatch):
    every = []
    monkeypatch.setattr(wind, "carried", lambda loads: every.append(loads) or carried(loads))
    project = random_building(seed)
    Run(project)
    assert len(every) == 2
    for loads in every:
        plain = PlainWind(project, loads.direction.axis)
        ways = plain.ways()
        pairs = [(x, ways[2 * x.way.is_reversed + x.way.is_mirrored][0]) for x in loads.patterns]
        pairs += [(x, plain.minimum()[x.way.is_mirrored]) for x in loads.minimum]
        for pattern, points in pairs:
            for level, F in enumerate([pattern.V0, *pattern.forces.F]):
                strips = pattern.strips[level - 1]
                moment = sum(point.F * point.at for point in points if point.level == level)
                assert force_of(strips).value == approx(F.value, abs=1e-9)
                assert moment_of(strips).value == approx(moment, rel=1e-5, abs=1e-9)


def cut_in_two(storey, whole, rng):
    plan = storey.get("plan", whole)
    origin = storey.get("origin", {"x": "0 m", "y": "0 m"})
    axis = rng.choice("xy")
    first = round(rng.uniform(0.1, 0.9) * number(plan[axis]), 2)
    areas = [
        {"plan": plan | {axis: f"{first} m"}, "origin": origin},
        {
            "plan": plan | {axis: f"{number(plan[axis]) - first:.2f} m"},
            "origin": origin | {axis: f"{number(origin[axis]) + first:.2f} m"},
        },
    ]
    return {key: value for key, value in storey.items() if key not in ("plan", "origin")} | {"areas": areas}


@pytest.mark.parametrize("seed", range(100, 112))
def test_cutting_a_rectangle_in_two_changes_nothing(seed):
    def wind_of(project):
        results = Run(project).json
        directions = [*results["wind"]["directions"].values()]
        rows = [row for direction in directions for row in (direction, *direction["storeys"])]
        numbers = [entry["value"] for row in rows for entry in row["values"].values()]
        numbers = [value for value in numbers if not isinstance(value, str)]
        lines = [line for direction in results["directions"].values() for line in direction["lines"]]
        return numbers + [row["values"]["V_wind"]["value"] for line in lines for row in line["storeys"]]

    project = with_lines(seed, "flexible" if seed % 2 else "rigid")
    rng = random.Random(seed)
    whole = project["building"]["plan"]
    cut = [
        storey if storey["name"][0] == "P" else cut_in_two(storey, whole, rng)
        for storey in project["storeys"]
    ]
    assert wind_of(changed(project, storeys=cut)) == approx(wind_of(project), rel=1e-6)
