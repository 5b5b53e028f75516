"""What the seismic design category asks of the system: its factors, its height and its irregularities."""

from dataclasses import replace

from reportgen.calc.expr import Constant
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.edition import measure
from reportgen.codes.seismic import system as common
from reportgen.codes.seismic.allowances import claim
from reportgen.codes.seismic.analysis import Classified, SeismicAnalysis, SeismicBuilding, Structure
from reportgen.codes.seismic.asce7.height_allowances import allowed, objections
from reportgen.codes.seismic.evidence.objections import strongest
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.regularity.findings import (
    DECLARE,
    check_weak_storey,
    consequences,
    negated,
)
from reportgen.codes.sheet import Sheet
from reportgen.units import LENGTH, RATIO

_SETTLES = {
    "height-increase": "Declare `building.irregularities`, and check each plane's share.",
    "loads": "Take off the dead loads by area, with the walls apart from the floors and the roof.",
}
_OTHER_RULES = {
    "wall-frame": (
        "The walls must resist {system.wall-frame.walls:%} of each storey's shear, "
        "and the frames {system.wall-frame.frames:%}."
    ),
    "cantilever": "The columns' axial load is limited, and their foundations take overstrength.",
}


def systems(building: SeismicBuilding[Structure], SDC: str) -> SeismicBuilding[Structure]:
    """The building with the factors that it is designed for."""
    if building.job.project.analysis.reduced_Omega0 and SDC > "A":
        building = _with_lower_Omega0(building)
    return building.then(structures.settled)


def _with_lower_Omega0(building: SeismicBuilding[Structure]) -> SeismicBuilding[Structure]:
    main = building.main["x"]
    sheet = main.job.sheet("system")
    least = sheet.constant("system.Omega0.least")
    tabulated = [
        structure
        for structure in building.main.values()
        if structure.system.Omega0.origin == "table" and structure.system.Omega0 >= least
    ]
    conditions = {
        "Every diaphragm flexible": main.levels.flexible,
        f"A tabulated ⟨Ω_0⟩ of {least.value:g} or more": bool(tabulated),
    }
    title = "Lower ⟨Ω_0⟩ with flexible diaphragms"
    if not claim(sheet, "reduced-omega0", title, conditions, "system.Omega0", "analysis.reduced_Omega0"):
        return building

    def lowered(structure: Structure) -> Structure:
        if structure not in tabulated:
            return structure
        system = structure.system
        full = system.Omega0
        lower = structure.sheet("system").step(
            "Ω_0",
            full - sheet.constant("system.Omega0.less"),
            RATIO,
            f"{full.title}, lowered",
            "system.Omega0",
        )
        return replace(
            structure, system=replace(system, factors=system.factors | {"Omega0": lower}, full_Omega0=full)
        )

    return building.then(lowered)


def check_systems(analysis: SeismicAnalysis, layout: Layout | None, SDC: str) -> None:
    """Of stacked systems, each must be permitted for the whole height."""
    for job, system in structures.systems(analysis):
        _check(job.sheet("system", analysis.axis), analysis, layout, system, SDC)


def _check(
    sheet: Sheet, analysis: SeismicAnalysis, layout: Layout | None, system: common.System, SDC: str
) -> None:
    levels = analysis.levels
    if system.row is None:
        common.check_custom(sheet)
        common.check_dual(sheet, system, analysis.levels, analysis.forces.Vx)
        return
    limit = system.row.limits[SDC]
    clause = "system"
    faults = []
    doubt = ""
    hint = ""
    if system.has("one-storey") and levels.storeys > 1:
        faults.append("This system is for one storey only.")
    if system.has("at-least-60-ft") and levels.hn_for_limits < (
        least := sheet.constant("system.least_height", LENGTH)
    ):
        faults.append(f"This system needs a height of at least {sheet.text(least)}.")

    allowance = sheet.for_direction(system.chosen.allowance)
    needed = limit == "NP" or (limit != "NL" and levels.hn_for_limits > Constant(measure(limit), LENGTH))
    if allowance and needed and SDC >= "D":
        raised, raised_by = allowed(sheet, allowance, system.row, SDC)
        objection = strongest(objections(sheet, analysis, layout, allowance, system.row))
        # An allowance that is void leaves the table's limit in force.
        if objection and objection.refutes:
            faults.append(objection.why)
        elif raised != "NP":
            limit = raised
            clause = raised_by
            doubt = objection.why if objection else ""
            hint = _SETTLES["height-increase" if allowance == "height-increase" else "loads"]
        if system.has("cantilever") and limit != "NP":
            most = sheet.use(sheet.edition.value("system.cantilever.height")).value
            limit = most if limit == "NL" else min(limit, most, key=measure)
    elif allowance:
        sheet.unused(
            f"{sheet.system_key}.allowance", f"it changes nothing for this building in category {SDC}"
        )
    if stopped := _stopped_frame(sheet, levels, system, SDC):
        doubt = stopped
        hint = (
            "Give the podium a system with special moment frames, or show that the frame goes on through it."
        )
    common.check_limit(sheet, levels, limit, f"category {SDC}", faults, clause, doubt, hint)
    common.check_dual(sheet, system, analysis.levels, analysis.forces.Vx)
    for trait, rule in _OTHER_RULES.items():
        if system.has(trait):
            message = f"{sheet.filled(rule)} Show this in the design."
            sheet.check(trait, "Further rules of the system", None, message, f"system.{trait}")


def _stopped_frame(sheet: Sheet, levels: Levels, system: common.System, SDC: str) -> str:
    """Why a special moment frame may not end on the podium; empty if it may, or does not."""
    podium = sheet.project.podium
    if podium is None or sheet.section.portion == "podium" or SDC < "D" or not system.has("special-frame"):
        return ""
    below = sheet.edition.systems.get(sheet.for_direction(podium.system.type) or "")
    if below and "special-frame" in below.traits:
        return ""
    # No system without such a frame is permitted over the increased limit.
    tallest = measure(sheet.cell("allowances", "height-increase, height-increase", SDC))
    is_required = levels.hn_for_limits > Constant(tallest, LENGTH)
    if not is_required:
        return ""
    return (
        f"As {sheet.finding(is_required)}, a special moment frame is required, and must run down to the base "
        f"({sheet.cite('system.to-base')}). The podium's system is not known to have one."
    )


def exemption(levels: Levels, SDC: str) -> str:
    """Why the soft storey and mass tests are waived; empty if they are not."""
    return f"two storeys in category {SDC}" if levels.storeys == 2 and SDC <= "D" else ""


def check_irregularities(structure: Classified, SDC: str) -> None:
    sheet = structure.job.sheet("irregularities")
    regularity = structure.regularity
    consequences(structure, SDC)
    if SDC < "D":
        check_weak_storey(structure)
        return
    barred = sheet.words("prohibited.D" if SDC == "D" else "prohibited.E")
    ratios = [findings.weakest for findings in regularity.computed.values()]
    if "weak-storey" in barred and sheet.edition.has("weak.allowed"):
        allowed = sheet.constant("weak.allowed")
        if all(ratio and ratio >= allowed for ratio in ratios):
            barred.remove("weak-storey")
    is_present = regularity.has(*barred)
    message = {
        False: f"None of those prohibited in category {SDC} is present.",
        True: f"Prohibited in category {SDC}: {regularity.named(*barred)}.",
        None: f"Some irregularities are prohibited in category {SDC}, and they are not ruled out.",
    }[is_present]
    title = "Prohibited irregularities"
    sheet.check(
        "prohibited-irregularities",
        title,
        negated(is_present),
        message,
        "irregularities.prohibited",
        hint=DECLARE if is_present is None else "",
    )
