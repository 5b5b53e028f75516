"""Equations and prose as HTML. Fractions and roots are plain boxes, so the text stays searchable."""

import re
from functools import cache

from markupsafe import Markup, escape

from reportgen.calc.printing.equations import Equation
from reportgen.calc.printing.notation import Notation
from reportgen.calc.text import PIECE, SYMBOL

# A side of an equation with more characters than this may not fit one line, so it may wrap.
_LONG_SIDE = 85
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=(?:k?m|mm|s|ft|in|kN|kip|kPa|psf|plf)\b|%)")
_NARROW = "\N{NARROW NO-BREAK SPACE}"
_FIXED = "\N{NO-BREAK SPACE}"


def _piece(match: re.Match[str]) -> str:
    letter, below, above = match.groups()
    return (
        f"<i>{letter}</i>"
        + (f"<sub>{below}</sub>" if below else "")
        + (f"<sup>{above}</sup>" if above else "")
    )


def unit_label(text: str) -> Markup:
    return Markup(re.sub(r"\^(\w)", r"<sup>\1</sup>", text))


class Html(Notation):
    stacked = True

    def name(self, name: str) -> str:
        return _name(name)

    def quantity(self, digits: str, unit: str) -> str:
        return f"{digits}{_FIXED}{unit_label(unit)}" if unit else digits

    def operator(self, sign: str) -> str:
        return {"": _FIXED, ",": "; ", "/": f"{_NARROW}/{_NARROW}"}.get(sign, f" {sign} ")

    def fraction(self, top: str, bottom: str) -> str:
        return f'<span class="frac"><span class="top">{top}</span><span class="bottom">{bottom}</span></span>'

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"

    def root(self, body: str) -> str:
        sign = _tall("√") if 'class="frac"' in body else "√"
        return f'{sign}<span class="root">{body}</span>'

    def brackets(self, body: str, tall: bool) -> str:
        return _tall("(") + body + _tall(")") if tall else f"({body})"

    def bars(self, body: str) -> str:
        bar = _tall("|") if 'class="frac"' in body else "|"
        return f"{bar}{_NARROW}{body}{_NARROW}{bar}"

    def sum(self, term: str, first: str, last: str) -> str:
        limits = f"<sub>i={first}…{last}</sub>" if first else ""
        return f"Σ{limits}{_FIXED}{term}"


HTML = Html()


@cache
def _name(name: str) -> str:
    return PIECE.sub(_piece, name).replace("> <", f">{_FIXED}<")


def _tall(sign: str) -> str:
    return f'<span class="tall">{sign}</span>'


def prose(text: str) -> Markup:
    """Prose with its symbols set. Everything else is escaped, so a user's words stay words."""
    text = _BEFORE_UNIT.sub(_FIXED, str(escape(text)))
    return Markup(SYMBOL.sub(lambda match: _name(match[1]), text))


def sides(equation: Equation) -> list[tuple[Markup, bool]]:
    """The sides after the name, each with whether it is too long to keep on one line."""
    texts = [equation.formula, equation.substitution, equation.result, equation.converted]
    return [(Markup(text), width(text) > _LONG_SIDE) for text in texts if text]


def width(side: str) -> int:
    """Characters across, counting only the longer line of a fraction."""

    def longer(match: re.Match[str]) -> str:
        return max((re.sub("<[^>]+>", "", line) for line in match.groups()), key=len)

    flat = re.sub(r'<span class="top">(.*?)</span><span class="bottom">(.*?)</span></span>', longer, side)
    return len(re.sub("<[^>]+>", "", flat))
