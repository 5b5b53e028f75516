"""The redundancy factor: stated, or from the largest share that one element takes of a storey's shear."""

from dataclasses import dataclass

from reportgen.calc.expr import Expr, In, Symbol, greatest, least, sqrt
from reportgen.calc.series import Series
from reportgen.calc.text import percent
from reportgen.codes.building.lines import tables
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.shape.base_area import with_overhangs
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import Structure
from reportgen.codes.seismic.podium.structures import larger_of, systems
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.site import HIGH
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.model import ByLine
from reportgen.units import LENGTH, RATIO

_RHO = "Redundancy factor"
_ROUNDING = 0.02  # a stated factor this near that of the lines is theirs
_RMAX = "Largest element-to-storey shear ratio"


@dataclass(frozen=True)
class Shares:
    """The lines' design shears, and the storey shears that they share."""

    layout: Layout
    V: ByLine
    Vx: Series


def redundancy(structure: Structure, zone: str, shares: Shares | None = None) -> Symbol:
    shares = None if structure.system.below else shares
    factors = [_of_one_system(structure, job, system, zone, shares) for job, system in systems(structure)]
    return larger_of(structure, factors)


def _of_one_system(
    structure: Structure, job: Job, system: System, zone: str, shares: Shares | None
) -> Symbol:
    sheet = job.sheet("redundancy", structure.axis)
    stated = sheet.for_direction(system.chosen.rho)
    ratio = sheet.for_direction(system.chosen.rmax)
    at = sheet.system_key
    special_frame = zone in HIGH and system.has("moment", "special")
    is_known = True
    if zone in HIGH and shares and (claimed := _refuted(sheet.scratch(), structure, system, shares)):
        rmax = _from_lines(sheet, structure, shares)
        assert rmax
        rho = _computed(sheet, structure, system, rmax)
        message = f"The stated {claimed} is not used: the walls' own shears give ⟨ρ⟩ = {sheet.text(rho)}."
        hint = f"Remove `{at}.{'rho' if stated else 'rmax'}`, or check the lines' `length`."
        sheet.check("redundancy", _RHO, False, message, "rho.rmax", hint=hint)
        sheet.topic("Redundancy", "computed", "From the shears in the lines.")
    elif stated:
        rho = sheet.given("ρ", stated, RATIO, _RHO, f"{at}.rho")
        rho.clause = sheet.cite("rho.rule")
        sheet.show(rho, "As the engineer states it.")
        sheet.topic("Redundancy", "declared", "Stated.")
    elif zone not in HIGH:
        rho = sheet.from_table("ρ", 1, _RHO, sheet.cite("rho.rule"), f"In zone {zone} it is always 1.0.")
        sheet.topic("Redundancy", "not required", f"1.0 in zone {zone}.")
        if ratio:
            sheet.unused(f"{at}.rmax", f"⟨ρ⟩ is 1.0 in zone {zone}")
    elif ratio:
        rho = _computed(sheet, structure, system, sheet.given("r_max", ratio, RATIO, _RMAX, f"{at}.rmax"))
        sheet.topic("Redundancy", "computed", "From the largest element-to-storey shear ratio.")
    elif shares and (rmax := _from_lines(sheet, structure, shares)):
        rho = _computed(sheet, structure, system, rmax)
        sheet.topic("Redundancy", "computed", "From the shears in the lines.")
    else:
        largest = sheet.constant("rho.special" if special_frame else "rho.most").value
        is_known = False
        rho = sheet.from_table(
            "ρ", largest, _RHO, sheet.cite("rho.rule"), "The largest value for this system."
        )
        sheet.assume(f"⟨ρ⟩ = {largest}, the largest value for the system.", f"`{at}.rmax` would compute it.")
        sheet.topic("Redundancy", "assumed", "The largest value for the system.")
    if special_frame:
        _check_bays(sheet, rho if is_known else None)
    return rho


def _refuted(scratch: Sheet, structure: Structure, system: System, shares: Shares) -> str:
    """The stated value, in words, where walls of known length give a larger ρ; else empty."""
    stated = scratch.for_direction(system.chosen.rho)
    ratio = scratch.for_direction(system.chosen.rmax)
    rmax = _from_lines(scratch, structure, shares) if (stated or ratio) and _of_walls(system) else None
    if rmax is None:
        return ""
    claimed = stated or _computed(scratch, structure, system, Symbol(ratio or 1, RATIO, "r_max")).value
    if _computed(scratch, structure, system, rmax).value <= (1 + _ROUNDING) * claimed:
        return ""
    return f"⟨ρ⟩ = {stated:g}" if stated else f"⟨r_max⟩ = {ratio:g}"


def _check_bays(sheet: Sheet, rho: Symbol | None) -> None:
    """For special frames 1.25 is a limit on the layout, so ρ is never cut down to it."""
    title = "Redundancy of the special moment frames"
    limit = sheet.constant("rho.special")
    if rho is None:
        message = f"There must be enough bays for ⟨ρ⟩ ≤ {limit.value:g}; the columns' shears are not given."
        sheet.check("redundancy", title, None, message, "rho.rule", hint=f"Give `{sheet.system_key}.rmax`.")
        return
    message = f"{sheet.finding(rho <= limit)}." + ("" if rho <= limit else " Add bays until it is met.")
    sheet.check("redundancy", title, bool(rho <= limit), message, "rho.rule", demand=rho, limit=limit)


def _computed(sheet: Sheet, structure: Structure, system: System, rmax: Symbol) -> Symbol:
    AB = In(with_overhangs(sheet, structure.levels.base_area), f"{sheet.words('length_unit')[0]}**2")
    rho = sheet.step(
        "ρ_r",
        sheet.constant("rho.constant") - sheet.constant("rho.coefficient") / (rmax * sqrt(AB)),
        RATIO,
        "Redundancy factor, before its limits",
        "rho",
    )
    formula: Expr = rho
    note = ""
    if system.has("dual"):
        share = sheet.constant("rho.dual")
        formula = share * rho
        note = f"A dual system takes {percent(share.value)}."
    return sheet.step(
        "ρ",
        least(greatest(formula, 1), sheet.constant("rho.most")),
        RATIO,
        _RHO,
        "rho.rule",
        note=note,
        final=True,
    )


def _of_walls(system: System) -> bool:
    return system.has("walls") or system.has("panels")


def _from_lines(sheet: Sheet, structure: Structure, shares: Shares) -> Symbol | None:
    """The lines settle it for walls of known length; and for frames, if even a whole line leaves ρ at 1."""
    system = structure.system
    levels = structure.levels
    V = shares.V
    layout = shares.layout
    if system.row is None or system.has("dual") or system.has("walls", "moment"):
        return None
    of_walls = _of_walls(system)
    lower_part = sheet.constant("rho.height") * levels.hn
    low = [row for row, h in enumerate(levels.h) if h - levels.hs[row] < lower_part]
    ratios: dict[tables.Place, Expr] = {}
    for row, line in tables.places(V, low):
        ratios[row, line] = V[row][line] / shares.Vx[row]
        if of_walls:
            if (length := layout.given(line, "length", row)) is None:
                return None
            ratios[row, line] *= sheet.constant("rho.wall", LENGTH) / length
    place = max(ratios, key=lambda place: ratios[place].value)
    rmax = sheet.symbol("r_max", ratios[place], RATIO, _RMAX, "rho.rmax")
    if not of_walls and _computed(sheet.scratch(), structure, system, rmax) > 1:
        return None
    note = (
        "The walls of a line share its shear by length."
        if of_walls
        else "No element takes more than its whole line."
    )
    sheet.record(rmax=rmax)
    part = sheet.edition.value("rho.height").value
    return sheet.show(rmax, f"In the lower {part} of the height. {note}", tables.label(layout, place))
