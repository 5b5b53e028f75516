"""What stands against a claim: a number that refutes it, or one that only casts doubt on it."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Objection:
    why: str  # a sentence
    refutes: bool


def strongest(objections: Iterable[Objection | None]) -> Objection | None:
    """The first that refutes, or else the first doubt."""
    return max(filter(None, objections), key=lambda objection: objection.refutes, default=None)


def stands(objection: Objection | None) -> bool | None:
    """The verdict on the claim."""
    return True if objection is None else False if objection.refutes else None
