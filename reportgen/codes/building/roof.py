"""The slope of the main roof, and the height that the code's limits go by."""

from dataclasses import dataclass

from reportgen.calc.expr import Symbol, tan
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.plan import ACROSS
from reportgen.units import ANGLE, LENGTH


@dataclass(frozen=True)
class Pitch:
    """A roof that is not flat."""

    form: str  # gable, hip or monoslope
    ridge: str  # the axis that it runs along
    slope: Symbol
    span: Symbol
    rise: Symbol  # the wind's chapter prints it


def roof_pitch(sheet: Sheet, size: dict[str, Symbol]) -> Pitch | None:
    """`size` is the main roof's plan. Only the wind's input knows the slope."""
    roof = sheet.project.wind.roof if sheet.project.wind else None
    if roof is None or roof.type == "flat" or not roof.slope:
        return None
    ridge = roof.ridge or ("x" if size["x"] >= size["y"] else "y")
    line = "high edge" if roof.type == "monoslope" else "ridge"
    sheet.stated("Roof", f"{roof.type.capitalize()}, with its {line} along {ridge.upper()}", "wind.roof")
    slope = sheet.given("θ_r", roof.slope, ANGLE, "Slope of the roof", "wind.roof.slope")
    span = size[ACROSS[ridge]]
    run = span if roof.type == "monoslope" else span / 2
    rise = sheet.symbol("r_h", run * tan(slope), LENGTH, "Rise of the roof")
    return Pitch(roof.type, ridge, slope, span, rise)


def height_for_limits(sheet: Sheet, hn: Symbol, pitch: Pitch | None) -> Symbol:
    """The roof's mean height, at any slope, where the edition goes by it. The period stays the eave's."""
    if pitch is None or not sheet.words("height.mean"):
        return hn
    assert pitch.rise.formula
    sheet.assume(
        "⟨h_n⟩ is taken at the eave, which shortens the period. Height limits take the roof's mean height."
    )
    with sheet.supporting():
        mean = hn + pitch.rise.formula / 2
        return sheet.step("h_n,mean", mean, LENGTH, "Mean height of the sloped roof", "height")
