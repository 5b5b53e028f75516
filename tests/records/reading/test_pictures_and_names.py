"""One set with every awkward picture, each under an awkward name."""

import base64
import json
import logging
import os
import re

import bagit
import pypdf
import pytest
from PIL import Image
from records import forgery

import reportgen
from reportgen.errors import ReportgenError
from reportgen.project.file_names import portable
from reportgen.render.pdf import press

PICTURES = {
    "Spectrum 5% damped.jpg": "CMYK",
    "Screenshot 9.41.07\u202fAM.png": "RGBA",
    "Plan 1:100.png" if os.name != "nt" else "Plan.png": "I;16",
}


def test_they_keep_pdf_a_and_come_back_from_the_set_and_the_bag(project, keys, run, tmp_path):
    for name, mode in PICTURES.items():
        Image.new(mode, (40, 30)).save(tmp_path / name)
    inner = base64.b64encode((tmp_path / "Spectrum 5% damped.jpg").read_bytes()).decode()
    (tmp_path / "logo.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30">'
        f'<image width="40" height="30" href="data:image/jpeg;base64,{inner}"/></svg>'
    )
    figures = json.dumps([{"file": name, "caption": "The site"} for name in PICTURES], ensure_ascii=False)
    source = project(("firm: firm.yml", f"firm: {{logo: logo.svg}}\nfigures: {figures}"))
    built, signed = tmp_path / "built.pdf", tmp_path / "signed.pdf"
    assert run("build", source, "-o", built).status == 0
    seal = "--seal", tmp_path / "Spectrum 5% damped.jpg"
    assert run("sign", built, "--key", keys / "engineer.p12", *seal, "-o", signed).status == 0

    reader = pypdf.PdfReader(signed)
    objects = (reader.get_object(number) for number in reader.xref[0])
    images = [each for each in objects if isinstance(each, dict) and each.get("/Subtype") == "/Image"]
    assert len(images) >= 5 and {each["/ColorSpace"] for each in images} == {"/DeviceRGB", "/DeviceGray"}
    assert not any(each["/Interpolate"].value for each in images if "/Interpolate" in each)

    assert run("extract", signed, "-o", tmp_path / "out").status == 0
    assert run("archive", signed, "--to", tmp_path / "archive").status == 0
    bag = tmp_path / "archive" / "2026-014" / "A"
    bagit.Bag(str(bag)).validate()
    assert not re.search("[%:\u202f]", (bag / "manifest-sha256.txt").read_text(encoding="utf-8"))
    for folder in (tmp_path / "out", bag / "data" / "inputs"):
        assert (
            reportgen.load(folder / "office.yaml").origin.fingerprint
            == reportgen.load(source).origin.fingerprint
        )
    assert forgery.statuses(signed.read_bytes())["sheets"] == "pass"


@pytest.mark.parametrize("name", ["a:b.png", "what?.png", "CON.png", "nul", "end.", 'a"b|c*.png', "a\u202fb"])
def test_a_name_that_windows_refuses_gets_another_once(name):
    mapped = portable(f"../x/{name}")
    assert re.fullmatch(r"\.\./x/\w+_[0-9a-f]{6}(\.png)?", mapped) and portable(mapped) == mapped
    assert mapped != portable(f"../x/{name}:")


def test_only_the_lack_of_harfbuzz_subset_is_no_complaint():
    log = logging.getLogger("weasyprint")
    with press.no_complaints("a.yaml"):
        log.warning('Using fontTools instead of HarfBuzz-Subset for font "%s".', "Report Serif")
    with pytest.raises(ReportgenError), press.no_complaints("a.yaml"):
        log.warning("Failed to load image")
