"""Lists of SHA-256 digests, in the form that `sha256sum -c` and BagIt both read."""

import hashlib
import re
from collections.abc import Mapping


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def listing(files: Mapping[str, bytes]) -> bytes:
    return "".join(f"{sha256(files[name])}  {name}\n" for name in sorted(files)).encode()


def faults(listed: bytes, files: Mapping[str, bytes]) -> list[str]:
    """How the files depart from a listing."""
    lines = [
        re.fullmatch(r"([0-9a-f]{64}) [ *](.+)", line)
        for line in listed.decode(errors="replace").splitlines()
    ]
    digests = {line[2]: line[1] for line in lines if line}
    found = ["The list of checksums is damaged."] if len(digests) < len(lines) else []
    for name in sorted(digests.keys() | files.keys()):
        if name not in files:
            found.append(f"{name} is missing.")
        elif name not in digests:
            found.append(f"{name} is not in the list of checksums.")
        elif sha256(files[name]) != digests[name]:
            found.append(f"{name} does not match its checksum.")
    return found
