"""The files of a review package: as it was written, unzipped, or zipped again."""

import io
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from reportgen.project.limits import MB
from reportgen.records.reading import folders, untrusted
from reportgen.records.reading.untrusted import UNPACKED_BYTES, Unreadable

_MEMBERS = 1_000
_ENCRYPTED = 0x1
_IN_UTF8 = 0x800


def of_folder(folder: Path) -> dict[str, bytes]:
    paths = folders.files_under(folder)
    _check_size([path.stat().st_size for path in paths.values()], f"{folder}: this folder")
    return {name: untrusted.read(path) for name, path in paths.items()}


def of_zip(data: bytes, name: str) -> dict[str, bytes]:
    """Nothing is unpacked to the disk."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [member for member in archive.infolist() if not _name(member).endswith("/")]
            _check_size([member.file_size for member in members], f"{name}: this zip")
            files = {}
            for member in members:
                # Only these two methods are unpacked within a bound.
                is_usual = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
                if member.flag_bits & _ENCRYPTED or not is_usual:
                    raise Unreadable(
                        f"{name}: this zip is encrypted or packed unusually. Ask for the original."
                    )
                if _name(member) in files:
                    raise Unreadable(f"{name}: this zip holds two files of the same name.")
                with archive.open(member) as file:
                    files[_name(member)] = file.read(member.file_size + 1)
            return files
    except Unreadable:
        raise
    except Exception as error:  # zipfile and zlib raise many kinds
        raise Unreadable(f"{name}: this zip is damaged or cut short, and cannot be read.") from error


def outer_folder(names: Iterable[str]) -> str:
    """The folders, with a last "/", that hold all of these files, as when a whole folder is zipped."""
    parents = (name.split("/")[:-1] for name in names if not folders.is_litter(name))
    shared = ""
    for parts in zip(*parents, strict=False):
        if len(set(parts)) > 1 or not untrusted.is_safe(parts[0]):
            break
        shared += f"{parts[0]}/"
    return shared


def _name(member: zipfile.ZipInfo) -> str:
    """Finder writes UTF-8 without saying so, and PowerShell writes backslashes."""
    name = member.orig_filename
    if not member.flag_bits & _IN_UTF8:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return folders.composed(name.replace("\\", "/"))


def _check_size(sizes: list[int], what: str) -> None:
    if len(sizes) > _MEMBERS or sum(sizes) > UNPACKED_BYTES:
        raise Unreadable(
            f"{what} holds over {_MEMBERS} files or {UNPACKED_BYTES // MB} MB, so it is not read."
        )
