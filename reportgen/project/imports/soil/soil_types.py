"""The kind of soil, from a group symbol of the Unified Soil Classification or from words."""

import re

from reportgen.project.values.spelling import fold

_SYMBOL = "[gs][wpmc]|[mco][lh]|ci|mi|pt"
_ROCK = "(bed)?rock|(sand|silt|lime|mud|clay)stone|shale|granite|basalt|andesite|tuff|chalk|schist|gneiss"
_WORDS = {
    "cohesionless": "cohesionless|sand|gravel|cobbles|boulders",
    "cohesive": "cohesive|clay",
    "peat": "peat|muck",
    "rock": _ROCK,
}
_SOILS = rf"\b(sands?|gravels?|clays?|silts?|fill|{_ROCK})\b"
_PEAT = r"\b(peat|muck)\b"
_NOT_THE_SOIL = re.compile(
    r"\b(lens\w*|seams?|bands?|odou?r|smell|stain\w*|thin|inclusions?|fragments?|fib(re|er)s|traces?|below|above"
    r"|over|under|beneath|between|near|of|free|not|without|possibl[ey]|road|street|lane)\b|\?"
)
_SLIGHT = (
    r"\b(no|not|non|without|traces?|little|slightly|rare|occasional|thin|few|low|unlikely)\b[^,;.]{0,30}"
)
_STANDARD_SAMPLER = "ss|spt|sps|splitspoon|splitbarrel|s|c|cpt"
_OTHER_DRIVEN = "mc|cal|mcal|modcal|(modified)?california|dm|ring"
_UNDRIVEN = (
    "st|shelby(tube)?|tube|tw|ud|uds|u[0-9]*|piston|ws|wash|rc|cr|core|nx|nq|hq|au|auger|gb|grab|bulk|ds|b|d"
)


def _plain(text: str) -> str:
    """In lower case and without underscores, with one word for peat."""
    return re.sub(r"\b(peats|turba|tourbe|torf)\b", "peat", text[:2000].lower().replace("_", " "))


def of_symbol(text: str) -> str | None:
    """A dual symbol goes by its first."""
    match = re.fullmatch(rf"(?:uscs[ -]?)?\(?({_SYMBOL})s?(?: ?[-/,–] ?(?:{_SYMBOL}))*\)?", text[:40].lower())
    if not match:
        word = fold(_plain(text))
        return next((kind for kind, words in _WORDS.items() if re.fullmatch(words, word)), None)
    if match[1] == "pt":
        return "peat"
    return "cohesionless" if match[1][0] in "gs" or match[1] == "ml" else "cohesive"


def is_symbol(text: str) -> bool:
    word = fold(_plain(text))
    return bool(of_symbol(text)) and not any(re.fullmatch(words, word) for words in _WORDS.values())


def names_a_soil(text: str) -> bool:
    return bool(of_symbol(text) or re.search(f"{_SOILS}|{_PEAT}", _plain(text)))


def is_peat(description: str) -> bool:
    """Whether peat is the soil, and not a trace in it."""
    main = re.split(r"\b(?:with|trace|some|little|occasional|rare|pockets?|no)\b", _plain(description))[0]
    if re.match(r"peat (and|&) |pt ?[-–:,] *[a-z]{4}", main):
        return True
    capitals = of_capitals(description)
    return capitals == "peat" or (not capitals and bool(re.search(r"\b(peat|muck)\b|\(pt\)", main)))


def is_plainly_peat(text: str) -> bool:
    """Stricter, for a remark, or to overrule another column: no other soil comes first, and no hedge."""
    main = re.split(r"\bwith\b", _plain(text))[0]
    before = re.split(_PEAT, main)[0]
    clause = next((part for part in re.split("[,;.(]", main) if re.search(_PEAT, part)), "")
    is_hedged = re.search(_SOILS, before) or _NOT_THE_SOIL.search(clause)
    return is_peat(text) and not is_hedged


def hints_at_peat(text: str) -> bool:
    """Whether there is more than a trace of peat or of highly organic soil."""
    words = re.sub(rf"{_SLIGHT}|peat[- ]free", "", _plain(text))
    return bool(re.search(r"\b(peaty?|mucky?|gyttja|(highly|very) organic)\b|^organics$", words))


def has_the_symbol_of_peat(text: str) -> bool:
    """Anywhere in it, as in OH/PT. PT-3 names a point."""
    return bool(re.search(r"(?<![\w.])P[Tt](?![\w.]|[ -]?[0-9])", text[:2000]))


def hints_at_a_hazard(text: str) -> bool:
    words = re.sub(rf"{_SLIGHT}|(moisture|frost|water)[- ]sensitive", "", _plain(text))
    return bool(re.search(r"\b(liquef\w+|collapsible|quick clay|sensitive)\b", words))


def is_undriven_sampler(text: str) -> bool:
    return bool(re.fullmatch(f"({_UNDRIVEN})[0-9]*", fold(text)))


def of_capitals(description: str) -> str | None:
    """British logs write the main soil in capitals: Firm brown sandy CLAY."""
    if description.isupper() and len(description.split()) > 1:
        description = re.split(r"[,.;(]|\bWITH\b", description[:500])[0].strip().rpartition(" ")[2]
    kinds = (of_symbol(word) for word in re.findall(r"\b[A-Z]{4,}\b", description[:500]))
    return next(filter(None, kinds), None)


def is_sampler(text: str) -> bool:
    return bool(re.fullmatch(f"({_STANDARD_SAMPLER}|{_OTHER_DRIVEN}|{_UNDRIVEN})[0-9]*", fold(text)))


def is_other_driven_sampler(text: str) -> bool:
    """Its blows are not those of the standard test."""
    return bool(re.fullmatch(f"({_OTHER_DRIVEN})[0-9]*", fold(text)))
