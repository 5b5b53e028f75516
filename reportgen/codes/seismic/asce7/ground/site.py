"""Ground motion: site coefficients, design accelerations, importance and the seismic design category."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.expr import SECOND, Expr, Symbol, greatest
from reportgen.calc.results import Category
from reportgen.codes.job import Job
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.asce7.ground import study
from reportgen.codes.seismic.asce7.ground.category import SDS_alone, category, from_SDS
from reportgen.codes.seismic.asce7.validate import NO_STUDY
from reportgen.codes.seismic.ground.soil import soil_class
from reportgen.codes.sheet import Sheet
from reportgen.project.imports import usgs
from reportgen.units import RATIO, TIME

_TITLES = {
    "Ss": ("S_S", "Mapped acceleration at short periods (g)"),
    "S1": ("S_1", "Mapped acceleration at one second (g)"),
    "SMS": ("S_MS", "Site acceleration at short periods (g)"),
    "SM1": ("S_M1", "Site acceleration at one second (g)"),
    "SDS": ("S_DS", "Design acceleration at short periods (g)"),
    "SD1": ("S_D1", "Design acceleration at one second (g)"),
    "TL": ("T_L", "Long-period transition period"),
}
#: The values that do not depend on the site class, with their clauses.
_MAPPED = {"Ss": "mapped", "S1": "mapped", "TL": "spectrum"}


@dataclass(frozen=True)
class Ground:
    """What even the simplified procedure knows of the site."""

    site_class: str
    risk: str
    SDC: str
    Ie: Symbol
    Ss: Symbol | None
    S1: Symbol
    SDS: Symbol


@dataclass(frozen=True)
class AsceSite(Ground):
    SD1: Symbol
    TL: Symbol
    Ts: Symbol
    SDS_for_Cs: Symbol  # SDS, or the lower value that a low, regular building may claim
    SDS_for_Ev: Symbol
    relief: study.Relief
    multi_period: Sequence[tuple[float, float]]


def basics(job: Job) -> tuple[str, Symbol, dict[str, Symbol], usgs.Reply | None]:
    """The site class, the importance factor, the hazard values that are given, and any USGS reply."""
    project = job.project
    stated = project.soil.site_class
    by_log = soil_class(job, None if stated == "default" else stated, "F")
    sheet = job.sheet("site")
    site_class = by_log or "default"
    risk = project.building.risk_category or ""
    reply = usgs.parse(project.site.usgs) if project.site.usgs else None
    _site_class(sheet, site_class, reply)
    sheet.stated("Risk category", risk, "building.risk_category")
    Ie = sheet.overridden(
        "Ie", sheet.look_up("I_e", "importance", risk, "Ie", "Importance factor", f"Risk category {risk}.")
    )
    sheet.criterion("Risk category", risk, clause="risk")
    sheet.criterion("Importance factor", Ie)
    given = _given(sheet, reply)
    sheet.criterion(
        "Mapped accelerations", given.get("Ss") or "⟨S_S⟩ not given", given["S1"], clause="mapped"
    )
    sheet.criterion("Site class", site_class, clause="soil")
    sheet.record(Ie=Ie, soil=Category(site_class, sheet.cite("soil")))
    return site_class, Ie, given, reply


def site(job: Job, first_pass: SeismicBuilding[SeismicAnalysis] | None) -> AsceSite:
    project = job.project
    (site_class, Ie, given, reply) = basics(job)
    sheet = job.sheet("site")
    risk = project.building.risk_category or ""
    S1 = given["S1"]
    TL = given["TL"]
    Ss = given.get("Ss")
    if "SDS" in given or "SMS" in given:
        sheet.note(
            "The site's accelerations are taken as given, with no site coefficient or increase applied.",
            "SMS",
        )
    else:
        given |= _site_adjusted(sheet, site_class, given["Ss"], S1)
    SDS, SD1 = (
        given.get(key) or design_value(sheet, key, given[mce])
        for key, mce in (("SDS", "SMS"), ("SD1", "SM1"))
    )
    Ts = sheet.step("T_s", SD1 * SECOND / SDS, TIME, "End of the spectrum's plateau", "spectrum")
    relief = study.relief(sheet, site_class, given, SDS, SD1)
    if first_pass and project.analysis.category_from_SDS and SDS_alone(sheet, S1, Ts, first_pass):
        SDC = from_SDS(sheet, risk, S1, SDS, "category.alone", Ss)
    else:
        SDC = category(sheet, risk, Ss, S1, SDS, SD1, reply.SDC if reply else None)

    if "Fa" in given:
        sheet.criterion("Site coefficients", given["Fa"], given["Fv"])
    raised = "Fa" in given and study.increases_SM1(sheet, site_class, S1)
    more = sheet.quote("study.supplement.factor") if raised else ""
    remark = [f"which includes × {more} ({sheet.cite('study.supplement')})"] if raised else []
    sheet.criterion("Design accelerations", SDS, SD1, *remark)
    sheet.criterion("Long-period transition", TL)
    sheet.criterion("Seismic design category", SDC.value, clause="category")
    sheet.record(**given | {"SDS": SDS, "SD1": SD1}, Ts=Ts, SDC=SDC)
    points = (
        reply.spectrum
        if reply and reply.spectrum
        else [(point.T, point.Sa) for point in project.site.spectrum]
    )
    return AsceSite(site_class, risk, SDC.value, Ie, Ss, S1, SDS, SD1, TL, Ts, SDS, SDS, relief, points)


def _site_class(sheet: Sheet, site_class: str, reply: usgs.Reply | None) -> None:
    project = sheet.project
    if site_class == "F" and not project.site.study:
        sheet.refuse(("soil", "layers"), *NO_STUDY)
    if reply and reply.site_class != site_class and {reply.site_class, site_class} != _same_class(sheet):
        cause = f"The USGS reply is for site class {reply.site_class}, but the boring log gives {site_class}."
        address = usgs.address(project.code, reply.latitude, reply.longitude, reply.risk_category, site_class)
        sheet.refuse(("site", "usgs"), cause, f"Save the reply from {address}")
    if site_class == "default":
        what = "class D" if sheet.edition.has("Fa") else "the worst of classes C, CD and D"
        sheet.assume(
            f"The soil is unknown, so it is {what} ({sheet.cite('soil.unknown')}), "
            "with no sign of softer ground."
        )
    elif project.soil.site_class:
        sheet.stated("Site class", site_class, "soil.site_class")
    if site_class == "B" and sheet.edition.has("site.estimated") and not project.soil.layers:
        sheet.assume(
            "The rock's shear wave velocity was measured.", "If not, `soil.site_class` is B-estimated."
        )
    if project.site.study:
        sheet.stated("Site-specific study", project.site.study, "site.study")


def _same_class(sheet: Sheet) -> set[str]:
    """Where the default class has no rule of its own, it is plain class D."""
    return {"D", "default"} if sheet.edition.has("Fa") and not sheet.edition.has("Fa.default") else set()


def _given(sheet: Sheet, reply: usgs.Reply | None) -> dict[str, Symbol]:
    """The hazard values, by key. Where the edition has site coefficients, a reply gives only mapped ones."""
    site = sheet.project.site
    given = {}
    if reply and site.usgs:
        place = f"{reply.latitude}, {reply.longitude}" + (f", on {reply.date[:10]}" if reply.date else "")
        sheet.stated("USGS design values for", place, site.usgs.name)
    for key, (name, title) in _TITLES.items():
        value = getattr(site, key)
        source = f"site.{key}"
        wanted = key in _MAPPED or not sheet.edition.has("Fa")
        if reply and site.usgs and value is None and wanted:
            value = getattr(reply, key)
            source = site.usgs.name
        if value is not None:
            given[key] = sheet.given(name, value, TIME if key == "TL" else RATIO, title, source)
            given[key].clause = sheet.cite(_MAPPED.get(key, key))
    if (
        reply
        and not sheet.edition.has("Fa")
        and not ({"SDS", "SD1"} <= given.keys() or {"SMS", "SM1"} <= given.keys())
    ):
        sheet.refuse(
            ("site", "usgs"), "The USGS reply holds no design values.", "Fetch it again, or state them."
        )
    if not all(symbol.value for symbol in given.values()):
        sheet.refuse(("site", "usgs"), "The USGS reply holds an acceleration of zero.", "State the values.")
    return given


def _site_adjusted(sheet: Sheet, site_class: str, Ss: Symbol, S1: Symbol) -> dict[str, Symbol]:
    row = "D" if site_class == "default" else site_class
    if site_class == "B-estimated":
        clause = sheet.cite("site.estimated")
        why = "Class B rock whose velocity was not measured."
        Fa, Fv = (sheet.from_table(name, 1, "Site coefficient", clause, why) for name in ("F_a", "F_v"))
    else:
        Fa = study.coefficient(sheet, "Fa", row, Ss)
        Fv = study.coefficient(sheet, "Fv", row, S1)
    if site_class == "default" and sheet.edition.has("Fa.default"):
        Fa = sheet.step(
            "F_a",
            greatest(Fa, sheet.constant("Fa.default.least")),
            RATIO,
            "Site coefficient for the default class",
            "Fa.default",
        )
    Fa = sheet.overridden("Fa", Fa)
    Fv = sheet.overridden("Fv", Fv)

    def step(key: str, formula: Expr, note: str = "") -> Symbol:
        return sheet.step(_TITLES[key][0], formula, RATIO, _TITLES[key][1], key, note=note)

    SMS = step("SMS", Fa * Ss)
    if study.increases_SM1(sheet, site_class, S1):
        added = study.increase(sheet, "study.supplement.factor")
        note = f"Increased by {added} under Supplement 3 ({sheet.cite('study.supplement')})."
        SM1 = step("SM1", sheet.constant("study.supplement.factor") * Fv * S1, note)
        return {"Fa": Fa, "Fv": Fv, "SMS": SMS, "SM1": SM1}
    return {"Fa": Fa, "Fv": Fv, "SMS": SMS, "SM1": step("SM1", Fv * S1)}


def design_value(sheet: Sheet, key: str, mce: Symbol) -> Symbol:
    name, title = _TITLES[key]
    return sheet.step(name, sheet.fraction(f"{key}.share") * mce, RATIO, title, key, final=True)
