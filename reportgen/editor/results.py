"""The base shears and verdicts that stay in view."""

from typing import Any

from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.equations import shown
from reportgen.calc.printing.outline import once
from reportgen.calc.text import exact, plain

_ORDER = ("fail", "not checked", "pass")


def results(calculation: Calculation) -> dict[str, Any]:
    def text(value: Any) -> str:
        return shown(value, calculation.units) if isinstance(value, Symbol) else str(value.value)

    shears = [
        {
            "title": f"Base shear {axis.upper()}",
            "value": text(direction.values["V"]),
            "note": ("" if direction.in_portions else f"{text(direction.values['Cs'])} W, ")
            + exact(direction.shear_clause),
        }
        for axis, direction in calculation.directions.items()
    ]
    shears += [
        {
            "title": f"Wind {axis.upper()}",
            "value": text(direction.values["V"]),
            "note": f"{text(direction.values['governs']).capitalize()} governs",
        }
        for axis, direction in (calculation.wind.directions.items() if calculation.wind else ())
    ]
    checks = once(calculation.checks, lambda c: c.direction, lambda c: (c.id, c.title, c.status, c.message))
    verdicts = [
        {
            "id": check.id,
            "title": plain(check.title) + (f" {axes}" if axes in ("X", "Y") else ""),
            "status": check.status,
            "message": plain(check.message),
            "clause": check.clause,
            "hint": plain(check.hint),
            "settled": check.disposition is not None,
        }
        for check, axes in sorted(checks, key=lambda each: _ORDER.index(each[0].status))
    ]
    levels = [storey.name for storey in calculation.project.storeys]
    return {"shears": shears, "checks": verdicts, "levels": levels}
