"""What the names of levels say: which is higher, and what comes next."""

import re
from itertools import pairwise

from reportgen.project.values.spelling import fold

_ROOF = re.compile(r"roof|penthouse|parapet|attic|^(rf|rd|r|ph|top|deck)[0-9]?$|^top(floor|level|storey)")
_GROUND = re.compile(r"(ground|grd|gnd|g)(f|l|fl|flr|floor|level)?")
_BASEMENT = re.compile(r"(?:basement|b)([0-9]{0,3})f?")
_BURIED = re.compile(r"basement|cellar|bsmt|^lowerground|^lgf?[0-9]?$|^ground")
_MAIN_ROOF = re.compile(r"(main)?(roof|rf)(deck|slab|level|floor|beams?)?|rd")
_BULKHEAD = re.compile(
    r"bulkhead|penthouse|stair|tank|machine|overrun|elevator|lift|^(ph|emr|lmr)[0-9]?(roof|rf)?$"
)
_TIE_BEAMS = re.compile(r"(tie|grade|ground|plinth|strap)beam|^plinth|^f?tb[0-9]?(level|lvl)?$")
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")
_LAST_NUMBER = re.compile(r"(?<![0-9])([0-9]{1,6})(st|nd|rd|th)?(?=[^0-9]*$)", re.IGNORECASE)
_TOP = 10**7


def trend(names: list[str]) -> int:
    """Positive if the names mostly rise, negative if they mostly fall."""
    ranks = [rank for name in names if (rank := _rank(name)) is not None]
    if len(ranks) == 1 and len(names) > 1 and _rank(names[0]) == _TOP:
        return -1
    return sum((above > below) - (above < below) for below, above in pairwise(ranks))


def is_ground(name: str) -> bool:
    return bool(_GROUND.fullmatch(fold(name))) or fold(name) in ("base", "foundation", "footing", "grade")


def is_at_or_under_ground(name: str) -> bool:
    rank = _rank(name)
    return (rank is not None and rank < 0) or is_ground(name) or bool(_BURIED.search(fold(name[:100])))


def is_roof(name: str) -> bool:
    return bool(_MAIN_ROOF.fullmatch(fold(name[:100])))


def is_bulkhead(name: str) -> bool:
    return bool(_BULKHEAD.search(fold(name[:100])))


def is_tie_beams(name: str) -> bool:
    return bool(_TIE_BEAMS.search(fold(name[:100])))


def is_mezzanine(name: str) -> bool:
    return fold(name[:100]).startswith("mezz")


def is_range(name: str) -> bool:
    return bool(re.search(r"[0-9][a-z/]{0,2} ?(-|–|to) ?[a-z]{0,6} ?[0-9]", name[:100].lower()))


def counted(name: str, steps: int) -> str:
    """The name `steps` levels higher: 3F, 4F; L09, L10; 2nd, 3rd; Typical 1, Typical 2."""
    match = _LAST_NUMBER.search(name)
    if not match:
        return f"{name} {steps + 1}"
    number = int(match[1]) + steps
    ending = ""
    if match[2]:
        ending = "th" if number % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
        ending = ending.upper() if match[2].isupper() else ending
    return f"{name[: match.start()]}{number:0{len(match[1])}}{ending}{name[match.end() :]}"


def _rank(name: str) -> int | None:
    plain = fold(name[:100])
    if _ROOF.search(plain):
        return _TOP
    if is_ground(plain):
        return 0
    if basement := _BASEMENT.fullmatch(plain):
        return -int(basement[1] or 1)
    if number := _LAST_NUMBER.search(name[:100]):
        return -int(number[1]) if re.search(r"(^|\s)-$", name[: number.start()]) else int(number[1])
    return next((rank for rank, word in enumerate(_ORDINALS, 1) if plain.startswith(word)), None)


def identity(name: str) -> str:
    """The same for two spellings of one level. Signs count: Level -1 is not Level 1."""
    return "".join(name.casefold().split()).replace("story", "storey")
