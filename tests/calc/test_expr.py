import pint
import pytest

from reportgen import units
from reportgen.calc.curves import as_function
from reportgen.calc.expr import SECOND, Constant, If, In, Symbol, evaluate, greatest, least, sqrt
from reportgen.calc.series import Series, rows_of, sum_above, sum_below, total
from reportgen.errors import CalculationError
from reportgen.units import FORCE, LENGTH, MOMENT, RATIO, TIME

W, h, T = Symbol(1000, FORCE, "W"), Symbol(3.048, LENGTH, "h"), Symbol(0.5, TIME, "T")


@pytest.mark.parametrize(
    ("formula", "kind"),
    [
        (W + h, FORCE),
        (W * h, FORCE),
        (0.6 / T * W, FORCE),  # the hidden second is left out
        (0.07 * h**0.75, TIME),
        (greatest(W, 1), FORCE),
        (In(W, "ft"), RATIO),
        (W**T, FORCE),
        (If(T > Constant(1, TIME), h, W), FORCE),  # the case that does not apply is checked too
        (If(T > 1, W, W), FORCE),
    ],
)
def test_a_dimension_error_stops_the_run(formula, kind):
    with pytest.raises(CalculationError, match="Base shear: the dimensions do not agree"):
        evaluate(formula, kind, "Base shear")


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        (W / (W - W), "divides by zero"),
        (sqrt(1 - 2 * (W / W)), "no real value"),
        (W / W * 1e308 * 10, "no real value"),
    ],
)
def test_no_number_comes_of_a_formula_without_one(formula, cause):
    with pytest.raises(CalculationError, match=cause):
        evaluate(formula, RATIO, "Ratio")


def test_empirical_formulas_take_their_own_unit():
    # 3.048 m is 10 ft, and 0.02 × 10^0.75 = 0.112468.
    assert evaluate(0.02 * In(h, "ft") ** 0.75 * SECOND, TIME, "") == pytest.approx(0.112468, rel=1e-5)


def test_conversion_noise_does_not_cross_a_threshold():
    nearly = Symbol(0.1 + 0.2, RATIO)
    assert nearly <= 0.3 and nearly >= 0.3 and not nearly > 0.3
    assert Symbol(0.3000001, RATIO) > 0.3


def test_sums_and_shifts_run_over_rows():
    F = Series("F_x", FORCE, "abc", [Symbol(value, FORCE) for value in (1, 2, 4)])

    def values(formula):
        return [row and row.value for row in rows_of(formula)]

    assert total(F * h, MOMENT).value == pytest.approx(7 * 3.048)
    assert values(sum_above(F, FORCE)) == [7, 6, 4]
    assert values(sum_below(F, FORCE)) == [1, 3, 7]
    assert values(F - F.below()) == [1, 1, 2]
    assert values(F.above() / F) == [2, 2, None]


def test_a_curve_follows_a_variable_through_the_steps_between():
    falling = Symbol(1.2, RATIO, formula=0.6 * SECOND / T)
    curve = as_function(If(T > Constant(2, TIME), Constant(0.1), least(falling, 1)), T)
    assert [curve(period) for period in (0.1, 1.2, 3)] == pytest.approx([1, 0.5, 0.1])


def test_our_small_registry_agrees_with_the_full_one():
    full = pint.UnitRegistry()
    kinds = [kind for kind in vars(units).values() if isinstance(kind, units.Kind)]
    assert len(kinds) > 10
    for kind in kinds:
        theirs = full.Quantity(1, kind.us.replace("psf", "lbf/ft**2")).to(kind.si).magnitude
        assert units.factor(kind.us) / units.factor(kind.si) == pytest.approx(theirs, rel=1e-12)
