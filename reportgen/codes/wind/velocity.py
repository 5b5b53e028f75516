"""Velocity pressure: the speed, and the factors for direction, elevation, exposure and topography."""

from dataclasses import dataclass

from reportgen.calc.expr import Constant, Expr, Hidden, If, In, Symbol, exp, greatest
from reportgen.calc.series import Series
from reportgen.codes.edition import measure
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES
from reportgen.project.model.wind import Hill, Wind
from reportgen.units import LENGTH, PRESSURE, RATIO, SPEED, factor


@dataclass(frozen=True)
class Climate:
    """What is the same in both directions."""

    V: Symbol
    Kd: Symbol
    Ke: Symbol | None
    GCpi: Symbol
    method: str

    def clause(self, key: str) -> str:
        """The key of a rule that each method has in its own chapter."""
        return f"wind.envelope.{key}" if self.method == "envelope" else f"wind.{key}"


def climate(sheet: Sheet, wind: Wind) -> Climate:
    V = sheet.given("V_b", wind.speed, SPEED, "Basic wind speed", "wind.speed")
    V.clause = sheet.cite("wind.speed")
    value = sheet.constant("wind.Kd.value").value
    clause = sheet.cite("wind.Kd")
    tabulated = sheet.from_table("K_d", value, "Directionality factor", clause, "For buildings.")
    Kd = sheet.overridden("Kd", sheet.resting_on(tabulated, sheet.edition.value("wind.Kd.value")))
    if wind.enclosure:
        sheet.stated("Enclosure", wind.enclosure.capitalize(), "wind.enclosure")
    else:
        hint = "`wind.enclosure: partially enclosed` would treble the internal pressure."
        sheet.assume("The building is enclosed, and its doors and glazing stay shut in a storm.", hint)
    enclosure = wind.enclosure or "enclosed"
    title = "Internal pressure coefficient"
    where = f"{enclosure.capitalize()}; it acts with either sign."
    GCpi = sheet.look_up("GC_pi", "wind.internal", enclosure, "GCpi", title, where)
    sheet.criterion("Basic wind speed", V, f"{wind.method} method")
    sheet.criterion(
        "Enclosure", f"{enclosure.capitalize()}, ⟨GC_pi⟩ = ±{sheet.text(GCpi)}", clause="wind.GCpi"
    )
    return Climate(V, Kd, _elevation_factor(sheet, wind), GCpi, wind.method)


def _elevation_factor(sheet: Sheet, wind: Wind) -> Symbol | None:
    title = "Ground elevation factor"
    if not sheet.edition.has("wind.Ke"):
        if wind.ground_elevation:
            sheet.unused("wind.ground_elevation", "this code has no factor for it")
        return None
    if wind.ground_elevation is None:
        return sheet.from_table(
            "K_e", 1, title, sheet.cite("wind.Ke"), "As at sea level, which is always allowed."
        )
    ze = sheet.given("z_e", wind.ground_elevation, LENGTH, "Ground above sea level", "wind.ground_elevation")
    rate = Constant(-sheet.constant("wind.Ke.rate").value)
    return sheet.step("K_e", exp(rate * In(ze, "ft")), RATIO, title, "wind.Ke")


@dataclass(frozen=True)
class SpeedUp:
    """Over a hill."""

    K1: Symbol
    K2: Symbol
    gamma: Symbol
    Lh: Symbol


@dataclass(frozen=True)
class Terrain:
    """The wind of one direction, over its height."""

    climate: Climate
    exposure: str
    alpha: Symbol
    zg: Symbol
    topography: SpeedUp | Symbol
    is_topped: bool  # the building reaches above zg


def terrain(sheet: Sheet, wind: Wind, climate: Climate, top: float) -> Terrain:
    exposure = str(sheet.for_direction(wind.exposure))
    sheet.stated("Wind exposure", exposure, "wind.exposure")
    worst = max(str(wind.exposure[axis]) for axis in AXES)  # the letters run from rough ground to smooth
    if climate.method == "envelope" and worst != exposure:
        exposure = worst
        sheet.note(
            f"The envelope method takes the worse exposure, {worst}, in both directions.",
            "wind.envelope.exposure",
        )
    sheet.criterion("Wind exposure", exposure, clause="wind.exposure")
    with sheet.supporting():
        alpha = of_exposure(sheet, "α_w", "wind.terrain", exposure, "alpha", "Exponent of the wind's profile")
        zg = of_exposure(sheet, "z_g", "wind.terrain", exposure, "zg", "Gradient height")
    return Terrain(climate, exposure, alpha, zg, _topography(sheet, wind, exposure), top > zg.value)


def of_exposure(sheet: Sheet, name: str, table: str, exposure: str, column: str, title: str) -> Symbol:
    """A terrain constant, which may be a length."""
    cell = sheet.cell(table, exposure, column)
    value, kind = (measure(cell), LENGTH) if isinstance(cell, str) else (cell, RATIO)
    return sheet.show(
        Symbol(value, kind, name, title, sheet.cite("wind.terrain"), "table"), f"Exposure {exposure}."
    )


def _topography(sheet: Sheet, wind: Wind, exposure: str) -> SpeedUp | Symbol:
    title = "Topographic factor"
    clause = sheet.cite("wind.Kzt")
    if stated := sheet.for_direction(wind.Kzt):
        Kzt = sheet.given("K_zt", stated, RATIO, title, "wind.Kzt")
        Kzt.clause = clause
        sheet.criterion("Topography", Kzt)
        return Kzt
    if hill := sheet.for_direction(wind.hill):
        sheet.criterion("Topography", hill.shape.capitalize(), clause="wind.Kzt")
        return _speed_up(sheet, hill, exposure)
    hint = "`wind.hill` or `wind.Kzt` would allow for one."
    sheet.assume("No hill, ridge or escarpment speeds up the wind, so ⟨K_zt⟩ = 1.0.", hint)
    return Symbol(1.0, RATIO, "K_zt", title, clause, "table")


def _speed_up(sheet: Sheet, hill: Hill, exposure: str) -> SpeedUp | Symbol:
    side = hill.side or "downwind"
    shape = hill.shape
    clause = "wind.Kzt"
    sheet.stated("Ground", f"{shape.capitalize()}, with the building {side} of its crest", "wind.hill")
    H = sheet.given("H_h", hill.height, LENGTH, f"Height of the {shape}", "wind.hill.height")
    Lh = sheet.given(
        "L_h", hill.half_length, LENGTH, "From the crest to half height", "wind.hill.half_length"
    )
    x = sheet.given("x_h", hill.distance, LENGTH, "From the crest to the building", "wind.hill.distance")
    steepness = sheet.step("s_h", H / Lh, RATIO, f"Steepness of the {shape}", clause)
    lowest = sheet.constant("wind.Kzt.B" if exposure == "B" else "wind.Kzt.CD", LENGTH)
    conditions = steepness >= sheet.constant("wind.Kzt.slope"), H >= lowest
    findings = " and ".join(map(sheet.finding, conditions))
    if not all(conditions):
        why = f"{findings}, so the {shape} does not speed up the wind."
        return sheet.from_table("K_zt", 1, "Topographic factor", sheet.cite(clause), why)
    sheet.note(f"{findings}, so the {shape} speeds up the wind.", clause)
    sheet.assume(
        f"The {shape} stands clear of the ground upwind, and the building is high enough on it to feel it.",
        "Where the code's conditions of position are not met, state `wind.Kzt: 1.0` in place of the hill.",
    )
    if hill.side is None and shape == "escarpment" and hill.distance:
        sheet.assume(
            "The building is downwind of the crest.", "`wind.hill.side: upwind` would lower the wind."
        )
    with sheet.supporting():
        k = sheet.look_up(
            "k_h",
            "wind.hill",
            shape,
            f"k in {exposure}",
            "Speed-up per steepness",
            f"{shape.capitalize()}, exposure {exposure}.",
        )
        gamma = sheet.look_up(
            "γ_h", "wind.hill", shape, "gamma", "Decay with height", f"{shape.capitalize()}."
        )
        mu = sheet.look_up(
            "μ_h", "wind.hill", shape, f"mu {side}", "Decay with distance", f"{shape.capitalize()}, {side}."
        )
    steepest = sheet.constant("wind.Kzt.steepest")
    Le = sheet.step("L_he", If(steepness > steepest, 2 * H, Lh), LENGTH, "Half length that counts", clause)
    K1 = sheet.step("K_1", k * (H / Le), RATIO, "Factor for the shape of the ground", clause)
    K2 = sheet.step(
        "K_2", greatest(1 - x / (mu * Le), 0), RATIO, "Factor for the distance from the crest", clause
    )
    return SpeedUp(K1, K2, gamma, Le)


def exposure_coefficient(sheet: Sheet, terrain: Terrain, z: Expr) -> Expr:
    lowest = sheet.constant("wind.Kz.lowest", LENGTH)
    zg = terrain.zg
    height = If(z < lowest, lowest, If(z > zg, zg, z) if terrain.is_topped else z)
    Kz = sheet.constant("wind.Kz.factor") * (height / zg) ** (2 / terrain.alpha)
    if terrain.climate.method == "envelope" and terrain.exposure == "B":
        return greatest(Kz, sheet.constant("wind.envelope.Kz.B"))
    return Kz


def topographic_factor(hill: SpeedUp, z: Expr) -> Expr:
    K3 = 1 / exp(hill.gamma * z / hill.Lh)
    return (1 + hill.K1 * hill.K2 * K3) ** 2


def velocity_pressure(sheet: Sheet, climate: Climate, Kz: Expr, Kzt: Expr) -> Expr:
    """Each code's own constant, converted where the document has the other units."""
    if sheet.edition.has("wind.q.metric"):
        constant = sheet.constant("wind.q.metric").value / 1000
    else:
        constant = sheet.constant("wind.q.customary").value * factor("psf") / factor("mph") ** 2
    metric = sheet.units == "SI"
    q = Constant(constant * 1000 if metric else constant / factor("psf") * factor("mph") ** 2) * Kz * Kzt
    q = q if sheet.edition.has("wind.Kd.apart") else q * climate.Kd
    q = q * climate.Ke if climate.Ke else q
    if metric:
        return q * In(climate.V, "m/s") ** 2 / 1000 * Hidden(1.0, PRESSURE)
    return q * In(climate.V, "mph") ** 2 * Hidden(factor("psf"), PRESSURE)


def directed(sheet: Sheet, climate: Climate, q: Expr) -> Expr:
    """A velocity pressure as it enters a design pressure: with Kd, where it does not hold that already."""
    return q * climate.Kd if sheet.edition.has("wind.Kd.apart") else q


@dataclass(frozen=True)
class AtHeight:
    Kz: Symbol
    Kzt: Symbol
    q: Symbol


def at_height(sheet: Sheet, terrain: Terrain, z: Expr, mark: str, where: str) -> AtHeight:
    """`mark` is the subscript of this height's symbols."""
    climate = terrain.climate
    hill = terrain.topography
    formula = exposure_coefficient(sheet, terrain, z)
    Kz = sheet.step(f"K_{mark}", formula, RATIO, f"Exposure coefficient {where}", climate.clause("Kz"))
    if isinstance(hill, SpeedUp):
        title = f"Topographic factor {where}"
        Kzt = sheet.step(f"K_zt,{mark}", topographic_factor(hill, z), RATIO, title, "wind.Kzt")
    else:
        Kzt = hill
    formula = velocity_pressure(sheet, climate, Kz, Kzt)
    q = sheet.step(
        f"q_{mark}", formula, PRESSURE, f"Velocity pressure {where}", climate.clause("q"), final=mark == "h"
    )
    return AtHeight(Kz, Kzt, q)


def by_level(sheet: Sheet, terrain: Terrain, z: Series) -> tuple[Series, Series, Series]:
    """Kz, Kzt and qz. Nothing is printed."""
    hill = terrain.topography
    Kz = sheet.per_row(
        "K_z", exposure_coefficient(sheet, terrain, z), RATIO, "Exposure coefficient", clause="wind.Kz"
    )
    if isinstance(hill, SpeedUp):
        Kzt = sheet.per_row(
            "K_zt", topographic_factor(hill, z), RATIO, "Topographic factor", clause="wind.Kzt"
        )
    else:
        Kzt = everywhere(hill, z)
    formula = velocity_pressure(sheet, terrain.climate, Kz, Kzt)
    return Kz, Kzt, sheet.per_row("q_z", formula, PRESSURE, "Velocity pressure", clause="wind.q")


def everywhere(symbol: Symbol, like: Series) -> Series:
    return Series(symbol.name, symbol.kind, like.labels, [symbol] * len(like.items))
