"""What differs between two revisions of a calc set, ready to print."""

from dataclasses import dataclass

from reportgen.calc.printing.numbers import number


@dataclass(frozen=True)
class Change:
    what: str
    old: str  # empty where there was none
    new: str
    percent: float | None = None
    detail: bool = False  # of one storey, mode, line or component

    @property
    def percentage(self) -> str:
        if self.percent is None:
            return ""
        return f"{'+' if self.percent > 0 else ''}{number(self.percent, 2, 1)} %"


@dataclass(frozen=True)
class Changes:
    against: str  # names the older set: "revision A of 2026-11-02"
    inputs: tuple[Change, ...]
    results: tuple[Change, ...]
    verdicts: tuple[Change, ...]
    blocks: tuple[str, ...]  # keys of the blocks and inputs that get a change bar
