"""The design force of each diaphragm, and of its collectors."""

from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.series import Series, sum_above
from reportgen.calc.text import listed
from reportgen.codes.seismic.analysis import Analysis
from reportgen.codes.seismic.parts.bounded_forces import Bounded, bounded
from reportgen.codes.seismic.response.distribution import worked_row
from reportgen.units import FORCE

_TOPIC = "Diaphragm and collector forces"


@dataclass(frozen=True)
class Diaphragms:
    wp: Series
    above: Series  # the weight at and above each level
    Fpx: Bounded
    Fx: Series  # the part of the level's own force that the diaphragm carries


def weights(each: Analysis) -> Series:
    sheet = each.sheet("diaphragms")
    levels = each.levels
    stated = [floor.storey.diaphragm_weight for floor in levels.floors]
    if None in stated:
        sheet.assume(
            "A diaphragm carries its level's whole weight.", "`storeys[].diaphragm_weight` would state less."
        )
    return sheet.givens("w_px", stated, FORCE, "Weight tributary to the diaphragm", levels.names).otherwise(
        levels.w
    )


def carried(each: Analysis, wp: Series) -> Series:
    Fx = each.forces.Fx
    w = each.levels.w
    if list(wp.items) == list(w.items):
        return Fx
    return each.sheet("diaphragms").per_row(
        "F_x,p", Fx * (wp / w), FORCE, "The diaphragm's part of the level force"
    )


def diaphragms(each: Analysis, low: Expr, high: Expr, increase: Symbol | Series | None = None) -> Diaphragms:
    """`low` and `high` are shares of the diaphragm's weight; `increase` multiplies the storey shear."""
    sheet = each.sheet("diaphragms")
    levels = each.levels
    wp = weights(each)
    above = sheet.per_row("Σw_i", sum_above(levels.w, FORCE), FORCE, "Weight at and above the level")
    # A podium in two stages is a structure of its own; what is handed down to it is a transfer force.
    Vx = each.own_weight_forces.Vx if each.is_podium else each.forces.Vx
    basic = (increase * Vx if increase else Vx) / above * wp
    return Diaphragms(
        wp, above, bounded(sheet, "F_px", FORCE, "diaphragm", (basic, low * wp, high * wp)), carried(each, wp)
    )


def collectors(each: Analysis, formulas: list[Expr | None]) -> Series:
    title = "Level force for the collectors"
    return each.sheet("diaphragms").series("F_cx", formulas, FORCE, title, "collector", each.levels.names)


def set_out(each: Analysis, found: Diaphragms, collectors: Series) -> None:
    sheet = each.sheet("diaphragms")
    Fpx = found.Fpx
    sheet.work(worked_row(each), *Fpx.steps, collectors)
    larger = [name for name, Fx, F in zip(each.levels.names, found.Fx, Fpx.result, strict=True) if Fx > F]
    caption = "Diaphragm and collector forces at strength level, without ⟨ρ⟩"
    sheet.table(
        caption, found.wp, found.above, *Fpx.steps, Fpx.governs, found.Fx if larger else None, collectors
    )
    if larger:
        name = f"⟨{found.Fx.name}⟩"
        sheet.note(
            f"At {listed(larger)} the level force {name} is over ⟨F_px⟩; design for {name} there.",
            "diaphragm",
        )
    record(each, Fpx.result, collectors)


def record(each: Analysis, Fpx: Series, collectors: Series) -> None:
    sheet = each.sheet("diaphragms")
    sheet.record(Fpx=Fpx, Fpx_collector=collectors)
    sheet.topic(
        _TOPIC, "computed", "For each whole level, from the static forces; transfer forces are to be added."
    )
