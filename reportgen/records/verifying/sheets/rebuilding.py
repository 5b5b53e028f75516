"""The sheets against those that this program gives from the attached inputs.

Anyone can rewrite a list of digests, so only this shows that the list is honest.
"""

from dataclasses import replace

from reportgen.calc.calculation import Calculation
from reportgen.errors import ReportgenError
from reportgen.records.reading import pdf_file
from reportgen.records.reading.carried_files import Enclosed
from reportgen.records.reading.pdf_file import Pdf
from reportgen.records.verifying.sheets import figures, visible_text
from reportgen.records.verifying.sheets.placing import Placing, counted
from reportgen.records.verifying.verdicts import Evidence
from reportgen.render.pdf import document, enclosures


def compare(
    pdf: Pdf, placing: Placing, enclosed: Enclosed, calculation: Calculation, evidence: Evidence
) -> str:
    """Gives the method: "rebuilt" for mark for mark, "text" for the figures alone, or else "digests"."""
    firm = calculation.project.firm
    try:
        plain = _rebuilt(calculation, css=False)
        if not (difference := _difference(pdf, placing, plain)):
            return "rebuilt"
        if enclosed.manifest.layout == enclosures.layout() and not firm.templates:
            due = _rebuilt(calculation, css=True) if firm.css else plain
            difference = _difference(pdf, placing, due) if firm.css else difference
            # A letter that our fonts lack is taken from the machine's own, and those differ.
            if difference and all("Report" in font for font in due.fonts):
                evidence.faults.append(difference)
    except ReportgenError as error:
        evidence.doubts.append(f"The sheets cannot be rebuilt here: {' '.join(str(error).split())}")
        return "digests"
    if placing.missing:
        return "digests"
    shown = visible_text.words(pdf, placing.unchanged)
    due_words = visible_text.words(plain, {sheet: sheet for sheet in range(1, len(plain.sheets) + 1)})
    figures.compare(shown, due_words, enclosed.results, bool(firm.templates), evidence)
    if firm.templates:
        evidence.notes.append("The set uses a firm's own templates, which are never run from a file.")
    elif firm.css:
        evidence.notes.append("The set uses a firm's style sheet, so it was compared with one without.")
    else:
        evidence.notes.append(f"It was laid out with other libraries or fonts ({enclosed.manifest.layout}).")
    return "text"


def _rebuilt(calculation: Calculation, css: bool) -> Pdf:
    """A firm's templates are programs, so they are never run. A style sheet is only data."""
    project = calculation.project
    firm = project.firm.model_copy(update={"templates": {}, "css": project.firm.css if css else None})
    data = document.document(replace(calculation, project=project.model_copy(update={"firm": firm})))
    return pdf_file.parse(data, "the rebuilt set")


def _difference(pdf: Pdf, placing: Placing, rebuilt: Pdf) -> str:
    """By what a viewer shows: one font has other bytes when another library cuts it down."""
    count = len(placing.unchanged) + len(placing.missing)
    if count != len(rebuilt.sheets):
        return f"The set lists {count} sheets, where the inputs give {len(rebuilt.sheets)}."
    unlike = visible_text.unlike(pdf, rebuilt, placing.unchanged) if pdf.data != rebuilt.data else []
    sheets = [placing.unchanged[page] for page in unlike]
    return f"{counted('Sheet', sheets)} not what the inputs give." if sheets else ""
