"""Numbers as people type them."""

import re
from typing import Literal

from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import narrow, quote

Mark = Literal[".", ","]

_SIGNS = str.maketrans(
    dict.fromkeys("−–‐‑", "-") | dict.fromkeys("’‘′", "'") | dict.fromkeys("”“″", '"') | {"⁄": "/"}
)
_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_NUMBER = re.compile(
    r"([-+]?) ?([.,]?[0-9](?:[0-9.,]|[ '](?=[0-9]{3}(?![0-9])))*)([eE][-+]?[0-9]{1,3})? ?(.*)"
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([,. '])[0-9]{3}(?:\1[0-9]{3})*|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def tidy(text: str) -> str:
    """One spelling of signs, spaces and foot marks."""
    for glyph, fraction in _FRACTIONS.items():
        text = text.replace(glyph, f" {fraction}")
    return " ".join(narrow(text).translate(_SIGNS).replace("''", '"').split())


def split(text: str, decimal: Mark | None = None) -> tuple[float, str]:
    """The number that starts `text`, and the rest. `decimal` settles 4,200 and 4.200."""
    match = _NUMBER.fullmatch(tidy(text)) if len(text) < 100 else None
    if not match:
        raise Refusal(f"{quote(text)} is not a number.", "Write the value in digits.")
    sign, digits, exponent, rest = match.groups("")
    mark = _decimal_mark(digits, decimal)
    whole, _, part = digits.partition(mark)
    if (whole and not whole.isdigit() and not _GROUPED.fullmatch(whole)) or (part and not part.isdigit()):
        remedy = "Write it with a decimal point and no thousands separators."
        raise Refusal(f"the separators in {quote(text)} can be read in more than one way.", remedy)
    return float(f"{sign}{re.sub('[^0-9]', '', whole) or 0}.{part}{exponent}") + 0.0, rest


def is_ambiguous(text: str) -> bool:
    """Whether its one comma or point could as well be decimal as group thousands."""
    match = _NUMBER.fullmatch(tidy(text))
    return bool(match and not match[3] and _EITHER.fullmatch(match[2]))


def shown_mark(text: str) -> Mark | None:
    """The decimal mark that this number shows its writer to use."""
    match = _NUMBER.fullmatch(tidy(text))
    if not match or is_ambiguous(text) or not re.search("[.,]", match[2]):
        return None
    if match[3]:  # before an exponent, nobody groups thousands
        return "," if "," in match[2] else "."
    return _decimal_mark(match[2], ",")


def _decimal_mark(digits: str, decimal: Mark | None) -> Mark:
    if _EITHER.fullmatch(digits):
        return decimal or "."
    if "," in digits and "." in digits:
        return "," if digits.rindex(",") > digits.rindex(".") else "."
    if digits.count(",") == 1:
        # 0,125 cannot be thousands. 1234,567 is badly grouped or decimal, and fails as badly grouped.
        return "." if decimal != "," and re.fullmatch(r"[1-9][0-9]{3,},[0-9]{3}", digits) else ","
    return "," if digits.count(".") > 1 else "."
