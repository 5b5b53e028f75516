"""A file may give a value in several ways. The form deals in one: full key names, and lists as lists."""

from typing import Any

from reportgen.project.model.fields import AXES
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key, Named
from reportgen.project.values.decoding import clean
from reportgen.project.values.spelling import fold

Path = tuple[str | int, ...]


def keys_of(form: Block) -> dict[str, Key]:
    """With `x` and `y`, where a block's pairs may be gathered under them."""
    if not form.by_axis:
        return form.keys
    one_way = {
        name: Key(key.form.item, key.description, key.required, key.only)
        for name, key in form.keys.items()
        if isinstance(key.form, ByAxis)
    }
    return form.keys | {axis: Key(Block(one_way, shorthand="type"), "") for axis in AXES}


def chosen(form: Form | None, value: Any) -> Form | None:
    """Which of its forms a value has."""
    while isinstance(form, Either):
        form = form.then if isinstance(value, form.when) else form.otherwise
    return form


def child(form: Form | None, step: str | int) -> Form | None:
    """None for a key that is not known."""
    if isinstance(form, Block):
        key = keys_of(form).get(str(step)) if form.by_axis else form.keys.get(str(step))
        return key.form if key else None
    return form.item if isinstance(form, Items | Named | ByAxis) else None


def full_name(written: str, form: Form | None) -> str:
    if isinstance(form, Block | ByAxis) and fold(written) in AXES:
        return fold(written)
    return form.folded.get(fold(written), written) if isinstance(form, Block) else written


def long_form(value: Any, form: Form | None) -> Any:
    """None for a blank."""
    form = chosen(form, value)
    if isinstance(value, str):
        value = clean(value) or None
    if value is None:
        return None
    if isinstance(form, Block) and form.shorthand and not isinstance(value, dict):
        value = {form.shorthand: value}
    if isinstance(form, Items) and not isinstance(value, list):
        value = value.split(",") if form.commas and isinstance(value, str) else [value]
    if isinstance(value, list):
        items = [long_form(item, child(form, 0)) for item in value]
        is_none = isinstance(form, Items) and len(items) == 1 and fold(str(items[0])) in form.none
        return [] if is_none else items
    if isinstance(value, dict):
        named = ((full_name(written, form), entry) for written, entry in value.items())
        entries = ((name, long_form(entry, child(form, name))) for name, entry in named)
        return {name: entry for name, entry in entries if entry is not None}
    return value


def short_form(value: Any, form: Form | None) -> Any:
    """As a person would write it: `storeys: levels.xlsx`, `irregularities: none`."""
    form = chosen(form, value)
    if isinstance(value, list):
        if isinstance(form, Items) and not value and form.none:
            return form.none[0]
        if isinstance(form, Items) and len(value) == 1 and isinstance(form.item, File):
            return value[0]
        return [short_form(item, child(form, 0)) for item in value]
    if isinstance(value, dict):
        entries = {name: short_form(entry, child(form, name)) for name, entry in value.items()}
        alone = isinstance(form, Block) and len(entries) == 1 and entries.get(form.shorthand)
        return alone if isinstance(alone, str) else entries
    return value
