"""The natural frequency, and whether the building may be taken as rigid."""

from reportgen.calc.expr import Hidden, In, Symbol, least
from reportgen.calc.series import total
from reportgen.calc.text import plain
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.directional.periods import KnownPeriod, longest_period
from reportgen.codes.wind.shape import is_low_rise
from reportgen.units import AREA, FREQUENCY, LENGTH

_TITLE = "Gust-effect factor"
_NOT_COVERED = ("wood", "timber", "light")  # the approximate frequencies are for steel, concrete and masonry
_AGREEMENT = 1.1  # our own: a stated frequency this much too high moves the factor by about 1 %
_FLEXIBLE = "Set `wind.gust: flexible` with `wind.damping`"


def stated_frequency(sheet: Sheet, direction: WindDirection) -> Symbol | None:
    if (stated := sheet.for_direction(direction.wind.frequency)) is None:
        return None
    return sheet.given("n_1", stated, FREQUENCY, "Natural frequency", "wind.frequency")


def approximate_frequency(sheet: Sheet, direction: WindDirection) -> tuple[Symbol | None, str]:
    """A lower bound; or why there is none."""
    shape = direction.shape
    h = direction.shape.h
    clause = "wind.frequency.limits"
    systems = _systems(direction)
    if any(system.row is None or any(word in system.row.id for word in _NOT_COVERED) for system in systems):
        return None, "The approximate frequency does not cover this system"
    z = shape.z.only(shape.main)
    L = shape.size[direction.axis].only(shape.main)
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
        for row in dict.fromkeys(
            system.period_class if "mrf" in system.period_class else "other" for system in systems
        ):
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


def _systems(direction: WindDirection) -> list[System]:
    systems = [structure.system for structure in direction.building.along(direction.axis)]
    return systems + [system.below for system in systems if system.below]


def check_rigid(sheet: Sheet, direction: WindDirection) -> None:
    """The verdict on a gust-effect factor that is for rigid buildings."""
    n1 = stated_frequency(sheet, direction)
    period = longest_period(sheet, direction)
    low_rise, grounds = is_low_rise(sheet, direction.shape)
    rigid = sheet.constant("wind.gust.frequency", FREQUENCY)
    slow = period if period and period.T.value * rigid.value > 1 else None
    holds: bool | None
    if n1 and n1 >= rigid:
        holds = None if slow else True
        message = f"The building is rigid: {sheet.finding(n1 >= rigid)}."
        if slow:
            message = (
                f"The stated frequency is a rigid building's, as {sheet.finding(n1 >= rigid)}. "
                f"But {slow.words(sheet)}, which is a flexible one's."
            )
            _warn_of_a_conflict(sheet, slow)
    elif low_rise and direction.wind.enclosure != "partially open" and not n1 and not slow:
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
        na, why = approximate_frequency(sheet, direction)
        bound = bool(na and na >= rigid)
        finding = f"By the approximate frequency, {sheet.finding(na >= rigid)}" if na else why
        if slow:
            holds = None if bound or low_rise else False
            message = (
                f"The factor is a rigid building's, but {slow.words(sheet)}, which is a flexible one's. "
                f"{finding}."
            )
        else:
            holds = bound or None
            state = "is rigid" if bound else "may be flexible, and the factor too low"
            message = f"The building {state}. {finding}."
    remedy = "settle which is right" if n1 and slow else "show with `wind.frequency` that it is rigid"
    hint = "" if holds else f"{_FLEXIBLE}, or {remedy}."
    sheet.check("wind-gust", _TITLE, holds, message, "wind.gust", hint=hint)


def flexible_frequency(sheet: Sheet, direction: WindDirection) -> Symbol:
    """For the factor of a flexible building, with the verdict on it."""
    n1 = stated = stated_frequency(sheet, direction)
    period = longest_period(sheet, direction)
    holds: bool | None = True
    message = "The factor allows for resonance, at the frequency that the engineer states."
    hint = ""
    if n1 is None:
        n1, why = approximate_frequency(sheet, direction)
        if n1 is None:
            sheet.refuse(("wind", "gust"), f"{plain(why)}.", "Give `wind.frequency` from an analysis.")
        message = "The factor allows for resonance, at the approximate frequency."
    if period and period.T.value * n1.value > (_AGREEMENT if stated else 1):
        holds = None
        hint = "Give `wind.frequency` from the analysis."
        message += f" But {period.words(sheet)}, which gives a lower one, and a larger factor."
        if stated:
            _warn_of_a_conflict(sheet, period)
    sheet.check("wind-gust", _TITLE, holds, message, "wind.gust", hint=hint)
    return n1


def _warn_of_a_conflict(sheet: Sheet, period: KnownPeriod) -> None:
    cause = f"The frequency for wind along {sheet.axis.upper()} seems too high, as {period.words(sheet)}."
    sheet.warn(
        ("wind", "frequency"), cause, "Check that it is the fundamental frequency in Hz, and not a period."
    )
