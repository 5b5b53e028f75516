"""Gives each node its type by the form that it should have, and reports whatever does not fit."""

import os
import posixpath
from dataclasses import dataclass, replace

from reportgen.project import limits
from reportgen.project.model.fields import AXES, Pair
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tree import yamltree
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key, Named
from reportgen.project.tree.nodes import BAD, Findings, Node
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.scalars import Choice, Scalar, Words
from reportgen.project.values.spelling import fold, listed, nearest, quote, short

_OPPOSITE = (
    "The two run in opposite orders: occupancy I is essential, while risk category I is the least "
    "important and IV is essential."
)
#: For a key of the other family of codes: the key to use, and why it is not simply renamed.
_COUNTERPARTS = {
    "occupancy": ("risk_category", _OPPOSITE),
    "risk_category": ("occupancy", _OPPOSITE),
    "profile": ("site_class", ""),
    "site_class": ("profile", ""),
}
_BYTES = {"image": limits.IMAGE_BYTES, "text": limits.TEXT_BYTES, "table": limits.TABLE_BYTES}


@dataclass
class NodeReader:
    findings: Findings
    sources: Sources
    code: str | None = None
    folder: str = ""  # that file names are relative to

    def load(self, place: str, file: str) -> Node:
        """The untyped tree of a YAML file."""
        data = self.sources.read(place, limits.TEXT_BYTES)
        try:
            return yamltree.parse(decoding.decode(data), file, self.findings)
        except Refusal as refusal:
            return self.findings.refuse(Node(BAD, file, refusal.line or 1), refusal.cause, refusal.remedy)

    def read(self, node: Node, form: Form, label: str) -> Node:
        node = replace(node, label=label)
        if node.value is BAD:
            return node
        try:
            if node.cut and isinstance(form, Words | File):
                remedy = "Put the whole text in quotes. If it is a comment, put a space after the `#`."
                raise Refusal("`#` starts a comment, so the rest of this text would be lost.", remedy)
            match form:
                case Block():
                    return self.block(node, form)
                case Items():
                    return self.items(node, form)
                case Named():
                    return self.named(node, form)
                case ByAxis():
                    return self.pair(node, form)
                case Either():
                    return self.read(
                        node, form.then if isinstance(node.value, form.when) else form.otherwise, label
                    )
                case File():
                    return self.file(node, form)
                case _:
                    return self.scalar(node, form)
        except Refusal as refusal:
            return self.findings.refuse(node, refusal.cause, refusal.remedy)

    def scalar(self, node: Node, form: Scalar) -> Node:
        text = decoding.clean(_single(node, form.describe()))
        value = form.parse(text)
        if usual := form.doubt(value):
            self.findings.flag(
                node, f"{quote(text)} is outside the usual range, {usual}.", "Check it and its unit."
            )
        return node.holding(value)

    def file(self, node: Node, form: File) -> Node:
        name = _single(node, "a file's name").strip()
        place = self.sources.place(name, self.folder)
        path = self.sources.shown(place)
        if form.may_be_missing and not os.path.lexists(path):
            return node.holding(Attachment(name, b"", path, is_missing=True))
        data = self.sources.read(place, _BYTES[form.kind])
        if form.kind == "text":
            data = decoding.decode(data).encode()
        elif form.kind == "image":
            from reportgen.project import images

            images.check(data)
        return node.holding(Attachment(name, data, path))

    def items(self, node: Node, form: Items) -> Node:
        entries = node.value if isinstance(node.value, list) else [node]
        if form.commas and isinstance(node.value, str):
            entries = [node.holding(part) for part in node.value.split(",")]
        entries = [entry for entry in entries if not _is_empty(entry)]
        if len(entries) > form.limit:
            raise Refusal(f"the list has {len(entries):,} entries.", f"The limit is {form.limit:,}.")
        if len(entries) == 1 and isinstance(entries[0].value, str) and fold(entries[0].value) in form.none:
            entries = []
        typed = []
        for number, entry in enumerate(entries, 1):
            name = entry.known("name")
            tag = f"[{short(name) if isinstance(name, str) else number}]"
            typed.append(self.read(entry, form.item, node.label if entry is node else node.label + tag))
        return node.holding(typed)

    def named(self, node: Node, form: Named) -> Node:
        if not isinstance(node.value, dict):
            raise Refusal("this needs names, each with its value.", "Write `name: value` on indented lines.")
        typed = {}
        for written, entry in node.value.items():
            name = decoding.clean(written)
            if name in typed:
                self.findings.refuse(entry, f"{quote(name)} is given twice.", "Keep one.")
            elif not _is_empty(entry):
                typed[name] = self.read(entry, form.item, f"{node.label}.{short(name)}")
        return node.holding(typed)

    def pair(self, node: Node, form: ByAxis) -> Node:
        by_axis = isinstance(node.value, dict)
        if by_axis and isinstance(form.item, Block):  # its own keys stand for both directions
            by_axis = any(fold(name) in AXES for name in node.value)
        if by_axis:
            typed = self.block(node, Block({axis: Key(form.item, "", form.both) for axis in AXES}))
        elif isinstance(node.value, list) or not form.shared:
            raise Refusal("this does not say which direction is meant.", "Write `{x: …, y: …}`.")
        else:
            typed = node.holding(dict.fromkeys(AXES, self.read(node, form.item, node.label)))
        return replace(typed, model=Pair)

    def block(self, node: Node, form: Block) -> Node:
        if form.in_file and isinstance(node.value, str):
            return self.included(node, form)
        if form.shorthand and not isinstance(node.value, dict):
            node = node.holding({form.shorthand: node})
        keys = {name: key for name, key in form.keys.items() if self.has(key)}
        if not isinstance(node.value, dict):
            remedy = f"Write `key: value`, with a space after the colon. The keys are: {listed(keys)}."
            raise Refusal(f"{_shape(node)} stands where keys and values are needed.", remedy)
        typed: dict[str, Node] = {}
        seen: set[str] = set()
        excused: list[str] = []  # keys that a fault already reported was probably meant for
        for written, entry in (self.gathered(node, form) if form.by_axis else node.value).items():
            name = form.folded.get(fold(written))
            here = replace(entry, label=node.label)
            if name is None:
                near = nearest(written, keys)
                remedy = (
                    f"Did you mean `{near}`?"
                    if near
                    else f"Check its indentation. Keys here: {listed(keys)}."
                )
                self.findings.refuse(here, f"{quote(written)} is not a key here.", remedy)
                excused += [near] if near else []
            elif name in seen:
                self.findings.refuse(here, f"`{name}` is given twice, once as {quote(written)}.", "Keep one.")
            elif _is_empty(entry):
                continue
            elif name not in keys:
                other, why = _COUNTERPARTS.get(name, ("", ""))
                cause = f"`{name}` is not used in {self.code}, only in {listed(form.keys[name].only)}."
                self.findings.refuse(here, cause, f"Give `{other}`. {why}".strip() if other else "Remove it.")
                excused += [other] if other else []
            else:
                seen.add(name)
                typed[name] = self.read(entry, keys[name].form, f"{node.label}.{name}".lstrip("."))
        typed = dict.fromkeys(excused, node.holding(BAD)) | typed
        for name, key in keys.items():
            if key.required and name not in typed:
                wanted = f"Give {key.form.describe()}." if isinstance(key.form, Choice) else key.description
                remedy = f"Add it. {wanted}".strip()
                typed[name] = self.findings.refuse(node, f"`{name}` is missing.", remedy)
        return replace(node, value=typed, model=form.model)

    def gathered(self, node: Node, form: Block) -> dict[str, Node]:
        """{x: {type: a}, y: {type: b}} as {type: {x: a, y: b}}."""
        entries = {name: entry for name, entry in node.value.items() if fold(name) not in AXES}
        pairs: dict[str, Node] = {}
        for axis, group in node.value.items():
            if axis in entries or _is_empty(group):
                continue
            if not isinstance(group.value, dict):
                group = group.holding({"type": group})
            for written, entry in group.value.items():
                name = form.folded.get(fold(written), written)
                here = replace(entry, label=node.label)
                pair = pairs.setdefault(name, entry.holding({}))
                if name in form.keys and not isinstance(form.keys[name].form, ByAxis):
                    self.findings.refuse(
                        here, f"`{name}` cannot stand under `{axis}`.", "Move it up a level."
                    )
                    del pairs[name]
                elif axis in pair.value or fold(name) in map(fold, entries):
                    self.findings.refuse(here, f"{quote(name)} is given twice for {axis}.", "Keep one.")
                else:
                    pair.value[axis] = entry
        return entries | {name: pair for name, pair in pairs.items() if pair.value}

    def included(self, node: Node, form: Block) -> Node:
        if not node.value.strip().lower().endswith((".yaml", ".yml")):
            remedy = "Give a file that ends in .yaml, or write the keys here: `{name: …}`."
            raise Refusal(f"{quote(node.value)} is not the name of a YAML file.", remedy)
        place = self.sources.place(node.value.strip(), self.folder)
        tree = self.load(place, self.sources.shown(place))
        if isinstance(tree.value, dict) and [fold(name) for name in tree.value] == [node.label]:
            (tree,) = tree.value.values()
        return replace(self, folder=posixpath.dirname(place)).read(
            tree, replace(form, in_file=False), node.label
        )

    def has(self, key: Key) -> bool:
        return not key.only or self.code is None or self.code in key.only


def _is_empty(node: Node) -> bool:
    blank = node.value is None or (isinstance(node.value, str) and not decoding.clean(node.value))
    return blank and not node.cut


def _shape(node: Node) -> str:
    if isinstance(node.value, str):
        return quote(node.value)
    return "nothing" if node.value is None else "a list" if isinstance(node.value, list) else "a set of keys"


def _single(node: Node, wanted: str) -> str:
    if not isinstance(node.value, str):
        remedy = f"Give {wanted}. Put text that holds a colon or brackets in quotes."
        raise Refusal(f"{_shape(node)} stands where one value is needed.", remedy)
    return node.value
