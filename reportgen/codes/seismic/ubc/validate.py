"""Faults of an NSCP or UBC project that need the code's facts to see."""

from collections.abc import Iterator

from reportgen.calc.text import listed
from reportgen.codes.edition import Edition
from reportgen.codes.faults import Fault, located
from reportgen.codes.seismic.validate import SYSTEMS, system_at, unknown_overrides
from reportgen.errors import Problem
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES
from reportgen.project.origin import Key

NO_STUDY = (
    "Soil SF has no tabulated Ca or Cv: it needs a site-specific geotechnical study.",
    "Give the study's values as overrides: {Ca: {value: …, reason: …}, Cv: {value: …, reason: …}}.",
)


def problems(project: Project, edition: Edition) -> list[Problem]:
    return located(
        project,
        _site(project, edition),
        _soil(project),
        *(_system(project, edition, key) for key in SYSTEMS),
        unknown_overrides(project, ["Z", "I", "Na", "Nv", "Ca", "Cv", "R", "Omega0", "Ct"]),
    )


def has_study(project: Project) -> bool:
    return {"Ca", "Cv"} <= project.overrides.keys()


def _site(project: Project, edition: Edition) -> Iterator[Fault]:
    site = project.site
    zones = list(edition.tables["Z"].rows)
    if site.zone is not None and site.zone not in zones:
        yield ("site", "zone"), f"{edition.name} has no zone {site.zone}.", f"Use {listed(zones, 'or')}."
    if site.sources and (site.Na or site.Nv):
        yield ("site", "sources"), "Both sources and near-source factors are given.", "Keep one or the other."
    elif site.zone == "4" and not site.sources and not (site.Na and site.Nv):
        remedy = (
            "List the faults in site.sources, each with its type and distance, "
            "or state both site.Na and site.Nv."
        )
        yield ("site", "zone"), "Zone 4 needs the near-source factors Na and Nv.", remedy


def _soil(project: Project) -> Iterator[Fault]:
    if project.soil.profile == "SF" and not has_study(project):
        yield ("soil", "profile"), *NO_STUDY


def _system(project: Project, edition: Edition, at: Key) -> Iterator[Fault]:
    if (system := system_at(project, at)) is None:
        return
    if "storeys" in (system.approximate_period.x, system.approximate_period.y):
        yield (*at, "approximate_period"), f"{edition.name} has no period of 0.1 N.", "Use height or walls."
    for axis in AXES:
        if system.rho[axis] and system.rmax[axis]:
            yield (*at, "rho"), "Both rho and rmax are given.", "State rho, or give rmax to compute it."
