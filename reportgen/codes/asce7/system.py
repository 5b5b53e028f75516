"""What the seismic design category asks of the system: height, irregularities and redundancy."""

from reportgen.calc.expr import Constant, Symbol
from reportgen.codes.asce7.site import Site
from reportgen.codes.asce7.validate import allowance_row
from reportgen.codes.common import system as common
from reportgen.codes.common.levels import Levels
from reportgen.codes.common.regularity import (
    DECLARE,
    IN_PLAN,
    Regularity,
    check_weak_storey,
    consequences,
    negated,
)
from reportgen.codes.edition import measure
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
    limit, clause, faults = system.row.limits[site.SDC], "system", []
    if system.has("one-storey") and levels.count > 1:
        faults.append("This system is for one storey only.")
    if system.has("at-least-60-ft") and levels.hn < (least := Constant(measure("60 ft"), LENGTH)):
        faults.append(f"This system needs a height of at least {sheet.text(least)}.")

    allowance = sheet.own(sheet.project.system.allowance)
    needed = limit == "NP" or (limit != "NL" and levels.hn > Constant(measure(limit), LENGTH))
    if allowance and needed and site.SDC >= "D":
        row = allowance_row(sheet.edition, allowance, system.row) or ""
        clause = key if sheet.edition.has(key := f"system.{row.partition(', ')[2]}") else "system"
        sheet.note(
            f"The engineer claims the allowance {allowance}, declaring that {_CLAIMS[allowance]}.", clause
        )
        allowed = sheet.cell("allowances", row, site.SDC)
        limit = limit if allowed == "NP" else allowed
        if allowance not in ("height-increase", "light-frame") and levels.count > 1:
            faults.append(f"The allowance is for one storey, not {levels.count}.")
        if allowance == "height-increase":
            twisted = regularity.has("extreme-torsional")
            message = {
                False: "There is no extreme torsional irregularity.",
                True: "Extreme torsional irregularity bars the increase.",
                None: f"The increase needs there to be no extreme torsional irregularity. {DECLARE}",
            }[twisted]
            sheet.check("height-increase", "Increased height limit", negated(twisted), message, clause)
            limit = system.row.limits[site.SDC] if twisted else limit
    elif allowance:
        sheet.note(
            f"The allowance {allowance} is not used: it is not needed, or not for this category.", "system"
        )
    common.check_limit(sheet, levels, limit, f"category {site.SDC}", faults, clause)
    common.check_dual(sheet, system)
    for trait, rule in _OTHER_RULES.items():
        if system.has(trait):
            sheet.check(
                trait,
                "Further rules of the system",
                None,
                f"{rule} Show this in the design.",
                f"system.{trait}",
            )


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
    sheet.check(
        "prohibited-irregularities",
        "Prohibited irregularities",
        negated(found),
        message,
        "irregularities.prohibited",
    )


def redundancy(sheet: Sheet, site: Site, regularity: Regularity) -> Symbol:
    stated, condition = sheet.own(sheet.project.system.rho), sheet.own(sheet.project.system.redundancy)
    twisted = site.SDC >= "D" and bool(regularity.has("extreme-torsional"))
    if twisted and sheet.words("rho.torsion.both"):
        twisted = regularity.computed[sheet.direction or "x"].types.get("extreme-torsional", True)
        twisted = twisted or not any(
            found.types.get("extreme-torsional") for found in regularity.computed.values()
        )

    def fixed(value: float, clause: str, why: str) -> Symbol:
        return sheet.from_table("ρ", value, _RHO, sheet.cite(clause), why)

    if stated:
        rho = sheet.given("ρ", stated, RATIO, _RHO, "system.rho")
        rho.clause = sheet.cite("rho")
        sheet.show(rho, "As the engineer states it.")
        if twisted and stated < 1.3:
            sheet.check(
                "redundancy",
                _RHO,
                False,
                "With extreme torsional irregularity ⟨ρ⟩ must be 1.3.",
                "rho.torsion",
            )
    elif site.SDC < "D":
        rho = fixed(1, "rho.one", f"In category {site.SDC} it is always 1.0.")
    elif twisted:
        rho = fixed(1.3, "rho.torsion", "The building has extreme torsional irregularity.")
    elif condition == "element-removal":
        why = "losing any one element costs no storey too much strength and brings no extreme torsion"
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

    if stated or condition:
        sheet.topic("Redundancy", "declared", "Stated." if stated else "From the condition declared.")
    elif site.SDC < "D" or twisted:
        sheet.topic("Redundancy", "computed", "Set by the category and the irregularities.")
    else:
        sheet.topic("Redundancy", "assumed", "Give system.redundancy or system.rho.")
    sheet.record(rho=rho)
    sheet.criterion(_RHO, rho)
    return rho
