"""ASCE 7-10, 7-16 and 7-22: the order of the calculation."""

from functools import partial

from reportgen.codes.building.levels import Levels
from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.building.rigidity import layout as read_layout
from reportgen.codes.combinations import combinations, vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.asce7 import forces as static
from reportgen.codes.seismic.asce7.category_a import category_A
from reportgen.codes.seismic.asce7.components import component_forces
from reportgen.codes.seismic.asce7.drift import drift
from reportgen.codes.seismic.asce7.ground.contradictions import about_the_site
from reportgen.codes.seismic.asce7.ground.reduced_sds import reduced
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.asce7.ground.site import site as read_site
from reportgen.codes.seismic.asce7.ground.spectrum import spectra
from reportgen.codes.seismic.asce7.ground.study import check_relief
from reportgen.codes.seismic.asce7.period import period
from reportgen.codes.seismic.asce7.procedure import procedure, scaling
from reportgen.codes.seismic.asce7.system import check_irregularities, check_system, redundancy
from reportgen.codes.seismic.asce7.validate import problems
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.parts import bounded_forces
from reportgen.codes.seismic.regularity.findings import regularity as find_regularity
from reportgen.codes.seismic.response.charts import spectrum_figure
from reportgen.codes.seismic.response.dynamic import dynamic
from reportgen.codes.seismic.response.procedure import describe
from reportgen.codes.seismic.response.torsion import torsion
from reportgen.codes.seismic.system import System, record_factors
from reportgen.codes.seismic.system import system as read_system
from reportgen.project.model.fields import AXES

__all__ = ["calculate", "problems"]


def calculate(job: Job) -> None:
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    site = read_site(job)
    about_the_site(job.sheet("site"), site)
    system: dict[str, System] = {d: read_system(job.sheet("system", d)) for d in AXES}
    for d in AXES:
        record_factors(job.sheet("system", d), system[d])
    (category_A if site.SDC == "A" else _chapter_12)(job, levels, site, system)


def _chapter_12(job: Job, levels: Levels, site: Site, system: dict[str, System]) -> None:
    sheet = job.sheet
    layout = read_layout(job, levels)
    exempt = levels.count == 2 and site.SDC <= "D"
    why = f"The building has two storeys and is in category {site.SDC}" if exempt else ""
    regularity = find_regularity(job, levels, layout, why)
    check_irregularities(sheet("irregularities"), levels, site, regularity)
    for d in AXES:
        check_system(sheet("system", d), levels, site, system[d], regularity)
    rho = {d: redundancy(sheet("redundancy", d), site, regularity) for d in AXES}

    T = {}
    for d in AXES:
        forces_at = partial(static.bare, sheet("period", d).scratch(), levels, site, system[d])
        T[d] = period(sheet("period", d), levels, site, system[d], forces_at)
    curves = spectra(sheet("spectrum"), site)
    spectrum_figure(sheet("spectrum"), curves, {d: T[d].T for d in AXES})
    site = reduced(sheet("shear"), levels, site, system, regularity, rho, T)
    forces = {
        d: static.static(sheet("shear", d), sheet("distribution", d), levels, site, system[d], T[d].T)
        for d in AXES
    }

    modal = {}
    for d in AXES:
        rules = scaling(sheet("modal", d), levels, site, system[d], forces[d].V)
        modal[d] = dynamic(sheet("modal", d), levels, curves[0], rules)
        procedure(sheet("procedure", d), levels, site, system[d], regularity, T[d].T)
        check_relief(sheet("procedure", d), site.relief, T[d].T, site.Ts)
    describe(sheet("procedure"), "Equivalent lateral force procedure")

    twist = {
        d: torsion(sheet("torsion", d), levels, forces[d], layout, regularity, site.SDC > "B") for d in AXES
    }
    if job.edition.has("torsion.exempt") and levels.plan and job.project.building.diaphragm != "flexible":
        text = (
            "Design needs accidental torsion only with torsional irregularity (in category B, "
            "only if that is extreme). This set always includes it."
        )
        sheet("torsion").note(text, "torsion.exempt")
    for d in AXES:
        drift(job, d, levels, site, system[d], regularity, rho[d], T[d], forces[d], modal[d], twist[d])
    SDS, Ie = site.SDS, site.Ie
    for d in AXES:
        bounded_forces.diaphragm_forces(
            sheet("diaphragms", d), levels, forces[d], 0.2 * SDS * Ie, 0.4 * SDS * Ie
        )
    component_forces(sheet("components"), levels, site, system, T)

    Ev, f1 = vertical_effect(sheet("combinations"), 0.2 * site.SDS_for_Ev)
    for d in AXES:
        combinations(sheet("combinations", d), Ev, f1, rho[d], system[d].Omega0)
