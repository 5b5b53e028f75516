"""Numbers as they are printed: four significant figures, and more wherever fewer would mislead."""

import math
from collections.abc import Sequence

from reportgen.calc.expr import compare

FIGURES = 4


def _decimals(value: float, figures: int) -> int:
    """Decimals that show `value` to so many figures; fewer if it is exact in fewer."""
    if value == 0:
        return 0
    decimals = max(figures - 1 - math.floor(math.log10(abs(value))), 0)
    return next((d for d in range(decimals) if compare(round(value, d), value) == 0), decimals)


def fixed(value: float, decimals: int) -> str:
    # The nudge rounds halves up, as a hand calculation does.
    return f"{value * (1 + 1e-12) + 0.0:,.{decimals}f}".replace("-", "−")


def number(value: float, figures: int = FIGURES, decimals: int = 0) -> str:
    """`value` to so many significant figures, with at least so many decimals."""
    return fixed(value, max(_decimals(value, figures), decimals))


def as_typed(value: float, figures: int = FIGURES, decimals: int = 0) -> str:
    """An input or a table value: in full if it is short, as it is unless it was converted."""
    short = compare(float(f"{value:.7g}"), value) == 0
    return number(value, max(figures, 7) if short else figures, decimals)


def parse(text: str) -> float:
    """The value of a printed number."""
    return float(text.replace(",", "").replace("−", "-"))


def column(values: Sequence[float], decimals: int = 0, typed: bool = False) -> list[str]:
    """A column with one number of decimals: four figures for the largest, and two or more for the least."""
    sizes = [abs(value) for value in values if value]
    if sizes:
        largest = _decimals(max(sizes) * (1 + math.pi * 1e-7), FIGURES)
        exact = max(_decimals(size, 7) for size in sizes)
        short = all(compare(round(size, exact), size) == 0 for size in sizes) and exact <= min(5, largest + 1)
        wanted = exact if typed and short else min(largest, exact)
        decimals = max(decimals, wanted, min(_decimals(min(sizes), 2), largest + 1))
    return [fixed(value, max(decimals, _decimals(value, 2))) for value in values]


def summed(terms: Sequence[float], total: float, decimals: int = 0, typed: bool = False) -> list[str]:
    """A column and then its sum, which has four figures, as it has in the step that it must equal."""
    places = max(_decimals(total * (1 + math.pi * 1e-7), FIGURES), decimals)
    texts = column(terms, decimals, typed)
    fewest = min(len(text.partition(".")[2]) for text in texts)
    # The sum may be far larger than its terms, and must not cost them their figures.
    if fewest > places and not typed and all(_decimals(term, 3) <= places for term in terms):
        texts = [fixed(term, places) for term in terms]
    is_exact = typed and compare(round(total, fewest), total) == 0
    return [*texts, fixed(total, fewest if is_exact else min(fewest, places))]


def without_false_figures(value: float, figures: int = FIGURES) -> float:
    """Millions, rounded to so many figures."""
    return float(f"{value:.{figures}g}") if abs(value) >= 1e6 else value


def apart(left: float, right: float, decimals: int = 0) -> tuple[str, str]:
    """Two values under comparison, with figures enough to tell them apart."""
    figures = FIGURES
    while compare(left, right) and parse(number(left, figures)) == parse(number(right, figures)):
        figures += 1
    return number(left, figures, decimals), number(right, figures, decimals)


def ratio(value: float) -> str:
    """Demand over limit. One that fails never prints as 1.00, and a small one never as zero."""
    decimals = 2
    while (compare(value, 1) > 0 and round(value, decimals) <= 1) or (value and not round(value, decimals)):
        decimals += 1
    return fixed(value, decimals)
