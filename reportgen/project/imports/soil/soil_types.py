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
_STANDARD_SAMPLER = "ss|spt|sps|splitspoon|splitbarrel|s|c|cpt"
_OTHER_DRIVEN = "mc|cal|mcal|modcal|(modified)?california|dm|ring"
_UNDRIVEN = (
    "st|shelby(tube)?|tube|tw|ud|uds|u[0-9]*|piston|ws|wash|rc|cr|core|nx|nq|hq|au|auger|gb|grab|bulk|ds|b|d"
)


def of_symbol(text: str) -> str | None:
    """A dual symbol goes by its first."""
    match = re.fullmatch(rf"(?:uscs[ -]?)?\(?({_SYMBOL})s?(?: ?[-/,–] ?(?:{_SYMBOL}))*\)?", text[:40].lower())
    if not match:
        return next((kind for kind, words in _WORDS.items() if re.fullmatch(words, fold(text))), None)
    if match[1] == "pt":
        return "peat"
    return "cohesionless" if match[1][0] in "gs" or match[1] == "ml" else "cohesive"


def is_peat(description: str) -> bool:
    """Whether peat is the soil, and not a trace in it."""
    main = re.split(r"\b(?:with|trace|some|little|occasional|rare|pockets?|no)\b", description[:500].lower())[
        0
    ]
    capitals = of_capitals(description)
    return capitals == "peat" or (not capitals and bool(re.search(r"\b(peat|muck)\b|\(pt\)", main)))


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
