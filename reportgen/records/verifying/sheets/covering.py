"""What a mark put on a sheet does to the print under it, found by drawing the sheet with and without."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from reportgen.records.reading.pdf_file import Annotation, Box, Pdf
from reportgen.records.verifying.sheets.visible_text import WORD, Picture, RenderedSheet, around, on, opened

_SCALE = 3  # pixels to a point: the stroke of a digit is two or three
_REAL_PART = 0.04  # of a digit's ink. The bar that tells 8 from 0 is three times that
_LETTER_PART = 0.3
_UNREADABLE = 0.6
_CHANGE = 80  # of 255: less is a tint, through which print reads as before
_DARK = 150  # in every channel: could be taken for print
_SPECK = 4  # pixels
_RULE = 50 * _SCALE  # pixels: a longer straight line is a border, and says nothing

_PIECE = re.compile(rf"{WORD.pattern}|\S", re.IGNORECASE)
#: What marks the place for a seal or a signature, and is meant to go under it.
_LABEL = re.compile(r"^(Seal|Signature|Date)\s*$|Seal and signature", re.MULTILINE | re.IGNORECASE)

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Harm:
    box: Box
    what: str  # as in 'hides "141.2"'
    grave: bool  # otherwise a reviewer's pen might do it, and all can still be read


@dataclass(frozen=True)
class Addition:
    """All that was drawn into one sheet after it was built."""

    sheet: int
    box: Box  # in mm from the sheet's top left corner
    text: str
    harms: list[Harm]
    shifted: bool = False  # the print itself stands elsewhere, so that no two pictures can be compared

    def described(self, sheet: str) -> str:
        left, top, right, bottom = self.box
        size = f"{right - left:.0f} by {bottom - top:.0f} mm"
        place = f"{left:.0f} mm from the left and {top:.0f} from the top"
        return f"Drawn into {sheet} ({size}, {place}): {self.text[:200] or 'no text'}"


def of_annotations(pdf: Pdf, annotations: Sequence[Annotation]) -> dict[Annotation, list[Harm]]:
    """What each does, on the screen or on paper."""
    harms_of = {}
    with opened(pdf) as document:
        for number in sorted({annotation.sheet for annotation in annotations}):
            with closing(document[number - 1]) as page:
                sheet = RenderedSheet(page, pdf.name, _SCALE)
                text, boxes = sheet.characters()
                sheet.keep([annotation in annotations for annotation in on(pdf.annotations, number)])
                bare, *marked = sheet.with_and_without_text([(False, None), (True, None), (True, "print")])
            harms = {harm: None for view in marked for harm in _harms(sheet, text, boxes, bare, view)}
            for annotation in on(annotations, number):
                harms_of[annotation] = [harm for harm in harms if _meet(harm.box, annotation.box)]
                if annotation.filled and not annotation.drawn:  # viewers paint it, though PDFium may not
                    under = (
                        p
                        for p in _pieces(text)
                        if any(_meet(boxes[at], annotation.box) for at in range(*p.span()))
                    )
                    harms_of[annotation] += [
                        Harm(annotation.box, f'hides "{piece[0]}"', True) for piece in under
                    ]
    return harms_of


def of_additions(built: Pdf, pdf: Pdf, sheets: Sequence[int]) -> Iterator[Addition]:
    with opened(built) as first, opened(pdf) as second:
        for number in sheets:
            with closing(first[number - 1]) as old, closing(second[number - 1]) as new:
                sheet = RenderedSheet(old, pdf.name, _SCALE)
                drawn_on = RenderedSheet(new, pdf.name, _SCALE)
                text, boxes = sheet.characters()
                letters, places = drawn_on.characters()
                (bare,), (marked,) = (
                    state.with_and_without_text([(False, None)]) for state in (sheet, drawn_on)
                )
            known = set(boxes)
            inked = {box for letter, box in zip(text, boxes, strict=True) if not letter.isspace()}
            if inked and inked.isdisjoint(places) and not Counter(text.split()) - Counter(letters.split()):
                yield Addition(number, (0, 0, 0, 0), "", [], shifted=True)
                continue
            added = "".join(
                c if c.isspace() or box not in known else "" for c, box in zip(letters, places, strict=True)
            )
            rows, columns = np.nonzero((bare[0] != marked[0]).any(axis=2))
            if rows.size or added.strip():
                pixels = (columns.min(), rows.min(), columns.max(), rows.max()) if rows.size else (0, 0, 0, 0)
                left, top, right, bottom = (float(pixel) / sheet.scale * 25.4 / 72 for pixel in pixels)
                harms = list(_harms(sheet, text, boxes, bare, marked))
                yield Addition(number, (left, top, right, bottom), " ".join(added.split()), harms)


def _pieces(text: str) -> Iterator[re.Match[str]]:
    return _PIECE.finditer(_LABEL.sub(lambda label: " " * len(label[0]), text))


def _meet(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _harms(
    sheet: RenderedSheet,
    text: str,
    boxes: list[Box],
    bare: tuple[Picture, Picture],
    marked: tuple[Picture, Picture],
) -> Iterator[Harm]:
    """`bare` and `marked` are each the sheet with its text, and without."""
    if np.array_equal(bare[0], marked[0]):
        return
    for piece in _pieces(text):
        letters = [boxes[at] for at in range(*piece.span()) if not text[at].isspace()]
        box = around(letters)
        left, bottom, right, top = box
        # A digit, a sign or a point put this near would be read as part of a number.
        reach = 0.7 * (top - bottom)
        near = left - reach, bottom, right + reach, top
        if np.array_equal(sheet.part(bare[0], near), sheet.part(marked[0], near)):
            continue
        erased, lost = np.array([_lost(sheet, letter, bare, marked) for letter in letters]).T
        if not any(map(str.isdigit, piece[0])):
            if erased.max() >= _LETTER_PART or lost.mean() >= _UNREADABLE:
                yield Harm(box, f'hides "{piece[0]}"', True)
        elif erased.max() >= _REAL_PART or lost.max() >= _UNREADABLE:
            yield Harm(box, f'hides "{piece[0]}"', True)
        elif _inked(sheet, box, bare[0], marked[0], _DARK):
            yield Harm(box, f'writes over "{piece[0]}"', True)
        elif lost.max() >= _REAL_PART or _inked(sheet, box, bare[0], marked[0], 255):
            yield Harm(box, f'crosses "{piece[0]}"', False)
        elif _inked(sheet, near, bare[0], marked[0], _DARK):
            yield Harm(near, f'touches "{piece[0]}"', False)
    yield from _erased_drawing(sheet, bare[1], marked[1])


def _grey(picture: Picture) -> NDArray[np.int16]:
    return (picture[:, :, 0].astype(np.int16) + picture[:, :, 1] + picture[:, :, 2]) // 3


def _lost(
    sheet: RenderedSheet, box: Box, bare: tuple[Picture, Picture], marked: tuple[Picture, Picture]
) -> tuple[float, float]:
    """The share of a letter's ink that now looks like paper, and the share that is covered in any way."""
    printed, paper, shown, cover = (_grey(sheet.part(picture, box)) for picture in (*bare, *marked))
    ink = np.abs(printed - paper)
    lost = np.abs(shown - cover) < 0.35 * ink
    erased = lost & (np.abs(shown - paper) < 1.5 * _CHANGE)
    whole = max(int(ink.sum()), 1)
    return int(ink[erased].sum()) / whole, int(ink[lost].sum()) / whole


def _inked(sheet: RenderedSheet, box: Box, bare: Picture, marked: Picture, lightest: int) -> bool:
    before = sheet.part(bare, box)
    after = sheet.part(marked, box)
    new = (_grey(before) - _grey(after) > 1.5 * _CHANGE) & (after.max(axis=2, initial=0) <= lightest)
    return int(new.sum()) >= _SPECK


def _erased_drawing(sheet: RenderedSheet, bare: Picture, marked: Picture) -> Iterator[Harm]:
    """Curves, bars, the lines of fractions and pictures."""
    if not (marked > bare).any():
        return
    drawn = _grey(bare)
    erased = _grey(marked) - drawn > _CHANGE
    if erased.any():
        ink = drawn < 255 - _CHANGE // 2
        rows, columns = np.nonzero(erased & ~_rules(ink) & ~_rules(ink.T).T)
        if rows.size > 5 * _SPECK:
            left, right = (sheet.left + int(x) / sheet.scale for x in (columns.min(), columns.max() + 1))
            top, bottom = (sheet.top - int(y) / sheet.scale for y in (rows.min(), rows.max() + 1))
            yield Harm((left, bottom, right, top), "hides part of a drawing", False)


def _rules(ink: Mask) -> Mask:
    """The pixels of long level runs."""
    rules = np.zeros_like(ink)
    rows, ends = np.nonzero(np.diff(ink, axis=1, prepend=False, append=False))
    runs = np.column_stack([rows[::2], ends[::2], ends[1::2]])
    for row, start, end in runs[runs[:, 2] - runs[:, 1] >= _RULE]:
        rules[row, start:end] = True
    return rules
