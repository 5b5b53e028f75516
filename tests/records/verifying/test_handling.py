"""Sets that were merged, excerpted, stamped or saved again, as happens to them in an office."""

import io
import json
import shutil
import subprocess

import pypdf
import pytest
from pypdf.generic import DictionaryObject, NameObject, RectangleObject, StreamObject
from records import forgery

from reportgen.records.verifying import calc_set


@pytest.fixture(scope="module")
def data(built):
    return built.read_bytes()


@pytest.fixture(scope="module")
def count(data):
    return len(forgery.pages(data))


def drawings(count=2):
    """Someone else's pages, larger than any sheet, with a scan that no library here decodes."""
    writer, file = pypdf.PdfWriter(), io.BytesIO()
    scan = StreamObject()
    scan[NameObject("/Filter")] = NameObject("/JBIG2Decode")
    for _ in range(count):
        pictures = DictionaryObject({NameObject("/Scan"): writer._add_object(scan)})
        writer.add_blank_page(2592, 1728)["/Resources"][NameObject("/XObject")] = pictures
    writer.write(file)
    return forgery.pages(file.getvalue())


def sheets(data):
    verdict = forgery.verdicts(data)["sheets"]
    return verdict.status, " ".join(verdict.lines(99))


def test_a_set_bound_into_a_submittal_is_described_signed_and_filed(data, count, keys, run, tmp_path):
    bound, signed = tmp_path / "bound.pdf", tmp_path / "signed.pdf"
    bound.write_bytes(forgery.paged(data, lambda own: [*drawings(), *own, *drawings(1)]))
    described = f"Pages 3–{count + 2} are the set, unchanged. Pages 1–2 and {count + 3} are not checked."
    status, said = sheets(bound.read_bytes())
    assert status == "not checked" and said.startswith(described)
    for source, role in ((bound, "engineer"), (signed, "checker")):
        assert run("sign", source, "--key", keys / f"{role}.p12", "--role", role, "-o", signed).status == 0
    assert "/Annots" not in forgery.pages(signed.read_bytes())[-1]  # no block on someone else's page
    said = run("archive", signed, "--to", tmp_path / "archive")
    assert said.status == 0 and described in said.err


def test_merging_breaks_a_signature_and_nothing_else(signed):
    verdicts = forgery.statuses(forgery.paged(signed.read_bytes(), lambda own: [*drawings(), *own]))
    assert [verdicts[key] for key in ("unchanged", "recomputes", "sheets")] == ["fail", "pass", "not checked"]


def test_an_excerpt_is_described_and_not_filed(data, count, keys, run, tmp_path):
    excerpt = forgery.paged(data, lambda own: [*drawings(1), own[1], own[3]])
    (tmp_path / "set.pdf").write_bytes(forgery.signed_elsewhere(excerpt, keys))
    report = json.loads(run("verify", tmp_path / "set.pdf", "--json").out)
    assert report["verdicts"]["sheets"]["status"] == "not checked" and not (
        report["intact"] or report["whole"]
    )
    said = run("archive", tmp_path / "set.pdf", "--to", tmp_path / "archive")
    assert said.status == 2 and not (tmp_path / "archive").exists()
    assert f"Only sheets 2 and 4 of {count} are here; both are unchanged." in said.err


@pytest.mark.parametrize(
    ("arrange", "status", "words"),
    [
        (lambda own: [own[1], *own], "not checked", "Page 1 repeats sheet 2."),
        (lambda own: [own[0], *own[2:]], "not checked", "Sheet 2 is missing."),
        (lambda own: [own[2], *own[:2], *own[3:]], "fail", "Sheet 3 was moved, and is page 1."),
        (lambda own: [own[0], *drawings(1), *own[2:]], "fail", "Sheet 2 does not match"),
    ],
)
def test_a_page_out_of_place_is_named(data, arrange, status, words):
    found, said = sheets(forgery.paged(data, arrange))
    assert found == status and words in said


def test_an_edited_sheet_fails_in_any_company(data, calculation):
    edited, (sheet,) = forgery.retyped(data, forgery.printed(calculation))
    false = forgery.pages(edited)[sheet - 1]
    for source, arrange, words in (
        (edited, lambda own: [*drawings(), *own], f"Sheet {sheet} (page {sheet + 2}) does not match"),
        (edited, lambda own: [own[sheet - 1]], "Page 1 passes for a sheet of this set"),
        (data, lambda own: [false, *own], "Page 1 passes for a sheet of this set"),
    ):
        status, said = sheets(forgery.paged(source, arrange))
        assert status == "fail" and words in said


def test_a_turned_sheet_is_unchanged_and_a_cropped_one_is_not(data):
    status, said = sheets(forgery.rewritten(data, lambda writer: writer.pages[1].rotate(90)))
    assert status == "pass" and "Sheet 2 is turned." in said

    def crop(writer):
        writer.pages[1].cropbox = RectangleObject([0, 300, 595, 842])

    assert sheets(forgery.rewritten(data, crop))[0] == "fail"


def test_a_font_that_every_sheet_shares_is_swapped(data):
    def swap(writer):
        fonts = writer.pages[0]["/Resources"]["/Font"]
        fonts.update(dict(zip(fonts, reversed(list(fonts.values())), strict=True)))

    status, said = sheets(forgery.rewritten(data, swap))
    assert status == "fail" and "Sheet 1 does not match" in said


def test_a_shrunken_sheet_is_not_judged(data):
    shrunk = forgery.rewritten(
        data, lambda w: w.pages[1].add_transformation(pypdf.Transformation().scale(0.9))
    )
    report, fit = calc_set.examine(shrunk, "set.pdf")
    assert not (report.failed or fit) and "Sheet 2 was shifted or scaled" in sheets(shrunk)[1]


def test_a_further_attachment_is_listed(data):
    attached = forgery.rewritten(data, lambda writer: writer.add_attachment("changes.json", b"Two borings"))
    report, fit = calc_set.examine(attached, "set.pdf")
    assert report.verdicts["recomputes"].status == report.verdicts["sheets"].status == "pass"
    assert report.facts["other_attachments"] == ["changes.json"] and "changes.json" in fit.additions[0]


@pytest.mark.parametrize(
    ("what", "status", "words"),
    [("stamp", "pass", "Drawn into sheet"), ("patch", "fail", "hides"), ("print", "fail", "in a layer")],
)
def test_a_layer_is_judged_by_what_is_in_it(data, calculation, what, status, words):
    """The patch is off on the screen, and on when printed."""
    index, box = forgery.find(data, forgery.printed(calculation))
    orders = {
        "stamp": b"q OWN Q /OC /City BDC 1 0 0 rg 5 5 20 9 re f EMC",
        "patch": b"q OWN Q /OC /City BDC " + forgery.white(box) + b" EMC",
        "print": b"/OC /City BDC q OWN Q EMC",
    }[what]

    def add_layer(writer):
        def parsed(text):
            return pypdf.generic.read_object(io.BytesIO(text.encode()), writer)

        usage = (
            "/Usage << /View << /ViewState /OFF >> /Print << /PrintState /ON >> >>" if what == "patch" else ""
        )
        layer = f"{writer._add_object(parsed(f'<< /Type /OCG /Name (City) {usage} >>')).idnum} 0 R"
        writer.root_object[NameObject("/OCProperties")] = parsed(f"<< /OCGs [{layer}] /D << >> >>")
        writer.pages[index]["/Resources"][NameObject("/Properties")] = parsed(f"<< /City {layer} >>")

    drawn = forgery.with_content(data, index, lambda old: orders.replace(b"OWN", old))
    found, said = sheets(forgery.rewritten(drawn, add_layer))
    assert found == status and words in said


@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        ("qpdf --linearize --normalize-content=y IN OUT", "pass", "unchanged"),
        ("qpdf IN --overlay STAMP --repeat=1 -- OUT", "pass", "Drawn into sheet 2"),
        ("qpdf IN --pages STAMP IN -- OUT", "not checked", "Page 1 is not checked"),
        ("mutool clean -gggg -z IN OUT", "pass", "unchanged"),
        ("mutool clean -c IN OUT", "not checked", "redrawn by another program"),
        ("gs -q -sDEVICE=pdfwrite -o OUT IN", "not checked", "Ask for the original"),
    ],
)
def test_other_programs(built, data, tmp_path, command, status, words):
    if not shutil.which(command.split()[0]):
        pytest.skip("the program is not installed")
    files = {"IN": built, "OUT": tmp_path / "out.pdf", "STAMP": tmp_path / "stamp.pdf"}
    stamp = forgery.with_content(data, 0, lambda _: b"1 0 0 rg 5 5 20 9 re f")
    files["STAMP"].write_bytes(forgery.paged(stamp, lambda own: own[:1]))
    subprocess.run([files.get(word, word) for word in command.split()], check=True, capture_output=True)
    report, fit = calc_set.examine(files["OUT"].read_bytes(), "out.pdf")
    verdict = report.verdicts["sheets"]
    assert verdict.status == status and words in " ".join(verdict.lines(99)) and not report.failed
    assert bool(fit) == ("redrawn" not in verdict.message)
