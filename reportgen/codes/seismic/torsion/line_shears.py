"""The design shear of each line in each storey."""

from collections.abc import Mapping
from dataclasses import replace

from reportgen.calc.expr import Expr, Symbol, absolute, greatest
from reportgen.calc.results import Place
from reportgen.calc.series import Series
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.capacity import (
    WindShears,
    check_capacity,
    compare,
    of_earthquake,
    of_wind,
)
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.sharing import ByLine, Direct, Twisted, with_torsion
from reportgen.codes.seismic.analysis import Building, Checked, Classified, LineShears
from reportgen.codes.seismic.torsion.accidental import accidental_torsion
from reportgen.codes.seismic.torsion.twist import edge_movements
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE, LENGTH, MOMENT, RATIO

_SHARES = "Share of each line"
_IN_FULL = 24  # up to this many lines and storeys, every one is set out with its parts


def line_shears(building: Building[Classified], amplify: bool, orthogonal: bool) -> dict[str, LineShears]:
    """`amplify` says whether the code applies Ax here, and `orthogonal` whether directions are combined."""
    layout = building.layout
    twisted: dict[str, tuple[Direct, Twisted]] = {}
    results = {}
    for axis in AXES:
        Ax, Mt = accidental_torsion(building, axis, amplify)
        results[axis] = LineShears(Ax)
        sheet = building.job.sheet("lines", axis)
        direct = building.main[axis].twist.direct
        if layout is None or direct is None:
            sheet.topic(
                _SHARES, "not checked", "No frames or walls are listed.", "Give `lines` and `building.plan`."
            )
            continue
        torques = _torques(sheet, direct, Mt) if Mt else []
        twisted[axis] = direct, with_torsion(sheet, layout, direct, torques)
        results[axis] = LineShears(Ax, _edge_factor(sheet, layout, direct, torques) if torques else None)
    if layout is None:
        return results
    shears = {}
    for axis, (direct, along) in twisted.items():
        sheet = building.job.sheet("lines", axis)
        across = twisted[ACROSS[axis]][1].across if ACROSS[axis] in twisted else along.across
        shears[axis] = _design(sheet, along.V, across, orthogonal)
        _print(sheet, layout, direct, along, across, shears[axis])
        _record(sheet, layout, direct, along, shears[axis])
    tables.plan_figure(building.job.sheet("lines"), layout, shears)
    return {axis: replace(result, V=shears.get(axis)) for axis, result in results.items()}


def _torques(sheet: Sheet, direct: Direct, Mt: Series) -> list[Series]:
    real = direct.shared * direct.e
    title = "Torque on the storey"
    first = sheet.per_row("M_t1", real + Mt, MOMENT, f"{title}, case 1", clause="torsion")
    second = sheet.per_row("M_t2", real - Mt, MOMENT, f"{title}, case 2", clause="torsion")
    rows = [row for row, item in enumerate(first.items) if item]
    sheet.work(
        rows[0],
        direct.shared if direct.shared[rows[0]] is not direct.forces.Vx[rows[0]] else None,
        first,
        second,
    )
    if rows[1:]:
        columns = (series.only(rows) for series in (direct.shared, direct.e, Mt, first, second))
        with sheet.supporting():
            sheet.table("Shear and torque on each storey under a rigid level", *columns)
    return [first, second]


def _edge_factor(sheet: Sheet, layout: Layout, direct: Direct, torques: list[Series]) -> Series:
    axis = sheet.axis
    names = layout.levels.names
    e = [
        sheet.per_row(f"e_{n}", M / direct.shared, LENGTH, "Design eccentricity", clause="torsion")
        for n, M in enumerate(torques, 1)
    ]
    worst: list[Expr | None] = [None] * len(names)
    for row in layout.frames:
        edges = (absolute(edge) for case in e for edge in edge_movements(layout, axis, case[row], row))
        worst[row] = max(edges, key=lambda edge: edge.value)
    return sheet.series("u", worst, RATIO, "Edge drift factor", "drift.edge", names)


def _design(sheet: Sheet, along: ByLine, across: ByLine, orthogonal: bool) -> ByLine:
    def design(V: Symbol, other: Symbol | None) -> Symbol:
        title = "Design shear of the line"
        if other is None:
            return sheet.symbol("V_j", V, FORCE, title, "shares")
        if orthogonal:
            share = sheet.constant("orthogonal.share")
            formula = greatest(V + share * other, share * V + other)
            return sheet.symbol("V_j", formula, FORCE, title, "consequence.orthogonal")
        return sheet.symbol("V_j", greatest(V, other), FORCE, title, "torsion")

    return [
        {line: design(V, across[row].get(line)) for line, V in lines.items()}
        for row, lines in enumerate(along)
    ]


def _print(sheet: Sheet, layout: Layout, direct: Direct, along: Twisted, across: ByLine, V: ByLine) -> None:
    if layout.frames:
        sheet.note(
            "Under a rigid level the lines share by stiffness, and torsion never relieves one.", "shares"
        )
    if len(layout.frames) < len(V):
        text = (
            "Under a flexible level each line takes the width halfway to the next line on each side, "
            "or to the edge"
        )
        sheet.note(f"{text}, and keeps its shear from above.", "shares")
        sheet.assume("A flexible level's weight is spread evenly over its own plan.")
    if any(layout.passing(row, sheet.axis) for row in range(len(V))):
        sheet.note(
            "A line that passes a mezzanine keeps its shear from above, and takes none of its force.",
            "shares",
        )
    parts = (direct.width, direct.share, direct.from_above, direct.V, *along.torsional, along.V, across, V)
    worst = max(tables.places(V, [0]), key=lambda place: V[0][place[1]].value)
    tables.work(sheet, layout, worst, *parts)
    everywhere = tables.places(V)
    caption = "at strength level, without ⟨ρ⟩"
    if len(everywhere) <= _IN_FULL:
        tables.by_place(sheet, f"Shear in each line, {caption}", layout, everywhere, *parts)
    else:
        tables.by_place(
            sheet,
            "Shear in each line of the first storey, by its parts",
            layout,
            tables.places(V, [0]),
            *parts,
        )
        tables.by_storey(sheet, f"Design shear ⟨V_j⟩ of each line, {caption}", layout, V)
    tables.stops(sheet, layout, V)
    how = {0: "By tributary width.", len(V): "By stiffness, with real and accidental torsion."}
    sheet.topic(
        _SHARES, "computed", how.get(len(layout.frames), "By stiffness or tributary width, level by level.")
    )


def _record(sheet: Sheet, layout: Layout, direct: Direct, along: Twisted, V: ByLine) -> None:
    for line in sorted({line for row in V for line in row}):
        rows = [row for row, lines in enumerate(V) if line in lines]
        parts = {"V": V, "V_direct": direct.V} | {
            f"V_t{n}": shears for n, shears in enumerate(along.torsional, 1)
        }
        lowest = {key: values[rows[0]][line] for key, values in parts.items() if line in values[rows[0]]}
        storeys = [
            Place(layout.levels.names[row], {"V": V[row][line], "V_direct": direct.V[row][line]})
            for row in rows
        ]
        sheet.results.lists["lines"].append(
            Place(layout.lines[line].name, dict(lowest), lists={"storeys": storeys})
        )


def allowable_stress(building: Building[Checked], wind: Mapping[str, WindShears]) -> None:
    """Each line's shear at allowable stress level, and its unit shear against its capacity."""
    layout = building.layout
    names = building.levels.names
    for axis in AXES:
        sheet = building.job.sheet("capacity", axis)
        V = building.main[axis].lines.V
        if layout is None or not V:
            continue
        V_asd: ByLine = []
        for name, lines in zip(names, V, strict=True):
            rho = building.at(name, axis).rho
            title = "Shear at allowable stress level"
            V_asd.append(
                {
                    x: sheet.symbol("V_ASD", allowable(sheet, rho, shear), FORCE, title, "asd")
                    for x, shear in lines.items()
                }
            )
        quake = of_earthquake(sheet, layout, V, V_asd)
        wind_demand = of_wind(sheet, layout, wind[axis]) if axis in wind else None
        if wind_demand:
            factors = [building.at(name, axis).rho for name in names]
            compare(building.job.sheet("wind-governs", axis), layout, quake, wind_demand, factors)
        check_capacity(sheet, layout, quake, wind_demand)


def allowable(sheet: Sheet, rho: Expr, V: Expr) -> Expr:
    """An earthquake force at allowable stress level."""
    if sheet.edition.has("asd.divisor"):
        return rho * V / sheet.constant("asd.divisor")
    return sheet.constant("asd.factor") * rho * V
