"""Says on the sheets which numbers are the engineer's: on the step that prints one, or else in a note."""

from dataclasses import replace

from reportgen.calc.blocks import Note, Section, Step
from reportgen.calc.calculation import BookValue, Calculation
from reportgen.calc.expr import Constant
from reportgen.codes.facts.overlay import BookNumber


def credit(calculation: Calculation) -> None:
    # The short form prints a worked row as formulas alone, with no room for a remark.
    with_rows = calculation.project.document.form != "short"
    for section in calculation.sections if calculation.book_values else ():
        notes: list[tuple[int, str]] = []
        for value in calculation.book_values:
            is_said = value.kind == "value" and _remark_on_steps(section, value, with_rows)
            places = [section.read_at[id] for id in value.stands_for if id in section.read_at]
            if places and section.blocks and not is_said:
                notes.append((min(places), _sentence(value, named=value.kind == "value")))
        for number, (place, text) in reversed(list(enumerate(sorted(notes), 1))):
            beside = section.blocks[min(place, len(section.blocks) - 1)]
            key = f"{section.key}.{section.direction or 'all'}.book.{number}"
            section.blocks.insert(place, Note(text, key=key, supporting=beside.supporting))


def _remark_on_steps(section: Section, value: BookValue, with_rows: bool) -> bool:
    is_said = False
    for place, block in enumerate(section.blocks):
        if isinstance(block, Step) and (with_rows or block.row is None) and _prints(block, value):
            section.blocks[place] = replace(block, note=f"{block.note} {_sentence(value)}".strip())
            is_said = True
    return is_said


def _prints(step: Step, value: BookValue) -> bool:
    formula = step.symbol.formula
    leaves = [part for part in formula.walk() if isinstance(part, Constant)] if formula else [step.symbol]
    return any(isinstance(x.number, BookNumber) and x.number.fact_id in value.stands_for for x in leaves)


def _sentence(value: BookValue, named: bool = False) -> str:
    subject = f"{value.fact.about}. " if named else ""
    whose = f"The engineer's {'value' if value.kind == 'value' else 'citation'}, from the printed code"
    return f"{subject}{whose} ({value.initials}, {value.date}): {value.book}, in place of {value.ours}."
