"""What was added to a PDF after it was built or signed: comments and signatures, or alterations."""

import re
from collections.abc import Callable, Sequence

from reportgen.records.compare.differences import some
from reportgen.records.reading import pdf_file
from reportgen.records.reading.pdf_file import Annotation, Pdf
from reportgen.records.verifying.sheets import covering, visible_text
from reportgen.records.verifying.verdicts import Findings

_COMMENTS = {
    *("Text", "FreeText", "Line", "Square", "Circle", "Polygon", "PolyLine", "Ink", "Stamp", "Caret"),
    *("Highlight", "Underline", "Squiggly", "StrikeOut", "FileAttachment", "Empty signature"),
}
_HARMLESS = {"Popup", "Signature"}
# A reviewer's pen may strike a number out or ring it closely. A stamp or a block has no cause to.
_PENS = _COMMENTS - {"Stamp", "FreeText", "Text", "FileAttachment", "Empty signature"}
_ICON = 36  # points across, at most, for a sticky note


def comments(annotations: Sequence[Annotation]) -> list[Annotation]:
    return [each for each in annotations if each.kind in _COMMENTS]


def strangers(annotations: Sequence[Annotation]) -> list[Annotation]:
    """Those that are neither a comment, a signature nor a plain link."""
    known = _COMMENTS | _HARMLESS
    return [each for each in annotations if each.kind not in known and (each.kind != "Link" or each.drawn)]


def note_covering(
    pdf: Pdf,
    annotations: Sequence[Annotation],
    findings: Findings,
    name: Callable[[int], str] = "Page {}".format,
) -> None:
    """A comment leaves the sheet readable. One that hides print is an alteration, whatever it is called."""
    painting = [each for each in annotations if each.drawn or each.kind not in ("Link", "Popup", "Text")]
    icons = [each for each in painting if each.kind == "Text" and visible_text.size(each.box) <= _ICON]
    for each, harms in covering.of_annotations(pdf, [each for each in painting if each not in icons]).items():
        if harms:
            grave = each.kind not in _PENS or any(harm.grave for harm in harms)
            said = f"{name(each.sheet)}: an annotation ({each.kind}) {some(harm.what for harm in harms)}."
            (findings.faults if grave else findings.doubts).append(said)
    for each, harms in covering.of_annotations(pdf, icons).items():
        if what := [harm.what for harm in harms if re.search(r"(?i)\d|pass|fail", harm.what)]:
            findings.doubts.append(f"{name(each.sheet)}: a sticky note {some(what)}.")


def since(pdf: Pdf, length: int, findings: Findings) -> list[Annotation]:
    """Compare the file with its first `length` bytes, which were signed. Gives the comments added."""
    added = pdf.data[length:]
    if not added.strip():
        return []
    ending = re.search(rb"startxref\s+(\d{1,12})\s+%%EOF\s*\Z", added[-200:])
    if not ending or int(ending[1]) < length:
        findings.faults.append("Bytes that are no proper update were added after signing.")
    signed = pdf_file.parse(pdf.data[:length], pdf.name)
    if len(signed.sheets) != len(pdf.sheets):
        findings.faults.append(f"{len(signed.sheets)} pages were signed; there are now {len(pdf.sheets)}.")
    elif sheets := visible_text.unlike(signed, pdf, {n: n for n in range(1, len(pdf.sheets) + 1)}):
        findings.faults.append(f"These pages were altered after signing: {', '.join(map(str, sheets))}.")
    elif signed.sheets != pdf.sheets:
        findings.faults.append("What the sheets are drawn from was altered after signing.")
    if swapped := sorted({name for name, _ in set(signed.attachments) ^ set(pdf.attachments)}):
        findings.faults.append(f"These attachments were changed after signing: {', '.join(swapped)}.")
    elif signed.structure != pdf.structure or signed.active != pdf.active:
        findings.faults.append("The file's title, links or settings were altered after signing.")

    before, now = set(signed.annotations), set(pdf.annotations)
    for each in signed.annotations:
        if each not in now and each.kind not in ("Popup", "Empty signature"):
            findings.faults.append(f"Page {each.sheet}: a signed annotation ({each.kind}) was changed.")
    new = [each for each in pdf.annotations if each not in before]
    for each in new:
        if each.kind not in _COMMENTS | _HARMLESS:
            findings.faults.append(
                f"Page {each.sheet}: something that is no comment was added ({each.kind})."
            )
    note_covering(pdf, new, findings)
    return comments(new)
