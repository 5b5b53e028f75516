"""Plain text for the terminal."""

import codecs
import unicodedata
from collections.abc import Sequence
from typing import TextIO

_SIGNS = {"≤": "<=", "≥": ">=", "−": "-"}


def _spelled(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    name = unicodedata.name(letter, "").split()
    greek = name[:1] == ["GREEK"] and (name[-1].lower() if letter.islower() else name[-1].title())
    return _SIGNS.get(letter) or greek or "?", error.start + 1


def spell_out_on(*streams: TextIO) -> None:
    """A Windows pipe has no ρ or ≤: write "rho" and "<=" there."""
    codecs.register_error("spelled", _spelled)
    for stream in streams:
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="spelled")


def table(rows: Sequence[Sequence[str]], indent: str = "") -> str:
    """Rows in aligned columns. The last column may be of any length."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) for row in rows)
    return "\n".join(indent + line.rstrip() for line in lines)
