"""Forces on nonstructural components."""

from collections.abc import Mapping
from functools import partial

from reportgen.calc.expr import SECOND, Condition, Constant, Expr, If, Symbol, greatest, least, sqrt, wrap
from reportgen.calc.series import Series
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.asce7.ground.site import Ground
from reportgen.codes.seismic.asce7.parts import component_rules as rules
from reportgen.codes.seismic.parts import components
from reportgen.codes.seismic.podium.structures import systems
from reportgen.codes.sheet import Sheet
from reportgen.units import LENGTH, RATIO, TIME

_DUCTILITY = "Ductility reduction of the structure, from the system that gives the lowest"


def component_forces(
    building: SeismicBuilding[SeismicAnalysis], site: Ground, Ta: Mapping[str, Symbol]
) -> None:
    sheet = building.job.sheet("components")
    levels = building.levels
    coefficients = None
    is_essential = site.risk == "IV" and sheet.project.components
    usual_Ip = sheet.constant("component.Ip.essential").value if is_essential else 1.0
    for listed in components.components(sheet, levels, usual_Ip, partial(rules.egress_Ip, sheet)):
        given = rules.with_least_weights(sheet, listed)
        SDS = site.SDS
        Ip = given.Ip
        Wp = given.Wp
        z: Expr = greatest(given.z, Constant(0, LENGTH)) if min(given.z.values) < 0 else given.z
        ratio = sheet.per_row(
            "z/h", least(z / levels.hn, 1), RATIO, "Relative height", clause="component.height"
        )
        lead = sheet.constant("component.factor")
        if sheet.edition.has("component.Hf"):
            a1, a2 = coefficients = coefficients or _height_coefficients(sheet, Ta)
            above = given.z > (levels.grade or Constant(0, LENGTH))
            formula = If(above, 1 + a1 * ratio + a2 * ratio ** sheet.constant("component.Hf.power"), wrap(1))
            Hf = sheet.per_row("H_f", formula, RATIO, "Height factor", clause="component.Hf")
            Rmu = sheet.per_row(
                "R_μ",
                If(above, _ductility(building, site), wrap(1)),
                RATIO,
                _DUCTILITY,
                clause="component.Rmu",
            )
            given.factors["CAR"] = CAR = _resonance(sheet, given, above)
            basic = lead * SDS * Ip * Wp * (Hf / Rmu) * (CAR / given.factors["Rpo"])
            working = [ratio, Hf, Rmu]
        else:
            ap = given.factors["ap"]
            Rp = given.factors["Rp"]
            basic = lead * ap * SDS * Wp / (Rp / Ip) * (1 + sheet.constant("component.height.factor") * ratio)
            working = [ratio]
        low = sheet.constant("component.min.factor") * SDS * Ip * Wp
        high = sheet.constant("component.max.factor") * SDS * Ip * Wp
        Fp = components.component_forces(sheet, given, (basic, low, high), *working)
        impact = rules.isolators(sheet, given, Fp.result)
        rules.attachments(sheet, given, Fp, impact)
        rules.beyond_the_formula(sheet, levels, given)
    if sheet.project.components:
        text = "A vertical force of ±{component.vertical.factor} ⟨S_DS⟩ ⟨W_p⟩ acts at the same time."
        sheet.note(sheet.filled(text), "component.vertical")


def _height_coefficients(sheet: Sheet, periods: Mapping[str, Symbol]) -> tuple[Symbol, Symbol]:
    both = [
        sheet.symbol(f"T_a{axis.upper()}", period, TIME, "Approximate period")
        for axis, period in periods.items()
    ]
    Ta = sheet.step(
        "T_a", least(*both), TIME, "Lower approximate period of the two directions", "component.Ta"
    )
    most = sheet.constant("component.Hf.most")
    a1 = sheet.step("a_1", least(1 / Ta * SECOND, most), RATIO, "Linear coefficient", "component.Hf")
    a2 = sheet.step(
        "a_2",
        greatest(1 - (sheet.constant("component.Hf.period", TIME) / Ta) ** 2, 0),
        RATIO,
        "Higher-mode coefficient",
        "component.Hf",
    )
    return a1, a2


def _ductility(building: SeismicBuilding[SeismicAnalysis], site: Ground) -> Expr:
    """It takes the table's Ω0, even where a lower one is claimed."""
    factors = [
        (x.R, x.full_Omega0 or x.Omega0) for structure in building.structures for _, x in systems(structure)
    ]
    R, Omega0 = min(factors, key=lambda pair: pair[0].value / pair[1].value)
    sheet = building.job.sheet("components")
    root = sqrt(sheet.constant("component.Rmu.factor") * R / (site.Ie * Omega0))
    return greatest(root, sheet.constant("component.Rmu.least"))


def _resonance(sheet: Sheet, given: components.Components, above_grade: Condition) -> Series:
    """The table's CAR is lower at and under the ground, for the kinds that can stand there."""
    CAR = given.factors["CAR"]
    lower = sheet.edition.tables["CAR.grade"]
    items = list(CAR.items)
    for row, (item, stated) in enumerate(zip(given.items, CAR, strict=True)):
        tabulated = item.type and not item.type.startswith("penthouse") and f"{stated.value:g}" in lower.rows
        if tabulated and not above_grade.at(row):
            value = sheet.cell("CAR.grade", f"{stated.value:g}", "CAR")
            items[row] = Symbol(
                value, RATIO, stated.name, f"{stated.title}, at or under the ground", stated.clause, "table"
            )
    return Series(CAR.name, RATIO, CAR.labels, items)
