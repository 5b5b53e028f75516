"""YAML text to nodes. Scalars stay text: YAML's own typing makes 010 eight and 1.10 one point one."""

import re
from typing import Any

import yaml

from reportgen.project import limits
from reportgen.project.tree.nodes import BAD, Findings, Node
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import quote

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_TAGS = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|map|seq|merge)")
_HASH_NUMBER = re.compile(r"\s+#\d")
_TOO_DEEP = (f"the file is nested over {limits.NESTING} deep.", "Check its brackets.")
_COLON = re.compile(r"\s*:")
_FENCE = re.compile(r"^(`{3,}|~{3,})[ \w.=\"-]{0,80}$", re.MULTILINE)
_QUOTES = "Put the whole value in quotes."


def parse(text: str, file: str, findings: Findings) -> Node:
    """The file's one document. A fault that stops the reading is a Refusal."""
    composer = _Composer(_unfenced(text), file, findings)
    try:
        return composer.document()
    except yaml.MarkedYAMLError as error:
        raise _explain(error, composer.lines) from None
    except (yaml.YAMLError, ValueError, OverflowError):
        raise Refusal("the file holds a character that YAML does not allow.", "Remove it.") from None


def _unfenced(text: str) -> str:
    """Without the Markdown fences of a project pasted from a page. Lines keep their numbers."""
    fences = list(_FENCE.finditer(text))
    if not fences:
        return text
    lines = [line for line in text.split("\n") if line.strip() and not line.lstrip().startswith("#")]
    if len(fences) > sum(bool(_FENCE.match(line)) for line in (lines[0], *lines[1:][-1:])):
        remedy = "Keep only the lines between the two fences."
        line = text.count("\n", 0, fences[0].start()) + 1
        raise Refusal("there is text outside the Markdown fences (```).", remedy, line)
    return _FENCE.sub("", text)


class _Composer:
    """Works from events, so that depth and size are refused before they are built."""

    def __init__(self, text: str, file: str, findings: Findings) -> None:
        self.lines = text.split("\n")
        self.events: Any = yaml.parse(text, _LOADER)
        self.file = file
        self.findings = findings
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def document(self) -> Node:
        root = Node(None, self.file, 1)
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 0)
                if node.value is None:
                    continue
                if root.value is not None:
                    raise Refusal("a second document starts here.", "Remove the `---` line.", node.line)
                root = node
        return root

    def node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        before = self.count
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                remedy = "Define it above with `&`. If this is text, put it in quotes."
                raise Refusal(f"{quote(f'*{event.anchor}')} refers to no finished anchor.", remedy, line)
            node, size = self.anchors[event.anchor]
            self.grow(size, line)
            return Node(node.value, self.file, line)
        self.grow(1, line)
        if depth > limits.NESTING:
            raise Refusal(*_TOO_DEEP, line)
        if event.tag and not _TAGS.fullmatch(event.tag):
            raise Refusal(f"the YAML tag {quote(event.tag)} is not read.", f"Remove it. {_QUOTES}", line)
        node = Node(None, self.file, line)
        if isinstance(event, yaml.ScalarEvent):
            node.value = event.value if event.style or event.value not in _NULLS else None
            self.grow(len(event.value) // 100, line)  # or aliases could repeat a long text without bound
            node.cut = not event.style and self.follows(event, _HASH_NUMBER)
        elif isinstance(event, yaml.SequenceStartEvent):
            node.value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                node.value.append(self.node(item, depth + 1))
        else:
            node.value = self.mapping(event.flow_style, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def mapping(self, braces: bool, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merged: dict[str, Node] = {}
        last = None
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            key = self.node(event, depth)
            value = self.node(next(self.events), depth)
            value.line = key.line
            if not isinstance(key.value, str):
                self.findings.refuse(key, "a key is missing, or is not a plain name.", "Write `key: value`.")
            elif braces and value.value is None and not self.follows(event, _COLON):
                self.stray(key, last, entries)
            elif key.value == "<<":
                merged = self.merge(value) | merged
            elif key.value in entries:
                cause = f"{quote(key.value)} is given twice; the first is on line {entries[key.value].line}."
                self.findings.refuse(key, cause, "Keep one. In a list, start each entry with `- `.")
            else:
                last = key.value
                entries[last] = value
        return {name: node for name, node in merged.items() if name not in entries} | entries

    def merge(self, node: Node) -> dict[str, Node]:
        merged: dict[str, Node] = {}
        for source in reversed(node.value) if isinstance(node.value, list) else [node]:
            if isinstance(source.value, dict):
                merged |= source.value
            else:
                self.findings.refuse(node, "`<<` merges only keys and values.", "Write `<<: *name`.")
        return merged

    def stray(self, key: Node, last: str | None, entries: dict[str, Node]) -> None:
        """Text inside braces that has no value: the rest of something cut at a comma."""
        if tight := re.match(r"([A-Za-z_]\w*):", key.value):
            cause = f"{quote(key.value)} has no space after its colon."
            entries[tight[1]] = self.findings.refuse(key, cause, f"Write `{tight[1]}: ` and then the value.")
        elif last is None or not (isinstance(entries[last].value, str) or entries[last].value is BAD):
            self.findings.refuse(key, f"{quote(key.value)} has no value.", "Write `key: value`.")
        elif entries[last].value is not BAD:
            whole = entries[last].value + ("," if key.value[:1].isdigit() else ", ") + key.value
            cause = (
                f"inside braces a comma ends the value, so {quote(last)} is cut before {quote(key.value)}."
            )
            remedy = f"Put the value in quotes, as in {quote(f'{last}: {whole!r}')}, or leave the comma out."
            entries[last] = self.findings.refuse(key, cause, remedy)

    def follows(self, event: Any, pattern: re.Pattern[str]) -> bool:
        mark = event.end_mark
        return mark.line < len(self.lines) and bool(pattern.match(self.lines[mark.line], mark.column))

    def grow(self, size: int, line: int) -> None:
        self.count += size
        if self.count > limits.VALUES:
            cause = f"the file has over {limits.VALUES:,} keys and values, counting what its aliases repeat."
            raise Refusal(cause, "Use fewer aliases, or a table file.", line)


def _explain(error: yaml.MarkedYAMLError, lines: list[str]) -> Refusal:
    said = f"{error.context} {error.problem}"
    at = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    start = min(error.context_mark.line if error.context_mark else at, len(lines) - 1)
    if re.match(r"[ -]*\t", lines[at]) or "'\\t'" in said:
        return Refusal("this line has a tab, which YAML does not allow here.", "Indent with spaces.", at + 1)
    if "nesting" in said:
        return Refusal(*_TOO_DEEP, at + 1)
    if "escape" in said or "hexdecimal" in said:
        remedy = "Use single quotes, or `/` in a path."
        return Refusal("inside double quotes a backslash starts an escape.", remedy, at + 1)
    if "quoted scalar" in said:
        return Refusal("a quote that opens here is never closed.", "Add the closing quote.", start + 1)
    if "flow" in said:
        remedy = "Close it, part its entries with commas, and put text that has , : [ ] { } or # in quotes."
        return Refusal("a brace or bracket that opens here is not closed as it should be.", remedy, start + 1)
    if "simple key" in said:
        return Refusal("this line has no `key: value`.", "Put a colon and a space after the key.", start + 1)
    if "mapping values" in said:
        remedy = (
            "Put text that holds a colon in quotes. Otherwise line this key up with its neighbours, "
            "and see that the key above has a colon and a space."
        )
        return Refusal("a colon is out of place.", remedy, at + 1)
    if "block" in said and "scalar" not in said:
        remedy = "Line it up with its neighbours, using spaces. Quote a value whole or not at all."
        return Refusal("this line's indentation or quotes do not fit the lines above.", remedy, at + 1)
    return Refusal(f"this is not valid YAML ({error.problem}).", _QUOTES, at + 1)
