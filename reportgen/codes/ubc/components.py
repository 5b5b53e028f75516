"""Forces on parapets, walls and equipment."""

from reportgen.codes.common import parts
from reportgen.codes.common.levels import Levels
from reportgen.codes.sheet import Sheet
from reportgen.codes.ubc.site import Site


def component_forces(sheet: Sheet, levels: Levels, site: Site) -> None:
    if not sheet.project.components:
        parts.no_components(sheet)
        return
    given = parts.components(
        sheet, levels, sheet.cell("importance", site.occupancy, "Ip"), ap="a_p", Rp="R_p"
    )
    Ca, Ip, Wp, hx, hr = site.Ca, given.Ip, given.Wp, given.z, levels.hn
    ap, Rp = given.coefficients["ap"], given.coefficients["Rp"]
    basic = ap * Ca * Ip / Rp * (1 + 3 * (hx / hr)) * Wp
    parts.component_forces(sheet, given, basic, low=0.7 * Ca * Ip * Wp, high=4 * Ca * Ip * Wp)
