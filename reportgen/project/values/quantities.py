"""A number and its unit, to a float in kN, m and s. The unit is looked up by the field's dimension."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from reportgen.project.values import numerals
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import quote
from reportgen.units import GRAVITY, FromMass, factor


@dataclass(frozen=True)
class Dimension:
    name: str
    examples: tuple[str, ...]  # of units; none where a bare number will do
    spellings: str  # for the manual


LENGTH = Dimension("a length", ("m", "ft"), "m, cm, mm, km, ft, in, mi; 12'-6\", 12 ft 6 in, 1 1/2 in")
AREA = Dimension("an area", ("m2", "ft2"), "any length squared (m2, m², m^2, sq m, sqm, ft2, sq ft), sf")
FORCE = Dimension("a force", ("kN", "kip"), "kN, N, MN, kip, kips, k, lb, lbs, lbf, kgf, tf, tonf")
WEIGHT = Dimension("a weight", ("kN", "kip"), "any force; or a mass: kg, t, tonne, slug, kN-s²/m, kip-s²/in")
PRESSURE = Dimension(
    "a pressure",
    ("kPa", "psf"),
    "kPa, Pa, MPa, psf, ksf, tsf, psi, ksi; any weight over an area (kN/m2, kg/m²)",
)
LINE_LOAD = Dimension("a line load", ("kN/m", "plf"), "plf, klf; any weight over a length (kN/m, kg/m)")
STIFFNESS = Dimension("a stiffness", ("kN/mm", "kip/in"), "any force over a length (kN/m, kN/mm, kip/in)")
VELOCITY = Dimension("a velocity", ("m/s", "ft/s"), "any length over s (m/s, ft/sec), mps, fps")
SPEED = Dimension("a wind speed", ("kph", "mph"), "kph, km/h, mph, mi/h, m/s, ft/s, knots")
FREQUENCY = Dimension("a frequency", ("Hz",), "Hz, cps")
SLOPE = Dimension("a slope", ("deg",), "deg, °, %; or rise to run, as in 4:12, 4/12 or 4 in 12")
TIME = Dimension("a time", ("s",), "s, sec, seconds")
ACCELERATION = Dimension("an acceleration in g", (), "g, or no unit")
PERCENTAGE = Dimension("a percentage", (), "%, or no unit")
ANGLE = Dimension("an angle in degrees", (), "decimal degrees, with or without °")
FRACTION = Dimension("a fraction", (), "no unit, or %; also 1/400")
NUMBER = Dimension("a plain number", (), "no unit")


def _spelt(sizes: dict[str, float]) -> dict[str, float]:
    return {name: size for names, size in sizes.items() for name in names.split()}


_KGF = GRAVITY / 1000
_LENGTHS = _spelt(
    {
        "m meter meters metre metres": 1.0,
        "cm centimeter centimeters centimetre centimetres": 0.01,
        "mm millimeter millimeters millimetre millimetres": factor("mm"),
        "km kms kilometer kilometers kilometre kilometres": factor("km"),
        "ft foot feet '": factor("ft"),
        'in inch inches "': factor("in"),
        "mi mile miles": 5280 * factor("ft"),
    }
)
_FORCES = _spelt(
    {
        "kn kilonewton kilonewtons": 1.0,
        "n newton newtons": factor("N"),
        "mn": 1000.0,
        "kip kips k": factor("kip"),
        "lb lbs lbf pound pounds": factor("lbf"),
        "kgf": _KGF,
        "tf tonf tonnef": GRAVITY,
    }
)
_MASSES = _spelt({"kg kgs kilogram kilograms": _KGF, "t tonne tonnes mt metricton metrictons": GRAVITY})
_SECONDS = _spelt({"s sec secs second seconds": 1.0})
_BARE = {
    ACCELERATION: ("", "g"),
    PERCENTAGE: ("", "%", "percent"),
    ANGLE: ("", "°", "deg", "degrees"),
    NUMBER: ("",),
}
_SHORT = {
    "kpa": "kn/m2",
    "pa": "n/m2",
    "mpa": "mn/m2",
    "psf": "lb/ft2",
    "ksf": "kip/ft2",
    "psi": "lb/in2",
    "ksi": "kip/in2",
    "plf": "lb/ft",
    "klf": "kip/ft",
    "mps": "m/s",
    "fps": "ft/s",
    "slug": "lbs2/ft",
    "slugs": "lbs2/ft",
}
_INCHES = r"(?:(?P<whole>[0-9]+(?:\.[0-9]+)?)(?![0-9/])[ -]?)?(?:(?P<top>[0-9]+)/(?P<bottom>[1-9][0-9]*))?"
_FEET_AND_INCHES = re.compile(
    rf"(?P<sign>-?)(?:(?P<feet>[0-9]+) ?(?:'|ft\.?|feet|foot) ?-? ?)?(?=[0-9]){_INCHES}"
    r" ?(?P<mark>\"|in\.?|inch|inches)?",
    re.IGNORECASE,
)
_DECIMAL = r"[0-9]{1,4}(?:\.[0-9]{1,9})?"
_PITCH = re.compile(rf"(?P<rise>{_DECIMAL}) ?(?:%|(?::|/|in|on) ?(?P<run>{_DECIMAL}))", re.IGNORECASE)


def parse(text: str, dimension: Dimension) -> float:
    if dimension is LENGTH and (length := feet_and_inches(text)) is not None:
        return length
    if dimension is FRACTION and (over := re.fullmatch(r"1 ?/ ?([1-9][0-9]{0,8}(\.[0-9]+)?)", text)):
        return 1 / float(over[1])
    if dimension is SLOPE and (pitch := _PITCH.fullmatch(numerals.tidy(text))):
        return math.degrees(math.atan2(float(pitch["rise"]), float(pitch["run"] or 100)))
    number, unit = numerals.split(text)
    scale = size(unit, dimension)
    if not number and not unit:
        return 0.0
    if scale is None:
        raise _wrong_unit(text, unit, dimension)
    return FromMass(number * scale) if isinstance(scale, FromMass) else number * scale


def feet_and_inches(text: str) -> float | None:
    """12'-6", 12 ft 6 in or 1 1/2 in; None for anything else."""
    match = _FEET_AND_INCHES.fullmatch(numerals.tidy(text)) if len(text) < 100 else None
    if not match or not (match["feet"] or (match["top"] and match["mark"])):
        return None
    fraction = int(match["top"] or 0) / int(match["bottom"] or 1)
    inches = float(match["whole"] or 0) + fraction
    if fraction >= 1 or (match["feet"] and inches >= 12):
        raise Refusal(f"the inches in {quote(text)} do not add up.", "Write it as 12'-6 1/2\" or 12.54 ft.")
    return (int(match["feet"] or 0) + inches / 12) * _LENGTHS["ft"] * (-1 if match["sign"] else 1)


def size(unit: str, dimension: Dimension) -> float | None:
    """The unit in kN, m and s, as FromMass if it is a mass; None if it is not of this dimension."""
    unit = _plain(unit)
    if dimension is FRACTION:
        return {"": 1.0, "%": 0.01}.get(unit)
    if dimension in _BARE:
        return 1.0 if unit in _BARE[dimension] else None
    return _sizes(dimension).get(unit)


def _plain(unit: str) -> str:
    unit = re.sub(r"\bper\b", "/", unit.lower().replace("²", "2"))
    unit = re.sub(r"(?<=[a-z])-(?=[a-z])|[\s.^*·⋅]", "", unit)
    unit = re.sub(r"(?:square|sq)([a-z]+)$", r"\g<1>2", re.sub(r"\bsf$", "ft2", unit))
    return _SHORT.get(unit, unit)


@cache
def _sizes(dimension: Dimension) -> dict[str, float]:
    areas = {f"{name}2": length**2 for name, length in _LENGTHS.items()}
    masses: dict[str, float] = {name: FromMass(weight) for name, weight in _MASSES.items()}
    if dimension is WEIGHT:
        inertia = {f"{name}s2": FromMass(force * GRAVITY) for name, force in _FORCES.items()}
        return _FORCES | masses | _over(inertia, _LENGTHS)
    if dimension is PRESSURE:
        return _over(_FORCES | masses, areas) | {"tsf": 2000 * factor("psf")}
    if dimension is LINE_LOAD:
        return _over(_FORCES | masses, _LENGTHS)
    if dimension is STIFFNESS:
        return _over(_FORCES | _MASSES, _LENGTHS)
    if dimension is VELOCITY:
        return _over(_LENGTHS, _SECONDS)
    if dimension is SPEED:
        hourly = _spelt(
            {"kph kmh kmph": factor("kph"), "mph": factor("mph"), "kt kts knot knots": 1852 / 3600}
        )
        return _over(_LENGTHS, _SECONDS | _spelt({"h hr hour": 3600.0})) | hourly
    if dimension in (FREQUENCY, SLOPE):
        return _spelt({"hz hertz cps" if dimension is FREQUENCY else "deg degs degree degrees ° º o": 1.0})
    return {LENGTH: _LENGTHS, AREA: areas, FORCE: _FORCES | _MASSES, TIME: _SECONDS}[dimension]


def _over(tops: Mapping[str, float], bottoms: dict[str, float]) -> dict[str, float]:
    return {f"{t}/{b}": type(top)(top / bottom) for t, top in tops.items() for b, bottom in bottoms.items()}


def _wrong_unit(text: str, unit: str, dimension: Dimension) -> Refusal:
    if not dimension.examples:
        return Refusal(f"{quote(text)} is not {dimension.name}.", "Write the number alone.")
    if not unit:
        examples = " or ".join(quote(f"{text} {example}") for example in dimension.examples)
        return Refusal(f"{quote(text)} has no unit.", f"Add the unit, as in {examples}.")
    if re.match(r"tons?\b", unit.lower()):
        remedy = "Write `t` for 1,000 kg, or give kips (a US ton is 2 kips)."
        return Refusal(f"{quote(text)} is ambiguous: a ton may be metric, short or long.", remedy)
    remedy = f"Write one number and its unit: {dimension.spellings}."
    for other in (LENGTH, AREA, WEIGHT, PRESSURE, LINE_LOAD, VELOCITY, TIME):
        if size(unit, other):
            return Refusal(f"{quote(text)} is {other.name}, not {dimension.name}.", remedy)
    return Refusal(f"{quote(unit)} in {quote(text)} is not a unit of {dimension.name}.", remedy)
