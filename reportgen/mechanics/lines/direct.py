"""What each line takes of a lateral load before torsion, storey by storey from the top. Nothing is printed.

Under a rigid level the lines share the whole storey shear anew, by stiffness. Under a flexible one they keep
what comes from above, and share the level's force by tributary width or by statics. Where those two differ,
the whole building is worked by each.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.calc.expr import Alias, Expr, Symbol, absolute, added, compare, greatest
from reportgen.calc.recorder import Recorder
from reportgen.calc.series import Series
from reportgen.mechanics.lines import spans
from reportgen.mechanics.lines.model import ByLine, Model
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.storeys import Forces, summed
from reportgen.mechanics.strips import Strip, moment_of
from reportgen.units import FORCE, LENGTH, MOMENT, RATIO

_NEGLIGIBLE = 1e-9  # of a storey's shear


@dataclass(frozen=True)
class Load:
    """A lateral load along one axis."""

    forces: Forces
    strips: Sequence[Sequence[Strip]]  # of each level, across the load; they sum to its force
    at: Series | None = None  # where each level's force acts, if that already has a symbol


@dataclass(frozen=True)
class Pass:
    """The whole building by one rule for its flexible levels."""

    by_statics: bool
    V: ByLine  # signed
    width: ByLine  # tributary, under flexible levels whose load is even
    share: ByLine  # of a flexible level's own force
    from_above: ByLine  # where a line keeps it
    couple: ByLine  # signed, in the lines of the other direction: it holds the moment about a lone line
    shared: Series  # the shear that each rigid level shares by stiffness
    at: Series  # where that shear acts
    e: Series  # its distance from the centre of rigidity
    lifted: Mapping[int, Sequence[Strip]]  # by rigid level: the part of the mezzanines' forces that it takes


@dataclass(frozen=True)
class Direct:
    """One direction's shears without torsion."""

    load: Load
    passes: Sequence[Pass]  # by tributary width; and then by statics, where that differs
    V: ByLine  # the larger

    @property
    def balanced(self) -> Pass:
        """The pass that is in equilibrium."""
        return self.passes[-1]


def direct_shears(sheet: Recorder, model: Model, load: Load) -> Direct:
    places = _resultants(sheet, load) if model.frames else []
    first = _Sweep(sheet, model, load, places, by_statics=False)
    passes = [first.run()]
    if first.may_differ:
        second = _Sweep(sheet, model, load, places, by_statics=True).run()
        if any(second.couple) or not _are_equal(passes[0].V, second.V):
            passes.append(second)
    return Direct(load, passes, larger(sheet, "V_d", "Direct shear", [sweep.V for sweep in passes]))


def larger(sheet: Recorder, name: str, title: str, passes: Sequence[ByLine]) -> ByLine:
    """The size of each line's shear, in the pass that loads it most."""

    def worst(*shears: Symbol) -> Symbol:
        if len(shears) == 1 and shears[0].value >= 0:
            return shears[0]
        sizes = (absolute(shear) if shear.value < 0 else shear for shear in shears)
        return sheet.symbol(f"{name},max", greatest(*sizes), FORCE, f"{title}, the larger", "shares")

    return [
        {
            line: worst(*(shears[line] for shears in in_storey if line in shears))
            for line in sorted({line for shears in in_storey for line in shears})
        }
        for in_storey in zip(*passes, strict=True)
    ]


def from_above(shears: ByLine, row: int, forces: Forces) -> dict[int, Expr]:
    """The shears of the storey above, as the level on this row receives them."""
    above = shears[row + 1] if row + 1 < len(shears) else {}
    podium = forces.podium
    factor = podium.factor if podium and row == podium.rows - 1 else None
    return {line: factor * shear if factor else shear for line, shear in above.items()}


def handed_on(
    model: Model, row: int, axis: str, above: Mapping[int, Expr], cantilevers: bool, as_sizes: bool = False
) -> dict[int, Expr]:
    """Shears go on down their own lines. That of a line that stops goes to the lines on either side of it."""
    standing = (*model.under(row, axis), *model.passing(row, axis))
    terms = {line: [above[line]] for line in standing if line in above}
    for stopped in [line for line in above if line not in terms]:
        at = model.position[stopped]
        shear = above[stopped]
        shear = Alias("V_stop", shear) if isinstance(shear, Symbol) else shear
        for line, term in spans.by_lever(model.supports(row, axis), shear, at, cantilevers).items():
            terms.setdefault(line, []).append(absolute(term) if as_sizes and term.value < 0 else term)
    return {line: added(*parts) for line, parts in terms.items()}


def _are_equal(first: ByLine, second: ByLine) -> bool:
    return not any(
        compare(shear.value, other[line].value)
        for shears, other in zip(first, second, strict=True)
        for line, shear in shears.items()
    )


def _resultants(sheet: Recorder, load: Load) -> list[Symbol | None]:
    """Where the forces at and above each level act, taken together."""
    if load.at and len(set(load.at.values)) == 1:
        return list(load.at.items)
    forces = load.forces
    across = ACROSS[sheet.axis].upper()
    title = "Moment about the corner"
    if load.at:
        moments = sheet.per_row(f"F_x {load.at.name}", forces.F * load.at, MOMENT, title)
    else:
        moments = sheet.series("M_F", list(map(moment_of, load.strips)), MOMENT, title, "", forces.F.labels)
    title = "Moment of the forces above, about the building's corner"
    about_corner = summed(sheet, "M_c", moments, title, forces.podium)
    formulas = [M / V if V.value else None for M, V in zip(about_corner, forces.Vx, strict=True)]
    title = "Where the storey shear acts"
    return list(sheet.series(f"{across}_V", formulas, LENGTH, title, "torsion", forces.F.labels).items)


@dataclass
class _Sweep:
    """One pass down the building, with what it has found so far."""

    sheet: Recorder
    model: Model
    load: Load
    resultants: Sequence[Symbol | None]
    by_statics: bool
    may_differ: bool = False  # by the other rule
    lifted: dict[int, Sequence[Strip]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        rows = range(len(self.model.decks))
        self.V, self.width, self.share, self.kept, self.couple = (
            [dict[int, Symbol]() for _ in rows] for _ in range(5)
        )
        self.shared: list[Symbol | None] = [None for _ in rows]
        self.at: list[Symbol | None] = [None for _ in rows]

    def run(self) -> Pass:
        sheet = self.sheet
        model = self.model
        strips: list[Strip] = []
        for row in reversed(range(len(model.decks))):
            strips += self.load.strips[row]
            if model.decks[row].lines:  # else the level stands on the one under it, which takes its force
                self._storey(row, strips)
                strips = []
        names = [deck.name for deck in model.decks]
        arms = [at and at - model.frames[row].lines[sheet.axis].centre for row, at in enumerate(self.at)]
        return Pass(
            self.by_statics,
            self.V,
            self.width,
            self.share,
            self.kept,
            self.couple,
            Series("V_x", FORCE, names, self.shared),
            Series(f"{ACROSS[sheet.axis].upper()}_V", LENGTH, names, self.at),
            sheet.series("e", arms, LENGTH, "Eccentricity", "torsion", names),
            self.lifted,
        )

    def _symbol(self, name: str, formula: Expr, title: str, clause: str = "shares") -> Symbol:
        if self.by_statics:
            return self.sheet.symbol(f"{name},s", formula, FORCE, f"{title}, by statics", clause)
        return self.sheet.symbol(name, formula, FORCE, title, clause)

    def _storey(self, row: int, strips: Sequence[Strip]) -> None:
        model = self.model
        axis = self.sheet.axis
        above = from_above(self.V, row, self.load.forces)
        kept = {line: above.pop(line) for line in model.passing(row, axis) if line in above}
        couple: dict[int, Expr] = {}
        if row not in model.frames or model.decks[row].passing:
            twisting = from_above(self.couple, row, self.load.forces)
            couple = handed_on(model, row, ACROSS[axis], twisting, cantilevers=True)
        if row in model.frames:
            at_level = self._rigid(row, strips, above)
        else:
            kept |= handed_on(model, row, axis, above, self.by_statics)
            at_level = self._flexible(row, strips, above, couple)
        title = "Shear from the storey above"
        self.kept[row] = {line: self._symbol("V_ab", shear, title, "") for line, shear in kept.items()}
        for line in sorted({*at_level, *kept}):
            terms = filter(None, (at_level.get(line), self.kept[row].get(line)))
            self.V[row][line] = self._symbol("V_d", added(*terms), "Direct shear")
        title = "Couple that holds the moment about a lone line"
        self.couple[row] = {line: self._symbol("V_M", shear, title) for line, shear in couple.items()}

    def _flexible(
        self, row: int, strips: Sequence[Strip], above: Mapping[int, Expr], couple: dict[int, Expr]
    ) -> Mapping[int, Expr]:
        """Each line's share of the level's own force. What a lone line leaves over is added to `couple`."""
        model = self.model
        standing = model.supports(row, self.sheet.axis)
        stopped = [
            Strip(shear, model.position[line])
            for line, shear in above.items()
            if line not in model.decks[row].lines
        ]
        if self.by_statics:
            forces = spans.by_statics(self.sheet, standing, strips)
            if len(standing) == 1:
                self._hold(row, moment_of([*strips, *stopped], standing[0].at), couple)
        else:
            self.width[row], forces = spans.by_width(self.sheet, standing, strips)
            overhang = any(
                not standing[0].at <= point.start or point.start > standing[-1].at for point in stopped
            )
            self.may_differ |= overhang or not spans.agree(standing, strips)
        title = "Share of the level's force"
        self.share[row] = {line: self._symbol("V_F", forces[line], title) for line in sorted(forces)}
        return self.share[row]

    def _hold(self, row: int, moment: Expr, couple: dict[int, Expr]) -> None:
        """The two outermost lines of the other direction hold a moment about a lone line."""
        crossing = self.model.supports(row, ACROSS[self.sheet.axis])
        if len(crossing) < 2 or abs(moment.value) <= _NEGLIGIBLE * abs(self.load.forces.Vx[row].value):
            return
        M = self.sheet.interim("M_l", moment, MOMENT, "Moment about the lone line", "shares")
        first = Alias(f"{crossing[0].at.name},1", crossing[0].at)
        last = Alias(f"{crossing[-1].at.name},2", crossing[-1].at)
        for support, force in ((crossing[0], M / (last - first)), (crossing[-1], M / (first - last))):
            for line, part in support.split(force).items():
                couple[line] = couple[line] + part if line in couple else part

    def _rigid(self, row: int, strips: Sequence[Strip], above: Mapping[int, Expr]) -> Mapping[int, Expr]:
        model = self.model
        axis = self.sheet.axis
        along = model.frames[row].lines[axis]
        V = self.load.forces.Vx[row]
        at = self.resultants[row]
        if model.decks[row].passing:
            V, at = self._of_a_mezzanine(row, strips, above)
        self.shared[row] = V
        self.at[row] = at or along.centre
        shears: dict[int, Expr] = {}
        lifted = self._lifted(row)
        for line, k in zip(model.under(row, axis), along.k, strict=True):
            more = [strip.force for below, strip in lifted.items() if line in model.decks[below].passing]
            shears[line] = added(V, *more) * (k / along.K)
        if lifted:
            self.lifted[row] = list(lifted.values())
        return shears

    def _of_a_mezzanine(
        self, row: int, strips: Sequence[Strip], above: Mapping[int, Expr]
    ) -> tuple[Symbol, Symbol | None]:
        """Its own force with the shears of the lines that meet it, and where they act."""

        def numbered(number: int, value: Expr) -> Expr:
            return Alias(f"{value.name},{number}", value) if isinstance(value, Symbol) else value

        meeting = [
            Strip(numbered(number, shear), numbered(number, self.model.position[line]))
            for number, (line, shear) in enumerate(above.items(), 1)
        ]
        formula = added(self.load.forces.F[row], *(point.force for point in meeting))
        V = self.sheet.symbol("V_x", formula, FORCE, "Shear that the mezzanine shares", "shares")
        if not V.value:
            return V, None
        name = f"{ACROSS[self.sheet.axis].upper()}_V"
        formula = moment_of([*strips, *meeting]) / V
        return V, self.sheet.symbol(name, formula, LENGTH, "Where that shear acts", "torsion")

    def _lifted(self, row: int) -> dict[int, Strip]:
        """By bypassed mezzanine: the part of its force that the lines meeting it carry up to this level."""
        model = self.model
        sheet = self.sheet
        lifted = {}
        for below in model.bypassed(row):
            F = self.load.forces.F[below]
            lines = model.under(below, sheet.axis)
            lower = [model.decks[below].k.get(line) for line in lines]
            upper = [k for line in lines if (k := model.decks[row].k.get(line))]
            if not (F.value and upper and all(lower)):
                continue
            kind = upper[0].kind
            K_up = sheet.interim("K_up", added(*upper), kind, "Lines that meet the mezzanine, above it")
            K_low = sheet.interim("K_low", added(*filter(None, lower)), kind, "The same, under it")
            title = "Share of the mezzanine's force that its lines carry up"
            share = sheet.interim("κ_m", K_up / (K_low + K_up), RATIO, title, "shares")
            force = sheet.interim("F_up", share * F, FORCE, "Mezzanine's force on the level above", "shares")
            at = sheet.symbol("X_up", moment_of(self.load.strips[below]) / F, LENGTH, "Where that force acts")
            lifted[below] = Strip(force, at)
        return lifted
