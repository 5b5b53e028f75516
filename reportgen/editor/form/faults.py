"""The field that each fault belongs at."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from reportgen.editor.saving.document import Document
from reportgen.editor.saving.long_form import Path
from reportgen.errors import Problem
from reportgen.project.values.spelling import short

_LABEL = re.compile(r"([a-z_]+(?:\.[^\s:.\[]+|\[[^\]]*\])*): (.*)", re.DOTALL)
_NAMED = re.compile(r"`([\w.]+)")
_MISSING = re.compile(r"`(\w+)` is (missing|not a key|not used)", re.IGNORECASE)


def placed(problems: Iterable[Problem], document: Document, file: str, level: str) -> list[dict[str, Any]]:
    """`file` is the project file's name, as the problems have it."""
    problems = list(problems)
    labels = list(_labels(document.values, (), "")) if problems and document.values else []
    lines = {path: line for path, line, _ in document.places()} if problems else {}
    faults = []
    for problem in problems:
        line = problem.line if problem.file == file else None
        path, cause = _by_label(problem, labels, lines) or (_by_line(problem, line, lines), problem.cause)
        if missing := _MISSING.match(cause):
            path = path if path[-1:] == (missing[1],) else (*path, missing[1])
        if problem.file != file:
            name = re.split(r"[/\\]", problem.file)[-1]
            path = path or _naming(document.values, name, ())
            cause = f"{name}{f', row {problem.line}' if problem.line else ''}: {cause}"
        # The rest of "Add it." repeats the help that stands under the field.
        remedy = "" if missing and problem.mend.startswith("Add it.") else problem.mend
        text = f"{cause[:1].upper() if problem.file == file else cause[:1]}{cause[1:]} {remedy}"
        foreign = line is not None and missing is not None and missing[2] == "not used"  # of another code
        faults.append({"path": path, "line": line, "level": level, "text": text.strip(), "foreign": foreign})
    return faults


def _naming(value: Any, file: str, path: Path) -> Path:
    """The field that names a file. `file` may end in a sheet's name."""
    if isinstance(value, str):
        return path if file.partition(" [")[0] == re.split(r"[/\\]", value)[-1] else ()
    entries = value.items() if isinstance(value, dict) else enumerate(value or ())
    return next(filter(None, (_naming(inner, file, (*path, step)) for step, inner in entries)), ())


def _labels(value: Any, path: Path, label: str) -> Iterator[tuple[str, Path]]:
    """Each value as the reader's messages name it: storeys[3F].weight."""
    yield label, path
    if isinstance(value, dict):
        for name, inner in value.items():
            yield from _labels(inner, (*path, name), f"{label}.{short(name)}".lstrip("."))
    elif isinstance(value, list):
        for number, row in enumerate(value):
            name = row.get("name") if isinstance(row, dict) else None
            tag = short(name) if isinstance(name, str) else number + 1
            yield from _labels(row, (*path, number), f"{label}[{tag}]")


def _by_label(
    problem: Problem, labels: list[tuple[str, Path]], lines: dict[Path, int]
) -> tuple[Path, str] | None:
    if not (match := _LABEL.fullmatch(problem.cause)):
        return None
    fitting = [
        (len(label), lines.get(path) == problem.line, path)
        for label, path in labels
        if label and match[1].startswith(label) and match[1][len(label) :][:1] in ("", ".", "[")
    ]
    if not fitting:
        return None
    length, _, path = max(fitting, key=lambda fit: fit[:2])
    # What a table file holds has no field, so its label stays in the message.
    return path, problem.cause if "[" in match[1][length:] else match[2]


def _by_line(problem: Problem, line: int | None, lines: dict[Path, int]) -> Path:
    """Of the values on the line, the one that the message names; else the one that holds the others."""
    paths = [path for path, at in lines.items() if at == line and path]
    for name in _NAMED.findall(f"{problem.cause} {problem.mend}"):
        if named := [path for path in paths if path[-1] == name.rpartition(".")[2]]:
            return named[0]
    return paths[0] if paths else ()
