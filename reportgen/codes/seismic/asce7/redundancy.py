"""The redundancy factor."""

from reportgen.calc.expr import Symbol, compare
from reportgen.calc.printing.numbers import number
from reportgen.calc.text import listed
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.seismic.analysis import Analysis, Building, Structure
from reportgen.codes.seismic.podium.structures import larger_of, systems
from reportgen.codes.seismic.regularity.findings import IN_PLAN, Regularity, negated
from reportgen.codes.sheet import Sheet
from reportgen.units import RATIO

_RHO = "Redundancy factor"
_CONDITIONS = {
    "element-removal": "any one element may be lost",
    "perimeter-bays": "two bays on each side of the perimeter",
    "none": "neither",
}


def redundancy(structure: Structure, SDC: str, regularity: Regularity) -> Symbol:
    sheets = (job.sheet("redundancy", structure.axis) for job, _ in systems(structure))
    return larger_of(structure, [_of_one_system(sheet, SDC, regularity) for sheet in sheets])


def check_perimeter_bays(building: Building[Analysis], SDC: str) -> None:
    """Where the outer lines are walls with lengths, they must bear out the two bays that are declared."""
    if building.layout is None or SDC < "D":
        return
    for analysis in building.structures:
        sheet = analysis.sheet("redundancy")
        condition = sheet.own(sheet.system.redundancy)
        if condition != "perimeter-bays" or sheet.system.rho[analysis.axis] or analysis.rho > 1:
            continue
        if short := _short_sides(sheet, analysis, building.layout):
            message = f"⟨ρ⟩ = 1.0 needs two bays on each side, but by its length of wall, {listed(short)}."
            hint = f"Remove `{sheet.system_key}.redundancy`, or give each outer line its whole length."
            sheet.check("redundancy", _RHO, None, message, "rho", hint=hint)


def _short_sides(sheet: Sheet, analysis: Analysis, layout: Layout) -> list[str]:
    levels = analysis.levels
    Vx = analysis.forces.Vx.values
    short = []
    is_light = sheet.project.building.light_frame or analysis.system.has("light")
    per_height = sheet.constant("rho.bays.light").value if is_light else 1
    for foot, row in zip([0, *(row + 1 for row in levels.main)], levels.main, strict=False):
        if Vx[foot] <= sheet.constant("rho.storeys").value * Vx[0]:
            continue
        level = levels.names[row]
        hs = sum(levels.hs.values[foot : row + 1])
        for name, length in _outer_walls(layout, layout.levels.names.index(level), analysis.axis).items():
            bays = per_height * length / hs
            if compare(bays, sheet.constant("rho.bays").value) < 0:
                short.append(f"{name} under {level} makes {number(bays, 3)}")
    return short


def _outer_walls(layout: Layout, row: int, axis: str) -> dict[str, float]:
    """The length of wall on the first and the last line of a storey, where it is known."""
    lines = layout.under(row, axis)
    by_name = {}
    places = [layout.lines[line].position for line in lines]
    for side in (min(places), max(places)) if places else ():
        on_side = [line for line in lines if layout.lines[line].position == side]
        lengths = [length.value for line in on_side if (length := layout.given(line, "length", row))]
        if len(lengths) == len(on_side):
            by_name[listed([layout.lines[line].name for line in on_side])] = sum(lengths)
    return by_name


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


def _of_one_system(sheet: Sheet, SDC: str, regularity: Regularity) -> Symbol:
    stated = sheet.own(sheet.system.rho)
    condition = sheet.own(sheet.system.redundancy)
    twisted = SDC >= "D" and _twisted(sheet, regularity)

    if condition:
        sheet.stated("Condition for redundancy", _CONDITIONS[condition], f"{sheet.system_key}.redundancy")

    def larger() -> float:
        return sheet.constant("rho.larger").value

    def fixed(value: float, clause: str, why: str) -> Symbol:
        return sheet.from_table("ρ", value, _RHO, sheet.cite(clause), why)

    if stated:
        rho = sheet.given("ρ", stated, RATIO, _RHO, f"{sheet.system_key}.rho")
        rho.clause = sheet.cite("rho")
        sheet.show(rho, "As the engineer states it.")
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
