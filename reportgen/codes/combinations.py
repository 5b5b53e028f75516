"""The load combinations, written out with their numbers, ready to type into an analysis program."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Constant, Expr, Symbol
from reportgen.calc.printing.numbers import number
from reportgen.calc.results import Place
from reportgen.calc.text import plain
from reportgen.codes.edition import Combination
from reportgen.codes.sheet import Sheet
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.fields import AXES
from reportgen.units import PRESSURE, RATIO

_LEGEND = {
    "D": "dead", "L": "live", "Lr": "roof live", "S": "snow", "R": "rain", "W": "wind",
    "H": "earth", "F": "fluid", "T": "self-straining",
}  # fmt: skip


@dataclass(frozen=True)
class Earthquake:
    """What the earthquake's factors are made of, for one structure."""

    Ev: Symbol  # the vertical effect, as a share of the dead load
    rho: Mapping[str, Symbol]
    Omega0: Mapping[str, Symbol]
    orthogonal: bool


def vertical_effect(sheet: Sheet, formula: Expr, clause: str = "Ev") -> Symbol:
    return sheet.step("e_v", formula, RATIO, "Vertical effect, ⟨E_v⟩ over dead load", clause)


def live_load_factor(sheet: Sheet) -> Symbol:
    heavy = sheet.project.building.heavy_live_load
    lower = sheet.constant("combinations.live.light").value
    if heavy is None:
        less = "half" if lower == 0.5 else f"{lower:g}"
        sheet.assume(
            "Live load takes its full factor.", f"`building.heavy_live_load: false` would allow {less}."
        )
    light = heavy is False and not _has_heavy_live_load(sheet)
    f1 = lower if light else sheet.constant("combinations.live.full").value
    note = (
        "Declared: no floor carries cars, public assembly or heavy live load."
        if light
        else f"The full value, as {lower:g} is not {'borne out' if heavy is False else 'claimed'}."
    )
    sheet.topic("Load combinations", "computed", "For strength and for allowable stress.")
    return sheet.from_table("f_1", f1, "Live load factor", sheet.cite("combinations.live"), note)


def _has_heavy_live_load(sheet: Sheet) -> bool:
    """A load in a take-off refutes the claim that there is none."""
    loads = [
        (load.load, load.name, storey.name)
        for storey in sheet.project.storeys
        for load in (storey.weight if isinstance(storey.weight, tuple) else ())
        if load.kind in ("live", "storage") and load.load
    ]
    if not loads:
        return False
    q, name, level = max(loads)
    is_heavy = Symbol(q, PRESSURE, "q", origin="input") > sheet.constant("live.heavy", PRESSURE)
    if is_heavy:
        cause = (
            f"Live load takes its full factor, since for {name} on {level}, {plain(sheet.finding(is_heavy))}."
        )
        sheet.warn(("building", "heavy_live_load"), cause, "Remove this, or check that load.")
    return bool(is_heavy)


def combinations(sheet: Sheet, f1: Symbol, quake: Earthquake | None, only_quake: bool = False) -> None:
    """One table for each method. Without `quake`, the minimum lateral forces take the earthquake's place."""
    rows = [
        x for x in sheet.edition.combinations if (bool(x.times) == bool(quake) if x.E else not only_quake)
    ]
    if not only_quake:
        used = set(re.findall(r"[A-Za-z]+", " ".join(row.others for row in rows))) | {"D"}
        loads = ", ".join(f"{_symbol(key)} {word}" for key, word in _LEGEND.items() if key in used)
        effect = (
            " ⟨Q_E⟩ is the effect of this set's earthquake forces; ⟨E_v⟩, "
            "⟨ρ⟩ and ⟨Ω_0⟩ are already in the factors."
            if quake
            else " N is the effect of this set's minimum lateral forces, along each axis in turn."
        )
        if sheet.project.wind:
            loads += ". W is the effect of this set's wind at strength level, in each of its load cases"
        sheet.note(f"The loads are {loads}. Wind and earthquake act each way, never together.{effect}")
        if not used & {"H", "F"}:
            sheet.note("These combinations leave out earth and fluid loads. Add them wherever they act.")
            sheet.calculation.exclusions.append("Earth and fluid loads, which the combinations leave out.")
    written = [(row, *line) for row in rows for line in _written(sheet, row, f1, quake)]
    for _, label, _, factors in [line for line in written if line[3] and quake][:1]:
        for factor in list(factors.values())[:2]:
            sheet.show(factor, row=label)
    for method in dict.fromkeys(row.method for row in rows):
        of_method = [line for line in written if line[0].method == method]
        columns = (
            Column("Combination", [text for _, _, text, _ in of_method]),
            Column("Clause", [x.clause for x, *_ in of_method]),
        )
        lateral = [
            row
            for row, (combination, *_) in enumerate(of_method)
            if combination.is_lateral(bool(sheet.project.wind))
        ]
        labels = [label for _, label, _, _ in of_method]
        sheet.table(
            method,
            *columns,
            head="No.",
            labels=labels,
            rows=slice(None),
            role="combinations",
            main_rows=lateral,
        )
    sheet.calculation.results.lists["combinations"] += [
        Place(sheet.titled(label), dict(values)) for _, label, _, values in written if values
    ]


def _written(
    sheet: Sheet, row: Combination, f1: Symbol, quake: Earthquake | None
) -> Iterator[tuple[str, str, dict[str, Symbol]]]:
    """A combination's label, text and factors: once, or for each direction where they differ."""
    sheet.use(row.fact)
    others = row.others.replace("f1 L", "L" if f1.value == 1 else f"{f1.value:g} L")
    others = re.sub(r"\b(Lr|f2|[DLSRWHFT])\b", lambda match: _symbol(match[1]), others)
    if not row.E:
        yield row.label, f"{_term(row.D, 'D')} {others}".strip(), {}
        return
    if quake is None:
        D = Symbol(row.D, RATIO, "c_D", "Factor on dead load", row.clause, "table")
        N = Symbol(row.E, RATIO, "c_E", "Factor on the horizontal forces", row.clause, "table")
        dead = f"{_term(row.D, 'D')} {others}".strip()
        yield row.label, f"{dead} ± {_term(row.E, 'N')}", {"D": D, "QEX": N, "QEY": N}
        return
    vertical = _times(abs(row.Ev), quake.Ev)
    formula = Constant(row.D) if not row.Ev else row.D + vertical if row.Ev > 0 else row.D - vertical
    D = sheet.symbol("c_D", formula, RATIO, "Factor on dead load", "combinations")
    E = {}
    for axis in AXES:
        factor = _times(row.E, (quake.rho if row.times == "rho" else quake.Omega0)[axis])
        title = "Factor on the horizontal forces"
        E[axis] = sheet.symbol(
            "c_E", factor if row.over == 1 else factor / row.over, RATIO, title, "combinations"
        )
    dead = f"{_term(D.value, 'D')} {others}".strip()
    if not quake.orthogonal and E["x"].value == E["y"].value:
        yield row.label, f"{dead} ± {_term(E['x'].value, 'Q_E')}", {"D": D, "QEX": E["x"], "QEY": E["y"]}
        return
    for axis in AXES:
        factors = {f"QE{axis.upper()}": E[axis]}
        if quake.orthogonal:
            title = "Factor on the other direction's forces"
            other = sheet.symbol(
                "c_E2",
                sheet.constant("orthogonal.share") * E[ACROSS[axis]],
                RATIO,
                title,
                "consequence.orthogonal",
            )
            factors[f"QE{ACROSS[axis].upper()}"] = other
        terms = "".join(f" ± {_term(factor.value, f'Q_{name[1:]}')}" for name, factor in factors.items())
        yield f"{row.label} {axis.upper()}", dead + terms, {"D": D, **factors}


def _symbol(load: str) -> str:
    """Loads are set upright, so that none is taken for the symbol ⟨R⟩, ⟨T⟩ or ⟨W⟩."""
    return "⟨f_2⟩" if load == "f2" else load


def _term(factor: float, name: str) -> str:
    if name in ("D", "N"):
        return name if factor == 1 else f"{number(factor, 4, 1)} {name}"
    return f"{number(factor, 4, 1)} ⟨{name}⟩"


def _times(factor: float, symbol: Symbol) -> Expr:
    return symbol if factor == 1 else factor * symbol
