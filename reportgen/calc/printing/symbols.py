"""What each symbol means, and the words that head its column. One not in symbols.csv goes by its title."""

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from importlib import resources

from reportgen.calc.blocks import Block, Column, Step, Table
from reportgen.calc.expr import Symbol

_LONGEST_HEAD = 34  # characters


@cache
def glossary() -> dict[str, tuple[str, str]]:
    """For each symbol, its column head and its meaning."""
    text = resources.files(__package__).joinpath("symbols.csv").read_text(encoding="utf-8")
    return {row["symbol"]: (row["head"], row["meaning"]) for row in csv.DictReader(text.splitlines())}


def is_wind(block: Block) -> bool:
    """The code gives some letters another meaning in its wind provisions, so those are listed apart."""
    return block.key.startswith("wind")


def head_words(table: Table, column: Column) -> str:
    """The words over a column that is headed by a symbol alone."""
    first = next((cell for cell in column.cells if isinstance(cell, Symbol)), None)
    if first is None or not (match := re.fullmatch("⟨([^⟩]+)⟩", column.head)):
        return ""
    if known := glossary().get(match[1], ("", ""))[0]:
        return known.replace("case ", "case\N{NO-BREAK SPACE}")
    if " " in match[1]:  # a product explains itself
        return ""
    words = first.title.partition(",")[0]
    return words if len(words) <= _LONGEST_HEAD else ""


def used(blocks: Iterable[Block]) -> Iterator[Symbol]:
    """Every named symbol that these blocks print."""
    for block in blocks:
        held: Iterable[object] = ()
        if isinstance(block, Step):
            held = block.symbol, *(block.symbol.formula.walk() if block.symbol.formula else ())
        elif isinstance(block, Table):
            held = (cell for column in block.columns if column.head[:1] == "⟨" for cell in column.cells)
        yield from (symbol for symbol in held if isinstance(symbol, Symbol) and symbol.name and symbol.title)


def meanings(blocks: Iterable[Block], wind: bool = False) -> list[tuple[str, str]]:
    """Symbols and their meanings, Latin before Greek. Sums and products explain themselves."""
    known = {} if wind else glossary()
    meanings = dict[str, str]()
    for symbol in used(block for block in blocks if is_wind(block) == wind):
        if symbol.name in known:
            meanings[symbol.name] = known[symbol.name][1]
        elif not re.search("[ Σ]", symbol.name):
            meanings.setdefault(symbol.name, symbol.title)
    return sorted(
        meanings.items(), key=lambda entry: (unicodedata.normalize("NFKD", entry[0]).lower(), entry[0])
    )
