import json

import pytest
from project import exports as e

from reportgen.cli import main
from reportgen.errors import InputError
from reportgen.project.imports import contents


def test_the_lines_that_it_gives_load(folder, monkeypatch):
    wind = ["WX", "LinStatic", None, None]
    runs = [(case, [20, 15, 8]) for case in (wind, e.EQX, ["EQX+e", "LinStatic", None, None], e.RSX)]
    beams = e.titled("Element Forces - Beams", ["Story", "P"], ["kN"], [["2F", 1]])
    folder.workbook("my, model.xlsx", e.book(e.stories(), e.masses(), e.displacements(*runs), beams))
    monkeypatch.chdir(folder.path)
    found = contents.of_file("my, model.xlsx")
    assert (found.kind, found.levels) == ("ETABS export", {"": e.NAMES})
    assert found.cases == {"static": ["WX", "EQX", "EQX+e"], "spectrum": ["RSX"]}
    assert found.tables[1].units == {"UX": "kg", "UY": "kg"}
    assert list(found.passed_over) == ["Element Forces - Beams"]
    assert found.project["model"]["case"] == {"x": ["EQX", "EQX+e"]}
    assert folder.read(folder.text(storeys=None) + found.lines).storeys[0].drift.x == 0.008


@pytest.mark.parametrize(
    ("text", "kind", "key"),
    [
        (e.STAAD, "STAAD export", "model"),
        (e.text(e.MIDAS_MASS), "midas export", "model"),
        (e.SAMPLES.replace(",", ";"), "Boring log", "soil"),
        (e.AGS, "AGS4 boring log", "soil"),
        ("Level,Height (m),Weight (kN)\n2F,4,900", "Table of storeys", "storeys"),
        ("Level,UX (mm)\n2F,4", "Table of displacements", "displacements"),
    ],
)
def test_kinds(text, kind, key):
    found = contents.of_data("f", text.encode())
    assert (found.kind, list(found.project)) == (kind, [key])


def test_an_unknown_file_is_refused():
    with pytest.raises(InputError, match="no table that is known"):
        contents.of_data("f", b"Dear Sir")


def test_the_command(folder, capsys):
    file = str(folder.write("site.ags", e.AGS))
    assert main(["inspect", file]) == 0
    assert "Borings: BH1, BH2" in capsys.readouterr().out
    assert main(["inspect", file, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["borings"] == ["BH1", "BH2"]
    assert main(["inspect", f"{file}x"]) == 2


def test_the_main_roof_is_suggested_where_the_loads_stop():
    assert "building" not in contents.of_data("f", e.E2K).project
    model = e.E2K.replace(b'TOPSTORY "Roof"', b'TOPSTORY "3F"').replace(
        b'STORY "Footings"\n', b'STORY "2F"\n'
    )
    assert contents.of_data("f", model).project["building"] == {"base": "2F", "roof": "3F"}


def test_columns_that_are_not_read_are_listed():
    table = contents.of_data("f", b"Level,Height (m),Weight (kN),Use\n2F,4,900,Office")
    assert list(table.passed_over) == ["column Use"]
