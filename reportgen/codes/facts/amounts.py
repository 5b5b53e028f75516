"""The numbers that a fact's value holds, and a book's numbers put in their place."""

import math
import re
from contextlib import suppress

from reportgen.calc.calculation import Fact
from reportgen.codes.edition import measure
from reportgen.codes.facts.wording import in_ascii
from reportgen.project.values import numerals, quantities
from reportgen.project.values.refusal import Refusal
from reportgen.units import factor

_AMOUNT = re.compile(r"(?P<bound>[<>≤≥] )?(?P<number>-?[\d.]+(?:/\d+)?)(?: (?P<unit>[A-Za-z/]+))?")
_DIMENSIONS = (
    quantities.LENGTH,
    quantities.PRESSURE,
    quantities.LINE_LOAD,
    quantities.VELOCITY,
    quantities.TIME,
    quantities.FREQUENCY,
    quantities.SLOPE,
)
_NO_HEIGHT = ("NL", "NP")
#: Pressure coefficients, which may take either sign.
_SIGNED = ("table/wind.roof", "table/wind.envelope", "table/wind.leeward")


def amounts(fact: Fact, value: str | None = None) -> dict[str, float]:
    """The numbers in the fact's value, or in another for it: under "" if alone, else by zone or category."""
    matches = {where: _AMOUNT.fullmatch(text) for where, text in _parts(fact, value or fact.value).items()}
    is_label = fact.id.startswith("combination/") or fact.id.endswith(("/category", "/where", ".columns"))
    return {
        where: measure(match[0].removeprefix(match["bound"] or ""))
        for where, match in matches.items()
        if match and not is_label
    }


def scaled(fact: Fact, ratio: float) -> str:
    """Its value with every number times `ratio`."""
    parts = _parts(fact, fact.value)
    return _joined(parts | {at: _written(parts[at], ratio * x) for at, x in amounts(fact).items()})


def takes_a_number(fact: Fact) -> bool:
    return bool(amounts(fact)) or _is_limits(fact) or fact.value in _NO_HEIGHT


def from_book(fact: Fact, book: str) -> str:
    """The book's value, written as the data write ours. It is our own text if the two are equal."""
    parts = _parts(fact, fact.value)
    stated = _stated_limits(fact, book) if _is_limits(fact) else {"": book}
    is_height = _is_limits(fact) or fact.id.startswith("table/allowances/")
    for where, text in stated.items():
        if is_height and text.upper() in _NO_HEIGHT:
            parts[where] = text.upper()
        elif parts[where] in _NO_HEIGHT:
            unit = "m" if re.search(r"[\d ]m", text) else "ft"
            parts[where] = _written(f"1 {unit}", _amount(fact, f"1 {unit}", text))
        else:
            parts[where] = _written(parts[where], _amount(fact, parts[where], text))
    return _joined(parts)


def _is_limits(fact: Fact) -> bool:
    return fact.id.startswith("system/") and fact.id.endswith("/limits")


def _parts(fact: Fact, value: str) -> dict[str, str]:
    return limits(value) if _is_limits(fact) else {"": value}


def limits(value: str) -> dict[str, str]:
    """A system's height limits, from the value of their fact."""
    return {where: limit for where, _, limit in (part.partition(": ") for part in value.split("; "))}


def _joined(parts: dict[str, str]) -> str:
    return "; ".join(f"{where}: {text}" if where else text for where, text in parts.items())


def _stated_limits(fact: Fact, book: str) -> dict[str, str]:
    places = list(limits(fact.value))
    if ":" not in book and len(heights := amounts(fact)) == 1:
        return dict.fromkeys(heights, book)
    stated = {}
    for part in re.split(r";|,(?=[^,]*:)", book):
        where, _, limit = part.partition(":")
        where = re.sub("(?i)zones?|category", "", where).strip().casefold()
        place = next((place for place in places if place.casefold() == where), None)
        if place is None or place in stated or not limit.strip():
            mend = f'Write each limit that differs as ours are written, such as "{places[-1]}: 30 m".'
            raise Refusal("it does not say which zone or category each limit is for", mend)
        stated[place] = limit.strip()
    return stated


def _written(ours: str, amount: float) -> str:
    """With the bound and the unit of `ours`."""
    match = _AMOUNT.fullmatch(ours)
    assert match
    unit = match["unit"] or ""
    if math.isclose(amount, measure(f"{match['number']} {unit}"), rel_tol=1e-9):
        return ours
    number = f"{amount / factor(unit):.12f}".rstrip("0").rstrip(".")
    return f"{match['bound'] or ''}{number} {unit}".strip()


def _amount(fact: Fact, ours: str, book: str) -> float:
    """In kN, m and s."""
    match = _AMOUNT.fullmatch(ours)
    assert match
    unit = match["unit"] or ""
    usual = measure(f"{match['number']} {unit}")
    book = book.replace("≥", ">=").replace("≤", "<=").removeprefix(in_ascii(match["bound"] or "")).strip()
    if fraction := re.fullmatch(r"(\d{1,4}) ?/ ?([1-9]\d{0,3})", book if not unit else ""):
        readings = [int(fraction[1]) / int(fraction[2])]
    else:
        readings = _readings(fact, book, unit)
    # "1,250" may be decimal or not. The two are a thousand times apart, so ours tells which is meant.
    amount = min(readings, key=lambda x: abs(math.log(abs(x / usual))) if x and usual else abs(x))
    if not math.isfinite(amount) or (usual > 0 and amount < 1e-9 and not fact.id.startswith(_SIGNED)):
        raise Refusal("this number cannot be zero, negative or endless", "Check it against the book.")
    return amount


def _readings(fact: Fact, book: str, unit: str) -> list[float]:
    dimension = next((kind for kind in _DIMENSIONS if unit and quantities.size(unit, kind)), None)
    example = f"Write one number with its unit, such as {unit}." if unit else "Write the number alone."
    if dimension is quantities.LENGTH and (length := quantities.feet_and_inches(book)):
        return [length]
    splits = []
    with suppress(Refusal):
        splits.append(numerals.split(book))
        splits.append(numerals.split(book, ","))
    if not splits:
        raise Refusal("it is not a number", example)
    rest = splits[0][1]
    plain = {"": 1.0, "g": 1.0, "%": 1.0 if "per cent" in fact.about else 0.01}
    size = quantities.size(rest, dimension) if dimension else plain.get(rest)
    if size is None:
        kind = dimension.name if dimension else "a plain number"
        raise Refusal(f"it is not {kind}" if rest else "it has no unit", example)
    return [number * size for number, _ in splits]
