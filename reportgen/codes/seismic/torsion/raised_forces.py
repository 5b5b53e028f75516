"""The lines' shears are the static ones. A pass must leave room for what the same set adds to them."""

from math import prod

from reportgen.calc.printing.numbers import number
from reportgen.codes.seismic.analysis import Building
from reportgen.project.model.fields import AXES


def qualify_line_checks(building: Building) -> None:
    for axis in AXES:
        parts, reasons = [structure[axis] for structure in building.structures], {}
        if factors := [
            value for each in parts if each.p_delta_factors for value in each.p_delta_factors.values
        ]:
            reasons["P-delta"] = max(factors)
        main = building.main[axis]
        dynamic = [main.scaled.V.value] if main.scaled else [main.modal.shears[0].value] if main.modal else []
        if dynamic and dynamic[0] > main.forces.Vx[0].value:
            reasons["the larger dynamic base shear"] = dynamic[0] / main.forces.Vx[0].value
        factor = prod(reasons.values())
        for check in building.job.checks(axis):
            if check.id != "line-shear" or check.status != "pass":
                continue
            if any(each.unstable for each in parts):
                check.message += " A storey is unstable, so its shears have no bound."
                check.status, check.hint = "not checked", "Stiffen the unstable storey."
            elif check.ratio and reasons:
                holds = factor * check.ratio <= 1
                outcome = "which it has room for" if holds else "so this is not shown"
                check.message += (
                    f" For {' and '.join(reasons)}, the earthquake's shears grow by up to "
                    f"{number(factor)}, {outcome}."
                )
                if not holds:
                    check.status, check.hint = "not checked", "Check the walls for the raised shears."
