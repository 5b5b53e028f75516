"""Filing signed sets by job and revision as BagIt bags, which are never overwritten."""

import datetime
import os
import shutil
import time
from contextlib import suppress
from itertools import count
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.project.file_names import in_bag
from reportgen.records import checksums
from reportgen.records.archive import archive_index, condition, places, scans
from reportgen.records.archive.archive_index import Entry
from reportgen.records.archive.places import INFO, LATER
from reportgen.records.package.review_zip import SET, copies
from reportgen.records.reading import untrusted
from reportgen.records.verifying import calc_set
from reportgen.version import VERSION

_INCOMING = ".incoming-"
_ABANDONED_SECONDS = 24 * 3600
_REBUILT = {
    "rebuilt": "yes, and they matched mark for mark",
    "text": "in another layout, and their figures and verdicts matched",
    "digests": "no; they matched the set's own digests",
    "none": "no; they were not checked",
}


def file(source: Path, archive: Path, scan: Path | None = None) -> tuple[Path, bool, list[str]]:
    """File a signed set. Gives its bag, whether that is new, and whatever the filer should know."""
    proven, remarks = calc_set.proven(untrusted.read(source), str(source), "archived")
    if proven.title.draft:
        raise ReportgenError(f"{source}: a draft is not archived. Set document.status to issued, and build.")
    if not (proven.signatures or scan):
        raise ReportgenError(
            f"{source}: this set is unsigned, and only signed sets are archived. Sign it first; or, if it "
            "was signed on paper, add --scan with the scan."
        )
    paper, of_scan = scans.read(scan, proven.pdf) if scan else (None, [])
    if archive.exists() and not archive.is_dir():
        raise ReportgenError(f"{archive}: this is a file. Give the archive's folder.")
    archive.mkdir(parents=True, exist_ok=True)
    bag, new, of_archive = _file(proven, paper, archive)
    archive_index.refresh(archive)
    return bag, new, list(dict.fromkeys([*remarks, *proven.additions, *of_scan, *of_archive]))


def _file(proven: calc_set.Proven, scan: bytes | None, archive: Path) -> tuple[Path, bool, list[str]]:
    """A revision's first set takes its folder. The same set with more signatures goes in after it."""
    digest = checksums.sha256(proven.pdf.data)
    of_scan = checksums.sha256(scan) if scan else ""
    listed = archive_index.refresh(archive)  # first, so that no bag is ever without an index
    survey = places.survey(archive)
    revision = _as_spelled(places.folder_of(proven.title), [*survey.bags, *listed, *survey.strays])
    remarks = [*survey.strays.values()]
    for number in count(1):
        folder = revision if number == 1 else f"{revision}/{LATER}{number}"
        bag = archive / folder
        entry = listed.get(folder)
        if not entry and folder in survey.strays:
            raise ReportgenError(f"{bag}: this set's folder is taken. {survey.strays[folder]}")
        is_free = not entry or scans.digests(entry) == (digest, of_scan)
        if is_free and not bag.exists() and _place(_bag(proven, scan), archive, bag):
            return bag, True, remarks
        entry = entry or archive_index.described(archive, folder)
        is_filed = entry["Set-SHA256"] == digest and of_scan in ("", scans.digest(entry))
        if bag.exists() and (is_filed or number == 1):
            remarks += _sound(bag, entry)
        if is_filed and bag.exists():
            return bag, False, remarks
        if number == 1 and not (bag.exists() and _is_same_set(proven.pdf.data, bag)):
            break
    case = (
        "" if revision == places.folder_of(proven.title) else " Capitals and small letters count as the same."
    )
    raise ReportgenError(
        f"{bag}: another set is already filed under this job and revision, and is never replaced.{case} If "
        "the calculation differs, issue it as a new revision. To add a signature, sign the filed PDF."
    )


def _as_spelled(folder: str, known: list[str]) -> str:
    """Windows and macOS take `A` and `a` for one folder, so the spelling that is there already is kept."""
    spelled: list[str] = []
    for depth, name in enumerate(folder.split("/")):
        beside = [
            parts[depth]
            for other in known
            if (parts := other.split("/"))[:depth] == spelled and parts[depth:]
        ]
        alike = [other for other in beside if other.lower() == name.lower()]
        spelled.append(alike[0] if alike and name not in alike else name)
    return "/".join(spelled)


def _sound(bag: Path, entry: Entry) -> list[str]:
    """Refuses a damaged bag. Gives what the filer should know of a sound one."""
    state = condition.of(bag, entry["Set-SHA256"])
    if state.damage:
        raise ReportgenError(
            f"{bag}: the filed copy is damaged. {state.damage[0]} Restore it; or move it away, and file "
            "that set again."
        )
    return [f"{bag}: {intruder}" for intruder in state.intruders]


def _is_same_set(data: bytes, bag: Path) -> bool:
    """Signing adds to the end of a file, so of two stages of one set the later begins with the earlier."""
    filed = untrusted.read(bag / "data" / SET)
    return data.startswith(filed) or filed.startswith(data)


def _bag(proven: calc_set.Proven, scan: bytes | None) -> dict[str, bytes]:
    """The bag's files. bagit's own writer works in place, and changes the process's folder to do it."""
    title = proven.title
    data = proven.pdf.data
    files = {SET: data} | copies(proven.enclosed) | ({scans.SCAN: scan} if scan else {})
    payload = {f"data/{in_bag(name)}": content for name, content in files.items()}
    signers = [f"{signature.signer} ({signature.role})" for signature in proven.signatures]
    fields = {
        "Job": title.number,
        "Project": title.name,
        "Revision": title.revision,
        "Date": str(proven.enclosed.manifest.date),
        "Checks": "a check fails" if proven.enclosed.results.status == "fail" else "no check fails",
        "Signed-By": "; ".join([*signers, scans.signer(scan)] if scan else signers),
        "Set-SHA256": checksums.sha256(data),
        "Bagging-Date": str(datetime.date.today()),
        "Bag-Software-Agent": f"reportgen {VERSION}",
        "Verified-By": f"reportgen {VERSION}",
        "Sheets-Rebuilt": _REBUILT[proven.sheets_method],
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
