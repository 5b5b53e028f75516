"""What a calculation is made of. Titles, notes and messages are prose (see `text`)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from reportgen.calc.expr import Leaf, Symbol
from reportgen.calc.figures import Drawing
from reportgen.calc.printing import numbers
from reportgen.units import TO_THE_UNIT, Kind, UnitSystem

Status = Literal["pass", "fail", "not checked"]


@dataclass(eq=False, frozen=True, kw_only=True)
class Block:
    #: Unique in a calculation and the same from one revision to the next: "shear.x.V".
    key: str = ""
    supporting: bool = False  # backs up the main line of the work, and may be printed apart from it


@dataclass(eq=False, frozen=True)
class Step(Block):
    """One value with its title, formula and clause, which the symbol holds. A look-up has no formula."""

    symbol: Symbol
    note: str = ""  # the row and column looked up, the bound that governs, why a rule does not apply
    row: str | None = None  # the storey or layer worked in full, where a table gives the others
    final: bool = False  # a main result, set off from the steps that lead to it


@dataclass(eq=False, frozen=True)
class Note(Block):
    text: str
    clause: str = ""


#: What a table is, where a form of the set treats it in a way of its own. "levels" holds only what the
#: table of forces repeats.
Role = Literal["take-off", "levels", "irregularities", "combinations"]
Cell = Symbol | str | None


@dataclass(eq=False)
class Column:
    head: str
    cells: Sequence[Cell]
    kind: Kind | None = None  # None for a column of text
    foot: Symbol | None = None
    is_ratio: bool = False  # demand over limit

    def printed(self, system: UnitSystem) -> list[str]:
        """Each cell's text, and last the foot's."""
        cells = [*self.cells, self.foot]
        symbols = [cell for cell in cells if isinstance(cell, Symbol)]
        values = [symbol.kind.magnitude(symbol.value, system) for symbol in symbols]
        if self.is_ratio:
            digits = iter([numbers.ratio(value) for value in values])
        else:
            typed = all(cell.origin in ("input", "table") for cell in self.cells if isinstance(cell, Symbol))
            decimals = self.kind.decimals if self.kind else 0
            if not typed and self.kind not in TO_THE_UNIT:
                values = [numbers.without_false_figures(value) for value in values]
            digits = iter(
                numbers.summed(values[:-1], values[-1], decimals, typed)
                if self.foot
                else numbers.column(values, decimals, typed)
            )
        blanks = ["–"] * len(self.cells) + [""]
        return [
            next(digits) if isinstance(cell, Symbol) else blank if cell is None else cell
            for cell, blank in zip(cells, blanks, strict=True)
        ]


@dataclass(eq=False, frozen=True)
class Table(Block):
    """Rows in printed order. The first column names the rows, often in the user's own words."""

    caption: str
    columns: Sequence[Column]
    clause: str = ""
    role: Role | None = None
    main_rows: Sequence[int] | None = None  # those that a short set keeps; None for all


@dataclass(eq=False, frozen=True)
class Figure(Block):
    caption: str
    drawing: Drawing


@dataclass(frozen=True)
class Disposition:
    """The answer to a check that is not made here."""

    kind: Literal["not applicable", "elsewhere"]
    note: str
    by_code: bool = False  # the code itself waives the check; else the note is the engineer's own text


@dataclass(eq=False, frozen=True)
class Check(Block):
    id: str
    title: str
    status: Status
    message: str
    clause: str
    direction: str | None = None
    demand: Leaf | None = None
    limit: Leaf | None = None
    hint: str = ""  # what to give or change, with project keys in backticks; never printed on a sheet
    where: str = ""  # the level or line that governs
    disposition: Disposition | None = None
    #: The demand's certain end and its worst; None for one that nothing bounds.
    ends: tuple[Leaf, Leaf | None] | None = None
    straddles: bool = False  # it is not checked because the limit lies between those

    @property
    def is_open(self) -> bool:
        return self.status == "not checked" and self.disposition is None

    @property
    def deciding(self) -> Leaf | None:
        """The end of the demand on which the verdict rests; None where its ends disagree."""
        if self.ends is None or self.straddles:
            return None
        return self.ends[0] if self.status == "fail" else self.ends[1]

    @property
    def ratio(self) -> float | None:
        if self.demand is None or self.limit is None or not self.limit.value:
            return None
        return self.demand.value / self.limit.value


@dataclass(eq=False)
class Section:
    """One chapter's work for one direction, or for the whole building."""

    chapter: str  # a key, such as "shear"
    title: str
    direction: str | None
    blocks: list[Block] = field(default_factory=list)
    portion: str = ""  # "upper" or "podium", where the chapter is worked for each
    read_at: dict[str, int] = field(default_factory=dict)  # by a fact's id, the block that first follows it

    @property
    def key(self) -> str:
        """Of the printed chapter."""
        return f"{self.portion}-{self.chapter}" if self.portion else self.chapter
