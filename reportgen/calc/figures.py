"""What a figure shows, in the document's units. Labels are prose (see `text`); names are users' text."""

from dataclasses import dataclass
from typing import Literal

from reportgen.calc.wind_figures import WindElevation, WindZones

Numbers = tuple[float, ...]


@dataclass(frozen=True)
class Curve:
    label: str
    x: Numbers
    y: Numbers
    role: Literal["main", "other", "limit"] = "other"  # each curve gets its own line style


@dataclass(frozen=True)
class Point:
    label: str
    x: float
    y: float


@dataclass(frozen=True)
class Chart:
    """Curves on one pair of axes: a spectrum, a soil log."""

    x_label: str
    y_label: str
    curves: tuple[Curve, ...]
    points: tuple[Point, ...] = ()  # marked and labelled
    guides: tuple[tuple[str, float], ...] = ()  # named places on the x axis, such as corner periods
    y_max: float | None = None  # where a curve runs off the top
    y_down: bool = False  # y is a depth


@dataclass(frozen=True)
class Elevation:
    """The building with a force at each level, beside its shear and overturning diagrams. Bottom to top."""

    names: tuple[str, ...]
    elevations: Numbers
    forces: Numbers
    top_force: float  # Ft, drawn apart; 0 for none
    shears: Numbers
    moments: Numbers  # at the foot of each storey
    length_unit: str
    force_unit: str
    moment_unit: str
    roof: int = -1  # the row of the main roof, where Ft acts; what stands above it is a bulkhead
    podium: int | None = None  # the row of the podium's top
    mezzanines: tuple[int, ...] = ()
    extents: tuple[tuple[float, float], ...] = ()  # of each level along the force, where they differ
    under: tuple[tuple[str, float], ...] = ()  # the basements and, last, the base, with their heights
    grade: float | None = None  # where that is not the base


@dataclass(frozen=True)
class Plan:
    """The plan, from (0, 0) to `size`, with its lines of resistance and its centres."""

    size: tuple[float, float]
    lines: tuple[tuple[str, str, float], ...]  # name, the direction it resists, its place on the other axis
    points: tuple[Point, ...]
    length_unit: str
    shears: Numbers = ()  # of each line
    force_unit: str = ""
    origin: tuple[float, float] = (0.0, 0.0)  # of a set-back plan, which then runs to `origin` + `size`


@dataclass(frozen=True)
class Profile:
    """Values against the named levels, bottom to top: drifts, or mode shapes."""

    names: tuple[str, ...]
    elevations: Numbers
    label: str  # of the values' axis
    curves: tuple[tuple[str, Numbers], ...]  # the first is the main one
    by_storey: bool = False  # a value holds over the storey under its level, and is printed
    governs: int | None = None  # a row that is named even in a tower
    base: str = "Base"


Paired = Chart | Elevation | Profile | WindElevation | WindZones


@dataclass(frozen=True)
class SideBySide:
    """Two drawings of one kind, to one scale."""

    x: Paired
    y: Paired


Drawing = Paired | Plan | SideBySide
