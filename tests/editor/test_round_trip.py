"""Any table that is copied to a spreadsheet and pasted back leaves the project as it was."""

import random
from dataclasses import replace

import pytest
from support import ROOT

from reportgen.editor.form.pasting import cells, outcome
from reportgen.editor.form.pasting.conversation import Conversation
from reportgen.editor.form.pasting.table import table_at
from reportgen.editor.form.units import units_for
from reportgen.editor.saving.document import Document
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Items, Named
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values import quantities
from reportgen.project.values.scalars import AnyMeasure, Choice, Day, Identifier, Measure, Whole, YesNo

NAMES = [
    *("A", "1", "007", "W", "Total", "Sum of walls", "Name", "Level", "Weight", "N", "m", "-", "NA", "Peat"),
    *(
        "Base",
        "GF",
        "3F-7F",
        "Mezz.",
        "Note 2",
        "Peña Hall",
        "屋上",
        "=A1",
        "+4.50",
        "-x",
        "@home",
        "'quoted",
    ),
    *(
        '"A" line',
        '12" wall',
        "a, b",
        "a: b",
        "#4",
        "[x]",
        "{y}",
        "<b>",
        "~",
        "null",
        "1,200",
        "a; b",
        "a | b",
    ),
]
LEVELS = ["2F", "3F", "4F", "5F", "Roof"]


def tables(form=PROJECT, path=()):
    """The path and the row's form of every table that the model has."""
    match form:
        case Items(item=Block() as row):
            yield path, row
            yield from tables(row, (*path, 0))
        case Block():
            for name, key in form.keys.items():
                yield from tables(key.form, (*path, name))
        case Either():
            yield from tables(form.then, path)
            yield from tables(form.otherwise, path)


every_table = pytest.mark.parametrize(
    ("path", "form"), [pytest.param(path, form, id=".".join(map(str, path))) for path, form in tables()]
)


def quantity(form, chance):
    unit = chance.choice(units_for(form, False) or [""])
    low, high = (form.parse(bound) for bound in form.usual or (form.low, form.high))
    size = quantities.parse(f"1 {unit}", form.dimension)
    number = float(f"{(low + (high - low) * chance.uniform(0.1, 0.9)) / size:.4g}")
    spellings = [f"{number:.15g}", f"{number:,.15g}", *[f"{number:.1f}"] * number.is_integer()]
    return f"{chance.choice(spellings)} {unit}".strip()


def value(form, chance):
    match form:
        case Block():
            names = [name for name, key in form.keys.items() if key.required or chance.random() < 0.4]
            return {name: value(form.keys[name].form, chance) for name in names or list(form.keys)[:1]}
        case Items():
            return [value(form.item, chance) for _ in range(chance.randint(1, 3))]
        case Named():
            return {level: value(form.item, chance) for level in chance.sample(LEVELS + NAMES, 2)}
        case ByAxis() if form.shared and chance.random() < 0.3:
            return value(form.item, chance)
        case ByAxis():
            axes = "xy" if form.both else chance.choice(["x", "y", "xy"])
            return {axis: value(form.item, chance) for axis in axes}
        case Either():
            return value(chance.choice([form.then, form.otherwise]), chance)
        case Measure():
            return quantity(form, chance)
        case AnyMeasure():
            return quantity(chance.choice(list(form.options.values())), chance)
        case Whole():
            return str(chance.randint(form.low, min(form.high, form.low + 5)))
        case Choice():
            return chance.choice(form.options)
        case YesNo():
            return chance.choice(["true", "no"])
        case File():
            return chance.choice(["plan.png", "figures/2, east.svg"])
        case Identifier():
            return "parapet"
        case Day():
            return "2026-03-04"
    return chance.choice([*NAMES, "Two\nlines", 'He said "no",\nand left'])


def random_rows(path, form, chance):
    rows = [value(form, chance) for _ in range(chance.randint(1, 5))]
    if path == ("storeys",):
        by_elevation = chance.random() < 0.3
        names = chance.choice([LEVELS, chance.sample(NAMES, 5)])
        for number, row in enumerate(rows, 1):
            row.pop("height" if by_elevation else "elevation", None)
            for name in list(row):  # a drift is given as a length or as a ratio
                row.pop(f"{name}_ratio", None)
            row |= {"elevation": f"{3.5 * number} m"} if by_elevation else {"height": "3.5 m"}
            row |= {"name": names[number - 1], "weight": value(form.keys["weight"].form, chance)}
    return rows


def holding(path, rows):
    for step in reversed(path):
        rows = [rows] if isinstance(step, int) else {step: rows}
    return rows


def as_shown(path, project, chance):
    """With a column for each key in use, and for some that are not, each in any of its units."""
    table = table_at(path, project, {})
    used = {name for row in table.rows for name in row}
    columns = [
        column
        for column in table.columns.values()
        if column.axis or not column.is_pair
        if column.name in used or column is table.naming or chance.random() < 0.1
    ]
    offered = {column.id: units_for(column.measures[0], False) for column in columns if column.measures}
    units = {id: chance.choice(names) for id, names in offered.items() if names}
    return replace(table_at(path, project, units), shown=[column.id for column in columns])


def pasted(text, path, table):
    return outcome.paste(outcome.cells_of(text, table), path, table, Conversation())


@every_table
def test_a_table_that_is_pasted_back_changes_nothing_and_asks_nothing(path, form):
    for seed in range(60):
        chance = random.Random(seed)
        table = as_shown(path, holding(path, random_rows(path, form, chance)), chance)
        text = cells.copied(table)
        assert pasted(text, path, table)["changes"] == [], (seed, text)


@every_table
def test_a_cell_that_is_edited_in_the_spreadsheet_is_all_that_changes(path, form):
    for seed in range(60):
        chance = random.Random(seed)
        rows = random_rows(path, form, chance)
        table = as_shown(path, holding(path, rows), chance)
        number = chance.randrange(len(rows))
        names = [name for name in rows[number] if table.columns[name] is not table.naming]
        name = chance.choice([name for name in names if name not in ("height", "elevation")] or [None])
        edited = [dict(row) for row in rows]
        if name:
            edited[number][name] = value(form.keys[name].form, chance)
        text = cells.copied(replace(table, rows=edited))

        changes = pasted(text, path, table)["changes"]
        after = changes[0][1] if changes else rows
        assert len(after) == len(rows), (seed, text)
        for place, row in enumerate(after):
            for column in map(table.column, table.shown):
                is_given = any(map(column.get, edited))  # a column that is wholly empty erases nothing
                if (place, column.name) == (number, name) and is_given:
                    assert cells.is_same(column, column.get(row), column.get(edited[place])), (seed, text)
                else:
                    assert column.get(row) == column.get(rows[place]), (seed, text)


def tables_in(held, path=()):
    if isinstance(held, list) and held and all(isinstance(row, dict) for row in held):
        yield path
    if not isinstance(held, str):
        for step, inner in held.items() if isinstance(held, dict) else enumerate(held):
            yield from tables_in(inner, (*path, step))


@pytest.mark.parametrize("example", sorted((ROOT / "projects").glob("*.yaml")), ids=lambda path: path.name)
def test_no_table_of_an_example_is_changed_by_the_trip(example):
    project = Document(example.read_bytes()).values
    for path in tables_in(project):
        table = as_shown(path, project, random.Random(0))
        assert pasted(cells.copied(table), path, table)["changes"] == [], path
