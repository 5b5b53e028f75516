"""The design force of each diaphragm, and of its collectors."""

from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol, greatest
from reportgen.calc.series import Series, sum_above
from reportgen.calc.text import listed
from reportgen.codes.seismic.analysis import SeismicAnalysis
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

    def for_design(self, row: int) -> Expr:
        """The level's own force is the larger where R is low, or Fpx is at its cap."""
        return greatest(self.Fpx.result[row], self.Fx[row])


def weights(analysis: SeismicAnalysis) -> Series:
    sheet = analysis.sheet("diaphragms")
    levels = analysis.levels
    stated = [floor.storey.diaphragm_weight for floor in levels.floors]
    if None in stated:
        sheet.assume(
            "A diaphragm carries its level's whole weight.", "`storeys[].diaphragm_weight` would state less."
        )
    return sheet.givens("w_px", stated, FORCE, "Weight tributary to the diaphragm", levels.names).otherwise(
        levels.w
    )


def carried(analysis: SeismicAnalysis, wp: Series) -> Series:
    Fx = analysis.forces.Fx
    w = analysis.levels.w
    if list(wp.items) == list(w.items):
        return Fx
    return analysis.sheet("diaphragms").per_row(
        "F_x,p", Fx * (wp / w), FORCE, "The diaphragm's part of the level force"
    )


def diaphragms(
    analysis: SeismicAnalysis, low: Expr, high: Expr, increase: Symbol | Series | None = None
) -> Diaphragms:
    """`low` and `high` are shares of the diaphragm's weight; `increase` multiplies the storey shear."""
    sheet = analysis.sheet("diaphragms")
    levels = analysis.levels
    wp = weights(analysis)
    above = sheet.per_row("Σw_i", sum_above(levels.w, FORCE), FORCE, "Weight at and above the level")
    # A podium in two stages is a structure of its own; what is handed down to it is a transfer force.
    Vx = analysis.own_weight_forces.Vx if analysis.is_podium else analysis.forces.Vx
    basic = (increase * Vx if increase else Vx) / above * wp
    return Diaphragms(
        wp,
        above,
        bounded(sheet, "F_px", FORCE, "diaphragm", (basic, low * wp, high * wp)),
        carried(analysis, wp),
    )


def collectors(analysis: SeismicAnalysis, formulas: list[Expr | None], clause: str = "collector") -> Series:
    title = "Level force for the collectors"
    return analysis.sheet("diaphragms").series("F_cx", formulas, FORCE, title, clause, analysis.levels.names)


def set_out(analysis: SeismicAnalysis, forces: Diaphragms, collectors: Series) -> None:
    sheet = analysis.sheet("diaphragms")
    Fpx = forces.Fpx
    sheet.work(worked_row(analysis), *Fpx.steps, collectors)
    larger = [
        name for name, Fx, F in zip(analysis.levels.names, forces.Fx, Fpx.result, strict=True) if Fx > F
    ]
    caption = "Diaphragm and collector forces at strength level, without ⟨ρ⟩"
    sheet.table(
        caption, forces.wp, forces.above, *Fpx.steps, Fpx.governs, forces.Fx if larger else None, collectors
    )
    if larger:
        name = f"⟨{forces.Fx.name}⟩"
        sheet.note(
            f"At {listed(larger)} the level force {name} is over ⟨F_px⟩; design for {name} there.",
            "diaphragm",
        )
    record(analysis, Fpx.result, collectors)


def record(analysis: SeismicAnalysis, Fpx: Series, collectors: Series) -> None:
    sheet = analysis.sheet("diaphragms")
    sheet.record(Fpx=Fpx, Fpx_collector=collectors)
    sheet.topic(
        _TOPIC, "computed", "For each whole level, from the static forces; transfer forces are to be added."
    )
