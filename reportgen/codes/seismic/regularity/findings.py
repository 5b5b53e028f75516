"""Which irregularities the building has: what the numbers show, set against what the engineer declares."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.text import listed, percent
from reportgen.codes.building.drifts import given_drifts
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import Classified, Loaded, SeismicBuilding, StoreyTwist, Twist
from reportgen.codes.seismic.regularity.from_lines import about_the_lines, is_offset
from reportgen.codes.seismic.regularity.main_storeys import main_shears, main_storeys
from reportgen.codes.seismic.regularity.reentrant import has_large_opening, has_reentrant_corner
from reportgen.codes.seismic.regularity.tested import Tested
from reportgen.codes.seismic.regularity.torsional import torsional, twisting_mezzanines
from reportgen.codes.seismic.regularity.vertical import in_height, mass
from reportgen.codes.seismic.torsion.twist import storey_twist, twist
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES
from reportgen.units import LENGTH

#: Each type's name in print, and the key of the project file that would test it.
_TYPES = {
    "soft-storey": ("soft storey", "`storeys[].stiffness` or `displacement`"),
    "extreme-soft-storey": ("extreme soft storey", "`storeys[].stiffness` or `displacement`"),
    "mass": ("mass irregularity", ""),
    "geometric": ("vertical geometric irregularity", "`storeys[].width`"),
    "in-plane-discontinuity": ("in-plane discontinuity", ""),
    "weak-storey": ("weak storey", "`storeys[].strength`"),
    "extreme-weak-storey": ("extreme weak storey", "`storeys[].strength`"),
    "torsional": ("torsional irregularity", "`lines`, or `storeys[].torsion_ratio`"),
    "extreme-torsional": ("extreme torsional irregularity", "`lines`, or `storeys[].torsion_ratio`"),
    "re-entrant-corner": ("re-entrant corner", "`areas`"),
    "diaphragm-discontinuity": ("diaphragm discontinuity", ""),
    "out-of-plane-offset": ("out-of-plane offset", ""),
    "non-parallel": ("non-parallel system", ""),
}
IN_PLAN = ("torsional", "re-entrant-corner", "diaphragm-discontinuity", "out-of-plane-offset", "non-parallel")
#: The types that may lie where a podium and the portion above it meet.
AT_A_JUNCTION = (
    *(name for name in _TYPES if name not in (*IN_PLAN, "extreme-torsional")),
    "out-of-plane-offset",
)
DECLARE = "Declare them in `building.irregularities`."

_CONSEQUENCES = {
    "supports": "members that support a discontinued wall or frame take the combinations with ⟨Ω_0⟩",
    "connections": "connections of diaphragms and collectors get no one-third increase in stress",
    "collectors": "diaphragm connections and collectors take {more} more force, unless designed with ⟨Ω_0⟩",
    "model": "the analysis needs a three-dimensional model, which this set does not hold",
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
    """For each of the edition's types: present, absent, or None where that is not known."""

    types: Mapping[str, bool | None]
    computed: Mapping[str, Tested]  # by direction
    shown: Mapping[str, bool | None]  # what the numbers show, whatever is declared
    suspected: Mapping[str, str]  # what points to a type that is neither shown nor declared

    def has(self, *names: str) -> bool | None:
        return any_of(self.types.get(name, False) for name in names)

    def may_have(self, *names: str) -> bool:
        """Forces allow for a type that is only suspected; verdicts stay open."""
        return bool(self.has(*names)) or any(name in self.suspected for name in names)

    @property
    def irregular(self) -> bool | None:
        return self.has(*self.types)

    def named(self, *names: str) -> str:
        """Those of these types that are present, in words."""
        return listed([_TYPES[name][0] for name in names or self.types if self.types.get(name)])


def classify(
    building: SeismicBuilding[Loaded], exempt: Callable[[Levels], str] = lambda _: ""
) -> SeismicBuilding[Classified]:
    """`exempt` says why, if the code waives the soft storey and mass tests for a portion's levels."""
    twists = {axis: twist(building, axis) for axis in AXES}
    storeys = {loaded: storey_twist(loaded, twists[loaded.axis]) for loaded in building.structures}
    by_portion = {
        portion["x"].job.portion: _regularity(portion, twists, storeys, exempt(portion["x"].levels))
        for portion in building.portions
    }
    return building.then(
        lambda loaded: Classified(
            **vars(loaded),
            twist=twists[loaded.axis],
            storeys=storeys[loaded],
            regularity=by_portion[loaded.job.portion],
        )
    )


def _along(loaded: Loaded, main: Levels, of_lines: Twist, twist: StoreyTwist, exempt: str) -> Tested:
    sheet = loaded.sheet("irregularities")
    levels = loaded.levels
    drifts = loaded.drifts if main is levels else given_drifts(sheet, main)
    with sheet.supporting():
        tested = in_height(
            sheet, main, main_shears(sheet, levels, loaded.forces.Vx), drifts, of_lines.softening, exempt
        )
        tested |= torsional(sheet, main, drifts, twist)
    sheet.record(torsion_ratio=sheet.citing("irregularities.horizontal", twist.ratio))
    if main is not levels:
        sheet.record(torsion_ratio=drifts.ratio)
    return tested


def _regularity(
    structure: Mapping[str, Loaded],
    twists: Mapping[str, Twist],
    storeys: Mapping[Loaded, StoreyTwist],
    exempt: str,
) -> Regularity:
    job = structure["x"].job
    levels = structure["x"].levels
    sheet = job.sheet("irregularities")
    main = main_storeys(sheet, levels)
    about_the_lines(sheet, levels.whole)
    by_direction = {
        axis: _along(loaded, main, twists[axis], storeys[loaded], exempt)
        for axis, loaded in structure.items()
    }
    twisting = [
        words
        for loaded in structure.values()
        for words in twisting_mezzanines(loaded.sheet("irregularities"), levels, storeys[loaded].ratio)
    ]
    names = list(job.edition.tables["irregularities"].rows)
    computed = {name: any_of(by_direction[d].types.get(name) for d in AXES) for name in names}
    waived = {name: why for name, why in by_direction["x"].waived.items() if name in by_direction["y"].waived}
    if exempt:
        sheet.cite("irregularities.exception")
    if "mass" in computed:
        with sheet.supporting():
            heavy = exempt or mass(
                sheet, main, all(findings.even_drifts for findings in by_direction.values())
            )
        computed["mass"] = heavy is True
        waived |= {"mass": heavy} if isinstance(heavy, str) else {}
    computed["re-entrant-corner"] = has_reentrant_corner(sheet, levels)
    if has_large_opening(sheet, levels):
        computed["diaphragm-discontinuity"] = True
    if is_offset(sheet, levels):
        computed["out-of-plane-offset"] = True

    declared = _declared(sheet, names)
    types = {
        name: computed[name] if declared is None else bool(computed[name]) or name in declared
        for name in names
    }
    suspected = {
        name: why
        for tested in by_direction.values()
        for name, why in tested.suspected.items()
        if name in names and not types[name]
    }
    regularity = Regularity(types | dict.fromkeys(suspected), by_direction, computed, suspected)
    _table(sheet, regularity, declared, waived)
    _verdict(sheet, computed, declared, regularity, [] if regularity.has("torsional") else twisting)
    return regularity


def _declared(sheet: Sheet, names: list[str]) -> set[str] | None:
    given = sheet.project.building.irregularities
    if given is None:
        return None
    if sheet.section.portion != "podium":
        words = ", ".join(_TYPES[name][0] for name in given)
        sheet.stated("Irregularities declared", words or "none", "building.irregularities")
    for name in given:
        if name.removeprefix("extreme-") not in names:
            sheet.note(
                f"The declared {_TYPES[name][0]} is not a type of {sheet.edition.name}.", "irregularities"
            )
    return {*given, *(name.removeprefix("extreme-") for name in given)}


def _table(
    sheet: Sheet, regularity: Regularity, declared: set[str] | None, waived: Mapping[str, str]
) -> None:
    words = {True: "present", False: "absent", None: None}
    names = list(regularity.types)
    computed = [
        f"does not apply: {waived[name]}"
        if name in waived
        else "suspected"
        if name in regularity.suspected
        else words[regularity.shown[name]]
        for name in names
    ]
    sheet.table(
        "Irregularities",
        Column("Type", [sheet.cell("irregularities", name, "type") for name in names]),
        Column("Computed", computed),
        Column("Declared", [None if declared is None else words[name in declared] for name in names]),
        Column("Taken as", [words[finding] or "not checked" for finding in regularity.types.values()]),
        head="Irregularity",
        labels=[_TYPES[name][0].capitalize() for name in names],
        rows=slice(None),
        clause="irregularities",
        role="irregularities",
    )


def _verdict(
    sheet: Sheet,
    computed: Mapping[str, bool | None],
    declared: set[str] | None,
    regularity: Regularity,
    twisting: list[str],
) -> None:
    present = f"Present: {regularity.named()}." if regularity.irregular else ""
    untested = [name for name, finding in computed.items() if finding is None]
    holds: bool | None
    hint = ""
    if declared is None:
        keys = [key for key in dict.fromkeys(_TYPES[name][1] for name in untested) if key]
        holds = None
        message = f"{present} No irregularities are declared, so the building is not taken as regular."
        message += f" {_suspicion(regularity)}" if regularity.suspected else ""
        hint = "List them in `building.irregularities`, or write none."
        sheet.topic(
            "Irregularities",
            "not checked",
            "None are declared.",
            f"Tests need {'; '.join(keys)}." if keys else "",
        )
    else:
        missed = [name for name, finding in computed.items() if finding and name not in declared]
        holds = not missed
        message = f"{present or 'Regular, as declared.'} No computed test contradicts the declaration."
        unseen = [name for name, finding in computed.items() if finding is False and name in declared]
        if unseen:
            message = (
                f"{present} The numbers do not show {regularity.named(*unseen)}; the declaration is kept."
            )
        if missed:
            message = f"The numbers show {regularity.named(*missed)}, which the declaration leaves out."
            hint = "Add it to `building.irregularities`, or change the design."
        elif regularity.suspected:
            holds = None
            message = f"{present} {_suspicion(regularity)}"
            hint = "Declare it in `building.irregularities`, or give the figures that rule it out."
            if regularity.suspected.keys() & {"torsional", "extreme-torsional"}:
                hint += " `storeys[].average_drift` or `torsion_ratio` would test the torsion."
        elif twisting:
            holds = None
            message = f"{present} Torsional irregularity is not declared, but {listed(twisting)}."
            hint = "Declare `torsional`, or say under `dispositions` why the mezzanine does not count."
        tested = [_TYPES[name][0] for name in computed if name not in untested and "extreme" not in name]
        sheet.topic(
            "Irregularities", "declared", f"Also computed: {listed(tested)}." if tested else "None computed."
        )
    sheet.check("irregularities", "Irregularities", holds, message.strip(), "irregularities", hint=hint)
    state = {
        True: f"Irregular: {regularity.named()}",
        False: "Regular",
        None: f"{'Not declared' if declared is None else 'In doubt'}; not taken as regular",
    }
    sheet.criterion("Configuration", state[regularity.irregular], clause="irregularities")


def _suspicion(regularity: Regularity) -> str:
    names = listed([_TYPES[name][0] for name in regularity.suspected])
    signs = listed(list(dict.fromkeys(regularity.suspected.values())))
    return f"There are signs of {names}, which the forces allow for: {signs}."


def calling_for(rule: str, structure: Classified) -> list[str]:
    """The types that call for a design rule in this building."""
    edition = structure.job.edition
    types: list[str] = edition.tables["consequences"].cell(rule, "types").split()
    if rule == "model" and _is_offset_excused(structure):
        types.remove("out-of-plane-offset")
    return types


def _is_offset_excused(structure: Classified) -> bool:
    return structure.job.edition.has("consequence.model.flexible") and structure.levels.whole.flexible


def consequences(structure: Classified, where: str) -> None:
    """Name the design rules that the irregularities call up in this zone or category."""
    sheet = structure.job.sheet("irregularities")
    regularity = structure.regularity
    table = sheet.edition.tables["consequences"]
    for rule in (rule for rule in table.rows if rule in _CONSEQUENCES):
        types = calling_for(rule, structure)
        if regularity.has(*types) and where in table.cell(rule, "where").split():
            sheet.cell("consequences", rule, "types")
            more = percent(sheet.constant("collector.increase").value - 1) if rule == "collectors" else ""
            text = _CONSEQUENCES[rule].format(more=more)
            sheet.note(f"{regularity.named(*types).capitalize()}: {text}.", f"consequence.{rule}")
    if regularity.has("out-of-plane-offset") and _is_offset_excused(structure):
        text = "Every diaphragm is flexible, so the offset itself calls for no three-dimensional model."
        sheet.note(text, "consequence.model.flexible")


def check_weak_storey(structure: Classified) -> None:
    """An extreme weak storey limits the building to two storeys and a height."""
    sheet = structure.job.sheet("irregularities")
    levels = structure.levels
    if not structure.regularity.has("extreme-weak-storey"):
        return
    limit = sheet.constant("weak.height", LENGTH)
    most = sheet.constant("weak.storeys").value
    low = levels.hn_for_limits <= limit
    message = (
        f"An extreme weak storey limits the building to {most:g} storeys and {sheet.text(limit)}. "
        f"It has {levels.storeys}, and {sheet.finding(low)}. "
        "The relief for a storey that resists ⟨Ω_0⟩ times its shear is not applied."
    )
    holds = levels.storeys <= most and bool(low)
    sides = (levels.hn_for_limits, limit) if levels.storeys <= most or not low else (None, None)
    title = "Height with an extreme weak storey"
    sheet.check("weak-storey", title, holds, message, "irregularities.weak", demand=sides[0], limit=sides[1])
