"""The published examples, and the page that is written from them."""

import runpy

import pytest
from support import ROOT

TOOL = runpy.run_path(str(ROOT / "tools" / "verification.py"))


@pytest.mark.parametrize("case", TOOL["CASES"], ids=lambda case: case["title"])
def test_example_is_reproduced(case):
    found = TOOL["comparisons"](case)
    assert found
    assert [each for each in found if not each.agrees] == []


def test_a_wrong_value_is_noticed():
    case = TOOL["CASES"][0] | {"expect": {"V": 165.0}, "variant": None}
    assert [each.agrees for each in TOOL["comparisons"](case)] == [False]


def test_the_page_is_current():
    assert TOOL["PAGE"].read_text(encoding="utf-8") == TOOL["page"](), "Run python tools/verification.py"
