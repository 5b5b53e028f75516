"""What a viewer shows of a PDF: its words, where they lie, and whether they can be seen."""

import ctypes
import re
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pypdfium2 as pdfium  # type: ignore[import-untyped]
from numpy.typing import NDArray
from pypdfium2 import raw

from reportgen.records.reading.pdf_file import Annotation, Box, Pdf, reading
from reportgen.records.reading.untrusted import Unreadable

WORD = re.compile(r"not\s+checked|(?:−(?=\d))?\w+(?:[.,-]\w+)*|[=≤≥<>]", re.IGNORECASE)

_SCALE = 2  # pixels to a point
_LARGEST_SHEET = 1_700  # points; A2 fits
_CHARACTERS = 100_000  # on one sheet
_CONTRAST = 50  # of 255
_SMALLEST_DIGIT = 2.0  # points high

Picture = NDArray[np.uint8]


@dataclass(frozen=True)
class Word:
    text: str
    sheet: int
    line: int
    hidden: bool = False  # some of it leaves no mark: painted over, white, clipped or minute
    overprinted: bool = False  # by other text, or by a patch over part of it
    bold: bool = field(default=False, compare=False)
    box: Box = field(default=(0, 0, 0, 0), compare=False)


class Sheet:
    def __init__(self, page: Any, name: str, scale: int = _SCALE) -> None:
        self.page, self.name, self.scale = page, name, scale
        page.set_rotation(0)
        self.left, self.bottom, self.right, self.top = page.get_bbox()
        if max(page.get_size()) > _LARGEST_SHEET:
            raise Unreadable(f"{name}: a page is larger than any sheet of a calc set.")

    def characters(self) -> tuple[str, list[Box]]:
        with closing(self.page.get_textpage()) as text:
            if (count := text.count_chars()) > _CHARACTERS:
                raise Unreadable(f"{self.name}: a page holds more text than any sheet of a calc set.")
            codes = (raw.FPDFText_GetUnicode(text.raw, index) for index in range(count))
            letters = "".join(chr(code) if code < 0xD800 else " " for code in codes)
            return letters, [text.get_charbox(index) for index in range(count)]

    def bold(self, places: Sequence[int]) -> list[bool]:
        """Whether each of these characters is in a bold font."""
        found, name = [], ctypes.create_string_buffer(200)
        with closing(self.page.get_textpage()) as text:
            for at in places:
                name.value = b""
                raw.FPDFText_GetFontInfo(text.raw, at, name, len(name), None)
                found.append(b"Bold" in name.value)
        return found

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
        for each in self.page.get_objects(filter=[raw.FPDF_PAGEOBJ_TEXT]):
            raw.FPDFTextObj_SetTextRenderMode(each.raw, raw.FPDF_TEXTRENDERMODE_INVISIBLE)
        return list(zip(whole, (self.picture(*view) for view in views), strict=True))

    def text_alone(self) -> Picture:
        """The text with nothing drawn over or under it."""
        kinds = [raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_SHADING]
        drawn = list(self.page.get_objects(filter=kinds))
        for each in drawn:
            raw.FPDFPageObj_SetIsActive(each.raw, False)
        picture = self.picture()
        for each in drawn:
            raw.FPDFPageObj_SetIsActive(each.raw, True)
        return picture

    def part(self, picture: Picture, box: Box) -> Picture:
        left, right = (max(round((x - self.left) * self.scale), 0) for x in (box[0], box[2]))
        top, bottom = (max(round((self.top - y) * self.scale), 0) for y in (box[3], box[1]))
        return picture[top : bottom + 1, left : right + 1]

    def shows(self, lettering: Picture, box: Box) -> bool:
        return bool(self.part(lettering, box).max(initial=0) >= _CONTRAST)

    def chipped(self, alone: Picture, whole: Picture, box: Box) -> bool:
        """Whether part of a letter has been painted out."""
        ink = self.part(alone, box).max(axis=2, initial=0) < 128
        return int((ink & (self.part(whole, box).min(axis=2, initial=255) > 200)).sum()) > 1


@contextmanager
def opened(pdf: Pdf) -> Iterator[Any]:
    # No form environment is started, so no script in the file can run.
    with reading(pdf.name), closing(pdfium.PdfDocument(pdf.data)) as document:
        if len(document) != len(pdf.sheets):
            raise Unreadable(f"{pdf.name}: this PDF is damaged; viewers would not agree on its pages.")
        yield document


def words(pdf: Pdf) -> list[Word]:
    """Every word of every sheet, in the order of drawing."""
    found, line = [], 0
    with opened(pdf) as document:
        for number in range(1, len(document) + 1):
            with closing(document[number - 1]) as page:
                sheet = Sheet(page, pdf.name)
                text, boxes = sheet.characters()
                matches = list(WORD.finditer(text))
                bold = sheet.bold([match.start() for match in matches])
                alone = sheet.text_alone()
                ((whole, paper),) = sheet.with_and_without_text([(False, None)])
            lettering = np.maximum(whole, paper) - np.minimum(whole, paper)
            crossed, end, line = _overprinted(text, boxes), 0, line + 1
            for match, heavy in zip(matches, bold, strict=True):
                line += "\n" in text[end : match.start()]
                end = match.end()
                places = [at for at in range(*match.span()) if text[at].isalnum()]
                hidden = any(
                    not sheet.shows(lettering, boxes[at])
                    or (text[at].isdigit() and size(boxes[at]) < _SMALLEST_DIGIT)
                    for at in places
                )
                box = around(boxes[slice(*match.span())])
                crowded = bool(crossed & {*places}) or (
                    match[0][-1].isdigit() and sheet.chipped(alone, whole, box)
                )
                found.append(Word(" ".join(match[0].split()), number, line, hidden, crowded, heavy, box))
    return found


def around(boxes: Sequence[Box]) -> Box:
    left, bottom, right, top = zip(*boxes, strict=True)
    return min(left), min(bottom), max(right), max(top)


def size(box: Box) -> float:
    return max(box[2] - box[0], box[3] - box[1])


def _overprinted(text: str, boxes: list[Box]) -> set[int]:
    """The digits and capitals that have the middle of another inside them."""
    places = [at for at, letter in enumerate(text) if letter.isdigit() or letter.isupper()]
    left, bottom, right, top = np.array([boxes[at] for at in places]).reshape(-1, 4).T
    x, y = (left + right) / 2, (bottom + top) / 2
    crossed = set()
    for n, at in enumerate(places):
        inside = np.flatnonzero((left[n] < x) & (x < right[n]) & (bottom[n] < y) & (y < top[n]))
        # A subscript may tuck under its own letter, and a power stand over a subscript.
        if others := [places[other] for other in inside if abs(places[other] - at) > 3]:
            crossed |= {at, *others}
    return crossed


def unlike(one: Pdf, other: Pdf) -> list[int]:
    """The sheets that look different, annotations aside."""
    with opened(one) as first, opened(other) as second:
        found = []
        for index in range(min(len(first), len(second))):
            with closing(first[index]) as a, closing(second[index]) as b:
                if not np.array_equal(Sheet(a, one.name).picture(), Sheet(b, other.name).picture()):
                    found.append(index + 1)
        return found


def on(annotations: Sequence[Annotation], sheet: int) -> list[Annotation]:
    return [each for each in annotations if each.sheet == sheet]


def _inside(box: Box, outer: Box) -> bool:
    return outer[0] < (box[0] + box[2]) / 2 < outer[2] and outer[1] < (box[1] + box[3]) / 2 < outer[3]


def text_in(pdf: Pdf, sheet: int, box: Box) -> str:
    with opened(pdf) as document, closing(document[sheet - 1]) as page:
        text, boxes = Sheet(page, pdf.name).characters()
    return "".join(letter for letter, each in zip(text, boxes, strict=True) if _inside(each, box)).strip()


def blank_place(pdf: Pdf, width: float, height: float, margin: float) -> tuple[int, Box] | None:
    """Clear paper for a block: as low as can be on the last sheet that has room."""
    with opened(pdf) as document:
        for number in range(len(document), 0, -1):
            with closing(document[number - 1]) as page:
                sheet = Sheet(page, pdf.name)
                picture = sheet.picture(annotations=True)
            for each in on(pdf.annotations, number):
                sheet.part(picture, each.box)[:] = 0
            for y in np.arange(sheet.bottom + margin, sheet.top - margin - height, 8).tolist():
                for x in np.arange(sheet.left + margin, sheet.right - margin - width, 8).tolist():
                    if sheet.part(picture, (x - 3, y - 3, x + width + 3, y + height + 3)).min() > 240:
                        return number, (x, y, x + width, y + height)
    return None
