"""Sets, packages and archives of 1.0.0, whose roof partitions have been corrected since."""

import csv
import io
import json
import shutil
import zipfile
from pathlib import Path

import pytest
from records import forgery

import reportgen
from reportgen.errors import ReportgenError
from reportgen.records import checksums
from reportgen.records.reading import carried_files
from reportgen.records.verifying import calc_set
from reportgen.render.html import page

OLD = Path(__file__).parent / "fixtures" / "1.0.0"
SIGNED = OLD / "records" / "archive" / "2026-040" / "A" / "data" / "calc-set.pdf"
BUILT = SIGNED.read_bytes().partition(b"%%EOF")[0] + b"%%EOF\n"  # signing only adds to the end


@pytest.fixture(autouse=True)
def corrected(monkeypatch):
    """Today's program gives W = 950 kip for the set's 1,000, and can lay out no sheet to compare with."""
    load = reportgen.load

    def loaded(path):
        project = load(path)
        if project.project.number != "2026-040":
            return project
        *below, roof = project.storeys
        roof = roof.model_copy(update={"weight": 250 * 4.4482216152605})
        return project.model_copy(update={"storeys": (*below, roof)})

    monkeypatch.setattr(reportgen, "load", loaded)
    monkeypatch.setattr(page, "page", None)


def refuse(path):
    raise ReportgenError("This key is no longer accepted.")


def test_a_set_signed_twice_verifies(run):
    said = run("verify", OLD / "signed.pdf", "--trust", OLD / "authority.pem", "--json")
    report = json.loads(said.out)
    assert said.status == 0 and [each["role"] for each in report["signatures"]] == ["engineer", "reviewer"]
    assert [report["verdicts"][key]["status"] for key in ("unchanged", "trusted", "sheets")] == [
        "pass",
        "pass",
        "not checked",
    ]
    assert "install reportgen 1.0.0" in report["verdicts"]["sheets"]["message"]


def test_every_releases_package_and_archive_verify(release, run, monkeypatch):
    """As a later version will open them."""
    monkeypatch.setattr(carried_files, "VERSION", "99.0.0")
    monkeypatch.setattr(carried_files, "program", lambda: "a later build")
    for name in ("package.zip", "archive"):
        said = run("verify", release / "records" / name, "--trust", release / "records" / "authority.pem")
        assert said.status == 0, said.out


def test_every_releases_set_is_filed_anew(release, run, tmp_path, monkeypatch):
    monkeypatch.setattr(carried_files, "VERSION", "99.0.0")
    monkeypatch.setattr(carried_files, "program", lambda: "a later build")
    (signed,) = (release / "records" / "archive").rglob("calc-set.pdf")
    said = run("archive", signed, "--to", tmp_path)
    assert said.status == run("verify", tmp_path).status == 0 and "not rebuilt" in said.err


def test_a_corrected_value_is_a_notice(run):
    said = run("verify", SIGNED, "--json")
    report = json.loads(said.out)
    assert said.status == 0 and report["intact"] and report["verdicts"]["sheets"]["status"] == "not checked"
    assert report["verdicts"]["recomputes"]["status"] == "not checked" and not report["today"]["agrees"]
    (shear,) = (e for e in report["today"]["differences"] if (e["what"], e["direction"]) == ("V", "x"))
    assert (shear["old"], shear["new"]) == pytest.approx((150, 142.5))  # 0.9 / 6 of W


def test_an_archive_ends_with_the_sets_to_look_at_again(run):
    said = run("verify", OLD / "records" / "archive")
    heading, path, first = said.out.splitlines()[-3:]
    assert "Look at the jobs again" in heading and "2026-040" in path and "in the set" in first


@pytest.mark.parametrize("refused", [False, True])
def test_it_is_signed_packaged_filed_and_compared(run, keys, tmp_path, monkeypatch, refused):
    if refused:
        monkeypatch.setattr(reportgen, "load", refuse)
    built, signed, package = tmp_path / "built.pdf", tmp_path / "signed.pdf", tmp_path / "set.zip"
    built.write_bytes(BUILT)
    said = run("sign", built, "--key", keys / "engineer.p12", "-o", signed)
    assert said.status == 0 and ("no longer accepted" if refused else "142.5 kip now") in said.err

    assert run("package", signed, "-o", package).status == run("verify", package).status == 0
    with zipfile.ZipFile(package) as files:
        assert "workbook.xlsx" not in files.namelist()  # it would hold today's numbers
        forces = list(csv.DictReader(io.StringIO(files.read("storey-forces.csv").decode())))
    assert float(forces[0]["Vx (kip)"]) == pytest.approx(150)

    assert run("archive", signed, "--to", tmp_path / "archive").status == 0
    assert (tmp_path / "archive" / "2026-040" / "A").is_dir()
    assert run("diff", built, signed).status == run("extract", signed, "-o", tmp_path / "out").status == 0


def test_an_old_archive_takes_its_set_again_unchanged(run, tmp_path):
    folder = shutil.copytree(OLD / "records" / "archive", tmp_path / "archive")
    assert "already filed" in run("archive", SIGNED, "--to", folder).err


def test_forces_changed_in_an_old_package_fail(run, tmp_path):
    with zipfile.ZipFile(OLD / "records" / "package.zip") as old:
        files = {name: old.read(name) for name in old.namelist() if name != "SHA256SUMS"}
    files["storey-forces.csv"] = files["storey-forces.csv"].replace(b",150,", b",120,")
    with zipfile.ZipFile(tmp_path / "set.zip", "w") as new:
        for name, data in (files | {"SHA256SUMS": checksums.listing(files)}).items():
            new.writestr(name, data)
    said = run("verify", tmp_path / "set.zip")
    assert said.status == 1 and "storey-forces.csv does not hold" in said.out


def _x(results):
    return results["directions"]["x"]


@pytest.mark.parametrize(
    "change",
    [
        lambda results: _x(results)["values"]["V"].update(value=142.5),
        lambda results: _x(results)["values"]["V"].update(value=300.0),  # printed, as the roof's weight
        lambda results: _x(results)["values"].pop("V"),
    ],
)
def test_results_that_do_not_add_up_are_not_intact(change):
    assert calc_set.examine(forgery.with_json(BUILT, "results.json", change), "set.pdf")[0].failed


def test_only_its_signature_vouches_for_the_sheets_of_a_set_without_digests():
    assert forgery.statuses(forgery.retyped(BUILT, "150")[0])["sheets"] == "not checked"
    assert forgery.statuses(forgery.retyped(SIGNED.read_bytes(), "150")[0])["unchanged"] == "fail"


@pytest.mark.parametrize("version", ["1.1.0", "9.0.0", "0.9.0", "old"])
def test_only_the_older_version_on_the_sheets_excuses_a_difference(version):
    data = forgery.with_json(BUILT, "reportgen.json", lambda manifest: manifest.update(version=version))
    assert forgery.statuses(data)["recomputes"] == "fail"
