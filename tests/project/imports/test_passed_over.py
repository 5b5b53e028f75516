"""What a reader passes over is named if it could change a result, and only then."""

import pytest
from project import exports as e
from project.exports import EQX, EQY

HEAD = ["Level", "Height (m)", "Weight (kN)"]
ROWS = [["2F", 4, 4200], ["3F", 3, 4100], ["Roof", 3, 2900]]
X = "case: {x: EQX}"


def said(folder, **keys):
    return " ".join(map(str, folder.read(**keys).origin.warnings))


def with_columns(folder, columns):
    rows = [[*row, *(cells[n] for cells in columns.values())] for n, row in enumerate(ROWS)]
    folder.write("levels.csv", e.text([[*HEAD, *columns], *rows]))
    return said(folder, storeys="levels.csv")


@pytest.mark.parametrize(
    "columns",
    [
        {"Water tank (kN)": ["", "", 350]},
        {"Partition weight": [300, 300, 0]},
        {"Total weight (kN)": [4500, 4400, 2900]},
        {"Mass (t)": [500, 480, 300]},
        {"No. of floors": [1, 6, 1]},
        {"Floors": [1, 6, 1]},
        {"Lateral rigidity X (kN/mm)": [300, 280, 200]},
        {"Shear capacity (kN)": [3000, 2800, 2000]},
        {"Sway at CM (mm)": [4, 8, 11]},
        {"Δx (mm)": [4, 4, 3]},
        {"Axial load (kN)": [5000, 4900, 3100]},
        {"XCM (m)": [12, 12, 8]},
        {"Lx (m)": [24, 24, 12]},
        {"Mezz level": ["yes", "", ""]},
        {"Diaphragm": ["D1", "D1", "Plywood"]},
        {"Block": ["A", "A", "B"]},
        {"Displacement X (mm)": [4, 8, 11], "Disp. along Y at CM (mm)": [4, 8, 11]},
        {"Displacement X (mm)": [4, 8, 11], "Corner disp X (mm)": [5, 9, 13]},
    ],
)
def test_columns_that_could_matter(folder, columns):
    assert f"the column `{list(columns)[-1]}` was not read" in with_columns(folder, columns)


@pytest.mark.parametrize(
    "columns",
    [
        {"Dead (kN)": [3900, 3800, 2900], "Partitions (kN)": [300, 300, 0], "Live (kN)": [900, 900, 300]},
        {"Total weight (kN)": [11200, 7000, 2900], "Mass (t)": [428.3, 418.1, 295.7]},
        {"Mass": [428.3, 418.1, 295.7], "Live load (kN)": [900, 900, 300], "Area (m2)": [432, 432, 400]},
        {
            "wx*hx (kN-m)": [16800, 28700, 29000],
            "Fx (kN)": [226, 385, 389],
            "Storey shear (kN)": [1000, 774, 389],
        },
        {"Wall shear (kN)": [9, 8, 7], "Cumulative weight (kN)": [11200, 7000, 2900], "Qi (kN)": [1, 2, 3]},
        {"No.": [1, 2, 3], "Count": [1, 2, 3], "Lx (m)": [24] * 3, "Concrete strength (MPa)": [28] * 3},
        {"Remarks": ["a", "b", "c"], "Stiffness at CM": ["", "", ""], "Dead load (kPa)": [9, 9, 7]},
        {"UX (mm)": [4, 8, 11], "Δx (mm)": [4, 4, 3], "Allowable drift (mm)": [80, 60, 60]},
    ],
)
def test_columns_that_cannot(folder, columns):
    assert with_columns(folder, columns) == ""


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([*ROWS, ["Tank deck, added in revision B", "TBD", "TBD"]], "row 5 was not read"),
        ([*ROWS, ["#REF!", "#REF!", "#REF!"]], "row 5 was not read"),
        ([ROWS[0], ["Mezz.", "", ""], *ROWS[1:]], "row 3 was not read"),
        ([ROWS[0], ["3F-8F", 3, 4100], ROWS[2]], "counted once"),
        ([["1F-2F", 4, 4200], ["2F-3F", 3, 4100]], ""),
        ([*ROWS, ["Average", "", 3733], ["Note: see the take-off.", "", ""]], ""),
        ([ROWS[0], ["Subtotal", "", 4200], *ROWS[1:], ["Subtotal", "", 7000]], ""),
    ],
)
def test_rows(folder, rows, words):
    folder.write("levels.csv", e.text([HEAD, *rows]))
    warnings = said(folder, storeys="levels.csv")
    assert words in warnings if words else not warnings


def test_a_total_of_masses(folder):
    folder.write("levels.csv", "Level,Height (m),Mass (t)\n2F,4,300\nRoof,3,200\nTotal,,800")
    assert "62.5% of this total" in folder.warning(storeys="levels.csv")


@pytest.mark.parametrize(("total", "words"), [(791_000, ""), (780_000, ""), (7757, ""), (1_071_000, "73.9%")])
def test_an_engineer_s_sum_under_the_model_s_masses(folder, total, words):
    folder.workbook("m.xlsx", e.book(e.stories(), [*e.masses(), ["Total", total]]))
    warnings = said(folder, storeys="m.xlsx")
    assert words in warnings if words else not warnings


def test_a_refusal_names_the_columns_that_were_not_read(folder):
    folder.write("levels.csv", "Level,Height (m),Peso (kN)\n2F,4,900")
    assert "`Peso (kN)`" in folder.refusal(storeys="levels.csv")


def test_columns_beside_displacements(folder):
    folder.write("d.csv", "Level,UX (mm),Lateral movement dy (mm),Limit (mm)\n2F,4,5,80\nRoof,7,9,60")
    assert "the column `Lateral movement dy (mm)` was" in folder.warning(displacements="d.csv")


def hiding(folder, sheets, name):
    book = folder.workbook("m.xlsx", sheets)
    book[name].sheet_state = "hidden"
    book.save(folder.path / "m.xlsx")


def test_hidden_rows_are_read_and_named(folder):
    book = folder.workbook("m.xlsx", {"Levels": [HEAD, *ROWS]})
    book["Levels"].row_dimensions[3].hidden = True
    book.save(folder.path / "m.xlsx")
    assert len(folder.read(storeys="m.xlsx").storeys) == 3
    assert "filtered out is read too: the row 3" in folder.warning(storeys="m.xlsx")


def test_hidden_sheets(folder):
    hiding(folder, {"Levels": [HEAD, *ROWS], "Rev B": [HEAD, *ROWS[:2], ["Roof", 3, 3400]]}, "Rev B")
    assert "hidden sheet `Rev B` was not read: it has other weights at Roof" in folder.warning(
        storeys="m.xlsx"
    )
    assert said(folder, storeys="{file: m.xlsx, sheet: Levels}") == ""
    hiding(folder, {"Levels": [HEAD, *ROWS], "Copy": [HEAD, *ROWS]}, "Copy")
    assert said(folder, storeys="m.xlsx") == ""
    hiding(folder, {"Cover": [["Office"]], "Levels": [HEAD, *ROWS]}, "Levels")
    assert "hidden sheet `Levels`" in folder.refusal(storeys="m.xlsx")


def test_a_hidden_table_of_the_model(folder):
    ratios = e.max_over_avg("Drifts", (EQX, [(5.5, 4.1, 1.34)] * 3))
    hiding(folder, e.book(e.stories(), e.masses(), e.drifts(), ratios), "Sheet 3")
    assert "Story Max Over Avg Drifts" in folder.warning(storeys=None, model=f"{{file: m.xlsx, {X}}}")
    assert said(folder, storeys="m.xlsx") == ""


def test_a_sheet_is_named_unless_another_key_reads_it(folder):
    moves = [["Level", "UX (mm)"], ["2F", 4], ["3F", 8], ["Roof", 11]]
    folder.workbook("m.xlsx", {"Levels": [HEAD, *ROWS], "Moves": moves, "Cover": [["Office"]]})
    assert "sheet `Moves` was not read" in folder.warning(storeys="m.xlsx")
    assert said(folder, storeys="m.xlsx", displacements="{file: m.xlsx, sheet: Moves}") == ""


def model(folder, *tables, keys=X, **project):
    folder.workbook("m.xlsx", e.book(e.stories(), e.masses(), *tables))
    return said(folder, **{"storeys": None, "model": f"{{file: m.xlsx, {keys}}}"} | project)


def test_an_engineer_s_weights_beside_the_model_s(folder):
    def sheet(roof):
        return [["Level", "Mass (t)"], ["Roof", roof], ["3F", 280], ["2F", 300]]

    assert "other weights at Roof" in model(folder, e.drifts(), sheet(260))
    assert model(folder, e.drifts(), sheet(200)) == ""


def test_the_model_s_storeys_beside_the_project_s(folder):
    assert model(folder, e.drifts(), storeys=e.LISTED.replace("200 t", "205 t")) == ""
    warnings = model(folder, e.drifts(), storeys=e.LISTED.replace("200 t", "150 t").replace("4 m", "4.5 m"))
    assert "other weights at Roof" in warnings
    assert "other heights at 2F" in warnings
    levels = [("Tank", 2, 30), *e.LEVELS]
    folder.workbook("m.xlsx", e.book(e.stories(levels), e.masses(levels), e.drifts()))
    assert "mass at Tank too" in folder.warning(storeys=e.LISTED, model=f"{{file: m.xlsx, {X}}}")


def test_the_model_s_stiffnesses_beside_the_project_s(folder):
    rows = e.by_level([(EQX, [100, 100, 40])], lambda k: [k, 0])
    table = e.titled("Story Stiffness", ["Story", *e.CASE, "Stiff X", "Stiff Y"], ["kN/mm"] * 2, rows)
    storeys = e.LISTED.replace(" t}", " t, stiffness: 100 kN/mm}")
    assert "they differ at 2F." in model(folder, e.drifts(), table, storeys=storeys)


def static(name):
    return [name, "LinStatic", None, None]


@pytest.mark.parametrize("other", ["EQXP", "EQX+e", "EQX-ECC", "EQX 2", "EQX_N", "EQX(+5%)"])
def test_an_eccentric_case_that_is_not_named(folder, other):
    def drifts(ratio):
        return e.drifts(
            (EQX, [0.0021] * 3), (static(other), [0.0021, ratio, 0.0021]), (static("WX"), [0.009] * 3)
        )

    assert f"load case `{other}` was not read" in model(folder, drifts(0.0026))
    assert model(folder, drifts(0.0019)) == ""


def test_the_case_of_a_direction_that_is_not_named(folder):
    table = e.displacements((EQX, [20, 15, 8]), (EQY, [1, 1, 1]))
    assert "`EQY` was not read: no case is named for y" in model(folder, table)
    assert model(folder, table, keys=f"{X}, direction: x") == ""


def test_forces_that_are_not_compared(folder):
    folder.workbook("m.xlsx", e.book(e.drifts(), e.forces((EQX, [250, 480, 640]))))
    assert "Write `model`" in folder.warning(storeys=e.LISTED, displacements=f"{{file: m.xlsx, {X}}}")
    levels = [*e.LEVELS, ("GF", 3, 900)]
    folder.workbook("m.xlsx", e.book(e.stories(levels), e.masses(levels), e.drifts(), e.reactions(EQX, 990)))
    keys = {"storeys": None, "model": f"{{file: m.xlsx, {X}}}", "building": "{occupancy: standard, base: GF}"}
    assert "Base Reactions` was not read" in folder.warning(**keys)


def test_a_table_that_lacks_a_column(folder):
    cut = [row[:-1] for row in e.forces((EQX, [250, 480, 640]))[1:]]
    assert "`Story Forces` was not read" in model(folder, e.drifts(), [["TABLE:  Story Forces"], *cut])


def test_a_second_table_of_the_same_results(folder):
    first, second = (e.forces((EQX, [250, 480, shear])) for shear in (640, 700))
    assert "comes first" in model(folder, e.drifts(), first, second)
    assert model(folder, e.drifts(), first, first) == ""


def test_rows_under_a_merged_cell(folder):
    table = e.displacements()
    table.insert(4, [None, *EQX, "D2", 31, 0.3, 8, 12, 9])
    assert "row 5 was not read" in model(folder, table)


def test_a_level_with_a_mass_and_no_height(folder):
    folder.workbook("m.xlsx", e.book(e.stories(), [*e.masses(), ["Tank", 30_000, 30_000, 0]]))
    assert "level `Tank` was not read" in folder.warning(storeys="m.xlsx")


def test_a_file_that_gives_nothing(folder):
    folder.workbook("m.xlsx", e.book(e.stories(), e.masses()))
    folder.write("d.csv", e.text(e.drifts()))
    assert "file `d.csv` was not read" in folder.warning(storeys="{file: [m.xlsx, d.csv]}")


LOADS = e.titled(
    "Load Pattern Definitions - Auto Seismic - UBC 97",
    ["Name", "Ecc Ratio", "Top Story", "Bottom Story"],
    [],
    [["EQX", 0.05, "3F", "Base"]],
)


def test_seismic_loads_that_stop_under_the_top(folder):
    folder.write("w.csv", "Level,Mass (t)\n2F,300\n3F,280\nRoof,200")
    folder.write("m.e2k", e.E2K.replace(b'TOPSTORY "Roof"', b'TOPSTORY "3F"'))
    folder.workbook("m.xlsx", e.book(e.stories(), e.masses(), LOADS))
    for keys in (
        {"storeys": "{file: [m.e2k, w.csv]}"},
        {"storeys": e.LISTED, "model": "m.e2k"},
        {"storeys": None, "model": "m.xlsx"},
    ):
        assert "`building.roof: 3F`" in folder.warning(**keys)
        assert said(folder, **keys, building="{occupancy: standard, roof: 3F}") == ""


def test_only_the_loads_that_are_used_are_compared(folder):
    assert (
        model(folder, e.drifts(), [*LOADS[:-1], ["EQX", 0.05, "Roof", "Base"], ["LOW", 0, "2F", "Base"]])
        == ""
    )


def test_a_semi_rigid_diaphragm_where_lines_share_the_force(folder):
    table = e.titled("Diaphragm Definitions", ["Name", "Rigidity Type"], [], [["D1", "Semi-Rigid"]])
    lines = "[{name: A, direction: x, position: 0 m, rigidity: 1}]"
    assert "`building.diaphragm`" in model(folder, e.drifts(), table, lines=lines)
    assert model(folder, e.drifts(), table) == ""
