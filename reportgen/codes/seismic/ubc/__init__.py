"""NSCP 2015 Section 208 and its parent, UBC 97: the order of the calculation."""

from functools import partial

from reportgen.calc.expr import Symbol
from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.combinations import live_load_factor, vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import Checked, Classified, SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.drift.separation import separation
from reportgen.codes.seismic.load_effects import load_effects
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.podium.reactions import load
from reportgen.codes.seismic.podium.structures import read_structures
from reportgen.codes.seismic.podium.two_stage import check_two_stage
from reportgen.codes.seismic.regularity.findings import check_weak_storey, classify, consequences
from reportgen.codes.seismic.response.charts import spectrum_figure
from reportgen.codes.seismic.response.dynamic import dynamic_analysis
from reportgen.codes.seismic.response.procedure import describe
from reportgen.codes.seismic.system import check_dual
from reportgen.codes.seismic.torsion.line_shears import line_shears
from reportgen.codes.seismic.torsion.orthogonal import orthogonal
from reportgen.codes.seismic.ubc import forces, parts
from reportgen.codes.seismic.ubc import site as ground
from reportgen.codes.seismic.ubc.drift import drift
from reportgen.codes.seismic.ubc.period import period
from reportgen.codes.seismic.ubc.procedure import procedure, scaling
from reportgen.codes.seismic.ubc.redundancy import Shares, redundancy
from reportgen.codes.seismic.ubc.system import systems
from reportgen.codes.seismic.ubc.validate import problems
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES

__all__ = ["calculate", "problems"]


def calculate(job: Job) -> SeismicBuilding[Checked]:
    simplified = job.project.analysis.procedure == "simplified"
    # The limits on Na depend on the irregularities and on ρ, which the forces help to find.
    first_pass = _analyse(job.first_pass(), None)[0] if simplified or job.project.site.limit_Na else None
    building, site, is_orthogonal = _analyse(job, first_pass)

    spectrum = ground.spectrum(job.sheet("spectrum"), site)
    spectrum_figure(job.sheet("spectrum"), [spectrum], {axis: building.main[axis].period.T for axis in AXES})
    check_two_stage(building)
    real_periods: dict[str, Symbol | None] = {}

    def check(analysis: SeismicAnalysis) -> Checked:
        for portion, system in structures.systems(analysis):
            check_dual(portion.sheet("system", analysis.axis), system, analysis.levels, analysis.forces.Vx)
        dynamic = dynamic_analysis(analysis, spectrum, scaling(analysis))
        procedure(analysis, dynamic, site)
        movement = drift(analysis, dynamic, site, real_periods.get(analysis.axis))
        real_periods[analysis.axis] = movement.real_period
        parts.diaphragm_forces(analysis, site)
        return Checked(**vars(analysis), dynamic=dynamic, movement=movement)

    checked = building.then(check)
    describe(checked, "Simplified static procedure" if simplified else "Static force procedure")
    for axis in AXES:
        separation(checked, axis, simplified)
    parts.wall_forces(checked, site)
    parts.component_forces(checked, site)

    sheet = job.sheet("combinations")
    Ev = vertical_effect(sheet, sheet.constant("Ev.factor") * site.Ca * site.I)
    f1 = live_load_factor(sheet)
    _combination_notes(sheet)
    load_effects(checked, Ev, f1, is_orthogonal)
    return checked


def _analyse(
    job: Job, first_pass: SeismicBuilding[SeismicAnalysis] | None
) -> tuple[SeismicBuilding[SeismicAnalysis], ground.UbcSite, bool]:
    """From the site to the shear in each line. Also says whether the two directions must be combined."""
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    site = ground.coefficients(job.sheet("site"), ground.hazard(job), first_pass)
    building = systems(read_structures(job, levels), site.zone)
    periods = {structure: period(structure, site) for structure in building.structures}
    early_rho = None
    if building.two_stage:  # the reactions depend on ρ
        early_rho = {structure: redundancy(structure, site.zone) for structure in building.structures}
    classified = classify(load(building, periods, partial(forces.level_forces, site=site), early_rho))
    for structure in classified.along("x"):
        consequences(structure, site.zone)
        check_weak_storey(structure)
    is_orthogonal = orthogonal(classified, site.zone)
    lines = line_shears(classified, amplify=True, orthogonal=is_orthogonal)

    def analysed(structure: Classified) -> SeismicAnalysis:
        shears = lines[structure.axis]
        if early_rho:
            rho = early_rho[building.at(structure.levels.names[0], structure.axis)]
        else:
            evidence = (
                Shares(building.layout, shears.V, structure.forces.Vx)
                if building.layout and shears.V
                else None
            )
            rho = redundancy(structure, site.zone, evidence)
        return SeismicAnalysis(**vars(structure), lines=shears, rho=rho)

    return classified.then(analysed), site, is_orthogonal


def _combination_notes(sheet: Sheet) -> None:
    sheet.note(
        "Allowable stress design takes no ⟨E_v⟩; the special combinations take no ⟨E_v⟩ and no ⟨ρ⟩.", "Ev"
    )
    if sheet.edition.has("combinations.concrete"):
        factor = sheet.quote("combinations.concrete.factor")
        text = (
            f"The first printing multiplies the strength combinations by {factor} for concrete and masonry."
        )
        sheet.note(f"{text} That is not applied here.", "combinations.concrete")
    if sheet.edition.has("combinations.snow"):
        held = sheet.quote("combinations.snow.held")
        shed = sheet.quote("combinations.snow.shed")
        sheet.note(f"⟨f_2⟩ is {held} for a roof that holds its snow, and else {shed}.", "combinations.snow")
    sheet.note(
        "Only the alternate set allows a third more stress with wind or earthquake.", "combinations.alternate"
    )
