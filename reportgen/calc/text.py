"""Prose with symbols in it: "so ⟨F_t⟩ = 0". Everything outside the angle brackets is plain text."""

import re

SYMBOL = re.compile(r"⟨([\w^,+−/ ]{1,24})⟩")

#: One symbol of a name such as "w_x h_x^k" or "ΣW_m/W": its letter, subscript and superscript.
PIECE = re.compile(r"([^_^ /Σ()]+)(?:_([^^ /()]+))?(?:\^([^ /]+))?")


def plain_name(name: str) -> str:
    """A name as it is typed in a terminal: "Ft" for "F_t"."""
    return name.replace("_", "")


def plain(text: str) -> str:
    """Prose without its marks, for JSON and the terminal."""
    return SYMBOL.sub(lambda match: plain_name(match[1]), text)


def exact(clause: str) -> str:
    """The most exact part of a citation: "Eq. 208-9" of "208.5.2.1, Eq. 208-9"."""
    return clause.rpartition(", ")[2]


def listed(words: list[str], last: str = "and") -> str:
    """Words joined as in a sentence: "a, b and c"."""
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def percent(share: float) -> str:
    """A share of 0 to 1 in a sentence: "25 %"."""
    return f"{round(100 * share, 6):g} %"
