"""Files and names that come from someone else: read within bounds, and written only inside a folder."""

import os
from collections.abc import Mapping
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.files import write_atomically
from reportgen.project.file_names import DEVICE
from reportgen.project.limits import MB

FILE_BYTES = 200 * MB
UNPACKED_BYTES = 400 * MB


class Unreadable(ReportgenError):
    """A file is damaged, or is not what it should be."""


def read(path: Path, limit: int = FILE_BYTES) -> bytes:
    if not path.is_file():
        cause = "this is a folder or a device, not a file" if path.exists() else "there is no such file"
        raise ReportgenError(f"{path}: {cause}.")
    try:
        if path.stat().st_size > limit:
            raise Unreadable(f"{path}: it is over {limit // MB} MB. Check that it is the right file.")
        return path.read_bytes()
    except OSError as error:
        raise ReportgenError(f"{path}: it cannot be read. {error.strerror or error}.") from None


def printable(text: str) -> str:
    """One line that cannot steer a terminal, or pass for a line of ours."""
    return "".join(c if c.isprintable() else " " for c in text)


def is_safe(name: str) -> bool:
    """Whether a relative name, with "/", stays inside the folder that it is written to."""
    parts = name.split("/")
    if os.name == "nt" and any(DEVICE.fullmatch(part) or part.endswith((".", " ")) for part in parts):
        return False
    plain = name.isprintable() and not set(name) & set("\\:") and len(name) < 1000
    return plain and all(part.strip(". ") for part in parts)


def write_tree(folder: Path, files: Mapping[str, bytes]) -> None:
    """Write files under `folder`. If one would leave it or replace another file, none is written."""
    root = folder.resolve()
    for name, data in files.items():
        path = folder / name
        if not is_safe(name) or not path.resolve().is_relative_to(root):
            raise ReportgenError(f"{printable(name)}: this name leads outside {folder}. Nothing was written.")
        if path.exists() and not (path.is_file() and read(path) == data):
            raise ReportgenError(f"{path}: it already exists, and is left as it is. Choose an empty folder.")
    for name, data in files.items():
        write_atomically(folder / name, data)
