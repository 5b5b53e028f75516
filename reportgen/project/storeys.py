"""Puts storeys in their normal form: bottom to top, written out, named, and all by height or by elevation."""

from dataclasses import replace
from itertools import pairwise
from typing import get_args

from reportgen.project import level_names, limits
from reportgen.project.model.fields import Height
from reportgen.project.tree.nodes import BAD, Findings, Node
from reportgen.project.values.spelling import quote
from reportgen.units import factor

_ROUNDING = 0.02  # m, between a height and the elevations at its ends
_SAME_LEVEL = 0.001  # m
_TALLEST = 5000  # m
_WEIGHT = "Add it. The level's seismic weight, a take-off, or `areas`."
_HEIGHT = get_args(Height)[1]


def arrange(
    storeys: Node, order: str | None, findings: Findings, base: str | None = None, has_areas: bool = False
) -> Node:
    """`order` is the stated one, if any; `base` is the name of the seismic base.

    `has_areas` says that the building has areas, which may give every level its weight.
    """
    rows = storeys.rows()
    if not storeys.value:
        return findings.refuse(storeys, "there are no storeys.", "Give at least one.")
    if len(rows) < len(storeys.value):
        return storeys.holding(BAD)
    sound = all([_is_sound(row, base, findings) for row in rows])  # noqa: C419  (every row reports)
    if sum(row.known("repeat") or 1 for row in rows) > limits.STOREYS:
        return findings.refuse(storeys, f"there are over {limits.STOREYS} storeys.", "Check each `repeat`.")
    if sum((row.known("repeat") or 1) * len(row.rows("weight")) for row in rows) > limits.LOADS:
        return findings.refuse(storeys, f"the take-offs have over {limits.LOADS:,} lines.", "Combine some.")
    by_elevation = all(row.find("elevation") for row in rows)
    if sound and by_elevation:
        rows = _sorted(storeys, findings)
    elif sound:
        rows = _upright(storeys, order, findings)
    rows = [copy for row in rows for copy in _written_out(row)]
    _name(rows, findings)
    first = next((number + 1 for number, row in enumerate(rows) if _is_base(row, base)), 0)
    if base is None or first:
        for row, above in pairwise([*rows[first:], None]):
            if row and not (
                has_areas or row.given("weight", "areas", "wall") or (above and above.find("wall"))
            ):
                row.value["weight"] = findings.refuse(row, "`weight` is missing.", _WEIGHT)
        if sound:
            _reconcile(rows, first, by_elevation, findings)
    return storeys.holding(rows)


def _is_base(row: Node, base: str | None) -> bool:
    return base is not None and level_names.identity(row.known("name") or "") == level_names.identity(base)


def _is_sound(row: Node, base: str | None, findings: Findings) -> bool:
    """Whether the storey's place in the building can be worked out."""
    before = len(findings.problems)
    if not row.given("height", "elevation") and not _is_base(row, base):
        findings.refuse(row, "neither `height` nor `elevation` is given.", "Add one.")
    if (row.known("repeat") or 1) > 1:
        for name in row.given("elevation", "displacement", "edge_a", "edge_b"):
            remedy = "Give `height` in its place." if name == "elevation" else "Use a `displacements` table."
            findings.refuse(row.value[name], "repeated storeys cannot share this value.", remedy)
        if level_names.is_range(row.known("name") or ""):
            findings.refuse(
                row.value["name"], "`repeat` counts up from one name.", "Name the lowest level only."
            )
    faulty = any(row.known(name) is None for name in row.given("height", "elevation", "repeat"))
    return len(findings.problems) == before and not faulty


def _sorted(storeys: Node, findings: Findings) -> list[Node]:
    rows = sorted(storeys.rows(), key=lambda row: row.known("elevation"))
    listed = [row.known("elevation") for row in storeys.rows()]
    if listed not in (sorted(listed), sorted(listed, reverse=True)):
        findings.flag(storeys, "the elevations are out of order, and were sorted.", "Check each for a slip.")
    return rows


def _upright(storeys: Node, order: str | None, findings: Findings) -> list[Node]:
    rows = storeys.rows()
    elevations = [row.known("elevation") for row in rows if row.find("elevation")]
    if order is None and len(elevations) > 1:
        order = "top-first" if elevations[0] > elevations[-1] else "bottom-first"
    if order == "top-first":
        rows.reverse()
    names = [row.known("name") or "" for row in rows]
    if level_names.trend(names) < 0:
        ends = f"{quote(names[0])} would be the lowest level and {quote(names[-1])} the highest."
        if order is None:
            remedy = "If the top comes first, add the line `storey_order: top-first`; if not, `bottom-first`."
            findings.refuse(storeys, f"the list looks upside down: {ends}", remedy)
            rows.reverse()
        else:
            findings.flag(storeys, f"read {order}, {ends}", "Check the order.")
    return rows


def _written_out(row: Node) -> list[Node]:
    count = row.known("repeat") or 1
    name = row.known("name")
    keys = {key: node for key, node in row.value.items() if key != "repeat"}
    if count == 1 or name is None:
        return [row.holding(dict(keys)) for _ in range(count)]
    return [
        row.holding(keys | {"name": keys["name"].holding(level_names.counted(name, n))}) for n in range(count)
    ]


def _name(rows: list[Node], findings: Findings) -> None:
    seen: dict[str, Node] = {}
    for number, row in enumerate(rows, 1):
        node = row.value.setdefault("name", Node(f"Level {number}", row.file, row.line, row.label))
        if (
            node.value is not BAD
            and (first := seen.setdefault(level_names.identity(node.value), row)) is not row
        ):
            cause = f"{quote(node.value)} is also the name of the level on line {first.line}."
            findings.refuse(node, cause, "Give each level its own name.")


def _reconcile(rows: list[Node], first: int, by_elevation: bool, findings: Findings) -> None:
    """`first` is the row of the lowest storey above the base."""
    below = start = _datum(rows) if first else 0.0
    for number, row in enumerate(rows):
        height = row.known("height")
        elevation = row.known("elevation")
        if height is None and elevation is None and number:
            findings.refuse(row, "neither `height` nor `elevation` is given.", "Add one.")
        elif elevation is not None and (number or not first):
            node = row.value["elevation"]
            rise = elevation - below
            if rise < _SAME_LEVEL:
                remedy = "For a storey's own height, use `height`."
                if not number:
                    remedy = "Name the level that is the seismic base in `building.base`."
                findings.refuse(node, "this level is not above the one below it.", remedy)
            elif height is not None and abs(rise - height) > _ROUNDING:
                cause = f"the height is {_both(height)}, but the level is {_both(rise)} above the one below."
                remedy = (
                    "Mend one of the two, or give only one. Elevations start at the base, or `building.base`."
                )
                findings.refuse(row, cause, remedy)
            elif height is None and (usual := _HEIGHT.doubt(rise)):
                cause = f"this makes a storey {_both(rise)} high, outside the usual range, {usual}."
                findings.flag(node, cause, "Check it and its unit.")
            row.value.setdefault("height", replace(node, value=rise))
        below = below + (height or 0) if elevation is None else elevation
        row.value.pop("height" if by_elevation else "elevation", None)
    if below - start > _TALLEST:
        cause = f"the building is {_both(below - start)} high, over {_TALLEST} m."
        findings.refuse(rows[-1], cause, "Check the heights.")
    heights = [row.known("height") for row in rows[first:]]
    if not by_elevation and len(heights) > 2 and all(b - a > 2 for a, b in pairwise(heights)):
        remedy = "If they are measured from the base, call them `elevation`."
        findings.flag(rows[-1], "each storey is much taller than the last, as elevations would be.", remedy)
    elif by_elevation and len(rows) > 2 and not first:
        lowest, second = (row.known("elevation") for row in rows[:2])
        if lowest > 3 * max(second - lowest, 3):
            remedy = "For a survey datum, list the base as a level and name it in `building.base`."
            findings.flag(
                rows[0], f"the first storey is {_both(lowest)} high, far more than the next.", remedy
            )


def _datum(rows: list[Node]) -> float:
    """The elevation of the foot of the list, from the lowest level that states one."""
    rise = 0.0
    for row in rows:
        rise += row.known("height") or 0
        if row.find("elevation"):
            return float(row.known("elevation") - rise)
    return 0.0


def _both(length: float) -> str:
    return f"{length:.4g} m ({length / factor('ft'):.4g} ft)"
