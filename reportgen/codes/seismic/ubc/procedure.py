"""Which procedure is permitted, and how a dynamic base shear is scaled."""

from reportgen.calc.expr import Symbol
from reportgen.codes.seismic.analysis import Dynamic, SeismicAnalysis
from reportgen.codes.seismic.evidence.loads import is_light_frame
from reportgen.codes.seismic.regularity.findings import IN_PLAN
from reportgen.codes.seismic.response.dynamic import Scaling
from reportgen.codes.seismic.response.procedure import TITLE, check_procedure
from reportgen.codes.seismic.ubc.site import UbcSite
from reportgen.units import FORCE, LENGTH, TIME

_ORDINARY = ("standard", "miscellaneous")


def procedure(analysis: SeismicAnalysis, dynamic: Dynamic, site: UbcSite) -> None:
    if analysis.job.project.analysis.procedure == "simplified":
        _check_simplified(analysis, site)
    else:
        check_procedure(analysis, dynamic, *_static(analysis, site), IN_PLAN)


def _static(analysis: SeismicAnalysis, site: UbcSite) -> tuple[bool | None, str]:
    """Whether the static procedure is permitted, and why."""
    sheet = analysis.sheet("procedure")
    levels = analysis.levels
    regularity = analysis.regularity
    T = analysis.period.T
    if site.zone == "1" or (site.zone[0] == "2" and site.occupancy in _ORDINARY):
        return True, f"{site.occupancy} occupancy in zone {site.zone}, regular or not"
    if site.soil == "SF" and (long := T > sheet.constant("procedure.soil.period", TIME)):
        sheet.cite("procedure.soil")
        return False, f"the soil is SF and {sheet.finding(long)}"
    low = sheet.constant("static.irregular", LENGTH)
    tall = sheet.constant("static.regular", LENGTH)
    few = sheet.constant("static.storeys").value
    if levels.storeys <= few and levels.hn <= low:
        return True, f"at most {few:g} storeys and {sheet.finding(levels.hn <= low)}, regular or not"
    height = sheet.finding(levels.hn < tall)
    if levels.hn >= tall:
        return False, height
    beyond = f"over {few:g} storeys or {sheet.text(low)}"
    below = analysis.system.below
    if below and below.row != analysis.system.row:
        return False, f"the system changes over the height, and the building is {beyond}"
    if regularity.irregular:
        return False, f"the building is irregular and {beyond}"
    if regularity.irregular is None:
        return None, f"{beyond} the building must be regular, and its irregularities are not declared"
    if analysis.system.row is None:
        return None, f"{beyond} the system must be one of the code's table, and this one is custom"
    return True, f"regular, and {height}"


def _check_simplified(analysis: SeismicAnalysis, site: UbcSite) -> None:
    sheet = analysis.sheet("procedure")
    system = analysis.system
    storeys = analysis.levels.storeys_above_grade
    light = is_light_frame(sheet, analysis.levels, system)
    most = sheet.constant("simplified.storeys.light" if light is not False else "simplified.storeys").value
    holds: bool | None = site.occupancy in _ORDINARY and storeys <= most
    message = (
        f"The simplified procedure is for standard or miscellaneous occupancy and at most {most:g} storeys"
        f"{'' if light is False else ' of light frame'}. This building is {site.occupancy} and has {storeys}."
    )
    if holds and light is None and storeys > sheet.constant("simplified.storeys").value:
        holds = None
        message += " It looks too heavy for the light frame that is declared."
    sheet.check("procedure", TITLE, holds, message, "procedure.simplified")


def scaling(analysis: SeismicAnalysis) -> Scaling:
    sheet = analysis.sheet("modal")
    regularity = analysis.regularity
    V = analysis.forces.V

    def least() -> Symbol:
        regular = regularity.irregular is False
        share = sheet.constant("modal.share.regular" if regular else "modal.share")
        note = "The building is regular." if regular else "The building is not known to be regular."
        note = "The building is irregular." if regularity.irregular else note
        return sheet.step("V_req", share * V, FORCE, "Least design base shear", "modal.scale", note=note)

    return Scaling(analysis.system.R, least, drift=lambda _, on_forces: on_forces)
