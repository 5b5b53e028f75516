"""Forces on diaphragms and collectors, on walls and their anchors, and on parapets and equipment."""

from reportgen.calc.expr import Constant, Expr, Symbol, greatest, least
from reportgen.calc.series import Series
from reportgen.codes.building.levels import Levels
from reportgen.codes.seismic.analysis import SeismicAnalysis, SeismicBuilding
from reportgen.codes.seismic.parts import components, diaphragms, walls
from reportgen.codes.seismic.ubc.site import HIGH, UbcSite
from reportgen.codes.sheet import Sheet
from reportgen.units import LENGTH, LINE_LOAD, PRESSURE, RATIO


def diaphragm_forces(analysis: SeismicAnalysis, site: UbcSite) -> None:
    Ca = site.Ca
    I = site.I
    sheet = analysis.sheet("diaphragms")
    low = sheet.times("diaphragm.min.factor", Ca) * I
    high = sheet.times("diaphragm.max.factor", Ca) * I
    forces = diaphragms.diaphragms(analysis, low, high, _flexible_increase(analysis))
    formulas = list[Expr | None]()
    for row in range(len(analysis.levels.names)):
        force = forces.for_design(row)
        system = analysis.system_of(row)
        formulas.append(force if system.has("panels") else system.Omega0 * force)
    if analysis.system.has("panels"):
        sheet.note("Collectors between light-frame shear walls need no ⟨Ω_0⟩.", "collector")
    diaphragms.set_out(analysis, forces, diaphragms.collectors(analysis, formulas))


def _flexible_increase(analysis: SeismicAnalysis) -> Series | None:
    sheet = analysis.sheet("diaphragms")
    R = analysis.system.R
    anchored = {x.level for x in analysis.job.project.anchorages}
    if not any(floor.flexible for floor in analysis.levels.floors):
        return None
    most = sheet.constant("diaphragm.flexible.R")
    rule = (
        "A flexible diaphragm that braces concrete or masonry walls or frames "
        f"takes an ⟨R⟩ of at most {most.value:g}."
    )
    if R <= most:
        return None
    heavy = []
    for row, floor in enumerate(analysis.levels.floors):
        system = analysis.system_of(row)
        braces = system.has("walls") or system.has("heavy") or system.period_class == "concrete_mrf"
        heavy.append(floor.flexible and (braces or floor.name in anchored))
        if floor.flexible and not heavy[-1]:
            sheet.assume(f"{rule} These diaphragms brace none ({sheet.cite('diaphragm.flexible')}).")
    if not any(heavy):
        return None
    title = "Factor on the storey shear"
    increase = sheet.step("f_4", R / most, RATIO, title, "diaphragm.flexible", note=rule)
    one = sheet.symbol("f_4", Constant(1), RATIO, title)
    return Series("f_4", RATIO, analysis.levels.names, [increase if is_so else one for is_so in heavy])


def _relative_heights(sheet: Sheet, levels: Levels, z: Series, name: str = "h_x/h_r") -> Series:
    """Heights count from the ground, and what stands above the roof is not held at the roof's."""
    height: Expr = z if levels.grade is None else z - levels.grade
    if levels.grade or min(z.values) < 0:
        height = greatest(height, Constant(0, LENGTH))
    roof = levels.hn if levels.grade is None else levels.hn - levels.grade
    return sheet.per_row(
        name, height / roof, RATIO, "Height above the ground, over the roof's", clause="component"
    )


def _shares(sheet: Sheet, ap: Expr, Rp: Expr, Ca: Expr, Ip: Expr, height: Expr) -> tuple[Expr, Expr, Expr]:
    """Fp over Wp: by the formula, at least and at most."""
    return (
        ap * Ca * Ip / Rp * (1 + sheet.constant("component.height.factor") * height),
        sheet.constant("component.min.factor") * Ca * Ip,
        sheet.constant("component.max.factor") * Ca * Ip,
    )


def component_forces(building: SeismicBuilding[SeismicAnalysis], site: UbcSite) -> None:
    sheet = building.job.sheet("components")
    usual_Ip = sheet.edition.tables["importance"].cell(site.occupancy, "Ip")
    for given in components.components(sheet, building.levels, usual_Ip):
        sheet.cell("importance", site.occupancy, "Ip")
        Ca = site.Ca
        Ip = given.Ip
        Wp = given.Wp
        ap = given.factors["ap"]
        Rp = given.factors["Rp"]
        height = _relative_heights(sheet, building.levels, given.z)
        basic, low, high = _shares(sheet, ap, Rp, Ca, Ip, height)
        components.component_forces(sheet, given, (basic * Wp, low * Wp, high * Wp), height)


def wall_forces(building: SeismicBuilding[SeismicAnalysis], site: UbcSite) -> None:
    sheet = building.job.sheet("walls")
    levels = building.levels
    given = walls.walls(sheet, any(structure.system.has("walls") for structure in building.structures))
    if given is None:
        return
    Ca = site.Ca
    labels = given.labels
    Ip = sheet.look_up(
        "I_p",
        "importance",
        site.occupancy,
        "Ip",
        "Importance factor of the walls",
        f"{site.occupancy.capitalize()} occupancy.",
    )
    ground = sheet.symbol("z", Constant(0, LENGTH), LENGTH, "Foot of the wall")
    tops = [levels.height_of(item.level) for item in given.items]
    feet = [
        next((h for h in reversed(list(levels.h)) if h < top), min(top, ground, key=lambda h: h.value))
        for top in tops
    ]
    top = _relative_heights(sheet, levels, Series("z", LENGTH, labels, tops))
    foot = _relative_heights(sheet, levels, Series("z_b", LENGTH, labels, feet), "h_b/h_r")

    def coefficient(name: str, title: str, ap: Expr, Rp: Expr, height: Series, clause: str) -> Series:
        basic, low, high = _shares(sheet, ap, Rp, Ca, Ip, height)
        return sheet.per_row(name, greatest(least(basic, high), low), RATIO, title, clause=clause)

    ap = sheet.constant("wall.ap")
    Rp = sheet.constant("wall.Rp")
    at_top = coefficient("c_pt", "Share of the wall's weight, at its top", ap, Rp, top, "wall")
    at_foot = coefficient("c_pb", "Share of the wall's weight, at its foot", ap, Rp, foot, "wall")
    sheet.assume(
        "A wall between two supports takes the mean of the forces at the two, each within its bounds."
    )
    pressure = sheet.per_row(
        "F_pw", (at_top + at_foot) / 2 * given.load, PRESSURE, "Pressure on the wall", clause="wall"
    )

    flexible = [is_so and site.zone in HIGH for is_so in given.flexible]
    ap_a = Series(
        "a_p", RATIO, labels, [_factor(sheet, "a_p", "anchorage.ap" if x else "wall.ap") for x in flexible]
    )
    stated = sheet.givens(
        "R_p", [item.Rp for item in given.items], RATIO, "Response factor of the anchor", labels
    )
    Rp_a = stated.otherwise(_factor(sheet, "R_p", "wall.Rp"))
    share = coefficient("c_pa", "Share of the wall's weight, on the anchors", ap_a, Rp_a, top, "anchorage")
    keys = ["anchorage.least.flexible" if x and site.zone == "4" else "anchorage.least" for x in flexible]
    floors = [sheet.constant(key, LINE_LOAD) for key in keys]
    low = sheet.series("F_p,min", list(floors), LINE_LOAD, "Minimum anchorage force", "anchorage", labels)
    Fp = sheet.per_row(
        "F_p", greatest(share * given.Wp, low), LINE_LOAD, "Anchorage force", clause="anchorage"
    )
    walls.set_out(sheet, given, (top, foot, at_top, at_foot, pressure), (ap_a, Rp_a, share, low, Fp))
    if any(flexible):
        steel = sheet.quote("anchorage.parts.steel")
        wood = sheet.quote("anchorage.parts.wood")
        sheet.note(
            f"At a flexible diaphragm, steel parts take {steel} times these forces, and wood parts {wood}.",
            "anchorage.parts",
        )
    if not stated.whole:
        sheet.assume(
            "Wall anchors are ductile and not shallow.", "`anchorages[].Rp` would give their own factor."
        )


def _factor(sheet: Sheet, name: str, key: str) -> Symbol:
    fact = sheet.edition.value(key)
    return Symbol(sheet.constant(key).value, RATIO, name, fact.about, fact.clause, "table")
