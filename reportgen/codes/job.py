"""One run of a project through an edition: it hands out a sheet for each chapter and direction."""

from reportgen.calc.blocks import Section
from reportgen.calc.calculation import Calculation
from reportgen.codes.edition import Edition
from reportgen.codes.sheet import Sheet, blank
from reportgen.errors import InputError
from reportgen.project.model import Project

#: Chapters are printed in the order in which they are first written to.
CHAPTERS = {
    "weight": "Seismic weight",
    "soil": "Soil from the boring log",
    "site": "Ground motion",
    "system": "Structural system",
    "rigidity": "Centre of rigidity",
    "irregularities": "Irregularities",
    "redundancy": "Redundancy",
    "period": "Period",
    "spectrum": "Design spectrum",
    "shear": "Base shear",
    "distribution": "Storey forces",
    "modal": "Dynamic analysis",
    "procedure": "Permitted procedure",
    "torsion": "Torsion and the share of each line",
    "drift": "Drift and P-delta",
    "separation": "Building separation",
    "diaphragms": "Diaphragm forces",
    "components": "Component forces",
    "combinations": "Load combinations",
}


class Job:
    def __init__(self, project: Project, edition: Edition) -> None:
        self.project = project
        self.edition = edition
        self.calculation = blank(project, edition)
        self._sheets: dict[tuple[str, str | None], Sheet] = {}

    def sheet(self, chapter: str, direction: str | None = None) -> Sheet:
        if (chapter, direction) not in self._sheets:
            section = Section(chapter, CHAPTERS[chapter], direction)
            self.calculation.sections.append(section)
            self._sheets[chapter, direction] = Sheet(self.calculation, section, self.edition)
        return self._sheets[chapter, direction]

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
        self.calculation.criteria = [each for sheet in self._sheets.values() for each in sheet.criteria]
        return self.calculation
