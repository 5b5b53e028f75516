"""The summary, ready for a template, and cut to fit one sheet."""

import re
from collections import Counter
from collections.abc import Iterator
from math import ceil

from markupsafe import Markup, escape

from reportgen.calc.blocks import Column
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.equations import shown
from reportgen.calc.printing.numbers import parse
from reportgen.calc.printing.outline import content, once
from reportgen.calc.results import Category, Place, Values
from reportgen.render.html.body import Body, View, check
from reportgen.render.html.markup import HTML, prose, unit_label
from reportgen.units import FORCE

_ORDER = {"fail": 0, "not checked": 1, "pass": 2, "see note": 3, "not applicable": 3}
_BY_LEVEL = {"hx": "Height", "wx": "Weight"}
_BY_DIRECTION = {"F": "Force", "Vx": "Shear"}
#: For each density, in mm: a row, each further line in a row, and all that is not a row.
_DENSITIES = {"roomy": (5.6, 4.0, 80), "": (4.75, 3.85, 72), "crowded": (3.85, 3.3, 60)}
_CUT_FIRST = ("pass", "not applicable", "see note", "not checked", "fail")


def value(value: Symbol | Category | str | None, calculation: Calculation) -> Markup:
    if isinstance(value, Symbol):
        return Markup(shown(value, calculation.units, HTML))
    return escape(value.value if isinstance(value, Category) else value or "none")


def only(directions: str) -> str:
    """A direction worth naming: what holds for both needs no label."""
    return "" if directions == "X and Y" else directions


def summary(calculation: Calculation, body: Body, room: float) -> View:
    checks = _checks(calculation, body)
    statuses, labels = (Counter(verdict[key] for verdict in checks) for key in ("status", "label"))
    directions = calculation.directions.values()
    view: View = {
        "criteria": _criteria(calculation),
        "shears": [_shear(calculation, body, axis) for axis in calculation.directions],
        "wind": _wind(calculation, body),
        "W": value(calculation.values["W"], calculation),
        "forces": _forces(calculation, body),
        "checks": checks,
        "counts": {status: statuses[status] for status in ("fail", "not checked", "pass")},
        "open": labels["not checked"],
        "answered": statuses["not checked"] - labels["not checked"],
        "dynamic": any({"scale", "scale_3D"} & direction.values.keys() for direction in directions),
        "podium": calculation.project.podium is not None,
        "listed": checks,
        "explained": True,
        "two_up": False,  # the criteria, without their clauses
    }
    if calculation.project.document.form == "short":
        return view | {"density": "crowded", "two_up": True}
    return _fit(view, room)


def _criteria(calculation: Calculation) -> list[View]:
    criteria: dict[str, View] = {}
    for criterion, directions in once(
        calculation.criteria, lambda c: c.direction, lambda c: (c.title, c.value)
    ):
        row = criteria.setdefault(
            criterion.title, {"title": prose(criterion.title), "clauses": {}, "lines": []}
        )
        row["clauses"] |= dict.fromkeys(filter(None, criterion.clause.split("; ")))
        row["lines"].append((only(directions), prose(criterion.value)))
    return list(criteria.values())


def _shear(calculation: Calculation, body: Body, axis: str) -> View:
    direction = calculation.directions[axis]
    V = direction.values["V"]
    Cs = direction.values["Cs"]
    step = next(b for s in calculation.sections for b in s.blocks if getattr(b, "symbol", None) is V)
    return {
        "direction": axis.upper(),
        "V": value(V, calculation),
        "Cs": value(Cs, calculation),
        "M": value(direction.storeys[0][1]["Mx"], calculation),
        "governs": prose(direction.governs),
        "clause": direction.shear_clause,
        "anchor": body.anchors[step.key],
    }


def _wind(calculation: Calculation, body: Body) -> list[View]:
    """Each direction's base shear from wind, beside the earthquake's."""
    keys = ("V", "V_minimum", "M", "V_seismic")
    rows = []
    for axis, direction in calculation.wind.directions.items() if calculation.wind else ():
        row: View = {key: value(direction.values[key], calculation) for key in keys}
        row["M"] = value(direction.values.get("M_minimum", direction.values["M"]), calculation)
        row |= {"direction": axis.upper(), "governs": prose(direction.governs)}
        row["minimum_governs"] = _minimum_governs(direction)
        rows.append(row | {"anchor": body.anchors["wind-forces"]})
    return rows


def _minimum_governs(wind: Place) -> bool:
    V, least = (_symbol(wind.values, key) for key in ("V", "V_minimum"))
    return bool(V and least and least > V)


def _forces(calculation: Calculation, body: Body) -> View:
    """Top level first. A level's force includes any top force, so that each column sums to V."""
    units = calculation.units
    directions = calculation.directions
    wanted = [(words, "x", key) for key, words in _BY_LEVEL.items()]
    wanted += [(f"{words} {x.upper()}", x, key) for x in directions for key, words in _BY_DIRECTION.items()]
    heads = []
    columns = [[_abridged(name) for name, _ in reversed(directions["x"].storeys)]]
    for words, axis, key in wanted:
        cells = [_symbol(values, key) for _, values in reversed(directions[axis].storeys)]
        kind = next(filter(None, cells)).kind
        heads.append((words, unit_label(kind.label(units))))
        columns.append(Column("", cells, kind).printed(units)[:-1])
    for axis, direction in calculation.wind.directions.items() if calculation.wind else ():
        forces = dict(direction.storeys)
        key, words = ("Fx_minimum", "Min. wind") if _minimum_governs(direction) else ("Fx", "Wind")
        cells = [_symbol(forces.get(name, {}), key) for name in columns[0]]
        heads.append((f"{words} {axis.upper()}", unit_label(FORCE.label(units))))
        columns.append(Column("", cells, FORCE).printed(units)[:-1])
    tops = {axis.upper(): _symbol(direction.values, "Ft") for axis, direction in directions.items()}
    chapters = [
        section.key for section in calculation.sections if section.chapter in ("distribution", "podium")
    ]
    return {
        "heads": heads,
        "all": list(zip(*columns, strict=True)),
        "rows": list(zip(*columns, strict=True)),
        "top": [(axis, value(Ft, calculation)) for axis, Ft in tops.items() if Ft and Ft.value],
        "anchor": body.anchors[chapters[-1]] if chapters else "summary",
    }


def _abridged(name: str) -> str:
    return name if len(name) <= 36 else f"{name[:22]}…{name[-12:]}"


def _symbol(values: Values, key: str) -> Symbol | None:
    recorded = values.get(key)
    return recorded if isinstance(recorded, Symbol) else None


def _checks(calculation: Calculation, body: Body) -> list[View]:
    """Failures first, and then what is open."""
    distinct = once(
        calculation.checks,
        lambda c: c.direction,
        lambda c: (c.title, c.disposition or content(c, calculation.units)),
    )
    checks = [
        check(made, calculation)
        | {
            "directions": directions,
            "anchor": body.anchors[made.key],
            "cited": _cited(made.clause),
            "brief": False,
            "where": _abridged(made.where),
        }
        for made, directions in distinct
    ]
    first = {
        title: place for place, title in reversed(list(enumerate(verdict["title"] for verdict in checks)))
    }
    return sorted(checks, key=lambda verdict: (_ORDER[verdict["label"]], first[verdict["title"]]))


def _cited(clause: str) -> str:
    """A section without its table, where both would not fit a line."""
    return clause.partition(", ")[0] if len(clause) > 18 else clause


def _fit(view: View, room: float) -> View:
    """Give way step by step, least loss first, until it fits in `room` mm."""
    for _ in _tighter(view):
        if _height(view) <= room:
            break
    return view


def _tighter(view: View) -> Iterator[None]:
    for density in _DENSITIES:
        view["density"] = density
        yield
    yield from _fewer_levels(view["forces"], 20)
    view["two_up"] = True
    yield
    yield from _fewer_levels(view["forces"], 10)
    view["explained"] = False  # of those that pass
    yield
    view["listed"] = _worse_direction(view["listed"])
    yield
    yield from _fewer_levels(view["forces"], 4)
    view["listed"] = [verdict | {"brief": True} for verdict in view["listed"]]
    yield
    for verdict in sorted(
        view["listed"], key=lambda verdict: (_CUT_FIRST.index(verdict["label"]), bool(verdict["ratio"]))
    )[:-1]:
        view["listed"] = [other for other in view["listed"] if other is not verdict]
        yield


def _fewer_levels(forces: View, fewest: int) -> Iterator[None]:
    """Every second level, then every third and so on; the top and the lowest always stay."""
    rows = forces["all"]
    for step in range(2, len(rows)):
        kept = [*rows[:-1:step], rows[-1]]
        if fewest <= len(kept) < len(forces["rows"]):
            forces["rows"] = kept
            yield


def _worse_direction(checks: list[View]) -> list[View]:
    """Of a check that passes both ways, the direction with the larger ratio."""
    passing = [verdict for verdict in checks if verdict["status"] == "pass" and verdict["ratio"]]
    worst = {
        verdict["title"]: verdict for verdict in sorted(passing, key=lambda verdict: parse(verdict["ratio"]))
    }
    return [verdict for verdict in checks if verdict not in passing or worst[verdict["title"]] is verdict]


def _height(view: View) -> float:
    """In mm, and on the high side."""
    row, line, rest = _DENSITIES[view["density"]]

    def lines(text: str, characters: int) -> int:
        text = Markup(text).striptags()
        size = len(text) + sum(map(text.count, "MW")) + 0.4 * len(re.findall("[A-Z](?=[A-Z])", text))
        return max(ceil(size / (characters * 3.85 / line)), 1)

    heights = [lines(escape(cells[0]), 26) for cells in view["forces"]["rows"]]
    heights += [lines(shear["governs"], 29) for shear in view["shears"]]
    heights += [lines(shear["governs"], 38) for shear in view["wind"]]
    if view["wind"]:
        heights += [3, 1]
    criteria = []
    for criterion in view["criteria"]:
        values = [text for _, text in criterion["lines"]]
        left, right = (21, 33) if view["two_up"] else (30, 56)
        stacked = len(values[0].striptags()) > 30
        value_lines = (
            sum(lines(x, right) for x in values) if stacked else lines(Markup("; X: ").join(values), right)
        )
        cited = 1 if view["two_up"] else lines("; ".join(criterion["clauses"]), 29)
        criteria.append(max(value_lines, lines(criterion["title"], left), cited))
    half = ceil(len(criteria) / 2)
    heights += map(max, criteria[:half], [*criteria[half:], 0]) if view["two_up"] else criteria
    for verdict in view["listed"]:
        if verdict["ratio"]:
            words = max(lines(verdict["title"], 27), lines(escape(verdict["where"]), 13))
        elif verdict["brief"] or (verdict["status"] == "pass" and not view["explained"]):
            words = lines(verdict["title"], 27)
        else:
            words = max(lines(verdict["title"], 27), lines(verdict["why"], 47))
        heights.append(max(words, lines(verdict["cited"], 19)))
    return rest + sum(row + line * (count - 1) for count in heights)
