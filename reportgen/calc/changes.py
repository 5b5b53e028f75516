"""What differs between two revisions of a calc set, ready to print."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Change:
    what: str
    old: str  # empty where there was none
    new: str
    percent: float | None = None


@dataclass(frozen=True)
class Changes:
    against: str  # names the older set: "revision A of 2026-11-02"
    inputs: tuple[Change, ...]
    results: tuple[Change, ...]
    verdicts: tuple[Change, ...]
    blocks: tuple[str, ...]  # keys of the blocks and inputs that get a change bar
