"""The archive: signed sets filed by job and revision as BagIt bags, never overwritten."""

import datetime
import os
import re
import shutil
import time
import unicodedata
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

import bagit

from reportgen.errors import ReportgenError
from reportgen.project.file_names import DEVICE, in_bag
from reportgen.records import checksums
from reportgen.records.archive import archive_index, scans
from reportgen.records.archive.archive_index import INDEX, INFO, LATER, Entry
from reportgen.records.package.review_zip import SET, copies
from reportgen.records.reading import untrusted
from reportgen.records.reading.untrusted import Unreadable
from reportgen.records.verifying import calc_set
from reportgen.records.verifying.signatures import Trust
from reportgen.records.verifying.verdicts import Findings, Report, Verdict
from reportgen.version import VERSION

_INCOMING = ".incoming-"
_ABANDONED_SECONDS = 24 * 3600
_NAME_LENGTH = 40  # Windows paths are short
_REBUILT = {
    "rebuilt": "yes, and they matched mark for mark",
    "text": "in another layout, and their figures and verdicts matched",
    "digests": "no; they matched the set's own digests",
    "none": "no; they were not checked",
}


def file(source: Path, archive: Path, scan: Path | None = None) -> tuple[Path, bool, list[str]]:
    """File a signed set. Gives its bag, whether that is new, and whatever the filer should know."""
    found, remarks = calc_set.proven(untrusted.read(source), str(source), "archived")
    if found.title.draft:
        raise ReportgenError(f"{source}: a draft is not archived. Set document.status to issued, and build.")
    if not (found.signatures or scan):
        raise ReportgenError(
            f"{source}: this set is unsigned, and only signed sets are archived. Sign it first; or, if it "
            "was signed on paper, add --scan with the scan."
        )
    paper, of_scan = scans.read(scan, found.pdf) if scan else (None, [])
    if archive.exists() and not archive.is_dir():
        raise ReportgenError(f"{archive}: this is a file. Give the archive's folder.")
    archive.mkdir(parents=True, exist_ok=True)
    bag, new = _file(found, paper, archive)
    archive_index.refresh(archive)
    return bag, new, list(dict.fromkeys([*remarks, *found.additions, *of_scan]))


def _file(found: calc_set.Proven, scan: bytes | None, archive: Path) -> tuple[Path, bool]:
    """A revision's first set takes its folder. The same set with more signatures goes in after it."""
    data, revision = found.pdf.data, _folder(found)
    digest, of_scan = checksums.sha256(data), checksums.sha256(scan) if scan else ""
    listed = archive_index.refresh(archive)  # first, so that no bag is ever without an index
    for number in count(1):
        folder = revision if number == 1 else f"{revision}/{LATER}{number}"
        bag, entry = archive / folder, listed.get(folder)
        free = not entry or (entry["Set-SHA256"], scans.digest(entry)) == (digest, of_scan)
        if free and not bag.exists() and _place(_bag(found, scan), archive, bag):
            return bag, True
        entry = entry or archive_index.described(archive, folder)
        if not entry["Set-SHA256"] or (
            entry["Set-SHA256"] == digest and of_scan in ("", scans.digest(entry))
        ):
            if faults := _damage(bag, digest):
                raise ReportgenError(
                    f"{bag}: the filed copy is damaged. {faults[0]} Move it away, and file again."
                )
            return bag, False
        if number == 1 and not _same_set(data, bag, entry):
            break
    raise ReportgenError(
        f"{bag}: another set is already filed under this job and revision, and is never replaced. If the "
        "calculation differs, issue it as a new revision. To add a signature, sign the PDF that was filed."
    )


def _same_set(data: bytes, bag: Path, entry: Entry) -> bool:
    """Signing adds to the end of a file, so of two stages of one set the later begins with the earlier."""
    if _damage(bag, entry["Set-SHA256"]):
        return False
    filed = untrusted.read(bag / "data" / SET)
    return data.startswith(filed) or filed.startswith(data)


def _folder(found: calc_set.Proven) -> str:
    return f"{_name(found.title.number or found.title.name)}/{_name(found.title.revision)}"


def _name(text: str) -> str:
    """A folder name for any system. One that had to be altered ends in a digest, so that no two meet."""
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    name = re.sub(r"[^A-Za-z0-9._ -]+", "-", letters)[:_NAME_LENGTH].strip(".- ")
    if name and name == text and not DEVICE.fullmatch(name) and name.lower() != INDEX:
        return name
    return f"{name.replace('.', '-')}_{checksums.sha256(text.encode())[:8]}"


def _bag(found: calc_set.Proven, scan: bytes | None) -> dict[str, bytes]:
    """The bag's files. bagit's own writer works in place, and changes the process's folder to do it."""
    title, data = found.title, found.pdf.data
    files = {SET: data} | copies(found.enclosed) | ({scans.SCAN: scan} if scan else {})
    payload = {f"data/{in_bag(name)}": content for name, content in files.items()}
    signers = [f"{each.signer} ({each.role})" for each in found.signatures]
    fields = {
        "Job": title.number,
        "Project": title.name,
        "Revision": title.revision,
        "Date": str(found.enclosed.manifest.date),
        "Checks": "a check fails" if found.enclosed.results.status == "fail" else "no check fails",
        "Signed-By": "; ".join([*signers, scans.signer(scan)] if scan else signers),
        "Set-SHA256": checksums.sha256(data),
        "Bagging-Date": str(datetime.date.today()),
        "Bag-Software-Agent": f"reportgen {VERSION}",
        "Verified-By": f"reportgen {VERSION}",
        "Sheets-Rebuilt": _REBUILT[found.sheets_method],
        "Payload-Oxum": f"{sum(map(len, payload.values()))}.{len(payload)}",
    }
    tags = {
        "bagit.txt": b"BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
        INFO: "".join(
            f"{key}: {untrusted.printable(text)}\n" for key, text in fields.items() if text
        ).encode(),
        "manifest-sha256.txt": checksums.listing(payload),
    }
    return payload | tags | {"tagmanifest-sha256.txt": checksums.listing(tags)}


def _place(files: dict[str, bytes], archive: Path, bag: Path) -> bool:
    """Write the bag aside and rename it. No system renames onto a full folder, so only one run can win."""
    for old in archive.glob(f"{_INCOMING}*"):
        with suppress(OSError):
            if time.time() - old.stat().st_mtime > _ABANDONED_SECONDS:
                shutil.rmtree(old)
    draft = archive / f"{_INCOMING}{os.urandom(6).hex()}"
    try:
        untrusted.write_tree(draft, files)
        bag.parent.mkdir(exist_ok=True)
        draft.rename(bag)
    except OSError:
        if bag.is_dir():
            return False
        raise
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return True


def _damage(bag: Path, digest: str) -> list[str]:
    # bagit would follow a link, or wait on a pipe for ever.
    if any(path.is_symlink() or not (path.is_file() or path.is_dir()) for path in bag.rglob("*")):
        return ["It holds a link or a device."]
    try:
        bagit.Bag(str(bag)).validate()
        if not (bag / "tagmanifest-sha256.txt").is_file():
            return ["tagmanifest-sha256.txt is missing."]
        same = checksums.sha256(untrusted.read(bag / "data" / SET)) == digest
    except Exception as error:  # bagit raises many kinds on a malformed bag
        return [f"{str(each).rstrip('.')}." for each in getattr(error, "details", None) or [error]]
    return [] if same else ["Its PDF is not the one that was filed."]


def verify(archive: Path, trust: Trust, advance: Callable[[int, int], None] | None = None) -> Report:
    """Check every set of an archive, or one bag alone. `advance` is told how many are done, of how many."""
    report, findings = Report(str(archive), "archive"), Findings()
    if (archive / "bagit.txt").exists():
        for bag in (archive, *sorted(archive.glob(f"{LATER}*"))):
            report.sets.append(_verified(bag, archive_index.described(bag, "."), trust))
        return report
    present, listed = archive_index.folders(archive), {}
    if not (archive / INDEX).exists():
        if not present:
            raise Unreadable(f"{archive}: this folder is not an archive; it has no {INDEX} and no bags.")
        findings.faults.append(f"{INDEX} is missing, so a missing set would not be noticed.")
    try:
        listed = archive_index.read(archive)
    except Unreadable as error:
        findings.faults.append(str(error))
    folders = sorted({*present, *listed})
    for done, folder in enumerate(folders):
        if advance:
            advance(done, len(folders))
        if not (archive / folder).is_dir():
            findings.faults.append(f"{folder} is in the index, and is missing.")
            continue
        if folder not in listed:
            findings.notes.append(f"{folder} is not in the index yet. The next `archive` adds it.")
        entry = listed.get(folder) or archive_index.described(archive, folder)
        report.sets.append(_verified(archive / folder, entry, trust))
        if report.sets[-1].failed:
            findings.faults.append(f"{folder} is damaged, or does not verify.")
    passed = f"Every set in the index is there and whole ({len(report.sets)} in all)."
    report.verdicts["index"] = findings.verdict(passed, "The archive is not whole.")
    return report


def _verified(bag: Path, entry: Entry, trust: Trust) -> Report:
    findings, path = Findings(_damage(bag, entry["Set-SHA256"])), bag / "data" / SET
    report = Report(str(path), "pdf")
    try:
        report, found = calc_set.examine(untrusted.read(path), str(path), trust)
        if scans.digest(entry):
            _check_scan(bag, entry, report, findings)
        elif not report.facts["signed"]:
            findings.faults.append("Its PDF is unsigned.")
        if found:
            revision = "/".join(entry["Folder"].split("/")[:2])
            if revision.lower() not in (".", _folder(found).lower()):
                findings.faults.append(f"This set belongs in {_folder(found)}.")
            for name, data in copies(found.enclosed).items():
                copy = bag / "data" / in_bag(name)
                if (
                    untrusted.read(copy if copy.exists() else bag / "data" / name) != data
                ):  # as 1.0.0 named it
                    findings.faults.append(f"data/{name} is not the set's own.")
    except ReportgenError as error:
        findings.faults.append(str(error))
    info = archive_index.info(bag)
    if {"Verified-By", "Sheets-Rebuilt"} <= info.keys():
        findings.notes.append(
            "Verified when filed by {Verified-By}. Rebuilt: {Sheets-Rebuilt}.".format_map(info)
        )
    passed = "Every file matches its checksum, which proves that the bag holds the set that was filed."
    whole = findings.verdict(passed, "The bag is damaged.")
    report.verdicts = {"bag": whole} | report.verdicts
    return report


def _check_scan(bag: Path, entry: Entry, report: Report, findings: Findings) -> None:
    if checksums.sha256(untrusted.read(bag / "data" / scans.SCAN)) != scans.digest(entry):
        findings.faults.append("Its scan is not the one that was filed.")
    report.verdicts["scan"] = Verdict("not checked", scans.NOT_CHECKED)
    if not report.facts["signed"]:
        report.verdicts["trusted"] = Verdict("not checked", "It was signed on paper, and has no certificate.")
