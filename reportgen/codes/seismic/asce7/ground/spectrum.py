"""The design response spectrum: from two periods, and in ASCE 7-22 from many."""

import math
from dataclasses import replace
from itertools import pairwise

from reportgen.calc.blocks import Column
from reportgen.calc.expr import SECOND, Constant, Expr, If, Leaf, Symbol
from reportgen.calc.recorder import interpolation
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.seismic.response.charts import Spectrum
from reportgen.codes.sheet import Sheet
from reportgen.units import RATIO, TIME


def spectra(sheet: Sheet, site: AsceSite) -> list[Spectrum]:
    """The spectrum to design with, then any other that the figure shows."""
    SDS = site.SDS
    SD1 = site.SD1
    Ts = site.Ts
    TL = site.TL
    start = sheet.constant("spectrum.zero")
    rise = Constant(1 - start.value)
    T0 = sheet.step("T_0", sheet.constant("spectrum.start") * Ts, TIME, "Start of the plateau", "spectrum")
    sheet.record(T0=T0)

    def two_period(name: str, SD1: Expr, end: Symbol) -> Spectrum:
        def Sa(T: Expr) -> Expr:
            falling = If(T > TL, SD1 * SECOND * TL / T**2, SD1 * SECOND / T)
            return If(T > end, falling, If(T < T0, SDS * (start + rise * (T / T0)), SDS))

        return Spectrum.of(name, Sa, [T0, end, TL], "spectrum")

    plain = two_period("Two-period spectrum", SD1, Ts)
    if site.multi_period:
        periods = [T for T, _ in site.multi_period]
        _tabulate(sheet, site)

        def formula(T: Expr) -> Expr:
            return multi_period(sheet, site, T)

        return [
            Spectrum(
                "Multi-period spectrum",
                formula,
                lambda T: formula(Leaf(T, TIME)).value,
                periods,
                "spectrum.multi",
            ),
            plain,
        ]
    if sheet.edition.has("spectrum.multi") and sheet.project.analysis.modal:
        sheet.assume(
            "Modes use the two-period spectrum. The multi-period one is due wherever USGS has it.",
            "Give `site.usgs`.",
        )
    if site.relief == "raised cap":
        more = sheet.constant("study.exception.factor")
        end = sheet.step("T_s2", more * Ts, TIME, "End of the plateau under Exception 2", "study.original")
        return [two_period("With Exception 2", more * SD1, end), replace(plain, named=[Ts])]
    return [plain]


def _tabulate(sheet: Sheet, site: AsceSite) -> None:
    """The ordinates, in three pairs of columns to keep the table short."""
    rows = math.ceil(len(site.multi_period) / 3)
    cells = [(f"{T:g}", f"{Sa:g}") for T, Sa in site.multi_period] + [("", "")] * 2
    columns = [
        Column(head, [cell[side] for cell in cells[part * rows : (part + 1) * rows]])
        for part in range(3)
        for side, head in enumerate(("⟨T⟩ (s)", "⟨S_a⟩ (g)"))
    ]
    periods = [cell[0] for cell in cells[:rows]]
    caption = "The multi-period design spectrum, as given"
    sheet.table(
        caption, *columns[1:], head="⟨T⟩ (s)", labels=periods, rows=slice(None), clause="spectrum.multi"
    )


def multi_period(sheet: Sheet, site: AsceSite, T: Expr) -> Expr:
    """The multi-period spectrum at T, between the two ordinates that lie either side."""
    for low, high in pairwise(site.multi_period):
        if T.value <= high[0]:
            return interpolation(T, low, high, TIME)
    sheet.cite("spectrum.long")
    last = Constant(site.multi_period[-1][0], TIME)
    Sa = Constant(site.multi_period[-1][1], RATIO)
    return If(T > site.TL, Sa * (last * site.TL / T**2), Sa * (last / T))
