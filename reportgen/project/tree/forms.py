"""The shapes that a value may take in a file, worked out from the model's annotations."""

import datetime
from dataclasses import dataclass, field, replace
from functools import cached_property
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from reportgen.project import limits
from reportgen.project.model.fields import Model, Pair
from reportgen.project.origin import Attachment
from reportgen.project.values.scalars import Choice, Day, Measure, Scalar, Whole, Words, YesNo
from reportgen.project.values.spelling import fold


@dataclass(frozen=True)
class Key:
    form: "Form"
    description: str
    required: bool = False
    only: tuple[str, ...] = ()  # the codes that have it; empty for all
    default: Any = None


@dataclass(frozen=True)
class Block:
    """Fixed keys."""

    keys: dict[str, Key]
    model: type[Model] | None = None
    shorthand: str = ""  # the key that a single value stands for
    by_axis: bool = False  # its pairs may be gathered under `x:` and `y:`
    in_file: bool = False  # a single value names a YAML file that holds the block

    @cached_property
    def folded(self) -> dict[str, str]:
        return {fold(name): name for name in self.keys}

    def changed(self, path: str, **changes: Any) -> "Block":
        """This block with other attributes for the key at a dotted path, which may pass through lists."""
        name, _, rest = path.partition(".")
        if rest:
            form: Any = self.keys[name].form
            if isinstance(form, Items) and isinstance(form.item, Block):
                changes = {"form": replace(form, item=form.item.changed(rest, **changes))}
            else:
                changes = {"form": form.changed(rest, **changes)}
        return self.adding(**{name: replace(self.keys[name], **changes)})

    def adding(self, **keys: Key) -> "Block":
        return replace(self, keys=self.keys | keys)


@dataclass(frozen=True)
class Items:
    """A list. One entry may stand alone."""

    item: "Form"
    limit: int = limits.ITEMS
    commas: bool = False  # one text may hold several entries
    none: tuple[str, ...] = field(default=())  # words for the empty list


@dataclass(frozen=True)
class Named:
    """Keys of the user's choosing."""

    item: "Form"


@dataclass(frozen=True)
class ByAxis:
    item: "Form"
    both: bool = False  # neither direction may be left out
    shared: bool = True  # one value may stand for both


@dataclass(frozen=True)
class Either:
    """Two forms, told apart by whether the value is of the type `when`."""

    when: type
    then: "Form"
    otherwise: "Form"


@dataclass(frozen=True)
class File:
    kind: Literal["image", "text", "table"]
    may_be_missing: bool = False


Form = Scalar | Block | Items | Named | ByAxis | Either | File

_PLAIN: dict[Any, Form] = {
    str: Words(),
    bool: YesNo(),
    datetime.date: Day(),
    Attachment: File("image"),
}


def block(model: type[Model]) -> Block:
    keys = {}
    for name, info in model.model_fields.items():
        extra: Any = info.json_schema_extra or {}
        form = info.metadata[0] if info.metadata else _form(info.annotation)
        if isinstance(form, ByAxis) and info.is_required():
            form = replace(form, both=True)
        default = None if info.is_required() else info.default
        keys[info.alias or name] = Key(
            form, info.description or "", info.is_required(), tuple(extra.get("codes", ())), default
        )
    return Block(keys, model)


def _form(annotation: Any) -> Form:
    origin = get_origin(annotation)
    args = get_args(annotation)
    if origin is Annotated:
        scalar: Scalar = args[1]
        return scalar
    if origin is Literal:
        return Choice(args) if isinstance(args[0], str) else Whole(min(args), max(args))
    if origin is tuple:
        return Items(_form(args[0]))
    if origin is dict:
        return Named(_form(args[1]))
    if origin in (Union, UnionType):
        first, *others = (_form(arg) for arg in args if arg is not NoneType)
        if others and isinstance(first, Measure) and isinstance(others[0], Choice):
            return replace(others[0], otherwise=first)
        return Either(str, first, others[0]) if others else first
    if annotation in _PLAIN:
        return _PLAIN[annotation]
    if issubclass(annotation, Pair):
        return ByAxis(_form(annotation.__pydantic_generic_metadata__["args"][0]))
    return block(annotation)
