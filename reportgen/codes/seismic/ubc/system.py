"""The structural systems of both directions, and their limits."""

from dataclasses import replace

from reportgen.calc.expr import least
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic import system as common
from reportgen.codes.seismic.analysis import SeismicBuilding, Structure
from reportgen.codes.seismic.podium import structures
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.site import HIGH
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.plan import ACROSS
from reportgen.units import LENGTH, RATIO


def systems(building: SeismicBuilding[Structure], zone: str) -> SeismicBuilding[Structure]:
    """The building with the factors that it is designed for."""

    def settled(structure: Structure) -> Structure:
        crossing = building.at(structure.levels.names[0], ACROSS[structure.axis])
        pairs = zip(structures.systems(structure), structures.systems(crossing), strict=True)
        used = []
        for (job, along), (_, other) in pairs:
            sheet = job.sheet("system", structure.axis)
            used.append(_beside_bearing_walls(sheet, zone, along, other))
            _check(sheet, structure.levels, zone, along, other)
        system = replace(used[0], below=used[1] if used[1:] else None)
        return structures.settled(replace(structure, system=system))

    return building.then(settled)


def _beside_bearing_walls(sheet: Sheet, zone: str, system: System, other: System) -> System:
    if not (zone in HIGH and other.has("bearing") and not system.has("bearing") and system.R > other.R):
        return system
    note = "With bearing walls in the other direction only, ⟨R⟩ may not exceed theirs."
    theirs = sheet.symbol("R_bw", other.R, RATIO, "R of the bearing walls")
    R = sheet.step("R", least(system.R, theirs), RATIO, system.R.title, "system.axes", note=note)
    return replace(system, factors=system.factors | {"R": R})


def _check(sheet: Sheet, levels: Levels, zone: str, system: System, other: System) -> None:
    if system.row is None:
        common.check_custom(sheet)
        return
    faults = []
    if system.has("three-storeys") and levels.storeys > (
        most := sheet.constant("system.panels.storeys").value
    ):
        faults.append(f"This system is for {most:g} storeys at most, not {levels.storeys}.")
    if zone in HIGH and system.row != other.row and not (system.has("dual") or system.has("special")):
        height = sheet.constant("system.mixed_height", LENGTH)
        if levels.hn > height:
            faults.append(
                f"Over {sheet.text(height)}, only dual systems and special moment frames may be mixed."
            )
    limit = next(limit for zones, limit in system.row.limits.items() if zone[0] in zones)
    common.check_limit(sheet, levels, limit, f"zone {zone}", faults)
