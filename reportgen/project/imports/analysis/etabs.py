"""The tables of ETABS 9 to 23: as workbooks, through the API, and as one text of many tables."""

import re
from collections.abc import Iterable, Iterator
from functools import partial

from reportgen.project.imports.analysis.layout import TableLayout, plain
from reportgen.project.tables.grids import FileSheet, Row

_STOREY = {"name": "story"}
_CASE = {
    "case": "outputcase loadcasecombo loadcase casecombo load",
    "case_type": "casetype",
    "step_type": "steptype",
    "step": "stepnumber stepnum",
}
_RESULT = _STOREY | _CASE
_UX = {"mass.x": "ux massx", "mass.y": "uy massy"}
_MAX_OVER_AVG = "max(over)?avg"
_etabs = partial(TableLayout, "ETABS")

# Settings of the model. They give the project nothing, and are only compared with it.
SEISMIC_LOADS = _etabs(
    "Auto Seismic",
    "loads",
    "(loadpatterndefinitions)?autoseismic.*",
    {"case": "name loadpattern", "top": "topstory", "bottom": "bottomstory botstory"},
    "case top bottom",
    "weightused coeffused",
)
DIAPHRAGMS = _etabs(
    "Diaphragm Definitions",
    "diaphragms",
    "diaphragm(s|definitions)",
    {"part": "name", "rigidity": "rigiditytype"},
    "part rigidity",
)

# Within a kind, the better source comes first.
LAYOUTS = (
    _etabs(
        "Story Definitions",
        "levels",
        "storydefinitions|storydata",
        {"tower": "tower", "name": "name story", "height": "height", "elevation": "elevation"},
        "name height",
        "masterstory ismaster similarto",
    ),
    _etabs(
        "Tower and Base Story Definitions",
        "base",
        "towerandbasestory(def.*)?",
        {"tower": "tower", "base": "bsname", "elevation": "bselev"},
        "base elevation",
    ),
    _etabs(
        "Mass Summary by Story",
        "masses",
        "masssummarybystory",
        _STOREY | _UX,
        "name mass.x mass.y",
        "uz",
        True,
    ),
    _etabs(
        "Assembled Joint Masses",
        "masses",
        "assembledjointmasses",
        _STOREY | _UX | {"part": "pointelement pointelm label"},
        "name part mass.x mass.y",
        "pointelement pointelm",
    ),
    _etabs(
        "Assembled Point Masses",
        "masses",
        "assembledpointmasses",
        _STOREY | _UX | {"point": "point"},
        "name point mass.x mass.y",
        "rz",
    ),
    _etabs(
        "Centers Of Mass And Rigidity",
        "masses",
        "centres?(of)?mass(and)?rigidity|masssummarybydiaphragm",
        _STOREY
        | {"part": "diaphragm", "mass.x": "massx", "mass.y": "massy"}
        | {"centre.x": "xcm xmasscentre", "centre.y": "ycm ymasscentre"},
        "name mass.x mass.y",
        "cummassx cumulativex xccm xcr xmasscentre",
    ),
    _etabs(
        "Diaphragm Center Of Mass Displacements",
        "displacements",
        "diaphragm(centreofmass|cm)disp.*",
        _RESULT | {"part": "diaphragm", "displacement.x": "ux", "displacement.y": "uy"},
        "name case displacement.x displacement.y",
        "point",
    ),
    _etabs(
        "Story Drifts",
        "drifts",
        "storydrifts",
        _RESULT | {"direction": "direction item", "edge_drift_ratio": "drift"},
        "name case direction edge_drift_ratio",
        "label z",
    ),
    _etabs(
        "Story Drifts",
        "drifts",
        "storydrifts",
        _RESULT | {"direction": "item", "edge_drift_ratio.x": "driftx", "edge_drift_ratio.y": "drifty"},
        "name case direction edge_drift_ratio.x edge_drift_ratio.y",
    ),
    _etabs(
        "Diaphragm Max Over Avg Drifts",
        "drifts",
        f"diaphragm{_MAX_OVER_AVG}drifts?",
        _RESULT
        | {"direction": "item", "edge_drift_ratio": "maxdrift", "average_drift_ratio": "avgdrift"}
        | {"torsion_ratio": "ratio"},
        "name case direction edge_drift_ratio average_drift_ratio",
    ),
    _etabs(
        "Diaphragm Drifts",
        "drifts",
        "diaphragmdrifts",
        _RESULT | {"direction": "item", "edge_drift_ratio": "drift"},
        "name case direction edge_drift_ratio",
        "label",
    ),
    _etabs(
        "Story Max Over Avg Drifts",
        "drifts",
        f"story{_MAX_OVER_AVG}drifts?",
        _RESULT
        | {"direction": "direction", "edge_drift": "maxdrift", "average_drift": "avgdrift"}
        | {"torsion_ratio": "ratio"},
        "name case direction edge_drift average_drift",
    ),
    _etabs(
        "Story Max Over Avg Displacements",
        "edges",
        f"story{_MAX_OVER_AVG}disp.*",
        _RESULT | {"direction": "direction", "maximum": "maximum", "average": "average"},
        "name case direction maximum average",
        "ratio",
    ),
    _etabs(
        "Story Stiffness",
        "stiffness",
        "storystiffness",
        _RESULT
        | {"stiffness.x": "stiffx stiffnessx", "stiffness.y": "stiffy stiffnessy"}
        | {"shear.x": "shearx", "shear.y": "sheary"},
        "name case stiffness.x stiffness.y",
        "shearx",
    ),
    _etabs(
        "Story Forces",
        "shears",
        "story(forces|shears)",
        _RESULT | {"location": "location loc", "axial": "p", "shear.x": "vx", "shear.y": "vy"},
        "name case location shear.x shear.y",
    ),
    _etabs(
        "Base Reactions",
        "reactions",
        "basereactions",
        _CASE | {"shear.x": "fx globalfx", "shear.y": "fy globalfy"},
        "case shear.x shear.y",
        "fz mx my mz x y z globalfz globalmx globalmy globalmz globalx globaly globalz steplabel",
        True,
    ),
    _etabs(
        "Modal Participating Mass Ratios",
        "modes",
        "modalparticipatingmass(rat.*)?",
        {"case": "case outputcase", "mode": "mode stepnum", "period": "period"}
        | {"mass_ratio.x": "ux", "mass_ratio.y": "uy", "mass_sum.x": "sumux", "mass_sum.y": "sumuy"},
        "period mass_ratio.x mass_ratio.y mass_sum.x mass_sum.y",
    ),
    SEISMIC_LOADS,
    DIAPHRAGMS,
)

#: Tables that are never read, though their headings look useful: the title, a pattern of it, the headings
#: that show it with no title, and why.
PASSED_OVER = (
    (
        "Material List by Story",
        "materiallist.*",
        "material weight floorarea",
        "its weight is self-weight only",
    ),
    ("Joint Drifts", "jointdrifts", "label driftx drifty", "it is of single joints"),
    ("Joint Reactions", "(joint|support)(design)?reactions", "story fx fy fz", "it is of single joints"),
    ("Accelerations", ".*(accelerations?|velocit(y|ies)).*", "", "it holds no displacements"),
    ("Mode shapes", "buildingmodes|modal.*|responsespectrum.*", "mode ux uy", "it is of modes"),
    (
        "Member results",
        "(element|beam|column|brace|pier|spandrel|design).*forces.*",
        "p v2 m3",
        "it is of members",
    ),
)
#: Titles whose rows may be a level's displacements, once the engineer has cut them down to one for each.
CUT_DOWN = "(joint|point)displacements|storyresponse"

_OTHER_PROGRAMS = ("SAP2000", "SAFE", "CSiBridge")  # of the same maker, whose tables have no storeys
_TITLE = re.compile(r'table ?: *"?([^"]*)"?.*', re.IGNORECASE | re.DOTALL)
_TEXT_TITLE = re.compile(r'^ *table: +"([^"\n]*)" *$', re.IGNORECASE | re.MULTILINE)
_FIELD = re.compile(r'(?<!\S)(?:"([^"]*)"|([^\s="]+))=(?:"([^"]*)"|(\S*))')
_MANY_TABLES = re.compile(r'^ *table: +"[^"\n]*" *\n\s*(?:"[^"\n]*"|[^\s="]+)=', re.IGNORECASE | re.MULTILINE)


def title_of(cells: list[str]) -> str | None:
    match = _TITLE.fullmatch(next(filter(None, cells), ""))
    return match[1].strip() if match else None


def other_program(rows: Iterable[Row]) -> str:
    """The program that the rows of Program Control name, if it is not ETABS."""
    cells = [cell.casefold() for _, cells in rows for cell in cells]
    return next((name for name in _OTHER_PROGRAMS if any(c.startswith(name.casefold()) for c in cells)), "")


def is_text_of_tables(text: str) -> bool:
    return bool(_MANY_TABLES.search(text))


def text_tables(text: str) -> tuple[list[FileSheet], str]:
    """Each table as a sheet with a title row and a row of headings; and the file's units."""
    marks = list(_TEXT_TITLE.finditer(text))
    sheets = []
    system = ""
    line = 1
    counted = 0
    for mark, end in zip(marks, [*(following.start() for following in marks[1:]), len(text)], strict=True):
        line = line + text.count("\n", counted, mark.start())
        counted = mark.start()
        sheets.append(FileSheet("", partial(_text_rows, text, mark, end, line)))
        if plain(mark[1]) == "programcontrol":
            units = re.search(r'(?i)currunits=(?:"([^"\n]*)"|(\S*))', text[mark.end() : end])
            system = units[1] or units[2] or "" if units else ""
    return sheets, system


def _text_rows(text: str, title: re.Match[str], end: int, line: int) -> Iterator[Row]:
    yield line, [f"TABLE: {title[1]}"]
    records: list[tuple[int, dict[str, str]]] = []
    continued = False
    for number, row in enumerate(text[title.end() : end].split("\n"), line):
        fields = {a or b: (c or d).strip() for a, b, c, d in _FIELD.findall(row[:5000])}
        if continued:
            records[-1][1].update(fields)
        elif fields:
            records.append((number, fields))
        continued = bool(records) and row.rstrip().endswith(" _")
    # Empty fields are left out, so no one row shows every heading.
    headings = list(dict.fromkeys(key for _, fields in records for key in fields))[:100]
    yield line, headings
    for number, fields in records:
        yield number, [fields.get(key, "") for key in headings]
