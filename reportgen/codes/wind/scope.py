"""What the wind calculation leaves out, and a speed that does not look like the map's."""

from collections.abc import Sequence

from reportgen.calc.expr import Symbol
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.units import FREQUENCY, LENGTH, factor

#: Our own bounds, not the codes': a speed is doubted up to the first, and above the second.
#: The first is the commonest service-level speed of the older maps, or just under the present map's least.
_USUAL = {
    "NSCP 2015": (200, 360, "kph"),
    "ASCE 7-10": (105, 210, "mph"),
    "ASCE 7-16": (90, 210, "mph"),
    "ASCE 7-22": (90, 210, "mph"),
}
_LOWER_IN_CATEGORY_I = 7  # mph
_TUNNEL = "Need for a wind tunnel study"


def doubt_speed(sheet: Sheet, V: Symbol) -> None:
    low, high, unit = _USUAL[sheet.edition.name]
    if sheet.project.building.risk_category == "I":
        low -= _LOWER_IN_CATEGORY_I
    speed = round(V.value / factor(unit), 1)
    remedy = "Check it and its unit against the map for this building's category."
    if speed <= low:
        cause = (
            f"A wind speed of {speed:g} {unit} is low for {sheet.edition.name}: "
            "it may be an older code's service-level speed, or in the wrong unit."
        )
        sheet.warn(("wind", "speed"), cause, remedy)
    elif speed > high:
        cause = (
            f"A wind speed of {speed:g} {unit} is very high for {sheet.edition.name}: "
            "it may be in the wrong unit."
        )
        sheet.warn(("wind", "speed"), cause, remedy)


def not_covered(sheet: Sheet, direction: WindDirection, frequencies: Sequence[Symbol]) -> None:
    sheet.topic("Wind on the main system", "computed", f"By the {direction.wind.method} method.")
    sheet.topic(
        "Wind exposure and enclosure", "declared", "As the engineer judges the site and the openings."
    )
    sheet.check(
        "wind-cladding",
        "Wind on cladding",
        None,
        "Cladding, wall panels and their anchors, "
        "overhangs and rooftop equipment take higher local pressures, "
        "which are not given.",
        "wind.general",
    )
    sheet.topic("Drift and comfort under wind", "not checked", "The code sets no limit.")
    if sheet.edition.has("wind.tornado") and sheet.project.building.risk_category in ("III", "IV"):
        message = "In the tornado-prone region, this risk category must also be designed for tornadoes."
        sheet.check("wind-tornado", "Tornado loads", None, message, "wind.tornado")
    else:
        sheet.topic("Tornado loads", "not checked", "The code does not ask for them in this building.")
    if signs := _warning_signs(sheet, direction, frequencies):
        message = (
            f"Across-wind response and vortex shedding are not covered, and may matter: {'; '.join(signs)}."
        )
        sheet.check("wind-tunnel", _TUNNEL, None, message, "wind.general")
    else:
        detail = (
            "Height and slenderness give no warning. An unusual shape, "
            "channelling or a neighbour's wake would."
        )
        sheet.topic(_TUNNEL, "not checked", detail)


def _warning_signs(sheet: Sheet, direction: WindDirection, frequencies: Sequence[Symbol]) -> list[str]:
    """The commentary's. Slenderness is also tried on the roof's own plan, for a tower on a wide base."""
    shape = direction.shape
    narrowest = min((*shape.plan.values(), *direction.roof_size), key=lambda size: size.value)
    signs = [shape.h > sheet.constant("wind.tunnel.height", LENGTH)]
    signs += [shape.h > sheet.constant("wind.tunnel.slenderness") * narrowest]
    signs += [n1 < sheet.constant("wind.tunnel.frequency", FREQUENCY) for n1 in frequencies]
    return list(dict.fromkeys(sheet.finding(sign) for sign in signs if sign))
