"""The irregularities that numbers can show: soft, weak and wide storeys, mass, and torsion."""

from dataclasses import dataclass, field, replace

from reportgen.calc.expr import Condition, Constant, Symbol, absolute, greatest
from reportgen.calc.series import Series, sum_above, total
from reportgen.codes.building.levels import Levels, StoreyData
from reportgen.codes.building.rigidity import Layout, largest_over_mean, where_moving
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT, MOMENT, RATIO

_VERTICAL = "irregularities.vertical"
_EXCEPTION = "irregularities.exception"


@dataclass
class Findings:
    """One direction's results. A type that could not be tested is left out."""

    types: dict[str, bool] = field(default_factory=dict)
    even_drifts: bool = False  # the drift ratios rule out soft storey and mass irregularity
    weakest: Symbol | None = None  # least strength over that of the storey above


def by_direction(sheet: Sheet, levels: Levels, layout: Layout | None, exempt: bool) -> Findings:
    data, found = levels.data[sheet.direction or "x"], Findings()
    if levels.count == 1:
        vertical = ("soft-storey", "extreme-soft-storey", "weak-storey", "extreme-weak-storey", "geometric")
        found.types |= dict.fromkeys(vertical, False)
    else:
        if exempt:
            found.types |= {"soft-storey": False, "extreme-soft-storey": False}
        else:
            _soft_storey(sheet, levels, data, found)
        if data.strength:
            _weak_storey(sheet, data.strength, found)
        if data.width:
            found.types["geometric"] = _geometric(sheet, data.width)
    _torsional(sheet, data, layout, found)
    return found


def mass(sheet: Sheet, levels: Levels, even_drifts: bool) -> bool:
    w = levels.w
    if levels.count > 1 and w[-1] < w[-2]:
        sheet.note("The roof is lighter than the floor below, so it is left out.", "irregularities.mass")
        w = replace(w, items=[*w.items[:-1], None])
    if len(w.values) < 2:
        sheet.note("There are no two weights to compare, so there is no mass irregularity.", _VERTICAL)
        return False
    heavy = _adjacent(sheet, "r_w", w, "Largest ratio of adjacent weights", 1.5)
    if heavy and even_drifts:
        sheet.note(
            "The drift ratios are even in both directions, so mass irregularity does not apply.", _EXCEPTION
        )
    return heavy and not even_drifts


def _geometric(sheet: Sheet, b: Series) -> bool:
    wide = _adjacent(sheet, "r_b", b, "Largest ratio of adjacent widths of the lateral system", 1.3)
    sheet.table("Plan dimension of the lateral system", b)
    return wide


def _adjacent(sheet: Sheet, name: str, values: Series, title: str, limit: float) -> bool:
    formula = greatest(values / values.above(), values.above() / values)
    ratios = sheet.each(name, formula, RATIO, title, _VERTICAL, worked=None)
    return _test(sheet, ratios, ratios.largest(), ">", limit)


def _test(sheet: Sheet, ratios: Series, row: int, sign: str, limit: float) -> bool:
    """Work the worst storey in full, and say how it stands against the limit."""
    condition = Condition(sign, ratios[row], Constant(limit))
    sheet.show(ratios[row], f"{sheet.finding(condition)}.", ratios.labels[row])
    return bool(condition)


def _soft_storey(sheet: Sheet, levels: Levels, data: StoreyData, found: Findings) -> None:
    k, drift, gamma, shear = data.stiffness, None, None, None
    if delta := data.displacement:
        drift = sheet.each("Δ_x", absolute(delta - delta.below()), DISPLACEMENT, "Elastic drift", "", None)
        gamma = sheet.each(
            "γ_x",
            drift / levels.hs,
            RATIO,
            "Drift ratio, for the exception of even drifts",
            _VERTICAL,
            worked=0,
        )
        pairs = zip(gamma.values[:-2], gamma.values[1:-1], strict=True)
        found.even_drifts = levels.count > 2 and all(Constant(own) <= 1.3 * above for own, above in pairs)
    if k is None:
        if drift is None:
            return
        if not all(drift.values):
            sheet.note("One storey has no drift, so the soft storey test needs storeys[].stiffness.")
            return
        shear, k = _relative_stiffness(sheet, levels, drift)

    mean = (k.above() + k.above(2) + k.above(3)) / 3
    r1 = sheet.each("r_1", k / k.above(), RATIO, "Stiffness over that of the storey above", _VERTICAL, None)
    r3 = sheet.each("r_3", k / mean, RATIO, "Stiffness over the mean of the three above", _VERTICAL, None)
    soft = [_test(sheet, r, r.smallest(), "<", limit) for r, limit in ((r1, 0.7), (r3, 0.8)) if r.values]
    extreme = any(r[r.smallest()] < limit for r, limit in ((r1, 0.6), (r3, 0.7)) if r.values)
    sheet.table("Soft storey test", delta, drift, gamma, shear, k, r1, r3)
    if any(soft) and found.even_drifts:
        text = "Below the top two storeys no drift ratio is over 1.3 times the next, so no storey is soft."
        sheet.note(text, _EXCEPTION)
    elif extreme and "extreme-soft-storey" in sheet.edition.tables["irregularities"].rows:
        sheet.note("The soft storey is extreme: ⟨r_1⟩ is under 0.6 or ⟨r_3⟩ is under 0.7.", _VERTICAL)
    found.types["soft-storey"] = any(soft) and not found.even_drifts
    found.types["extreme-soft-storey"] = extreme and not found.even_drifts


def _relative_stiffness(sheet: Sheet, levels: Levels, drift: Series) -> tuple[Series, Series]:
    """Shear and stiffness over those of the first storey.

    Drift alone will not do: it falls with the shear, so a uniform frame would seem soft near its top.
    """
    sheet.assume("For the soft storey test, the displacements come from forces that vary as weight × height.")
    wh, first = levels.w * levels.h, sheet.symbol("Δ_1", drift[0], DISPLACEMENT, "Drift of the first storey")
    formula = sum_above(wh, MOMENT) / total(wh, MOMENT)
    shear = sheet.each("v_x", formula, RATIO, "Storey shear over the base shear", _VERTICAL)
    title = "Stiffness over that of the first storey"
    return shear, sheet.each("κ_x", shear * (first / drift), RATIO, title, _VERTICAL)


def _weak_storey(sheet: Sheet, S: Series, found: Findings) -> None:
    ratios = sheet.each(
        "r_S", S / S.above(), RATIO, "Strength over that of the storey above", _VERTICAL, None
    )
    row = ratios.smallest()
    found.weakest = ratios[row]
    found.types["weak-storey"] = _test(sheet, ratios, row, "<", sheet.constant("weak.ratio").value)
    found.types["extreme-weak-storey"] = bool(ratios[row] < 0.65)
    sheet.table("Weak storey test; a ratio under 0.65 is extreme", S, ratios)


def edge_drifts(sheet: Sheet, edges: tuple[Series, Series]) -> tuple[Series, Series]:
    a, b = (
        sheet.each(f"Δ_{name}", edge - edge.below(), DISPLACEMENT, "Drift of the edge", "", worked=None)
        for name, edge in zip("ab", edges, strict=True)
    )
    return a, b


def _torsional(sheet: Sheet, data: StoreyData, layout: Layout | None, found: Findings) -> None:
    clause = "irregularities.horizontal"
    if sheet.project.building.diaphragm == "flexible":
        sheet.note(
            "The diaphragm is flexible, so the test for torsional irregularity does not apply.", clause
        )
        found.types |= {"torsional": False, "extreme-torsional": False}
        return
    title = "Larger edge drift over the mean of the two"
    if data.edges:
        if layout:
            sheet.assume(
                "The edges' displacements, and not the lines, serve for the torsion test, ⟨A_x⟩ and drift."
            )
        a, b = edge_drifts(sheet, data.edges)
        ratios = sheet.each("r_t", largest_over_mean(*where_moving(a, b)), RATIO, title, clause, None)
        twisted = _test(sheet, ratios, ratios.largest(), ">", 1.2)
        sheet.table(
            "Torsion test, from the displacements and drifts of the two edges", *data.edges, a, b, ratios
        )
        ratio = ratios[ratios.largest()]
    elif layout:
        ratio = layout.torsion_ratio[sheet.direction or "x"]
        twisted = bool(ratio > 1.2)
        sheet.note(f"Torsion, from the lines of resistance: {sheet.finding(ratio > 1.2)}.", clause)
    else:
        return
    found.types |= {"torsional": twisted, "extreme-torsional": bool(ratio > 1.4)}
    if not twisted and sheet.edition.has("irregularities.strength_side"):
        text = "More than 75 % of a storey's strength on one side of its centre of mass is also torsional."
        sheet.note(f"{text} That rests on the declaration.", "irregularities.strength_side")
        del found.types["torsional"]
