"""Facts checked against the book: written, signed off in a spreadsheet, and read back."""

import csv
import datetime
import io
import re

import pytest
from support import NSCP, ROOT, changed, storeys, write

import reportgen
from reportgen.cli import main
from reportgen.codes.facts.matching import book_differs, is_same
from reportgen.codes.facts.wording import book_order, row_of
from reportgen.codes.registry import EDITIONS
from reportgen.errors import InputError, ReportgenError
from reportgen.project.imports.sign_offs import Row
from reportgen.records import facts

FIRM = {"confirmed": "facts.csv"}
#: In UBC 97, Ct and the system's row rest on one source.
UBC = changed(NSCP, code="UBC 97", firm=FIRM)
CT = "Period coefficient, for feet: concrete moment frames"


class Office:
    def __init__(self, folder):
        self.folder, self.table = folder, folder / "facts.csv"

    def job(self, project=UBC, **parts):
        return str(write(changed(project, **parts), self.folder))

    def facts(self, project=UBC, **parts):
        assert main(["facts", self.job(project, **parts), "-o", str(self.table)]) == 0
        return self.rows()

    def rows(self):
        return list(csv.DictReader(io.StringIO(self.table.read_text(encoding="utf-8-sig"))))

    def fill(self, about="", encoding="utf-8", delimiter=",", **cells):
        rows = self.rows()
        cells = {key.replace("_", " "): text for key, text in cells.items()}
        rows = [row | cells if row["Fact"].startswith(about) else row for row in rows]
        with self.table.open("w", encoding=encoding, newline="") as file:
            writer = csv.DictWriter(file, max(rows, key=len), delimiter=delimiter)
            writer.writeheader()
            writer.writerows(rows)

    def sign(self, about="", **cells):
        self.fill(about, **{"Initials": "AB", "Date": "2026-12-21"} | cells)

    def calculate(self, project=UBC, **parts):
        return reportgen.calculate(reportgen.load(self.job(project, **parts)))

    def weak(self, project=UBC, **parts):
        return [fact.about for fact in self.calculate(project, **parts).weak_facts]

    def stop(self, project=UBC, **parts):
        with pytest.raises(InputError) as error:
            self.calculate(project, **parts)
        return str(error.value)


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


def test_the_table_holds_the_weak_facts_with_empty_cells_to_sign(office):
    rows = office.facts()
    assert len(rows) == len(office.weak(firm=None)) == len(office.weak())
    assert {row[key] for row in rows for key in ("Initials", "Date", "Book value")} == {""}
    (Ct,) = [row for row in rows if row["Fact"].startswith(CT)]
    assert (Ct["Code"], Ct["Clause"], Ct["Our value"]) == ("UBC 97", "Section 1630.2.2", "0.03")


@pytest.mark.parametrize(
    "clauses",
    [
        ["Eq. 203-2", "Eq. 203-10", "208.4.5", "208.7 (walls)", "Table 208-9", "Table 208-11A"],
        ["1612", "1630.2.2, Formula 30-8", "1630.10", "Formula 30-14", "1633.1", "Table 16-K", "Table 16-N"],
        ["Eq. 1.4-1", "2.3.6 and 2.4.5", "12.2.5.4", "Table 12.2-1", "12.8.7", "12.10.1.1", "Chapter 20"],
    ],
)
def test_the_order_is_the_books(clauses):
    assert sorted(clauses[3:] + clauses[:3], key=book_order) == clauses


@pytest.mark.parametrize(
    ("encoding", "delimiter", "date"),
    [("utf-8-sig", ",", "1/2/2027"), ("cp1252", ";", "21.12.26"), ("utf-16", "\t", "46377")],
)
def test_signed_facts_leave_the_list_however_excel_saves_them(office, encoding, delimiter, date):
    office.facts()
    office.sign(encoding=encoding, delimiter=delimiter, Date=date, Initials="Ñ.B.")
    assert office.weak() == []
    assert main(["facts", office.job()]) == 0
    assert office.weak() == []
    assert f"Ñ.B.{delimiter}{date}" in office.table.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("ours", "saved", "same"),
    [
        ("12.10", "12.1", True),
        ("1630.10", "1630,1", True),
        ("12.3.2", "12/3/2002", True),
        ("12.3.2", "12.03.2002", True),
        ("12.14", "Dez 14", True),
        ("1.5", "01. Mai", True),
        ("0.03", "3.00E-02", True),
        ("0.25", "25%", True),
        ("0.5 kPa", "0,50 kPa", True),
        ("12.3.2", "12.3.3", False),
        ("1.5", "5.1", False),
        ("0.03", "0.035", False),
        ("30 ft", "30 m", False),
        ("1.4", "", False),
    ],
)
def test_a_mangled_cell_is_known_and_a_changed_one_is_not(ours, saved, same):
    assert is_same(Row(value=ours), Row(value=saved)) is same
    if ours.replace(".", "").isdigit():
        assert is_same(Row(clause=f"Section {ours}"), Row(clause=saved)) is same


@pytest.mark.parametrize("book", ["30 ft", "30", "30.0ft", "OK", "same", "✓"])
def test_a_book_value_that_agrees(book):
    assert not book_differs(Row(value="30 ft"), book)


@pytest.mark.parametrize("book", ["35 ft", "30 m", "300", "no", "x", "?"])
def test_a_book_value_that_differs(book):
    assert book_differs(Row(value="30 ft"), book)


@pytest.mark.parametrize("cell", [{"Our_value": "0.035"}, {"Clause": "Section 1630.2.1"}])
def test_a_fact_that_changed_since_it_was_signed_returns_and_the_old_row_stays(office, cell):
    before = office.facts()
    office.sign()
    office.fill(CT, **cell)
    assert office.weak() == [f"{CT}, Ct"]
    after = office.facts()
    assert len(after) == len(before) + 1
    assert [row["Fact"] for row in after if not row["Initials"]] == [f"{CT}, Ct"]


def test_a_reworded_fact_keeps_its_sign_off_and_its_book_value(office):
    before = office.facts()
    office.sign()
    office.fill(CT, Fact="As an earlier version worded it")
    assert office.weak() == []
    assert not office.calculate().notices
    assert [row["Fact"] for row in office.facts()] == [row["Fact"] for row in before]
    office.fill(CT, Fact="As an earlier version worded it", Book_value="a third less")
    assert "a third less" in office.stop()


def test_a_row_whose_id_is_lost_goes_by_its_sentence(office):
    office.facts()
    office.sign(Fact_id="")
    assert office.weak() == []
    assert all(row["Fact id"] for row in office.facts())


@pytest.mark.parametrize("cells", [{"Fact": "Ct", "Fact_id": "table/none"}, {"Code": "UBC 94"}])
def test_a_row_that_matches_no_fact_is_warned_of(office, cells):
    office.facts()
    office.sign()
    office.fill(CT, **cells, Book_value="0.025")
    calculation = office.calculate()
    assert [fact.about for fact in calculation.weak_facts] == [f"{CT}, Ct"]
    (notice,) = calculation.notices
    assert re.search(r"facts.csv:\d+: .*matches no fact", str(notice))


def test_initials_without_a_date_sign_nothing(office):
    office.facts()
    office.fill(CT, Initials="AB")
    calculation = office.calculate()
    assert not calculation.signed_off
    assert "initials and a date" in str(calculation.notices[0])


def test_the_table_grows_and_keeps_other_jobs_rows_and_the_firms_columns(office):
    first = office.facts()
    office.sign(Page="17")
    nscp = changed(NSCP, firm=FIRM)
    office.facts(nscp)
    rows = office.facts(system={"type": "steel-smrf"})
    assert sum(row["Page"] == "17" and row["Initials"] == "AB" for row in rows) == len(first)
    assert office.weak() == []
    assert all("steel" in about.lower() for about in office.weak(system={"type": "steel-smrf"}))
    # A rule that two editions share is signed for each book.
    assert office.weak(nscp) == office.weak(nscp, firm=None)
    assert sorted(row["Fact id"] for row in office.facts()) == sorted(row["Fact id"] for row in rows)


def test_another_output_takes_in_the_confirmed_rows(office):
    office.facts()
    office.sign(CT)
    other = office.folder / "other.csv"
    for _ in range(2):
        assert main(["facts", office.job(), "-o", str(other)]) == 0
    assert other.read_bytes().count(b"AB") == 1
    assert len(other.read_bytes().splitlines()) == len(office.rows()) + 1


def test_a_book_value_stops_the_run_until_it_is_signed_and_is_then_used(office, capsys):
    office.facts()
    office.fill(CT, Book_value="0,025")
    assert re.search(r"facts.csv:\d+: UBC 97, Section 1630.2.2.* not signed", office.stop())
    assert main(["build", office.job()]) == 2
    assert not list(office.folder.glob("*.pdf"))
    assert main(["facts", office.job()]) == 0

    office.sign(CT)
    calculation = office.calculate()
    assert calculation.directions["x"].values["Ta"].value == pytest.approx(0.025 * (9 / 0.3048) ** 0.75)
    assert f"{CT}, Ct" not in [fact.about for fact in calculation.weak_facts]
    assert main(["check", office.job()]) == 0
    said = capsys.readouterr()
    assert re.search(r"AB, 2026-12-21 +Period coeff.*: 0.025, in place of 0.03", said.out)
    assert "1 signed book value is used" in said.err


def test_a_book_value_outlives_a_change_of_ours(office):
    before = office.facts()
    office.sign(CT, Our_value="0.035", Book_value="0.025")
    assert [value.book for value in office.calculate().book_values] == ["0.025"]
    assert len(office.facts()) == len(before)


def test_a_new_book_value_takes_back_the_sign_off(office):
    project = reportgen.load(office.job())
    (Ct,) = [fact.key for fact in facts.listed(project) if fact.about.startswith(CT)]
    facts.sign_off(project, [Ct], "AB")
    after = facts.sign_off(project, [], "", book={Ct: "0.025"})
    assert [(fact.book, fact.is_signed, fact.is_used) for fact in after if fact.differs] == [
        ("0.025", False, False)
    ]


def test_a_fact_with_two_sources_can_be_corrected_too(office):
    assert "table/Ca/SD/zone 4" not in [row["Fact id"] for row in office.facts()]
    assert main(["facts", office.job(), "--all"]) == 0
    office.sign("Ca (times Na in zone 4): SD", Book_value="0.45")
    assert office.calculate().values["Ca"].value == 0.45
    assert [fact.book for fact in facts.listed(reportgen.load(office.job())) if fact.is_used] == ["0.45"]


def test_the_numbers_that_matter_come_first(office, capsys):
    # The plateau sets V, so R matters and Ct does not. At 9 m, a tenth off 65 ft is no bar.
    rows = office.facts()
    matters = {row["Fact id"]: row["A tenth matters"] for row in rows}
    assert matters["system/concrete-smrf/R"] == "yes: a force"
    assert matters["table/Ct/concrete_mrf/Ct"] == matters["value/static.irregular"] == "no"
    assert matters["clause/force"] == "not tried"
    assert list(dict.fromkeys(text[:3] for text in matters.values())) == ["yes", "not", "no"]
    assert re.search(r"Check these first.*\n(  a .*\n)*  a force .*: R: 8.5", capsys.readouterr().err)

    # Five storeys of 3.9 m are 64 ft: just within that limit, and long enough in period for Ct to set V.
    rows = office.facts(storeys=storeys(5, "3.9 m", "1000 kN"))
    matters = {row["Fact id"]: row["A tenth matters"] for row in rows}
    assert matters["value/static.irregular"] == "yes: a verdict"
    assert matters["table/Ct/concrete_mrf/Ct"] == "yes: a force"


def test_only_asking_for_the_facts_tries_them(office, monkeypatch):
    office.facts()
    monkeypatch.setattr(facts, "effects", None)
    assert main(["check", office.job()]) == 0
    facts.sign_off(reportgen.load(office.job()), [], "")


def test_a_missing_table_stops_a_run_but_not_the_command_that_writes_it(office):
    assert "reportgen facts" in office.stop()
    assert main(["facts", office.job()]) == 0
    assert office.weak()


@pytest.mark.parametrize("content", [b"Level,Height\n2F,3\n", b"PK\x03\x04"])
def test_another_file_is_never_overwritten(office, content):
    office.table.write_bytes(content)
    assert main(["facts", office.job(firm=None), "-o", str(office.table)]) == 2
    assert office.table.read_bytes() == content
    assert "facts.csv" in office.stop()


def test_signing_off_from_python(office):
    project = reportgen.load(office.job())
    first, second, *rest = facts.listed(project)
    facts.sign_off(project, [first.key], "AB", datetime.date(2026, 12, 21))
    after = facts.sign_off(project, [second.key], "CD")
    assert [each.initials for each in after if each.is_signed] == ["AB", "CD"]
    assert len(office.weak()) == len(rest)
    facts.sign_off(project, [first.key], "")
    assert len(office.weak()) == len(rest) + 1
    with pytest.raises(ReportgenError):
        facts.sign_off(project, ["no such fact"], "AB")


@pytest.mark.parametrize("edition", EDITIONS.values(), ids=EDITIONS)
def test_every_row_is_plain_text_that_no_other_row_shares(edition):
    rows = [row_of(edition.name, fact) for fact in edition.every_fact()]
    assert len({row.id for row in rows}) == len(rows)
    assert [row.about for row in rows if not (row.about + row.value).isascii() or "_" in row.about] == []
    abouts = [row.about for row in rows]
    assert {about for about in abouts if abouts.count(about) > 1} == set()


@pytest.mark.parametrize("file", sorted((ROOT / "projects").glob("*.yaml")), ids=lambda file: file.stem)
def test_no_row_of_an_example_holds_an_id(file):
    project = reportgen.load(file)
    edition = EDITIONS[project.code]
    ids = [*edition.systems, *edition.components, "soft-storey", "weak-storey", "plane-offset", "_"]
    text = "\n".join(f"{each.about} {each.value}" for each in facts.listed(project))
    assert [id for id in ids if re.search("[-_]", id) and id in text] == []


def test_check_shows_hints_answers_and_what_is_open(office, capsys):
    answer = {"separation": {"as": "not applicable", "note": "No neighbour"}}
    levels = storeys(3, "3 m", "1000 kN")
    assert main(["check", office.job(NSCP, dispositions=answer, storeys=levels)]) == 0
    out = capsys.readouterr().out
    assert re.search(r"not applicable +Building separation .* No neighbour", out)
    assert re.search(r"drift +Give `storeys\[\].displacement`", out)
    assert "`building.heavy_live_load: false` would allow half." in out
    still_open = len(re.findall(r"(?m)^  not checked", out))
    assert f"Checks: 0 failing, {still_open} still open, 1 answered" in out
