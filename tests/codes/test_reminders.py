"""Reminders for a Philippine permit: on screen, with their source, and nowhere else."""

import pytest
from support import NSCP, changed, nscp, storeys, write

from reportgen.cli import main

REPORT = {"report": "Borings of 2026"}


def titles(**parts):
    return [reminder.title for reminder in nscp(**parts).calculation.reminders]


@pytest.mark.parametrize(
    ("height", "parts", "applies"),
    [
        ("25.1 m", {}, True),
        ("25 m", {}, False),
        ("25.1 m", {"site": {"zone": 2, "Na": None, "Nv": None}}, False),
        ("25.1 m", {"building": {"grade": "L1"}}, False),
        ("25.1 m", {"code": "UBC 97"}, False),
    ],
)
def test_accelerographs(height, parts, applies):
    assert titles(storeys=storeys(2, height, "1000 kN"), **parts) == ["Accelerographs"] * applies


@pytest.mark.parametrize(("distance", "applies"), [("0.1 km", True), ("101 m", False)])
def test_a_fault_close_by(distance, applies):
    faults = [{"type": "A", "distance": "8 km"}, {"type": "C", "distance": distance}]
    assert (
        titles(site={"Na": None, "Nv": None, "sources": faults}, soil=REPORT) == ["Fault rupture"] * applies
    )


@pytest.mark.parametrize(
    ("count", "soil", "applies"),
    [
        (3, {}, True),
        (2, {}, False),
        (3, REPORT, False),
        (3, {"layers": [{"thickness": "30 m", "N": 20}]}, False),
    ],
)
def test_borings(count, soil, applies):
    assert titles(storeys=storeys(count, "3 m", "1000 kN"), soil=soil) == ["Soil borings"] * applies


def test_check_shows_them_and_no_output_holds_them(tmp_path, capsys):
    project = write(changed(NSCP), tmp_path)
    assert main(["check", str(project), "--json"]) == 0
    results, said = capsys.readouterr()
    assert "Building officials ask for borings" in said
    assert "Tagbilaran" in said
    assert main(["build", str(project), "-o", str(tmp_path / "set.html")]) == 0
    assert "Building officials" not in results + (tmp_path / "set.html").read_text(encoding="utf-8")
