"""Where a sheet says which result a number is, the number must be that result.

A result is printed several times, so finding it somewhere does not show that each printing is true. These
rules need only the set itself. Each acts where the print has the form that it knows, and nowhere else.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise

from reportgen.calc.printing import numbers
from reportgen.records.compare.flat_results import DIRECTION, Results
from reportgen.records.reading.carried_files import Enclosed
from reportgen.records.verifying.sheets import printed
from reportgen.records.verifying.sheets.printed import FORCE_UNITS, NUMBER, Numbers
from reportgen.records.verifying.sheets.visible_text import WORD, Word
from reportgen.records.verifying.verdicts import Findings

# Symbols that stand for the result of that name.
_OF_STEPS = ("W", "V", "Fx", "Vx", "Mx", "Fpx")
_OF_COLUMNS = ("Fx", "Vx", "Mx", "Fpx")
_LENGTHS = ("m", "mm", "ft", "in")  # after a force's unit, they make it a moment or a load
_INDENT = 27 * 72 / 25.4  # where an equation starts, in points from the paper's edge
_TAB = 72 * 72 / 25.4  # where it starts if it stands beside its title
_NEAR = 2.0  # points
_HEAD = 24.0  # points that a table's head may rise above its last line

Claim = tuple[Word, str, Iterable[float]]  # a number, what it is said to be, and what that may be


def check(words: list[Word], enclosed: Enclosed, findings: Findings) -> None:
    results = enclosed.results
    summary = _summary(words)
    for word, what, values in (*_shears(summary, results), *_steps(words, results), *_cells(words, results)):
        if values and not any(printed.rounds(word.text, value) for value in values):
            findings.faults.append(f"Sheet {word.sheet} gives {what} as {word.text}, and the results do not.")
    _repeated(summary, words, enclosed, findings)
    _count(words, findings)
    badge = next((word for word in words if word.text == "FAIL"), None)
    if badge and results.status != "fail" and not any(b"FAIL" in data for data in enclosed.inputs.values()):
        findings.faults.append(f"Sheet {badge.sheet} shows a failed check, and the results have none.")


def _count(words: list[Word], findings: Findings) -> None:
    """The title block's "Sheet 2 of 8" shows a sheet that was taken out, put in or moved."""
    numbered = {
        (word.sheet, number.text, total.text)
        for word, number, of, total in zip(words, words[1:], words[2:], words[3:], strict=False)
        if (word.text, of.text) == ("Sheet", "of") and (number.text + total.text).isdigit()
    }
    if len({sheet for sheet, _, _ in numbered}) > 2:  # and no mere mention in a note
        last = words[-1].sheet
        true = {sheet for sheet, number, total in numbered if (number, total) == (str(sheet), str(last))}
        if len(true) < len({sheet for sheet, _, _ in numbered}):
            findings.faults.append(
                f"The {last} sheets of the file are not those that the title block counts."
            )


def _summary(words: list[Word]) -> list[Word]:
    lines = (list(line) for _, line in groupby(words, lambda word: word.line))
    sheet = next((line[0].sheet for line in lines if [word.text for word in line] == ["Summary"]), None)
    return [word for word in words if word.sheet == sheet]


def _by_key(results: Results) -> dict[str, list[float]]:
    """A symbol may be printed for any result of its name, or for a part of it, as V is for V_upper."""
    found = defaultdict(list)
    for entry in results.entries:
        if isinstance(entry.value.value, float):
            found[entry.key.partition("_")[0]].append(entry.value.value)
    return found


def _shears(summary: list[Word], results: Results) -> Iterator[Claim]:
    """The summary's "seismic weight W = 1,070 kN", and its rows "X  141.2 kN  0.132"."""
    for _, group in groupby(summary, lambda word: word.line):
        line = list(group)
        texts = ["#" if NUMBER.fullmatch(w.text) else "kN" if w.text in FORCE_UNITS else w.text for w in line]
        if texts[-6:] == ["seismic", "weight", "W", "=", "#", "kN"]:
            yield line[-2], "W", _by_key(results)["W"]
        is_wind = texts[4:5] == ["kN"]  # its row has a second force where this one has Cs
        if texts[0] in ("X", "Y") and texts[1:4] == ["#", "kN", "#"] and line[1].bold and not is_wind:
            values = results.numbers(DIRECTION, texts[0].lower())
            for word, key in ((line[1], "V"), (line[3], "Cs")):
                yield word, f"{key} along {texts[0]}", [values[key]] if key in values else []


def _steps(words: list[Word], results: Results) -> Iterator[Claim]:
    """An equation starts a line with its symbol, and ends in its result in bold."""
    values, symbol, symbols = _by_key(results), "", set(_OF_STEPS)
    for at, (before, word, after) in enumerate(zip(words, words[1:], words[2:], strict=False)):
        if before.text == "Base" and [each.text for each in words[at + 1 : at + 4]] == [
            "shear",
            "for",
            "drift",
        ]:
            symbols -= {"V", "Fx", "Vx"}  # from here on they are worked again, without the code's bounds
        if abs(word.box[0] - _TAB) < _NEAR / 4 and after.text == "=" and not word.bold:
            symbol = word.text
        elif word.box[3] < before.box[1] and word.box[0] < _INDENT + _NEAR:
            symbol = word.text if word.box[0] > _INDENT - _NEAR and after.text == "=" else ""
        elif word.bold:
            if symbol in symbols and before.text == "=" and NUMBER.fullmatch(word.text):
                yield word, symbol, values[symbol]
            symbol = ""


def _cells(words: list[Word], results: Results) -> Iterator[Claim]:
    """In a table of levels, a number ends under the end of its column's symbol."""
    values = defaultdict(list)
    for entry in results.entries:
        if isinstance(entry.value.value, float):
            # Where the results have the force with Ft in it, that too is printed as Fx.
            values[entry.row, "Fx" if entry.key == "F" else entry.key].append(entry.value.value)
    corners = [at for at, word in enumerate(words) if word.text == "Level"]
    for name, start, row in printed.storey_rows(words, results):
        at = max((at for at in corners if at < start), default=None)
        if at is None or len(row) < 2:
            continue
        if any(word.text == "=" for word in words[start : words.index(row[-1], start)]):
            continue  # a step's title that names the level, with its equation beside it
        corner = words[at]
        if corner.sheet != words[start].sheet or abs(corner.box[0] - words[start].box[0]) > _NEAR:
            continue
        if any(
            word.text == "Storey" and abs(word.box[0] - corner.box[0]) < _NEAR for word in words[at:start]
        ):
            continue
        for before, head in pairwise(words[at : min(at + 60, start)]):
            alone = not 0 < head.box[0] - before.box[2] < 3 * _NEAR  # and no factor of a product
            if alone and head.text in _OF_COLUMNS and -_NEAR < head.box[1] - corner.box[1] < _HEAD:
                for word in (word for word in row if abs(word.box[2] - head.box[2]) < _NEAR):
                    yield word, f"{head.text} at {name}", values[name, head.text]


def _repeated(summary: list[Word], words: list[Word], enclosed: Enclosed, findings: Findings) -> None:
    """A figure of the summary, or a force put into a formula, is a result, an input, or derived elsewhere."""
    texts = [data.decode(errors="replace") for data in (enclosed.inputs | enclosed.records).values()]
    known = {word for text in texts if "\0" not in text for word in WORD.findall(text)}
    known |= printed.stated(words, enclosed.results).keys()
    counts = Counter(word.text for word in words if NUMBER.fullmatch(word.text))
    figures, sheet = Numbers(counts), summary[0].sheet if summary else None
    for text, count in counts.items():
        # The same number may be rounded otherwise in each place.
        if len(alike := figures.stating(numbers.parse(text))) > 1 or count > 1:
            known.update(alike)
    for word, unit, rest in zip(words, words[1:], words[2:], strict=False):
        force = unit.text in FORCE_UNITS and rest.text.rstrip("²³23") not in _LENGTHS
        if printed.is_figure(word.text) and word.text not in known:
            said = f"Sheet {word.sheet}: {word.text} is in no result, and is derived nowhere."
            if word.sheet == sheet and force:
                findings.faults.append(said)
            elif word.sheet == sheet or (force and not word.bold):
                findings.doubts.append(said)
