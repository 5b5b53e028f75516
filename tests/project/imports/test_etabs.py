import zipfile

import pytest
from project import exports as e
from project.exports import EQX, RSX, G
from pytest import approx

X = "case: {x: EQX}"
BASEMENT = [*e.LEVELS, ("GF", 3.5, 900), ("B1", 3, 950)]
BASED = "{occupancy: standard, base: GF}"


def building(project):
    return [(s.name, approx(s.height), approx(s.weight)) for s in project.storeys]


def along_x(project, key):
    return [getattr(storey, key).x for storey in project.storeys]


@pytest.fixture
def model(folder):
    """Writes the tables beside the building's own, and gives the project's keys."""

    def write(*tables, keys=X, levels=e.LEVELS):
        folder.workbook("m.xlsx", e.book(e.stories(levels), e.masses(levels), *tables))
        return {"storeys": None, "model": f"{{file: m.xlsx, {keys}}}"}

    return write


def test_a_whole_export(folder, model):
    noise = e.titled("Material List by Story", ["Story", "Material", "Weight"], ["kN"], [["2F", "C28", 5]])
    empty = e.titled("Story Stiffness", ["Story", *e.CASE, "Stiff X", "Stiff Y"], ["kN/m"] * 2, [])
    project = folder.read(
        **model(noise, empty, e.displacements(), e.drifts(), e.MODES, e.reactions(EQX, -900))
    )
    assert building(project) == e.BUILDING
    assert along_x(project, "displacement") == approx([0.008, 0.015, 0.020])
    assert along_x(project, "edge_drift_ratio") == [0.0022, 0.0025, 0.0018]
    assert project.origin.tables["edge drifts"] == "m.xlsx, table Story Drifts: along X, case EQX"
    exported = project.origin.exported.directions["x"]
    assert (exported.runs[0].base_shear, exported.mode) == (900, ("2", 0.55, 0.85))
    assert (project.system.period.x, project.analysis.dynamic_mass_ratio.x) == (None, None)
    assert not project.origin.warnings


def test_results_are_not_left_unused_in_silence(folder, model):
    assert "(EQX) are not used" in folder.warning(**model(e.drifts(), keys=""))


def test_sums_beside_and_under_a_table(folder):
    masses = [[*row, None, 5] for row in e.masses()] + [[None, 791000], ["Weight in kN", 7757]]
    folder.workbook("m.xlsx", e.book(e.stories(), masses))
    assert building(folder.read(storeys="m.xlsx")) == e.BUILDING


def test_weights_typed_beside_the_heights(folder):
    rows = [[*row, cell] for row, cell in zip(e.stories()[1:], ("Weight", "t", 200, 280, 300), strict=True)]
    folder.write("s.csv", e.text([e.stories()[0], *rows]))
    assert building(folder.read(storeys="s.csv")) == e.BUILDING


@pytest.mark.parametrize(
    "runs",
    [
        [(["A", "LinStatic", None, None], [20, 15, 8]), (["B", "LinStatic", None, None], [19, 14.5, 6])],
        [(["A", "LinStatic", "Step By Step", n], u) for n, u in ((1, [20, 15, 8]), (2, [-19, -14.5, -6]))],
    ],
)
def test_drift_is_found_within_a_run_and_then_enveloped(folder, model, runs):
    names = sorted({case[0] for case, _ in runs})
    project = folder.read(**model(e.displacements(*runs), keys=f"case: {{x: {names}}}"))
    assert along_x(project, "drift") == approx([0.008, 0.0085, 0.005])
    assert along_x(project, "displacement") == approx([0.008, 0.015, 0.020])


def test_edges_are_subtracted_within_a_run_and_not_across_a_setback(folder):
    runs = [
        (["A", "LinStatic", None, None], [(22, 20, 1.1), (18, 15, 1.2), (9, 8, 1.1)]),
        (["B", "LinStatic", None, None], [(21, 20, 1.05), (16, 15, 1.1), (10, 8, 1.25)]),
    ]
    folder.write("d.csv", e.text(e.max_over_avg("Displacements", *runs)))
    storeys = e.LISTED.replace("200 t", "200 t, plan: {x: 24 m, y: 9 m}")
    project = folder.read(storeys=storeys, displacements="{file: d.csv, case: {x: [A, B]}}")
    assert along_x(project, "torsion_ratio") == [approx(10 / 8), approx(9 / 7), None]
    assert along_x(project, "edge_drift")[:2] == approx([0.010, 0.009])


def test_the_ratio_column_prevails_over_rounded_drifts(folder, model):
    table = e.max_over_avg("Drifts", (EQX, [(3, 3, 1.1), (4, 4, 1.21), (4, 4, 1.28)]))
    project = folder.read(**model(table))
    assert along_x(project, "torsion_ratio") == [1.28, 1.21, 1.1]
    assert along_x(project, "average_drift") == approx([0.004, 0.004, 0.003])
    assert "rounded" in project.origin.warnings[0].cause


def test_diaphragm_drifts_are_ratios(folder, model):
    rows = e.by_level([(EQX, [0.0011, 0.0022, 0.0033])], lambda r: ["Diaph D1 X", r, r / 1.1, 1.1, 4])
    rows += e.by_level([(EQX, [0.0001] * 3)], lambda r: ["Diaph D1 Y", r, r / 9, 9, 4])
    headings = ["Story", *e.CASE, "Item", "Max Drift", "Avg Drift", "Ratio", "Label"]
    project = folder.read(**model(e.titled("Diaphragm Max/Avg Drifts", headings, [], rows)))
    assert along_x(project, "average_drift_ratio") == approx([0.003, 0.002, 0.001])
    assert along_x(project, "torsion_ratio") == [1.1] * 3


def test_stiffness_comes_from_the_case_of_its_direction(folder, model):
    rows = e.by_level([(EQX, [3, 2, 1])], lambda k: [k, 0.4]) + e.by_level(
        [(e.EQY, [6, 5, 4])], lambda k: [0, k]
    )
    table = e.titled("Story Stiffness", ["Story", *e.CASE, "Stiffness X", "Stiffness Y"], ["kN/mm"] * 2, rows)
    project = folder.read(**model(table, keys="case: {x: EQX, y: EQY}"))
    assert [(s.stiffness.x, s.stiffness.y) for s in project.storeys] == [
        (1000, 4000),
        (2000, 5000),
        (3000, 6000),
    ]


def test_a_spectrum_run(folder, model):
    tables = e.displacements((RSX, [20, 15, 8])), e.drifts((RSX, [0.0018, 0.0025, 0.0022])), e.MODES
    project = folder.read(**model(*tables, e.reactions(RSX, 640), keys="spectrum_case: {x: RSX}"))
    analysis = project.analysis
    assert (analysis.drift_source, analysis.dynamic_base_shear.x, analysis.dynamic_mass_ratio.x) == (
        "spectrum",
        640,
        0.93,
    )
    assert "Base Reactions" in analysis.dynamic_basis
    assert along_x(project, "displacement") == [None] * 3


def test_peaks_are_never_given_as_drifts(folder, model):
    runs = [
        (["ENV", "Combination", side, None], [20 * k, 15 * k, 8 * k])
        for side, k in (("Max", 1), ("Min", -1.5))
    ]
    keys = model(e.displacements(*runs), keys="case: {x: ENV}")
    project = folder.read(**keys)
    assert (project.analysis.drift_source, along_x(project, "drift")) == ("spectrum", [None] * 3)
    assert along_x(project, "displacement")[-1] == approx(-0.03)
    assert "says static" in folder.refusal(**keys, analysis="{drift_source: static}")


def test_over_a_basement(folder, model):
    names = [name for name, _, _ in BASEMENT]
    tables = [e.displacements((EQX, [21, 16, 9, 1]), names=names[:4]), e.reactions(RSX, 2000)]
    keys = "case: {x: EQX}, spectrum_case: {x: RSX}"
    project = folder.read(**model(*tables, keys=keys, levels=BASEMENT), building=BASED)
    assert along_x(project, "displacement")[2:] == approx([0.008, 0.015, 0.020])
    assert project.analysis.dynamic_base_shear.x is None
    assert "Story Forces" in project.origin.warnings[0].mend

    tables.append(e.forces((RSX, [250, 480, 640, 1300, 2000]), names=names))
    project = folder.read(**model(*tables, keys=keys, levels=BASEMENT), building=BASED)
    assert (project.analysis.dynamic_base_shear.x, project.analysis.drift_source) == (640, "static")


def test_a_base_under_zero(folder, model):
    def base(elevation):
        return e.titled(
            "Tower and Base Story Definitions",
            ["Tower", "BSName", "BSElev"],
            ["m"],
            [["T1", "Base", elevation]],
        )

    assert not folder.read(**model(base(-1.5), keys="")).origin.warnings
    assert "`building.base`" in folder.warning(**model(base(-4), keys=""))
    assert (
        folder.read(**model(base(-4), keys=""), building="{occupancy: standard, base: base}").building.base
        == "Base"
    )


def test_towers(folder):
    levels = [["T1", "L2", 3], ["T1", "L1", 3], ["T2", "L1", 5]]
    stories = e.titled("Story Definitions", ["Tower", "Name", "Height"], ["m"], levels)
    masses = e.masses([("T1-L2", 0, 1), ("T1-L1", 0, 2), ("T1-Base", 0, 3), ("T2-L1", 0, 70)], "T2-Base")
    drifts = e.drifts((EQX, [0.001, 0.002, 0.0035]), names=["T1-L2", "T1-L1", "T2-L1"])
    folder.workbook("m.xlsx", e.book(stories, masses, drifts))
    assert "2 towers: T1, T2" in folder.refusal(storeys="m.xlsx")
    project = folder.read(storeys=None, model=f"{{file: m.xlsx, tower: t2, {X}}}")
    assert (building(project), along_x(project, "edge_drift_ratio")) == ([("L1", 5, 70 * G)], [0.0035])


def test_gravity_and_centres_of_mass(folder, model):
    rows = e.by_level(
        [(["DL", "Combination", None, None], [2100, 5100, 8400])], lambda p: ["Bottom", p, 0, 0]
    )
    forces = e.titled("Story Forces", ["Story", *e.CASE, "Location", "P", "VX", "VY"], ["kN"] * 3, rows)
    rows = [["Roof", "D1", 3, 3, 104, 50], ["Roof", "D2", 1, 1, 120, 54], ["2F", "D1", 1, 1, 112, 59]]
    headings = ["Story", "Diaphragm", "Mass X", "Mass Y", "XCM", "YCM"]
    centres = e.titled("Centers of Mass and Rigidity", headings, ["ton", "ton", "m", "m"], rows)
    project = folder.read(**model(forces, centres, keys="gravity_case: DL, corner: {x: 100 m, y: 45 m}"))
    assert [s.gravity for s in project.storeys] == [3300, 3000, 2100]
    assert [(s.centre_of_mass.x, s.centre_of_mass.y) for s in project.storeys] == [
        (12, 14),
        (None, None),
        (8, 6),
    ]


def test_joint_masses_are_added_and_preferred_to_the_diaphragms(folder):
    rows = [
        [name, n, 10 * n, m * share, m * share]
        for name, _, m in e.LEVELS
        for n, share in ((1, 0.9), (2, 0.1))
    ]
    joints = e.titled(
        "Assembled Joint Masses", ["Story", "Label", "Point Element", "UX", "UY"], ["t", "t"], rows
    )
    centres = e.titled(
        "Centers Of Mass And Rigidity", ["Story", "Mass X", "Mass Y"], ["t", "t"], [["2F", 1, 1]]
    )
    folder.workbook("m.xlsx", e.book(centres, joints, e.stories()))
    assert building(folder.read(storeys="m.xlsx")) == e.BUILDING


def test_2016(folder):
    levels = [["Roof", 3000, 8500], ["3F", 3000, 5500], ["2F", 4000, 2500], ["FDN", 0, -1500]]
    data = e.titled("Story Data", ["Name", "Height", "Elevation"], ["mm", "mm"], levels)
    rows = [[name, case, "X", 0.0021, 4] for name in e.NAMES for case in ("RSX Max", "Modal 1", "RSX2 Max")]
    drifts = e.titled("Story Drifts", ["Story", "Load Case/Combo", "Direction", "Drift", "Label"], [], rows)
    folder.workbook("m.xlsx", e.book(data, e.masses(base="FDN"), drifts))
    project = folder.read(storeys=None, model="{file: m.xlsx, case: {x: RSX}}")
    assert [s.elevation for s in project.storeys] == approx([4, 7, 10])
    assert (project.analysis.drift_source, along_x(project, "edge_drift_ratio")) == ("spectrum", [0.0021] * 3)
    assert "mode shapes" in folder.refusal(storeys=None, model="{file: m.xlsx, case: {x: Modal}}")


def test_version_9(folder):
    points = [[name, point, m, m, 0] for point in (1, "All") for name, _, m in [*e.LEVELS, ("BASE", 0, 9)]]
    sheets = {
        "Story Data": [
            ["Story", "Height", "Elevation", "SimilarTo"],
            ["Roof", 3, 10],
            ["3F", 3, 7],
            ["2F", 4, 4],
            ["BASE", 0, 0],
        ],
        "Assembled Point Masses": [
            ["Story", "Point", "UX", "UY", "RZ"],
            *points,
            ["Totals", "All", 789, 789, 0],
        ],
        "Story Drifts": [["Story", "Item", "Load", "Point", "X", "Y", "Z", "DriftX", "DriftY"]]
        + [
            [n, f"Max Drift {a}", "EQX", 4, 18, 9, 7, *d]
            for n in e.NAMES
            for a, d in (("X", [0.0021]), ("Y", [None, 1e-4]))
        ],
        "Story Shears": [
            ["Story", "Load", "Loc", "P", "VX", "VY"],
            *([n, "EQX", "Bottom", 0, -90, 0] for n in e.NAMES),
        ],
    }
    folder.workbook("m.xlsx", sheets)
    assert "has no unit" in str(folder.problems(storeys=None, model=f"{{file: m.xlsx, {X}}}"))
    project = folder.read(storeys=None, model=f"{{file: m.xlsx, {X}, units: 'kN, m'}}")
    assert [s.weight for s in project.storeys] == approx([300 * G, 280 * G, 200 * G])
    assert along_x(project, "edge_drift_ratio") == [0.0021] * 3
    assert project.origin.exported.directions["x"].runs[0].storey_shears["3F"] == 90


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("spelt", [str, str.upper, str.lower])
@pytest.mark.parametrize("separator", [",", ";", "\t", None])
def test_however_the_tables_are_saved(folder, encoding, spelt, separator):
    tables = [row for table in (e.stories(), e.masses(), e.displacements()) for row in (*table, [])]
    text = (
        e.text(tables, separator).replace(".", "," if separator == ";" else ".")
        if separator
        else e.MANY_TABLES
    )
    folder.write("m.txt", spelt(text).replace("\n", "\r\n\r\n").encode(encoding))
    project = folder.read(storeys=None, model=f"{{file: m.txt, {X}}}")
    assert [(s.height, s.weight) for s in project.storeys] == [approx(row[1:]) for row in e.BUILDING]
    assert along_x(project, "displacement") == approx([0.008, 0.015, 0.020])


def test_api_tables_need_their_units(folder):
    folder.write("d.csv", e.API)
    assert "has no unit" in str(folder.problems(storeys=e.LISTED, displacements=f"{{file: d.csv, {X}}}"))
    project = folder.read(storeys=e.LISTED, displacements=f"{{file: d.csv, {X}, units: m}}")
    assert along_x(project, "displacement") == [0.008, 0.015, 0.020]


def test_a_text_model(folder):
    folder.write("m.e2k", e.E2K)
    folder.write("w.csv", "Level,Mass (t)\n2F,300\n3F,280\nRoof,200")
    assert "no weights or masses" in folder.refusal(storeys="m.e2k")
    project = folder.read(storeys=None, model="{file: [m.e2k, w.csv]}")
    assert (building(project), project.origin.warnings) == (e.BUILDING, ())
    folder.write("m.e2k", e.E2K.replace(b'BOTTOMSTORY "Footings"', b'BOTTOMSTORY "2F"'))
    assert "`building.base: 2F`" in folder.warning(storeys="{file: [m.e2k, w.csv]}")


def test_a_text_model_of_two_towers(folder):
    second = b'ELEV -1500\n  STORY "2F"  TOWER "T2"  HEIGHT 5000\n  STORY "Base"  ELEV 0'
    folder.write(
        "m.$et", e.E2K.replace(b"ELEV -1500", second).replace(b'"Roof"  H', b'"Roof"  TOWER "T1"  H')
    )
    folder.write("w.csv", "Level,Mass (t)\n2F,70")
    assert building(folder.read(storeys="{file: [m.$et, w.csv], tower: T2}")) == [("2F", 5, 70 * G)]


@pytest.mark.parametrize(
    ("table", "case", "words"),
    [
        (e.displacements((["M", "LinModEigen", "Mode", 1], [3, 2, 1])), "x: M", "mode shapes"),
        (e.displacements(), "y: EQX", "hardly moves along y"),
        (e.drifts(), "y: EQX", "no rows for the direction y"),
        (e.drifts(names=e.NAMES[:2]), "x: EQX", "not for 2F"),
        (e.drifts(names=["Roof", "4F", "2F"]), "x: EQX", "no level `4F`"),
        (e.drifts(), "x: EQ", "Did you mean `EQX`"),
        (
            e.titled("Joint Drifts", ["Story", *e.CASE, "Disp X"], ["mm"], [["2F", *EQX, 1]]),
            "x: EQX",
            "`Joint Drifts`",
        ),
        (
            e.titled("Story Accelerations", ["Story", *e.CASE, "UX"], [], [["2F", *EQX, 1]]),
            "x: EQX",
            "Accelerations",
        ),
        ([["Story", "Output Case", "Drift", "X", "Y"], ["2F", "EQX", 0.002, 18, 9]], "x: EQX", "drifts"),
    ],
)
def test_refusals(folder, table, case, words):
    folder.write("d.csv", e.text(table))
    assert words in folder.refusal(storeys=e.LISTED, displacements=f"{{file: d.csv, case: {{{case}}}}}")


def test_a_level_held_at_the_ground_may_have_no_rows(folder, model):
    project = folder.read(**model(e.drifts(), levels=BASEMENT[:4]))
    assert along_x(project, "edge_drift_ratio") == [0, 0.0022, 0.0025, 0.0018]
    assert any("held at the ground" in warning.cause for warning in project.origin.warnings)


def grown(folder, sheet, filling):
    """The workbook, with more XML at the end of one sheet's rows."""
    with zipfile.ZipFile(folder.path / "m.xlsx") as source:
        parts = {name: source.read(name) for name in source.namelist()}
    name = f"xl/worksheets/sheet{sheet}.xml"
    parts[name] = parts[name].replace(b"</sheetData>", filling + b"</sheetData>")
    with zipfile.ZipFile(folder.path / "m.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for name, content in parts.items():
            target.writestr(name, content)


def test_limits_count_only_what_is_read(folder, model):
    beams = e.titled("Element Forces - Beams", ["Story", "Beam", "P"], ["kN"], [["2F", "B1", 1]] * 50)
    keys = model(beams, keys="")
    grown(folder, 3, b" " * 61_000_000)
    assert building(folder.read(**keys)) == e.BUILDING
    model(beams)
    grown(folder, 2, b" " * 61_000_000)
    assert "unpacks to over 60 MB" in folder.refusal(**keys)
    model(beams)
    grown(folder, 2, b'<row><c r="XFD1"><v>1</v></c></row>' * 100)
    assert "cells" in folder.refusal(**keys)


def test_tables_with_columns_taken_out(folder):
    masses = e.titled("Mass Summary by Story", ["Story", "UX"], ["t"], [[n, m] for n, _, m in e.LEVELS])
    rows = zip(e.NAMES, (20, 15, 8), strict=True)
    moves = e.titled("Diaphragm CM Displacements", ["Story", "UX"], ["mm"], rows)
    folder.workbook("m.xlsx", e.book(e.stories(), masses))
    folder.write("d.csv", e.text(moves))
    project = folder.read(storeys="m.xlsx", displacements="d.csv")
    assert (building(project), along_x(project, "displacement")) == (e.BUILDING, [0.008, 0.015, 0.02])


SAP = 'TABLE:  "JOINT COORDINATES"\n   Joint=1   Z=0\n\n'
SAP += 'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000   CurrUnits="KN, m, C"\n'


@pytest.mark.parametrize(
    "keys", [{"storeys": None, "model": "f.$2k"}, {"model": "f.$2k"}, {"displacements": "f.$2k"}]
)
def test_sap2000_is_refused_by_name(folder, keys):
    folder.write("f.$2k", SAP)
    refusal = folder.refusal(**keys)
    assert "SAP2000" in refusal
    assert "Export the table" not in refusal


def test_sap2000_gives_its_reactions_but_no_storeys(folder):
    control = e.titled("Program Control", ["ProgramName", "Version"], [], [["SAP2000", "22"]])
    folder.workbook("m.xlsx", e.book(e.reactions(RSX, 640), control))
    refusal = folder.refusal(storeys=None, model="m.xlsx")
    assert "SAP2000" in refusal
    assert "Story Definitions" not in refusal
    project = folder.read(model="{file: m.xlsx, spectrum_case: {x: RSX}}")
    assert project.analysis.dynamic_base_shear.x == 640
    assert "ETABS" not in str(project.origin.warnings)
