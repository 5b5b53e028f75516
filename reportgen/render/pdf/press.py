"""WeasyPrint, set up for a calc set: our fonts, no other file, and nothing left out in silence."""

import datetime
import logging
import os
import re
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import cache
from importlib import resources
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.render.fonts import FONTS, font
from reportgen.render.pdf.pango import weasyprint
from reportgen.render.pdf.pictures import in_rgb

#: With its number after it, the address of a figure.
FIGURE = "asset:figure-"

# Without the optional HarfBuzz-Subset, fonts are cut down by fontTools: slower, and just as whole.
_HARMLESS = ("Using fontTools instead of HarfBuzz-Subset",)
_UNUSED = re.compile(r"^(::footnote|::note|@counter-style|input|.*\[dir\b).*\}$", re.MULTILINE)

#: Waits for the figures, and gives them as SVG.
Figures = Callable[[], list[bytes]]


@contextmanager
def laid_out(page: str, figures: Figures, built_in: bool = True, **options: object) -> Iterator[Any]:
    """The page as a WeasyPrint document, which can be written until the block ends."""
    engine = weasyprint()
    fetcher = _fetcher(engine, figures)
    fonts = engine.text.fonts.FontConfiguration()
    try:
        faces = engine.CSS(string=_font_faces(), url_fetcher=fetcher, font_config=fonts)
        source = engine.HTML(string=page, url_fetcher=fetcher, base_url="asset:")
        if built_in:
            source._ua_stylesheets = lambda forms=False: [_default_style()]
        yield source.render(stylesheets=[faces], font_config=fonts, **options)
    finally:
        fonts.__del__()  # removes its temporary folder, which would otherwise wait for garbage collection


@cache
def _default_style() -> Any:
    """WeasyPrint's own, less what the built-in templates never use. Its rules for notes alone give every
    element five more styles, which would be over half of a large set's memory."""
    rules = resources.files("weasyprint.css").joinpath("html5_ua.css").read_text(encoding="utf-8")
    return weasyprint().CSS(string=_UNUSED.sub("", rules))


def _font_faces() -> str:
    return "".join(
        f"@font-face {{font-family: 'Report {name.partition('-')[0].title()}'; src: url(asset:{name});"
        f"font-weight: {'bold' if 'bold' in name else 'normal'};"
        f"font-style: {'italic' if 'italic' in name else 'normal'}}}"
        for name in FONTS
    )


def _fetcher(engine: Any, figures: Figures) -> Any:
    """Serves our fonts, our figures and `data:` addresses; never another file, and never the network."""

    class Fetcher(engine.urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith(FIGURE):
                figure = figures()[int(url.removeprefix(FIGURE))]
                return engine.urls.URLFetcherResponse(url, figure, {"Content-Type": "image/svg+xml"})
            if (name := url.removeprefix("asset:")) in FONTS:
                return engine.urls.URLFetcherResponse(url, font(name))
            if url.startswith("data:"):
                with closing(super().fetch(url, headers)) as given:
                    kind = {"Content-Type": given.content_type}
                    return engine.urls.URLFetcherResponse(url, in_rgb(given.read()), kind)
            raise ValueError("a report may use only the files that its project declares")

    return Fetcher()


@contextmanager
def source_date(moment: datetime.datetime) -> Iterator[None]:
    """Font subsets carry a time, which they take from this variable."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(max(int(moment.timestamp()), 0))
    try:
        yield
    finally:
        if before is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = before


@contextmanager
def no_complaints(project_file: object) -> Iterator[None]:
    """WeasyPrint logs what it cannot draw and carries on. A set with something missing is not written."""
    complaints: dict[str, None] = {}

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if not (message := record.getMessage()).startswith(_HARMLESS):
                complaints[message[:300]] = None

    logger = logging.getLogger("weasyprint")
    collector = Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield
    finally:
        logger.removeHandler(collector)
    if complaints:
        lines = "".join(f"\n  {complaint}" for complaint in list(complaints)[:10])
        raise ReportgenError(
            f"{project_file}: part of the report could not be drawn.{lines}\n"
            "Mend the firm's style sheet, template or picture. For a character that no font has, install a "
            "font that has it, or replace the character."
        )
