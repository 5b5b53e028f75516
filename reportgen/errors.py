"""The errors that reach a user as a message, never as a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass


class ReportgenError(Exception):
    """Something that the user can mend; its text says how."""


@dataclass(frozen=True)
class Problem:
    """One fault in an input file."""

    file: str
    line: int | None
    cause: str
    mend: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.cause} {self.mend}".rstrip()


class InputError(ReportgenError):
    """Every fault found in a project's files."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class CalculationError(ReportgenError):
    """A step has no value: its dimensions disagree, or it divides by zero."""
