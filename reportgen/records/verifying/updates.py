"""What was added to a PDF after it was built or signed: comments and signatures, or alterations."""

import re
from collections.abc import Callable, Sequence

from reportgen.records.compare.differences import some
from reportgen.records.reading import pdf_file
from reportgen.records.reading.pdf_file import Annotation, Pdf
from reportgen.records.verifying.sheets import covering, visible_text
from reportgen.records.verifying.verdicts import Evidence

_COMMENTS = {
    *("Text", "FreeText", "Line", "Square", "Circle", "Polygon", "PolyLine", "Ink", "Stamp", "Caret"),
    *("Highlight", "Underline", "Squiggly", "StrikeOut", "FileAttachment", "Empty signature"),
}
_HARMLESS = {"Popup", "Signature"}
# A reviewer's pen may strike a number out or ring it closely. A stamp or a block has no cause to.
_PENS = _COMMENTS - {"Stamp", "FreeText", "Text", "FileAttachment", "Empty signature"}
_ICON = 36  # points across, at most, for a sticky note


def comments(annotations: Sequence[Annotation]) -> list[Annotation]:
    return [annotation for annotation in annotations if annotation.kind in _COMMENTS]


def strangers(annotations: Sequence[Annotation]) -> list[Annotation]:
    """Those that are neither a comment, a signature nor a plain link."""
    known = _COMMENTS | _HARMLESS
    return [
        annotation
        for annotation in annotations
        if annotation.kind not in known and (annotation.kind != "Link" or annotation.drawn)
    ]


def note_covering(
    pdf: Pdf,
    annotations: Sequence[Annotation],
    evidence: Evidence,
    name: Callable[[int], str] = "Page {}".format,
) -> None:
    """A comment leaves the sheet readable. One that hides print is an alteration, whatever it is called."""
    painting = [
        annotation
        for annotation in annotations
        if annotation.drawn or annotation.kind not in ("Link", "Popup", "Text")
    ]
    icons = [
        annotation
        for annotation in painting
        if annotation.kind == "Text" and visible_text.size(annotation.box) <= _ICON
    ]
    for annotation, harms in covering.of_annotations(
        pdf, [annotation for annotation in painting if annotation not in icons]
    ).items():
        if harms:
            grave = annotation.kind not in _PENS or any(harm.grave for harm in harms)
            effects = some(harm.what for harm in harms)
            said = f"{name(annotation.sheet)}: an annotation ({annotation.kind}) {effects}."
            (evidence.faults if grave else evidence.doubts).append(said)
    for annotation, harms in covering.of_annotations(pdf, icons).items():
        if what := [harm.what for harm in harms if re.search(r"(?i)\d|pass|fail", harm.what)]:
            evidence.doubts.append(f"{name(annotation.sheet)}: a sticky note {some(what)}.")


def since(pdf: Pdf, length: int, evidence: Evidence) -> list[Annotation]:
    """Compare the file with its first `length` bytes, which were signed. Gives the comments added."""
    added = pdf.data[length:]
    if not added.strip():
        return []
    ending = re.search(rb"startxref\s+(\d{1,12})\s+%%EOF\s*\Z", added[-200:])
    if not ending or int(ending[1]) < length:
        evidence.faults.append("Bytes that are no proper update were added after signing.")
    signed = pdf_file.parse(pdf.data[:length], pdf.name)
    if len(signed.sheets) != len(pdf.sheets):
        evidence.faults.append(f"{len(signed.sheets)} pages were signed; there are now {len(pdf.sheets)}.")
    elif sheets := visible_text.unlike(signed, pdf, {n: n for n in range(1, len(pdf.sheets) + 1)}):
        evidence.faults.append(f"These pages were altered after signing: {', '.join(map(str, sheets))}.")
    elif signed.sheets != pdf.sheets:
        evidence.faults.append("What the sheets are drawn from was altered after signing.")
    if swapped := sorted({name for name, _ in set(signed.attachments) ^ set(pdf.attachments)}):
        evidence.faults.append(f"These attachments were changed after signing: {', '.join(swapped)}.")
    elif signed.structure != pdf.structure or signed.active != pdf.active:
        evidence.faults.append("The file's title, links or settings were altered after signing.")

    before = set(signed.annotations)
    now = set(pdf.annotations)
    for annotation in signed.annotations:
        if annotation not in now and annotation.kind not in ("Popup", "Empty signature"):
            evidence.faults.append(
                f"Page {annotation.sheet}: a signed annotation ({annotation.kind}) was changed."
            )
    new = [annotation for annotation in pdf.annotations if annotation not in before]
    for annotation in new:
        if annotation.kind not in _COMMENTS | _HARMLESS:
            evidence.faults.append(
                f"Page {annotation.sheet}: something that is no comment was added ({annotation.kind})."
            )
    note_covering(pdf, new, evidence)
    return comments(new)
