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


@pytest.mark.parametrize(("gone", "share"), [([2], "64.5%"), ([1, 2, 3], "1.1%")])
def test_a_midas_total_shows_that_rows_are_missing(folder, gone, share):
    """789 t in all: 509 without 3F, and 9 with the base alone."""
    rows = [row for n, row in enumerate(e.MIDAS_MASS) if n not in gone]
    rows[1:1] = [["0", "Deck", "3", "0.001", "0.001"]] if len(gone) > 1 else []
    folder.write("m.csv", e.text(rows))
    project = folder.read(storeys="{file: m.csv, units: {elevation: m, mass: t}}")
    assert f"{share} of this total" in str(project.origin.warnings)


def test_a_midas_total_is_never_taken_for_a_weight(folder):
    """An engineer's sum of ten times the masses may be in kN, but this one is the program's own."""
    folder.write("m.csv", "Story,Level,X-DIR,Y-DIR\nRoof,7,30,30\n2F,4,40,40\n1F,0,0,0\n,Total,700,700")
    assert "10.0% of this total" in folder.warning(storeys="{file: m.csv, units: {elevation: m, mass: t}}")


def midas_shears(shears, springs=0):
    parts = ("Inertia Force", "Shear Force/Without Spring", "Shear Force/With Spring")
    headings = ["Index", "Story", "Level", "Spectrum", *(f"{part}/{axis}" for part in parts for axis in "XY")]
    return [headings] + [
        ["1", name, "0", "RX(RS)", "9", "1", f"{shear}", f"{shear / 9}", f"{shear and shear + springs}", "0"]
        for name, shear in zip([*e.NAMES, "1F"], shears, strict=False)
    ]


@pytest.mark.parametrize("shears", [[0, 250, 480, 640], [250, 480, 640, 650], [250, 480, 640]])
def test_the_base_shear_of_a_midas_spectrum(folder, shears):
    """The rows are named for each storey's foot, unless the roof has a shear."""
    tables = {
        "Story_Mass": e.MIDAS_MASS,
        "Story_Drift": e.MIDAS_X,
        "STORY_SHEAR_FOR_RS": midas_shears(shears),
    }
    folder.write(
        "a.json", e.midas_reply(**tables).replace("SHEAR FOR RS", "SHEAR_FOR_RS").replace("EX", "RX(RS)")
    )
    project = folder.read(storeys=None, model="{file: a.json, spectrum_case: {x: RX}}")
    assert (project.analysis.dynamic_base_shear.x, project.origin.warnings) == (640, ())


def test_midas_shears_over_a_basement_with_springs(folder):
    folder.write("v.csv", e.text(midas_shears([0, 250, 480, 640], springs=50)))
    project = folder.read(
        storeys=e.LISTED,
        model="{file: v.csv, spectrum_case: {x: RX}, units: {force: kN}}",
        building="{occupancy: standard, base: 2F}",
    )
    assert project.analysis.dynamic_base_shear.x == 480
    assert "530 kN, and 480 kN is used" in str(project.origin.warnings)


def test_a_staad_combination_with_a_spectrum_in_it(folder):
    echo = "    33. LOAD COMB 2 BOTH\n    34. 1 1.0 3 1.0\n    40. PRINT"
    folder.write("a.anl", e.STAAD.replace("    40. PRINT", echo))
    project = folder.read(storeys=e.LISTED, displacements="{file: a.anl, case: {y: 2}}")
    assert project.analysis.drift_source == "spectrum"
