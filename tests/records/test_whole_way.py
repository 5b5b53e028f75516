import json
import re
import subprocess
import sys
import zipfile

import pypdf

import reportgen
from reportgen.records.compare import revisions
from reportgen.render.pdf.document import document

REVIEW = """review:
  - {by: Reviewer, comment: The roof plant is left out., response: Added., steps: [W, V]}
storeys:"""


def test_build_revise_diff_package_sign_twice_archive_verify_extract_rebuild(
    built, project, keys, run, tmp_path
):
    revised = project(("revision: A", "revision: B"), ("2900 kN", "3100 kN"), ("storeys:", REVIEW))
    said = run("diff", built, revised)
    assert "storeys[Roof].weight" in said.out and "2,900 kN" in said.out and "+2.8 %" in said.out

    assert run("package", revised, "--against", built, "-o", tmp_path / "review.zip").status == 0
    assert run("verify", tmp_path / "review.zip").status == 0
    with zipfile.ZipFile(tmp_path / "review.zip") as package:
        assert {"changes.csv", "responses.csv", "workbook.xlsx", "inputs/firm.yml"} <= {*package.namelist()}
        issued = package.extract("calc-set.pdf", tmp_path)
        unsigned = package.read("calc-set.pdf")
    text = " ".join(page.extract_text() for page in pypdf.PdfReader(issued).pages)
    assert "revision A of 2026-12-20" in " ".join(text.split())

    signed = tmp_path / "signed.pdf"
    for source, role in ((issued, "engineer"), (signed, "reviewer")):
        assert run("sign", source, "--key", keys / f"{role}.p12", "--role", role, "-o", signed).status == 0
    assert run("archive", signed, "--to", tmp_path / "archive").status == 0
    said = run("verify", tmp_path / "archive", "--trust", keys / "authority.pem", "--json")
    (filed,) = json.loads(said.out)["sets"]
    assert said.status == 0 and {each["status"] for each in filed["verdicts"].values()} == {"pass"}

    back = tmp_path / "back"
    assert run("extract", filed["path"], "-o", back).status == 0
    assert (back / "office.yaml").read_bytes() == revised.read_bytes()
    assert json.loads((back / "results.json").read_text()) == json.loads(run("check", revised, "--json").out)
    calculation = reportgen.calculate(reportgen.load(back / "office.yaml"))
    assert document(revisions.against(calculation, back / "changes.json")) == unsigned


def test_a_set_with_a_book_value_is_built_compared_verified_and_filed(built, project, keys, run, tmp_path):
    job = project(("firm: firm.yml", "firm: {name: Sample Structural Consultants, confirmed: facts.csv}"))
    (tmp_path / "facts.csv").write_text(
        "Code,Clause,Fact,Our value,Initials,Date,Book value,Fact id\n"
        "NSCP 2015,Table 208-11A,R,8.5,AB,2026-12-21,8,system/concrete-smrf/R\n"
    )
    issued, signed, archive = tmp_path / "set.pdf", tmp_path / "signed.pdf", tmp_path / "archive"
    assert run("build", job, "-o", issued).status == 0
    text = " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(issued).pages).split())
    assert "Values from the printed code" in text and "8.5 8 AB, 2026-12-21" in text
    assert "from the printed code (AB, 2026-12-21): 8, in place of 8.5" in text

    (tmp_path / "facts.csv").unlink()  # the set carries its own
    said = run("diff", built, issued).out
    assert re.search(r"Book value: .*R +8.5 \(the program's\) +-> +8\b", said)
    assert re.search(r"\bV \(X and Y\) .*\+6.[23] %", said)  # 8.5 / 8

    assert run("sign", issued, "--key", keys / "engineer.p12", "-o", signed).status == 0
    assert run("archive", signed, "--to", archive).status == 0
    said = run("verify", archive, "--trust", keys / "authority.pem", "--json")
    (filed,) = json.loads(said.out)["sets"]
    assert said.status == 0 and {verdict["status"] for verdict in filed["verdicts"].values()} == {"pass"}


def test_the_residence_is_built_signed_verified_and_filed(example_pdf, keys, run, tmp_path):
    signed, archive = tmp_path / "signed.pdf", tmp_path / "archive"
    said = run("sign", example_pdf("nscp-residence"), "--key", keys / "engineer.p12", "-o", signed)
    assert said.status == 0 and "not rebuilt" not in said.err
    assert run("archive", signed, "--to", archive).status == 0
    said = run("verify", archive, "--trust", keys / "authority.pem", "--json")
    (filed,) = json.loads(said.out)["sets"]
    assert said.status == 0 and filed["sheets_method"] == "rebuilt"
    assert all(v["status"] == "pass" and "proves" in v["message"] for v in filed["verdicts"].values())
    (info,) = archive.rglob("bag-info.txt")
    assert f"Verified-By: reportgen {reportgen.__version__}\nSheets-Rebuilt: yes" in info.read_text("utf-8")


def test_another_process_verifies_quietly(signed):
    done = subprocess.run(
        [sys.executable, "-m", "reportgen", "verify", signed], capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (0, "")
