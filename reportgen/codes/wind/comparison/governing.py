"""Which load governs: at the base and in each storey, at strength and at allowable stress level."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Expr, Symbol, greatest
from reportgen.calc.recorder import column
from reportgen.calc.results import Category
from reportgen.calc.series import Series
from reportgen.codes.seismic.line_checks import allowable
from reportgen.codes.seismic.response.charts import magnitudes, profile
from reportgen.codes.wind.comparison.on_levels import Carried
from reportgen.codes.wind.direction import WindDirection
from reportgen.codes.wind.forces import differing, level_at_the_ground
from reportgen.mechanics.storeys import Forces
from reportgen.units import FORCE, MOMENT, RATIO

_STRENGTH = "wind.strength"
_ASD = "wind.asd"
_WORDS = {"wind": "Wind", "seismic": "Earthquake"}


def larger(wind: Symbol, quake: Symbol) -> str:
    return "wind" if wind > quake else "seismic"


@dataclass(frozen=True)
class Governing:
    """Which load is the larger along one direction: "wind" or "seismic"."""

    at_strength: str  # in base shear
    at_asd: str
    in_storeys: Sequence[str]
    in_overturning: str
    exceeds_dynamic: bool  # the wind is over the scaled dynamic base shear

    def words(self, in_lines: Collection[str]) -> str:
        """The load that governs at the base, and then wherever the other does."""
        other = "seismic" if self.at_strength == "wind" else "wind"
        name = _WORDS[other].lower()
        places = []
        if count := self.in_storeys.count(other):
            places.append(f"{count} of {len(self.in_storeys)} storeys")
        if self.in_overturning == other:
            places.append("overturning")
        exceptions = []
        if self.at_asd == other:
            exceptions.append(f"{name} at allowable stress level")
        if places:
            exceptions.append(f"{name} in {' and in '.join(places)}")
        if other == "wind" and self.exceeds_dynamic:
            exceptions.append("wind exceeds the dynamic analysis")
        if other in in_lines and not exceptions:
            exceptions.append(f"{name} in some lines")
        return "; ".join([_WORDS[self.at_strength], *exceptions])


def at_the_base(both: Mapping[str, Carried]) -> dict[str, Governing]:
    building = both["x"].loads.direction.building
    sheet = building.job.sheet("wind-governs")
    rows = []
    labels = []
    governing = {}
    for axis, carried in both.items():
        direction = carried.loads.direction
        directional = direction.sheet("wind-governs")
        along = axis.upper()
        rho = building.at(building.levels.names[0], axis).rho
        V = building.main[axis].whole_forces.V
        W = directional.symbol(
            "V_wd",
            _base_shear(carried),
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
        direction.record(
            V_design=W,
            V_seismic=E,
            governs=Category(governs, W.clause),
            governs_asd=Category(at_asd, Wa.clause),
        )
        exceeds = any(W.value > rho.value * shear for shear in _dynamic_shears(direction))
        governing[axis] = Governing(governs, at_asd, *_by_storey(carried), exceeds)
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
    return governing


def _base_shear(carried: Carried) -> Expr:
    """With the lowest half storey, where the structure above the base carries that."""
    loads = carried.loads
    if level_at_the_ground(loads.direction):
        return greatest(*(forces.V for forces in _differing(carried)))
    return greatest(loads.forces.V, loads.minimum[0].forces.V)


def _differing(carried: Carried) -> list[Forces]:
    """Of each way of the wind that gives other level forces, and of the minimum."""
    return [*differing([load.forces for load in carried.wind]), carried.minimum[0].forces]


def _dynamic_shears(direction: WindDirection) -> list[float]:
    """The scaled base shears, which may be designed for in place of the static one."""
    lowest = direction.building.portions[-1][direction.axis].dynamic
    dynamic = [lowest.modal.design_shears[0].value] if lowest.modal else []
    return dynamic + ([lowest.scaled.V.value * lowest.scaled.force_factor.value] if lowest.scaled else [])


def _by_storey(carried: Carried) -> tuple[list[str], str]:
    """Prints the storeys' comparison. Returns the larger load in each one's shear, and in overturning."""
    direction = carried.loads.direction
    sheet = direction.sheet("wind-governs")
    building = direction.building
    levels = building.levels
    quake = building.main[direction.axis].whole_forces
    every = _differing(carried)
    rho = Series("ρ", RATIO, levels.names, [building.at(name, direction.axis).rho for name in levels.names])
    W = sheet.per_row(
        "V_wdx", greatest(*(forces.Vx for forces in every)), FORCE, "Storey shear from wind", clause=_STRENGTH
    )
    E = sheet.per_row("V_Ex", rho * quake.Vx, FORCE, "Storey shear from earthquake", clause=_STRENGTH)
    Wa = sheet.per_row(
        "V_wdx,ASD", sheet.constant("wind.asd.factor") * W, FORCE, "Wind, allowable stress", clause=_ASD
    )
    Ea = sheet.per_row(
        "V_Ex,ASD", allowable(sheet, rho, quake.Vx), FORCE, "Earthquake, allowable stress", clause="asd"
    )
    MW = sheet.per_row(
        "M_wdx", greatest(*(forces.Mx for forces in every)), MOMENT, "Overturning from wind", clause=_STRENGTH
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
    for name, values in direction.results.storeys:
        if name in levels.names:
            row = levels.names.index(name)
            values |= {
                "governs": Category(verdicts[0][row], W[row].clause),
                "governs_asd": Category(verdicts[1][row], Wa[row].clause),
            }
    return verdicts[0], verdicts[2][0]
