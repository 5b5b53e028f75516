"""The elastic drifts to design with, settled once from every source."""

from dataclasses import dataclass, replace

from reportgen.calc.ranges import ByRow
from reportgen.calc.series import Series
from reportgen.calc.text import listed
from reportgen.codes.seismic.analysis import Dynamic, SeismicAnalysis
from reportgen.codes.seismic.drift.doubts import Doubts, doubts
from reportgen.codes.seismic.drift.edges import Edges, edge_drifts
from reportgen.codes.seismic.drift.sources import Centre, centre_drifts, is_from_a_spectrum, stiffness
from reportgen.units import FORCE


@dataclass(frozen=True)
class Elastic:
    centre: Centre
    edges: Edges | None
    doubts: Doubts
    second_order: bool  # they already hold P-delta
    left_out: str  # a sentence on the storeys whose drift is not known

    def doubting(self, *more: ByRow) -> "Elastic":
        """With further factors on the drift check alone."""
        return replace(self, doubts=replace(self.doubts, of_the_limit=[*self.doubts.of_the_limit, *more]))


def allowances_apply(analysis: SeismicAnalysis, dynamic: Dynamic) -> bool:
    """Whether drift may be found from the lower forces that the code allows for it."""
    sheet = analysis.sheet("drift")
    given = analysis.drifts
    if not sheet.project.analysis.drift_allowances or not (given.centre or given.edge or stiffness(analysis)):
        return False
    if analysis.is_podium or analysis.second_run:
        sheet.unused("analysis.drift_allowances", "it is not applied to a podium")
    elif is_from_a_spectrum(analysis) or (dynamic.modal and not given.centre):
        sheet.unused("analysis.drift_allowances", "the drifts come from the modes")
    else:
        return True
    return False


def elastic_drifts(
    analysis: SeismicAnalysis, dynamic: Dynamic, lower: Series | None, unscaled_is_low: bool
) -> Elastic | None:
    """`lower` are the shears allowed for drift; `unscaled_is_low` if a spectrum run may need scaling."""
    sheet = analysis.sheet("drift")
    if lower:
        lower = sheet.per_row("V_Δx", lower, FORCE, "Storey shear for drift", clause="drift.allowances")
        sheet.note("From here on ⟨V_Δx⟩ is the storey shear just found, and ⟨V_x⟩ is again the design one.")
    centre = centre_drifts(analysis, dynamic, lower)
    if centre is None:
        return None
    edges = edge_drifts(analysis, centre)
    return Elastic(
        centre,
        edges,
        doubts(analysis, dynamic, centre, edges, unscaled_is_low),
        centre.source == "stated" and sheet.project.analysis.p_delta_included,
        _left_out(analysis, centre),
    )


def _left_out(analysis: SeismicAnalysis, centre: Centre) -> str:
    k = stiffness(analysis)
    if centre.source != "stiffness":
        return ""
    floors = analysis.levels.floors
    names = [floor.name for row, floor in enumerate(floors) if floor.lines and not (k and k.items[row])]
    return f"Not every line has a stiffness under {listed(names)}." if names else ""
