"""The built PDF, read back."""

import hashlib
import io
import json
import re
import subprocess
import sys

import pdfplumber
import pypdf
import pytest
from built_examples import calculated, example_pdf, quietly_built  # noqa: F401
from support import ROOT, calculate, changed, storeys, write

import reportgen
from reportgen.errors import ReportgenError
from reportgen.render.pdf import document
from reportgen.render.pdf.digests import Digests

MM = 72 / 25.4
LONG = "Proposed Mixed-Use Development with Podium Parking and Ancillary Works at Parañaque City, Phase "
SMALL = {
    "code": "NSCP 2015",
    "project": {"name": "Guard House"},
    "document": {"date": "2026-12-20"},
    "site": {"zone": 2},
    "soil": {"profile": "SD"},
    "building": {"occupancy": "standard"},
    "system": {"type": "concrete-smrf"},
    "storeys": storeys(1, "3 m", "100 kN"),
}
CASES = {
    "one storey, Legal": changed(SMALL, document={"paper": "Legal"}),
    "five storeys with long names, Letter, US": changed(
        SMALL,
        project={
            "name": LONG * 2,
            "number": "2026-0001-STRUCT-REV-ALPHA-0001",
            "location": LONG,
            "owner": LONG,
        },
        document={"paper": "Letter", "units": "US", "seal_on_every_sheet": True, "by": "Initials of Author"},
        firm={"name": LONG},
        site={
            "zone": 4,
            "sources": [{"name": LONG + str(n), "type": "A", "distance": f"{n} km"} for n in (3, 7)],
        },
        building={"plan": {"x": "20 m", "y": "12 m"}},
        system={"type": {"x": "concrete-imrf", "y": "steel-smrf"}},
        storeys=[
            storey | {"name": f"Mezzanine and mechanical transfer level number {n} " + "W" * 30}
            for n, storey in enumerate(storeys(5, "3 m", "430 t", stiffness="90 kN/mm", gravity="5000 kN"))
        ],
    ),
    "sixty storeys, Folio": changed(
        SMALL,
        document={"paper": "Folio"},
        analysis={"modal": True},
        storeys=storeys(60, "3.2 m", "12000 kN", stiffness="4000 kN/mm"),
    ),
}
# test_sheets.py reads every example as HTML; these two have the most on their sheets.
EXAMPLES = ("nscp-office", "asce7-22-podium")
PAPER = {"A4": (210, 297), "Letter": (215.9, 279.4), "Legal": (215.9, 355.6), "Folio": (215.9, 330.2)}


class Built:
    def __init__(self, calculation, data=None):
        self.calculation = calculation
        self.data = data or quietly_built(calculation)
        self.pages = pdfplumber.open(io.BytesIO(self.data)).pages
        self.texts = [page.extract_text() for page in self.pages]


@pytest.fixture(scope="module", params=[*CASES, *EXAMPLES])
def built(request, example_pdf):  # noqa: F811
    if request.param in CASES:
        return Built(calculate(CASES[request.param]))
    return Built(calculated(request.param), example_pdf(request.param).read_bytes())


def test_the_manifest_lists_the_digest_of_each_sheet_and_attachment(built):
    reader = pypdf.PdfReader(io.BytesIO(built.data))
    files = {file.name: file for file in reader.attachment_list}
    manifest = files.pop("reportgen.json")
    assert json.loads(manifest.content)["digests"] == {
        "recipe": 1,
        "sheets": list(map(Digests().sheet, reader.pages)),
        "attachments": {name: hashlib.sha256(file.content).hexdigest() for name, file in files.items()},
    }
    assert manifest.size == len(manifest.content)
    assert manifest.checksum.original_bytes == hashlib.md5(manifest.content).digest()


def test_every_sheet_has_its_title_block_and_fingerprint(built):
    project = built.calculation.project
    for number, text in enumerate(built.texts, 1):
        assert f"Sheet {number} of {len(built.texts)}" in text
        assert project.origin.fingerprint[:16] in text
        assert ("NOT FOR PERMIT" in text) == (project.document.status == "draft")


def test_the_summary_is_the_second_sheet_and_only_that(built):
    assert "Design criteria" in built.texts[1] and "Checks" in built.texts[1]
    assert "Contents" in built.texts[2]
    verdicts = re.findall(r"^(FAIL|PASS|NOT CHECKED)", built.texts[1], re.MULTILINE)
    assert ("FAIL" in verdicts) == (built.calculation.status == "fail")
    assert verdicts == sorted(verdicts, key=lambda verdict: verdict != "FAIL")


def test_nothing_crosses_a_margin(built):
    width, height = (size * MM for size in PAPER[built.calculation.paper])
    for page in built.pages:
        assert (page.width, page.height) == pytest.approx((width, height), abs=0.1)
        for char in page.chars:
            if char["text"].strip():
                assert 19.5 * MM < char["x0"] < char["x1"] < width - 15.5 * MM, (
                    page.page_number,
                    char["text"],
                )
                assert 5 * MM < char["top"] < char["bottom"] < height - 5 * MM


def test_no_sheet_of_the_body_is_mostly_blank(built):
    for page in built.pages[2:-2]:
        body = [char["bottom"] for char in page.chars if char["bottom"] < page.height - 20 * MM]
        assert max(body) > 0.5 * page.height, page.page_number


def test_only_our_own_fonts_are_used_and_all_are_embedded(built):
    for page in pypdf.PdfReader(io.BytesIO(built.data)).pages:
        for font in page["/Resources"]["/Font"].values():
            descriptor = font.get_object()["/DescendantFonts"][0]["/FontDescriptor"]
            assert "/FontFile2" in descriptor
            assert "Report-S" in descriptor["/FontName"]


def test_contents_and_bookmarks_lead_to_the_chapters(built):
    reader = pypdf.PdfReader(io.BytesIO(built.data))
    marks = {
        m.title: reader.get_destination_page_number(m) for m in reader.outline if not isinstance(m, list)
    }
    sheet = min(page + 1 for title, page in marks.items() if "Base shear" in title)
    assert re.search(rf"Base shear(, upper portion)?[ .]+{sheet}\b", built.texts[2])
    assert {"Summary", "Methods and program"} <= marks.keys()


def test_a_table_that_runs_on_says_so_and_leaves_three_rows_on_each_sheet(built):
    names = tuple(name for name, _ in built.calculation.directions["x"].storeys)
    continued = [at for at, text in enumerate(built.texts) if re.search(r"Table \d+, continued", text)]
    assert continued or len(names) < 60
    for at in continued if len(names) == 60 else ():
        before, after = (first_words(page) for page in built.pages[at - 1 : at + 1])
        for words in (before[-4:-1], after[:20]):
            assert sum(word in (*names, "Mode", "Sum") for word in words) >= 3, at


def first_words(page):
    """Of each line that starts at the margin, from the top."""
    words = sorted(page.extract_words(), key=lambda word: word["top"])
    return [word["text"] for word in words if word["x0"] < 23 * MM]


def test_storey_forces_come_by_sheet_6_unless_there_are_two_stages_or_long_tables(built):
    is_plain = not built.calculation.project.podium and len(built.calculation.project.storeys) in (1, 8)
    assert any("forces at strength level" in text for text in built.texts[2 : 6 if is_plain else None])


@pytest.mark.parametrize("name", ["nscp-house", "asce7-16-wood-house"])
def test_a_house_takes_four_sheets_in_the_short_form_and_two_more_with_wind(name):
    project = reportgen.load(ROOT / "projects" / f"{name}.yaml")
    document = project.document.model_copy(update={"form": "short"})
    calculation = reportgen.calculate(project.model_copy(update={"document": document}))
    texts = Built(calculation).texts
    assert len(texts) <= 4 + 2 * any(each.chapter.startswith("wind") for each in calculation.sections)
    assert "Design criteria" in texts[1]
    for expected in ("governs", "Design response spectrum", "Level forces", "Certification"):
        assert any(expected in text for text in texts)


def test_the_hand_worked_base_shear_is_on_the_sheets():
    # 2.5 × 0.28 × 1.0 / 8.5 × 100 kN = 8.235 kN
    texts = Built(calculate(SMALL)).texts
    assert "8.235" in texts[1] and "208-9" in texts[1]
    assert any("2.5 × 0.28 × 1.0" in text for text in texts)


def test_the_same_input_gives_the_same_bytes_in_any_process_and_place(tmp_path):
    folder = tmp_path / "Obras de Parañaque"
    folder.mkdir()
    subprocess.run([sys.executable, "-m", "reportgen", "build", write(SMALL, folder)], check=True)
    assert (folder / "project.pdf").read_bytes() == document.document(calculate(SMALL))


@pytest.mark.parametrize("kind", ["file", "relative"])
def test_a_style_sheet_cannot_bring_in_an_undeclared_file(kind, tmp_path):
    secret = tmp_path / "secret.css"
    secret.write_text("h1::after { content: 'SECRET' }")
    address = secret.as_uri() if kind == "file" else "secret.css"
    css = f"h1 {{ background: url({address}) }}"
    path = write(changed(SMALL, firm={"css": "firm.css"}), tmp_path, {"firm.css": css})
    with pytest.raises(ReportgenError, match="could not be drawn"):
        reportgen.write(reportgen.calculate(reportgen.load(path)), tmp_path / "out.pdf")
    assert not (tmp_path / "out.pdf").exists()
