"""Forces on diaphragms, and on parapets, walls and equipment."""

from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.parts import bounded_forces
from reportgen.codes.seismic.system import System
from reportgen.codes.seismic.ubc.site import Site
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.storeys import Forces
from reportgen.units import RATIO


def diaphragm_forces(sheet: Sheet, levels: Levels, site: Site, system: System, forces: Forces) -> None:
    Ca, I, R, increase = site.Ca, site.I, system.R, None
    if sheet.project.building.diaphragm == "flexible" and R > 4:
        rule = "A flexible diaphragm that braces concrete or masonry walls takes an ⟨R⟩ of at most 4."
        if system.has("walls"):
            title = "Factor on the storey shear"
            increase = sheet.step("f_R", R / 4, RATIO, title, "diaphragm.flexible", rule)
        else:
            sheet.assume(f"{rule} These diaphragms brace none ({sheet.cite('diaphragm.flexible')}).")
    bounded_forces.diaphragm_forces(sheet, levels, forces, 0.5 * Ca * I, Ca * I, increase)


def component_forces(sheet: Sheet, levels: Levels, site: Site) -> None:
    if not sheet.project.components:
        bounded_forces.no_components(sheet)
        return
    usual_Ip = sheet.cell("importance", site.occupancy, "Ip")
    given = bounded_forces.components(sheet, levels, usual_Ip, ap="a_p", Rp="R_p")
    Ca, Ip, Wp, hx, hr = site.Ca, given.Ip, given.Wp, given.z, levels.hn
    ap, Rp = given.coefficients["ap"], given.coefficients["Rp"]
    basic = ap * Ca * Ip / Rp * (1 + 3 * (hx / hr)) * Wp
    bounded_forces.component_forces(sheet, given, basic, low=0.7 * Ca * Ip * Wp, high=4 * Ca * Ip * Wp)
