"""What the seismic design category asks of the system: its factors, its height and its irregularities."""

from dataclasses import replace

from reportgen.calc.expr import Constant
from reportgen.codes.building.levels import Levels
from reportgen.codes.edition import SystemRow, measure
from reportgen.codes.seismic import system as common
from reportgen.codes.seismic.allowances import claim
from reportgen.codes.seismic.analysis import Analysis, Building, Classified, Structure
from reportgen.codes.seismic.asce7.validate import allowance_row
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.regularity.findings import (
    DECLARE,
    check_weak_storey,
    consequences,
    negated,
)
from reportgen.codes.sheet import Sheet
from reportgen.units import LENGTH, RATIO

_LIGHT = "roof and wall dead loads of at most 20 psf"
#: What the engineer vouches for in claiming an allowance.
_CLAIMS = {
    "height-increase": (
        "no plane takes over 60 % of the force in its direction, and any concrete walls are cast in place"
    ),
    "single-storey-warehouse": "the building is a single-storey storage warehouse",
    "single-storey-light-roof": f"the building has one storey, with {_LIGHT}",
    "light-frame": (
        "the building is of light frame, with floor and roof dead loads of at most 35 psf and walls of 20 psf"
    ),
    "equipment-enclosure": f"the building is a single-storey equipment enclosure, with {_LIGHT}",
}
_OTHER_RULES = {
    "wall-frame": "The walls must resist 75 % of each storey's shear, and the frames 25 %.",
    "cantilever": "The columns' axial load is limited, and their foundations take overstrength.",
}


def systems(building: Building[Structure], SDC: str) -> Building[Structure]:
    """The building with the factors that it is designed for."""
    if building.job.project.analysis.reduced_Omega0 and SDC > "A":
        building = _with_lower_Omega0(building)
    return building.then(structures.settled)


def _with_lower_Omega0(building: Building[Structure]) -> Building[Structure]:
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


def check_systems(analysis: Analysis, SDC: str) -> None:
    """Of stacked systems, each must be permitted for the whole height."""
    for job, system in structures.systems(analysis):
        _check(job.sheet("system", analysis.axis), analysis, system, SDC)


def _check(sheet: Sheet, analysis: Analysis, system: common.System, SDC: str) -> None:
    levels = analysis.levels
    if system.row is None:
        common.check_custom(sheet)
        common.check_dual(sheet, system)
        return
    limit = system.row.limits[SDC]
    clause = "system"
    faults = []
    doubt = ""
    if system.has("one-storey") and levels.storeys > 1:
        faults.append("This system is for one storey only.")
    if system.has("at-least-60-ft") and levels.hn_for_limits < (
        least := sheet.constant("system.least_height", LENGTH)
    ):
        faults.append(f"This system needs a height of at least {sheet.text(least)}.")

    allowance = sheet.own(system.chosen.allowance)
    needed = limit == "NP" or (limit != "NL" and levels.hn_for_limits > Constant(measure(limit), LENGTH))
    if allowance and needed and SDC >= "D":
        allowed, allowed_by = _allowed(sheet, allowance, system.row, SDC)
        twisted = allowance == "height-increase" and analysis.regularity.has("extreme-torsional")
        # An allowance that is void leaves the table's limit in force.
        if twisted:
            faults.append("Extreme torsional irregularity bars the increased limit.")
        elif allowance not in ("height-increase", "light-frame") and levels.whole.storeys > 1:
            faults.append(f"The allowance is for one storey, not {levels.whole.storeys}.")
        elif allowed != "NP":
            limit = allowed
            clause = allowed_by
        if system.has("cantilever") and limit != "NP":
            most = sheet.use(sheet.edition.value("system.cantilever.height")).value
            limit = most if limit == "NL" else min(limit, most, key=measure)
        if twisted is None:
            doubt = "Extreme torsional irregularity would bar that limit, and is not ruled out."
    elif allowance:
        sheet.unused(
            f"{sheet.system_key}.allowance", f"it changes nothing for this building in category {SDC}"
        )
    common.check_limit(sheet, levels, limit, f"category {SDC}", faults, clause, doubt)
    common.check_dual(sheet, system)
    for trait, rule in _OTHER_RULES.items():
        if system.has(trait):
            message = f"{rule} Show this in the design."
            sheet.check(trait, "Further rules of the system", None, message, f"system.{trait}")


def _allowed(sheet: Sheet, allowance: str, system: SystemRow, SDC: str) -> tuple[str, str]:
    """The height limit under the allowance claimed, and its clause."""
    row = allowance_row(sheet.edition, allowance, system) or ""
    own_clause = f"system.{row.partition(', ')[2]}"
    clause = own_clause if sheet.edition.has(own_clause) else "system"
    sheet.note(f"The engineer claims an exception to the limit, declaring that {_CLAIMS[allowance]}.", clause)
    return sheet.cell("allowances", row, SDC), clause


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
        hint=DECLARE * (is_present is None),
    )
