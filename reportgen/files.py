"""Writing a file whole or not at all."""

import errno
import os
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
        draft.replace(path)
    except OSError as error:
        raise ReportgenError(f"{path}: cannot be written. {_cause(path, error)}") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _cause(path: Path, error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "The disk is full. Free some space and try again."
    if isinstance(error, IsADirectoryError):
        return "It is a folder. Give a file name."
    if isinstance(error, NotADirectoryError | FileExistsError):
        return f"Part of {path.parent} is a file, not a folder. Choose another place."
    if isinstance(error, PermissionError):
        return "It is open in another program, or the folder is read-only. Close it, or write elsewhere."
    return f"{error.strerror or error}."
