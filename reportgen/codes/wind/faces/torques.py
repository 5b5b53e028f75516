"""The torque of a level's wind about the middle of its plan, which a model needs beside the force."""

from collections.abc import Sequence

from reportgen.calc.expr import Expr, absolute, added, compare, greatest
from reportgen.calc.series import Series
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.faces.patterns import Pattern
from reportgen.codes.wind.shape import WindShape
from reportgen.mechanics.strips import Strip
from reportgen.units import MOMENT

_NEGLIGIBLE = 1e-9


def torque(strips: Sequence[Strip], about: Expr, is_beyond: bool) -> Expr | None:
    """Positive where the load lies beyond `about`, or else where it lies before. None where it is centred."""
    terms = [
        strip.force * _arm(strip, about, is_beyond)
        for strip in strips
        if compare(strip.centre.value, about.value)
    ]
    values = [term.value for term in terms]
    return added(*terms) if abs(sum(values)) > _NEGLIGIBLE * sum(map(abs, values)) else None


def _arm(strip: Strip, about: Expr, is_beyond: bool) -> Expr:
    inner = strip.start if is_beyond else strip.end
    if strip.width and strip.form == "even" and not compare(inner.value, about.value):
        return strip.width / 2
    return strip.centre - about if is_beyond else about - strip.centre


def at_worst(ways: Sequence[Expr | None]) -> Expr | None:
    """The largest size of an effect. Ways that give the same are written once."""
    sizes: dict[str, Expr] = {}
    for effect in filter(None, ways):
        sizes.setdefault(f"{abs(effect.value):.9g}", absolute(effect) if effect.value < 0 else effect)
    return greatest(*sizes.values()) if sizes else None


def about_the_middle(
    sheet: Sheet, shape: WindShape, axis: str, patterns: Sequence[Pattern], name: str, clause: str
) -> Series:
    """For each level, the largest over the patterns; blank where the wind is centred."""
    torques = [
        at_worst([torque(blowing.strips[row], face.middle, blowing.way.is_mirrored) for blowing in patterns])
        for row, face in enumerate(shape.faces(axis))
    ]
    title = "Torque of the whole wind about the middle of the plan"
    return sheet.series(name, torques, MOMENT, title, clause, shape.names)
