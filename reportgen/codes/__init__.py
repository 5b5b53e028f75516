"""The codes' provisions: a Project in, a Calculation out. One package for each family of editions."""

from importlib import import_module
from typing import Protocol, cast

from reportgen.calc.calculation import Calculation
from reportgen.calc.references import note_unknown
from reportgen.codes import dispositions, wind
from reportgen.codes.building import validate as building_faults
from reportgen.codes.declarations import declarations
from reportgen.codes.edition import Edition
from reportgen.codes.facts import confirmed
from reportgen.codes.figures import pair_up
from reportgen.codes.job import Job
from reportgen.codes.registry import EDITIONS
from reportgen.codes.reminders import reminders
from reportgen.codes.seismic import validate as seismic_faults
from reportgen.codes.seismic.analysis import Building, Checked
from reportgen.codes.seismic.evidence.storeys import try_the_levels
from reportgen.codes.seismic.line_checks import allowable_stress
from reportgen.codes.seismic.response.model_check import check_model
from reportgen.errors import CalculationError, InputError, Problem
from reportgen.project.model import Project


class Family(Protocol):
    """What a family's package provides."""

    def problems(self, project: Project, edition: Edition) -> list[Problem]: ...

    def calculate(self, job: Job) -> Building[Checked]: ...


def _family(edition: Edition) -> Family:
    return cast(Family, import_module(f"reportgen.codes.seismic.{edition.family}"))


def problems(project: Project) -> list[Problem]:
    """Every fault of the project that takes its geometry or the code's facts to see."""
    edition = EDITIONS[project.code]
    faults = [*building_faults.problems(project), *seismic_faults.problems(project, edition)]
    faults += [*_family(edition).problems(project, edition), *wind.problems(project, edition)]
    return sorted(dict.fromkeys(faults), key=lambda problem: (problem.file, problem.line or 0))


def calculate(project: Project) -> Calculation:
    if faults := problems(project):
        raise InputError(faults)
    job = Job(project, EDITIONS[project.code])
    try:
        building = _family(job.edition).calculate(job)
        try_the_levels(job, building.levels)
        check_model(building)
        effects = wind.calculate(building)
        effects.say_which_governs(job.calculation, allowable_stress(building, effects.shears))
    except CalculationError as error:
        raise CalculationError(f"{project.origin.path}: {error}") from None
    declarations(job.sheet("procedure"))
    calculation = job.finish()
    calculation.reminders += reminders(job, building.levels)
    pair_up(calculation)
    dispositions.answer(calculation)
    note_unknown(calculation)
    confirmed.apply(calculation)
    return calculation
