"""The direction that each step loads, where one static case holds the seismic loads of both."""

from collections.abc import Iterable

from reportgen.project.imports.analysis.layout import DIMENSIONS
from reportgen.project.imports.results import cases
from reportgen.project.model.fields import AXES
from reportgen.project.tables.cell_text import number
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Node

MOST = 12  # a case of more steps is a history or a pushover

# The surest sign first. Edges move across the load as a floor twists, and a stiffness across it is noise.
_SIGNS = (
    *("shear", "displacement", "average", "average_drift", "average_drift_ratio", "drift", "drift_ratio"),
    *("edge_drift", "edge_drift_ratio", "maximum", "edge_a", "stiffness"),
)


def are_apart(keys: Iterable[str]) -> bool:
    """Whether a table has columns for the step, so that a case's name has no ending."""
    return not {"case_type", "step", "step_type"}.isdisjoint(keys)


def number_of(record: Node, has_steps: bool) -> int | None:
    ending = cases.split(record.known("case") or "", has_steps)[1]
    written = (text for text in (record.known("step"), record.known("step_type"), ending) if text)
    digits = (text.replace(",", ".").partition(".")[0] for text in written)
    return next((int(text) for text in digits if text.isdecimal() and len(text) < 10), None)


def directions(case: str, tables: Iterable[FileTable]) -> dict[int | None, str]:
    """The direction of each step of `case`. Empty unless some steps clearly load X, and others Y."""
    sizes: dict[tuple[str, int], dict[str, float]] = {}
    for table in tables:
        has_steps = are_apart(table.keys)
        for record in table.records:
            step = number_of(record, has_steps)
            if step is not None and cases.is_named(record.known("case") or "", case, has_steps):
                for sign, axis, size in _sizes(record):
                    largest = sizes.setdefault((sign, step), dict.fromkeys(AXES, 0.0))
                    largest[axis] = max(largest[axis], size)
    surest: dict[int | None, dict[str, float]] = {}
    for (_, step), largest in sorted(sizes.items(), key=lambda item: _SIGNS.index(item[0][0])):
        if any(largest.values()):
            surest.setdefault(step, largest)
    loaded = {step: max(AXES, key=largest.__getitem__) for step, largest in surest.items()}
    clear = {loaded[step] for step, both in surest.items() if min(both.values()) < max(both.values()) / 2}
    return loaded if len(clear) > 1 else {}


def _sizes(record: Node) -> Iterable[tuple[str, str, float]]:
    for key in record.value:
        sign, _, axis = key.partition(".")
        if sign in _SIGNS and (axis := axis or cases.direction(record)):
            yield sign, axis, abs(number(record, key, DIMENSIONS[sign]) or 0)
