"""What a boring log holds beyond the layers that were made of it."""

import re
from bisect import bisect_right
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate
from math import inf, isclose

from reportgen.project import limits
from reportgen.project.imports.soil import soil_names
from reportgen.project.level_names import identity
from reportgen.project.tables import headings, table_file
from reportgen.project.tables.cell_text import number
from reportgen.project.tables.table_file import Candidate, FileTable
from reportgen.project.tree.nodes import Fault, Findings, Node, named
from reportgen.project.values.quantities import LENGTH, PERCENTAGE, PRESSURE, VELOCITY

_MUCH_PEAT = 3.0  # m. No code asks for a study of less.
_ROUNDING = 0.02  # m
_WIDE_GAP = 1.0  # m
_READINGS = {"Vs": VELOCITY, "Su": PRESSURE, "PI": PERCENTAGE, "water_content": PERCENTAGE}
_MEASURES = {"N", "blows", "blows2", "Vs", "Su", "PI", "water_content", "hazard"}
_BORING = re.compile(
    r"(?i)(bor(ing|e ?hole)|bh|b)\b\W*(no|id|number)?\W*[a-z]{0,3}-?[0-9]+\w?\W*|bh[0-9]+\W*"
)


def _is_peat(row: Node) -> bool:
    return bool(row.known("type") == "peat")


def name_doubtful_peat(layers: list[Node], findings: Findings) -> None:
    """Only where there would be enough of it to call for a study."""
    doubts = [cell for layer in layers if not _is_peat(layer) and (cell := layer.find(soil_names.DOUBT))]
    peaty = [layer for layer in layers if _is_peat(layer) or layer.find(soil_names.DOUBT)]
    # The last layer may be taken to continue.
    thickness = sum(
        inf if layer is layers[-1] else number(layer, "thickness", LENGTH) or 0 for layer in peaty
    )
    if doubts and thickness > _MUCH_PEAT:
        rows = named("row", [doubt.value for doubt in doubts])
        cause = f"the soil of {rows} may be peat or highly organic, but is not counted as peat."
        findings.flag(doubts[0], cause, "Give each such row a USCS symbol: PT if it is peat.")


def name_deep_soils(rows: list[Node], layers: list[Node], findings: Findings) -> None:
    """`rows` are the samples and strata. The layers end a little under the last test."""
    end = sum(number(layer, "thickness", LENGTH) or 0 for layer in layers)
    deep = [
        row
        for row in rows
        if (_is_peat(row) or row.find("hazard"))
        and max((number(row, "top", LENGTH) or 0) + 2 * _ROUNDING, number(row, "bottom", LENGTH) or 0)
        > end + _ROUNDING
    ]
    for row in deep[:1]:
        why = "peat or a hazard is named there, deeper than the tests reach"
        remedy = "Give a test within it, so that it counts."
        findings.pass_over(row, "row", [row.line or 0 for row in deep], why, remedy)


def name_gaps(strata: list[Node], layers: list[Node], findings: Findings) -> None:
    """A stratum is carried down to the next, and the last to the end of the tests."""
    end = sum(number(layer, "thickness", LENGTH) or 0 for layer in layers)
    tops = [number(stratum, "top", LENGTH) or 0 for stratum in strata]
    for stratum, top in zip(strata, tops, strict=True):
        bottom = number(stratum, "bottom", LENGTH)
        reach = min([end, *(lower for lower in tops if lower > top)])
        if bottom and reach - bottom > _WIDE_GAP:
            cause = f"this stratum ends at {bottom:.4g} m, but is carried down to {reach:.4g} m."
            findings.flag(stratum, cause, "Add a row for the soil between those depths.")


def name_unused_readings(samples: list[Node], layers: list[Node], findings: Findings) -> None:
    """A sample's reading gives way to an earlier one at its depth, and to that of its stratum."""
    bottoms = list(accumulate(number(layer, "thickness", LENGTH) or 0 for layer in layers))
    lines = []
    for sample in samples:
        place = bisect_right(bottoms, (number(sample, "top", LENGTH) or 0) + _ROUNDING)
        for layer in layers[place : place + 1]:
            if any(
                number(sample, key, dimension) not in (None, number(layer, key, dimension))
                for key, dimension in _READINGS.items()
            ):
                lines.append(sample.line or 0)
    at = replace(samples[0], line=min(lines, default=None))
    why = "another row gives another value at that depth"
    findings.pass_over(at, "value on row", lines, why, "Keep one value for each depth.")


def name_stray_tops(layers: list[Node], findings: Findings) -> None:
    """Layers that have a thickness are stacked from the surface, whatever their tops say."""
    depth = 0.0
    for layer in layers:
        top = number(layer, "top", LENGTH)
        if top is not None and not isclose(top, depth, rel_tol=0.02, abs_tol=5 * _ROUNDING):
            why = f"it is {top:.4g} m, but the thicknesses above add up to {depth:.4g} m"
            remedy = "List the layers from the surface down, with no gaps."
            findings.pass_over(layer, "top on row", [layer.line or 0], why, remedy)
            return
        depth += number(layer, "thickness", LENGTH) or 0


def name_other_borings(boring: str, table: FileTable, findings: Findings) -> None:
    """Borings are never joined, but peat in one may be under the building."""
    others = [row for row in table.records if identity(row.known("boring") or boring) != identity(boring)]
    soil_names.classify(table, others, Findings(""))
    peat: dict[str, float] = {}
    for row in others:
        if _is_peat(row) or row.find("hazard"):
            top = number(row, "top", LENGTH)
            bottom = number(row, "bottom", LENGTH)
            by_depths = inf if top is None or bottom is None or row.find("hazard") else bottom - top
            peat[row.known("boring")] = peat.get(row.known("boring"), 0) + by_depths
    names = [name for name, thickness in peat.items() if thickness > _MUCH_PEAT]
    remedy = "Try each boring, and design for the softest."
    findings.pass_over(table.header, "boring", names, "peat or a hazard is named there", remedy)


def name_notes(table: FileTable, has_peat: bool, findings: Findings) -> None:
    """The rows with no depth may speak of peat, or start another boring."""
    lines = [line for line, cells in table.notes if not has_peat and soil_names.has_peat(cells)]
    remedy = "If the boring has peat, give it a row with its depth."
    findings.pass_over(table.at(min(lines, default=None)), "row", lines, "peat is named there", remedy)
    first = table.records[0].line or 0
    last = table.records[-1].line or 0
    lines = [
        n for n, cells in table.notes if first < n < last and _BORING.fullmatch(" ".join(cells).strip()[:60])
    ]
    why = "another boring seems to start there, and borings must not be joined"
    remedy = "Name each row's boring in a column headed Boring."
    findings.pass_over(table.at(min(lines, default=None)), "row", lines, why, remedy)


def name_sheets(sheets: list[Candidate], source: Node, has_peat: bool, findings: Findings) -> None:
    """Those that the engineer left out with `sheet` are not looked at."""
    for sheet in sheets if not source.find("sheet") else []:
        if sheet.name in findings.tables_read:
            continue
        noun = "hidden sheet" if sheet.sheet.hidden else "sheet" if sheet.sheet.name else "file"
        at = Node(None, sheet.file, None, source.label)
        names = [sheet.sheet.name or sheet.attachment]
        with suppress(Fault):
            if any(table.header.keys & _MEASURES for table in table_file.headed([sheet], headings.LAYERS)):
                remedy = "Put what counts beside the samples, or say which sheets count with `sheet`."
                findings.pass_over(at, noun, names, "it has tests of the soil", remedy)
            elif not has_peat and any(_is_a_layer_of_peat(row) for _, row in sheet.grid(limits.ITEMS).rows):
                remedy = "To have it read as the strata, head its depths From and To."
                findings.pass_over(at, noun, names, "peat is named there", remedy)


def _is_a_layer_of_peat(cells: list[str]) -> bool:
    """A legend has no depths."""
    return soil_names.has_peat(cells) and any(re.search("[0-9]", cell) for cell in cells)
