"""The base shears and verdicts that stay in view."""

from collections import Counter
from typing import Any

from reportgen.calc.blocks import Check
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.equations import shown
from reportgen.calc.printing.outline import content, once
from reportgen.calc.results import Category
from reportgen.calc.text import exact, plain
from reportgen.codes.dispositions import is_answered_by
from reportgen.render import headlines
from reportgen.render.headlines import Headline

_ORDER = ("fail", "not checked", "pass")


def results(calculation: Calculation) -> dict[str, Any]:
    shears = [_earthquake(calculation, axis) for axis in calculation.directions]
    shears += [_wind(calculation, headline) for headline in headlines.wind(calculation)]
    checks = once(
        calculation.checks,
        lambda check: check.direction,
        lambda check: (check.id, check.title, check.status, check.message, _answer(calculation, check)),
    )
    checks.sort(key=lambda pair: _ORDER.index(pair[0].status))
    return {
        "shears": shears,
        "checks": [_verdict(calculation, check, axes) for check, axes in checks],
        "reminders": [{"title": reminder.title, "text": str(reminder)} for reminder in calculation.reminders],
        "counts": _counts(calculation),
        "levels": [storey.name for storey in calculation.project.storeys],
    }


def _text(calculation: Calculation, value: Symbol | Category) -> str:
    return shown(value, calculation.units) if isinstance(value, Symbol) else value.value


def _earthquake(calculation: Calculation, axis: str) -> dict[str, str]:
    headline = headlines.earthquake(calculation, axis)
    direction = calculation.directions[axis]
    if headline.basis == "dynamic":
        note = f"Dynamic; static {_text(calculation, direction.values['V'])}"
    elif direction.in_portions:
        note = exact(direction.shear_clause)
    else:
        note = f"{_text(calculation, direction.values['Cs'])} W, {exact(direction.shear_clause)}"
    return {"title": f"Base shear {axis.upper()}", "value": _text(calculation, headline.shear), "note": note}


def _wind(calculation: Calculation, headline: Headline) -> dict[str, str]:
    assert calculation.wind
    axis = headline.axis
    governs = _text(calculation, calculation.wind.directions[axis].values["governs"])
    earthquake = headlines.earthquake(calculation, axis)
    if earthquake.basis == "dynamic":  # `governs` compares wind with the static shear
        rho = float(calculation.directions[axis].values["rho"].value)
        governs = "wind" if headline.shear.value > rho * earthquake.shear.value else "seismic"
    return {
        "title": f"Wind {axis.upper()}",
        "value": _text(calculation, headline.shear),
        "note": f"Minimum; {governs} governs"
        if headline.basis == "minimum"
        else f"{governs.title()} governs",
    }


def _verdict(calculation: Calculation, check: Check, axes: str) -> dict[str, Any]:
    """`axes` are the directions in which the check comes out alike."""
    return {
        "id": check.id,
        "axes": [axis for axis in calculation.directions if axis.upper() in axes],
        "title": plain(check.title) + (f" {axes}" if axes in ("X", "Y") else ""),
        "status": check.status,
        "message": plain(check.message),
        "clause": check.clause,
        "hint": plain(check.hint),
        "settled": check.disposition is not None,
        "answer": _answer(calculation, check),
    }


def _answer(calculation: Calculation, check: Check) -> str | None:
    """The name under `dispositions` that settles the check."""
    names = [name for name in calculation.project.dispositions if is_answered_by(check, name)]
    return max(names, key=lambda name: "/" in name) if names and check.disposition else None


def _counts(calculation: Calculation) -> dict[str, int]:
    """As the summary sheet counts: once for what prints alike in both directions."""
    checks = once(
        calculation.checks,
        lambda check: check.direction,
        lambda check: (check.title, check.disposition or content(check, calculation.units)),
    )
    return Counter(
        "open" if check.is_open else "settled" if check.disposition else check.status for check, _ in checks
    )
