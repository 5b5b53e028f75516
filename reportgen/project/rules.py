"""Rules that join several keys and need no fact of any code."""

from itertools import pairwise
from math import prod

from reportgen.project import level_names
from reportgen.project.model.fields import ASCE, AXES, UBC
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values.spelling import fold, listed, quote, suggest

_EVERY_STOREY = ("displacement", "edge_a", "edge_b", "stiffness", "strength", "width")
_LOAD_FORMS = (["area", "load"], ["length", "line_load"], ["weight"])
_CONTRAST = 100  # between the weights or stiffnesses of adjacent storeys
_ROUNDING = 1.001  # lets a line lie on the edge of a plan given in other units


def apply(project: Node, findings: Findings) -> None:
    """Also replaces the names of engineers and levels by what they refer to."""
    for rule in (_essentials, _site, _engineer, _loads, _complete, _contrasts, _lines, _plan, _levels):
        rule(project, findings)


def _essentials(project: Node, findings: Findings) -> None:
    needs = []
    if project.known("code") in UBC:
        needs = [
            ("site", ["zone"], "Add the seismic zone, such as `zone: 4`."),
            ("soil", ["profile", "layers"], "Add `profile` (SA to SF, or unknown) or `layers`."),
            ("building", ["occupancy"], "Add essential, hazardous, special, standard or miscellaneous."),
        ]
    elif project.known("code") in ASCE:
        needs = [
            ("soil", ["site_class", "layers"], "Add `site_class` (A to F, or default) or `layers`."),
            ("building", ["risk_category"], "Add I, II, III or IV (essential)."),
        ]
    for part, names, mend in needs:
        if project.known(part) is not None:
            node = project.value[part]
            if all(node.known(name) == [] for name in node.given(*names)):
                findings.refuse(node, f"`{names[0]}` is missing.", mend)


def _site(project: Node, findings: Findings) -> None:
    if (site := project.find("site")) and len(given := site.given("latitude", "longitude")) == 1:
        findings.refuse(
            site.value[given[0]], "one coordinate is given alone.", "Give `latitude` and `longitude`."
        )
    points = [row for row in project.rows("site", "spectrum") if row.known("T") is not None]
    for before, after in pairwise(points):
        if after.known("T") <= before.known("T"):
            findings.refuse(after, "this period is not longer than the one before.", "List them rising.")


def _engineer(project: Node, findings: Findings) -> None:
    name = project.known("engineer")
    faulty = any(
        project.find(*path) and project.known(*path) is None for path in [["firm"], ["firm", "engineers"]]
    )
    if not isinstance(name, str) or faulty:
        return
    engineers = project.known("firm", "engineers") or {}
    matches = [name] if name in engineers else [short for short in engineers if fold(short) == fold(name)]
    if len(matches) == 1:
        project.value["engineer"] = engineers[matches[0]]
    else:
        mend = suggest(name, engineers) if engineers else "Write the details here: `engineer: {name: …}`."
        findings.refuse(project.value["engineer"], f"{quote(name)} is not in `firm.engineers`.", mend)


def _loads(project: Node, findings: Findings) -> None:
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
            mend = "Give `area` and `load`, or `length` and `line_load`, or `weight` alone."
            findings.refuse(load, f"this load has {listed(given) or 'no size'}.", mend)


def _complete(project: Node, findings: Findings) -> None:
    storeys = project.rows("storeys")
    for path in [("gravity",), *((name, axis) for name in _EVERY_STOREY for axis in AXES)]:
        lacking = [storey for storey in storeys if not _has(storey, *path)]
        if lacking and any(storey.find(*path) for storey in storeys):
            names = listed(storey.known("name") or "?" for storey in lacking)
            cause = f"`{'.'.join(path)}` is given for some storeys, but not for {names}."
            findings.refuse(lacking[0], cause, "Give it for every storey, or for none.")
    for axis in AXES:
        for one, other in (("edge_a", "edge_b"), ("edge_b", "edge_a")):
            having = [storey for storey in storeys if storey.find(one, axis)]
            if having and not any(_has(storey, other, axis) for storey in storeys):
                findings.refuse(
                    having[0], f"`{one}.{axis}` is given without `{other}.{axis}`.", "Give both edges."
                )


def _has(storey: Node, name: str, *axis: str) -> bool:
    return bool(storey.find(name, *axis) or (storey.find(name) and storey.known(name) is None))


def _contrasts(project: Node, findings: Findings) -> None:
    for path in [("weight",), ("gravity",), *(("stiffness", axis) for axis in AXES)]:
        for pair in pairwise(project.rows("storeys")):
            values = [_weight(row) if path == ("weight",) else row.known(*path) or 0.0 for row in pair]
            if all(values) and max(values) > _CONTRAST * min(values):
                small, large = pair if values[0] < values[1] else pair[::-1]
                name = quote(large.known("name") or "?")
                cause = f"this is {max(values) / min(values):,.0f} times less than that of {name}."
                findings.flag(small.find(*path) or small, cause, "Check both, and their units.")


def _weight(storey: Node) -> float:
    if not isinstance(weight := storey.known("weight"), list):
        return float(weight or 0)
    parts = ("area", "load", "length", "line_load", "weight", "count")
    return float(sum(prod(load.known(part) or 1 for part in parts) for load in storey.rows("weight")))


def _lines(project: Node, findings: Findings) -> None:
    first = None
    for line in project.rows("lines"):
        given = line.given("stiffness", "rigidity")
        if len(given) != 1:
            findings.refuse(line, "a line needs `stiffness` or `rigidity`, and not both.", "Give one.")
        elif given[0] != (first := first or given[0]):
            findings.refuse(
                line, f"this line has `{given[0]}`, but the first has `{first}`.", "Use one for all."
            )


def _plan(project: Node, findings: Findings) -> None:
    if project.known("building") is None:
        return
    if not project.find("building", "plan"):
        for path in (["lines"], ["building", "centre_of_mass"]):
            if (node := project.find(*path)) and node.value:
                findings.refuse(node, "this needs the plan's size.", "Add `building.plan: {x: …, y: …}`.")
    points = [(project.find("building", "centre_of_mass", axis), axis) for axis in AXES]
    for line in project.rows("lines"):
        if direction := line.known("direction"):
            points.append((line.find("position"), "y" if direction == "x" else "x"))
    for node, axis in points:
        extent = project.known("building", "plan", axis)
        if node and extent and (node.known() or 0) > extent * _ROUNDING:
            mend = f"Measure it from the plan's corner, along {axis}."
            findings.refuse(node, f"this lies outside the plan, beyond `building.plan.{axis}`.", mend)


def _levels(project: Node, findings: Findings) -> None:
    for component in project.rows("components"):
        if len(component.given("level", "elevation")) != 1:
            findings.refuse(component, "a component needs `level` or `elevation`, and not both.", "Give one.")
    names = [storey.known("name") for storey in project.rows("storeys")]
    if not names or None in names:
        return
    known = {level_names.identity(name): name for name in names}
    for row in project.rows("components") + project.rows("neighbours"):
        if (level := row.known("level")) is None:
            continue
        if level_names.identity(level) in known:
            row.value["level"].value = known[level_names.identity(level)]
        else:
            findings.refuse(row.value["level"], f"there is no level {quote(level)}.", suggest(level, names))
