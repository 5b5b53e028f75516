"""The four verdicts on one calc set."""

from dataclasses import asdict, dataclass

from reportgen.calc.calculation import Calculation
from reportgen.errors import ReportgenError
from reportgen.records.reading import pdf_file
from reportgen.records.reading.carried_files import Enclosed, Foreign, unpack
from reportgen.records.reading.pdf_file import Annotation, Pdf
from reportgen.records.reading.title_block import TitleBlock
from reportgen.records.reading.untrusted import Unreadable
from reportgen.records.verifying import recomputing, signatures, updates
from reportgen.records.verifying.sheets import check as sheets
from reportgen.records.verifying.signatures import Signature, Trust
from reportgen.records.verifying.verdicts import Evidence, Report, Verdict

_SHOWN = 12  # details of one verdict, where another command repeats it
_UNSIGNED = "The file is unsigned, so nothing proves that it is the one that was issued."
_NOT_REBUILT = {
    "text": "The sheets were not rebuilt mark for mark: only their figures and verdicts were compared.",
    "digests": "The sheets were not rebuilt, only held against the digests that the set itself lists.",
    "none": "The sheets were not rebuilt.",
}


@dataclass(frozen=True)
class Proven:
    """A set that failed no verdict, and of which no sheet is known to be missing or redrawn."""

    pdf: Pdf
    enclosed: Enclosed
    title: TitleBlock
    calculation: Calculation | None  # today's, if that gives the set's results
    signatures: list[Signature]
    additions: list[str]  # seals, stamps and comments, each with its page, and further attachments
    pages: list[int]  # those of the file that are the set's sheets
    sheets_method: str


def examine(data: bytes, name: str, trust: Trust = ()) -> tuple[Report, Proven | None]:
    """Raises Unreadable for what is no calc set. A signed set that is damaged gets a failing report."""
    unread = Verdict("not checked", "The file could not be read this far.")
    report = Report(name, "pdf", dict.fromkeys(("unchanged", "trusted", "recomputes", "sheets"), unread))
    report.facts = {"signed": bool(signatures.count(data)), "signatures": [], "comments": []}
    pdf = None
    signed = []
    try:
        pdf = pdf_file.parse(data, name)
        signed = _signatures(pdf, trust, report)
    except Unreadable as error:
        if not report.facts["signed"]:
            raise
        report.verdicts["unchanged"] = Verdict("fail", "The file was signed, and is damaged.", [str(error)])
    if not pdf:
        return report, None
    try:
        enclosed = unpack(pdf)
    except Foreign as error:
        if report.verdicts["unchanged"].status != "fail":
            raise
        report.verdicts["recomputes"] = Verdict("not checked", "There is nothing to work from.", [str(error)])
        return report, None
    except Unreadable as error:
        report.verdicts["recomputes"] = Verdict("fail", "The attachments are not whole.", [str(error)])
        return report, None
    today = recomputing.today(enclosed)
    try:
        checked = sheets.check(pdf, enclosed, today, report.verdicts["unchanged"].status == "pass")
    except Unreadable as error:
        checked = sheets.CheckedSheets(Verdict("fail", "The sheets cannot be read.", [str(error)]))
    report.verdicts["sheets"] = checked.verdict
    report.verdicts["recomputes"] = recomputing.verdict(enclosed, today, checked.texts)
    report.facts |= {
        "made_by": enclosed.manifest.version,
        "checks": enclosed.results.status,
        "sheets_method": checked.method,
        "whole": checked.whole,
        "additions": [{"sheet": addition.sheet, "text": addition.text} for addition in checked.additions],
        "other_attachments": enclosed.strays,
        "today": today.json(),
    }
    if report.failed or not checked.whole:
        return report, None
    calculation = today.calculation if today.agrees else None
    added = [addition.described(f"page {addition.sheet}") for addition in checked.additions]
    added += [*map(_described, updates.comments(pdf.annotations)), *recomputing.strays(enclosed)]
    title = enclosed.title_block()
    return report, Proven(pdf, enclosed, title, calculation, signed, added, [*checked.texts], checked.method)


def proven(data: bytes, name: str, purpose: str) -> tuple[Proven, list[str]]:
    """A set that verifies, and whatever could not be confirmed in it."""
    report, verified = examine(data, name)
    concerns = [
        line
        for key, verdict in report.verdicts.items()
        if verdict.status == "fail"
        or (not report.failed and verdict.status != "pass" and key in ("recomputes", "sheets"))
        for line in verdict.lines(_SHOWN)
    ]
    if not verified:
        why = "this set does not verify" if report.failed else "this is not the whole set as it was built"
        raise ReportgenError("\n  ".join([f"{name}: {why}, so it is not {purpose}.", *concerns]))
    if verified.sheets_method in _NOT_REBUILT:
        concerns.append(_NOT_REBUILT[verified.sheets_method])
    return verified, concerns


def _described(comment: Annotation, when: str = "in the file") -> str:
    said = ": ".join(filter(None, (comment.author, comment.text[:200]))) or "no text"
    return f"Comment {when}, on page {comment.sheet} ({comment.kind}): {said}"


def _signatures(pdf: Pdf, trust: Trust, report: Report) -> list[Signature]:
    signed, lost = signatures.read(pdf, trust)
    evidence = Evidence(["A signature has been removed, or cannot be read."] if lost else [])
    later = set()
    for signature in signed:
        if signature.intact:
            later.update(updates.since(pdf, signature.length, evidence))
        else:
            evidence.faults.append(
                f"The signature of {signature.signer} ({signature.role}) does not match the file."
            )
    comments = updates.comments(pdf.annotations)
    for comment in comments:
        evidence.notes.append(
            _described(comment, "added after signing" if comment in later else "in the file")
        )
    report.facts["signatures"] = [asdict(signature) for signature in signed]
    report.facts["comments"] = [
        {"sheet": c.sheet, "kind": c.kind, "author": c.author, "text": c.text, "after_signing": c in later}
        for c in comments
    ]
    if signed or lost:
        report.verdicts["unchanged"] = evidence.verdict(
            "Each signature is intact, which proves that the sheets and attachments are those signed."
            + (" Comments were added since." if later else ""),
            "The file was altered after signing.",
            "The content is as it was signed, but a comment lies over part of it.",
        )
    else:
        report.verdicts["unchanged"] = Verdict("not checked", _UNSIGNED, evidence.notes)
    report.verdicts["trusted"] = _trusted(signed, trust)
    return signed


def _trusted(signed: list[Signature], trust: Trust) -> Verdict:
    if not signed:
        return Verdict(
            "fail" if trust else "not checked", "The file is unsigned, so nothing proves who made it."
        )
    clocks = {
        "none": "by the signer's own clock",
        "untrusted": "by a timestamp server that is not trusted",
        "trusted": "by a trusted timestamp",
    }
    details = [
        f"{signature.role}: {signature.signer}, {'trusted' if signature.trusted else 'untrusted'}"
        f"{' (self-signed)' if signature.self_signed else ''}, "
        f"at {signature.time} {clocks[signature.timestamp]}."
        + "".join(f" {objection}" for objection in signature.objections)
        for signature in signed
    ]
    if not trust:
        return Verdict(
            "not checked", "Signers are untrusted until their certificates are given with --trust.", details
        )
    if all(signature.trusted for signature in signed):
        return Verdict(
            "pass",
            "Each key leads to a certificate that you trust, which proves whose keys signed. "
            "Revocation was not checked.",
            details,
        )
    return Verdict("fail", "Not every signature leads to a trusted certificate that was valid then.", details)
