import pytest
from pytest import approx

G = 9.80665
HEAD = "Level,Height (m),Weight (kN)\n"
CLEAN = [("2F", 4, 4200), ("3F", 3.25, 4100.5), ("Roof", 3, 2900)]
BODY = "2F,4,4200\n3F,3.25,4100.5\nRoof,3,2900\n"


def rows(project):
    return [(s.name, s.height or s.elevation, s.weight) for s in project.storeys]


FORMS = {
    "clean": HEAD + BODY,
    "title, gaps, total and notes": f"Office, Pasig\n\n{HEAD},,\n{BODY}\nTOTAL,10.25,11200.5\nChecked,,\n",
    "total without a label": HEAD + BODY + ",,11200.5",
    "note": HEAD + BODY + "Note: weights include partitions, walls",
    "units row": "Storey,Height,Weight\n,(m),[kN]\n" + BODY,
    "units in cells": "Floor,h,W\n2F,4 m,4200 kN\n3F,3250 mm,4100.5 kN\nRoof,3 m,2900 kN",
    "other headings": 'story_name,height_m,"Seismic weight, Wx\nin kN"\n' + BODY,
    "other columns": "No.,Level,Weight kN,Height m,Remarks\n1,2F,4200,4,a\n2,3F,4100.5,3.25\n3,Roof,2900,3",
    "semicolons": "Level;Height (m);Weight (kN)\n2F;4,000;4.200\n3F;3,25;4.100,5\nRoof;3;2 900",
    "stated separator": "sep=;\n" + (HEAD + BODY).replace(",", ";"),
    "thousands": HEAD + '2F,4,"4,200"\n3F,3.25, "4,100.5" \nRoof,3.000,"2,900"',
    "unicode text": (HEAD + BODY).replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "full width": "Level,Height（m）,Weight（kN）\n" + BODY.replace(",4,", ",４,"),
    "base first": HEAD + "Ground,0,0\n" + BODY,
    "base last": HEAD + "Roof,3,2900\n3F,3.25,4100.5\n2F,4,4200\nBase,-,-",
    "fenced": f"```csv\n{HEAD}{BODY}```\n",
    "Markdown": "~~~\n| Level | Height (m) | Weight (kN) |\n|:--|--:|---|\n"
    + "".join(f"| {row.replace(',', ' | ')} |\n" for row in BODY.split())
    + "| **Total** | | **11200.5** |\n~~~",
    "spaces": "Level   Storey height (m)   Weight (kN)\n" + BODY.replace(",", "    "),
    "header repeated": HEAD + BODY.replace("Roof", HEAD + "Roof"),
}


@pytest.mark.parametrize("form", FORMS)
def test_csv(folder, form):
    folder.write("levels.csv", FORMS[form])
    project = folder.read(storeys="levels.csv")
    assert rows(project) == CLEAN
    assert project.origin.tables == {"storeys": "levels.csv"}
    assert not project.origin.warnings


@pytest.mark.parametrize(
    ("table", "keys"),
    [
        ("Level,Height,Weight\n" + BODY, "units: {height: m, weight: kN}"),
        (HEAD + "Roof,3,2900\n3F,3.25,4100.5\n2F,4,4200", "order: top-first"),
        ("Level;h (m);W (kN)\n2F;4,000;4200\n3F;3,250;41005e-1\nRoof;3;2900", "decimal: comma"),
    ],
)
def test_a_doubt_is_refused_with_the_key_that_settles_it(folder, table, keys):
    folder.write("levels.csv", table)
    assert all(keys.split()[0] in problem.mend for problem in folder.problems(storeys="levels.csv"))
    project = folder.read(storeys=f"{{file: levels.csv, {keys}}}")
    assert rows(project) == CLEAN


def test_elevations_are_measured_from_the_base_row(folder):
    folder.write("levels.csv", "Level,Elevation (m),Mass (t)\nRoof,5.5,100\nGround,0,200\nBase,-3,9")
    project = folder.read(storeys="levels.csv")
    assert rows(project) == [("Ground", 3, approx(200 * G)), ("Roof", 8.5, approx(100 * G))]
    assert project.origin.lines["storeys", 1, "weight"] == (str(folder.path / "levels.csv"), 2)


def test_feet_and_inches(folder):
    folder.write("levels.csv", 'Level,Height (ft),Weight (k)\n2,12\'-6",950\n3,"12\'-6""",950\n4,12.5,950')
    assert [s.height for s in folder.read(storeys="levels.csv").storeys] == approx([3.81] * 3)


def test_a_merged_heading_over_x_and_y(folder):
    folder.write("levels.csv", "Level,h (m),W (kN),Stiffness (kN/mm),\n,,,X,Y\nRoof,3,900,100,200")
    stiffness = folder.read(storeys="levels.csv").storeys[0].stiffness
    assert (stiffness.x, stiffness.y) == approx((1e5, 2e5))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (HEAD + "2F,4,4,200", ":2: storeys: this row has more cells"),
        (HEAD + "2F,4,4200\nRoof,3,", "levels.csv:3: storeys[Roof]: `weight` is missing"),
        (HEAD + "2F,4,#REF!", "not a number"),
        (HEAD + "2F,4,4200\n,3,900", "no level name"),
        (HEAD + '"2F,4,4200\nRoof,3,900', "quote"),
        (HEAD + '2F,"3,5","4,200"', "thousands or a decimal"),
        (HEAD, "no rows"),
        ("Level,Output Case,h (m),W (kN),UX (mm)\n2F,EQX,4,420,3", "under `displacements`"),
        (BODY, "no header row"),
        ("Level,Height (m)\n2F,4", "Weight or Mass"),
        ("Level,Height (m),Weight (tons)\n2F,4,420", "1,000 kg"),
        ("Level,Height (m),Weight (x1000 kN)\n2F,4,4.2", "cannot be the unit"),
        ("Level,Height (m),Weight (000 kN)\n2F,4,4.2", "cannot be the unit"),
        ("Level,Height (m),Weight (kN)\n,mm,kN\n2F,4,420", "cannot be the unit"),
        ("Level,Height (m),W (kN),Weight (kN)\n2F,4,420,430", "both give `weight`"),
        ("Level,Height (m),Mass X (t),Mass Y (t)\n2F,4,420,430", "differ"),
        (b"\xd0\xcf\x11\xe0", ".xlsx"),
        (b"PK\x03\x04", "damaged"),
    ],
)
def test_refusals(folder, table, words):
    folder.write("levels.csv", table)
    assert words in folder.refusal(storeys="levels.csv")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (HEAD + BODY + "Total,,15000", "74.7% of this total"),
        (HEAD + "Ground,0,800\n" + BODY, "its weight is left out"),
        ("Level,h (m),W (kN),Stifness X (kN/m)\n2F,3,900,5000", "was not read"),
    ],
)
def test_warnings(folder, table, words):
    folder.write("levels.csv", table)
    assert words in folder.warning(storeys="levels.csv")


def test_limits(folder):
    folder.write("long.csv", HEAD + "2F,3,900\n" * 50_001)
    assert "50,000 rows" in folder.refusal(storeys="long.csv")
    folder.write("long.csv", HEAD + "2F,3,900\n" * 2_001)
    assert "2,000 rows" in folder.refusal(storeys="long.csv")


def test_xlsx(folder):
    table = [["Office"], [], [None, "Level", "Height (m)", "Weight (kN)"], *([None, *row] for row in CLEAN)]
    folder.workbook(
        "levels.xlsx", {"Notes": [["Hello"]], "Storeys": [*table, [None, "Total", None, "=SUM(D4:D6)"]]}
    )
    project = folder.read(storeys="levels.xlsx")
    assert rows(project) == CLEAN
    assert project.origin.tables == {"storeys": "levels.xlsx, sheet Storeys"}
    assert "Did you mean `Storeys`" in folder.refusal(storeys="{file: levels.xlsx, sheet: Storey}")

    folder.workbook("levels.xlsx", {"Old": [*table, [None, "Deck", 3, "=D4/2"]], "New": table})
    assert "`sheet`" in folder.refusal(storeys="levels.xlsx")
    assert "[Old]:7: storeys: under `Weight (kN)`, a formula" in folder.refusal(
        storeys="{file: levels.xlsx, sheet: old}"
    )
    assert rows(folder.read(storeys="{file: levels.xlsx, sheet: New}")) == CLEAN


ETABS = {
    "Story Definitions": [
        ["TABLE:  Story Definitions"],
        ["Tower", "Name", "Height", "Master Story", "Similar To", "Splice Story", "Splice Height", "Color"],
        [None, None, "m", None, None, None, "m"],
        ["T1", "Story2", 3.125, "Yes", "None", "No", None, "Blue"],
        ["T1", "Story1", 4, "No", "Story2", "No", None, "Red"],
    ],
    "Mass Summary by Story": [
        ["TABLE:  Mass Summary by Story"],
        ["Story", "UX", "UY", "UZ"],
        [None, "kg", "kg", "kg"],
        ["Story2", 200000, 200000, 0],
        ["Story1", 300000, 300000, 0],
        ["Base", 9000, 9000, 0],
    ],
    "Diaphragm CM Displacements": [
        ["TABLE:  Diaphragm Center Of Mass Displacements"],
        [
            "Story",
            "Diaphragm",
            "Output Case",
            "Case Type",
            "Step Type",
            "UX",
            "UY",
            "RZ",
            "Point",
            "X",
            "Y",
            "Z",
        ],
        [None, None, None, None, None, "mm", "mm", "rad", None, "m", "m", "m"],
        ["Story2", "D1", "EQX", "LinStatic", None, 12.125, 0.01, 0, 1, 12, 9, 7.125],
        ["Story2", "D1", "EQY", "LinStatic", None, 0.02, 15, 0, 1, 12, 9, 7.125],
        ["Story1", "D1", "EQX", "LinStatic", None, 7, 1e-5, 0, 2, 12, 9, 4],
        ["Story1", "D1", "EQY", "LinStatic", None, 0, 9, 0, 2, 12, 9, 4],
    ],
}
CENTRES = [
    ["TABLE:  Centers Of Mass And Rigidity"],
    ["Story", "Diaphragm", "Mass X", "Mass Y", "XCM", "YCM", "Cum Mass X", "Cum Mass Y"],
    [None, None, "kg", "kg", "m", "m", "kg", "kg"],
    ["Story2", "D1", 200000, 200000, 12, 9, 200000, 200000],
    ["Story1", "D1", 250000, 250000, 12, 9, 450000, 450000],
    ["Story1", "D2", 50000, 50000, 30, 9, 50000, 50000],
]
FROM_ETABS = [("Story1", 4, approx(300 * G)), ("Story2", 3.125, approx(200 * G))]


def test_etabs_workbook(folder):
    folder.workbook("etabs.xlsx", ETABS)
    project = folder.read(storeys="etabs.xlsx", displacements="{file: etabs.xlsx, case: {x: eqx, y: EQY}}")
    assert rows(project) == FROM_ETABS
    assert [(s.displacement.x, s.displacement.y) for s in project.storeys] == [
        approx((0.007, 0.009)),
        approx((0.012125, 0.015)),
    ]
    assert project.origin.tables["displacements"] == (
        "etabs.xlsx, table Diaphragm Center Of Mass Displacements: along X, case EQX; along Y, case EQY"
    )
    assert project.origin.lines["storeys", 0, "displacement", "y"][1] == 7
    assert not project.origin.warnings


def test_etabs_centres_of_mass(folder):
    folder.workbook("etabs.xlsx", ETABS | {"Centers": CENTRES})
    assert folder.read(storeys="etabs.xlsx").origin.tables["storeys"].endswith("Mass Summary by Story")
    assert rows(folder.read(storeys="{file: etabs.xlsx, sheet: [Centers, Story Definitions]}")) == FROM_ETABS


def test_etabs_tables_in_separate_files(folder):
    for name, sheet in (("a.csv", "Story Definitions"), ("b.csv", "Mass Summary by Story")):
        folder.write(name, "\n".join(",".join(str(cell or "") for cell in row) for row in ETABS[sheet]))
    assert rows(folder.read(storeys="{file: [a.csv, b.csv]}")) == FROM_ETABS


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("", "load cases (EQX, EQY)"),
        ("case: EQX", "which direction"),
        ("case: {x: EX}", "Did you mean `EQX`"),
        ("case: {x: EQY}", "hardly moves along x"),
    ],
)
def test_load_cases(folder, keys, words):
    folder.workbook("etabs.xlsx", ETABS)
    assert words in folder.refusal(storeys="etabs.xlsx", displacements=f"{{file: etabs.xlsx, {keys}}}")


def test_a_table_of_one_case_needs_its_direction(folder):
    table = (
        "Story,Elevation,Location,X-Dir,Y-Dir\n,m,,mm,mm\nRoof,7,Top,12,0.01\n2F,4,Top,7,0\nBase,0,Top,0,0"
    )
    folder.write("d.csv", table)
    assert "`direction: x`" in folder.refusal(displacements="d.csv")
    roof = folder.read(displacements="{file: d.csv, direction: x}").storeys[1]
    assert (roof.displacement.x, roof.displacement.y) == (0.012, None)


def test_negatives_in_brackets(folder):
    folder.write("d.csv", "Level,UX (mm)\n2F,(7.5)\nRoof,-9")
    assert [s.displacement.x for s in folder.read(displacements="d.csv").storeys] == approx([-0.0075, -0.009])


def test_maximum_and_average_give_the_edges(folder):
    table = "Story,Output Case,Step Number,Direction,Maximum,Average,Ratio\n,,,,mm,mm,\n"
    folder.write(
        "d.csv", table + "Roof,EX,1,X,12,10,1.2\nRoof,EX,2,X,9,9,1\n2F,EX,1,X,6,5,1.2\n2F,EX,1,Y,1,1,1"
    )
    assert "not for 2F" in folder.refusal(displacements="{file: d.csv, case: {x: EX}}")
    roof = folder.read(displacements="{file: d.csv, case: {x: EX}, step: 1}").storeys[1]
    assert (roof.edge_a.x, roof.edge_b.x, roof.displacement.x) == (0.012, 0.008, None)


@pytest.mark.parametrize(
    ("body", "words"), [("2F,7", "not for Roof"), ("2F,7\nRoof,9\n9F,12", "no level `9F`")]
)
def test_displacements_must_match_the_storeys(folder, body, words):
    folder.write("d.csv", "Level,UX\n" + body)
    assert words in folder.refusal(displacements="{file: d.csv, units: mm}")


@pytest.mark.parametrize(
    "table",
    [
        "Description,Thickness (m),N,PI\nClay,1.5,4,25\nSand,3,refusal,NP\nTotal,4.5,,",
        "Soil,From (m),To (m),SPT N-value,PI (%)\nClay,0,1.5,4,25\nSand,1.5,4.5,100,0\nEnd of boring",
        "Layer;Description;Depth (m);N (blows/ft);PI\n1;Clay;1,500;4;25,0\n2;Sand;4,5;100;0",
        "Depth (m),Soil description,N,PI\n0.00 - 1.50,Clay,4,25\n1.5 to 4.5,Sand,R,0",
    ],
)
def test_boring_logs(folder, table):
    folder.write("log.csv", table)
    project = folder.read(soil="{layers: log.csv}")
    assert [(n.name, n.thickness, n.N, n.PI) for n in project.soil.layers] == [
        ("Clay", 1.5, 4, 25),
        ("Sand", 3, 100, 0),
    ]
    assert project.origin.tables["soil.layers"].startswith("log.csv")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("From (m),To (m),N\n0,1.5,4\n2,3,5", "no gaps"),
        ("Depth (m),N\n3,4\n1.5,5", "layer's bottom"),
        ("Depth (m),Thickness (m),N\n1.5,1.5,4\n3,2,5", "does not agree"),
        ("Thickness (m),N\n1.5,18-50", "is a range"),
    ],
)
def test_bad_boring_logs(folder, table, words):
    folder.write("log.csv", table)
    assert words in folder.refusal(soil="{layers: log.csv}")


def test_a_cell_shown_as_a_percentage(folder):
    book = folder.workbook("log.xlsx", {"Log": [["Thickness (m)", "Water content"], [3, 0.45]]})
    book["Log"]["B2"].number_format = "0%"
    book.save(folder.path / "log.xlsx")
    assert folder.read(soil="{layers: log.xlsx}").soil.layers[0].water_content == 45
