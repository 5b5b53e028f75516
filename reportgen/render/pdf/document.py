"""The report as PDF/A-3, with its inputs and results inside. The same input gives the same bytes."""

import datetime
import gc
import io
import logging
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import partial
from typing import Any

from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Drawing
from reportgen.errors import ReportgenError
from reportgen.render.figures.background import BackgroundDrawing
from reportgen.render.fonts import FONTS, font
from reportgen.render.html import page as html
from reportgen.render.pdf.enclosures import enclosures
from reportgen.render.pdf.pango import weasyprint
from reportgen.render.pdf.pictures import in_rgb, not_interpolated

# Without the optional HarfBuzz-Subset, fonts are cut down by fontTools: slower, and just as whole.
_HARMLESS = ("Using fontTools instead of HarfBuzz-Subset",)

#: By address, a call that waits for the figure.
Figures = dict[str, Callable[[], bytes]]


def document(calculation: Calculation) -> bytes:
    with ExitStack() as stack:
        stack.enter_context(_no_collection())
        figures: Figures = {}

        def pictures(drawings: Sequence[Drawing]) -> list[str]:
            drafter = stack.enter_context(closing(BackgroundDrawing(drawings)))
            figures.update({f"asset:figure-{n}": partial(drafter.picture, n) for n in range(len(drawings))})
            return list(figures)

        return _typeset(html.page(calculation, pictures), figures, calculation)


def _typeset(page: str, figures: Figures, calculation: Calculation) -> bytes:
    engine = weasyprint()
    moment = datetime.datetime.combine(calculation.date, datetime.time(), datetime.UTC)
    attachments = [
        engine.Attachment(
            file_obj=io.BytesIO(each.data),
            name=each.name,
            description=each.description,
            relationship=each.relationship,
            created=moment,
            modified=moment,
        )
        for each in enclosures(calculation)
    ]
    fetcher = _fetcher(engine, figures)
    with _no_complaints(calculation), _source_date(moment), _font_configuration(engine) as fonts:
        faces = engine.CSS(string=_font_faces(), url_fetcher=fetcher, font_config=fonts)
        source = engine.HTML(string=page, url_fetcher=fetcher, base_url="asset:")
        data: bytes = source.write_pdf(
            stylesheets=[faces],
            font_config=fonts,
            attachments=attachments,
            pdf_variant="pdf/a-3b",
            finisher=not_interpolated,
        )
    return data


@contextmanager
def _font_configuration(engine: Any) -> Iterator[Any]:
    fonts = engine.text.fonts.FontConfiguration()
    try:
        yield fonts
    finally:
        fonts.__del__()  # removes its temporary folder, which would otherwise wait for garbage collection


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
            if url in figures:
                return engine.urls.URLFetcherResponse(url, figures[url](), {"Content-Type": "image/svg+xml"})
            if (name := url.removeprefix("asset:")) in FONTS:
                return engine.urls.URLFetcherResponse(url, font(name))
            if url.startswith("data:"):
                with closing(super().fetch(url, headers)) as given:
                    kind = {"Content-Type": given.content_type}
                    return engine.urls.URLFetcherResponse(url, in_rgb(given.read()), kind)
            raise ValueError("a report may use only the files that its project declares")

    return Fetcher()


@contextmanager
def _no_collection() -> Iterator[None]:
    """Layout makes a great many objects that all live to the end, so looking for garbage only costs time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


@contextmanager
def _source_date(moment: datetime.datetime) -> Iterator[None]:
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
def _no_complaints(calculation: Calculation) -> Iterator[None]:
    """WeasyPrint logs what it cannot draw and carries on. A set with something missing is not written."""
    complaints: dict[str, None] = {}

    class Collector(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if not (message := record.getMessage()).startswith(_HARMLESS):
                complaints[message[:300]] = None

    logger, collector = logging.getLogger("weasyprint"), Collector(logging.WARNING)
    logger.addHandler(collector)
    try:
        yield
    finally:
        logger.removeHandler(collector)
    if complaints:
        lines = "".join(f"\n  {complaint}" for complaint in list(complaints)[:10])
        raise ReportgenError(
            f"{calculation.project.origin.path}: part of the report could not be drawn.{lines}\n"
            "Mend the firm's style sheet, template or picture. For a character that no font has, install a "
            "font that has it, or replace the character."
        )
