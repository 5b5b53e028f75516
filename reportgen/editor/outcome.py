"""What a project file works out to: its calculation, or its faults."""

from dataclasses import dataclass
from pathlib import Path

import reportgen
from reportgen.calc.calculation import Calculation
from reportgen.errors import InputError, Problem, ReportgenError


@dataclass(frozen=True)
class Outcome:
    calculation: Calculation | None = None
    problems: tuple[Problem, ...] = ()

    @property
    def stamp(self) -> str:
        """Differs whenever there is something else to show."""
        return self.calculation.project.origin.fingerprint if self.calculation else str(hash(self.problems))

    def sound(self) -> Calculation:
        if self.calculation is None:
            raise InputError(self.problems)
        return self.calculation

    def next(self, path: Path) -> "Outcome":
        """Reading takes milliseconds, and sees every file that the project names however it was saved."""
        try:
            project = reportgen.load(path)
            return self if project.origin.fingerprint == self.stamp else Outcome(reportgen.calculate(project))
        except InputError as error:
            return Outcome(problems=error.problems)
        except ReportgenError as error:
            cause = str(error).removeprefix(f"{path}: ")
            remedy = ""
        except Exception as error:  # the form must stay open, or the edit could not be undone
            cause = f"reportgen has a fault of its own with this input ({error!r})."
            remedy = "Undo the last change. To report it, send what `reportgen check` prints for this file."
        return Outcome(problems=(Problem(str(path), None, cause, remedy),))
