"""The form as plain data for the page, made from the same forms as the reader and the schema."""

import tomllib
from dataclasses import dataclass
from importlib import resources
from typing import Any

from reportgen.codes.edition import Edition
from reportgen.codes.registry import EDITIONS
from reportgen.editor.form.units import SUFFIXES, units_for
from reportgen.editor.saving.long_form import keys_of
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key, Named
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values.scalars import AnyMeasure, Choice, Day, Identifier, Measure, Whole, YesNo

Data = dict[str, Any]

LAYOUT = tomllib.loads((resources.files(__package__) / "layout.toml").read_text(encoding="utf-8"))


def description(code: str | None, us_units: bool, project: Block = PROJECT) -> Data:
    """With no code, the keys of every code."""
    form = _Describer(EDITIONS.get(code or ""), us_units).form(project, "")
    form["keys"] = [key for key in form["keys"] if key["name"] not in LAYOUT["not_in"].get(code, "").split()]
    names = [key["name"] for key in form["keys"]]
    sections = {title: [name for name in keys if name in names] for title, keys in LAYOUT["sections"].items()}
    placed = {name for keys in sections.values() for name in keys}
    last = sections.popitem()
    sections |= {label(name): [name] for name in names if name not in placed} | dict([last])
    return form | {"sections": [{"title": title, "keys": keys} for title, keys in sections.items() if keys]}


@dataclass(frozen=True)
class _Describer:
    edition: Edition | None
    us_units: bool

    def form(self, form: Form, path: str) -> Data:
        match form:
            case Block():
                keys = [self.key(name, key, f"{path}.{name}".lstrip(".")) for name, key in self.keys(form)]
                block = {"kind": "block", "keys": keys, "gathers": form.by_axis}
                return _either("text", {"kind": "file", "holds": "yaml"}, block) if form.in_file else block
            case Items():
                return {"kind": "list", "item": self.form(form.item, path), "none": bool(form.none)}
            case Named():
                return {"kind": "named", "item": self.form(form.item, path)}
            case ByAxis():
                item = self.form(form.item, path)
                return {"kind": "pair", "item": item, "shared": form.shared, "apart": form.both}
            case Either():
                when = "list" if form.when is list else "map" if form.when is dict else "text"
                return _either(when, self.form(form.then, path), self.form(form.otherwise, path))
            case File():
                return {"kind": "file", "holds": form.kind}
            case _:
                return self.single(form, path)

    def keys(self, form: Block) -> list[tuple[str, Key]]:
        code = self.edition.name if self.edition else None
        return [
            (name, key) for name, key in keys_of(form).items() if not code or code in (key.only or [code])
        ]

    def key(self, name: str, key: Key, path: str) -> Data:
        usual = f"{LAYOUT['usual']} {LAYOUT['usual_in'][self.edition.country if self.edition else 'PH']}"
        plain_default = isinstance(key.default, str | int | float) and key.default != ""
        return {
            "name": name,
            "label": label_at(path),
            "help": _worded("help", path) or key.description,
            "required": key.required,
            "usual": key.required or path in usual.split(),
            "default": key.default if plain_default else None,
            "form": self.form(key.form, path),
        }

    def single(self, form: Form, path: str) -> Data:
        match form:
            case Measure():
                units = units_for(form, self.us_units)
                return {"kind": "number", "units": units, "suffix": SUFFIXES.get(form.dimension)}
            case AnyMeasure():
                units = [
                    unit for measure in form.options.values() for unit in units_for(measure, self.us_units)
                ]
                return {"kind": "number", "units": units}
            case Whole():
                return {"kind": "number", "units": []}
            case Choice(otherwise=Measure() as number):
                return self.single(number, path) | {"words": form.options}
            case Choice():
                options = [{"value": option, "label": label(option)} for option in form.options]
                return {"kind": "choice", "options": options, "aliases": dict(form.aliases)}
            case Identifier() if self.edition:
                return {"kind": "choice", "options": _listing(form.listing, self.edition), "aliases": {}}
            case YesNo():
                return {"kind": "flag"}
            case Day():
                return {"kind": "date"}
        return {
            "kind": "text",
            "long": path in LAYOUT["long"].split(),
            "level": path in LAYOUT["levels"].split(),
        }


def label_at(path: str) -> str:
    """Of the key at a dotted path."""
    return _worded("labels", path) or label(path.rpartition(".")[2])


def label(name: str) -> str:
    if len(name) == 1:
        return name.upper()
    if name in LAYOUT["labels"]:
        return str(LAYOUT["labels"][name])
    words = name.replace("_", " ")
    words = words.replace("-", " ") if words.islower() else words
    return words[0].upper() + words[1:]


def _worded(table: str, path: str) -> str | None:
    wording: dict[str, str] = LAYOUT[table]
    return wording.get(path) or wording.get(path.rpartition(".")[2])


def _either(when: str, then: Data, otherwise: Data) -> Data:
    return {"kind": "either", "when": when, "then": then, "otherwise": otherwise}


def _listing(name: str, edition: Edition) -> list[Data]:
    if name == "components":
        return [{"value": row.id, "label": row.name} for row in edition.components.values()]
    systems = [
        {
            "value": row.id,
            "label": row.name + (f" (R = {row.factors['R']:g})" if row.factors else ""),
            "group": row.group,
        }
        for row in edition.systems.values()
    ]
    return [*systems, {"value": "custom", "label": "Custom: state its factors", "group": "Not in the table"}]
