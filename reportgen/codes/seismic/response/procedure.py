"""The verdict on the analysis procedure, once a family has said whether its static one is permitted."""

from collections.abc import Sequence

from reportgen.codes.seismic.regularity.findings import DECLARE, Regularity
from reportgen.codes.seismic.response.dynamic import TOPIC
from reportgen.codes.sheet import Sheet

TITLE = "Analysis procedure"


def check_procedure(
    sheet: Sheet, permitted: bool | None, why: str, regularity: Regularity, need_3D: Sequence[str]
) -> None:
    """`why` gives the grounds for `permitted`; `need_3D` are the types that a storey model cannot serve."""
    analysis, clause = sheet.project.analysis, "procedure.dynamic"
    state = "is not permitted" if permitted is False else "is not shown to be permitted"
    needed = f"The static procedure {state}: {why}."
    holds: bool | None
    if permitted:
        holds, message, clause = True, f"The static procedure is permitted: {why}.", "procedure"
    elif sheet.own(analysis.dynamic_base_shear) is not None:
        holds = True
        message = f"Met by the engineer's own dynamic analysis, as stated, times ⟨f_3D⟩. {needed}"
    elif analysis.modal:
        beyond = regularity.has(*need_3D)
        holds = None if beyond is None or (beyond and permitted is None) else not beyond
        if beyond is None:
            message = f"The storey model serves only if no irregularity calls for a 3D model. {DECLARE}"
        elif beyond:
            message = (
                f"With {regularity.named(*need_3D)} the dynamic analysis must be three-dimensional, which "
                f"the storey model is not. {needed} Give analysis.dynamic_base_shear from a 3D model."
            )
        else:
            message = f"Met by the modal analysis: design with its scaled forces. {needed}"
    elif permitted is None:
        holds, message, clause = None, needed, "procedure"
    else:
        holds = False
        mend = "Set analysis.modal, or give analysis.dynamic_base_shear."
        if regularity.has(*need_3D):
            mend = "Give analysis.dynamic_base_shear from a 3D model."
        message = f"{needed} A dynamic analysis is required. {mend}"
    if not analysis.modal and sheet.own(analysis.dynamic_base_shear) is None:
        if permitted:
            sheet.topic(TOPIC, "not required", "The static procedure is permitted.")
        else:
            sheet.topic(TOPIC, "not checked", "Set analysis.modal, or give analysis.dynamic_base_shear.")
    sheet.check("procedure", TITLE, holds, message, clause)


def describe(sheet: Sheet, static: str, clause: str = "procedure", dynamic: bool = True) -> None:
    """Name the procedures used, for the summary and the methods sheet."""
    analysis, words = sheet.project.analysis, static
    if dynamic and analysis.modal:
        words += ", with modal response spectrum analysis of a storey model"
    if dynamic and (analysis.dynamic_base_shear.x or analysis.dynamic_base_shear.y):
        words += ", with scaling of the engineer's dynamic analysis"
    sheet.calculation.method = words
    sheet.criterion(TITLE, words, clause=clause if words == static else "procedure.dynamic")
    sheet.calculation.exclusions = [
        "Wind and gravity loads, and the design and detailing of members, connections and foundations.",
        "Systems that change over the height, two-stage analysis, base isolation and added damping.",
        "Transfer forces, collectors, wall anchorage, and the combination of the two directions' forces.",
        "The truth of the inputs: weights, stiffnesses, displacements and declarations are the engineer's.",
    ]
