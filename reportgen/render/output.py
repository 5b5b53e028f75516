"""Writing a calculation in the format that its file name asks for."""

from __future__ import annotations

from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.render.lock import RENDERING

if TYPE_CHECKING:
    from reportgen.calc.calculation import Calculation

# Each module has `document(calculation) -> bytes`, and is loaded only when asked for.
FORMATS = {".pdf": "pdf.document", ".html": "html.page", ".json": "results", ".xlsx": "workbook"}


def write(calculation: Calculation, path: str | PathLike[str]) -> None:
    path = Path(path)
    module = FORMATS.get(path.suffix.lower())
    if module is None:
        raise ReportgenError(f"{path}: this format is not known. End the name in {', '.join(FORMATS)}.")
    _spare(path, calculation)
    with RENDERING:
        data = import_module(f"reportgen.render.{module}").document(calculation)
    write_atomically(path, data)


def _spare(path: Path, calculation: Calculation) -> None:
    """Refuse to replace what cannot be built again."""
    try:
        old = path.read_bytes() if path.is_file() else b""
    except OSError:
        return  # writing will give the cause
    if old and old in calculation.project.origin.files.values():
        raise ReportgenError(f"{path}: this is one of the project's input files. Choose another name.")
    if old.startswith(b"%PDF") and b"/ByteRange" in old:
        raise ReportgenError(f"{path}: this PDF is signed, so it is not replaced. Choose another name.")
