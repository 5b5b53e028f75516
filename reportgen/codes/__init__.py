"""The codes' provisions: a Project in, a Calculation out. One package for each family of editions."""

from importlib import import_module
from typing import Protocol, cast

from reportgen.calc.calculation import Calculation
from reportgen.codes.declarations import declarations
from reportgen.codes.edition import Edition
from reportgen.codes.job import Job
from reportgen.codes.registry import EDITIONS
from reportgen.codes.seismic.validate import problems
from reportgen.errors import CalculationError, InputError, Problem
from reportgen.project.model import Project


class Family(Protocol):
    """What a family's package provides."""

    def problems(self, project: Project, edition: Edition) -> list[Problem]: ...

    def calculate(self, job: Job) -> None: ...


def _family(edition: Edition) -> Family:
    return cast(Family, import_module(f"reportgen.codes.seismic.{edition.family}"))


def validate(project: Project) -> None:
    """Raise every fault of the project that takes the code's facts to see."""
    edition = EDITIONS[project.code]
    found = [*problems(project, edition), *_family(edition).problems(project, edition)]
    if found:
        raise InputError(sorted(dict.fromkeys(found), key=lambda problem: (problem.file, problem.line or 0)))


def calculate(project: Project) -> Calculation:
    validate(project)
    job = Job(project, EDITIONS[project.code])
    try:
        _family(job.edition).calculate(job)
    except CalculationError as error:
        raise CalculationError(f"{project.origin.path}: {error}") from None
    declarations(job.sheet("procedure"))
    return job.finish()
