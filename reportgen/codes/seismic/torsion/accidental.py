"""Accidental torsion at each level, and its amplification."""

from dataclasses import replace

from reportgen.calc.expr import Constant, Expr, greatest, least
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, rows_of, sum_below, total
from reportgen.codes.building.drifts import largest_over_mean
from reportgen.codes.seismic.analysis import Classified, Loaded, SeismicBuilding
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.torsion import Torques, either_way
from reportgen.mechanics.plan import ACROSS
from reportgen.units import DISPLACEMENT, MOMENT, RATIO

_TORSION = "Accidental torsion"
_AX = "Amplification of accidental torsion"
_NEEDS = "`lines`, `storeys[].torsion_ratio`, or `storeys[].edge_a` and `edge_b`"


def accidental_torsion(
    building: SeismicBuilding[Classified], axis: str, amplify: bool
) -> tuple[Series | None, Torques | None]:
    """Ax, and the accidental torques. `amplify` says whether the code applies Ax here."""
    sheet = building.job.sheet("torsion", axis)
    levels = building.levels
    forces = building.main[axis].whole_forces
    Ax = None
    if levels.flexible:
        sheet.topic(_TORSION, "not required", "The diaphragms are flexible.")
        return None, None
    if (
        any(floor.storey.diaphragm is None for floor in levels.floors)
        and sheet.project.building.diaphragm is None
    ):
        sheet.assume("The diaphragms are rigid.", "`building.diaphragm` would state otherwise.")
    parts = [_amplification(sheet, structure, amplify) for structure in reversed(building.along(axis))]
    if any(parts):
        by_level = {
            name: item
            for part in filter(None, parts)
            for name, item in zip(part.labels, part.items, strict=True)
        }
        one = sheet.symbol("A_x", Constant(1), RATIO, _AX, "torsion.Ax")
        Ax = Series("A_x", RATIO, levels.names, [by_level.get(name) or one for name in levels.names])
        sheet.record(Ax=Ax)
    elif building.has("torsional") is False or not amplify:
        sheet.note("Amplification for torsional irregularity does not apply, so ⟨A_x⟩ = 1.", "torsion.Ax")
    if not levels.plan:
        message = "The plan's dimensions are not given."
        sheet.check("torsion", _TORSION, None, message, "torsion.accidental", hint="Give `building.plan`.")
        sheet.topic(_TORSION, "not checked", message)
        return Ax, None

    torques = moments(sheet, building, Ax)
    Mta = torques.at_levels
    row = Ax.largest() if Ax and Mta.items[Ax.largest()] else Mta.largest()
    sheet.work(row, Ax, Mta)
    L = levels.size[ACROSS[axis]]
    foot = (
        None
        if forces.podium
        else sheet.symbol("ΣM_tai", total(Mta, MOMENT), MOMENT, "Accidental torsion at the base")
    )
    caption = "Accidental torsion at each level, and on the storey under it"
    if forces.Ft and forces.Ft.value:
        caption += "; the roof's force includes ⟨F_t⟩"
    sheet.table(
        caption, forces.F, L if len(set(L.items)) > 1 else None, Ax, column(Mta, foot), torques.on_storeys
    )
    offset = sheet.share("torsion.offset")
    if any(floor.flexible and item for floor, item in zip(levels.floors, Mta.items, strict=True)):
        sheet.assume(f"A flexible level's force is also shifted by {offset}, for the rigid levels under it.")
    sheet.record(Mta=Mta)
    sheet.topic(_TORSION, "computed", f"{offset} of each level's own plan.")
    return Ax, torques


def moments(sheet: Sheet, building: SeismicBuilding[Loaded], Ax: Series | None) -> Torques:
    """At each level, and on each storey under a rigid level. Nothing is printed."""
    axis = sheet.axis
    floors = building.levels.floors
    forces = building.main[axis].whole_forces
    L = building.levels.size[ACROSS[axis]]
    offset = sheet.constant("torsion.offset")
    whole = [row for row, floor in enumerate(floors) if not floor.flexible and not floor.passing]
    formulas = [
        formula if not floor.flexible or (whole and whole[0] < row) else None
        for row, (floor, formula) in enumerate(
            zip(floors, rows_of((offset * Ax if Ax else offset) * L * forces.F), strict=True)
        )
    ]
    title = "Accidental torsion, either way"
    Mta = sheet.series("M_tax", formulas, MOMENT, title, "torsion.accidental", L.labels)
    flexible = [floor.flexible for floor in floors]
    return either_way(sheet, Mta, flexible, [bool(floor.passing) for floor in floors], forces.podium)


def _amplification(sheet: Sheet, structure: Classified, amplify: bool) -> Series | None:
    applies = amplify and structure.regularity.has("torsional")
    levels = structure.levels
    if applies is False or levels.flexible:
        return None
    ratio = _displacement_ratio(sheet, structure)
    if ratio is None and applies is None:
        if levels.plan:
            hint = f"Give {_NEEDS}, or declare `building.irregularities`."
            sheet.check(
                "torsion", _AX, None, "Torsional irregularity is not ruled out.", "torsion.Ax", hint=hint
            )
        return None
    most = sheet.constant("torsion.Ax.most")
    formulas: list[Expr | None] = [most] * len(levels.names)
    if ratio:
        over = sheet.constant("torsion.Ax.ratio")
        formulas = rows_of(least(greatest((ratio / over) ** 2, 1), most))
    else:
        sheet.assume(
            f"⟨A_x⟩ takes its largest value, {most.value:g}, as the twist is not known.",
            f"{_NEEDS} would compute it.",
        )
    formulas = [
        None if floor.flexible else formula for floor, formula in zip(levels.floors, formulas, strict=True)
    ]
    return sheet.series("A_x", formulas, RATIO, _AX, "torsion.Ax", levels.names)


def _displacement_ratio(sheet: Sheet, structure: Classified) -> Series | None:
    """Each level's largest displacement over the mean of its two edges."""
    levels = structure.levels
    title = "Larger edge displacement over the mean of the two"
    data = levels.data[structure.axis]
    drifts = structure.drifts
    if (a := data.edge_a) and (b := data.edge_b):
        moving = [
            x if x and y and (x.value or y.value) else None for x, y in zip(a.items, b.items, strict=True)
        ]
        return sheet.per_row(
            "r_δ", largest_over_mean(replace(a, items=moving), b), RATIO, title, clause="torsion.Ax"
        )
    edge = drifts.edge
    mean = drifts.average
    # Drifts may be rounded; a stated ratio was worked before that.
    if edge and mean and edge.whole and mean.whole and mean[0].value and data.torsion_ratio is None:
        formula = sum_below(edge, DISPLACEMENT) / sum_below(mean, DISPLACEMENT)
        return sheet.per_row("r_δ", formula, RATIO, title, clause="torsion.Ax")
    ratios = structure.storeys.for_forces
    if ratios is None:
        return None
    # A level's ratio is a mean of those of the storeys under it, so the largest of them bounds it.
    if len({round(value, 9) for value in ratios.values}) > 1:
        sheet.assume("For ⟨A_x⟩, a level takes the largest torsion ratio of the storeys under it.")
    under = [list(filter(None, ratios.items[: row + 1])) or list(ratios) for row in range(len(levels.names))]
    return replace(ratios, items=[max(items, key=lambda item: item.value) for items in under])
