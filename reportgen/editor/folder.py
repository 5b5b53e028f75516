"""The folder that the editor was started in. Nothing outside it is listed, opened or written."""

import os
import re
from itertools import count
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError
from reportgen.files import write_atomically

PROJECTS = (".yaml", ".yml")
_UPLOADS = (
    ".csv .tsv .txt .xlsx .xlsm .e2k .$et .std .anl .mgt .ags .json "
    ".png .jpg .jpeg .svg .css .html .yaml .yml"
)
_NOT_IN_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*\ud800-\udfff]')
_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_CODE = re.compile(rb"""(?im)^\W*code["']?\s*:\s*["']?([\w /-]+)""")


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def inside(self, name: str | Path) -> Path:
        """Links are followed, so that none leads out."""
        path = self.root / name
        try:
            # The first test needs no disk, so a network address is never looked up.
            if path.is_relative_to(self.root) and path.resolve().is_relative_to(self.root):
                return path
        except (OSError, ValueError, RuntimeError):
            pass
        raise ReportgenError(f"{name} is outside {self.root}. Start the editor in the folder that holds it.")

    def project(self, name: str) -> Path:
        if not name.lower().endswith(PROJECTS):
            raise ReportgenError(f"{name} is not a project file. Its name should end in .yaml.")
        return self.inside(name)

    def listing(self, name: str) -> dict[str, Any]:
        folder = self.inside(name)
        try:
            paths = sorted(
                (p for p in folder.iterdir() if p.name[0] not in ".$"), key=lambda p: p.name.lower()
            )
        except FileNotFoundError:
            paths = []  # it is made with the first project
        except OSError as error:
            raise ReportgenError(f"{folder} cannot be opened: {error.strerror}.") from None
        projects = [{"name": p.name, "code": code} for p in paths if (code := _code_of(p))]
        return {
            "path": str(folder),
            "folders": [p.name for p in paths if _is_folder(p)],
            "projects": projects,
        }

    def create(self, folder: str, name: str, data: bytes) -> Path:
        name = _safe(name)
        path = self.inside(Path(folder, name if name.lower().endswith(PROJECTS) else f"{name}.yaml"))
        if path.exists() or path.is_symlink():
            raise ReportgenError(f"{path.name} already exists, and is left as it is. Choose another name.")
        write_atomically(path, data)
        return path

    def keep(self, project: Path, name: str, data: bytes) -> Path:
        if not (path := self.place_for(project, name, data)).exists():
            write_atomically(path, data)
        return path

    def update(self, project: Path, old: str, new: str) -> list[tuple[Path, Path]]:
        """The renamings by which the upload `new` takes the name of `old`, which is kept under another."""
        older, newer = (self.inside(project.with_name(_safe(name))) for name in (old, new))
        if older.suffix.lower() in PROJECTS or older.suffix.lower() != newer.suffix.lower():
            raise ReportgenError(f"{new} cannot take the place of {old}.")
        names = (older.with_stem(f"{older.stem} (earlier {number})") for number in count(1))
        return [(older, next(name for name in names if not os.path.lexists(name))), (newer, older)]

    def place_for(self, project: Path, name: str, data: bytes) -> Path:
        """Beside the project, and under another name if a different file has this one."""
        given = Path(_safe(re.split(r"[/\\]", name)[-1]))
        if given.suffix.lower() not in _UPLOADS.split():
            raise ReportgenError(f"{given}: this kind of file is not read. These are: {_UPLOADS}")
        for number in count(1):
            name = given.name if number == 1 else f"{given.stem} ({number}){given.suffix}"
            path = self.inside(project.with_name(name))
            is_same = path.is_file() and path.stat().st_size == len(data) and path.read_bytes() == data
            if is_same or not path.exists():
                break
        return path


def _safe(name: str) -> str:
    """A name that Windows allows too."""
    name = _NOT_IN_NAMES.sub("-", name).strip(" .")
    if not name or len(name.encode()) > 200:
        raise ReportgenError("Give a name of 1 to 100 letters.")
    return f"_{name}" if _DEVICES.fullmatch(name) else name


def _is_folder(path: Path) -> bool:
    try:
        return path.is_dir() and not path.is_symlink()
    except OSError:
        return False


def _code_of(path: Path) -> str | None:
    """None for a file that is no project, such as a firm's."""
    try:
        if path.suffix.lower() not in PROJECTS or not path.is_file():
            return None
        with path.open("rb") as file:
            code = _CODE.search(file.read(100_000).replace(b"\0", b""))
    except OSError:
        return None
    return code[1].decode().strip() if code else None
