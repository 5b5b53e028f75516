"""Each storey's elastic drift at its centre of mass, from the best source that the project has."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from reportgen.calc.expr import Expr, Symbol, compare, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import Drifts
from reportgen.codes.seismic.analysis import Dynamic, SeismicAnalysis
from reportgen.codes.seismic.contradictions import about_the_drifts
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.drifts import Sway
from reportgen.units import DISPLACEMENT, FORCE, RATIO

_LEAST_FACTOR = 0.1  # a centre that hardly moves tells nothing of the edges
_ELASTIC = "Elastic storey drift"


@dataclass(frozen=True)
class Centre:
    """Under a flexible level these are the worst line's, where that is known and larger."""

    source: Literal["stated", "modes", "stiffness"]
    drifts: Series  # the edge's, where nothing else is known; blank where the lines give none
    full: Expr  # the same, without the code's allowances for drift
    flexibility: tuple[Series, Series] | None  # a drift, and the storey shear that causes it
    steps: tuple[Series | None, ...]  # what leads to them, in order
    scale: Expr | None = None  # on the engineer's drifts
    stated: Series | None = None  # those of the engineer's drifts that are used
    translation: Series | None = None  # the drift with no twist, on which the lines' factors act
    to_translation: tuple[Series, ...] = ()  # what leads to that, where it is not among the steps


def stiffness(analysis: SeismicAnalysis) -> Series | None:
    data = analysis.levels.data[analysis.axis]
    return data.stiffness or data.stiffness_of_lines


def sway(analysis: SeismicAnalysis) -> Sway | None:
    """That of this structure's storeys."""
    whole = analysis.lines.sway
    return whole and Sway(*map(analysis.levels.portion_rows, vars(whole).values()))


def passed_mezzanines(analysis: SeismicAnalysis) -> dict[int, bool]:
    """The rows of the mezzanines that lines pass, each with whether it stands on lines of its own alone."""
    lines = analysis.job.project.lines
    floors = analysis.levels.floors
    passed = {}
    for row, (floor, above) in enumerate(pairwise(floors)):
        if any(lines[number].direction == analysis.axis for number in floor.passing):
            meeting = set(floor.lines) & {*above.lines, *above.passing}
            passed[row] = not any(lines[number].direction == analysis.axis for number in meeting)
    return passed


def is_from_a_spectrum(analysis: SeismicAnalysis) -> bool:
    return analysis.job.project.analysis.drift_source not in (None, "static")


def centre_drifts(analysis: SeismicAnalysis, dynamic: Dynamic, lower: Series | None) -> Centre | None:
    """`lower` are the shears allowed for drift."""
    sheet = analysis.sheet("drift")
    Vx = analysis.forces.Vx
    k = stiffness(analysis)
    scale = lower / Vx if lower else _scale(analysis, dynamic)
    has_model = analysis.levels.data[analysis.axis].springs is not None
    if stated := _best(analysis.drifts, is_from_a_spectrum(analysis), has_model):
        about_the_drifts(sheet, analysis.levels, analysis.forces, stated)
        drifts = _drift(sheet, scale * stated) if scale else stated
        shear = _causing_shear(analysis, dynamic)
        flexibility = (stated, shear) if shear else None
        centre = Centre("stated", drifts, stated if lower else drifts, flexibility, (stated, lower, drifts))
        working = _without_twist(analysis, drifts)
        centre = replace(centre, translation=working[-1], to_translation=working)
    elif modal := dynamic.modal:
        moved, drifts, u = _at_the_centre(analysis, modal.drift_factor * modal.drifts, ", from the modes")
        unscaled = modal.drifts if u is None else _drift(sheet, u * modal.drifts)
        centre = Centre(
            "modes", drifts, drifts, (unscaled, modal.shears), (moved, u, drifts), translation=moved
        )
    else:
        formula = (
            (lower or Vx) / k
            if k
            else sheet.series("Δ_e", [None] * len(Vx.items), DISPLACEMENT, "", "", Vx.labels)
        )
        moved, drifts, u = _at_the_centre(analysis, formula)
        full = drifts * (Vx / lower) if lower else drifts
        steps = (k, lower, moved, u, drifts)
        centre = Centre("stiffness", drifts, full, (drifts, lower or Vx), steps, translation=moved)
    centre = _with_the_worst_lines(analysis, dynamic, replace(centre, scale=scale, stated=stated), lower)
    return centre if centre.drifts.values else None


def _drift(sheet: Sheet, formula: Expr, name: str = "Δ_e", title: str = _ELASTIC) -> Series:
    return sheet.per_row(name, formula, DISPLACEMENT, title, clause="drift.elastic")


def _at_the_centre(
    analysis: SeismicAnalysis, formula: Expr, how: str = ""
) -> tuple[Series, Series, Series | None]:
    """A stiffness gives the drift with no twist. Returns that, the centre's, and the factor between them."""
    sheet = analysis.sheet("drift")
    lines = sway(analysis)
    rigid = [
        None if floor.flexible else u
        for floor, u in zip(analysis.levels.floors, lines.centre.items if lines else (), strict=False)
    ]
    if lines is None or not any(compare(u.value, 1) for u in rigid if u):
        drifts = _drift(sheet, formula, title=_ELASTIC + how)
        return drifts, drifts, None
    moved = _drift(sheet, formula, "Δ_0", f"Elastic drift with no twist{how}")
    u = replace(lines.centre, items=rigid).otherwise(Symbol(1, RATIO, "u_cm", "No twist", origin="table"))
    return moved, _drift(sheet, u * moved), u


def _without_twist(analysis: SeismicAnalysis, drifts: Series) -> tuple[Series, ...]:
    """A drift at the centre of mass already holds its share of the twist. The last series is without it."""
    lines = sway(analysis)
    K = analysis.levels.data[analysis.axis].line_stiffness
    if (
        lines is None
        or K is None
        or (lines.of_level.whole and not any(compare(u, 1) for u in lines.of_level.values))
    ):
        return (drifts,)
    sheet = analysis.sheet("drift")
    Vx = analysis.forces.Vx
    u = lines.of_level.otherwise(lines.centre)
    items: list[Symbol | None] = []
    for row, drift in enumerate(drifts):
        formulas = [drift / u[row]] if u.items[row] and u[row] > _LEAST_FACTOR else []
        # Only the drift under a mezzanine tells of the lines that pass it.
        if row and (lower := items[-1]) and lines.centre.items[row] and not lines.of_level.items[row]:
            formulas.append(lower * (Vx[row] / K[row]) / (Vx[row - 1] / K[row - 1]))
        title = "Elastic drift with no twist"
        items.append(
            sheet.symbol("Δ_0", greatest(*formulas), DISPLACEMENT, title, "drift.elastic")
            if formulas
            else None
        )
    return u, Series("Δ_0", DISPLACEMENT, drifts.labels, items)


def _with_the_worst_lines(
    analysis: SeismicAnalysis, dynamic: Dynamic, centre: Centre, lower: Series | None
) -> Centre:
    """Under a flexible level each line drifts by its own shear, whatever the storey states."""
    lines = sway(analysis)
    if lines is None or not lines.of_lines.values:
        return centre
    sheet = analysis.sheet("drift")
    Vx = analysis.forces.Vx

    def larger(drifts: Series, shear: Expr | None) -> Series:
        """`shear` is that which causes `drifts`, where it is not the design one."""
        formulas: list[Expr | None] = []
        for row, (storey, line) in enumerate(zip(drifts.items, lines.of_lines.items, strict=True)):
            of_line = line * (shear.at(row) / Vx[row]) if line and shear and shear is not Vx else line
            both = [drift for drift in (storey, of_line) if drift]
            formulas.append(greatest(*both) if both else None)
        title = "Elastic drift of the storey, or of its worst line"
        return sheet.series("Δ_f", formulas, DISPLACEMENT, title, "drift.elastic", drifts.labels)

    modal = dynamic.modal if centre.source == "modes" else None
    drifts = larger(centre.drifts, modal.drift_factor * modal.shears if modal else lower)
    flexibility = centre.flexibility
    if flexibility:
        moved, shear = flexibility
        flexibility = (drifts if moved is centre.drifts else larger(moved, shear)), shear
    full = drifts * (Vx / lower) if lower else drifts
    steps = (*centre.steps, lines.of_lines, drifts)
    return replace(centre, drifts=drifts, full=full, flexibility=flexibility, steps=steps)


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


def _scale(analysis: SeismicAnalysis, dynamic: Dynamic) -> Symbol | None:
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


def _causing_shear(analysis: SeismicAnalysis, dynamic: Dynamic) -> Series | None:
    """The storey shears under which the engineer's drifts were found."""
    sheet = analysis.sheet("p-delta")
    source = analysis.job.project.analysis.drift_source
    scaled = dynamic.scaled
    if not is_from_a_spectrum(analysis):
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
