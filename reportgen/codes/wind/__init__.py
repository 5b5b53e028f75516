"""Wind on the main system, to NSCP 2015 and ASCE 7-10, 7-16 and 7-22: the order of the calculation."""

from reportgen.calc.expr import Symbol
from reportgen.calc.results import Place
from reportgen.codes.building.lines.capacity import WindShears
from reportgen.codes.seismic.analysis import Building, Checked
from reportgen.codes.wind import envelope, scope, velocity
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.comparison.governing import at_the_base
from reportgen.codes.wind.comparison.lines import line_shears
from reportgen.codes.wind.directional.cases import load_cases
from reportgen.codes.wind.directional.walls import directional
from reportgen.codes.wind.shape import shape as read_shape
from reportgen.codes.wind.validate import problems
from reportgen.project.model.fields import AXES
from reportgen.units import RATIO

__all__ = ["calculate", "problems"]


def calculate(building: Building[Checked]) -> dict[str, WindShears]:
    """Adds the wind's chapters, and gives the shears in the lines of each direction."""
    job, wind = building.job, building.job.project.wind
    if wind is None:
        if any(line.wind_capacity for line in job.project.lines):
            job.sheet("capacity").unused("lines[].wind_capacity", "the project has no `wind`")
        return {}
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
        both[axis] = Analysis(building, wind, axis, shape, terrain, at_roof)
        both[axis].record(Kh=at_roof.Kz, qh=at_roof.q)

    if wind.method == "envelope":
        envelope.check_limits(sheet, wind, shape)
        a = envelope.zone_width(sheet, shape)
        for analysis in both.values():
            envelope.envelope(analysis, a)
    else:
        for analysis in both.values():
            directional(analysis)
        load_cases(both)
    at_the_base(both)
    scope.not_covered(job.sheet("wind-surfaces"), both)
    calculation.method += f"; wind by the {wind.method} method"
    calculation.code_title = job.edition.title_with_wind or calculation.code_title
    return line_shears(both, building.layout) if building.layout else {}
