"""What the tests of irregularity find along one direction."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.calc.expr import Condition, Symbol
from reportgen.calc.series import Series
from reportgen.codes.sheet import Sheet


@dataclass(frozen=True)
class Tested:
    """A type that could not be tested is left out."""

    types: Mapping[str, bool] = field(default_factory=dict)
    waived: Mapping[str, str] = field(default_factory=dict)  # why a type's test does not apply
    suspected: Mapping[str, str] = field(default_factory=dict)  # what points to a type, short of proof
    even_drifts: bool = False  # the drift ratios rule out soft storey and mass irregularity
    weakest: Symbol | None = None  # least strength over that of the storey above

    def __or__(self, other: "Tested") -> "Tested":
        return Tested(
            {**self.types, **other.types},
            {**self.waived, **other.waived},
            {**self.suspected, **other.suspected},
            self.even_drifts or other.even_drifts,
            self.weakest or other.weakest,
        )


def waived(names: tuple[str, ...], why: str) -> Tested:
    return Tested(dict.fromkeys(names, False), dict.fromkeys(names, why))


def worked(sheet: Sheet, ratios: Series, row: int, sign: str, limit: str) -> bool:
    """Work the worst storey in full, and say how it stands against the value whose key is `limit`."""
    condition = Condition(sign, ratios[row], sheet.constant(limit))
    sheet.show(ratios[row], f"{sheet.finding(condition)}.", ratios.labels[row])
    return bool(condition)
