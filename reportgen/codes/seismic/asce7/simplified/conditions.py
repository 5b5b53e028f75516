"""Whether the simplified procedure is permitted."""

from reportgen.calc.expr import compare
from reportgen.calc.text import percent
from reportgen.codes.seismic.allowances import tabulate
from reportgen.codes.seismic.analysis import Building, Classified
from reportgen.codes.seismic.asce7.ground.site import Ground
from reportgen.codes.seismic.regularity.findings import DECLARE, all_of, any_of, negated
from reportgen.codes.seismic.regularity.from_lines import OFFSETS, stopped_lines
from reportgen.codes.seismic.response import procedure
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.fields import AXES


def check_conditions(building: Building[Classified], site: Ground) -> None:
    sheet = building.job.sheet("procedure")
    levels = building.levels
    regularity = building.main["x"].regularity
    rows = [structure.system.row for structure in building.structures]
    weakest = [findings.weakest for findings in regularity.computed.values()]
    strong = sheet.constant("simplified.weak").value
    storeys = sheet.constant("simplified.storeys").value
    central = sheet.constant("simplified.centre").value
    weak = (
        any(ratio < strong for ratio in filter(None, weakest))
        if all(weakest)
        else regularity.has("weak-storey")
    )
    declared = "" if building.layout else " (declared)"
    conditions = {
        "Risk category I or II": site.risk in ("I", "II"),
        "A site class other than E or F": site.site_class not in ("E", "F"),
        f"At most {storeys:g} storeys above the ground": levels.storeys_above_grade <= storeys,
        "Bearing walls or a building frame, in both directions": all_of(
            row.id.startswith(("bearing-", "frame-")) if row else None for row in rows
        ),
        "No offset in or out of plane": negated(
            any_of([regularity.has(*OFFSETS), None if stopped_lines(levels) else False])
        ),
        f"No storey under {percent(strong)} of the strength above": negated(weak),
        "Lines within 15° of the axes": negated(regularity.has("non-parallel")),
        f"Lines on both sides of the centre of mass{declared}": _straddled(building),
        f"The centre of mass within {percent(central)} of the middle, "
        "and short overhangs (declared)": _centred(building, central),
    }
    holds, which = tabulate(sheet, "the simplified procedure", conditions, "simplified")
    message, hint = {
        True: ("The simplified procedure is permitted: every condition is met.", ""),
        False: (
            f"The simplified procedure is not permitted. It needs: {which}.",
            "Remove `analysis.procedure`.",
        ),
        None: (f"The simplified procedure is not shown to be permitted. Not known: {which}.", DECLARE),
    }[holds]
    for axis in AXES:
        building.job.sheet("procedure", axis).check(
            "procedure", procedure.TITLE, holds, message, "simplified", hint=hint
        )
    if not levels.flexible:
        sheet.assume("The limits of the simplified procedure on torsion under rigid diaphragms are met.")


def _offsets(building: Building[Classified], axis: str) -> list[tuple[float, float]]:
    """For each main level: its centre of mass, and that over its plan's length from the plan's middle."""
    offsets = []
    for floor in (building.levels.floors[row] for row in building.levels.main if building.levels.plan):
        middle = sum(floor.extent(axis)) / 2
        shared = building.job.project.building.centre_of_mass[axis]
        stated = floor.storey.centre_of_mass[axis]
        centre = (
            stated
            if stated is not None
            else shared
            if shared is not None and floor.holds(axis, shared)
            else middle
        )
        offsets.append((centre, abs(centre - middle) / floor.size[axis]))
    return offsets


def _centred(building: Building[Classified], most: float) -> bool:
    return all(compare(offset, most) <= 0 for axis in AXES for _, offset in _offsets(building, axis))


def _straddled(building: Building[Classified]) -> bool:
    layout = building.layout
    for axis in AXES if layout else ():
        for row, (centre, _) in zip(building.levels.main, _offsets(building, ACROSS[axis]), strict=True):
            places = [layout.lines[line].position for line in layout.under(row, axis)] if layout else []
            if places and not min(places) < centre < max(places):
                return False
    return True
