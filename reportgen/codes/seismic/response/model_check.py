"""The engineer's model against the calculation: drifts that were found under other forces are not ours."""

from reportgen.calc.blocks import Check, Column
from reportgen.calc.expr import Symbol, compare
from reportgen.calc.series import Series
from reportgen.codes.seismic.analysis import Building, Checked
from reportgen.codes.sheet import Sheet
from reportgen.project.exported import Direction, StaticRun
from reportgen.units import FORCE, RATIO, TIME

TITLE = "Forces in the model"

_TOLERANCE = 2  # per cent
_ROUNDING = 0.001  # of the base shear
_FROM_DRIFTS = ("drift", "p-delta", "separation")


def check_model(building: Building[Checked]) -> None:
    """After the checks that rest on the model's drifts, since it qualifies them."""
    exported = building.job.project.origin.exported
    for axis, model in exported.directions.items() if exported else ():
        if exported and model.mode:
            _period(building, axis, model.mode, exported.modes_source)
        if runs := [run for run in model.runs if run.base_shear is not None]:
            _shears(building, axis, model, runs)


def _period(building: Building[Checked], axis: str, mode: tuple[str, float, float], source: str) -> None:
    """The model's period is shown, and never used unasked."""
    sheet = building.job.sheet("model", axis)
    (number, period, share) = mode
    stated = sheet.own(sheet.project.system.period)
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


def _shears(building: Building[Checked], axis: str, model: Direction, runs: list[StaticRun]) -> None:
    sheet = building.job.sheet("model", axis)
    Vx = building.main[axis].whole_forces.Vx
    names = list(Vx.labels)
    # Runs that differ only in their eccentricity have the same shears, and share a column.
    alike: dict[tuple[float | None, ...], list[str]] = {}
    for run in runs:
        shears = (run.base_shear, *map(run.storey_shears.get, names[1:]))
        alike.setdefault(shears, []).append(run.case)
    shears = max(alike, key=lambda run_shears: _rank(run_shears, Vx))
    cases = ", ".join(alike[shears])
    farthest = f" Of the {len(runs)} runs, this is the farthest from the calculation." * (len(alike) > 1)
    sheet.note(f"The model's shears are those of {cases} in {model.source}.{farthest}")

    Vm = sheet.givens("V_model", shears, FORCE, "Storey shear in the model", names)
    ratio = sheet.per_row("r_V", Vm / Vx, RATIO, "The model's shear over the calculation's")
    d = {row: 100 * (item.value - 1) for row, item in enumerate(ratio.items) if item}
    rows = list(d)
    telling = [row for row in rows if abs(Vm[row].value - Vx[row].value) > _ROUNDING * Vx[0].value] or [0]
    row = min(telling, key=lambda row: (compare(d[row], -_TOLERANCE), round(d[row], 1)))
    is_low = compare(d[row], -_TOLERANCE) < 0
    row = (
        row
        if is_low
        else max(telling, key=lambda row: (compare(abs(d[row]), _TOLERANCE), round(abs(d[row]), 1)))
    )
    sheet.work(row, ratio)
    differences = Column("Difference", [f"{round(d[n], 1) + 0:+.1f} %".replace("-", "−") for n in rows])
    columns = (series.only(rows) for series in (Vx, Vm, ratio))
    sheet.table("Storey shears of the calculation and of the model", *columns, differences)

    size = abs(d[row])
    place = f"in the storey below {names[row]}"
    if compare(size, _TOLERANCE) <= 0:
        what = "storey shears are" if rows[1:] else "base shear is"
        sheet.check("model-forces", TITLE, True, f"The model's {what} within 2 % of the calculation's.", "")
        return
    rounded = sheet.symbol("V_model", Vm[row], FORCE, Vm[row].title)  # an input would print every digit
    message = (
        f"The model has {sheet.text(rounded)} {place}, {size:.1f} % {'under' if is_low else 'over'} "
        f"the calculation's {sheet.text(Vx[row])}."
    )
    hint = "Check the model's period, coefficients, masses and base, and export it again."
    if not is_low:
        message += " Its results are on the safe side, but the difference is not explained."
    sheet.check("model-forces", TITLE, False if is_low else None, message, "", hint=hint)
    if is_low and model.gave_drifts:
        _qualify(sheet, building.job.checks(axis), Vx[row], Vm[row], hint)


def _rank(shears: tuple[float | None, ...], Vx: Series) -> tuple[bool, float]:
    """A run that falls short comes before any that does not."""
    differences = [
        100 * (shear / V - 1) for shear, V in zip(shears, Vx.values, strict=True) if shear is not None
    ]
    is_low = min(differences) < -_TOLERANCE
    return is_low, -min(differences) if is_low else max(map(abs, differences))


def _qualify(sheet: Sheet, checks: list[Check], ours: Symbol, theirs: Symbol, hint: str) -> None:
    """A pass stands only if it would hold with every drift raised by the worst shortfall."""
    shortfall = None
    if theirs.value:
        shortfall = sheet.step("f_model", ours / theirs, RATIO, "Factor that would make up the shortfall", "")
    for check in checks:
        if check.id in _FROM_DRIFTS and check.status == "pass":
            check.message += " The drifts come from a model whose forces are lower than these"
            if shortfall and check.has_room_for(shortfall.value):
                check.message += f"; it holds with them raised by {sheet.text(shortfall)}."
            else:
                check.leave_open(", so this is not shown.", hint)
