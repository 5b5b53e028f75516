"""Load cases: their names as programs write them, and whether their rows occur together."""

import re
from typing import Literal

from reportgen.project.level_names import identity
from reportgen.project.tree.nodes import Node
from reportgen.project.values.spelling import fold

#: A spectrum's and an envelope's values are peaks, which do not occur together. "" is not known.
Kind = Literal["static", "spectrum", "envelope", "modal", ""]

# ETABS to 17 puts the step after the name, and midas the kind.
_ENDING = re.compile(r"(.+?)(?: +(max|min|[0-9]+)| ?\((rs|st|es|cb[a-z: ]*)\))", re.IGNORECASE)
_ECCENTRICITY = re.compile(r"(?<=[xy])\(?([-+]?([pnm]|pos|neg|plus|minus)?(e|ecc)?[-+]?([0-9.]{1,4}%?)?)\)?$")


def split(written: str, has_steps: bool) -> tuple[str, str]:
    """The case and its ending: `RSX Max`, `Modal 1`, `RX(RS)`. A table with a column of steps has none."""
    match = None if has_steps else _ENDING.fullmatch(written[:200])
    return (match[1], (match[2] or match[3]).lower()) if match else (written, "")


def is_named(written: str, wanted: str, has_steps: bool) -> bool:
    return identity(wanted) in (identity(written), identity(split(written, has_steps)[0]))


def direction(record: Node) -> str:
    """The axis of a row: of X, UX, X-Dir, Max Drift X or Diaph D1 X."""
    match = re.search(r"(?:^u?|\s)([xy])(?:[- ]?dir)?$", (record.known("direction") or "")[-20:].lower())
    return match[1] if match else ""


def without_eccentricity(name: str) -> str:
    """What the cases of one load share: EQX, of EQXP, EQX-e and EQX 2."""
    return _ECCENTRICITY.sub("", name[:200].casefold().replace(" ", "").replace("_", ""))


def kind(name: str, case_types: set[str], steps: set[str]) -> Kind:
    """`steps` are the step types and endings of all of the case's rows."""
    types = "".join(map(fold, case_types))
    steps = set(map(fold, steps))
    is_history = "hist" in types
    if "mode" in steps or (re.search("mod(al|eigen|ritz)|buckl", types) and not is_history):
        return "modal"
    if not types and re.fullmatch("(modal|modes?)(eigen|ritz)?[0-9]*", fold(name)):
        return "modal"
    if "spec" in types or "rs" in steps:
        return "spectrum"
    if any(re.fullmatch("(cb)?:?(max|min|all)", step) for step in steps):
        return "spectrum" if "min" not in steps and "max" in steps and not types else "envelope"
    return "static" if "static" in types or "st" in steps else ""
