"""Ground motion: zone, importance, near-source factors, Ca and Cv, and the design spectrum."""

from dataclasses import dataclass

from reportgen.calc.expr import SECOND, Constant, Expr, If, Symbol, greatest, least
from reportgen.calc.results import Category
from reportgen.codes.job import Job
from reportgen.codes.seismic.allowances import claim
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.ground.soil import soil_class
from reportgen.codes.seismic.podium.structures import systems
from reportgen.codes.seismic.regularity.findings import negated
from reportgen.codes.seismic.response.charts import Spectrum
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.validate import NO_STUDY, has_study
from reportgen.codes.sheet import Sheet
from reportgen.units import DISTANCE, RATIO, TIME

#: Zones in which the rules for high seismicity apply. NSCP has no zone 3.
HIGH = ("3", "4")


@dataclass(frozen=True)
class Hazard:
    zone: str
    soil: str
    occupancy: str
    Z: Symbol
    I: Symbol
    Na: Symbol | None  # in zone 4 only
    Nv: Symbol | None


@dataclass(frozen=True)
class UbcSite(Hazard):
    Ca: Symbol
    Cv: Symbol


def hazard(job: Job) -> Hazard:
    project = job.project
    zone = project.site.zone or ""
    occupancy = project.building.occupancy or ""
    stated = None if project.soil.profile == "unknown" else project.soil.profile
    by_log = soil_class(job, stated, "SF")
    sheet = job.sheet("site")
    sheet.stated("Seismic zone", zone, "site.zone")
    sheet.stated("Occupancy", occupancy, "building.occupancy")
    if stated:
        sheet.stated("Soil profile type", stated, "soil.profile")
    soil = by_log or _default_soil(sheet, zone)
    if soil == "SF" and not has_study(project):
        sheet.refuse(("soil", "layers"), *NO_STUDY)

    category = f"Category {sheet.cell('importance', occupancy, 'category')}, {occupancy}"
    Z = sheet.overridden("Z", sheet.look_up("Z", "Z", zone, "Z", "Seismic zone factor", f"Zone {zone}."))
    if "Z" in project.overrides:
        sheet.assume(f"The override of ⟨Z⟩ leaves ⟨C_a⟩ and ⟨C_v⟩ as tabulated for zone {zone}.")
    I = sheet.look_up("I", "importance", occupancy, "I", "Importance factor", f"{category}.")
    I = sheet.overridden("I", I)
    sheet.criterion("Occupancy", category, I)
    sheet.criterion("Seismic zone", f"Zone {zone}", Z)
    sheet.criterion("Soil profile type", soil + ("" if by_log else " (by default)"), clause="soil")
    sheet.record(Z=Z, I=I, soil=Category(soil, sheet.cite("soil")))
    if zone == "4":
        return Hazard(zone, soil, occupancy, Z, I, *_near_source(sheet))
    sheet.note("Near-source factors apply only in zone 4.", "Na")
    for key in ("sources", "Na", "Nv", "limit_Na"):
        if getattr(project.site, key):
            sheet.unused(f"site.{key}", "near-source factors apply only in zone 4")
    return Hazard(zone, soil, occupancy, Z, I, None, None)


def _default_soil(sheet: Sheet, zone: str) -> str:
    simplified = sheet.project.analysis.procedure == "simplified"
    soil = "SE" if simplified and zone not in HIGH else "SD"
    clause = sheet.cite("simplified" if simplified else "soil.unknown")
    sheet.assume(f"The soil is unknown, so it is taken as {soil} ({clause}), with no sign of softer ground.")
    return soil


def _near_source(sheet: Sheet) -> tuple[Symbol, Symbol]:
    site = sheet.project.site
    if site.Na and site.Nv and site.Nv < site.Na:
        sheet.warn(
            ("site", "Nv"), "Nv is under Na, which no source gives.", "Check that they are not swapped."
        )
    candidates: dict[str, list[Symbol]] = {"Na": [], "Nv": []}
    for number, source in enumerate(site.sources, 1):
        fault = source.name or f"source {number}"
        title = f"Distance to {fault}, type {source.type}"
        d = sheet.given("d", source.distance, DISTANCE, title, "site.sources")
        for key, candidate in candidates.items():
            name = f"N_{key[1]}" + (f"{number}" if len(site.sources) > 1 else "")
            candidate.append(sheet.interpolate(name, key, source.type, d, f"Near-source factor for {fault}"))
    major = [source.distance for source in site.sources if source.type != "C"]
    if major and sheet.edition.has("sources.near"):
        close = sheet.constant("sources.near.distance", DISTANCE)
        if close >= Constant(min(major), DISTANCE):
            text = f"Within {sheet.text(close)} of a major fault, a site-specific spectrum is recommended."
            sheet.note(text, "sources.near")

    def factor(key: str) -> Symbol:
        name = f"N_{key[1]}"
        chosen = candidates[key]
        if not chosen:
            worst = sheet.given(name, getattr(site, key), RATIO, "Near-source factor", f"site.{key}")
            worst.clause = sheet.cite(key)
        elif len(chosen) > 1:
            governs = max(range(len(chosen)), key=lambda row: chosen[row].value)
            note = f"{site.sources[governs].name or f'Source {governs + 1}'} governs."
            worst = sheet.step(
                name, greatest(*chosen), RATIO, "Near-source factor of the worst source", "sources", note=note
            )
            worst.clause = sheet.cite(key)
        else:
            worst = chosen[0]
        return sheet.overridden(key, worst)

    return factor("Na"), factor("Nv")


def coefficients(
    sheet: Sheet, hazard: Hazard, first_pass: SeismicBuilding[SeismicAnalysis] | None
) -> UbcSite:
    """The limits on Na need what a first pass has found of the building."""
    Na = hazard.Na
    Nv = hazard.Nv
    if Na and Nv:
        if first_pass and sheet.project.analysis.procedure == "simplified":
            Na = _simplified_Na(sheet, Na, first_pass)
        if first_pass and sheet.project.site.limit_Na:
            Na = _limited_Na(sheet, Na, hazard, first_pass)
        sheet.criterion("Near-source factors", Na, Nv, clause="sources")
    Ca = _coefficient(sheet, "Ca", hazard, Na)
    Cv = _coefficient(sheet, "Cv", hazard, Nv)
    sheet.criterion("Seismic coefficients", Ca, Cv)
    sheet.record(Na=Na, Nv=Nv, Ca=Ca, Cv=Cv)
    return UbcSite(hazard.zone, hazard.soil, hazard.occupancy, hazard.Z, hazard.I, Na, Nv, Ca, Cv)


def _coefficient(sheet: Sheet, key: str, hazard: Hazard, N: Symbol | None) -> Symbol:
    name = f"C_{key[1]}"
    title = "Seismic coefficient"
    row = hazard.soil
    column = f"zone {hazard.zone}"
    if hazard.soil == "SF":
        return sheet.override(key, name, title, sheet.cite(key))
    if N is None:
        return sheet.overridden(key, sheet.look_up(name, key, row, column, title))
    formula = sheet.cell(key, row, column) * N
    C = sheet.step(name, formula, RATIO, title, key, note=f"Row {row}, column {column}.", final=True)
    return sheet.overridden(key, sheet.resting_on(C, sheet.edition.cell(key, row, column)))


def _simplified_Na(sheet: Sheet, Na: Symbol, building: SeismicBuilding[SeismicAnalysis]) -> Symbol:
    limit = sheet.constant("simplified.Na")
    if Na <= limit:
        return Na
    barred = building.has(*sheet.words("simplified.barred_by"))
    if barred is False:
        return sheet.step(
            "N_a", least(Na, limit), RATIO, "Limit on ⟨N_a⟩ in the simplified procedure", "simplified"
        )
    why = "an irregularity bars it." if barred else "the irregularities are not declared."
    sheet.note(f"The simplified procedure's limit on ⟨N_a⟩ is not applied: {why}", "simplified")
    return Na


def _limited_Na(
    sheet: Sheet, Na: Symbol, hazard: Hazard, building: SeismicBuilding[SeismicAnalysis]
) -> Symbol:
    def special_frames(system: System) -> bool:
        frames = system.row is None or system.has("moment") or system.has("dual")
        return not frames or system.has("special") or building.levels.storeys == 1

    conditions = {
        "Soil SA to SD": hazard.soil in ("SA", "SB", "SC", "SD"),
        "A redundancy factor of 1.0 in both directions": all(
            structure.rho <= 1 for structure in building.structures
        ),
        "Any moment frames are special ones, or one storey": all(
            special_frames(system) for structure in building.structures for _, system in systems(structure)
        ),
        "No vertical irregularity 1, 4 or 5, nor horizontal 1 or 4": negated(
            building.has(*sheet.words("Na.barred_by"))
        ),
        "No strong-column exception in steel frames (declared)": True,
    }
    most = sheet.constant("Na.most")
    if not claim(
        sheet,
        "near-source-limit",
        f"Limit of {most.value:g} on ⟨N_a⟩",
        conditions,
        "Na.limit",
        "site.limit_Na",
    ):
        return Na
    return sheet.step(
        "N_a", least(Na, most), RATIO, "Near-source factor, limited", "Na.limit", note="⟨N_v⟩ is not limited."
    )


def spectrum(sheet: Sheet, site: UbcSite) -> Spectrum:
    Ca = site.Ca
    Cv = site.Cv
    plateau = sheet.constant("spectrum.plateau")
    rise = Constant(plateau.value - 1)
    Ts = sheet.step("T_s", Cv * SECOND / (plateau * Ca), TIME, "End of the plateau", "spectrum")
    T0 = sheet.step("T_0", sheet.constant("spectrum.start") * Ts, TIME, "Start of the plateau", "spectrum")
    sheet.record(Ts=Ts, T0=T0)

    def Sa(T: Expr) -> Expr:
        return If(T > Ts, Cv * SECOND / T, If(T < T0, Ca * (1 + rise * (T / T0)), plateau * Ca))

    return Spectrum.of("Design spectrum", Sa, [T0, Ts], "spectrum")
