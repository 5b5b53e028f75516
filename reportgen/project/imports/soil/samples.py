"""Layers from a log of samples. Each test holds down to the next, and the first from the surface."""

from bisect import bisect_right
from itertools import pairwise

from reportgen.project.imports.soil.soil_names import DOUBT
from reportgen.project.tables.cell_text import value
from reportgen.project.tree.nodes import Fault, Node
from reportgen.project.values.quantities import LENGTH

RULE = "each test holds from its depth down to the next, and the first from the surface"

_DRIVE = 0.45  # m, the length of one test
_THINNEST = 0.011  # m
_CARRIED = ("N", "Vs")  # through lengths that were not tested
_NOT_CARRIED = ("name", "type", "Su", "PI", "water_content", "hazard", DOUBT)


def layers(samples: list[Node], strata: list[Node]) -> list[Node]:
    """`strata` describe the soil where the log has them apart from its samples."""
    samples = _downwards(samples)
    strata = _downwards(strata)
    tops, strata_tops = ([_top(row) for row in rows] for rows in (samples, strata))
    end = _end(samples, strata)
    cuts = [0.0]
    for depth in sorted({*tops[1:], *strata_tops}):
        if cuts[-1] + _THINNEST <= depth <= end - _THINNEST:
            cuts.append(depth)
    held = _held(samples)
    soil_layers = []
    for top, bottom in pairwise([*cuts, end]):
        middle = (top + bottom) / 2
        n = max(bisect_right(tops, middle) - 1, 0)
        stratum = strata[max(bisect_right(strata_tops, middle) - 1, 0)].value if strata else {}
        cells = {
            key: cell
            for row in (samples[n].value, stratum)
            for key, cell in row.items()
            if key in _NOT_CARRIED
        }
        if samples[n].known("type") == "peat":  # what was sampled outweighs what was logged
            cells["type"] = samples[n].value["type"]
        cells |= {key: stratum[key] for key in _CARRIED if key in stratum}
        soil_layers.append(
            samples[n].holding(cells | held[n] | {"thickness": samples[n].holding(f"{bottom - top:.12g} m")})
        )
    return soil_layers


def _top(row: Node) -> float:
    top = value(row, "top", LENGTH)
    if top is None or top < 0:
        raise Fault(row, "this row has no depth below the surface.", "Give the depth of its top.")
    return top


def _downwards(rows: list[Node]) -> list[Node]:
    """A bag or tube that was taken at the depth of a test is one row with it."""
    by_depth: dict[float, Node] = {}
    for row in rows:
        first = by_depth.setdefault(round(_top(row), 3), row)
        if first is not row and first.find("N") and row.find("N"):
            remedy = "Keep one. If the file holds several borings, name each in a column headed Boring."
            raise Fault(row, f"there is another test at this depth, on row {first.line}.", remedy)
        peat = {"type": row.value["type"]} if row.known("type") == "peat" else {}
        first.value = row.value | first.value | peat
    depths = [_top(row) for row in rows if row.find("N")]
    if depths not in (sorted(depths), sorted(depths, reverse=True)):
        row = [sample for sample in rows if sample.find("N")][
            next(n for n in range(len(depths)) if depths[n + 1] < depths[n]) + 1
        ]
        remedy = "List the tests from the surface down. For several borings, add a column headed Boring."
        raise Fault(row, "this test is not deeper than the one before it.", remedy)
    return [by_depth[depth] for depth in sorted(by_depth)]


def _held(samples: list[Node]) -> list[dict[str, Node]]:
    """For each sample, the tests that hold there."""
    cells = {key: cell for key in _CARRIED for row in reversed(samples) if (cell := row.find(key))}
    held = []
    for row in samples:
        cells = cells | {key: row.value[key] for key in row.given(*_CARRIED)}
        held.append(cells)
    return held


def _end(samples: list[Node], strata: list[Node]) -> float:
    """The last test holds to the end of the boring, but no farther than the tests are apart."""
    tests = [_top(row) for row in samples if row.given(*_CARRIED, "Su")] or [_top(samples[-1])]
    bottoms = [value(row, key, LENGTH) or 0 for row in samples + strata for key in ("bottom", "end")]
    spacing = max((below - above for above, below in pairwise(tests)), default=0)
    stated = max(_top(samples[-1]), *bottoms)
    reach = min(stated, tests[-1] + max(spacing, _DRIVE))
    test_bottom = max(
        (value(row, "bottom", LENGTH) or 0 for row in samples if _top(row) == tests[-1]), default=0
    )
    return max(reach, test_bottom if test_bottom > tests[-1] else tests[-1] + _DRIVE)
