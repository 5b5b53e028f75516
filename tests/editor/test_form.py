"""The form follows the model, and pasted cells become the right values."""

import pytest

from reportgen.codes.registry import EDITIONS
from reportgen.editor.form.description import description
from reportgen.editor.form.paste import Column, Grid, pasted
from reportgen.errors import ReportgenError
from reportgen.project.tree.forms import Block, Key
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values import quantities
from reportgen.project.values.scalars import Measure

COLUMNS = [
    Column("name", "Level", None),
    Column("height", "Height", "m"),
    Column("weight", "Weight", "kN"),
    Column("stiffness.x", "Stiffness X", "kN/mm"),
]


def at(form, path):
    for name in path.split("."):
        while "keys" not in form:
            form = form.get("item") or form["then"]
        form = {key["name"]: key["form"] for key in form["keys"]}.get(name)
    return form


def paste(text, grid="storeys"):
    return pasted(text, Grid(grid, COLUMNS, ["name", "height", "weight"]))


@pytest.mark.parametrize("code", EDITIONS)
def test_every_key_of_the_code_is_in_one_section(code):
    form = description(code, False)
    keys = [name for name, key in PROJECT.keys.items() if code in (key.only or [code])]
    keys = [name for name in keys if (code, name) != ("UBC 97", "wind")]
    assert sorted(name for section in form["sections"] for name in section["keys"]) == sorted(keys)
    assert bool(at(form, "site.zone")) != bool(at(form, "site.S1")) == code.startswith("ASCE")
    listed = [option["value"] for option in at(form, "system.type")["item"]["options"]]
    assert listed == [*EDITIONS[code].systems, "custom"]


def test_a_new_key_appears_with_no_further_code():
    depth = Key(Measure(quantities.LENGTH, "0.1 m", "50 m"), "On the ground.")
    form = description("UBC 97", True, PROJECT.adding(snow=Key(Block({"snow_depth": depth}), "Snow.")))
    assert {"title": "Snow", "keys": ["snow"]} in form["sections"]
    assert at(form, "snow")["keys"][0]["label"] == "Snow depth"
    assert at(form, "snow.snow_depth")["units"][0] == "ft"


@pytest.mark.parametrize(
    ("path", "si", "us"),
    [("storeys.height", "m", "ft"), ("storeys.drift", "mm", "in"), ("site.sources.distance", "km", "km")],
)
def test_a_bare_number_gets_the_unit_that_an_engineer_means(path, si, us):
    forms = [at(description("UBC 97", us_units), path) for us_units in (False, True)]
    assert [form.get("item", form)["units"][0] for form in forms] == [si, us]


@pytest.mark.parametrize(
    ("text", "height", "weight"),
    [
        ("2F\t4.0\t4,200\r\n", "4.0 m", "4,200 kN"),
        ("2F\t3,5\t4.200\r\n", "3.5 m", "4200 kN"),
        ('2F\t"12\'-6"""\t420 t\n', "12'-6\"", "420 t"),
        ("2F\t\t1\xa0200\n\n", None, "1 200 kN"),
    ],
)
def test_cells_without_headings_take_the_columns_units(text, height, weight):
    assert paste(text)["rows"] == [{"name": "2F", "height": height, "weight": weight}]


def test_a_table_with_headings_is_read_as_a_file_of_storeys_is():
    reply = paste("Story\tMass (t)\tHeight (ft)\tRemark\nRoof\t300\t12\t\n2F\t400\t14\tx\nTotal\t700\t\t\n")
    assert (reply["how"], reply["unread"]) == ("whole", ["Remark"])
    assert reply["rows"] == [
        {"name": "2F", "height": "14 ft", "weight": "400 t"},
        {"name": "Roof", "height": "12 ft", "weight": "300 t"},
    ]


def test_a_column_of_names_is_not_taken_for_a_heading():
    assert paste("Floor\nRoof\n")["rows"] == [{"name": "Floor"}, {"name": "Roof"}]


def test_a_pasted_boring_log_gives_thicknesses():
    reply = paste("From (m)\tTo (m)\tN\n0\t3\t9\n3\t10\t20\n", "soil.layers")
    assert reply["rows"] == [{"thickness": "3 m", "N": "9"}, {"thickness": "7 m", "N": "20"}]


def test_further_columns_are_matched_by_level_in_their_own_unit():
    reply = paste("Story\tStiffness X (kN/m)\nRoof\t52000\n")
    assert (reply["how"], reply["rows"]) == ("name", [{"name": "Roof", "stiffness.x": "52000 kN/m"}])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("2F\t4\t4200\t9\n", "4 columns wide"),
        ("Level\tHeight\tWeight\n2F\t4\t4200\n", "no unit"),
        ("Level\tStiffness X\nRoof\t52000\n", "no unit"),
    ],
)
def test_a_paste_that_could_be_misread_is_refused(text, words):
    with pytest.raises(ReportgenError, match=words):
        paste(text)
