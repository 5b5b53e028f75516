"""The editions' data files."""

import csv
import re
from importlib import resources

import pytest
from support import ROOT, asce, nscp

from reportgen.codes.registry import EDITIONS

SHEETS = ROOT.parent / "shared" / "codes"
needs_sheets = pytest.mark.skipif(
    not SHEETS.is_dir(), reason="the reference tables are not beside the checkout"
)

#: Numbers that no source confirms for the edition. Their parents are cited instead.
_OLDER_ASCE = """20.4-1 20.4-2 20.4-3 20.4-4 1.4.2 12.3.3.1 12.3.3.2 12.3.3.3 12.5.4
    12.8-8 12.8-13 12.8-14 12.8-17 12.10-1 12.10-2 12.10-3 12.4-1 12.4-2 12.4-5 12.4-6 12.4-7
    Eq.12.12-1 Eq.12.12-2"""
UNCONFIRMED = {
    "NSCP 2015": """208.4.4.2 208.4.4.4 208.4.7 208.4.9 208.7.2.8 208.7.2.10 Eq.208-1 Eq.208-2 Eq.208-3
        Eq.208-4 Eq.208-13 208-14 208-15 208-22 208-23 208-27""",
    "UBC 97": """1636 1629.8.2 1630.4 1630.5 1630.8 30-9 30-16 30-17 16-3 33-2 1612.4 12-6""",
    "ASCE 7-10": f"{_OLDER_ASCE} 13.3-1",
    "ASCE 7-16": f"{_OLDER_ASCE} 12.3.3.4 12.7.3 12.5.3",
    "ASCE 7-22": "Eq.11.4-3 Eq.11.4-4 Eq.11.4-5 12.8-11 1.4.2 12.6-1",
}


def facts(edition):
    yield from edition.facts()
    for key, table in edition.tables.items():
        yield from (edition.cell(key, row, column) for row in table.rows for column in table.columns)


def numbers(text):
    """The clause and equation numbers in a text; an equation's both bare and as "Eq.208-1"."""
    found = re.findall(r"(Eq\. )?(\d+(?:[.-]\d+)+|\d{4})", text)
    return {number for _, number in found} | {f"Eq.{number}" for equation, number in found if equation}


@pytest.mark.parametrize("code", EDITIONS)
def test_no_unconfirmed_number_is_printed(code):
    edition = EDITIONS[code]
    texts = [f"{fact.about} {fact.clause} {fact.value}" for fact in facts(edition)]
    texts += [row.clause for row in edition.systems.values()]
    assert numbers(" ".join(texts)) & set(UNCONFIRMED[code].split()) == set()


def test_the_provisions_name_no_clause_but_through_the_data():
    sources = [
        *(ROOT / "reportgen" / "codes").rglob("*.py"),
        *(ROOT / "reportgen" / "mechanics").glob("*.py"),
    ]
    pattern = r"\b(?:\d+\.\d+\.\d[\d.]*\d|\d+\.\d+\.\d|208-\d+|\d+\.\d+-\d+)"
    assert {n for path in sources for n in re.findall(pattern, path.read_text(encoding="utf-8"))} == {
        "11.4.8"
    }


@pytest.mark.parametrize("code", EDITIONS)
def test_every_fact_has_a_clause_and_a_mark(code):
    edition = EDITIONS[code]
    for fact in [*facts(edition), *edition.systems.values(), *edition.components.values()]:
        assert fact.clause
        assert fact.mark in ("2", "1", "M", "M/U", "M/i")


@pytest.mark.parametrize("family", ["ubc", "asce7"])
@pytest.mark.parametrize("file", ["clauses.csv", "values.csv"])
def test_no_key_is_repeated(family, file):
    text = (resources.files(f"reportgen.codes.seismic.{family}") / "data" / file).read_text(encoding="utf-8")
    keys = [row["key"] for row in csv.DictReader(text.splitlines())]
    assert len(keys) == len(set(keys))


def test_a_value_is_no_better_confirmed_than_its_clause():
    assert EDITIONS["NSCP 2015"].value("modal.share.regular").mark == "1"
    assert EDITIONS["ASCE 7-16"].cell("consequences", "supports", "types").mark == "1"


@pytest.mark.parametrize(
    ("table", "row", "column", "marks"),
    [
        ("consequences", "supports", "types", ["2", "1"]),
        ("consequences", "collectors", "where", ["1", "M"]),
        ("allowances", "light-frame, omf", "D", ["2", "1"]),
    ],
)
def test_a_row_has_its_own_mark_in_each_edition(table, row, column, marks):
    assert [EDITIONS[code].cell(table, row, column).mark for code in ("ASCE 7-10", "ASCE 7-16")] == marks


def test_weak_facts_are_those_that_the_project_uses():
    def about(run):
        return " ".join(fact["about"] for fact in run.json["weak_facts"])

    assert "masonry" in about(nscp(system={"type": "masonry-frame-wall"})).lower()
    assert "masonry" not in about(nscp()).lower()


@pytest.mark.parametrize(
    ("code", "count"),
    [("NSCP 2015", 69), ("UBC 97", 41), ("ASCE 7-10", 85), ("ASCE 7-16", 85), ("ASCE 7-22", 92)],
)
def test_every_system_calculates(code, count):
    edition = EDITIONS[code]
    assert len(edition.systems) == count
    rows = [row for row in edition.systems.values() if row.factors]
    for x, y in zip(rows[::2], [*rows[1::2], rows[0]], strict=False):
        parts = {"code": code, "system": {"type": {"x": x.id, "y": y.id}}}
        parts["storeys"] = [{"height": "3 m", "weight": "1000 kN"}]
        low = {"zone": "2" if code == "NSCP 2015" else "2B", "Na": None, "Nv": None}
        run, plateau = (
            (asce(**parts), 1.0) if edition.family == "asce7" else (nscp(site=low, **parts), 2.5 * 0.28)
        )
        for axis, row in (("x", x), ("y", y)):
            assert run.value("Cs", axis) == pytest.approx(plateau / row.factors["R"])
            barred = (
                row.limits["D" if edition.family == "asce7" else "2"] == "NP"
                or "at-least-60-ft" in row.traits
            )
            assert run.status("system", axis) == ("fail" if barred else "pass")


@needs_sheets
@pytest.mark.parametrize("code", ["ASCE 7-10", "ASCE 7-16", "ASCE 7-22"])
def test_asce_systems_against_the_reference_table(code):
    year = code[-2:]
    rows = csv.DictReader((SHEETS / "asce-7-systems.csv").read_text(encoding="utf-8").splitlines())
    expected = {
        row["id"]: (
            [float(row[key]) for key in ("R", "omega0_7_22" if year == "22" else "omega0_7_16", "Cd")],
            [row[f"limit_{category}_ft"] for category in "BCDEF"],
            row["period_class"],
        )
        for row in rows
        if row[f"row_7_{year}"]
    }
    assert expected == {
        id: (
            [*row.factors.values()],
            [text.removesuffix(" ft") for text in row.limits.values()],
            row.period_class,
        )
        for id, row in EDITIONS[code].systems.items()
    }


def reference_rows(name, pattern):
    lines = (SHEETS / name).read_text(encoding="utf-8").splitlines()
    rows = (
        [cell.strip(" *()") for cell in line.strip("|").split("|")] for line in lines if line.startswith("|")
    )
    return [row for row in rows if re.fullmatch(pattern, "|".join(row))]


@needs_sheets
def test_nscp_systems_against_the_reference_table():
    expected = reference_rows("nscp-2015.md", r"[A-G]\d*\|[^|]+\|[^|]+\|[\d.]+\|[\d.]+\|\w+\|\w+")
    assert [[float(row[3]), float(row[4]), *row[5:]] for row in expected] == [
        [*row.factors.values(), *(text.removesuffix(" m") for text in row.limits.values())]
        for row in EDITIONS["NSCP 2015"].systems.values()
        if row.factors
    ]


@needs_sheets
@pytest.mark.parametrize(
    ("name", "pattern", "tables"),
    [
        ("ubc-97.md", r"S[A-E](\|[\d.]+( N[av])?){5}", [("UBC 97", "Ca"), ("UBC 97", "Cv")]),
        ("asce-7.md", r"[A-E](\|[\d.]+){6}", [("ASCE 7-16", "Fa"), ("ASCE 7-16", "Fv")]),
        ("asce-7.md", r"[A-E](\|[\d.]+){5}", [("ASCE 7-10", "Fa"), ("ASCE 7-10", "Fv")]),
    ],
)
def test_site_coefficients_against_the_reference_tables(name, pattern, tables):
    expected = [[float(cell.split()[0]) for cell in row[1:]] for row in reference_rows(name, pattern)]
    assert expected == [row for code, key in tables for row in EDITIONS[code].tables[key].rows.values()]


def test_nscp_coefficients_are_ubcs_but_for_one_cell():
    for key in ("Ca", "Cv"):
        expected = {soil: [row[2], row[4]] for soil, row in EDITIONS["UBC 97"].tables[key].rows.items()}
        expected |= {"SE": [0.34, 0.44]} if key == "Ca" else {}
        assert EDITIONS["NSCP 2015"].tables[key].rows == expected


@needs_sheets
@pytest.mark.parametrize("code", EDITIONS)
def test_components_against_the_reference_table(code):
    rows = csv.DictReader((SHEETS / "components.csv").read_text(encoding="utf-8").splitlines())
    keys = ("ap", "Rp", "CAR", "Rpo", "Omega0")
    confirmed = csv.DictReader((SHEETS / "confirmed-asce.csv").read_text(encoding="utf-8").splitlines())
    marks = {x["key"]: x["new mark"] for x in confirmed if x["edition"] == code and "components" in x["file"]}
    expected = {
        x["id"]: ([float(x[key]) for key in keys if x[key]], marks.get(x["id"], x["mark"]))
        for x in rows
        if x["code"] == code
    }
    assert expected == {
        id: ([*row.factors.values(), *filter(None, [row.Omega0])], row.mark)
        for id, row in EDITIONS[code].components.items()
    }
