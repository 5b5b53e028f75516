"""The natural frequency, and whether the building may be taken as rigid."""

from reportgen.calc.expr import Hidden, In, Symbol, least
from reportgen.calc.series import total
from reportgen.calc.text import plain
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.shape import is_low_rise
from reportgen.units import AREA, FREQUENCY, LENGTH

_TITLE = "Gust-effect factor"
_NOT_COVERED = ("wood", "timber", "light")  # the approximate frequencies are for steel, concrete and masonry
_FLEXIBLE = "Set `wind.gust: flexible` with `wind.damping`"


def stated_frequency(sheet: Sheet, analysis: Analysis) -> Symbol | None:
    if (stated := sheet.own(analysis.wind.frequency)) is None:
        return None
    return sheet.given("n_1", stated, FREQUENCY, "Natural frequency", "wind.frequency")


def approximate_frequency(sheet: Sheet, analysis: Analysis) -> tuple[Symbol | None, str]:
    """A lower bound; or why there is none."""
    shape, h, clause = analysis.shape, analysis.shape.h, "wind.frequency.limits"
    systems = _systems(analysis)
    if any(x.row is None or any(word in x.row.id for word in _NOT_COVERED) for x in systems):
        return None, "The approximate frequency does not cover this system"
    main = [row for row in range(shape.roof + 1) if row not in shape.mezzanines]
    z = shape.z.only(main)
    L = shape.size[analysis.axis].only(main)
    with sheet.supporting():
        Leff = sheet.step("L_eff", total(z * L, AREA) / total(z, LENGTH), LENGTH, "Effective depth", clause)
        limits = (
            h <= sheet.constant("wind.frequency.height", LENGTH),
            h < sheet.constant("wind.frequency.slenderness") * Leff,
        )
        findings = " and ".join(map(sheet.finding, limits))
        if not all(limits):
            return None, f"The approximate frequency is not allowed, as {findings}"
        table = "wind.na"
        formulas = []
        for row in dict.fromkeys(x.period_class if "mrf" in x.period_class else "other" for x in systems):
            factor, power, unit = (
                sheet.cell(table, row, column) for column in sheet.edition.tables[table].columns
            )
            formulas.append(
                factor / (In(h, unit) if power == 1 else In(h, unit) ** power) * Hidden(1.0, FREQUENCY)
            )
        note = f"A lower bound, allowed as {findings}."
        return sheet.step(
            "n_1", least(*formulas), FREQUENCY, "Approximate natural frequency", "wind.frequency", note=note
        ), ""


def _systems(analysis: Analysis) -> list[System]:
    systems = [structure.system for structure in analysis.building.along(analysis.axis)]
    return systems + [system.below for system in systems if system.below]


def _analysed_period(analysis: Analysis) -> Symbol | None:
    """The longest period from an analysis. The seismic approximate one errs short, which is unsafe here."""
    analyses = analysis.building.along(analysis.axis)
    known = [
        x.period.uncapped for x in analyses if x.period.is_used and x.system.chosen.period[analysis.axis]
    ]
    known += [x.movement.real_period for x in analyses if x.movement.real_period]
    known += [x.dynamic.modal.T for x in analyses if x.dynamic.modal]
    return max(known, key=lambda T: T.value, default=None)


def check_rigid(sheet: Sheet, analysis: Analysis) -> None:
    """The verdict on a gust-effect factor that is for rigid buildings."""
    n1 = stated_frequency(sheet, analysis)
    T = _analysed_period(analysis)
    low_rise, grounds = is_low_rise(sheet, analysis.shape)
    rigid = sheet.constant("wind.gust.frequency", FREQUENCY)
    slow = T is not None and T.value * rigid.value > 1
    holds: bool | None
    if n1 and n1 >= rigid:
        holds = True
        message = f"The building is rigid: {sheet.finding(n1 >= rigid)}."
        if T and slow:
            cause = (
                f"The frequency for wind is 1 Hz or more along {analysis.axis.upper()}, "
                f"but the period is {sheet.text(T)}."
            )
            sheet.warn(("wind", "frequency"), cause, "Check that it is in Hz, and is the fundamental one.")
    elif low_rise and analysis.wind.enclosure != "partially open" and not n1 and not slow:
        holds = True
        message = f"A low-rise building may be taken as rigid: {grounds}."
    elif n1 and low_rise:
        holds = None
        message = f"The building is low-rise, which may be taken as rigid, but {sheet.finding(n1 >= rigid)}."
    elif n1:
        holds = False
        message = (
            f"The building is flexible, as {sheet.finding(n1 >= rigid)}, but the factor is a rigid one's."
        )
    else:
        na, why = approximate_frequency(sheet, analysis)
        bound = bool(na and na >= rigid)
        finding = f"By the approximate frequency, {sheet.finding(na >= rigid)}" if na else why
        if T and slow:
            holds = None if bound or low_rise else False
            message = (
                f"The analysed period, {sheet.text(T)}, is a flexible building's, "
                f"but the factor is a rigid one's. {finding}."
            )
        else:
            holds = bound or None
            state = "is rigid" if bound else "may be flexible, and the factor too low"
            message = f"The building {state}. {finding}."
    hint = "" if holds else f"{_FLEXIBLE}, or show with `wind.frequency` that it is rigid."
    sheet.check("wind-gust", _TITLE, holds, message, "wind.gust", hint=hint)


def flexible_frequency(sheet: Sheet, analysis: Analysis) -> Symbol:
    """For the factor of a flexible building, with the verdict on it."""
    n1 = stated_frequency(sheet, analysis)
    T = _analysed_period(analysis)
    holds: bool | None = True
    message = "The factor allows for resonance, at the frequency that the engineer states."
    hint = ""
    if n1 is None:
        n1, why = approximate_frequency(sheet, analysis)
        if n1 is None:
            sheet.refuse(("wind", "gust"), f"{plain(why)}.", "Give `wind.frequency` from an analysis.")
        message = "The factor allows for resonance, at the approximate frequency."
        if T and T.value * n1.value > 1:
            holds = None
            hint = "Give `wind.frequency` from the analysis."
            message += f" The analysed period, {sheet.text(T)}, gives a lower one, and a larger factor."
    elif T and T.value * n1.value > 2:
        cause = (
            f"The frequency for wind along {analysis.axis.upper()} is over twice what the period of "
            f"{sheet.text(T)} gives."
        )
        sheet.warn(("wind", "frequency"), cause, "Check that it is a frequency, and not a period.")
    sheet.check("wind-gust", _TITLE, holds, message, "wind.gust", hint=hint)
    return n1
