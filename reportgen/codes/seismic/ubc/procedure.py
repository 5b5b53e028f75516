"""Which procedure is permitted, and how a dynamic base shear is scaled."""

from reportgen.calc.expr import Constant, Symbol
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.regularity.findings import IN_PLAN, Regularity
from reportgen.codes.seismic.response.dynamic import Scaling
from reportgen.codes.seismic.response.procedure import TITLE, check_procedure
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.site import Site
from reportgen.codes.sheet import Sheet
from reportgen.units import FORCE, LENGTH, TIME

_ORDINARY = ("standard", "miscellaneous")


def procedure(
    sheet: Sheet, levels: Levels, site: Site, system: System, regularity: Regularity, T: Symbol
) -> None:
    if sheet.project.analysis.procedure == "simplified":
        _check_simplified(sheet, levels, site, system)
    else:
        check_procedure(sheet, *_static(sheet, levels, site, system, regularity, T), regularity, IN_PLAN)


def _static(
    sheet: Sheet, levels: Levels, site: Site, system: System, regularity: Regularity, T: Symbol
) -> tuple[bool | None, str]:
    """Whether the static procedure is permitted, and why."""
    if site.zone == "1" or (site.zone[0] == "2" and site.occupancy in _ORDINARY):
        return True, f"{site.occupancy} occupancy in zone {site.zone}, regular or not"
    if site.soil == "SF" and T > Constant(0.7, TIME):
        sheet.cite("procedure.soil")
        return False, f"the soil is SF and {sheet.finding(T > Constant(0.7, TIME))}"
    low, tall = sheet.constant("static.irregular", LENGTH), sheet.constant("static.regular", LENGTH)
    if levels.count <= 5 and levels.hn <= low:
        return True, f"at most 5 storeys and {sheet.finding(levels.hn <= low)}, regular or not"
    height = sheet.finding(levels.hn < tall)
    if levels.hn >= tall:
        return False, height
    beyond = f"over 5 storeys or {sheet.text(low)}"
    if regularity.irregular:
        return False, f"the building is irregular and {beyond}"
    if regularity.irregular is None:
        return None, f"{beyond} the building must be regular, and building.irregularities is not declared"
    if system.row is None:
        return None, f"{beyond} the system must be one of the code's table, and this one is custom"
    return True, f"regular, and {height}"


def _check_simplified(sheet: Sheet, levels: Levels, site: Site, system: System) -> None:
    light = sheet.project.building.light_frame or system.has("light")
    most = 3 if light else 2
    holds = site.occupancy in _ORDINARY and levels.count <= most
    message = (
        f"The simplified procedure is for standard or miscellaneous occupancy and at most {most} storeys"
        f"{' of light frame' if light else ''}. This building is {site.occupancy} and has {levels.count}."
    )
    sheet.check("procedure", TITLE, holds, message, "procedure.simplified")


def scaling(sheet: Sheet, system: System, regularity: Regularity, V: Symbol) -> Scaling:
    def least() -> Symbol:
        regular = regularity.irregular is False
        share = sheet.constant("modal.share.regular" if regular else "modal.share")
        note = "The building is regular." if regular else "The building is not known to be regular."
        note = "The building is irregular." if regularity.irregular else note
        return sheet.step("V_req", share * V, FORCE, "Least design base shear", "modal.scale", note)

    return Scaling(system.R, least, drift=lambda _, on_forces: on_forces)
