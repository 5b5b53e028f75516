"""A random building whose every member is known, and the ways to tell it to reportgen. Units: kN and m."""

import random
from dataclasses import dataclass, replace

ACROSS = {"x": "y", "y": "x"}


@dataclass(frozen=True)
class Level:
    name: str
    height: float
    weight: float
    extent: dict  # by axis: from, to
    centre: dict
    flexible: bool
    mezzanine: bool = False


@dataclass(frozen=True)
class Line:
    name: str
    axis: str
    position: float
    k: dict  # by the row of the level that it touches at its top
    capacity: dict  # by row, on one metre of wall


@dataclass(frozen=True)
class Building:
    code: str
    levels: list
    lines: list

    def foot(self, line, row):
        """The row of the level on which a line's spring stands; -1 for the base."""
        below = self.levels[row - 1]
        start, end = below.extent[ACROSS[line.axis]]
        return row - 2 if row and below.mezzanine and not start <= line.position <= end else row - 1

    def floor_under(self, row):
        return row - 2 if row and self.levels[row - 1].mezzanine else row - 1

    def rise(self, foot, row):
        return sum(level.height for level in self.levels[foot + 1 : row + 1])

    @property
    def is_determinate_by_hand(self):
        """No mezzanine, and no rigid level over a flexible one."""
        kinds = [level.flexible for level in self.levels]
        return kinds == sorted(kinds) and not any(level.mezzanine for level in self.levels)

    def scaled(self, stiffness, capacity):
        lines = [
            replace(
                line,
                k={row: k * stiffness for row, k in line.k.items()},
                capacity={row: v * capacity for row, v in line.capacity.items()},
            )
            for line in self.lines
        ]
        return replace(self, lines=lines)


def draw_building(seed):
    draw = random.Random(seed)
    size = {axis: draw.randrange(12, 37, 2) for axis in "xy"}
    count = draw.randint(1, 4)
    rigid = draw.choice([count, count, 0, draw.randint(0, count), None])
    whole = {axis: (0, size[axis]) for axis in "xy"}
    narrow, _ = _part(draw, whole)
    set_back = draw.randint(1, count - 1) if count > 1 and draw.random() < 0.4 else count

    def level(name, extent, flexible, weight, mezzanine=False):
        offset = 0 if flexible else 0.08
        centre = {
            axis: round((start + end) / 2 + draw.uniform(-offset, offset) * (end - start), 2)
            for axis, (start, end) in extent.items()
        }
        area = (extent["x"][1] - extent["x"][0]) * (extent["y"][1] - extent["y"][0])
        return Level(
            name, draw.choice([2.8, 3.2, 3.6]), round(weight * area), extent, centre, flexible, mezzanine
        )

    levels = [
        level(
            f"L{row + 1}",
            whole if row < set_back else narrow,
            draw.random() < 0.5 if rigid is None else row >= rigid,
            7,
        )
        for row in range(count)
    ]
    if draw.random() < 0.35:
        levels.insert(0, level("Mezzanine", _part(draw, whole)[0], draw.random() < 0.3, 4, mezzanine=True))
    return Building(draw.choice(["NSCP 2015", "ASCE 7-16"]), levels, _lines(draw, levels, size))


def _part(draw, whole):
    """The plan, cut short along one axis."""
    axis = draw.choice("xy")
    length = whole[axis][1]
    width = draw.randrange(6, length - 3, 2)
    start = draw.choice([0, length - width, draw.randrange(0, length - width + 1)])
    return whole | {axis: (start, start + width)}, axis


def _lines(draw, levels, size):
    lines = []
    spread = draw.choice([0.2, 0.6])
    for axis, across in ACROSS.items():
        length = size[across]
        # The outer lines may stand in from the edge, and each smaller level has a line at either side.
        outer = {draw.choice([0, 0, 0, 2]), length - draw.choice([0, 0, 0, 2])}
        inner = set(draw.sample(range(3, length - 2), draw.randint(0, 2)))
        sides = {
            edge for level in levels for edge in level.extent[across] if level.extent[across] != (0, length)
        }
        for position in sorted(outer | inner | sides):
            rows = [
                row
                for row, level in enumerate(levels)
                if level.extent[across][0] <= position <= level.extent[across][1]
            ]
            stops = (
                position not in outer and position not in levels[0].extent[across] and draw.random() < 0.25
            )
            if stops and len(rows) > 1 + levels[0].mezzanine:
                first = 1 + levels[0].mezzanine
                rows = [row for row in rows if row >= first] or rows
            usual = 1e5 * draw.uniform(1 - spread, 1 + spread)
            k = {row: usual * draw.uniform(0.75, 1.25) for row in rows}
            capacity = {row: 100 * draw.uniform(0.8, 1.2) for row in rows}
            lines.append(Line(f"{axis}{position}", axis, position, k, capacity))
    return lines


def project(building, irregularities, lines="stiffness", by_storey=None):
    """`lines` is the key that they are told by, or None; `by_storey` maps a key to its values by axis."""
    is_nscp = building.code == "NSCP 2015"
    names = [level.name for level in building.levels]

    def pair(values, unit):
        return {axis: f"{value:.9g} {unit}" for axis, value in values.items()}

    def storey(row, level):
        entry = {
            "name": level.name,
            "height": f"{level.height} m",
            "weight": f"{level.weight} kN",
            "plan": pair({axis: end - start for axis, (start, end) in level.extent.items()}, "m"),
            "origin": pair({axis: start for axis, (start, _) in level.extent.items()}, "m"),
            "centre_of_mass": pair(level.centre, "m"),
            "diaphragm": "flexible" if level.flexible else "rigid",
            "mezzanine": level.mezzanine,
        }
        for key, values in (by_storey or {}).items():
            entry[key] = pair(
                {axis: values[axis][row] for axis in "xy"}, "kN/m" if key == "stiffness" else "m"
            )
        return entry

    def line(entry):
        unit = " kN/m" if lines == "stiffness" else ""
        return {
            "name": entry.name,
            "direction": entry.axis,
            "position": f"{entry.position} m",
            "storeys": [names[row] for row in entry.k],
            lines: {names[row]: f"{k if unit else k / 1e4:.9g}{unit}" for row, k in entry.k.items()},
            "length": "5 m",
            "capacity": {names[row]: f"{v / 5:.9g} kN/m" for row, v in entry.capacity.items()},
        }

    ground = next(level for level in building.levels if not level.mezzanine)
    return {
        "code": building.code,
        "project": {"name": "Random building"},
        "document": {"date": "2026-12-20", "units": "SI"},
        "site": {"zone": 4, "Na": 1.0, "Nv": 1.0}
        if is_nscp
        else {"SDS": 1.0, "SD1": 0.6, "S1": 0.5, "TL": "8 s"},
        "soil": {"profile": "SD"} if is_nscp else {"site_class": "C"},
        "building": {
            "plan": pair({axis: end for axis, (_, end) in ground.extent.items()}, "m"),
            "irregularities": sorted(irregularities) or "none",
        }
        | ({"occupancy": "standard"} if is_nscp else {"risk_category": "II"}),
        "system": {"type": "concrete-frame-special-wall", "rho": 1.5}
        if is_nscp
        else {"type": "frame-special-rc-wall", "rho": 1.3},
        "storeys": [storey(row, level) for row, level in enumerate(building.levels)],
        "lines": [line(entry) for entry in building.lines] if lines else [],
    }
