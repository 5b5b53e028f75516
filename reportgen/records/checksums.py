"""Lists of SHA-256 digests, in the form that `sha256sum -c` and BagIt both read."""

import hashlib
import re
from collections.abc import Mapping

from reportgen.records.reading.folders import composed

_LINE = re.compile(r"([0-9a-f]{64}) [ *](.+)")


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def listing(files: Mapping[str, bytes]) -> bytes:
    return "".join(f"{sha256(files[name])}  {name}\n" for name in sorted(files)).encode()


def digests(listed: bytes) -> dict[str, str]:
    """By each file's composed name."""
    lines = (_LINE.fullmatch(line) for line in listed.decode(errors="replace").splitlines())
    return {composed(line[2]): line[1] for line in lines if line}


def faults(listed: bytes, files: Mapping[str, bytes]) -> list[str]:
    """How the files, by their composed names, depart from a listing."""
    due = digests(listed)
    departures = ["The list of checksums is damaged."] if len(due) < len(listed.splitlines()) else []
    for name in sorted(due.keys() | files.keys()):
        if name not in files:
            departures.append(f"{name} is missing.")
        elif name not in due:
            departures.append(f"{name} is not in the list of checksums.")
        elif sha256(files[name]) != due[name]:
            departures.append(f"{name} does not match its checksum.")
    return departures
