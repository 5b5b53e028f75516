"""The wind shear of each line in each storey: the worst of the load cases and the minimum load."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Expr, Symbol, added, greatest, least
from reportgen.calc.series import Series
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.capacity import WindShears
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.comparison import patterns
from reportgen.codes.wind.comparison.on_levels import forces_on_levels, on_levels
from reportgen.codes.wind.comparison.patterns import Band, Sharing
from reportgen.codes.wind.forces import stacked
from reportgen.mechanics.lines.direct import Direct
from reportgen.mechanics.lines.model import ByLine
from reportgen.mechanics.lines.torsion import Twisted, either_way, with_torsion
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.strips import Strip
from reportgen.units import FORCE, LENGTH

_IN_FULL = 24  # up to this many lines and storeys, every one is set out by its cases
_HEADS = {
    "1": "Case 1",
    "2": "Case 2",
    "3": "Case 3",
    "4": "Case 4",
    "S": "Spread evenly",
    "E": "With end zone",
    "T": "Torsional case",
    "m": "Minimum",
}


@dataclass(frozen=True)
class Shared:
    """One direction's wind among the lines."""

    direct: Direct
    torques: list[Series]
    patterns: dict[str, list[Twisted]]  # by the marks of _HEADS; for case 2, of the whole force


def line_shears(both: Mapping[str, Analysis], layout: Layout) -> dict[str, WindShears]:
    main = both["x"].building.main
    shared = {axis: _shared(analysis, layout) for axis, analysis in both.items() if main[axis].lines.V}
    return {
        axis: _design(both[axis], layout, along, shared.get(ACROSS[axis])) for axis, along in shared.items()
    }


def _shared(analysis: Analysis, layout: Layout) -> Shared:
    sheet = analysis.sheet("wind-lines")
    levels = layout.levels
    clause = analysis.climate.clause("cases")
    forces = forces_on_levels(sheet, levels, analysis.forces)
    whole = Sharing(sheet, "w", clause)
    first = patterns.twisted(whole, layout, forces, patterns.strips(layout, analysis.axis, forces.F))
    torques = list(first.balanced.torques)
    by_case = {"S" if analysis.end_zone else "1": [first]}
    if analysis.Mt and layout.frames:
        second = Sharing(sheet, "we", clause)
        flexible = [deck.flexible for deck in layout.decks]
        bypassed = [bool(deck.passing) for deck in layout.decks]
        Mt = on_levels(sheet, levels, analysis.Mt)
        applied = either_way(second, Mt, flexible, bypassed, None, "T", "Torque of the levels above")
        by_case["2"] = [with_torsion(second, layout, first.direct, applied)]
        torques += by_case["2"][0].balanced.torques
    by_case |= _at_the_corners(analysis, layout, clause)
    lowest = Sharing(sheet, "wm", analysis.climate.clause("minimum"))
    minimum = forces_on_levels(sheet, levels, analysis.minimum)
    by_case["m"] = [
        patterns.twisted(lowest, layout, minimum, patterns.strips(layout, analysis.axis, minimum.F))
    ]
    return Shared(first.direct, torques, by_case)


def _at_the_corners(analysis: Analysis, layout: Layout, clause: str) -> dict[str, list[Twisted]]:
    """The envelope method's end zone at either edge; and with it, the torsional case."""
    if analysis.end_zone is None:
        return {}
    plain = analysis.sheet("wind-lines")
    levels = layout.levels
    sheet = Sharing(plain, "wE", clause)
    B = levels.size[ACROSS[analysis.axis]]
    extra = on_levels(plain, levels, analysis.end_zone.F)
    part = plain.constant("wind.envelope.part")
    rest = on_levels(plain, levels, analysis.forces.F) - extra

    def spread(formula: Expr, band: Band | None = None) -> list[list[Strip]]:
        F = plain.per_row("F_wx", formula, FORCE, "A part of the level's wind force", clause=clause)
        return patterns.strips(layout, analysis.axis, F, band)

    def twisted(formula: Expr, *parts: list[list[Strip]]) -> Twisted:
        F = plain.per_row("F_wx", formula, FORCE, "The level's wind force", clause=clause)
        return patterns.twisted(sheet, layout, stacked(plain, F, levels.hs, clause), *parts)

    def band(formula: Expr, far: bool) -> Band:
        return Band(plain.per_row("b_Ex", formula, LENGTH, "Loaded width", clause=clause), far)

    ends = {far: spread(extra, band(least(analysis.end_zone.width, B), far)) for far in (False, True)}
    even = spread(rest)
    by_case = {"E": [twisted(rest + extra, even, end) for end in ends.values()]}
    if layout.frames:
        light = spread(part * rest)
        halves = {far: spread((1 - part) * rest / 2, band(B / 2, far)) for far in ends}
        by_case["T"] = [
            twisted((1 + part) * rest / 2 + extra, light, halves[far], end) for far, end in ends.items()
        ]
    return by_case


def _design(analysis: Analysis, layout: Layout, along: Shared, other: Shared | None) -> WindShears:
    sheet = analysis.sheet("wind-lines")
    clause = analysis.climate.clause("cases")
    like = along.direct.V

    def by_line(name: str, title: str, formula: Callable[[int, int], Expr]) -> ByLine:
        return [
            {x: sheet.symbol(name, formula(row, x), FORCE, title, clause) for x in lines}
            for row, lines in enumerate(like)
        ]

    def shears(mark: str, row: int, line: int) -> list[Symbol]:
        """From this direction's wind, and then from the twist under the other's."""
        twists = other.patterns.get(mark, []) if other else []
        shears = [pattern.V[row][line] for pattern in along.patterns.get(mark, [])]
        return shears + [twist.across[row][line] for twist in twists if line in twist.across[row]]

    def case(mark: str, pattern: str, join: Callable[..., Expr], share: Expr | None = None) -> ByLine:
        def formula(row: int, line: int) -> Expr:
            joined = join(*shears(pattern, row, line))
            return share * joined if share else joined

        return by_line(f"V_wj{mark}", f"Shear in the line: {_HEADS[mark].lower()}", formula)

    cases = {mark: case(mark, mark, greatest) for mark in along.patterns if mark != "2"}
    if "2" in along.patterns:
        part = sheet.constant("wind.cases.part")
        lesser = sheet.constant("wind.cases.both")
        cases |= {
            "2": case("2", "2", greatest, part),
            "3": case("3", "1", added, part),
            "4": case("4", "2", added, lesser),
        }
    cases = {mark: cases[mark] for mark in _HEADS if mark in cases}
    V = by_line(
        "V_wj",
        "Wind shear of the line",
        lambda row, x: greatest(*(by_line[row][x] for by_line in cases.values())),
    )
    _print(analysis, layout, along, cases, V)
    return WindShears(V)


def _print(analysis: Analysis, layout: Layout, along: Shared, cases: Mapping[str, ByLine], V: ByLine) -> None:
    sheet = analysis.sheet("wind-lines")
    clause = analysis.climate.clause("cases")
    direct = along.direct
    text = (
        "The lines share the wind as they do the earthquake, "
        "with each force at the middle of its level's plan."
    )
    if analysis.end_zone:
        text += " The end zone is tried at each edge; neither it nor torsion relieves a line."
    elif layout.frames:
        text += " A line also takes the twist under the wind of the other direction."
    else:
        text += " Flexible diaphragms pass on no torsion, so case 1 governs."
    sheet.note(text, clause)
    worst = max(tables.places(V, [0]), key=lambda place: V[0][place[1]].value)
    first = next(iter(along.patterns.values()))[0]
    with sheet.supporting():
        tables.work(sheet, layout, worst, *tables.parts(first)[:-1])
        sheet.work(0, *along.torques)
        second = [
            part
            for twisted in along.patterns.get("2", [])
            for part in (*twisted.balanced.torsional, twisted.V)
        ]
        tables.work(
            sheet,
            layout,
            worst,
            first.V if first.V[0][worst[1]] is not direct.V[0][worst[1]] else [{}],
            *second,
            *cases.values(),
            V,
        )
    everywhere = tables.places(V)
    at = everywhere if len(everywhere) <= _IN_FULL else tables.places(V, [0])
    columns = [Column(_HEADS[mark], [shears[r][x] for r, x in at], FORCE) for mark, shears in cases.items()]
    largest = Column("Largest ⟨V_wj⟩", [V[r][x] for r, x in at], FORCE)
    where = "" if at is everywhere else " of the first storey"
    tables.by_place(
        sheet, f"Wind shear in each line{where}, at strength level", layout, at, *columns, largest
    )
    if at is not everywhere:
        tables.by_storey(sheet, "Wind shear ⟨V_wj⟩ of each line, at strength level", layout, V)
