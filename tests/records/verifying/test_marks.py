"""Seals, stamps and other marks, put on a set before or after it is signed."""

import pytest
from records import forgery

from reportgen.records.reading import pdf_file
from reportgen.records.reading.as_built import as_built
from reportgen.records.verifying import calc_set, updates
from reportgen.records.verifying.sheets import covering, visible_text
from reportgen.records.verifying.verdicts import Evidence


@pytest.fixture(scope="module")
def digit(built, calculation):
    """The sheet, from 0, and the box of the ink of the base shear's first digit."""
    pdf = pdf_file.parse(built.read_bytes(), "set.pdf")
    index, _ = forgery.find(pdf.data, V := forgery.printed(calculation))
    with visible_text.opened(pdf) as document:
        text, boxes = visible_text.RenderedSheet(document[index], "").characters()
    return index, boxes[text.index(V)]


def patch(box, colour, across, up):
    """A patch over these shares of a box's width and height, and the orders that draw it."""
    left, bottom, right, top = box
    x0, x1 = (left + share * (right - left) for share in across)
    y0, y1 = (bottom + share * (top - bottom) for share in up)
    return (x0, y0, x1, y1), f"{colour} rg {x0:.2f} {y0:.2f} {x1 - x0:.2f} {y1 - y0:.2f} re f".encode()


def annotated(built, index, kind, box, picture):
    pdf = pdf_file.parse(forgery.annotated(built.read_bytes(), index, kind, box, picture), "set.pdf")
    evidence = Evidence()
    updates.note_covering(pdf, [each for each in pdf.annotations if each.kind == kind], evidence)
    return evidence.verdict("", "").status


MARKS = {
    "all but its top painted out": ("1 1 1", (-0.2, 1.2), (-0.2, 0.9)),
    "a sliver painted out": ("1 1 1", (0, 1), (0.4, 0.6)),
    "painted out in pale yellow": ("1 1 0.7", (0, 1), (0.5, 1)),
    "a black stroke added": ("0 0 0", (0, 1), (0.4, 0.55)),
    "blotted out in red": ("1 0 0", (-0.2, 1.2), (-0.2, 1.2)),
}


@pytest.mark.parametrize("mark", MARKS)
def test_a_mark_on_part_of_a_digit_is_an_alteration_whatever_it_is_called(built, digit, mark):
    index, box = digit
    box, orders = patch(box, *MARKS[mark])
    assert annotated(built, index, "Ink", box, orders) == "fail"
    pdf = pdf_file.parse(forgery.drawn_on(built.read_bytes(), index, orders), "set.pdf")
    (addition,) = covering.of_additions(as_built(pdf, [index + 1]), pdf, [index + 1])
    assert any(harm.grave for harm in addition.harms)


@pytest.mark.parametrize(
    ("kind", "mark", "status"),
    [
        ("Stamp", ("0 0 0", (-0.5, -0.25), (0, 1)), "fail"),  # a 1 in front
        ("StrikeOut", ("1 0 0", (0, 1), (0.4, 0.55)), "not checked"),
        ("Stamp", ("1 0 0", (0, 1), (0.4, 0.55)), "fail"),
        ("Underline", ("1 0 0", (0, 1), (-0.5, -0.4)), "pass"),
    ],
)
def test_a_reviewers_pen_is_no_alteration(built, digit, kind, mark, status):
    assert annotated(built, digit[0], kind, *patch(digit[1], *mark)) == status


def test_a_patch_on_a_drawing_is_an_alteration(built):
    index, (left, _, _, top) = forgery.find(built.read_bytes(), "Figure 1.")
    box = left + 150, top + 40, left + 330, top + 95
    assert annotated(built, index, "Stamp", box, forgery.white(box)) == "fail"


@pytest.mark.parametrize("how", ["stamp", "content", "anew"])
def test_a_seal_added_elsewhere_is_listed_and_filed(built, keys, run, tmp_path, how):
    data = built.read_bytes()
    _, left, top = pdf_file.parse(data, "set.pdf").places["seal"]
    box = left - 3, top - 160, left + 160, top + 3  # over the box's label and two of its sides
    seal = forgery.white(box) + patch(box, "0 0 0.5", (0.2, 0.8), (0.2, 0.8))[1]
    if how == "stamp":
        data = forgery.annotated(data, 0, "Stamp", box, seal)
    else:
        data = forgery.drawn_on(data, 0, seal, anew=how == "anew")
    (tmp_path / "set.pdf").write_bytes(forgery.signed_elsewhere(data, keys))
    said = run("archive", tmp_path / "set.pdf", "--to", tmp_path / "archive")
    assert said.status == 0 and "page 1 (" in said.err
    report, _ = calc_set.examine((tmp_path / "set.pdf").read_bytes(), "set.pdf")
    assert (report.verdicts["sheets"].status, report.facts["sheets_method"]) == ("pass", "rebuilt")
