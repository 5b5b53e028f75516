"""The structures that the building is analysed as, and their systems."""

from dataclasses import replace

from reportgen.calc.expr import Symbol, greatest
from reportgen.codes.building.levels import Levels, portion
from reportgen.codes.building.lines.layout import layout
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import Analysis, Building, Structure
from reportgen.codes.seismic.system import System, system
from reportgen.project.model.fields import AXES
from reportgen.units import RATIO


def building(job: Job, levels: Levels, as_one: bool = False) -> Building:
    """`as_one` leaves a podium's system out, where no factor of a system enters."""
    podium = job.project.podium
    if podium is None or as_one:
        return Building(job, levels, layout(job, levels), [_structure(job, levels)])
    job.sheet("system").stated("Top of the podium", podium.top, "podium.top")
    if not podium.two_stage:
        structures = [_structure(job, levels)]
        for axis, below in _structure(job.of("podium"), levels).items():
            structures[0][axis].system = replace(structures[0][axis].system, below=below.system)
        return Building(job, levels, layout(job, levels), structures)
    rows = levels.names.index(podium.top) + 1
    upper, lower = job.of("upper"), job.of("podium")
    structures = [
        _structure(upper, portion(upper, levels, range(rows, len(levels.names)))),
        _structure(lower, portion(lower, levels, range(rows))),
    ]
    return Building(job, levels, layout(job, levels), structures)


def _structure(job: Job, levels: Levels) -> Structure:
    return {axis: Analysis(job, axis, levels, system(job.sheet("system", axis))) for axis in AXES}


def stack(each: Analysis) -> None:
    """Settle the factors of two systems in one structure."""
    upper, lower = each.system, each.system.below
    if lower is None:
        return
    sheet = each.job.of("podium").sheet("system", each.axis)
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
        each.system = replace(upper, factors=factors, below=replace(lower, factors=factors))
    elif lower.R < upper.R:
        text = "each portion keeps its own factors, and takes its forces from a distribution with its own ⟨R⟩"
        sheet.note(f"{against}, so {text}.", "stacked")
        each.second_run = Analysis(each.job.of("podium"), each.axis, each.levels, replace(lower, below=None))
    else:
        sheet.note("Both systems have the same ⟨R⟩, and each keeps its other factors.", "stacked")


def systems(each: Analysis) -> list[tuple[Job, System]]:
    """Each system of an analysis, with the job whose sheets describe it."""
    below = each.system.below
    return [(each.job, each.system), *([(each.job.of("podium"), below)] if below else [])]


def larger_of(each: Analysis, found: list[Symbol]) -> Symbol:
    """The redundancy factor of a structure, from that of each of its systems."""
    sheet, rho = each.sheet("redundancy"), found[0]
    if found[1:]:
        rho_U = sheet.symbol("ρ_U", found[0], RATIO, found[0].title)
        rho_L = sheet.symbol("ρ_L", found[1], RATIO, found[1].title)
        note = "One structure has one factor: the larger of those of its two systems."
        last = each.job.of("podium").sheet("redundancy", each.axis)
        rho = last.step("ρ", greatest(rho_U, rho_L), RATIO, rho.title, "rho", note)
    sheet.record(rho=rho)
    sheet.criterion("Redundancy factor", rho)
    return rho
