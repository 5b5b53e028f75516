"""How much each storey twists on its lines, before any amplification."""

from dataclasses import replace

from reportgen.calc.expr import Expr, Symbol, absolute, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import TORSION_RATIO, largest_over_mean
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.placing import inertia_strips
from reportgen.codes.seismic.analysis import Loaded, SeismicBuilding, StoreyTwist, Twist
from reportgen.codes.seismic.torsion.accidental import moments
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.direct import Load, Pass, direct_shears
from reportgen.mechanics.lines.drifts import softening
from reportgen.mechanics.lines.frames import movement
from reportgen.mechanics.plan import ACROSS
from reportgen.units import LENGTH, RATIO

_TOO_SMALL = 0.0003  # m: the rounding of a smaller drift would swamp a ratio


def twist(building: SeismicBuilding[Loaded], axis: str) -> Twist:
    """Share the storey shears, and find the torsion ratio that the lines give."""
    layout = building.layout
    if layout is None or not layout.under(0, axis):
        return Twist()
    sheet = building.job.sheet("rigidity", axis)
    across = ACROSS[axis]
    forces = building.main[axis].whole_forces
    centres = layout.centre[across]
    of_forces = building.job.sheet("distribution", axis)
    strips = [
        inertia_strips(of_forces, building.levels, row, across, F, centres[row])
        for row, F in enumerate(forces.F)
    ]
    direct = direct_shears(sheet, layout, Load(forces, strips, centres))
    softer = dict(zip(building.levels.names, softening(layout, direct), strict=True))
    if not layout.frames:
        return Twist(direct, softening=softer)
    Mt = moments(sheet, building, None).on_storeys
    balanced = direct.balanced
    e = balanced.e
    e_a = sheet.per_row(
        "e_a", Mt / balanced.shared, LENGTH, "Accidental eccentricity", clause="torsion.accidental"
    )
    cases = [_edges(sheet, layout, arm, case) for case, arm in enumerate((e + e_a, e - e_a), 1)]
    formula = greatest(*(largest_over_mean(near, far) for near, far in cases))
    ratio = sheet.per_row("r_t", formula, RATIO, TORSION_RATIO, clause="irregularities.horizontal")
    share = sheet.per_row("s_a", e_a / (absolute(e) + e_a), RATIO, "Accidental share of the twist")
    _print(sheet, layout, balanced, e_a, cases, ratio)
    return Twist(direct, ratio, share, softer)


def storey_twist(structure: Loaded, of_lines: Twist) -> StoreyTwist:
    """Settle each storey's torsion ratio. The engineer's edges prevail over the lines."""
    levels = structure.levels
    drifts = structure.drifts
    by_lines = of_lines.torsion_ratio and levels.portion_rows(of_lines.torsion_ratio)
    ratio = drifts.ratio.otherwise(by_lines) if drifts.ratio else by_lines
    formulas: list[Expr | None] = [None] * len(levels.names)
    for row, floor in enumerate(levels.floors if drifts.edge and drifts.centre else ()):
        assert drifts.edge and drifts.centre
        is_stated = drifts.ratio and drifts.ratio.items[row]
        if (
            drifts.edge.items[row]
            and drifts.centre[row].value > _TOO_SMALL
            and not (is_stated or floor.flexible)
        ):
            formulas[row] = drifts.edge[row] / drifts.centre[row]
    title = "The edge's drift over the centre's"
    sheet = structure.sheet("irregularities")
    signs = None
    if any(formulas):
        signs = sheet.series("r_c", formulas, RATIO, title, "irregularities.horizontal", levels.names)
    # Rigidities are often rough, but stiffnesses are a model as good as the engineer's.
    rival = by_lines if levels.data[structure.axis].stiffness_of_lines else None
    if rival and drifts.ratio:
        limit = sheet.constant("torsion.ratio")
        rival = (
            rival
            if any(item > limit for item in rival) and not any(item > limit for item in drifts.ratio)
            else None
        )
    sources = [series for series in (ratio, signs, rival) if series and series.values]
    if not sources:
        return StoreyTwist(ratio, by_lines)
    by_row = zip(*(series.items for series in sources), strict=True)
    larger = [max(filter(None, items), key=lambda item: item.value, default=None) for items in by_row]
    return StoreyTwist(ratio, by_lines, signs, replace(sources[0], items=larger))


def _edge_movements(layout: Layout, axis: str, e: Expr, row: int) -> tuple[Expr, Expr]:
    """The drift of a storey's two edges under its shear at the eccentricity `e`, over that with no twist."""
    frame = layout.frames[row]
    near, far = layout.decks[row].extent[ACROSS[axis]]
    return movement(frame.lines[axis], frame.J, e, near), movement(frame.lines[axis], frame.J, e, far)


def _edges(sheet: Sheet, layout: Layout, e: Expr, case: int) -> tuple[Series, Series]:
    axis = sheet.axis
    names = layout.levels.names
    both = [
        _edge_movements(layout, axis, e.at(row), row) if row in layout.frames else (None, None)
        for row in range(len(names))
    ]
    near, far = (
        sheet.series(
            f"u_{edge}{case}",
            [pair[side] for pair in both],
            RATIO,
            f"Edge drift factor, {name} edge",
            "torsion",
            names,
        )
        for side, (edge, name) in enumerate((("a", "near"), ("b", "far")))
    )
    return near, far


def _print(
    sheet: Sheet,
    layout: Layout,
    direct: Pass,
    e_a: Series,
    cases: list[tuple[Series, Series]],
    ratio: Series,
) -> None:
    """Storeys that twist alike are given once."""
    row = ratio.largest()
    edges = [edge for case in cases for edge in case]
    alike = (
        len({round(value, 9) for value in direct.e.values}) == len({round(x, 9) for x in ratio.values}) == 1
    )
    row = min(layout.frames) if alike else row
    worst: Symbol = max((edge[row] for edge in edges), key=lambda factor: factor.value)
    sheet.work(row, direct.at, direct.e, e_a, *(edge for edge in edges if edge[row] is worst), ratio)
    caption = (
        "Edge drift factors without ⟨A_x⟩: each is an edge's drift over that at the centre of rigidity. "
        "Case 1 adds ⟨e_a⟩, and case 2 takes it off"
    )
    rows = [row] if alike else list(layout.frames)
    rows.sort()
    if alike and len(layout.frames) > 1:
        caption += ". Every storey under a rigid level is the same"
    sheet.table(caption, *(series.only(rows) for series in (direct.at, direct.e, e_a, *edges, ratio)))
