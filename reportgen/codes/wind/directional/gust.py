"""The gust-effect factor: the simple one, and those computed for a rigid and for a flexible building."""

from reportgen.calc.expr import SECOND, Constant, Symbol, exp, greatest, ln, sqrt
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.analysis import Analysis, Resonance
from reportgen.codes.wind.directional.frequency import check_rigid, flexible_frequency
from reportgen.codes.wind.velocity import of_exposure
from reportgen.units import LENGTH, RATIO, VELOCITY

_TITLE = "Gust-effect factor"


def gust_factor(analysis: Analysis) -> Symbol:
    sheet = analysis.sheet("wind")
    kind = sheet.own(analysis.wind.gust) or "simple"
    if kind == "flexible":
        return _flexible(sheet, analysis)
    if sheet.own(analysis.wind.damping):
        sheet.unused("wind.damping", "only `gust: flexible` takes it")
    if kind == "simple":
        value = sheet.constant("wind.gust.G").value
        clause = sheet.cite("wind.gust.simple")
        G = sheet.from_table("G_w", value, _TITLE, clause, "For a rigid building.")
    else:
        with sheet.supporting():
            _, Iz, _, Q = _turbulence(sheet, analysis)
        g = sheet.constant("wind.gust.peak")
        formula = 0.925 * ((1 + 1.7 * g * Iz * Q) / (1 + 1.7 * g * Iz))
        G = sheet.step("G_w", formula, RATIO, f"{_TITLE} of a rigid building", "wind.gust.rigid")
    check_rigid(sheet, analysis)
    return G


def _turbulence(sheet: Sheet, analysis: Analysis) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    """The equivalent height, with the intensity and the length scale there; and the background response."""
    table = "wind.turbulence"
    exposure = analysis.terrain.exposure
    clause = "wind.gust.rigid"
    h = analysis.shape.h
    B = analysis.B
    datum = sheet.constant("wind.gust.datum", LENGTH)
    c = of_exposure(sheet, "c_w", table, exposure, "c", "Turbulence at the reference height")
    l = of_exposure(sheet, "l_z", table, exposure, "l", "Length scale at the reference height")
    zmin = of_exposure(sheet, "z_min", table, exposure, "zmin", "Least equivalent height")
    epsilon = 1 / Constant(sheet.cell(table, exposure, "1 / epsilon"))
    z = sheet.step("z_eq", greatest(0.6 * h, zmin), LENGTH, "Equivalent height", clause)
    Iz = sheet.step("I_z", c * (datum / z) ** (1 / Constant(6)), RATIO, "Intensity of turbulence", clause)
    Lz = sheet.step("L_z", l * (z / datum) ** epsilon, LENGTH, "Length scale of turbulence", clause)
    Q = sheet.step("Q_w", 1 / sqrt(1 + 0.63 * ((B + h) / Lz) ** 0.63), RATIO, "Background response", clause)
    return z, Iz, Lz, Q


def _flexible(sheet: Sheet, analysis: Analysis) -> Symbol:
    table = "wind.terrain"
    exposure = analysis.terrain.exposure
    clause = "wind.gust.flexible"
    n1 = flexible_frequency(sheet, analysis)
    datum = sheet.constant("wind.gust.datum", LENGTH)
    beta = sheet.given(
        "β_w", sheet.own(analysis.wind.damping) or 0, RATIO, "Damping under wind", "wind.damping"
    )
    with sheet.supporting():
        z, Iz, Lz, Q = _turbulence(sheet, analysis)
        b = of_exposure(
            sheet, "b_w", table, exposure, "mean b", "Mean speed at the reference height, as a share"
        )
        alpha = 1 / Constant(sheet.cell(table, exposure, "1 / mean alpha"))
        Vz = sheet.step(
            "V_z", b * (z / datum) ** alpha * analysis.climate.V, VELOCITY, "Mean hourly speed", clause
        )
        N1 = sheet.step("N_1", n1 * Lz / Vz, RATIO, "Reduced frequency", clause)
        Rn = sheet.step(
            "R_n", 7.47 * N1 / (1 + 10.3 * N1) ** (5 / Constant(3)), RATIO, "Spectrum of the gusts", clause
        )

        def size_effect(mark: str, of: str, factor: float, size: Symbol) -> Symbol:
            eta = sheet.step(f"η_{mark}", factor * n1 * size / Vz, RATIO, f"Reduced {of}", clause)
            formula = 1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2)
            return sheet.step(f"R_{mark}", formula, RATIO, f"Size effect of the {of}", clause)

        Rh = size_effect("h", "height", 4.6, analysis.shape.h)
        RB = size_effect("B", "width", 4.6, analysis.B)
        RL = size_effect("D", "depth", 15.4, analysis.L)
        R = sheet.step(
            "R_r", sqrt(Rn * Rh * RB * (0.53 + 0.47 * RL) / beta), RATIO, "Resonant response", clause
        )
        root = sqrt(2 * ln(3600 * n1 * SECOND))
        gR = sheet.step("g_R", root + 0.577 / root, RATIO, "Peak factor of the resonant response", clause)
    g = sheet.constant("wind.gust.peak")
    analysis.resonance = Resonance(Iz, g * Q, gR * R)
    analysis.record(n1=n1)
    formula = 0.925 * ((1 + 1.7 * Iz * sqrt((g * Q) ** 2 + (gR * R) ** 2)) / (1 + 1.7 * g * Iz))
    return sheet.step("G_w", formula, RATIO, f"{_TITLE} of a flexible building", clause, final=True)
