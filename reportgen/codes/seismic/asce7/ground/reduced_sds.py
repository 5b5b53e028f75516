"""The lower SDS that a low, regular building may use for Cs and Ev."""

from dataclasses import replace

from reportgen.calc.expr import If, Symbol, greatest, least
from reportgen.codes.seismic.allowances import claim
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.seismic.podium.structures import systems
from reportgen.codes.seismic.regularity.findings import DECLARE, all_of, any_of, negated
from reportgen.codes.sheet import Sheet
from reportgen.units import RATIO, TIME


def reduced(sheet: Sheet, site: AsceSite, building: SeismicBuilding[SeismicAnalysis]) -> AsceSite:
    """`building` is what a first pass has found."""
    if not sheet.project.analysis.reduced_SDS:
        return site
    analyses = building.structures
    storeys = sheet.constant("reduced.storeys").value
    longest = sheet.constant("reduced.period", TIME)
    conditions = {
        "No irregularity": negated(any_of(analysis.regularity.irregular for analysis in analyses)),
        f"At most {storeys:g} storeys, with each mezzanine": building.levels.roof < storeys,
        f"A period of at most {sheet.text(longest)} in both directions": all_of(
            analysis.period.is_within(longest.value) for analysis in analyses
        ),
    }
    by_Ss = sheet.edition.has("reduced.Ss")
    if by_Ss:
        conditions["⟨S_S⟩ and ⟨F_a⟩ known from the map and the table"] = "Fa" in sheet.calculation.values
    else:
        barred = [*sheet.words("reduced.barred"), *sheet.words("reduced.doubtful")]
        conditions["A redundancy factor of 1.0 in both directions"] = all(
            analysis.rho <= 1 for analysis in analyses
        )
        conditions[f"A site class other than {', '.join(sorted(barred))}"] = site.site_class not in barred
        conditions["Risk category I or II"] = site.risk in ("I", "II")
    if sheet.edition.has("reduced.R"):
        R = sheet.constant("reduced.R")
        conditions[f"An ⟨R⟩ of at least {R.value:g}"] = all(
            system.R >= R for analysis in analyses for _, system in systems(analysis)
        )
    with_Ev = bool(sheet.words("reduced.Ev"))
    title = "Lower ⟨S_DS⟩ for ⟨C_s⟩" + (" and ⟨E_v⟩" if with_Ev else "")
    hint = (
        DECLARE if conditions["No irregularity"] is None else "Check `system.period` against the stiffnesses."
    )
    if not claim(sheet, "reduced-sds", title, conditions, "reduced", "analysis.reduced_SDS", hint):
        return site

    SDS = site.SDS
    Fa = sheet.calculation.values.get("Fa")
    if by_Ss and site.Ss and isinstance(Fa, Symbol):
        formula = sheet.fraction("SDS.share") * Fa * least(site.Ss, sheet.constant("reduced.Ss"))
    else:
        floor = sheet.constant("reduced.SDS")
        formula = If(SDS > floor, greatest(floor, sheet.constant("reduced.share") * SDS), SDS)
    note = "Everything else keeps the full ⟨S_DS⟩."
    lower = sheet.step("S_DS,r", formula, RATIO, "Lower design acceleration", "reduced", note=note)
    return replace(site, SDS_for_Cs=lower, SDS_for_Ev=lower if with_Ev else SDS)
