"""The sheet that compares the workbook with the original run, and the warning that follows from it."""

from reportgen.calc.blocks import Step
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Expr, Symbol
from reportgen.render.workbook.formulas import Address, Formulas
from reportgen.render.workbook.grid import COLUMNS, Page, RawCell, TextCell, heads
from reportgen.render.workbook.symbols import Inventory, role

WATCH = "Changes"
_NEVER = "1=0"
_FLAG = 5  # the column that holds 1 for a value that has moved


def watch_page(calculation: Calculation, inventory: Inventory, formulas: Formulas) -> tuple[Page, RawCell]:
    """The sheet, and the warning that heads every sheet."""
    page = Page(WATCH, "What differs from the original run")
    page.heads = heads("Value", "Now", "Original", "Unit", "Differs")
    symbols = inventory.in_order(inventory.symbols)
    steps = (block for section in calculation.sections for block in section.blocks if isinstance(block, Step))
    zeros = dict.fromkeys(s.symbol for s in steps if role(s.symbol) == "live" and not s.symbol.value)

    def watch(heading: str, watched: list[tuple[Symbol, Expr]]) -> str:
        """Lists each symbol beside what it would now be; returns a test that one has moved."""
        if not watched:
            return _NEVER
        page.heading(heading)
        top = Address(WATCH, page.next_row(), _FLAG)
        for symbol, now in watched:
            value = symbol.kind.magnitude(symbol.value, formulas.system)
            row = page.next_row()
            page.add(
                TextCell(inventory.title(symbol)),
                RawCell(value, formulas.write(now, symbol.kind, WATCH)),
                RawCell(value),
                TextCell(symbol.kind.label(formulas.system), "centred"),
                # Text or an error in a cell is a change too.
                RawCell(
                    0,
                    f"IFERROR(IF(ABS(B{row}-C{row})>1E-9*ABS(C{row})+1E-12,1,0),1)",
                    number_format='"yes";;',
                ),
            )
        return f"SUM({top.seen_from('')}:{Address(WATCH, page.next_row() - 1, _FLAG).cell})>0"

    fixed = [symbol for symbol in symbols if role(symbol) == "not live"]
    stale = watch(
        "Look-ups whose argument may move. Now is only an estimate: it keeps to the same two table entries",
        [(symbol, symbol.formula) for symbol in fixed if symbol.formula],
    )
    woken = watch(
        "Values that were zero, which later formulas may have left out",
        [(symbol, symbol) for symbol in zeros],
    )
    changed = watch("Inputs", [(symbol, symbol) for symbol in symbols if role(symbol) == "input"])
    typed = watch(
        "Values that are not live, in case one is typed over", [(symbol, symbol) for symbol in fixed]
    )

    solved = any(symbol.origin == "solver" for symbol in fixed)
    frozen = "Modes, iterated values, look-ups" if solved else "Look-ups"
    messages = [
        (
            f"OR({changed},{typed})",
            f"CHANGED from the original run. {frozen}, verdicts and the choice of clauses have NOT followed: "
            "change the project file and build again before relying on a result. ",
        ),
        (stale, f"A look-up is now OUT OF DATE, and so is all that uses it: see {WATCH}. "),
        (woken, f"A value that was zero no longer is, and later formulas may LEAVE IT OUT: see {WATCH}."),
    ]
    formula = "&".join(f'IF({test},"{message}","")' for test, message in messages if test != _NEVER)
    return page, RawCell("", formula, "warning", COLUMNS)
