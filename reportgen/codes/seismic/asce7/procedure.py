"""Whether the equivalent lateral force procedure is permitted, and how a dynamic response is scaled."""

from reportgen.calc.expr import Constant, Symbol, greatest
from reportgen.codes.seismic.analysis import Dynamic, SeismicAnalysis
from reportgen.codes.seismic.asce7.forces import coefficient
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.seismic.evidence.loads import is_light_frame
from reportgen.codes.seismic.podium.structures import systems
from reportgen.codes.seismic.regularity.findings import calling_for
from reportgen.codes.seismic.response.dynamic import Scaling
from reportgen.codes.seismic.response.procedure import check_procedure
from reportgen.units import FORCE, LENGTH, RATIO


def procedure(analysis: SeismicAnalysis, dynamic: Dynamic, site: AsceSite) -> bool | None:
    """Returns whether the static procedure is permitted."""
    sheet = analysis.sheet("procedure")
    regularity = analysis.regularity
    need_3D = calling_for("model", analysis)
    permitted, why = _static(analysis, site)
    check_procedure(analysis, dynamic, permitted, why, need_3D)
    # What is declared holds for both portions, and is said once.
    is_its_own = any(regularity.shown.get(name) for name in need_3D) or not analysis.is_podium
    if permitted and regularity.has(*need_3D) and not dynamic.scaled and is_its_own:
        message = (
            f"{regularity.named(*need_3D).capitalize()}: apply these forces to a three-dimensional model."
        )
        sheet.check("model", "Three-dimensional model", None, message, "consequence.model")
    return permitted


def _static(analysis: SeismicAnalysis, site: AsceSite) -> tuple[bool | None, str]:
    """Whether the static procedure is permitted, and why."""
    sheet = analysis.sheet("procedure")
    levels = analysis.levels
    if not sheet.edition.has("static.height"):
        return True, "this edition allows it for any structure"
    if site.SDC < "D":
        return True, f"any structure in category {site.SDC}"
    if site.risk in ("I", "II") and levels.storeys <= (few := sheet.constant("static.storeys").value):
        return True, f"risk category {site.risk} with at most {few:g} storeys"
    light: bool | None = all(system.has("light") for _, system in systems(analysis))
    if not analysis.is_podium and not analysis.system.below:
        light = is_light_frame(sheet, levels, analysis.system)
    if light:
        return True, "light-frame construction"
    permitted, why = _by_height(analysis, site)
    if light is None and permitted is False:
        return None, f"{why}, and the building looks too heavy for the light frame that is declared"
    return permitted, why


def _by_height(analysis: SeismicAnalysis, site: AsceSite) -> tuple[bool | None, str]:
    sheet = analysis.sheet("procedure")
    levels = analysis.levels
    regularity = analysis.regularity
    T = analysis.period.T
    low = levels.hn_for_limits <= sheet.constant("static.height", LENGTH)
    grounds = sheet.finding(low)
    short = T < sheet.constant("static.period") * site.Ts
    if not low:
        grounds += f" and {sheet.finding(short)}"
        if not short:
            return False, grounds
    barred = sheet.words("static.barred_by") if low else list(regularity.types)
    is_barred = regularity.has(*barred)
    if is_barred is False:
        return True, f"{grounds}, with no irregularity that bars it"
    if is_barred:
        return False, f"in category {site.SDC} it is barred by {regularity.named(*barred)}"
    return (
        None,
        f"in category {site.SDC} some irregularities bar it, and they are not ruled out",
    )


def scaling(analysis: SeismicAnalysis, site: AsceSite) -> Scaling:
    sheet = analysis.sheet("modal")
    V = analysis.forces.V
    run = analysis.second_run or analysis
    reduction = run.system.R / site.Ie

    def least() -> Symbol:
        return sheet.step(
            "V_req", sheet.constant("modal.share") * V, FORCE, "Least design base shear", "modal.scale"
        )

    def drift(Vt: Symbol, _: Symbol) -> Symbol:
        title = f"Factor on the drifts that go with ⟨{Vt.name}⟩"
        if not S1_sets_Cs(analysis, site):
            why = "The minimum from ⟨S_1⟩ does not set ⟨C_s⟩, so drifts are not scaled."
            return sheet.step("f_Δ", Constant(1), RATIO, title, "modal.scale.drift", note=why)
        share = sheet.constant("modal.share.drift")
        formula = greatest((V if share.value == 1 else share * V) / Vt, 1)
        return sheet.step(
            "f_Δ", formula, RATIO, title, "modal.scale.drift", note="The minimum from ⟨S_1⟩ sets ⟨C_s⟩."
        )

    return Scaling(reduction, least, drift)


def S1_sets_Cs(analysis: SeismicAnalysis, site: AsceSite) -> bool:
    system = (analysis.second_run or analysis).system
    return coefficient(analysis.sheet("shear").scratch(), site, system, analysis.period.T).S1_governs
