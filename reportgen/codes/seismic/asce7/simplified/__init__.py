"""The simplified procedure for low buildings with bearing walls or a building frame: its order."""

from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.combinations import vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import (
    Checked,
    Classified,
    Dynamic,
    Movement,
    Period,
    SeismicAnalysis,
    SeismicBuilding,
    Structure,
)
from reportgen.codes.seismic.asce7.conclusion import conclude
from reportgen.codes.seismic.asce7.drift import check_drift
from reportgen.codes.seismic.asce7.period import approximate_period
from reportgen.codes.seismic.asce7.simplified.conditions import check_conditions
from reportgen.codes.seismic.asce7.simplified.forces import (
    diaphragm_forces,
    ground_motion,
    level_forces,
    no_redundancy,
    with_system_factors,
)
from reportgen.codes.seismic.asce7.system import check_systems
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.drift.elastic import elastic_drifts
from reportgen.codes.seismic.drift.limit import not_checked
from reportgen.codes.seismic.podium.reactions import load
from reportgen.codes.seismic.podium.structures import read_structures
from reportgen.codes.seismic.regularity.findings import classify
from reportgen.codes.seismic.response import procedure
from reportgen.codes.seismic.torsion.line_shears import line_shears


def calculate(job: Job) -> SeismicBuilding[Checked]:
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    site = ground_motion(job)
    building = read_structures(job, levels).then(with_system_factors)
    periods = {structure: _period(structure) for structure in building.structures}
    classified = classify(load(building, periods, lambda structure, _: level_forces(structure, site)))
    check_conditions(classified, site)
    lines = line_shears(classified, amplify=False, orthogonal=False)

    def check(structure: Classified) -> Checked:
        analysis = SeismicAnalysis(
            **vars(structure), lines=lines[structure.axis], rho=no_redundancy(structure)
        )
        check_systems(analysis, building.layout, site.SDC)
        if elastic := elastic_drifts(analysis, Dynamic(), None, unscaled_is_low=False):
            movement = check_drift(analysis, site, elastic)
        else:
            movement = Movement()
            not_checked(analysis, "The simplified procedure asks for no such check.")
        diaphragm_forces(analysis)
        return Checked(**vars(analysis), dynamic=Dynamic(), movement=movement)

    checked = classified.then(check)
    procedure.describe(checked, "Simplified lateral force procedure", "simplified")
    sheet = job.sheet("combinations")
    for key in ("reduced_SDS", "category_from_SDS", "reduced_Omega0"):
        if getattr(job.project.analysis, key):
            sheet.unused(f"analysis.{key}", "the simplified procedure has rules of its own")
    Ev = vertical_effect(sheet, sheet.constant("simplified.Ev") * site.SDS, "simplified.effects")
    return conclude(checked, site, Ev, orthogonal=False)


def _period(structure: Structure) -> Period:
    sheet = structure.sheet("period")
    with sheet.supporting():
        Ta = approximate_period(structure)
    sheet.record(Ta=Ta)
    return Period(Ta, Ta, Ta, is_used=False)
