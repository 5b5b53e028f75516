"""The stages of the earthquake's calculation. Each is frozen, and adds its results to the one before.

    Structure   levels and system
    Loaded      period and forces
    Classified  twist and irregularities
    Analysis    shears in the lines, and ρ
    Checked     dynamic analysis and drifts

A provision names the stage that it needs, so the order of the calculation stands in the signatures.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic, TypeVar

from reportgen.calc.expr import Symbol, compare
from reportgen.calc.ranges import ByRow
from reportgen.calc.series import Series
from reportgen.codes.building.drifts import Drifts
from reportgen.codes.building.levels import Levels
from reportgen.codes.building.lines.layout import Layout
from reportgen.codes.job import Job
from reportgen.codes.seismic.system import System
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.lines.direct import Direct
from reportgen.mechanics.lines.drifts import Sway
from reportgen.mechanics.lines.model import ByLine
from reportgen.mechanics.storeys import Forces
from reportgen.project.model.fields import AXES

if TYPE_CHECKING:
    from reportgen.codes.seismic.regularity.findings import Regularity


@dataclass(frozen=True)
class Period:
    Ta: Symbol
    T: Symbol
    uncapped: Symbol  # the computed period if there is one, else T
    is_used: bool = True  # ASCE's simplified procedure needs Ta only for components
    at_most: float = 0.0  # where T is stated: a longer one, capped, that the project's other numbers give
    shorter: tuple[float, str] | None = None  # and a shorter one, with its source in words

    def is_within(self, limit: float) -> bool | None:
        """None where T is, but the project's other numbers give a period that is not."""
        if compare(self.T.value, limit) > 0:
            return False
        return None if self.at_most > limit else True


@dataclass(frozen=True)
class Modal:
    """The storey model's response."""

    T: Symbol  # of the first mode
    drifts: Series  # unscaled, as the shears are
    shears: Series
    drift_factor: Symbol
    design_shears: Series


@dataclass(frozen=True)
class Scaled:
    """The engineer's own dynamic analysis."""

    V: Symbol  # its base shear, unscaled
    force_factor: Symbol
    drift_factor: Symbol


@dataclass(frozen=True)
class Dynamic:
    """The dynamic analyses that the project has."""

    modal: Modal | None = None
    scaled: Scaled | None = None


@dataclass(frozen=True)
class Twist:
    """One direction of the whole building on its lines, before any amplification."""

    direct: Direct | None = None
    torsion_ratio: Series | None = None
    accidental_share: Series | None = None  # of the twist
    softening: Mapping[str, float] = field(
        default_factory=dict
    )  # by level: on the sum of its lines' stiffnesses


@dataclass(frozen=True)
class StoreyTwist:
    """Each storey's torsion ratio, from every source. Any of these may have blank rows."""

    ratio: Series | None = None  # from the engineer's edges, or else from the lines
    by_lines: Series | None = None
    signs: Series | None = None  # an edge's drift over the centre's, where that is all that the edges give
    for_forces: Series | None = None  # the ratio, or a sign or a stiffness of the lines that gives more


@dataclass(frozen=True)
class LineShears:
    """One direction of the whole building on its lines, with amplified torsion."""

    Ax: Series | None = None
    sway: Sway | None = None
    V: ByLine | None = None  # for design, without ρ


@dataclass(frozen=True)
class Movement:
    """What the check of drift has found."""

    drifts: Series | None = None  # design drifts with torsion and P-delta, for separation
    at_edge: bool = False  # they include torsion
    unstable: bool = False
    p_delta_factors: Series | None = None
    doubts: Sequence[ByRow] = ()  # on `drifts`
    real_period: Symbol | None = None  # where the drift limit depends on it


@dataclass(frozen=True, eq=False)
class Structure:
    """One direction of the building; or in two stages, of its upper portion or its podium."""

    job: Job
    axis: str
    levels: Levels
    system: System
    drifts: Drifts  # those that the engineer gave
    #: Where systems are stacked with a lower R below: the same structure, worked with that R.
    second_run: Structure | None

    def sheet(self, chapter: str) -> Sheet:
        return self.job.sheet(chapter, self.axis)

    @property
    def is_podium(self) -> bool:
        return self.job.portion == "podium"

    def system_of(self, row: int) -> System:
        below = self.system.below
        podium = self.job.project.podium
        return below if below and podium and row <= self.levels.names.index(podium.top) else self.system

    def by_level(self, pick: Callable[[System], Symbol]) -> Symbol | Series:
        """A value of the system, which changes over the height where systems are stacked."""
        above = pick(self.system)
        below = pick(self.system.below) if self.system.below else None
        if below is None or below is above:
            return above
        rows = range(len(self.levels.names))
        items = [above if self.system_of(row) is self.system else below for row in rows]
        return Series(above.name, above.kind, self.levels.names, items)


@dataclass(frozen=True, eq=False)
class Loaded(Structure):
    period: Period
    own_weight_forces: Forces
    forces: Forces  # with what is handed down to it
    whole_forces: Forces  # on every level of the building


@dataclass(frozen=True, eq=False)
class Classified(Loaded):
    twist: Twist
    storeys: StoreyTwist
    regularity: Regularity


@dataclass(frozen=True, eq=False)
class SeismicAnalysis(Classified):
    lines: LineShears
    rho: Symbol


@dataclass(frozen=True, eq=False)
class Checked(SeismicAnalysis):
    dynamic: Dynamic
    movement: Movement
    may_be_static: bool | None = True  # whether ASCE's static procedure is permitted


Stage = TypeVar("Stage", bound=Structure, covariant=True)
Next = TypeVar("Next", bound=Structure)


@dataclass(frozen=True)
class SeismicBuilding(Generic[Stage]):
    """Every structure of the building, at one stage."""

    job: Job
    levels: Levels
    layout: Layout | None
    #: By direction: the building, or its upper portion and then its podium.
    portions: tuple[Mapping[str, Stage], ...]

    @property
    def main(self) -> Mapping[str, Stage]:
        return self.portions[0]

    @property
    def two_stage(self) -> bool:
        return len(self.portions) > 1

    @property
    def structures(self) -> list[Stage]:
        return [portion[axis] for portion in self.portions for axis in AXES]

    def along(self, axis: str) -> list[Stage]:
        """One direction's structures, from the top down."""
        return [portion[axis] for portion in self.portions]

    def at(self, level: str, axis: str) -> Stage:
        """The structure that holds the storey under a level."""
        return next(structure for structure in self.along(axis) if level in structure.levels.names)

    def then(self, stage: Callable[[Stage], Next]) -> SeismicBuilding[Next]:
        """The building at the next stage."""
        portions = tuple({axis: stage(portion[axis]) for axis in AXES} for portion in self.portions)
        return SeismicBuilding(self.job, self.levels, self.layout, portions)

    def has(self: SeismicBuilding[Classified], *irregularities: str) -> bool | None:
        findings = [structure.regularity.has(*irregularities) for structure in self.along("x")]
        return True if any(findings) else None if None in findings else False
