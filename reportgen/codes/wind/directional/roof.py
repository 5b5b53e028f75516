"""The roof's pressure coefficients, and its part of the horizontal force."""

from dataclasses import dataclass, field
from itertools import pairwise

from reportgen.calc.expr import Constant, Expr, Symbol, absolute, added, compare, greatest
from reportgen.calc.recorder import interpolation
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.shape import Top
from reportgen.codes.wind.surfaces import Surface
from reportgen.units import ANGLE, FORCE, RATIO

#: Each zone of a low roof, and where it starts and ends, in roof heights from the windward edge.
_ZONES = {"0 to h/2": (0, 0.5), "h/2 to h": (0.5, 1), "h to 2h": (1, 2), "beyond 2h": (2, None)}


@dataclass
class Roof:
    zones: list[Surface] = field(default_factory=list)  # by distance from the windward edge
    least: Surface | None = None  # their second case
    slopes: list[Surface] = field(default_factory=list)  # windward in its two cases, and leeward

    @property
    def surfaces(self) -> list[Surface]:
        return [*self.slopes, *self.zones, *filter(None, [self.least])]


def roof_coefficients(analysis: Analysis) -> Roof:
    sheet = analysis.sheet("wind-surfaces")
    pitch = analysis.shape.pitch
    (B, L) = analysis.roof_size
    roof = Roof()
    steep = pitch is not None and bool(pitch.slope >= sheet.constant("wind.Cp.slope", ANGLE))
    with sheet.supporting():
        ratio = sheet.step(
            "r_hL", analysis.shape.h / L, RATIO, "Roof height over the roof's depth", "wind.Cp"
        )
        if pitch and steep and (pitch.form == "hip" or pitch.ridge != analysis.axis):
            area = B * L if pitch.form == "monoslope" else B * L / 2
            for name, table, mark in (
                ("Windward slope, first case", "first", "r1"),
                ("Windward slope, second case", "second", "r2"),
                ("Leeward slope", "leeward", "rl"),
            ):
                Cp = _two_ways(sheet, f"C_p,{mark}", f"wind.roof.{table}", pitch.slope, ratio, name)
                roof.slopes.append(Surface(name, Cp, area))
        if not roof.slopes or (pitch and pitch.form == "hip"):
            part = "Side slopes" if roof.slopes else "Roof"
            roof.zones = _zones(sheet, analysis, ratio, part)
            Cp = Symbol(
                sheet.constant("wind.Cp.least").value,
                RATIO,
                "C_p,0",
                "Pressure coefficient of the roof, second case",
                sheet.cite("wind.Cp"),
                "table",
            )
            roof.least = Surface(f"{part}, second case", Cp)
    return roof


def _two_ways(sheet: Sheet, name: str, table: str, slope: Symbol, ratio: Symbol, title: str) -> Symbol:
    """A table by slope and by height over depth. A suction counts as zero beside a pressure."""
    rows = list(sheet.edition.tables[table].rows)
    for low, high in pairwise(rows):
        if compare(float(low), ratio.value) < 0 and compare(ratio.value, float(high)) < 0:
            ends = [
                sheet.interpolate(name, table, row, slope, f"{title}, at ⟨r_hL⟩ = {row}").value
                for row in (low, high)
            ]
            mixed = ends[0] * ends[1] < 0
            y1, y2 = (max(end, 0) if mixed else end for end in ends)
            note = "Between these two" + ", with 0 for the one of the other sign" * mixed + "."
            formula = interpolation(ratio, (float(low), y1), (float(high), y2), RATIO)
            return sheet.show(sheet.symbol(name, formula, RATIO, title, "wind.Cp", "table"), note)
    return sheet.interpolate(
        name, table, min(rows, key=lambda row: abs(float(row) - ratio.value)), slope, title
    )


def _zones(sheet: Sheet, analysis: Analysis, ratio: Symbol, part: str) -> list[Surface]:
    h = analysis.shape.h
    (B, L) = analysis.roof_size
    zones = []
    for number, (row, (start, end)) in enumerate(_ZONES.items(), 1):
        if start * h >= L:
            break
        depth: Expr = (end - start) * h if end and end * h <= L else L - start * h if start else L
        name = f"{part}, {row.replace('h', '⟨h_w⟩')}"
        Cp = sheet.interpolate(
            f"C_p,{number}", "wind.roof.flat", row, ratio, f"{name} from the windward edge"
        )
        zones.append(Surface(name, Cp, B * depth))
    return zones


def roof_force(analysis: Analysis, roof: Roof, top: Top, qG: Expr) -> Symbol | None:
    """Never a relief. A monoslope takes the wind on its high wall, where the roof's suction adds to it."""
    sheet = analysis.sheet("wind-forces")
    title = "Horizontal force on the roof"
    if top.roof is None:
        return None
    if not roof.slopes and not top.hidden:
        sheet.note("So low a roof only relieves the shear, which is not counted.", "wind.Cp")
        return None
    if not top.hidden:
        _, windward, leeward = (slope.C for slope in roof.slopes)
        formula = greatest(qG * (windward - leeward) * top.roof, Constant(0, FORCE))
        return sheet.step("F_r", formula, FORCE, title, "wind.Cp", note="A relief is not counted.")
    if roof.slopes:
        Cp = roof.slopes[-1].C
    else:
        B, L = analysis.roof_size
        mean = added(*(zone.C * zone.area for zone in roof.zones if zone.area)) / (B * L)
        Cp = sheet.step("C_p,rl", mean, RATIO, "Mean pressure coefficient of the roof", "wind.Cp")
    note = "With the wind on the high wall, which is the worse way."
    return sheet.step("F_r", qG * absolute(Cp) * top.roof, FORCE, title, "wind.Cp", note=note)
