"""The data of the figures that every code draws: spectrum, shear against period, and storey forces."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.calc.curves import as_function
from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.figures import Chart, Curve, Elevation, Point, Profile
from reportgen.calc.printing.numbers import number
from reportgen.calc.series import Series
from reportgen.calc.text import exact
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.units import FORCE, LENGTH, MOMENT, TIME

_PERIOD = "Period ⟨T⟩ (s)"


@dataclass(frozen=True)
class Spectrum:
    """A design spectrum in g."""

    name: str
    formula: Callable[[Expr], Expr]  # the acceleration at a period
    at: Callable[[float], float]
    corners: Sequence[float]  # where the curve bends
    clause: str
    named: Sequence[Symbol] = ()  # corner periods to label

    @classmethod
    def of(
        cls, name: str, formula: Callable[[Expr], Expr], corners: Sequence[Symbol], clause: str
    ) -> "Spectrum":
        T = Symbol(1.0, TIME, "T")
        return cls(
            name, formula, as_function(formula(T), T), [corner.value for corner in corners], clause, corners
        )


def _periods(end: float, corners: Sequence[float], steps: int = 60) -> tuple[float, ...]:
    """Closer together at short periods, where the curves bend most."""
    even = (end * (step / steps) ** 1.5 for step in range(steps + 1))
    return tuple(sorted({*even, *(corner for corner in corners if corner <= end)}))


def _end(*periods: float) -> float:
    return float(max(3, int(1.4 * max(periods)) + 1))


def spectrum_figure(sheet: Sheet, spectra: Sequence[Spectrum], T: Mapping[str, Symbol]) -> None:
    """The first spectrum is the one designed with."""
    design = spectra[0]
    end = _end(*(period.value for period in T.values()))
    curves = []
    for spectrum in spectra:
        x = _periods(end, spectrum.corners)
        curves.append(
            Curve(spectrum.name, x, tuple(map(spectrum.at, x)), "main" if spectrum is design else "other")
        )
    axes: dict[float, list[str]] = {}
    for axis, period in T.items():
        axes.setdefault(period.value, []).append(axis.upper())
    points = tuple(
        Point(f"{' and '.join(names)}: ⟨T⟩ = {number(t)} s, ⟨S_a⟩ = {number(design.at(t))}", t, design.at(t))
        for t, names in axes.items()
    )
    guides = tuple(
        (f"⟨{corner.name}⟩ = {number(corner.value)} s", corner.value)
        for spectrum in spectra
        for corner in spectrum.named
        if corner.value <= end
    )
    chart = Chart(_PERIOD, "⟨S_a⟩ (g)", tuple(curves), points, guides)
    sheet.figure("Design response spectrum, 5 % damping, with the building's period", chart)
    periods = sorted({*(step / 20 for step in range(201)), *(c for c in design.corners if c <= 10)})
    sheet.calculation.spectrum = [(t, design.at(t)) for t in periods]


def coefficient_figure(
    sheet: Sheet,
    result: Symbol,
    candidates: Sequence[Symbol],
    T: Symbol,
    function: Callable[[Symbol], Callable[[float], float]],
    corners: Sequence[float],
) -> None:
    """`function` gives V/W against the period, for the result and for each of its candidates."""
    x = _periods(_end(T.value), corners)[1:]
    design = tuple(map(function(result), x))
    curves = [Curve("Design value", x, design, "main")]
    for symbol in candidates:
        label = f"⟨{symbol.name}⟩, {exact(symbol.clause)}"
        curves.append(Curve(label, x, tuple(map(function(symbol), x)), "limit"))
    Cs = function(result)(T.value)
    point = Point(f"⟨T⟩ = {number(T.value)} s, ⟨V/W⟩ = {number(Cs)}", T.value, Cs)
    chart = Chart(_PERIOD, "⟨V/W⟩", tuple(curves), (point,), y_max=1.3 * max(design))
    sheet.figure("Base shear coefficient against period", chart)


def forces_figure(sheet: Sheet, levels: Levels, forces: Forces) -> None:
    units = sheet.units
    axis = sheet.axis
    podium = sheet.project.podium

    def size(length: float) -> float:
        return LENGTH.magnitude(length, units)

    # A podium's own top force, if it has one, is drawn with its level's.
    arrows = forces.F.only(range(levels.roof)).under(forces.Fx.only(range(levels.roof, len(levels.names))))
    extents = [floor.extent(axis) for floor in levels.floors if levels.plan]
    elevation = Elevation(
        tuple(levels.names),
        magnitudes(sheet, levels.h),
        magnitudes(sheet, arrows),
        FORCE.magnitude(forces.Ft.value, units) if forces.Ft else 0.0,
        magnitudes(sheet, forces.Vx),
        magnitudes(sheet, forces.Mx),
        LENGTH.label(units),
        FORCE.label(units),
        MOMENT.label(units),
        levels.roof,
        levels.names.index(podium.top) if podium else None,
        tuple(row for row, floor in enumerate(levels.floors) if floor.storey.mezzanine),
        tuple((size(a), size(b)) for a, b in extents) if len(set(extents)) > 1 else (),
        tuple(zip(levels.under.labels, magnitudes(sheet, levels.under), strict=True)) if levels.under else (),
        size(levels.grade.value) if levels.grade else None,
    )
    sheet.figure("Level forces, storey shears and overturning moments", elevation)


def magnitudes(sheet: Sheet, series: Series) -> tuple[float, ...]:
    return tuple(series.kind.magnitude(value, sheet.units) for value in series.values)


def profile(sheet: Sheet, levels: Levels, label: str, curves: Mapping[str, Sequence[float]]) -> Profile:
    """Values of each level against its height."""
    whole = levels.whole
    foot = whole.names.index(levels.names[0])
    return Profile(
        tuple(levels.names),
        magnitudes(sheet, levels.h),
        label,
        # Rounded, so that X and Y are drawn once where they differ only in the last bits.
        tuple((name, tuple(round(value, 9) for value in values)) for name, values in curves.items()),
        base=whole.names[foot - 1] if foot else whole.under.labels[-1] if whole.under else "Base",
    )
