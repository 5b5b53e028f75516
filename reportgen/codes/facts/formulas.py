"""Formulas as a book prints them. Two are the same if they give the same numbers."""

import ast
import math
import re
import zlib
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace

from reportgen.calc.expr import OPERATORS
from reportgen.codes.edition import Combination
from reportgen.codes.facts.wording import in_ascii

Values = Callable[[str], float]

_LONGEST = 200
_MOST_CHOICES = 8
_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_SPELLINGS = {"+/-": "+", "[": "(", "]": ")", "_": "", "{": "(", "}": ")"}
_NUMBER = r"\d*\.?\d+"
_WORD = r"[A-Za-z][A-Za-z0-9]*"
#: Whatever in one of our sentences is not part of a formula.
_PROSE = re.compile(
    r"[,:;=%']|\b(?:(?!sqrt|rho|theta|beta|delta)[A-Za-z][a-z]{3,}"
    r"|a|an|as|at|be|by|if|in|is|it|no|of|on|or|to|up|and|any|are|but|for|its|may|not|the|The|In)\b"
)
_BOUNDS = {">": ("at least",), "<": ("at most", "not exceed")}
_LOADS = ("D", "L", "Lr", "S", "R", "W", "H", "F", "T", "N", "Ev", "QE")
_MULTIPLIERS = ("f1", "f2", "rho", "Omega0")


def restates(sentence: str, book: str) -> bool:
    """Whether `book` is one of the formulas in our sentence, written another way."""
    book = in_ascii(book)
    if any(sign in book and not any(way in sentence for way in ways) for sign, ways in _BOUNDS.items()):
        return False
    fragments = [part for part in _PROSE.split(sentence) if part.strip()]
    symbols = set(re.findall(_WORD, " ".join(fragments))) - {"sqrt"}
    ours = [_results(part, symbols, _arbitrary) for part in fragments if re.search("[A-Za-z]", part)]
    sides = [side.strip() for side in re.split("[<>]=?|=", book)]
    formulas = [side for side in sides if not re.fullmatch(r"[A-Za-z][\w,]{0,6}", side)]
    results = [_results(side, symbols, _arbitrary) for side in formulas]
    return bool(results) and all(result and any(_alike(result, x) for x in ours) for result in results)


def with_factors(ours: Combination, book: str, siblings: Iterable[Combination] = ()) -> Combination | None:
    """Our combination with the book's factors; None unless the book combines the same loads.

    The book may print as one, with "or", what we list as `siblings`.
    """
    book = _spelled_out(ours, book)
    if "f1" not in book:
        ours = replace(ours, others=ours.others.replace("f1 L", "L"))
    wanted = [set(choice) for choice in _factors(ours.text)]
    factors: dict[str, float] = {}
    for choice in _factors(book):
        factors |= choice if set(choice) in wanted else {}
    if not wanted or set(factors) != set().union(*wanted):
        return None
    usual = factors_of(ours.text)
    changed = {load: x for load, x in factors.items() if not math.isclose(x, usual[load], rel_tol=1e-9)}
    if any(factor * usual[load] < 0 for load, factor in changed.items()):
        return None
    theirs = replace(ours, D=changed.get("D", ours.D), Ev=changed.get("Ev", ours.Ev))
    if "QE" in changed:
        theirs = replace(theirs, E=changed["QE"], over=1)
    theirs = replace(theirs, E=changed.get("N", theirs.E))
    if changed.keys() - {"D", "Ev", "QE", "N"}:
        theirs = replace(theirs, others=_rewritten(ours.others, factors))
    printed = _combined(book)
    taken = _combined(theirs.text)
    listed = taken + [result for sibling in siblings for result in _combined(sibling.text)]
    return theirs if _within(taken, printed) and _within(printed, listed) else None


def factors_of(combination: str) -> dict[str, float]:
    """The factor on each load."""
    return {load: factor for choice in _factors(combination) for load, factor in choice.items()}


def _spelled_out(ours: Combination, book: str) -> str:
    """With the book's E, Eh and Em in our terms."""
    book = in_ascii(book).rpartition("=")[2]
    vertical = f" + {ours.Ev / ours.E} Ev" if ours.E and "Ev" not in book.replace("_", "") else ""
    meanings = {"E": f"rho QE{vertical}", "Em": f"Omega0 QE{vertical}", "Eh": "rho QE", "Emh": "Omega0 QE"}
    return re.sub(r"(?<![A-Za-z_])E_?(mh|m|h)?\b", lambda x: f"({meanings['E' + (x[1] or '')]})", book)


def _rewritten(others: str, factors: dict[str, float]) -> str:
    """Each load with a factor of its own. One that takes f1 or f2 is left as it is."""

    def term(match: re.Match[str]) -> str:
        return match[0] if match[1] else f"{factors[match[2]]:g} {match[2]}".removeprefix("1 ")

    return re.sub(r"(f\d )?\b([A-Z]r?)\b", term, re.sub(rf"(?<!\w){_NUMBER} ", "", others))


def _factors(formula: str) -> list[dict[str, float]]:
    """For each choice that its "or" leaves, the factor on each load."""

    def alone(load: str) -> list[float]:
        return _results(formula, (*_LOADS, *_MULTIPLIERS), lambda name: float(name in (load, *_MULTIPLIERS)))

    columns = zip(*map(alone, _LOADS), strict=False)
    return [{load: x for load, x in zip(_LOADS, column, strict=True) if x} for column in columns]


def _combined(formula: str) -> list[float]:
    return _results(formula, (*_LOADS, *_MULTIPLIERS), _arbitrary)


def _arbitrary(name: str) -> float:
    """A value for a symbol, the same on every run, that no simple ratio ties to another's."""
    return 1 + zlib.crc32(name.encode()) / 2**32


def _within(results: list[float], others: list[float]) -> bool:
    # A factor such as 1/1.5 is kept to six figures.
    return all(any(math.isclose(x, other, rel_tol=1e-5) for other in others) for x in results)


def _alike(results: list[float], others: list[float]) -> bool:
    return _within(results, others) and _within(others, results)


def _results(formula: str, symbols: Collection[str], values: Values) -> list[float]:
    """Its value for each choice that its "or" leaves; none if it is no formula of these symbols."""
    if len(formula) > _LONGEST or formula.count("or") > _MOST_CHOICES:
        return []
    try:
        return _evaluated(ast.parse(_as_python(formula, symbols), mode="eval").body, values)
    except (SyntaxError, ValueError, ArithmeticError):
        return []


def _as_python(formula: str, symbols: Collection[str]) -> str:
    """With each product written out: "1.4(D + F)" and "0.5CaI" leave theirs unsaid."""
    formula = re.sub(r"(?<=\d),(?=\d)", ".", in_ascii(formula))
    for spelling, ours in _SPELLINGS.items():
        formula = formula.replace(spelling, ours)
    names = sorted({*symbols, "or", "sqrt"}, key=len, reverse=True)
    tokens = re.findall("|".join([*map(re.escape, names), _NUMBER, r"\S"]), formula)
    written: list[str] = []
    for token in tokens:
        if token == "x" and token not in symbols:
            written.append("*")
            continue
        is_operand = token in symbols or re.fullmatch(_NUMBER, token)
        if not is_operand and token not in ("or", "sqrt", *"+-*/^()"):
            raise ValueError(token)
        ends = written and written[-1] not in ("or", "sqrt", "**", *"+-*/(")
        written += ["*"] if ends and (is_operand or token in ("(", "sqrt")) else []
        written.append("**" if token == "^" else token)
    return " ".join(written)


def _evaluated(node: ast.expr, values: Values) -> list[float]:
    match node:
        case ast.Constant(value=int() | float() as number):
            return [float(number)]
        case ast.Name():
            return [values(node.id)]
        case ast.UnaryOp():
            return [-x if isinstance(node.op, ast.USub) else x for x in _evaluated(node.operand, values)]
        case ast.BoolOp():
            return [x for choice in node.values for x in _evaluated(choice, values)]
        case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
            return list(map(math.sqrt, _evaluated(argument, values)))
        case ast.BinOp() if type(node.op) in _SIGNS:
            operation = OPERATORS[_SIGNS[type(node.op)]]
            rights = _evaluated(node.right, values)
            return [operation(left, right) for left in _evaluated(node.left, values) for right in rights]
    raise ValueError(node)
