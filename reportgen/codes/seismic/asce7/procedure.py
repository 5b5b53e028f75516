"""Whether the equivalent lateral force procedure is permitted, and how a dynamic response is scaled."""

from reportgen.calc.expr import If, Symbol, greatest, wrap
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.regularity.findings import Regularity
from reportgen.codes.seismic.response.dynamic import Scaling
from reportgen.codes.seismic.response.procedure import check_procedure
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.units import FORCE, LENGTH, RATIO


def procedure(
    sheet: Sheet, levels: Levels, site: Site, system: System, regularity: Regularity, T: Symbol
) -> None:
    need_3D = sheet.edition.tables["consequences"].cell("model", "types").split()
    permitted, why = _static(sheet, levels, site, system, regularity, T)
    check_procedure(sheet, permitted, why, regularity, need_3D)
    if permitted and regularity.has(*need_3D) and not sheet.own(sheet.project.analysis.dynamic_base_shear):
        message = (
            f"{regularity.named(*need_3D).capitalize()}: apply these forces to a three-dimensional model."
        )
        sheet.check("model", "Three-dimensional model", None, message, "consequence.model")


def _static(
    sheet: Sheet, levels: Levels, site: Site, system: System, regularity: Regularity, T: Symbol
) -> tuple[bool | None, str]:
    """Whether the static procedure is permitted, and why."""
    if not sheet.edition.has("static.height"):
        return True, "this edition allows it for any structure"
    if site.SDC < "D":
        return True, f"any structure in category {site.SDC}"
    if site.risk in ("I", "II") and levels.count <= 2:
        return True, f"risk category {site.risk} with at most two storeys"
    if sheet.project.building.light_frame or system.has("light"):
        return True, "light-frame construction"
    low = levels.hn <= sheet.constant("static.height", LENGTH)
    grounds, short = sheet.finding(low), T < 3.5 * site.Ts
    if not low:
        grounds += f" and {sheet.finding(short)}"
        if not short:
            return False, grounds
    barred = sheet.words("static.barred_by") if low else list(regularity.types)
    found = regularity.has(*barred)
    if found is False:
        return True, f"{grounds}, with no irregularity that bars it"
    if found:
        return False, f"in category {site.SDC} it is barred by {regularity.named(*barred)}"
    return (
        None,
        f"in category {site.SDC} some irregularities bar it, and building.irregularities is not given",
    )


def scaling(sheet: Sheet, levels: Levels, site: Site, system: System, V: Symbol) -> Scaling:
    reduction = system.R / site.Ie

    def least() -> Symbol:
        return sheet.step(
            "V_req", sheet.constant("modal.share") * V, FORCE, "Least design base shear", "modal.scale"
        )

    def drift(Vt: Symbol, _: Symbol) -> Symbol:
        formula = If(site.S1 >= 0.6, greatest(0.5 * site.S1 * levels.W / (reduction * Vt), 1), wrap(1))
        return sheet.step(
            "f_Δ", formula, RATIO, f"Factor on the drifts that go with ⟨{Vt.name}⟩", "modal.scale.drift"
        )

    return Scaling(reduction, least, drift)
