"""The seismic load combinations as numbers, ready to type into an analysis program."""

from reportgen.calc.blocks import Cell, Column
from reportgen.calc.expr import Constant, Expr, Symbol
from reportgen.calc.series import Series
from reportgen.codes.sheet import Sheet
from reportgen.units import RATIO

_OTHER_LOADS = {"L": "L", "Lr": "L_r", "S": "S", "H": "H", "F": "F"}


def vertical_effect(sheet: Sheet, formula: Expr) -> tuple[Symbol, Symbol]:
    """The vertical effect as a share of the dead load, and the factor on live load."""
    Ev = sheet.step("c_v", formula, RATIO, "Vertical effect ⟨E_v⟩, as a share of the dead load", "Ev")
    heavy = sheet.project.building.heavy_live_load
    if heavy is None:
        sheet.assume("Live load takes its full factor; building.heavy_live_load: false would allow half.")
    light = heavy is False
    note = (
        "Declared: no garage, public assembly or heavy live load."
        if light
        else "The full value, as 0.5 is not claimed."
    )
    f1 = sheet.from_table(
        "f_1", 0.5 if light else 1, "Live load factor", sheet.cite("combinations.live"), note
    )
    sheet.topic("Load combinations", "computed", "Those that hold an earthquake load.")
    return Ev, f1


def combinations(sheet: Sheet, Ev: Symbol, f1: Symbol, rho: Symbol, Omega0: Symbol) -> None:
    table = sheet.edition.tables["combinations"]
    rows = [dict(zip(table.columns, cells, strict=True)) for cells in table.rows.values()]
    labels = list(table.rows)
    dead: list[Expr | None] = []
    quake: list[Expr | None] = []
    for label, row in zip(labels, rows, strict=True):
        sheet.cell("combinations", label, "clause")
        D, vertical = Constant(row["D"]), _times(abs(row["Ev"]), Ev)
        dead.append(D if not row["Ev"] else D + vertical if row["Ev"] > 0 else D - vertical)
        E = _times(row["E"], rho if row["times"] == "rho" else Omega0)
        quake.append(E if row.get("over", 1) == 1 else E / row["over"])
    D_factors = sheet.series("γ_D", dead, RATIO, "Factor on dead load", "combinations", labels)
    E_factors = sheet.series("γ_E", quake, RATIO, "Factor on the horizontal forces", "combinations", labels)
    sheet.show(D_factors[0], row=labels[0])
    sheet.show(E_factors[labels.index("A2")], row="A2")

    def cell(value: float | str) -> Cell:
        if isinstance(value, str):
            return f1 if value == "f1" else value
        return Symbol(value, RATIO, "γ", "Load factor", origin="table") if value else None

    def factors(head: str, series: Series) -> Column:
        return Column(head, series.items, RATIO)

    sheet.table(
        "Load factors. ⟨Q_E⟩ is the effect of this set's forces, to be applied each way; "
        "⟨E_v⟩, ⟨ρ⟩ and ⟨Ω_0⟩ are already in the factors",
        Column("Method", [row["method"] for row in rows]),
        Column("Clause", [row["clause"] for row in rows]),
        factors("⟨D⟩", D_factors),
        factors("±⟨Q_E⟩", E_factors),
        *(
            Column(f"⟨{name}⟩", [cell(row.get(key, 0)) for row in rows], RATIO)
            for key, name in _OTHER_LOADS.items()
        ),
        head="No.",
        labels=labels,
        rows=slice(None),
    )


def _times(factor: float, symbol: Symbol) -> Expr:
    return symbol if factor == 1 else factor * symbol
