"""One run of a project through an edition: it hands out a sheet for each chapter and direction."""

from copy import copy

from reportgen.calc.blocks import Section
from reportgen.calc.calculation import Calculation
from reportgen.calc.recorder import PORTIONS
from reportgen.codes.edition import Edition
from reportgen.codes.sheet import Sheet, blank
from reportgen.errors import InputError
from reportgen.project.model import Project

#: In the order of print, which is that of a hand calculation.
CHAPTERS = {
    "soil": "Soil from the boring log",
    "site": "Ground motion",
    "system": "Structural system",
    "weight": "Seismic weight",
    "period": "Period",
    "spectrum": "Design spectrum",
    "procedure": "Permitted procedure",
    "shear": "Base shear",
    "distribution": "Storey forces",
    "podium": "Forces on the whole building",
    "modal": "Dynamic analysis",
    "irregularities": "Irregularities",
    "redundancy": "Redundancy",
    "rigidity": "Centre of rigidity and torsion ratio",
    "torsion": "Accidental torsion",
    "lines": "Shear in each line",
    "model": "The model against the calculation",
    "drift": "Storey drift",
    "p-delta": "P-delta",
    "separation": "Building separation",
    "diaphragms": "Diaphragm and collector forces",
    "walls": "Walls and their anchorage",
    "components": "Component forces",
    "wind": "Wind: velocity pressure and gust",
    "wind-forces": "Wind: storey forces",
    "wind-surfaces": "Wind: pressures and uplift",
    "wind-cases": "Wind: load cases",
    "wind-lines": "Wind: shear in each line",
    "wind-governs": "Wind beside earthquake",
    "capacity": "Lines against their capacities",
    "combinations": "Load combinations",
}


class Job:
    def __init__(self, project: Project, edition: Edition) -> None:
        self.project = project
        self.edition = edition
        self.calculation = blank(project, edition)
        self.portion = ""
        self._sheets: dict[tuple[str, str, str | None], Sheet] = {}

    def of(self, portion: str) -> "Job":
        """The same job, with sheets of its own for the upper portion or the podium."""
        view = copy(self)
        view.portion = portion
        return view

    def first_pass(self) -> "Job":
        """A job whose sheets are thrown away, for the findings that an earlier step depends on."""
        trial = Job(self.project, self.edition)
        trial.calculation.facts = self.calculation.facts  # the results rest on what it reads
        return trial

    def sheet(self, chapter: str, direction: str | None = None) -> Sheet:
        key = chapter, self.portion, direction
        if key not in self._sheets:
            section = Section(
                chapter, CHAPTERS[chapter] + PORTIONS[self.portion], direction, portion=self.portion
            )
            self._sheets[key] = Sheet(self.calculation, section, self.edition)
        return self._sheets[key]

    def finish(self) -> Calculation:
        """The calculation, unless an override went unused: the engineer would think it applied."""
        used = {key for sheet in self._sheets.values() for key in sheet.overrides_used}
        unused = [key for key in self.project.overrides if key not in used]
        if unused:
            cause = "The override of {} has no effect, because this calculation does not look that value up."
            origin = self.project.origin
            raise InputError(
                origin.problem(("overrides", key), cause.format(key), "Remove it.") for key in unused
            )
        chapters = list(CHAPTERS)
        portions = list(PORTIONS)
        order = sorted(self._sheets, key=lambda key: (chapters.index(key[0]), portions.index(key[1])))
        sheets = [self._sheets[key] for key in order]
        self.calculation.sections = [sheet.section for sheet in sheets]
        self.calculation.criteria = [criterion for sheet in sheets for criterion in sheet.criteria]
        return self.calculation
