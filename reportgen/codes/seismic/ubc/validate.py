"""Faults of an NSCP or UBC project that need the code's facts to see."""

from collections.abc import Iterator

from reportgen.calc.text import listed
from reportgen.codes.edition import Edition
from reportgen.codes.seismic.validate import Fault, located, missing_coefficients, unknown_overrides
from reportgen.errors import Problem
from reportgen.project.model import Project
from reportgen.project.model.fields import AXES

NO_STUDY = (
    "Soil SF has no tabulated Ca or Cv: it needs a site-specific geotechnical study.",
    "Give the study's values as overrides: {Ca: {value: …, reason: …}, Cv: {value: …, reason: …}}.",
)


def problems(project: Project, edition: Edition) -> list[Problem]:
    return located(project, _faults(project, edition))


def has_study(project: Project) -> bool:
    return {"Ca", "Cv"} <= project.overrides.keys()


def _faults(project: Project, edition: Edition) -> Iterator[Fault]:
    site, zones = project.site, list(edition.tables["Z"].rows)
    if site.zone not in zones:
        yield ("site", "zone"), f"{edition.name} has no zone {site.zone}.", f"Use {listed(zones, 'or')}."
    if site.sources and (site.Na or site.Nv):
        yield ("site", "sources"), "Both sources and near-source factors are given.", "Keep one or the other."
    elif site.zone == "4" and not site.sources and not (site.Na and site.Nv):
        mend = (
            "List the faults in site.sources, each with its type and distance, "
            "or state both site.Na and site.Nv."
        )
        yield ("site", "zone"), "Zone 4 needs the near-source factors Na and Nv.", mend
    if project.soil.profile == "SF" and not has_study(project):
        yield ("soil", "profile"), *NO_STUDY
    if "storeys" in (project.system.approximate_period.x, project.system.approximate_period.y):
        cause = f"{edition.name} has no period of 0.1 N."
        yield ("system", "approximate_period"), cause, "Use height or walls."
    for axis in AXES:
        if project.system.rho[axis] and project.system.rmax[axis]:
            yield ("system", "rho"), "Both rho and rmax are given.", "State rho, or give rmax to compute it."
    analysis = project.analysis
    dynamic = analysis.modal or analysis.dynamic_base_shear.x or analysis.dynamic_base_shear.y
    if analysis.procedure == "simplified" and (dynamic or analysis.drift_allowances):
        cause = "Dynamic analysis and the drift allowances go with the full static procedure."
        yield ("analysis", "procedure"), cause, "Remove them, or remove analysis.procedure."
    yield from unknown_overrides(project, ["Z", "I", "Na", "Nv", "Ca", "Cv", "R", "Omega0", "Ct"])
    yield from missing_coefficients(project, "ap", "Rp")
