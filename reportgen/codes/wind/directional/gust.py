"""The gust-effect factor: the simple one, and those computed for a rigid and for a flexible building."""

from collections.abc import Callable
from dataclasses import dataclass

from reportgen.calc.expr import SECOND, Constant, Expr, Symbol, exp, greatest, ln, sqrt
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.directional.frequency import check_rigid, flexible_frequency
from reportgen.codes.wind.velocity import of_exposure
from reportgen.units import LENGTH, RATIO, VELOCITY

_TITLE = "Gust-effect factor"


@dataclass(frozen=True)
class Resonance:
    """Of a flexible building: the parts of its gust-effect factor that its torsion needs."""

    n1: Symbol
    Iz: Symbol
    background: Expr  # gQ Q
    resonant: Expr  # gR R


@dataclass(frozen=True)
class Gust:
    G: Symbol
    resonance: Resonance | None = None


def gust_factor(direction: WindDirection) -> Gust:
    sheet = direction.sheet("wind")
    kind = sheet.for_direction(direction.wind.gust) or "simple"
    damping = sheet.for_direction(direction.wind.damping)
    if kind == "flexible":
        n1 = flexible_frequency(sheet, direction)
        beta = sheet.given("β_w", damping or 0, RATIO, "Damping under wind", "wind.damping")
        direction.record(n1=n1)
        return _of_the_worst_plan(sheet, direction, lambda on, B, L: _flexible(on, direction, B, L, n1, beta))
    if damping:
        sheet.unused("wind.damping", "only `gust: flexible` takes it")
    if kind == "simple":
        value = sheet.constant("wind.gust.G").value
        clause = sheet.cite("wind.gust.simple")
        gust = Gust(sheet.from_table("G_w", value, _TITLE, clause, "For a rigid building."))
    else:
        gust = _of_the_worst_plan(sheet, direction, lambda on, B, _: _rigid(on, direction, B))
    check_rigid(sheet, direction)
    return gust


def _of_the_worst_plan(
    sheet: Sheet, direction: WindDirection, factor: Callable[[Sheet, Symbol, Symbol], Gust]
) -> Gust:
    """Gusts load a narrow tower more evenly than its podium, and the whole building sways with the tower."""
    shape = direction.shape
    plans = list({tuple(side.value for side in direction.size_of(row)): row for row in shape.main}.values())
    worst = plans[0]
    if plans[1:]:
        trial = sheet.scratch()
        G = {row: factor(trial, *direction.size_of(row)).G.value for row in plans}
        worst = max(G, key=G.__getitem__)
        if len(set(G.values())) > 1:
            sheet.note(f"The plan of {shape.names[worst]} gives the largest factor, which every level takes.")
    return factor(sheet, *direction.size_of(worst))


def _rigid(sheet: Sheet, direction: WindDirection, B: Symbol) -> Gust:
    with sheet.supporting():
        _, Iz, _, Q = _turbulence(sheet, direction, B)
    g = sheet.constant("wind.gust.peak")
    k = sheet.constant("wind.gust.intensity")
    formula = sheet.constant("wind.gust.calibration") * ((1 + k * g * Iz * Q) / (1 + k * g * Iz))
    return Gust(sheet.step("G_w", formula, RATIO, f"{_TITLE} of a rigid building", "wind.gust.rigid"))


def _turbulence(sheet: Sheet, direction: WindDirection, B: Symbol) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    """The equivalent height, with the intensity and the length scale there; and the background response."""
    table = "wind.turbulence"
    exposure = direction.terrain.exposure
    clause = "wind.gust.rigid"
    h = direction.shape.h
    datum = sheet.constant("wind.gust.datum", LENGTH)
    c = of_exposure(sheet, "c_w", table, exposure, "c", "Turbulence at the reference height")
    l = of_exposure(sheet, "l_z", table, exposure, "l", "Length scale at the reference height")
    zmin = of_exposure(sheet, "z_min", table, exposure, "zmin", "Least equivalent height")
    epsilon = 1 / Constant(sheet.cell(table, exposure, "1 / epsilon"))
    equivalent = sheet.constant("wind.gust.height") * h
    decay = sheet.fraction("wind.gust.decay")
    z = sheet.step("z_eq", greatest(equivalent, zmin), LENGTH, "Equivalent height", clause)
    Iz = sheet.step("I_z", c * (datum / z) ** decay, RATIO, "Intensity of turbulence", clause)
    Lz = sheet.step("L_z", l * (z / datum) ** epsilon, LENGTH, "Length scale of turbulence", clause)
    size = sheet.constant("wind.gust.background") * ((B + h) / Lz) ** sheet.constant(
        "wind.gust.background.power"
    )
    Q = sheet.step("Q_w", 1 / sqrt(1 + size), RATIO, "Background response", clause)
    return z, Iz, Lz, Q


def _flexible(sheet: Sheet, direction: WindDirection, B: Symbol, L: Symbol, n1: Symbol, beta: Symbol) -> Gust:
    table = "wind.terrain"
    exposure = direction.terrain.exposure
    clause = "wind.gust.flexible"
    datum = sheet.constant("wind.gust.datum", LENGTH)
    with sheet.supporting():
        z, Iz, Lz, Q = _turbulence(sheet, direction, B)
        b = of_exposure(
            sheet, "b_w", table, exposure, "mean b", "Mean speed at the reference height, as a share"
        )
        alpha = 1 / Constant(sheet.cell(table, exposure, "1 / mean alpha"))
        Vz = sheet.step(
            "V_z", b * (z / datum) ** alpha * direction.climate.V, VELOCITY, "Mean hourly speed", clause
        )
        N1 = sheet.step("N_1", n1 * Lz / Vz, RATIO, "Reduced frequency", clause)
        top = sheet.constant("wind.gust.spectrum.top") * N1
        bottom = 1 + sheet.constant("wind.gust.spectrum.bottom") * N1
        power = sheet.fraction("wind.gust.spectrum.power")
        Rn = sheet.step("R_n", top / bottom**power, RATIO, "Spectrum of the gusts", clause)

        def size_effect(mark: str, of: str, factor: Constant, size: Symbol) -> Symbol:
            eta = sheet.step(f"η_{mark}", factor * n1 * size / Vz, RATIO, f"Reduced {of}", clause)
            formula = 1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2)
            return sheet.step(f"R_{mark}", formula, RATIO, f"Size effect of the {of}", clause)

        face = sheet.constant("wind.gust.size.face")
        Rh = size_effect("h", "height", face, direction.shape.h)
        RB = size_effect("B", "width", face, B)
        RL = size_effect("D", "depth", sheet.constant("wind.gust.size.depth"), L)
        along = (
            sheet.constant("wind.gust.resonance.constant") + sheet.constant("wind.gust.resonance.depth") * RL
        )
        R = sheet.step("R_r", sqrt(Rn * Rh * RB * along / beta), RATIO, "Resonant response", clause)
        root = sqrt(2 * ln(3600 * n1 * SECOND))
        peak = root + sheet.constant("wind.gust.resonance.peak") / root
        gR = sheet.step("g_R", peak, RATIO, "Peak factor of the resonant response", clause)
    g = sheet.constant("wind.gust.peak")
    k = sheet.constant("wind.gust.intensity")
    response = (1 + k * Iz * sqrt((g * Q) ** 2 + (gR * R) ** 2)) / (1 + k * g * Iz)
    formula = sheet.constant("wind.gust.calibration") * response
    G = sheet.step("G_w", formula, RATIO, f"{_TITLE} of a flexible building", clause, final=True)
    return Gust(G, Resonance(n1, Iz, g * Q, gR * R))
