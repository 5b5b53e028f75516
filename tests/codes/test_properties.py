"""What must hold of any project, tried on seeded random ones."""

import json

import pytest
from generate import random_project
from pytest import approx
from support import Run

from reportgen.calc.printing.outline import content, outline

BUILDING = {"ubc": {"W", "hn", "Z", "I", "Ca", "Cv"}, "asce": {"W", "hn", "Ie", "SDS", "SD1", "SDC"}}
DIRECTION = {"R", "Omega0", "Ta", "T", "Cs", "V", "rho"}


def leaves(node, path=""):
    """Every value and verdict of the results, by its path."""
    if isinstance(node, list):
        node = dict(enumerate(node))
    if isinstance(node, dict):
        return {k: v for key, part in node.items() for k, v in leaves(part, f"{path}/{key}").items()}
    return {path: node} if path.endswith(("value", "status", "clause")) else {}


@pytest.mark.parametrize("seed", range(60))
def test_any_project(seed):
    run = Run(random_project(seed))
    calculation, ubc = run.calculation, not run.json["code"].startswith("ASCE")
    printed = [
        block for chapter in outline(calculation).chapters for p in chapter.parts for block in p.blocks
    ]
    assert all(content(block, calculation.units) for block in printed)
    assert json.dumps(run.json, allow_nan=False)
    # A level's shape is geometry, which no clause gives.
    uncited = [path for path, value in leaves(run.json).items() if path.endswith("clause") and not value]
    assert [path for path in uncited if not path.startswith(("/weak", "/levels/", "/values/AB/"))] == []
    assert run.json["values"].keys() >= BUILDING["ubc" if ubc else "asce"]

    for axis in "xy":
        own = {"Ft"} if ubc else {"Cd", "Cu"} if run["SDC"] == "A" else {"Cd", "Cu", "k"}
        assert run.json["directions"][axis]["values"].keys() >= DIRECTION | own
        assert all(run.check(id, axis)["message"] for id in ("system", "procedure", "drift", "p-delta"))
        V, Ft = run.value("V", axis), run.value("Ft", axis) if ubc else 0
        assert [sum(run.each("Fx", axis)) + Ft, run.each("Vx", axis)[0]] == approx([V, V])
        assert run.value("Cs", axis) * run["W"] == approx(V)
        if shares := run.each("mass_ratio", axis, "modes"):
            assert sum(shares) == approx(1)


@pytest.mark.parametrize("seed", range(100, 125))
def test_SI_and_US_input_give_the_same_results(seed):
    SI, US = (leaves(Run(random_project(seed, units, most_storeys=8)).json) for units in ("SI", "US"))
    assert US == {key: v if isinstance(v, str) else approx(v, rel=1e-7, abs=1e-9) for key, v in SI.items()}


@pytest.mark.parametrize("seed", range(200, 210))
def test_the_units_of_the_report_change_no_force(seed):
    project = random_project(seed, most_storeys=8)
    SI, US = (Run(project | {"document": {"units": units}}) for units in ("SI", "US"))
    assert SI.each("Fx") == approx([4.4482216152605 * F for F in US.each("Fx")])
    assert [check["status"] for check in SI.json["checks"]] == [
        check["status"] for check in US.json["checks"]
    ]
