import datetime

import pytest
from project import exports as e
from pytest import approx

from reportgen.project.imports.soil import blow_counts, soil_types
from reportgen.project.values.refusal import Refusal

FT = 0.3048


def layers(folder, content, keys=""):
    folder.write("log.txt", content)
    found = folder.read(soil=f"{{layers: {{file: log.txt, {keys}}}}}").soil.layers
    return [(approx(layer.thickness), layer.N, layer.type) for layer in found]


@pytest.mark.parametrize(
    ("N", "texts"),
    [
        (
            27,
            [
                "27",
                "8-12-15",
                "8, 12, 15",
                "8/12/15",
                "8 12 15",
                "9-12-15-40",
                "N=27 (4,4/6,6,7,8)",
                "4,4,6,6,7,8",
            ],
        ),
        (
            100,
            ['50/3"', '100/5"', '50/0"', "200/30mm", "50/3", '12-50/4"', '9-31-50/5"', "50 for 75 mm", "Ref"],
        ),
        (0, ["WOH", "wor", 'WOH/18"', "WOH-WOH-WOH", "0-0-0"]),
        (1, ['1/12"', "WOH-WOH-1", 'WOH/12"-1']),
        (4, ['6/18"']),
    ],
)
def test_blow_counts(N, texts):
    assert [blow_counts.parse(text) for text in texts] == [N] * len(texts)


@pytest.mark.parametrize("text", ["18-50", "12-Aug", "2015-08-12 00:00:00", "stiff", '3-4/2"', "-3"])
def test_what_is_no_blow_count(text):
    with pytest.raises(Refusal):
        blow_counts.parse(text)


def test_group_symbols():
    kinds = {
        "cohesionless": "GW sp-sm SC ML",
        "cohesive": "CL CH MH OL OH CL-ML",
        "peat": "PT Pt",
        None: "FILL SS",
    }
    for kind, symbols in kinds.items():
        assert {soil_types.of_symbol(symbol) for symbol in symbols.split()} == {kind}


@pytest.mark.parametrize(
    "saved", [str, str.upper, str.lower, lambda text: text.replace(",", ";").replace("\n", "\n\n")]
)
def test_each_test_holds_down_to_the_next(folder, saved):
    expected = [
        (3, 7, "cohesionless"),
        (1.5, 7, "cohesive"),
        (1.5, 20, "cohesionless"),
        (0.45, 100, "cohesionless"),
    ]
    assert layers(folder, saved(e.SAMPLES)) == expected
    assert "holds from its depth down" in folder.read(soil="{layers: log.txt}").origin.tables["soil.layers"]


@pytest.mark.parametrize(
    "table",
    [
        "boring_id,depth_top_ft,depth_bot_ft,n_value\nB-1,0,2,4\nB-1,2,5,\nB-1,5,7,WOH",
        "Depth from [ft],Depth to [ft],SPT 1,SPT 2,SPT 3,SPT N [-]\n1,2.5,1,2,2,4\n5,7,WOH,WOH,WOH,",
        "Begin Depth (ft),End Depth (ft),Blows 1st,Blows 2nd,Blows 3rd\n1,2.5,9,2,2\n5,7,0,0,0",
    ],
)
def test_headings_of_samples(folder, table):
    folder.write("log.csv", table)
    found = folder.read(soil="{layers: log.csv}").soil.layers
    assert [sum(layer.thickness for layer in found if layer.N == N) for N in (4, 0)] == approx(
        [5 * FT, 2 * FT]
    )


def test_peat_is_found_by_its_symbol_or_its_name(folder):
    table = "Thickness (m),Description,Graphic,N\n2,Black soil,PT,1\n2,Fibrous peat,,1\n2,Sand with peat,,9"
    assert [kind for _, _, kind in layers(folder, table)] == ["peat", "peat", None]


def test_other_samplers_give_no_n(folder):
    assert [N for _, N, _ in layers(folder, "Depth (m),Sampler,N\n1,SPT,8\n2,MC,30\n3,SPT,9")] == [8, 8, 9]


def test_ags4(folder):
    expected = [(2, 2, "peat"), (1, 2, "cohesionless"), (3, 31, "cohesionless"), (3, 100, "cohesionless")]
    assert layers(folder, e.AGS, "boring: bh1") == expected
    assert "2 borings: BH1, BH2" in folder.refusal(soil="{layers: log.txt}")


def test_gint(folder):
    sheets = {
        "POINT": [["PointID", "HoleDepth", "Elevation"], ["B-1", 12, 100]],
        "LITHOLOGY": [
            ["PointID", "Depth", "Bottom", "Graphic", "Description"],
            ["B-1", 0, 4, "CH", "Clay"],
            ["B-1", 4, 12, "SP", "Sand"],
        ],
        "SAMPLE": [
            ["PointID", "Depth", "Length", "Type", "Blows 1st", "Blows 2nd", "Blows 3rd"],
            ["B-1", 2, 18, "SS", 1, 2, 3],
            ["B-1", 8, 18, "SS", 9, '50/2"'],
        ],
    }
    folder.workbook("log.xlsx", sheets)
    assert "has no unit" in str(folder.problems(soil="{layers: log.xlsx}"))
    found = folder.read(soil="{layers: {file: log.xlsx, units: ft}}").soil.layers
    assert [(layer.name, layer.N) for layer in found] == [("Clay", 5), ("Sand", 5), ("Sand", 100)]
    assert [layer.thickness for layer in found] == approx([4 * FT] * 3)


def test_blows_that_a_spreadsheet_made_a_date(folder):
    folder.workbook("log.xlsx", {"Log": [["Depth (m)", "Blows per 6 in"], [1, datetime.date(2015, 8, 12)]]})
    assert "is a date" in folder.refusal(soil="{layers: log.xlsx}")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ('"**ISPT"\n"*HOLE_ID","*ISPT_TOP"\n"BH1","1.0"', "AGS3"),
        (e.AGS[: e.AGS.index("GROUP,ISPT")], "no penetration tests"),
        ("Sample,Depth (m),N\n1,1.5,4\n2,3,5\n1,1,9\n2,4,9", "several borings"),
    ],
)
def test_refusals(folder, content, words):
    folder.write("log.txt", content)
    assert words in folder.refusal(soil="{layers: log.txt}")


def test_a_plain_depth_is_a_bottom_unless_the_rows_are_tests(folder):
    assert layers(folder, "Depth (m),N\n2,4\n5,9") == [(2, 4, None), (3, 9, None)]
    assert layers(folder, "Depth (m),N\n2,4\n3,\n5,9") == [(3, 4, None), (2, 4, None), (0.45, 9, None)]
