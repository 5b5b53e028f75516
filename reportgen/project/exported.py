"""What the export of an analysis model says of itself, to be set beside the calculation."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class StaticRun:
    """The shears of one step of one static load case, along the direction that it loads. In kN."""

    case: str
    base_shear: float | None  # just above the seismic base
    storey_shears: Mapping[str, float] = field(default_factory=dict)  # by level; may be empty


@dataclass(frozen=True)
class Direction:
    runs: tuple[StaticRun, ...] = ()
    source: str = ""  # the file and table that the shears come from
    gave_drifts: bool = False  # the storeys' movements come from these same runs
    #: The mode that takes in the most mass along this direction: its number, period and share of the mass.
    mode: tuple[str, float, float] | None = None


@dataclass(frozen=True)
class Exported:
    directions: Mapping[str, Direction] = field(default_factory=dict)
    modes_source: str = ""
