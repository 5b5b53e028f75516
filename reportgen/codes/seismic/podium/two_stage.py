"""The conditions of the two-stage procedure."""

from reportgen.calc.expr import Condition, Symbol
from reportgen.calc.series import Series, total
from reportgen.codes.seismic.allowances import tabulate
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.regularity.findings import AT_A_JUNCTION, Regularity
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.modes import Modes
from reportgen.project.model.fields import AXES
from reportgen.units import DISPLACEMENT, RATIO, STIFFNESS, TIME

_STIFFNESS = "Stiffness of the podium over that of the upper portion"
_PERIOD = "Period of the whole over that of the upper portion"


def check_two_stage(building: SeismicBuilding[SeismicAnalysis]) -> None:
    podium = building.job.project.podium
    if podium and not podium.two_stage:
        for key in ("stiffness_ratio", "period_ratio"):
            if any(getattr(podium, key)[axis] for axis in AXES):
                building.job.sheet("podium").unused(f"podium.{key}", "it needs `podium.two_stage`")
    if podium is None or not podium.two_stage:
        return
    for axis in AXES:
        upper, lower = building.along(axis)
        _check(building.job.sheet("podium", axis), upper, lower)
    sheet = building.job.sheet("podium")
    sheet.assume("In two stages, the upper portion's height limit counts from the podium's top.")
    sheet.cite("two-stage.height")
    text = "Walls and frames that end on the podium load it with their overturning, which takes overstrength"
    sheet.note(f"{text} on top of ⟨f_R⟩. Its top diaphragm carries their shear.", "consequence.supports")


def _check(sheet: Sheet, upper: SeismicAnalysis, lower: SeismicAnalysis) -> None:
    r_k = _stated(sheet, "r_k", _STIFFNESS, "stiffness_ratio") or _stiffness_ratio(sheet, upper, lower)
    r_T = _stated(sheet, "r_T", _PERIOD, "period_ratio") or _period_ratio(sheet, upper)
    least = sheet.constant("two-stage.stiffness.least")
    most = sheet.constant("two-stage.period.most")
    stiff = None if r_k is None else r_k >= least
    short = None if r_T is None else r_T <= most
    conditions = dict(
        [
            _condition(
                sheet, f"A podium at least {least.value:g} times as stiff as the upper portion", stiff
            ),
            _condition(
                sheet, f"A period of the whole at most {most.value:g} times the upper portion's", short
            ),
        ]
    )
    hint = "Give `podium.stiffness_ratio` and `podium.period_ratio`, or `storeys[].stiffness`."
    if stiff and short and (conflict := _conflict(sheet.scratch(), upper, lower)):
        conditions[f"Stated ratios that the storeys bear out; they give {conflict}"] = None
        hint = "Check the podium's ratios against `storeys[].stiffness` or the drifts."
    if sheet.edition.has("two-stage.regular"):
        sheet.cite("two-stage.regular")
        conditions["A regular upper portion"] = _regular(sheet, upper.regularity)
        conditions["A regular podium"] = _regular(sheet, lower.regularity)
        if None not in list(conditions.values())[:-2]:
            hint = (
                "Declare `building.irregularities`; if they lie only at the podium's top, "
                "`podium.regular_portions`."
            )
    holds, which = tabulate(sheet, "two stages", conditions, "two-stage")
    message, hint = {
        True: ("Every condition is met.", ""),
        False: (f"These forces may not be used. Two stages need: {which}.", "Remove `podium.two_stage`."),
        None: (f"Not known: {which}.", hint),
    }[holds]
    sheet.check("two-stage", "Two-stage procedure", holds, message, "two-stage", hint=hint)


def _condition(sheet: Sheet, text: str, test: Condition | None) -> tuple[str, bool | None]:
    return (text, None) if test is None else (f"{text}: {sheet.finding(test)}", bool(test))


def _conflict(scratch: Sheet, upper: SeismicAnalysis, lower: SeismicAnalysis) -> str:
    """The ratio that the storeys' own stiffnesses or drifts give, where it would not permit two stages."""
    r_k = _stiffness_ratio(scratch, upper, lower)
    r_T = _period_ratio(scratch, upper)
    above, below = (part.drifts.centre for part in (upper, lower))
    if r_k is None and above and below and sum(above.values) and sum(below.values):
        K_U, K_L = (
            x.forces.Vx[0].value / sum(drifts.values) for x, drifts in ((upper, above), (lower, below))
        )
        r_k = Symbol(K_L / K_U, RATIO)
    if r_k and r_k < scratch.constant("two-stage.stiffness.least"):
        return f"a stiffness ratio of {scratch.text(r_k)}"
    return (
        f"a period ratio of {scratch.text(r_T)}"
        if r_T and r_T > scratch.constant("two-stage.period.most")
        else ""
    )


def _regular(sheet: Sheet, regularity: Regularity) -> bool | None:
    """What is declared of the building may lie where the portions meet, and so in neither."""
    podium = sheet.project.podium
    elsewhere = regularity.has(*(name for name in regularity.types if name not in AT_A_JUNCTION))
    if elsewhere or any(regularity.shown.values()):
        return False
    if elsewhere is None or (regularity.irregular and not (podium and podium.regular_portions)):
        return None
    if regularity.irregular:
        sheet.assume(
            "The irregularities declared lie at the podium's top, and each portion is regular by itself."
        )
    return True


def _stated(sheet: Sheet, name: str, title: str, key: str) -> Symbol | None:
    value = sheet.for_direction(getattr(sheet.project.podium, key))
    return None if value is None else sheet.given(name, value, RATIO, title, f"podium.{key}")


def _stiffness_ratio(sheet: Sheet, upper: SeismicAnalysis, lower: SeismicAnalysis) -> Symbol | None:
    above, below = (part.levels.data[part.axis].springs for part in (upper, lower))
    if above is None or below is None:
        return None
    K_U = _stiffness(sheet, upper, above, "U", "upper portion")
    K_L = _stiffness(sheet, lower, below, "L", "podium")
    return sheet.step("r_k", K_L / K_U, RATIO, _STIFFNESS, "two-stage.stiffness")


def _stiffness(sheet: Sheet, analysis: SeismicAnalysis, k: Series, mark: str, portion: str) -> Symbol:
    if sheet.words("two-stage.mean"):
        title = f"Mean storey stiffness of the {portion}"
        return sheet.step(
            f"K_{mark}", total(k, STIFFNESS) / len(k.items), STIFFNESS, title, "two-stage.stiffness"
        )
    Vx = analysis.forces.Vx
    title = f"Displacement of the top of the {portion}"
    rows = range(analysis.levels.roof + 1)
    delta = sheet.step(
        f"δ_{mark}", total(Vx.only(rows) / k.only(rows), DISPLACEMENT), DISPLACEMENT, title, ""
    )
    return sheet.step(
        f"K_{mark}", Vx[0] / delta, STIFFNESS, f"Stiffness of the {portion}", "two-stage.stiffness"
    )


def _period_ratio(sheet: Sheet, upper: SeismicAnalysis) -> Symbol | None:
    periods = []
    for levels, name, what in ((upper.levels.whole, "T_W", "whole"), (upper.levels, "T_U", "upper portion")):
        if (k := levels.data[upper.axis].springs) is None:
            return None
        first = Modes(levels.w.values, k.values).periods[0]
        title = f"Period of the storey model of the {what}"
        periods.append(sheet.show(Symbol(first, TIME, name, title, sheet.cite("two-stage"), "solver")))
    return sheet.step("r_T", periods[0] / periods[1], RATIO, _PERIOD, "two-stage")
