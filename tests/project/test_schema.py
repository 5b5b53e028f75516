import re
import runpy
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from reportgen.project.schema import json_schema

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = [file for file in sorted(ROOT.glob("projects/*.yaml")) if b"\ncode:" in file.read_bytes()]
VALIDATOR = Draft7Validator(json_schema())


class EditorLoader(yaml.SafeLoader):
    """Editors follow YAML 1.2, which has no dates."""


EditorLoader.add_constructor("tag:yaml.org,2002:timestamp", yaml.SafeLoader.construct_yaml_str)


def faults(text):
    return [error.message for error in VALIDATOR.iter_errors(yaml.load(text, EditorLoader))]


def test_the_schema_is_one():
    Draft7Validator.check_schema(json_schema())


@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"asce": True, "building": "{risk_category: 2, irregularities: none, center_of_mass: }"},
        {"code": "nscp 2015", "document": "{revision: 1.10, date: 2026-12-20}", "notes": "Text"},
        {"system": "{x: {type: a, period: modal}, y: {type: b, period: 1 s}, rho: 1}"},
        {"storeys": None, "stories": "[{height: 12'-6\", repeat: 3, weight: [{name: A, weight: 9 t}]}]"},
        {"storeys": "levels.xlsx", "displacements": "{file: d.csv, case: {x: EQX}}", "firm": "../firm.yaml"},
        {"soil": "{layers: {file: log.csv, units: {depth: m}}}", "engineer": "AB"},
    ],
)
def test_valid_projects_pass(folder, keys):
    assert not faults(folder.text(**keys))


@pytest.mark.parametrize(
    "keys",
    [{"code": None}, {"site": "{zone: 5}"}, {"sight": "1"}, {"storeys": "[{height: 3, weight: 9 kN}]"}],
)
def test_invalid_projects_fail(folder, keys):
    assert faults(folder.text(**keys))


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.name)
def test_the_examples_pass(file):
    assert not faults(file.read_text(encoding="utf-8"))


def test_the_reference_is_current_and_its_example_loads(folder):
    tool = runpy.run_path(str(ROOT / "tools" / "input_reference.py"))
    page = tool["PAGE"].read_text(encoding="utf-8")
    assert page == tool["page"](), "Run: python tools/input_reference.py"
    assert len(folder.read(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1]).storeys) == 5
