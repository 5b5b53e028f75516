"""The engineer's model against the calculation: drifts that were found under other forces are not ours."""

from collections.abc import Iterator
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import compare
from reportgen.calc.ranges import ByRow, Factor
from reportgen.calc.series import Series
from reportgen.codes.seismic.analysis import Checked, Loaded, SeismicBuilding
from reportgen.codes.sheet import Sheet
from reportgen.project.exported import Direction
from reportgen.units import FORCE, RATIO, TIME

TITLE = "Forces in the model"

_TOLERANCE = 2  # per cent
_ROUNDING = 0.001  # of the base shear
_HINT = "Check the model's period, coefficients, masses and base, and export it again."


@dataclass(frozen=True)
class Comparison:
    """The storey shears of the model's run that is farthest from the calculation."""

    cases: list[str]  # those that have these shears
    runs: int  # in all, where they differ; else 0
    shears: Series
    ratios: Series
    row: int  # of the storey that tells most

    def difference(self, row: int) -> float:
        """In per cent."""
        return 100 * (self.ratios[row].value - 1)

    @property
    def is_low(self) -> bool:
        return compare(self.difference(self.row), -_TOLERANCE) < 0


def check_model(building: SeismicBuilding[Checked]) -> None:
    exported = building.job.project.origin.exported
    for axis, model in exported.directions.items() if exported else ():
        if exported and model.mode:
            _period(building, axis, model.mode, exported.modes_source)
        if comparison := _compare(building.main[axis], model):
            _print(building.job.sheet("model", axis), building.main[axis].whole_forces.Vx, model, comparison)


def _period(
    building: SeismicBuilding[Checked], axis: str, mode: tuple[str, float, float], source: str
) -> None:
    """The model's period is shown, and never used unasked."""
    sheet = building.job.sheet("model", axis)
    (number, period, share) = mode
    stated = sheet.for_direction(sheet.project.system.period)
    T_model = sheet.given("T_model", period, TIME, "Period of the model's mode with most mass", source)
    finding = (
        f"Mode {number} of the model takes in most mass along {axis.upper()}, {100 * share:.0f} %, "
        f"and has ⟨T_model⟩ = {sheet.text(T_model)}"
    )
    if not building.main[axis].period.is_used:
        sheet.note(f"{finding}.")
        return
    T = building.main[axis].period.T
    used = "the upper portion's period" if building.two_stage else "the period used"
    sheet.note(f"{finding}; {used} is ⟨T⟩ = {sheet.text(T)}.")
    if isinstance(stated, float) and T.value > period * (1 + _TOLERANCE / 100):
        cause = f"The stated period along {axis.upper()} is longer than the model's, {sheet.text(T_model)}."
        sheet.warn(
            ("system", "period"), cause, "A longer period can lower the forces: check which is current."
        )


def shortfall(structure: Loaded) -> Iterator[ByRow]:
    """Drifts that a model found under lower forces may be low by as much."""
    exported = structure.job.project.origin.exported
    model = exported.directions.get(structure.axis) if exported else None
    comparison = _compare(structure, model) if model and model.gave_drifts else None
    if comparison and comparison.is_low:
        theirs = comparison.shears[comparison.row]
        size = None
        if theirs.value:
            formula = structure.whole_forces.Vx[comparison.row] / theirs
            title = "Factor that would make up the model's shortfall"
            size = structure.sheet("drift").symbol("f_model", formula, RATIO, title)
        yield ByRow(Factor("The drifts come from a model whose forces are lower than these.", _HINT, size))


def _compare(structure: Loaded, model: Direction) -> Comparison | None:
    sheet = structure.sheet("drift")
    Vx = structure.whole_forces.Vx
    runs = [run for run in model.runs if run.base_shear is not None]
    if not runs:
        return None
    # Runs that differ only in their eccentricity have the same shears, and share a column.
    alike: dict[tuple[float | None, ...], list[str]] = {}
    for run in runs:
        alike.setdefault((run.base_shear, *map(run.storey_shears.get, Vx.labels[1:])), []).append(run.case)
    shears = max(alike, key=lambda run_shears: _rank(run_shears, Vx))
    Vm = sheet.givens("V_model", shears, FORCE, "Storey shear in the model", Vx.labels)
    ratios = sheet.per_row("r_V", Vm / Vx, RATIO, "The model's shear over the calculation's")
    d = {row: 100 * (item.value - 1) for row, item in enumerate(ratios.items) if item}
    telling = [row for row in d if abs(Vm[row].value - Vx[row].value) > _ROUNDING * Vx[0].value] or [0]
    row = min(telling, key=lambda row: (compare(d[row], -_TOLERANCE), round(d[row], 1)))
    if compare(d[row], -_TOLERANCE) >= 0:
        row = max(telling, key=lambda row: (compare(abs(d[row]), _TOLERANCE), round(abs(d[row]), 1)))
    return Comparison(alike[shears], len(runs) if len(alike) > 1 else 0, Vm, ratios, row)


def _print(sheet: Sheet, Vx: Series, model: Direction, comparison: Comparison) -> None:
    row = comparison.row
    Vm = comparison.shears
    text = f"The model's shears are those of {', '.join(comparison.cases)} in {model.source}."
    if comparison.runs:
        text += f" Of the {comparison.runs} runs, this is the farthest from the calculation."
    sheet.note(text)
    sheet.work(row, comparison.ratios)
    rows = [number for number, item in enumerate(Vm.items) if item]
    differences = [
        f"{round(comparison.difference(number), 1) + 0:+.1f} %".replace("-", "−") for number in rows
    ]
    columns = (series.only(rows) for series in (Vx, Vm, comparison.ratios))
    sheet.table(
        "Storey shears of the calculation and of the model", *columns, Column("Difference", differences)
    )

    size = abs(comparison.difference(row))
    if compare(size, _TOLERANCE) <= 0:
        what = "storey shears are" if rows[1:] else "base shear is"
        sheet.check("model-forces", TITLE, True, f"The model's {what} within 2 % of the calculation's.", "")
        return
    rounded = sheet.symbol("V_model", Vm[row], FORCE, Vm[row].title)  # an input would print every digit
    message = (
        f"The model has {sheet.text(rounded)} in the storey below {Vx.labels[row]}, {size:.1f} % "
        f"{'under' if comparison.is_low else 'over'} the calculation's {sheet.text(Vx[row])}."
    )
    if not comparison.is_low:
        message += " Its results are on the safe side, but the difference is not explained."
    sheet.check("model-forces", TITLE, False if comparison.is_low else None, message, "", hint=_HINT)


def _rank(shears: tuple[float | None, ...], Vx: Series) -> tuple[bool, float]:
    """A run that falls short comes before any that does not."""
    differences = [
        100 * (shear / V - 1) for shear, V in zip(shears, Vx.values, strict=True) if shear is not None
    ]
    is_low = min(differences) < -_TOLERANCE
    return is_low, -min(differences) if is_low else max(map(abs, differences))
