"""Where a chapter's figure differs between X and Y, the two are drawn side by side, after both."""

from dataclasses import replace

from reportgen.calc.blocks import Figure, Section
from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Chart, Drawing, Elevation, Profile, SideBySide
from reportgen.calc.wind_figures import WindElevation, WindZones


def pair_up(calculation: Calculation) -> None:
    sections = calculation.sections
    in_x = {section.key: section for section in sections if section.direction == "x"}
    for y in [section for section in sections if section.direction == "y" and section.key in in_x]:
        x = in_x[y.key]
        both = replace(y, direction=None, blocks=[])
        in_y = _figures(y)
        for caption, figure in _figures(x).items():
            twin = in_y.get(caption)
            if twin and (drawing := _together(figure.drawing, twin.drawing)):
                x.blocks.remove(figure)
                y.blocks.remove(twin)
                both.blocks.append(replace(figure, drawing=drawing, key=figure.key.replace(".x.", ".xy.")))
        if both.blocks:
            sections.insert(max(sections.index(x), sections.index(y)) + 1, both)


def _figures(section: Section) -> dict[str, Figure]:
    return {block.caption: block for block in section.blocks if isinstance(block, Figure)}


def _together(x: Drawing, y: Drawing) -> Drawing | None:
    if x == y or type(x) is not type(y):
        return None
    if isinstance(x, Chart) and isinstance(y, Chart):
        if x.curves != y.curves:
            return SideBySide(x, y)
        points = [
            replace(p, label=f"{axis}: {p.label}") for axis, c in (("X", x), ("Y", y)) for p in c.points
        ]
        return replace(x, points=tuple(points))
    if isinstance(x, Elevation | Profile) and isinstance(y, Elevation | Profile) and x.names == y.names:
        return SideBySide(x, y)
    if isinstance(x, WindElevation | WindZones) and isinstance(y, WindElevation | WindZones):
        return SideBySide(x, y)
    return None
