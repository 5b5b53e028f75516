"""The manual's commands run as written, and its links lead somewhere."""

import re
import shlex
import shutil

import openpyxl
import pytest
from support import ROOT

from reportgen.cli import main
from reportgen.cli.arguments import parser

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
JOBS = [page.relative_to(ROOT).as_posix() for page in PAGES if page.parent.name == "jobs"]


def commands(page):
    lines = page.read_text(encoding="utf-8").splitlines()
    return [
        shlex.split(line)[1:] for line in lines if line.startswith("reportgen ") and "--version" not in line
    ]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "projects", tmp_path / "projects")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("name", ["README.md", "docs/commands.md", "docs/etabs.md", *JOBS])
def test_commands_run(name, folder):
    assert {main(command) for command in commands(ROOT / name)} == {0}


def test_the_tutorial_takes_an_excel_table_to_a_pdf(folder, capsys):
    page = ROOT / "docs" / "tutorial.md"
    new, systems, check, build, preview, _ = commands(page)
    assert main(new) == main(systems) == 0
    book = openpyxl.Workbook()
    for row in re.findall(
        r"^\| ((?:Level|2F|3F|Roof) .*) \|$", page.read_text(encoding="utf-8"), re.MULTILINE
    ):
        book.active.append([float(cell) if cell[-1].isdigit() else cell for cell in row.split(" | ")])
    book.save("levels.xlsx")
    project = folder / "office.yaml"
    project.write_text(project.read_text().partition("\nstoreys:")[0] + "\nstoreys: levels.xlsx\n")

    assert main(check) == main(build) == 0
    # Na = 1.08 at 8 km, so V = 2.5 × 0.44 × 1.08 / 8.5 × 11,200 kN.
    assert "V = 1,565 kN" in capsys.readouterr().out
    assert (folder / "office.pdf").exists()
    assert parser().parse_args(preview).file == "office.yaml"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for link in re.findall(r'(?:\]\(|src=")([^)":]+)[)"]', page.read_text(encoding="utf-8")):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings], link
