"""Seismic design category A, which needs only a minimum force at each level."""

from collections.abc import Mapping
from functools import partial

from reportgen.calc.expr import Symbol
from reportgen.codes.building.levels import Levels
from reportgen.codes.job import Job
from reportgen.codes.seismic import system as systems
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.asce7.ground.spectrum import spectra
from reportgen.codes.seismic.asce7.period import period
from reportgen.codes.seismic.response import procedure
from reportgen.codes.seismic.response.charts import spectrum_figure
from reportgen.codes.seismic.response.distribution import record_shear, storey_forces
from reportgen.codes.seismic.response.drift import not_checked
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE

_WAIVER = "Category A needs only the minimum lateral forces."
_WAIVED = (
    "Irregularities and redundancy",
    "Torsion and the share of each line",
    "Dynamic analysis and the allowances",
    "Building separation",
    "Diaphragm and component forces",
    "Load combinations",
)


def category_A(job: Job, levels: Levels, site: Site, system: Mapping[str, systems.System]) -> None:
    T = {}
    for d in AXES:
        sheet = job.sheet("system", d)
        sheet.record(
            rho=sheet.from_table("ρ", 1, "Redundancy factor", sheet.cite("category.A"), "None applies.")
        )
        sheet.check("system", systems.TITLE, True, "No limit applies in category A.", "category.A")
        trial = partial(_trial, sheet.scratch(), levels)
        T[d] = period(job.sheet("period", d), levels, site, system[d], trial).T
    spectrum_figure(job.sheet("spectrum"), spectra(job.sheet("spectrum"), site), T)

    for d in AXES:
        _forces(job.sheet("shear", d), job.sheet("distribution", d), levels)
        job.sheet("procedure", d).check("procedure", procedure.TITLE, True, _WAIVER, "category.A")
        not_checked(job.sheet("procedure", d), _WAIVER)
    sheet = job.sheet("procedure")
    for title in _WAIVED:
        sheet.topic(title, "not required", "Not used in category A, even where data are given.")
    procedure.describe(sheet, "Minimum lateral forces of category A", "category.A", dynamic=False)
    job.calculation.exclusions.append("Category A's minimum forces on connections and on wall anchorage.")


def _forces(shear: Sheet, sheet: Sheet, levels: Levels) -> Forces:
    shear.assume("The seismic weight stands for the dead load in the minimum lateral forces.")
    Cs = shear.from_table("C_s", 0.01, "Minimum lateral force coefficient", shear.cite("force.A"), "")
    V = shear.step("V", Cs * levels.W, FORCE, "Minimum lateral force of category A", "force.A", final=True)
    record_shear(shear, V, Cs, V)
    Fx = sheet.each("F_x", Cs * levels.w, FORCE, "Force at the level", "force.A")
    return storey_forces(sheet, levels, V, None, Fx)


def _trial(scratch: Sheet, levels: Levels, T: Symbol) -> Forces:
    return _forces(scratch, scratch, levels)
