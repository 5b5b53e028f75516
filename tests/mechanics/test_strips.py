"""Strips keep their force and their moment, however they are cut and shared."""

import random
from itertools import pairwise

import pytest
from pytest import approx
from support import Run
from whole.building import draw_building, project

from reportgen.calc.expr import Constant
from reportgen.mechanics.strips import Strip, between, force_of, moment_of
from reportgen.units import FORCE, LENGTH


def at(position):
    return None if position is None else Constant(position, LENGTH)


def test_three_quarters_of_a_gable_stand_over_its_middle_half():
    half = Constant(50, FORCE)
    gable = [Strip(half, at(0), at(20), "rising"), Strip(half, at(20), at(20), "falling")]
    assert force_of(between(gable, at(10), at(30))).value == approx(75)
    assert moment_of(between(gable, None, at(20))).value == approx(50 * 40 / 3)


@pytest.mark.parametrize("seed", range(30))
def test_the_parts_of_a_strip_sum_to_its_force_and_its_moment(seed):
    draw = random.Random(seed)
    form, centre = draw.choice([("even", 1 / 2), ("rising", 2 / 3), ("falling", 1 / 3)])
    start = draw.randint(0, 10)
    width = draw.choice([None, draw.randint(1, 20), draw.randint(1, 20)])
    strip = Strip(Constant(100, FORCE), at(start), at(width), form)
    cuts = [None, *sorted({start, *draw.sample(range(30), 3)}), None]
    parts = [part for low, high in pairwise(cuts) for part in strip.within(at(low), at(high))]
    assert force_of(parts).value == approx(100)
    assert moment_of(parts).value == approx(100 * (start + centre * (width or 0)))


@pytest.mark.parametrize("seed", range(12))
def test_mirroring_the_plan_leaves_every_lines_shear_and_every_drift(seed):
    building = draw_building(seed)
    told = project(building, ())
    mirrored = project(building, ())
    length = float(told["building"]["plan"]["x"].split()[0])

    def turned(position, width="0 m"):
        return f"{length - float(position.split()[0]) - float(width.split()[0]):.9g} m"

    for storey in mirrored["storeys"]:
        storey["origin"]["x"] = turned(storey["origin"]["x"], storey["plan"]["x"])
        storey["centre_of_mass"]["x"] = turned(storey["centre_of_mass"]["x"])
    for line in mirrored["lines"]:
        line["position"] = turned(line["position"]) if line["direction"] == "y" else line["position"]
    first = Run(told)
    second = Run(mirrored)
    for line in building.lines:
        assert second.line(line.name) == approx(first.line(line.name))
    for axis in "xy":
        assert second.each("drift", axis) == approx(first.each("drift", axis))
