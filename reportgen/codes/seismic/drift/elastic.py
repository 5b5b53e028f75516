"""The elastic drifts to design with: the engineer's own, scaled as the code asks, or the storey model's."""

from dataclasses import dataclass, field, replace
from typing import Literal

from reportgen.calc.expr import Constant, Expr, Symbol, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import Drifts, given_drifts
from reportgen.codes.seismic.analysis import Analysis, Dynamic
from reportgen.codes.seismic.contradictions import about_the_drifts
from reportgen.codes.seismic.drift.understated import Doubt, of_the_data
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT, FORCE, RATIO

EDGES = "`lines`, or `storeys[].edge_drift`"
_ELASTIC = "Elastic storey drift"
_EDGE = "Elastic drift of the worse edge"
_GIVE_SHEAR = "Give `analysis.dynamic_base_shear`."


@dataclass
class Elastic:
    centre: Series  # the edge's, where nothing else is known
    full: Expr  # the same, without the code's allowances for drift
    flexibility: tuple[Series, Series] | None  # a drift, and the storey shear that causes it
    steps: list[Series | None]  # what leads to them, in order
    edge: Series | None = None  # of the worse edge; blank where there are no data for it
    amplified: Series | None = None  # the same with Ax, where the engineer's edges lack it
    is_bound: bool = False  # `amplified` is only an upper bound
    edge_only: bool = False
    source: Literal["stated", "modes", "stiffness"] = "stated"
    doubts: list[Doubt] = field(default_factory=list)
    second_order: bool = False  # they already hold P-delta


def allowances_apply(analysis: Analysis, dynamic: Dynamic) -> bool:
    """Whether drift may be found from the lower forces that the code allows for it."""
    sheet = analysis.sheet("drift")
    options = analysis.job.project.analysis
    given = given_drifts(sheet.scratch(), analysis.levels)
    if not options.drift_allowances or not (
        given.centre or given.edge or analysis.levels.data[analysis.axis].stiffness
    ):
        return False
    if analysis.is_podium or analysis.second_run:
        sheet.unused("analysis.drift_allowances", "it is not applied to a podium")
    elif options.drift_source not in (None, "static") or (dynamic.modal and not given.centre):
        sheet.unused("analysis.drift_allowances", "the drifts come from the modes")
    else:
        return True
    return False


def elastic_drifts(
    analysis: Analysis, dynamic: Dynamic, lower: Series | None, unscaled_is_low: bool, at_edge: bool
) -> Elastic | None:
    """`lower` are the shears allowed for drift; `unscaled_is_low` if a spectrum run may need scaling.

    `at_edge` says that the limit applies to the worse edge, wherever that is known.
    """
    sheet = analysis.sheet("drift")
    levels = analysis.levels
    options = analysis.job.project.analysis
    given = given_drifts(sheet, levels)
    k = levels.data[analysis.axis].stiffness
    Vx = analysis.forces.Vx
    peaks = options.drift_source not in (None, "static")
    if lower:
        lower = sheet.per_row("V_Δx", lower, FORCE, "Storey shear for drift", clause="drift.allowances")
        sheet.note("From here on ⟨V_Δx⟩ is the storey shear just found, and ⟨V_x⟩ is again the design one.")
    scale = lower / Vx if lower else _scale(analysis, dynamic)

    def drift(formula: Expr, name: str = "Δ_e", title: str = _ELASTIC) -> Series:
        return sheet.per_row(name, formula, DISPLACEMENT, title, clause="drift.elastic")

    def edge_drift(formula: Expr) -> Series:
        return sheet.per_row("Δ_edge", formula, DISPLACEMENT, _EDGE, clause="drift.edge")

    stated = _best(given, peaks, has_model=k is not None)
    if stated:
        about_the_drifts(sheet, levels, analysis.forces, stated)
        centre = drift(scale * stated) if scale else stated
        shear = _causing_shear(analysis, dynamic)
        elastic = Elastic(
            centre, stated if lower else centre, (stated, shear) if shear else None, [stated, lower, centre]
        )
        elastic.edge_only = stated is given.edge
        elastic.second_order = options.p_delta_included
    elif dynamic.modal:
        centre = drift(dynamic.modal.drift_factor * dynamic.modal.drifts, title=f"{_ELASTIC}, from the modes")
        elastic = Elastic(
            centre, centre, (dynamic.modal.drifts, dynamic.modal.shears), [centre], source="modes"
        )
    elif k:
        centre = drift((lower or Vx) / k)
        elastic = Elastic(
            centre,
            Vx / k if lower else centre,
            (centre, lower or Vx),
            [k, lower, centre],
            source="stiffness",
        )
    else:
        return None

    u = analysis.lines.edge_factor and levels.portion_rows(analysis.lines.edge_factor)
    by_lines = edge_drift(u * centre) if u and u.values and not elastic.edge_only else None
    if given.edge:
        edge = centre if elastic.edge_only else edge_drift(scale * given.edge) if scale else given.edge
        elastic.edge = _not_under(sheet, edge.otherwise(by_lines), centre)
        elastic.steps += [given.edge, elastic.edge]
        _with_Ax(analysis, elastic, given, scale)
    elif by_lines:
        elastic.edge = by_lines
        elastic.steps += [u, by_lines]
    known = [bool(item) for item in elastic.edge.items] if elastic.edge else [False] * len(levels.names)
    elastic.doubts += of_the_data(levels.data[analysis.axis], given, known, at_edge)
    if stated or given.edge:
        subtracted = "centre" if stated and stated is given.centre else "edge"
        of_edges = "edge" in given.subtracted and analysis.regularity.has("torsional") is not False
        elastic.doubts += _doubt(
            analysis, dynamic, peaks and (subtracted in given.subtracted or of_edges), unscaled_is_low
        )
    return elastic


def _not_under(sheet: Sheet, edge: Series, centre: Series) -> Series:
    """The worse edge cannot drift less than the centre does."""
    if all(at_edge is None or at_edge >= other for at_edge, other in zip(edge.items, centre, strict=True)):
        return edge
    title = "Drift of the worse edge, and at least the centre's"
    return sheet.per_row("Δ_worst", greatest(edge, centre), DISPLACEMENT, title, clause="drift.edge")


def _best(given: Drifts, peaks: bool, has_model: bool) -> Series | None:
    """The engineer's drifts that best stand for the centre of mass; None if the storey model is better."""
    whole = {
        name: drifts
        for name in ("centre", "average", "edge")
        if (drifts := getattr(given, name)) and drifts.whole
    }
    lower_bounds = {"average" if name == "edge" else name for name in given.subtracted} | given.subtracted
    sound = [name for name in whole if not peaks or name not in lower_bounds]
    if has_model and not peaks and "centre" not in whole and ("average" not in whole or given.sides):
        return None
    best: Series | None = next((whole[name] for name in (*sound, *whole)), None)
    return best


def _scale(analysis: Analysis, dynamic: Dynamic) -> Symbol | None:
    source = analysis.job.project.analysis.drift_source
    sheet = analysis.sheet("drift")
    if source:
        words = {
            "static": "static forces",
            "spectrum": "spectrum run, unscaled",
            "spectrum-scaled": "spectrum run, scaled",
        }
        sheet.stated("Source of the drifts", words[source], "analysis.drift_source")
    return dynamic.scaled.drift_factor if source == "spectrum" and dynamic.scaled else None


def _causing_shear(analysis: Analysis, dynamic: Dynamic) -> Series | None:
    """The storey shears under which the engineer's drifts were found."""
    sheet = analysis.sheet("p-delta")
    source = analysis.job.project.analysis.drift_source
    scaled = dynamic.scaled
    if source in (None, "static"):
        return analysis.forces.Vx
    if scaled is None and source == "spectrum":
        return None
    sheet.assume("The storey shears of the spectrum run vary over the height as the static ones do.")
    if scaled is None:
        share: Expr = sheet.constant(
            "modal.share.regular" if sheet.edition.has("modal.share.regular") else "modal.share"
        )
    else:
        share = (scaled.V if source == "spectrum" else scaled.force_factor * scaled.V) / analysis.forces.Vx[0]
    ratio = sheet.symbol("s_V", share, RATIO, "Base shear of the spectrum run over the static one")
    return sheet.per_row("V_sx", ratio * analysis.forces.Vx, FORCE, "Storey shear of the spectrum run")


def _doubt(
    analysis: Analysis, dynamic: Dynamic, subtracted_peaks: bool, unscaled_is_low: bool
) -> list[Doubt]:
    doubts = []
    source = analysis.job.project.analysis.drift_source
    scaled = dynamic.scaled
    if subtracted_peaks:
        why = (
            "The peak displacements of a spectrum run do not occur together, "
            "so their differences are too low."
        )
        doubts.append(Doubt(why, "Give the run's own drifts, as `storeys[].drift`."))
    if source == "spectrum" and scaled is None and unscaled_is_low:
        doubts.append(Doubt("The drifts are those of a spectrum run whose scale is not known.", _GIVE_SHEAR))
    if source is None and scaled:
        why = "But if the drifts come from the unscaled spectrum run, this would not pass."
        hint = "Say where they come from in `analysis.drift_source`."
        on_theta = max(analysis.forces.Vx[0].value / scaled.V.value, 1)
        doubts.append(Doubt(why, hint, [scaled.drift_factor.value], ("drift", "separation")))
        doubts.append(Doubt(why, hint, [on_theta], ("p-delta",)))
    return doubts


def _with_Ax(analysis: Analysis, elastic: Elastic, given: Drifts, scale: Expr | None) -> None:
    """The engineer's edges hold the 5 % alone, unless stated otherwise; the code asks for it times Ax."""
    sheet = analysis.sheet("drift")
    levels = analysis.levels
    Ax = analysis.lines.Ax
    if Ax is None or not analysis.regularity.has("torsional") or given.edge is None or elastic.edge is None:
        return
    Ax = levels.portion_rows(Ax)
    if Ax[Ax.largest()] <= 1:
        return
    if analysis.job.project.analysis.Ax_included:
        sheet.stated("The edges' movements include ⟨A_x⟩", "yes", "analysis.Ax_included")
        return
    # A storey's torque comes from every level at and above it.
    A = replace(
        Ax,
        items=[
            max(Ax.only(range(row, len(Ax.items))), key=lambda a: a.value) for row in range(len(Ax.items))
        ],
    )
    twist = _twist(sheet, given)
    share = analysis.twist.accidental_share and levels.portion_rows(analysis.twist.accidental_share)
    elastic.is_bound = not (share and share.whole and given.average)
    accidental = twist if elastic.is_bound or share is None else share * twist
    formula = given.edge + (A - 1) * accidental
    title = "Edge drift with ⟨A_x⟩" + (", at most" if elastic.is_bound else "")
    amplified = sheet.per_row(
        "Δ_A", scale * formula if scale else formula, DISPLACEMENT, title, clause="drift.Ax"
    )
    elastic.amplified = _not_under(sheet, amplified.otherwise(elastic.edge), elastic.centre)
    elastic.steps += [twist, elastic.amplified]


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
