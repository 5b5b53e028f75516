"""Claims about the levels that no single check rests on: each that is in doubt gets a check of its own."""

from collections.abc import Iterator

from reportgen.calc.text import percent
from reportgen.codes.building.levels import Levels
from reportgen.codes.job import Job
from reportgen.codes.seismic.evidence.objections import Objection
from reportgen.codes.seismic.evidence.spans import slender_rigid_deck

#: Our own bound, as a share of the floor. The building codes allow a third, and more on conditions.
_LARGEST_MEZZANINE = 0.5


def try_the_levels(job: Job, levels: Levels) -> None:
    sheet = job.sheet("weight")
    if levels.has_much_on_the_roof:
        message = (
            f"What stands on {levels.names[levels.roof]} has over two levels or over 10 % of the weight. "
            "If it continues the building's frame, the height and the storey count are too low."
        )
        sheet.check("main-roof", "Main roof", None, message, "height", hint="Name a higher `building.roof`.")
    if doubt := next(_large_mezzanines(levels), None):
        message = f"{doubt.why} If it is a storey, the storey count and the irregularity tests must hold it."
        sheet.check("mezzanine", "Mezzanine", None, message, "height", hint="Remove its `mezzanine`.")
    if doubt := next((doubt for floor in levels.floors for doubt in slender_rigid_deck(sheet, floor)), None):
        message = f"{doubt.why} It may be semirigid, and the lines' shears take it as rigid."
        hint = "Check the lines with `diaphragm: flexible` too, or show that the deck is stiff enough."
        job.sheet("rigidity").check("rigid-diaphragm", "Rigid diaphragm", None, message, "shares", hint=hint)
        sheet.warn(("building", "diaphragm"), f"{doubt.why} It may be semirigid.", hint)


def _large_mezzanines(levels: Levels) -> Iterator[Objection]:
    """One with no plan of its own goes by its weight, of which the reader warns."""
    for row, floor in enumerate(levels.floors[: levels.roof] if levels.shapes else ()):
        if floor.storey.mezzanine and (floor.storey.plan.x or floor.storey.plan.y):
            above = min(main for main in levels.main if main > row)
            share = levels.shapes[row].area.value / levels.shapes[above].area.value
            if share > 1.001 * _LARGEST_MEZZANINE:
                why = f"{floor.name} covers {percent(round(share, 2))} of the plan of {levels.names[above]}."
                yield Objection(why, refutes=False)
