"""The PDF of each example in projects/, built once for the whole suite, whichever worker asks first."""

import logging
import os

import pytest
from support import ROOT

import reportgen
from reportgen.files import write_atomically
from reportgen.render.pdf.document import document

EXAMPLES = sorted(path.stem for path in (ROOT / "projects").glob("*.yaml"))


def calculated(name):
    return reportgen.calculate(reportgen.load(ROOT / "projects" / f"{name}.yaml"))


def quietly_built(calculation):
    """Fails if any library logs a warning."""
    log = []
    handler = logging.Handler(logging.WARNING)
    handler.emit = log.append
    logging.getLogger().addHandler(handler)
    try:
        data = document(calculation)
    finally:
        logging.getLogger().removeHandler(handler)
    assert log == []
    return data


@pytest.fixture(scope="session")
def example_pdf(tmp_path_factory):
    """Takes an example's name, and gives the path of its PDF."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "examples"

    def example_pdf(name):
        path = folder / f"{name}.pdf"
        if not path.exists():
            write_atomically(path, quietly_built(calculated(name)))
        return path

    return example_pdf
