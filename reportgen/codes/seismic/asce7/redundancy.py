"""The redundancy factor."""

from reportgen.calc.expr import Symbol
from reportgen.codes.seismic.analysis import Classified, Structure
from reportgen.codes.seismic.asce7.redundancy_claims import against_element_removal, against_perimeter_bays
from reportgen.codes.seismic.evidence.objections import Objection, stands, strongest
from reportgen.codes.seismic.podium.structures import larger_of, systems
from reportgen.codes.seismic.regularity.findings import IN_PLAN, Regularity, negated
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.units import RATIO

_RHO = "Redundancy factor"
_CONDITIONS = {
    "element-removal": "any one element may be lost",
    "perimeter-bays": "two bays on each side of the perimeter",
    "none": "neither",
}


def redundancy(structure: Structure, SDC: str, classified: Classified) -> Symbol:
    """`classified` is the same structure; in two stages, from the first pass."""
    factors = [
        _of_one_system(job.sheet("redundancy", structure.axis), SDC, classified, system)
        for job, system in systems(structure)
    ]
    return larger_of(structure, factors)


def _against_either(sheet: Sheet, structure: Classified, system: System) -> Objection | None:
    """A stated 1.0 needs one of the two conditions, so it takes an objection to each."""
    removal = strongest(against_element_removal(sheet, structure))
    if removal is None:
        return None
    bays = strongest(against_perimeter_bays(sheet, structure, system))
    if structure.regularity.has(*IN_PLAN):
        bays = Objection("The plan is irregular, so perimeter bays do not serve.", refutes=True)
    return bays and Objection(f"{removal.why} {bays.why}", removal.refutes and bays.refutes)


def _objection(sheet: Sheet, structure: Classified, system: System) -> Objection | None:
    """What stands against the claim that ρ is 1.0."""
    condition = sheet.for_direction(sheet.system.redundancy)
    if sheet.for_direction(sheet.system.rho) == 1:
        return _against_either(sheet, structure, system)
    if condition == "element-removal":
        return strongest(against_element_removal(sheet, structure))
    if condition == "perimeter-bays" and structure.regularity.has(*IN_PLAN) is False:
        return strongest(against_perimeter_bays(sheet, structure, system))
    return None


def _check_the_claim(sheet: Sheet, objection: Objection, is_applied: bool) -> None:
    key = f"{sheet.system_key}.{'rho' if sheet.for_direction(sheet.system.rho) else 'redundancy'}"
    outcome = "is in doubt" if is_applied else "is claimed but not applied"
    hint = f"Remove `{key}`, or check the `lines`."
    if not (objection.refutes or is_applied):
        hint = f"If you have shown that the condition holds, state `{sheet.system_key}.rho` in its place."
    sheet.check(
        "redundancy", _RHO, stands(objection), f"⟨ρ⟩ = 1.0 {outcome}. {objection.why}", "rho", hint=hint
    )


def _twisted(sheet: Sheet, regularity: Regularity) -> bool:
    """Whether extreme torsion sets this direction's redundancy factor."""
    if not regularity.may_have("extreme-torsional"):
        return False
    computed = {
        axis: "extreme-torsional" in findings.suspected or findings.types.get("extreme-torsional")
        for axis, findings in regularity.computed.items()
    }
    only_the_other = computed[sheet.axis] is False and any(computed.values())
    return not (only_the_other and sheet.words("rho.torsion.both"))


def _of_one_system(sheet: Sheet, SDC: str, structure: Classified, system: System) -> Symbol:
    regularity = structure.regularity
    stated = sheet.for_direction(sheet.system.rho)
    condition = sheet.for_direction(sheet.system.redundancy)
    twisted = SDC >= "D" and _twisted(sheet, regularity)
    objection = _objection(sheet, structure, system) if SDC >= "D" and not twisted else None

    if condition:
        sheet.stated("Condition for redundancy", _CONDITIONS[condition], f"{sheet.system_key}.redundancy")

    def larger() -> float:
        return sheet.constant("rho.larger").value

    def fixed(value: float, clause: str, why: str) -> Symbol:
        return sheet.from_table("ρ", value, _RHO, sheet.cite(clause), why)

    if objection and (objection.refutes or not stated):
        rho = fixed(larger(), "rho", "The project's own numbers do not bear out 1.0.")
        _check_the_claim(sheet, objection, is_applied=False)
        sheet.topic("Redundancy", "computed", "The larger value, from the lines and the walls.")
        return rho
    if stated:
        rho = sheet.given("ρ", stated, RATIO, _RHO, f"{sheet.system_key}.rho")
        rho.clause = sheet.cite("rho")
        sheet.show(rho, "As the engineer states it.")
        if objection:
            _check_the_claim(sheet, objection, is_applied=True)
        if twisted and stated < larger():
            message = f"With extreme torsional irregularity ⟨ρ⟩ must be {larger():g}."
            sheet.check(
                "redundancy", _RHO, negated(regularity.has("extreme-torsional")), message, "rho.torsion"
            )
    elif SDC < "D":
        rho = fixed(1, "rho.one", f"In category {SDC} it is always 1.0.")
    elif twisted:
        has = "has" if regularity.has("extreme-torsional") else "shows signs of"
        rho = fixed(larger(), "rho.torsion", f"The building {has} extreme torsional irregularity.")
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
        rho = fixed(larger(), "rho", "Perimeter bays serve only a plan that is known to be regular.")
    else:
        rho = fixed(larger(), "rho", "Neither condition for 1.0 is declared.")
        if condition is None:
            sheet.assume(
                f"⟨ρ⟩ = {larger():g}, the larger value.",
                f"`{sheet.system_key}.redundancy` would declare a condition for 1.0.",
            )

    if stated:
        sheet.topic("Redundancy", "declared", "Stated.")
    elif SDC < "D" or twisted:
        sheet.topic("Redundancy", "computed", "Set by the category and the irregularities.")
    elif condition:
        sheet.topic("Redundancy", "declared", "From the condition declared.")
    else:
        sheet.topic("Redundancy", "assumed", "The larger value.")
    return rho
