"""How the earthquake's effects enter the design: the load combinations, and overturning at the soil."""

from dataclasses import replace

from reportgen.calc.expr import Symbol
from reportgen.codes.combinations import Earthquake, combinations
from reportgen.codes.seismic.allowances import claim
from reportgen.codes.seismic.analysis import Checked, SeismicBuilding
from reportgen.codes.seismic.regularity.findings import DECLARE, all_of, any_of, negated
from reportgen.project.model.fields import AXES
from reportgen.units import MOMENT

_TITLE = "Lower overturning at the soil"
_KEY = "analysis.reduced_overturning"


def load_effects(building: SeismicBuilding[Checked], Ev: Symbol, f1: Symbol, orthogonal: bool) -> None:
    """The last chapter of every procedure that has an earthquake load."""
    _load_combinations(building, Ev, f1, orthogonal)
    _overturning_at_the_soil(building)


def _load_combinations(building: SeismicBuilding[Checked], Ev: Symbol, f1: Symbol, orthogonal: bool) -> None:
    """A podium gets its own, where its factors differ."""
    rho = {axis: structure.rho for axis, structure in building.main.items()}
    upper = Earthquake(
        Ev, rho, {axis: structure.system.Omega0 for axis, structure in building.main.items()}, orthogonal
    )
    combinations(building.job.sheet("combinations"), f1, upper)
    lowest = building.portions[-1]
    lower = replace(
        upper,
        rho={axis: structure.rho for axis, structure in lowest.items()},
        Omega0={axis: structure.system_of(0).Omega0 for axis, structure in lowest.items()},
    )
    pairs = [(upper.rho, lower.rho), (upper.Omega0, lower.Omega0)]
    if any(above[axis].value != below[axis].value for above, below in pairs for axis in AXES):
        combinations(building.job.of("podium").sheet("combinations"), f1, lower, only_quake=True)


def _overturning_at_the_soil(building: SeismicBuilding[Checked]) -> None:
    if not building.job.project.analysis.reduced_overturning:
        return
    for axis in AXES:
        sheet = building.job.sheet("combinations", axis)
        levels = building.levels
        forces = building.main[axis].whole_forces
        M = sheet.symbol("M_0", forces.Mx[0], MOMENT, "Overturning moment at the base")
        if sheet.edition.has("overturning.share"):
            systems = [building.at(name, axis).system for name in levels.names]
            systems += [system.below for system in systems if system.below]
            columns = any_of(system.has("cantilever") if system.row else None for system in systems)
            conditions = {
                "No cantilevered columns": negated(columns),
                "No inverted pendulum (declared)": True,
                f"The static procedure is permitted ({sheet.cite('overturning.static')})": all_of(
                    structure.may_be_static for structure in building.along(axis)
                ),
            }
            formula = sheet.constant("overturning.share") * M
            note = "For a building designed with the static forces, and not for sliding."
            hint = "A custom system does not say; remove the claim, or name a system of the table."
            hint = hint if columns is None else DECLARE
        else:
            conditions = {"A regular building": negated(building.has(*building.main[axis].regularity.types))}
            top = forces.Ft * levels.hn if forces.Ft and not forces.podium else None
            conditions["The full static procedure, in one stage"] = top is not None
            formula = M - top if top else M
            note = "The force at the top is left out."
            hint = "Declare `building.irregularities`."
        if claim(sheet, "reduced-overturning", _TITLE, conditions, "overturning.soil", _KEY, hint):
            title = "Overturning moment at the base, for the soil"
            sheet.record(
                M_soil=sheet.step("M_f", formula, MOMENT, title, "overturning.soil", note=note, final=True)
            )
