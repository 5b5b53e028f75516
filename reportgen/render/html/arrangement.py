"""What is printed where: the full form sends supporting work to appendices, and the short form omits it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from string import ascii_uppercase

from reportgen.calc.blocks import Block, Check, Figure, Note, Step, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.printing.equations import PROSE, equation, shown
from reportgen.calc.printing.outline import Chapter, Part, outline

#: The title of each chapter's supporting work, where the chapter's own will not do.
_SUPPORT = {
    "soil": "Boring log",
    "weight": "Take-off and plans",
    "period": "Rayleigh period",
    "shear": "Base shear against period",
    "distribution": "Where each level's force lies",
    "irregularities": "Irregularity tests",
    "rigidity": "Rigidity of the other storeys",
    "separation": "Drifts for separation",
    "drift": "Period for the drift limit",
    "lines": "Torque on each storey",
    "wind": "Wind: terrain and gusts",
    "wind-forces": "Wind: areas and other heights",
    "wind-surfaces": "Wind: roof coefficients",
    "wind-cases": "Wind: one level's cases",
    "wind-lines": "Wind: one line in full",
    "wind-governs": "Factored shears",
}
_SHORT_FORMULAS = ("lines", "diaphragms", "capacity", "torsion", "wind-forces", "wind-lines")
_SHORT_FIGURES = ("spectrum", "distribution", "podium")


@dataclass
class Arrangement:
    chapters: list[Chapter]
    appendices: dict[str, tuple[str, Chapter]]  # with their letters, by the key of their chapter
    printed_as: dict[str, str]  # every block's key, to the key of the block that is printed for it
    left_out: list[str]  # the titles of what the short form omits

    @property
    def blocks(self) -> list[Block]:
        chapters = *self.chapters, *(chapter for _, chapter in self.appendices.values())
        return [block for chapter in chapters for part in chapter.parts for block in part.blocks]


def arrange(calculation: Calculation) -> Arrangement:
    order = outline(calculation)
    if calculation.project.document.form == "short":
        return _short(order.chapters, order.printed_as, calculation)
    supported = (_only(chapter, _supports) for chapter in order.chapters)
    appendices = {
        support.key: (letter, replace(support, key=f"appendix-{support.key}", title=_support_title(support)))
        for letter, support in zip(
            _letters(), (support for support in supported if support.parts), strict=False
        )
    }
    chapters = [_only(chapter, lambda block: not _supports(block)) for chapter in order.chapters]
    return Arrangement(chapters, appendices, order.printed_as, [])


def _letters() -> Iterator[str]:
    return (first + second for first in ("", *ascii_uppercase) for second in ascii_uppercase)


def _supports(block: Block) -> bool:
    return block.supporting and not isinstance(block, Check)


def _topic(chapter: Chapter) -> str:
    """The chapter's key without its portion."""
    return chapter.key.removeprefix("upper-").removeprefix("podium-")


def _support_title(chapter: Chapter) -> str:
    title, comma, portion = chapter.title.partition(", ")
    return _SUPPORT.get(_topic(chapter), title) + comma + portion


def _only(chapter: Chapter, keep: Callable[[Block], bool]) -> Chapter:
    parts = (replace(part, blocks=list(filter(keep, part.blocks))) for part in chapter.parts)
    return replace(chapter, parts=[part for part in parts if part.blocks])


def _short(chapters: list[Chapter], printed_as: dict[str, str], calculation: Calculation) -> Arrangement:
    """Verdicts stand in the summary alone, with their messages."""
    kept = []
    left_out = []
    has_unit_shears = any(chapter.key == "capacity" for chapter in chapters)
    for chapter in chapters:
        topic = _topic(chapter)
        if topic in ("wind-cases", "wind-governs") or (topic == "wind-lines" and has_unit_shears):
            left_out.append(chapter.title)
            continue
        for part in chapter.parts:
            part.blocks = _shortened_part(part, topic, calculation)
        if topic == "wind-surfaces":
            chapter.parts = [Part("", list(_results_only(chapter, calculation)))]
            left_out.append("Wind: pressure on each surface")
        elif _only(chapter, _supports).parts and topic in ("soil", "period", "irregularities"):
            left_out.append(_support_title(chapter))
        if (main := _only(chapter, lambda block: not _supports(block))).parts:
            kept.append(main)
    return Arrangement(kept, {}, printed_as, left_out)


def _shortened_part(part: Part, topic: str, calculation: Calculation) -> list[Block]:
    blocks = list(filter(None, (_shortened(block, topic, calculation) for block in part.blocks)))
    if topic in _SHORT_FORMULAS:
        return _formulas_only(blocks, calculation, part.abridged)
    if topic == "system":
        return _factors_in_a_line(blocks, calculation)
    return blocks


def _shortened(block: Block, topic: str, calculation: Calculation) -> Block | None:
    match block:
        case Check():
            return None
        case Figure():
            return block if topic in _SHORT_FIGURES else None
        case Table(role="take-off"):
            return _take_off(block, calculation)
        case Table(role="levels" | "irregularities"):
            return None
        case Table(role="combinations"):
            return _lateral_combinations(block)
        case Step() if topic == "combinations" and block.row is not None:
            return None
    return block


def _results_only(chapter: Chapter, calculation: Calculation) -> Iterator[Note]:
    for part in chapter.parts:
        along = f", along {part.directions}" if part.directions else ""
        for step in (block for block in part.blocks if isinstance(block, Step) and block.final):
            result = f"⟨{step.symbol.name}⟩ = {shown(step.symbol, calculation.units)}"
            yield Note(f"{step.symbol.title}{along}: {result}. {step.note}", step.symbol.clause, key=step.key)


def _formulas_only(blocks: list[Block], calculation: Calculation, are_known: bool) -> list[Block]:
    """In place of the worked row, its formulas: the table holds its numbers."""
    steps = [block for block in blocks if isinstance(block, Step) and block.row is not None]
    others = [block for block in blocks if block not in steps]
    if not steps or (are_known and not any(isinstance(block, Step) for block in others)):
        return others
    printed = (equation(step.symbol, calculation.units, PROSE) for step in steps)
    formulas = ";  ".join(f"{line.name} = {line.formula or line.result}" for line in printed)
    text = f"For {steps[0].row}: " + re.sub(r"(?<=[⟩)])\^2\b", "²", formulas)
    others.insert(blocks.index(steps[0]), _cited(text, (step.symbol.clause for step in steps), steps[0].key))
    return others


def _factors_in_a_line(blocks: list[Block], calculation: Calculation) -> list[Block]:
    steps = [block for block in blocks if isinstance(block, Step)]
    if not steps or any(step.symbol.origin != "table" or step.symbol.formula or step.note for step in steps):
        return blocks
    values = (f"⟨{step.symbol.name}⟩ = {shown(step.symbol, calculation.units)}" for step in steps)
    words = (block.text for block in blocks if isinstance(block, Note) and not block.clause)
    line = _cited(" ".join([*words, ", ".join(values)]), (step.symbol.clause for step in steps), steps[0].key)
    return [line, *(b for b in blocks if b not in steps and not (isinstance(b, Note) and not b.clause))]


def _cited(text: str, clauses: Iterable[str], key: str) -> Note:
    """A sentence with the sections that it rests on: in the margin, if they fit one line of it."""
    sections = ", ".join(dict.fromkeys(clause.partition(", ")[0] for clause in clauses if clause))
    sections = sections.replace(", Eq. ", ", ") if sections.startswith("Eq. ") else sections
    return (
        Note(f"{text}.", sections, key=key) if len(sections) <= 26 else Note(f"{text} [{sections}].", key=key)
    )


def _take_off(table: Table, calculation: Calculation) -> Note:
    names = table.columns[0]
    weights = table.columns[-1]
    items = []
    for name, weight in zip(names.cells, weights.cells, strict=True):
        if isinstance(weight, Symbol):
            printed = equation(weight, calculation.units)
            items.append(f"{name}, {' = '.join(filter(None, (printed.substitution, printed.result)))}.")
    total = f" Sum: {shown(weights.foot, calculation.units)}." if weights.foot else ""
    return Note(f"{table.caption}: {' '.join(items)}{total}", key=table.key)


def _lateral_combinations(table: Table) -> Note | None:
    _, texts, clauses = ([str(cell) for cell in column.cells] for column in table.columns)
    rows = [(texts[row], clauses[row]) for row in table.main_rows or ()]
    text = f"{table.caption}: {';  '.join(text for text, _ in rows)}"
    return _cited(text, (clause for _, clause in rows), table.key) if rows else None
