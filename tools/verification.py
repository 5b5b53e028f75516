"""Run the published examples in tests/codes, and write docs/verification.md from them."""

import math
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from reportgen.calc.blocks import Figure, Step, Table
from reportgen.calc.expr import Symbol
from reportgen.calc.figures import Profile, SideBySide
from reportgen.calc.text import plain_name

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT / "tests"))

from support import Data, Run, changed  # noqa: E402

PAGE = ROOT / "docs" / "verification.md"
FILES = ("examples.yaml", "wind/examples.yaml")
CASES: list[Data] = [
    case
    for file in FILES
    for case in yaml.safe_load((ROOT / "tests/codes" / file).read_text(encoding="utf-8"))
]

_INTRODUCTION = """\
# Verification

{cases} worked examples by others, each restated as a project, give {values} values to compare. `make test`
runs them all and fails if one is outside its tolerance. `python tools/verification.py` writes this page from
the same cases, which are in `tests/codes/examples.yaml` and, for wind, `tests/codes/wind/examples.yaml`.

Agreement shows that the program follows the same rules as these sources. It is no review of the program
by an engineer, and no check against the printed codes: see [Codes](codes.md). Book examples are known only as
others quote them.

A tolerance follows the rounding of its source. Where the source erred, the corrected value is the one
compared. A variant is a recomputation with one input changed, not a published value. Levels and modes are
counted from the lowest.

The tests also work the rules from their formulas, and compare modes and rigid-diaphragm shares with
OpenSeesPy. Wind forces and line shears of seeded random buildings are compared with a second calculation in
plain arithmetic, `tests/plain_wind.py`; it is ours too, and follows the same [conventions](wind.md).
"""


@dataclass(frozen=True)
class ComparedValue:
    name: str
    published: float | str | None  # None in a variant
    expected: float | str
    ours: float | str
    unit: str
    agrees: bool


def project_of(case: Data) -> Data:
    project = {"project": {"name": case["title"]}} | case["project"]
    if levels := case.get("levels"):
        count = max(len(column) for column in levels.values() if isinstance(column, list))
        project["storeys"] = [
            {key: column[row] if isinstance(column, list) else column for key, column in levels.items()}
            for row in range(count)
        ]
    return project


def comparisons(case: Data) -> list[ComparedValue]:
    compared = list(_compared(case, project_of(case), case["expect"], variant=False))
    if variant := case.get("variant"):
        compared += _compared(case, changed(project_of(case), **variant["project"]), variant["expect"], True)
    return compared


def _compared(case: Data, project: Data, expect: Data, variant: bool) -> Iterator[ComparedValue]:
    run = Run(project)
    values = _values(run)
    for key, entry in expect.items():
        name, _, row = key.removesuffix("]").partition("[")
        computed = values[name]
        if isinstance(entry, list):
            rows = list(enumerate(zip(entry, computed, strict=True)))
        else:
            rows = [(int(row), (entry, computed[int(row)])) if row else (None, (entry, computed))]
        for number, (given, ours) in rows:
            published, expected = given.values() if isinstance(given, dict) else (given, given)
            unit = ""
            if isinstance(ours, Symbol):
                units = run.calculation.units
                unit = ours.kind.label(units)
                ours = ours.kind.magnitude(ours.value, units)
            margin = {"rel_tol": case["tolerance"], "abs_tol": case.get("absolute", {}).get(name, 0)}
            agrees = ours == expected if isinstance(ours, str) else math.isclose(ours, expected, **margin)
            is_key = name in run.json["directions"]["x"]["values"] or name.startswith("wind ")
            label = name if is_key else plain_name(name)
            label += ("" if number is None else f" ({number + 1})") + (", variant" if variant else "")
            yield ComparedValue(label, None if variant else published, expected, ours, unit, agrees)


def _values(run: Run) -> dict[str, Any]:
    """Everything that a case may name, for forces along X. The results' own keys come last, and win."""
    calculation = run.calculation
    values = dict[str, Any]()
    for block in (b for s in calculation.sections if s.direction != "y" for b in s.blocks):
        if isinstance(block, Step) and block.row is None:
            values[block.symbol.name] = block.symbol
            values[f"{block.symbol.name}/W"] = block.symbol.value / calculation.values["W"].value
        elif isinstance(block, Table):
            order = -1 if block.columns[0].head == "Level" else 1
            for column in block.columns:
                if symbols := [cell for cell in column.cells[::order] if isinstance(cell, Symbol)]:
                    values[symbols[0].name] = symbols
        elif isinstance(block, Figure):
            drawing = block.drawing.x if isinstance(block.drawing, SideBySide) else block.drawing
            values |= dict(drawing.curves) if isinstance(drawing, Profile) else {}
    x = calculation.directions["x"]
    values |= {key: [storey[key] for _, storey in x.storeys] for key in x.storeys[0][1]}
    values |= {
        key: v if isinstance(v, Symbol) else v.value for key, v in (calculation.values | x.values).items()
    }
    values |= {f"check {check.id}": check.status for check in calculation.checks if check.direction == "x"}
    if wind := calculation.wind:
        values |= {f"wind {key}": symbol for key, symbol in wind.values.items()}
        for axis, direction in wind.directions.items():
            values |= {
                f"wind {axis} {key}": [x.get(key) for _, x in direction.storeys]
                for key in direction.storeys[0][1]
            }
            values |= {f"wind {axis} {key}": symbol for key, symbol in direction.values.items()}
    if ratios := values.get("γ_x"):
        values["mean γ_x of storeys 2 to 4"] = sum(ratio.value for ratio in ratios[1:4]) / 3
    return {criterion.title: criterion.value for criterion in calculation.criteria} | values


def _number(value: float | str | None) -> str:
    return "–" if value is None else value if isinstance(value, str) else f"{value:,.6g}"


def _section(case: Data, compared: list[ComparedValue]) -> str:
    source = f"[{case['source']}]({case['address']})" if "address" in case else case["source"]
    text = [f"## {case['project']['code']}: {case['title']}", f"Source: {source}."]
    text.append(f"{case.get('remark', '')} Tolerance {100 * case['tolerance']:g} %.".strip())
    if "error" in case:
        text.append(f"**The source errs.** {case['error']}")
    recomputed = any(comparison.published != comparison.expected for comparison in compared)
    rows = [["Value", "Published", *(["Recomputed"] if recomputed else []), "reportgen", "Unit"]]
    rows.append(["---", *["---:"] * (3 if recomputed else 2), "---"])
    for comparison in compared:
        other = "" if comparison.published == comparison.expected else _number(comparison.expected)
        rows.append(
            [
                comparison.name,
                _number(comparison.published),
                *([other] if recomputed else []),
                _number(comparison.ours),
                comparison.unit,
            ]
        )
    text.append("\n".join(re.sub(" +", " ", f"| {' | '.join(row)} |") for row in rows))
    return "\n\n".join(text) + "\n"


def page() -> str:
    compared = [comparisons(case) for case in CASES]
    introduction = _INTRODUCTION.format(cases=len(CASES), values=sum(map(len, compared)))
    return "\n".join([introduction, *map(_section, CASES, compared)])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
