"""Modes and rigid-diaphragm shares, against equilibrium and against OpenSeesPy."""

import math
import random

import pytest
from pytest import approx
from support import nscp

from reportgen.mechanics.modes import Modes


def solve(ops):
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")


@pytest.mark.parametrize("count", [2, 5, 30])
def test_modes_agree_with_opensees(ops, count):
    draw = random.Random(count)
    weights = [draw.uniform(2000, 6000) for _ in range(count)]
    stiffnesses = [draw.uniform(2e5, 9e5) for _ in range(count)]
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.node(0, 0.0, 0.0)
    ops.fix(0, 1, 1, 1)
    levels = range(1, count + 1)
    for level, w, k in zip(levels, weights, stiffnesses, strict=True):
        ops.node(level, 0.0, 0.0, "-mass", w / 9.80665, 0.0, 0.0)
        ops.fix(level, 0, 1, 1)
        ops.uniaxialMaterial("Elastic", level, k)
        ops.element("zeroLength", level, level - 1, level, "-mat", level, "-dir", 1)
    solve(ops)
    periods = [2 * math.pi / math.sqrt(square) for square in ops.eigen("-fullGenLapack", count)]
    masses = ops.modalProperties("-return")["partiMassMX"]

    modes = Modes(weights, stiffnesses)
    assert modes.periods == approx(periods)
    assert modes.effective_weights == approx([9.80665 * mass for mass in masses], abs=1e-6)
    first = [ops.nodeEigenvector(level, 1, 1) for level in levels]
    assert modes.shapes[0] == approx([each / first[-1] for each in first])

    # A spectrum that falls in a straight line, from 1 g at 0 s to nothing at 10 s.
    ops.timeSeries("Path", 1, "-time", 0.0, 10.0, "-values", 9.80665, 0.0)
    by_mode = []
    for mode in levels:
        ops.responseSpectrumAnalysis(1, 1, "-mode", mode)
        by_mode.append([ops.nodeDisp(level, 1) - ops.nodeDisp(level - 1, 1) for level in levels])
    drifts = [math.hypot(*storey) for storey in zip(*by_mode, strict=True)]
    response = modes.response([1 - T / 10 for T in periods], [3.0] * count, "SRSS")
    assert response.drifts == approx(drifts)
    assert response.shears == approx([k * drift for k, drift in zip(stiffnesses, drifts, strict=True)])


def random_plan(seed):
    """A 30 m by 20 m plan: its lines as (direction, position, stiffness), its centre of mass, and the run."""
    draw, size = random.Random(seed), {"x": 30, "y": 20}
    lines = [
        (axis, place, draw.randint(50, 500))
        for axis, across in ("xy", "yx")
        for place in draw.sample(range(size[across] + 1), draw.randint(2, 5))
    ]
    mass = {axis: draw.randint(8, 14) for axis in "xy"}
    run = nscp(
        building={
            "plan": {axis: f"{length} m" for axis, length in size.items()},
            "centre_of_mass": {axis: f"{place} m" for axis, place in mass.items()},
        },
        lines=[
            {"name": f"{axis}{place}", "direction": axis, "position": f"{place} m", "stiffness": f"{k} kN/mm"}
            for axis, place, k in lines
        ],
    )
    return lines, mass, run


def places(run, mass, axis):
    """Where the shear acts, across its direction: at the centre of mass, and then shifted each way."""
    Ax = run.json["directions"][axis]["storeys"][0]["values"].get("Ax", {"value": 1})["value"]
    centre, accidental = (mass["y"], 0.05 * 20) if axis == "x" else (mass["x"], 0.05 * 30)
    return centre + Ax * accidental, centre - Ax * accidental


@pytest.mark.parametrize("seed", range(4))
def test_line_shears_agree_with_opensees(ops, seed):
    lines, mass, run = random_plan(seed)

    def point(axis, place):
        return (0.0, float(place), 0.0) if axis == "x" else (float(place), 0.0, 0.0)

    for axis in "xy":
        for case, place in enumerate(places(run, mass, axis), 1):
            ops.wipe()
            ops.model("basic", "-ndm", 3, "-ndf", 6)
            ops.node(999, *point(axis, place))
            ops.fix(999, 0, 0, 1, 1, 1, 0)
            for tag, (direction, position, k) in enumerate(lines, 1):
                for node in (tag, 100 + tag):
                    ops.node(node, *point(direction, position))
                ops.fix(100 + tag, 1, 1, 1, 1, 1, 1)
                ops.fix(tag, 0, 0, 1, 1, 1, 0)
                ops.uniaxialMaterial("Elastic", tag, 1000.0 * k)
                ops.element("zeroLength", tag, 100 + tag, tag, "-mat", tag, "-dir", "xy".index(direction) + 1)
            ops.rigidDiaphragm(3, 999, *range(1, len(lines) + 1))
            ops.timeSeries("Constant", 1)
            ops.pattern("Plain", 1, 1)
            ops.load(999, *(run.value("V", axis) * (axis == each) for each in "xy"), 0.0, 0.0, 0.0, 0.0)
            solve(ops)
            assert ops.analyze(1) == 0
            theirs = [ops.basicForce(tag)[0] for tag, line in enumerate(lines, 1) if line[0] == axis]
            parts = zip(
                run.each("V_direct", axis, "lines"), run.each(f"V_t{case}", axis, "lines"), strict=True
            )
            assert [direct + twist for direct, twist in parts] == approx(theirs, abs=1e-6)
