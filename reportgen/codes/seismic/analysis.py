"""What is known of the building's response. Each provision takes what it needs, and adds what it finds."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from reportgen.calc.expr import Symbol
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.building.lines.sharing import ByLine, Direct
from reportgen.codes.job import Job
from reportgen.codes.seismic.drift.understated import Doubt
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.project.model.fields import AXES

if TYPE_CHECKING:
    from reportgen.codes.seismic.regularity.findings import Regularity


@dataclass(frozen=True)
class Period:
    Ta: Symbol
    T: Symbol
    uncapped: Symbol  # the computed period if there is one, else T


@dataclass(frozen=True)
class Modal:
    """The storey model's response, unscaled, as far as drift needs it."""

    drifts: Series
    shears: Series
    drift_factor: Symbol


@dataclass(frozen=True)
class Scaled:
    """The engineer's own dynamic analysis."""

    V: Symbol  # its base shear, unscaled
    force_factor: Symbol
    drift_factor: Symbol


@dataclass
class Lateral:
    """One direction of the whole building: its forces, its twist, and the shears in its lines."""

    forces: Forces
    layout: Layout | None
    direct: Direct | None = None
    torsion_ratio: Series | None = None  # from the lines, without Ax
    Ax: Series | None = None
    edge_factor: Series | None = None  # from the lines, with Ax: the edge's drift over that with no twist
    accidental_share: Series | None = None  # from the lines: of the twist, without Ax
    shears: ByLine = field(default_factory=list)  # for design, without ρ


@dataclass
class Analysis:
    """One direction of one structure: the building, or in two stages its upper portion or its podium."""

    job: Job
    axis: str
    levels: Levels
    system: System
    #: Where systems are stacked with a lower R below: the same structure, worked with that R.
    second_run: Analysis | None = None
    period: Period = field(init=False)
    own: Forces = field(init=False)  # from its own weight
    forces: Forces = field(init=False)  # with what is handed down to it
    lateral: Lateral = field(init=False)
    regularity: Regularity = field(init=False)
    rho: Symbol = field(init=False)
    modal: Modal | None = None
    scaled: Scaled | None = None
    real_period: Symbol | None = None  # where the drift limit depends on it
    movement: Series | None = None  # design drift, with torsion and P-delta, for separation
    at_edge: bool = False  # that movement includes torsion
    unstable: bool = False
    p_delta_factors: Series | None = None
    doubts: list[Doubt] = field(default_factory=list)  # about its drifts

    def sheet(self, chapter: str) -> Sheet:
        return self.job.sheet(chapter, self.axis)

    @property
    def is_podium(self) -> bool:
        return self.job.portion == "podium"

    @property
    def has_period(self) -> bool:
        """ASCE's simplified procedure and its category A find none."""
        return "period" in vars(self)

    @property
    def has_rho(self) -> bool:
        """Not yet, when a rehearsal hands the reactions down."""
        return "rho" in vars(self)

    def system_of(self, row: int) -> System:
        below, podium = self.system.below, self.job.project.podium
        return below if below and podium and row <= self.levels.names.index(podium.top) else self.system

    def by_level(self, pick: Callable[[System], Symbol]) -> Symbol | Series:
        """A value of the system, which changes over the height where systems are stacked."""
        own = pick(self.system)
        below = pick(self.system.below) if self.system.below else None
        if below is None or below is own:
            return own
        items = [
            own if self.system_of(row) is self.system else below for row in range(len(self.levels.names))
        ]
        return Series(own.name, own.kind, self.levels.names, items)


#: Both directions of one structure.
Structure = dict[str, Analysis]


@dataclass
class Building:
    job: Job
    levels: Levels
    layout: Layout | None
    structures: list[Structure]  # the building, or its upper portion and then its podium
    lateral: dict[str, Lateral] = field(default_factory=dict)
    orthogonal: bool = False  # the two directions' effects must be combined

    @property
    def main(self) -> Structure:
        return self.structures[0]

    @property
    def two_stage(self) -> bool:
        return len(self.structures) > 1

    @property
    def analyses(self) -> list[Analysis]:
        return [structure[axis] for structure in self.structures for axis in AXES]

    def runs(self) -> Iterator[Analysis]:
        """Each analysis whose static forces must be found, once the periods are known."""
        for each in self.analyses:
            yield each
            if each.second_run:
                each.second_run.period = each.period
                yield each.second_run

    def at(self, level: str, axis: str) -> Analysis:
        """The analysis of the storey under a level."""
        return next(each[axis] for each in self.structures if level in each[axis].levels.names)

    def has(self, *irregularities: str) -> bool | None:
        found = [each["x"].regularity.has(*irregularities) for each in self.structures]
        return True if any(found) else None if None in found else False
