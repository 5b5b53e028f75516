"""Whether the printed sheets show the embedded results.

The sheets are rebuilt and compared mark for mark. Where they cannot be the same (another version, other
layout libraries, a firm's template), their visible text is compared with the results. A forger can choose
the second way by editing the manifest, so that way takes nothing from the manifest on trust.

An older version's sheets are held against that set's own results alone. Today's wording, layout and values
say nothing about them.

What was drawn into a sheet afterwards, such as a seal, is taken off first, and must leave the print as it is.
"""

import re
from dataclasses import dataclass, replace

from reportgen.calc.calculation import Calculation
from reportgen.errors import ReportgenError
from reportgen.records.compare.differences import some
from reportgen.records.reading import pdf_file
from reportgen.records.reading.as_built import as_built
from reportgen.records.reading.carried_files import Enclosed
from reportgen.records.reading.pdf_file import Pdf
from reportgen.records.verifying.recomputing import Today
from reportgen.records.verifying.sheets import covering, printed, statements, visible_text
from reportgen.records.verifying.sheets.covering import Addition
from reportgen.records.verifying.sheets.visible_text import Word
from reportgen.records.verifying.updates import note_covering, strangers
from reportgen.records.verifying.verdicts import Findings, Verdict
from reportgen.render.pdf import document as render_pdf
from reportgen.render.pdf import enclosures
from reportgen.version import VERSION

_FAILED = "The sheets do not show the embedded results."
_DOUBTED = "No result is contradicted, but not all that is printed could be confirmed."
_OLDER = "An older version made the set, so its sheets were compared with its own results."
_LEFT = (
    "Not checked this way: wording, figures and other drawn marks, numbers that are not results, "
    "and that each font draws the digits that it names."
)
_A_RESULT = re.compile(r"\d\s*(kN|kips?|mm|psf|plf|kPa)\b|=\s*\d|\b(pass|fail)", re.IGNORECASE)


@dataclass(frozen=True)
class Checked:
    verdict: Verdict
    method: str = ""  # "rebuilt" or "text"
    older: bool = False  # the set names an older version, and its sheets do too
    additions: tuple[Addition, ...] = ()


def check(pdf: Pdf, enclosed: Enclosed, today: Today) -> Checked:
    findings = Findings([f"The file holds {what}, which a calc set never does." for what in pdf.active])
    for each in strangers(pdf.annotations):
        findings.faults.append(f"Sheet {each.sheet} bears something that is no comment ({each.kind}).")
    note_covering(pdf, pdf.annotations, findings)
    if enclosed.changes:
        findings.notes.append("The sheet of changes is the author's; `diff` with the older set checks it.")
    built, drawn_on = as_built(pdf)
    additions = tuple(covering.of_additions(built, pdf, drawn_on))
    for addition in additions:
        _note(addition, findings)
    words = visible_text.words(built) if enclosed.names_older_version else None
    older = words is not None and printed.program_version(words) in (enclosed.manifest.version, None)
    passed, method = _compare(built, words, enclosed, today, older, findings)
    if additions:
        passed += " What was added to them hides no print."
    return Checked(findings.verdict(passed, _FAILED, _DOUBTED), method, older, additions)


def described(addition: Addition) -> str:
    left, top, right, bottom = addition.box
    place = (
        f"{right - left:.0f} by {bottom - top:.0f} mm, {left:.0f} mm from the left and {top:.0f} from the top"
    )
    return f"Drawn into sheet {addition.sheet} ({place}): {addition.text[:200] or 'no text'}"


def _note(addition: Addition, findings: Findings) -> None:
    findings.notes.append(described(addition))
    if addition.harms:
        what = some(harm.what for harm in addition.harms)
        findings.faults.append(f"Sheet {addition.sheet}: something drawn into it {what}.")
    elif _A_RESULT.search(addition.text):
        findings.doubts.append(f"Sheet {addition.sheet}: the text added to it reads like a result.")


def _compare(
    pdf: Pdf, words: list[Word] | None, enclosed: Enclosed, today: Today, older: bool, findings: Findings
) -> tuple[str, str]:
    """Gives what to say if nothing is found, and the method."""
    calculation = today.calculation if today.agrees and not older else None
    firm = calculation.project.firm if calculation else None
    styled, templated = bool(firm and firm.css), bool(firm and firm.templates)
    plain = _rebuilt(calculation, findings, css=False) if calculation else None
    ours = bool(plain) and enclosed.by_this_program and not templated

    if plain and _same(pdf, plain):
        passed = f"All {len(pdf.sheets)} sheets were rebuilt from the inputs, and match mark for mark."
        return passed, "rebuilt"

    words = words or visible_text.words(pdf)
    if calculation and ours and enclosed.manifest.layout == enclosures.layout():
        due = _rebuilt(calculation, findings, css=True) if styled else plain
        # A letter that our fonts lack is taken from the machine's own, and those differ.
        if due and all("Report" in font for font in due.fonts) and not (styled and _same(pdf, due)):
            findings.faults.append(_difference(pdf, due))

    printed.fingerprint(words, enclosed.fingerprint, findings)
    printed.legibility(words, enclosed.results, findings)
    # A firm's own templates may leave a result out.
    laid_out_by_firm = any(name.endswith((".html", ".htm", ".j2", ".jinja")) for name in enclosed.inputs)
    due_words = visible_text.words(plain) if plain else None
    printed.values(words, due_words, enclosed.results, [] if laid_out_by_firm else today.differing, findings)
    printed.verdicts(words, enclosed.results, findings)
    if older:
        statements.check(words, enclosed, findings)
    if due_words:
        version = enclosed.manifest.version
        rebuilt = [replace(w, text=version) if w.text == VERSION else w for w in due_words]
        printed.in_rows(words, rebuilt, enclosed.results, findings)
        printed.in_context(words, rebuilt, enclosed.results, findings)
        (printed.complete if ours else printed.unaccounted)(words, rebuilt, enclosed.results, findings)
    if not findings.faults:
        findings.notes += [_OLDER if older else _why(enclosed, bool(plain), styled, templated), _LEFT]
    passed = "By their text, the sheets show each result and verdict. They were not matched mark for mark."
    return passed, "text"


def _rebuilt(calculation: Calculation, findings: Findings, css: bool) -> Pdf | None:
    """A firm's templates are programs, so they are never run. A style sheet is only data."""
    project = calculation.project
    firm = project.firm.model_copy(update={"templates": {}, "css": project.firm.css if css else None})
    try:
        data = render_pdf.document(replace(calculation, project=project.model_copy(update={"firm": firm})))
    except ReportgenError as error:
        findings.doubts.append(f"The sheets cannot be rebuilt here: {' '.join(str(error).split())}")
        return None
    return pdf_file.parse(data, "the rebuilt set")


def _same(pdf: Pdf, rebuilt: Pdf) -> bool:
    if pdf.data == rebuilt.data:
        return True
    # Two readers must agree, so that a file made to mislead one of them does not pass.
    if len(pdf.sheets) != len(rebuilt.sheets) or visible_text.unlike(pdf, rebuilt):
        return False
    return pdf.sheets == rebuilt.sheets or visible_text.words(pdf) == visible_text.words(rebuilt)


def _difference(pdf: Pdf, rebuilt: Pdf) -> str:
    if len(pdf.sheets) != len(rebuilt.sheets):
        return f"There are {len(pdf.sheets)} sheets, where the inputs give {len(rebuilt.sheets)}."
    if sheets := visible_text.unlike(pdf, rebuilt):
        return f"These sheets differ from those that the inputs give: {', '.join(map(str, sheets))}."
    return "The text in the file differs from that which the inputs give."


def _why(enclosed: Enclosed, rebuilt: bool, styled: bool, templated: bool) -> str:
    if not rebuilt:
        return "This version gives no sheets with these results to compare with."
    if templated:
        return (
            "The set uses a firm's own templates, which are never run from a file. They may leave things out."
        )
    if not enclosed.by_this_program:
        style = " Its firm's style sheet may leave things out." if styled else ""
        return f"The set says that another build made it (reportgen {enclosed.manifest.version}).{style}"
    if styled:
        return (
            "The set uses a firm's style sheet, so its numbers were compared with those printed without it."
        )
    return f"The set was laid out with other libraries or fonts ({enclosed.manifest.layout})."
