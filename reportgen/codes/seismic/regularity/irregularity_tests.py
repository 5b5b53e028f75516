"""The irregularities that numbers can show: soft, weak and wide storeys, mass, and torsion."""

from dataclasses import dataclass, field, replace

from reportgen.calc.expr import Condition, Constant, Symbol, greatest
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import Drifts, given_drifts
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.units import DISPLACEMENT, FORCE, RATIO

_VERTICAL = "irregularities.vertical"
_EXCEPTION = "irregularities.exception"
_SOFT = ("soft-storey", "extreme-soft-storey")
_TWIST = ("torsional", "extreme-torsional")


@dataclass
class Findings:
    """One direction's results. A type that could not be tested is left out."""

    types: dict[str, bool] = field(default_factory=dict)
    waived: dict[str, str] = field(default_factory=dict)  # why a type's test does not apply
    even_drifts: bool = False  # the drift ratios rule out soft storey and mass irregularity
    weakest: Symbol | None = None  # least strength over that of the storey above

    def waive(self, names: tuple[str, ...], why: str) -> None:
        self.types |= dict.fromkeys(names, False)
        self.waived |= dict.fromkeys(names, why)


def by_direction(sheet: Sheet, levels: Levels, Vx: Series, by_lines: Series | None, exempt: str) -> Findings:
    """`levels` are the main storeys, `Vx` their shears, and `by_lines` their torsion ratio from the lines."""
    data = levels.data[sheet.axis]
    drifts = given_drifts(sheet, levels)
    findings = Findings()
    if levels.storeys == 1:
        findings.waive((*_SOFT, "weak-storey", "extreme-weak-storey", "geometric"), "one storey")
    else:
        if exempt:
            findings.waive(_SOFT, exempt)
        else:
            _soft_storey(sheet, levels, Vx, drifts, findings)
        if data.strength:
            _weak_storey(sheet, data.strength, findings)
        if data.width:
            findings.types["geometric"] = _geometric(sheet, data.width)
    _torsional(sheet, levels, drifts, by_lines, findings)
    return findings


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
    return _test(sheet, ratios, ratios.largest(), ">", limit)


def _test(sheet: Sheet, ratios: Series, row: int, sign: str, limit: str) -> bool:
    """Work the worst storey in full, and say how it stands against the value whose key is `limit`."""
    condition = Condition(sign, ratios[row], sheet.constant(limit))
    sheet.show(ratios[row], f"{sheet.finding(condition)}.", ratios.labels[row])
    return bool(condition)


def _soft_storey(sheet: Sheet, levels: Levels, Vx: Series, drifts: Drifts, findings: Findings) -> None:
    data = levels.data[sheet.axis]
    gamma = None
    shear = None
    k = data.stiffness
    candidates = (drifts.centre, drifts.average, None if data.stiffness else drifts.edge)
    if drift := next((series for series in candidates if series and series.whole), None):
        if drift is drifts.edge:
            sheet.assume("For the soft storey test, the edge's drift stands for the storey's.")
        title = "Drift over the storey height"
        gamma = sheet.per_row("γ_x", drift / levels.hs, RATIO, title, clause=_VERTICAL)
        pairs = zip(gamma.values[:-2], gamma.values[1:-1], strict=True)
        findings.even_drifts = levels.storeys > 2 and all(
            Constant(ratio) <= sheet.constant("soft.even") * above for ratio, above in pairs
        )
    if k is None:
        if drift is None:
            return
        if not all(drift.values):
            sheet.note("One storey has no drift, so the soft storey test needs the stiffnesses.")
            return
        shear, k = _relative_stiffness(sheet, Vx, drift)

    mean = (k.above() + k.above(2) + k.above(3)) / 3
    r1 = sheet.per_row(
        "r_1", k / k.above(), RATIO, "Stiffness over that of the storey above", clause=_VERTICAL
    )
    r3 = sheet.per_row("r_3", k / mean, RATIO, "Stiffness over the mean of the three above", clause=_VERTICAL)
    sheet.work(r1.smallest(), gamma, shear, k)
    soft = [
        _test(sheet, r, r.smallest(), "<", limit)
        for r, limit in ((r1, "soft.above"), (r3, "soft.mean"))
        if r.values
    ]
    limits = (
        ((r1, "soft.extreme.above"), (r3, "soft.extreme.mean"))
        if sheet.edition.has("soft.extreme.above")
        else ()
    )
    extreme = any(r[r.smallest()] < sheet.constant(limit) for r, limit in limits if r.values)
    sheet.table("Soft storey test", data.displacement, drift, gamma, shear, k, r1, r3)
    if any(soft) and findings.even_drifts:
        text = "Below the top two storeys no drift ratio is over 1.3 times the next, so no storey is soft."
        sheet.note(text, _EXCEPTION)
    elif extreme and "extreme-soft-storey" in sheet.edition.tables["irregularities"].rows:
        sheet.note("The soft storey is extreme: ⟨r_1⟩ is under 0.6 or ⟨r_3⟩ is under 0.7.", _VERTICAL)
    findings.types["soft-storey"] = any(soft) and not findings.even_drifts
    findings.types["extreme-soft-storey"] = extreme and not findings.even_drifts
    if any(soft) and findings.even_drifts:
        findings.waive(_SOFT, "even drift ratios")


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


def _weak_storey(sheet: Sheet, S: Series, findings: Findings) -> None:
    ratios = sheet.per_row(
        "r_S", S / S.above(), RATIO, "Strength over that of the storey above", clause=_VERTICAL
    )
    row = ratios.smallest()
    findings.weakest = ratios[row]
    findings.types["weak-storey"] = _test(sheet, ratios, row, "<", "weak.ratio")
    findings.types["extreme-weak-storey"] = bool(ratios[row] < sheet.constant("weak.extreme"))
    sheet.table("Weak storey test; a ratio under 0.65 is extreme", S, ratios)


def _torsional(
    sheet: Sheet, levels: Levels, drifts: Drifts, by_lines: Series | None, findings: Findings
) -> None:
    clause = "irregularities.horizontal"
    data = levels.data[sheet.axis]
    if levels.flexible:
        findings.waive(_TWIST, "flexible diaphragms")
        return
    ratios = drifts.ratio.otherwise(by_lines) if drifts.ratio else by_lines
    if ratios is None:
        _suspect(sheet, drifts)
        return
    ratios = replace(
        ratios, items=[None if x.flexible else r for x, r in zip(levels.floors, ratios.items, strict=True)]
    )
    if not ratios.values:
        return
    row = ratios.largest()
    if drifts.ratio:
        if by_lines:
            sheet.assume(
                "The movements of the edges, and not the lines, serve for the torsion test, ⟨A_x⟩ and drift."
            )
        twisted = _test(sheet, ratios, row, ">", "torsion.ratio")
        sources = (data.edge_a, data.edge_b, *drifts.sides) if drifts.sides else (drifts.edge, drifts.average)
        sheet.table("Torsion test, from the movements of the edges", *sources, ratios)
    else:
        over = ratios[row] > sheet.constant("torsion.ratio")
        twisted = bool(over)
        sheet.note(
            f"Torsion, from the lines of resistance: {sheet.finding(over)}.",
            clause,
        )
    extreme = sheet.edition.has("torsion.extreme") and bool(ratios[row] > sheet.constant("torsion.extreme"))
    untested = [
        x.name for x, ratio in zip(levels.floors, ratios.items, strict=True) if not x.flexible and not ratio
    ]
    if untested:
        text = (
            f"The storey under {untested[0]} has no torsion ratio; "
            "edges are not subtracted across a change of plan."
        )
        sheet.note(f"{text} It rests on the declaration.", clause)
    findings.types |= {
        name: is_so for name, is_so in zip(_TWIST, (twisted, extreme), strict=True) if is_so or not untested
    }
    if not twisted and sheet.edition.has("irregularities.strength_side"):
        text = "More than 75 % of a storey's strength on one side of its centre of mass is also torsional."
        sheet.note(f"{text} That rests on the declaration.", "irregularities.strength_side")
        findings.types.pop("torsional", None)


def twisting_mezzanines(sheet: Sheet, levels: Levels, ratios: Series | None) -> list[str]:
    """A mezzanine is no storey of the test. Whether its own twist counts is for the engineer to say."""
    limit = sheet.constant("torsion.ratio")
    along = f"along {sheet.axis.upper()}"
    return [
        f"the mezzanine {floor.name} twists {along}, with {sheet.finding(ratio > limit)}"
        for floor, ratio in zip(levels.floors, ratios.items if ratios else (), strict=False)
        if floor.storey.mezzanine and not floor.flexible and ratio and ratio > limit
    ]


def _suspect(sheet: Sheet, drifts: Drifts) -> None:
    """The centre of mass is not the mean of the edges, so this is no test; but it is a sign."""
    declared = sheet.project.building.irregularities or ()
    if not drifts.edge or not drifts.centre or any(name.endswith("torsional") for name in declared):
        return
    for name, edge, centre in zip(drifts.edge.labels, drifts.edge.items, drifts.centre, strict=True):
        if edge and edge > sheet.constant("torsion.ratio") * centre:
            axis = sheet.axis.upper()
            cause = (
                f"Along {axis}, the edge under {name} drifts over 1.2 times the centre: "
                "a sign of torsional irregularity."
            )
            sheet.warn(("storeys",), cause, "Give `average_drift` or `torsion_ratio` to test it.")
            return
