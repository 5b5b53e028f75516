"""What a viewer shows of a PDF: its words, where they lie, and whether they can be seen."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
import pypdfium2 as pdfium  # type: ignore[import-untyped]
from numpy.typing import NDArray
from pypdfium2 import raw

from reportgen.records.reading import layers
from reportgen.records.reading.pdf_file import Annotation, Box, Pdf, reading
from reportgen.records.reading.untrusted import Unreadable

WORD = re.compile(r"not\s+checked|(?:−(?=\d))?\w+(?:[.,-]\w+)*|[=≤≥<>]", re.IGNORECASE)

_SCALE = 2  # pixels to a point
_LARGEST_SHEET = 1_700  # points; A2 fits, and a larger page is drawn more coarsely
_CHARACTERS = 100_000  # on one sheet
_CONTRAST = 50  # of 255
_SMALLEST_DIGIT = 2.0  # points high

Picture = NDArray[np.uint8]


@dataclass(frozen=True)
class Word:
    text: str  # in lower case
    sheet: int


class RenderedSheet:
    def __init__(self, page: Any, name: str, scale: float = _SCALE) -> None:
        self.page = page
        self.name = name
        self.scale = scale * min(_LARGEST_SHEET / max(*page.get_size(), 1), 1)
        page.set_rotation(0)
        self.left, self.bottom, self.right, self.top = page.get_bbox()

    def characters(self) -> tuple[str, list[Box]]:
        with closing(self.page.get_textpage()) as text:
            if (count := text.count_chars()) > _CHARACTERS:
                raise Unreadable(f"{self.name}: a page holds more text than any sheet of a calc set.")
            codes = (raw.FPDFText_GetUnicode(text.raw, index) for index in range(count))
            letters = "".join(chr(code) if code < 0xD800 else " " for code in codes)
            return letters, [text.get_charbox(index) for index in range(count)]

    def picture(self, annotations: bool = False, purpose: str | None = None) -> Picture:
        # Highlights blend with the text only in colour.
        bitmap = self.page.render(
            self.scale, draw_annots=annotations, may_draw_forms=False, optimize_mode=purpose
        )
        with closing(bitmap):
            return np.array(bitmap.to_numpy()[:, :, :3])

    def keep(self, wanted: Sequence[bool]) -> None:
        """Draw only these of the sheet's annotations."""
        stamp = (raw.FPDF_WCHAR * 6)(*map(ord, "Stamp"))
        for index, drawn in enumerate(wanted):
            annotation = raw.FPDFPage_GetAnnot(self.page.raw, index)
            if not drawn:
                raw.FPDFAnnot_SetFlags(annotation, raw.FPDF_ANNOT_FLAG_HIDDEN)
            elif raw.FPDFAnnot_GetSubtype(annotation) in (raw.FPDF_ANNOT_WIDGET, raw.FPDF_ANNOT_POPUP):
                # PDFium draws these only in a form environment, which could run scripts.
                raw.FPDFAnnot_SetStringValue(annotation, b"Subtype", stamp)
            raw.FPDFPage_CloseAnnot(annotation)

    def with_and_without_text(
        self, views: Sequence[tuple[bool, str | None]]
    ) -> list[tuple[Picture, Picture]]:
        """Both pictures, for each view. The text is gone from the sheet afterwards."""
        whole = [self.picture(*view) for view in views]
        for text_object in self.page.get_objects(filter=[raw.FPDF_PAGEOBJ_TEXT]):
            raw.FPDFTextObj_SetTextRenderMode(text_object.raw, raw.FPDF_TEXTRENDERMODE_INVISIBLE)
        return list(zip(whole, (self.picture(*view) for view in views), strict=True))

    def part(self, picture: Picture, box: Box) -> Picture:
        left, right = (max(round((x - self.left) * self.scale), 0) for x in (box[0], box[2]))
        top, bottom = (max(round((self.top - y) * self.scale), 0) for y in (box[3], box[1]))
        return picture[top : bottom + 1, left : right + 1]


@contextmanager
def opened(pdf: Pdf) -> Iterator[Any]:
    # No form environment is started, so no script in the file can run.
    with reading(pdf.name), closing(pdfium.PdfDocument(layers.all_shown(pdf))) as document:
        if len(document) != len(pdf.sheets):
            raise Unreadable(f"{pdf.name}: this PDF is damaged; viewers would not agree on its pages.")
        yield document


def texts(pdf: Pdf) -> dict[int, str]:
    """The text of each page, by its number."""
    with opened(pdf) as document:
        return {number: _text(document, number) for number in range(1, len(document) + 1)}


def _text(document: Any, number: int) -> str:
    with closing(document[number - 1]) as page:
        page.set_rotation(0)
        with closing(page.get_textpage()) as text:
            return str(text.get_text_range())


def words(pdf: Pdf, sheets: Mapping[int, int]) -> list[Word]:
    """The words that can be seen: not white, covered or minute. `sheets` takes each page to its sheet."""
    seen = []
    with opened(pdf) as document:
        for number in sheets:
            with closing(document[number - 1]) as page:
                sheet = RenderedSheet(page, pdf.name)
                text, boxes = sheet.characters()
                ((whole, paper),) = sheet.with_and_without_text([(False, None)])
            lettering = np.maximum(whole, paper) - np.minimum(whole, paper)
            for word in WORD.finditer(text):
                places = [at for at in range(*word.span()) if text[at].isalnum()]
                shown = all(sheet.part(lettering, boxes[at]).max(initial=0) >= _CONTRAST for at in places)
                if shown and all(size(boxes[at]) >= _SMALLEST_DIGIT for at in places if text[at].isdigit()):
                    seen.append(Word(" ".join(word[0].lower().split()), sheets[number]))
    return seen


def around(boxes: Sequence[Box]) -> Box:
    left, bottom, right, top = zip(*boxes, strict=True)
    return min(left), min(bottom), max(right), max(top)


def size(box: Box) -> float:
    return max(box[2] - box[0], box[3] - box[1])


def unlike(one: Pdf, other: Pdf, pages: Mapping[int, int]) -> list[int]:
    """Those of `one`'s pages that look or read otherwise than their pages of `other`, annotations aside."""
    with opened(one) as first, opened(other) as second:
        differing = []
        for here, there in pages.items():
            with closing(first[here - 1]) as a, closing(second[there - 1]) as b:
                same = np.array_equal(
                    RenderedSheet(a, one.name).picture(), RenderedSheet(b, other.name).picture()
                )
            if not same or _text(first, here) != _text(second, there):
                differing.append(here)
        return differing


def on(annotations: Sequence[Annotation], sheet: int) -> list[Annotation]:
    return [annotation for annotation in annotations if annotation.sheet == sheet]


def _inside(box: Box, outer: Box) -> bool:
    return outer[0] < (box[0] + box[2]) / 2 < outer[2] and outer[1] < (box[1] + box[3]) / 2 < outer[3]


def text_in(pdf: Pdf, sheet: int, box: Box) -> str:
    with opened(pdf) as document, closing(document[sheet - 1]) as page:
        text, boxes = RenderedSheet(page, pdf.name).characters()
    return "".join(
        letter for letter, letter_box in zip(text, boxes, strict=True) if _inside(letter_box, box)
    ).strip()


def blank_place(
    pdf: Pdf, pages: Sequence[int], width: float, height: float, margin: float
) -> tuple[int, Box] | None:
    """Clear paper for a block: as low as can be on the last of these pages that has room."""
    with opened(pdf) as document:
        for number in reversed(pages):
            with closing(document[number - 1]) as page:
                sheet = RenderedSheet(page, pdf.name)
                picture = sheet.picture(annotations=True)
            for annotation in on(pdf.annotations, number):
                sheet.part(picture, annotation.box)[:] = 0
            for y in np.arange(sheet.bottom + margin, sheet.top - margin - height, 8).tolist():
                for x in np.arange(sheet.left + margin, sheet.right - margin - width, 8).tolist():
                    if sheet.part(picture, (x - 3, y - 3, x + width + 3, y + height + 3)).min() > 240:
                        return number, (x, y, x + width, y + height)
    return None
