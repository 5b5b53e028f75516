"""What the seismic design category asks of the system: height, irregularities and redundancy."""

from reportgen.calc.expr import Constant, Symbol
from reportgen.codes.building.levels import Levels
from reportgen.codes.edition import SystemRow, measure
from reportgen.codes.seismic import system as common
from reportgen.codes.seismic.asce7.ground.site import Site
from reportgen.codes.seismic.asce7.validate import allowance_row
from reportgen.codes.seismic.regularity.findings import (
    DECLARE,
    IN_PLAN,
    Regularity,
    check_weak_storey,
    consequences,
    negated,
)
from reportgen.codes.sheet import Sheet
from reportgen.units import LENGTH, RATIO

_RHO = "Redundancy factor"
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


def check_system(
    sheet: Sheet, levels: Levels, site: Site, system: common.System, regularity: Regularity
) -> None:
    if system.row is None:
        common.check_custom(sheet)
        return
    limit, clause, faults, doubt = system.row.limits[site.SDC], "system", [], ""
    if system.has("one-storey") and levels.count > 1:
        faults.append("This system is for one storey only.")
    if system.has("at-least-60-ft") and levels.hn < (least := Constant(measure("60 ft"), LENGTH)):
        faults.append(f"This system needs a height of at least {sheet.text(least)}.")

    allowance = sheet.own(sheet.project.system.allowance)
    needed = limit == "NP" or (limit != "NL" and levels.hn > Constant(measure(limit), LENGTH))
    if allowance and needed and site.SDC >= "D":
        allowed, clause = _allowed(sheet, allowance, system.row, site.SDC)
        twisted = allowance == "height-increase" and regularity.has("extreme-torsional")
        if twisted:
            faults.append("Extreme torsional irregularity bars the increased limit.")
        elif allowed != "NP":
            limit = allowed
        if twisted is None:
            doubt = "Extreme torsional irregularity would bar that limit; declare building.irregularities."
        if allowance not in ("height-increase", "light-frame") and levels.count > 1:
            faults.append(f"The allowance is for one storey, not {levels.count}.")
    elif allowance:
        sheet.unused("system.allowance", f"it changes nothing for this building in category {site.SDC}")
    common.check_limit(sheet, levels, limit, f"category {site.SDC}", faults, clause, doubt)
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
    sheet.note(f"The engineer claims the allowance {allowance}, declaring that {_CLAIMS[allowance]}.", clause)
    return sheet.cell("allowances", row, SDC), clause


def check_irregularities(sheet: Sheet, levels: Levels, site: Site, regularity: Regularity) -> None:
    consequences(sheet, regularity, site.SDC)
    if site.SDC < "D":
        check_weak_storey(sheet, levels, regularity)
        return
    barred = sheet.words("prohibited.D" if site.SDC == "D" else "prohibited.E")
    ratios = [found.weakest for found in regularity.computed.values()]
    if "weak-storey" in barred and sheet.edition.has("weak.allowed"):
        allowed = sheet.constant("weak.allowed")
        if all(ratio and ratio >= allowed for ratio in ratios):
            barred.remove("weak-storey")
    found = regularity.has(*barred)
    message = {
        False: f"None of those prohibited in category {site.SDC} is present.",
        True: f"Prohibited in category {site.SDC}: {regularity.named(*barred)}.",
        None: f"Some irregularities are prohibited in category {site.SDC}. {DECLARE}",
    }[found]
    title = "Prohibited irregularities"
    sheet.check("prohibited-irregularities", title, negated(found), message, "irregularities.prohibited")


def _twisted(sheet: Sheet, regularity: Regularity) -> bool:
    """Whether extreme torsion sets this direction's redundancy factor."""
    if not regularity.has("extreme-torsional"):
        return False
    computed = {axis: found.types.get("extreme-torsional") for axis, found in regularity.computed.items()}
    only_the_other = computed[sheet.direction or "x"] is False and any(computed.values())
    return not (only_the_other and sheet.words("rho.torsion.both"))


def redundancy(sheet: Sheet, site: Site, regularity: Regularity) -> Symbol:
    stated, condition = sheet.own(sheet.project.system.rho), sheet.own(sheet.project.system.redundancy)
    twisted = site.SDC >= "D" and _twisted(sheet, regularity)

    if condition:
        sheet.stated("Condition for redundancy", condition, "system.redundancy")

    def fixed(value: float, clause: str, why: str) -> Symbol:
        return sheet.from_table("ρ", value, _RHO, sheet.cite(clause), why)

    if stated:
        rho = sheet.given("ρ", stated, RATIO, _RHO, "system.rho")
        rho.clause = sheet.cite("rho")
        sheet.show(rho, "As the engineer states it.")
        if twisted and stated < 1.3:
            message = "With extreme torsional irregularity ⟨ρ⟩ must be 1.3."
            sheet.check("redundancy", _RHO, False, message, "rho.torsion")
    elif site.SDC < "D":
        rho = fixed(1, "rho.one", f"In category {site.SDC} it is always 1.0.")
    elif twisted:
        rho = fixed(1.3, "rho.torsion", "The building has extreme torsional irregularity.")
    elif condition == "element-removal":
        loss = f"{sheet.constant('rho.loss').value:g} %"
        why = (
            f"losing any one element costs no storey over {loss} of its strength, "
            "and brings no extreme torsion"
        )
        rho = fixed(1, "rho", f"The engineer declares that {why}.")
    elif condition == "perimeter-bays" and regularity.has(*IN_PLAN) is False:
        rho = fixed(
            1, "rho", "The plan is regular, and the engineer declares two perimeter bays on each side."
        )
    elif condition == "perimeter-bays":
        rho = fixed(1.3, "rho", "Perimeter bays serve only a plan that is known to be regular.")
    else:
        rho = fixed(1.3, "rho", "Neither condition for 1.0 is declared.")
        if condition is None:
            sheet.assume("⟨ρ⟩ = 1.3, the larger value; system.redundancy would declare a condition for 1.0.")

    if stated:
        sheet.topic("Redundancy", "declared", "Stated.")
    elif site.SDC < "D" or twisted:
        sheet.topic("Redundancy", "computed", "Set by the category and the irregularities.")
    elif condition:
        sheet.topic("Redundancy", "declared", "From the condition declared.")
    else:
        sheet.topic("Redundancy", "assumed", "Give system.redundancy or system.rho.")
    sheet.record(rho=rho)
    sheet.criterion(_RHO, rho)
    return rho
