"""The structural systems of both directions, their limits, and the redundancy factor."""

from collections.abc import Mapping
from dataclasses import replace

from reportgen.calc.expr import Constant, In, Symbol, greatest, least, sqrt
from reportgen.codes.building.levels import Levels, base_area
from reportgen.codes.job import Job
from reportgen.codes.seismic import system as common
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.site import HIGH
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.diaphragm import ACROSS
from reportgen.project.model.fields import AXES
from reportgen.units import LENGTH, RATIO

_RHO = "Redundancy factor"


def systems(job: Job, levels: Levels, zone: str) -> dict[str, System]:
    tabulated = {d: common.system(job.sheet("system", d)) for d in AXES}
    used = {}
    for d in AXES:
        sheet, own, other = job.sheet("system", d), tabulated[d], tabulated[ACROSS[d]]
        if zone in HIGH and other.has("bearing") and not own.has("bearing") and own.R > other.R:
            note = "With bearing walls in the other direction only, ⟨R⟩ may not exceed theirs."
            theirs = sheet.symbol("R_bw", other.R, RATIO, "R of the bearing walls")
            R = sheet.step("R", least(own.R, theirs), RATIO, own.R.title, "system.axes", note)
            own = replace(own, factors=own.factors | {"R": R})
        used[d] = own
        common.record_factors(sheet, own)
        _check(sheet, levels, zone, own, tabulated)
        common.check_dual(sheet, own)
    return used


def _check(sheet: Sheet, levels: Levels, zone: str, system: System, both: Mapping[str, System]) -> None:
    if system.row is None:
        common.check_custom(sheet)
        return
    faults = []
    if system.has("three-storeys") and levels.count > 3:
        faults.append(f"This system is for three storeys at most, not {levels.count}.")
    if zone in HIGH and both["x"].row != both["y"].row and not (system.has("dual") or system.has("special")):
        height = sheet.constant("system.mixed_height", LENGTH)
        if levels.hn > height:
            faults.append(
                f"Over {sheet.text(height)}, only dual systems and special moment frames may be mixed."
            )
    limit = next(limit for zones, limit in system.row.limits.items() if zone[0] in zones)
    common.check_limit(sheet, levels, limit, f"zone {zone}", faults)


def redundancy(sheet: Sheet, levels: Levels, zone: str, system: System) -> Symbol:
    stated, rmax = sheet.own(sheet.project.system.rho), sheet.own(sheet.project.system.rmax)
    special_frame = zone in HIGH and system.has("moment", "special")
    if stated:
        rho = sheet.given("ρ", stated, RATIO, _RHO, "system.rho")
        rho.clause = sheet.cite("rho.rule")
        sheet.show(rho, "As the engineer states it.")
        sheet.topic("Redundancy", "declared", "Stated.")
    elif zone not in HIGH:
        rho = sheet.from_table("ρ", 1, _RHO, sheet.cite("rho.rule"), f"In zone {zone} it is always 1.0.")
        sheet.topic("Redundancy", "not required", f"1.0 in zone {zone}.")
        if rmax:
            sheet.unused("system.rmax", f"⟨ρ⟩ is 1.0 in zone {zone}")
    elif rmax:
        rho = _computed(sheet, levels, system, rmax)
        sheet.topic("Redundancy", "computed", "From the largest element-to-storey shear ratio.")
    else:
        largest = 1.25 if special_frame else 1.5
        rho = sheet.from_table(
            "ρ", largest, _RHO, sheet.cite("rho.rule"), "The largest value for this system."
        )
        sheet.assume(f"⟨ρ⟩ = {largest}, the largest value for the system; system.rmax would compute it.")
        sheet.topic("Redundancy", "assumed", "Give system.rmax or system.rho.")

    if special_frame:
        _check_bays(sheet, rho if stated or rmax else None)
    sheet.record(rho=rho)
    sheet.criterion(_RHO, rho)
    return rho


def _check_bays(sheet: Sheet, rho: Symbol | None) -> None:
    """For special frames 1.25 is a limit on the layout, so ρ is never cut down to it."""
    title, limit = "Redundancy of the special moment frames", Constant(1.25)
    if rho is None:
        message = "There must be enough bays for ⟨ρ⟩ ≤ 1.25. Give system.rmax."
        sheet.check("redundancy", title, None, message, "rho.rule")
        return
    message = f"{sheet.finding(rho <= limit)}." + ("" if rho <= limit else " Add bays until it is met.")
    sheet.check("redundancy", title, bool(rho <= limit), message, "rho.rule", rho, limit)


def _computed(sheet: Sheet, levels: Levels, system: System, ratio: float) -> Symbol:
    rmax = sheet.given("r_max", ratio, RATIO, "Largest element-to-storey shear ratio", "system.rmax")
    AB = In(base_area(sheet, levels, "rmax"), f"{sheet.words('length_unit')[0]}**2")
    rho = sheet.step(
        "ρ_r", 2 - sheet.constant("rho.coefficient") / (rmax * sqrt(AB)), RATIO, "From the layout", "rho"
    )
    note = "A dual system takes 80 %." if system.has("dual") else ""
    return sheet.step(
        "ρ", least(greatest(0.8 * rho if note else rho, 1), 1.5), RATIO, _RHO, "rho.rule", note, True
    )
