"""The structures that the building is analysed as, and their systems."""

from dataclasses import replace

from reportgen.calc.expr import Symbol, greatest
from reportgen.codes.building.drifts import given_drifts
from reportgen.codes.building.levels import Levels, portion
from reportgen.codes.building.lines.layout import layout, with_the_lines
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import SeismicBuilding, Structure
from reportgen.codes.seismic.system import System, record_factors, system
from reportgen.project.model.fields import AXES
from reportgen.units import RATIO


def read_structures(job: Job, levels: Levels, as_one: bool = False) -> SeismicBuilding[Structure]:
    """With each system as it is tabulated. `as_one` leaves a podium's out, where no factor enters."""
    podium = job.project.podium
    lines = layout(job, levels)
    levels = with_the_lines(job, levels, lines)
    if podium is None or as_one:
        return SeismicBuilding(job, levels, lines, (_portion(job, levels),))
    job.sheet("system").stated("Top of the podium", podium.top, "podium.top")
    if not podium.two_stage:
        above = _portion(job, levels)
        stacked = {
            axis: replace(above[axis], system=replace(above[axis].system, below=below.system))
            for axis, below in _portion(job.of("podium"), levels).items()
        }
        return SeismicBuilding(job, levels, lines, (stacked,))
    rows = levels.names.index(podium.top) + 1
    upper = job.of("upper")
    lower = job.of("podium")
    portions = (
        _portion(upper, portion(upper, levels, range(rows, len(levels.names)))),
        _portion(lower, portion(lower, levels, range(rows))),
    )
    return SeismicBuilding(job, levels, lines, portions)


def _portion(job: Job, levels: Levels) -> dict[str, Structure]:
    def along(axis: str) -> Structure:
        chosen = system(job.sheet("system", axis))
        return Structure(job, axis, levels, chosen, given_drifts(job.sheet("drift", axis), levels), None)

    return {axis: along(axis) for axis in AXES}


def settled(structure: Structure) -> Structure:
    """With the factors to design for, which are recorded."""
    structure = _stacked(structure)
    for job, chosen in systems(structure):
        record_factors(job.sheet("system", structure.axis), chosen)
    return structure


def _stacked(structure: Structure) -> Structure:
    """Settle the factors of two systems in one structure."""
    upper = structure.system
    lower = structure.system.below
    if lower is None:
        return structure
    podium = structure.job.of("podium")
    sheet = podium.sheet("system", structure.axis)
    against = f"The podium's ⟨R⟩ is {sheet.text(lower.R)}, and that above it {sheet.text(upper.R)}"
    if lower.R > upper.R or sheet.edition.has("stacked.lowest"):
        factors = dict(min(upper, lower, key=lambda system: system.R.value).factors)
        if sheet.edition.has("stacked.lowest"):
            sheet.note(f"{against}. The lower of the two holds for the whole building.", "stacked.lowest")
            title = "Overstrength factor, the larger of the two"
            Omega0_U = sheet.symbol("Ω_0U", upper.Omega0, RATIO, upper.Omega0.title)
            Omega0_L = sheet.symbol("Ω_0L", lower.Omega0, RATIO, lower.Omega0.title)
            factors["Omega0"] = sheet.step(
                "Ω_0", greatest(Omega0_U, Omega0_L), RATIO, title, "stacked.lowest"
            )
        else:
            sheet.note(f"{against}, so the upper system's factors hold for the whole building.", "stacked")
        return replace(
            structure, system=replace(upper, factors=factors, below=replace(lower, factors=factors))
        )
    if lower.R < upper.R:
        text = "each portion keeps its own factors, and takes its forces from a distribution with its own ⟨R⟩"
        sheet.note(f"{against}, so {text}.", "stacked")
        return replace(
            structure, second_run=replace(structure, job=podium, system=replace(lower, below=None))
        )
    sheet.note("Both systems have the same ⟨R⟩, and each keeps its other factors.", "stacked")
    return structure


def systems(structure: Structure) -> list[tuple[Job, System]]:
    """Each system of an analysis, with the job whose sheets describe it."""
    below = structure.system.below
    return [(structure.job, structure.system), *([(structure.job.of("podium"), below)] if below else [])]


def larger_of(structure: Structure, factors: list[Symbol]) -> Symbol:
    """The redundancy factor of a structure, from that of each of its systems."""
    sheet = structure.sheet("redundancy")
    rho = factors[0]
    if factors[1:]:
        rho_U = sheet.symbol("ρ_U", factors[0], RATIO, factors[0].title)
        rho_L = sheet.symbol("ρ_L", factors[1], RATIO, factors[1].title)
        note = "One structure has one factor: the larger of those of its two systems."
        last = structure.job.of("podium").sheet("redundancy", structure.axis)
        rho = last.step("ρ", greatest(rho_U, rho_L), RATIO, rho.title, "rho", note=note)
    sheet.record(rho=rho)
    sheet.criterion("Redundancy factor", rho)
    return rho
