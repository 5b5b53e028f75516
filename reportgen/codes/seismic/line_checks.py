"""Each line's shear at allowable stress level, and all that may raise it before it meets its capacity."""

from collections.abc import Iterator, Mapping

from reportgen.calc.expr import Expr
from reportgen.calc.ranges import ByRow, Factor
from reportgen.calc.series import Series
from reportgen.codes.building.lines.capacity import (
    WindShears,
    check_capacity,
    compare,
    of_earthquake,
    of_wind,
)
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.placing import is_placed
from reportgen.codes.seismic.analysis import Checked, SeismicBuilding
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE, RATIO


def allowable_stress(
    building: SeismicBuilding[Checked], wind: Mapping[str, WindShears]
) -> dict[str, set[str]]:
    """Returns, for each direction with wind, the loads that govern some line: "wind" and "seismic"."""
    layout = building.layout
    governing = {}
    for axis in AXES:
        sheet = building.job.sheet("capacity", axis)
        V = building.main[axis].lines.V
        if layout is None or not V:
            continue
        rho = [building.at(name, axis).rho for name in building.levels.names]
        title = "Shear at allowable stress level"
        V_asd = [
            {
                x: sheet.symbol("V_ASD", allowable(sheet, factor, shear), FORCE, title, "asd")
                for x, shear in lines.items()
            }
            for factor, lines in zip(rho, V, strict=True)
        ]
        quake = of_earthquake(sheet, layout, V, V_asd, [*_raised(sheet, building), *_unplaced(layout, axis)])
        wind_demand = of_wind(sheet, layout, wind[axis]) if axis in wind else None
        if wind_demand:
            governing[axis] = compare(
                building.job.sheet("wind-governs", axis), layout, quake, wind_demand, rho
            )
        check_capacity(sheet, layout, quake, wind_demand)
    return governing


def allowable(sheet: Sheet, rho: Expr, V: Expr) -> Expr:
    """An earthquake force at allowable stress level."""
    if sheet.edition.has("asd.divisor"):
        return rho * V / sheet.constant("asd.divisor")
    return sheet.constant("asd.factor") * rho * V


def _raised(sheet: Sheet, building: SeismicBuilding[Checked]) -> Iterator[ByRow]:
    """The lines' shears are the static ones, and the same set may add to them."""
    portions = building.along(sheet.axis)
    names = building.levels.names
    if any(portion.movement.unstable for portion in portions):
        why = "A storey is unstable, so its shears have no bound."
        yield ByRow(Factor(why, "Stiffen the unstable storey.", None))
    a = {
        name: factor
        for portion in portions
        if (factors := portion.movement.p_delta_factors)
        for name, factor in zip(factors.labels, factors.items, strict=True)
    }
    if a:
        sizes = Series("a_x", RATIO, names, [a.get(name) for name in names])
        yield ByRow(Factor("P-delta raises the earthquake's shears.", "", None, "raises"), sizes)
    dynamic = portions[0].dynamic
    static = portions[0].forces.Vx[0]
    V = dynamic.scaled.V if dynamic.scaled else dynamic.modal and dynamic.modal.shears[0]
    if V and V > static:
        size = sheet.symbol("f_dyn", V / static, RATIO, "Dynamic base shear over the static one")
        why = "The dynamic base shear is larger than the static one, from which the lines' shears come."
        yield ByRow(Factor(why, "Check the walls for the shears of the dynamic analysis.", size))


def _unplaced(layout: Layout, axis: str) -> Iterator[ByRow]:
    """A centre of mass does not tell how a flexible level's weight lies between the lines."""
    across = ACROSS[axis]
    for row, deck in reversed(list(enumerate(layout.decks))):
        if deck.flexible and not is_placed(layout.levels, row, across, layout.centre[across][row]):
            why = (
                f"The centre of mass of {deck.name} is off the middle, and how its weight lies is not known."
            )
            yield ByRow(Factor(why, "Describe the level by its `areas`.", None), range(row + 1))
            return
