"""Making the PDF, the workbook or the review package, and putting it beside the project.

Only a file that can be made again is replaced. An issued set is kept, and what the user has signed, marked
up or edited is left as it is.
"""

import datetime
import io
import os
import re
import tempfile
import zipfile
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import reportgen
from reportgen.calc.calculation import Calculation
from reportgen.editor import issues
from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.records import issued_sets
from reportgen.records.reading import untrusted
from reportgen.render.zips import zipped

#: What each adds to the project's name. The workbook's differs from that of a table of storeys, job.xlsx.
ENDINGS = {"pdf": ".pdf", "workbook": "-workbook.xlsx", "package": "-review.zip"}

_SET_IN_PACKAGE = "calc-set.pdf"


class ChangedMeanwhile(ReportgenError):
    """The project was edited while its output was being made."""


@dataclass
class Made:
    path: Path
    fails: bool
    said: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


@dataclass
class Maker:
    path: Path  # of the project file
    calculation: Calculation
    said: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def pdf(self) -> Made:
        issue = issues.issue_of(self.calculation.project, self.path)
        if issue and issue.is_of(self.calculation.project):
            signed = ", signed" if issue.built.signatures else ""
            self.said.append(
                f"Nothing has changed, so it is revision {issue.built.revision} as issued{signed}."
            )
            return self._made(issue.path)
        if issue:
            self.warnings.append(
                f"Revision {issue.built.revision} has now been issued twice, with different content. "
                f"The earlier set is kept as {self._kept(issue.path).name}."
            )
        return self._made(self._new_set())

    def workbook(self) -> Made:
        data = self._written(".xlsx", lambda draft: reportgen.write(self.calculation, draft))
        return self._made(self._put(data, "workbook", _is_as_zipped))

    def package(self) -> Made:
        """That of an issued revision holds the very set that was issued, with its signatures."""
        from reportgen.records.package import review_zip
        from reportgen.records.verifying import calc_set

        project = self.calculation.project
        status = self.calculation.status
        if project.document.status == "issued":
            issue = issues.issue_of(project, self.path)
            issued = issue.path if issue else self._new_set()
            proven, remarks = calc_set.proven(untrusted.read(issued), issued.name, "packaged")
            data = self._written(".zip", lambda draft: review_zip.write_built(proven, draft))
            signed = ", with its signatures" if issue and issue.built.signatures else ""
            self.said.append(
                f"It holds revision {project.document.revision} as issued, {issued.name}{signed}."
            )
            if issue and issue.built.fingerprint != project.origin.fingerprint:
                self.warnings.append("The changes made since then are not in it.")
            self.warnings += map(untrusted.printable, remarks)
            fails = proven.enclosed.results.status == "fail"
        else:
            data = self._written(".zip", lambda draft: review_zip.write(self.calculation, draft))
            fails = status == "fail"
        return Made(self._put(data, "package", _is_as_zipped), fails, self.said, self.warnings)

    def _made(self, path: Path) -> Made:
        return Made(path, self.calculation.status == "fail", self.said, self.warnings)

    def _new_set(self) -> Path:
        """job.pdf is the latest build. An issued one is also kept under its revision's name."""
        data = self._written(".pdf", lambda draft: reportgen.write(self.calculation, draft))
        document = self.calculation.project.document
        if document.status != "issued":
            return self._put(data, "pdf", _is_as_built)
        latest = self._target("pdf")
        if not os.path.lexists(latest) or self._is_replaceable(latest, _is_as_built):
            self._put(data, "pdf", _is_as_built)
        return issued_sets.keep(data, document.revision, self.path)[0]

    def _written(self, suffix: str, write: Callable[[Path], None]) -> bytes:
        with tempfile.TemporaryDirectory() as folder:
            write(draft := Path(folder, f"draft{suffix}"))
            data = draft.read_bytes()
        try:
            is_current = (
                reportgen.load(self.path).origin.fingerprint == self.calculation.project.origin.fingerprint
            )
        except ReportgenError:
            is_current = False
        if not is_current:
            raise ChangedMeanwhile(
                "The project was changed meanwhile, so this is out of date, and was not kept."
            )
        return data

    def _target(self, kind: str) -> Path:
        return self.path.with_name(self.path.stem + ENDINGS[kind])

    def _put(self, data: bytes, kind: str, is_untouched: Callable[[bytes], bool]) -> Path:
        usual = self._target(kind)
        free = (
            path
            for path in issued_sets.numbered(usual)
            if not os.path.lexists(path) or self._is_replaceable(path, is_untouched)
        )
        target = next(free)
        if target != usual:
            why = "is signed" if b"/ByteRange" in _contents(usual) else "is not as the editor wrote it"
            self.said.append(f"{usual.name} {why}, so it is left as it is.")
        if target.exists():
            self._kept(target)
        write_atomically(target, data)
        return target

    def _is_replaceable(self, path: Path, is_untouched: Callable[[bytes], bool]) -> bool:
        data = _contents(path)
        return is_untouched(data) and data not in self.calculation.project.origin.files.values()

    def _kept(self, path: Path) -> Path:
        """Where the issued set that this file is, or holds, is safe from the next build."""
        data = _contents(path)
        if path.suffix == ".zip":
            data = _members(data).get(_SET_IN_PACKAGE, b"")
        built = issued_sets.described(data)
        if built is None or not built.is_issued:
            return path
        for other in sorted(path.parent.iterdir()):
            if not self._is_output(other) and _is_copy(other, data):
                return other
        kept, _ = issued_sets.keep(data, built.revision, self.path, path.stat().st_mtime)
        self.said.append(f"Revision {built.revision}, as issued earlier, is kept as {kept.name}.")
        return kept

    def _is_output(self, path: Path) -> bool:
        """Whether a later build may write to this name."""
        name = re.sub(r" \([0-9]+\)$", "", path.stem) + path.suffix
        return name in (self._target(kind).name for kind in ENDINGS)


def _is_copy(path: Path, data: bytes) -> bool:
    return (
        path.suffix.lower() == ".pdf"
        and path.is_file()
        and path.stat().st_size == len(data)
        and _contents(path) == data
    )


def _contents(path: Path) -> bytes:
    """Empty for a link, a folder or a file that cannot be read, none of which is then replaced."""
    try:
        return b"" if path.is_symlink() else untrusted.read(path)
    except ReportgenError:
        return b""


def _is_as_built(data: bytes) -> bool:
    built = issued_sets.described(data)
    return built is not None and not built.signatures and not built.is_marked_up


def _is_as_zipped(data: bytes) -> bool:
    """No spreadsheet or zip program packs a file byte for byte as we do."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            date = datetime.date(*archive.infolist()[0].date_time[:3])
        return zipped(_members(data), date) == data
    except Exception:  # zipfile and zlib raise many kinds
        return False


def _members(data: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        is_plain = all(member.compress_type == zipfile.ZIP_DEFLATED for member in members)
        if not is_plain or sum(member.file_size for member in members) > untrusted.UNPACKED_BYTES:
            return {}
        return {member.filename: archive.read(member) for member in members}
