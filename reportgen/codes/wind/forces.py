"""From the pressures on walls, parapet and roof to storey shears; and the minimum load. For both methods."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Alias, Expr, Symbol, greatest
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.calc.text import listed
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.faces.patterns import Pattern, pattern
from reportgen.codes.wind.faces.pressures import OnTop, OnWalls, Way, above_the_eave
from reportgen.codes.wind.faces.table import print_strips
from reportgen.codes.wind.faces.top import Patch, TopAreas, outline
from reportgen.codes.wind.faces.walls import HeldWalls
from reportgen.codes.wind.shape import Band
from reportgen.codes.wind.velocity import at_height, directed
from reportgen.mechanics.storeys import Forces
from reportgen.mechanics.strips import CORNER
from reportgen.units import FORCE, LENGTH, MOMENT, PRESSURE, RATIO


@dataclass(frozen=True)
class WindLoads:
    """One direction's wind on the levels above the ground."""

    direction: WindDirection
    patterns: Sequence[Pattern]  # each way in which it may lie
    minimum: Sequence[Pattern]
    forces: Forces  # the largest of the patterns'


def on_parapets(direction: WindDirection, areas: TopAreas) -> list[OnTop]:
    """The windward and the leeward parapet together. They take no gust-effect factor."""
    sheet = direction.sheet("wind-forces")
    shape = direction.shape
    clause = direction.climate.clause("parapet")
    if shape.parapet is None or areas.parapet is None:
        return []
    with sheet.supporting():
        zp = sheet.step(
            "z_p", shape.z[shape.roof] + shape.parapet, LENGTH, "Height of the parapet's top", clause
        )
        at_top = at_height(sheet, direction.terrain, zp, "p", "at the parapet's top")
        qp = directed(sheet, direction.climate, at_top.q)
        windward, leeward = (
            sheet.step(
                f"p_p{side[0]}",
                qp * sheet.constant(f"wind.parapet.{side}", RATIO),
                PRESSURE,
                f"Net pressure on the {side} parapet",
                clause,
            )
            for side in ("windward", "leeward")
        )
    F = sheet.step("F_par", (windward - leeward) * areas.parapet, FORCE, "Force on the parapets", clause)
    return [OnTop("Parapets", F, _parapet(direction))]


def _parapet(direction: WindDirection) -> list[Patch]:
    assert direction.shape.parapet
    return [Patch(Band(CORNER, direction.roof_size[0]), direction.shape.parapet)]


def ways(direction: WindDirection, walls: HeldWalls | None, has_end_zone: bool = False) -> list[Way]:
    """Both ways where opposite `walls` are held differently; both edges where the load has a heavy side."""
    pitch = direction.shape.pitch
    panels = [panel for of_level in walls.panels.values() for panel in of_level] if walls else []
    turns = any(panel.side != "both" for panel in panels)
    is_lopsided = pitch is not None and pitch.form == "monoslope" and pitch.ridge == direction.axis
    return [
        Way(is_reversed, is_mirrored)
        for is_reversed in ((False, True) if turns else (False,))
        for is_mirrored in ((False, True) if is_lopsided or has_end_zone else (False,))
    ]


def words(direction: WindDirection, patterns: Sequence[Pattern], way: Way) -> list[str]:
    """What tells this way of the wind from the others."""
    phrases = []
    if any(other.way.is_reversed for other in patterns):
        phrases.append(f"wind towards {'−' if way.is_reversed else '+'}{direction.axis.upper()}")
    if any(other.way.is_mirrored for other in patterns):
        is_zone = direction.wind.method == "envelope"
        end = "greatest" if way.is_mirrored == is_zone else "least"
        phrases.append(f"{'end zone' if is_zone else 'high edge'} at the {end} {direction.across.upper()}")
    return phrases


def minimum_load(direction: WindDirection, walls: HeldWalls, areas: TopAreas) -> list[Pattern]:
    """A load case of its own, on the same area as the level forces. Each wall takes half of it."""
    sheet = direction.sheet("wind-forces")
    shape = direction.shape
    clause = direction.climate.clause("minimum")
    p = sheet.constant("wind.minimum.wall", PRESSURE)
    parts = []
    if areas.gable:
        parts.append(OnTop("Gables", p * areas.gable, outline(shape, direction.axis)))
    elif areas.roof:
        on_roof = sheet.constant("wind.minimum.roof", PRESSURE)
        parts.append(OnTop("Roof", on_roof * areas.roof, outline(shape, direction.axis)))
    if areas.parapet:
        parts.append(OnTop("Parapets", p * areas.parapet, _parapet(direction)))
    top = above_the_eave(sheet, [part.force for part in parts], parts, "wm", clause)
    half = p / 2
    load = OnWalls("Wall", walls, dict.fromkeys(walls.panels, half), [half] * len(shape.names), p, True)
    return [pattern(sheet, shape, [load], top, way, "wm", clause) for way in ways(direction, None)]


def totals(
    direction: WindDirection, patterns: Sequence[Pattern], minimum: Sequence[Pattern], *working: Series | None
) -> WindLoads:
    """Prints the strips, the table of forces with its `working` columns, and the sums."""
    sheet = direction.sheet("wind-forces")
    shape = direction.shape
    clause = direction.climate.clause("forces")
    unlike = differing([blowing.forces for blowing in patterns])
    distinct = [blowing for blowing in patterns if any(blowing.forces is forces for forces in unlike)]
    forces = _each_way(direction, patterns, distinct)
    least = minimum[0].forces
    sheet.work(shape.worked, forces.F, least.F)
    worse = sum(bool(low > V) for low, V in zip(least.Vx, forces.Vx, strict=True))
    caption = "Wind forces at strength level"
    if distinct[1:]:
        caption += ", each the larger of the ways"
    if above := [f"⟨{force.name}⟩" for force in patterns[0].top.forces if isinstance(force, Symbol)]:
        caption += f"; the roof's includes {listed(above)}"
    F = column(forces.F, None if distinct[1:] else forces.V)
    columns = (F, forces.Vx, forces.Mx, column(least.F, least.V))
    sheet.table(caption, shape.z, *working, *columns, least.Vx if worse else None)
    sheet.show(forces.V, final=True)
    where = "every storey" if worse == len(shape.names) else "some storeys" if worse else "no storey"
    sheet.show(least.V, f"A load case of its own. It governs in {where}.")
    with sheet.supporting():
        M = _overturning(direction, distinct, "M_w", "Overturning from wind, at the ground", clause)
        V0 = distinct[0].V0
        if distinct[1:]:
            ground = [
                _numbered(sheet.show(blowing.V0, row=f"way {n}"), n) for n, blowing in enumerate(distinct, 1)
            ]
            V0 = sheet.symbol(V0.name, greatest(*ground), FORCE, V0.title, clause)
        level = level_at_the_ground(direction)
        goes = f"into {level} and the storeys under it" if level else "straight to the ground"
        sheet.show(V0, f"It goes {goes}, and is not in ⟨V_w⟩.")
    if least.Mx[0] > M:
        title = "Overturning from the minimum"
        direction.record(
            M_minimum=_overturning(direction, minimum[:1], "M_wm", title, direction.climate.clause("minimum"))
        )
    direction.record(V=forces.V, V_ground=V0, M=M, z=shape.z, Fx=forces.F, Vx=forces.Vx, Mx=forces.Mx)
    direction.record(V_minimum=least.V, Fx_minimum=least.F, Vx_minimum=least.Vx)
    return WindLoads(direction, patterns, minimum, forces)


def level_at_the_ground(direction: WindDirection) -> str | None:
    """Its name, where it stands above the base."""
    names = direction.building.levels.names
    lowest = direction.shape.names[0]
    return names[names.index(lowest) - 1] if lowest in names[1:] else None


def differing(ways: Sequence[Forces]) -> list[Forces]:
    """The first of each group with the same level forces."""
    firsts: dict[tuple[str, ...], Forces] = {}
    for forces in ways:
        firsts.setdefault(tuple(f"{F:.9g}" for F in forces.F.values), forces)
    return list(firsts.values())


def _numbered(symbol: Symbol, number: int) -> Expr:
    return Alias(f"{symbol.name},{number}", symbol)


def _each_way(direction: WindDirection, patterns: Sequence[Pattern], distinct: Sequence[Pattern]) -> Forces:
    """Prints each way's strips and forces, and gives the largest."""
    sheet = direction.sheet("wind-forces")
    shape = direction.shape
    clause = direction.climate.clause("forces")
    names = [" and ".join(words(direction, patterns, blowing.way)) for blowing in distinct]
    if any(blowing.way.is_reversed for blowing in patterns):
        sheet.note(
            "A mezzanine reaches only one of two opposite walls, so the wind blows each way in turn. "
            "⟨A_w⟩ is the mean of what a level holds of the two."
        )
        sheet.assume(
            "Internal pressure is left out of the level forces. It cancels in each whole storey, "
            "but a mezzanine that braces only one of two opposite walls takes it too."
        )
    for name, blowing in zip(names, distinct, strict=True):
        caption = "Strips across the plan, where a level's wind is uneven"
        print_strips(sheet, f"{caption}: {name}" if name else caption, blowing.listed)
    if not distinct[1:]:
        return distinct[0].forces
    every = [blowing.forces for blowing in distinct]
    columns = list[Column]()
    for number, (name, forces) in enumerate(zip(names, every, strict=True), 1):
        sheet.show(forces.F[shape.worked], row=f"{shape.names[shape.worked]}, way {number}")
        columns.append(column(forces.F, forces.V, head=f"Way {number}: {name}"))
    sheet.table("Level forces for each way of the wind", *columns, labels=shape.names)

    def largest(*ways: Series) -> Series:
        numbered = (replace(series, name=f"{series.name},{n}") for n, series in enumerate(ways, 1))
        first = ways[0]
        return sheet.per_row(first.name, greatest(*numbered), first.kind, first[0].title, clause=clause)

    F, Vx, Mx = map(largest, *((forces.F, forces.Vx, forces.Mx) for forces in every))
    formula = greatest(*(_numbered(forces.V, number) for number, forces in enumerate(every, 1)))
    return Forces(sheet.symbol("V_w", formula, FORCE, every[0].V.title, clause), None, F, F, Vx, Mx)


def _overturning(
    direction: WindDirection, patterns: Sequence[Pattern], name: str, title: str, clause: str
) -> Symbol:
    sheet = direction.sheet("wind-forces")
    formula = greatest(*(total(blowing.forces.F * direction.shape.z, MOMENT) for blowing in patterns))
    if M_top := patterns[0].top.M:
        formula = formula + sheet.show(M_top)
    return sheet.step(name, formula, MOMENT, title, clause, note="The roof's uplift is not in it.")
