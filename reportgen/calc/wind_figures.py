"""What the wind's figures show, in the document's units. The wind blows from the left."""

from dataclasses import dataclass
from typing import Literal

Numbers = tuple[float, ...]


@dataclass(frozen=True)
class WindElevation:
    """The building between the pressures on its walls, with the force at each level. Bottom to top."""

    names: tuple[str, ...]
    elevations: Numbers  # above the ground
    extents: tuple[tuple[float, float], ...]  # of each level along the wind
    mezzanines: tuple[int, ...]
    roof: int  # the row of the eave
    outline: Literal["none", "peak", "hip", "high wall", "side"]  # of the roof, as it is seen here
    parapet: bool
    windward: Numbers  # on each level's share of the wall
    leeward: Numbers  # on the storey under each level
    forces: Numbers
    length_unit: str
    pressure_unit: str
    force_unit: str


Label = tuple[str, ...]  # its lines


@dataclass(frozen=True)
class WindZones:
    """The roof in plan as a grid of zones, with the walls around it. Rows count from the near side."""

    depths: Numbers  # of the columns, along the wind
    widths: Numbers  # of the rows
    cells: tuple[tuple[Label, ...], ...]  # by row, then by column
    windward: tuple[tuple[Label, float], ...]  # the wall's parts, with their widths
    leeward: tuple[tuple[Label, float], ...]
    sides: tuple[str, str]  # near and far
