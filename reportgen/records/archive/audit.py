"""Verifying an archive, one job's folder, or one bag."""

from collections.abc import Callable
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.project.file_names import in_bag
from reportgen.records import checksums
from reportgen.records.archive import archive_index, condition, places, scans
from reportgen.records.archive.archive_index import Entry
from reportgen.records.archive.places import INDEX, LATER, Survey
from reportgen.records.package.review_zip import SET, copies
from reportgen.records.reading import folders, untrusted
from reportgen.records.reading.untrusted import Unreadable
from reportgen.records.verifying import calc_set
from reportgen.records.verifying.signatures import Trust
from reportgen.records.verifying.verdicts import Evidence, Report, Verdict

#: Is told how many are done, of how many.
Advance = Callable[[int, int], None]


def verify(path: Path, trust: Trust, advance: Advance | None = None) -> Report:
    if places.is_bag(path):
        return _loose(path, [path], trust)
    if (path / INDEX).exists():
        return _indexed(path, None, trust, advance)
    job = path.resolve()
    if (job.parent / INDEX).is_file() and _lists(job.parent, job.name):
        report = _indexed(job.parent, job.name, trust, advance)
        report.path = str(path)
        return report
    bags = [folder for folder in sorted(path.iterdir()) if places.is_bag(folder)]
    survey = places.survey(path)
    if survey.bags or (survey.strays and not bags):
        return _indexed(path, None, trust, advance)
    if not bags:
        raise Unreadable(f"{path}: this folder is no archive, job or package; it has no {INDEX} and no bags.")
    report = _loose(path, bags, trust)
    report.verdicts["index"] = Verdict(
        "not checked", "No index lists this job's folder, so a missing set would not be noticed."
    )
    return report


def _lists(archive: Path, job: str) -> bool:
    try:
        return any(folder.startswith(f"{job}/") for folder in archive_index.read(archive))
    except ReportgenError:
        return False


def _loose(path: Path, firsts: list[Path], trust: Trust) -> Report:
    """Bags that are taken at their own word, each with the later ones inside it."""
    bags = [bag for first in firsts for bag in (first, *sorted(first.glob(f"{LATER}*")))]
    sets = [_verified(bag, archive_index.described(bag, "."), trust) for bag in bags]
    return Report(str(path), "archive", sets=sets)


def _indexed(archive: Path, job: str | None, trust: Trust, advance: Advance | None) -> Report:
    report = Report(str(archive), "archive")
    evidence = Evidence()
    survey = places.survey(archive, job)
    listed = _listed(archive, job, evidence)
    present = {
        folder: listed.get(folder) or archive_index.described(archive, folder)
        for folder in sorted({*survey.bags, *listed})
        if _is_there(archive, folder, survey)
    }
    for done, (folder, entry) in enumerate(present.items()):
        if advance:
            advance(done, len(present))
        if folder not in listed:
            evidence.notes.append(f"{folder} is not in the index yet. The next `archive` adds it.")
        report.sets.append(_verified(archive / folder, entry, trust))
        if report.sets[-1].failed:
            evidence.faults.append(f"{folder} is damaged, or does not verify.")
    for folder in sorted(listed.keys() - present.keys()):
        _note_absent(listed[folder], present, survey, evidence)
    failure = (
        "The archive is not whole." if evidence.faults else "The archive holds a bag that is out of place."
    )
    evidence.faults += [said for folder, said in survey.strays.items() if folder not in present]
    evidence.doubts += survey.unreadable.values()
    passed = (
        f"Every set in the index is there and whole ({len(report.sets)} in all), which proves that none was "
        "lost, unless its line was removed too."
    )
    report.verdicts["index"] = evidence.verdict(passed, failure, f"{passed} Another folder cannot be read.")
    return report


def _listed(archive: Path, job: str | None, evidence: Evidence) -> dict[str, Entry]:
    if not (archive / INDEX).exists():
        evidence.faults.append(f"{INDEX} is missing, so a missing set would not be noticed.")
    try:
        listed = archive_index.read(archive)
    except ReportgenError as error:
        evidence.faults.append(str(error))
        return {}
    return {folder: entry for folder, entry in listed.items() if not job or folder.startswith(f"{job}/")}


def _is_out_of_reach(folder: str, survey: Survey) -> bool:
    return any(f"{folder}/".startswith(f"{unreadable}/") for unreadable in survey.unreadable)


def _is_there(archive: Path, folder: str, survey: Survey) -> bool:
    if not untrusted.is_safe(folder) or _is_out_of_reach(folder, survey):
        return False
    try:
        return (archive / folder).is_dir()
    except OSError:  # such as a name too long for the system
        return False


def _note_absent(entry: Entry, present: dict[str, Entry], survey: Survey, evidence: Evidence) -> None:
    """A line for a copy that has been deleted, or one whose folder Excel took for a date, hides no loss."""
    folder = entry["Folder"]
    twins = [name for name, other in present.items() if scans.digests(other) == scans.digests(entry)]
    if _is_out_of_reach(folder, survey):
        evidence.faults.append(f"{folder} is in the index, and cannot be read.")
    elif twins:
        evidence.notes.append(f"The index lists {twins[0]} again as {folder}. That line can be deleted.")
    else:
        evidence.faults.append(f"{folder} is in the index, and is missing.")


def _verified(bag: Path, entry: Entry, trust: Trust) -> Report:
    state = condition.of(bag, entry["Set-SHA256"])
    evidence = Evidence(list(state.damage))
    path = bag / "data" / SET
    report = Report(str(path), "pdf")
    try:
        report, proven = calc_set.examine(untrusted.read(path), str(path), trust)
        if scans.digest(entry):
            _check_scan(bag, entry, report, evidence)
        elif not report.facts["signed"]:
            evidence.faults.append("Its PDF is unsigned.")
        if proven:
            _check_place(entry, proven, evidence)
        if proven and not state.damage:
            _check_copies(state.files, proven, evidence)
    except ReportgenError as error:
        evidence.faults.append(str(error))
    failure = (
        "The bag is damaged." if evidence.faults else "The set is whole, but its bag holds a further file."
    )
    evidence.faults += state.intruders
    info = places.info(bag)
    if {"Verified-By", "Sheets-Rebuilt"} <= info.keys():
        evidence.notes.append(
            "Verified when filed by {Verified-By}. Rebuilt: {Sheets-Rebuilt}.".format_map(info)
        )
    passed = "Every file matches its checksum, which proves that the bag holds the set that was filed."
    report.verdicts = {"bag": evidence.verdict(passed, failure)} | report.verdicts
    return report


def _check_place(entry: Entry, proven: calc_set.Proven, evidence: Evidence) -> None:
    revision = "/".join(entry["Folder"].split("/")[:2])
    proper = places.folder_of(proven.title)
    if revision.lower() not in (".", proper.lower()):
        evidence.faults.append(f"This set belongs in {proper}.")


def _check_copies(files: dict[str, Path], proven: calc_set.Proven, evidence: Evidence) -> None:
    for name, data in copies(proven.enclosed).items():
        names = [folders.composed(f"data/{spelling}") for spelling in (in_bag(name), name)]  # 1.0.0's last
        copy = next(filter(None, map(files.get, names)), None)
        if not copy or untrusted.read(copy) != data:
            evidence.faults.append(f"data/{name} is not the set's own.")


def _check_scan(bag: Path, entry: Entry, report: Report, evidence: Evidence) -> None:
    if checksums.sha256(untrusted.read(bag / "data" / scans.SCAN)) != scans.digest(entry):
        evidence.faults.append("Its scan is not the one that was filed.")
    report.verdicts["scan"] = Verdict("not checked", scans.NOT_CHECKED)
    if not report.facts["signed"]:
        report.verdicts["trusted"] = Verdict("not checked", "It was signed on paper, and has no certificate.")
