import pytest

from reportgen.calc.expr import Constant, Symbol, evaluate
from reportgen.calc.printing import numbers
from reportgen.calc.printing.equations import comparison, equation
from reportgen.units import AREA, DISPLACEMENT, FORCE, LENGTH, PRESSURE, RATIO, TIME, factor

a, b, c = (Symbol(value, RATIO, name) for name, value in (("a", 8), ("b", 4), ("c", -2)))


def printed(formula, kind=RATIO, system="SI"):
    return equation(Symbol(evaluate(formula, kind, ""), kind, "x", formula=formula), system)


@pytest.mark.parametrize(
    ("formula", "symbols", "digits"),
    [
        (a - (b - c), "a − (b − c)", "8.0 − (4.0 − (−2.0))"),
        (a / (b * c), "a / (b c)", "8.0 / (4.0 × (−2.0))"),
        (a / (b / c), "a / (b / c)", "8.0 / (4.0 / (−2.0))"),
        (a / b * c, "a / b × c", "8.0 / 4.0 × (−2.0)"),
        ((a + b) * a, "(a + b) a", "(8.0 + 4.0) × 8.0"),
        (c**2, "c^2", "(−2.0)^2"),
        ((a**2) ** 3, "(a^2)^3", "(8.0^2)^3"),
        (a * 2, "a × 2", "8.0 × 2"),
    ],
)
def test_brackets_are_never_lost(formula, symbols, digits):
    assert (printed(formula).formula, printed(formula).substitution) == (symbols, digits)


def test_a_difference_of_near_values_gets_more_figures():
    upper, lower = Symbol(0.12345678, DISPLACEMENT, "u"), Symbol(0.12311111, DISPLACEMENT, "l")
    step = printed(upper - lower, DISPLACEMENT)
    assert (step.substitution, step.result) == ("123.4568 mm − 123.1111 mm", "0.3457 mm")


def test_a_step_is_worked_in_units_that_fit_together():
    assert printed(0.025 * Symbol(3.5, LENGTH, "h"), DISPLACEMENT).substitution == "0.025 × 3,500 mm"
    A, q = Symbol(1000 * factor("ft**2"), AREA, "A"), Symbol(50 * factor("psf"), PRESSURE, "q")
    step = printed(A * q, FORCE, "US")
    assert (step.substitution, step.result, step.converted) == ("1,000 ft² × 50 psf", "50,000 lb", "50 kip")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (2543.7, "2,544"),
        (0.92672, "0.9267"),
        (1.2e-7, "0.00000012"),
        (0.10000004, "0.1000"),
        (-0.0, "0"),
        (2.5, "2.5"),
    ],
)
def test_numbers(value, text):
    assert numbers.number(value) == text


def test_a_small_value_in_a_column_is_not_zero():
    assert numbers.column([12345.6, 0.00004321, 0]) == ["12,345.6", "0.000043", "0.0"]


@pytest.mark.parametrize(
    ("value", "text"),
    [(1.0004, "1.0004"), (1.004, "1.004"), (1.0, "1.00"), (0.996, "1.00"), (0.0003, "0.0003")],
)
def test_a_failing_ratio_never_prints_as_one(value, text):
    assert numbers.ratio(value) == text


def test_a_close_comparison_shows_which_side_it_fell():
    assert comparison(Symbol(0.700004, TIME, "T") <= Constant(0.7, TIME), "SI") == "⟨T⟩ = 0.700004 s > 0.7 s"


def test_a_name_that_is_a_quotient_keeps_its_brackets():
    ratio = Symbol(0.5, RATIO, "z/h")
    assert printed(a * ratio**10).formula == "a (z/h)^10"
    assert printed(a / ratio).formula == "a / (z/h)"


def test_a_column_has_four_figures_and_its_sum_reads_as_the_base_shear_does():
    assert numbers.column([0.29268, 0.00731]) == ["0.2927", "0.0073"]
    assert numbers.summed([78.889, 62.351], 141.24) == ["78.9", "62.4", "141.2"]
    assert numbers.summed([1.234, 998.9, 4287], 5287.134) == ["1.2", "998.9", "4,287.0", "5,287"]
