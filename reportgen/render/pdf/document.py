"""The report as PDF/A-3, with its inputs and results inside. The same input gives the same bytes."""

import datetime
import gc
import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Drawing
from reportgen.render.html import page as html
from reportgen.render.pdf import joining, press, shares
from reportgen.render.pdf.enclosures import enclosures
from reportgen.render.pdf.helper import Helper, helper
from reportgen.render.pdf.jobs import Jobs
from reportgen.render.pdf.pango import weasyprint
from reportgen.render.pdf.pictures import not_interpolated
from reportgen.render.pdf.sheet_numbers import Numbering, fill_in, with_stand_ins

_VARIANT = "pdf/a-3b"


def document(calculation: Calculation) -> bytes:
    project = calculation.project
    moment = datetime.datetime.combine(calculation.date, datetime.time(), datetime.UTC)
    with _no_collection(), helper() as second:
        figures: press.Figures = list

        def pictures(drawings: Sequence[Drawing]) -> list[str]:
            nonlocal figures
            figures = second.give(Jobs.draw, list(drawings))
            return [f"{press.FIGURE}{number}" for number in range(len(drawings))]

        page = html.page(calculation, pictures)
        with press.no_complaints(project.origin.path), press.source_date(moment):
            # A firm's own may number and break its sheets in any way.
            if project.firm.templates or project.firm.css:
                return _whole(page, figures, calculation, moment)
            return _in_shares(page, figures, calculation, moment, second)


def _whole(page: str, figures: press.Figures, calculation: Calculation, moment: datetime.datetime) -> bytes:
    with press.laid_out(page, figures, pdf_variant=_VARIANT) as whole:
        return bytes(whole.write_pdf(finisher=not_interpolated, **_options(calculation, moment)))


def _in_shares(
    page: str, figures: press.Figures, calculation: Calculation, moment: datetime.datetime, second: Helper
) -> bytes:
    our_share, their_share = shares.divided(with_stand_ins(page))
    blanks = second.give(Jobs.lay_out, their_share) if their_share else list
    with press.laid_out(our_share, figures, pdf_variant=_VARIANT) as ours:
        options = _options(calculation, moment)
        sheets = shares.in_order(ours.pages, blanks())
        numbering = Numbering.of(sheets)
        numbers = [number for number, sheet in enumerate(sheets, 1) if isinstance(sheet, joining.Blank)]
        theirs = second.give(Jobs.paint, numbers, numbering, moment) if numbers else None
        for number, sheet in enumerate(sheets, 1):
            if number not in numbers:
                fill_in(sheet, number, numbering)
        if theirs:
            return joining.write(ours, sheets, theirs, **options)
        return bytes(ours.write_pdf(finisher=not_interpolated, **options))


def _options(calculation: Calculation, moment: datetime.datetime) -> dict[str, Any]:
    attachments = [
        weasyprint().Attachment(
            file_obj=io.BytesIO(each.data),
            name=each.name,
            description=each.description,
            relationship=each.relationship,
            created=moment,
            modified=moment,
        )
        for each in enclosures(calculation)
    ]
    return {"attachments": attachments, "pdf_variant": _VARIANT}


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
