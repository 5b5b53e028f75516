"""The directional method from pressures to level forces."""

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.takeoff import span
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.directional.roof import RoofSurfaces, roof_coefficients, roof_force
from reportgen.codes.wind.faces.patterns import pattern
from reportgen.codes.wind.faces.pressures import OnTop, OnWalls, above_the_eave
from reportgen.codes.wind.faces.top import TopAreas, outline, top_areas
from reportgen.codes.wind.faces.walls import walls
from reportgen.codes.wind.figures import directional_zones, elevation_figure
from reportgen.codes.wind.forces import WindLoads, minimum_load, on_parapets, totals, ways
from reportgen.codes.wind.shape import GROUND, GROUND_ROW
from reportgen.codes.wind.surfaces import Surface, pressures, uplift
from reportgen.codes.wind.velocity import SpeedUp, at_height, by_level, directed
from reportgen.units import FORCE, PRESSURE, RATIO


def directional(direction: WindDirection, G: Symbol) -> WindLoads:
    sheet = direction.sheet("wind-forces")
    shape = direction.shape
    climate = direction.climate
    clause = climate.clause("forces")
    roof = roof_coefficients(direction)
    Cw = _coefficient(sheet, "C_p,w", "windward", "Windward wall")
    Cl, pl = _leeward(sheet, direction, G)
    Kz, Kzt, qz = by_level(sheet, direction.terrain, shape.z)
    title = "External pressure on the windward wall"
    pw = sheet.per_row("p_wx", directed(sheet, climate, qz) * G * Cw, PRESSURE, title, clause="wind.p")
    held = walls(sheet, shape, shape.faces(direction.axis), "A_w", "Area of wall", pl.items)
    with sheet.supporting():
        sheet.work(shape.worked, Kz, Kzt, qz)
    sheet.work(shape.worked, pw, held.A)

    with sheet.supporting():
        areas = top_areas(sheet, shape)
    parts = [*_on_slopes(direction, areas, roof, G, Cw, Cl[shape.roof]), *on_parapets(direction, areas)]
    top = above_the_eave(sheet, [part.force for part in parts], parts, "w", clause)
    with sheet.supporting():
        q0 = directed(sheet, climate, at_height(sheet, direction.terrain, GROUND, "0", "at the ground").q)
        sheet.show(held.A0)
    windward: dict[int, Expr] = {row: pw.at(row) for row in range(len(shape.names))}
    load = OnWalls("Wall", held, windward | {GROUND_ROW: q0 * G * Cw}, list(pl))
    patterns = [pattern(sheet, shape, [load], top, way, "w", clause) for way in ways(direction, held)]

    B = shape.widths(direction.axis)
    hill = isinstance(direction.terrain.topography, SpeedUp)
    changing = [series for series in (pl, B) if len(set(series.values)) > 1]
    working = (Kz, Kzt if hill else None, qz, pw, *changing, held.A)
    loads = totals(direction, patterns, minimum_load(direction, held, areas), *working)
    direction.record(G=G, Cp_leeward=Cl[shape.roof], p_leeward=pl[shape.roof])
    direction.record(Kz=Kz, Kzt=Kzt, qz=qz, p_windward=pw, p_leeward=pl if pl in changing else None)
    elevation_figure(direction, pw, pl, loads.forces.F)
    _surfaces(direction, G, Cw, Cl[shape.roof], roof)
    return loads


def _coefficient(sheet: Sheet, name: str, key: str, wall: str) -> Symbol:
    value = sheet.constant(f"wind.Cp.{key}").value
    title = f"{wall}: pressure coefficient"
    with sheet.supporting():
        return sheet.from_table(name, value, title, sheet.cite("wind.Cp"), "")


def _leeward(sheet: Sheet, direction: WindDirection, G: Symbol) -> tuple[Series, Series]:
    """Each storey's coefficient and pressure: the whole plan's, or its own plan's where that is worse."""
    shape = direction.shape
    trial = sheet.scratch()
    whole = shape.plan[direction.axis] / shape.plan[direction.across]
    suction: dict[float, float] = {}
    tiers: dict[float, tuple[Expr, list[int]]] = {}
    for row in range(len(shape.names)):
        B, L = direction.size_of(shape.storey_of(row))
        ratio = L / B if (L / B).value < whole.value else whole
        if ratio.value not in suction:
            at = trial.symbol("r_LB", ratio, RATIO, "")
            suction[ratio.value] = round(trial.interpolate("", "wind.leeward", "Cp", at, "").value, 9)
        tiers.setdefault(suction[ratio.value], (ratio, []))[1].append(row)
    by_row: dict[int, tuple[Symbol, Symbol]] = {}
    if len(tiers) > 1:
        sheet.note("A set-back storey takes the leeward coefficient of its own plan, where that is worse.")
    for ratio, rows in tiers.values():
        where = span(shape.names, rows) if len(tiers) > 1 else None
        r = sheet.symbol("r_LB", ratio, RATIO, "Depth along the wind over width across it", "wind.Cp")
        with sheet.supporting():
            sheet.show(r, row=where)
        Cl = sheet.interpolate("C_p,l", "wind.leeward", "Cp", r, "Leeward wall: pressure coefficient")
        title = "External pressure on the leeward wall"
        pl = sheet.show(sheet.symbol("p_l", direction.qh * G * Cl, PRESSURE, title, "wind.p"), row=where)
        by_row |= dict.fromkeys(rows, (Cl, pl))
    coefficients, suctions = zip(*(by_row[row] for row in sorted(by_row)), strict=True)
    return Series("C_p,l", RATIO, shape.names, coefficients), Series("p_l", PRESSURE, shape.names, suctions)


def _on_slopes(
    direction: WindDirection, areas: TopAreas, roof: RoofSurfaces, G: Symbol, Cw: Symbol, Cl: Symbol
) -> list[OnTop]:
    """The wind on the gables, and the horizontal part of that on the roof."""
    sheet = direction.sheet("wind-forces")
    qG = direction.qh * G
    forces = {}
    if areas.gable:
        net, name = (Cw, "high wall") if areas.hidden else (Cw - Cl, "gables")
        forces[name] = sheet.step("F_g", qG * net * areas.gable, FORCE, f"Force on the {name}", "wind.p")
    if F := roof_force(direction, roof, areas, qG):
        forces["roof"] = F
    return [
        OnTop(name.capitalize(), F, outline(direction.shape, direction.axis)) for name, F in forces.items()
    ]


def _surfaces(direction: WindDirection, G: Symbol, Cw: Symbol, Cl: Symbol, roof: RoofSurfaces) -> None:
    sheet = direction.sheet("wind-surfaces")
    pitch = direction.shape.pitch
    walls = [
        Surface("Windward wall, at ⟨h_w⟩", Cw),
        Surface("Leeward wall", Cl),
        Surface("Side walls", _coefficient(sheet, "C_p,s", "side", "Side walls")),
    ]
    net = pressures(direction, [*walls, *roof.surfaces], direction.qh * G, "C_p")
    sheet.note(
        "At another height the windward wall takes ⟨p_wx⟩, with the same internal pressure. That cancels in "
        "the horizontal forces. The roof's strongest suction is not reduced for its area.",
        "wind.Cp",
    )
    directional_zones(direction, net.external, walls, roof.slopes, roof.zones)
    slopes = roof.slopes[::2]
    one_slope = pitch is not None and pitch.form == "monoslope"
    layouts = [[slope] for slope in slopes] if one_slope else [slopes]
    uplift(direction, net, *filter(None, [*layouts, roof.zones]))
