"""The one rule that turns a demand's range into a verdict."""

import pytest
from pytest import approx
from support import NSCP, changed, nscp, storeys

from reportgen.calc.expr import Symbol
from reportgen.calc.ranges import Demand, Factor, governing


def demand(value, *factors):
    sizes = [Factor("", "", size and Symbol(size), effect) for size, effect in factors]
    return Demand(Symbol(value), Symbol(100), sizes)


@pytest.mark.parametrize(
    ("value", "factors", "holds"),
    [
        (100, [], True),
        (101, [], False),
        (75, [(1.25, "may raise")], True),
        (75, [(1.25, "may raise"), (1.2, "may raise")], None),
        (75, [(1.25, "raises"), (1.2, "raises")], False),
        (75, [(1.25, "raises"), (1.2, "may raise")], None),
        (1, [(None, "may raise")], None),
        (101, [(None, "may raise")], False),
        (150, [(0.5, "may lower")], None),
        (150, [(0.7, "may lower")], False),
    ],
)
def test_a_pass_needs_the_worst_end_and_a_failure_the_best(value, factors, holds):
    assert demand(value, *factors).holds is holds


def test_a_doubt_governs_over_a_nearer_pass_and_a_failure_over_both():
    near = demand(99)
    doubtful = demand(60, (2, "may raise"))
    failing = demand(101)
    assert governing([near, doubtful]) is doubtful
    assert governing([near, doubtful, demand(300, (0.1, "may lower")), failing]) is failing


# The drift is 5.95 × 12.6 = 74.97 mm. The displacement says 15.5/12.6 times that, and a spectrum run would be
# scaled by 0.9 × 129.4/93: 115.5 mm together, against 100.
DOUBTFUL = changed(
    NSCP,
    building={"irregularities": "none"},
    system={"period": "0.2 s"},
    storeys=storeys(1, "4 m", "1000 kN", drift="12.6 mm", displacement="15.5 mm"),
    analysis={"dynamic_base_shear": "93 kN", "dynamic_basis": "A model."},
)


def test_doubts_multiply():
    check = nscp(**DOUBTFUL).check("drift")
    assert check["status"] == "not checked"
    ends = [check[key]["value"] for key in ("demand", "demand_low", "demand_high")]
    assert ends == approx([74.97, 74.97, 115.5], rel=1e-3)
    assert "analysis.drift_source" in check["message"]


def test_the_input_that_an_open_check_names_narrows_its_range():
    check = nscp(**changed(DOUBTFUL, analysis={"drift_source": "static"})).check("drift")
    assert (check["status"], check["demand_high"]["value"]) == ("pass", approx(5.95 * 15.5))


@pytest.mark.parametrize(("kind", "is_taken"), [("elsewhere", True), ("not applicable", False)])
def test_a_demand_that_may_be_over_its_limit_cannot_be_called_not_applicable(kind, is_taken):
    run = nscp(**DOUBTFUL, dispositions={"drift": {"as": kind, "note": "See the model."}})
    assert ("disposition" in run.check("drift")) is is_taken
    assert ("is idle" in run.warnings) is not is_taken
