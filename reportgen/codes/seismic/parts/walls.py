"""The inputs and results of walls out of plane and their anchors, whatever formulas lie between them."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Symbol
from reportgen.calc.results import Place
from reportgen.calc.series import Series
from reportgen.codes.building.floors import index_of
from reportgen.codes.sheet import Sheet
from reportgen.project.model.parts import Anchorage
from reportgen.units import FORCE, LENGTH, LINE_LOAD, PRESSURE

TOPIC = "Walls and their anchorage"


@dataclass(frozen=True)
class Walls:
    items: Sequence[Anchorage]
    flexible: Sequence[bool]  # of the diaphragm that holds each
    load: Series
    height: Series
    Wp: Series  # per length of wall

    @property
    def labels(self) -> Sequence[str]:
        return self.load.labels


def walls(sheet: Sheet, are_heavy: bool) -> Walls | None:
    """`are_heavy` says that the lateral system has concrete or masonry walls."""
    items = sheet.project.anchorages
    if not items:
        if are_heavy:
            sheet.topic(TOPIC, "not checked", "No walls are listed.", "Give `anchorages`.")
        return None
    labels = [item.name for item in items]
    project = sheet.project
    kinds = [
        project.storeys[index_of(project, x.level)].diaphragm or project.building.diaphragm for x in items
    ]
    flexible = [kind == "flexible" for kind in kinds]
    for number, item in enumerate(items):
        if item.diaphragm_span and not flexible[number]:
            cause = (
                f"A span is given for {item.name}, but the diaphragm of {item.level} is rigid, "
                "so it is not used."
            )
            sheet.warn(
                ("anchorages", number, "diaphragm_span"),
                cause,
                "Remove it, or check the level's `diaphragm`.",
            )
    _about_the_heights(sheet)
    load = sheet.givens("q_w", [item.wall_load for item in items], PRESSURE, "Weight of the wall", labels)
    height = sheet.givens(
        "h_t", [item.tributary_height for item in items], LENGTH, "Tributary height", labels
    )
    Wp = sheet.per_row(
        "W_p", load * height, LINE_LOAD, "Weight of wall that the level holds", clause="anchorage"
    )
    return Walls(items, flexible, load, height, Wp)


def _about_the_heights(sheet: Sheet) -> None:
    """A wall that spans its storey hands the level half of it, and its parapet."""
    project = sheet.project
    roof = project.building.roof or project.storeys[-1].name
    for number, item in enumerate(project.anchorages):
        index = index_of(project, item.level)
        storey = project.storeys[index]
        below = project.storeys[index - 1].elevation if index else 0.0
        height = storey.height or (storey.elevation or 0.0) - (below or 0.0)
        parapet = project.wind.parapet if project.wind and item.level == roof else None
        least = height / 2 + (parapet or 0.0)
        if item.tributary_height < 0.9 * least:
            cause = (
                f"The tributary height of {item.name} is less than the {sheet.text(Symbol(least, LENGTH))} "
                f"that half the storey under {item.level}{' and the parapet give' if parapet else ' gives'}."
            )
            remedy = "Raise it, unless the wall is held between the levels."
            sheet.warn(("anchorages", number, "tributary_height"), cause, remedy)


def set_out(
    sheet: Sheet, given: Walls, wall: Sequence[Series], anchor: Sequence[Series], ka: Series | None = None
) -> None:
    """`wall` leads to the pressure on the wall, and `anchor` to the force per length; each ends with it."""
    spacing = sheet.givens(
        "s_w", [item.spacing for item in given.items], LENGTH, "Spacing of the anchors", given.labels
    )
    force = sheet.per_row("F_an", anchor[-1] * spacing, FORCE, "Force in one anchor", clause="anchorage")
    sheet.work(anchor[-1].largest(), *wall, given.Wp, *anchor, force)
    sheet.table("Pressure on each wall, out of its plane", given.load, *wall, head="Wall", rows=slice(None))
    caption = "Anchorage of each wall at strength level, without the factor on steel parts"
    sheet.table(caption, given.height, given.Wp, *anchor, spacing, force, head="Wall", rows=slice(None))
    sheet.note(
        "These are the earthquake's forces alone. Wind on a wall may give more, and is not compared here."
    )
    results = {"Fp": anchor[-1], "F_anchor": force, "Fp_wall": wall[-1]} | ({"ka": ka} if ka else {})
    sheet.results.lists["anchorages"] = [
        Place(name, {key: item for key, series in results.items() if (item := series.items[row])})
        for row, name in enumerate(given.labels)
    ]
    sheet.topic(TOPIC, "computed", "The forces on the walls listed, and on their anchors.")
