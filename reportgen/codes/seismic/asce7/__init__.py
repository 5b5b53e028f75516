"""ASCE 7-10, 7-16 and 7-22: the order of the calculation."""

from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.combinations import live_load_factor, vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import Building
from reportgen.codes.seismic.asce7 import forces, simplified
from reportgen.codes.seismic.asce7.category_a import category_A
from reportgen.codes.seismic.asce7.drift import drift
from reportgen.codes.seismic.asce7.ground.contradictions import about_the_site
from reportgen.codes.seismic.asce7.ground.reduced_sds import reduced
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.asce7.ground.site import site as read_site
from reportgen.codes.seismic.asce7.ground.spectrum import spectra
from reportgen.codes.seismic.asce7.ground.study import check_relief
from reportgen.codes.seismic.asce7.parts.components import component_forces
from reportgen.codes.seismic.asce7.parts.diaphragms import diaphragm_forces
from reportgen.codes.seismic.asce7.parts.walls import wall_forces
from reportgen.codes.seismic.asce7.period import period
from reportgen.codes.seismic.asce7.procedure import procedure, scaling
from reportgen.codes.seismic.asce7.redundancy import check_perimeter_bays, redundancy
from reportgen.codes.seismic.asce7.system import check_irregularities, check_systems, systems
from reportgen.codes.seismic.asce7.validate import problems
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.drift.separation import separation
from reportgen.codes.seismic.load_effects import load_combinations, overturning_at_the_soil
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.podium.reactions import hand_down
from reportgen.codes.seismic.podium.two_stage import check_two_stage
from reportgen.codes.seismic.response.charts import spectrum_figure
from reportgen.codes.seismic.response.dynamic import dynamic
from reportgen.codes.seismic.response.procedure import describe
from reportgen.codes.seismic.torsion.line_shears import line_shears
from reportgen.codes.seismic.torsion.orthogonal import orthogonal
from reportgen.codes.seismic.torsion.twist import twist
from reportgen.project.model.fields import AXES

__all__ = ["calculate", "problems"]


def calculate(job: Job) -> Building:
    project = job.project
    if project.analysis.procedure == "simplified":
        return simplified.calculate(job)
    # These depend on the period, the irregularities or ρ, which in turn depend on them.
    circular = project.analysis.reduced_SDS or project.analysis.category_from_SDS
    circular = circular or bool(project.podium and project.podium.two_stage)
    building, site = _response(job, _response(job.rehearsal(), None)[0] if circular else None)
    curves = spectra(job.sheet("spectrum"), site)
    spectrum_figure(job.sheet("spectrum"), curves, {d: building.main[d].period.T for d in AXES})
    if site.SDC == "A":
        return building

    orthogonal(building, site.SDC)
    line_shears(building, amplify=site.SDC > "B")
    if job.edition.has("torsion.exempt") and building.levels.plan and not building.levels.flexible:
        text = (
            "Design needs accidental torsion only with torsional irregularity (in category B, "
            "only if extreme)."
        )
        job.sheet("torsion").note(f"{text} This set always includes it.", "torsion.exempt")
    check_two_stage(building)
    for each in building.analyses:
        check_systems(each, site.SDC)
        dynamic(each, curves[0], scaling(each, site))
        procedure(each, site)
        check_relief(each.sheet("procedure"), site.relief, each.period.T, site.Ts)
        drift(each, site)
        diaphragm_forces(each, site)
    describe(building, "Equivalent lateral force procedure")
    for axis in AXES:
        separation(building, axis)
    wall_forces(building, site)
    component_forces(building, site, {axis: each.period.Ta for axis, each in building.main.items()})

    sheet = job.sheet("combinations")
    load_combinations(building, vertical_effect(sheet, 0.2 * site.SDS_for_Ev), live_load_factor(sheet))
    overturning_at_the_soil(building)
    return building


def _response(job: Job, rehearsed: Building | None) -> tuple[Building, Site]:
    """From the site to the irregularities and ρ."""
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    site = read_site(job, rehearsed)
    about_the_site(job.sheet("site"), site)
    building = structures.building(job, levels, as_one=site.SDC == "A")
    systems(building, site.SDC)
    if site.SDC == "A":
        category_A(building, site)
        return building, site

    for each in building.analyses:
        each.period = period(each, site)
    if rehearsed:
        site = reduced(job.sheet("shear"), site, rehearsed)
    for each in building.runs():
        each.own = forces.level_forces(each, site)
    early = rehearsed.analyses if rehearsed and building.two_stage else []  # the reactions depend on ρ
    for each, before in zip(building.analyses, early, strict=False):
        each.rho = redundancy(each, site.SDC, before.regularity)
    hand_down(building)

    twist(building)
    for structure in building.structures:
        check_irregularities(structure, site.SDC)
    for each in building.analyses[len(early) :]:
        each.rho = redundancy(each, site.SDC, each.regularity)
    check_perimeter_bays(building, site.SDC)
    return building, site
