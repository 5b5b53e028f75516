"""A build takes seconds, so one small project is built and signed once for all these tests."""

import shutil
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import pytest
from built_examples import example_pdf  # noqa: F401
from records import pki

import reportgen
from reportgen.cli import main
from reportgen.records.signing.sign import Request, sign
from reportgen.records.verifying.sheets import visible_text
from reportgen.records.verifying.sheets.visible_text import words
from reportgen.render.pdf import document as pdf
from reportgen.render.pdf.document import document

PROJECT = Path(__file__).parent / "project"
MEMORY = {}


@dataclass
class Said:
    status: int
    out: str
    err: str


@pytest.fixture
def run(capsys, monkeypatch):
    monkeypatch.setenv("REPORTGEN_PASSPHRASE", pki.PASSPHRASE)

    def run(*arguments):
        status = main(list(map(str, arguments)))
        return Said(status, *capsys.readouterr())

    return run


@contextmanager
def remembering():
    """Verifying rebuilds the set and reads it. The same input gives the same bytes, so once is enough."""

    def built(calculation):
        firm = calculation.project.firm
        key = calculation.project.origin.fingerprint, calculation.date, calculation.changes, firm.css
        key += (bool(firm.templates),)
        return MEMORY.get(key) or MEMORY.setdefault(key, document(calculation))

    def read(file, sheets):
        key = file.data, *sheets.items()
        return MEMORY.get(key) or MEMORY.setdefault(key, words(file, sheets))

    with mock.patch.object(pdf, "document", built), mock.patch.object(visible_text, "words", read):
        yield


@pytest.fixture(scope="module", autouse=True)
def _remember():
    with remembering():
        yield


@pytest.fixture
def project(tmp_path):
    """Gives a copy of the project, with pieces of its text replaced."""

    def project(*edits, name="office.yaml"):
        shutil.copy(PROJECT / "firm.yml", tmp_path)
        text = (PROJECT / "office.yaml").read_text(encoding="utf-8")
        for old, new in edits:
            assert old in text
            text = text.replace(old, new)
        (tmp_path / name).write_bytes(text.encode())
        return tmp_path / name

    return project


@pytest.fixture(scope="session")
def shared(tmp_path_factory):
    return tmp_path_factory.mktemp("records")


@pytest.fixture(scope="session")
def calculation():
    return reportgen.calculate(reportgen.load(PROJECT / "office.yaml"))


@pytest.fixture(scope="session")
def built(shared, calculation):
    with remembering():
        reportgen.write(calculation, shared / "built.pdf")
    return shared / "built.pdf"


@pytest.fixture(scope="session")
def keys(shared):
    """The files ROLE.p12, and the authority.pem that issued them."""
    authority = pki.authority()
    (shared / "authority.pem").write_bytes(authority.pem())
    for role, kind in (("engineer", "rsa"), ("checker", "ec"), ("reviewer", "ec")):
        (shared / f"{role}.p12").write_bytes(pki.identity(f"Test {role.title()}", authority, kind=kind).p12())
    return shared


@pytest.fixture(scope="session")
def signed(shared, built, keys):
    with remembering():
        sign(built, shared / "signed.pdf", Request(keys / "engineer.p12", lambda: pki.PASSPHRASE))
    return shared / "signed.pdf"
