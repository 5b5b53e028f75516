import csv
import io
import shutil
import subprocess
import zipfile

import pytest

from reportgen.records import checksums, csv_tables
from reportgen.records.package import members, review_zip
from reportgen.records.verifying import calc_set


@pytest.fixture(scope="module")
def files(shared, signed):
    review_zip.write_built(calc_set.proven(signed.read_bytes(), "set.pdf", "")[0], shared / "package.zip")
    with zipfile.ZipFile(shared / "package.zip") as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(files, path):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return path


def test_a_signed_set_is_packed_as_it_is(files, shared, signed, keys, run, tmp_path):
    assert run("package", signed, "-o", tmp_path / "again.zip").status == 0
    assert (tmp_path / "again.zip").read_bytes() == (shared / "package.zip").read_bytes()
    assert files["calc-set.pdf"] == signed.read_bytes()
    said = run("verify", tmp_path / "again.zip", "--trust", keys / "authority.pem")
    assert said.status == 0 and "not checked  " not in said.out


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="sha256sum is not installed")
def test_sha256sum_accepts_the_manifest(files, shared, tmp_path):
    shutil.unpack_archive(shared / "package.zip", tmp_path)
    done = subprocess.run(["sha256sum", "--strict", "-c", "SHA256SUMS"], cwd=tmp_path, capture_output=True)
    assert done.returncode == 0 and done.stdout.count(b"OK") == len(files) - 1


def test_the_tables(files, calculation):
    def rows(name):
        return list(csv.DictReader(io.StringIO(files[name].decode("utf-8-sig"))))

    along_x = [row for row in rows("storey-forces.csv") if row["Direction"] == "X"]
    assert [float(row["Elevation (m)"]) for row in along_x] == [4, 7.2]
    total = sum(float(row["Fx + Ft (kN)"]) for row in along_x)
    assert total == pytest.approx(calculation.directions["x"].values["V"].value)
    assert max(float(row["Sa (g)"]) for row in rows("spectrum.csv")) == pytest.approx(
        2.5 * calculation.values["Ca"].value
    )
    assert [row["Mark"] for row in rows("table-values.csv")] == [fact.mark for fact in calculation.facts]


def test_text_never_becomes_a_formula():
    assert csv_tables.document([("=1+1", "@A", -2.0)], mark=False) == b"'=1+1,'@A,-2\r\n"
    for text in ("+SUM(1)", "-1+cmd|x", "+1-2", " =A1", "+6.20\n=A1"):
        assert csv_tables._cell(text) == f"'{text}"


@pytest.mark.parametrize("name", ["+6.20", "-3.00 m", "+12'-6\"", "+ 3,20", "+/-0.00"])
def test_a_level_named_by_its_elevation_keeps_its_name(name):
    assert csv_tables._cell(name) == name


@pytest.mark.parametrize(
    ("name", "data", "new_sums"),
    [
        ("workbook.xlsx", b"other", False),
        ("spectrum.csv", None, False),
        ("SHA256SUMS", None, False),
        ("../outside.txt", b"text", True),
        ("storey-forces.csv", b"other", True),
        ("inputs/firm.yml", b"name: Another", True),
        ("calc-set.pdf", b"other", True),
    ],
)
def test_an_altered_package_fails_even_with_new_checksums(files, run, tmp_path, name, data, new_sums):
    files = {key: value for key, value in (files | {name: data}).items() if value is not None}
    if new_sums:
        del files["SHA256SUMS"]
        files["SHA256SUMS"] = checksums.listing(files)
    said = run("verify", zipped(files, tmp_path / "package.zip"))
    assert said.status == 1 and name in said.out


def test_a_workbook_is_compared_by_its_cells(files):
    def repacked(edit):
        with zipfile.ZipFile(io.BytesIO(files["workbook.xlsx"])) as book:
            return zipped({name: edit(book.read(name)) for name in book.namelist()}, io.BytesIO()).getvalue()

    assert review_zip._same_cells(repacked(lambda part: part + b"\n"), files["workbook.xlsx"])
    assert not review_zip._same_cells(
        repacked(lambda part: part.replace(b">4200", b">4300")), files["workbook.xlsx"]
    )


def test_what_is_no_package_gets_a_plain_message(files, run, tmp_path, monkeypatch):
    path = tmp_path / "package.zip"
    assert "not a review package" in run("verify", zipped({"a.txt": b"a"}, path)).err
    path.write_bytes(zipped(files, path).read_bytes()[:-500])
    assert "damaged" in run("verify", path).err
    monkeypatch.setattr(members, "UNPACKED_BYTES", 1_000_000)
    said = run("verify", zipped({"calc-set.pdf": bytes(2_000_000)}, path))
    assert said.status == 2 and "holds over" in said.err


@pytest.mark.parametrize("layout", ["unzipped", "inside a folder", "by Finder", "by PowerShell"])
def test_a_package_is_checked_unzipped_or_zipped_again(files, run, tmp_path, layout):
    def verified(files):
        if layout == "by Finder":
            litter = {"job/.DS_Store": b"x", "__MACOSX/job/._calc-set.pdf": b"x"}
            nested = {f"job/{name}": data for name, data in files.items()}
            return run("verify", zipped({"job/": b""} | nested | litter, tmp_path / "again.zip"))
        if layout == "by PowerShell":
            nested = {f"job/{name}".replace("/", "\\"): data for name, data in files.items()}
            return run("verify", zipped(nested, tmp_path / "again.zip"))
        shutil.unpack_archive(
            zipped(files | {"Thumbs.db": b"x"}, tmp_path / "a.zip"), tmp_path / "out" / "job"
        )
        return run("verify", tmp_path / "out" / "job" if layout == "unzipped" else tmp_path / "out")

    said = verified(files)
    assert said.status == 0 and "pass         Package contents" in said.out
    said = verified(files | {"storey-forces.csv": b"other"})
    assert said.status == 1 and "storey-forces.csv does not match its checksum" in said.out
