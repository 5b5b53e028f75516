"""The design shear of each line in each storey."""

from dataclasses import replace

from reportgen.calc.expr import Symbol, greatest
from reportgen.calc.results import Place
from reportgen.calc.series import Series
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.seismic.analysis import Classified, LineShears, SeismicBuilding
from reportgen.codes.seismic.torsion.accidental import accidental_torsion
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.drifts import sway
from reportgen.mechanics.lines.model import ByLine
from reportgen.mechanics.lines.torsion import Twisted, with_torsion
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE

_SHARES = "Share of each line"
_IN_FULL = 24  # up to this many lines and storeys, every one is set out with its parts


def line_shears(
    building: SeismicBuilding[Classified], amplify: bool, orthogonal: bool
) -> dict[str, LineShears]:
    """`amplify` says whether the code applies Ax here, and `orthogonal` whether directions are combined."""
    layout = building.layout
    twisted: dict[str, Twisted] = {}
    results = {}
    for axis in AXES:
        Ax, torques = accidental_torsion(building, axis, amplify)
        results[axis] = LineShears(Ax)
        sheet = building.job.sheet("lines", axis)
        direct = building.main[axis].twist.direct
        if layout and direct:
            twisted[axis] = with_torsion(sheet, layout, direct, torques)
        else:
            hint = "Give `lines` and `building.plan`."
            sheet.topic(_SHARES, "not checked", "No frames or walls are listed.", hint)
    if layout is None:
        return results
    shears = {}
    for axis, along in twisted.items():
        sheet = building.job.sheet("lines", axis)
        across = twisted.get(ACROSS[axis], along).across
        shears[axis] = V = _design(sheet, along.V, across, orthogonal)
        _print_torques(sheet, along)
        _print(sheet, layout, along, across, V)
        _record(sheet, layout, along, V)
        drifts = sway(sheet, layout, along, V, layout.stiffness[axis], layout.centre[ACROSS[axis]])
        results[axis] = replace(results[axis], sway=drifts, V=V)
    tables.plan_figure(building.job.sheet("lines"), layout, shears)
    return results


def _print_torques(sheet: Sheet, twisted: Twisted) -> None:
    direct = twisted.direct.balanced
    torques = twisted.balanced.torques
    if not (torques and twisted.applied):
        return
    rows = [row for row, item in enumerate(torques[0].items) if item]
    is_partial = direct.shared[rows[0]] is not twisted.direct.load.forces.Vx[rows[0]]
    sheet.work(rows[0], direct.shared if is_partial else None, *torques)
    if rows[1:]:
        columns = (direct.shared, direct.e, twisted.applied.on_storeys, *torques)
        with sheet.supporting():
            caption = "Shear and torque on each storey under a rigid level"
            sheet.table(caption, *(series.only(rows) for series in columns))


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


def _print_rules(sheet: Sheet, layout: Layout, twisted: Twisted) -> None:
    if layout.frames:
        text = "Under a rigid level the lines share by stiffness, and torsion never relieves one."
        sheet.note(text, "shares")
    if any(deck.flexible for deck in layout.decks):
        text = (
            "Under a flexible level each line takes the width halfway to the next line on each side, "
            "or to the edge, and keeps its shear from above."
        )
        if twisted.passes[1:]:
            text += (
                " The building is also worked by statics, marked s: simple spans between the lines, with a "
                "cantilever's moment held by the next span. Each line takes the larger of its two totals."
            )
        sheet.note(text, "shares")
        strips = twisted.direct.load.strips
        if any(deck.flexible and len(strips[row]) == 1 for row, deck in enumerate(layout.decks)):
            sheet.assume("A flexible level's weight is spread evenly over its own plan.")
    if any(layout.passing(row, sheet.axis) for row in range(len(layout.decks))):
        text = "A line that passes a mezzanine keeps its shear from above"
        if twisted.direct.balanced.lifted:
            text += ". That includes its share of ⟨F_up⟩, which the lines that meet the mezzanine carry up."
        else:
            text += ", and takes none of its force."
        sheet.note(text, "shares")
        for row, (lifted, *_) in list(twisted.direct.balanced.lifted.items())[:1]:
            assert isinstance(lifted.force, Symbol)
            sheet.work(0, Series("F_up", FORCE, [layout.decks[row].name], [lifted.force]))
    if twisted.solved:
        text = (
            "Over a flexible level, or a mezzanine that some lines pass, a rigid level's shares depend on "
            "the stiffnesses further down. Those storeys are also solved with every line as a spring, and a "
            "line that takes more that way, marked k, gets the larger shear."
        )
        sheet.note(text, "shares")
    if any(twisted.direct.balanced.couple):
        text = (
            "A lone line takes the whole force. The moment about it is a couple on the two outermost lines "
            "of the other direction, whose ⟨V_c⟩ holds it."
        )
        sheet.note(text, "shares")


def _print(sheet: Sheet, layout: Layout, along: Twisted, across: ByLine, V: ByLine) -> None:
    _print_rules(sheet, layout, along)
    tables.strips(sheet, "Where the forces of the flexible levels lie", layout, along.direct.load)
    parts = (*tables.parts(along), across, V)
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
    how = {0: "By tributary width and by statics.", len(V): "By stiffness, with real and accidental torsion."}
    sheet.topic(
        _SHARES, "computed", how.get(len(layout.frames), "By stiffness or by the spans, level by level.")
    )


def _record(sheet: Sheet, layout: Layout, along: Twisted, V: ByLine) -> None:
    direct = along.direct
    for line in sorted({line for row in V for line in row}):
        rows = [row for row, lines in enumerate(V) if line in lines]
        parts = {"V": V, "V_direct": direct.V} | {
            f"V_t{n}": shears for n, shears in enumerate(along.balanced.torsional, 1)
        }
        lowest = {key: values[rows[0]][line] for key, values in parts.items() if line in values[rows[0]]}
        storeys = [
            Place(layout.levels.names[row], {"V": V[row][line], "V_direct": direct.V[row][line]})
            for row in rows
        ]
        sheet.results.lists["lines"].append(
            Place(layout.lines[line].name, dict(lowest), lists={"storeys": storeys})
        )
