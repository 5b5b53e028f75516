"""Each level's seismic weight: as stated, or taken off from areas, lines and items."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Constant, Expr, If, Symbol, greatest
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.codes.sheet import Sheet
from reportgen.project.model.storeys import Load
from reportgen.units import AREA, COUNT, FORCE, LENGTH, LINE_LOAD, PRESSURE

_TITLES = {
    "dead": "Dead load",
    "equipment": "Permanent equipment",
    "partition": "Partition load, with its minimum",
    "storage": "Share of storage live load",
    "snow": "Share of snow load",
    "live": "Live load, which does not count",
}


def level_weights(sheet: Sheet, roof: int, is_part: bool) -> Series:
    """Of every level of the project; `roof` is the main roof's place among them.

    `is_part` says that areas or walls will be added.
    """
    name, title = ("w_s", "Stated weight") if is_part else ("w_x", "Seismic weight")
    weights = [storey.weight for storey in sheet.project.storeys]
    names = [storey.name for storey in sheet.project.storeys]
    stated = [None if isinstance(weight, tuple) else weight for weight in weights]
    w = sheet.givens(name, stated, FORCE, f"{title} of the level", names)

    alike: dict[tuple[tuple[Load, ...], bool], list[int]] = {}
    for row, weight in enumerate(weights):
        if isinstance(weight, tuple) and weight:
            is_floor = row < roof or all(load.kind != "partition" for load in weight)
            alike.setdefault((weight, is_floor), []).append(row)
    items = list(w.items)
    worked = set[str]()
    for (loads, is_floor), rows in alike.items():
        with sheet.supporting():
            weight_of_one = _take_off(sheet, loads, span(names, rows), worked, is_floor, (name, title))
        if weight_of_one.value <= 0 and not is_part:
            cause = f"Nothing in the take-off of {names[rows[0]]} counts as seismic weight."
            sheet.refuse(("storeys", rows[0], "weight"), cause, "Add its dead load.")
        for row in rows:
            items[row] = sheet.symbol(name, weight_of_one, FORCE, f"{title} of the level", "weight")
    if alike or is_part:
        sheet.topic("Seismic weight", "computed", "From a take-off" + (", in part." if any(stated) else "."))
    else:
        sheet.topic("Seismic weight", "declared", "Stated for each level.")
    return replace(w, items=items)


def span(names: Sequence[str], rows: list[int]) -> str:
    if len(rows) > 2 and rows[-1] - rows[0] == len(rows) - 1:
        return f"each of {names[rows[0]]} to {names[rows[-1]]}"
    return ("each of " if rows[1:] else "") + ", ".join(names[row] for row in rows)


def _take_off(
    sheet: Sheet, loads: Sequence[Load], levels: str, worked: set[str], is_floor: bool, named: tuple[str, str]
) -> Symbol:
    """The least partition load belongs to floors: a roof keeps what is stated."""
    labels = [load.name for load in loads]
    n = sheet.givens(
        "n", [load.count if load.count != 1 else None for load in loads], COUNT, "Number", labels
    )
    A = sheet.givens("A", [load.area for load in loads], AREA, "Area", labels)
    q = sheet.givens("q", [load.load for load in loads], PRESSURE, "Area load", labels)
    L = sheet.givens("l", [load.length for load in loads], LENGTH, "Length", labels)
    p = sheet.givens("q_L", [load.line_load for load in loads], LINE_LOAD, "Line load", labels)
    P = sheet.givens("W_j", [load.weight for load in loads], FORCE, "Weight of the item", labels)

    parts = []
    for row, load in enumerate(loads):
        if load.area is None:
            gross = P[row] if load.length is None else L[row] * p[row]
        elif load.kind == "partition" and is_floor:
            gross = A[row] * greatest(q[row], sheet.constant("weight.partition", PRESSURE))
        else:
            gross = A[row] * q[row]
        counted = _share(sheet, load, n[row] * gross if n.items[row] else gross, q.items[row])
        clause = "weight.equipment" if load.kind == "equipment" else "weight"
        title = _TITLES[load.kind] if is_floor or load.kind != "partition" else "Partition load on the roof"
        parts.append(sheet.symbol("w_j", counted, FORCE, title, clause))
        if load.kind not in worked and load.kind not in ("equipment", "live"):
            worked.add(load.kind)
            sheet.show(parts[-1], row=load.name)

    w = Series("w_j", FORCE, labels, parts)
    weight = sheet.symbol(named[0], total(w, FORCE), FORCE, f"{named[1]} of {levels}", "weight")
    kinds = Column("Kind", [load.kind for load in loads])
    caption = f"Take-off of {levels}"
    sheet.table(
        caption, kinds, n, A, q, L, p, P, column(w, weight), head="Load", rows=slice(None), role="take-off"
    )
    return weight


def _share(sheet: Sheet, load: Load, gross: Expr, q: Symbol | None) -> Expr:
    nothing = Constant(0, FORCE)
    if load.kind == "storage":
        return sheet.constant("weight.storage") * gross
    if load.kind == "snow" and q:
        heavy = q > sheet.constant("weight.snow_over", PRESSURE)
        return If(heavy, sheet.constant("weight.snow") * gross, nothing)
    return nothing if load.kind == "live" else gross
