"""Which fact a saved row is about: by its id, or by its sentence where it has none."""

import csv
import re
from functools import cache
from importlib import resources

from reportgen.codes.facts.matching import squeezed
from reportgen.codes.facts.wording import row_of
from reportgen.codes.registry import EDITIONS
from reportgen.project.imports.sign_offs import Row

#: The first tables of facts had no ids. This file takes each of their sentences to one, and never changes.
_SENTENCES = "released-sentences.csv"


def subject(row: Row) -> tuple[str, str]:
    """The edition and the fact's id; for a row that matches no fact, its own words."""
    code = _edition(row.code)
    return code or row.code, _id(code, row) or squeezed(row.about)


def is_unknown(row: Row, code: str) -> bool:
    """Whether the row names no edition that we have, or no fact of the edition `code`."""
    if not (row.about or row.id or row.book):
        return False  # a heading or a remark of the firm's own
    named = _edition(row.code)
    return not named or (named == code and not _id(code, row))


def _id(code: str, row: Row) -> str:
    if not code:
        return ""
    ids, sentences = _today(code)
    if row.id in ids:
        return row.id
    sentence = squeezed(row.about)
    known = _released(code).get(sentence) or sentences.get(sentence, "")
    return known if known in ids else ""


@cache
def _edition(cell: str) -> str:
    def letters(name: str) -> str:
        return re.sub(r"\W", "", name.casefold())

    return next((name for name in EDITIONS if letters(name) == letters(cell)), "")


@cache
def _today(code: str) -> tuple[set[str], dict[str, str]]:
    """The edition's ids, and the id of each sentence as it is worded now."""
    rows = [row_of(code, fact) for fact in EDITIONS[code].every_fact()]
    return {row.id for row in rows}, {squeezed(row.about): row.id for row in rows}


@cache
def _released(code: str) -> dict[str, str]:
    text = resources.files(__package__).joinpath(_SENTENCES).read_text(encoding="utf-8")
    rows = csv.DictReader(text.splitlines())
    return {squeezed(row["sentence"]): row["id"] for row in rows if code in row["editions"].split(";")}
