"""The results JSON, format 1: unrounded values in the document's units."""

import json
from typing import Any

from reportgen.calc.blocks import Check
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Leaf
from reportgen.calc.results import Category, Place, Values
from reportgen.calc.text import exact, plain
from reportgen.units import UnitSystem

Json = dict[str, Any]


def results(calculation: Calculation) -> Json:
    units = calculation.units

    return {
        "format": 1,
        "code": calculation.project.code,
        "status": calculation.status,
        **_place(calculation.results, units),
        "checks": [_check(check, units) for check in calculation.checks],
        "assumptions": [
            {"direction": assumption.direction, "text": _advised(assumption.text, assumption.hint)}
            for assumption in calculation.assumptions
        ],
        "weak_facts": [
            {"about": plain(fact.about), "value": fact.value, "clause": fact.clause, "mark": fact.mark}
            for fact in calculation.weak_facts
        ],
        "book_values": [
            {
                "id": value.fact.id,
                "kind": value.kind,
                "about": plain(value.title),
                "ours": value.ours,
                "book": value.book,
                "initials": value.initials,
                "date": value.date,
            }
            for value in calculation.book_values
        ],
    }


def document(calculation: Calculation) -> bytes:
    """The results as a file."""
    return (json.dumps(results(calculation), indent=1, allow_nan=False) + "\n").encode()


def _place(place: Place, units: UnitSystem) -> Json:
    entry: Json = {} if place.name is None else {"name": place.name}
    entry["values"] = _values(place.values, units)
    if place.directions:
        entry["directions"] = {axis: _place(direction, units) for axis, direction in place.directions.items()}
    entry |= {key: _place(subject, units) for key, subject in place.subjects.items()}
    return entry | {key: [_place(row, units) for row in rows] for key, rows in place.lists.items()}


def _advised(text: str, hint: str) -> str:
    return plain(f"{text} {hint}".strip()).replace("`", "")


def _quantity(leaf: Leaf, units: UnitSystem) -> Json:
    return {"value": leaf.kind.magnitude(leaf.value, units), "unit": leaf.kind.unit(units)}


def _values(values: Values, units: UnitSystem) -> Json:
    return {
        key: (
            {"value": result.value, "unit": ""} if isinstance(result, Category) else _quantity(result, units)
        )
        | {"clause": exact(result.clause)}
        for key, result in values.items()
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
    if check.ends and check.limit:
        low, high = check.ends
        entry |= {"demand_low": _quantity(low, units), "demand_high": high and _quantity(high, units)}
    return entry
