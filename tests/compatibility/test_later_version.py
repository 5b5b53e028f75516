"""Today's sets, read by their text alone, as a later version will read them."""

import pytest
from records.forgery import statuses
from support import ROOT

import reportgen
from reportgen.records.reading import carried_files
from reportgen.render.pdf import document


@pytest.mark.parametrize("example", ["etabs-office", "asce7-22-school"])
def test_an_untouched_set_shows_its_results(example, monkeypatch):
    built = document.document(reportgen.calculate(reportgen.load(ROOT / "projects" / f"{example}.yaml")))
    monkeypatch.setattr(carried_files, "VERSION", "99.0.0")
    monkeypatch.setattr(carried_files, "program", lambda: "a later build")
    assert statuses(built)["sheets"] == "pass"
