"""The summary, the basis and the closing sheets, ready for a template."""

from collections.abc import Hashable

from markupsafe import Markup, escape

from reportgen.calc.calculation import Calculation, Category, Input
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.equations import shown
from reportgen.calc.printing.outline import content, once
from reportgen.calc.references import find
from reportgen.errors import InputError
from reportgen.render.html.body import Body, View, check
from reportgen.render.html.markup import HTML, prose

_ORDER = {"fail": 0, "not checked": 2, "pass": 1}


def _value(value: Symbol | Category | str | None, calculation: Calculation) -> Markup:
    if isinstance(value, Symbol):
        return Markup(shown(value, calculation.units, HTML))
    return escape(value.value if isinstance(value, Category) else value or "none")


def _only(directions: str) -> str:
    """A direction worth naming: what holds for both needs no label."""
    return "" if directions == "X and Y" else directions


def summary(calculation: Calculation, body: Body, room: float) -> View:
    units = calculation.units
    criteria: dict[str, View] = {}
    for each, directions in once(calculation.criteria, lambda c: c.direction, lambda c: (c.title, c.value)):
        row = criteria.setdefault(each.title, {"title": prose(each.title), "clauses": {}, "lines": []})
        row["clauses"] |= dict.fromkeys(filter(None, each.clause.split("; ")))
        row["lines"].append((_only(directions), prose(each.value)))

    shears = []
    for axis, direction in calculation.directions.items():
        V, Cs = direction.values["V"], direction.values["Cs"]
        step = next(b for s in calculation.sections for b in s.blocks if getattr(b, "symbol", None) is V)
        shears.append(
            {
                "direction": axis.upper(),
                "V": _value(V, calculation),
                "Cs": _value(Cs, calculation),
                "governs": prose(direction.governs),
                "clause": Cs.clause,
                "anchor": body.anchors[step.key],
            }
        )

    checks = [
        check(each, calculation) | {"directions": directions, "anchor": body.anchors[each.key]}
        for each, directions in once(
            calculation.checks, lambda c: c.direction, lambda c: (c.title, content(c, units))
        )
    ]
    first = {title: place for place, title in reversed(list(enumerate(each["title"] for each in checks)))}
    checks.sort(key=lambda each: (_ORDER[each["status"]], first[each["title"]]))
    counts = {status: sum(each["status"] == status for each in checks) for status in _ORDER}
    W = _value(calculation.values["W"], calculation)
    view: View = {
        "criteria": list(criteria.values()),
        "shears": shears,
        "W": W,
        "checks": checks,
        "counts": counts,
    }
    view["dynamic"] = any(
        {"scale", "scale_3D"} & each.values.keys() for each in calculation.directions.values()
    )
    return view | _fit(view, room)


def _fit(summary: View, room: float) -> View:
    """How tightly to set the summary in `room` mm: with many checks, their messages give way."""
    rows = sum(len(row["lines"]) for row in summary["criteria"]) + len(summary["checks"])
    titles = [len(each["title"].striptags()) // 36 for each in summary["checks"]]
    messages = [0 if each["ratio"] else len(each["message"].striptags()) // 55 for each in summary["checks"]]
    wrapped = sum(map(max, titles, messages))
    for density, row, headings in (("roomy", 6.3, 83), ("", 4.9, 71), ("crowded", 4.2, 69)):
        if headings + rows * row + wrapped * 3.7 <= room:
            return {"density": density, "explained": True}
    return {"density": "crowded", "explained": False}


def basis(calculation: Calculation) -> View:
    changed_keys = set(calculation.changes.blocks if calculation.changes else ())
    origin = calculation.project.origin

    def same_input(each: Input) -> Hashable:
        return each.title, _value(each.value, calculation)

    changed = {same_input(each) for each in calculation.inputs if each.key in changed_keys}
    inputs = [
        {
            "title": prose(each.title),
            "directions": _only(directions),
            "name": prose(f"⟨{each.value.name}⟩") if isinstance(each.value, Symbol) else "",
            "value": _value(each.value, calculation),
            "source": each.source,
            "changed": same_input(each) in changed,
        }
        for each, directions in once(calculation.inputs, lambda i: i.direction, same_input)
    ]
    overrides = [
        {
            "title": prose(f"{each.title} ⟨{each.used.name}⟩"),
            "directions": _only(directions),
            "code_value": _value(each.code_value, calculation),
            "used": _value(each.used, calculation),
            "reason": each.reason,
        }
        for each, directions in once(
            calculation.overrides,
            lambda o: o.direction,
            lambda o: (o.used.name, o.used.value, o.code_value and o.code_value.value),
        )
    ]
    topics = once(calculation.topics, lambda t: t.direction, lambda t: (t.title, t.basis, t.detail))
    return {
        "inputs": inputs,
        "tables": dict(origin.tables),
        "warnings": [warning.cause for warning in calculation.warnings],
        "assumptions": [
            (_only(d), prose(a.text))
            for a, d in once(calculation.assumptions, lambda a: a.direction, lambda a: a.text)
            if a.text
        ],
        "overrides": overrides,
        "topics": [(prose(t.title), _only(directions), t.basis, prose(t.detail)) for t, directions in topics],
        "exclusions": calculation.exclusions,
    }


def weak_facts(calculation: Calculation) -> list[tuple[str, list[str]]]:
    """The clauses to compare with the printed code, by how weakly they are confirmed."""
    groups: dict[str, dict[str, None]] = {}
    for fact in sorted(calculation.weak_facts, key=lambda fact: fact.mark):
        groups.setdefault(fact.support, {})[fact.clause] = None
    return [(support, sorted(clauses)) for support, clauses in groups.items()]


def responses(calculation: Calculation, body: Body) -> list[View]:
    """Review comments, each with links to the steps that it names."""
    views = []
    for number, comment in enumerate(calculation.project.review):
        links: dict[str, Markup] = {}
        for name in comment.steps:
            found = find(calculation, name)
            if not found:
                cause = f"This calculation has no step, check or chapter called '{name}'."
                mend = "Name a symbol (V, Ca, rho), a check (drift) or a chapter (Base shear)."
                raise InputError(
                    [calculation.project.origin.problem(("review", number, "steps"), cause, mend)]
                )
            links |= {body.anchors.get(key, key): prose(label) for label, key in found}
        views.append(comment.model_dump() | {"number": comment.id or number + 1, "links": links})
    return views
