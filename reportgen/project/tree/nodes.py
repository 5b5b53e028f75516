"""A tree of values that remember their file and line, and the faults found in it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from reportgen.errors import InputError, Problem
from reportgen.project import limits
from reportgen.project.values.spelling import quote

#: The value of a node whose fault is already reported, so that later rules stay silent about it.
BAD: Any = object()
_MOST_NAMED = 8


@dataclass(slots=True)
class Node:
    """As read, a value is text, None, or a list or dict of nodes. Typing turns the text into values."""

    value: Any
    file: str
    line: int | None
    label: str = ""  # how messages name it: storeys[3F].weight
    model: Any = None  # the class that a dict of nodes becomes
    cut: bool = False  # followed by "#5", which YAML drops as a comment

    def holding(self, value: Any) -> "Node":
        return replace(self, value=value)

    def find(self, *path: str) -> "Node | None":
        node: Node | None = self
        for name in path:
            node = node.value.get(name) if node and isinstance(node.value, dict) else None
        return node

    def known(self, *path: str) -> Any:
        """The value at `path`; None if it is left out or faulty."""
        node = self.find(*path)
        return None if node is None or node.value is BAD else node.value

    def given(self, *names: str) -> list[str]:
        """Those of `names` that were written, soundly or not."""
        return [name for name in names if self.find(name)]

    def rows(self, *path: str) -> "list[Node]":
        """The readable entries of the list at `path`."""
        value = self.known(*path)
        return [row for row in value if isinstance(row.value, dict)] if isinstance(value, list) else []


@dataclass
class Findings:
    """Every problem and warning so far."""

    main: str
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    #: The names of the tables that were read. Whatever else the files hold was passed over.
    tables_read: set[str] = field(default_factory=set)
    #: For a part of the project that a table gave: its columns of numbers that were not read.
    unread_columns: dict[str, tuple[str, ...]] = field(default_factory=dict)

    def refuse(self, node: Node, cause: str, remedy: str) -> Node:
        """Record a fault, and return the node marked as faulty."""
        self.problems.append(_problem(node, cause, remedy))
        if len(self.problems) >= limits.PROBLEMS:
            last = Problem(self.main, None, "There may be more faults.", "Mend these and try again.")
            raise InputError([*self.in_order(self.problems), last])
        return node.holding(BAD)

    def flag(self, node: Node, cause: str, remedy: str) -> None:
        self.warnings.append(_problem(node, cause, remedy))

    def pass_over(self, node: Node, noun: str, names: Iterable[str | int], why: str, remedy: str) -> None:
        """Warn of columns, rows, sheets or the like that are not used, but could change a result.

        `names` may be empty, and then nothing is said.
        """
        if names := list(dict.fromkeys(names)):
            self.flag(node, f"{named(noun, names)} {'were' if names[1:] else 'was'} not read: {why}.", remedy)

    def stop_if_any(self) -> None:
        if self.problems:
            raise InputError(self.in_order(self.problems))

    def in_order(self, problems: list[Problem]) -> tuple[Problem, ...]:
        return tuple(
            sorted(dict.fromkeys(problems), key=lambda p: (p.file != self.main, p.file, p.line or 0))
        )


class Fault(Exception):
    """A fault at a known place, after which the reading of a file cannot go on."""

    def __init__(self, node: Node | None, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.node = node
        self.cause = cause
        self.remedy = remedy

    @classmethod
    def reported(cls) -> "Fault":
        """Stops the reading after faults that are already among the findings."""
        return cls(None, "", "")

    def report(self, findings: Findings) -> None:
        if self.node:
            findings.refuse(self.node, self.cause, self.remedy)


def named(noun: str, names: Iterable[str | int]) -> str:
    """As in "the columns `A`, `B`" or "the row 7"."""
    shown = [quote(name) if isinstance(name, str) else str(name) for name in dict.fromkeys(names)]
    more = f" and {len(shown) - _MOST_NAMED} more" if shown[_MOST_NAMED:] else ""
    return f"the {noun}{'s' if shown[1:] else ''} {', '.join(shown[:_MOST_NAMED])}{more}"


def _problem(node: Node, cause: str, remedy: str) -> Problem:
    cause = f"{node.label}: {cause}" if node.label else cause[:1].upper() + cause[1:]
    return Problem(node.file, node.line, cause, remedy)
