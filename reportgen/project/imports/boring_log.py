"""Soil layers from a boring log, by thickness or by depth."""

import re

from reportgen.project.sources import Sources
from reportgen.project.tables import headings, table_file
from reportgen.project.tree.nodes import Findings, Node, Refusal
from reportgen.project.values.quantities import LENGTH, parse
from reportgen.project.values.spelling import quote

_RANGE = re.compile(r"([0-9][0-9.,]*) ?(?:-|to) ?([0-9][0-9.,]*) ?([a-zA-Z]*)")
_ROUNDING = 0.02  # m


def read(source: Node, sources: Sources, findings: Findings) -> tuple[Node, str] | None:
    """The layers, untyped, and the table's name. None after a fault."""
    table = table_file.only(table_file.search(source, headings.LAYERS, sources, findings), source, findings)
    if table is None:
        return None
    if "bottom" in table.keys:
        depth = 0.0
        for record in table.records:
            try:
                depth = _by_thickness(record, depth)
            except Refusal as refusal:
                findings.refuse(record, refusal.cause, refusal.mend)
                return None
    elif "top" in table.keys:
        for record in table.records:
            record.value.pop("top", None)
    return table.header.holding(table.records), table.name


def _by_thickness(record: Node, above: float) -> float:
    """Replaces the record's depths by its thickness. Returns the depth of its bottom."""
    top, bottom = record.known("top"), record.known("bottom")
    if bottom is None:
        raise Refusal("this row has no depth.", "Give the depth of the layer's bottom.")
    if span := _RANGE.fullmatch(bottom):
        top, bottom = f"{span[1]} {span[3]}", f"{span[2]} {span[3]}"
    depth = parse(bottom, LENGTH)
    if top is not None and abs(parse(top, LENGTH) - above) > _ROUNDING:
        cause = f"this layer starts at {quote(top)}, which is not where the one above (or the surface) ends."
        raise Refusal(cause, "List the layers from the surface down, with no gaps.")
    if depth <= above:
        mend = "List the layers from the surface down. A single column of depths gives each layer's bottom."
        raise Refusal(f"{quote(bottom)} is not deeper than the layer above, or the surface.", mend)
    stated = record.known("thickness")
    if stated and abs(parse(stated, LENGTH) - (depth - above)) > _ROUNDING:
        raise Refusal(
            f"the thickness {quote(stated)} does not agree with the depths.", "Mend one of the two."
        )
    record.value = {key: cell for key, cell in record.value.items() if key not in ("top", "bottom")}
    record.value.setdefault("thickness", record.holding(f"{depth - above:.12g} m"))
    return depth
