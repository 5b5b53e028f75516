"""The envelope method's limits, its zones, and the pressure on each."""

from collections.abc import Mapping

from reportgen.calc.expr import Expr, Symbol, greatest, least
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.figures import envelope_zones
from reportgen.codes.wind.shape import WindShape, is_low_rise
from reportgen.codes.wind.surfaces import Surface, pressures, uplift
from reportgen.project.model.wind import Wind
from reportgen.units import ANGLE, LENGTH, RATIO

_ZONES = "wind.envelope.zones"
_ACROSS = {"1": "windward wall", "2": "windward roof", "3": "leeward roof", "4": "leeward wall"}
_ALONG = {
    "5": "windward wall",
    "6": "leeward wall",
    "1": "side wall",
    "4": "side wall",
    "2": "roof",
    "3": "roof",
}

Coefficients = Mapping[str, Symbol]


def check_limits(sheet: Sheet, wind: Wind, shape: WindShape) -> None:
    holds, grounds = is_low_rise(sheet, shape)
    message = f"The building is {'' if holds else 'not '}low-rise: {grounds}."
    if wind.enclosure == "partially open" and not sheet.words("wind.envelope.partially_open"):
        holds = False
        message = f"{message} The method is not for a partially open building."
    hint = "" if holds else "Use `wind.method: directional`."
    sheet.check("wind-method", "Envelope method for wind", holds, message, "wind.envelope.limits", hint=hint)
    for key in ("gust", "frequency", "damping"):
        if getattr(wind, key).x or getattr(wind, key).y:
            sheet.unused(f"wind.{key}", "the envelope method's coefficients hold the gust effect")


def zone_width(sheet: Sheet, shape: WindShape) -> Symbol:
    B = sheet.symbol("B_min", shape.least_width, LENGTH, "Least plan dimension")
    h = shape.h
    usual = least(sheet.constant("wind.envelope.a.width") * B, sheet.constant("wind.envelope.a.height") * h)
    formula = greatest(
        usual, sheet.constant("wind.envelope.a.least") * B, sheet.constant("wind.envelope.a", LENGTH)
    )
    if (
        sheet.edition.has("wind.envelope.a.wide")
        and (held := sheet.constant("wind.envelope.a.held") * h) < formula
    ):
        low = shape.pitch is None or shape.pitch.slope <= sheet.constant("wind.envelope.a.slope", ANGLE)
        wide = low and B > sheet.constant("wind.envelope.a.wide", LENGTH)
        formula = least(formula, held) if wide else formula
    return sheet.step(
        "a_w",
        formula,
        LENGTH,
        "Unit width of the end zones",
        _ZONES,
        note="⟨B_min⟩ is the least plan dimension.",
    )


def across_the_ridge(direction: WindDirection, zones: str) -> Coefficients:
    sheet = direction.sheet("wind-surfaces")
    pitch = direction.shape.pitch
    table = "wind.envelope.A"
    by_surface = {}
    for zone in (*zones, *(f"{zone}E" for zone in zones)):
        name, where = (f"GC_pf,{zone}", "") if zones[0] == "1" else (f"GC_ph,{zone}", ", on the hip")
        title = f"Zone {zone}, {_ACROSS[zone[0]]}{where}"
        if pitch:
            with sheet.supporting():
                by_surface[zone] = sheet.interpolate(name, table, zone, pitch.slope, title)
        else:
            by_surface[zone] = _read(sheet, name, table, zone, title)
    return by_surface


def along_the_ridge(direction: WindDirection) -> Coefficients:
    sheet = direction.sheet("wind-surfaces")
    zones = (*_ALONG, *(f"{zone}E" for zone in _ALONG))
    return {
        zone: _read(sheet, f"GC_pf,{zone}", "wind.envelope.B", zone, f"Zone {zone}, {_ALONG[zone[0]]}")
        for zone in zones
    }


def _read(sheet: Sheet, name: str, table: str, zone: str, title: str) -> Symbol:
    """From the table's first column. The table of pressures prints it."""
    value = sheet.cell(table, zone, sheet.edition.tables[table].columns[0])
    return Symbol(value, RATIO, name, title, sheet.cite("wind.envelope.GCpf"), "table")


def reach(direction: WindDirection) -> Expr:
    """Of a suction in zone 2, from the windward edge. Zone 3 takes over from there."""
    eaves = direction.sheet("wind-forces").constant("wind.envelope.reach")
    return least(direction.roof_size[1] / 2, eaves * direction.shape.z[direction.shape.roof])


def surface_pressures(direction: WindDirection, C: Coefficients, a: Symbol, along: bool) -> None:
    (B, L) = direction.roof_size
    surfaces = []
    for zone, value in C.items():
        area = None
        if zone[0] in "23":
            # The end zone is a strip 2a wide along the gable, whichever way the wind blows.
            length, half = (L, B / 2) if along else (B, L / 2)
            strip = least(2 * a, length) if zone[1:] else length - least(2 * a, length)
            if not along and C[f"2{zone[1:]}"] < 0 and reach(direction) < half:
                half = reach(direction) if zone[0] == "2" else L - reach(direction)
            area = strip * half
        surfaces.append(Surface(value.title, value, area))
    net = pressures(direction, surfaces, direction.qh, "GC_pf")
    envelope_zones(direction, dict(zip(C, net.external.values(), strict=True)), a, along)
    direction.sheet("wind-surfaces").note(
        "Zones marked E lie at one corner, which is each corner in turn.", _ZONES
    )
    uplift(direction, net, [surface for surface in surfaces if surface.area])
