import base64
import io
import re
from dataclasses import replace
from html import unescape

import pytest
from PIL import Image
from support import calculate, changed, storeys

from reportgen.calc.changes import Change, Changes
from reportgen.errors import InputError
from reportgen.render.html import page as html

PROJECT = {
    "code": "NSCP 2015",
    "project": {"name": "Sample Office"},
    "site": {"zone": 4, "sources": [{"name": "Fault", "type": "A", "distance": "6.9 km"}]},
    "soil": {"profile": "SD"},
    "building": {"occupancy": "standard"},
    "system": {"type": "concrete-smrf"},
    "storeys": storeys(3, "3.5 m", "4000 kN"),
}
HOSTILE = '<script>alert(1)</script> {{ 7*7 }} $\\frac$ & "</style>'


def page(project=PROJECT, files=None):
    return html.page(calculate(project, files), lambda drawings: [""] * len(drawings))


def words(markup):
    return " ".join(unescape(re.sub(r"<style.*?</style>|<[^>]+>", "", markup, flags=re.DOTALL)).split())


def png():
    file = io.BytesIO()
    Image.new("RGB", (40, 20)).save(file, "PNG")
    return file.getvalue()


def test_steps_and_figures_can_be_reached_by_a_firms_css():
    text = page()
    assert len(re.findall(r'<div id="[^"]+" class="step"', text)) > 15
    assert text.count("<figure") == 3


def test_directions_that_agree_are_printed_once():
    assert page().count("Design base shear.") == 1
    assert (
        page(changed(PROJECT, system={"period": {"x": "0.4 s", "y": "0.5 s"}})).count("Design base shear.")
        == 2
    )


def test_a_finding_along_y_is_not_dropped_as_a_repeat_of_x():
    k = [{"x": "100 kN/mm", "y": f"{y} kN/mm"} for y in (50, 100, 100)]
    text = words(page(changed(PROJECT, storeys=storeys(3, "3.5 m", "4000 kN", stiffness=k))))
    assert "r1 = 1 ≥ 0.7" in text and "r1 = 0.5 < 0.7" in text


def test_an_interpolation_shows_its_ends_and_its_arithmetic():
    text = words(page())
    assert "between 1.2 at 5 km and 1.0 at 10 km" in text
    assert "6.9 km − 5 km10 km − 5 km = 1.124" in text


def test_an_override_shows_both_values_and_the_reason():
    text = words(page(changed(PROJECT, overrides={"Ca": {"value": 0.56, "reason": "Site study."}})))
    assert "0.49460.56Site study." in text  # 0.44 × 1.124 is the code's


def test_users_text_stays_text_in_the_page_and_its_figures():
    project = changed(
        PROJECT,
        project={"name": HOSTILE, "owner": HOSTILE},
        site={"sources": [{"name": HOSTILE, "type": "A", "distance": "6 km"}]},
        storeys=[{"name": "<b>$x$&", "height": "3 m", "weight": "100 kN"}],
        notes=[HOSTILE],
        review=[{"comment": HOSTILE, "response": HOSTILE}],
    )
    text = html.document(calculate(project)).decode()
    assert "<script" not in text and "<b>$x$" not in text and text.count("</style>") == 1
    assert "{{ 7*7 }}" in text
    figures = [base64.b64decode(data).decode() for data in re.findall(r'base64,([^"]+)"', text)]
    assert any("&lt;b&gt;$x$&amp;" in figure for figure in figures)


def test_firm_identity_notes_and_own_figures():
    firm = "name: Firm Name\nlogo: logo.png\ncss: firm.css\n"
    firm += "engineers: {a: {name: Engineer Name, prc: '0012345'}}"
    project = changed(
        PROJECT,
        firm="firm.yaml",
        engineer="a",
        notes=["A note."],
        figures=[{"file": "logo.png", "caption": "Map"}],
    )
    text = page(
        project, {"firm.yaml": firm, "logo.png": png(), "firm.css": ".step { color: teal } /* </style> */"}
    )
    for expected in (
        "Firm Name",
        "0012345",
        "A note.",
        "color: teal",
        "<b>Figure 1.</b> Map",
        "<b>Figure 2.</b>",
    ):
        assert expected in text
    assert text.count("data:image/png") == 2 and text.count("</style>") == 1


def with_template(text, name="cover.html"):
    return page(changed(PROJECT, firm={"templates": {name: "own.html"}}), {"own.html": text})


def test_a_template_can_be_replaced_and_can_use_the_built_in_one():
    text = with_template('<p>Ours: {{ project.name }}</p>{% include "built-in/cover.html" %}')
    assert "Ours: Sample Office" in text and 'id="seal"' in text


@pytest.mark.parametrize(
    "source",
    [
        "{{ ''.__class__.__mro__ }}",
        "{{ chapters.clear() }}",
        '{% include "../project.yaml" %}',
        "{% if %}",
        "{{ nme }}",
    ],
)
def test_a_faulty_template_or_one_that_leaves_its_sandbox_is_refused_with_its_line(source):
    with pytest.raises(InputError, match=r"own\.html:2: The template fails"):
        with_template("\n" + source)


def test_an_unknown_template_name_lists_the_real_ones():
    with pytest.raises(InputError, match=r"cover\.html"):
        with_template("", name="front.html")


def test_responses_point_to_the_steps_that_they_name():
    review = [
        {
            "comment": "Why this shear?",
            "response": "The cap governs.",
            "steps": ["V", "rho", "drift", "Period"],
        }
    ]
    text = page(changed(PROJECT, review=review))
    targets = re.findall(r'class="step-at" href="#([^"]+)"', text.partition('id="responses"')[2])
    assert targets == ["shear-x-V", "redundancy-x-_3c1", "drift-x-check-drift", "period"]
    assert all(f'id="{target}"' in text for target in targets)


def test_a_stored_comment_follows_a_renamed_symbol_and_survives_a_lost_one():
    project = changed(PROJECT, review=[{"comment": "?", "steps": ["Vxyz", "cv"]}])
    responses = page(project).partition('id="responses"')[2]
    assert "Vxyz</td>" in responses and 'href="#combinations-all-ev"' in responses
    assert ["Vxyz" in notice.cause for notice in calculate(project).notices] == [True]


def test_a_long_list_of_changes_keeps_to_the_main_results():
    results = (Change("V", "1", "2"), *[Change("Fx at 2F", "1", "2", detail=True)] * 50)
    changes = Changes("revision A", (), results, (), ())
    text = html.page(replace(calculate(PROJECT), changes=changes), lambda drawings: [""] * len(drawings))
    assert "<td>V</td>" in text and "Fx at 2F" not in text and "50 values of single storeys" in text


def test_changes_get_a_sheet_and_bars_even_where_y_is_printed_as_x():
    changes = Changes("revision A", (), (Change("V", "100 kN", "112 kN", 12.0),), (), ("shear.y.V",))
    text = html.page(replace(calculate(PROJECT), changes=changes), lambda drawings: [""] * len(drawings))
    assert re.findall(r'id="([^"]+)" class="step changed"', text) == ["shear-x-V"]
    assert "Changes since revision A" in text and "+12.0 %" in text
