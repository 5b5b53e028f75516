"""`build` writes where it is told, and loses no revision that was issued."""

from pathlib import Path

import pytest
from support import NSCP, ROOT, changed, storeys, write

from reportgen.cli import main
from reportgen.errors import ReportgenError
from reportgen.render.pdf import document as pdf

CHANGED = "was already issued, and this build differs"


@pytest.fixture(scope="module")
def built():
    """Each project's PDF, so that it is laid out only once."""
    return {}


@pytest.fixture
def build(tmp_path, monkeypatch, capsys, built):
    """Builds project.pdf, and gives its bytes and the messages."""
    lay_out = pdf.document

    def remembered(calculation):
        fingerprint = calculation.project.origin.fingerprint
        if fingerprint not in built:
            built[fingerprint] = lay_out(calculation)
        return built[fingerprint]

    def build(revision="A", status="issued", weight="1000 kN", exit_status=0):
        document = {"revision": revision, "status": status, "form": "short"}
        write(changed(NSCP, document=document, storeys=storeys(1, "3 m", weight)), tmp_path)
        assert main(["build", "project.yaml"]) == exit_status
        return Path("project.pdf").read_bytes(), capsys.readouterr().err

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(pdf, "document", remembered)
    return build


def pdfs():
    return {path.name: path.read_bytes() for path in Path().glob("*.pdf")}


def test_an_issued_revision_that_changes_is_kept_with_a_warning(build):
    first, _ = build()
    second, said = build(weight="1100 kN")
    assert CHANGED in said and "project-rev-A.pdf" in said
    assert pdfs() == {"project.pdf": second, "project-rev-A.pdf": first}

    assert "project-rev-A (2).pdf" in build()[1]
    assert pdfs() == {"project.pdf": first, "project-rev-A.pdf": first, "project-rev-A (2).pdf": second}


def test_the_next_revision_keeps_the_last_without_a_warning(build):
    first, _ = build()
    second, said = build("B/1")
    assert "Revision A was issued, and is kept as project-rev-A.pdf" in said and CHANGED not in said
    assert CHANGED not in build()[1]
    assert pdfs() == {"project.pdf": first, "project-rev-A.pdf": first, "project-rev-B-1.pdf": second}


def test_a_draft_between_two_issues_hides_no_change(build):
    first, _ = build()
    build(status="draft")
    second, said = build(weight="1100 kN")
    assert CHANGED in said
    assert pdfs() == {"project.pdf": second, "project-rev-A.pdf": first}


def test_a_draft_or_an_unchanged_set_leaves_no_copy(build):
    Path("project.pdf").write_bytes(b"%PDF-1.7 cut short")
    build(status="draft")
    first, _ = build()
    assert "kept" not in build()[1]
    assert pdfs() == {"project.pdf": first}


def test_a_build_that_fails_leaves_the_issued_set_as_it_was(build, monkeypatch):
    def fail(calculation):
        raise ReportgenError("No room.")

    first, _ = build()
    monkeypatch.setattr(pdf, "document", fail)
    build(weight="1100 kN", exit_status=2)
    assert pdfs() == {"project.pdf": first}


def test_a_batch_ends_with_the_base_shears_that_govern(tmp_path, monkeypatch, capsys):
    from reportgen.cli.commands import build

    monkeypatch.setattr(
        build, "_many", lambda jobs: (build._one(file, tmp_path / "a.json") for file, _ in jobs)
    )
    main(["build", *(str(ROOT / "projects" / f"nscp-{name}.yaml") for name in ("basement-tower", "house"))])
    tower, house = capsys.readouterr().out.splitlines()[1:]
    assert "12,298 kN, dynamic" in tower  # 90 % of the static 13,664 kN
    assert "dynamic" not in house
