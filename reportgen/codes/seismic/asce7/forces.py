"""The equivalent lateral force procedure: Cs, the base shear and its distribution."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.curves import as_function
from reportgen.calc.expr import SECOND, Constant, If, In, Leaf, Symbol, wrap
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.calc.text import exact
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Period, Structure
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.seismic.asce7.ground.spectrum import multi_period
from reportgen.codes.seismic.response.charts import coefficient_figure
from reportgen.codes.seismic.response.distribution import record_shear, storey_forces, worked_row
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces, stack
from reportgen.units import FORCE, LENGTH, RATIO, TIME, Kind

# Heights enter as plain numbers, since the power k is seldom whole.
_WEIGHTED_HEIGHT = {"SI": Kind("kN", "kN", suffix="·m^k"), "US": Kind("kip", "kip", suffix="·ft^k")}


@dataclass(frozen=True)
class Coefficient:
    Cs: Symbol
    governs: Symbol
    candidates: list[Symbol]
    Sa: Symbol | None  # Method 1's ordinate
    S1_governs: bool  # the minimum from S1 sets Cs


def coefficient(
    sheet: Sheet, site: AsceSite, system: System, T: Symbol, for_drift: bool = False
) -> Coefficient:
    SDS = site.SDS_for_Cs
    S1 = site.S1
    Ie = site.Ie
    R = system.R
    Sa = None
    caps = []
    if sheet.project.analysis.method == "1":
        Sa = _ordinate(sheet, site, T)
        basic = sheet.step("C_s,a", Sa / (R / Ie), RATIO, "Value from the spectrum, Method 1", "Cs.method1")
    else:
        basic = sheet.step("C_s,0", SDS / (R / Ie), RATIO, "Short-period value", "Cs.basic")
        caps = _caps(sheet, site, R, T)
    floors = []
    if not for_drift:
        lowest = sheet.constant("Cs.floor.factor") * SDS * Ie
        floors.append(sheet.step("C_s,min", lowest, RATIO, "Minimum from ⟨S_DS⟩", "Cs.floor"))
        floors.append(
            sheet.step("C_s,abs", sheet.constant("Cs.least"), RATIO, "Absolute minimum", "Cs.floor")
        )
    near = If(S1 >= sheet.constant("Cs.S1"), sheet.constant("Cs.S1.factor") * S1 / (R / Ie), wrap(0))
    if near.condition:
        floors.append(sheet.step("C_s,S1", near, RATIO, "Minimum from ⟨S_1⟩", "Cs.floor.S1"))
    else:
        sheet.note(
            f"{sheet.finding(near.condition)}, so the minimum from ⟨S_1⟩ does not apply.", "Cs.floor.S1"
        )
    title = "Coefficient for drift" if for_drift else "Seismic response coefficient"
    Cs, governs = sheet.bounded("C_s", basic, title, caps, floors)
    return Coefficient(Cs, governs, [basic, *caps, *floors], Sa, bool(near >= Cs))


def _caps(sheet: Sheet, site: AsceSite, R: Symbol, T: Symbol) -> list[Symbol]:
    SD1 = site.SD1 * SECOND
    TL = site.TL
    Ie = site.Ie
    if site.relief == "no cap":
        sheet.note(
            "Class E's exception to the site-specific study allows no cap for the period.", "study.supplement"
        )
        return []
    formula = If(T <= TL, SD1 / (T * (R / Ie)), SD1 * TL / (T**2 * (R / Ie)))
    cap = sheet.step("C_s,T", formula, RATIO, "Cap for the period", "Cs.cap" if T <= TL else "Cs.cap.long")
    if site.relief == "raised cap":
        more = sheet.constant("study.exception.factor")
        note = f"It matters beyond {more.value:g} ⟨T_s⟩; here {sheet.finding(T <= more * site.Ts)}."
        raised = sheet.step(
            "C_s,T2",
            more * cap,
            RATIO,
            "Cap for the period, raised by Exception 2",
            "study.original",
            note=note,
        )
        raised.clause += f" with {exact(cap.clause)}"
        return [raised]
    return [cap]


def _peak(site: AsceSite) -> tuple[float, float]:
    return max(site.multi_period, key=lambda point: (point[1], point[0]))


def _ordinate(sheet: Sheet, site: AsceSite, T: Symbol) -> Symbol:
    title = "Design spectral acceleration, in g"
    (period, peak) = _peak(site)
    rising = T < Constant(period, TIME)
    if rising:
        why = f"{sheet.finding(rising)}, the period of the spectrum's peak, so the peak is used."
        return sheet.from_table("S_a", peak, title, sheet.cite("Cs.method1"), why)
    symbol = sheet.symbol("S_a", multi_period(sheet, site, T), RATIO, title, "spectrum.multi", "table")
    return sheet.show(symbol, "From the ordinates of the multi-period spectrum on either side of ⟨T⟩.")


def base_shear(sheet: Sheet, Cs: Symbol, W: Symbol, title: str) -> Symbol:
    return sheet.step("V", Cs * W, FORCE, title, "shear", final=True)


def _distribution(
    sheet: Sheet, levels: Levels, V: Symbol, T: Symbol
) -> tuple[Symbol, Column, Series, Series]:
    """k, the column of weighted heights, Cvx and Fx."""
    short = sheet.constant("k.short", TIME)
    long = sheet.constant("k.long", TIME)
    slope = 1 / (long.value - short.value)
    line = If(T >= long, wrap(2), 1 - slope * short.value + slope * T / SECOND)
    k = sheet.step("k", If(T <= short, wrap(1), line), RATIO, "Distribution exponent", "k")
    kind = _WEIGHTED_HEIGHT[sheet.units]
    term = levels.w * In(levels.h, LENGTH.unit(sheet.units)) ** k
    wh = sheet.per_row("w_x h_x^k", term, kind, "Weighted height")
    sum_wh = sheet.symbol("Σw_i h_i^k", total(wh, kind), kind, "Sum of the weighted heights")
    Cvx = sheet.per_row("C_vx", term / sum_wh, RATIO, "Vertical distribution factor", clause="Cvx")
    Fx = sheet.per_row("F_x", Cvx * V, FORCE, "Force at the level", clause="force")
    return k, column(wh, sum_wh), Cvx, Fx


def level_forces(structure: Structure, period: Period, site: AsceSite) -> Forces:
    shear = structure.sheet("shear")
    sheet = structure.sheet("distribution")
    levels = structure.levels
    T = period.T
    if shear.edition.has("Cs.method1") and shear.project.analysis.method is None:
        shear.assume(
            "⟨C_s⟩ is found by Method 2.", "`analysis.method: 1` would use the multi-period spectrum."
        )
    response = coefficient(shear, site, structure.system, T)
    V = base_shear(shear, response.Cs, levels.W, "Seismic base shear")
    record_shear(shear, V, response.Cs, response.governs)

    def against_period(symbol: Symbol) -> Callable[[float], float]:
        if response.Sa is None:
            return as_function(symbol, T)
        of_Sa = as_function(symbol, response.Sa)
        peak = _peak(site)[0]
        return lambda seconds: of_Sa(multi_period(shear, site, Leaf(max(seconds, peak), TIME)).value)

    corners = [site.Ts.value, *(seconds for seconds, _ in site.multi_period)]
    if site.relief == "raised cap":
        corners.append(shear.constant("study.exception.factor").value * site.Ts.value)
    with shear.supporting():
        coefficient_figure(shear, response.Cs, response.candidates, T, against_period, corners)
    k, weighted, Cvx, Fx = _distribution(sheet, levels, V, T)
    podium = sheet.project.podium
    # The second run of stacked systems serves for the podium's levels alone.
    sheet.record(
        k=k,
        Cvx=Cvx.only(range(levels.names.index(podium.top) + 1)) if podium and structure.is_podium else Cvx,
    )
    sheet.work(worked_row(structure), Cvx)
    whole = sheet.symbol("ΣC_vi", total(Cvx, RATIO), RATIO, "Sum of the factors")
    return storey_forces(structure, V, Fx, weighted, column(Cvx, whole))


def forces_at(
    sheet: Sheet, structure: Structure, site: AsceSite, T: Symbol, for_drift: bool = False
) -> Forces:
    """The forces for another period, without table, figure or results."""
    Cs = coefficient(sheet, site, structure.system, T, for_drift).Cs
    V = base_shear(sheet, Cs, structure.levels.W, "Base shear for drift")
    return stack(sheet, V, _distribution(sheet, structure.levels, V, T)[-1], structure.levels.hs)
