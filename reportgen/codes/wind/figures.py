"""The wind's figures: the pressures on the elevation, and the zones in plan."""

from collections.abc import Mapping, Sequence
from typing import Literal

from reportgen.calc.expr import Symbol
from reportgen.calc.printing.numbers import number
from reportgen.calc.series import Series
from reportgen.calc.wind_figures import Label, WindElevation, WindZones
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.surfaces import Surface
from reportgen.units import FORCE, LENGTH, PRESSURE

#: The external pressure on each surface, by its name.
BySurface = Mapping[str, Symbol]


def elevation_figure(direction: WindDirection, windward: Series, leeward: Series, F: Series) -> None:
    sheet = direction.sheet("wind-forces")
    shape = direction.shape
    units = sheet.units
    bands = [shape.band(row, direction.axis) for row in range(len(shape.names))]
    extents = [
        (LENGTH.magnitude(band.start.value, units), LENGTH.magnitude(band.end.value, units)) for band in bands
    ]

    def sizes(series: Series) -> tuple[float, ...]:
        return tuple(series.kind.magnitude(value, units) for value in series.values)

    drawing = WindElevation(
        tuple(shape.names),
        sizes(shape.z),
        tuple(extents),
        tuple(sorted(shape.mezzanines)),
        shape.roof,
        _outline(direction),
        shape.parapet is not None,
        sizes(windward),
        sizes(leeward),
        sizes(F),
        *(kind.label(units) for kind in (LENGTH, PRESSURE, FORCE)),
    )
    where = ", outside the end zone," if direction.wind.method == "envelope" else ","
    sheet.figure(f"External wind pressure on the walls{where} and the force at each level", drawing)


def _outline(direction: WindDirection) -> Literal["none", "peak", "hip", "high wall", "side"]:
    if (pitch := direction.shape.pitch) is None:
        return "none"
    if pitch.ridge == direction.axis:
        return "hip" if pitch.form == "hip" else "side"
    return "high wall" if pitch.form == "monoslope" else "peak"


def _digits(sheet: Sheet, p: Symbol) -> str:
    digits = number(PRESSURE.magnitude(p.value, sheet.units), 3)
    return f"+{digits}" if p.value > 0 else digits


def _zones_figure(sheet: Sheet, drawing: WindZones) -> None:
    unit = PRESSURE.label(sheet.units)
    sheet.figure(
        f"External pressures in {unit}, in plan and not to scale, with the wind from the left", drawing
    )


def directional_zones(
    direction: WindDirection,
    p: BySurface,
    walls: Sequence[Surface],
    slopes: Sequence[Surface],
    zones: Sequence[Surface],
) -> None:
    sheet = direction.sheet("wind-surfaces")
    pitch = direction.shape.pitch
    front, back, side = (_digits(sheet, p[wall.name]) for wall in walls)
    cells: list[Label]
    if slopes:
        first, second, leeward = (_digits(sheet, p[slope.name]) for slope in slopes)
        cells = [("Windward slope", first, f"or {second}"), ("Leeward slope", leeward)]
        depths = [1.0, 1.0]
        if pitch and pitch.form == "monoslope":
            cells = [(f"Facing the wind: {first} or {second}", f"Facing away: {leeward}")]
            depths = [1.0]
    else:
        cells = [(_digits(sheet, p[zone.name]),) for zone in zones]
        depths = [zone.area.value for zone in zones if zone.area]
    ends = ((("Wall", front), 1.0),), ((("Wall", back), 1.0),)
    _zones_figure(sheet, WindZones(tuple(depths), (1.0,), (tuple(cells),), *ends, (f"Wall {side}",) * 2))


def envelope_zones(direction: WindDirection, p: BySurface, a: Symbol, along: bool) -> None:
    """`p` is by the zone's number. The end zone is drawn at the near, windward corner."""
    sheet = direction.sheet("wind-surfaces")
    (B, L) = direction.roof_size
    end = 2 * a.value

    def label(zone: str) -> Label:
        return f"Zone {zone}", _digits(sheet, p[zone])

    def wall(zone: str) -> tuple[tuple[Label, float], ...]:
        return (label(f"{zone}E"), end), (label(zone), max(B.value - end, 0))

    def side(zone: str) -> str:
        return ";  ".join(": ".join(label(name)) for name in (f"{zone}E", zone))

    def grid(*rows: str) -> tuple[tuple[Label, ...], ...]:
        return tuple(tuple(map(label, row.split())) for row in rows)

    if along:
        sizes = (end, max(L.value - end, 0)), (1.0, 1.0)
        drawing = WindZones(*sizes, grid("2E 2", "3E 3"), wall("5"), wall("6"), (side("1"), side("4")))
    else:
        sizes = (1.0, 1.0), (end, max(B.value - end, 0))
        drawing = WindZones(*sizes, grid("2E 3E", "2 3"), wall("1"), wall("4"), ("", ""))
    _zones_figure(sheet, drawing)
