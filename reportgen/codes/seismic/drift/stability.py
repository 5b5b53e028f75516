"""The stability coefficient of each storey, and the amplification for P-delta."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Expr, If, Leaf, greatest, wrap
from reportgen.calc.ranges import ByRow, Demand, Factor, demands, governing
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, sum_above, total
from reportgen.codes.seismic.analysis import SeismicAnalysis
from reportgen.codes.seismic.drift.elastic import Elastic
from reportgen.codes.seismic.drift.sources import is_from_a_spectrum, passed_mezzanines
from reportgen.units import FORCE, RATIO

P_DELTA = "P-delta"
_LIGHTEST = 0.9  # of the seismic weight, which may hold more of the partitions and the snow


@dataclass(frozen=True)
class Stability:
    theta: Series
    level: str  # over the storey with the largest
    factors: Series | None  # on drifts and forces; None where none apply
    stable: bool
    doubts: Sequence[ByRow]  # on `theta`, from the vertical loads


def stability(analysis: SeismicAnalysis, elastic: Elastic, waived: bool = False) -> Stability | None:
    """None without the vertical loads. `waived` says that P-delta may be ignored on other grounds."""
    sheet = analysis.sheet("p-delta")
    levels = analysis.levels
    gravity = analysis.levels.whole.gravity
    if gravity is None or elastic.centre.flexibility is None:
        return None
    drift, shear = elastic.centre.flexibility
    P = levels.portion_rows(
        sheet.per_row(
            "P_x", sum_above(gravity, FORCE), FORCE, "Vertical load on the storey", clause="p-delta"
        )
    )
    formula: Expr = P * drift / (shear * levels.hs)
    if alone := _standing_alone(analysis, P):
        formula = alone * formula
    theta = sheet.per_row("θ_x", formula, RATIO, "Stability coefficient", clause="p-delta.theta")
    row = theta.largest()
    stable = bool(theta[row] < 1)
    factors = None
    amplified = None
    negligible = sheet.constant("p-delta.negligible")
    if stable and theta[row] > negligible and not elastic.second_order and not waived:
        formula = If(theta > negligible, 1 / (1 - theta), wrap(1))
        factors = sheet.per_row("a_x", formula, RATIO, "Factor on drifts and forces", clause="p-delta.factor")
        amplified = sheet.per_row("a_x V_x", factors * analysis.forces.Vx, FORCE, "Amplified storey shear")
    of_the_run = shear if is_from_a_spectrum(analysis) and elastic.centre.stated else None
    sheet.work(row, P, of_the_run, alone, theta, factors)
    load = (
        None if levels.within else sheet.symbol("Σp_i", total(gravity, FORCE), FORCE, "Total vertical load")
    )
    sheet.table(
        "P-delta",
        column(levels.portion_rows(gravity), load),
        P,
        drift,
        shear,
        alone,
        theta,
        factors,
        amplified,
    )
    sheet.record(theta=theta, p_delta_factor=factors)
    sheet.topic(P_DELTA, "computed", "The stability coefficient of each storey.")
    return Stability(theta, levels.names[row], factors, stable, list(_too_light(analysis, P)))


def _standing_alone(analysis: SeismicAnalysis, P: Series) -> Series | None:
    """A mezzanine on lines of its own sways under its own load and force, not under the storey's."""
    rows = [row for row, stands_alone in passed_mezzanines(analysis).items() if stands_alone]
    gravity = analysis.levels.gravity
    if not rows or gravity is None:
        return None
    forces = analysis.forces
    formulas = [
        greatest(gravity[row] / P[row] * (forces.Vx[row] / forces.F[row]), 1) if row in rows else wrap(1)
        for row in range(len(P.labels))
    ]
    title = "Factor for a mezzanine that stands on its own lines"
    return analysis.sheet("p-delta").series("f_own", formulas, RATIO, title, "", P.labels)


def _too_light(analysis: SeismicAnalysis, P: Series) -> Iterator[ByRow]:
    """The seismic weight is nearly all dead load, so the vertical load cannot be much less."""
    sheet = analysis.sheet("p-delta")
    levels = analysis.levels
    above = sheet.per_row("Σw_i", sum_above(levels.whole.w, FORCE), FORCE, "Weight at and above the level")
    formulas: list[Expr | None] = [
        w / load if load < _LIGHTEST * w else None
        for load, w in zip(P, levels.portion_rows(above), strict=True)
    ]
    if any(formulas):
        sizes = sheet.series("f_P", formulas, RATIO, "Seismic weight over the vertical load", "", P.labels)
        why = "The vertical loads are less than the seismic weight."
        yield ByRow(Factor(why, "Give each level's whole dead and live load as `gravity`.", None), sizes)


def unknown(analysis: SeismicAnalysis) -> None:
    """P-delta, where there are drifts but no stability coefficient."""
    message = "The vertical loads are not given."
    hint = "Give `storeys[].gravity`."
    if analysis.levels.gravity:
        message = "The shears of the spectrum run are not given."
        hint = "Give `analysis.dynamic_base_shear`."
    analysis.sheet("p-delta").check("p-delta", P_DELTA, None, message, "p-delta", hint=hint)
    analysis.sheet("p-delta").topic(P_DELTA, "not checked", message)


def verdict(
    analysis: SeismicAnalysis,
    elastic: Elastic,
    values: Series,
    limit: Leaf,
    outcome: Callable[[Demand], str],
    hint: str = "",
    more: Sequence[ByRow] = (),
) -> None:
    """On a measure of each storey that grows with its drift. `outcome` ends the message."""
    sheet = analysis.sheet("p-delta")
    worst = governing(demands(values, limit, [*elastic.doubts.of_stability, *more]))
    sheet.work(values.labels.index(worst.where), values)
    message = f"In the storey below {worst.where}, {sheet.finding(worst.value <= limit)}{outcome(worst)}"
    sheet.verdict("p-delta", P_DELTA, worst, message, "p-delta", hint=hint, left_out=elastic.left_out)
