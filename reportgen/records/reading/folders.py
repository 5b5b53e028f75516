"""The files in someone else's folder or zip, however many systems they have passed through."""

import os
import re
import unicodedata
from pathlib import Path

from reportgen.records.reading.untrusted import Unreadable

_LITTER = re.compile(
    r"__MACOSX/.*|(.*/)?(\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*|~\$[^/]*|\.~lock\.[^/]*)"
)


def composed(name: str) -> str:
    """A Mac may store an accent apart from its letter."""
    return unicodedata.normalize("NFC", name)


def is_litter(name: str) -> bool:
    """Whether it is what Finder, Explorer or a spreadsheet program leaves in a folder that it opens."""
    return bool(_LITTER.fullmatch(name))


def files_under(folder: Path) -> dict[str, Path]:
    """By their composed names, with "/". A link could lead anywhere, and a pipe would be waited on."""
    files: dict[str, Path] = {}
    waiting = [folder]
    try:
        while waiting:
            with os.scandir(waiting.pop()) as entries:
                for entry in entries:
                    path = Path(entry.path)
                    name = composed(path.relative_to(folder).as_posix())
                    if entry.is_dir(follow_symlinks=False):
                        waiting.append(path)
                    elif not entry.is_file(follow_symlinks=False):
                        raise Unreadable(f"{path}: this is a link or a device, not a file.")
                    elif files.setdefault(name, path) != path:
                        raise Unreadable(f"{folder}: it holds two files named {name}.")
    except OSError as error:
        raise Unreadable(f"{error.filename or folder}: it cannot be read. {error.strerror}.") from None
    return files
