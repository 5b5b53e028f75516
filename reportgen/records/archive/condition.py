"""Whether a bag still holds the files that it was made with."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import bagit

from reportgen.records import checksums
from reportgen.records.package.review_zip import SET
from reportgen.records.reading import folders, untrusted


@dataclass(frozen=True)
class BagCondition:
    damage: list[str]
    intruders: list[str] = field(default_factory=list)  # a sentence on each file that was put in later
    files: dict[str, Path] = field(default_factory=dict)


class _ListedPart(bagit.Bag):  # type: ignore[misc]
    """The bag as it would be without the files that its manifest does not list."""

    def payload_files(self) -> Iterator[str]:
        names = super().payload_files()
        return (name for name in names if folders.composed(name) in self.normalized_manifest_names)

    def names(self) -> set[str]:
        return {Path(name).as_posix() for name in self.normalized_manifest_names}


def of(bag: Path, digest: str) -> BagCondition:
    """`digest` is that of the PDF that was filed."""
    try:
        files = folders.files_under(bag)
        listed = _ListedPart(str(bag))
        listed.info.pop("Payload-Oxum", None)  # a count, which would fail first and name no file
        listed.validate()
        is_same = checksums.sha256(untrusted.read(bag / "data" / SET)) == digest
    except Exception as error:  # bagit raises many kinds on a malformed bag
        return BagCondition(
            [f"{str(fault).rstrip('.')}." for fault in getattr(error, "details", None) or [error]]
        )
    if "tagmanifest-sha256.txt" not in files:
        return BagCondition(["tagmanifest-sha256.txt is missing."])
    if not is_same:
        return BagCondition(["Its PDF is not the one that was filed."])
    intruders = [
        f"{name} was put into the bag after filing. Deleting it, or moving it out, mends the bag."
        for name in sorted(files.keys() - listed.names())
        if name.startswith("data/")
    ]
    return BagCondition([], intruders, files)
