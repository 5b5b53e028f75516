"""The fewest replacements in a YAML text that give it another value."""

import json
import re
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

from reportgen.editor.saving import yaml_text
from reportgen.editor.saving.long_form import child, chosen, full_name, long_form, short_form
from reportgen.editor.saving.spans import Span
from reportgen.project.tree.forms import Form

_LINE_END = re.compile(r"\r\n|\r|\n")


@dataclass(frozen=True)
class _Slot:
    """How a value is held."""

    in_brackets: bool = False
    key: Span | None = None


def rewritten(text: str, root: Span, wanted: Any, form: Form) -> str:
    ending = _LINE_END.search(text)
    newline = ending[0] if ending else "\n"
    closed = text.endswith(("\n", "\r"))
    splicer = _Splicer(text if closed else text + newline)
    splicer.value(root, wanted, form, _Slot())
    splicer.rescue_anchors(root)
    pieces = []
    at = 0
    for start, end, new in sorted(splicer.splices, key=lambda splice: splice[:2]):
        pieces += [splicer.text[at:start], new.replace("\n", newline)]
        at = max(at, end)
    result = "".join([*pieces, splicer.text[at:]])
    return result if closed else result.removesuffix(newline)


@dataclass
class _Splicer:
    text: str
    splices: list[tuple[int, int, str]] = field(default_factory=list)

    def value(self, span: Span, wanted: Any, form: Form | None, slot: _Slot) -> None:
        if long_form(span.value, form) == wanted:
            return
        written = short_form(wanted, form)
        inner = chosen(form, wanted)
        if span.kind == "text" and span.value is not None and isinstance(written, str):
            self.splices.append((span.body, span.end, yaml_text.text(written, slot.in_brackets, span.style)))
        elif span.kind == "map" and isinstance(wanted, dict) and self.entries(span, wanted, inner):
            return
        elif not (span.kind == "list" and isinstance(wanted, list) and self.items(span, wanted, inner)):
            self.whole(span, written, slot)

    def whole(self, span: Span, written: Any, slot: _Slot) -> None:
        if slot.key is None:
            gap = " " if span.start == span.end else ""
            self.splices.append((span.start, span.end, gap + yaml_text.inline(written, slot.in_brackets)))
            return
        if slot.in_brackets:
            new = " " + yaml_text.inline(written, True)
        else:
            new = yaml_text.after_colon(written, self.column(slot.key.start))
        colon = self.text.index(":", slot.key.end) + 1
        self.splices.append((colon, span.end, new))

    def entries(self, span: Span, wanted: dict[str, Any], form: Form | None) -> bool:
        """False, having done nothing, if no entry stays."""
        names = [full_name(key.value, form) for key, _ in span.entries]
        merged = long_form(span.merged, form) if span.merged else {}
        if not wanted or (span.style and not any(name in wanted or name == "<<" for name in names)):
            return False
        stays = []
        for name, (key, value) in zip(names, span.entries, strict=True):
            if name in wanted:
                self.value(value, wanted[name], child(form, name), _Slot(bool(span.style), key))
            # A blank key holds the place of its comment, or hides a merged value.
            blank = name in merged or (not span.style and value.kind == "text" and self.has_comment(value))
            if name not in wanted and name != "<<" and blank:
                self.splices.append((self.text.index(":", key.end) + 1, value.end, ""))
            stays.append(name in wanted or name == "<<" or value.value is None or blank)
        added = {name: None for name in merged if name not in wanted and name not in names} | {
            name: short_form(entry, child(form, name))
            for name, entry in wanted.items()
            if name not in names and merged.get(name) != entry
        }
        ranges = [(key.start, value.end) for key, value in span.entries]
        if span.style:
            texts = [yaml_text.inline({name: entry})[1:-1] for name, entry in added.items()]
            self.in_brackets(ranges, stays, {len(ranges): texts})
            return True
        first = ranges[0][0]
        indent = self.column(ranges[0][0])
        if self.text[first - indent : first].strip() and not stays[0]:  # it shares its line with a dash
            if not any(stays):
                return False
            gone = stays.index(True)
            self.splices.append((first, ranges[gone][0], ""))
            ranges = ranges[gone:]
            stays = stays[gone:]
        lines = [yaml_text.entry(name, entry, indent) for name, entry in added.items()]
        self.on_lines(ranges, stays, {len(ranges): lines})
        return True

    def items(self, span: Span, wanted: list[Any], form: Form | None) -> bool:
        """False, having done nothing, if either list is empty."""
        if not wanted or not span.items:
            return False
        item = child(form, 0)
        old, new = (
            [json.dumps(row, sort_keys=True) for row in values]
            for values in ([long_form(member.value, item) for member in span.items], wanted)
        )
        steps = [("replace", 0, len(old), 0, len(new))]
        if len(old) != len(new):
            steps = list(SequenceMatcher(None, old, new, autojunk=False).get_opcodes())
        stays = [False] * len(old)
        added = {}
        for _, start, stop, new_start, new_stop in steps:
            paired = min(stop - start, new_stop - new_start)
            for n in range(paired):
                stays[start + n] = True
                self.value(span.items[start + n], wanted[new_start + n], item, _Slot(bool(span.style)))
            added[start + paired] = [short_form(row, item) for row in wanted[new_start + paired : new_stop]]
        if span.style:
            texts = {at: [yaml_text.inline(row, True) for row in values] for at, values in added.items()}
            self.in_brackets([(member.start, member.end) for member in span.items], stays, texts)
        else:
            ranges = [(self.dash(member), member.end) for member in span.items]
            indent = self.column(ranges[0][0])
            rows = {at: [yaml_text.row(row, indent) for row in values] for at, values in added.items()}
            self.on_lines(ranges, stays, rows)
        return True

    def on_lines(self, ranges: list[tuple[int, int]], stays: list[bool], added: dict[int, list[str]]) -> None:
        """Removes and adds whole lines. `added` is by the number of the member that they go before."""
        for number, lines in added.items():
            at = self.next_line(ranges[number - 1][1]) if number else ranges[0][0] - self.column(ranges[0][0])
            self.splices.append((at, at, "".join(f"{line}\n" for line in lines)))
        for (start, end), stay in zip(ranges, stays, strict=True):
            if not stay:
                self.splices.append((start - self.column(start), self.next_line(end), ""))

    def in_brackets(
        self, ranges: list[tuple[int, int]], stays: list[bool], added: dict[int, list[str]]
    ) -> None:
        """The same between commas. At least one member stays."""
        last = max(number for number, stay in enumerate(stays) if stay)
        for number, texts in added.items():
            if number > last:
                self.splices.append((ranges[last][1], ranges[last][1], "".join(f", {t}" for t in texts)))
            else:
                self.splices.append((ranges[number][0], ranges[number][0], "".join(f"{t}, " for t in texts)))
        for number, (start, end) in enumerate(ranges):
            if not stays[number] and number < last:
                self.splices.append((start, ranges[number + 1][0], ""))
            elif not stays[number]:
                self.splices.append((ranges[number - 1][1], end, ""))

    def rescue_anchors(self, root: Span) -> None:
        """A value that others share moves to the first of them when its own place goes."""
        rescued = set()
        for alias in root.walk():
            target = alias.target
            if target and target not in rescued and self.goes(target) and not self.goes(alias):
                rescued.add(target)
                value = yaml_text.inline(target.value, True)
                self.splices.append((alias.start, alias.end, f"&{alias.anchor} {value}"))

    def goes(self, span: Span) -> bool:
        return any(start <= span.start < end for start, end, _ in self.splices)

    def column(self, at: int) -> int:
        return at - max(self.text.rfind("\n", 0, at), self.text.rfind("\r", 0, at)) - 1

    def next_line(self, at: int) -> int:
        ending = _LINE_END.search(self.text, at)
        return ending.end() if ending else len(self.text)

    def has_comment(self, value: Span) -> bool:
        return "#" in self.text[value.end : self.next_line(value.end)]

    def dash(self, item: Span) -> int:
        """The dash of a list's item, which may stand on a line above it."""
        end = item.start
        while True:
            start = end - self.column(end)
            line = self.text[start:end]
            if line.lstrip().startswith("-") or not start:
                return start + len(line) - len(line.lstrip())
            end = start - 1
