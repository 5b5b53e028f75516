"""The basis, ready for a template: the inputs and where they came from, in an engineer's words."""

import re
from collections.abc import Hashable

from markupsafe import Markup

from reportgen.calc.calculation import Calculation, Input
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.outline import once
from reportgen.render.html.body import View
from reportgen.render.html.markup import prose
from reportgen.render.html.summary import only, value

#: For each of `document.sources`: its subject in print, and the keys of the inputs that it stands behind.
_SOURCES = {
    "hazard": ("Seismic hazard", r"site\."),
    "soil": ("Soil", r"soil\."),
    "geometry": ("Heights and plans", r"building\.(plan|areas|base_area)"),
    "weights": ("Weights", r"building\.centre_of_mass"),
    "model": ("Analysis model", r"analysis\.dynamic|podium\.\w+_ratio"),
    "period": ("Period", r"(podium\.)?system\.period$"),
    "drifts": ("Drifts and stiffnesses", r"analysis\.drift_source"),
    "lines": ("Frames and walls", r"lines"),
    "components": ("Components", r"components"),
    "wind": ("Wind speed", r"wind\.speed"),
}
_PARTS = {"storeys": "Levels and weights", "soil.layers": "Boring log"}
# How a message names a place in the project file: "storeys[3F].weight.x: ".
_PLACE = re.compile(r"([a-z]\w*(?:\[.*?\]|\.\w+)*): (.*)", re.DOTALL)
_COVERAGE = {
    "computed": "Computed",
    "declared": "As the engineer states",
    "assumed": "Assumed",
    "not required": "Not required",
    "not checked": "Not made here",
}


def basis(calculation: Calculation) -> View:
    project = calculation.project
    topics = once(calculation.topics, lambda t: t.direction, lambda t: (t.title, t.basis, t.detail))
    covered = once(calculation.topics, lambda t: t.direction, lambda t: (t.title, t.basis))
    assumptions = once(calculation.assumptions, lambda a: a.direction, lambda a: a.text)
    stated = [(_SOURCES[key][0], text) for key, text in project.document.sources if text]
    imported = [(_PARTS.get(part, part.capitalize()), file) for part, file in project.origin.tables.items()]
    files = dict.fromkeys(given.source for given in calculation.inputs if _is_file(given, calculation))
    cited = {fact.id: fact.clause for fact in calculation.facts}
    return {
        "inputs": _inputs(calculation),
        "tables": {_PARTS.get(part, part).lower(): file for part, file in project.origin.tables.items()},
        "sources": _merged([*stated, *(("Seismic hazard", f"USGS reply, {x}") for x in files), *imported]),
        "warnings": [in_words(warning.cause) for warning in calculation.warnings],
        "assumptions": [(only(directions), prose(a.text)) for a, directions in assumptions if a.text],
        "overrides": _overrides(calculation),
        "book_values": [
            {
                "title": prose(used.title),
                "clause": cited[used.stands_for[0]] if used.kind == "value" else "",
                "ours": used.ours,
                "book": used.book,
                "signed": f"{used.initials}, {used.date}",
            }
            for used in calculation.book_values
        ],
        "topics": [(prose(t.title), only(directions), t.basis, prose(t.detail)) for t, directions in topics],
        "coverage": [
            (words, titles)
            for how, words in _COVERAGE.items()
            if (titles := list(dict.fromkeys(_covered(t.title, d) for t, d in covered if t.basis == how)))
        ],
        "exclusions": calculation.exclusions,
    }


def _covered(title: str, directions: str) -> Markup:
    title = title if title.startswith("P-") else title[0].lower() + title[1:]
    return prose(title + (f" ({directions})" if only(directions) else ""))


def _merged(sources: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Subjects with the same source share a row."""
    subjects: dict[str, list[str]] = {}
    for subject, source in sources:
        subjects.setdefault(source, []).append(subject)
    return [(", ".join(sharing).capitalize(), source) for source, sharing in subjects.items()]


def _is_file(given: Input, calculation: Calculation) -> bool:
    usgs = calculation.project.site.usgs
    return usgs is not None and given.source == usgs.name


def _source(given: Input, calculation: Calculation) -> str:
    if _is_file(given, calculation):
        return given.source
    stated = calculation.project.document.sources
    return next((text for key, text in stated if re.match(_SOURCES[key][1], given.source)), "")


def in_words(cause: str) -> str:
    """A warning with its place in words: "3F, weight: …" for "storeys[3F].weight: …"."""
    if not (match := _PLACE.fullmatch(cause)):
        return cause
    words = []
    for key, name in re.findall(r"(\w+)(?:\[(.*?)\](?=\.|\[|$))?", match[1]):
        words.append(key.upper() if key in ("x", "y") else key.replace("_", " "))
        if name:
            words[-1] = f"{'level' if key == 'storeys' else words[-1].removesuffix('s')} {name}"
    place = ", ".join(words)
    return f"{place[0].upper()}{place[1:]}: {match[2]}"


def _inputs(calculation: Calculation) -> list[View]:
    changed_keys = set(calculation.changes.blocks if calculation.changes else ())

    def same(given: Input) -> Hashable:
        return given.title, getattr(given.value, "name", ""), value(given.value, calculation)

    changed = {same(given) for given in calculation.inputs if given.key in changed_keys}
    return [
        {
            "title": prose(given.title),
            "directions": only(directions),
            "name": prose(f"⟨{given.value.name}⟩") if isinstance(given.value, Symbol) else "",
            "value": value(given.value, calculation),
            "long": isinstance(given.value, str) and len(given.value) > 15,
            "source": _source(given, calculation),
            "changed": same(given) in changed,
        }
        for given, directions in once(calculation.inputs, lambda i: i.direction, same)
    ]


def _overrides(calculation: Calculation) -> list[View]:
    return [
        {
            "title": prose(f"{override.title} ⟨{override.used.name}⟩"),
            "directions": only(directions),
            "code_value": value(override.code_value, calculation),
            "used": value(override.used, calculation),
            "reason": override.reason,
        }
        for override, directions in once(
            calculation.overrides,
            lambda o: o.direction,
            lambda o: (o.used.name, o.used.value, o.code_value and o.code_value.value),
        )
    ]
