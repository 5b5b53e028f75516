"""The structural system of one direction: its factors and its height limit."""

from __future__ import annotations

from dataclasses import dataclass

from reportgen.calc.expr import Constant, Symbol
from reportgen.calc.series import Series
from reportgen.calc.text import percent
from reportgen.codes.building.levels import Levels
from reportgen.codes.edition import SystemRow, measure
from reportgen.codes.seismic.validate import for_custom
from reportgen.codes.sheet import Sheet
from reportgen.project.model.system import System as Chosen
from reportgen.units import LENGTH, RATIO

_FACTORS = {
    "R": ("R", "Response modification factor"),
    "Omega0": ("Ω_0", "Overstrength factor"),
    "Cd": ("C_d", "Deflection amplification factor"),
}
CLASSES = {
    "steel_mrf": "steel moment frames",
    "concrete_mrf": "concrete moment frames",
    "steel_ebf": "eccentrically braced steel frames",
    "steel_brbf": "buckling-restrained braced frames",
    "other": "all other systems",
}
TITLE = "System and height limit"


@dataclass(frozen=True)
class System:
    chosen: Chosen  # what the project says of it
    row: SystemRow | None  # None for a custom system
    factors: dict[str, Symbol]
    period_class: str
    below: System | None = None  # the podium's, where systems are stacked in one structure
    full_Omega0: Symbol | None = None  # where a lower one is claimed

    @property
    def R(self) -> Symbol:
        return self.factors["R"]

    @property
    def Omega0(self) -> Symbol:
        return self.factors["Omega0"]

    @property
    def Cd(self) -> Symbol:
        return self.factors["Cd"]

    def has(self, *traits: str) -> bool:
        """Whether the system's row has all these traits. Of a custom system, nothing is known."""
        return self.row is not None and self.row.traits.issuperset(traits)


def system(sheet: Sheet) -> System:
    chosen = sheet.system
    at = sheet.system_key
    row = sheet.edition.systems.get(sheet.for_direction(chosen.type) or "")
    factors = {}
    if row is None:
        sheet.note(
            f"A custom system. Its basis, as the engineer states it: {sheet.for_direction(chosen.basis)}"
        )
    else:
        sheet.use(row.limits_fact)
        sheet.stated("Structural system", row.title, f"{at}.type")
        sheet.note(f"{row.title}.")
    for key, (name, title) in _FACTORS.items():
        if row is not None and key in row.factors:
            tabulated = sheet.from_table(name, row.factors[key], title, row.clause, "")
            factors[key] = sheet.overridden(key, sheet.resting_on(tabulated, row.fact(key)))
        elif row is None and (value := sheet.for_direction(getattr(chosen, key))):
            factors[key] = sheet.given(name, value, RATIO, title, f"{at}.{key}")
            factors[key].clause = "As stated"
    period_class = (
        None if row and for_custom(chosen, "period_class") else sheet.for_direction(chosen.period_class)
    )
    if period_class:
        sheet.stated("Row of the period coefficients", CLASSES[period_class], f"{at}.period_class")
    sheet.criterion("Structural system", row.title if row else "Custom", clause="system" if row else "")
    return System(chosen, row, factors, period_class or (row.period_class if row else "other"))


def record_factors(sheet: Sheet, system: System) -> None:
    sheet.record(**system.factors)
    sheet.criterion("System factors", *system.factors.values())


def check_custom(sheet: Sheet) -> None:
    message = "A custom system has no tabulated limits. They are those of the source of its factors."
    sheet.check("system", TITLE, None, message, "system")


def check_limit(
    sheet: Sheet,
    levels: Levels,
    limit: str,
    where: str,
    faults: list[str],
    clause: str = "system",
    doubt: str = "",
    hint: str = "",
) -> None:
    """`limit` is "NL", "NP" or a height; `faults` are other breaches; `doubt` is why it may not apply."""
    demand = None
    height = None
    if limit in ("NL", "NP"):
        message = f"Not permitted in {where}." if limit == "NP" else f"No height limit in {where}."
        holds = limit == "NL" and not faults
    else:
        demand = levels.hn_for_limits
        height = Constant(measure(limit), LENGTH)
        holds = bool(demand <= height) and not faults
        message = f"{sheet.finding(demand <= height)}, the limit in {where}."
        if holds and not doubt and levels.has_much_on_the_roof and levels.h[-1] > height:
            doubt = "What stands on the main roof is large, and reaches over that limit."
            hint = "Name a higher `building.roof`."
    sheet.check(
        "system",
        TITLE,
        None if holds and doubt else holds,
        " ".join([*faults, message, doubt]).strip(),
        clause,
        demand=demand,
        limit=height,
        hint=hint * bool(doubt),
    )


def check_dual(sheet: Sheet, system: System, levels: Levels, Vx: Series) -> None:
    stated = sheet.for_direction(system.chosen.frame_share)
    key = f"{sheet.system_key}.frame_share"
    title = "Frames of the dual system"
    if not system.has("dual") and (stated is None or system.row):
        if stated is not None and system.chosen.type.x == system.chosen.type.y:
            sheet.unused(key, "it is for a dual system")
    elif stated is None:
        needed = percent(sheet.constant("system.dual.share").value)
        message = (
            f"The moment frames alone must resist {needed} of the design forces; their strength is not given."
        )
        sheet.check("dual-system", title, None, message, "system.dual", hint=f"Give `{key}`.")
    else:
        share = sheet.given(
            "s_f", stated, RATIO, "Share of the base shear that the frames can resist alone", key
        )
        strength = levels.data[sheet.axis].strength
        if strength and strength.items[0] and share > strength[0] / Vx[0]:
            note = "The stated share is more than the whole of the lowest storey can resist."
            share = sheet.step("s_f", strength[0] / Vx[0], RATIO, share.title, "system.dual", note=note)
        enough = share >= (least := sheet.constant("system.dual.share"))
        message = f"The frames alone can resist this share of the base shear: {sheet.finding(enough)}."
        sheet.check("dual-system", title, bool(enough), message, "system.dual", demand=least, limit=share)
