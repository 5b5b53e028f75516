"""Seismic design category A, which needs only a minimum force at each level."""

from functools import partial

from reportgen.calc.expr import Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.combinations import combinations, live_load_factor
from reportgen.codes.seismic import system as systems
from reportgen.codes.seismic.analysis import (
    Checked,
    Classified,
    Dynamic,
    LineShears,
    Movement,
    Period,
    SeismicAnalysis,
    SeismicBuilding,
    StoreyTwist,
    Structure,
)
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.seismic.asce7.parts.walls import least_anchorage
from reportgen.codes.seismic.asce7.period import period
from reportgen.codes.seismic.drift.limit import not_checked
from reportgen.codes.seismic.podium.reactions import load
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


def analyse(building: SeismicBuilding[Structure], site: AsceSite) -> SeismicBuilding[SeismicAnalysis]:
    """No factor of a system enters, so a podium makes no difference."""
    trial = partial(_trial, building.job.sheet("system").scratch(), building.levels)
    periods = {structure: period(structure, site, trial) for structure in building.structures}
    loaded = load(building, periods, _level_forces)
    classified = loaded.then(
        lambda structure: Classified(
            **vars(structure),
            twist=twist(loaded, structure.axis),
            storeys=StoreyTwist(),
            regularity=Regularity({}, {}, {}, {}),
        )
    )
    lines = line_shears(classified, amplify=False, orthogonal=False) if building.layout else {}

    def analysed(structure: Classified) -> SeismicAnalysis:
        sheet = structure.sheet("system")
        rho = sheet.from_table("ρ", 1, "Redundancy factor", sheet.cite("category.A"), "None applies.")
        sheet.record(rho=rho)
        return SeismicAnalysis(**vars(structure), lines=lines.get(structure.axis, LineShears()), rho=rho)

    return classified.then(analysed)


def _level_forces(structure: Structure, _: Period) -> Forces:
    sheet = structure.sheet("shear")
    Cs, V, Fx = _forces(sheet, structure.levels)
    record_shear(sheet, V, Cs, V)
    return storey_forces(structure, V, Fx)


def conclude(building: SeismicBuilding[SeismicAnalysis]) -> SeismicBuilding[Checked]:
    job = building.job
    for analysis in building.structures:
        analysis.sheet("system").check(
            "system", systems.TITLE, True, "No limit applies in category A.", "category.A"
        )
        analysis.sheet("procedure").check("procedure", procedure.TITLE, True, _WAIVER, "category.A")
        not_checked(analysis, _WAIVER)
    checked = building.then(
        lambda analysis: Checked(**vars(analysis), dynamic=Dynamic(), movement=Movement())
    )
    least_anchorage(checked)
    sheet = job.sheet("procedure")
    for title in _WAIVED:
        sheet.topic(title, "not required", "Not used in category A, even where data are given.")
    procedure.describe(checked, "Minimum lateral forces of category A", "category.A")
    job.calculation.exclusions.append("Category A's minimum forces on connections.")
    combinations(job.sheet("combinations"), live_load_factor(job.sheet("combinations")), None)
    return checked


def _forces(sheet: Sheet, levels: Levels) -> tuple[Symbol, Symbol, Series]:
    sheet.assume("The seismic weight stands for the dead load in the minimum lateral forces.")
    Cs = sheet.from_table(
        "C_s",
        sheet.constant("force.A.share").value,
        "Minimum lateral force coefficient",
        sheet.cite("force.A"),
        "",
    )
    V = sheet.step("V", Cs * levels.W, FORCE, "Minimum lateral force of category A", "force.A", final=True)
    return Cs, V, sheet.per_row("F_x", Cs * levels.w, FORCE, "Force at the level", clause="force.A")


def _trial(scratch: Sheet, levels: Levels, T: Symbol) -> Forces:
    return stack(scratch, *_forces(scratch, levels)[1:], levels.hs)
