"""Why the drifts may be other than those that are used: what the project's other figures leave possible."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.calc.expr import Expr, NoValueError, Symbol, absolute, added, greatest, least
from reportgen.calc.ranges import ByRow, Factor
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import largest_over_mean
from reportgen.codes.seismic.analysis import Dynamic, SeismicAnalysis
from reportgen.codes.seismic.drift.edges import EDGES, Edges
from reportgen.codes.seismic.drift.sources import Centre, is_from_a_spectrum, passed_mezzanines, sway
from reportgen.codes.seismic.response.model_check import shortfall
from reportgen.units import RATIO, TIME

_ROUNDING = 1.05  # between two of the engineer's figures for one drift


@dataclass(frozen=True)
class Doubts:
    """Factors on the drifts, by what they touch."""

    of_centres: Sequence[ByRow]  # and so of edges
    of_edges: Sequence[ByRow]  # further ones, where the edges count
    of_stability: Sequence[ByRow]
    of_the_limit: Sequence[ByRow]  # further ones, for the drift check alone
    of_the_gap: Sequence[ByRow]  # and for the separation alone


def doubts(
    analysis: SeismicAnalysis, dynamic: Dynamic, centre: Centre, edges: Edges | None, unscaled_is_low: bool
) -> Doubts:
    """`unscaled_is_low` says that the code may scale the drifts of a spectrum run."""
    common = [*_other_sources(analysis, centre), *_soft_lines(analysis, centre)]
    on_drifts = [*_of_the_allowances(analysis, centre), *_of_the_modes(analysis, dynamic, centre)]
    on_stability: list[ByRow] = []
    if centre.stated or analysis.drifts.edge:
        common += [*_of_a_spectrum_run(analysis, dynamic, centre, unscaled_is_low), *shortfall(analysis)]
        if (scaled := dynamic.scaled) and analysis.job.project.analysis.drift_source is None:
            sheet = analysis.sheet("drift")
            why = "The drifts may come from the unscaled spectrum run."
            doubt = Factor(why, "Say where they come from in `analysis.drift_source`.", scaled.drift_factor)
            formula = greatest(analysis.forces.Vx[0] / scaled.V, 1)
            on_drifts.append(ByRow(doubt))
            size = sheet.symbol("f_θ", formula, RATIO, "Static base shear over that of the spectrum run")
            on_stability = [ByRow(replace(doubt, size=size))]
    return Doubts(
        [*common, *on_drifts],
        list(_of_the_edges(analysis, edges)),
        [*common, *on_stability],
        list(_open_fronts(analysis)),
        list(_overhangs(analysis)),
    )


def _of_the_allowances(analysis: SeismicAnalysis, centre: Centre) -> Iterator[ByRow]:
    """The lower forces for drift fall with the stated period, which the cap no longer holds."""
    if analysis.period.shorter is None or centre.full is centre.drifts:
        return
    sheet = analysis.sheet("drift")
    seconds, source = analysis.period.shorter
    T = Symbol(seconds, TIME, "T_k", f"Period from {source}", origin="solver")
    formula = least(analysis.period.uncapped / T, centre.full / centre.drifts)
    sizes = sheet.per_row("f_T", formula, RATIO, "Forces for drift at the shorter period, over those used")
    why = f"The stated period lowers the forces for drift, but is over the {sheet.text(T)} from {source}."
    yield ByRow(Factor(why, "Check `system.period`, or remove it.", None), sizes)


def _of_the_modes(analysis: SeismicAnalysis, dynamic: Dynamic, centre: Centre) -> Iterator[ByRow]:
    """The storey model stacks each level on the one under it, which a line that passes a mezzanine is not."""
    passed = passed_mezzanines(analysis)
    if centre.source != "modes" or dynamic.modal is None or not passed:
        return
    why = "The storey model's modes do not hold for a mezzanine that lines pass."
    doubt = Factor(why, "Give the drifts of your own model, or remove `analysis.modal`.", None)
    formula = greatest(analysis.forces.Vx / (dynamic.modal.drift_factor * dynamic.modal.shears), 1)
    title = "Static storey shear over that of the modes"
    yield ByRow(doubt, analysis.sheet("drift").per_row("f_mod", formula, RATIO, title))
    yield ByRow(doubt, [row for row, stands_alone in passed.items() if stands_alone])


def _overhangs(analysis: SeismicAnalysis) -> Iterator[ByRow]:
    if (lines := sway(analysis)) and lines.overhang.values:
        why = "The edge of a flexible level swings further than its lines."
        yield ByRow(Factor(why, "", None, "raises"), lines.overhang)


def _open_fronts(analysis: SeismicAnalysis) -> Iterator[ByRow]:
    """A flexible level on a lone line turns about it, so its free edge drifts like a line."""
    lines = sway(analysis)
    project = analysis.job.project
    for row, floor in enumerate(analysis.levels.floors if lines else ()):
        along = [project.lines[number] for number in floor.lines]
        if lines and len({line.position for line in along if line.direction == analysis.axis}) == 1:
            size = lines.overhang.items[row]
            if size or (floor.flexible and not lines.centre.items[row]):
                why = f"{floor.name} turns about its lone line, so its open side drifts more."
                hint = (
                    "Give every line's `stiffness`."
                    if size is None
                    else "Stiffen the lines across it, or show the open side elsewhere."
                )
                yield ByRow(Factor(why, hint, size), [row])


def _series(analysis: SeismicAnalysis, name: str, title: str, formulas: Sequence[Expr | None]) -> Series:
    return analysis.sheet("drift").series(name, formulas, RATIO, title, "", analysis.levels.names)


def _other_sources(analysis: SeismicAnalysis, centre: Centre) -> Iterator[ByRow]:
    """Each source tells the same drift, so the largest counts, and they do not multiply."""
    if centre.flexibility is None:
        return
    used, shear = centre.flexibility
    data = analysis.levels.data[analysis.axis]
    rivals: dict[str, Expr] = {}
    if data.displacement and centre.stated and "centre" not in analysis.drifts.subtracted:
        rivals["displacements"] = absolute(data.displacement - data.displacement.below())
    if data.stiffness and centre.stated:
        rivals["storeys' stiffnesses"] = shear / data.stiffness
    if (k := data.stiffness_of_lines) and (centre.stated or data.stiffness):
        lines = sway(analysis)
        rivals["lines' stiffnesses"] = lines.centre * (shear / k) if lines else shear / k
    formulas: list[Expr | None] = [None] * len(used.items)
    larger = set[str]()
    for rows in _storeys(analysis) if rivals else ():
        ratios = {source: _ratio(rival, used, rows) for source, rival in rivals.items()}
        over = {source: ratio for source, ratio in ratios.items() if ratio and ratio > _ROUNDING}
        larger |= over.keys()
        for row in rows if over else ():
            formulas[row] = greatest(*over.values())
    if larger:
        names = " and the ".join(sorted(larger))
        why = f"The {names} that are also given show larger drifts."
        sizes = _series(analysis, "f_src", "Drift by another source, over the one that is used", formulas)
        row = sizes.largest()
        sheet = analysis.sheet("drift")
        sheet.note(
            f"{why} Under {sizes.labels[row]} they are {sheet.text(sizes[row])} times those that are used."
        )
        yield ByRow(Factor(why, "Mend or remove the figures that disagree.", None), sizes)


def _storeys(analysis: SeismicAnalysis) -> Iterator[range]:
    """The rows of each whole storey: sources may divide its drift at a mezzanine in their own ways."""
    foot = 0
    for row, floor in enumerate(analysis.levels.floors):
        if not floor.storey.mezzanine:
            yield range(foot, row + 1)
            foot = row + 1


def _ratio(rival: Expr, used: Series, rows: range) -> Expr | None:
    try:
        drift = added(*(used[row] for row in rows))
        return added(*(rival.at(row) for row in rows)) / drift if drift.value else None
    except NoValueError:
        return None


def _soft_lines(analysis: SeismicAnalysis, centre: Centre) -> Iterator[ByRow]:
    """Under a flexible level, rigidities tell how much more than the storey its worst line drifts."""
    lines = sway(analysis)
    if lines is None:
        return
    formulas: list[Expr | None] = [None] * len(lines.worst.items)
    for row, floor in enumerate(analysis.levels.floors):
        u = lines.worst.items[row]
        is_edge = analysis.drifts.edge and analysis.drifts.edge.items[row]
        if floor.flexible and u and not lines.of_lines.items[row] and not is_edge:
            moved = centre.translation.items[row] if centre.translation else None
            if moved and centre.drifts[row].value:
                formulas[row] = greatest(u * moved / centre.drifts[row], 1)
    if any(formulas):
        why = "By their rigidities, a line under a flexible level drifts more than the storey."
        sizes = _series(analysis, "f_line", "The worst line's drift over the storey's", formulas)
        yield ByRow(Factor(why, "Give each line's `stiffness`.", None), sizes)


def _of_a_spectrum_run(
    analysis: SeismicAnalysis, dynamic: Dynamic, centre: Centre, unscaled_is_low: bool
) -> Iterator[ByRow]:
    given = analysis.drifts
    used = "centre" if centre.stated and centre.stated is given.centre else "edge"
    of_edges = "edge" in given.subtracted and analysis.regularity.has("torsional") is not False
    if is_from_a_spectrum(analysis) and (used in given.subtracted or of_edges):
        why = "A spectrum run's peak displacements do not occur together, so their differences are too low."
        yield ByRow(Factor(why, "Give the run's own drifts, as `storeys[].drift`.", None))
    if (
        analysis.job.project.analysis.drift_source == "spectrum"
        and dynamic.scaled is None
        and unscaled_is_low
    ):
        why = "The drifts are those of a spectrum run whose scale is not known."
        yield ByRow(Factor(why, "Give `analysis.dynamic_base_shear`.", None))


def if_not_torsional(analysis: SeismicAnalysis, centre: Centre, edges: Edges | None) -> Iterator[ByRow]:
    """For a code whose limit applies at the edges only with torsional irregularity, which is in doubt."""
    if edges:
        rows = zip(
            analysis.levels.floors, centre.drifts.items, (edges.without_Ax or edges.drifts).items, strict=True
        )
        lower = [
            low / high if low and high and high.value and not floor.flexible else None
            for floor, low, high in rows
        ]
        why = "The limit applies at the edges only with torsional irregularity, of which there are signs."
        hint = "Give `storeys[].average_drift` or `storeys[].torsion_ratio`."
        sizes = _series(analysis, "f_cm", "The centre's drift over the edge's", lower)
        yield ByRow(Factor(why, hint, None, "may lower"), sizes)


def _of_the_edges(analysis: SeismicAnalysis, edges: Edges | None) -> Iterator[ByRow]:
    levels = analysis.levels
    data = levels.data[analysis.axis]
    unknown = [row for row in range(len(levels.names)) if not (edges and edges.drifts.items[row])]
    rigid = [row for row in range(levels.roof + 1) if not levels.floors[row].flexible]
    lacking = [row for row in unknown if row in rigid or not (rigid or sway(analysis))]
    if lacking and analysis.regularity.may_have("torsional"):
        why = "With torsional irregularity the edges move most, and their drifts are not known."
        yield ByRow(Factor(why, f"Give {EDGES}.", None), lacking)
    elif unknown and (a := data.edge_a) and (b := data.edge_b):
        formulas = [
            largest_over_mean(a[row], b[row])
            if row in unknown and a.items[row] and b.items[row] and (a[row] + b[row]).value
            else None
            for row in range(len(levels.names))
        ]
        why = "Where the plan changes, the edge's drift is not known; the level's twist bounds it."
        sizes = _series(analysis, "f_t", "Larger edge displacement over the mean of the two", formulas)
        yield ByRow(Factor(why, "Give `storeys[].edge_drift`.", None), sizes)
    if edges and edges.without_Ax:
        pairs = zip(edges.without_Ax.items, edges.drifts.items, strict=True)
        lower = [low / high if low and high and high.value else None for low, high in pairs]
        why = "That takes all of the twist as accidental, for ⟨A_x⟩."
        hint = "Run the model with the amplified torsion, and set `analysis.Ax_included`."
        sizes = _series(analysis, "f_A", "Edge drift without ⟨A_x⟩, over that with it", lower)
        yield ByRow(Factor(why, hint, None, "may lower"), sizes)
