"""Every printed substitution, worked on a calculator from its printed digits, gives the printed result."""

import math
import re
from html import unescape

import pytest
from generate import random_project
from support import ROOT, calculate

import reportgen
from reportgen.render.html import page as html

EXAMPLES = sorted((ROOT / "projects").glob("*.yaml"))
CALCULATOR = {"__builtins__": {}, "min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}
CALCULATOR |= {"exp": math.exp, "ln": math.log, "tan": lambda degrees: math.tan(math.radians(degrees))}
UNIT = r"(?<=\d)\xa0[a-zA-Z][a-zA-Z²³·]*(?:/[a-zA-Z][a-zA-Z²³]*)*(?:<sup>k</sup>)?"


def keyed_in(side):
    """The value of a side of an equation, read from its HTML with the units ignored."""
    text = re.sub(r'<span class="tall">(.)</span>', r"\1", re.sub(UNIT, "", side))
    text = re.sub(r"<sup>([^<]*)</sup>", r"**(\1)", text).replace("<i>π</i>", "pi")
    text = text.replace('<span class="bottom">', "/(").replace('√<span class="root">', "sqrt(")
    text = re.sub(r"<span[^>]*>", "(", text).replace("</span>", ")")
    text = text.replace("\N{NARROW NO-BREAK SPACE}/\N{NARROW NO-BREAK SPACE}", "/")
    text = text.replace("|\N{NARROW NO-BREAK SPACE}", "abs(").replace("\N{NARROW NO-BREAK SPACE}|", ")")
    text = re.sub(r"(?<=\d),(?=\d{3})", "", unescape(text)).replace("×", "*").replace("−", "-")
    return eval(text.replace(";", ","), CALCULATOR)


def substitutions(calculation):
    page = html.page(calculation, lambda drawings: [""] * len(drawings))
    for line in re.findall(r'<p class="equation(?: beside worked)?">(.*?)</p>', page):
        _, *sides, last = re.split(r'<span class="(?:side|long)">= |=&nbsp;', line)
        sides = [side.removesuffix("</span> ") for side in sides]
        numeric = [side for side in sides if "<i>" not in side.replace("<i>π</i>", "")]
        # A result worked in other units than its own is followed by its conversion.
        converted = len(sides) > 1 and re.fullmatch(r"−?[\d,.]+", re.sub(UNIT, "", sides[-1]))
        result = numeric.pop() if converted else re.sub("</?b[^>]*>", "", last)
        yield from ((side, result) for side in numeric)


def assert_repeatable(calculation):
    lines = list(substitutions(calculation))
    assert len(lines) >= 5
    for side, result in lines:
        assert keyed_in(side) == pytest.approx(keyed_in(result), rel=0.002, abs=1e-12), side


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_examples(path):
    assert_repeatable(reportgen.calculate(reportgen.load(path)))


@pytest.mark.parametrize("seed", range(60))
def test_random_projects(seed):
    assert_repeatable(calculate(random_project(seed, most_storeys=12)))


def test_the_calculator_reads_fractions_roots_and_powers():
    side = (
        '2 − <span class="frac"><span class="top">6.1</span><span class="bottom">0.25 × √<span class="root">'
        "1,600\xa0m²</span></span></span> × (4\xa0m)<sup>0.5</sup>"
    )
    assert keyed_in(side) == pytest.approx(2 - 6.1 / 10 * 2)
