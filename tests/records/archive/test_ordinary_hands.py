"""An archive that is synced, browsed, opened in Excel and carried between systems."""

import csv
import errno
import io
import json
import os
import shutil
import unicodedata
import zipfile
from dataclasses import replace
from pathlib import Path
from unittest import mock

import pytest

from reportgen.errors import ReportgenError
from reportgen.records.archive import archive_index, bags, places
from reportgen.records.verifying import calc_set

BAG = "2026-014/A"


@pytest.fixture(scope="module")
def proven(signed):
    return calc_set.proven(signed.read_bytes(), "set.pdf", "archived")[0]


@pytest.fixture
def file(proven, signed, tmp_path):
    """Files the set, as if it had these parts of a title block."""

    def file(**title):
        data = proven.pdf.data + repr(title).encode() if title else proven.pdf.data
        retitled = replace(proven, title=replace(proven.title, **title), pdf=replace(proven.pdf, data=data))
        with mock.patch.object(calc_set, "proven", lambda *_: (retitled, [])):
            return bags.file(signed, tmp_path / "archive")

    return file


@pytest.fixture
def archive(file, tmp_path):
    file()
    return tmp_path / "archive"


def index_rows(archive, delimiter=","):
    return list(csv.reader(io.StringIO((archive / "index.csv").read_text("utf-8-sig")), delimiter=delimiter))


def save_index(archive, rows, encoding="utf-8", delimiter=","):
    with (archive / "index.csv").open("w", encoding=encoding, newline="") as table:
        csv.writer(table, delimiter=delimiter).writerows(rows)


@pytest.mark.parametrize(
    "stray", ["2026-014/A (1)", "2026-014/A 10:15", "2026-014 - Copy/A", "A", "2026-014/A/later-2 (1)"]
)
def test_a_stray_copy_is_reported_and_never_indexed(archive, file, run, stray):
    if os.name == "nt" and ":" in stray:
        pytest.skip("Windows allows no such name")
    copy = shutil.copytree(archive / BAG, archive.parent / "copy")
    (archive / stray).parent.mkdir(exist_ok=True)
    copy.rename(archive / stray)
    said = f"{stray} is a stray: its set belongs in {BAG}."
    assert any(said in remark for remark in file()[2])
    assert list(archive_index.read(archive)) == [BAG]
    report = run("verify", archive)
    assert report.status == 1 and said in report.out and "not whole" not in report.out
    shutil.rmtree(archive / stray)
    assert run("verify", archive).status == 0


def test_a_stray_in_the_way_of_a_revision_is_named(archive, file):
    shutil.copytree(archive / BAG, archive / "2026-014" / "B")
    with pytest.raises(ReportgenError, match="2026-014/B is a stray"):
        file(revision="B")


@pytest.mark.parametrize("folder", ["2026-014/A (1)", "2026-014/A 10:15", "../outside"])
def test_the_line_of_a_deleted_copy_does_no_harm(archive, file, run, folder):
    """Version 1.1.0 indexed copies."""
    head, row = index_rows(archive)
    save_index(archive, [head, row, [folder if cell == BAG else cell for cell in row]])
    assert not file()[1]
    said = run("verify", archive)
    assert said.status == 0 and f"again as {folder}" in said.out
    shutil.rmtree(archive / BAG)
    assert run("verify", archive).status == 1


@pytest.mark.parametrize("name", ["Casa Peña", "Lot\xa07 ", "Two\nlines", "東京", "x" * 60, "a/b", "CON"])
def test_a_bag_with_an_odd_name_is_no_stray(file, tmp_path, name):
    file(number="", name=name, revision=name)
    survey = places.survey(tmp_path / "archive")
    assert survey.bags == list(archive_index.read(tmp_path / "archive")) != [] and not survey.strays


@pytest.mark.parametrize(("encoding", "delimiter"), [("cp1252", ";"), ("utf-16", "\t"), ("utf-8", ",")])
def test_an_index_saved_by_excel_loses_nothing(file, tmp_path, encoding, delimiter):
    archive = tmp_path / "archive"
    file(name="Casa Peña")
    head, row = index_rows(archive)
    kept = [["Our jobs"], ["Shelf", *head, ""], ["Box 12", *row, "no heading"], ["To be moved upstairs"]]
    save_index(archive, [*kept, [""] * len(head)], encoding, delimiter)
    file(revision="B")
    *old, new = index_rows(archive, delimiter)
    assert old == kept and "Casa Peña" in old[2] and new[:4] == ["", "2026-014", "Sample Office", "B"]


def test_an_indexs_headings_may_be_retyped(archive):
    head, row = index_rows(archive)
    before = archive_index.read(archive)
    save_index(
        archive, [[*(heading.upper().replace("-", " ") for heading in head), "folder"], [*row, "Blue"]]
    )
    assert archive_index.read(archive) == before


def test_an_index_that_is_cut_short_is_not_written_over(archive, file):
    cut = (archive / "index.csv").read_bytes()[:-20]
    (archive / "index.csv").write_bytes(cut)
    with pytest.raises(ReportgenError, match=r"index\.csv:2: the index is damaged"):
        file(revision="B")
    assert (archive / "index.csv").read_bytes() == cut


@pytest.mark.parametrize("name", ["data/.DS_Store", "data/inputs/Thumbs.db"])
def test_a_file_that_lands_in_a_bag_is_named(archive, file, run, name):
    (archive / BAG / name).write_bytes(b"litter")
    mend = f"{name} was put into the bag after filing. Deleting it"
    said = run("verify", archive)
    assert said.status == 1 and mend in said.out and "Oxum" not in said.out
    assert any(mend in remark for remark in file()[2])
    (archive / BAG / "data" / "results.json").write_text("{}")
    said = run("verify", archive)
    assert "data/results.json" in said.out and "mends the bag" not in said.out


def test_a_mac_may_decompose_an_accent(project, keys, run, tmp_path):
    built, signed, archive = tmp_path / "built.pdf", tmp_path / "signed.pdf", tmp_path / "archive"
    run("build", project(("Sample Office", "Casa"), name="casa é.yaml"), "-o", built)
    run("sign", built, "--key", keys / "engineer.p12", "-o", signed)
    run("archive", signed, "--to", archive)
    (typed,) = archive.rglob("casa*")
    typed.rename(typed.with_name(unicodedata.normalize("NFD", typed.name)))
    assert run("verify", archive).status == 0

    # Finder also writes such a name as UTF-8, without the flag that says so.
    run("package", signed, "-o", tmp_path / "set.zip")
    again = io.BytesIO()
    with zipfile.ZipFile(tmp_path / "set.zip") as old, zipfile.ZipFile(again, "w") as new:
        for name in old.namelist():
            new.writestr(name.replace("é", "@@@"), old.read(name))
    data = again.getvalue().replace(b"casa @@@", "casa e\N{COMBINING ACUTE ACCENT}".encode())
    (tmp_path / "set.zip").write_bytes(data)
    assert run("verify", tmp_path / "set.zip").status == 0


def test_names_that_differ_only_in_case_are_one(file, tmp_path):
    file(number="Lot-B", revision="A")
    with pytest.raises(ReportgenError, match="Capitals and small letters count as the same"):
        file(number="Lot-B", revision="a")
    with pytest.raises(ReportgenError, match="already filed"):
        file(number="LOT-B", revision="A")
    file(number="lot-b", revision="B")
    assert list(archive_index.read(tmp_path / "archive")) == ["Lot-B/A", "Lot-B/B"]


def test_a_folder_that_cannot_be_read_is_reported_and_the_rest_is_checked(archive, file, run, monkeypatch):
    file(number="2025-001")
    scandir = os.scandir

    def refusing(path):  # a mode would not stop an administrator
        if not isinstance(path, int) and Path(path).name == "2025-001":
            raise PermissionError(errno.EACCES, "Permission denied", str(path))
        return scandir(path)

    monkeypatch.setattr(os, "scandir", refusing)
    said = run("verify", archive, "--json")
    report = json.loads(said.out)
    assert said.status == 1 and [filed["status"] for filed in report["sets"]] == ["pass"]
    assert "2025-001/A is in the index, and cannot be read." in report["verdicts"]["index"]["details"]
    assert file(revision="B")[1]


def test_one_jobs_folder_is_checked_alone(archive, file, run, tmp_path):
    file(number="2025-001")  # which would fail, since its set names another job
    said = run("verify", archive / "2026-014")
    assert said.status == 0 and "(1 in all), which proves" in said.out
    said = run("verify", shutil.copytree(archive / "2026-014", tmp_path / "sent to the client"))
    assert said.status == 0 and "would not be noticed" in said.out and "Bag whole" in said.out
    shutil.rmtree(archive / BAG)
    said = run("verify", archive / "2026-014")
    assert said.status == 1 and f"{BAG} is in the index, and is missing" in said.out
