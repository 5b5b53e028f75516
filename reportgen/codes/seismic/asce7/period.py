"""The approximate period, and the cap on a computed one."""

from dataclasses import replace
from functools import partial

from reportgen.calc.expr import SECOND, Expr, In, Symbol, sqrt
from reportgen.calc.recorder import column
from reportgen.calc.series import total
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.shape.base_area import of_the_lowest_level
from reportgen.codes.seismic.analysis import Period, Structure
from reportgen.codes.seismic.asce7.forces import forces_at
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.seismic.response import period as common
from reportgen.codes.seismic.system import CLASSES, System
from reportgen.codes.sheet import Sheet
from reportgen.project.origin import Key
from reportgen.units import AREA, COUNT, LENGTH, RATIO, TIME

_TITLE = "Approximate period"


def period(structure: Structure, site: AsceSite, trial: common.Trial | None = None) -> Period:
    sheet = structure.sheet("period")
    Ta = approximate_period(structure)
    Cu = sheet.overridden(
        "Cu", sheet.interpolate("C_u", "Cu", "Cu", site.SD1, "Coefficient for the longest period")
    )
    sheet.record(Cu=Cu)
    return common.period(
        structure, Ta, lambda: Cu * Ta, trial or partial(forces_at, sheet.scratch(), structure, site)
    )


def approximate_period(structure: Structure) -> Symbol:
    sheet = structure.sheet("period")
    choice = sheet.for_direction(sheet.system.approximate_period)
    if choice == "storeys":
        return _from_storeys(sheet, structure.levels, structure.system)
    return _from_walls(sheet, structure.levels) if choice == "walls" else _from_height(sheet, structure)


def _key(sheet: Sheet) -> Key:
    return *sheet.system_key.split("."), "approximate_period"


def _from_height(sheet: Sheet, structure: Structure) -> Symbol:
    levels = structure.levels
    system = structure.system
    feet = In(levels.hn, "ft").value
    row = common.period_class(
        structure, lambda row: sheet.cell("Ct", row, "Ct") * feet ** sheet.cell("Ct", row, "x")
    )
    where = f"Row: {CLASSES[row]}."
    Ct = sheet.overridden("Ct", sheet.look_up("C_t", "Ct", row, "Ct", "Period coefficient", where))
    x = sheet.overridden("x", sheet.look_up("x", "Ct", row, "x", "Period exponent", where))
    if row.endswith("_mrf") and system.row and not sheet.for_direction(sheet.system.period_class):
        sheet.assume(
            "No stiffer parts restrain the moment frames.", "If some do, `system.period_class` is other."
        )
    return sheet.step("T_a", Ct * In(levels.hn, "ft") ** x * SECOND, TIME, _TITLE, "period.approximate")


def _from_storeys(sheet: Sheet, levels: Levels, system: System) -> Symbol:
    most = sheet.constant("period.storeys.most").value
    height = sheet.constant("period.storeys.height", LENGTH)
    frames = all(stacked.period_class.endswith("_mrf") for stacked in (system, system.below or system))
    limits = f"of at most {most:g} storeys, which average {sheet.text(height)} or more."
    factor = sheet.constant("period.storeys.factor")
    if not frames or levels.storeys > most or levels.hn < levels.storeys * height:
        cause = f"{factor.value:g} N is for steel or concrete moment frames {limits}"
        sheet.refuse(_key(sheet), cause, "Remove system.approximate_period.")
    N = Symbol(levels.storeys, COUNT, "N_s", "Number of storeys", origin="table")
    note = f"Moment frames {limits}"
    return sheet.step("T_a", factor * N * SECOND, TIME, _TITLE, "period.storeys", note=note)


def _from_walls(sheet: Sheet, levels: Levels) -> Symbol:
    hn = levels.hn
    if sheet.edition.has("period.walls.height") and hn > (
        most := sheet.constant("period.walls.height", LENGTH)
    ):
        sheet.refuse(
            _key(sheet), f"The period from walls is for heights up to {sheet.text(most)}.", "Remove it."
        )
    A, D = common.walls(sheet, "A_i", "D_i")
    shear_term = sheet.constant("period.Cw.slender")
    formula: Expr = A / (1 + shear_term * (hn / D) ** 2)
    h = None
    if sheet.words("period.walls.own_height"):
        stated = [wall.height for wall in sheet.system.walls if wall.direction == sheet.direction]
        h = sheet.givens("h_wi", stated, LENGTH, "Height of the wall", A.labels)
        h = replace(h, items=[height or hn for height in h.items])
        formula = (hn / h) ** 2 * (A / (1 + shear_term * (h / D) ** 2))
    terms = sheet.per_row("A_wi", formula, AREA, "Effective area of the wall", clause="period.Cw", worked=0)
    Aw = sheet.symbol("ΣA_wi", total(terms, AREA), AREA, "Sum of the effective areas")
    sheet.table("Shear walls", A, D, h, column(terms, Aw), head="Wall", rows=slice(None))
    AB = of_the_lowest_level(sheet, levels.base_area)
    scale = sheet.constant("period.Cw.scale")
    Cw = sheet.step("C_w", scale / AB * Aw, RATIO, "Shear wall coefficient", "period.Cw")
    formula = sheet.constant("period.walls.factor") * In(hn, "ft") / sqrt(Cw) * SECOND
    return sheet.step("T_a", formula, TIME, _TITLE, "period.walls")
