"""Searching a project for faults, also one that is already known to have some."""

from collections.abc import Iterable

from reportgen.errors import Problem
from reportgen.project.model import Project
from reportgen.project.origin import Key

#: Where a fault is, its cause and its remedy.
Fault = tuple[Key, str, str]


def located(project: Project, *searches: Iterable[Fault]) -> list[Problem]:
    """Each search is a generator. One that needs a faulty value ends there, and the others go on."""
    problems = []
    for search in searches:
        try:
            for fault in search:
                problems.append(project.origin.problem(*fault))
        except (AttributeError, LookupError, TypeError, ValueError):
            if project.origin.sound:
                raise
    return problems
