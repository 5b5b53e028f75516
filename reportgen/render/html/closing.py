"""The closing sheets, ready for a template: symbols, responses and methods."""

from markupsafe import Markup

from reportgen.calc.calculation import Calculation
from reportgen.calc.printing.symbols import meanings
from reportgen.calc.references import find
from reportgen.render.html.body import Body, View
from reportgen.render.html.markup import prose


def symbols(calculation: Calculation) -> list[tuple[str, list[tuple[Markup, Markup]]]]:
    """Those that the set uses, under a heading for each load."""
    blocks = [block for section in calculation.sections for block in section.blocks]
    groups = (("Earthquake", meanings(blocks)), ("Wind", meanings(blocks, wind=True)))
    return [
        (load, [(prose(f"⟨{x}⟩"), prose(text)) for x, text in entries]) for load, entries in groups if entries
    ]


def weak_facts(calculation: Calculation) -> list[tuple[str, list[str]]]:
    """The clauses to compare with the printed code, by how weakly they are confirmed."""
    groups: dict[str, dict[str, None]] = {}
    for fact in sorted(calculation.weak_facts, key=lambda fact: fact.mark):
        groups.setdefault(fact.support, {})[fact.clause] = None
    return [(support, sorted(clauses)) for support, clauses in groups.items()]


def responses(calculation: Calculation, body: Body) -> list[View]:
    """Review comments, each with links to the steps that it names. A name not found stays plain text."""
    views = []
    for number, comment in enumerate(calculation.project.review, 1):
        cited_steps = {name: find(calculation, name) for name in comment.steps}
        links = {body.anchors[key]: prose(label) for steps in cited_steps.values() for label, key in steps}
        unlinked = [name for name, steps in cited_steps.items() if not steps]
        views.append(
            comment.model_dump() | {"number": comment.id or number, "links": links, "unlinked": unlinked}
        )
    return views
