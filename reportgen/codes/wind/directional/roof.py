"""The roof's pressure coefficients, and its part of the horizontal force."""

from dataclasses import dataclass
from itertools import pairwise

from reportgen.calc.expr import Constant, Expr, Symbol, absolute, added, compare, greatest
from reportgen.calc.recorder import interpolation
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.faces.top import TopAreas
from reportgen.codes.wind.surfaces import Surface
from reportgen.units import ANGLE, FORCE, RATIO

#: Each zone of a low roof, and where it starts and ends, in roof heights from the windward edge.
_ZONES = {"0 to h/2": (0, 0.5), "h/2 to h": (0.5, 1), "h to 2h": (1, 2), "beyond 2h": (2, None)}


@dataclass(frozen=True)
class RoofSurfaces:
    slopes: list[Surface]  # windward in its two cases, and leeward
    zones: list[Surface]  # by distance from the windward edge
    least: Surface | None  # their second case

    @property
    def surfaces(self) -> list[Surface]:
        return [*self.slopes, *self.zones, *filter(None, [self.least])]


def roof_coefficients(direction: WindDirection) -> RoofSurfaces:
    sheet = direction.sheet("wind-surfaces")
    pitch = direction.shape.pitch
    (B, L) = direction.roof_size
    slopes = []
    steep = pitch is not None and bool(pitch.slope >= sheet.constant("wind.Cp.slope", ANGLE))
    with sheet.supporting():
        ratio = sheet.step(
            "r_hL", direction.shape.h / L, RATIO, "Roof height over the roof's depth", "wind.Cp"
        )
        if pitch and steep and (pitch.form == "hip" or pitch.ridge != direction.axis):
            area = B * L if pitch.form == "monoslope" else B * L / 2
            for name, table, mark in (
                ("Windward slope, first case", "first", "r1"),
                ("Windward slope, second case", "second", "r2"),
                ("Leeward slope", "leeward", "rl"),
            ):
                Cp = _two_ways(sheet, f"C_p,{mark}", f"wind.roof.{table}", pitch.slope, ratio, name)
                slopes.append(Surface(name, Cp, area))
        if not slopes or (pitch and pitch.form == "hip"):
            part = "Side slopes" if slopes else "Roof"
            zones = _zones(sheet, direction, ratio, part)
            Cp = Symbol(
                sheet.constant("wind.Cp.least").value,
                RATIO,
                "C_p,0",
                "Pressure coefficient of the roof, second case",
                sheet.cite("wind.Cp"),
                "table",
            )
            return RoofSurfaces(slopes, zones, Surface(f"{part}, second case", Cp))
    return RoofSurfaces(slopes, [], None)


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
            note = (
                "Between these two, with 0 for the one of the other sign." if mixed else "Between these two."
            )
            formula = interpolation(ratio, (float(low), y1), (float(high), y2), RATIO)
            return sheet.show(sheet.symbol(name, formula, RATIO, title, "wind.Cp", "table"), note)
    return sheet.interpolate(
        name, table, min(rows, key=lambda row: abs(float(row) - ratio.value)), slope, title
    )


def _zones(sheet: Sheet, direction: WindDirection, ratio: Symbol, part: str) -> list[Surface]:
    h = direction.shape.h
    (B, L) = direction.roof_size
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


def roof_force(direction: WindDirection, roof: RoofSurfaces, top: TopAreas, qG: Expr) -> Symbol | None:
    """Never a relief. A monoslope takes the wind on its high wall, where the roof's suction adds to it."""
    sheet = direction.sheet("wind-forces")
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
        B, L = direction.roof_size
        mean = added(*(zone.C * zone.area for zone in roof.zones if zone.area)) / (B * L)
        Cp = sheet.step("C_p,rl", mean, RATIO, "Mean pressure coefficient of the roof", "wind.Cp")
    note = "With the wind on the high wall, which is the worse way."
    return sheet.step("F_r", qG * absolute(Cp) * top.roof, FORCE, title, "wind.Cp", note=note)
