"""The storey tables of midas Gen: saved as CSV, or as the JSON of its API."""

import json
import re
from functools import partial

from reportgen.project.imports.analysis.layout import TableLayout
from reportgen.project.tables.grids import Exact, FileSheet, Row
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

_midas = partial(TableLayout, "midas")
_RESULT = {"name": "story", "case": "loadcase"}
LAYOUTS = (
    _midas(
        "Story Mass",
        "levels",
        "storymass",
        {"name": "story", "elevation": "level", "mass.x": "xdir", "mass.y": "ydir"}
        | {"centre.x": "xcoord", "centre.y": "ycoord"},
        "name elevation mass.x mass.y",
    ),
    # Modified Drift and Story Drift Ratio are already amplified, and are never read.
    _midas(
        "Story Drift",
        "drifts",
        "storydrift[xy]?",
        _RESULT
        | {"height": "storyheight", "edge_drift": "maximumdriftofallverticalelementsstorydrift"}
        | {"drift": "driftatthecentreofmassstorydrift"},
        "name case edge_drift",
    ),
    _midas(
        "Story Displacement",
        "edges",
        "storydisplacement[xy]?",
        _RESULT | {"maximum": "maximumdisplacement", "average": "averagedisplacement"},
        "name case maximum average",
    ),
    # Without the springs' reactions it is the shear in the storey's members, as in ETABS's Story Forces.
    _midas(
        "Story Shear (Response Spectrum)",
        "shears",
        "storyshear(force)?(forrs)?",
        {"name": "story", "case": "spectrum"}
        | {f"shear.{axis}": f"shearforcewithoutspring{axis} shearforcewithspring{axis}" for axis in "xy"}
        | {f"sprung_shear.{axis}": f"shearforcewithspring{axis}" for axis in "xy"},
        "name case shear.x shear.y",
    ),
)
PASSED_OVER = (("midas Story Weight", "", "truss beam sum", "it is self-weight only: export Story Mass"),)
_AGAIN = "Save the reply of the midas API again, unchanged."


def refuse_a_model(data: bytes) -> None:
    if re.search(rb"(?im)^\*(VERSION|UNIT|STORY|NODE)[ \t]*(;|\r?$)", data[:200_000].replace(b"\0", b"")):
        remedy = "Export the tables Story Mass and Story Drift from midas Gen, and give those."
        raise Refusal("this is a midas model (.mgt), which holds no masses and no results.", remedy)


def api_tables(text: str) -> list[tuple[FileSheet, str]]:
    """Each table of a reply, with its units of force and length."""
    try:
        reply = json.loads(text, parse_float=Exact, parse_int=Exact)
    except (ValueError, RecursionError):
        raise Refusal("the file is not complete JSON.", _AGAIN) from None
    tables = []
    for title, part in ({"": reply} if "HEAD" in reply else reply).items():
        if isinstance(part, dict) and isinstance(part.get("DATA"), list) and "HEAD" in part:
            written = [part["HEAD"], *part["DATA"]]
            if not all(isinstance(row, list) for row in written):
                raise Refusal("a row of the table is not a list.", _AGAIN)
            rows: list[Row] = [(n, [_text(cell) for cell in row]) for n, row in enumerate(written, 1)]
            units = _text(f"{part.get('FORCE', '')}, {part.get('DIST', '')}")
            tables.append((FileSheet(decoding.clean(title), rows.__iter__), units))
    if not tables:
        remedy = "A USGS reply goes under `site.usgs`. A table of midas Gen has HEAD and DATA."
        raise Refusal("this JSON file holds no table.", remedy)
    return tables


def _text(cell: object) -> str:
    return cell if isinstance(cell, Exact) else decoding.clean(cell) if isinstance(cell, str) else ""
