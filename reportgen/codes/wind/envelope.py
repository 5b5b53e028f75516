"""The envelope method, for low-rise buildings."""

from collections.abc import Mapping

from reportgen.calc.expr import Constant, Expr, Symbol, greatest, least, tan
from reportgen.calc.recorder import column
from reportgen.calc.series import Series
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.analysis import Analysis, EndZone
from reportgen.codes.wind.figures import elevation_figure, envelope_zones
from reportgen.codes.wind.forces import level_forces, minimum_load, parapet_force, parapet_pressures, totals
from reportgen.codes.wind.shape import Shape, Top, is_low_rise, top_areas, wall_areas, widths
from reportgen.codes.wind.surfaces import Surface, pressures, uplift
from reportgen.codes.wind.velocity import everywhere
from reportgen.project.model.wind import Wind
from reportgen.units import ANGLE, AREA, FORCE, LENGTH, MOMENT, PRESSURE, RATIO

_ZONES = "wind.envelope.zones"
_P = "wind.envelope.p"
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


def check_limits(sheet: Sheet, wind: Wind, shape: Shape) -> None:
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


def zone_width(sheet: Sheet, shape: Shape) -> Symbol:
    B = sheet.symbol("B_min", shape.least_width, LENGTH, "Least plan dimension")
    h = shape.h
    formula = greatest(least(0.1 * B, 0.4 * h), 0.04 * B, sheet.constant("wind.envelope.a", LENGTH))
    if sheet.edition.has("wind.envelope.a.wide") and 0.8 * h < formula:
        low = shape.pitch is None or shape.pitch.slope <= sheet.constant("wind.envelope.a.slope", ANGLE)
        wide = low and B > sheet.constant("wind.envelope.a.wide", LENGTH)
        formula = least(formula, 0.8 * h) if wide else formula
    return sheet.step(
        "a_w",
        formula,
        LENGTH,
        "Unit width of the end zones",
        _ZONES,
        note="⟨B_min⟩ is the least plan dimension.",
    )


def envelope(analysis: Analysis, a: Symbol) -> None:
    sheet = analysis.sheet("wind-forces")
    shape = analysis.shape
    qh = analysis.qh
    along = shape.pitch is not None and shape.pitch.ridge == analysis.axis
    C = _along_the_ridge(analysis) if along else _across_the_ridge(analysis, "1234")
    front, back = "56" if along else "14"
    note = "Wind along the ridge." if along else "Wind across the ridge."
    if shape.pitch is None:
        note = "A flat roof takes the heavier case both ways."
    width = sheet.step("b_E", a if along else 2 * a, LENGTH, "Width of the end zone", _ZONES, note=note)
    p = sheet.step("p_n", qh * (C[front] - C[back]), PRESSURE, "Net pressure on the walls", _P)
    pE = sheet.step(
        "p_nE", qh * (C[f"{front}E"] - C[f"{back}E"]), PRESSURE, "Net pressure in the end zone", _P
    )

    B = widths(sheet, shape)
    A, A0 = wall_areas(sheet, shape, "A_w", B, "Area of wall")
    BE = sheet.per_row("b_Ex", least(width, B), LENGTH, "Width of the end zone", clause=_ZONES)
    AE, AE0 = wall_areas(sheet, shape, "A_E", BE, "Area of wall in the end zone")
    sheet.work(shape.worked, A, AE)
    with sheet.supporting():
        top = top_areas(sheet, shape)
    gable = None
    corner = None
    if top.gable and shape.pitch:
        formula = BE[shape.roof] ** 2 * tan(shape.pitch.slope) / 2
        with sheet.supporting():
            corner = sheet.step("A_gE", formula, AREA, "Area of the gable in the end zone", "")
        gable = sheet.step("F_g", p * top.gable + (pE - p) * corner, FORCE, "Force on the gables", _P)
    slopes = _across_the_ridge(analysis, "23") if along and top.roof else C
    roof = _roof_force(analysis, top, slopes, BE[shape.roof])
    above = [gable, roof, parapet_force(analysis, top, parapet_pressures(analysis))]
    with sheet.supporting():
        sheet.show(A0)
        sheet.show(AE0)
    level_forces(analysis, p * A + (pE - p) * AE, above)
    minimum_load(analysis, A, top)
    totals(analysis, p * A0 + (pE - p) * AE0, B if len(set(B.values)) > 1 else None, A, AE)

    extras = [
        (pE - p) * (area + corner if corner and row == shape.roof else area) for row, area in enumerate(AE)
    ]
    analysis.end_zone = EndZone(
        width, sheet.series("F_Ex", extras, FORCE, "What the end zone adds", _ZONES, shape.names)
    )
    pw = sheet.symbol("p_wx", qh * C[front], PRESSURE, "External pressure on the windward wall", _P)
    at = {"Kz": analysis.at_roof.Kz, "Kzt": analysis.at_roof.Kzt, "qz": analysis.at_roof.q, "p_windward": pw}
    analysis.record(a=a, **{key: everywhere(value, shape.z) for key, value in at.items()})
    pl = sheet.symbol("p_l", qh * C[back], PRESSURE, "External pressure on the leeward wall", _P)
    elevation_figure(analysis, everywhere(pw, shape.z), pl)
    _surfaces(analysis, C, a, along)
    _torsion(analysis, analysis.end_zone, BE)


def _across_the_ridge(analysis: Analysis, zones: str) -> Coefficients:
    sheet = analysis.sheet("wind-surfaces")
    pitch = analysis.shape.pitch
    table = "wind.envelope.A"
    by_surface = {}
    for zone in (*zones, *(f"{zone}E" for zone in zones)):
        name = f"GC_pf,{zone}" if zones[0] == "1" else f"GC_ph,{zone}"
        title = f"Zone {zone}, {_ACROSS[zone[0]]}" + ", on the hip" * (zones[0] != "1")
        if pitch:
            with sheet.supporting():
                by_surface[zone] = sheet.interpolate(name, table, zone, pitch.slope, title)
        else:
            by_surface[zone] = _read(sheet, name, table, zone, title)
    return by_surface


def _along_the_ridge(analysis: Analysis) -> Coefficients:
    sheet = analysis.sheet("wind-surfaces")
    zones = (*_ALONG, *(f"{zone}E" for zone in _ALONG))
    return {x: _read(sheet, f"GC_pf,{x}", "wind.envelope.B", x, f"Zone {x}, {_ALONG[x[0]]}") for x in zones}


def _read(sheet: Sheet, name: str, table: str, zone: str, title: str) -> Symbol:
    """From the table's first column. The table of pressures prints it."""
    value = sheet.cell(table, zone, sheet.edition.tables[table].columns[0])
    return Symbol(value, RATIO, name, title, sheet.cite("wind.envelope.GCpf"), "table")


def _reach(analysis: Analysis) -> Expr:
    """Of a suction in zone 2, from the windward edge. Zone 3 takes over from there."""
    return least(analysis.roof_size[1] / 2, 2.5 * analysis.shape.z[analysis.shape.roof])


def _roof_force(analysis: Analysis, top: Top, C: Coefficients, width: Symbol) -> Symbol | None:
    sheet = analysis.sheet("wind-forces")
    pitch = analysis.shape.pitch
    if top.roof is None or pitch is None:
        return None
    with sheet.supporting():
        corner = width * pitch.rise
        if pitch.form == "hip":
            corner = (
                width**2 * tan(pitch.slope) / 2
                if width <= pitch.span / 2
                else pitch.rise * (width - pitch.span / 4)
            )
        AE = sheet.step("A_rE", least(corner, top.roof), AREA, "Area of the roof in the end zone", "")

        def net(end: str) -> Symbol:
            formula = C[f"2{end}"] - C[f"3{end}"]
            note = ""
            if C[f"2{end}"] < 0 and _reach(analysis) < pitch.span / 2:
                formula = formula * (_reach(analysis) / (pitch.span / 2))
                note = "A suction in zone 2 stops short of the ridge."
            title = "Net coefficient of the roof" + (" in the end zone" if end else "")
            return sheet.step(f"GC_r{end}", formula, RATIO, title, _ZONES, note=note)

        formula = greatest(analysis.qh * (net("") * (top.roof - AE) + net("E") * AE), Constant(0, FORCE))
    return sheet.step(
        "F_r", formula, FORCE, "Horizontal force on the roof", _P, note="A relief is not counted."
    )


def _surfaces(analysis: Analysis, C: Coefficients, a: Symbol, along: bool) -> None:
    (B, L) = analysis.roof_size
    surfaces = []
    for zone, value in C.items():
        area = None
        if zone[0] in "23":
            # The end zone is a strip 2a wide along the gable, whichever way the wind blows.
            length, half = (L, B / 2) if along else (B, L / 2)
            strip = least(2 * a, length) if zone[1:] else length - least(2 * a, length)
            if not along and C[f"2{zone[1:]}"] < 0 and _reach(analysis) < half:
                half = _reach(analysis) if zone[0] == "2" else L - _reach(analysis)
            area = strip * half
        surfaces.append(Surface(value.title, value, area))
    net = pressures(analysis, surfaces, analysis.qh, "GC_pf")
    envelope_zones(analysis, dict(zip(C, net.external.values(), strict=True)), a, along)
    analysis.sheet("wind-surfaces").note(
        "Zones marked E lie at one corner, which is each corner in turn.", _ZONES
    )
    uplift(analysis, net, [surface for surface in surfaces if surface.area])


def _torsion(analysis: Analysis, zone: EndZone, width: Series) -> None:
    sheet = analysis.sheet("wind-cases")
    clause = "wind.envelope.cases"
    F = analysis.forces.F
    B = widths(sheet, analysis.shape)
    part = sheet.constant("wind.envelope.part")
    row = analysis.shape.worked
    sheet.note(
        "The end zone lies at each corner in turn. In the torsional case, the half of the face away from it "
        "takes a part of its pressure. Forces act at the middle of each level's plan, "
        "with torques of either sign.",
        clause,
    )
    TE = sheet.per_row("T_wE", zone.F * ((B - width) / 2), MOMENT, "Torque from the end zone", clause=_ZONES)
    relief = sheet.per_row(
        "ΔF_w", (1 - part) * ((F - zone.F) / 2), FORCE, "Force taken off one half", clause=clause
    )
    FT = sheet.per_row("F_wT", F - relief, FORCE, "Force in the torsional case", clause=clause)
    TT = sheet.per_row("T_wT", TE + relief * (B / 4), MOMENT, "Torque in the torsional case", clause=clause)
    sheet.work(row, zone.F, TE, relief, FT, TT)
    sheet.table(
        "Wind load cases, at strength level",
        column(F, head="Whole wind ⟨F_wx⟩"),
        column(TE, head="with torque ⟨T_wE⟩"),
        column(FT, head="Torsional case ⟨F_wT⟩"),
        column(TT, head="with torque ⟨T_wT⟩"),
        labels=F.labels,
    )
    analysis.record(Mt=TE, Fx_torsional=FT, Mt_torsional=TT)
