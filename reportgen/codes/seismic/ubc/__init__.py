"""NSCP 2015 Section 208 and its parent, UBC 97: the order of the calculation."""

from functools import partial

from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.building.rigidity import layout as read_layout
from reportgen.codes.combinations import combinations, vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.regularity.findings import check_weak_storey, consequences
from reportgen.codes.seismic.regularity.findings import regularity as find_regularity
from reportgen.codes.seismic.response.charts import spectrum_figure
from reportgen.codes.seismic.response.dynamic import dynamic
from reportgen.codes.seismic.response.procedure import describe
from reportgen.codes.seismic.response.torsion import torsion
from reportgen.codes.seismic.ubc import forces as static
from reportgen.codes.seismic.ubc import site as ground
from reportgen.codes.seismic.ubc.drift import drift
from reportgen.codes.seismic.ubc.parts import component_forces, diaphragm_forces
from reportgen.codes.seismic.ubc.period import period
from reportgen.codes.seismic.ubc.procedure import procedure, scaling
from reportgen.codes.seismic.ubc.system import redundancy, systems
from reportgen.codes.seismic.ubc.validate import problems
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES

__all__ = ["calculate", "problems"]


def calculate(job: Job) -> None:
    sheet, simplified = job.sheet, job.project.analysis.procedure == "simplified"
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    hazard = ground.hazard(job)
    system = systems(job, levels, hazard.zone)
    layout = read_layout(job, levels)
    regularity = find_regularity(job, levels, layout)
    consequences(sheet("irregularities"), regularity, hazard.zone)
    check_weak_storey(sheet("irregularities"), levels, regularity)
    rho = {d: redundancy(sheet("redundancy", d), levels, hazard.zone, system[d]) for d in AXES}
    site = ground.coefficients(sheet("site"), hazard, levels, system, regularity, rho)

    trial = static.bare_simplified if simplified else static.bare
    T = {}
    for d in AXES:
        forces_at = partial(trial, sheet("period", d).scratch(), levels, site, system[d])
        T[d] = period(sheet("period", d), levels, site, system[d], forces_at)
    spectrum = ground.spectrum(sheet("spectrum"), site)
    spectrum_figure(sheet("spectrum"), [spectrum], {d: T[d].T for d in AXES})
    work = static.simplified if simplified else static.static
    forces = {
        d: work(sheet("shear", d), sheet("distribution", d), levels, site, system[d], T[d].T) for d in AXES
    }

    modal = {}
    for d in AXES:
        rules = scaling(sheet("modal", d), system[d], regularity, forces[d].V)
        modal[d] = dynamic(sheet("modal", d), levels, spectrum, rules)
        procedure(sheet("procedure", d), levels, site, system[d], regularity, T[d].T)
    describe(sheet("procedure"), "Simplified static procedure" if simplified else "Static force procedure")

    twist = {
        d: torsion(sheet("torsion", d), levels, forces[d], layout, regularity, amplify=True) for d in AXES
    }
    for d in AXES:
        drift(job, d, levels, site, system[d], regularity, T[d], forces[d], modal[d], twist[d])
    for d in AXES:
        diaphragm_forces(sheet("diaphragms", d), levels, site, system[d], forces[d])
    component_forces(sheet("components"), levels, site)

    Ev, f1 = vertical_effect(sheet("combinations"), 0.5 * site.Ca * site.I)
    _combination_notes(sheet("combinations"))
    for d in AXES:
        combinations(sheet("combinations", d), Ev, f1, rho[d], system[d].Omega0)


def _combination_notes(sheet: Sheet) -> None:
    sheet.note(
        "Allowable stress design takes no ⟨E_v⟩; the special combinations take neither it nor ⟨ρ⟩.", "Ev"
    )
    if sheet.edition.has("combinations.concrete"):
        text = "The first printing multiplies the strength combinations by 1.1 for concrete and masonry."
        sheet.note(f"{text} That is not applied here.", "combinations.concrete")
    if "S" in sheet.edition.tables["combinations"].columns:
        sheet.note("f2 is the code's factor on snow. It is left to the engineer.", "combinations")
