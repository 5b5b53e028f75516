"""Layers, which a viewer may show on the screen and leave off the paper, or the other way round."""

import io
from typing import Any

import pypdf

from reportgen.records.reading import pdf_file
from reportgen.records.reading.pdf_file import LAYER_KEYS, Pdf


def all_shown(pdf: Pdf) -> bytes:
    """The file with every layer switched on, so that no mark escapes being judged."""
    if not pdf.layered:
        return pdf.data
    with pdf_file.reader(pdf.data, pdf.name) as reader:
        # As an update, so that a viewer still reads the rest from the file's own bytes.
        writer = pypdf.PdfWriter(reader, incremental=True)
        values: list[Any] = list(writer._objects)
        for value in values:
            if isinstance(value, dict):
                for key in LAYER_KEYS & value.keys():
                    del value[key]
                values += dict.values(value)
            elif isinstance(value, list):
                values += value
        writer.write(file := io.BytesIO())
    return file.getvalue()
