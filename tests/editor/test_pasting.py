"""A paste changes only what it is aimed at, asks where its aim is in doubt, and says what it did."""

from dataclasses import replace

import pytest
import support
from support import ROOT

from reportgen.cli import starters
from reportgen.editor.form.pasting import outcome
from reportgen.editor.form.pasting.conversation import Conversation, Question
from reportgen.editor.form.pasting.table import table_at, value_at
from reportgen.editor.saving.document import Document
from reportgen.errors import ReportgenError

OFFICE = Document(starters.starter("NSCP 2015").encode())  # 2F, 3F and Roof, on soil SD
HOUSE = Document((ROOT / "projects" / "asce7-16-wood-house.yaml").read_bytes())
LOG = [
    {"name": "Sand", "thickness": "3 m", "N": "9", "type": "cohesionless"},
    {"name": "Clay", "thickness": "4 m", "N": "5", "type": "cohesive"},
    {"name": "Gravel", "thickness": "30 m", "N": "40"},
]
LOGGED = OFFICE.changed([(("soil",), {"layers": LOG})])
TAKE_OFF = ("storeys", 2, "weight")
LAYERS = ("soil", "layers")
SHOWN = {
    ("storeys",): "name height weight",
    ("lines",): "name direction position rigidity",
    TAKE_OFF: "name kind area load weight",
    LAYERS: "name thickness Vs N Su",
}


class Paste:
    """`text` has a bar between cells, and a slash between rows. It is pasted at the cell `at`."""

    def __init__(self, text, path=("storeys",), into=OFFICE, at=(0, 0), **answers):
        table = replace(table_at(path, into.values, {}), cursor=at[0], shown=SHOWN[path].split()[at[1] :])
        cells = outcome.cells_of(text.replace("|", "\t").replace(" / ", "\r\n"), table)
        answers = {id.replace("_", " "): answer for id, answer in answers.items()}
        reply = outcome.paste(cells, path, table, Conversation(answers))
        self.document = into.changed(reply["changes"])
        self.rows = value_at(self.document.values, path)
        self.said = " ".join(reply["said"])
        self.warnings = " ".join(reply["warnings"])

    def column(self, name):
        return [row.get(name) for row in self.rows]


@pytest.mark.parametrize("label", ["Total", "TOTAL:", "Sum", "Σ", "Total dead load", "W ="])
def test_a_total_is_no_load(label):
    paste = Paste(f"Name|Weight (kip) / Roofing|30 / Walls|10 / {label}|40", TAKE_OFF)
    assert paste.rows == [{"name": "Roofing", "weight": "30 kip"}, {"name": "Walls", "weight": "10 kip"}]
    assert f"Left out {label}" in paste.said and "takes the place of 2900 kN" in paste.warnings


@pytest.mark.parametrize(
    ("text", "at"),
    [
        ("2F|4|4000 / 3F|3|3000 / Roof|3|2000 / Total|10|9000", (0, 0)),
        ("2F|4|4000 / 3F|3|3000 / Roof|3|2000 / ||9000", (0, 0)),
        ("GF|0|0 / 2F|4|4000 / 3F|3|3000 / Roof|3|2000", (0, 0)),
        ("4000 / 3000 / 2000 / 9000", (0, 2)),
        ("Level|Weight (kN) / Roof|2000 / 3F|3000 / 2F|4000 / Total|9000", (1, 1)),
    ],
)
def test_a_total_or_the_base_is_no_storey(text, at):
    paste = Paste(text, at=at)
    assert paste.column("weight") == ["4000 kN", "3000 kN", "2000 kN"] and "Left out" in paste.said


@pytest.mark.parametrize(
    ("text", "path"),
    [
        ("Name|Weight (kN) / Roofing|30 / Walls|10 / Seismic weight|40", TAKE_OFF),
        ("Name|Weight (kN) / Roofing|30 / Walls|10 / Roof total|55", TAKE_OFF),
        ("Item|Area (m2)|Load (kPa)|Weight (kN) / Slab|10|3| / Walls|||10 / All|||40", TAKE_OFF),
        ("2F|4|4000 / 3F|3|3000 / All floors|7|7000", ("storeys",)),
    ],
)
def test_a_row_that_may_be_a_total_is_asked_about(text, path):
    with pytest.raises(Question, match="count twice"):
        Paste(text, path)
    assert "Left out" in Paste(text, path, total_2="total").said
    assert len(Paste(text, path, total_2="row").rows) == 3


def test_a_total_that_is_not_the_sum_shows_a_missing_row():
    assert "do not add up" in Paste("Name|Weight (kN) / Roofing|30 / Walls|10 / Total|55", TAKE_OFF).warnings


def test_a_weight_beside_its_area_and_load_counts_once():
    paste = Paste("Item|Area (m2)|Load (kPa)|Weight (kN) / Slab|216|3.6|777.6 / Tank|||100", TAKE_OFF)
    assert support.load(paste.document.text).storeys[2].weight[1].weight == 100
    assert paste.rows[0] == {"name": "Slab", "area": "216 m2", "load": "3.6 kPa"}


@pytest.mark.parametrize("headings", ["Line|Direction|Position (ft)", "Grid|Dir|Location (ft)"])
def test_rows_go_by_name_and_keep_their_other_columns(headings):
    paste = Paste(f"{headings} / 1|y|1 / 2|y|33 / 3|y|55 / A|x|2 / B|x|15 / C|x|29", ("lines",), HOUSE)
    positions = {"A": "2 ft", "B": "15 ft", "C": "29 ft", "1": "1 ft", "2": "33 ft", "3": "55 ft"}
    assert paste.rows == [row | {"position": positions[row["name"]]} for row in HOUSE.values["lines"]]


def test_rows_without_headings_follow_their_names_too():
    paste = Paste("B|x|15 ft / A|x|2 ft", ("lines",), HOUSE)
    first, second, *others = HOUSE.values["lines"]
    assert paste.rows == [first | {"position": "2 ft"}, second | {"position": "15 ft"}, *others]


def test_a_take_off_under_the_heading_item_goes_by_name():
    before = Paste("Name|Weight (kN) / Roofing|30 / Walls|10", TAKE_OFF).document
    paste = Paste("Item|Weight (kN) / Walls|11 / Roofing|31", TAKE_OFF, before)
    assert paste.rows == [{"name": "Roofing", "weight": "31 kN"}, {"name": "Walls", "weight": "11 kN"}]


def test_an_unknown_column_that_may_hold_the_names_is_asked_about():
    text = "Tag|Position (ft) / B|15 / A|2"
    with pytest.raises(Question, match="Tag is not known"):
        Paste(text, ("lines",), HOUSE)
    assert Paste(text, ("lines",), HOUSE, names="yes").column("position")[:2] == ["2 ft", "15 ft"]


def test_one_column_for_one_row_changes_one_line_of_the_file():
    paste = Paste("Name|Capacity (plf) / B|500", ("lines",), HOUSE)
    assert paste.document.text == HOUSE.text.replace("12 ft, capacity: 350 plf", "12 ft, capacity: 500 plf")
    assert "Capacity into B" in paste.said


def test_heights_and_weights_pasted_again_leave_the_drifts():
    before = Paste("Story|Drift X (mm) / Roof|9 / 3F|40 / 2F|12").document
    paste = Paste("Level|Height (m)|Weight (kN) / Roof|3|2000 / 3F|3|3000 / 2F|4|4000", into=before)
    assert paste.column("drift") == [{"x": "12 mm"}, {"x": "40 mm"}, {"x": "9 mm"}]
    assert paste.column("weight") == ["4000 kN", "3000 kN", "2000 kN"]


def test_a_take_off_that_gives_way_to_one_value_is_named():
    before = Paste("Name|Weight (kN) / Roofing|30 / Walls|10", TAKE_OFF).document
    assert "take-off or list in Weight of Roof" in Paste("Level|Weight (kN) / Roof|50", into=before).warnings


def test_rows_that_the_paste_lacks_go_only_when_the_user_says_so():
    text = "Level|Height (m)|Weight (kN) / 2F|4|4000 / Roof|3|2000"
    with pytest.raises(Question, match="has 3F"):
        Paste(text)
    assert Paste(text, lacking="keep").column("name") == ["2F", "3F", "Roof"]
    removed = Paste(text, lacking="remove")
    assert removed.column("name") == ["2F", "Roof"] and removed.warnings == "Removed 3F."


def test_a_new_storey_takes_its_place_among_the_others():
    paste = Paste("Roof|3|2000 / 4F|3|2500 / 3F|3|3000 / 2F|4|4000")
    assert paste.column("name") == ["2F", "3F", "4F", "Roof"]
    assert "Added 4F, between 3F and Roof" in paste.said and "reversed" in paste.said


@pytest.mark.parametrize("headings", ["", "Level|Height (m)|Weight (kN) / "])
def test_storeys_whose_names_show_no_order_are_asked_about(headings):
    text = f"{headings}Upper Floor|3|2000 / Main Floor|3|3000 / Lower Floor|4|4000"
    with pytest.raises(Question, match="bottom of the building or at the top"):
        Paste(text)
    assert Paste(text, order="last", lacking="remove").column("weight") == ["4000 kN", "3000 kN", "2000 kN"]


def test_a_table_that_lists_its_top_first_stays_so():
    before = OFFICE.changed(
        [(("storeys",), OFFICE.values["storeys"][::-1]), (("storey_order",), "top-first")]
    )
    paste = Paste("L1|4|4000 / L2|3|3000 / L3|3|2000", into=before)
    assert [storey.name for storey in support.load(paste.document.text).storeys] == ["L1", "L2", "L3"]


def test_an_empty_cell_keeps_the_cells_below_it_in_their_rows():
    assert Paste("Drift X (mm) / 1 /  / 3").column("drift") == [{"x": "1 mm"}, None, {"x": "3 mm"}]
    paste = Paste("N / 7 /  / 20", LAYERS, LOGGED)
    assert paste.column("N") == ["7", None, "20"] and paste.warnings == "Emptied N of Clay."


def test_a_column_that_is_wholly_empty_erases_nothing():
    paste = Paste("Level|Height (m)|Weight (kN) / 2F|5| / 3F|3| / Roof|3|")
    assert (
        paste.column("weight") == ["4200 kN", "4100 kN", "2900 kN"] and "nothing for Weight" in paste.warnings
    )


def test_some_rows_of_a_table_of_elevations_keep_its_datum():
    levels = [("2F", 4, 4), ("3F", 3, 7), ("Roof", 3, 10)]
    rows = [{"name": n, "height": f"{h} m", "elevation": f"{z} m", "weight": "9 kN"} for n, h, z in levels]
    before = OFFICE.changed([(("storeys",), rows)])
    paste = Paste("Level|Height (m)|Elevation (m) / 3F|3|7 / Roof|4|11", into=before)
    assert paste.column("elevation") == ["4 m", "7 m", "11 m"]


@pytest.mark.parametrize(
    ("text", "path"),
    [
        ("Story|Mass (t)|Height (ft) / 2F|400|14 / 3F|350|12 / Roof|300|12 / Total|1050|", ("storeys",)),
        ("Level|Elev. (m)|Wt (kN) / Roof|110|2,000 / 3F|107|3,000 / 2F|104|4,000 / Base|100|", ("storeys",)),
        ("Level|Height|Weight / |m|kN / 2F|4,5|4.000 / 3F|3,25|3.000 / Roof|3|2.000", ("storeys",)),
        ("Level;Height (m);Weight (kN) / 2F;4,5;4000 / 3F;3;3000 / Roof;3;2000", ("storeys",)),
        ('From (ft)|To (ft)|N|Soil / 0|10|9|Sand / 10|25|2|Peat / 25|100|50/3"|Gravel', LAYERS),
        (
            "Sample|Depth (m)|Blows|Lithology / S1|1|4-5-6|sand / S2|2.5|1-1-1|peat / S3|30|9-9-12|sand",
            LAYERS,
        ),
    ],
)
def test_a_paste_gives_what_the_same_table_gives_as_a_file(text, path):
    def read(project):
        if path == LAYERS:
            return [(row.name, round(row.thickness, 6), row.N, row.type) for row in project.soil.layers]
        return [(row.name, row.height, row.elevation, row.weight) for row in project.storeys]

    before = OFFICE.changed([(("soil", "profile"), None)]) if path == LAYERS else OFFICE
    table = text.replace("|", "\t").replace(" / ", "\r\n")
    from_file = support.load(before.changed([(path, {"file": ["table.txt"]})]).text, {"table.txt": table})
    assert read(support.load(Paste(text, path, before).document.text)) == read(from_file)


@pytest.mark.parametrize(
    ("text", "at"),
    [
        ("Fibrous peat|4||2", (1, 0)),
        ("Fibrous peat", (1, 0)),
        ("N|Lithology / 9|sand / 2|peat / 40|gravel", (0, 0)),
    ],
)
def test_peat_is_seen_however_little_of_the_log_is_pasted(text, at):
    assert Paste(text, LAYERS, LOGGED, at).column("type") == ["cohesionless", "peat", None]


def test_another_log_does_not_inherit_the_types_of_the_old_layers():
    text = "Name|Thickness (m)|N / Silt|3|9 / Peat|4|2 / Rock|30|100"
    with pytest.raises(Question, match="also has Type"):
        Paste(text, LAYERS, LOGGED)
    assert Paste(text, LAYERS, LOGGED, replace="replace").column("type") == [None, "peat", None]


def test_what_a_file_warns_of_a_paste_does_too():
    assert "Row 2 of the paste: `3F-7F` is named like several" in Paste("2F|4|100 / 3F-7F|3|200").warnings
    assert "may lack that load" in Paste("Level|Weight (kN)|SDL (kN) / 2F|4000|300 / 3F|3000|300").warnings


def test_a_pasted_log_asks_whether_the_stated_soil_is_to_overrule_it():
    text = "Thickness (m)|N / 30|5"
    with pytest.raises(Question, match="stated as SD"):
        Paste(text, LAYERS)
    assert "stays SD" in Paste(text, LAYERS, profile="keep").warnings
    calculation = support.calculate(Paste(text, LAYERS, profile="remove").document.text)
    assert calculation.values["soil"].value == "SE"  # N is under 15


def test_headings_without_units_are_asked_about():
    text = "Storey|Height|Weight / 2F|4|4000 / 3F|3|3000 / Roof|3|2000"
    with pytest.raises(Question, match="in m and kN"):
        Paste(text)
    assert Paste(text, units="same").column("weight") == ["4000 kN", "3000 kN", "2000 kN"]


@pytest.mark.parametrize(
    ("text", "at", "words"),
    [
        ("2F|4 / 3F|3", (0, 1), "would land under Height"),
        ("2F 4 4000 / 3F 3 3000", (0, 0), "not in cells"),
        ("Story|Drift X / 2F|0.002", (0, 0), "drifts or their ratios"),
        ("Story|Mass / 2F|400", (0, 0), "no unit"),
        ("Story|Output Case|Drift / 2F|EX|0.002", (0, 0), "load cases"),
        ("Level|Weight (kN) / 2F|1 / 2F|2", (0, 0), "More than one row is named 2F"),
        ("|", (0, 0), "empty"),
    ],
)
def test_a_paste_that_could_be_misread_is_refused(text, at, words):
    with pytest.raises(ReportgenError, match=words):
        Paste(text, at=at)


def test_numbers_that_would_land_in_a_column_of_choices_are_refused():
    with pytest.raises(ReportgenError, match="would land under Kind"):
        Paste("Slab|216|3.6 / Deck|20|0.75", TAKE_OFF)


def test_a_row_of_dashes_is_no_row():
    assert Paste("Item|Weight (kN) / |- / Tank|30", TAKE_OFF).rows == [{"name": "Tank", "weight": "30 kN"}]
