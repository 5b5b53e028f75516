"""Each level's weight from its areas and walls, with the place of every part, and its centre of mass."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.calc.expr import Expr, Sum, Symbol, added
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.codes.building.floors import Floor
from reportgen.codes.building.shape.shapes import Shape, Spread
from reportgen.codes.building.shape.walls import WallShare, seen_from, wall_shares
from reportgen.codes.building.takeoff import span
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.strips import Strip
from reportgen.project.model.fields import AXES
from reportgen.units import FORCE, LENGTH, MOMENT, PRESSURE


@dataclass(frozen=True, eq=False)
class Part:
    """A part of a level's weight, and what it lies on."""

    name: str
    weight: Symbol
    spread: Spread


@dataclass(frozen=True)
class Weights:
    w: Series
    #: By level. None where it has no areas or walls, or where its centre of mass is stated.
    parts: Sequence[Sequence[Part] | None]
    centre: dict[str, Series]  # of mass; empty without a plan


def weight_strips(parts: Sequence[Part], axis: str) -> list[Strip]:
    """A level's weight by its position along an axis. What covers the same width is one strip."""
    by_place: dict[tuple[float, float], list[Strip]] = {}
    for part in parts:
        for piece in part.spread.pieces:
            if part.weight is part.spread.amount:
                force = piece.amount
            elif len(part.spread.pieces) == 1:
                force = part.weight
            else:
                force = part.weight * (piece.amount / part.spread.amount)
            strip = Strip(force, piece.start[axis], piece.width[axis], name=piece.name)
            by_place.setdefault((round(strip.start.value, 6), round(strip.end.value, 6)), []).append(strip)
    return [
        replace(
            strips[0],
            force=added(*(strip.force for strip in strips)),
            name=", ".join(dict.fromkeys(strip.name for strip in strips)),
        )
        for _, strips in sorted(by_place.items())
    ]


def is_placed(floors: Sequence[Floor]) -> bool:
    """Whether any weight has a place of its own."""
    return any(floor.areas or floor.storey.wall for floor in floors)


def placed_weights(
    sheet: Sheet, floors: Sequence[Floor], shapes: Sequence[Shape], hs: Series, stated: Series
) -> Weights:
    """`stated` is each level's `weight`, which is spread evenly."""
    if not is_placed(floors):
        nowhere = [None] * len(floors)
        return Weights(stated, nowhere, _centres(sheet, floors, shapes, stated, nowhere)[0] if shapes else {})
    names = stated.labels
    walls = [floor.storey.wall or None for floor in floors]
    with sheet.supporting():
        q = sheet.givens("q_w", walls, PRESSURE, "Weight of the wall", names)
        shares = wall_shares(sheet, floors, shapes, hs, q)
    of_areas = Series("w_a", FORCE, names, [shape.loads.amount if shape.loads else None for shape in shapes])
    under, parts_under = _walls(sheet, names, shares, is_above=False)
    over, parts_over = _walls(sheet, names, shares, is_above=True)
    columns = of_areas, stated, under, over
    sums = []
    parts = list[Sequence[Part] | None]()
    for row, (floor, shape) in enumerate(zip(floors, shapes, strict=True)):
        terms = [term for series in columns if (term := series.items[row])]
        _doubt_weight(sheet, floor, terms, has_deck=bool(shape.loads or stated.items[row]))
        sums.append(added(*terms))
        level = [Part("Areas", shape.loads.amount, shape.loads)] if shape.loads else []
        level += [Part("Stated weight", stated[row], shape.deck)] if stated.items[row] else []
        level += [*parts_under[row], *parts_over[row]]
        parts.append(level if floor.areas or under.items[row] or over.items[row] else None)
    w = sheet.series("w_x", sums, FORCE, "Seismic weight of the level", "weight", names)
    centre, placed = _centres(sheet, floors, shapes, w, parts)
    worked = max(range(len(names)), key=lambda row: len(placed[row] or ()))
    with sheet.supporting():
        _set_out_walls(sheet, floors, shapes, shares, worked, (under, over))
        if sum(any(series.items) for series in columns) > 1:
            sheet.work(worked, w)
            sheet.table("Weight of each level", q, _outlines(names, shares), *columns, w)
        _set_out_centres(sheet, shapes, placed, worked, w, centre)
    _assumptions(sheet, floors, shapes, shares)
    return Weights(w, placed, centre)


def _walls(
    sheet: Sheet, names: Sequence[str], shares: Sequence[WallShare], is_above: bool
) -> tuple[Series, list[list[Part]]]:
    """What each level takes of the walls over it, or of those under it."""
    name, side = ("w_o", "over") if is_above else ("w_u", "under")
    title = f"Share of the walls {side} the level"
    by_row: list[list[WallShare]] = [[] for _ in names]
    for share in shares:
        by_row[share.row] += [share] if share.is_above == is_above else []
    parts = []
    sums = list[Symbol | None]()
    for row, level in enumerate(by_row):
        pieces = []
        for number, share in enumerate(level, 1):
            formula = share.line_load * seen_from(row, share.run.amount, share.head)
            if level[1:]:
                weight = sheet.interim(f"{name}{number}", formula, FORCE, f"{title}, part {number}", "weight")
                pieces.append(Part(f"Walls {side} it, part {number}", weight, share.run))
            else:
                weight = sheet.symbol(name, formula, FORCE, title, "weight")
                pieces.append(Part(f"Walls {side} it", weight, share.run))
        weights = [piece.weight for piece in pieces]
        whole = sheet.symbol(name, added(*weights), FORCE, title, "weight") if weights[1:] else None
        sums.append(whole or next(iter(weights), None))
        parts.append(pieces)
    return Series(name, FORCE, names, sums), parts


def _doubt_weight(sheet: Sheet, floor: Floor, terms: Sequence[Symbol], has_deck: bool) -> None:
    key = ("storeys", floor.index)
    remedy = "Give its areas a `load`, or the level a `weight`." if floor.areas else "Give its `weight`."
    if not any(term.value > 0 for term in terms):
        sheet.refuse(key, f"Nothing gives {floor.name} a seismic weight.", remedy)
    if not has_deck:
        sheet.warn(key, f"Only walls give {floor.name} a weight: its floor or roof has none.", remedy)


def _centres(
    sheet: Sheet,
    floors: Sequence[Floor],
    shapes: Sequence[Shape],
    w: Series,
    parts: Sequence[Sequence[Part] | None],
) -> tuple[dict[str, Series], list[Sequence[Part] | None]]:
    """A level's own; else the building's, where that lies on a level without areas; else its parts'.

    Also gives the parts of the levels whose centre follows from them.
    """
    centres = {}
    placed = list(parts)
    for axis in AXES:
        name = f"{axis.upper()}_m"
        title = f"Centre of mass along {axis.upper()}"
        stated = sheet.givens(
            name, [floor.storey.centre_of_mass[axis] for floor in floors], LENGTH, title, w.labels
        )
        position = sheet.project.building.centre_of_mass[axis]
        shared = None
        if position is not None and not all(floor.areas for floor in floors):
            shared = sheet.given(name, position, LENGTH, title, "building.centre_of_mass")
        items = list(stated.items)
        middles = {
            shape: sheet.symbol(name, shape.deck.pieces[0].middle(axis), LENGTH, title)
            for shape in dict.fromkeys(shapes)
        }
        for row, floor in enumerate(floors):
            if not items[row] and shared and not floor.areas and floor.holds(axis, shared.value):
                items[row] = shared
            if items[row]:
                placed[row] = None
            elif level := parts[row]:
                items[row] = sheet.symbol(name, _centre(level, w[row], axis), LENGTH, title)
            else:
                items[row] = middles[shapes[row]]
        centres[axis] = replace(stated, items=items)
    return centres, placed


def _centre(parts: Sequence[Part], weight: Symbol, axis: str) -> Expr:
    if _are_concentric(parts):
        return parts[0].spread.centre[axis]
    weights, centres = _by_part(parts)
    return total(weights * centres[axis], MOMENT) / weight


def _are_concentric(parts: Sequence[Part]) -> bool:
    return len({part.spread.centre["x"] for part in parts}) == 1


def _by_part(parts: Sequence[Part]) -> tuple[Series, dict[str, Series]]:
    """The weight of each part, and where it acts."""
    names = [part.name for part in parts]
    centres = {
        axis: Series(f"{axis.upper()}_c", LENGTH, names, [part.spread.centre[axis] for part in parts])
        for axis in AXES
    }
    return Series("w_j", FORCE, names, [part.weight for part in parts]), centres


def _outlines(names: Sequence[str], shares: Sequence[WallShare]) -> Series:
    """The length of each level's outline, where it is one run of wall."""
    lengths = {share.head: share.run.amount for share in shares if share.is_whole}
    return Series("l_o", LENGTH, names, [lengths.get(row) for row in range(len(names))])


def _set_out_walls(
    sheet: Sheet,
    floors: Sequence[Floor],
    shapes: Sequence[Shape],
    shares: Sequence[WallShare],
    worked: int,
    weights: Sequence[Series],
) -> None:
    """One level is worked in full, and so is each share of a wall that passes a mezzanine."""
    if len(shapes[worked].rectangles) == 1:
        sheet.work(worked, _outlines(weights[0].labels, shares))
    beside_mezzanines = {share.row for share in shares if floors[share.head - 1].storey.mezzanine}
    for row in sorted({worked, *beside_mezzanines}):
        sheet.work(row, *weights)


def _set_out_centres(
    sheet: Sheet,
    shapes: Sequence[Shape],
    placed: Sequence[Sequence[Part] | None],
    worked: int,
    w: Series,
    centre: Mapping[str, Series],
) -> None:
    """Nothing is printed where all the weight lies about the middle of one rectangle."""
    off_middle = {
        row: parts
        for row, parts in enumerate(placed)
        if parts and (shapes[row].rectangles[1:] or not _are_concentric(parts))
    }
    if not off_middle:
        return
    worked = worked if worked in off_middle else min(off_middle)
    for axis in AXES:
        for part in off_middle[worked]:
            symbol = part.spread.centre[axis]
            if symbol.formula and any(isinstance(term, Sum) for term in symbol.formula.walk()):
                sheet.work(
                    0, Series(symbol.name, LENGTH, [f"{w.labels[worked]}, {part.name.lower()}"], [symbol])
                )
    alike: dict[tuple[tuple[Spread, float], ...], list[int]] = {}
    for row, parts in off_middle.items():
        if parts[1:]:
            alike.setdefault(tuple((part.spread, part.weight.value) for part in parts), []).append(row)
    for rows in alike.values():
        weights, centres = _by_part(off_middle[rows[0]])
        caption = f"Where the weight of {span(w.labels, rows)} lies"
        sheet.table(caption, column(weights, w[rows[0]]), *centres.values(), head="Part", rows=slice(None))
    sheet.work(worked, *centre.values())
    if w.labels[1:]:
        sheet.table("Centre of mass of each level", *centre.values())


def _assumptions(
    sheet: Sheet, floors: Sequence[Floor], shapes: Sequence[Shape], shares: Sequence[WallShare]
) -> None:
    if any(floor.storey.wall for floor in floors):
        sheet.assume(
            "Each storey's wall follows the outline of the level on top. Half goes to the level above and "
            "half to the one below; the lowest half goes to the base. Parapets and gables are not counted.",
            "Add them to the level's `weight`.",
        )
    if any(shapes[head].outline.openings for head in {share.head for share in shares}):
        sheet.assume(
            "Walls around a courtyard or an opening are not counted.", "Add them to the level's `weight`."
        )
    if any(floor.storey.mezzanine for floor in floors) and shares:
        sheet.assume("Where a mezzanine does not touch the wall, the wall is a simple span past it.")
    if any(floor.areas and floor.storey.weight for floor in floors):
        sheet.assume(
            "A weight stated for a level is added to that of its areas, and spread evenly over them."
        )
    building = sheet.project.building
    if any(floor.areas for floor in floors) and any(building.centre_of_mass[x] is not None for x in AXES):
        cause = "The centre of mass of a level with areas follows from them, and not from this."
        remedy = "Remove it, or give each area the `load` that puts the weight where it lies."
        sheet.warn(("building", "centre_of_mass"), cause, remedy)
