"""Saving changes only the edited characters."""

import codecs
import random

import pytest
from support import ROOT

from reportgen.editor.saving.document import Document
from reportgen.editor.saving.project_file import ChangedOutside, ProjectFile

EXAMPLES = sorted((ROOT / "projects").rglob("*.yaml"))
TEXT = """\
# Job 14
code:   NSCP 2015      # as the city asks
project: {Name: 'Office',  number: "010"}
system:
  x: concrete-smrf
  y: {type: steel-smrf}
stories:
  # podium
  - name: 2F
    height: &h 4,0 m
    weight: &typical
      - {name: Slab, area: 540 m2, load: 5.1 kPa}   # 200 thick
  - &third {name: 3F, height: *h, weight: *typical}
  - {<<: *third, name: Roof}
"""


def edited(*changes, text=TEXT):
    return Document(text.encode()).changed(changes).text


def leaves(value, path=()):
    if isinstance(value, str):
        yield path, value
    else:
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from leaves(inner, (*path, step))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_saving_an_example_as_the_form_holds_it_changes_no_byte(path):
    document = Document(path.read_bytes())
    assert document.changed([((), document.values)]).data == path.read_bytes()
    assert document.changed(list(leaves(document.values))).data == path.read_bytes()


@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        (("code",), "UBC 97", "NSCP 2015", "UBC 97"),
        (("code",), None, "   NSCP 2015", ""),
        (("project", "name"), "Tom's", "'Office'", "'Tom''s'"),
        (("project", "number"), "11", '"010"', '"11"'),
        (("project", "number"), None, ',  number: "010"', ""),
        (("project", "owner"), "Lot #5, A: B", '"010"', '"010", owner: "Lot #5, A: B"'),
        (("system", "x", "type"), "custom", "concrete-smrf", "custom"),
        (("system", "x", "R"), "5", "concrete-smrf", '{type: concrete-smrf, R: "5"}'.replace('"', "")),
        (("storeys", 0, "height"), "12'-6\"", "4,0 m", "12'-6\""),
        (("storeys", 0, "name"), None, "name: 2F\n    ", ""),
        (("storeys", 0, "weight", 0, "load"), "5,5 kPa", "5.1 kPa", '"5,5 kPa"'),
        (("storeys", 0, "gravity"), "9 kN", "thick\n", "thick\n    gravity: 9 kN\n"),
        (("storeys", 1, "height"), "3 m", "*h", "3 m"),
        (("storeys", 2, "height"), "3 m", "name: Roof", "name: Roof, height: 3 m"),
        (("storeys", 2, "height"), None, "name: Roof", "name: Roof, height: ~"),
        (("storeys", 3, "name"), "Tank", "Roof}\n", "Roof}\n  - {name: Tank}\n"),
        (("building", "irregularities"), [], "Roof}\n", "Roof}\nbuilding:\n  irregularities: none\n"),
    ],
)
def test_only_the_edited_value_changes(path, value, old, new):
    assert edited((path, value)) == TEXT.replace(old, new)


def test_a_shared_take_off_outlives_the_row_that_held_it():
    storeys = Document(TEXT.encode()).values["storeys"]
    after = Document(edited((("storeys",), storeys[1:])).encode())
    assert after.values["storeys"] == storeys[1:]
    assert "# podium" in after.text


def test_a_value_pasted_over_an_alias_does_not_follow_its_anchor():
    text = edited((("storeys", 0, "height"), "5 m"), (("storeys", 1, "height"), "4,0 m"))
    assert [row["height"] for row in Document(text.encode()).values["storeys"]] == ["5 m", "4,0 m", "4,0 m"]


def test_a_table_file_is_named_in_the_short_form():
    assert edited((("storeys",), {"file": ["a b.xlsx"]})).endswith("steel-smrf}\nstories: a b.xlsx\n")


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")]
)
def test_a_file_from_notepad_keeps_its_encoding_and_line_ends(mark, encoding):
    text = "project:\r\n  name: Parañaque\xa0Hall\r\n  owner: A"
    after = Document(mark + text.encode(encoding)).changed([(("project", "number"), "é")])
    assert after.data == mark + f"{text}\r\n  number: é".encode(encoding)


@pytest.mark.parametrize("text", ["a: [", "a: 1\na: 2", "a: {w: 4,200 kN}", "", "- a", "a: *b"])
def test_broken_yaml_has_no_values_but_keeps_its_text(text):
    document = Document(text.encode())
    assert (document.values, document.text) == (None, text)


def test_any_run_of_edits_reads_back():
    chance = random.Random(15)
    words = ["a: b", "- x", "#1", "null", "*a", "{", "é", "two\nlines", "1,5 m", "'", '"', "\\", "a:", None]
    for text in (TEXT, (ROOT / "projects" / "nscp-office.yaml").read_text(encoding="utf-8")):
        document = Document(text.encode())
        for _ in range(60):
            path, _ = chance.choice(list(leaves(document.values)))
            value = chance.choice(words)
            if (rows := document.values.get("storeys")) and chance.random() < 0.3:
                path = ("storeys",)
                value = list(rows)
                at = chance.randrange(len(rows))
                value[at : at + chance.randrange(2)] = [chance.choice(rows)] * chance.randrange(
                    len(rows) < 2, 3
                )
            document = document.changed([(path, value)])
            held = (
                dict(leaves(document.values)).get(path) if path != ("storeys",) else document.values[path[0]]
            )
            assert held == value


@pytest.fixture
def file(tmp_path):
    (tmp_path / "job.yaml").write_text(TEXT, newline="")
    return ProjectFile(tmp_path / "job.yaml")


def test_undo_and_redo_give_the_same_bytes(file):
    file.save(file.document.changed([(("storeys",), None)]))
    after = file.path.read_bytes()
    file.undo()
    assert file.path.read_bytes() == TEXT.encode() != after
    file.redo()
    assert file.path.read_bytes() == after


@pytest.mark.parametrize("step", [ProjectFile.undo, lambda file: file.save(Document(b"code: x"))])
def test_a_change_made_outside_is_never_overwritten(file, step):
    file.save(file.document.changed([(("code",), "UBC 97")]))
    file.path.write_text("code: outside\n")
    with pytest.raises(ChangedOutside):
        step(file)
    assert file.path.read_text() == "code: outside\n"
    assert not file.earlier
