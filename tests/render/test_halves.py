"""A set laid out in two halves, held against WeasyPrint's own layout of the whole."""

import io
import re
import subprocess
import sys
import tempfile

import pdfplumber
import pypdf
import pypdfium2
import pytest
from PIL import Image, ImageChops
from support import changed, storeys, write

import reportgen
from reportgen.errors import ReportgenError
from reportgen.render.html import page as html
from reportgen.render.pdf import document, halves, helper, last_sheet, press

HOUSE = {
    "code": "NSCP 2015",
    "project": {"name": "Sheet 11 of 22"},  # the stand-ins, as a user's words
    "document": {"date": "2026-12-20", "seal_on_every_sheet": True},
    "firm": {"name": "Firm", "logo": "logo.png"},
    "site": {"zone": 2},
    "soil": {"profile": "SD"},
    "building": {"occupancy": "standard"},
    "system": {"type": "concrete-smrf"},
    "storeys": storeys(2, "3 m", "100 kN", stiffness="90 kN/mm"),
}


def calculated(project, folder):
    Image.radial_gradient("L").convert("RGBA").save(folder / "logo.png")
    return reportgen.calculate(reportgen.load(write(project, folder)))


def built(calculation, helped=False):
    """Divided, though it is short."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(halves, "_WORTH_DIVIDING", 0)
        patch.setattr(helper, "_is_worth_starting", lambda: helped)
        return document.document(calculation)


@pytest.fixture(scope="module")
def house(tmp_path_factory):
    return calculated(HOUSE, tmp_path_factory.mktemp("house"))


@pytest.fixture(scope="module")
def alone(house):
    return built(house)


@pytest.fixture(scope="module")
def pair(house):
    """The set in halves, and whole with a new sheet at the same chapter."""
    chapters, divided = [], halves.divided

    def noted(page):
        ours, theirs = divided(page)
        chapters.append(re.match(r'<h2 id="([^"]*)"', page[len(ours) :])[1])
        return ours, theirs

    def whole(page, figures, calculation, moment, _helper):
        style = f'[id="{chapters[0]}"] {{break-before: page; margin-top: 0}}</style>'
        return document._whole(page.replace("</style>", style, 1), figures, calculation, moment)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(halves, "divided", noted)
        patch.setattr(last_sheet, "evened", lambda half, sheets, lay_out: sheets)
        joined = built(house)
        patch.setattr(document, "_in_halves", whole)
        return joined, built(house)


def words(data):
    """Of each sheet, without the dots of the contents."""
    with pdfplumber.open(io.BytesIO(data)) as file:
        return [re.sub(r"\.{3,}", "", page.extract_text()).split() for page in file.pages]


def test_the_sheets_say_the_same_with_the_same_numbers(pair):
    joined, whole = map(words, pair)
    assert joined == whole
    assert f"Sheet {len(whole)} of {len(whole)}" in " ".join(joined[-1])


def test_the_last_sheets_look_the_same(pair):
    joined, whole = (pypdfium2.PdfDocument(data) for data in pair)
    for index in range(len(whole) - 2, len(whole)):
        a, b = (each[index].render(grayscale=True).to_pil() for each in (joined, whole))
        assert ImageChops.difference(a, b).point(lambda level: level > 100).getbbox() is None


def test_links_bookmarks_attachments_and_signature_boxes_are_the_same(pair):
    def found(data):
        reader = pypdf.PdfReader(io.BytesIO(data))
        links = [[each.get_object()["/Dest"] for each in page.get("/Annots", [])] for page in reader.pages]
        places = reader.named_destinations
        wanted = {"seal", "sign-engineer"}.union(*links)
        marks = [mark for each in reader.outline for mark in (each if isinstance(each, list) else [each])]
        return (
            links,
            {name: (reader.get_destination_page_number(places[name]), places[name].top) for name in wanted},
            [(mark.title, reader.get_destination_page_number(mark)) for mark in marks],
            {name: data for name, data in reader.attachments.items() if name != "reportgen.json"},
            reader.root_object["/Metadata"].get_data(),
        )

    assert found(pair[0]) == found(pair[1])


def test_each_font_and_picture_is_embedded_once(pair):
    joined, whole = pair
    pages = [page["/Resources"] for page in pypdf.PdfReader(io.BytesIO(joined)).pages]
    for kind in ("/Font", "/XObject"):
        used = {(name, each.idnum) for page in pages for name, each in page[kind].items()}
        assert used and len(used) == len(dict(used))
    assert b"/Interpolate true" not in joined
    assert len(joined) < 1.02 * len(whole)


def test_the_bytes_are_the_same_with_a_helper_and_it_leaves_no_file(house, alone, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    monkeypatch.setattr(helper, "import_module", None)  # so the jobs cannot be done here
    assert built(house, helped=True) == alone
    assert not list(tmp_path.iterdir())


FAULTS = {
    "prints as it starts": "print('Welcome', flush=True)",
    "stops while it paints": (
        "import os; from reportgen.render.pdf import joining; joining.painted = lambda _: os._exit(1)"
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_the_set_is_the_same_if_the_helper_fails(house, alone, fault, tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(FAULTS[fault])
    monkeypatch.syspath_prepend(tmp_path)
    assert built(house, helped=True) == alone


def test_what_the_helper_cannot_draw_stops_the_build(house, monkeypatch):
    page = html.page
    lost = '<img src="lost.png"></body>'
    monkeypatch.setattr(html, "page", lambda *given: page(*given).replace("</body>", lost))
    with pytest.raises(ReportgenError, match=r"(?s)could not be drawn.*lost\.png"):
        built(house, helped=True)


def test_a_firms_style_sheet_is_laid_out_whole(tmp_path):
    (tmp_path / "firm.css").write_text('.sheet::before { content: "S-" counter(page, upper-roman) }')
    sheets = words(built(calculated(changed(HOUSE, firm={"css": "firm.css"}), tmp_path)))
    assert "S-V" in sheets[4]


def test_an_unguarded_script_runs_once(house, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import reportgen, sys\nopen('runs', 'a').write('x')\n"
        "reportgen.write(reportgen.calculate(reportgen.load(sys.argv[1])), 'set.pdf')"
    )
    subprocess.run([sys.executable, script, house.project.origin.path], cwd=tmp_path, check=True)
    assert (tmp_path / "runs").read_text() == "x" and (tmp_path / "set.pdf").exists()


@pytest.mark.parametrize(
    ("heights", "expected"),
    [
        ([20] * 11, [[0, 1, 2, 3, 4], [5, 6, 7], [8, 9, 10]]),
        ([20] * 13, [[0, 1, 2, 3, 4], [5, 6, 7, 8, 9], [10, 11, 12]]),  # full enough
        ([100, *[10] * 13, 45, 30], [[0], [*range(1, 8)], [*range(8, 14)], [14, 15]]),  # from two
        ([100, 95, 10], [[0], [1], [2]]),  # nothing can be moved
    ],
)
def test_a_last_sheet_that_is_mostly_blank_takes_from_the_one_before(heights, expected):
    blocks = (
        f'<div data-id="{n}" class="step" style="height: {mm}mm">{n}</div>' for n, mm in enumerate(heights)
    )
    assert evened("\n".join(blocks)) == expected


def test_so_does_one_that_a_long_table_ends_on():
    rows = "".join(f'\n<tr><td style="height: 10mm">{n}</td></tr>' for n in range(32))
    sheets = evened(f'<div data-id="table"><table><tbody>{rows}\n</tbody></table></div>')
    assert sheets == [list(range(*ends)) for ends in ((0, 10), (10, 20), (20, 26), (26, 32))]


def evened(body):
    """The numbers on each sheet, where a sheet holds 101 mm."""
    style = """@page {size: 100mm 121mm; margin: 10mm} body {margin: 0} table {border-spacing: 0}
        td {padding: 0} .step, tr {break-inside: avoid}"""
    half = f"<style>{style}</style><header hidden></header>\n{body}"

    def lay_out(page):
        with press.laid_out(page, list) as laid_out:
            return laid_out.pages

    sheets = last_sheet.evened(half, lay_out(half), lay_out)
    return [
        [int(box.text) for box in each._page_box.descendants() if hasattr(box, "text")] for each in sheets
    ]
