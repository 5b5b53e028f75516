"""The verdict on a set's sheets.

Each page is sought in the set's own list of digests, without what was drawn into it afterwards. Those marks
must leave the print as it is. The version that made the set also rebuilds it.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from reportgen.records.compare.differences import some
from reportgen.records.reading import as_built
from reportgen.records.reading.as_built import BuiltPage
from reportgen.records.reading.carried_files import Enclosed
from reportgen.records.reading.pdf_file import Pdf
from reportgen.records.verifying.recomputing import Today, by_another_release
from reportgen.records.verifying.sheets import covering, placing, rebuilding, visible_text
from reportgen.records.verifying.sheets.covering import Addition
from reportgen.records.verifying.sheets.placing import Placing, counted
from reportgen.records.verifying.updates import note_covering, strangers
from reportgen.records.verifying.verdicts import Evidence, Verdict
from reportgen.render.pdf.digests import RECIPE

_PROOFS = {
    "rebuilt": "The sheets match a rebuilt set mark for mark, which proves that the inputs give them.",
    "text": (
        "The sheets match the set's own digests, and have the figures and verdicts of a rebuilt set. That "
        "does not prove their wording or drawings against someone who rewrote the digests."
    ),
    "digests": (
        "The sheets match the set's own digests, which proves that no accident or PDF editor changed them. "
        "They were not rebuilt, so it proves nothing against someone who rewrote the digests too"
    ),
}
_REDRAWN = "The sheets were redrawn by another program, so nothing is proved of them. Ask for the original."
_A_RESULT = re.compile(r"\d\s*(kN|kips?|mm|psf|plf|kPa)\b|=\s*\d|\b(pass|fail)", re.IGNORECASE)


@dataclass(frozen=True)
class CheckedSheets:
    verdict: Verdict
    method: str = "none"  # or a key of _PROOFS
    whole: bool = False  # no sheet is known to be missing, altered or redrawn
    texts: dict[int, str] = field(default_factory=dict)  # of the pages that are taken for the set's
    additions: Sequence[Addition] = ()


def check(pdf: Pdf, enclosed: Enclosed, today: Today, signed: bool) -> CheckedSheets:
    """`signed` is whether an intact signature covers the set."""
    pages = as_built.pages(pdf)
    texts = visible_text.texts(pdf)
    listed = enclosed.manifest.digests
    if listed and listed.recipe == RECIPE:
        imprinted = {page for page, text in texts.items() if enclosed.manifest.fingerprint[:16] in text}
        places = placing.of(pages, listed.sheets, imprinted)
    else:
        listed = None
        places = Placing({page.number: page.number for page in pages if page.ours})
    texts = {page: texts[page] for page in places.unchanged | places.altered} or texts
    sheets = [page for page in pages if page.number in places.unchanged | places.repeated]
    digests = listed.sheets if listed else []
    drawn_on = [page.number for page in sheets if page.digest != page.bare and page.digest not in digests]
    built = as_built.as_built(pdf, drawn_on)
    additions = list(covering.of_additions(built, pdf, drawn_on))

    evidence = Evidence()
    failure = _note_places(places, evidence)
    _note_marks(pdf, places, sheets, additions, evidence)
    failure = failure or "Something that was added hides the print, or could change it."
    if enclosed.changes:
        evidence.notes.append("The sheet of changes is the author's; `diff` with the older set checks it.")
    is_lacking = places.missing or places.altered or any(addition.shifted for addition in additions)
    whole = bool(places.unchanged) and not is_lacking
    method = "digests" if listed and places.unchanged else "none"
    if not listed and enclosed.lacks_its_digests:
        failure = "The set's list of digests was taken out or changed."
        evidence.faults.append(f"reportgen {enclosed.manifest.version} lists them in every set.")
    elif method == "none":
        message = _unlisted(enclosed) if places.unchanged else _REDRAWN
        verdict = evidence.verdict(message, failure, message)
        verdict = verdict if evidence.faults else Verdict("not checked", message, verdict.details)
        return CheckedSheets(verdict, method, whole, texts, additions)
    elif today.calculation and today.agrees and not (evidence.faults or by_another_release(enclosed, texts)):
        failure = "The sheets do not show what the attached inputs give."
        compared = Evidence()
        method = rebuilding.compare(built, places, enclosed, today.calculation, compared)
        # Another build of this version may print otherwise in good faith.
        (evidence.faults if enclosed.by_this_program else evidence.doubts).extend(compared.faults)
        evidence.doubts += compared.doubts
        evidence.notes += compared.notes

    proof = _PROOFS.get(method, "")
    if method == "digests":
        proof += " before signing." if signed else "."
    doubted = "The sheets match the set's own digests, but not all that they show could be confirmed."
    if extent := _extent(places):
        doubted = f"{extent} {doubted if evidence.doubts else proof}"
    passed = f"All {len(places.unchanged)} are here, unchanged. {proof}"
    passed += " What was added to them hides no print." if additions else ""
    verdict = evidence.verdict(passed, failure, doubted)
    if extent and verdict.status == "pass":
        verdict = Verdict("not checked", doubted, verdict.details)
    return CheckedSheets(verdict, method, whole, texts, additions)


def _unlisted(enclosed: Enclosed) -> str:
    version = enclosed.manifest.version
    how = "in a way that this version does not know" if enclosed.manifest.digests else "without their digests"
    return (
        f"reportgen {version} built these sheets {how}, so only an intact signature proves anything of them "
        f"here. To check them, install reportgen {version} and run its `verify` on this file."
    )


def _note_places(places: Placing, evidence: Evidence) -> str:
    """Gives what to say of the faults, if there are any."""
    for page in places.altered:
        name = places.name(page).capitalize()
        evidence.faults.append(f"{name} does not match its digest: it was edited, cropped or replaced.")
    for page in places.lookalikes:
        evidence.faults.append(f"Page {page} passes for a sheet of this set, and matches none of them.")
    changed = bool(evidence.faults)
    evidence.faults += [
        f"Sheet {sheet} was moved, and is page {page}." for page, sheet in places.moved.items()
    ]
    evidence.notes += [f"Page {page} repeats sheet {sheet}." for page, sheet in places.repeated.items()]
    if evidence.faults and places.missing:
        evidence.notes.append(f"{counted('Sheet', places.missing)} not here as built.")
    if evidence.faults and places.foreign:
        evidence.notes.append(f"{counted('Page', places.foreign)} no part of the set.")
    if changed:
        return "Not every sheet is as it was built."
    return "The sheets are unchanged, but out of order." if places.moved else ""


def _extent(places: Placing) -> str:
    """What the file is, if it is more or less than the set."""
    said = []
    if places.missing and places.unchanged:
        count = len(places.unchanged)
        subject, _, verb = counted("sheet", places.unchanged.values()).rpartition(" ")
        they = {1: "it is", 2: "both are"}.get(count, "all are")
        said.append(f"Only {subject} of {count + len(places.missing)} {verb} here; {they} unchanged.")
        said.append(f"{counted('Sheet', places.missing)} missing.")
    elif places.unchanged and (places.foreign or places.repeated):
        said.append(f"{counted('Page', places.unchanged)} the set, unchanged.")
    if places.foreign:
        said.append(f"{counted('Page', places.foreign)} not checked.")
    return " ".join(said)


def _note_marks(
    pdf: Pdf, places: Placing, sheets: Sequence[BuiltPage], additions: Sequence[Addition], evidence: Evidence
) -> None:
    # Other people's pages bring scripts and forms of their own.
    problems = evidence.doubts if places.foreign and places.unchanged else evidence.faults
    problems += [f"The file holds {what}, which a calc set never does." for what in pdf.active]
    if pdf.layered:
        evidence.notes.append("The file has layers. Marks were judged with all of them switched on.")
    for page in sheets:
        name = places.name(page.number).capitalize()
        if page.layered:
            evidence.faults.append(f"{name}: its print is in a layer that can be switched off.")
        if page.turned:
            evidence.notes.append(f"{name} is turned.")
    numbers = {page.number for page in sheets}
    annotations = [annotation for annotation in pdf.annotations if annotation.sheet in numbers]
    for stranger in strangers(annotations):
        name = places.name(stranger.sheet).capitalize()
        evidence.faults.append(f"{name} bears something that is no comment ({stranger.kind}).")
    note_covering(pdf, annotations, evidence, lambda page: places.name(page).capitalize())
    for addition in additions:
        name = places.name(addition.sheet).capitalize()
        if addition.shifted:
            evidence.doubts.append(f"{name} was shifted or scaled, so marks on it cannot be judged.")
            continue
        evidence.notes.append(addition.described(name.lower()))
        if addition.harms:
            evidence.faults.append(f"{name}: something drawn into it {some(h.what for h in addition.harms)}.")
        elif _A_RESULT.search(addition.text):
            evidence.doubts.append(f"{name}: the text added to it reads like a result.")
