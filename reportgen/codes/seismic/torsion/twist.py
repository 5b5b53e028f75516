"""How much each storey twists on its lines, before any amplification."""

from reportgen.calc.expr import Constant, Expr, Symbol, absolute, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import TORSION_RATIO, largest_over_mean
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.sharing import Direct, direct_shears
from reportgen.codes.seismic.analysis import Building, Loaded, Twist
from reportgen.codes.seismic.torsion.accidental import moments
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS, movement
from reportgen.units import LENGTH, RATIO


def twist(building: Building[Loaded], axis: str) -> Twist:
    """Share the storey shears, and find the torsion ratio that the lines give."""
    layout = building.layout
    if layout is None or not layout.under(0, axis):
        return Twist()
    sheet = building.job.sheet("rigidity", axis)
    direct = direct_shears(sheet, layout, building.main[axis].whole_forces, layout.centre.get(ACROSS[axis]))
    if not layout.frames:
        return Twist(direct)
    _, Mt = moments(sheet, building, None)
    e = direct.e
    e_a = sheet.per_row(
        "e_a", Mt / direct.shared, LENGTH, "Accidental eccentricity", clause="torsion.accidental"
    )
    cases = [_edges(sheet, layout, arm, case) for case, arm in enumerate((e + e_a, e - e_a), 1)]
    formula = greatest(*(largest_over_mean(near, far) for near, far in cases))
    ratio = sheet.per_row("r_t", formula, RATIO, TORSION_RATIO, clause="irregularities.horizontal")
    share = sheet.per_row("s_a", e_a / (absolute(e) + e_a), RATIO, "Accidental share of the twist")
    _print(sheet, layout, direct, e_a, cases, ratio)
    return Twist(direct, ratio, share)


def edge_movements(layout: Layout, axis: str, e: Expr, row: int) -> tuple[Expr, Expr]:
    """The drift of a storey's two edges under its shear at the eccentricity `e`, over that with no twist."""
    frame = layout.frames[row]
    levels = layout.levels
    start = levels.origin[ACROSS[axis]].items[row]
    L = levels.size[ACROSS[axis]][row]
    near, far = (start, start + L) if start else (Constant(0, LENGTH), L)
    return movement(frame.lines[axis], frame.J, e, near), movement(frame.lines[axis], frame.J, e, far)


def _edges(sheet: Sheet, layout: Layout, e: Expr, case: int) -> tuple[Series, Series]:
    axis = sheet.axis
    names = layout.levels.names
    both = [
        edge_movements(layout, axis, e.at(row), row) if row in layout.frames else (None, None)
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
    direct: Direct,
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
