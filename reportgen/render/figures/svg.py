"""Drawings as SVG, in black and grey, with their text left as text."""

import io
import re
import warnings
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from reportgen.calc.figures import Chart, Drawing, Elevation, Plan, Profile, SideBySide
from reportgen.calc.text import PIECE, SYMBOL
from reportgen.calc.wind_figures import WindElevation, WindZones
from reportgen.render.figures import chart, elevation, plan, profile, wind
from reportgen.render.figures.canvas import SIZE, SUBSCRIPT, Canvas
from reportgen.render.lock import RENDERING

#: For each kind of drawing, what draws one or two of them under their titles, and returns the height.
_KINDS: dict[type, Callable[[Canvas, Any, Sequence[str]], float]] = {
    Chart: chart.draw,
    Elevation: elevation.draw,
    Plan: plan.draw,
    Profile: profile.draw,
    WindElevation: wind.elevation,
    WindZones: wind.zones,
}
_STYLE: dict[Any, Any] = {
    "font.family": "STIXGeneral",
    "font.size": SIZE,
    "text.parse_math": False,  # a $ in a user's text is a dollar
    "svg.fonttype": "none",
    "svg.hashsalt": "reportgen",  # the same ids every time
}
# The first name is the PDF's own font; the rest serve a browser.
_FONTS = "'Report Serif', STIXGeneral, 'STIX Two Text', 'Times New Roman', serif"
# Labels are placed by the width of STIX, whose digits are half an em. A browser scales its font to match.
_SAME_WIDTH = "font-size-adjust: ch-width 0.5"


@contextmanager
def drawn(drawing: Drawing) -> Iterator[Canvas]:
    """The drawing on a canvas, with the report's style in force until the block ends."""
    # A user's own matplotlibrc must not change a sheet.
    with RENDERING, matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        warnings.filterwarnings("ignore", "Glyph")  # the viewer sets the text, and has more fonts
        canvas = Canvas(Figure(frameon=False))
        if isinstance(drawing, SideBySide):
            height = _KINDS[type(drawing.x)](canvas, [drawing.x, drawing.y], ["Along X", "Along Y"])
        else:
            height = _KINDS[type(drawing)](canvas, [drawing], [""])
        canvas.finish(height)
        yield canvas


def svg(drawing: Drawing) -> bytes:
    file = io.StringIO()
    with drawn(drawing) as canvas:
        metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
        FigureCanvasSVG(canvas.figure).print_svg(file, metadata=metadata)  # type: ignore[no-untyped-call]
    text = file.getvalue()
    text = text[text.index("<svg") :].replace("'STIXGeneral'", _FONTS)
    text = _lightened(text).replace("<svg ", f'<svg style="{_SAME_WIDTH}" ', 1)
    return re.sub(r"(<text[^>]*>)([^<]*⟨[^<]*)", _with_symbols, text).encode()


def _lightened(text: str) -> str:
    """Without the groups and turns that do nothing: they are most of the elements that a viewer must draw."""
    kept: list[bool] = []

    def group(match: re.Match[str]) -> str:
        if match[0] != "</g>":
            kept.append(not re.fullmatch(r'<g( id="[^"]*")?>', match[0]))
        return match[0] if (kept.pop() if match[0] == "</g>" else kept[-1]) else ""

    text = re.sub(r"<g(?: [^>]*[^/])?>|</g>", group, re.sub(r'<g id="[^"]*"/>', "", text))
    return re.sub(r"\s*\n\s*", "\n", re.sub(r' transform="rotate\(-0 [^"]*"', "", text))


def _with_symbols(match: re.Match[str]) -> str:
    """Set a label's symbols in italics with subscripts, which matplotlib would draw as outlines."""

    def piece(part: re.Match[str]) -> str:
        below = f'<tspan font-size="{SUBSCRIPT}" dy="1.8">{part[2]}</tspan>' if part[2] else ""
        return f'<tspan font-style="italic">{part[1]}</tspan>{below}'

    label = SYMBOL.sub(
        lambda symbol: PIECE.sub(piece, symbol[1]), match[2].replace(" ", "\N{NO-BREAK SPACE}")
    )
    # The text after a subscript steps back up to the line.
    return match[1] + re.sub(r'(dy="1.8">[^<]*</tspan>)([^<]+)', r'\1<tspan dy="-1.8">\2</tspan>', label)
