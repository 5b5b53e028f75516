"""Whatever comes in, nothing but our own error may come out."""

import json
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from reportgen.errors import InputError
from reportgen.project.values import dates, quantities
from reportgen.project.values.refusal import Refusal

quick = settings(
    max_examples=150, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
DIMENSIONS = [each for each in vars(quantities).values() if isinstance(each, quantities.Dimension)]
PIECES = [*"0123456789.,-+eE'\"/ ²½٣\n\t;:#&*[]{}", "000", "kN", "m", "ft", "in", "t", "Dec", "Base", "Total"]
texts = st.lists(st.sampled_from(PIECES), max_size=8).map("".join) | st.text(max_size=8)
NAMES = ["x", "y", "name", "file", "type", "weight", "height", "elevation", "repeat"]
values = st.recursive(
    st.none() | texts | st.sampled_from(["3 m", "2", "x", "t.csv", "AB", "ASCE 7-22", "project.yaml"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(NAMES), inner, max_size=2),
    max_leaves=3,
)
TABLES = {
    "t.csv": "Level,Elevation (m),Height (m),Mass (t)\nRoof,7,3,90\n2F,4,4,99\nBase,0,0,0\nTotal,,,189",
    "d.csv": "Story;Output Case;UX;UY\n;;mm;mm\nRoof;EX;9,5;0\n2F;EX;4;0\nBase;EX;0;0",
    "s.csv": "From (m),To (m),N\n0,1.5,4\n1.5,30,R",
}
FROM_TABLES = {"storeys": "t.csv", "displacements": "{file: d.csv, case: {x: EX}}", "soil": "{layers: s.csv}"}


def full_project():
    load = {"name": "Slab", "area": "400 m2", "load": "7 kPa", "count": "1"}
    return {
        "code": "NSCP 2015",
        "project": {"name": "Office"},
        "document": {"date": "2026-12-20"},
        "firm": {"engineers": {"AB": {"name": "Name"}}},
        "engineer": "AB",
        "site": {"zone": "4", "sources": [{"type": "A", "distance": "5 km"}]},
        "soil": {"layers": {"file": "s.csv", "units": {"depth": "m"}}},
        "building": {"occupancy": "4", "plan": {"x": "9 m", "y": "9 m"}, "centre_of_mass": "4 m"},
        "system": {"x": {"type": "a"}, "y": "b", "period": "1 s"},
        "storey_order": "bottom-first",
        "storeys": [
            {"name": "2F", "height": "4 m", "repeat": "1", "weight": [load], "stiffness": "9 kN/mm"},
            {
                "name": "Roof",
                "elevation": "7 m",
                "weight": "900 kN",
                "stiffness": "9 kN/mm",
                "displacement": None,
            },
        ],
        "displacements": {"file": "d.csv", "case": {"x": "EX"}},
        "lines": [{"name": "A", "direction": "x", "position": "0 m", "rigidity": "1"}],
        "components": [{"name": "Tank", "weight": "1 t", "level": "Roof"}],
        "overrides": {"Ca": {"value": "0.5", "reason": "Study"}},
    }


def slots(tree):
    for key, child in tree.items() if isinstance(tree, dict) else enumerate(tree):
        yield tree, key
        if isinstance(child, dict | list):
            yield from slots(child)


def spliced(data, text):
    at = data.draw(st.integers(0, len(text)))
    return text[:at] + data.draw(texts) + text[at + data.draw(st.integers(0, 9)) :]


@pytest.fixture
def tables(folder):
    for name, table in TABLES.items():
        folder.write(name, table)
    folder.read(json.dumps(full_project()))
    folder.read(**FROM_TABLES)


@quick
@given(texts)
def test_quantities_and_dates(text):
    for dimension in DIMENSIONS:
        with suppress(Refusal):
            assert isinstance(quantities.parse(text, dimension), float)
    with suppress(Refusal):
        dates.parse(text)


@quick
@given(st.data())
def test_any_value_in_any_place(folder, tables, data):
    project = full_project()
    for parent, key in data.draw(st.lists(st.sampled_from(list(slots(project))), min_size=1, max_size=2)):
        parent[key] = data.draw(values)
    with suppress(InputError):
        folder.read(json.dumps(project))


@quick
@given(st.data())
def test_damaged_yaml(folder, data):
    with suppress(InputError):
        folder.read(data.draw(st.binary(max_size=20) | st.just(spliced(data, folder.text()))))


@quick
@given(st.data())
def test_damaged_tables(folder, data):
    damaged = data.draw(st.sampled_from(list(TABLES)))
    for name, table in TABLES.items():
        folder.write(name, spliced(data, table) if name == damaged else table)
    with suppress(InputError):
        folder.read(**FROM_TABLES)
