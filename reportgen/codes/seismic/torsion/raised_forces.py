"""The lines' shears are the static ones. A pass must leave room for what the same set adds to them."""

from math import prod

from reportgen.calc.printing.numbers import number
from reportgen.codes.seismic.analysis import Building, Checked
from reportgen.project.model.fields import AXES


def qualify_line_checks(building: Building[Checked]) -> None:
    for axis in AXES:
        parts = building.along(axis)
        increases = _increases(parts)
        factor = prod(increases.values())
        grows = f" For {' and '.join(increases)}, the earthquake's shears grow by up to {number(factor)}"
        for check in building.job.checks(axis):
            if check.id != "line-shear" or check.status != "pass":
                continue
            if any(part.movement.unstable for part in parts):
                why = " A storey is unstable, so its shears have no bound."
                check.leave_open(why, "Stiffen the unstable storey.")
            elif increases and check.has_room_for(factor):
                check.message += f"{grows}, which it has room for."
            elif increases:
                check.leave_open(f"{grows}, so this is not shown.", "Check the walls for the raised shears.")


def _increases(parts: list[Checked]) -> dict[str, float]:
    """The factors on the static shears, by their reason."""
    increases = {}
    main = parts[0]
    if p_delta := [
        value
        for part in parts
        if part.movement.p_delta_factors
        for value in part.movement.p_delta_factors.values
    ]:
        increases["P-delta"] = max(p_delta)
    dynamic = (
        main.dynamic.scaled.V
        if main.dynamic.scaled
        else main.dynamic.modal.shears[0]
        if main.dynamic.modal
        else None
    )
    if dynamic and dynamic.value > main.forces.Vx[0].value:
        increases["the larger dynamic base shear"] = dynamic.value / main.forces.Vx[0].value
    return increases
