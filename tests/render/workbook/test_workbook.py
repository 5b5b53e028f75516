"""The workbook, recalculated by LibreOffice and held against our own values."""

import datetime
import math
import re
import shutil
import subprocess
from io import BytesIO
from itertools import cycle
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
from support import asce

import reportgen
from reportgen.calc.blocks import Section
from reportgen.calc.expr import SECOND, Condition, Constant, If, In, greatest, sqrt, wrap
from reportgen.calc.printing.spelling import speller
from reportgen.calc.recorder import Recorder
from reportgen.calc.series import sum_above, total
from reportgen.render.results import results
from reportgen.render.workbook import document
from reportgen.units import (
    AREA,
    DISPLACEMENT,
    FORCE,
    LENGTH,
    MOMENT,
    PRESSURE,
    RATIO,
    STIFFNESS,
    TIME,
)

PROJECTS = Path(__file__).parents[3] / "projects"
# Each in one system of units, by turns; the odd projects are in both.
EXAMPLES = {
    f"{path.stem}-{units}": (path, units)
    for path, units in zip(sorted(PROJECTS.glob("*-*.yaml")), cycle(("SI", "US")), strict=False)
}
SOFFICE = shutil.which("soffice") or shutil.which("libreoffice")

FRAME = """
code: {code}
project: {{name: '{name}'}}
document: {{date: 2026-03-04}}
{site}
  period: {period}
storeys:
  - {{name: '{name}', height: 4 m, weight: {weight}, gravity: 6000 kN, stiffness: 700 kN/mm}}
  - {{name: L3, repeat: {repeat}, height: 3.5 m, weight: 4000 kN, gravity: 5000 kN, stiffness: 600 kN/mm}}
"""
SITES = {
    "NSCP 2015": "site: {zone: 4, sources: [{type: A, distance: 7 km}]}\nsoil: {profile: SD}\n"
    "building: {occupancy: standard, plan: {x: 30 m, y: 18 m}}\nsystem:\n  type: concrete-smrf",
    "ASCE 7-16": "site: {Ss: 1.5, S1: 0.55, TL: 8 s}\nsoil: {site_class: C}\n"
    "building: {risk_category: II, plan: {x: 30 m, y: 18 m}}\nsystem:\n  type: moment-steel-smf",
}
WEIGHT, PERIOD, DISTANCE = "weight", "Period from the engineer's analysis", "Distance to"

# The project as built, what is typed into its workbook, and the project that should then be matched.
EDITS = {
    "weight": ({}, (WEIGHT, 9000), {"weight": "9000 kN"}),
    "asce-weight": (
        {"code": "ASCE 7-16"},
        (WEIGHT, 2000),
        {"code": "ASCE 7-16", "weight": "2000 kip"},
    ),
    "asce-period": (
        {"code": "ASCE 7-16"},
        (PERIOD, 0.45),
        {"code": "ASCE 7-16", "period": "0.45 s"},
    ),
    "shorter": ({}, (PERIOD, 0.6), {"period": "0.6 s"}),
    "threshold": ({}, (PERIOD, 0.7), {"period": "0.7 s"}),
    "longer": ({"period": "0.6 s"}, (PERIOD, 0.9), {}),
    "distance": ({}, (DISTANCE, 6), {}),
}


def frame(folder, code="NSCP 2015", name="L2", period="0.9 s", weight="5000 kN", repeat=7):
    path = folder / "frame.yaml"
    text = FRAME.format(code=code, site=SITES[code], name=name, period=period, weight=weight, repeat=repeat)
    path.write_text(text, encoding="utf-8")
    return reportgen.calculate(reportgen.load(path))


def example(path, units):
    project = reportgen.load(path)
    changed = project.document.model_copy(update={"units": units})
    return reportgen.calculate(project.model_copy(update={"document": changed}))


def oddities(folder, units):
    """Mixed units, awkward precedence and thresholds that no example has."""
    calculation = frame(folder)
    calculation.units = units
    calculation.sections.append(Section("odd", "Inputs", None))
    sheet = Recorder(calculation, calculation.sections[-1], str)
    L = sheet.given("L", 7.3, LENGTH, "Length", "")
    d = sheet.given("d", 0.012, DISPLACEMENT, "Gap", "")
    q = sheet.given("q", 4.8, PRESSURE, "Load", "")
    k = sheet.given("k", 3e5, STIFFNESS, "Stiffness", "")
    T = sheet.given("T", 0.7 * (1 + 1e-12), TIME, "A period on the threshold", "")
    rows = sheet.givens("a", [float(n) for n in range(1, 41)], LENGTH, "Arm", [f"R{n}" for n in range(40)])
    formulas = [
        (L - (d - L) + Constant(0.3048, DISPLACEMENT), DISPLACEMENT),
        (greatest(q * L * L, k * d, Constant(5, FORCE)), FORCE),
        (sqrt(L * d) / (d / L / (L / d)), LENGTH),
        ((L + d) ** 2, AREA),
        (Constant(-2) ** 2 - Constant(-3), RATIO),
        ((d / L) ** (T / SECOND) + wrap(2) ** (wrap(3) ** 2), RATIO),
        (In(L, "ft") ** 0.75 * In(d, "m") * SECOND, TIME),
        (If(d * 700 > L, d, L), LENGTH),
        (total(greatest(rows, L) * k * d, MOMENT), MOMENT),
        (greatest(*rows, d), DISPLACEMENT),
    ]
    formulas += [(If(Condition(sign, T, Constant(0.7, TIME)), wrap(1), wrap(2)), RATIO) for sign in "<≤>≥"]
    for formula, kind in formulas:
        sheet.step("x", formula, kind, "Oddity", "")
    sheet.table("Sums", sheet.per_row("s", sum_above(rows + d, LENGTH), DISPLACEMENT, "Sum"))
    return calculation


def opened(data, values=False):
    return openpyxl.load_workbook(BytesIO(data), data_only=values)


def cells(book):
    return (cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value is not None)


def type_in(book, what, value):
    rows = list(book["Inputs"].iter_rows())
    if what == WEIGHT:
        head = next(c for row in rows for c in row if str(c.value).startswith("Seismic weight of the level"))
        targets = [row[head.column - 1] for row in rows if row[0].value == "L2"]
    else:
        targets = [row[2] for row in rows if str(row[0].value).startswith(what)]
    assert targets
    for cell in targets:
        assert cell.data_type == "n"
        cell.value = value


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """For each case: its calculation, its workbook as we wrote it, and LibreOffice's values."""
    if SOFFICE is None:
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("workbooks")
    calculations = {name: example(*each) for name, each in EXAMPLES.items()}
    calculations |= {f"odd-{units}": oddities(folder, units) for units in ("SI", "US")}
    calculations |= {name: frame(folder, **built) for name, (built, _, _) in EDITS.items()}
    written = {name: document(calculation) for name, calculation in calculations.items()}
    for name, data in written.items():
        # Saving through openpyxl drops our stored results, so LibreOffice has to work out every cell.
        book = opened(data)
        if name in EDITS:
            type_in(book, *EDITS[name][1])
        book.save(folder / f"{name}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    files = [f"{name}.xlsx" for name in written]
    command = [SOFFICE, profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", *files]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=600)
    return {
        name: (calculations[name], data, opened((folder / "out" / f"{name}.xlsx").read_bytes(), values=True))
        for name, data in written.items()
    }


def differences(data, theirs, sheets=None):
    """The live cells of our file whose stored value is not the one in `theirs`."""
    ours, wrong = opened(data, values=True), []
    live = [cell for cell in cells(opened(data)) if cell.data_type == "f" and cell.row > 2]
    assert len(live) > 50
    for cell in live:
        sheet, at = cell.parent.title, cell.coordinate
        if sheets is None or sheet in sheets:
            want, got = ours[sheet][at].value, theirs[sheet][at].value
            if not isinstance(got, int | float) or not math.isclose(got, want, rel_tol=1e-9, abs_tol=1e-11):
                wrong.append((sheet, at, cell.value, want, got))
    return wrong


def summary(book, heading):
    """The rows under a heading of the first sheet, without their heads."""
    rows = list(book["Summary"].iter_rows(values_only=True))
    rows = [*rows[[row[0] for row in rows].index(heading) + 2 :], (None,)]
    return rows[: [row[0] for row in rows].index(None)]


def warning(book):
    return book["Summary"]["A2"].value or ""


def assert_results(book, calculation, skip=()):
    """The first sheet against the results JSON, which the workbook has no part in."""
    for axis, direction in results(calculation)["directions"].items():
        rows = summary(book, f"Direction {axis.upper()}")
        assert [row[2] for row in rows] == pytest.approx([v["value"] for v in direction["values"].values()])
        rows = summary(book, speller(calculation)(f"Storeys, direction {axis.upper()}"))
        keys = list(dict.fromkeys(key for each in direction["storeys"][::-1] for key in each["values"]))
        for row, storey in zip(rows[::-1], direction["storeys"], strict=True):
            for key, each in storey["values"].items():
                assert key in skip or row[1 + keys.index(key)] == pytest.approx(each["value"]), key


@pytest.mark.parametrize("name", [*EXAMPLES, "odd-SI", "odd-US"])
def test_every_live_cell_recalculates_to_our_value(recalculated, name):
    _, data, theirs = recalculated[name]
    assert differences(data, theirs) == []
    assert warning(theirs) == ""


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_first_sheet_has_the_results(recalculated, name):
    calculation, _, theirs = recalculated[name]
    assert_results(theirs, calculation)


@pytest.mark.parametrize("name", ["weight", "asce-weight", "asce-period", "shorter", "threshold", "longer"])
def test_results_follow_a_changed_input(recalculated, tmp_path, name):
    assert_results(recalculated[name][2], frame(tmp_path, **EDITS[name][2]))


def test_every_sheet_follows_a_changed_weight(recalculated, tmp_path):
    theirs = recalculated["weight"][2]
    data = document(frame(tmp_path, **EDITS["weight"][2]))
    sheets = ["Seismic weight", "Period", "Base shear", "Diaphragm forces"]
    assert differences(data, theirs, sheets) == []


def test_a_top_force_appears_with_a_longer_period(recalculated, tmp_path):
    theirs, wanted = recalculated["longer"][2], frame(tmp_path)
    assert wanted.directions["x"].values["Ft"].value > 0
    assert_results(theirs, wanted, skip=set(wanted.directions["x"].storeys[0][1]) - {"Fx"})
    assert "was zero" in warning(theirs)


def test_a_change_is_announced_on_every_sheet(recalculated):
    theirs = recalculated["weight"][2]
    assert warning(theirs).startswith("CHANGED")
    assert "OUT OF DATE" not in warning(theirs)
    assert {sheet["A2"].value for sheet in theirs} == {warning(theirs)}
    moved = [row[:3] for row in theirs["Changes"].iter_rows(values_only=True) if row[4] == 1]
    assert moved == [("Seismic weight of the level (L2)", 9000, 5000)]


def test_a_look_up_is_out_of_date_once_its_argument_moves(recalculated):
    assert "OUT OF DATE" in warning(recalculated["distance"][2])


def test_modes_are_fixed_and_marked():
    book = opened(document(example(PROJECTS / "nscp-tower.yaml", "SI")))
    rows = [row for row in book["Period"].iter_rows() if "first mode" in str(row[0].value)]
    assert [(row[2].data_type, row[4].value) for row in rows] == [("n", "not live")] * 2
    assert "Modes" in book["Summary"]["A2"].value


@pytest.mark.parametrize("name", ["=1+1", "+A1", "-A1", "@SUM(A1)", "#N/A", '=HYPERLINK("x")&<b>'])
def test_a_name_is_never_a_formula(tmp_path, name):
    found = [cell for cell in cells(opened(document(frame(tmp_path, name=name)))) if name in str(cell.value)]
    assert len(found) > 5
    assert {cell.data_type for cell in found} == {"s"}
    assert all(cell.quotePrefix for cell in found if cell.value[0] in "=+-@")


def test_text_loses_its_marks_and_control_characters(tmp_path):
    calculation = frame(tmp_path)
    Recorder(calculation, calculation.sections[0], str).note("a\x00b\x1b\uffff ⟨F_t⟩")
    texts = [cell.value for cell in cells(opened(document(calculation))) if cell.data_type == "s"]
    assert "Original run: a b   Ft" in texts
    assert [text for text in texts if "⟨" in text] == []


def test_same_bytes_twice(tmp_path):
    data = document(frame(tmp_path))
    assert data == document(frame(tmp_path))
    assert {entry.date_time for entry in ZipFile(BytesIO(data)).infolist()} == {(2026, 3, 4, 0, 0, 0)}
    properties = opened(data).properties
    assert properties.created == properties.modified == datetime.datetime(2026, 3, 4)


def test_formulas_stay_short_for_300_storeys(tmp_path):
    with ZipFile(BytesIO(document(frame(tmp_path, period="modal", repeat=299)))) as archive:
        xml = "".join(archive.read(name).decode() for name in archive.namelist())
    assert max(map(len, re.findall("<f>(.*?)</f>", xml))) < 1000


def test_the_first_sheet_names_the_job_and_the_engineer():
    book = opened(document(example(PROJECTS / "asce7-16-wood-house.yaml", "US")))
    rows = {row[0]: row[1] for row in book["Summary"].iter_rows(max_row=12, values_only=True)}
    assert (rows["Job number"], rows["Location"]) == ("2026-215", "Redlands, California")
    assert (rows["Calculated by"], rows["Checked by"]) == ("ENG", "CHK")
    assert "License No." in rows["Engineer of record"]


def test_the_notes_that_settle_open_checks_stand_under_them():
    book = opened(document(example(PROJECTS / "asce7-16-wood-house.yaml", "US")))
    note = "Not applicable: The house stands 5 ft or more from every lot line"
    for sheet in (book["Summary"], book["Building separation"]):
        rows = list(sheet.iter_rows(values_only=True))
        above = [rows[number - 1][0] for number, row in enumerate(rows) if row[1] == note]
        assert [title.removeprefix("Check: ") for title in above] == ["Building separation"] * 2


def test_the_headline_is_the_dynamic_shear_where_the_design_is_dynamic():
    book = opened(document(example(PROJECTS / "nscp-basement-tower.yaml", "SI")), values=True)
    title, axis, shear, *_ = summary(book, "Base shears that govern")[0]
    assert (title, axis) == ("Earthquake, by the scaled dynamic analysis", "X")
    assert shear == pytest.approx(0.9 * summary_value(book, "Direction X", "V"))  # a regular building


def summary_value(book, heading, symbol):
    return next(row[2] for row in summary(book, heading) if row[1] == symbol)


def test_the_summary_heads_each_force_with_its_own_unit():
    parts = [
        {"name": "Cabinet", "type": "cabinet", "weight": "1 kip", "level": "L3"},
        {"name": "Veneer", "type": "veneer", "pressure": "10 psf", "level": "L3"},
    ]
    summary = openpyxl.load_workbook(BytesIO(document(asce(components=parts).calculation)))["Summary"]
    rows = list(summary.iter_rows(max_col=3, values_only=True))
    heads, cabinet, veneer = rows[[row[0] for row in rows].index("Cabinet") - 1 :][:3]
    assert [head[-5:] for head in heads[1:]] == ["(kip)", "(psf)"]
    assert (cabinet[2], veneer[1]) == ("–", "–")
