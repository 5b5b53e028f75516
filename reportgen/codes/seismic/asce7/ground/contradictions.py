"""Hazard values that contradict each other. Stated values are final, so these are warnings."""

from reportgen.calc.printing.numbers import number
from reportgen.codes.seismic.asce7.ground.site import AsceSite
from reportgen.codes.sheet import Sheet


def about_the_site(sheet: Sheet, site: AsceSite) -> None:
    if site.Ss and site.S1 > site.Ss:
        sheet.warn(("site", "S1"), "S1 is larger than Ss.", "Check that they are not swapped.")
    stated = sheet.project.site
    if stated.study or not (stated.SDS or stated.SMS):
        return
    # No site class has a coefficient under 0.8 in any table, so a site value under half the mapped one
    # is a slip in every edition.
    for key, design, mapped in (("SDS", site.SDS, site.Ss), ("SD1", site.SD1, site.S1)):
        if mapped and 1.5 * design.value < 0.5 * mapped.value:
            cause = f"{key} = {number(design.value)} is under a third of the mapped {number(mapped.value)}."
            sheet.warn(("site", key), cause, "Check both, or name the study in site.study.")
    plateau = [Sa for T, Sa in site.multi_period if 0.2 <= T <= 5]
    if plateau and not 0.8 < site.SDS.value / (0.9 * max(plateau)) < 1.25:
        cause = f"SDS = {number(site.SDS.value)}, but the spectrum implies {number(0.9 * max(plateau))}."
        sheet.warn(("site", "spectrum"), cause, "Give the design spectrum of the same site and class.")
