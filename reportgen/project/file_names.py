"""File names that every system can hold."""

import hashlib
import os
import posixpath
import re
import unicodedata
from contextlib import suppress
from pathlib import Path

DEVICE = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]|conin\$|conout\$) *(\..*)?", re.IGNORECASE)


def portable(path: str, also: str = "") -> str:
    """A path with "/", without what Windows refuses or `also` lists. An ordinary name stays as it is."""
    return "/".join(_part(part, '<>:"|?*\\' + also) for part in path.split("/"))


def in_bag(path: str) -> str:
    """Programs that read a BagIt manifest disagree on how it writes %."""
    return portable(portable(path), "%")


def found(folder: Path, path: str) -> Path:
    """The file that `path` means: under that name, the one that it travels by, or one that reads the same."""
    for name in (path, portable(path), in_bag(path)):
        if os.path.lexists(folder / name):
            return folder / name
    # macOS puts a narrow space in a screenshot's name, and may store an accent apart from its letter.
    typed = folder / path
    with suppress(OSError, ValueError):
        alike = [entry for entry in typed.parent.iterdir() if _as_read(entry.name) == _as_read(typed.name)]
        if len(alike) == 1:
            return alike[0]
    return typed


def _as_read(name: str) -> str:
    return unicodedata.normalize("NFKC", name)


def _part(name: str, refused: str) -> str:
    plain = "".join(c if c.isprintable() and c not in refused else "_" for c in name).rstrip(". ")
    if name in ("", ".", "..") or (plain == name and not DEVICE.fullmatch(name)):
        return name
    # The digest keeps two names from becoming one.
    stem, suffix = posixpath.splitext(plain)
    digest = hashlib.sha256(name.encode(errors="replace")).hexdigest()[:6]
    return f"{stem.replace('.', '_')}_{digest}{suffix}"
