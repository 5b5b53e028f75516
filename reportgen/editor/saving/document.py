"""A project file's bytes as values, and the bytes after a change."""

import codecs
import re
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from reportgen.editor.saving import spans, splices
from reportgen.editor.saving.long_form import Path, child, chosen, full_name, long_form
from reportgen.editor.saving.spans import Span
from reportgen.errors import InputError, ReportgenError
from reportgen.project.tree import yamltree
from reportgen.project.tree.forms import Form
from reportgen.project.tree.nodes import Findings
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

#: A place in the project, and its new value. None removes it.
Change = tuple[Path, Any]

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}


@dataclass(frozen=True)
class Document:
    data: bytes

    @cached_property
    def _encoding(self) -> tuple[bytes, str]:
        marked = ((mark, name) for mark, name in _MARKS.items() if self.data.startswith(mark))
        return next(marked, (b"", decoding.encoding_of(self.data)))

    @cached_property
    def text(self) -> str:
        mark, encoding = self._encoding
        return self.data.removeprefix(mark).decode(encoding, "replace")

    @cached_property
    def root(self) -> Span | None:
        """None if the file is not sound YAML, and so must be mended as text."""
        findings = Findings("")
        try:
            tree = yamltree.parse(decoding.decode(self.data), "", findings)
            return spans.locate(self.text) if isinstance(tree.value, dict) and not findings.problems else None
        except (Refusal, InputError, *spans.FAULTS):
            return None

    @cached_property
    def values(self) -> Any:
        return long_form(self.root.value, PROJECT) if self.root else None

    def places(self) -> Iterator[tuple[Path, int, Span]]:
        """Each value as it is written, with the line of its key."""
        return _places(self.root, PROJECT, (), 1) if self.root else iter(())

    def retyped(self, text: str) -> "Document":
        """With text from a browser, which has made every line end a line feed."""
        if text == re.sub("\r\n?", "\n", self.text):
            return self
        return self._with_text(text.replace("\n", "\r\n") if "\r\n" in self.text else text)

    def _with_text(self, text: str) -> "Document":
        mark, encoding = self._encoding
        try:
            written = Document(mark + text.encode(encoding))
        except UnicodeEncodeError:
            return Document(text.encode(errors="replace"))
        return written if written.text == text else Document(text.encode())

    def changed(self, changes: Sequence[Change]) -> "Document":
        """The result is read back, and refused unless it holds what was asked for."""
        document = self
        # A later round frees an alias that followed its anchor, though it was given a value of its own.
        for _ in range(4):
            if document.root is None:
                break
            wanted = deepcopy(document.values)
            for path, value in changes:
                wanted = _with(wanted, path, value)
            wanted = long_form(wanted or {}, PROJECT)
            if wanted == document.values:
                return document
            document = self._with_text(splices.rewritten(document.text, document.root, wanted, PROJECT))
            if not document._agrees(wanted):
                break
        raise ReportgenError(
            "This change cannot be saved without harm to the rest of the file. Make it in the file's text."
        )

    def _agrees(self, wanted: Any) -> bool:
        """Whether it holds `wanted`, but for what follows an anchor."""
        if self.root is None:
            return False
        held = deepcopy(self.values)
        wanted = deepcopy(wanted)
        for path, _, span in reversed(list(self.places())) if held != wanted else ():
            if path and (span.target or span.merged):
                held, wanted = (_with(values, path, "shared") for values in (held, wanted))
        return bool(held == wanted)


def _with(holder: Any, path: Path, value: Any) -> Any:
    """Puts `value` in. A block that this leaves empty goes too, though a row of a list stays."""
    if not path:
        return deepcopy(value)
    step = path[0]
    rest = path[1:]
    if isinstance(step, int):
        items = holder if isinstance(holder, list) else []
        items += [{} for _ in range(len(items), step + 1)]
        item = _with(items[step], rest, value)
        items[step] = {} if item is None and rest else item
        return items
    entries = holder if isinstance(holder, dict) else {}
    entries[step] = _with(entries.get(step), rest, value)
    return {name: entry for name, entry in entries.items() if entry is not None} or None


def _places(span: Span, form: Form | None, path: Path, line: int) -> Iterator[tuple[Path, int, Span]]:
    yield path, line, span
    form = chosen(form, span.value)
    for number, item in enumerate(span.items):
        yield from _places(item, child(form, number), (*path, number), item.line)
    if span.entries and isinstance(long_form({}, form), list):  # one row that stands for a list
        form = child(form, 0)
        path = (*path, 0)
    for key, value in span.entries:
        if (name := full_name(key.value, form)) != "<<":
            yield from _places(value, child(form, name), (*path, name), key.line)
