"""Writing a file whole or not at all."""

import errno
import os
import shutil
import time
from contextlib import suppress
from pathlib import Path

from reportgen.errors import ReportgenError


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` with `data`; on any failure the old file stays as it was."""
    draft = path.parent / f".reportgen-{os.urandom(6).hex()}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _replace(path, draft)
    except OSError as error:
        raise ReportgenError(f"{path}: cannot be written. {_cause(path, error)}") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _replace(path: Path, draft: Path) -> None:
    if os.name != "nt" and path.is_file():
        with suppress(OSError):
            shutil.copymode(path, draft)  # a file that was private stays so
    # On Windows a virus scanner or a synced folder holds a fresh file for a moment.
    for pause in (0.05, 0.15, 0.4) if os.name == "nt" else ():
        with suppress(PermissionError):
            draft.replace(path)
            return
        time.sleep(pause)
    draft.replace(path)


def _cause(path: Path, error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "The disk is full. Free some space and try again."
    if isinstance(error, IsADirectoryError) or os.path.isdir(path):  # noqa: PTH112 (Path.is_dir may raise)
        return "It is a folder. Give a file name."
    if isinstance(error, NotADirectoryError | FileExistsError):
        return f"Part of {path.parent} is a file, not a folder. Choose another place."
    if isinstance(error, PermissionError):
        return "It is open in another program, or the folder is read-only. Close it, or write elsewhere."
    return f"{error.strerror or error}."
