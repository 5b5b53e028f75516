"""A fact as a row that is checked with the book open, and that a spreadsheet leaves as it is."""

import math
import re
import unicodedata

from reportgen.calc.calculation import Fact
from reportgen.calc.text import plain
from reportgen.project.imports.sign_offs import Row

_SIGNS = {"≤": "<=", "≥": ">=", "−": "-", "–": "-", "±": "+/-", "×": "x", "√": "sqrt", "Σ": "sum "}
_SIGNS |= {"²": "^2", "³": "^3", "°": " deg", "·": " ", "’": "'"}
_HYPHENS = re.compile(r"(?<=extreme)-|-(?=storey|discontinuity|offset|corner)")
_IDS = {"panels": "any light-frame shear wall with panels", "wood": "wood light-frame shear walls"}


def row_of(code: str, fact: Fact) -> Row:
    # A spreadsheet would drop the last zero of a bare clause number, or make a date of it.
    clause = f"Section {fact.clause}" if fact.clause[:1].isdigit() else fact.clause
    about = in_ascii(plain(fact.about))
    return Row(code, in_ascii(clause), about, in_ascii(fact.value), fact.support, id=in_ascii(fact.id))


def in_words(ids: str) -> str:
    """A list of the data files, such as "soft-storey mass", as it is read out."""
    return ", ".join(_IDS.get(id) or _HYPHENS.sub(" ", id) for id in ids.split())


def in_ascii(text: str) -> str:
    """Excel's plain CSV has no ρ or ≤, and saves a question mark for each."""

    def spelled(letter: str) -> str:
        name = unicodedata.name(letter, "").split()
        greek = name[:1] == ["GREEK"] and (name[-1].lower() if letter.islower() else name[-1].title())
        return _SIGNS.get(letter) or greek or letter

    return " ".join(re.sub(r"[^\x00-\x7f]", lambda match: spelled(match[0]), text).split())


def book_order(clause: str) -> tuple[tuple[float, ...], str]:
    """By the first number cited. A table, figure or equation cited alone follows its section."""
    cited = re.search(r"(\d+(?:\.\d+)*)(?:-(\d*)([A-Z]?))?", clause)
    if cited is None:
        return (math.inf,), clause
    section = [float(number) for number in cited[1].split(".")]
    if clause.startswith("Formula"):
        section[0] += 1600  # UBC's Formula 30-14 is in Section 1630
    elif cited[3] and not cited[2]:
        section[0] = section[0] * 100 + 99  # and its Table 16-N at the end of Chapter 16
    if cited[2] or cited[3]:
        section += [math.inf, float(cited[2] or 0), ord(cited[3] or " ")]
    return tuple(section), clause
