"""ASCE 7-10, 7-16 and 7-22: the order of the calculation."""

from functools import partial

from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.combinations import vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import Checked, Classified, SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.asce7 import category_a, forces, simplified
from reportgen.codes.seismic.asce7.conclusion import conclude
from reportgen.codes.seismic.asce7.drift import drift
from reportgen.codes.seismic.asce7.ground.contradictions import about_the_site
from reportgen.codes.seismic.asce7.ground.reduced_sds import reduced
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.seismic.asce7.ground.site import site as read_site
from reportgen.codes.seismic.asce7.ground.spectrum import spectra
from reportgen.codes.seismic.asce7.ground.study import check_relief
from reportgen.codes.seismic.asce7.parts.diaphragms import diaphragm_forces
from reportgen.codes.seismic.asce7.period import period
from reportgen.codes.seismic.asce7.procedure import procedure, scaling
from reportgen.codes.seismic.asce7.redundancy import redundancy
from reportgen.codes.seismic.asce7.system import check_irregularities, check_systems, exemption, systems
from reportgen.codes.seismic.asce7.validate import problems
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.podium.reactions import load
from reportgen.codes.seismic.podium.structures import read_structures
from reportgen.codes.seismic.podium.two_stage import check_two_stage
from reportgen.codes.seismic.regularity.findings import classify
from reportgen.codes.seismic.response.charts import spectrum_figure
from reportgen.codes.seismic.response.dynamic import dynamic_analysis
from reportgen.codes.seismic.response.procedure import describe
from reportgen.codes.seismic.torsion.line_shears import line_shears
from reportgen.codes.seismic.torsion.orthogonal import orthogonal
from reportgen.project.model.fields import AXES

__all__ = ["calculate", "problems"]


def calculate(job: Job) -> SeismicBuilding[Checked]:
    project = job.project
    if project.analysis.procedure == "simplified":
        return simplified.calculate(job)
    # These depend on the period, the irregularities or ρ, which in turn depend on them.
    circular = project.analysis.reduced_SDS or project.analysis.category_from_SDS
    circular = circular or bool(project.podium and project.podium.two_stage)
    building, site, is_orthogonal = _analyse(job, _analyse(job.first_pass(), None)[0] if circular else None)
    curves = spectra(job.sheet("spectrum"), site)
    spectrum_figure(job.sheet("spectrum"), curves, {axis: building.main[axis].period.T for axis in AXES})
    if site.SDC == "A":
        return category_a.conclude(building)

    if job.edition.has("torsion.exempt") and building.levels.plan and not building.levels.flexible:
        text = (
            "Design needs accidental torsion only with torsional irregularity (in category B, "
            "only if extreme)."
        )
        job.sheet("torsion").note(f"{text} This set always includes it.", "torsion.exempt")
    check_two_stage(building)

    def check(analysis: SeismicAnalysis) -> Checked:
        check_systems(analysis, building.layout, site.SDC)
        dynamic = dynamic_analysis(analysis, curves[0], scaling(analysis, site))
        may_be_static = procedure(analysis, dynamic, site)
        check_relief(analysis.sheet("procedure"), site.relief, analysis.period.T, site.Ts)
        movement = drift(analysis, dynamic, site)
        diaphragm_forces(analysis, site)
        return Checked(**vars(analysis), dynamic=dynamic, movement=movement, may_be_static=may_be_static)

    checked = building.then(check)
    describe(checked, "Equivalent lateral force procedure")
    sheet = job.sheet("combinations")
    Ev = vertical_effect(sheet, sheet.constant("Ev.factor") * site.SDS_for_Ev)
    return conclude(checked, site, Ev, is_orthogonal)


def _analyse(
    job: Job, first_pass: SeismicBuilding[SeismicAnalysis] | None
) -> tuple[SeismicBuilding[SeismicAnalysis], AsceSite, bool]:
    """From the site to the shear in each line. Also says whether the two directions must be combined."""
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    site = read_site(job, first_pass)
    about_the_site(job.sheet("site"), site)
    building = systems(read_structures(job, levels, as_one=site.SDC == "A"), site.SDC)
    if site.SDC == "A":
        return category_a.analyse(building, site), site, False

    periods = {structure: period(structure, site) for structure in building.structures}
    early_rho = None
    if first_pass:
        site = reduced(job.sheet("shear"), site, first_pass)
        if building.two_stage:  # the reactions depend on ρ
            early_rho = {
                structure: redundancy(structure, site.SDC, before)
                for structure, before in zip(building.structures, first_pass.structures, strict=False)
            }
    loaded = load(building, periods, partial(forces.level_forces, site=site), early_rho)
    classified = classify(loaded, partial(exemption, SDC=site.SDC))
    for structure in classified.along("x"):
        check_irregularities(structure, site.SDC)
    is_orthogonal = orthogonal(classified, site.SDC)
    lines = line_shears(classified, amplify=site.SDC > "B", orthogonal=is_orthogonal)

    def analysed(structure: Classified) -> SeismicAnalysis:
        if early_rho:
            rho = early_rho[building.at(structure.levels.names[0], structure.axis)]
        else:
            rho = redundancy(structure, site.SDC, structure)
        return SeismicAnalysis(**vars(structure), lines=lines[structure.axis], rho=rho)

    return classified.then(analysed), site, is_orthogonal
