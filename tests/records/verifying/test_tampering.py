"""Sets altered after signing, and files that are no sets at all."""

import io
import json
import random
import zlib

import pypdf
import pytest
from PIL import Image
from pyhanko.pdf_utils import generic
from records import forgery, pki
from records.forgery import statuses, verdicts

from reportgen.records.reading import pdf_file
from reportgen.records.signing import keys as key_files
from reportgen.records.signing import sign
from reportgen.records.signing.appearance import SignatureBlock
from reportgen.records.verifying import calc_set


@pytest.fixture(scope="module")
def shear(built, calculation):
    return forgery.find(built.read_bytes(), forgery.printed(calculation))


def test_a_changed_byte(signed, run, tmp_path):
    data = signed.read_bytes()
    padding = data.index(b"0000>", data.rindex(b"/Contents <"))
    for at in [12, padding, len(data) - 3, *random.Random(1).sample(range(20_000), 2)]:
        (tmp_path / "set.pdf").write_bytes(data[:at] + bytes([data[at] ^ 1]) + data[at + 1 :])
        said = run("verify", tmp_path / "set.pdf", "--json")
        assert (said.status, said.err) == (1, "")
        assert json.loads(said.out)["verdicts"]["unchanged"]["status"] == "fail"


def test_bytes_added_to_the_end(signed):
    assert statuses(signed.read_bytes() + b"7 0 obj null endobj\n")["unchanged"] == "fail"


def test_a_page_painted_over_in_an_update(signed, shear):
    index, box = shear

    found = verdicts(forgery.drawn_on(signed.read_bytes(), index, forgery.white(box)))
    assert found["unchanged"].status == found["sheets"].status == "fail"
    assert f"altered after signing: {index + 1}." in found["unchanged"].details[0]


def test_an_attachment_swapped_in_an_update(signed):
    def swap(writer):
        names = writer.root["/Names"]["/EmbeddedFiles"]["/Names"]
        files = names[list(names).index("firm.yml") + 1]["/EF"]
        key = files.raw_get("/F")
        writer.objects[key.generation, key.idnum] = generic.StreamObject(stream_data=b"name: Another\n")

    found = verdicts(forgery.updated(signed.read_bytes(), swap))
    assert found["unchanged"].status == found["recomputes"].status == "fail"
    assert "firm.yml" in found["unchanged"].details[0]


def test_a_signature_taken_off_in_an_update(signed):
    def strip(writer):
        field = writer.root["/AcroForm"]["/Fields"][0]
        del field["/V"]
        writer.update_container(field)

    assert statuses(forgery.updated(signed.read_bytes(), strip))["unchanged"] == "fail"


def test_comments_are_listed_and_are_no_alteration(signed, shear):
    index, (left, bottom, right, top) = shear
    data = forgery.annotated(
        signed.read_bytes(), index, "Text", shear[1], Contents="Check this.", T="Reviewer"
    )
    corners = left, top, right, top, left, bottom, right, bottom
    data = forgery.annotated(data, index, "Highlight", shear[1], QuadPoints=corners, C=(1, 1, 0))
    data = forgery.annotated(data, index, "Square", (left - 9, bottom - 4, right + 9, top + 4), C=(1, 0, 0))
    report, _ = calc_set.examine(data, "set.pdf")
    assert not report.failed and report.verdicts["unchanged"].status == "pass"
    assert [each["after_signing"] for each in report.facts["comments"]] == [True] * 3
    assert "Reviewer: Check this." in report.verdicts["unchanged"].details[0]


def test_a_sticky_note_drawn_over_a_number_is_a_doubt(signed, shear):
    data = forgery.annotated(signed.read_bytes(), shear[0], "Text", shear[1], forgery.white(shear[1]))
    assert statuses(data)["unchanged"] == "not checked"


def test_a_later_signature_that_hides_a_number_is_an_alteration(signed, shear, keys):
    signer = key_files.load(keys / "checker.p12", lambda: pki.PASSPHRASE)
    index, (left, bottom, right, top) = shear
    place = index + 1, (left - 9, bottom - 9, right + 9, top + 9)
    block = SignatureBlock(seal=Image.new("RGBA", (40, 30), "white"))
    assert (
        statuses(sign._signed(signed.read_bytes(), signer, None, "checker", "checker", place, block))[
            "unchanged"
        ]
        == "fail"
    )


@pytest.mark.parametrize("kind", ["Stamp", "FreeText", "Square", "Link"])
def test_an_annotation_that_hides_a_number_is_an_alteration(signed, shear, kind):
    index, box = shear
    look = {"FreeText": {"C": (1, 1, 1)}, "Square": {"IC": (1, 1, 1)}}.get(
        kind, {"picture": forgery.white(box)}
    )
    assert statuses(forgery.annotated(signed.read_bytes(), index, kind, box, **look))["unchanged"] == "fail"


def _foreign():
    writer, file = pypdf.PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    writer.write(file)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda data: b"", "not a PDF"),
        (lambda data: data[: len(data) // 2], "damaged"),
        (lambda data: b"%PDF-1.7\n" + random.Random(0).randbytes(5000), "damaged"),
        (lambda data: _foreign(), "carries no calculation"),
        (lambda data: forgery.rewritten(_foreign(), lambda writer: writer.encrypt("word")), "encrypted"),
        (lambda data: data + b"stream\n" + zlib.compress(bytes(30_000_000), 1), "unpacks to over"),
        (lambda data: forgery.with_json(data, "reportgen.json", lambda m: m.update(format=2)), "Upgrade"),
    ],
)
def test_what_is_no_set_gets_a_plain_message(built, run, keys, tmp_path, monkeypatch, make, words):
    monkeypatch.setattr(pdf_file, "UNPACKED_BYTES", 20_000_000)
    bad, out = tmp_path / "bad.pdf", tmp_path / "out.pdf"
    bad.write_bytes(make(built.read_bytes()))
    for call in (
        ("verify", bad),
        ("extract", bad, "-o", out),
        ("diff", bad, built),
        ("archive", bad, "--to", out),
        ("sign", bad, "--key", keys / "engineer.p12", "-o", out),
    ):
        said = run(*call)
        assert said.status == 2 and words in said.err and said.err.count("\n") == 1
    assert not out.exists()


@pytest.mark.parametrize("name", ["../out.yml", "a/../../out.yml", "..\\out.yml", "C:out.yml", "{}/out.yml"])
def test_no_embedded_name_leads_outside(built, run, tmp_path, name):
    def change(manifest):
        manifest["inputs"]["firm.yml"] = name.format(tmp_path)

    (tmp_path / "bad.pdf").write_bytes(forgery.with_json(built.read_bytes(), "reportgen.json", change))
    assert run("extract", tmp_path / "bad.pdf", "-o", tmp_path / "to").status == 2
    assert run("verify", tmp_path / "bad.pdf").status == 1
    assert [path.name for path in tmp_path.iterdir()] == ["bad.pdf"]


def test_extract_replaces_nothing(built, run, tmp_path):
    assert run("extract", built, "-o", tmp_path).status == run("extract", built, "-o", tmp_path).status == 0
    (tmp_path / "office.yaml").write_text("later work")
    assert run("extract", built, "-o", tmp_path).status == 2
    assert (tmp_path / "office.yaml").read_text() == "later work"
