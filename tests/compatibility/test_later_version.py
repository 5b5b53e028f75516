"""Today's sets, verified by a copy of the program that has a higher version number."""

import csv
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from built_examples import EXAMPLES, calculated
from records import forgery

import reportgen
from reportgen.calc.printing.equations import shown
from reportgen.version import VERSION

LATER = "99.0.0"
VERIFIER = """
import json, sys
from pathlib import Path
from reportgen.records.verifying.verify import verify
for line in sys.stdin:
    print(json.dumps(verify(Path(line.strip())).json()), flush=True)
"""


def lower_every_r(package):
    for path in package.rglob("systems*.csv"):
        with path.open(encoding="utf-8", newline="") as file:
            rows = list(csv.DictReader(file))
        with path.open("w", encoding="utf-8", newline="") as file:
            table = csv.DictWriter(file, rows[0].keys())
            table.writeheader()
            table.writerows(row | {"R": row["R"] and f"{0.92 * float(row['R']):.2f}"} for row in rows)


def later_version(folder, correct=None):
    """Yields a function that has the copy verify a file, and gives its report."""
    package = shutil.copytree(Path(reportgen.__file__).parent, folder / "reportgen")
    (package / "version.py").write_text(f'VERSION = "{LATER}"\n')
    if correct:
        correct(package)
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen([sys.executable, "-X", "utf8", "-c", VERIFIER], cwd=folder, **pipes) as process:

        def verify(path):
            print(path, file=process.stdin, flush=True)
            report = json.loads(process.stdout.readline())
            assert report["today"]["version"] == LATER
            return report

        yield verify


@pytest.fixture(scope="module")
def later(tmp_path_factory):
    yield from later_version(tmp_path_factory.mktemp("later"))


@pytest.fixture(scope="module")
def corrected(tmp_path_factory):
    yield from later_version(tmp_path_factory.mktemp("corrected"), lower_every_r)


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_example_passes_with_and_without_a_corrected_table(example, example_pdf, later, corrected):
    for verify, recomputes in ((later, "pass"), (corrected, "not checked")):
        report = verify(example_pdf(example))
        assert (report["status"], report["intact"], report["sheets_method"]) == ("pass", True, "digests")
        assert report["verdicts"]["sheets"]["status"] == "pass"
        assert "someone who rewrote the digests" in report["verdicts"]["sheets"]["message"]
        assert report["verdicts"]["recomputes"]["status"] == recomputes
    assert "R" in {difference["what"] for difference in report["today"]["differences"]}


@pytest.fixture(scope="module")
def figures():
    """What the house's sheets print, by the name of the edit that changes it."""
    house = calculated("nscp-house")
    along_x = house.directions["x"]
    lowest = along_x.storeys[0][1]
    symbols = {key: along_x.values[key] for key in ("V", "R", "rho")} | {k: lowest[k] for k in ("Mx", "Fx")}
    printed = {name: shown(symbol, house.units).split()[0] for name, symbol in symbols.items()}
    return printed | {"zone": "one 4", "distance": "9.5", "job": house.project.project.number}


def named(report, path):
    verdict = report["verdicts"]["sheets"]
    assert report["status"] == verdict["status"] == "fail" and not report["intact"], path
    return [int(line.split()[1]) for line in verdict["details"] if line.startswith("Sheet ")]


@pytest.mark.parametrize("edit", ["Mx", "Fx", "rho", "zone", "distance", "job", "R", "V"])
def test_one_thing_retyped_fails_and_its_sheet_is_named(edit, figures, example_pdf, later, tmp_path):
    data, sheets = forgery.retyped(example_pdf("nscp-house").read_bytes(), figures[edit])
    (tmp_path / "set.pdf").write_bytes(data)
    assert named(later(tmp_path / "set.pdf"), edit) == sheets


def test_a_swapped_page_fails_and_its_sheet_is_named(example_pdf, later, tmp_path):
    house, other = (example_pdf(name).read_bytes() for name in ("nscp-house", "nscp-residence"))
    (tmp_path / "set.pdf").write_bytes(
        forgery.paged(house, lambda own: [own[0], forgery.pages(other)[1], *own[2:]])
    )
    assert named(later(tmp_path / "set.pdf"), "another set's") == [2]
    (tmp_path / "set.pdf").write_bytes(forgery.paged(house, lambda own: [*own[1:], own[0]]))
    assert named(later(tmp_path / "set.pdf"), "its own") == [1]


def test_an_edit_to_every_sheet_is_not_taken_for_redrawing(example_pdf, later, tmp_path):
    """As when the sheets are made to name another version."""
    house = example_pdf("nscp-house").read_bytes()
    data, sheets = forgery.retyped(house, f"reportgen {VERSION}", everywhere=True)
    (tmp_path / "set.pdf").write_bytes(forgery.as_old(data))
    assert named(later(tmp_path / "set.pdf"), "version") == sheets and len(sheets) == len(
        forgery.pages(house)
    )
