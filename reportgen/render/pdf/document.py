"""The report as PDF/A-3, with its inputs and results inside. The same input gives the same bytes."""

import datetime
import io
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Drawing
from reportgen.files import naming_the_temporary_folder
from reportgen.render.html import page as html
from reportgen.render.lock import RENDERING
from reportgen.render.pdf import halves, joining, last_sheet, press
from reportgen.render.pdf.enclosures import enclosures, list_digests
from reportgen.render.pdf.helper import Helper, helper
from reportgen.render.pdf.interpreter import without_gc
from reportgen.render.pdf.jobs import Jobs
from reportgen.render.pdf.lighter import simplify_html
from reportgen.render.pdf.pango import weasyprint
from reportgen.render.pdf.pictures import not_interpolated
from reportgen.render.pdf.sheet_numbers import Numbering, fill_in, with_stand_ins

_VARIANT = "pdf/a-3b"


def document(calculation: Calculation) -> bytes:
    with RENDERING, naming_the_temporary_folder():
        return without_gc(lambda: _document(calculation))


def _document(calculation: Calculation) -> bytes:
    project = calculation.project
    moment = datetime.datetime.combine(calculation.date, datetime.time(), datetime.UTC)
    with helper() as second:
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
            return _in_halves(page, figures, calculation, moment, second)


def _whole(page: str, figures: press.Figures, calculation: Calculation, moment: datetime.datetime) -> bytes:
    with press.laid_out(page, figures, built_in=False, pdf_variant=_VARIANT) as whole:
        return bytes(whole.write_pdf(**_options(calculation, moment)))


def _in_halves(
    page: str, figures: press.Figures, calculation: Calculation, moment: datetime.datetime, second: Helper
) -> bytes:
    page = with_stand_ins(simplify_html(page))
    ours, theirs = halves.divided(page) if calculation.project.document.form == "full" else (page, None)
    blanks = second.give(Jobs.lay_out, theirs) if theirs else list
    options = _options(calculation, moment)
    with ExitStack() as stack:

        def lay_out(half: str) -> Any:
            return stack.enter_context(press.laid_out(half, figures, pdf_variant=_VARIANT))

        first = lay_out(ours)
        if theirs:
            first = first.copy(last_sheet.evened(ours, first.pages, lambda rest: lay_out(rest).pages))
        numbering = Numbering.of([*first.pages, *blanks()])
        painted = second.give(Jobs.paint, len(first.pages) + 1, numbering, moment) if theirs else None
        fill_in(first.pages, 1, numbering)
        if painted:
            return joining.write(first, blanks(), painted, **options)
        return bytes(first.write_pdf(**options))


def _options(calculation: Calculation, moment: datetime.datetime) -> dict[str, Any]:
    files = enclosures(calculation)

    def finish(document: Any, pdf: Any) -> None:
        not_interpolated(document, pdf)
        list_digests(pdf, files)

    attachments = [
        weasyprint().Attachment(
            file_obj=io.BytesIO(file.data),
            name=file.name,
            description=file.description,
            relationship=file.relationship,
            created=moment,
            modified=moment,
        )
        for file in files
    ]
    return {"attachments": attachments, "pdf_variant": _VARIANT, "finisher": finish}
