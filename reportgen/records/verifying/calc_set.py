"""The four verdicts on one calc set."""

import json
from dataclasses import asdict, dataclass

from reportgen.calc.calculation import Calculation
from reportgen.errors import ReportgenError
from reportgen.records.compare import differences, flat_results
from reportgen.records.reading import pdf_file
from reportgen.records.reading.carried_files import Enclosed, Foreign, unpack
from reportgen.records.reading.pdf_file import Pdf
from reportgen.records.reading.untrusted import Unreadable
from reportgen.records.verifying import sheets, signatures, updates
from reportgen.records.verifying.signatures import Signature, Trust
from reportgen.records.verifying.verdicts import Findings, Report, Verdict
from reportgen.render.pdf.enclosures import RESULTS
from reportgen.render.results import results
from reportgen.version import VERSION

_ROUNDING = 1e-7  # machines differ in the last bits, most of all in modes


@dataclass(frozen=True)
class Proven:
    """A set that failed no verdict."""

    pdf: Pdf
    enclosed: Enclosed
    calculation: Calculation
    signatures: list[Signature]


def examine(data: bytes, name: str, trust: Trust = ()) -> tuple[Report, Proven | None]:
    """Raises Unreadable for what is no calc set. A signed set that is damaged gets a failing report."""
    unread = Verdict("not checked", "The file could not be read this far.")
    report = Report(name, "pdf", dict.fromkeys(("unchanged", "trusted", "recomputes", "sheets"), unread))
    report.facts = {"signed": bool(signatures.count(data)), "signatures": [], "comments": []}
    try:
        pdf = pdf_file.parse(data, name)
        signed = _signatures(pdf, trust, report)
    except Unreadable as error:
        if not report.facts["signed"]:
            raise
        report.verdicts["unchanged"] = Verdict("fail", "The file was signed, and is damaged.", [str(error)])
        return report, None
    try:
        enclosed = unpack(pdf)
    except Unreadable as error:
        if isinstance(error, Foreign) and report.verdicts["unchanged"].status != "fail":
            raise
        report.verdicts["recomputes"] = Verdict("fail", "The attachments are not whole.", [str(error)])
        return report, None
    report.facts |= {"made_by": enclosed.manifest.version, "checks": enclosed.results.status}
    calculation = _recompute(enclosed, report)
    try:
        report.verdicts["sheets"], report.facts["sheets_method"] = sheets.check(pdf, enclosed, calculation)
    except Unreadable as error:
        report.verdicts["sheets"] = Verdict("fail", "The sheets cannot be read.", [str(error)])
    return report, Proven(pdf, enclosed, calculation, signed) if calculation and not report.failed else None


def proven(data: bytes, name: str, purpose: str) -> tuple[Proven, list[str]]:
    """A set that verifies, and whatever could not be confirmed in it."""
    report, found = examine(data, name)
    concerns = [
        line
        for key, verdict in report.verdicts.items()
        if verdict.status == "fail"
        or (found and verdict.status != "pass" and key in ("recomputes", "sheets"))
        for line in (verdict.message, *verdict.details[:10])
    ]
    if not found:
        raise ReportgenError(
            "\n  ".join([f"{name}: this set does not verify, so it is not {purpose}.", *concerns])
        )
    return found, concerns


def _signatures(pdf: Pdf, trust: Trust, report: Report) -> list[Signature]:
    signed, lost = signatures.read(pdf, trust)
    findings = Findings(["A signature has been removed, or cannot be read."] if lost else [])
    later = set()
    for each in signed:
        if each.intact:
            later.update(updates.since(pdf, each.length, findings))
        else:
            findings.faults.append(f"The signature of {each.signer} ({each.role}) does not match the file.")
    comments = updates.comments(pdf.annotations)
    for comment in comments:
        when = "added after signing" if comment in later else "in the file"
        said = ": ".join(filter(None, (comment.author, comment.text[:200]))) or "no text"
        findings.notes.append(f"Comment {when}, on sheet {comment.sheet} ({comment.kind}): {said}")
    report.facts["signatures"] = [asdict(each) for each in signed]
    report.facts["comments"] = [
        {"sheet": c.sheet, "kind": c.kind, "author": c.author, "text": c.text, "after_signing": c in later}
        for c in comments
    ]
    if signed or lost:
        report.verdicts["unchanged"] = findings.verdict(
            "The content is as it was signed." + (" Comments were added since." if later else ""),
            "The file was altered after signing.",
            "The content is as it was signed, but a note lies over part of it.",
        )
    else:
        report.verdicts["unchanged"] = Verdict("not checked", "The file is unsigned.", findings.notes)
    report.verdicts["trusted"] = _trusted(signed, trust)
    return signed


def _trusted(signed: list[Signature], trust: Trust) -> Verdict:
    if not signed:
        return Verdict("fail" if trust else "not checked", "The file is unsigned.")
    clocks = {
        "none": "by the signer's own clock",
        "untrusted": "by a timestamp server that is not trusted",
        "trusted": "by a trusted timestamp",
    }
    details = [
        f"{each.role}: {each.signer}, {'trusted' if each.trusted else 'untrusted'}"
        f"{' (self-signed)' if each.self_signed else ''}, at {each.time} {clocks[each.timestamp]}."
        for each in signed
    ]
    if not trust:
        return Verdict(
            "not checked", "Signers are untrusted until their certificates are given with --trust.", details
        )
    if all(each.trusted for each in signed):
        return Verdict("pass", "Every signer is trusted. Revocation was not checked.", details)
    return Verdict("fail", "Not every signature leads to a trusted certificate that was valid then.", details)


def _recompute(enclosed: Enclosed, report: Report) -> Calculation | None:
    """Gives the calculation, if it bears the embedded results out."""
    findings = Findings([f"The attachment {name} is no part of the set." for name in enclosed.strays])
    if enclosed.fingerprint != enclosed.manifest.fingerprint:
        findings.faults.append("The attached inputs are not those that the set was built from.")
    calculation = None
    try:
        calculation = enclosed.calculation()
    except ReportgenError as error:
        findings.faults += ["The attached inputs cannot be calculated.", *str(error).splitlines()]
    if calculation and not _compare(enclosed, calculation, findings):
        calculation = None
    failed = "The embedded inputs do not give the embedded results."
    if not enclosed.by_this_program:
        made = f"The set names another build (reportgen {enclosed.manifest.version}; this is {VERSION})."
        failed += f" {made} Either the program has been corrected since, or the set was altered."
    report.verdicts["recomputes"] = findings.verdict(
        "The embedded inputs give the embedded results.",
        failed,
        "No value differs, but this version does not compute all that the set holds.",
    )
    return calculation


def _compare(enclosed: Enclosed, calculation: Calculation, findings: Findings) -> bool:
    old, new, faults = enclosed.results, flat_results.of(calculation), []
    moved, flipped = flat_results.compare(old, new, _ROUNDING)
    for each in (*flipped, *moved):
        was, now = each.texts()
        percent = f" ({each.percent:+.2g} %)" if each.percent else ""
        line = f"{each.label}: {was or 'absent'} in the set, {now or 'absent'} now{percent}."
        # Versions differ in how much they compute, but the set must not lack a failure or a main result.
        main = each.label.what in ("W", "V") or each.label.what.startswith("Fx at ")
        if enclosed.by_this_program or (was and now) or now == "fail" or main:
            faults.append(line)
        else:
            (findings.doubts if was else findings.notes).append(line)
    if old.code != new.code:
        faults.append(f"The results are to {old.code}, and the inputs to {new.code}.")
    whole = differences.same(json.loads(enclosed.records[RESULTS]), results(calculation), _ROUNDING)
    if enclosed.by_this_program and not (faults or whole):
        faults.append("A clause, message or assumption in the results is not the one computed.")
    findings.faults += faults + _misstated_changes(enclosed)
    return not faults


def _misstated_changes(enclosed: Enclosed) -> list[str]:
    """The sheet of changes prints what its attachment says, so its new values must be the results."""
    if not enclosed.changes:
        return []
    table, found = enclosed.results.table(), []
    for change in enclosed.changes.results:
        what, _, axes = change.what.rpartition(" (")
        labels = [differences.Label(what, axis.lower()) for axis in axes.rstrip(")").split(" and ")]
        for value in filter(None, map(table.get, [differences.Label(change.what), *labels])):
            if not differences.states(change.new, value):
                found.append(f"The sheet of changes gives {change.what} as {change.new}, not {value.text()}.")
    return found
