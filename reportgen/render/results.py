"""The results JSON, format 1: unrounded values in the document's units."""

import json
from typing import Any

from reportgen.calc.blocks import Check
from reportgen.calc.calculation import Calculation, Category, Rows, Values, WindResults
from reportgen.calc.expr import Leaf
from reportgen.calc.text import exact, plain
from reportgen.units import UnitSystem

Json = dict[str, Any]


def results(calculation: Calculation) -> Json:
    units = calculation.units

    def named(rows: Rows) -> list[Json]:
        return [{"name": name, "values": _values(values, units)} for name, values in rows]

    def of_wind(wind: WindResults) -> Json:
        directions = {
            axis: {"values": _values(each.values, units), "storeys": named(each.storeys)}
            for axis, each in wind.directions.items()
        }
        return {"values": _values(wind.values, units), "directions": directions}

    return {
        "format": 1,
        "code": calculation.project.code,
        "status": calculation.status,
        "values": _values(calculation.values, units),
        "directions": {
            axis: {
                "values": _values(direction.values, units),
                "storeys": named(direction.storeys),
                "modes": [{"values": _values(mode, units)} for mode in direction.modes],
                "lines": [
                    line | {"storeys": named(storeys)}
                    for line, storeys in zip(named(direction.lines), direction.line_storeys, strict=True)
                ],
            }
            for axis, direction in calculation.directions.items()
        },
        **({"wind": of_wind(calculation.wind)} if calculation.wind else {}),
        "components": named(calculation.components),
        "anchorages": named(calculation.anchorages),
        "combinations": named(calculation.combinations),
        "checks": [_check(check, units) for check in calculation.checks],
        "assumptions": [
            {"direction": each.direction, "text": _advised(each.text, each.hint)}
            for each in calculation.assumptions
        ],
        "weak_facts": [
            {"about": plain(fact.about), "value": fact.value, "clause": fact.clause, "mark": fact.mark}
            for fact in calculation.weak_facts
        ],
    }


def document(calculation: Calculation) -> bytes:
    """The results as a file."""
    return (json.dumps(results(calculation), indent=1, allow_nan=False) + "\n").encode()


def _advised(text: str, hint: str) -> str:
    return plain(f"{text} {hint}".strip()).replace("`", "")


def _quantity(leaf: Leaf, units: UnitSystem) -> Json:
    return {"value": leaf.kind.magnitude(leaf.value, units), "unit": leaf.kind.unit(units)}


def _values(values: Values, units: UnitSystem) -> Json:
    return {
        key: ({"value": each.value, "unit": ""} if isinstance(each, Category) else _quantity(each, units))
        | {"clause": exact(each.clause)}
        for key, each in values.items()
    }


def _check(check: Check, units: UnitSystem) -> Json:
    entry: Json = {
        "id": check.id,
        "direction": check.direction,
        "status": check.status,
        "clause": check.clause,
        "message": _advised(check.message, check.hint),
        "title": plain(check.title),
    }
    if check.disposition:
        entry["disposition"] = {"as": check.disposition.kind, "note": plain(check.disposition.note)}
    if check.demand and check.limit:
        entry |= {
            "demand": _quantity(check.demand, units),
            "limit": _quantity(check.limit, units),
            "ratio": check.ratio,
        }
    return entry
