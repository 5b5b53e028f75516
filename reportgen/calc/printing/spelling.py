"""American spelling for US sets. The source is written in British spelling, which Philippine sets keep."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from pydantic import BaseModel

from reportgen.calc.calculation import Calculation
from reportgen.project.origin import Attachment

Speller = Callable[[str], str]

_AMERICAN = {
    "storey": "story", "storeys": "stories", "centre": "center", "centres": "centers", "centred": "centered",
    "licence": "license", "metre": "meter", "metres": "meters", "neighbour": "neighbor",
    "neighbours": "neighbors", "neighbouring": "neighboring", "grey": "gray", "per cent": "percent",
    "analysed": "analyzed", "modelled": "modeled", "behaviour": "behavior", "fibre": "fiber",
    "take-off": "takeoff", "take-offs": "takeoffs",
}  # fmt: skip
_CHOICES = ("irregularities", "approximate_period")
_BRITISH = re.compile(rf"\b(?:{'|'.join(_AMERICAN)})\b", re.IGNORECASE)


def american(text: str) -> str:
    """For the program's own words. Where a user's may be among them, use `speller`."""

    def respelled(match: re.Match[str]) -> str:
        word = _AMERICAN[match[0].lower()]
        return word.capitalize() if match[0][0].isupper() else word

    return _BRITISH.sub(respelled, text)


def speller(calculation: Calculation, *forms: Speller) -> Speller:
    """Spells a text for this set, and leaves whatever the user wrote as it is, also in these `forms`."""
    if calculation.country != "US":
        return lambda text: text
    project = calculation.project
    written = {*_texts(project), *project.origin.tables.values(), *project.origin.files}
    users_words = {str(form(text)) for text in written if _BRITISH.search(text) for form in (str, *forms)}
    if not users_words:
        return american
    kept = re.compile(f"({'|'.join(map(re.escape, sorted(users_words, key=len, reverse=True)))})")
    return lambda text: "".join(
        part if odd % 2 else american(part) for odd, part in enumerate(kept.split(text))
    )


def _texts(value: object) -> Iterator[str]:
    """Every free text of a project: not its choices, which are the program's words."""
    parts: Iterable[object] = ()
    if isinstance(value, str):
        yield value
    elif isinstance(value, Attachment):
        yield value.name
    elif isinstance(value, BaseModel):
        parts = (member for name, member in vars(value).items() if name not in _CHOICES)
    elif isinstance(value, Mapping):
        parts = value.values()
    elif isinstance(value, tuple | list):
        parts = value
    for part in parts:
        yield from _texts(part)
