import pytest
from project import exports as e
from pytest import approx

CASES = "case: {x: EX, y: EY}"


def test_midas_names_a_storey_for_its_foot_and_has_a_table_for_each_direction(folder):
    folder.write("a.json", e.midas_reply(Story_Mass=e.MIDAS_MASS, Story_Drift=e.MIDAS_Y))
    folder.write("x.csv", e.text(e.MIDAS_X))
    project = folder.read(storeys=None, model=f"{{file: [a.json, x.csv], {CASES}, units: m}}")
    assert [(s.name, s.elevation) for s in project.storeys] == [("2F", 4), ("3F", 7), ("Roof", 10)]
    assert [s.weight for s in project.storeys] == approx([weight for _, _, weight in e.BUILDING])
    assert [s.edge_drift.x for s in project.storeys] == [0.0083, 0.0071, 0.0052]
    assert [s.drift.y for s in project.storeys] == approx([0.00837, 0.00738, 0.00549])
    assert not project.origin.warnings


def test_a_midas_spectrum_case(folder):
    folder.write("x.csv", e.text(e.MIDAS_X).replace("EX", "RX(RS)"))
    project = folder.read(storeys=e.LISTED, displacements="{file: x.csv, case: {x: RX}, units: m}")
    assert project.analysis.drift_source == "spectrum"


def test_midas_displacements_give_the_edges(folder):
    rows = [["EX", 9, name, u + 1, u] for name, u in zip(e.NAMES, (20, 15, 8), strict=True)]
    headings = ["LoadCase", "Node", "Story", "MaximumDisplacement", "AverageDisplacement"]
    folder.write("x.csv", e.text([headings, *rows, ["EX", 1, "1F", 0, 0]]))
    project = folder.read(storeys=e.LISTED, displacements="{file: x.csv, case: {x: EX}, units: mm}")
    assert [s.edge_b.x for s in project.storeys] == approx([0.007, 0.014, 0.019])


@pytest.mark.parametrize(
    ("keys", "words"),
    [(f"{CASES}, units: m", "add that of y"), ("case: {x: EX}, units: ft", "floor at its foot")],
)
def test_midas_refusals(folder, keys, words):
    folder.write("x.csv", e.text(e.MIDAS_X))
    assert words in folder.refusal(storeys=e.LISTED, displacements=f"{{file: x.csv, {keys}}}")


def test_staad(folder):
    folder.write("a.anl", e.STAAD)
    project = folder.read(storeys=e.LISTED, model="{file: a.anl, case: {x: 1, y: 2}}")
    assert [s.displacement.x for s in project.storeys] == approx([0.008, 0.015, 0.020])
    assert [s.displacement.y for s in project.storeys] == approx([0.009, 0.017, 0.023])
    project = folder.read(storeys=e.LISTED, displacements="{file: a.anl, case: {x: 3}}")
    assert project.analysis.drift_source == "spectrum"


def test_staad_in_feet(folder):
    folder.write("a.anl", e.STAAD.replace("METE", "FEET").replace("CM  ", "IN  "))
    project = folder.read(
        storeys=e.LISTED.replace(" m,", " ft,"), displacements="{file: a.anl, case: {x: 1}}"
    )
    assert project.storeys[-1].displacement.x == approx(2 * 0.0254)


@pytest.mark.parametrize(
    ("key", "content", "words"),
    [
        ("displacements", e.STAAD.replace("8.50", "8.20"), "6.7 m above its base"),
        ("displacements", e.STAAD[: e.STAAD.index("     4  ")], "not for Roof"),
        ("displacements", "STAAD SPACE\nUNIT METER KN\nJOINT COORDINATES\n1 0 0 0;", "PRINT STORY DRIFT"),
        ("model", "*VERSION\n 9.4.0\n*STORY ; Story\n NAME=B1, -3.05, NO", "midas model (.mgt)"),
        ("model", "Story,Level,Truss,Beam,Wall,Sum\n2F,4,0,90,10,100", "Story Weight"),
    ],
)
def test_what_is_not_read_is_named(folder, key, content, words):
    folder.write("a.txt", content)
    storeys = e.LISTED if key == "displacements" else None
    assert words in folder.refusal(storeys=storeys, **{key: "{file: a.txt, case: {x: 1}}"})
