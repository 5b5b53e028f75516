"""The table of strips, for the levels whose wind is uneven."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Symbol
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.faces.pressures import Pressed
from reportgen.codes.wind.faces.top import Form
from reportgen.mechanics.plan import ACROSS
from reportgen.units import FORCE, LENGTH, PRESSURE


@dataclass(frozen=True)
class StripRow:
    """A row of the table of strips."""

    level: str
    part: str
    form: Form
    start: Symbol
    b: Symbol
    h: Symbol
    p: Symbol
    F: Symbol


def strip_row(sheet: Sheet, level: str, piece: Pressed) -> StripRow:
    patch = piece.patch
    start = sheet.symbol(f"{ACROSS[sheet.axis].upper()}_s", patch.band.start, LENGTH, "Start of the strip")
    b = sheet.symbol("b_s", patch.band.width, LENGTH, "Width of the strip")
    h = sheet.symbol("h_s", patch.height, LENGTH, "Height that loads the strip")
    p = sheet.symbol("p_s", piece.p, PRESSURE, "Pressure on the strip")
    F = sheet.symbol("F_s", p * b * h if patch.form == "even" else p * b * h / 2, FORCE, "Force of the strip")
    return StripRow(level, piece.name, patch.form, start, b, h, p, F)


def print_strips(sheet: Sheet, caption: str, listed: Sequence[StripRow]) -> None:
    if not listed:
        return
    levels = [row.level for row in listed]
    numbers = [at - levels.index(level) + 1 for at, level in enumerate(levels)]
    parts = [
        f"{number}. {row.part}" if row.form == "even" else f"{number}. {row.part}, {row.form} triangle"
        for number, row in zip(numbers, listed, strict=True)
    ]
    caption += "; ⟨F_s⟩ = ⟨p_s⟩ ⟨b_s⟩ ⟨h_s⟩"
    if any(row.form != "even" for row in listed):
        caption += ", and half of that in a triangle"
    columns = [
        Column(f"⟨{cells[0].name}⟩", cells, cells[0].kind)
        for cells in zip(*((row.start, row.b, row.h, row.p, row.F) for row in listed), strict=True)
    ]
    sheet.table(caption, Column("Strip", parts), *columns, labels=levels, rows=slice(None))
