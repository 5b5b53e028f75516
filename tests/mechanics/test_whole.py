"""Random buildings, solved by OpenSeesPy and told in several ways. A tool tries many more."""

import pytest
from pytest import approx
from whole.trial import outcomes

#: With mezzanines, set-backs, stopped lines, and rigid and flexible levels in every order.
SEEDS = [*range(12), 28, 76]


@pytest.mark.parametrize("seed", SEEDS)
def test_no_telling_passes_what_fails(ops, seed):
    results = list(outcomes(ops, seed))
    assert [result for result in results if result.is_false_pass] == []
    assert [result for result in results if result.is_false_failure and result.by_hand] == []
    by_lines = [result for result in results if result.telling == "lines"]
    assert len(by_lines) == 4
    for result in by_lines:
        assert result.status != "not checked"
        assert result.reported >= 0.998 * result.true
        assert not result.by_hand or result.reported == approx(result.enveloped, rel=0.002)
