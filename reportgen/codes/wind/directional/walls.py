"""The directional method from pressures to level forces."""

from reportgen.calc.expr import Symbol
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.directional.gust import gust_factor
from reportgen.codes.wind.directional.roof import Roof, roof_coefficients, roof_force
from reportgen.codes.wind.figures import directional_zones, elevation_figure
from reportgen.codes.wind.forces import level_forces, minimum_load, parapet_force, parapet_pressures, totals
from reportgen.codes.wind.shape import GROUND, top_areas, wall_areas, widths
from reportgen.codes.wind.surfaces import Surface, pressures, uplift
from reportgen.codes.wind.velocity import SpeedUp, at_height, by_level, directed
from reportgen.mechanics.plan import ACROSS
from reportgen.units import FORCE, PRESSURE, RATIO


def directional(analysis: Analysis) -> None:
    sheet = analysis.sheet("wind-forces")
    shape = analysis.shape
    climate = analysis.climate
    G = gust_factor(analysis)
    roof = roof_coefficients(analysis)
    Cw = _coefficient(sheet, "C_p,w", "windward", "Windward wall")
    Cl = _leeward(sheet, analysis)
    pl = sheet.step("p_l", analysis.qh * G * Cl, PRESSURE, "External pressure on the leeward wall", "wind.p")
    Kz, Kzt, qz = by_level(sheet, analysis.terrain, shape.z)
    title = "External pressure on the windward wall"
    pw = sheet.per_row("p_wx", directed(sheet, climate, qz) * G * Cw, PRESSURE, title, clause="wind.p")
    A, A0 = wall_areas(sheet, shape, "A_w", B := widths(sheet, shape), "Area of wall")
    with sheet.supporting():
        sheet.work(shape.worked, Kz, Kzt, qz)
    sheet.work(shape.worked, pw, A)

    with sheet.supporting():
        top = top_areas(sheet, shape)
        gable = None
    if top.gable:
        net, title = (Cw, "high wall") if top.hidden else (Cw - Cl, "gables")
        gable = sheet.step("F_g", analysis.qh * G * net * top.gable, FORCE, f"Force on the {title}", "wind.p")
    parapets = parapet_pressures(analysis)
    above = [gable, roof_force(analysis, roof, top, analysis.qh * G), parapet_force(analysis, top, parapets)]
    with sheet.supporting():
        q0 = directed(sheet, climate, at_height(sheet, analysis.terrain, GROUND, "0", "at the ground").q)
        sheet.show(A0)
    hill = isinstance(analysis.terrain.topography, SpeedUp)
    working = (Kz, Kzt if hill else None, qz, pw, B if len(set(B.values)) > 1 else None, A)
    level_forces(analysis, (pw - pl) * A, above)
    minimum_load(analysis, A, top)
    totals(analysis, (q0 * G * Cw - pl) * A0, *working)
    analysis.record(G=G, Cp_leeward=Cl, p_leeward=pl, Kz=Kz, Kzt=Kzt, qz=qz, p_windward=pw)
    elevation_figure(analysis, pw, pl)
    _surfaces(analysis, G, Cw, Cl, roof)


def _coefficient(sheet: Sheet, name: str, key: str, wall: str) -> Symbol:
    value = sheet.constant(f"wind.Cp.{key}").value
    title = f"{wall}: pressure coefficient"
    with sheet.supporting():
        return sheet.from_table(name, value, title, sheet.cite("wind.Cp"), "")


def _leeward(sheet: Sheet, analysis: Analysis) -> Symbol:
    shape = analysis.shape
    with sheet.supporting():
        ratio = sheet.step(
            "r_LB", analysis.L / analysis.B, RATIO, "Depth along the wind over width across it", "wind.Cp"
        )
    Cl = sheet.interpolate("C_p,l", "wind.leeward", "Cp", ratio, "Leeward wall: pressure coefficient")
    for row in reversed(range(shape.roof + 1)):
        of_level = sheet.symbol(
            "r_LB", shape.size[analysis.axis][row] / shape.size[ACROSS[analysis.axis]][row], RATIO, ""
        )
        if row in shape.mezzanines or of_level >= ratio:
            continue
        if (Cp := sheet.scratch().interpolate("C_p,l", "wind.leeward", "Cp", of_level, "")) < Cl:
            sheet.assume(
                "The leeward wall's coefficient is the whole plan's at every level; "
                f"the plan of {shape.names[row]} alone would give {sheet.text(Cp)}."
            )
            if Cl.value - Cp.value > 0.1:
                cause = (
                    f"Along {sheet.axis.upper()}, the plan of {shape.names[row]} alone would give a leeward "
                    f"coefficient of {sheet.text(Cp)}, where the whole plan's {sheet.text(Cl)} is used."
                )
                sheet.warn(("building", "plan"), cause, "Check the set-back part with its own plan too.")
            break
    return Cl


def _surfaces(analysis: Analysis, G: Symbol, Cw: Symbol, Cl: Symbol, roof: Roof) -> None:
    sheet = analysis.sheet("wind-surfaces")
    pitch = analysis.shape.pitch
    walls = [
        Surface("Windward wall, at ⟨h_w⟩", Cw),
        Surface("Leeward wall", Cl),
        Surface("Side walls", _coefficient(sheet, "C_p,s", "side", "Side walls")),
    ]
    net = pressures(analysis, [*walls, *roof.surfaces], analysis.qh * G, "C_p")
    sheet.note(
        "At another height the windward wall takes ⟨p_wx⟩, with the same internal pressure. That cancels in "
        "the horizontal forces. The roof's strongest suction is not reduced for its area.",
        "wind.Cp",
    )
    directional_zones(analysis, net.external, walls, roof.slopes, roof.zones)
    slopes = roof.slopes[::2]
    one_slope = pitch is not None and pitch.form == "monoslope"
    layouts = [[slope] for slope in slopes] if one_slope else [slopes]
    uplift(analysis, net, *filter(None, [*layouts, roof.zones]))
