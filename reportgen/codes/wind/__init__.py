"""Wind on the main system, to NSCP 2015 and ASCE 7-10, 7-16 and 7-22: the order of the calculation."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.results import Place
from reportgen.calc.series import Series
from reportgen.codes.building.lines.capacity import WindShears
from reportgen.codes.seismic.analysis import Checked, SeismicBuilding
from reportgen.codes.wind import scope, velocity
from reportgen.codes.wind.comparison.governing import Governing, at_the_base
from reportgen.codes.wind.comparison.lines import line_shears
from reportgen.codes.wind.comparison.on_levels import carried
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.directional.cases import load_cases
from reportgen.codes.wind.directional.gust import gust_factor
from reportgen.codes.wind.directional.walls import directional
from reportgen.codes.wind.envelope.cases import envelope_cases
from reportgen.codes.wind.envelope.forces import envelope
from reportgen.codes.wind.envelope.zones import check_limits, zone_width
from reportgen.codes.wind.shape import shape as read_shape
from reportgen.codes.wind.validate import problems
from reportgen.project.model.fields import AXES
from reportgen.units import RATIO

__all__ = ["calculate", "problems"]


@dataclass(frozen=True)
class WindEffects:
    """By direction; empty for a project without wind."""

    shears: Mapping[str, WindShears] = field(default_factory=dict)
    governing: Mapping[str, Governing] = field(default_factory=dict)

    def say_which_governs(self, calculation: Calculation, in_lines: Mapping[str, Collection[str]]) -> None:
        """`in_lines` are the loads that govern some line, which only the check of their capacities knows."""
        for axis, direction in calculation.wind.directions.items() if calculation.wind else ():
            direction.governs = self.governing[axis].words(in_lines.get(axis, ()))


def calculate(building: SeismicBuilding[Checked]) -> WindEffects:
    """Adds the wind's chapters."""
    job = building.job
    wind = building.job.project.wind
    if wind is None:
        if any(line.wind_capacity for line in job.project.lines):
            job.sheet("capacity").unused("lines[].wind_capacity", "the project has no `wind`")
        return WindEffects()
    sheet = job.sheet("wind")
    calculation = job.calculation
    climate = velocity.climate(sheet, wind)
    shape = read_shape(sheet, wind, building.levels)
    scope.doubt_speed(sheet, climate.V)
    Ke = climate.Ke or Symbol(
        1.0, RATIO, "K_e", "No ground elevation factor", sheet.cite(climate.clause("q")), "table"
    )
    calculation.results.subjects["wind"] = Place(
        values={"speed": climate.V, "Kd": climate.Kd, "Ke": Ke, "h": shape.h, "GCpi": climate.GCpi},
        directions={axis: Place(lists={"storeys": list(map(Place, shape.names))}) for axis in AXES},
    )
    both = {}
    for axis in AXES:
        terrain = velocity.terrain(job.sheet("wind", axis), wind, climate, shape.top)
        at_roof = velocity.at_height(job.sheet("wind", axis), terrain, shape.h, "h", "at the roof")
        both[axis] = WindDirection(building, wind, axis, shape, terrain, at_roof)
        both[axis].record(Kh=at_roof.Kz, qh=at_roof.q)

    eccentricities: dict[str, Series] = {}
    gusts = {}
    if wind.method == "envelope":
        check_limits(sheet, wind, shape)
        a = zone_width(sheet, shape)
        loads = {axis: envelope(both[axis], a) for axis in AXES}
        for axis in AXES:
            envelope_cases(loads[axis])
    else:
        gusts = {axis: gust_factor(both[axis]) for axis in AXES}
        loads = {axis: directional(both[axis], gusts[axis].G) for axis in AXES}
        eccentricities = load_cases(loads, gusts)
    on_levels = {axis: carried(loads[axis]) for axis in AXES}
    governing = at_the_base(on_levels)
    scope.not_covered(
        job.sheet("wind-surfaces"),
        both["x"],
        [gust.resonance.n1 for gust in gusts.values() if gust.resonance],
    )
    calculation.method += f"; wind by the {wind.method} method"
    calculation.code_title = job.edition.title_with_wind or calculation.code_title
    shears = line_shears(on_levels, building.layout, eccentricities) if building.layout else {}
    return WindEffects(shears, governing)
