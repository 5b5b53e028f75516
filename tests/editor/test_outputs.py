"""The set that leaves the office: an issued one is never lost, and what the user has worked on stays."""

import shutil
import zipfile

import openpyxl
import pytest
from editor.driving import enter, field, notices, opened, press, saved
from playwright.sync_api import expect
from pypdf import PdfReader
from records import pki

import reportgen
from reportgen.cli import starters
from reportgen.editor import issues
from reportgen.editor.outputs import Maker
from reportgen.editor.saving.document import Document
from reportgen.records.signing.sign import Request, sign

ISSUED = Document(starters.starter("NSCP 2015").encode()).changed(
    [
        (("document",), {"revision": "A", "date": "2026-03-04", "status": "issued", "form": "short"}),
        (("engineer",), {"name": "Test Engineer"}),
    ]
)
HEAVIER = [["storeys", 0, "weight"], "5200 kN"]  # V = 0.13976 × 12,200 kN = 1,705 kN
BUILDING = 240_000  # ms


def make(job, kind):
    return getattr(Maker(job, reportgen.calculate(reportgen.load(job))), kind)()


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


def names(editor):
    return sorted(path.name for path in editor.folder.iterdir() if path != editor.job)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A folder with revision A as the editor issues it, and a signed copy."""
    folder = tmp_path_factory.mktemp("issued")
    (folder / "job.yaml").write_bytes(ISSUED.data)
    made = make(folder / "job.yaml", "pdf")
    (folder / "key.p12").write_bytes(pki.identity("Test Engineer", pki.authority()).p12())
    sign(made.path, folder / "signed.pdf", Request(folder / "key.p12", lambda: pki.PASSPHRASE))
    return folder


@pytest.fixture
def issued(empty, built):
    """With revision A as job.pdf alone, which is how `build` leaves it."""
    for name in ("job.yaml", "job.pdf"):
        shutil.copy(built / name, empty.folder)
    return empty


def test_an_issued_revision_gets_a_file_of_its_own(built):
    assert (built / "job-rev-A.pdf").read_bytes() == (built / "job.pdf").read_bytes()


def test_a_change_to_an_issued_revision_offers_to_start_the_next(form, issued, built):
    opened(form, issued, "Storeys")
    enter(form, "Weight, row 1", "5200")
    press(form, "Build PDF")
    expect(form.get_by_role("dialog")).to_contain_text("Revision A was issued on 2026-03-04")
    press(form, "Cancel")
    assert names(issued) == ["job.pdf"]

    press(form, "Build PDF")
    with form.expect_download(timeout=BUILDING):
        press(form, "Start revision B")
    expect(notices(form)).to_contain_text("kept as job-rev-A.pdf")
    assert (issued.folder / "job-rev-A.pdf").read_bytes() == (built / "job.pdf").read_bytes()
    assert "1,705 kN" in text_of(issued.folder / "job.pdf")
    document = saved(form, issued)["document"]
    assert (document["revision"], document["status"]) == ("B", "draft")
    assert document["revisions"] == [{"revision": "A", "date": "2026-03-04", "description": "Issued"}]


def test_a_revision_that_is_issued_again_keeps_the_earlier_set_and_says_so(issued, built):
    issued.change(HEAVIER)
    made = make(issued.job, "pdf")
    assert "issued twice" in made.warnings[0] and "1,705 kN" in text_of(made.path)
    assert names(issued) == ["job-rev-A (2).pdf", "job-rev-A.pdf", "job.pdf"]
    assert (issued.folder / "job-rev-A.pdf").read_bytes() == (built / "job.pdf").read_bytes()
    assert issued.ask("issued") is None


def test_a_signed_set_is_handed_back_as_it_is_and_blocks_no_later_build(issued, built):
    signed = (built / "signed.pdf").read_bytes()
    (issued.folder / "job.pdf").write_bytes(signed)
    assert make(issued.job, "pdf").path.read_bytes() == signed

    issued.change(HEAVIER, [["document", "revision"], "B"], [["document", "status"], "draft"])
    made = make(issued.job, "pdf")
    assert (made.path.name, made.said) == ("job (2).pdf", ["job.pdf is signed, so it is left as it is."])
    assert (issued.folder / "job.pdf").read_bytes() == signed


def test_the_package_holds_the_issued_and_signed_file_whatever_was_changed_since(form, issued, built):
    shutil.copy(built / "signed.pdf", issued.folder)
    opened(form, issued, "Facts")
    form.get_by_label("Your initials").fill("ENG")
    form.get_by_role("checkbox").first.click()
    expect(form.locator(".signer")).to_contain_text("1 of")
    press(form, "Review package")
    with form.expect_download(timeout=BUILDING) as download:
        press(form, "Pack A as issued")
    with zipfile.ZipFile(download.value.path()) as package:
        assert package.read("calc-set.pdf") == (built / "signed.pdf").read_bytes()
    expect(notices(form)).to_contain_text("The changes made since then are not in it")


def test_a_workbook_is_replaced_only_while_it_is_as_it_was_written(editor):
    first = make(editor.job, "workbook").path
    editor.change(HEAVIER)
    assert make(editor.job, "workbook").path == first

    book = openpyxl.load_workbook(first)
    book.create_sheet("Mine")
    book.save(first)
    made = make(editor.job, "workbook")
    assert made.path.name == "job-workbook (2).xlsx" and "left as it is" in made.said[0]
    assert "Mine" in openpyxl.load_workbook(first).sheetnames


def test_a_build_takes_in_an_edit_and_outlives_a_reload(form, editor):
    editor.change([["document", "form"], "short"])
    opened(form, editor, "Storeys")
    press(form, "Build PDF")
    form.get_by_text("Setting out").or_(form.get_by_text("Laying out")).wait_for(timeout=BUILDING)
    enter(form, "Weight, row 1", "5200")
    saved(form, editor)
    with form.expect_download(timeout=BUILDING) as download:
        form.reload()
        expect(field(form, "Progress")).to_be_visible()
    assert "1,705 kN" in text_of(download.value.path())
    expect(notices(form)).to_contain_text("made again")


@pytest.mark.parametrize(
    ("revision", "taken", "next"),
    [
        ("A", [], "B"),
        ("A", ["b"], "C"),
        ("Z", [], "AA"),
        ("0", [], "1"),
        ("P09", [], "P10"),
        ("1a", [], "1b"),
    ],
)
def test_the_next_revision(revision, taken, next):
    assert issues.following(revision, taken) == next
