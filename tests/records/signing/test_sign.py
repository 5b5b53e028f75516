import datetime
import json
import shutil
import subprocess
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pypdf
import pytest
from asn1crypto import pem, x509
from PIL import Image
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext
from records import forgery, pki

from reportgen.records.reading import pdf_file
from reportgen.records.signing import keys as key_files
from reportgen.records.signing.sign import Request, sign
from reportgen.records.verifying import signatures


@pytest.fixture(scope="module")
def thrice(shared, built, keys):
    """Signed out of the usual order, with seals and the signer's own wording."""
    Image.new("RGBA", (60, 60), (200, 0, 0, 128)).save(shared / "seal.png")
    source = built
    for role in ("checker", "engineer", "reviewer"):
        own = {} if role == "reviewer" else {"seal": shared / "seal.png", "text": r"Sinurì ni {name}\n{date}"}
        sign(
            source, shared / "thrice.pdf", Request(keys / f"{role}.p12", lambda: pki.PASSPHRASE, role, **own)
        )
        source = shared / "thrice.pdf"
    return source


def test_each_signature_leaves_the_earlier_ones_valid(thrice, keys, run):
    said = run("verify", thrice, "--trust", keys / "authority.pem", "--json")
    report = json.loads(said.out)
    assert said.status == 0 and {each["status"] for each in report["verdicts"].values()} == {"pass"}
    assert [each["role"] for each in report["signatures"]] == [
        "checker",
        "engineer-seal",
        "engineer",
        "reviewer",
    ]
    trust = signatures.certificates([keys / "authority.pem"])
    with thrice.open("rb") as file:
        for each in PdfFileReader(file).embedded_signatures:
            assert each.sig_object["/SubFilter"] == "/ETSI.CAdES.detached"
            assert validate_pdf_signature(each, ValidationContext(trust_roots=trust)).bottom_line


def test_the_blocks_stand_in_their_boxes(thrice):
    pdf = pdf_file.parse(thrice.read_bytes(), "set.pdf")
    blocks = [each for each in pdf.annotations if each.kind == "Signature"]
    assert len(blocks) == 4
    by_role = {block.author: block for block in blocks}
    for role, place in (("engineer-seal", "seal"), ("engineer", "sign-engineer")):
        block = by_role[role]
        assert (block.sheet, block.box[0], block.box[3]) == pytest.approx(pdf.places[place], abs=0.51)
    # This set names no checker and has no review, so those two have no box, and find a blank place.
    for one, other in combinations(blocks, 2):
        apart = [one.box[n + 2] <= other.box[n] or other.box[n + 2] <= one.box[n] for n in (0, 1)]
        assert one.sheet != other.sheet or any(apart), (one.author, other.author)


@pytest.mark.skipif(not shutil.which("pdfsig"), reason="poppler is not installed")
def test_poppler_accepts_the_signatures_and_reads_the_blocks(thrice):
    said = subprocess.run(["pdfsig", "-nocert", thrice], capture_output=True, text=True).stdout
    assert said.count("Signature is Valid") == 4 and "Total document signed" in said
    text = subprocess.run(["pdftotext", thrice, "-"], capture_output=True, encoding="utf-8").stdout
    assert "Sinurì ni" in text and "Test Reviewer" in text


def _objects(value, seen):
    if isinstance(value, pypdf.generic.IndirectObject):
        if value.idnum in seen:
            return
        seen.add(value.idnum)
        value = value.get_object()
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for item in dict.values(value) if isinstance(value, dict) else value:
            yield from _objects(item, seen)


@pytest.mark.parametrize("stage", ["built", "thrice"])
def test_pdf_a_rules(request, stage):
    path = request.getfixturevalue(stage)
    reader = pypdf.PdfReader(path)
    root = reader.root_object
    assert not reader.is_encrypted and reader.trailer["/ID"]
    assert max(reader.pdf_header[5:], root.get("/Version", "/1.7")[1:]) == "1.7"

    xmp = {}
    for element in ElementTree.fromstring(root["/Metadata"].get_data()).iter():
        for key, text in {element.tag: "".join(element.itertext()).strip(), **element.attrib}.items():
            xmp[key.rpartition("}")[2]] = text
    assert (xmp["part"], xmp["conformance"]) == ("3", "B")
    assert (xmp["title"], xmp["Producer"]) == (reader.metadata.title, reader.metadata.producer)
    assert datetime.datetime.fromisoformat(xmp["ModifyDate"]) == reader.metadata.modification_date

    (intent,) = (each.get_object() for each in root["/OutputIntents"])
    assert intent["/S"] == "/GTS_PDFA1" and intent["/DestOutputProfile"].get_data()[36:40] == b"acsp"

    objects = list(_objects(root, set()))
    fonts = [each for each in objects if each.get("/Type") == "/Font" and each["/Subtype"] != "/Type0"]
    assert fonts and all({"/FontFile2", "/FontFile3"} & font["/FontDescriptor"].keys() for font in fonts)

    associated = [each.get_object() for each in root["/AF"]]
    files = [each for each in objects if "/EF" in each]
    assert {each["/UF"] for each in files} == {"office.yaml", "firm.yml", "results.json", "reportgen.json"}
    for each in files:
        assert each in associated and each["/AFRelationship"] in ("/Source", "/Data", "/Supplement")
        assert each["/F"] and each["/EF"]["/F"]["/Subtype"] and each["/EF"]["/F"]["/Params"]["/ModDate"]

    for each in (each for each in objects if "/Rect" in each):
        assert each["/F"] & 4 and not each["/F"] & (1 | 2 | 32 | 256)  # printed, and never hidden
        assert each["/Subtype"] == "/Link" or list(each["/AP"]) == ["/N"]
    assert not any({"/JS", "/AA", "/NeedAppearances"} & each.keys() for each in objects)


@pytest.mark.parametrize(
    ("kind", "usage", "passphrase"), [("ec", None, ""), ("rsa", ("digital_signature",), "pässword")]
)
def test_a_self_made_key_signs_and_is_untrusted_until_given(
    built, run, keys, tmp_path, monkeypatch, kind, usage, passphrase
):
    own, out = pki.identity("Own Key", usage=usage, kind=kind), tmp_path / "out.pdf"
    (tmp_path / "own.p12").write_bytes(own.p12(passphrase))
    (tmp_path / "own.pem").write_bytes(own.pem())
    monkeypatch.setenv("REPORTGEN_PASSPHRASE", passphrase)
    assert run("sign", built, "--key", tmp_path / "own.p12", "--role", "peer-reviewer", "-o", out).status == 0
    said = run("verify", out)
    assert said.status == 0 and "reviewer: Own Key, untrusted (self-signed)" in said.out
    assert run("verify", out, "--trust", keys / "authority.pem").status == 1
    assert run("verify", out, "--trust", keys / "authority.pem", "--trust", tmp_path / "own.pem").status == 0


@pytest.mark.parametrize(
    ("key", "words"),
    [
        (lambda: pki.identity("A").p12("another"), "passphrase is wrong"),
        (lambda: pki.identity("A", days=(-20, -10)).p12(), "expired on"),
        (lambda: pki.identity("A", days=(10, 20)).p12(), "not valid until"),
        (lambda: pki.identity("A", usage=("key_encipherment",)).p12(), "does not allow signing"),
        (lambda: pki.identity("A").pem(), "not a PKCS#12"),
    ],
)
def test_a_key_that_cannot_sign(built, run, tmp_path, key, words):
    (tmp_path / "key.p12").write_bytes(key())
    before = built.read_bytes()
    said = run("sign", built, "--key", tmp_path / "key.p12", "-o", tmp_path / "out.pdf")
    assert said.status == 2 and words in said.err and pki.PASSPHRASE not in said.err
    assert built.read_bytes() == before and [path.name for path in tmp_path.iterdir()] == ["key.p12"]


def test_what_is_refused(built, signed, thrice, keys, run, tmp_path, monkeypatch):
    def refusal(source, target=tmp_path / "out.pdf", *more):
        before = target.exists() and target.read_bytes()
        said = run("sign", source, "--key", keys / "engineer.p12", "-o", target, *more)
        assert said.status == 2 and before == (target.exists() and target.read_bytes())
        return said.err

    assert "unsigned original" in refusal(built, built)
    assert "another signed PDF" in refusal(signed, thrice)
    assert "already signed as engineer" in refusal(signed)
    assert "{nmae}" in refusal(built, tmp_path / "out.pdf", "--text", "{nmae}")
    assert "does not fit" in refusal(built, tmp_path / "out.pdf", "--text", "word " * 400)
    assert "not a PNG" in refusal(built, tmp_path / "out.pdf", "--seal", built)
    (tmp_path / "forged.pdf").write_bytes(forgery.with_content(built.read_bytes(), 1, lambda old: b""))
    assert "does not verify" in refusal(tmp_path / "forged.pdf")
    assert run("build", Path(__file__).parents[1] / "project" / "office.yaml", "-o", signed).status == 2
    assert pki.PASSPHRASE.encode() not in signed.read_bytes()
    monkeypatch.delenv("REPORTGEN_PASSPHRASE")
    assert "No passphrase" in refusal(built)


def test_a_draft_is_refused_and_a_failed_check_needs_the_flag(project, keys, run, tmp_path):
    pdf, out = tmp_path / "office.pdf", tmp_path / "out.pdf"
    call = "sign", pdf, "--key", keys / "engineer.p12", "-o", out
    run("build", project(("issued", "draft")))
    assert "draft" in run(*call, "--allow-failed-checks").err and not out.exists()
    assert run("build", project(("400 kN/mm", "40 kN/mm"))).status == 1
    assert "--allow-failed-checks" in run(*call).err and not out.exists()
    assert run(*call, "--allow-failed-checks").status == 0
    said = run("verify", out)
    assert said.status == 0 and "a code check fails" in said.out


def test_an_expired_intermediate_is_named_when_signing_and_verifying(built, run, tmp_path):
    root = pki.identity("Root", usage=("key_cert_sign",), days=(-90, 90))
    middle = pki.identity("Old Intermediate", root, usage=("key_cert_sign",), days=(-60, -2))
    (tmp_path / "key.p12").write_bytes(pki.identity("Engineer", middle, days=(-30, 30)).p12())
    (tmp_path / "root.pem").write_bytes(root.pem())
    named = (
        f"The certificate of Old Intermediate expired on {middle.certificate.not_valid_after_utc:%Y-%m-%d}."
    )
    said = run("sign", built, "--key", tmp_path / "key.p12", "-o", tmp_path / "out.pdf")
    assert said.status == 0 and said.err.startswith("Warning") and named in said.err
    said = run("verify", tmp_path / "out.pdf", "--trust", tmp_path / "root.pem")
    assert said.status == 1 and named in said.out


def test_only_the_chain_that_is_needed_counts():
    def parsed(identity):
        return x509.Certificate.load(pem.unarmor(identity.pem())[2])

    current = pki.authority("Issuer")
    lapsed = [pki.identity(name, usage=("key_cert_sign",), days=(-60, -2)) for name in ("Issuer", "Another")]
    certificate = parsed(pki.identity("Engineer", current))
    now = datetime.datetime.now(datetime.UTC)
    assert key_files.lapses(certificate, map(parsed, [*lapsed, current]), now) == []
    (lapse,) = key_files.lapses(certificate, map(parsed, lapsed), now)
    assert "Issuer expired" in lapse
