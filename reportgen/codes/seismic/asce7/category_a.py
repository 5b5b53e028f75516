"""Seismic design category A, which needs only a minimum force at each level."""

from functools import partial

from reportgen.calc.expr import Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.combinations import combinations, live_load_factor
from reportgen.codes.seismic import system as systems
from reportgen.codes.seismic.analysis import Building
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.asce7.parts.walls import least_anchorage
from reportgen.codes.seismic.asce7.period import period
from reportgen.codes.seismic.drift.limit import not_checked
from reportgen.codes.seismic.podium.reactions import hand_down
from reportgen.codes.seismic.regularity.findings import Regularity
from reportgen.codes.seismic.response import procedure
from reportgen.codes.seismic.response.distribution import record_shear, storey_forces
from reportgen.codes.seismic.torsion.line_shears import line_shears
from reportgen.codes.seismic.torsion.twist import twist
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces, stack
from reportgen.units import FORCE

_WAIVER = "Category A needs only the minimum lateral forces."
_WAIVED = (
    "Irregularities and redundancy",
    "Dynamic analysis and the allowances",
    "Building separation",
    "Diaphragm and component forces",
)


def category_A(building: Building, site: Site) -> None:
    """No factor of a system enters, so a podium makes no difference."""
    job, levels = building.job, building.levels
    for each in building.analyses:
        sheet = each.sheet("system")
        each.rho = sheet.from_table("ρ", 1, "Redundancy factor", sheet.cite("category.A"), "None applies.")
        sheet.record(rho=each.rho)
        sheet.check("system", systems.TITLE, True, "No limit applies in category A.", "category.A")
        each.period = period(each, site, partial(_trial, sheet.scratch(), levels))
        Cs, V, Fx = _forces(each.sheet("shear"), levels)
        record_shear(each.sheet("shear"), V, Cs, V)
        each.own = storey_forces(each, V, Fx)
        each.sheet("procedure").check("procedure", procedure.TITLE, True, _WAIVER, "category.A")
        each.regularity = Regularity({}, {}, {})
        not_checked(each, _WAIVER)
    hand_down(building)
    if building.layout:
        twist(building)
        line_shears(building, amplify=False)
    least_anchorage(building)
    sheet = job.sheet("procedure")
    for title in _WAIVED:
        sheet.topic(title, "not required", "Not used in category A, even where data are given.")
    procedure.describe(building, "Minimum lateral forces of category A", "category.A")
    job.calculation.exclusions.append("Category A's minimum forces on connections.")
    combinations(job.sheet("combinations"), live_load_factor(job.sheet("combinations")), None)


def _forces(sheet: Sheet, levels: Levels) -> tuple[Symbol, Symbol, Series]:
    sheet.assume("The seismic weight stands for the dead load in the minimum lateral forces.")
    Cs = sheet.from_table("C_s", 0.01, "Minimum lateral force coefficient", sheet.cite("force.A"), "")
    V = sheet.step("V", Cs * levels.W, FORCE, "Minimum lateral force of category A", "force.A", final=True)
    return Cs, V, sheet.each("F_x", Cs * levels.w, FORCE, "Force at the level", "force.A", worked=None)


def _trial(scratch: Sheet, levels: Levels, T: Symbol) -> Forces:
    return stack(scratch, *_forces(scratch, levels)[1:], levels.hs)
