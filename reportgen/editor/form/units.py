"""The units that a field offers. The first is given to a number that is typed without one."""

from reportgen.project.values import quantities as q
from reportgen.project.values.scalars import Measure

_SMALL = 20  # m: a length that is never more than this, and may be zero, is a movement
_OFFERED = {
    q.LENGTH: ("m mm cm", "ft in"),
    q.FORCE: ("kN N tf", "kip lb"),
    q.WEIGHT: ("kN t kg", "kip lb"),
    q.PRESSURE: ("kPa MPa kg/m2", "psf ksf psi"),
    q.LINE_LOAD: ("kN/m kg/m", "plf klf"),
    q.SPEED: ("kph m/s", "mph"),
    q.STIFFNESS: ("kN/mm kN/m", "kip/in kip/ft"),
}
#: Shown beside a number that is written with no unit.
SUFFIXES = {q.ACCELERATION: "g", q.PERCENTAGE: "%", q.ANGLE: "°"}


def units_for(form: Measure, us_units: bool) -> list[str]:
    dimension = form.dimension
    examples = form.dimension.examples
    si, us = _OFFERED.get(dimension, (" ".join(examples[:1]), " ".join(examples[1:])))
    if dimension is q.LENGTH and form.low.endswith("km"):
        si = "km m"
        us = "km mi"  # the codes' tables of distances are in km in either system
    elif dimension is q.LENGTH and form.parse(form.low) <= 0 and form.parse(form.high) <= _SMALL:
        si = "mm cm m"
        us = "in ft"
    return list(dict.fromkeys((f"{us} {si}" if us_units else f"{si} {us}").split()))
