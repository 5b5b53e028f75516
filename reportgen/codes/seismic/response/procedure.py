"""The verdict on the analysis procedure, once a family has said whether its static one is permitted."""

from collections.abc import Sequence

from reportgen.codes.seismic.analysis import Checked, Dynamic, SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.regularity.findings import DECLARE
from reportgen.codes.seismic.response.dynamic import TOPIC

TITLE = "Analysis procedure"
_GIVE_3D = "Give `analysis.dynamic_base_shear` from a 3D model."


def check_procedure(
    analysis: SeismicAnalysis, dynamic: Dynamic, permitted: bool | None, why: str, need_3D: Sequence[str]
) -> None:
    """`why` gives the grounds for `permitted`; `need_3D` are the types that a storey model cannot serve."""
    sheet = analysis.sheet("procedure")
    regularity = analysis.regularity
    state = "is not permitted" if permitted is False else "is not shown to be permitted"
    needed = f"The static procedure {state}: {why}."
    clause = "procedure.dynamic"
    hint = ""
    always_3D = sheet.edition.has("modal.3D")
    holds: bool | None
    if permitted:
        holds = True
        message = f"The static procedure is permitted: {why}."
        clause = "procedure"
    elif dynamic.scaled:
        holds = True
        message = f"Met by the engineer's own dynamic analysis, as stated, times ⟨f_3D⟩. {needed}"
    elif dynamic.modal and always_3D:
        holds = permitted
        clause = "modal.3D"
        hint = _GIVE_3D
        message = f"{needed} A dynamic analysis must be three-dimensional, which the storey model is not."
    elif dynamic.modal:
        beyond = regularity.has(*need_3D)
        holds = None if beyond is None or (beyond and permitted is None) else not beyond
        if beyond is None:
            message = "The storey model serves only if no irregularity calls for a 3D model."
            hint = DECLARE
        elif beyond:
            message = f"With {regularity.named(*need_3D)} the dynamic analysis must be three-dimensional"
            hint = _GIVE_3D
            message += f", which the storey model is not. {needed}"
        else:
            message = f"Met by the modal analysis: design with its scaled forces. {needed}"
    elif permitted is None:
        holds = None
        message = needed
        clause = "procedure"
        hint = DECLARE if regularity.irregular is None else ""
    else:
        holds = False
        message = f"{needed} A dynamic analysis is required."
        hint = "Set `analysis.modal`, or give `analysis.dynamic_base_shear`."
        hint = _GIVE_3D if always_3D or regularity.has(*need_3D) else hint
    if not dynamic.modal and not dynamic.scaled:
        if permitted:
            sheet.topic(TOPIC, "not required", "The static procedure is permitted.")
        else:
            sheet.topic(TOPIC, "not checked", "None is given.", hint)
    sheet.check("procedure", TITLE, holds, message, clause, hint=hint)


def describe(building: SeismicBuilding[Checked], static: str, clause: str = "procedure") -> None:
    """Name the procedures used, for the summary and the methods sheet."""
    sheet = building.job.sheet("procedure")
    words = static = f"{static}, in two stages" if building.two_stage else static
    if any(structure.dynamic.modal for structure in building.structures):
        words += ", with modal response spectrum analysis of a storey model"
    if any(structure.dynamic.scaled for structure in building.structures):
        words += ", with scaling of the engineer's dynamic analysis"
    sheet.calculation.method = words
    sheet.criterion(TITLE, words, clause=clause if words == static else "procedure.dynamic")
    loads = "Gravity loads" if sheet.project.wind else "Wind and gravity loads"
    sheet.calculation.exclusions += [
        f"{loads}, and the design and detailing of members, connections and foundations.",
        "Transfer forces in diaphragms, semi-rigid diaphragms, base isolation and added damping.",
        "The weights, stiffnesses, displacements and declarations, "
        "which are taken as the engineer gives them.",
    ]
