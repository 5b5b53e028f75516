import errno
import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pint
import pytest
from support import ROOT, changed, storeys, write

import reportgen
from reportgen.cli import main
from reportgen.codes.registry import EDITIONS
from reportgen.render.pdf import pango

GOOD = {
    "code": "NSCP 2015",
    "project": {"name": "Sample Office"},
    "site": {"zone": 4, "sources": [{"type": "A", "distance": "6.9 km"}]},
    "soil": {"profile": "SD"},
    "building": {"occupancy": "standard"},
    "system": {"type": "concrete-smrf"},
    "storeys": storeys(2, "4 m", "5600 kN"),
}
FAILING = changed(GOOD, system={"type": "concrete-imrf"})
BAD = changed(GOOD, storeys=storeys(1, "-4 m", "5600"))
V = 2.5 * 0.44 * 1.124 / 8.5 * 11200  # 1,629.1 kN


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda project, name="job.yaml": write(project, tmp_path).rename(name).name


@pytest.mark.parametrize(("project", "status"), [(GOOD, 0), (FAILING, 1)])
def test_a_report_is_written_whether_or_not_its_checks_pass(job, project, status):
    assert main(["build", job(project), "-o", "out.json"]) == status
    assert json.loads(Path("out.json").read_text())["status"] == ["pass", "fail"][status]


def test_bad_input_gives_every_fault_and_touches_nothing(job, capsys):
    Path("job.pdf").write_bytes(b"old")
    assert main(["build", job(BAD)]) == 2
    out, err = capsys.readouterr()
    assert out == "" and [line.split(":")[0] for line in err.splitlines()] == ["job.yaml"] * 2
    assert Path("job.pdf").read_bytes() == b"old"


def test_check_names_the_shear_the_unchecked_and_the_weak_facts(job, capsys):
    assert main(["check", job(GOOD)]) == 0
    out = capsys.readouterr().out
    assert "V = 1,629 kN" in out and "not checked" in out
    assert "one source" in out and "Table 208-1" in out


def test_check_json_gives_a_line_for_each_good_file_with_units_that_pint_reads(job, capsys):
    us = changed(GOOD, document={"units": "US"})
    assert main(["check", job(GOOD, "a.yaml"), job(BAD, "b.yaml"), job(us, "c.yaml"), "--json"]) == 2
    registry = pint.UnitRegistry()
    lines = capsys.readouterr().out.splitlines()
    assert len(lines) == 2
    for line in lines:
        x = json.loads(line)["directions"]["x"]
        shear, moment = x["values"]["V"], x["storeys"][0]["values"]["Mx"]
        assert registry.Quantity(shear["value"], shear["unit"]).m_as("kN") == pytest.approx(V)
        # A third of V acts at 4 m and two thirds at 8 m.
        assert registry.Quantity(moment["value"], moment["unit"]).m_as("kN*m") == pytest.approx(V * 20 / 3)
        assert shear["clause"] == "Eq. 208-9"


def test_the_three_python_functions(job):
    reportgen.write(reportgen.calculate(reportgen.load(job(GOOD))), "out.json")
    assert json.loads(Path("out.json").read_text())["directions"]["y"]["values"]["V"][
        "value"
    ] == pytest.approx(V)


@pytest.mark.parametrize("code", EDITIONS)
def test_a_starter_builds_as_it_stands_and_is_never_overwritten(job, code):
    assert main(["new", "job.yaml", "--code", code.lower()]) == 0
    text = Path("job.yaml").read_text()
    assert "properties" in json.loads(Path(text.splitlines()[0].partition("$schema=")[2]).read_text())
    assert main(["build", "job.yaml", "-o", "job.html"]) == 0
    assert code in Path("job.html").read_text(encoding="utf-8")
    assert main(["new", "job.yaml", "--code", "UBC 97"]) == 2
    assert Path("job.yaml").read_text() == text


def test_listings(capsys):
    assert main(["systems", "--code", "ASCE 7-22"]) == 0
    assert sum("Table 12.2-1" in line for line in capsys.readouterr().out.splitlines()) == 92
    assert main(["tables", "--code", "NSCP 2015"]) == 0
    assert "SE 0.34 [2] 0.44 [2]" in " ".join(capsys.readouterr().out.split())
    assert main(["schema"]) == 0
    assert "storeys" in json.loads(capsys.readouterr().out)["properties"]
    assert main(["systems", "--code", "NSCP 2051"]) == 2
    assert "Did you mean `NSCP 2015`" in capsys.readouterr().err


def test_many_files_go_on_past_a_bad_one_and_end_with_a_table(job):
    for name, project in {"a": GOOD, "b": BAD, "c": FAILING}.items():
        job(project, f"{name}.yaml")
    command = [sys.executable, "-m", "reportgen", "build", "*.yaml", "-o", "out/"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 2 and "[3/3]" in done.stderr
    assert sorted(path.name for path in Path("out").iterdir()) == ["a.pdf", "c.pdf"]
    rows = [" ".join(line.split()) for line in done.stdout.splitlines()[1:]]
    assert rows == [
        "a.yaml 1,629 kN 1,629 kN pass",
        "b.yaml ERROR, not built",
        "c.yaml 2,518 kN 2,518 kN FAIL",
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["job.yaml", "-o", "out.docx"], "format is not known"),
        (["job.yaml", "other.yaml", "-o", "out.pdf"], "cannot share one file"),
        (["job.yaml", "other/job.yaml", "-o", "out"], "would both be written"),
        (["missing.yaml"], "missing.yaml"),
        (["job.yaml", "-o", "job.yaml/out.json"], "is a file, not a folder"),
    ],
)
def test_a_wrong_call_is_explained(job, capsys, arguments, cause):
    job(GOOD)
    assert main(["build", *arguments]) == 2
    assert cause in capsys.readouterr().err
    assert [path.name for path in Path().iterdir()] == ["job.yaml"]


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        ("fsync", OSError(errno.ENOSPC, "No space left on device"), "disk is full"),
        ("replace", PermissionError(errno.EACCES, "Access is denied"), "open in another program"),
    ],
)
def test_the_old_file_survives_a_failed_write(job, monkeypatch, capsys, call, error, cause):
    def fail(*_):
        raise error

    name = job(GOOD)
    Path("out.json").write_text("old")
    monkeypatch.setattr(os, call, fail)
    assert main(["build", name, "-o", "out.json"]) == 2
    assert cause in capsys.readouterr().err
    assert {path.name: path.read_text()[:3] for path in Path().iterdir()} == {
        "job.yaml": "cod",
        "out.json": "old",
    }


def test_neither_an_input_table_nor_a_signed_pdf_is_replaced(job, capsys):
    book = openpyxl.Workbook()
    for row in (["Storey", "Height (m)", "Weight (kN)"], ["2F", 4, 5600], ["Roof", 4, 5600]):
        book.active.append(row)
    book.save("levels.xlsx")
    Path("job.pdf").write_bytes(b"%PDF-1.7 /ByteRange [0 1 2 3]")
    name = job(changed(GOOD, storeys="levels.xlsx"))
    assert main(["build", name, "-o", "levels.xlsx"]) == main(["build", name]) == 2
    err = capsys.readouterr().err
    assert "input files" in err and "is signed" in err
    assert main(["build", name, "-o", "job.html"]) == 0
    assert "levels.xlsx" in Path("job.html").read_text(encoding="utf-8")


def test_without_pango_html_still_works_and_a_pdf_says_how_to_get_it(job):
    Path("weasyprint.py").write_text("raise OSError('cannot load library libgobject-2.0-0')")

    def build(output):
        command = [sys.executable, "-m", "reportgen", "build", "job.yaml", "-o", output]
        return subprocess.run(command, capture_output=True, text=True)

    job(GOOD)
    assert build("job.html").returncode == 0
    done = build("job.pdf")
    assert done.returncode == 2 and pango.how_to_install() in done.stderr and "Traceback" not in done.stderr


@pytest.mark.parametrize(
    ("platform", "hint"), [("win32", "pip install"), ("darwin", "brew"), ("linux", "apt")]
)
def test_each_system_has_its_own_way_to_pango(monkeypatch, platform, hint):
    monkeypatch.setattr(sys, "platform", platform)
    assert hint in pango.how_to_install()


def test_a_console_without_greek_letters_does_not_stop_a_check(job):
    command = [sys.executable, "-m", "reportgen", "check", job(GOOD)]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert done.returncode == 0 and b"rho = 1.25" in done.stdout


@pytest.mark.parametrize(
    ("platform", "name", "file"),
    [
        ("win32", "libgobject-2.0-0", "gobject-2.0-0.dll"),
        ("win32", "libharfbuzz-subset-0", "harfbuzz-subset.dll"),
        ("darwin", "libpango-1.0-0", "libpango-1.0.0.dylib"),
        ("darwin", "libpangoft2-1.0.dylib", "libpangoft2-1.0.0.dylib"),
        ("darwin", "harfbuzz", "libharfbuzz.0.dylib"),
    ],
)
def test_each_name_that_weasyprint_tries_leads_into_the_wheel(monkeypatch, tmp_path, platform, name, file):
    monkeypatch.setattr(sys, "platform", platform)
    assert pango.in_wheel(tmp_path, name).name == file


def test_the_base_shear_of_two_stages_is_not_given_as_a_share_of_the_weight(capsys):
    main(["check", str(ROOT / "projects" / "asce7-22-podium.yaml")])
    line = next(line for line in capsys.readouterr().out.splitlines() if "Base shear (X)" in line)
    assert "12.2.3.2" in line and " W " not in line
