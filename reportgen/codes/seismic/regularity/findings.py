"""Which irregularities the building has: what the numbers show, set against what the engineer declares."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Leaf
from reportgen.calc.text import listed
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.rigidity import Layout
from reportgen.codes.job import Job
from reportgen.codes.seismic.regularity import irregularity_tests as tests
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES
from reportgen.units import LENGTH

#: Each type's name in print, and the key of the project file that would test it.
_TYPES = {
    "soft-storey": ("soft storey", "storeys[].stiffness or displacement"),
    "extreme-soft-storey": ("extreme soft storey", "storeys[].stiffness or displacement"),
    "mass": ("mass irregularity", ""),
    "geometric": ("vertical geometric irregularity", "storeys[].width"),
    "in-plane-discontinuity": ("in-plane discontinuity", ""),
    "weak-storey": ("weak storey", "storeys[].strength"),
    "extreme-weak-storey": ("extreme weak storey", "storeys[].strength"),
    "torsional": ("torsional irregularity", "lines, or storeys[].edge_a and edge_b"),
    "extreme-torsional": ("extreme torsional irregularity", "lines, or storeys[].edge_a and edge_b"),
    "re-entrant-corner": ("re-entrant corner", ""),
    "diaphragm-discontinuity": ("diaphragm discontinuity", ""),
    "out-of-plane-offset": ("out-of-plane offset", ""),
    "non-parallel": ("non-parallel system", ""),
}
IN_PLAN = ("torsional", "re-entrant-corner", "diaphragm-discontinuity", "out-of-plane-offset", "non-parallel")
DECLARE = "Declare them in building.irregularities."

_CONSEQUENCES = {
    "supports": "members that support a discontinued wall or frame take the combinations with ⟨Ω_0⟩",
    "connections": "connections of diaphragms and collectors get no one-third increase in stress",
    "collectors": "diaphragm connections and collectors take 25 % more force, unless designed with ⟨Ω_0⟩",
    "model": "the analysis needs a three-dimensional model, which the storey model of this set is not",
    "orthogonal": "allow for orthogonal effects, as 100 % of one direction's forces with 30 % of the other's",
}


def any_of(findings: Iterable[bool | None]) -> bool | None:
    """True if any is; False if all are known not to be; else unknown."""
    findings = list(findings)
    return True if any(findings) else None if None in findings else False


def all_of(findings: Iterable[bool | None]) -> bool | None:
    return negated(any_of(map(negated, findings)))


def negated(finding: bool | None) -> bool | None:
    return None if finding is None else not finding


@dataclass(frozen=True)
class Regularity:
    """For each of the edition's types: present, absent, or None where nobody has said."""

    types: Mapping[str, bool | None]
    computed: Mapping[str, tests.Findings]  # by direction

    def has(self, *names: str) -> bool | None:
        return any_of(self.types.get(name, False) for name in names)

    @property
    def irregular(self) -> bool | None:
        return self.has(*self.types)

    def named(self, *names: str) -> str:
        """Those of these types that are present, in words."""
        return listed([_TYPES[name][0] for name in names or self.types if self.types.get(name)])


def regularity(job: Job, levels: Levels, layout: Layout | None, exempt: str = "") -> Regularity:
    """`exempt` says why, if the code waives the soft storey and mass tests for this building."""
    by_direction = {
        d: tests.by_direction(job.sheet("irregularities", d), levels, layout, bool(exempt)) for d in AXES
    }
    sheet = job.sheet("irregularities")
    names = list(job.edition.tables["irregularities"].rows)
    computed = {name: any_of(by_direction[d].types.get(name) for d in AXES) for name in names}
    if exempt:
        waived = "soft storey and mass tests do" if "mass" in computed else "soft storey test does"
        sheet.note(f"{exempt}, so the {waived} not apply.", "irregularities.exception")
    if "mass" in computed:
        even_drifts = all(each.even_drifts for each in by_direction.values())
        computed["mass"] = not exempt and tests.mass(sheet, levels, even_drifts)

    declared = _declared(sheet, names)
    types = {
        name: computed[name] if declared is None else bool(computed[name]) or name in declared
        for name in names
    }
    found = Regularity(types, by_direction)
    _table(sheet, computed, declared, found)
    _verdict(sheet, computed, declared, found)
    return found


def _declared(sheet: Sheet, names: list[str]) -> set[str] | None:
    given = sheet.project.building.irregularities
    if given is None:
        return None
    sheet.stated("Irregularities declared", ", ".join(given) or "none", "building.irregularities")
    for name in given:
        if name.removeprefix("extreme-") not in names:
            sheet.note(
                f"The declared {_TYPES[name][0]} is not a type of {sheet.edition.name}.", "irregularities"
            )
    return {*given, *(name.removeprefix("extreme-") for name in given)}


def _table(
    sheet: Sheet, computed: Mapping[str, bool | None], declared: set[str] | None, found: Regularity
) -> None:
    words = {True: "present", False: "absent", None: None}
    sheet.table(
        "Irregularities",
        Column("Type", [sheet.cell("irregularities", name, "type") for name in computed]),
        Column("Computed", [words[finding] for finding in computed.values()]),
        Column("Declared", [None if declared is None else words[name in declared] for name in computed]),
        Column("Taken as", [words[finding] or "not checked" for finding in found.types.values()]),
        head="Irregularity",
        labels=[_TYPES[name][0].capitalize() for name in computed],
        rows=slice(None),
        clause="irregularities",
    )


def _verdict(
    sheet: Sheet, computed: Mapping[str, bool | None], declared: set[str] | None, found: Regularity
) -> None:
    present = f"Present: {found.named()}." if found.irregular else ""
    untested = [name for name, finding in computed.items() if finding is None]
    holds: bool | None
    if declared is None:
        keys = [key for key in dict.fromkeys(_TYPES[name][1] for name in untested) if key]
        holds = None
        message = f"{present} No irregularities are declared, so the building is not taken as regular."
        message += " List them in building.irregularities, or write none."
        sheet.topic("Irregularities", "not checked", DECLARE + f" Tests need {'; '.join(keys)}." * bool(keys))
    else:
        missed = [name for name, finding in computed.items() if finding and name not in declared]
        holds = not missed
        message = f"{present or 'Regular, as declared.'} No computed test contradicts the declaration."
        unseen = [name for name, finding in computed.items() if finding is False and name in declared]
        if unseen:
            message = f"{present} The numbers do not show {found.named(*unseen)}; the declaration is kept."
        if missed:
            message = f"The numbers show {found.named(*missed)}, which building.irregularities leaves out."
        tested = [_TYPES[name][0] for name in computed if name not in untested and "extreme" not in name]
        sheet.topic(
            "Irregularities", "declared", f"Also computed: {listed(tested)}." if tested else "None computed."
        )
    sheet.check("irregularities", "Irregularities", holds, message.strip(), "irregularities")
    state = {
        True: f"Irregular: {found.named()}",
        False: "Regular",
        None: "Not declared; not taken as regular",
    }
    sheet.criterion("Configuration", state[found.irregular], clause="irregularities")


def consequences(sheet: Sheet, found: Regularity, where: str) -> None:
    """Name the design rules that the irregularities call up in this zone or category."""
    table = sheet.edition.tables["consequences"]
    for rule in table.rows:
        types = table.cell(rule, "types").split()
        if found.has(*types) and where in table.cell(rule, "where").split():
            sheet.cell("consequences", rule, "types")
            sheet.note(f"{found.named(*types).capitalize()}: {_CONSEQUENCES[rule]}.", f"consequence.{rule}")


def check_weak_storey(sheet: Sheet, levels: Levels, found: Regularity) -> None:
    """An extreme weak storey limits the building to two storeys and a height."""
    if not found.has("extreme-weak-storey"):
        return
    limit = sheet.constant("weak.height", LENGTH)
    low = levels.hn <= limit
    message = (
        f"An extreme weak storey limits the building to 2 storeys and {sheet.text(limit)}. "
        f"It has {levels.count}, and {sheet.finding(low)}. "
        "The relief for a storey that resists ⟨Ω_0⟩ times its shear is not applied."
    )
    holds = levels.count <= 2 and bool(low)
    sides: tuple[Leaf, ...] = (levels.hn, limit) if levels.count <= 2 or not low else ()
    sheet.check(
        "weak-storey", "Height with an extreme weak storey", holds, message, "irregularities.weak", *sides
    )
