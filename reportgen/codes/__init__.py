"""The codes' provisions: a Project in, a Calculation out. One package for each family of editions."""

from functools import partial
from importlib import import_module
from typing import Protocol, cast

from reportgen.calc.calculation import Calculation
from reportgen.calc.references import note_unknown
from reportgen.codes import dispositions, wind
from reportgen.codes.building import validate as building_faults
from reportgen.codes.declarations import declarations
from reportgen.codes.edition import Edition
from reportgen.codes.facts import book, confirmed
from reportgen.codes.facts.credits import credit
from reportgen.codes.facts.overlay import is_laid_over
from reportgen.codes.figures import pair_up
from reportgen.codes.job import Job
from reportgen.codes.reminders import reminders
from reportgen.codes.seismic import validate as seismic_faults
from reportgen.codes.seismic.analysis import Checked, SeismicBuilding
from reportgen.codes.seismic.evidence.storeys import try_the_levels
from reportgen.codes.seismic.line_checks import allowable_stress
from reportgen.codes.seismic.response.model_check import check_model
from reportgen.errors import CalculationError, InputError, Problem
from reportgen.project.model import Project

_SUSPECT = " Check the book values in `firm.confirmed`."


class Family(Protocol):
    """What a family's package provides."""

    def problems(self, project: Project, edition: Edition) -> list[Problem]: ...

    def calculate(self, job: Job) -> SeismicBuilding[Checked]: ...


def _family(edition: Edition) -> Family:
    return cast(Family, import_module(f"reportgen.codes.seismic.{edition.family}"))


def problems(project: Project) -> list[Problem]:
    """Every fault of the project that takes its geometry or the code's facts to see."""
    return _problems(project, book.edition_of(project))


def _problems(project: Project, edition: Edition) -> list[Problem]:
    faults = [*building_faults.problems(project), *seismic_faults.problems(project, edition)]
    faults += [*_family(edition).problems(project, edition), *wind.problems(project, edition)]
    return sorted(dict.fromkeys(faults), key=lambda problem: (problem.file, problem.line or 0))


def calculate(project: Project) -> Calculation:
    """By the project's edition, with the values that the engineer has signed from the book."""
    table = book.of(project)
    calculation = worked(project, table.edition)
    confirmed.apply(calculation, table, partial(worked, project))
    credit(calculation)
    pair_up(calculation)
    dispositions.answer(calculation)
    note_unknown(calculation)
    return calculation


def worked(project: Project, edition: Edition) -> Calculation:
    """The steps, results and verdicts that this edition gives."""
    if faults := _problems(project, edition):
        raise InputError(faults)
    job = Job(project, edition)
    try:
        building = _family(job.edition).calculate(job)
        try_the_levels(job, building.levels)
        check_model(building)
        effects = wind.calculate(building)
        effects.say_which_governs(job.calculation, allowable_stress(building, effects.shears))
    except CalculationError as error:
        raise CalculationError(f"{project.origin.path}: {error}{_SUSPECT * is_laid_over(edition)}") from None
    except (ArithmeticError, ValueError):
        if not is_laid_over(edition):
            raise
        raise CalculationError(f"{project.origin.path}: a formula has no real value.{_SUSPECT}") from None
    declarations(job.sheet("procedure"))
    calculation = job.finish()
    calculation.reminders += reminders(job, building.levels)
    return calculation
