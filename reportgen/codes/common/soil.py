"""The soil class: as stated, or from a boring log."""

from collections.abc import Sequence

from reportgen.calc.expr import Constant, compare
from reportgen.codes.common.boring_log import LOG, BoringLog
from reportgen.codes.job import Job
from reportgen.codes.sheet import Sheet
from reportgen.project.model import Layer
from reportgen.units import LENGTH

# The codes give the depth as 100 ft or 30 m, so a log of 30 m serves either.
_ENOUGH = 30.0


def soil_class(job: Job, stated: str | None, study_class: str) -> str | None:
    """The class to design with; None if it is unknown. `study_class` is the one that needs a study."""
    soil, sheet = job.project.soil, job.sheet("soil")
    if soil.report:
        sheet.stated("Geotechnical report", soil.report, "soil.report")
    if not soil.layers:
        sheet.topic(
            "Soil class", "declared" if stated else "assumed", "soil.layers would derive it from a log."
        )
        return stated

    found = _from_log(sheet, soil.layers, study_class, required=stated is None)
    if stated is None:
        sheet.topic("Soil class", "computed", "From the boring log.")
        return found
    order = [*sheet.edition.tables["soil"].rows, study_class]
    holds = None if found is None else order.index(stated.removesuffix("-estimated")) >= order.index(found)
    log = "The log is too short to give one" if found is None else f"The log gives {found}"
    sheet.check(
        "soil", "Stated soil class against the log", holds, f"{stated} is stated and used. {log}.", "soil"
    )
    sheet.topic("Soil class", "declared", f"{log}.")
    return stated


def _from_log(sheet: Sheet, layers: Sequence[Layer], study_class: str, required: bool) -> str | None:
    log = BoringLog(sheet, layers)
    needs_study = log.study_trigger()
    if needs_study:
        log.table()
        sheet.note(f"The log has {needs_study}, so the soil is {study_class}.", "soil.study")
        return study_class
    if compare(sum(log.t.values), _ENOUGH) < 0:
        depth = sheet.text(Constant(sum(log.t.values), LENGTH))
        short = f"The boring log is {depth} deep, short of the {sheet.text(log.H)} that the averages need."
        if sheet.project.soil.extend_last_layer:
            sheet.assume(f"{short} At the engineer's request its last layer is taken to continue.")
        elif required:
            mend = "Add the deeper layers, state the soil class, or set soil.extend_last_layer: true."
            sheet.refuse(LOG, short, mend)
        else:
            log.table()
            sheet.note(short, "soil")
            return None
    return log.soft_clay(log.by_averages())
