"""The derivations, ready for a template: numbered, set as HTML, with X and Y merged where they agree."""

from dataclasses import dataclass, field
from itertools import count
from typing import Any

from markupsafe import Markup

from reportgen.calc.blocks import Block, Check, Figure, Note, Step, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Drawing
from reportgen.calc.printing import numbers
from reportgen.calc.printing.equations import equation, shown
from reportgen.calc.printing.outline import Chapter, Part
from reportgen.calc.text import plain
from reportgen.render.html import tables
from reportgen.render.html.arrangement import Arrangement, arrange
from reportgen.render.html.markup import HTML, prose, sides, width

View = dict[str, Any]

# An equation stands beside its title up to so many characters of each: in the full form, and the short.
_BESIDE = {False: (72, 81), True: (92, 97)}
_CLAUSE = 0.9  # the size of a clause's characters against an equation's


@dataclass
class Body:
    arrangement: Arrangement
    chapters: list[View] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)  # a figure's `drawing` is its place here
    anchors: dict[str, str] = field(default_factory=dict)  # each block's and chapter's key, to an id


def anchor(key: str) -> str:
    return "".join(c if c.isascii() and c.isalnum() else "-" if c == "." else f"_{ord(c):x}" for c in key)


def body(calculation: Calculation, first_chapter: int, first_figure: int) -> Body:
    return _BodySetter(calculation, first_figure).set(first_chapter)


class _BodySetter:
    def __init__(self, calculation: Calculation, first_figure: int) -> None:
        self.calculation = calculation
        self.body = Body(arrange(calculation))
        self.short = calculation.project.document.form == "short"
        self.scale = 0.8 if self.short else 1.0
        self.tables = count(1)
        self.figures = count(first_figure)
        order = self.body.arrangement
        anchors = self.body.anchors
        printed = {block.key for block in order.blocks}
        # What the short form leaves out is found in the summary.
        anchors |= {section.key: "summary" for section in calculation.sections}
        anchors |= {chapter.key: chapter.key for chapter in order.chapters}
        anchors |= {key: anchor(to) if to in printed else "summary" for key, to in order.printed_as.items()}
        self.changed = (
            {anchors.get(key) for key in calculation.changes.blocks} if calculation.changes else set()
        )
        self.shared = {to for key, to in order.printed_as.items() if key != to}
        self.worked = {
            block.key: steps
            for section in calculation.sections
            for steps in [{b.symbol for b in section.blocks if isinstance(b, Step) and b.row is not None}]
            for block in section.blocks
            if isinstance(block, Table)
        }

    def set(self, first_chapter: int) -> Body:
        order = self.body.arrangement
        for number, chapter in enumerate(order.chapters, first_chapter):
            view = self._chapter(chapter, number)
            if chapter.key in order.appendices:
                letter, appendix = order.appendices[chapter.key]
                subject = appendix.title.partition(",")[0]
                subject = "Supporting work" if appendix.title == chapter.title else subject
                link = Markup('<a class="step-at" href="#{}">Appendix {}</a>').format(appendix.key, letter)
                view["pointer"] = (
                    Markup("{}: {}").format(subject, link) if len(chapter.title + subject) < 56 else link
                )
                # Also as a note, for a firm's template that knows no pointer.
                note = {"type": "note", "id": f"see-{chapter.key}", "text": view["pointer"], "clause": ""}
                view["parts"] = view["parts"] or [
                    {"directions": "", "abridged": False, "drawn": False, "headed": False, "blocks": []}
                ]
                view["parts"][-1]["blocks"].append(note | {"changed": False, "along": "", "pointer": True})
            self.body.chapters.append(view)
        for letter, appendix in order.appendices.values():
            self.body.chapters.append(self._chapter(appendix, letter) | {"appendix": True})
        return self.body

    def _chapter(self, chapter: Chapter, number: int | str) -> View:
        parts: list[View] = []
        pending = list(chapter.parts)
        while pending:
            part = pending.pop(0)
            if pending and (pairs := self._pairs(part, pending[0])):
                parts.append(self._side_by_side(part, pending.pop(0), pairs))
            else:
                along = part.directions if part.directions in ("X", "Y") else ""
                blocks = [
                    self._block(b, along and "X and Y" if b.key in self.shared else along)
                    for b in part.blocks
                ]
                parts.append({"directions": part.directions, "abridged": part.abridged, "blocks": blocks})
        for part_view in parts:
            types = {block["type"] for block in part_view["blocks"]}
            part_view["drawn"] = types <= {"figure"}
            part_view["headed"] = not (
                self.short and "table" in types and "step" not in types
            )  # captions say it
        view = {"id": chapter.key, "number": number, "title": chapter.title, "parts": parts}
        return view | {"pointer": "", "appendix": False}

    def _pairs(self, x: Part, y: Part) -> dict[Block, Table]:
        """Y's table for each of X's, if Y has only tables and verdicts, and they fit side by side."""
        x_tables, others = ([block for block in part.blocks if isinstance(block, Table)] for part in (x, y))
        fit = (
            (x.directions, y.directions) == ("X", "Y")
            and all(isinstance(block, Table | Check) for block in y.blocks)
            and [table.caption for table in x_tables] == [table.caption for table in others]
            and all(
                tables.fits_half(table, self.calculation.units, self.scale) for table in (*x_tables, *others)
            )
        )
        return dict(zip(x_tables, others, strict=True)) if fit else {}

    def _side_by_side(self, x: Part, y: Part, pairs: dict[Block, Table]) -> View:
        blocks = []
        for block in (*x.blocks, *(y_block for y_block in y.blocks if isinstance(y_block, Check))):
            along = "X" if block in x.blocks else "Y"
            view = self._block(block, along, beside_other=True)
            if isinstance(block, Check):
                view["title"] += f", along {along}"
            blocks += [view, self._block(pairs[block], "Y", beside_other=True)] if block in pairs else [view]
        return {"directions": "", "abridged": False, "blocks": blocks, "both": True}

    def _block(self, block: Block, along: str, beside_other: bool = False) -> View:
        view: View = {"type": type(block).__name__.lower(), "id": anchor(block.key), "along": along}
        view |= {"changed": view["id"] in self.changed, "pointer": False}
        match block:
            case Step():
                return view | self._step(block, f"along {along}" if beside_other else "")
            case Note():
                return view | {"text": prose(block.text), "clause": block.clause}
            case Table():
                units = self.calculation.units
                worked = self.worked[block.key]
                view["number"] = next(self.tables)
                return view | tables.table(block, units, worked, self.scale, beside_other)
            case Figure():
                drawings = self.body.drawings
                drawings.append(block.drawing)
                caption = {"caption": prose(block.caption), "alt": plain(block.caption)}
                return view | caption | {"number": next(self.figures), "drawing": len(drawings) - 1}
            case Check():
                return view | check(block, self.calculation)
        raise TypeError(block)

    def _step(self, step: Step, along: str) -> View:
        symbol = step.symbol
        printed = equation(symbol, self.calculation.units, HTML)
        every = sides(printed)
        *working, (result, _) = every
        row = ", ".join(filter(None, (step.row, along if step.row else "")))
        words = len(plain(f"{symbol.title}, for {row}{step.note if working else ''}"))
        across = width(printed.name) + sum(width(side) + 2.5 for side, _ in every)
        most_words, most_across = _BESIDE[self.short]
        return {
            "title": prose(symbol.title + (f", {along}" if along and not row else "")),
            "row": prose(row),
            "note": prose(step.note),
            "clause": symbol.clause,
            "name": Markup(printed.name),
            "working": working,
            "result": result,
            "final": step.final,
            "is_input": symbol.origin == "input",
            "beside": words <= most_words and across + _CLAUSE * min(len(symbol.clause), 26) <= most_across,
        }


def check(check: Check, calculation: Calculation) -> View:
    """`label` and `why` are the status and the message, or else the answer that closes an open check."""
    view: View = {"title": prose(check.title), "status": check.status, "clause": check.clause}
    view |= {"message": prose(check.message), "ratio": None, "where": check.where}
    if answer := check.disposition:
        label = "not applicable" if answer.kind == "not applicable" else "see note"
        why = prose(f"{answer.note.rstrip('.')}.")
        if check.ratio is not None:  # what was found, though it settles nothing
            why += " " + view["message"]
        lead = "See: " if label == "see note" else "Not applicable: "
        return view | {"label": label, "why": why, "message": lead + why}
    if (deciding := check.deciding) and check.limit and check.limit.value:
        demand, limit = (Markup(shown(side, calculation.units, HTML)) for side in (deciding, check.limit))
        view |= {"demand": demand, "limit": limit, "ratio": numbers.ratio(deciding.value / check.limit.value)}
    return view | {"label": check.status, "why": view["message"]}
