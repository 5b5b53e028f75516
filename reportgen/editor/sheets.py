"""The live sheets, for the editor and for `preview`."""

import hashlib
import re
import threading
from collections.abc import Sequence
from functools import lru_cache

from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Drawing
from reportgen.render.html.page import page

_KEPT = 256
_DRAWING = threading.Lock()  # matplotlib draws one figure at a time


class Sheets:
    """Figures are drawn as the browser asks for them, so that the text never waits.

    A figure is named after its content, so one that an edit leaves as it was is not drawn again.
    """

    def __init__(self) -> None:
        self._drawings: dict[str, Drawing] = {}
        self._drawn = lru_cache(maxsize=_KEPT)(self._draw)

    def page(self, calculation: Calculation) -> str:
        # The page's own policy forbids pictures from a server. The server sends one that allows them.
        html = page(calculation, self._addresses)
        return re.sub(r'<meta http-equiv="Content-Security-Policy"[^>]*>', "", html, count=1)

    def figure(self, name: str) -> bytes | None:
        try:
            with _DRAWING:
                return self._drawn(name)
        except KeyError:
            return None

    def _draw(self, name: str) -> bytes:
        from reportgen.render.figures.svg import svg

        return svg(self._drawings[name])

    def _addresses(self, drawings: Sequence[Drawing]) -> list[str]:
        names = [f"{hashlib.sha256(repr(drawing).encode()).hexdigest()}.svg" for drawing in drawings]
        self._drawings = dict([*list(self._drawings.items())[-_KEPT:], *zip(names, drawings, strict=True)])
        return [f"figure/{name}" for name in names]
