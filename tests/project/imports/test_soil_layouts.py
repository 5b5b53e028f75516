"""Logs and profiles as their makers lay them out. Each average is worked by hand from the rows above it."""

import pytest
from project import exports as e
from pytest import approx

import reportgen
from reportgen.errors import InputError

FT = 0.3048


def read(folder, content, keys="", **project):
    folder.write("log.txt", content)
    return folder.read(soil=f"{{layers: {{file: log.txt, {keys}}}}}", **project)


def average(layers, key, depth=30.0):
    slowness = top = 0.0
    for layer in layers:
        slowness += max(min(layer.thickness, depth - top), 0) / getattr(layer, key)
        top += layer.thickness
    assert top >= depth - 1e-9
    return depth / slowness


def soil_class(project):
    return reportgen.calculate(project).values["soil"].value


def peat(project):
    return sum(layer.thickness for layer in project.soil.layers if layer.type == "peat")


def said(project):
    return " ".join(map(str, project.origin.warnings))


def with_column(heading, cells, before="From (m),To (m),N"):
    rows = zip(("0,2,9", "2,6,3", "6,31,30"), cells, strict=True)
    return f"{before},{heading}\n" + "".join(f'{row},"{cell}"\n' for row, cell in rows)


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("soil_major", ("SAND", "PEAT", "LIMESTONE")),
        ("Lithology", ("Fill", "Soft, dark brown fibrous peat", "Dense sand")),
        ("Classification", ("SM", "Pt", "SP")),
        ("Unit 2", ("SM", "PT", "SP")),
        ("Bodenart", ("SAND", "PEAT AND SAND", "GRAVEL")),
        ("", ("sand", "muck", "sand")),
        ("Remarks", ("", "Peat", "")),
        ("Major", ("Sands", "Peats", "Sands")),
        ("unit", ("silty_sand", "fibrous_peat", "sand")),
        ("Description", ("SM - silty", "PT - black, fibrous", "SP - dense")),
        ("Suelo", ("Arena", "Turba", "Grava")),
    ],
)
def test_peat_is_found_in_any_column(folder, heading, cells):
    project = read(folder, with_column(heading or ",Rig", cells))
    assert peat(project) == 4
    with pytest.raises(InputError, match="peat"):
        reportgen.calculate(project)


def test_a_log_that_is_all_peat(folder):
    assert peat(read(folder, with_column("Major", ("PEAT",) * 3))) == 31


def test_peat_by_depths_in_feet(folder):
    log = "boring_id,depth_top_ft,depth_bot_ft,n_value,sampler,soil_major\n"
    log += "B,0,9,24,SPT,SAND\nB,9,16,11,SPT,PEAT\nB,16,23,12,SPT,PEAT\nB,23,105,33,SPT,SAND"
    project = read(folder, log)
    assert (peat(project), said(project)) == (approx(14 * FT), "")


def test_peat_outweighs_a_symbol_and_the_conflict_is_named(folder):
    project = read(folder, "Thickness (m),USCS,Description,N\n4,OL,Black fibrous PEAT,2\n27,SP,Sand,30")
    assert peat(project) == 4
    assert "row 2 is taken as peat" in said(project)


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Remarks", ("", "no peat", "trace of peat")),
        ("Project", ("Peat Cutters' Hall",) * 3),
        ("Station", ("PT-1", "PT 1", "Pt. A")),
        ("Logged by", ("JM", "PT", "PT")),
        ("Sample kind", ("SS", "PT", "SS")),
        ("Remarks", ("peat lenses", "", "")),  # 2 m, which no code heeds
        ("Remarks", ("non-liquefiable", "moisture sensitive", "")),
        ("Fines (%)", (3, 80, 9)),
        ("N60", (8, 3, 27)),
        ("LL", (30, 55, "")),
        ("qu (kPa)", (150, 200, "")),
        ("Liquefiable", ("no", "No", "N")),
    ],
)
def test_what_cannot_change_the_class_is_quiet(folder, heading, cells):
    project = read(folder, with_column(heading, cells))
    assert (peat(project), said(project)) == (0, "")


@pytest.mark.parametrize(
    ("heading", "cells", "words"),
    [
        ("Description", ("Fill", "Silt with peat", "Sand"), "row 3 may be peat"),
        ("Description", ("Fill", "Highly organic clay", "Sand"), "row 3 may be peat"),
        ("Remarks", ("", "sand below peat", ""), "row 3 may be peat"),
        ("USCS", ("SM", "OH/PT", "SP"), "row 3 may be peat"),
        ("Code", ("F1", "Pt", "X2"), "row 3 may be peat"),
        ("Major", ("Sand", "Organics", "Sand"), "row 3 may be peat"),
        ("Remarks", ("soft and peaty",) * 3, "rows 2, 3, 4 may be peat"),
        ("Description", ("Peat", "", "Sand"), "row 3 may be peat"),
        ("Description", ("Peat", "-do-", "Sand"), "row 3 may be peat"),
        ("Remarks", ("", "loose, liquefiable", ""), "remark on row 3"),
        ("Liquefiable", ("no", "yes", "no"), "`Liquefiable` was not read"),
        ("qu (tsf)", ("", 0.3, ""), "soft clay"),
        ("Torvane (kPa)", ("", 14, ""), "soft clay"),
        ("Liquid limit", ("", 130, ""), "very plastic"),
        ("Vs downhole (m/s)", (150, 90, 300), "shear wave"),
        ("Blows per 6 in", ("2-4-5", "1-1-2", "9-9-9"), "give another, on the row 4"),
    ],
)
def test_what_could_change_the_class_is_named(folder, heading, cells, words):
    assert words in said(read(folder, with_column(heading, cells)))


@pytest.mark.parametrize(
    ("log", "words"),
    [
        ("Thickness (m),N (corrected)\n30,20", "seems to be corrected"),
        ("Description,Thickness (m),N\nClay,10,9\nSand,20,30\nTotal,34,", "88.2% of this total"),
        ("Description,Thickness (m),N\nClay,10,9\nBoring: BH-2,,\nSand,20,30", "another boring"),
        ("Line,Thickness (m),Vs (m/s)\nA,10,200\nA,20,300\nB,30,120", "`Line` was not read"),
        ("Description,Thickness (m),N\nSand,30,20\nNote: peat was met at 4 m in the trial pit", "row 3"),
        ("Depth (m),Sampler,N\n1,SS,9\n3,Shelby,PUSH\n5,SS,12", "a tube or a core"),
        ("Sample,Depth (m),N,Su (kPa)\n1,1,9,60\n2,1,,15\n3,5,12,", "value on row 3 was not read"),
        ("Top (m),Thickness (m),N\n0,8,9\n12,22,20", "it is 12 m, but the thicknesses above add up to 8 m"),
    ],
)
def test_rows_and_headings_that_are_named(folder, log, words):
    assert words in said(read(folder, log))


def test_peat_in_another_boring_is_named(folder):
    log = "Boring,From (m),To (m),Soil,N\nA,0,30,Sand,20\nB,0,5,Peat,2\nB,5,30,Sand,20\nC,0,1,Peat,2"
    assert "the boring `B` was not read" in said(read(folder, log, "boring: A"))


@pytest.mark.parametrize(
    "heading", ["Measured N", "Raw N", "N measured", "Uncorrected SPT N-value", "field_blows", "No. of blows"]
)
def test_headings_of_the_blow_count(folder, heading):
    """30 / (6/18 + 6/22 + 6/27 + 6/31 + 6/36) = 25.2."""
    rows = zip((1.5, 6, 12, 18, 24, 30), (18, 22, 27, 31, 36, 42), strict=True)
    project = read(folder, e.text([["Sample number", "Depth (m)", heading], *([1, *row] for row in rows)]))
    assert (average(project.soil.layers, "N"), said(project)) == (approx(25.24, abs=0.01), "")


@pytest.mark.parametrize(
    "depth", ["Depth (m bgl)", "Sample Depth (mbgs)", "Depth below ground (m)", "Depth of sample (m)"]
)
def test_headings_of_depths_and_increments(folder, depth):
    project = read(folder, f"{depth},blows_0_6,blows_6_12,blows_12_18\n1.5,3,4,5\n6.0,7.0,8.0,9.0")
    assert [(layer.thickness, layer.N) for layer in project.soil.layers] == [(6, 9), (0.45, 17)]


def test_a_rare_heading_gives_way_to_a_usual_one(folder):
    project = read(folder, "Depth below ground (m),Thickness (m),N,blows_6_12\n0,10,9,4\n10,20,30,14")
    assert [(layer.thickness, layer.N) for layer in project.soil.layers] == [(10, 9), (20, 30)]


def test_a_log_with_too_little_names_the_columns_that_were_not_read(folder):
    project = read(folder, "From (m),To (m),USCS,Golpes,Colour\n0,31,SP,22,grey")
    with pytest.raises(InputError, match=r"too little.*the column `Golpes`\."):
        reportgen.calculate(project)
    stated = reportgen.calculate(folder.read(soil="{profile: SD, layers: log.txt}"))
    assert "`Golpes`" in str(stated.warnings)
    folder.write("log.txt", "Depth (m),Golpes\n31,22")
    assert "`Golpes`" in folder.refusal(soil="{layers: log.txt}")


def test_an_empty_increment_keeps_its_place(folder):
    head = "Depth (m),Blows 1st,Blows 2nd,Blows 3rd,Blows 4th\n"
    assert read(folder, f"{head}1,,4,5,30").soil.layers[0].N == 9
    folder.write("log.txt", f"{head}1,3,,5,30")
    assert "not a blow count" in folder.refusal(soil="{layers: log.txt}")


PROFILES = {
    "a comment": "# Layer Thickness(m) Vs(m/s) Vp(m/s) Rho(g/cm3)\n1 8.5 150 310 1.7\n2 12 165 340 1.8\n"
    "3 0.00 205 420 1.9\n",
    "aligned": "Survey of the east lot\nLayer thickness (m)   Shear wave velocity (m/s)\n-----   -----\n"
    "   8.5   150\n  12.0   165\n   inf   205\nVs30 = 171 m/s\n",
    "units apart": "# Thickness (m) Vs (m/s)\r\n1 8.5 150\r\n2\t12 165\r\n3 9.5  205\r\n4 0 900",
    "commas": "# Thickness (m),Vs (m/s)\n8.5,150\n12,165\nHalf-space,205",
    "depths": "From (m),To (m),Vs (m/s)\n0,8.5,150\n8.5,20.5,165\n20.5,∞,205",
    "a name": "Soil,Thickness (m),Vs (m/s)\nClay,8.5,150\nSilt,12,165\nHalf space,,205",
    "underscores": "layer thickness_m vs_m_s vp_m_s\n1 8.5 150 310\n2 12 165 340\n3 9999 205 420",
    "units in a comment": "# Thick Vs\n# (m) (m/s)\n8.5 150\n12 165\n0 205",
    "a remark in a row": "Thickness(m) Vs(m/s) Note\n8.5 150 fill\n12 165 w=40\n0 205 dense",
    "decimal commas": "Thickness(m) Vs(m/s)\n8,5 150,0\n12,0 165,0\n0,0 205,0",
}


@pytest.mark.parametrize("form", PROFILES)
def test_velocity_profiles(folder, form):
    """30 / (8.5/150 + 12/165 + 9.5/205) = 170.7 m/s."""
    project = read(folder, PROFILES[form])
    assert (average(project.soil.layers, "Vs"), said(project)) == (approx(170.7, abs=0.05), "")
    assert soil_class(project) == "SE"


def test_a_half_space_under_the_depth_that_is_averaged(folder):
    """30 / (6/210 + 11/290 + 13/430) = 310.1 m/s."""
    project = read(folder, "Layer,Thickness (m),Vs (m/s)\n1,6,210\n2,11,290\n3,16,430\n4,0.00,820")
    assert [layer.Vs for layer in project.soil.layers] == [210, 290, 430]
    assert (average(project.soil.layers, "Vs"), soil_class(project)) == (approx(310.1, abs=0.05), "SD")


def test_a_blank_thickness_is_a_half_space_with_a_warning(folder):
    assert "taken as the half-space" in said(read(folder, "Thickness (m),Vs (m/s)\n6,210\n,820"))


@pytest.mark.parametrize(
    ("profile", "words"),
    [
        (
            "Thickness(m) Vs(m/s) Vp(m/s)\n6 210 400\n11 600\n",
            ":3: The columns seem to be separated by spaces",
        ),
        ("Thickness (m),Vs (m/s)\n6,210\n0,300\n24,400", "outside the possible range"),
        ("Layer,Thickness (m),Vs (m/s)\n1,30,210\nVs30,,210", "`thickness` is missing"),
    ],
)
def test_doubtful_profiles_are_refused(folder, profile, words):
    folder.write("log.txt", profile)
    assert words in folder.refusal(soil="{layers: log.txt}")


TESTS = "Depth (m),Sampler,N\n1.5,SS,16\n7.5,SS,19\n15,SS,28\n22.5,SS,35\n30,SS,44"


@pytest.mark.parametrize(
    "strata",
    [
        "From (m),To (m),Soil type\n0,10,SM\n10,12,PT\n12,31,SP",
        "Thickness (m),Description\n10,Sand\n2,Peat\n19,Sand",
        "Depth (m),USCS\n10,SM\n12,PT\n31,SP",
        "Depth (m),USCS\n0,SM\n10,PT\n12,SP",
        "Layer top (m),Layer bottom (m),Lithology\n0,10,Sand\n10,12,Peat\n12,31,Sand",
        "Boring,Depth from [m],Depth to [m],Soil type\nBH-1,0,10,SAND\n,10,12,PEAT\n,12,31,SAND",
    ],
)
def test_strata_in_a_file_of_their_own(folder, strata):
    """30 / (7.5/16 + 7.5/19 + 7.5/28 + 7.5/35) = 22.3."""
    folder.write("tests.csv", TESTS)
    folder.write("strata.csv", strata)
    project = folder.read(soil="{layers: {file: [strata.csv, tests.csv]}}")
    layers = project.soil.layers
    assert [(layer.thickness, layer.N) for layer in layers if layer.type == "peat"] == [(2, 19)]
    assert (average(layers, "N"), soil_class(project), said(project)) == (approx(22.3, abs=0.01), "SD", "")


def test_strata_beside_a_velocity_profile(folder):
    folder.write("vs.csv", "Thickness (m),Vs (m/s)\n10,200\n0,400")
    folder.write("strata.csv", "From (m),To (m),USCS\n0,4,PT\n4,20,SP")
    project = folder.read(soil="{layers: {file: [vs.csv, strata.csv]}}")
    assert (peat(project), average(project.soil.layers, "Vs")) == (4, approx(300))


@pytest.mark.parametrize(
    ("tests", "strata", "words"),
    [
        (TESTS, "From (m),To (m),USCS\n0,33,SP\n33,40,PT", "deeper than the tests reach"),
        (TESTS, "From (m),To (m),USCS\n0,2,CL\n12,31,SP", "ends at 2 m, but is carried down to 12 m"),
        (
            "Sample,Depth (m),N,Su (kPa)\n1,1,4,15",
            "From (m),To (m),USCS,Su (kPa)\n0,2,CL,60",
            "value on row 2",
        ),
        ("Boring,Depth (m),N\nBH1,1,9", "Boring,From (m),To (m),USCS\nBH-01,0,9,CL", "no rows for `BH1`"),
    ],
)
def test_strata_that_are_not_used_are_named(folder, tests, strata, words):
    folder.write("tests.csv", tests)
    folder.write("strata.csv", strata)
    assert words in folder.warning(soil="{layers: {file: [tests.csv, strata.csv]}}")


def test_two_sheets_of_measurements_are_not_joined(folder):
    sheets = {
        "BH1": [["Thickness (m)", "N"], [30, 20]],
        "BH2": [["Thickness (m)", "Soil", "Su (kPa)"], [30, "Clay", 20]],
    }
    folder.workbook("log.xlsx", sheets)
    assert "several such tables" in folder.refusal(soil="{layers: log.xlsx}")


@pytest.mark.parametrize(
    "log",
    [
        "boring_id,depth_top,depth_bottom,uscs,sample_depth,sample_type,blow1,blow2,blow3\n"
        "B,0,40,SM,5,SPT,3,4,4\nB,,,,20,SPT,4,5,5\nB,40,102,CL,40,SPT,5,6,7\nB,,,,70,SPT,7,9,10\n"
        "B,,,,100,SPT,9,12,14",
        "From,To,USCS,Test depth,N\n0,40,SM,5,8\n0,40,SM,20,10\n"
        "40,102,CL,40,13\n40,102,CL,70,19\n40,102,CL,100,26",
        "From,To,USCS,Depth,N\n0,40,SM,5,8\n40,102,CL,20,10\n,,,40,13\n,,,70,19\n,,,100,26",
        "Top,Bottom,USCS,Sample top,Sample bottom,N\n0,40,SM,,,\n,,,5,6.5,8\n,,,20,21.5,10\n"
        "40,102,CL,40,41.5,13\n"
        ",,,70,71.5,19\n,,,100,101.5,26",
        "layer_top,layer_bottom,Lithology,spt_depth,N\n"
        "0,40,SM,5,8\n,,,20,10\n40,102,CL,40,13\n,,,70,19\n,,,100,26",
    ],
)
def test_strata_beside_their_tests(folder, log):
    """100 / (20/8 + 20/10 + 30/13 + 30/19) = 11.9."""
    project = read(folder, log, "units: ft")
    layers = project.soil.layers
    assert sum(layer.thickness for layer in layers if layer.type == "cohesionless") == approx(40 * FT)
    assert (average(layers, "N", 100 * FT), said(project)) == (approx(11.92, abs=0.01), "")


def test_peat_holds_through_the_later_tests_of_its_stratum(folder):
    log = "From (m),To (m),Soil,Sample depth (m),N\n0,2,Sand,1,9\n2,7,Peat,3,2\n,,,5,3\n7,31,Sand,9,30"
    project = read(folder, log)
    assert (peat(project), said(project)) == (5, "")


def test_one_test_in_each_stratum_holds_for_that_stratum(folder):
    layers = read(folder, "From (m),To (m),Sample depth,N\n0,10,4,9\n10,30,22,30").soil.layers
    assert [(layer.thickness, layer.N) for layer in layers] == [(10, 9), (20, 30)]


def test_the_other_sheets_of_a_log(folder):
    log = [["Thickness (m)", "N"], [30, 20]]
    sheets = {
        "Log": log,
        "Legend": [["PT", "Peat"]],
        "Strata": [["Von", "Bis", "Boden"], [2, 7, "Peat"]],
        "BH2": log,
    }
    book = folder.workbook("log.xlsx", sheets)
    book["BH2"].sheet_state = "hidden"
    book.save(folder.path / "log.xlsx")
    hidden, strata = folder.read(soil="{layers: log.xlsx}").origin.warnings
    assert "hidden sheet `BH2` was not read" in hidden.cause
    assert "sheet `Strata` was not read: peat" in strata.cause
    assert not folder.read(soil="{layers: {file: log.xlsx, sheet: Log}}").origin.warnings


def ags_group(name, heading, *rows):
    return e.text([["GROUP", name], ["HEADING", "LOCA_ID", heading], *(["DATA", *row] for row in rows)])


@pytest.mark.parametrize(
    ("more", "words"),
    [
        (ags_group("TRIT", "TRIT_CU", ("BH1", "18")), "group `TRIT` was not read"),
        (ags_group("LLPL", "LLPL_PI", ("BH1", "90")), "group `LLPL` was not read"),
        ("DATA,BH1,9.00,450,,\n", "line 15 was not read"),
        (ags_group("TRIT", "TRIT_CU", ("BH1", "120"), ("BH2", "18")), ""),
        (ags_group("IVAN", "IVAN_IVAN", ("BH1", "18", "damaged")), ""),
    ],
)
def test_the_other_groups_of_ags4(folder, more, words):
    warnings = said(read(folder, e.AGS + more, "boring: BH1"))
    assert words in warnings if words else not warnings


def test_peat_in_the_legend_of_ags4(folder):
    log = e.AGS.replace("GEOL_DESC", "GEOL_LEG").replace("Spongy black PEAT", "PEAT")
    assert peat(read(folder, log, "boring: BH1")) == 2
