"""The simplified procedure for low buildings with bearing walls or a building frame: its order."""

from reportgen.codes.building.levels import levels as read_levels
from reportgen.codes.combinations import live_load_factor, vertical_effect
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import Building
from reportgen.codes.seismic.asce7.drift import at_edge, check_drift
from reportgen.codes.seismic.asce7.parts.components import component_forces
from reportgen.codes.seismic.asce7.parts.walls import wall_forces
from reportgen.codes.seismic.asce7.period import approximate_period
from reportgen.codes.seismic.asce7.simplified.conditions import check_conditions
from reportgen.codes.seismic.asce7.simplified.forces import (
    diaphragm_forces,
    ground_motion,
    level_forces,
    system_factors,
)
from reportgen.codes.seismic.asce7.system import check_systems
from reportgen.codes.seismic.contradictions import about_the_building
from reportgen.codes.seismic.drift.elastic import elastic_drifts
from reportgen.codes.seismic.drift.limit import not_checked
from reportgen.codes.seismic.drift.separation import separation
from reportgen.codes.seismic.load_effects import load_combinations, overturning_at_the_soil
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.podium.reactions import hand_down
from reportgen.codes.seismic.regularity.findings import regularity
from reportgen.codes.seismic.response import procedure
from reportgen.codes.seismic.torsion.line_shears import line_shears
from reportgen.codes.seismic.torsion.twist import twist


def calculate(job: Job) -> Building:
    levels = read_levels(job)
    about_the_building(job.sheet("weight"), levels)
    site = ground_motion(job)
    building, Ta = structures.building(job, levels), {}
    for each in building.analyses:
        system_factors(each)
        each.own = level_forces(each, site)
        with each.sheet("period").supporting():
            Ta[each.axis] = approximate_period(each)
        each.sheet("period").record(Ta=Ta[each.axis])
    hand_down(building)
    twist(building)
    regularity(building.main)
    check_conditions(building, site)
    line_shears(building, amplify=False)
    for each in building.analyses:
        check_systems(each, site.SDC)
        if elastic := elastic_drifts(
            each, None, unscaled_is_low=False, at_edge=at_edge(each, site) is not False
        ):
            check_drift(each, site, elastic)
        else:
            not_checked(each, "The simplified procedure asks for no such check.")
        separation(building, each.axis, simplified=True)
        diaphragm_forces(each, site)
    procedure.describe(building, "Simplified lateral force procedure", "simplified")
    wall_forces(building, site)
    component_forces(building, site, Ta)
    sheet = job.sheet("combinations")
    load_combinations(
        building, vertical_effect(sheet, 0.2 * site.SDS, "simplified.effects"), live_load_factor(sheet)
    )
    overturning_at_the_soil(building)
    for key in ("reduced_SDS", "category_from_SDS", "reduced_Omega0"):
        if getattr(job.project.analysis, key):
            sheet.unused(f"analysis.{key}", "the simplified procedure has rules of its own")
    return building
