"""The JSON Schema of the project file, for completion in editors.

It allows what the reader allows in the usual spellings, as an editor's YAML types them: there,
`zone: 4` and `revision: 1.10` are numbers. The reader, not the schema, has the last word.
"""

from typing import Any

from reportgen.project.model.fields import AXES
from reportgen.project.tree import short_forms
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key, Named
from reportgen.project.values.scalars import Choice, Measure, Scalar, Whole, YesNo
from reportgen.project.values.spelling import american

Schema = dict[str, Any]


def json_schema() -> Schema:
    schema = _schema(short_forms.PROJECT)
    schema["allOf"].append({"anyOf": [{"required": [key]} for key in ("storeys", "stories", "model")]})
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "reportgen project file, format 1",
        **schema,
    }


def _schema(form: Form) -> Schema:
    match form:
        case Block():
            return _block(form)
        case Items():
            item = _schema(form.item)
            alone = {"type": "string"} if form.commas else item
            return {"anyOf": [{"type": "array", "items": item, "maxItems": form.limit}, alone]}
        case Named():
            return {"type": "object", "additionalProperties": _schema(form.item)}
        case ByAxis():
            pair = _block(Block({axis: Key(form.item, f"Along {axis.upper()}.", form.both) for axis in AXES}))
            return {"anyOf": [_schema(form.item), pair]} if form.shared else pair
        case Either():
            return {"anyOf": [_schema(form.then), _schema(form.otherwise)]}
        case File():
            return {"type": "string"}
        case _:
            return _scalar(form)


def _block(form: Block) -> Schema:
    properties: Schema = {}
    required = []
    for name, key in form.keys.items():
        names = dict.fromkeys([name, american(name)])
        properties |= dict.fromkeys(names, _key(key))
        if key.required:
            required.append({"anyOf": [{"required": [name]} for name in (*names, *AXES * form.by_axis)]})
    if form.by_axis:
        pairs = {name: key for name, key in form.keys.items() if isinstance(key.form, ByAxis)}
        one_way = {name: Key(_item(key.form), key.description, only=key.only) for name, key in pairs.items()}
        for axis in AXES:
            properties[axis] = _key(
                Key(Block(one_way, shorthand="type"), f"The system along {axis.upper()}.")
            )
    schema: Schema = {"type": "object", "properties": properties, "additionalProperties": False}
    if required:
        schema["allOf"] = required
    return {"anyOf": [schema, {"type": "string"}]} if form.shorthand or form.in_file else schema


def _item(form: Form) -> Form:
    return form.item if isinstance(form, ByAxis) else form


def _key(key: Key) -> Schema:
    schema = _schema(key.form)
    item = _item(key.form)
    sentences = [key.description]
    if isinstance(item, Measure):
        sentences.append(f"Give {item.describe()}.")
    if key.only:
        sentences.append(f"Only in {', '.join(key.only)}.")
    if not key.required:
        schema = {"anyOf": [*schema.get("anyOf", [schema]), {"type": "null"}]}
    return {"description": " ".join(sentences), **schema}


def _scalar(form: Scalar) -> Schema:
    match form:
        case Measure() if form.dimension.examples:
            return {
                "type": ["string", "number"],
                "minimum": 0,  # of bare numbers, only zero needs no unit
                "maximum": 0,
                "pattern": r"\d.*[^\d\s.,]|^0$",
                "patternErrorMessage": "Give a number and its unit.",
            }
        case Measure():
            return {"type": ["number", "string"], "minimum": float(form.low), "maximum": float(form.high)}
        case Whole():
            return {"type": ["integer", "string"], "minimum": form.low, "maximum": form.high}
        case YesNo():
            return {
                "anyOf": [{"type": "boolean"}, {"type": "string", "pattern": _any_spelling(["yes", "no"])}]
            }
        case Choice():
            names = [*form.options, *form.aliases, *map(american, form.options)]
            choices = [{"enum": list(form.options)}, {"type": "string", "pattern": _any_spelling(names)}]
            if numbers := [int(name) for name in dict.fromkeys(names) if name.isdigit()]:
                choices.append({"enum": numbers})
            return {"anyOf": choices + ([_scalar(form.otherwise)] if form.otherwise else [])}
        case _:
            return {"type": ["string", "number", "boolean"]}


def _any_spelling(names: list[str]) -> str:
    """Schema patterns have no flag for letter case."""
    letters = (
        [f"[{c.upper()}{c.lower()}]" if c.isalpha() else c for c in name if c.isalnum()] for name in names
    )
    return f"^({'|'.join(dict.fromkeys('[ _/-]*'.join(spelling) for spelling in letters))})$"
