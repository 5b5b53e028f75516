"""Whether the simplified procedure is permitted."""

from collections.abc import Iterator
from itertools import product

from reportgen.calc.expr import compare
from reportgen.calc.text import percent
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.allowances import Conditions, tabulate
from reportgen.codes.seismic.analysis import Classified, SeismicBuilding
from reportgen.codes.seismic.asce7.ground.site import Ground
from reportgen.codes.seismic.evidence.loads import is_light_frame
from reportgen.codes.seismic.evidence.spans import Span, in_words, lines_under, overhangs
from reportgen.codes.seismic.regularity.findings import DECLARE, all_of, any_of, negated
from reportgen.codes.seismic.regularity.from_lines import OFFSETS, stopped_lines
from reportgen.codes.seismic.response import procedure
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.fields import AXES


def check_conditions(building: SeismicBuilding[Classified], site: Ground) -> None:
    sheet = building.job.sheet("procedure")
    levels = building.levels
    regularity = building.main["x"].regularity
    rows = [structure.system.row for structure in building.structures]
    weakest = [findings.weakest for findings in regularity.computed.values()]
    strong = sheet.constant("simplified.weak").value
    storeys = sheet.constant("simplified.storeys").value
    weak = (
        any(ratio < strong for ratio in filter(None, weakest))
        if all(weakest)
        else regularity.has("weak-storey")
    )
    declared = "" if building.layout else " (declared)"
    stopped = stopped_lines(levels)
    is_offset = any_of([regularity.has(*OFFSETS), None if stopped else False])
    is_excused = _may_be_offset(sheet, building) if is_offset or stopped else False
    exception = ", except of shear walls in low light frame" if is_offset or stopped else ""
    conditions = {
        "Risk category I or II": site.risk in ("I", "II"),
        "A site class other than E or F": site.site_class not in ("E", "F"),
        f"At most {storeys:g} storeys above the ground": levels.storeys_above_grade <= storeys,
        "Bearing walls or a building frame, in both directions": all_of(
            row.id.startswith(("bearing-", "frame-")) if row else None for row in rows
        ),
        **_in_its_own_table(sheet, building, site.SDC),
        f"No offset in or out of plane{exception}": any_of([negated(is_offset), is_excused]),
        f"No storey under {percent(strong)} of the strength above": negated(weak),
        "Lines within 15° of the axes": negated(regularity.has("non-parallel")),
        f"Lines on both sides of the centre of mass{declared}": _straddled(sheet, levels),
        f"Short overhangs past the outer lines{declared}": all_of(_short_overhangs(sheet, levels)),
    }
    if sheet.edition.has("simplified.centre"):
        central = sheet.constant("simplified.centre").value
        conditions[f"The centre of mass within {percent(central)} of the middle"] = _centred(levels, central)
    if sheet.edition.has("simplified.torsion") and not levels.flexible:
        conditions[f"Little torsion under rigid diaphragms{declared}"] = all(
            _stiff_in_torsion(sheet, building)
        )
    holds, which = tabulate(sheet, "the simplified procedure", conditions, "simplified")
    if is_excused is not False:
        _check_supports(sheet)
    message, hint = {
        True: ("The simplified procedure is permitted: every condition is met.", ""),
        False: (
            f"The simplified procedure is not permitted. It needs: {which}.",
            "Remove `analysis.procedure`.",
        ),
        None: (
            f"The simplified procedure is not shown to be permitted. Not known: {which}.",
            DECLARE if regularity.irregular is None else "",
        ),
    }[holds]
    for axis in AXES:
        building.job.sheet("procedure", axis).check(
            "procedure", procedure.TITLE, holds, message, "simplified", hint=hint
        )
    if not levels.flexible and not (building.layout and sheet.edition.has("simplified.torsion")):
        sheet.assume("The limits of the simplified procedure on torsion under rigid diaphragms are met.")


def _in_its_own_table(sheet: Sheet, building: SeismicBuilding[Classified], SDC: str) -> Conditions:
    """It is stricter than the main table for a few systems."""
    table = sheet.edition.tables["simplified.systems"]
    ids = [row.id for structure in building.structures if (row := structure.system.row)]
    uses = [
        sheet.cell("simplified.systems", id, min(SDC, table.columns[-1])) for id in ids if id in table.rows
    ]
    condition = f"A system that its own table permits in category {SDC} ({sheet.cite('simplified.systems')})"
    return {condition: "NP" not in uses}


def _may_be_offset(sheet: Sheet, building: SeismicBuilding[Classified]) -> bool | None:
    """A building that is only declared light may have frames, and the exception is for shear walls."""
    levels = building.levels
    if levels.storeys_above_grade > sheet.constant("simplified.offset.storeys").value:
        return False
    others = [structure for structure in building.structures if not structure.system.has("light")]
    if any(is_light_frame(other.sheet("procedure"), levels, other.system) is False for other in others):
        return False
    return None if others else True


def _check_supports(sheet: Sheet) -> None:
    factor = sheet.constant("simplified.offset.factor").value
    message = (
        f"What carries an offset wall must resist {factor:g} times that wall's overturning. "
        "Show this in the design."
    )
    sheet.check("offset-supports", "Supports of offset walls", None, message, "simplified.offset")


def _centred(levels: Levels, most: float) -> bool:
    """From the centre of each main level's area."""
    for row, axis in product(levels.main, levels.centre):
        offset = levels.centre[axis][row].value - levels.shapes[row].deck.centre[axis].value
        if compare(abs(offset), most * levels.size[axis][row].value) > 0:
            return False
    return True


def _straddled(sheet: Sheet, levels: Levels) -> bool:
    for row, axis in product(levels.main, AXES):
        lines = lines_under(sheet, levels.floors[row], axis)
        if lines and not lines[0].position < levels.centre[ACROSS[axis]][row].value < lines[-1].position:
            return False
    return True


def _short_overhangs(sheet: Sheet, levels: Levels) -> Iterator[bool | None]:
    """A rigid diaphragm may be of cast concrete, which may overhang more; in 7-10 it has no limit."""

    def is_short(span: Span, key: str) -> bool:
        return not span.length or compare(sheet.constant(key).value * span.length, span.depth) <= 0

    for row, axis in product(levels.main, AXES):
        floor = levels.floors[row]
        if not (floor.flexible or sheet.edition.has("simplified.overhang.concrete")):
            continue
        for span in overhangs(floor, lines_under(sheet, floor, axis)):
            if not is_short(span, "simplified.overhang"):
                length, depth = (in_words(sheet, size) for size in (span.length, span.depth))
                text = f"{floor.name} overhangs by {length} {span.where}, where it is {depth} deep."
                sheet.note(text, "simplified")
                yield None if not floor.flexible and is_short(span, "simplified.overhang.concrete") else False


def _stiff_in_torsion(sheet: Sheet, building: SeismicBuilding[Classified]) -> Iterator[bool]:
    levels = building.levels
    for row, axis in product(levels.main, AXES):
        direct = building.main[axis].twist.direct
        if direct and building.layout and (frame := building.layout.frames.get(row)):
            e = abs(direct.balanced.e[row].value)
            b = levels.size[ACROSS[axis]][row].value
            share = sheet.constant("simplified.torsion.offset").value + e / b
            least = sheet.constant("simplified.torsion").value * share * b**2 * frame.lines[axis].K.value
            yield compare(e, sheet.constant("simplified.eccentricity").value * b) <= 0
            yield compare(frame.J.value, least) >= 0
