"""Writing a file whole or not at all, and saying why it could not be written."""

import errno
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from reportgen.errors import ReportgenError

_DRAFTS = f".reportgen-{'[0-9a-f]' * 12}.tmp"
_ABANDONED_SECONDS = 600  # far longer than any write takes


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` with `data`; on any failure the old file stays as it was."""
    draft = path.parent / f".reportgen-{os.urandom(6).hex()}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _clear_abandoned(draft)
        _replace(path, draft)
    except OSError as error:
        raise ReportgenError(f"{path}: cannot be written. {_cause(path, error)}") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def _clear_abandoned(draft: Path) -> None:
    """Remove what killed runs left. Their age is taken from `draft`, since a server has its own clock."""
    with suppress(OSError):
        now = draft.stat().st_mtime
        for other in draft.parent.glob(_DRAFTS):
            with suppress(OSError):
                if now - other.stat().st_mtime > _ABANDONED_SECONDS:
                    other.unlink()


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


def is_out_of_space(error: OSError) -> bool:
    return error.errno in (errno.ENOSPC, errno.EDQUOT)


@contextmanager
def naming_the_temporary_folder() -> Iterator[None]:
    """For work that writes nowhere else. The system's own message does not say which disk is full."""
    try:
        yield
    except OSError as error:
        if not is_out_of_space(error):
            raise
        cause = "this temporary folder is full. Free some space there, or set TMPDIR to another folder"
        raise OSError(error.errno, cause, tempfile.gettempdir()) from error


def described(error: OSError, otherwise: str = "reportgen") -> str:
    """The error as a message, headed by the file that it names."""
    return f"{error.filename or otherwise}: {error.strerror or error}."


def _cause(path: Path, error: OSError) -> str:
    if is_out_of_space(error):
        return "The disk is full. Free some space and try again."
    if isinstance(error, IsADirectoryError) or os.path.isdir(path):  # noqa: PTH112 (Path.is_dir may raise)
        return "It is a folder. Give a file name."
    if isinstance(error, NotADirectoryError | FileExistsError):
        return f"Part of {path.parent} is a file, not a folder. Choose another place."
    if isinstance(error, PermissionError):
        return "It is open in another program, or the folder is read-only. Close it, or write elsewhere."
    return f"{error.strerror or error}."
