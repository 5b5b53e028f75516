"""The period by Method A, and the cap on Method B."""

from functools import partial

from reportgen.calc.expr import SECOND, Expr, In, Symbol, least, sqrt
from reportgen.calc.recorder import column
from reportgen.calc.series import total
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Period, Structure
from reportgen.codes.seismic.response import period as common
from reportgen.codes.seismic.system import CLASSES
from reportgen.codes.seismic.ubc.forces import forces_at
from reportgen.codes.seismic.ubc.site import UbcSite
from reportgen.codes.sheet import Sheet
from reportgen.units import AREA, RATIO, TIME


def period(structure: Structure, site: UbcSite) -> Period:
    sheet = structure.sheet("period")
    levels = structure.levels
    unit = sheet.words("length_unit")[0]
    if sheet.for_direction(sheet.system.approximate_period) == "walls":
        Ct = _from_walls(sheet, levels, unit)
    else:
        row = common.period_class(structure, lambda row: sheet.cell("Ct", row, "Ct"))
        Ct = sheet.look_up("C_t", "Ct", row, "Ct", "Period coefficient", f"For {CLASSES[row]}.")
    Ct = sheet.overridden("Ct", Ct)
    formula = Ct * In(levels.hn, unit) ** sheet.constant("period.exponent") * SECOND
    Ta = sheet.step("T_A", formula, TIME, "Method A period", "period.approximate")

    def cap() -> Expr:
        return sheet.constant("period.cap.zone4" if site.zone == "4" else "period.cap") * Ta

    return common.period(structure, Ta, cap, partial(forces_at, sheet.scratch(), structure, site))


def _from_walls(sheet: Sheet, levels: Levels, unit: str) -> Symbol:
    Ae, De = common.walls(sheet, "A_e", "D_e")
    aspect = least(De / levels.hn, sheet.constant("period.walls.slender"))
    formula = Ae * (sheet.constant("period.walls.least") + aspect**2)
    parts = sheet.per_row(
        "A_ce", formula, AREA, "Effective area of the wall", clause="period.walls", worked=0
    )
    Ac = sheet.symbol("A_c", total(parts, AREA), AREA, "Combined effective area", "period.walls")
    sheet.table("Shear walls; the sum is ⟨A_c⟩", Ae, De, column(parts, Ac), head="Wall", rows=slice(None))
    formula = sheet.constant("period.walls.coefficient") / sqrt(In(Ac, f"{unit}**2"))
    return sheet.step("C_t", formula, RATIO, "Period coefficient from the shear walls", "period.walls")
