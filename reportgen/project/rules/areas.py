"""Levels made of areas. Their extent is written in as their `plan` and `origin`, which the rest reads."""

from reportgen.project.model.fields import AXES, Pair
from reportgen.project.rules.levels import above_base
from reportgen.project.tree.nodes import BAD, Findings, Node

Extent = dict[str, tuple[float, float]]

_FROM_AREAS = ("plan", "origin", "centre_of_mass")


def extents(project: Node, findings: Findings) -> None:
    shared = project.find("building", "areas")
    above = above_base(project)
    counted = set(map(id, above))
    shaped = list[Extent | None]()
    for storey in project.rows("storeys"):
        is_counted = id(storey) in counted
        areas = storey.find("areas") or (shared if is_counted or not storey.find("plan") else None)
        if areas is None:
            continue
        for key in storey.given(*_FROM_AREAS):
            source = "`building.areas`" if areas is shared else "its `areas`"
            cause = f"this level's `{key}` follows from {source}."
            remedy = "Remove it, or give the level `areas` of its own." if areas is shared else "Remove it."
            findings.refuse(storey.value[key], cause, remedy)
        if areas.value == []:
            findings.refuse(areas, "there are no areas.", "List the level's rectangles, or remove this.")
        extent = _extent(areas)
        _place(storey, extent)
        shaped += [extent] if is_counted else []
    if shaped and project.known("building") is not None and not project.find("building", "plan"):
        _whole_plan(project.value["building"], above, is_sound=all(shaped))


def _extent(areas: Node) -> Extent | None:
    """None where an area is faulty."""
    rows = areas.rows()
    if not rows or len(rows) < len(areas.value):
        return None
    extent = {}
    for axis in AXES:
        sizes = [row.known("plan", axis) for row in rows]
        if None in sizes:
            return None
        starts = [row.known("origin", axis) or 0.0 for row in rows]
        extent[axis] = min(starts), max(start + size for start, size in zip(starts, sizes, strict=True))
    return extent


def _whole_plan(building: Node, storeys: list[Node], is_sound: bool) -> None:
    """The extent of all the levels, which is also the plan of a level that gives none."""
    if not is_sound:
        building.value["plan"] = Node(BAD, building.file, None)
        return
    whole = {}
    for axis in AXES:
        spans = [span for storey in storeys if (span := _span(storey, axis))]
        whole[axis] = min(start for start, _ in spans), max(end for _, end in spans)
    building.value["plan"] = _pair(building, {axis: end - start for axis, (start, end) in whole.items()})
    if any(start for start, _ in whole.values()):
        for storey in storeys:
            if not all(_span(storey, axis) for axis in AXES) and not storey.find("origin"):
                _place(storey, {axis: _span(storey, axis) or whole[axis] for axis in AXES})


def _span(storey: Node, axis: str) -> tuple[float, float] | None:
    start = storey.known("origin", axis) or 0.0
    size = storey.known("plan", axis)
    return (start, start + size) if size else None


def _place(storey: Node, extent: Extent | None) -> None:
    if extent is None:
        storey.value["plan"] = Node(BAD, storey.file, None)
        return
    storey.value["plan"] = _pair(storey, {axis: end - start for axis, (start, end) in extent.items()})
    storey.value["origin"] = _pair(storey, {axis: start for axis, (start, _) in extent.items()})


def _pair(holder: Node, values: dict[str, float]) -> Node:
    """It has no line, since nobody wrote it."""
    nodes = {axis: Node(value, holder.file, None) for axis, value in values.items()}
    return Node(nodes, holder.file, None, model=Pair)
