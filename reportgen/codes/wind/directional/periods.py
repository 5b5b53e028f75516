"""Every period that the project states or implies, to try the wind's frequency against.

The earthquake's approximate period is left out: it errs short, which is unsafe for wind.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Leaf
from reportgen.codes.seismic.analysis import Checked
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.mechanics.modes import Modes
from reportgen.units import TIME


@dataclass(frozen=True)
class KnownPeriod:
    T: Leaf
    source: str

    def words(self, sheet: Sheet) -> str:
        return f"the period {self.source} is {sheet.text(Leaf(self.T.value, TIME))}"


def longest_period(sheet: Sheet, direction: WindDirection) -> KnownPeriod | None:
    return max(_periods(sheet, direction), key=lambda period: round(period.T.value, 9), default=None)


def _periods(sheet: Sheet, direction: WindDirection) -> Iterator[KnownPeriod]:
    building = direction.building
    for structure in building.along(direction.axis):
        yield from _of_a_structure(structure)
    exported = sheet.project.origin.exported
    model = exported.directions.get(direction.axis) if exported else None
    if model and model.mode:
        yield KnownPeriod(Leaf(model.mode[1], TIME), "in the model's export")
    data = building.levels.data[direction.axis]
    has_modes = building.main[direction.axis].dynamic.modal and not building.two_stage
    for k, source in ((data.stiffness, "storeys"), (data.stiffness_of_lines, "lines")):
        if k and not (has_modes and k is data.springs):
            springs = [spring.value if spring else None for spring in k.items]
            yield KnownPeriod(
                _first_mode(building.levels.w.values, springs), f"from the {source}' stiffnesses"
            )


def _of_a_structure(structure: Checked) -> Iterator[KnownPeriod]:
    if structure.period.is_used and structure.system.chosen.period[structure.axis]:
        yield KnownPeriod(structure.period.uncapped, "from analysis")
    if modal := structure.dynamic.modal:
        yield KnownPeriod(modal.T, "of the storey model")
    if T := structure.movement.real_period:
        yield KnownPeriod(T, "from the drifts")
    drifts = structure.drifts.centre or structure.drifts.average
    if drifts and structure.job.project.analysis.drift_source in (None, "static"):
        pairs = zip(structure.forces.Vx, drifts.items, strict=True)
        springs = [V.value / abs(drift.value) if drift and drift.value else None for V, drift in pairs]
        if any(springs):
            yield KnownPeriod(_first_mode(structure.levels.w.values, springs), "from the given drifts")


def _first_mode(weights: Sequence[float], springs: Sequence[float | None]) -> Leaf:
    """A storey with no known stiffness counts as rigid, which can only shorten the period."""
    lumped = [0.0]  # the first stands on the base
    for weight, spring in zip(weights, springs, strict=True):
        if spring:
            lumped.append(0.0)
        lumped[-1] += weight
    return Leaf(Modes(lumped[1:], list(filter(None, springs))).periods[0], TIME)
