"""Where each value of a YAML text stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_BREAK = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
# The reader takes these for spaces. One character stands for one, so that positions hold.
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000\f\x1a\x00]")
_PROPERTIES = re.compile(r"(?:[&!][^\s,\[\]{}]*\s*)*")
#: What `locate` raises for the few texts that the reader accepts only after cleaning them.
FAULTS = (yaml.YAMLError, LookupError, TypeError, ValueError)


@dataclass(eq=False)
class Span:
    kind: Literal["text", "list", "map", "alias"]
    start: int  # before any anchor
    body: int  # after it
    end: int
    line: int
    value: Any = None  # text, None, or a list or dict of such, with aliases and merges written out
    style: str = ""  # a text's quote, or "flow" for a collection in brackets
    anchor: str = ""  # that it defines; for an alias, that it uses
    items: list["Span"] = field(default_factory=list)
    entries: list[tuple["Span", "Span"]] = field(default_factory=list)
    merged: dict[str, Any] = field(default_factory=dict)  # what `<<` brings in
    target: "Span | None" = None

    def walk(self) -> Iterator["Span"]:
        yield self
        for child in (*self.items, *(value for _, value in self.entries)):
            yield from child.walk()


def locate(text: str) -> Span:
    """The text's document. The project reader must have found it to be sound YAML."""
    return _Locator(text).document()


class _Locator:
    def __init__(self, text: str) -> None:
        self.text = text
        self.starts = [0, *(match.end() for match in _BREAK.finditer(text)), len(text)]
        self.events: Any = yaml.parse(_ODD_SPACE.sub(" ", text), _LOADER)
        self.anchors: dict[str, Span] = {}

    def document(self) -> Span:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                root = self.span(next(self.events))
                if root.value is not None:
                    return root
        return Span("text", len(self.text), len(self.text), len(self.text), 1)

    def at(self, mark: Any) -> int:
        return int(self.starts[mark.line] + mark.column)

    def span(self, event: Any) -> Span:
        start = self.at(event.start_mark)
        end = self.at(event.end_mark)
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            target = self.anchors[str(event.anchor)]
            return Span("alias", start, start, end, line, target.value, anchor=target.anchor, target=target)
        properties = _PROPERTIES.match(self.text, start, end)
        span = Span("text", start, properties.end() if properties else start, end, line)
        if isinstance(event, yaml.ScalarEvent):
            span.style = event.style or ""
            span.value = event.value if span.style or event.value not in _NULLS else None
            span.end = start + len(self.text[start:end].rstrip())
        else:
            self.fill(span, event)
        if event.anchor:
            span.anchor = event.anchor
            self.anchors[event.anchor] = span
        return span

    def fill(self, span: Span, opening: Any) -> None:
        children = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            children.append(self.span(event))
        if isinstance(opening, yaml.SequenceStartEvent):
            span.kind = "list"
            span.items = children
            span.value = [child.value for child in children]
        else:
            span.kind = "map"
            span.entries = list(zip(children[::2], children[1::2], strict=True))
            written = {key.value: value.value for key, value in span.entries}
            sources = written.pop("<<", [])
            for source in reversed(sources) if isinstance(sources, list) else [sources]:
                span.merged |= source
            span.value = {name: value for name, value in span.merged.items() if name not in written} | written
            for key, value in span.entries:
                if value.start == value.end:  # inside braces, the parser puts a blank at the next comma
                    value.start = self.text.index(":", key.end) + 1
                    value.body = value.start
                    value.end = value.start
        span.style = "flow" if opening.flow_style else ""
        span.end = self.at(event.end_mark) if opening.flow_style else children[-1].end
