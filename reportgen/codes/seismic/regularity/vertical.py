"""The irregularities in height that numbers can show: soft, weak and wide storeys, and mass."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from reportgen.calc.expr import Constant, Expr, compare, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import Drifts
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.regularity.tested import Tested, waived, worked
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT, FORCE, RATIO

_VERTICAL = "irregularities.vertical"
_EXCEPTION = "irregularities.exception"
_SOFT = ("soft-storey", "extreme-soft-storey")
_WEAK = ("weak-storey", "extreme-weak-storey")


def in_height(
    sheet: Sheet, levels: Levels, Vx: Series, drifts: Drifts, softening: Mapping[str, float], exempt: str
) -> Tested:
    """`levels` are the main storeys, with their shears and the engineer's drifts."""
    if levels.storeys == 1:
        return waived((*_SOFT, *_WEAK, "geometric"), "one storey")
    tested = waived(_SOFT, exempt) if exempt else _soft_storey(sheet, levels, Vx, drifts)
    if not (exempt or tested.even_drifts):
        tested |= _soft_line(sheet, levels, softening)
    tested |= _weak_storey(sheet, levels)
    if width := levels.data[sheet.axis].width:
        return tested | Tested({"geometric": _geometric(sheet, width)})
    return tested | _stepped_lines(sheet, levels)


def _soft_line(sheet: Sheet, levels: Levels, softening: Mapping[str, float]) -> Tested:
    k = levels.data[sheet.axis].stiffness_of_lines
    if k is None or not k.whole:
        return Tested()
    values = [value * softening[name] for name, value in zip(k.labels, k.values, strict=True)]
    why = f"along {sheet.axis.upper()}, a soft line under a flexible level makes its storey too soft"
    return Tested(
        suspected={
            name: why for name in _soft_types(sheet, values) if name not in _soft_types(sheet, k.values)
        }
    )


def _stepped_lines(sheet: Sheet, levels: Levels) -> Tested:
    """The outermost lines across a direction bound the lateral system along it, but do not measure it."""
    lines = sheet.project.lines
    places = [
        [lines[number].position for number in floor.lines if lines[number].direction != sheet.axis]
        for floor in levels.floors
    ]
    widths = [max(positions) - min(positions) if positions else 0 for positions in places]
    for below, (lower, upper) in zip(levels.names, pairwise(widths), strict=False):
        if min(lower, upper) and Constant(max(lower, upper) / min(lower, upper)) > sheet.constant(
            "geometric.ratio"
        ):
            why = f"along {sheet.axis.upper()}, the outermost lines step in or out sharply at {below}"
            return Tested(suspected={"geometric": why})
    return Tested()


def mass(sheet: Sheet, levels: Levels, even_drifts: bool) -> bool | str:
    """Whether there is a mass irregularity; or why the test does not apply."""
    w = levels.w
    if levels.storeys == 1:
        return "one storey"
    if w[-1] < w[-2]:
        sheet.cite("irregularities.mass")
        if levels.storeys == 2:
            return "one floor under a lighter roof"
        sheet.note("The roof is lighter than the floor below, so it is left out.", "irregularities.mass")
        w = replace(w, items=[*w.items[:-1], None])
    heavy = _adjacent(sheet, "r_w", w, "Largest ratio of adjacent weights", "mass.ratio")
    if heavy and even_drifts:
        sheet.note(
            "The drift ratios are even in both directions, so mass irregularity does not apply.", _EXCEPTION
        )
        return "even drift ratios"
    return heavy


def _geometric(sheet: Sheet, b: Series) -> bool:
    wide = _adjacent(
        sheet, "r_b", b, "Largest ratio of adjacent widths of the lateral system", "geometric.ratio"
    )
    sheet.table("Plan dimension of the lateral system", b)
    return wide


def _adjacent(sheet: Sheet, name: str, values: Series, title: str, limit: str) -> bool:
    formula = greatest(values / values.above(), values.above() / values)
    ratios = sheet.per_row(name, formula, RATIO, title, clause=_VERTICAL)
    return worked(sheet, ratios, ratios.largest(), ">", limit)


def _soft_storey(sheet: Sheet, levels: Levels, Vx: Series, drifts: Drifts) -> Tested:
    """Tested on the stated stiffnesses, or else the drifts, or else the lines. The others may cast doubt."""
    data = levels.data[sheet.axis]
    gamma = None
    shear = None
    even = False
    candidates = (drifts.centre, drifts.average, None if data.stiffness else drifts.edge)
    if drift := next((series for series in candidates if series and series.whole), None):
        if drift is drifts.edge:
            sheet.assume("For the soft storey test, the edge's drift stands for the storey's.")
        title = "Drift over the storey height"
        gamma = sheet.per_row("γ_x", drift / levels.hs, RATIO, title, clause=_VERTICAL)
        pairs = zip(gamma.values[:-2], gamma.values[1:-1], strict=True)
        even = levels.storeys > 2 and all(
            Constant(ratio) <= sheet.constant("soft.even") * above for ratio, above in pairs
        )
    k = data.stiffness
    if k is None and drift and all(drift.values):
        shear, k = _relative_stiffness(sheet, Vx, drift)
    k = k or data.springs
    suspected = {} if even else dict(_soft_by_other_sources(sheet, levels, Vx, drift, k))
    if k is None:
        if drift:
            sheet.note("One storey has no drift, so the soft storey test needs the stiffnesses.")
        return Tested(suspected=suspected, even_drifts=even)

    mean = (k.above() + k.above(2) + k.above(3)) / 3
    title = "Stiffness over that of the storey above"
    r1 = sheet.per_row("r_1", k / k.above(), RATIO, title, clause=_VERTICAL)
    r3 = sheet.per_row("r_3", k / mean, RATIO, "Stiffness over the mean of the three above", clause=_VERTICAL)
    sheet.work(r1.smallest(), gamma, shear, k)
    for ratios, limit in ((r1, "soft.above"), (r3, "soft.mean")):
        if ratios.values:
            worked(sheet, ratios, ratios.smallest(), "<", limit)
    sheet.table("Soft storey test", data.displacement, drift, gamma, shear, k, r1, r3)
    soft = _soft_types(sheet, k.values)
    if soft and even:
        text = "Below the top two storeys no drift ratio is over {soft.even} times the next"
        sheet.note(f"{sheet.filled(text)}, so no storey is soft.", _EXCEPTION)
        return replace(waived(_SOFT, "even drift ratios"), even_drifts=True)
    if "extreme-soft-storey" in soft:
        text = "⟨r_1⟩ is under {soft.extreme.above} or ⟨r_3⟩ is under {soft.extreme.mean}"
        sheet.note(f"The soft storey is extreme: {sheet.filled(text)}.", _VERTICAL)
    return Tested({name: name in soft for name in _SOFT}, suspected=suspected, even_drifts=even)


def _soft_types(sheet: Sheet, k: Sequence[float]) -> list[str]:
    to_next = [low / high for low, high in pairwise(k)]
    to_mean = [3 * k[row] / sum(k[row + 1 : row + 4]) for row in range(len(k) - 3)]

    def is_under(limits: str) -> bool:
        return sheet.edition.has(f"{limits}.above") and any(
            compare(min(ratios), sheet.constant(f"{limits}.{key}").value) < 0
            for ratios, key in ((to_next, "above"), (to_mean, "mean"))
            if ratios
        )

    return [name for name, limits in zip(_SOFT, ("soft", "soft.extreme"), strict=True) if is_under(limits)]


def _soft_by_other_sources(
    sheet: Sheet, levels: Levels, Vx: Series, drift: Series | None, used: Series | None
) -> Iterator[tuple[str, str]]:
    data = levels.data[sheet.axis]
    sources = {}
    if data.stiffness and drift and all(drift.values):
        sources["drifts"] = [V / moved for V, moved in zip(Vx.values, drift.values, strict=True)]
    k = data.line_stiffness
    if k and k.whole and k is not used and (data.stiffness_of_lines or _rigidities_compare(sheet, k)):
        sources["lines"] = k.values
    for source, values in sources.items():
        for name in _soft_types(sheet, values):
            yield name, f"along {sheet.axis.upper()}, the {source} show a storey that is too soft"


def _rigidities_compare(sheet: Sheet, k: Series) -> bool:
    """Those given by storey may each be relative to their own storey, so they only get a warning."""
    project = sheet.project
    by_storey = any(isinstance(line.rigidity, dict) for line in project.lines if line.direction == sheet.axis)
    if not by_storey:
        return not any(storey.mezzanine for storey in project.storeys)
    declared = project.building.irregularities or ()
    if _soft_types(sheet.scratch(), k.values) and not any(name.endswith("soft-storey") for name in declared):
        row = min(range(len(k.items) - 1), key=lambda row: (k[row] / k[row + 1]).value)
        cause = (
            f"Along {sheet.axis.upper()}, the lines under {k.labels[row]} have much less rigidity "
            "than those above."
        )
        sheet.warn(("lines",), cause, "If the rigidities compare between storeys, declare a soft storey.")
    return False


def _relative_stiffness(sheet: Sheet, Vx: Series, drift: Series) -> tuple[Series, Series]:
    """Shear and stiffness over those of the first storey.

    Drift alone will not do: it falls with the shear, so a uniform frame would seem soft near its top.
    """
    sheet.assume("For the soft storey test, the drifts come from forces that vary as this set's do.")
    V_1 = sheet.symbol("V_1", Vx[0], FORCE, "Shear of the first storey")
    first = sheet.symbol("Δ_1", drift[0], DISPLACEMENT, "Drift of the first storey")
    shear = sheet.per_row(
        "s_x", Vx / V_1, RATIO, "Storey shear over that of the first storey", clause=_VERTICAL
    )
    title = "Stiffness over that of the first storey"
    return shear, sheet.per_row("κ_x", shear * (first / drift), RATIO, title, clause=_VERTICAL)


def _weak_storey(sheet: Sheet, levels: Levels) -> Tested:
    """Tested on the stated strengths, or else on the walls' lengths and capacities."""
    data = levels.data[sheet.axis]
    S = data.strength or data.line_strength
    if S is None:
        return Tested()
    title = "Strength over that of the storey above"
    ratios = sheet.per_row("r_S", S / S.above(), RATIO, title, clause=_VERTICAL)
    if not ratios.values:
        return Tested()
    row = ratios.smallest()
    sheet.work(row, S)
    worked(sheet, ratios, row, "<", "weak.ratio")
    sheet.table(sheet.filled("Weak storey test; a ratio under {weak.extreme} is extreme"), S, ratios)
    weak = _weak_types(sheet, ratios[row])
    suspected = {}
    if (walls := data.line_strength) and walls is not S:
        by_walls = sheet.per_row("r_S", walls / walls.above(), RATIO, title)
        why = f"along {sheet.axis.upper()}, the walls' lengths and capacities show a storey that is too weak"
        suspected = {name: why for ratio in by_walls for name in _weak_types(sheet, ratio)}
    types = {name: name in weak for name in _WEAK if S.whole or name in weak}
    return Tested(types, suspected=suspected, weakest=ratios[row] if S.whole else None)


def _weak_types(sheet: Sheet, ratio: Expr) -> list[str]:
    limits = zip(_WEAK, ("weak.ratio", "weak.extreme"), strict=True)
    return [name for name, limit in limits if ratio < sheet.constant(limit)]
