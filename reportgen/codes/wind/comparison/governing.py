"""Which load governs: at the base and in each storey, at strength and at allowable stress level."""

from collections.abc import Mapping
from dataclasses import replace

from reportgen.calc.blocks import Column
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol, greatest
from reportgen.calc.recorder import column
from reportgen.calc.results import Category
from reportgen.calc.series import Series
from reportgen.codes.seismic.line_checks import allowable
from reportgen.codes.seismic.response.charts import magnitudes, profile
from reportgen.codes.wind.analysis import Analysis
from reportgen.codes.wind.comparison.on_levels import forces_on_levels
from reportgen.units import FORCE, MOMENT, RATIO

_STRENGTH = "wind.strength"
_ASD = "wind.asd"
_WORDS = {"wind": "Wind", "seismic": "Earthquake"}


def larger(wind: Symbol, quake: Symbol) -> str:
    return "wind" if wind > quake else "seismic"


def at_the_base(both: Mapping[str, Analysis]) -> None:
    building = both["x"].building
    sheet = building.job.sheet("wind-governs")
    rows = []
    labels = []
    for axis, analysis in both.items():
        directional = analysis.sheet("wind-governs")
        along = axis.upper()
        rho = building.at(building.levels.names[0], axis).rho
        V = building.main[axis].whole_forces.V
        W = directional.symbol(
            "V_wd",
            greatest(analysis.forces.V, analysis.minimum.V),
            FORCE,
            "Base shear from wind, or its minimum",
            _STRENGTH,
        )
        E = directional.symbol("V_E", rho * V, FORCE, "Base shear from earthquake, with ⟨ρ⟩", _STRENGTH)
        Wa = directional.symbol(
            "V_wd,ASD",
            directional.constant("wind.asd.factor") * W,
            FORCE,
            "Wind at allowable stress level",
            _ASD,
        )
        Ea = directional.symbol(
            "V_E,ASD", allowable(directional, rho, V), FORCE, "Earthquake at allowable stress level", "asd"
        )
        with directional.supporting():
            for symbol in (W, E, Wa, Ea):
                directional.show(symbol)
        rows += [(W, E), (Wa, Ea)]
        labels += [f"{along}, strength", f"{along}, allowable stress"]
        governs = larger(W, E)
        at_asd = larger(Wa, Ea)
        analysis.record(
            V_design=W,
            V_seismic=E,
            governs=Category(governs, W.clause),
            governs_asd=Category(at_asd, Wa.clause),
        )
        words = _WORDS[governs]
        if at_asd != governs:
            words += f"; {_WORDS[at_asd].lower()} at allowable stress level"
        if others := _by_storey(analysis, governs):
            words += f"; {_WORDS['seismic' if governs == 'wind' else 'wind'].lower()} in {others}"
        if governs == "seismic" and any(W.value > rho.value * shear for shear in _dynamic_shears(analysis)):
            words += "; wind exceeds the dynamic analysis"
        assert directional.calculation.wind
        directional.calculation.wind.directions[axis].governs = words
    sheet.table(
        "Base shears, factored; the earthquake's includes ⟨ρ⟩",
        Column("Wind", [W for W, _ in rows], FORCE),
        Column("Earthquake", [E for _, E in rows], FORCE),
        Column("Governs", [_WORDS[larger(*row)] for row in rows]),
        head="Direction and level",
        labels=labels,
        rows=slice(None),
    )
    text = "The seismic system's detailing, limits and drift apply whichever governs."
    if any(structure.dynamic.modal or structure.dynamic.scaled for structure in building.structures):
        text += " The earthquake's forces here are the static ones; a scaled dynamic analysis may give less."
    sheet.note(text)


def note_the_lines(calculation: Calculation, loads: Mapping[str, set[str]]) -> None:
    """`loads` are those that govern some line of each direction."""
    for axis, governing in loads.items():
        assert calculation.wind
        results = calculation.wind.directions[axis]
        for load in governing:
            if (word := _WORDS[load].lower()) not in results.governs.lower():
                results.governs += f"; {word} in some lines"


def _dynamic_shears(analysis: Analysis) -> list[float]:
    """The scaled base shears, which may be designed for in place of the static one."""
    lowest = analysis.building.portions[-1][analysis.axis].dynamic
    dynamic = [lowest.modal.design_shears[0].value] if lowest.modal else []
    return dynamic + ([lowest.scaled.V.value * lowest.scaled.force_factor.value] if lowest.scaled else [])


def _by_storey(analysis: Analysis, governs: str) -> str:
    """Prints the storeys' comparison, and says where the load that is less at the base is the greater."""
    sheet = analysis.sheet("wind-governs")
    building = analysis.building
    levels = building.levels
    quake = building.main[analysis.axis].whole_forces
    wind, least = (forces_on_levels(sheet, levels, forces) for forces in (analysis.forces, analysis.minimum))
    rho = Series("ρ", RATIO, levels.names, [building.at(name, analysis.axis).rho for name in levels.names])
    W = sheet.per_row("V_wdx", greatest(wind.Vx, least.Vx), FORCE, "Storey shear from wind", clause=_STRENGTH)
    E = sheet.per_row("V_Ex", rho * quake.Vx, FORCE, "Storey shear from earthquake", clause=_STRENGTH)
    Wa = sheet.per_row(
        "V_wdx,ASD", sheet.constant("wind.asd.factor") * W, FORCE, "Wind, allowable stress", clause=_ASD
    )
    Ea = sheet.per_row(
        "V_Ex,ASD", allowable(sheet, rho, quake.Vx), FORCE, "Earthquake, allowable stress", clause="asd"
    )
    MW = sheet.per_row(
        "M_wdx", greatest(wind.Mx, least.Mx), MOMENT, "Overturning from wind", clause=_STRENGTH
    )
    ME = sheet.per_row("M_Ex", rho * quake.Mx, MOMENT, "Overturning from earthquake", clause=_STRENGTH)
    columns = list[Column]()
    verdicts = []
    for of_wind, of_quake, what in ((W, E, "Shear"), (Wa, Ea, "ASD shear"), (MW, ME, "Moment")):
        verdicts.append([larger(*pair) for pair in zip(of_wind, of_quake, strict=True)])
        columns += [column(of_wind, head=f"{what}, W"), column(of_quake, head=f"{what}, E")]
        columns.append(Column("Governs", ["W" if verdict == "wind" else "E" for verdict in verdicts[-1]]))
    caption = (
        "Wind (W) beside earthquake with ⟨ρ⟩ (E): storey shear at strength and allowable stress level, "
        "and overturning"
    )
    sheet.table(caption, *columns, labels=levels.names)
    curves = {"Wind": magnitudes(sheet, W), "Earthquake": magnitudes(sheet, E)}
    drawing = profile(sheet, levels, f"Shear ({FORCE.label(sheet.units)})", curves)
    sheet.figure("Storey shear from wind, and from earthquake with ⟨ρ⟩", replace(drawing, by_storey=True))
    assert sheet.calculation.wind
    for name, values in sheet.calculation.wind.directions[analysis.axis].storeys:
        if name in levels.names:
            row = levels.names.index(name)
            values |= {
                "governs": Category(verdicts[0][row], W[row].clause),
                "governs_asd": Category(verdicts[1][row], Wa[row].clause),
            }
    count = sum(verdict != governs for verdict in verdicts[0])
    places = [f"{count} of {len(levels.names)} storeys"] * bool(count) + ["overturning"] * (
        verdicts[2][0] != governs
    )
    return " and in ".join(places)
