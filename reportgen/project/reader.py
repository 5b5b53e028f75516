"""A project file and the files that it names, to a validated, frozen Project."""

import os
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from reportgen.errors import InputError, Problem
from reportgen.project import assembly, rules
from reportgen.project.model import Project
from reportgen.project.origin import Key, Origin
from reportgen.project.sources import Sources
from reportgen.project.tree import short_forms
from reportgen.project.tree.node_reader import NodeReader
from reportgen.project.tree.nodes import BAD, Findings, Node
from reportgen.project.values.decoding import clean
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.scalars import Choice
from reportgen.project.values.spelling import fold


def read(
    path: str | os.PathLike[str], further: Callable[[Project], Iterable[Problem]] | None = None
) -> Project:
    """Raises InputError with every fault found, and with those that `further` finds in the project.

    `further` is also given a project with faults, so that all are reported at once. There, reading a faulty
    value raises AttributeError.
    """
    shown = os.fspath(path)
    findings = Findings(shown)
    sources = Sources(Path(path))
    reader = NodeReader(findings, sources)
    tree = _open(reader)
    reader.code = _code(tree)
    root = reader.read(tree, short_forms.PROJECT, "")
    if root.known() is None:
        findings.stop_if_any()
    assembled = assembly.Assembly(root, reader).run()
    rules.apply(root, findings)
    if root.known("site", "usgs"):
        from reportgen.project.imports import usgs_checks

        usgs_checks.check(root, findings)
    if reader.code is None:
        findings.stop_if_any()

    lines: dict[Key, tuple[str, int]] = {}
    project: Project = _build(root, (), lines)
    if not findings.problems and project.wind and ("document", "subject") not in lines:
        document = project.document.model_copy(update={"subject": "Seismic and wind forces"})
        project = project.model_copy(update={"document": document})
    files = {sources.main.name: b""} if findings.problems else sources.portable()
    warnings = findings.in_order(findings.warnings)
    project._origin = Origin(
        shown,
        next(iter(files)),
        files,
        lines,
        assembled.tables,
        warnings,
        not findings.problems,
        assembled.exported,
        findings.unread_columns,
    )
    findings.problems += further(project) if further else ()
    findings.stop_if_any()
    return project


def _open(reader: NodeReader) -> Node:
    main = reader.sources.main
    shown = reader.findings.main
    try:
        if main.suffix.lower() in (".xlsx", ".xls", ".csv", ".pdf"):
            raise Refusal("this is not a project file.", "Give the .yaml file; `reportgen new` writes one.")
        tree = reader.load(main.name, shown)
        if tree.value is None:
            raise Refusal("the file is empty.", "`reportgen new` writes a project to start from.", 1)
        version = _written(tree, "format")
        if version and re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", version.value) and float(version.value) > 1:
            cause = f"the file is in format {version.value}, and this reportgen reads format 1."
            raise Refusal(cause, "Upgrade reportgen.", version.line)
    except Refusal as refusal:
        cause = refusal.cause[:1].upper() + refusal.cause[1:]
        raise InputError([Problem(shown, refusal.line, cause, refusal.remedy)]) from None
    return tree


def _written(tree: Node, key: str) -> Node | None:
    entries: dict[str, Node] = tree.value if isinstance(tree.value, dict) else {}
    return next(
        (node for name, node in entries.items() if fold(name) == key and isinstance(node.value, str)), None
    )


def _code(tree: Node) -> str | None:
    """Known ahead, because it decides which keys there are. A fault in it is reported with the rest."""
    node = _written(tree, "code")
    form = short_forms.PROJECT.keys["code"].form
    with suppress(Refusal):
        if node and isinstance(form, Choice):
            return str(form.parse(clean(node.value)))
    return None


def _build(node: Node, key: Key, lines: dict[Key, tuple[str, int]]) -> Any:
    if key and node.line:
        lines[key] = node.file, node.line
    if isinstance(node.value, list):
        items = tuple(_build(item, (*key, index), lines) for index, item in enumerate(node.value))
        return BAD if any(item is BAD for item in items) else items
    if not isinstance(node.value, dict):
        return node.value
    values = {name: _build(item, (*key, name), lines) for name, item in node.value.items()}
    if not node.model:
        return BAD if any(value is BAD for value in values.values()) else values
    built = node.model.model_construct(**values)
    for name in [name for name, value in vars(built).items() if value is BAD]:
        del vars(built)[name]
    return built
