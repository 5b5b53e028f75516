"""Forces on nonstructural components."""

from collections.abc import Mapping

from reportgen.calc.expr import SECOND, Constant, If, greatest, least, sqrt, wrap
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.parts import bounded_forces
from reportgen.codes.seismic.response.period import Period
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.units import RATIO, TIME


def component_forces(
    sheet: Sheet, levels: Levels, site: Site, system: Mapping[str, System], periods: Mapping[str, Period]
) -> None:
    if not sheet.project.components:
        bounded_forces.no_components(sheet)
        return
    by_height_factor = sheet.edition.has("component.Hf")
    symbols = {"CAR": "C_AR", "Rpo": "R_po"} if by_height_factor else {"ap": "a_p", "Rp": "R_p"}
    given = bounded_forces.components(sheet, levels, 1.5 if site.risk == "IV" else 1.0, **symbols)
    SDS, Ip, Wp = site.SDS, given.Ip, given.Wp
    ratio = sheet.each("z/h", least(given.z / levels.hn, 1), RATIO, "Relative height", "component.height", 0)
    working = [ratio]
    if by_height_factor:
        Hf, Rmu = _height_factor(sheet, ratio, periods), _ductility(sheet, ratio, site, system)
        CAR, Rpo = given.coefficients.values()
        basic = 0.4 * SDS * Ip * Wp * (Hf / Rmu) * (CAR / Rpo)
        working += [Hf, Rmu]
    else:
        ap, Rp = given.coefficients.values()
        basic = 0.4 * ap * SDS * Wp / (Rp / Ip) * (1 + 2 * ratio)
    bounded_forces.component_forces(sheet, given, basic, 0.3 * SDS * Ip * Wp, 1.6 * SDS * Ip * Wp, *working)
    sheet.note("A vertical force of ±0.2 ⟨S_DS⟩ ⟨W_p⟩ acts at the same time.", "component.vertical")


def _height_factor(sheet: Sheet, ratio: Series, periods: Mapping[str, Period]) -> Series:
    both = [
        sheet.symbol(f"T_a{axis}", period.Ta, TIME, "Approximate period") for axis, period in periods.items()
    ]
    Ta = sheet.step(
        "T_a", least(*both), TIME, "Lower approximate period of the two directions", "component.Ta"
    )
    a1 = sheet.step("a_1", least(1 / Ta * SECOND, 2.5), RATIO, "Linear coefficient", "component.Hf")
    a2 = sheet.step(
        "a_2",
        greatest(1 - (Constant(0.4, TIME) / Ta) ** 2, 0),
        RATIO,
        "Higher-mode coefficient",
        "component.Hf",
    )
    return sheet.each(
        "H_f", 1 + a1 * ratio + a2 * ratio**10, RATIO, "Height factor", "component.Hf", worked=0
    )


def _ductility(sheet: Sheet, ratio: Series, site: Site, system: Mapping[str, System]) -> Series:
    worst = min(system.values(), key=lambda each: each.R.value / each.Omega0.value)
    formula = If(ratio > 0, greatest(sqrt(1.1 * worst.R / (site.Ie * worst.Omega0)), 1.3), wrap(1))
    title, note = "Ductility reduction of the structure", "From the direction that gives the lower value."
    return sheet.each("R_μ", formula, RATIO, title, "component.Rmu", worked=0, note=note)
