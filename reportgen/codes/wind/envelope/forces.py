"""The envelope method from pressures to level forces."""

from reportgen.calc.expr import Constant, Expr, Symbol, added, greatest, least
from reportgen.calc.series import Series
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.envelope.zones import (
    Coefficients,
    across_the_ridge,
    along_the_ridge,
    reach,
    surface_pressures,
)
from reportgen.codes.wind.faces.patterns import pattern
from reportgen.codes.wind.faces.pressures import OnTop, OnWalls, Top, above_the_eave
from reportgen.codes.wind.faces.top import TopAreas, outline, top_areas
from reportgen.codes.wind.faces.walls import HeldWalls, walls
from reportgen.codes.wind.figures import elevation_figure
from reportgen.codes.wind.forces import WindLoads, minimum_load, on_parapets, totals, ways
from reportgen.codes.wind.shape import Band
from reportgen.codes.wind.velocity import everywhere
from reportgen.units import AREA, FORCE, LENGTH, PRESSURE, RATIO

_ZONES = "wind.envelope.zones"
_P = "wind.envelope.p"


def envelope(direction: WindDirection, a: Symbol) -> WindLoads:
    sheet = direction.sheet("wind-forces")
    shape = direction.shape
    clause = direction.climate.clause("forces")
    qh = direction.qh
    along = shape.pitch is not None and shape.pitch.ridge == direction.axis
    C = along_the_ridge(direction) if along else across_the_ridge(direction, "1234")
    front, back = "56" if along else "14"
    note = "Wind along the ridge." if along else "Wind across the ridge."
    if shape.pitch is None:
        note = "A flat roof takes the heavier case both ways."
    width = sheet.step("b_E", a if along else 2 * a, LENGTH, "Width of the end zone", _ZONES, note=note)
    p = sheet.step("p_n", qh * (C[front] - C[back]), PRESSURE, "Net pressure on the walls", _P)
    pE = sheet.step(
        "p_nE", qh * (C[f"{front}E"] - C[f"{back}E"]), PRESSURE, "Net pressure in the end zone", _P
    )

    pw = sheet.symbol("p_wx", qh * C[front], PRESSURE, "External pressure on the windward wall", _P)
    pl = sheet.symbol("p_l", qh * C[back], PRESSURE, "External pressure on the leeward wall", _P)
    B = shape.widths(direction.axis)
    BE = sheet.per_row("b_Ex", least(width, B), LENGTH, "Width of the end zone", clause=_ZONES)
    held = walls(sheet, shape, shape.faces(direction.axis), "A_w", "Area of wall")
    zones = [_end_zone(direction, BE, is_far) for is_far in (False, True)]
    sheet.work(shape.worked, held.A, zones[0].A)
    with sheet.supporting():
        areas = top_areas(sheet, shape)
    slopes = across_the_ridge(direction, "23") if along and areas.roof else C
    top = _above_the_eave(direction, areas, p, pE, slopes, BE[shape.roof])
    with sheet.supporting():
        sheet.show(held.A0)
        sheet.show(zones[0].A0)

    def evenly(name: str, on: HeldWalls, windward: Expr, leeward: Expr, net: Expr) -> OnWalls:
        return OnWalls(name, on, dict.fromkeys(on.panels, windward), [leeward] * len(shape.names), net)

    whole = evenly("Wall", held, pw, pl, p)
    more = [qh * (C[f"{zone}E"] - C[zone]) for zone in (front, back)]
    corners = [evenly("Extra in the end zone", zone, more[0], more[1], pE - p) for zone in zones]
    patterns = [
        pattern(sheet, shape, [whole, corners[way.is_mirrored]], top, way, "w", clause)
        for way in ways(direction, held, has_end_zone=True)
    ]
    AE = zones[0].A if zones[0].A.values == zones[1].A.values else None
    working = (B if len(set(B.values)) > 1 else None, held.A, AE)
    loads = totals(direction, patterns, minimum_load(direction, held, areas), *working)
    at = {
        "Kz": direction.at_roof.Kz,
        "Kzt": direction.at_roof.Kzt,
        "qz": direction.at_roof.q,
        "p_windward": pw,
    }
    direction.record(a=a, **{key: everywhere(value, shape.z) for key, value in at.items()})
    elevation_figure(direction, everywhere(pw, shape.z), everywhere(pl, shape.z), loads.forces.F)
    surface_pressures(direction, C, a, along)
    return loads


def _end_zone(direction: WindDirection, width: Series, is_far: bool) -> HeldWalls:
    """It lies at the edge of each storey's own face."""
    bands = [
        Band(face.end - width.at(row) if is_far else face.start, width.at(row))
        for row, face in enumerate(direction.shape.faces(direction.axis))
    ]
    return walls(
        direction.sheet("wind-forces"), direction.shape, bands, "A_E", "Area of wall in the end zone"
    )


def _above_the_eave(
    direction: WindDirection, areas: TopAreas, p: Symbol, pE: Symbol, slopes: Coefficients, width: Symbol
) -> Top:
    sheet = direction.sheet("wind-forces")
    forces: list[Expr] = []
    parts = []
    if area := areas.gable or areas.roof:
        whole = outline(direction.shape, direction.axis)
        corner = outline(direction.shape, direction.axis, width)
        mark, name = ("g", "gable") if areas.gable else ("r", "roof")
        with sheet.supporting():
            formula = added(*(patch.area for patch in corner))
            AE = sheet.step(f"A_{mark}E", formula, AREA, f"Area of the {name} in the end zone", "")
        if areas.gable:
            even = p * area
            extra = (pE - p) * AE
            F = sheet.step("F_g", even + extra, FORCE, "Force on the gables", _P)
        else:
            net, net_in_zone = (_net_on_the_roof(direction, slopes, end) for end in ("", "E"))
            even = direction.qh * net * area
            extra = direction.qh * (net_in_zone - net) * AE
            formula = greatest(direction.qh * (net * (area - AE) + net_in_zone * AE), Constant(0, FORCE))
            F = sheet.step(
                "F_r", formula, FORCE, "Horizontal force on the roof", _P, note="A relief is not counted."
            )
        forces.append(F)
        parts = [OnTop(name.capitalize(), even if F.value else F, whole)]
        if F.value:
            parts.append(OnTop(f"Extra on the {name}", extra, corner))
    parapets = on_parapets(direction, areas)
    forces += [part.force for part in parapets]
    return above_the_eave(sheet, forces, [*parts, *parapets], "w", direction.climate.clause("forces"))


def _net_on_the_roof(direction: WindDirection, C: Coefficients, end: str) -> Symbol:
    """`end` is "E" in the end zone."""
    sheet = direction.sheet("wind-forces")
    pitch = direction.shape.pitch
    assert pitch
    formula = C[f"2{end}"] - C[f"3{end}"]
    note = ""
    if C[f"2{end}"] < 0 and reach(direction) < pitch.span / 2:
        formula = formula * (reach(direction) / (pitch.span / 2))
        note = "A suction in zone 2 stops short of the ridge."
    title = "Net coefficient of the roof in the end zone" if end else "Net coefficient of the roof"
    with sheet.supporting():
        return sheet.step(f"GC_r{end}", formula, RATIO, title, _ZONES, note=note)
