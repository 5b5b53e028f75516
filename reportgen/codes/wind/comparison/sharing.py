"""One direction's wind among the lines, in each pattern of each load case. Nothing is printed here."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Expr, Origin, Symbol, compare
from reportgen.calc.series import Series
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.comparison.on_levels import Carried, OnLevels, rows_above_the_ground
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.faces.patterns import Pattern, stacked
from reportgen.codes.wind.faces.torques import torque
from reportgen.codes.wind.shape import GROUND_ROW
from reportgen.mechanics.lines.direct import Direct, Load, direct_shears
from reportgen.mechanics.lines.torsion import Torques, Twisted, either_way, with_torsion
from reportgen.mechanics.strips import Strip, force_of
from reportgen.units import FORCE, LENGTH, MOMENT, RATIO, Kind


class Subscripted(Sheet):
    """Gives the symbols of the sharing a subscript of the wind's, and the wind's clause."""

    def __init__(self, sheet: Sheet, mark: str, clause: str) -> None:
        super().__init__(sheet.calculation, sheet.section, sheet.edition)
        self.mark = mark
        self.cite = lambda key: sheet.cite(clause) if key else ""

    def symbol(
        self, name: str, formula: Expr, kind: Kind, title: str, clause: str = "", origin: Origin = "formula"
    ) -> Symbol:
        if name not in ("b_j", "l_s"):  # these are the same for any load
            name += ("," if "_" in name else "_") + self.mark
        # The wind's own cases have the numbers.
        title = title.replace("case 1", "one way").replace("case 2", "the other way")
        return super().symbol(name, formula, kind, title, clause, origin)


@dataclass(frozen=True)
class Trial:
    """One pattern on the lines."""

    pattern: Pattern
    twisted: Twisted


#: By load: "1" the whole wind, "2" the same with the directional method's torsion, "T" the envelope method's
#: torsional case, and "m" the minimum.
Shared = Mapping[str, Sequence[Trial]]


def twists_flexible_levels(direction: WindDirection, layout: Layout) -> bool:
    """Flexible diaphragms excuse only a low building from the torsional cases."""
    if not any(deck.flexible and deck.lines for deck in layout.decks):
        return False
    return len(direction.shape.main) > direction.sheet("wind-lines").constant("wind.cases.storeys").value


def shared(carried: Carried, layout: Layout, e: Series | None) -> Shared:
    """`e` is each level's eccentricity in the directional method."""
    direction = carried.loads.direction
    plain = direction.sheet("wind-lines")
    clause = direction.climate.clause("cases")
    whole = Subscripted(plain, "w", clause)
    direct = [_direct(whole, direction, layout, load) for load in carried.wind]
    trials = {
        "1": [
            Trial(load.pattern, with_torsion(whole, layout, shears))
            for load, shears in zip(carried.wind, direct, strict=True)
        ]
    }
    is_uneven = twists_flexible_levels(direction, layout)
    if e and (layout.frames or is_uneven):
        sheet = Subscripted(plain, "we", clause)
        trials["2"] = [
            Trial(load.pattern, twisted)
            for load, shears in zip(carried.wind, direct, strict=True)
            for twisted in _with_eccentricity(sheet, direction, layout, load, shears, e, is_uneven)
        ]
    elif layout.frames or is_uneven:
        sheet = Subscripted(plain, "wT", clause)
        trials["T"] = [
            Trial(load.pattern, _lightened(sheet, direction, layout, load)) for load in carried.wind
        ]
    if not _covers(carried.wind, carried.minimum[0]):
        sheet = Subscripted(plain, "wm", direction.climate.clause("minimum"))
        trials["m"] = [
            Trial(load.pattern, with_torsion(sheet, layout, _direct(sheet, direction, layout, load)))
            for load in carried.minimum
        ]
    return trials


def _covers(wind: Sequence[OnLevels], minimum: OnLevels) -> bool:
    """Whether the minimum can load no line more: it is the less at each level, and all lie evenly alike."""
    strips = [strip for load in (*wind, minimum) for of_level in load.strips for strip in of_level]
    return len({(strip.start.value, strip.end.value, strip.form) for strip in strips}) == 1 and all(
        compare(low.value, F.value) <= 0 for low, F in zip(minimum.forces.F, wind[0].forces.F, strict=True)
    )


def _direct(sheet: Sheet, direction: WindDirection, layout: Layout, load: OnLevels) -> Direct:
    """Where each level's wind is centred, rigid levels take it at the middle of the plan."""
    at = None
    if layout.frames:
        middles = [
            (start + end) / 2 for start, end in (deck.extent[direction.across] for deck in layout.decks)
        ]
        if not any(torque(strips, middle, True) for strips, middle in zip(load.strips, middles, strict=True)):
            name = f"{direction.across.upper()}_F"
            at = sheet.series(name, middles, LENGTH, "Where the wind acts", "", layout.levels.names)
    return direct_shears(sheet, layout, Load(load.forces, load.strips, at))


def _with_eccentricity(
    sheet: Sheet,
    direction: WindDirection,
    layout: Layout,
    load: OnLevels,
    direct: Direct,
    e: Series,
    is_uneven: bool,
) -> list[Twisted]:
    """A rigid level takes a torque. A flexible one takes more pressure on one half, and less on the other."""
    plain = direction.sheet("wind-lines")
    by_row = zip(rows_above_the_ground(direction), load.forces.F, strict=True)
    formulas = [F * e[max(row, 0)] if row >= GROUND_ROW else None for row, F in by_row]
    has_no_frame = [row not in layout.frames for row in range(len(formulas))]

    def torques(at_levels: Sequence[Expr | None]) -> Torques:
        title = "Torque of the level's whole force"
        Mt = plain.series("T_wx", at_levels, MOMENT, title, "wind.cases", layout.levels.names)
        bypassed = [bool(deck.passing) for deck in layout.decks]
        return either_way(sheet, Mt, has_no_frame, bypassed, None, "T", "Torque of the levels above")

    trials = [with_torsion(sheet, layout, direct, torques(formulas))] if layout.frames else []
    if is_uneven:
        # Blocks of pressure on the halves act at a quarter of the width from the middle.
        swing = 4 * plain.constant("wind.cases.e")
        heavy = plain.interim("c_h", 1 + swing, RATIO, "Factor on the heavier half", "wind.cases.blocks")
        light = plain.interim("c_l", 1 - swing, RATIO, "Factor on the lighter half", "wind.cases.blocks")
        rigid = torques([None if skip else Mt for Mt, skip in zip(formulas, has_no_frame, strict=True)])
        for near, far in ((heavy, light), (light, heavy)):
            uneven = _by_halves(sheet, layout, load, near, far, has_no_frame.__getitem__)
            trials.append(with_torsion(sheet, layout, uneven, rigid))
    return trials


def _lightened(sheet: Sheet, direction: WindDirection, layout: Layout, load: OnLevels) -> Twisted:
    """The half away from the end zone takes a part of its pressure."""
    part = direction.sheet("wind-lines").constant("wind.envelope.part")
    near, far = (part, None) if load.pattern.way.is_mirrored else (None, part)
    return with_torsion(sheet, layout, _by_halves(sheet, layout, load, near, far, lambda _: True))


def _by_halves(
    sheet: Sheet,
    layout: Layout,
    load: OnLevels,
    near: Expr | None,
    far: Expr | None,
    applies: Callable[[int], bool],
) -> Direct:
    """The direct shears with a factor on each half of the face, in the rows where that `applies`."""
    strips: list[Sequence[Strip]] = [
        [
            part.times(factor) if factor else part
            for strip in of_level
            for half, factor in zip(strip.halves(), (near, far), strict=True)
            for part in half
        ]
        if applies(row)
        else of_level
        for row, of_level in enumerate(load.strips)
    ]
    levels = layout.levels
    title = "Level force under the uneven pressure"
    F = sheet.series("F_x", list(map(force_of, strips)), FORCE, title, "", levels.names)
    return direct_shears(sheet, layout, Load(stacked(sheet, F, levels.hs, "w", ""), strips))
