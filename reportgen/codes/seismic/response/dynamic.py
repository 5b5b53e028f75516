"""Modal response spectrum analysis of the storey model, and the scaling of a dynamic base shear."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate

from reportgen.calc.expr import Expr, Symbol, greatest, sqrt
from reportgen.calc.recorder import column
from reportgen.calc.results import Place
from reportgen.calc.series import Series, sum_below, total
from reportgen.calc.text import percent
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Dynamic, Modal, Scaled, SeismicAnalysis
from reportgen.codes.seismic.response.charts import Spectrum, profile
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.modes import Modes
from reportgen.units import DISPLACEMENT, FORCE, MOMENT, RATIO, TIME, Kind

TOPIC = "Dynamic analysis"


@dataclass(frozen=True)
class Scaling:
    """A code's rules for bringing the elastic response to the design level."""

    reduction: Expr  # divides the spectrum
    least: Callable[[], Symbol]  # works out the least design base shear
    drift: Callable[[Symbol, Symbol], Symbol]  # the factor on drifts, from the modal shear and that on forces


def dynamic_analysis(analysis: SeismicAnalysis, spectrum: Spectrum, scaling: Scaling) -> Dynamic:
    """In two stages, it is the upper portion's."""
    sheet = analysis.sheet("modal")
    options = analysis.job.project.analysis
    stated = sheet.for_direction(options.dynamic_base_shear)
    if analysis.is_podium:
        return Dynamic()
    _check_mass(sheet, stated is not None)
    if not options.modal and stated is None:
        return Dynamic()
    sheet.assume("Torsion, line shears and diaphragm forces are worked from the static forces.")
    least = scaling.least()
    modal = _modal(sheet, analysis.levels, spectrum, scaling, least) if options.modal else None
    scaled = None
    if stated is not None:
        sheet.note(f"The engineer's own three-dimensional analysis: {options.dynamic_basis}")
        V = sheet.given("V_3D", stated, FORCE, "Dynamic base shear, unscaled", "analysis.dynamic_base_shear")
        title = "Factor on the forces of the engineer's analysis"
        f = sheet.step("f_3D", greatest(least / V, 1), RATIO, title, "modal.scale", final=True)
        scaled = Scaled(V, f, scaling.drift(V, f))
        sheet.record(scale_3D=f, scale_3D_drift=scaled.drift_factor)
        _design_shear(sheet, V, f, "of the 3D analysis")
        sheet.topic(TOPIC, "declared", "The base shear is the engineer's; its scale factor is computed.")
    return Dynamic(modal, scaled)


def _check_mass(sheet: Sheet, has_3D: bool) -> None:
    stated = sheet.for_direction(sheet.project.analysis.dynamic_mass_ratio)
    title = "Mass in the modes"
    if stated is not None:
        about = "Share of the mass in the modes of the 3D analysis"
        key = "analysis.dynamic_mass_ratio"
        share = sheet.given("s_m", stated, RATIO, about, key)
        least = sheet.constant("modal.mass.least")
        message = (
            f"The modes of the 3D analysis hold this share of the mass: {sheet.finding(share >= least)}."
        )
        hint = "" if share >= least else "Run more modes."
        sheet.check(
            "mass-participation",
            title,
            bool(share >= least),
            message,
            "modal.mass",
            demand=least,
            limit=share,
            hint=hint,
        )
    elif has_3D:
        needed = percent(sheet.constant("modal.mass.least").value)
        message = f"The modes of the 3D analysis must hold {needed} of the mass; their share is not given."
        sheet.check(
            "mass-participation",
            title,
            None,
            message,
            "modal.mass",
            hint="Give `analysis.dynamic_mass_ratio`.",
        )


def _modal(sheet: Sheet, levels: Levels, spectrum: Spectrum, scaling: Scaling, least: Symbol) -> Modal:
    k = levels.data[sheet.axis].springs
    names = levels.names
    assert k, "validated"
    combination = sheet.project.analysis.combination or "CQC"
    if sheet.project.analysis.combination is None:
        sheet.assume("Modes are combined by CQC at 5 % damping.", "`analysis.combination` would choose SRSS.")
    sheet.note(
        "The model has one mass and one spring for each storey, in one plane. It is not three-dimensional, "
        "and has no torsion. All its modes are used, so they hold the whole mass; "
        f"the code asks for {percent(sheet.constant('modal.mass.least').value)}.",
        "modal.mass",
    )
    modes = Modes(levels.w.values, k.values)
    T, Sa, Vm = _by_mode(sheet, levels, modes, spectrum, scaling.reduction)
    accelerations = [value / scaling.reduction.value for value in Sa.values]
    response = modes.response(accelerations, levels.hs.values, combination)

    squares = sqrt(total(Vm**2, Kind("kN**2", "kip**2")))
    Vt = sheet.step(
        "V_SRSS" if combination == "CQC" else "V_mod",
        squares,
        FORCE,
        "Base shear by SRSS",
        "modal.combination",
    )
    if combination == "CQC":
        Vt = Symbol(response.shears[0], FORCE, "V_mod", "Base shear by CQC", Vt.clause, "solver")
        sheet.show(Vt, "CQC adds the products of each pair of modes, weighted by their correlation.")
    f = sheet.step(
        "f_V", greatest(least / Vt, 1), RATIO, "Factor on the modal forces", "modal.scale", final=True
    )
    _design_shear(sheet, Vt, f, "of the modes")

    shears = sheet.solved("V_mx", response.shears, FORCE, "Combined storey shear", names)
    moments = sheet.solved("M_mx", response.moments, MOMENT, "Combined overturning moment", names)
    drifts = sheet.solved("Δ_mx", response.drifts, DISPLACEMENT, "Combined storey drift", names)
    Vd = sheet.per_row("V_dx", f * shears, FORCE, "Dynamic design shear", clause="modal.scale", worked=-2)
    Md = sheet.per_row("M_dx", f * moments, MOMENT, "Dynamic design moment", clause="modal.scale")
    caption = f"Drift, shear and moment, each combined by {combination}; then shear and moment times ⟨f_V⟩"
    sheet.table(caption, k, drifts, shears, moments, Vd, Md)
    _shapes(sheet, levels, modes)
    sheet.record(V_modal=Vt, scale=f, Vx_modal=Vd, Mx_modal=Md)
    sheet.topic(TOPIC, "computed", f"Modes of the storey model, combined by {combination}.")
    return Modal(T[0], drifts, shears, scaling.drift(Vt, f), Vd)


def _design_shear(sheet: Sheet, V: Symbol, f: Symbol, source: str) -> None:
    Vd = sheet.step("V_dyn", f * V, FORCE, f"Design base shear {source}", "modal.scale", final=True)
    sheet.criterion(f"Base shear {source}", Vd, f"with the forces scaled by {sheet.text(f)}")
    if f > 10:
        cause = f"The dynamic base shear along {sheet.axis.upper()} needs a scale of over 10."
        sheet.warn(("analysis",), cause, "Check the model, and the units of its input.")


def _by_mode(
    sheet: Sheet, levels: Levels, modes: Modes, spectrum: Spectrum, reduction: Expr
) -> tuple[Series, Series, Series]:
    labels = [f"Mode {number}" for number in range(1, len(levels.names) + 1)]
    T = sheet.solved("T_m", modes.periods, TIME, "Period of the mode", labels)
    Wm = sheet.solved("W_m", modes.effective_weights, FORCE, "Effective weight of the mode", labels)
    ratio = sheet.per_row("W_m/W", Wm / levels.W, RATIO, "Share of the mass", clause="modal.mass")
    running = sheet.per_row("ΣW_m/W", sum_below(ratio, RATIO), RATIO, "Share so far")
    Sa = sheet.series(
        "S_am", list(map(spectrum.formula, T)), RATIO, "Spectral acceleration, in g", spectrum.clause, labels
    )
    sheet.show(Sa[0], row=labels[0])
    Vm = sheet.per_row(
        "V_m", Sa * Wm / reduction, FORCE, "Base shear of the mode", clause="modal.reduction", worked=0
    )

    enough = sum(share < 0.99 for share in accumulate(ratio.values)) + 1
    shown = len(levels.names) if len(levels.names) <= 10 else min(max(enough, 5), 20)
    caption = (
        "Modes"
        if shown == len(levels.names)
        else f"The first {shown} of {len(levels.names)} modes; the results file has all"
    )
    sheet.table(caption, T, Wm, column(ratio), column(running), Sa, Vm, head="Mode", rows=slice(shown))
    for period in T:
        period.clause = sheet.cite("modal")
    sheet.results.lists["modes"] = [
        Place(values={"T": T[m], "mass_ratio": ratio[m], "Sa": Sa[m], "V": Vm[m]})
        for m in range(len(levels.names))
    ]
    return T, Sa, Vm


def _shapes(sheet: Sheet, levels: Levels, modes: Modes) -> None:
    curves = {f"Mode {number}": shape for number, shape in enumerate(modes.shapes[:3], 1)}
    sheet.figure("Mode shapes", profile(sheet, levels, "Relative displacement", curves))
