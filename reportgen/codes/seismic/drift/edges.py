"""The elastic drift of each storey's worse edge: the engineer's, or from the twist of the lines."""

from dataclasses import dataclass, replace
from itertools import accumulate

from reportgen.calc.expr import Constant, Expr, Symbol, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import Drifts
from reportgen.codes.seismic.analysis import SeismicAnalysis
from reportgen.codes.seismic.drift.sources import Centre, sway
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT

EDGES = "`lines`, or `storeys[].edge_drift`"
_EDGE = "Elastic drift of the worse edge"


@dataclass(frozen=True)
class Edges:
    drifts: Series  # blank where there are no data
    steps: tuple[Series | None, ...]  # what leads to them, in order
    without_Ax: Series | None = None  # where `drifts` hold only an upper bound for it


def edge_drifts(analysis: SeismicAnalysis, centre: Centre) -> Edges | None:
    sheet = analysis.sheet("drift")
    given = analysis.drifts.edge
    by_lines = None if centre.stated and centre.stated is given else _by_the_lines(analysis, centre)
    if given is None:
        return by_lines
    if centre.stated is given:
        edge = centre.drifts
    elif centre.scale:
        edge = sheet.per_row("Δ_edge", centre.scale * given, DISPLACEMENT, _EDGE, clause="drift.edge")
    else:
        edge = given
    edge = _not_under(sheet, edge.otherwise(by_lines.drifts if by_lines else None), centre.drifts)
    return _with_Ax(analysis, Edges(edge, (given, edge)), centre)


def _by_the_lines(analysis: SeismicAnalysis, centre: Centre) -> Edges | None:
    lines = sway(analysis)
    if lines is None or centre.translation is None:
        return None
    floors = analysis.levels.floors
    rigid = [None if floor.flexible else u for floor, u in zip(floors, lines.worst.items, strict=True)]
    u = replace(lines.worst, items=rigid)
    sheet = analysis.sheet("drift")
    drifts = sheet.per_row("Δ_edge", u * centre.translation, DISPLACEMENT, _EDGE, clause="drift.edge")
    if not drifts.values:
        return None
    worst = _not_under(sheet, drifts, centre.drifts)
    return Edges(worst, (*centre.to_translation, u, drifts, worst))


def _not_under(sheet: Sheet, edge: Series, centre: Series) -> Series:
    """The worse edge cannot drift less than the centre does."""
    if not any(far and middle and far < middle for far, middle in zip(edge.items, centre.items, strict=True)):
        return edge
    title = "Drift of the worse edge, and at least the centre's"
    return sheet.per_row(
        "Δ_worst", greatest(edge, centre), DISPLACEMENT, title, clause="drift.edge"
    ).otherwise(edge)


def _with_Ax(analysis: SeismicAnalysis, edges: Edges, centre: Centre) -> Edges:
    """The engineer's edges hold the 5 % alone, unless stated otherwise; the code asks for it times Ax."""
    sheet = analysis.sheet("drift")
    levels = analysis.levels
    given = analysis.drifts
    Ax = analysis.lines.Ax and levels.portion_rows(analysis.lines.Ax)
    if (
        Ax is None
        or given.edge is None
        or not analysis.regularity.may_have("torsional")
        or Ax[Ax.largest()] <= 1
    ):
        return edges
    if analysis.job.project.analysis.Ax_included:
        sheet.stated("The edges' movements include ⟨A_x⟩", "yes", "analysis.Ax_included")
        return edges
    # A storey's torque comes from every level at and above it.
    from_the_top = accumulate(reversed(list(Ax)), _larger)
    A = replace(Ax, items=list(from_the_top)[::-1])
    twist = _twist(sheet, given)
    share = analysis.twist.accidental_share and levels.portion_rows(analysis.twist.accidental_share)
    share = share if share and share.whole and given.average else None
    formula = given.edge + (A - 1) * (share * twist if share else twist)
    formula = centre.scale * formula if centre.scale else formula
    title = "Edge drift with ⟨A_x⟩" + ("" if share else ", at most")
    amplified = sheet.per_row("Δ_A", formula, DISPLACEMENT, title, clause="drift.Ax")
    amplified = _not_under(sheet, amplified.otherwise(edges.drifts), centre.drifts)
    return Edges(amplified, (*edges.steps, twist, amplified), None if share else edges.drifts)


def _larger(above: Symbol, level: Symbol) -> Symbol:
    return level if level >= above else above


def _twist(sheet: Sheet, given: Drifts) -> Series:
    """What the twist adds to the worse edge; with nothing else known, all of its drift."""
    assert given.edge
    title = "Part of the edge's drift that comes from twist"
    middle = given.average or given.centre
    whole = sheet.per_row("Δ_t", given.edge, DISPLACEMENT, title, clause="drift.Ax")
    formula: Expr | None = given.edge * (1 - 1 / given.ratio) if given.ratio else None
    if formula is None and middle:
        formula = greatest(given.edge - middle, Constant(0, DISPLACEMENT))
    return (
        sheet.per_row("Δ_t", formula, DISPLACEMENT, title, clause="drift.Ax").otherwise(whole)
        if formula
        else whole
    )
