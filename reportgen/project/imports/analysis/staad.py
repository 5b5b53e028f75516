"""The table that STAAD prints for PRINT STORY DRIFT, in its output file (.anl)."""

import re

from reportgen.project.imports.analysis.layout import Known, TableLayout
from reportgen.project.tables.grids import Exact, Grid, Row, bounded
from reportgen.project.values.refusal import Refusal

LAYOUT = TableLayout(
    "STAAD",
    "Story Drift",
    "displacements",
    "",
    {
        "elevation": "height",
        "case": "load",
        "case_type": "type",
        "displacement.x": "x",
        "displacement.y": "z",
    },
    "",
)
_START = re.compile(
    r"(?im)^ *([0-9]+\. +)?staad +(space|plane|floor|truss)\b|^[ *]*staad\.pro\b|^ *story +height +load +avg"
)
_HEADING = re.compile(r"(?i) *story +height +load +avg\.? *disp *\( *(\w+) *\)")
_HEIGHT_UNIT = re.compile(r"(?i) *\( *(\w+) *\) +x +[zy]\b")
_NUMBER = r"-?[0-9]{0,12}\.[0-9]{1,12}(?:e[-+]?[0-9]{1,3})?"
_BASE = re.compile(rf"(?i) *base *= *({_NUMBER})")
_FIGURES = rf"([0-9]{{1,9}}) +({_NUMBER}) *({_NUMBER}) *{_NUMBER} *{_NUMBER}(?: +L */.*)? *"
_ROW = re.compile(rf"(?i) *(?:[0-9]+ +({_NUMBER}) +)?{_FIGURES}")
_LIKE_A_ROW = re.compile(r" *[0-9]+ +[-0-9.*].*")
_COMMAND = re.compile(r"(?i) *[0-9]+\. +(\S.*)")
_UNITS = {"mete": "m", "met": "m", "feet": "ft", "mms": "mm", "inch": "in"}
_ASK = "Add the command `PRINT STORY DRIFT` after the analysis, and give the output file (.anl)."


def is_one(text: str) -> bool:
    return bool(_START.search(text))


def table(text: str, name: str, file: str) -> Known:
    """Its levels have no names, only heights above BASE. Its Z is the plan's Y."""
    rows: dict[tuple[str, str], Row] = {}
    spectra: set[str] = set()
    load = ""
    height = ""
    unit = ""
    height_unit = ""
    base = 0.0
    top = 1
    inside = False
    is_combination = False
    for line, printed in enumerate(text.replace("\t", " ").split("\n"), 1):
        printed = printed[:200]
        if heading := _HEADING.match(printed):
            if unit not in ("", heading[1]):
                raise Refusal("this drift table is in other units than the last.", "Print only one.", line)
            top = top if unit else line
            unit = heading[1]
            inside = True
        elif command := _COMMAND.match(printed):
            if number := re.match(r"(?i)load(?:ing)? +(comb\w* +(?:srss +|abs +)?)?([0-9]+)", command[1]):
                load = number[2]
                is_combination = bool(number[1])
            elif command[1].lower().startswith("spec"):
                spectra.add(load)
            elif is_combination and re.fullmatch(r"[-+0-9. ]+", command[1]):
                # Its lines pair loads with factors. With a spectrum among them, its figures are peaks too.
                if spectra & {word.lstrip("-") for word in command[1].split()[::2]}:
                    spectra.add(load)
            else:
                is_combination = False
        elif not inside:
            continue
        elif match := _HEIGHT_UNIT.match(printed):
            height_unit = match[1]
        elif match := _BASE.match(printed):
            base = float(match[1])
        elif (match := _ROW.fullmatch(printed)) and (match[1] or height):
            height = f"{float(match[1]) - base:.6f}" if match[1] else height
            kind = "LinRespSpec" if match[2] in spectra else ""
            cells = [Exact(height), match[2], kind, Exact(match[3]), Exact(match[4])]
            if rows.setdefault((height, match[2]), (line, cells))[1] != cells:
                raise Refusal(
                    "this height and load have other figures above.", "Print one drift table.", line
                )
        elif _LIKE_A_ROW.fullmatch(printed) and (" L /" in printed.upper() or "**" in printed):
            raise Refusal("this row of STAAD's drift table cannot be read.", "Run the analysis again.", line)
        elif re.search(r"(?i)[a-z]{4}", printed) and not re.search(
            r"(?i)page|staad|allow|\.(anl|std)", printed
        ):
            inside = not rows  # another table begins
    if not rows:
        raise Refusal("this is a STAAD model, or its output, with no table of storey drifts.", _ASK)
    units = [_UNITS.get(written.lower(), written) for written in (height_unit, "", "", unit, unit)]
    grid = Grid(bounded([(top, ["Height", "Load", "Type", "X", "Z"]), (top, units), *rows.values()]))
    return Known(LAYOUT, f"{name}, table Story Drift", file, lambda: grid)
