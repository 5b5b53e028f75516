"""Forces on diaphragms and their collectors."""

from reportgen.calc.expr import Expr, greatest, least
from reportgen.calc.text import percent
from reportgen.codes.seismic.analysis import SeismicAnalysis
from reportgen.codes.seismic.asce7.ground.site import Ground
from reportgen.codes.seismic.parts import diaphragms
from reportgen.codes.seismic.system import System


def diaphragm_forces(analysis: SeismicAnalysis, site: Ground) -> None:
    SDS = site.SDS
    Ie = site.Ie
    sheet = analysis.sheet("diaphragms")
    least_share = sheet.constant("diaphragm.min.factor") * SDS * Ie
    largest_share = sheet.constant("diaphragm.max.factor") * SDS * Ie
    forces = diaphragms.diaphragms(analysis, least_share, largest_share)
    Fpx = forces.Fpx
    formulas = list[Expr | None]()
    for row, Fx in enumerate(forces.Fx):
        Omega0 = analysis.system_of(row).Omega0
        if _takes_overstrength(analysis, analysis.system_of(row), site.SDC):
            low = _without_overstrength(analysis, site.SDC, Fpx.low[row])
            formulas.append(greatest(Omega0 * Fx, Omega0 * least(Fpx.basic[row], Fpx.high[row]), low))
        else:
            formulas.append(_without_overstrength(analysis, site.SDC, forces.for_design(row)))
    _explain(analysis, site.SDC)
    diaphragms.set_out(analysis, forces, diaphragms.collectors(analysis, formulas))


def is_exempt(analysis: SeismicAnalysis, system: System) -> bool:
    """Whether these are light-frame walls, whose collectors need no overstrength."""
    return any(system.has(trait) for trait in analysis.sheet("diaphragms").words("collector.exempt"))


def _takes_overstrength(analysis: SeismicAnalysis, system: System, SDC: str) -> bool:
    return not is_exempt(analysis, system) and SDC >= "C"


def _without_overstrength(analysis: SeismicAnalysis, SDC: str, force: Expr) -> Expr:
    if _is_raised(analysis, SDC):
        return analysis.sheet("diaphragms").constant("collector.increase") * force
    return force


def _is_raised(analysis: SeismicAnalysis, SDC: str) -> bool:
    """Irregularities raise the collectors' force; so do those that are not ruled out."""
    table = analysis.job.edition.tables["consequences"]
    types = table.cell("collectors", "types").split()
    return SDC in table.cell("collectors", "where").split() and analysis.regularity.has(*types) is not False


def _explain(analysis: SeismicAnalysis, SDC: str) -> None:
    sheet = analysis.sheet("diaphragms")
    if not _takes_overstrength(analysis, analysis.system, SDC):
        why = f"in category {SDC}" if SDC < "C" else "between light-frame shear walls"
        sheet.note(f"Collectors {why} need no ⟨Ω_0⟩.", "collector")
    if _is_raised(analysis, SDC):
        more = percent(sheet.constant("collector.increase").value - 1)
        sheet.note(
            f"A collector's force without ⟨Ω_0⟩ takes {more} more, "
            "unless the irregularities that call for it are ruled out.",
            "consequence.collectors",
        )
