"""The numbers and verdicts on the sheets against those on rebuilt ones, wherever they stand."""

import re
from collections import Counter
from collections.abc import Sequence

from reportgen.calc.printing import numbers
from reportgen.records.compare.differences import some
from reportgen.records.compare.flat_results import Results
from reportgen.records.verifying.sheets.visible_text import Word
from reportgen.records.verifying.verdicts import Evidence

_NUMBER = re.compile(r"−?[0-9]{1,15}(,[0-9]{3}){0,8}(\.[0-9]{1,20})?")
_VERDICTS = ("pass", "fail", "not checked")

Setting = tuple[str, str]  # the words on either side


def compare(
    shown: Sequence[Word], rebuilt: Sequence[Word], results: Results, templated: bool, evidence: Evidence
) -> None:
    """A firm's templates may leave out a step or repeat one. A style or a library changes no figure."""
    sheets = max((word.sheet for word in (*shown, *rebuilt)), default=0)
    printed = _figures(shown, sheets)
    due = _figures(rebuilt, sheets)
    counts, due_counts = (Counter(word.text for word, _ in figures) for figures in (printed, due))
    # The title block comes once a sheet, and the count of sheets may differ.
    last = rebuilt[-1].sheet
    running = {text for text, n in Counter(w.text for w in {w for w, _ in due}).items() if n == last}
    running &= counts.keys()
    lost = [text for text in due_counts - counts if text not in running]
    gained = [text for text in counts - due_counts if text not in running]

    unmet = Counter((w.text, setting) for w, setting in due) - Counter((w.text, s) for w, s in printed)
    vacant = {setting: text for text, setting in unmet if text in lost}
    settled = {(word.text, setting) for word, setting in due}
    for word, setting in printed:
        is_new = word.text in gained and (word.text, setting) not in settled
        if is_new and setting in vacant and not _rounds(word.text, vacant[setting]):
            evidence.faults.append(
                f"Sheet {word.sheet} shows {word.text} where the inputs give {vacant[setting]}."
            )

    values = [entry.value for entry in results.table().values() if isinstance(entry.value, float)]
    weighty = [text for text in lost if text in _VERDICTS or _is_result(text, values)]
    if templated:
        lost = [text for text in weighty if text == "fail" or not any(_rounds(t, text) for t in counts)]
        # Forms, telephones and addresses have whole numbers, and a template may print its own.
        unknown = [text for text in gained if not any(_rounds(text, t) for t in due_counts)]
        gained = [text for text in unknown if not text.isdigit()]
        if whole := [text for text in unknown if text.isdigit()]:
            evidence.notes.append(f"The templates print these numbers of their own: {some(whole)}.")
    if lost:
        problems = evidence.faults if weighty and not templated else evidence.doubts
        problems.append(f"These are missing from the sheets, or cannot be seen: {some(lost)}.")
    if gained:
        evidence.doubts.append(f"These are printed where the inputs do not give them: {some(gained)}.")


def _figures(words: Sequence[Word], sheets: int) -> list[tuple[Word, Setting]]:
    """A small whole number may count sheets, which another layout numbers otherwise."""
    texts = ["", *(word.text for word in words), ""]
    return [
        (word, (texts[at], texts[at + 2]))
        for at, word in enumerate(words)
        if word.text in _VERDICTS
        or (_NUMBER.fullmatch(word.text) and not (word.text.isdigit() and int(word.text) <= max(sheets, 99)))
    ]


def _half_place(text: str) -> float:
    return 0.5000001 * 10.0 ** -len(text.partition(".")[2])


def _rounds(text: str, other: str) -> bool:
    """Whether two figures are one value, perhaps to other decimals, within a two-hundredth."""
    if text in _VERDICTS or other in _VERDICTS:
        return text == other
    error = abs(numbers.parse(text) - numbers.parse(other))
    return error <= min(max(_half_place(text), _half_place(other)), 0.005 * abs(numbers.parse(other)))


def _is_result(text: str, values: Sequence[float]) -> bool:
    """One with under three figures could as well be a factor in the repeated head of a table."""
    is_telling = len(re.sub(r"\D", "", text).lstrip("0")) > 2
    return is_telling and any(abs(numbers.parse(text) - value) <= _half_place(text) for value in values)
