"""What each kind of drawing looks like. Places are set in millimetres, so no label can drift into another."""

import math
from collections.abc import Sequence
from itertools import cycle

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from reportgen.calc.figures import Chart, Elevation, Plan
from reportgen.calc.printing.numbers import column, number

WIDTH = 170.0
_LINE = 3.3  # mm from one line of labels to the next
_GREY = "0.45"
_DASHES = [(0, (5, 2)), (0, (1, 1.5)), (0, (6, 1.5, 1, 1.5)), (0, (2.5, 2.5)), (0, (8, 1.5, 1, 1.5, 1, 1.5))]


def _size(figure: Figure, height: float) -> None:
    figure.set_size_inches(WIDTH / 25.4, height / 25.4)


def _axes(figure: Figure, left: float, bottom: float, width: float, height: float, ticks: int = 6) -> Axes:
    across, up = figure.get_size_inches() * 25.4
    axes = figure.add_axes((left / across, bottom / up, width / across, height / up))
    for axis, most in ((axes.xaxis, ticks), (axes.yaxis, 5)):
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 2.5, 5, 10]))
        axis.set_major_formatter(FuncFormatter(lambda value, _: number(round(value, 9))))
    return axes


def _spaced(places: Sequence[float], gap: float) -> list[int]:
    """Which of these rising places can be labelled `gap` apart. The last always is."""
    kept: list[int] = []
    for index in reversed(range(len(places))):
        if not kept or places[kept[-1]] - places[index] >= gap:
            kept.append(index)
    return kept


def _short(name: str, most: int) -> str:
    return name if len(name) <= most else f"{name[: most - 5]}…{name[-4:]}"


def chart(figure: Figure, drawing: Chart) -> None:
    width = 100.0
    _size(figure, 50)
    axes = _axes(figure, 15, 10, width, 35.5)
    dashes = cycle(_DASHES)
    for curve in drawing.curves:
        main = curve.role == "main"
        style = {"lw": 1.5} if main else {"lw": 0.8, "ls": next(dashes)}
        axes.plot(curve.x, curve.y, color="black", label=curve.label, zorder=3 if main else 2, **style)
    for point, marker in zip(drawing.points, cycle("os"), strict=False):
        axes.plot(point.x, point.y, marker, ms=5, color="black", mfc="white", label=point.label, zorder=4)

    x = [value for curve in drawing.curves for value in curve.x if not math.isnan(value)]
    y = [value for curve in drawing.curves for value in curve.y]
    margin = 1 if drawing.points else 1.06  # a curve that runs along the edge needs room
    axes.set_xlim(min(0, *x) * margin, max(x) * margin or 1)
    axes.set_ylim(
        (max(y), 0) if drawing.y_down else (0, drawing.y_max or max(y) * (1.1 if drawing.points else 1))
    )
    if min(x) < 0:
        axes.axvline(0, color=_GREY, lw=0.4)

    guides = sorted(drawing.guides, key=lambda guide: guide[1])
    last = -math.inf
    for label, place in guides:
        axes.axvline(place, color=_GREY, lw=0.4)
        last = max(place, last + 5 / width * max(x))
        axes.text(last, 1.03, label, ha="center", transform=axes.get_xaxis_transform())
    axes.set(xlabel=drawing.x_label, ylabel=drawing.y_label)
    axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1.04), borderpad=0, labelspacing=0.55)


def elevation(figure: Figure, drawing: Elevation) -> None:
    levels, top = drawing.elevations, drawing.elevations[-1]
    tall = min(max(4.2 * len(levels), 30), 105)
    _size(figure, tall + 21)
    reach = top * (tall + 9) / tall  # room above the roof for Ft
    labelled = _spaced([level / top * tall for level in levels], _LINE)

    frame = _axes(figure, 0, 10, 82, tall + 9)
    frame.set(xlim=(0, 82), ylim=(0, reach))
    frame.set_axis_off()
    left, right = 36, 54
    frame.vlines([left, right], 0, top, color="black", lw=0.8)
    frame.hlines(levels, left, right, color="black", lw=0.8 if len(levels) <= 30 else 0.3)
    frame.hlines(0, left - 4, right + 4, color="black", lw=1.6, clip_on=False)
    scale = 20 / max(*drawing.forces, drawing.top_force)
    head = min(0.6, 0.4 * tall / len(levels)) * top / tall
    _arrows(frame, left, levels, [force * scale for force in drawing.forces], head)
    forces = column(drawing.forces)
    for row in labelled:
        frame.text(left - 1 - drawing.forces[row] * scale, levels[row], forces[row], ha="right", va="center")
        frame.text(right + 1.5, levels[row], _short(drawing.names[row], 15), va="center")
    if drawing.top_force:
        height = top * (tall + 5) / tall
        _arrows(frame, left, [height], [drawing.top_force * scale], 0.6 * top / tall)
        frame.text(left + 1.5, height, f"⟨F_t⟩ = {number(drawing.top_force)}, at the top level", va="center")
    frame.text(38, -8.2 * top / tall, f"Level force ⟨F_x⟩ ({drawing.force_unit})", ha="center")

    feet = [0.0, *levels[:-1]]
    steps = [value for value in drawing.shears for _ in range(2)]
    heights = [height for storey in zip(feet, levels, strict=True) for height in storey]
    shear = _diagram(figure, 94, tall, steps, heights, f"Shear ⟨V_x⟩ ({drawing.force_unit})")
    shear.set_ylabel(f"Height ({drawing.length_unit})", labelpad=2)
    label = f"Moment ⟨M_x⟩ ({drawing.moment_unit})"
    _diagram(figure, 134, tall, [*drawing.moments, 0], [0, *levels], label).set_yticks([])


def _arrows(axes: Axes, tip: float, heights: Sequence[float], lengths: Sequence[float], head: float) -> None:
    """Arrows that point right, drawn as one path to keep the picture light."""
    x, y = list[float](), list[float]()
    for height, length in zip(heights, lengths, strict=True):
        barb = tip - min(1.5, length)
        x += [tip - length, tip, math.nan, barb, tip, barb, math.nan]
        y += [height, height, math.nan, height + head, height, height - head, math.nan]
    axes.plot(x, y, color="black", lw=0.7)


def _diagram(
    figure: Figure, left: float, tall: float, x: Sequence[float], y: Sequence[float], label: str
) -> Axes:
    axes = _axes(figure, left, 10, 30, tall, ticks=2)
    axes.fill([0, *x, 0], [0, *y, y[-1]], facecolor="0.88", edgecolor="black", lw=0.8, clip_on=False)
    axes.set(xlim=(0, x[0] * 1.05), ylim=(0, y[-1]), xlabel=label)
    axes.set_xticks([0, x[0]], ["0", number(x[0])])
    return axes


def plan(figure: Figure, drawing: Plan) -> None:
    Lx, Ly = drawing.size
    scale = min(92 / Lx, 52 / Ly)
    across, up = max(Lx * scale, 15), max(Ly * scale, 12)
    _size(figure, up + 19)
    axes = _axes(figure, 15, 11, across, up, ticks=max(2, int(across / 14)))
    axes.set(
        xlim=(0, Lx),
        ylim=(0, Ly),
        xlabel=f"⟨x⟩ ({drawing.length_unit})",
        ylabel=f"⟨y⟩ ({drawing.length_unit})",
    )
    axes.spines[["left", "bottom"]].set_position(("outward", 4))
    axes.yaxis.set_major_locator(MaxNLocator(max(1, int(up / 9)), steps=[1, 2, 5, 10]))
    axes.fill([0, Lx, Lx, 0], [0, 0, Ly, Ly], facecolor="0.94", edgecolor=_GREY, lw=0.4, clip_on=False)

    along_x = sorted((place, name) for name, direction, place in drawing.lines if direction == "x")
    along_y = sorted((place, name) for name, direction, place in drawing.lines if direction == "y")
    axes.hlines(
        [place for place, _ in along_x], 0, Lx, color="black", lw=2.2, clip_on=False, label="Frame or wall"
    )
    axes.vlines([place for place, _ in along_y], 0, Ly, color="black", lw=2.2, clip_on=False)
    for row in _spaced([place / Ly * up for place, _ in along_x], _LINE):
        axes.text(Lx * (1 + 1.5 / across), along_x[row][0], _short(along_x[row][1], 10), va="center")
    names = [_short(name, 10) for _, name in along_y]
    for row in _spaced(
        [place / Lx * across for place, _ in along_y], 1.9 * max(map(len, names), default=1) + 1
    ):
        axes.text(along_y[row][0], Ly * (1 + 1.8 / up), names[row], ha="center")
    for point, marker in zip(drawing.points, "ox", strict=False):
        axes.plot(
            point.x, point.y, marker, ms=6, color="black", mfc="white", label=point.label, clip_on=False
        )
    figure.legend(loc="upper right", borderaxespad=1)
