"""NSCP 2015 Section 208 and its parent, UBC 97: the order of the calculation."""

from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.combinations import live_load_factor, vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import Building
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.drift.separation import separation
from reportgen.codes.seismic.load_effects import load_combinations, overturning_at_the_soil
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.podium.reactions import hand_down
from reportgen.codes.seismic.podium.two_stage import check_two_stage
from reportgen.codes.seismic.regularity.findings import check_weak_storey, consequences, regularity
from reportgen.codes.seismic.response.charts import spectrum_figure
from reportgen.codes.seismic.response.dynamic import dynamic
from reportgen.codes.seismic.response.procedure import describe
from reportgen.codes.seismic.torsion.line_shears import line_shears
from reportgen.codes.seismic.torsion.orthogonal import orthogonal
from reportgen.codes.seismic.torsion.twist import twist
from reportgen.codes.seismic.ubc import forces, parts
from reportgen.codes.seismic.ubc import site as ground
from reportgen.codes.seismic.ubc.drift import drift
from reportgen.codes.seismic.ubc.period import period
from reportgen.codes.seismic.ubc.procedure import procedure, scaling
from reportgen.codes.seismic.ubc.redundancy import redundancy
from reportgen.codes.seismic.ubc.system import systems
from reportgen.codes.seismic.ubc.validate import problems
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES

__all__ = ["calculate", "problems"]


def calculate(job: Job) -> Building:
    simplified = job.project.analysis.procedure == "simplified"
    # The limits on Na depend on the irregularities and on ρ, which the forces help to find.
    rehearsed = _response(job.rehearsal(), None)[0] if simplified or job.project.site.limit_Na else None
    building, site = _response(job, rehearsed)

    spectrum = ground.spectrum(job.sheet("spectrum"), site)
    spectrum_figure(job.sheet("spectrum"), [spectrum], {d: building.main[d].period.T for d in AXES})
    check_two_stage(building)
    for each in building.analyses:
        dynamic(each, spectrum, scaling(each))
        procedure(each, site)
        drift(each, site, building.main[each.axis])
        parts.diaphragm_forces(each, site)
    describe(building, "Simplified static procedure" if simplified else "Static force procedure")
    for axis in AXES:
        separation(building, axis, simplified)
    parts.wall_forces(building, site)
    parts.component_forces(building, site)

    sheet = job.sheet("combinations")
    Ev, f1 = vertical_effect(sheet, 0.5 * site.Ca * site.I), live_load_factor(sheet)
    _combination_notes(sheet)
    load_combinations(building, Ev, f1)
    overturning_at_the_soil(building)
    return building


def _response(job: Job, rehearsed: Building | None) -> tuple[Building, ground.Site]:
    """From the site to the shear in each line."""
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    hazard = ground.hazard(job)
    site = ground.coefficients(job.sheet("site"), hazard, rehearsed)
    building = structures.building(job, levels)
    systems(building, site.zone)
    for each in building.analyses:
        each.period = period(each, site)
    for each in building.runs():
        each.own = forces.level_forces(each, site)
    if building.two_stage:  # the reactions depend on ρ
        for each in building.analyses:
            each.rho = redundancy(each, site.zone, None)
    hand_down(building)

    twist(building)
    for structure in building.structures:
        regularity(structure)
        consequences(structure["x"], site.zone)
        check_weak_storey(structure["x"])
    orthogonal(building, site.zone)
    line_shears(building, amplify=True)
    if not building.two_stage:
        for each in building.analyses:
            each.rho = redundancy(each, site.zone, building.layout)
    return building, site


def _combination_notes(sheet: Sheet) -> None:
    sheet.note(
        "Allowable stress design takes no ⟨E_v⟩; the special combinations take no ⟨E_v⟩ and no ⟨ρ⟩.", "Ev"
    )
    if sheet.edition.has("combinations.concrete"):
        text = "The first printing multiplies the strength combinations by 1.1 for concrete and masonry."
        sheet.note(f"{text} That is not applied here.", "combinations.concrete")
    if sheet.edition.has("combinations.snow"):
        sheet.note("⟨f_2⟩ is 0.7 for a roof that holds its snow, and else 0.2.", "combinations.snow")
    sheet.note(
        "Only the alternate set allows a third more stress with wind or earthquake.", "combinations.alternate"
    )
