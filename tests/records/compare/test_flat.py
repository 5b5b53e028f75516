"""Places in the results, and shapes of input, that the comparison has no code of its own for."""

import csv
import io

import pytest

import reportgen
from reportgen.records import csv_tables
from reportgen.records.compare import flat_inputs, flat_results
from reportgen.records.compare.flat_results import Results


def document(size, disposition=None):
    def values(key):
        return {"values": {key: {"value": size, "unit": "kN", "clause": "1.2"}}}

    def rows(name, key):
        return [{"name": name} | values(key)]

    check = {"id": "separation", "direction": "x", "status": "not checked", "title": "Separation"}
    return {
        "format": 1,
        "code": "ASCE 7-16",
        "status": "pass",
        "directions": {"x": {"lines": [{"name": "A", "storeys": rows("2F", "V_asd")}]}},
        "anchorages": rows("North", "Fp"),
        "wind": values("speed") | {"directions": {"x": values("V") | {"storeys": rows("2F", "Fx")}}},
        "snow": {"roofs": [values("pf")]},
        "checks": [check | ({"disposition": disposition} if disposition else {})],
    }


LABELS = [
    "V_asd of line A at 2F (X)",
    "Fp of anchorage North",
    "wind speed",
    "wind V (X)",
    "wind Fx at 2F (X)",
    "snow pf of roof 1",
]


def test_every_value_and_disposition_is_compared_and_tabled():
    old = Results.model_validate(document(10.0))
    new = Results.model_validate(document(11.0, {"as": "elsewhere", "note": "Sheet S-2"}))
    moved, flipped = flat_results.compare(old, new, 1e-9)
    assert [(str(each.label), each.percent) for each in moved] == [
        (label, pytest.approx(10)) for label in LABELS
    ]
    assert [(str(each.label), *each.texts()) for each in flipped] == [
        ("Separation, disposition (X)", "", "elsewhere: Sheet S-2")
    ]
    tables = csv_tables.of_results(new, None, None)
    values, checks = (
        list(csv.DictReader(io.StringIO(tables[name].decode("utf-8-sig"))))
        for name in ("results.csv", "checks.csv")
    )
    assert [row["Value"] for row in values] == ["11"] * len(LABELS)
    assert checks[0]["Disposition"] == "elsewhere: Sheet S-2"


def test_a_value_by_storey_is_compared_by_its_storey(project):
    def loaded(roof):
        lines = "".join(
            f"  - {{name: {name}, direction: {axis}, position: {at} m, "
            f"stiffness: {{2F: 9 kN/mm, Roof: {k}}}}}\n"
            for name, axis, at, k in [
                ("A", "x", 0, roof),
                ("B", "x", 18, "8 kN/mm"),
                ("1", "y", 0, "8 kN/mm"),
            ]
        )
        return reportgen.load(project(("storeys:", f"lines:\n{lines}storeys:")))

    (found,) = flat_inputs.compare(loaded("8 kN/mm"), loaded("6000 kN/m"), "SI")
    assert (str(found.label), *found.texts()) == ("lines[A].stiffness.Roof", "8 kN/mm", "6 kN/mm")
