"""The exceptions to a system's height limit: what each claims, and what the project says against it."""

from collections.abc import Iterator

from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.edition import SystemRow
from reportgen.codes.seismic.analysis import SeismicAnalysis
from reportgen.codes.seismic.asce7.validate import allowance_row
from reportgen.codes.seismic.evidence.loads import heavy_deck, heavy_walls
from reportgen.codes.seismic.evidence.objections import Objection
from reportgen.codes.seismic.evidence.planes import loaded_planes
from reportgen.codes.sheet import Sheet
from reportgen.units import LENGTH, PRESSURE

_LIGHT = "a roof dead load of at most {system.light.roof} and walls of {system.light.wall}"
#: What the engineer vouches for in claiming an allowance. Braces hold the keys of values.
_CLAIMS = {
    "height-increase": (
        "no plane takes over {system.plane.share:%} of the force in its direction, "
        "and any concrete walls are cast in place"
    ),
    "single-storey-warehouse": "the building is a single-storey storage warehouse",
    "single-storey-light-roof": f"the building has one storey, with {_LIGHT}",
    "light-frame": (
        "the building is of light frame, with floor and roof dead loads of at most {system.light.floor} "
        "and walls of {system.light.wall}"
    ),
    "equipment-enclosure": f"the building is a single-storey equipment enclosure, with {_LIGHT}",
}


def allowed(sheet: Sheet, allowance: str, system: SystemRow, SDC: str) -> tuple[str, str]:
    """The height limit under the allowance claimed, and its clause."""
    row = allowance_row(sheet.edition, allowance, system) or ""
    own_clause = f"system.{row.partition(', ')[2]}"
    clause = own_clause if sheet.edition.has(own_clause) else "system"
    claim = sheet.filled(_CLAIMS[allowance])
    sheet.note(f"The engineer claims an exception to the limit, declaring that {claim}.", clause)
    return sheet.cell("allowances", row, SDC), clause


def objections(
    sheet: Sheet, analysis: SeismicAnalysis, layout: Layout | None, allowance: str, system: SystemRow
) -> Iterator[Objection | None]:
    levels = analysis.levels
    if allowance == "height-increase":
        twisted = analysis.regularity.has("extreme-torsional")
        if twisted:
            yield Objection("Extreme torsional irregularity bars the increased limit.", refutes=True)
        elif twisted is None:
            why = "Extreme torsional irregularity would bar that limit, and is not ruled out."
            yield Objection(why, refutes=False)
        if layout:
            yield from loaded_planes(analysis, layout, sheet.constant("system.plane.share").value)
    elif allowance == "light-frame":
        most = sheet.constant("system.light.floor", PRESSURE)
        yield from (heavy_deck(sheet, levels, row, most) for row in range(len(levels.names)))
        yield from heavy_walls(sheet, levels, sheet.constant("system.light.wall", PRESSURE))
    elif levels.whole.storeys > 1:
        yield Objection(f"The allowance is for one storey, not {levels.whole.storeys}.", refutes=True)
    elif allowance != "single-storey-warehouse":
        yield heavy_deck(sheet, levels, levels.roof, sheet.constant("system.light.roof", PRESSURE))
        if "ocbf" not in system.traits:
            above = sheet.constant("system.light.wall.above", LENGTH).value
            yield from heavy_walls(sheet, levels, sheet.constant("system.light.wall", PRESSURE), above)
