"""The components' inputs and results, whatever formula lies between them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.results import Place
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.parts.bounded_forces import Bounded, bounded
from reportgen.codes.sheet import Sheet
from reportgen.project.model.parts import Component
from reportgen.units import FORCE, LENGTH, LINE_LOAD, PRESSURE, RATIO

_TOPIC = "Component forces"
_ONE_STOREY = 5.0  # m
_SYMBOLS = {
    "ap": ("a_p", "Component amplification factor"),
    "Rp": ("R_p", "Component response modification factor"),
    "CAR": ("C_AR", "Component resonance ductility factor"),
    "Rpo": ("R_po", "Component strength factor"),
}
_KINDS = {
    "weight": (FORCE, ""),
    "line_load": (LINE_LOAD, ", per length"),
    "pressure": (PRESSURE, ", per area"),
}


@dataclass(frozen=True)
class Components:
    """Those whose weights are of one kind."""

    items: Sequence[Component]
    Wp: Series
    z: Series  # height above the base
    Ip: Series
    factors: dict[str, Series]
    per: str


def components(
    sheet: Sheet, levels: Levels, Ip: float, own_Ip: Callable[[Component], Symbol | None] = lambda _: None
) -> Iterator[Components]:
    """Those that state no factor take their type's `own_Ip`, or else `Ip`. The results keep their order."""
    everything = sheet.project.components
    if not everything:
        sheet.topic(_TOPIC, "not checked", "None are listed.", "Give `components`.")
        return
    if any(item.Ip is None and not own_Ip(item) for item in everything):
        sheet.assume(f"⟨I_p⟩ = {Ip:.1f}, from the building's category, for components that state none.")
    sheet.note("The components' weights are not added to ⟨W⟩: each level's weight must already hold them.")
    sheet.results.lists["components"] = [Place(item.name) for item in everything]
    usual = Symbol(Ip, RATIO, "I_p", "Component importance factor", origin="table")
    for key, (kind, per) in _KINDS.items():
        if items := [item for item in everything if getattr(item, key) is not None]:
            labels = [item.name for item in items]
            z = _heights(sheet, levels, items)
            at_levels = [levels.height_of(item.level) if item.level else None for item in items]
            yield Components(
                items,
                sheet.givens(
                    "W_p", [getattr(item, key) for item in items], kind, "Weight of the component", labels
                ),
                z.otherwise(Series("z", LENGTH, labels, at_levels)),
                sheet.givens("I_p", [item.Ip for item in items], RATIO, usual.title, labels).otherwise(
                    Series("I_p", RATIO, labels, [own_Ip(item) or usual for item in items])
                ),
                {
                    name: _factor(sheet, items, name)
                    for name in next(iter(sheet.edition.components.values())).factors
                },
                per,
            )
    typed = [item.type is not None for item in everything]
    source = (
        "the code's tables"
        if all(typed)
        else "the code's tables or the engineer"
        if any(typed)
        else "the engineer"
    )
    sheet.topic(_TOPIC, "computed", f"With coefficients from {source}.")


def _heights(sheet: Sheet, levels: Levels, items: Sequence[Component]) -> Series:
    """Above the base, of those that state an elevation. That counts from the datum of the levels' own."""
    project = sheet.project
    labels = [item.name for item in items]
    elevations = [item.elevation for item in items]
    base = levels.floors[0].index - 1
    datum = project.storeys[base].elevation if base >= 0 else None
    stated = sheet.givens("z_e" if datum else "z", elevations, LENGTH, "Height of the attachment", labels)
    lowest = min(storey.elevation or 0 for storey in project.storeys) - _ONE_STOREY if datum else 0
    if datum and stated.values and min(stated.values) >= lowest:
        sheet.assume("A component's elevation counts from the same datum as the levels'.")
        z_0 = sheet.given("z_0", datum, LENGTH, "Elevation of the base", "storeys[].elevation")
        stated = sheet.per_row("z", stated - z_0, LENGTH, "Height of the attachment above the base")
    elif datum and stated.values:
        cause = "A component's elevation lies far under the lowest level's, so each is taken from the base."
        sheet.warn(("components",), cause, "Give its `level`, or its elevation from the levels' datum.")
    if stated.values and max(stated.values) > levels.h[-1].value + 4 * _ONE_STOREY:
        sheet.warn(("components",), "A component stands far above the top level.", "Check its `elevation`.")
    return replace(stated, name="z")


def _factor(sheet: Sheet, items: Sequence[Component], key: str) -> Series:
    (name, title), labels = _SYMBOLS[key], [item.name for item in items]
    tabulated: list[Symbol | None] = []
    for item in items:
        row = sheet.edition.components.get(item.type or "")
        tabulated.append(Symbol(row.factors[key], RATIO, name, title, row.clause, "table") if row else None)
        if row and getattr(item, key) is None:
            sheet.use(row.fact(key))
    stated = sheet.givens(name, [getattr(item, key) for item in items], RATIO, title, labels)
    return stated.otherwise(Series(name, RATIO, labels, tabulated))


def component_forces(
    sheet: Sheet, given: Components, formulas: tuple[Expr, Expr, Expr], *working: Series
) -> Bounded:
    """`formulas` are the code's, its least and its largest."""
    Fp = bounded(sheet, "F_p", given.Wp.kind, "component", formulas)
    order = slice(None)
    rows = [sheet.edition.components.get(item.type or "") for item in given.items]
    if any(rows):
        kinds = Column("Taken as", [row.name if row else "As the engineer states" for row in rows])
        for row in rows:
            if row and row.Omega0:
                sheet.use(row.fact("Omega0"))
        anchors = [
            row
            and row.Omega0
            and Symbol(row.Omega0, RATIO, "Ω_0p", "Overstrength on anchors", row.clause, "table")
            for row in rows
        ]
        columns = (
            kinds,
            Column("Source", [row.clause if row else None for row in rows]),
            Column("⟨Ω_0p⟩", [a or None for a in anchors], RATIO),
        )
        caption = "Kinds of component"
        if any(anchors):
            caption += "; ⟨Ω_0p⟩ is for anchors in concrete or masonry"
        sheet.table(caption, *columns, head="Component", labels=given.Wp.labels, rows=order)
    results = sheet.results.lists["components"]
    with sheet.supporting(any(row.values for row in results)):
        sheet.work(0, *working, *Fp.steps)
    inputs = (given.Wp, given.z, given.Ip, *given.factors.values())
    sheet.table(f"Components{given.per}", *inputs, *working, head="Component", rows=order)
    sheet.table(f"Horizontal force on each{given.per}", *Fp.steps, Fp.governs, head="Component", rows=order)
    record(sheet, given, "Fp", Fp.result)
    return Fp


def record(sheet: Sheet, given: Components, key: str, forces: Series) -> None:
    by_item = {id(item): force for item, force in zip(given.items, forces.items, strict=True)}
    for item, place in zip(sheet.project.components, sheet.results.lists["components"], strict=True):
        if force := by_item.get(id(item)):
            place.values[key] = force
