"""The test for torsional irregularity."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.calc.expr import Expr
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import Drifts
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import StoreyTwist
from reportgen.codes.seismic.regularity.tested import Tested, waived, worked
from reportgen.codes.sheet import Sheet

_CLAUSE = "irregularities.horizontal"
_LIMITS = {"torsional": "torsion.ratio", "extreme-torsional": "torsion.extreme"}


def torsional(sheet: Sheet, levels: Levels, drifts: Drifts, twist: StoreyTwist) -> Tested:
    """`levels` are the main storeys, and `drifts` the engineer's for them."""
    if levels.flexible:
        return waived(tuple(_LIMITS), "flexible diaphragms")

    def of_rigid_storeys(series: Series | None) -> Series | None:
        if series is None:
            return None
        by_name = dict(zip(series.labels, series.items, strict=True))
        items = [None if floor.flexible else by_name[floor.name] for floor in levels.floors]
        return replace(series, labels=levels.names, items=items) if any(items) else None

    by_lines = of_rigid_storeys(twist.by_lines)
    ratios = of_rigid_storeys(drifts.ratio.otherwise(by_lines) if drifts.ratio else by_lines)
    suspected = dict(_by_signs(sheet, of_rigid_storeys(twist.signs)))
    if ratios is None:
        return Tested(suspected=suspected)
    row = ratios.largest()
    shown = _types(sheet, ratios[row])
    if drifts.ratio:
        if by_lines:
            suspected |= _beside_the_lines(sheet, levels, by_lines, shown)
        worked(sheet, ratios, row, ">", "torsion.ratio")
        data = levels.data[sheet.axis]
        sources = (data.edge_a, data.edge_b, *drifts.sides) if drifts.sides else (drifts.edge, drifts.average)
        sheet.table("Torsion test, from the movements of the edges", *sources, ratios)
    else:
        finding = sheet.finding(ratios[row] > sheet.constant("torsion.ratio"))
        sheet.note(f"Torsion, from the lines of resistance: {finding}.", _CLAUSE)
    untested = [
        floor.name
        for floor, ratio in zip(levels.floors, ratios.items, strict=True)
        if not (floor.flexible or ratio)
    ]
    if untested:
        text = (
            f"The storey under {untested[0]} has no torsion ratio; "
            "edges are not subtracted across a change of plan."
        )
        sheet.note(f"{text} It rests on the declaration.", _CLAUSE)
    types = {name: name in shown for name in _LIMITS if name in shown or not untested}
    if not shown and sheet.edition.has("irregularities.strength_side"):
        share = sheet.share("irregularities.strength_side.share")
        text = (
            f"More than {share} of a storey's strength on one side of its centre of mass is also torsional."
        )
        sheet.note(f"{text} That rests on the declaration.", "irregularities.strength_side")
        types.pop("torsional", None)
    return Tested(types, suspected=suspected)


def _types(sheet: Sheet, ratio: Expr) -> list[str]:
    return [name for name, key in _LIMITS.items() if sheet.edition.has(key) and ratio > sheet.constant(key)]


def _beside_the_lines(sheet: Sheet, levels: Levels, by_lines: Series, shown: list[str]) -> dict[str, str]:
    """The types that the lines' stiffnesses show and the edges do not. Rigidities only get a warning."""
    sheet.assume(
        "The movements of the edges, and not the lines, serve for the torsion test, ⟨A_x⟩ and drift."
    )
    row = by_lines.largest()
    more = [name for name in _types(sheet, by_lines[row]) if name not in shown]
    why = (
        f"{sheet.axis.upper()}, the lines under {by_lines.labels[row]} give a torsion ratio of "
        f"{sheet.text(by_lines[row])}, which is more irregular than the edges' movements show"
    )
    if levels.data[sheet.axis].stiffness_of_lines:
        return dict.fromkeys(more, f"along {why}")
    if more:
        sheet.warn(("lines",), f"Along {why}.", "Check the lines against the model.")
    return {}


def _by_signs(sheet: Sheet, signs: Series | None) -> Iterator[tuple[str, str]]:
    """The centre of mass need not drift as the mean of the edges does, so this is no test."""
    if signs is None:
        return
    row = signs.largest()
    why = (
        f"along {sheet.axis.upper()}, the edge under {signs.labels[row]} drifts "
        f"{sheet.text(signs[row])} times the centre"
    )
    for name in _types(sheet, signs[row]):
        yield name, why


def twisting_mezzanines(sheet: Sheet, levels: Levels, ratios: Series | None) -> list[str]:
    """A mezzanine is no storey of the test. Whether its own twist counts is for the engineer to say."""
    limit = sheet.constant("torsion.ratio")
    along = f"along {sheet.axis.upper()}"
    return [
        f"the mezzanine {floor.name} twists {along}, with {sheet.finding(ratio > limit)}"
        for floor, ratio in zip(levels.floors, ratios.items if ratios else (), strict=False)
        if floor.storey.mezzanine and not floor.flexible and ratio and ratio > limit
    ]
