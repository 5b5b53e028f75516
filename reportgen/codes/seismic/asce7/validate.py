"""Faults of an ASCE 7 project that need the standard's facts to see."""

import math
from collections.abc import Iterator

from reportgen.calc.text import listed
from reportgen.codes.building.floors import first_above_base, index_of
from reportgen.codes.edition import Edition, SystemRow
from reportgen.codes.faults import Fault, located
from reportgen.codes.seismic.validate import SYSTEMS, system_at, unknown_overrides
from reportgen.errors import Problem
from reportgen.project.imports import usgs
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES
from reportgen.project.origin import Key

NO_STUDY = (
    "Site class F has no tabulated values: it needs a site-specific site response analysis.",
    "State the study's SDS and SD1, and name it in site.study.",
)


def problems(project: Project, edition: Edition) -> list[Problem]:
    return located(
        project,
        _soil(project, edition),
        _hazard(project, edition),
        _spectrum(project),
        *(_system(project, edition, key, axis) for key in SYSTEMS for axis in AXES),
        unknown_overrides(project, ["Ie", "Fa", "Fv", "R", "Omega0", "Cd", "Ct", "x", "Cu", "drift_limit"]),
    )


def allowance_row(edition: Edition, allowance: str, system: SystemRow) -> str | None:
    """The row of the table of allowances that serves this system, if any does."""
    rows = (f"{allowance}, {trait}" for trait in system.traits)
    return next((row for row in rows if row in edition.tables["allowances"].rows), None)


def _soil(project: Project, edition: Edition) -> Iterator[Fault]:
    stated = project.soil.site_class
    key = ("soil", "site_class")
    classes = [*edition.tables["soil"].rows, "F", "default"]
    if edition.has("site.estimated"):
        classes.append("B-estimated")
    if stated and stated not in classes:
        yield key, f"{edition.name} has no site class {stated}.", f"Use {listed(classes, 'or')}."
    if stated == "F" and not project.site.study:
        yield key, *NO_STUDY


def _hazard(project: Project, edition: Edition) -> Iterator[Fault]:
    site = project.site
    stated = project.soil.site_class
    address = usgs.address(
        project.code, site.latitude, site.longitude, project.building.risk_category, stated or "default"
    )
    where = f"Open {address} and save the reply beside the project as site.usgs, or copy the values from it."
    final = site.SDS is not None or site.SMS is not None
    simplified = project.analysis.procedure == "simplified"
    if site.study and not final:
        yield ("site", "study"), "A study is named, but not its values.", "State its SDS and SD1."
    if site.usgs:
        return
    for short, long in (("SMS", "SM1"), ("SDS", "SD1")):
        if (getattr(site, short) is None) != (getattr(site, long) is None):
            yield ("site",), f"Only one of {short} and {long} is given.", f"Give both. {where}"
    if not final and site.SM1 is None and site.SD1 is None:
        if not edition.has("Fa") and not simplified:
            cause = (
                f"{edition.name} needs SMS and SM1 for the site class. "
                "It has no Fa or Fv, so Ss and S1 are not enough."
            )
            yield ("site", "Ss"), cause, where
        elif site.Ss is None:
            yield ("site",), "The short-period hazard is missing: Ss, or SMS and SM1, or SDS and SD1.", where
    for key in ("S1",) if simplified else ("S1", "TL"):
        if getattr(site, key) is None:
            yield ("site",), f"site.{key} is missing.", where
    for key, design, mce in (("SDS", site.SDS, site.SMS), ("SD1", site.SD1, site.SM1)):
        if (
            design
            and mce
            and not math.isclose(design, mce * edition.number(f"{key}.share"), rel_tol=0.02, abs_tol=0.01)
        ):
            cause = f"{key} is not {edition.value(f'{key}.share').value} of the MCER value stated with it."
            yield ("site", key), cause, "Correct or remove one."


def _spectrum(project: Project) -> Iterator[Fault]:
    site = project.site
    periods = [point.T for point in site.spectrum]
    if periods and (periods[0] != 0 or periods[-1] != 10):
        yield ("site", "spectrum"), "The spectrum must run from 0 s to 10 s.", "Give an ordinate at each end."
    if project.analysis.method == "1" and not periods and not (site.usgs and usgs.parse(site.usgs).spectrum):
        cause = "Method 1 needs the multi-period spectrum."
        yield ("analysis", "method"), cause, "Give site.usgs or site.spectrum."


def _system(project: Project, edition: Edition, at: Key, axis: str) -> Iterator[Fault]:
    if (system := system_at(project, at)) is None:
        return
    row = edition.systems.get(system.type[axis] or "")
    allowance = system.allowance[axis]
    rho = system.rho[axis]
    drift_class = system.drift_class[axis]
    one_direction = "Remove it, or give it for one direction: {x: …}."
    if allowance and not (row and allowance_row(edition, allowance, row)):
        cause = f"The allowance {allowance} is not one that {system.type[axis]} may claim."
        yield (*at, "allowance"), cause, one_direction
    larger = edition.number("rho.larger")
    if rho and rho not in (1, larger):
        yield (*at, "rho"), f"In {edition.name} rho is 1.0 or {larger:g}, not {rho:g}.", "State one of those."
    if rho and system.redundancy[axis]:
        yield (*at, "rho"), "Both rho and the condition that sets it are given.", "Keep one of them."
    if drift_class in ("low-rise", "other") and row and "masonry" in row.traits:
        yield (*at, "drift_class"), "Masonry shear walls have drift limits of their own.", one_direction
    if drift_class == "low-rise" and _storeys(project) > (most := edition.number("drift.low-rise.storeys")):
        yield (*at, "drift_class"), f"The low-rise drift limit is for at most {most:g} storeys.", "Remove it."
    from_displacements = system.period[axis] == "rayleigh" and project.storeys[-1].stiffness[axis] is None
    if from_displacements and project.analysis.reduced_SDS:
        cause = "The lower SDS depends on the period, and a Rayleigh period from displacements depends on it."
        yield (*at, "period"), cause, "State the period, or give storeys[].stiffness."


def _storeys(project: Project) -> int:
    """Those from the base to the main roof, without mezzanines."""
    roof = index_of(project, project.building.roof or project.storeys[-1].name)
    return sum(not storey.mezzanine for storey in project.storeys[first_above_base(project) : roof + 1])
