"""What verification finds."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from reportgen.calc.blocks import Status


@dataclass(frozen=True)
class Verdict:
    status: Status
    message: str
    details: Sequence[str] = ()

    def lines(self, most: int) -> list[str]:
        left = len(self.details) - most
        rest = [f"And {left} more; `verify` lists all."] if left > 0 else []
        return [self.message, *self.details[:most], *rest]


@dataclass
class Evidence:
    """Faults fail a verdict, doubts keep it from passing, and notes only inform."""

    faults: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def verdict(self, passed: str, failed: str, doubted: str = "") -> Verdict:
        details = list(dict.fromkeys([*self.faults, *self.doubts, *self.notes]))
        if self.faults:
            return Verdict("fail", failed, details)
        return Verdict("not checked", doubted, details) if self.doubts else Verdict("pass", passed, details)


@dataclass
class Report:
    """The verdicts on one PDF, package or archive, and on the sets inside it."""

    path: str
    kind: str
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    facts: dict[str, Any] = field(default_factory=dict)
    sets: list["Report"] = field(default_factory=list)

    @property
    def failed(self) -> bool:
        fails_itself = any(verdict.status == "fail" for verdict in self.verdicts.values())
        return fails_itself or any(inner.failed for inner in self.sets)

    @property
    def intact(self) -> bool:
        """Nothing is known to be altered or missing. Whom to trust is another matter."""
        altered = any(verdict.status == "fail" for key, verdict in self.verdicts.items() if key != "trusted")
        return not altered and self.facts.get("whole", True) and all(inner.intact for inner in self.sets)

    @property
    def differs_today(self) -> bool:
        """Whether this set fails no verdict, but today's program gives it differently."""
        return "today" in self.facts and not (self.facts["today"]["agrees"] or self.failed)

    def json(self) -> dict[str, Any]:
        head = {
            "format": 1,
            "path": self.path,
            "kind": self.kind,
            "status": "fail" if self.failed else "pass",
            "intact": self.intact,
        }
        verdicts = {name: asdict(verdict) for name, verdict in self.verdicts.items()}
        sets = {} if self.kind == "pdf" else {"sets": [inner.json() for inner in self.sets]}
        return head | {"verdicts": verdicts} | self.facts | sets
