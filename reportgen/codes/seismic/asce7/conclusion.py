"""The chapters that end both the full and the simplified procedure."""

from reportgen.calc.expr import Symbol
from reportgen.codes.combinations import live_load_factor
from reportgen.codes.seismic.analysis import Checked, SeismicBuilding
from reportgen.codes.seismic.asce7.ground.site import Ground
from reportgen.codes.seismic.asce7.parts.components import component_forces
from reportgen.codes.seismic.asce7.parts.walls import wall_forces
from reportgen.codes.seismic.drift.separation import separation
from reportgen.codes.seismic.load_effects import load_effects
from reportgen.project.model.fields import AXES


def conclude(
    building: SeismicBuilding[Checked], site: Ground, Ev: Symbol, orthogonal: bool
) -> SeismicBuilding[Checked]:
    for axis in AXES:
        separation(building, axis, simplified=building.job.project.analysis.procedure == "simplified")
    wall_forces(building, site)
    component_forces(building, site, {axis: building.main[axis].period.Ta for axis in AXES})
    load_effects(building, Ev, live_load_factor(building.job.sheet("combinations")), orthogonal)
    return building
