"""Whether a saved cell still says what was written, and whether the book's value is ours."""

import math
import re
from contextlib import suppress

from reportgen.project.imports.sign_offs import Row
from reportgen.project.values import numerals
from reportgen.project.values.refusal import Refusal

_AGREES = ("", "-", "=", "ok", "okay", "same", "agree", "agrees", "correct", "confirmed", "checked", "yes")
_TICKS = ("✓", "✔", "√")
#: In English, and where they differ in German, Spanish and French.
_MONTHS = (
    "jan|ene feb|fév mar|mär|mrz apr|abr|avr may|mai jun|juin jul|juil "
    "aug|ago|aoû sep oct|okt nov dec|dez|dic|déc"
)
_SIGNS = str.maketrans({"≥": ">=", "≤": "<=", "−": "-", "–": "-", "—": "-", "’": "'"})
_NUMBER = re.compile(r"(\d+(?:[.,]\d+)*(?:e[-+]?\d+)?|(?<![a-z])[.,]\d+)")


def is_same(ours: Row, saved: Row) -> bool:
    """Of two rows with one subject: whether the clause and the value are as they were."""
    clause, saved_clause = (squeezed(row.clause).removeprefix("section") for row in (ours, saved))
    same_clause = clause == saved_clause or (
        # Only a bare number can have been mangled.
        not saved.clause.casefold().startswith("section") and _is_mangled(clause, saved_clause)
    )
    return same_clause and (_reads_as(ours.value, saved.value) or _is_mangled(ours.value, saved.value))


def book_differs(ours: Row, book: str) -> bool:
    if book.casefold().rstrip(".") in (*_AGREES, *_TICKS) or _reads_as(ours.value, book):
        return False
    without_unit = re.sub(r"(?<=\d) [A-Za-z/]+$", "", ours.value)
    return not _is_number(without_unit, book)


def squeezed(text: str) -> str:
    return "".join(text.casefold().split()).translate(_SIGNS)


def _reads_as(ours: str, cell: str) -> bool:
    """The same words and the same numbers, however those are written."""
    pieces = _NUMBER.split(squeezed(ours))
    others = _NUMBER.split(squeezed(cell))
    return len(pieces) == len(others) and all(
        piece == other or (index % 2 == 1 and _is_number(piece, other))
        for index, (piece, other) in enumerate(zip(pieces, others, strict=True))
    )


def _is_number(ours: str, cell: str) -> bool:
    for mark in (".", ","):
        with suppress(Refusal, ValueError):
            number, rest = numerals.split(cell, "." if mark == "." else ",")
            if rest in ("", "%") and math.isclose(number / (100 if rest else 1), float(ours), rel_tol=1e-9):
                return True
    return False


def _is_mangled(ours: str, cell: str) -> bool:
    """Whether a spreadsheet makes `cell` of `ours`, as it makes the date "01. Mai" of 1.5."""
    if _is_number(ours, cell):
        return True
    if not re.fullmatch(r"\d\d?([./]\d\d?){1,2}", ours):
        return False
    text = cell.casefold()
    for number, names in enumerate(_MONTHS.split(), 1):
        text = re.sub(rf"(?:{names})[^\W\d]*", f"/{number}/", text)
    if not re.fullmatch(r"[\d./\- ]+", text) or not re.search(r"[/-]|\.\d+\.\d{4}$", text):
        return False
    parts = [int(part) % 100 for part in re.findall(r"\d{1,4}", text)]
    wanted = [int(part) for part in re.split("[./]", ours)]
    return all(parts.count(part) >= wanted.count(part) for part in wanted)
