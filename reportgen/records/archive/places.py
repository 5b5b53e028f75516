"""Where a set belongs in an archive, and what lies in one."""

import os
import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.errors import ReportgenError
from reportgen.project.file_names import DEVICE
from reportgen.records import checksums
from reportgen.records.reading import untrusted
from reportgen.records.reading.title_block import TitleBlock

INDEX = "index.csv"
INFO = "bag-info.txt"
LATER = "later-"  # and a number: a bag inside a revision's first, for the same set with more signatures

_SIGNS_OF_A_BAG = {"bagit.txt", INFO, "manifest-sha256.txt"}
_NAME_LENGTH = 40  # Windows paths are short
_PLACE = re.compile(rf"([^/]+)/([^/]+)(/{LATER}[0-9]+)?")


def folder_of(title: TitleBlock) -> str:
    return f"{plain_name(title.number or title.name)}/{plain_name(title.revision)}"


def plain_name(text: str) -> str:
    """A folder name for any system. One that had to be altered ends in a digest, so that no two meet."""
    letters = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    name = re.sub(r"[^A-Za-z0-9._ -]+", "-", letters)[:_NAME_LENGTH].strip(".- ")
    if name and name == text and not DEVICE.fullmatch(name) and name.lower() != INDEX:
        return name
    return f"{name.replace('.', '-')}_{checksums.sha256(text.encode())[:8]}"


def info(bag: Path) -> dict[str, str]:
    """What a bag says of itself."""
    with suppress(ReportgenError, OSError):
        lines = untrusted.read(bag / INFO).decode(errors="replace").splitlines()
        return {key: value.strip() for key, _, value in (line.partition(":") for line in lines)}
    return {}


def is_bag(folder: Path) -> bool:
    """Whether it is one, or was."""
    return any(os.path.lexists(folder / sign) for sign in _SIGNS_OF_A_BAG)


@dataclass
class Survey:
    """The folders of an archive, as job/revision."""

    bags: list[str] = field(default_factory=list)  # those that are where they belong
    strays: dict[str, str] = field(default_factory=dict)  # the other bags, and what to say of each
    unreadable: dict[str, str] = field(default_factory=dict)  # and what to say of each


def survey(archive: Path, job: str | None = None) -> Survey:
    """Of the whole archive, or of one job's folder. Names with a dot in front are work in progress."""
    seen = Survey()
    waiting = [job] if job else _subfolders(archive)
    while waiting:
        folder = waiting.pop(0)
        try:
            inside = _subfolders(archive / folder)
        except OSError as error:
            seen.unreadable[folder] = f"{folder} cannot be read ({error.strerror}), so it was not checked."
            continue
        if is_bag(archive / folder):
            _note(archive, folder, seen)
        if folder.count("/") < 2:
            waiting[:0] = [f"{folder}/{name}" for name in inside]
    return seen


def _subfolders(folder: Path) -> list[str]:
    with os.scandir(folder) as entries:
        return sorted(entry.name for entry in entries if entry.is_dir() and not entry.name.startswith("."))


def _note(archive: Path, folder: str, seen: Survey) -> None:
    fields = info(archive / folder)
    texts = fields.get("Job") or fields.get("Project", ""), fields.get("Revision", "")
    place = _PLACE.fullmatch(folder)
    if place and all(map(_is_named_for, place.groups(), texts)):
        seen.bags.append(folder)
    elif texts[0]:
        seen.strays[folder] = (
            f"{folder} is a stray: its set belongs in {'/'.join(map(plain_name, texts))}. If it is a copy, "
            "delete it; otherwise move it back."
        )
    else:
        seen.strays[folder] = f"{folder} is a bag that does not say which set it holds. Check its {INFO}."


def _is_named_for(name: str, text: str) -> bool:
    """A bag's own fields have lost any odd spaces and line breaks, on which a name's digest depends."""

    def letters(words: str) -> str:
        return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", words).lower())

    altered = re.fullmatch(r"([A-Za-z0-9_ -]*)_[0-9a-f]{8}", name)
    is_alike = altered is not None and letters(text).startswith(letters(altered[1]))
    return is_alike or name.lower() == plain_name(text).lower()
