"""The unit registry, and the unit in which each kind of quantity is shown.

Values are held as floats in kN, m and s, and angles in degrees. pint checks every formula's dimensions and
gives every conversion factor.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

import pint

UnitSystem = Literal["SI", "US"]

GRAVITY = 9.80665  # m/s², standard

# pint's full registry takes longer to load than a whole calculation.
_DEFINITIONS = """
kN = [force]
m = [length]
s = [time]
N = kN / 1000
lbf = 4.4482216152605 * N
kip = 1000 * lbf
mm = m / 1000
km = 1000 * m
ft = 0.3048 * m
inch = ft / 12 = in
kPa = kN / m ** 2
psf = lbf / ft ** 2
t = kN * s ** 2 / m
kph = km / (3600 * s)
mph = 5280 * ft / (3600 * s)
Hz = 1 / s
deg = 1
"""

registry: pint.UnitRegistry[float] = pint.UnitRegistry(None)
for _line in _DEFINITIONS.strip().splitlines():
    registry.define(_line)


@cache
def quantity(unit: str) -> Any:
    """One of `unit`, as a pint quantity."""
    return registry.Quantity(1.0, unit)


@cache
def factor(unit: str) -> float:
    """The size of `unit` in kN, m and s. Only for our own spellings, never a user's."""
    return float(quantity(unit).to_root_units().magnitude)


def label(unit: str) -> str:
    """A unit as it is printed."""
    if unit in ("lbf/ft", "lbf/ft**2"):
        return "plf" if unit == "lbf/ft" else "psf"
    return unit.replace("lbf", "lb").replace("**2", "²").replace("**3", "³").replace("*", "·")


class FromMass(float):
    """A weight in kN that the engineer gave as a mass, so that the sheet shows the conversion."""


@dataclass(frozen=True)
class Kind:
    """A kind of quantity and its customary units."""

    si: str
    us: str
    decimals: int = 0  # shown even when they are zeros
    fine: bool = False  # measured in mm or inches
    suffix: str = ""  # printed after the unit, for a power that pint does not follow
    mass: bool = False  # turned into weight in SI, as it was given

    def unit(self, system: UnitSystem) -> str:
        return self.si if system == "SI" else self.us

    def label(self, system: UnitSystem) -> str:
        return label(self.unit(system)) + self.suffix

    def magnitude(self, value: float, system: UnitSystem) -> float:
        return value / factor(self.unit(system))

    def coherent(self, system: UnitSystem, fine: bool, pounds: bool = False) -> str:
        """This kind's unit when a whole step is worked in one force unit and one length unit."""
        lengths = ("mm", "m") if system == "SI" else ("in", "ft")
        names = {
            "[force]": "lbf" if pounds else FORCE.unit(system),
            "[length]": lengths[not fine],
            "[time]": "s",
        }
        powers = [(name, int(quantity(self.si).dimensionality[key])) for key, name in names.items()]
        top = [name + (f"**{n}" if n > 1 else "") for name, n in powers if n > 0]
        bottom = [name + (f"**{-n}" if n < -1 else "") for name, n in powers if n < 0]
        return "/".join(["*".join(top) or ("1" if bottom else ""), *bottom])


RATIO = Kind("", "", decimals=1)
COUNT = Kind("", "")
TIME = Kind("s", "s", decimals=1)
LENGTH = Kind("m", "ft", decimals=1)
DISPLACEMENT = Kind("mm", "in", decimals=1, fine=True)
DISTANCE = Kind("km", "km")
AREA = Kind("m**2", "ft**2")
FORCE = Kind("kN", "kip")
MOMENT = Kind("kN*m", "kip*ft")
PRESSURE = Kind("kPa", "psf")
LINE_LOAD = Kind("kN/m", "lbf/ft")
STIFFNESS = Kind("kN/mm", "kip/in", fine=True)
VELOCITY = Kind("m/s", "ft/s")
SPEED = Kind("kph", "mph")  # of wind, as the maps give it
FREQUENCY = Kind("Hz", "Hz")
ANGLE = Kind("deg", "deg")
ACCELERATION = Kind("m/s**2", "ft/s**2")

#: Results of these kinds keep every digit before the point.
TO_THE_UNIT = (FORCE, MOMENT)

#: The kind of mass that each kind of weight may be given as.
MASS_OF = {
    FORCE: Kind("t", "t", mass=True),
    LINE_LOAD: Kind("t/m", "t/m", mass=True),
    PRESSURE: Kind("t/m**2", "t/m**2", mass=True),
}
