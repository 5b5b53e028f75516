"""What a built PDF carries: its inputs, its results and its manifest."""

import datetime
import os
import re
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, TypeVar

from pydantic import BaseModel, Field, TypeAdapter, ValidationError

import reportgen
from reportgen.calc.calculation import Calculation
from reportgen.calc.changes import Changes
from reportgen.errors import ReportgenError
from reportgen.files import is_out_of_space, naming_the_temporary_folder
from reportgen.project import limits
from reportgen.project.file_names import portable
from reportgen.project.model import Project
from reportgen.project.origin import Origin
from reportgen.records.checksums import sha256
from reportgen.records.compare.flat_results import Results
from reportgen.records.reading import pdf_file, title_block, untrusted
from reportgen.records.reading.pdf_file import Pdf
from reportgen.records.reading.title_block import TitleBlock
from reportgen.records.reading.untrusted import Unreadable, printable
from reportgen.render.pdf.digests import RECIPE
from reportgen.render.pdf.enclosures import CHANGES, MANIFEST, RESULTS, program
from reportgen.version import VERSION

T = TypeVar("T")

_JSON_BYTES = 20_000_000
_LAST_WITHOUT_DIGESTS = (1, 1, 0)


class Foreign(Unreadable):
    """A PDF that this program did not make, or cannot understand."""


class ListedDigests(BaseModel):
    """The digests that a set was built with."""

    recipe: int
    sheets: list[str] = Field(min_length=1, max_length=10_000)
    attachments: dict[str, str]


class Manifest(BaseModel):
    format: Literal[1]
    version: str
    program: str = ""
    layout: str = ""
    date: datetime.date
    fingerprint: str
    project: str
    inputs: dict[str, str]  # each attachment's place among the inputs
    digests: ListedDigests | None = None


class _Format(BaseModel):
    format: int


@dataclass(frozen=True)
class Enclosed:
    name: str
    manifest: Manifest
    inputs: dict[str, bytes]
    records: dict[str, bytes]  # the results, any changes and the manifest, as attached
    results: Results
    changes: Changes | None
    strays: list[str]  # attachments that are no part of the set
    altered: list[str]  # attachments that do not match their digests

    @property
    def by_this_program(self) -> bool:
        """What the set claims. It can only make verification stricter, so nothing rests on its truth."""
        return self.manifest.program == program()

    @property
    def names_another_release(self) -> bool:
        """What the set claims. The sheets must bear it out."""
        return not self.by_this_program and _release(self.manifest.version) not in ((), _release(VERSION))

    @property
    def lacks_its_digests(self) -> bool:
        """Whether the program that the set names would have listed them in the way that this one reads."""
        if self.manifest.digests:
            return self.by_this_program and self.manifest.digests.recipe != RECIPE
        return self.by_this_program or _release(self.manifest.version) > _LAST_WITHOUT_DIGESTS

    def files(self) -> dict[str, bytes]:
        """The inputs, under names that any system can hold. The project finds them by these too."""
        return {portable(name): data for name, data in self.inputs.items()}

    def title_block(self) -> TitleBlock:
        try:
            return title_block.of(self.project())
        except ReportgenError:
            return title_block.typed(self.inputs[self.manifest.project])

    @property
    def fingerprint(self) -> str:
        return Origin(files=self.inputs).fingerprint

    def project(self) -> Project:
        with naming_the_temporary_folder(), tempfile.TemporaryDirectory() as folder:
            try:
                untrusted.write_tree(Path(folder), self.files())
                project = reportgen.load(Path(folder, portable(self.manifest.project)))
            except ReportgenError as error:
                if isinstance(error.__cause__, OSError) and is_out_of_space(error.__cause__):
                    raise error.__cause__ from None  # the machine's fault, so no verdict on the set
                raise ReportgenError(str(error).replace(folder + os.sep, "").replace(folder, ".")) from None
        if project.origin.fingerprint != self.fingerprint:
            raise ReportgenError("The files that the project names are not the files attached.")
        return project

    def calculation(self) -> Calculation:
        """The set worked again by this program, with the date and the changes that it was built with."""
        project = self.project()
        date = project.document.date or self.manifest.date
        return replace(reportgen.calculate(project), date=date, changes=self.changes)


def _release(version: str) -> tuple[int, ...]:
    """Empty for what is no release's number."""
    is_release = re.fullmatch(r"[0-9]{1,4}(\.[0-9]{1,4}){2}", version)
    return tuple(map(int, version.split("."))) if is_release else ()


def typed(form: type[T], data: bytes, name: str) -> T:
    try:
        if len(data) <= _JSON_BYTES:
            return TypeAdapter(form).validate_json(data)
    except (ValidationError, RecursionError):
        pass
    raise Unreadable(f"{name} is damaged, or was not written by reportgen.")


def unpack(pdf: Pdf) -> Enclosed:
    files = dict(pdf.attachments)
    if MANIFEST not in files:
        raise Foreign(
            f"{pdf.name}: this PDF carries no calculation. It was not made by reportgen, or it was printed, "
            "merged or saved again without its attachments. Ask for the original."
        )
    if len(files) < len(pdf.attachments):
        raise Unreadable(f"{pdf.name}: two different attachments have the same name.")

    def record(form: type[T], name: str) -> T:
        return typed(form, files[name], f"{pdf.name}: the attachment {name}")

    if record(_Format, MANIFEST).format > 1:
        raise Foreign(f"{pdf.name}: this set is in a later format. Upgrade reportgen.")
    manifest = record(Manifest, MANIFEST)
    listed = manifest.digests.attachments if manifest.digests else {}
    for name in (RESULTS, *manifest.inputs, *listed):
        if name not in files:
            raise Unreadable(f"{pdf.name}: the attachment {printable(name)} is missing.")
    for path in manifest.inputs.values():
        if not untrusted.is_safe(path):
            raise Unreadable(f"{pdf.name}: the input name {printable(path)} leads outside its folder.")
    inputs = {path: files[name] for name, path in manifest.inputs.items()}
    if manifest.project not in inputs or len(inputs) < len(manifest.inputs):
        raise Unreadable(f"{pdf.name}: its list of inputs is damaged.")
    # Many names may share one large stream.
    if len(inputs) > limits.FILES or sum(map(len, inputs.values())) > untrusted.FILE_BYTES:
        raise Unreadable(f"{pdf.name}: it carries more inputs than a project can have.")
    has_changes = CHANGES in (listed if manifest.digests else files)
    names = (RESULTS, CHANGES, MANIFEST) if has_changes else (RESULTS, MANIFEST)
    records = {name: files[name] for name in names}
    carried = sorted({*manifest.inputs, *records} - {MANIFEST})
    return Enclosed(
        pdf.name,
        manifest,
        inputs,
        records,
        record(Results, RESULTS),
        record(Changes, CHANGES) if has_changes else None,
        sorted(files.keys() - records.keys() - manifest.inputs.keys()),
        [name for name in carried if manifest.digests and listed.get(name) != sha256(files[name])],
    )


def read(path: Path) -> Enclosed:
    return unpack(pdf_file.parse(untrusted.read(path), str(path)))


def extract(path: Path, folder: Path) -> Enclosed:
    """Write a set's inputs and records into `folder`, replacing nothing."""
    enclosed = read(path)
    if enclosed.fingerprint != enclosed.manifest.fingerprint:
        raise Unreadable(f"{path}: the attached inputs are not those that the set was built from.")
    files = enclosed.files()
    for name, data in enclosed.records.items():
        while name in {path.partition("/")[0].lower() for path in files}:
            name = f"_{name}"
        files[name] = data
    untrusted.write_tree(folder, files)
    return enclosed
