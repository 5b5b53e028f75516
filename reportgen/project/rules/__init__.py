"""Rules that join several keys and need no fact of any code."""

from itertools import pairwise

from reportgen.project.model.fields import ASCE, UBC
from reportgen.project.rules import areas, levels, storey_data
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values.spelling import fold, listed, quote, suggest


def apply(project: Node, findings: Findings) -> None:
    """Also replaces the names of engineers and levels by what they refer to, and gives areas their extent."""
    for rule in (
        _essentials,
        _site,
        _engineer,
        levels.references,
        areas.extents,
        levels.looks,
        storey_data.loads,
        storey_data.complete,
        storey_data.contrasts,
        _lines,
        _plan,
        _components,
    ):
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
    for part, names, remedy in needs:
        if project.known(part) is not None:
            node = project.value[part]
            if all(node.known(name) == [] for name in node.given(*names)):
                findings.refuse(node, f"`{names[0]}` is missing.", remedy)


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
        remedy = suggest(name, engineers) if engineers else "Write the details here: `engineer: {name: …}`."
        findings.refuse(project.value["engineer"], f"{quote(name)} is not in `firm.engineers`.", remedy)


def _lines(project: Node, findings: Findings) -> None:
    first = None
    for line in project.rows("lines"):
        given = line.given("stiffness", "rigidity")
        if len(given) > 1:
            findings.refuse(line, "a line has `stiffness` or `rigidity`, and not both.", "Give one.")
        elif given and given[0] != (first := first or given[0]):
            findings.refuse(
                line, f"this line has `{given[0]}`, but the first has `{first}`.", "Use one for all."
            )
        for key in line.given("capacity", "wind_capacity") if not line.find("length") else ():
            findings.refuse(line.value[key], "a unit shear needs a length of wall.", "Add `length`.")


def _plan(project: Node, findings: Findings) -> None:
    if project.known("building") is None:
        return
    if not project.find("building", "plan"):
        for path in (["lines"], ["building", "centre_of_mass"]):
            if (node := project.find(*path)) and node.value:
                findings.refuse(node, "this needs the plan's size.", "Add `building.plan: {x: …, y: …}`.")


def _components(project: Node, findings: Findings) -> None:
    for component in project.rows("components"):
        if len(component.given("level", "elevation")) != 1:
            findings.refuse(component, "a component needs `level` or `elevation`, and not both.", "Give one.")
        given = component.given("weight", "pressure", "line_load")
        if not given:
            findings.refuse(component, "`weight` is missing.", "Add its weight, or a pressure or line load.")
        elif given[1:]:
            findings.refuse(component, f"this component has {listed(given)}.", "Keep one.")
        if component.known("weight"):
            key, size = component.known("weight")
            component.value[key] = component.value.pop("weight").holding(size)
