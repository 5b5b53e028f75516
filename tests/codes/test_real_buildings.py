"""What must hold of any real building, tried on seeded random ones."""

import copy
import json

import pytest
from pytest import approx
from real_buildings import real_building
from support import Run

from reportgen.calc.printing.outline import content, outline

OTHER = {"x": "y", "y": "x"}


def numbers(node, path=""):
    """Every value and verdict of the results, by its path."""
    if isinstance(node, list):
        node = {
            each.get("name", place) if isinstance(each, dict) else place: each
            for place, each in enumerate(node)
        }
    if isinstance(node, dict):
        return {k: v for key, part in node.items() for k, v in numbers(part, f"{path}/{key}").items()}
    return {path: node} if path.endswith(("/value", "/status")) and "weak_facts" not in path else {}


def same(values):
    return {key: each if isinstance(each, str) else approx(each, abs=1e-7) for key, each in values.items()}


def verdicts(run, turn=False):
    return sorted(
        (x["id"], OTHER.get(x["direction"], "") if turn else x["direction"] or "", x["status"])
        for x in run.json["checks"]
    )


@pytest.mark.parametrize("seed", range(40))
def test_line_shears_without_torsion_sum_to_the_storey_shear(seed):
    run = Run(real_building(seed))
    for axis, direction in run.json["directions"].items():
        lines = [(run.line(x["name"], "V_direct"), run.line(x["name"])) for x in direction["lines"]]
        sums = [sum(direct.get(row["name"], 0) for direct, _ in lines) for row in direction["storeys"]]
        # The larger of width and statics, and a mezzanine's force that is carried up, relieve no line.
        assert all(total >= Vx * (1 - 1e-9) for total, Vx in zip(sums, run.each("Vx", axis), strict=True))
        project = run.calculation.project
        if not any(
            storey.mezzanine or (storey.diaphragm or project.building.diaphragm) == "flexible"
            for storey in project.storeys
        ):
            assert sums == approx(run.each("Vx", axis))
        assert all(design[name] >= V * (1 - 1e-9) for direct, design in lines for name, V in direct.items())
        assert run.each("Vx", axis)[0] == approx(run.value("V", axis))
    blocks = [
        x for chapter in outline(run.calculation).chapters for part in chapter.parts for x in part.blocks
    ]
    assert all(content(block, run.calculation.units) for block in blocks)
    assert json.dumps(run.json, allow_nan=False)


@pytest.mark.parametrize("seed", range(40, 60))
def test_a_basement_under_the_base_changes_nothing_above_it(seed):
    project = real_building(seed)
    deeper = copy.deepcopy(project)
    deeper["storeys"][:0] = [
        {"name": name, "height": "3.3 m", "weight": "9000 kN"} for name in ("B1", "Ground")
    ]
    deeper["building"]["base"] = "Ground"
    assert numbers(Run(deeper).json) == same(numbers(Run(project).json))


def turned(node):
    if isinstance(node, list):
        return [turned(each) for each in node]
    if isinstance(node, dict):
        return {
            OTHER.get(key, key): OTHER[part] if key == "direction" else turned(part)
            for key, part in node.items()
        }
    return node


@pytest.mark.parametrize("seed", range(60, 80))
def test_swapping_X_and_Y_swaps_the_results(seed):
    project = real_building(seed)
    one, other = Run(project), Run(turned(project))
    for axis, swapped in OTHER.items():
        assert numbers(other.json["directions"][swapped]) == same(numbers(one.json["directions"][axis]))
    assert verdicts(other, turn=True) == verdicts(one)


@pytest.mark.parametrize("seed", range(80, 105))
def test_larger_displacements_never_turn_a_failure_into_a_pass(seed):
    rank, before = {"pass": 0, "not checked": 1, "fail": 2}, None
    for scale in (0.5, 1.3, 2.5):
        project = real_building(seed)
        for level in project["storeys"]:
            for key in level.keys() & {"displacement", "drift", "edge_drift", "edge_a", "edge_b"}:
                level[key] = {
                    axis: f"{float(text.split()[0]) * scale} mm" for axis, text in level[key].items()
                }
        now = {(x["id"], x["direction"], x["title"]): rank[x["status"]] for x in Run(project).json["checks"]}
        assert all(now[key] >= status for key, status in (before or {}).items())
        before = now
