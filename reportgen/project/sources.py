"""The files of one project: found, read within limits, and kept."""

import hashlib
import os
import posixpath
import re
import stat
import unicodedata
from pathlib import Path

from reportgen.project import file_names, limits
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import quote


class Sources:
    """A file is known by its place: its path from the project file's folder, with "/"."""

    def __init__(self, main: Path) -> None:
        self.main = main
        self.data: dict[str, bytes] = {}
        self._elsewhere: dict[str, str] = {}  # stand-in folders, and the full paths that they stand for

    def place(self, name: str, folder: str = "") -> str:
        if any(unicodedata.category(letter) in ("Cc", "Cs", "Zl", "Zp") for letter in name):
            remedy = "Inside double quotes a backslash starts an escape: use `/`, or single quotes."
            raise Refusal(f"the file name {quote(name)} holds a control character.", remedy)
        name = name.replace("\\", "/")
        if re.match(r"//|[A-Za-z][\w+.-]+:/", name):
            remedy = "Keep the file near the project and give its path from there, such as `../logo.png`."
            raise Refusal(f"{quote(name)} is on a network, which is never read.", remedy)
        if re.match(r"/|~/|[A-Za-z]:/", name) or os.path.splitdrive(name)[0]:
            return self._stand_in(name)
        if folder in self._elsewhere:
            return self._stand_in(posixpath.join(self._elsewhere[folder], name))
        return posixpath.normpath(posixpath.join(folder, name))

    def _stand_in(self, path: str) -> str:
        """A full path cannot travel, so its file is kept in a folder named after it."""
        real, name = posixpath.split(posixpath.normpath(path))
        folder = f"elsewhere-{hashlib.sha256(real.encode()).hexdigest()[:8]}"
        self._elsewhere[folder] = real
        return f"{folder}/{name}"

    def _path(self, place: str) -> Path:
        """Extracted inputs have the stand-in folder beside them, and need nothing outside."""
        folder, name = posixpath.split(place)
        if folder in self._elsewhere and not (self.main.parent / folder).exists():
            return Path(self._elsewhere[folder], name).expanduser()
        return file_names.found(self.main.parent, place)

    def shown(self, place: str) -> str:
        return os.path.normpath(self._path(place))

    def read(self, place: str, limit: int) -> bytes:
        if place not in self.data:
            if len(self.data) >= limits.FILES:
                raise Refusal(f"the project names over {limits.FILES} files.", "Use fewer.")
            if sum(map(len, self.data.values())) > limits.TOTAL_BYTES:
                raise Refusal(
                    f"the files come to over {limits.TOTAL_BYTES // limits.MB} MB.", "Use smaller ones."
                )
            self.data[place] = _read(self._path(place), limit)
        if len(self.data[place]) > limit:
            raise Refusal(
                f"{quote(place)} is over {limit // limits.MB} MB.", "Check that it is the right file."
            )
        return self.data[place]

    def portable(self) -> dict[str, bytes]:
        """The files under one root. Folders above the project get stand-in names, never the user's own."""
        depth = max(place.split("/").count("..") for place in self.data)
        taken = {part.casefold() for place in self.data for part in place.split("/")}
        folder = "project"
        while folder in taken:
            folder += "_"
        return {
            file_names.portable(posixpath.normpath(f"{folder}/" * depth + place)): data
            for place, data in self.data.items()
        }


def _read(path: Path, limit: int) -> bytes:
    name = quote(path.name or str(path))
    try:
        # A pipe or device could block for ever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise Refusal(f"{name} is a folder or a device, not a file.", "Give a file's name.")
        with path.open("rb") as file:
            return file.read(limit + 1)
    except (FileNotFoundError, NotADirectoryError):
        raise Refusal(
            f"there is no file {name} in the folder `{path.parent}`.", "Check its name and folder."
        ) from None
    except PermissionError:
        remedy = "Close it in any program that has it open, and check its permissions."
        raise Refusal(f"{name} may not be read.", remedy) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or "not a possible file name"
        raise Refusal(f"{name} cannot be read ({reason}).", "Check its name and folder.") from None
