"""Forces on parts of the building, each between two bounds: diaphragms and components."""

from dataclasses import dataclass, replace

from reportgen.calc.expr import Expr, Symbol, greatest, least
from reportgen.calc.recorder import governing
from reportgen.calc.series import Series, sum_above
from reportgen.calc.text import listed
from reportgen.codes.building.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.units import FORCE, LENGTH, RATIO

_COMPONENTS = "Component forces"


def _bounded(
    sheet: Sheet, name: str, what: str, basic: Expr, low: Expr, high: Expr, worked: int
) -> list[Series]:
    """The formula, the two bounds and the result. `what` is also the key of their clauses."""
    title = what.capitalize()
    basic = sheet.each(f"{name},eq", basic, FORCE, f"{title} force from the formula", what, worked)
    low = sheet.each(f"{name},min", low, FORCE, f"Least {what} force", f"{what}.min", worked)
    high = sheet.each(f"{name},max", high, FORCE, f"{title} force need not exceed", f"{what}.max", worked)
    result = sheet.each(name, greatest(least(basic, high), low), FORCE, f"{title} design force", what, worked)
    return [basic, low, high, result]


def diaphragm_forces(
    sheet: Sheet, levels: Levels, forces: Forces, low: Expr, high: Expr, increase: Symbol | None = None
) -> None:
    """`low` and `high` are shares of the diaphragm's weight; `increase` multiplies the storey shear."""
    stated = [storey.diaphragm_weight for storey in sheet.project.storeys]
    wp = sheet.givens("w_px", stated, FORCE, "Weight tributary to the diaphragm", levels.names)
    if None in stated:
        sheet.assume(
            "A diaphragm carries its level's whole weight; storeys[].diaphragm_weight would state less."
        )
    wp = replace(wp, items=[own or w for own, w in zip(wp.items, levels.w, strict=True)])
    above = sheet.each(
        "Σw_i", sum_above(levels.w, FORCE), FORCE, "Weight at and above the level", "", worked=None
    )
    formula = (increase * forces.Vx if increase else forces.Vx) / above * wp
    basic, low, high, Fpx = _bounded(sheet, "F_px", "diaphragm", formula, low * wp, high * wp, -2)
    governs = governing(Fpx, formula=basic, minimum=low, maximum=high)
    caption = "Diaphragm forces; ⟨Σw_i⟩ is the weight at and above the level"
    larger = [name for name, Fx, F in zip(levels.names, forces.Fx, Fpx, strict=True) if Fx > F]
    sheet.table(caption, wp, above, basic, low, high, Fpx, governs, forces.Fx if larger else None)
    if larger:
        sheet.note(
            f"At {listed(larger)} the level force ⟨F_x⟩ is over ⟨F_px⟩; design for ⟨F_x⟩ there.", "diaphragm"
        )
    sheet.record(Fpx=Fpx)
    sheet.topic("Diaphragm forces", "computed", "Inertial forces, from the static level forces.")


@dataclass(frozen=True)
class Components:
    Wp: Series
    z: Series  # height above the base
    Ip: Series
    coefficients: dict[str, Series]


def components(sheet: Sheet, levels: Levels, Ip: float, **coefficients: str) -> Components:
    """The components' inputs. `Ip` is the default; `coefficients` maps project keys to symbols."""
    items = sheet.project.components
    labels = [item.name for item in items]
    if any(item.Ip is None for item in items):
        sheet.assume(f"⟨I_p⟩ = {Ip:.1f}, from the building's category, for components that state none.")
    z = sheet.givens("z", [item.elevation for item in items], LENGTH, "Height of the attachment", labels)
    heights = [levels.h[levels.names.index(i.level)] if i.level else z[row] for row, i in enumerate(items)]
    factors = sheet.givens("I_p", [item.Ip for item in items], RATIO, "Component importance factor", labels)
    default = Symbol(Ip, RATIO, "I_p", "Component importance factor", origin="table")
    return Components(
        sheet.givens("W_p", [item.weight for item in items], FORCE, "Weight of the component", labels),
        replace(z, items=heights),
        replace(factors, items=[own or default for own in factors.items]),
        {
            key: sheet.givens(
                name, [getattr(item, key) for item in items], RATIO, "Component coefficient", labels
            )
            for key, name in coefficients.items()
        },
    )


def component_forces(
    sheet: Sheet, given: Components, basic: Expr, low: Expr, high: Expr, *working: Series
) -> None:
    basic, low, high, Fp = _bounded(sheet, "F_p", "component", basic, low, high, 0)
    everything = slice(None)
    inputs = (given.Wp, given.z, given.Ip, *given.coefficients.values())
    sheet.table("Components", *inputs, *working, head="Component", rows=everything)
    governs = governing(Fp, formula=basic, minimum=low, maximum=high)
    sheet.table("Horizontal force on each", basic, low, high, Fp, governs, head="Component", rows=everything)
    forces: list[Symbol] = list(Fp)
    sheet.calculation.components = [(name, {"Fp": F}) for name, F in zip(Fp.labels, forces, strict=True)]
    sheet.topic(_COMPONENTS, "computed", "With the coefficients that the engineer states.")


def no_components(sheet: Sheet) -> None:
    sheet.topic(_COMPONENTS, "not checked", "Give components.")
