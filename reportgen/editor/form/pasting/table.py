"""A table of the form: its columns as the model gives them, its rows, and where the cursor is."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeGuard

from reportgen.editor.form.description import label_at
from reportgen.editor.form.units import units_for
from reportgen.editor.saving.long_form import child
from reportgen.errors import ReportgenError
from reportgen.project.model.fields import AXES
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values import quantities
from reportgen.project.values.scalars import AnyMeasure, Choice, Measure, Scalar, Whole, Words

Row = dict[str, Any]
#: A pasted row, by column id. None stands for an empty cell.
Record = dict[str, Any]


@dataclass(frozen=True)
class Column:
    name: str  # of its key
    axis: str | None
    label: str
    form: Form  # of one cell
    is_required: bool = False
    is_pair: bool = False  # with no axis, it stands for both directions

    @property
    def id(self) -> str:
        return f"{self.name}.{self.axis}" if self.axis else self.name

    @property
    def single(self) -> Scalar | File | None:
        """The form of a cell that holds one value. None where it always holds several."""
        form = self.form.then if isinstance(self.form, Either) else self.form
        return form if isinstance(form, Scalar | File) else None

    @property
    def measures(self) -> list[Measure]:
        match self.single:
            case Measure() as measure:
                return [measure]
            case Choice(otherwise=Measure() as measure):
                return [measure]
            case AnyMeasure() as several:
                return list(several.options.values())
        return []

    @property
    def is_number(self) -> bool:
        return bool(self.measures) or isinstance(self.single, Whole)

    def dimension(self, unit: str = "") -> quantities.Dimension | None:
        """None for text. Of several, the one that has this unit."""
        dimensions = [measure.dimension for measure in self.measures] or [quantities.NUMBER]
        fitting = [dimension for dimension in dimensions if quantities.size(unit, dimension)]
        return (fitting or dimensions)[0] if self.is_number else None

    def get(self, row: Row) -> Any:
        value = row.get(self.name)
        return value.get(self.axis) if self.axis and _is_by_axis(value) else value

    def put(self, row: Row, value: Any) -> None:
        if self.axis:
            old = row.get(self.name)
            both = (old if _is_by_axis(old) else dict.fromkeys(AXES, old)) | {self.axis: value}
            value = {axis: both[axis] for axis in AXES if both.get(axis) is not None} or None
        if value is None:
            row.pop(self.name, None)
        else:
            row[self.name] = value


@dataclass(frozen=True)
class Table:
    key: str  # "storeys", "storeys.weight"
    columns: dict[str, Column]  # by id
    rows: list[Row]
    units: Mapping[str, str]  # by column, the unit of a number that is typed alone
    project: Mapping[str, Any] = field(default_factory=dict)
    cursor: int = 0
    shown: Sequence[str] = ()  # the ids of the columns on show, from the cursor rightward

    @property
    def naming(self) -> Column | None:
        """The column that tells one row from another: the first, if it is text."""
        first = next(iter(self.columns.values()))
        return first if isinstance(first.form, Words) else None

    def column(self, id: str) -> Column:
        """A key that the code does not have is shown as text."""
        return self.columns.get(id) or Column(id, None, id, Words())

    def is_complete(self, ids: Iterable[str]) -> bool:
        """Whether rows with these columns could stand by themselves."""
        given = {self.column(id).name for id in ids}
        if self.key == "storeys":
            return "weight" in given and not given.isdisjoint({"height", "elevation"})
        return all(column.name in given for column in self.columns.values() if column.is_required)

    def title(self, column: Column) -> str:
        """Its heading in a spreadsheet."""
        unit = self.units.get(column.id)
        return f"{column.label} ({unit})" if unit else column.label

    def name_of(self, row: Row) -> str | None:
        name = self.naming.get(row) if self.naming else None
        return name if isinstance(name, str) else None


def table_at(
    path: Sequence[str | int], project: Mapping[str, Any], units: Mapping[str, str], root: Block = PROJECT
) -> Table:
    """`units` are those that the page shows. Any other column has its first unit in SI."""
    key = ".".join(step for step in path if isinstance(step, str))
    columns = {
        column.id: column
        for name, entry in _row_form(root, key).keys.items()
        for column in _columns(key, name, entry)
    }
    offered = {id: units_for(column.measures[0], False) for id, column in columns.items() if column.measures}
    usual = {id: names[0] for id, names in offered.items() if names}
    held = value_at(project, path)
    rows = held if isinstance(held, list) else []
    if not all(isinstance(row, dict) for row in rows):
        raise ReportgenError("A row of this table is not a set of values. Delete that row first.")
    return Table(key, columns, rows, usual | dict(units), project)


def value_at(holder: Any, path: Sequence[str | int]) -> Any:
    for step in path:
        if isinstance(holder, list) and isinstance(step, int):
            holder = holder[step] if step < len(holder) else None
        else:
            holder = holder.get(step) if isinstance(holder, dict) else None
    return holder


def _row_form(root: Block, key: str) -> Block:
    form: Form | None = root
    for name in key.split("."):
        form = child(_block_in(form), name)
    if (block := _block_in(form)) is None:
        raise ReportgenError("The request names no table. Reload the page.")
    return block


def _block_in(form: Form | None) -> Block | None:
    """The keys inside a list, a pair or a choice of forms. Those of a list come before those of a file."""
    if isinstance(form, Either):
        forms = sorted((form.then, form.otherwise), key=lambda way: not isinstance(way, Items))
        return next(filter(None, map(_block_in, forms)), None)
    return form if isinstance(form, Block | None) else _block_in(child(form, 0))


def _columns(table: str, name: str, key: Key) -> list[Column]:
    label = label_at(f"{table}.{name}")
    if not isinstance(key.form, ByAxis):
        return [Column(name, None, label, key.form, key.required)]
    item = key.form.item
    apart = [Column(name, axis, f"{label} {axis.upper()}", item, key.required, True) for axis in AXES]
    return [*apart, Column(name, None, label, item, is_pair=True)]


def _is_by_axis(value: Any) -> TypeGuard[dict[str, Any]]:
    return isinstance(value, dict) and value.keys() <= set(AXES)
