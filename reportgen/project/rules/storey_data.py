"""Whether the data given by storey are whole, and fit together."""

from itertools import pairwise

from reportgen.project.model.fields import AXES
from reportgen.project.rules.levels import above_base, main_levels, weight
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values.spelling import listed, quote

# Each entry is one datum, in any of its forms.
_EVERY_STOREY = (
    ("displacement",),
    ("drift", "drift_ratio"),
    ("edge_drift", "edge_drift_ratio"),
    ("stiffness",),
)
_EVERY_MAIN_STOREY = (("strength",), ("width",), ("edge_a",), ("edge_b",))
_TWO_FORMS = ("drift", "edge_drift", "average_drift")
_LOAD_FORMS = (["area", "load"], ["length", "line_load"], ["weight"])
_CONTRAST = 100  # between the weights or stiffnesses of adjacent storeys


def loads(project: Node, findings: Findings) -> None:
    for storey in project.rows("storeys"):
        if storey.known("weight") == []:
            findings.refuse(
                storey.value["weight"], "the take-off is empty.", "List its loads, or give a weight."
            )
    # Repeated storeys share their loads, and one report of each is enough.
    loads = {id(load): load for storey in project.rows("storeys") for load in storey.rows("weight")}
    for load in loads.values():
        given = load.given("area", "load", "length", "line_load", "weight")
        if given not in _LOAD_FORMS:
            remedy = "Give `area` and `load`, or `length` and `line_load`, or `weight` alone."
            findings.refuse(load, f"this load has {listed(given) or 'no size'}.", remedy)


def complete(project: Node, findings: Findings) -> None:
    storeys = above_base(project)
    main = main_levels(project)
    _in_all(storeys, ("gravity",), (), findings)
    for axis in AXES:
        for names in _EVERY_STOREY:
            _in_all(storeys, names, (axis,), findings)
        for names in _EVERY_MAIN_STOREY:
            _in_all(main, names, (axis,), findings)
        for one, other in (("edge_a", "edge_b"), ("edge_b", "edge_a")):
            alone = [row for row in storeys if row.find(one, axis) and not _has(row, other, axis)]
            if alone and not (alone[0] in main and any(_has(row, other, axis) for row in main)):
                cause = f"`{one}.{axis}` is given without `{other}.{axis}`."
                findings.refuse(alone[0], cause, "Give both edges.")
        for row in storeys:
            for name in _TWO_FORMS:
                if row.find(name, axis) and row.find(f"{name}_ratio", axis):
                    findings.refuse(row, f"both `{name}` and `{name}_ratio` are given.", "Keep one.")


def _in_all(storeys: list[Node], names: tuple[str, ...], axis: tuple[str, ...], findings: Findings) -> None:
    lacking = [row for row in storeys if not any(_has(row, name, *axis) for name in names)]
    given = [name for name in names if any(row.find(name, *axis) for row in storeys)]
    if lacking and given:
        others = listed(row.known("name") or "?" for row in lacking)
        cause = f"`{'.'.join((given[0], *axis))}` is given for some storeys, but not for {others}."
        findings.refuse(lacking[0], cause, "Give it for every storey, or for none.")


def _has(storey: Node, name: str, *axis: str) -> bool:
    return bool(storey.find(name, *axis) or (storey.find(name) and storey.known(name) is None))


def contrasts(project: Node, findings: Findings) -> None:
    for path in [("weight",), ("gravity",), *(("stiffness", axis) for axis in AXES)]:
        for pair in pairwise(main_levels(project)):
            values = [
                weight(project, row) if path == ("weight",) else row.known(*path) or 0.0 for row in pair
            ]
            if all(values) and max(values) > _CONTRAST * min(values):
                small, large = pair if values[0] < values[1] else pair[::-1]
                name = quote(large.known("name") or "?")
                cause = f"this is {max(values) / min(values):,.0f} times less than that of {name}."
                findings.flag(small.find(*path) or small, cause, "Check both, and their units.")
