"""The names that refer to levels, and the levels that look like more than the project says."""

from itertools import pairwise
from math import prod

from reportgen.project import level_names
from reportgen.project.model.fields import AXES
from reportgen.project.tree.nodes import BAD, Findings, Node
from reportgen.project.values.spelling import quote, suggest

_HEADROOM = 2.05  # m
_BY_STOREY = ("stiffness", "rigidity", "length", "capacity", "wind_capacity")


def references(project: Node, findings: Findings) -> None:
    """Spell each reference as its level is spelt. One that names no level is marked as faulty."""
    names = [storey.known("name") for storey in project.rows("storeys")]
    if not names or None in names:
        return
    known = {level_names.identity(name): name for name in names}

    def spelt(node: Node, name: str) -> str | None:
        if level_names.identity(name) not in known:
            findings.refuse(node, f"there is no level {quote(name)}.", suggest(name, names))
        return known.get(level_names.identity(name))

    nodes = [project.find("building", key) for key in ("base", "grade", "roof")]
    nodes.append(project.find("podium", "top"))
    nodes += [
        row.find("level") for key in ("components", "anchorages", "neighbours") for row in project.rows(key)
    ]
    nodes += [node for line in project.rows("lines") for node in line.known("storeys") or ()]
    for node in nodes:
        if node and node.value is not BAD:
            node.value = spelt(node, node.value) or BAD
    for line in project.rows("lines"):
        for key in _BY_STOREY:
            if isinstance(values := line.known(key), dict):
                renamed = {spelt(node, name): node for name, node in values.items()}
                if len(renamed) < len(values) and None not in renamed:
                    findings.refuse(line.value[key], "a storey is named twice.", "Keep one.")
                line.value[key].value = BAD if None in renamed else renamed


def _row(project: Node, key: str) -> int | None:
    names = [row.known("name") for row in project.rows("storeys")]
    name = project.known("building", key)
    return names.index(name) if name and name in names else None


def above_base(project: Node) -> list[Node]:
    base = _row(project, "base")
    return project.rows("storeys")[0 if base is None else base + 1 :]


def main_levels(project: Node) -> list[Node]:
    """Those above the base, without mezzanines and whatever stands on the roof."""
    rows = project.rows("storeys")
    base = _row(project, "base")
    roof = _row(project, "roof")
    rows = rows[0 if base is None else base + 1 : None if roof is None else roof + 1]
    return [row for row in rows if not row.known("mezzanine")]


def looks(project: Node, findings: Findings) -> None:
    """Warn of a level that counts as a storey only because nothing says otherwise, such as a bulkhead."""
    rows = above_base(project)
    if len(rows) < 2 or not all(row.known("name") for row in rows):
        return
    if _like_tie_beams(project, rows):
        cause = "this level may be tie beams just above the footings, but it counts as a storey, "
        cause += "which can show irregularities that are not there."
        findings.flag(rows[0], cause, "If so, name it as the seismic base in `building.base`.")
    elif not project.find("building", "base") and not project.find("building", "grade"):
        buried = [row for row in rows[:-1] if level_names.is_at_or_under_ground(row.known("name"))]
        if buried:
            cause = "this level is named like a basement or the ground floor, but is counted above the base."
            remedy = (
                "Name the seismic base in `building.base`. "
                "If that is the foot of the lowest storey, name the ground level in `building.grade`."
            )
            findings.flag(buried[-1], cause, remedy)
    if not project.find("building", "roof") and (why := _like_a_bulkhead(project, rows)):
        cause = f"this level is counted as the main roof, but may be a bulkhead or penthouse: {why}."
        findings.flag(rows[-1], cause, "Name the main roof in `building.roof`, even if it is this level.")
    for row, above in pairwise(rows):
        is_whole = not row.find("plan") or (project.find("building", "areas") and not row.find("areas"))
        is_large = is_whole and weight(project, row) > 0.75 * weight(project, above) > 0
        if row.known("mezzanine") and (above.known("mezzanine") or is_large):
            cause = "this mezzanine is not counted as a storey, but it looks like one: "
            cause += "it is as heavy as a floor." if is_large else "another stands on it."
            findings.flag(
                row, cause, "A mezzanine covers only a small part of its storey. Check `mezzanine`."
            )
        if level_names.is_mezzanine(row.known("name")) and not row.find("mezzanine"):
            cause = "this level is named like a mezzanine, but is counted as a storey."
            findings.flag(row, cause, "Say which it is, with `mezzanine: true` or `false`.")


def _like_tie_beams(project: Node, rows: list[Node]) -> bool:
    """By its name, or by a first storey too low to stand in, under one that is not."""
    first, second = rows[:2]
    if first.known("mezzanine"):
        return False
    if level_names.is_tie_beams(first.known("name")):
        return True
    base = _row(project, "base")
    foot = 0.0 if base is None else project.rows("storeys")[base].known("elevation") or 0.0
    low = first.known("height") or (first.known("elevation") or foot) - foot
    high = second.known("height") or (second.known("elevation") or 0) - (first.known("elevation") or 0)
    return bool(0 < low <= _HEADROOM < high)


def _like_a_bulkhead(project: Node, rows: list[Node]) -> str:
    below, top = rows[-2:]
    if below.known("mezzanine"):
        return ""
    if level_names.is_bulkhead(top.known("name")):
        return "it is named like one"
    if level_names.is_roof(below.known("name")):
        return "it stands on a roof"
    lower, upper = (
        prod(row.known("plan", axis) or project.known("building", "plan", axis) or 1 for axis in AXES)
        for row in (below, top)
    )
    if upper < lower / 3:
        return "it is small in plan"
    light = 0 < weight(project, top) < weight(project, below) / 5 and not level_names.is_roof(
        top.known("name")
    )
    return "it is light" if light else ""


def weight(project: Node, storey: Node) -> float:
    """Roughly: a take-off counts in full, and walls not at all."""
    areas = storey.rows("areas") or project.rows("building", "areas")
    sizes = [(area.known("load"), area.known("plan", "x"), area.known("plan", "y")) for area in areas]
    of_areas = sum(prod(factors) for factors in sizes if all(factors))
    if not isinstance(stated := storey.known("weight"), list):
        return float(of_areas + (stated or 0))
    parts = ("area", "load", "length", "line_load", "weight", "count")
    return float(of_areas + sum(prod(load.known(x) or 1 for x in parts) for load in storey.rows("weight")))
