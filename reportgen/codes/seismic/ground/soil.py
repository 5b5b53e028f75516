"""The soil class: as stated, or from a boring log."""

from collections.abc import Sequence

from reportgen.calc.calculation import Basis
from reportgen.calc.expr import Constant
from reportgen.codes.job import Job
from reportgen.codes.seismic.ground.boring_log import BoringLog
from reportgen.codes.sheet import Sheet
from reportgen.project.model.site import Layer
from reportgen.project.tree.nodes import named
from reportgen.units import LENGTH

# The codes give the depth as 100 ft or 30 m, so a log of 30 m serves either.
_ENOUGH = Constant(30.0, LENGTH)


def soil_class(job: Job, stated: str | None, study_class: str) -> str | None:
    """The class to design with; None if it is unknown. `study_class` is the one that needs a study."""
    soil = job.project.soil
    sheet = job.sheet("soil")
    if soil.report:
        sheet.stated("Geotechnical report", soil.report, "soil.report")
    if not soil.layers:
        basis: Basis = "declared" if stated else "assumed"
        sheet.topic(
            "Soil class", basis, "No boring log is given.", "`soil.layers` would derive it from a log."
        )
        return stated

    by_log = _from_log(sheet, soil.layers, study_class, required=stated is None)
    if stated is None:
        sheet.topic("Soil class", "computed", "From the boring log.")
        return by_log
    holds, finding = _against_log(sheet, stated.removesuffix("-estimated"), by_log, study_class)
    message = f"{stated} is stated and used. {finding}"
    sheet.check("soil", "Stated soil class against the log", holds, message, "soil")
    sheet.topic("Soil class", "declared", finding)
    return stated


def _against_log(sheet: Sheet, stated: str, by_log: str | None, study_class: str) -> tuple[bool | None, str]:
    order = [*sheet.edition.tables["soil"].rows, study_class]
    if by_log is None:
        return None, "The log holds too little to give a class."
    if order.index(stated) > order.index(by_log):
        return None, f"The log gives {by_log}. A softer class does not always give larger forces."
    return stated == by_log, f"The log gives {by_log}."


def _from_log(sheet: Sheet, layers: Sequence[Layer], study_class: str, required: bool) -> str | None:
    log = BoringLog(sheet, layers)
    depth = Constant(sum(log.t.values), LENGTH)
    short = f"The boring log is {sheet.text(depth)} deep, short of the {sheet.text(log.H)} that is averaged."
    extended = sheet.project.soil.extend_last_layer
    if depth < log.H and extended:
        sheet.assume(f"{short} At the engineer's request its last layer is taken to continue.")
    if needs_study := log.study_trigger():
        log.table()
        sheet.note(f"The log has {needs_study}, so the soil is {study_class}.", "soil.study")
        return study_class

    if depth < _ENOUGH and not extended:
        lack = short, "Add the deeper layers, state the soil class, or set soil.extend_last_layer: true."
    elif not log.averages():
        others = ", or N for every layer, or N for each sand and Su for each clay" if log.by_counts else ""
        remedy = f"Give Vs for every layer{others}."
        if unread := sheet.project.origin.unread_columns.get("soil.layers"):
            remedy += f" Not read: {named('column', unread)}."
        lack = "The boring log has too little to class the soil by.", remedy
        if unread and not required:
            sheet.warn(("soil", "layers"), *lack)
    else:
        if depth < log.H and not extended:
            sheet.assume(f"{short} It reaches 30 m, the metric depth, and is averaged as it stands.")
        return log.soft_clay(log.by_averages())
    if required:
        sheet.refuse(("soil", "layers"), *lack)
    log.table()
    sheet.note(lack[0], "soil")
    return None
