"""The words on the sheets against the results, in ways that need no particular layout."""

import bisect
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise

from reportgen.calc.printing import numbers
from reportgen.calc.printing.spelling import american
from reportgen.records.compare.differences import Difference, some
from reportgen.records.compare.flat_results import DIRECTION, MODES, STOREYS, Entry, Results
from reportgen.records.verifying.sheets.visible_text import WORD, Word
from reportgen.records.verifying.verdicts import Findings

NUMBER = re.compile(r"−?[0-9]{1,15}(,[0-9]{3}){0,8}(\.[0-9]{1,20})?")
_VERDICTS = ("pass", "fail", "not checked")
FORCE_UNITS = ("kN", "kip", "kips")
# Every version prints these. Any other result that is not found is named as not checked.
_ALWAYS_PRINTED = ("W", "V", "Cs", "T", "R", "Fx", "Vx")
_NOT_BY_STOREY = ("Ax",)  # 1.0.0 printed one value for all storeys
# So many like words before a number mean that it stands in the same sentence or row.
_CONTEXT = 12
_TOP = 50  # words, enough for a table's repeated head


class Numbers:
    """Printed numbers, in which a value can be sought however it was rounded."""

    def __init__(self, texts: Iterable[str]) -> None:
        self.sorted = sorted({(abs(numbers.parse(text)), text) for text in texts if NUMBER.fullmatch(text)})

    def stating(self, value: float) -> list[str]:
        low, high = (
            bisect.bisect(self.sorted, (abs(value) * k + d,)) for k, d in ((0.9, -1e-9), (1.1, 1e-9))
        )
        return [text for _, text in self.sorted[low:high] if _states(text, value)]


def _states(text: str, value: float) -> bool:
    """Whether `text` is `value` rounded, to two figures or more."""
    error = abs(abs(numbers.parse(text)) - abs(value))
    return error <= min(_half_place(text), 0.05 * abs(value)) + 1e-9


def rounds(text: str, value: float) -> bool:
    """Whether `text` is `value` rounded, to however few figures."""
    return abs(abs(numbers.parse(text)) - abs(value)) <= _half_place(text) + 1e-9


def _half_place(text: str) -> float:
    return 0.5 * 10.0 ** -len(text.partition(".")[2]) * (1 + 1e-6)


def is_figure(text: str) -> bool:
    """A number that is more than a count of sheets, tables or chapters."""
    return bool(NUMBER.fullmatch(text)) and len(text) > 2


def _is_verdict(text: str) -> bool:
    return text.lower() in _VERDICTS


def stated(words: list[Word], results: Results) -> dict[str, list[float]]:
    """The printed figures that are results, each with the results that it may stand for."""
    printed, found = Numbers(word.text for word in words if is_figure(word.text)), defaultdict(list)
    of_checks = (each for check in results.checks for each in check.numbers().values())
    for value in (each.value for each in (*results.table().values(), *of_checks)):
        if isinstance(value, float):
            for text in printed.stating(value):
                found[text].append(value)
    return dict(found)


def fingerprint(words: list[Word], digest: str, findings: Findings) -> None:
    printed = {word.text for word in words if re.fullmatch(r"[0-9a-f]{16,64}", word.text)}
    if not printed:
        findings.doubts.append("No sheet shows the fingerprint of the inputs.")
    elif not any(map(digest.startswith, printed)):
        findings.faults.append("The fingerprint on the sheets is not that of the attached inputs.")


def legibility(words: list[Word], results: Results, findings: Findings) -> None:
    claimed = stated(words, results)
    for word in words:
        if not (NUMBER.fullmatch(word.text) or _is_verdict(word.text)):
            continue
        if word.hidden:
            findings.faults.append(f"Sheet {word.sheet}: {word.text} is in the file but cannot be seen.")
        elif word.overprinted:
            # Labels of a crowded figure may touch.
            grave = word.text in claimed or _is_verdict(word.text)
            found = findings.faults if grave else findings.doubts
            found.append(f"Sheet {word.sheet}: something is printed over {word.text}.")


def program_version(words: list[Word]) -> str | None:
    """The version that the sheets name most often."""
    named = Counter(
        after.text for word, after in pairwise(words) if word.text == "reportgen" and after.text[0].isdigit()
    )
    return named.most_common(1)[0][0] if named else None


def _unprinted(words: list[Word], results: Results) -> Iterator[Entry]:
    anywhere = Numbers(word.text for word in words)
    rows = {
        name: Numbers(w.text for row in found for w in row) for name, found in _rows(words, results).items()
    }
    texts = {word.text for word in words}
    for entry in (entry for entry in results.entries if entry.clause is not None):
        value = entry.value.value
        there = rows.get(entry.row, anywhere) if entry.place == STOREYS else anywhere
        if isinstance(value, str):
            if not all(part in texts for part in WORD.findall(value)):
                yield entry
        elif value and not there.stating(value):
            yield entry


def values(
    words: list[Word],
    rebuilt: list[Word] | None,
    results: Results,
    differing: list[Difference],
    findings: Findings,
) -> None:
    """Each result must be printed, and a storey's in a row that bears the storey's name.

    One of those `differing` from today's rests on the print alone: if it is not there, it was edited.
    One that the `rebuilt` sheets leave out too is not missed.
    """
    absent, modal = [], 0
    unproven = {each.label for each in differing}
    left_out = {entry.label for entry in _unprinted(rebuilt, results)} if rebuilt else set()
    for entry in _unprinted(words, results):
        label = entry.label
        due = entry.key in _ALWAYS_PRINTED or (label in unproven and entry.key not in _NOT_BY_STOREY)
        if entry.place == MODES:
            modal += 1
        elif due and entry.place in ((), DIRECTION, STOREYS):
            findings.faults.append(f"{label} is {entry.value.text()} in the results, which no sheet shows.")
        elif label not in left_out:
            absent.append(f"{label} = {entry.value.text()}")
    if modal:
        findings.notes.append(f"{modal} values of modes were not found; a set need not print every mode.")
    if absent:
        findings.doubts.append(f"These results were not found on the sheets: {some(absent)}.")


def storey_rows(words: list[Word], results: Results) -> Iterator[tuple[str, int, list[Word]]]:
    """Each printing of a storey's name: its place, and the numbers that follow it to the end of the line."""
    texts, starts = [word.text.replace("-", "") for word in words], defaultdict(list)
    for at, text in enumerate(texts):
        starts[text].append(at)
    for name in results.storeys():
        letters = "".join(WORD.findall(name)).replace("-", "").replace(" ", "")
        for start, end in _spans(letters, texts, starts):
            rest = words[end : end + 40]
            yield name, start, [w for w in rest if w.line == rest[0].line and NUMBER.fullmatch(w.text)]


def _rows(words: list[Word], results: Results) -> dict[str, list[list[Word]]]:
    rows: dict[str, list[list[Word]]] = {name: [] for name in results.storeys() if WORD.search(name)}
    for name, _, row in storey_rows(words, results):
        rows[name].append(row)
    return rows


def _spans(letters: str, texts: list[str], starts: dict[str, list[int]]) -> Iterator[tuple[int, int]]:
    """The start and end of each printing of a name. In a narrow column it may break anywhere."""
    for length in range(1, len(letters) + 1):
        for at in starts.get(letters[:length], ()):
            left, end = letters, at
            while left and end < len(texts) and left.startswith(texts[end]):
                left, end = left.removeprefix(texts[end]), end + 1
            if not left:
                yield at, end


def in_rows(words: list[Word], rebuilt: list[Word], results: Results, findings: Findings) -> None:
    """A storey's row that is mostly one of ours must not differ from it in that storey's results."""
    own = defaultdict(list)
    for entry in results.entries:
        if entry.place == STOREYS and isinstance(entry.value.value, float):
            own[entry.row].append(entry.value.value)
    expected = _rows(rebuilt, results)
    for name, rows in _rows(words, results).items():
        for row in (row for row in rows if len(row) > 2):
            candidates = (
                [(word, due) for word, due in zip(row, other, strict=True) if not _alike(word.text, due.text)]
                for other in expected[name]
                if len(other) == len(row)
            )
            nearest = min(candidates, key=len, default=[])
            # Another version may have the same columns in another order.
            reordered = sorted(word.text for word, _ in nearest) == sorted(due.text for _, due in nearest)
            if len(nearest) * 2 >= len(row) or reordered:
                continue
            for word, due in (pair for pair in nearest if is_figure(pair[1].text)):
                grave = any(_states(due.text, value) for value in own[name])
                (findings.faults if grave else findings.doubts).append(_mismatch(word, due))


def _mismatch(word: Word, due: Word) -> str:
    return f"Sheet {word.sheet} shows {word.text} where the inputs give {due.text}."


def verdicts(words: list[Word], results: Results, findings: Findings) -> None:
    """Each check's verdict must stand beside its title, and no other verdict may."""
    wanted: dict[str, set[str]] = defaultdict(set)
    titles = {}
    for check in results.checks:
        title = _squashed(WORD.findall(check.title))
        # An answered check is printed with its answer, in place of "not checked".
        answered = check.status == "not checked" and "disposition" in check.answers()
        wanted[title].update(() if answered else [check.status])
        titles[title] = check.title
    before: dict[str, set[str]] = defaultdict(set)
    after: dict[str, set[str]] = defaultdict(set)
    for at, word in enumerate(words):
        if _is_verdict(word.text):
            following = _squashed(each.text for each in words[at + 1 : at + 60])
            preceding = _squashed(each.text for each in words[max(at - 60, 0) : at])
            # Prose and other tables also say "not checked", so it counts only at the head of a line.
            if word.text.lower() != "not checked" or word.line != words[at - 1].line:
                before[max(filter(following.startswith, wanted), key=len, default="")].add(word.text.lower())
            after[max(filter(preceding.endswith, wanted), key=len, default="")].add(word.text.lower())
    for title, statuses in wanted.items():
        shown = before[title] or after[title]
        if statuses - shown or shown - statuses - {"not checked"}:
            said = " and ".join(sorted(shown)) or "no verdict"
            findings.faults.append(
                f"{titles[title]}: the results say {' and '.join(sorted(statuses))}; the sheets show {said}."
            )
    if results.status == "fail" and "nocheckfails" in _squashed(word.text for word in words):
        findings.faults.append("The sheets say that no check fails; in the results one does.")


def _squashed(texts: Iterable[str]) -> str:
    return re.sub(r"[\W_]", "", american(" ".join(texts))).lower()


def in_context(words: list[Word], rebuilt: list[Word], results: Results, findings: Findings) -> None:
    """Wherever the sheets read as this program's do, their numbers and verdicts must be the same."""
    claimed, expected = stated(rebuilt, results), _runs(rebuilt)
    for context, found in _runs(words).items():
        if [mark for _, mark in found] != [mark for _, mark in expected.get(context, ())]:
            continue
        for (word, _), (due, _) in zip(found, expected[context], strict=True):
            message = _mismatch(word, due)
            if _is_verdict(word.text) or _is_verdict(due.text):
                if word.text.lower() != due.text.lower():
                    findings.faults.append(message)
            elif due.text in claimed:
                if not any(_states(word.text, value) for value in claimed[due.text]):
                    findings.faults.append(message)
            elif is_figure(due.text) and not _alike(word.text, due.text):
                findings.doubts.append(message)


def _alike(one: str, other: str) -> bool:
    return _states(one, numbers.parse(other)) or _states(other, numbers.parse(one))


def _runs(words: list[Word]) -> dict[tuple[object, ...], list[tuple[Word, int | None]]]:
    """Numbers and verdicts, by the words around each unbroken run of them.

    What stands at the top of a sheet depends on where the last one broke, so it is marked with that sheet.
    """
    texts = [word.text for word in words]
    runs: dict[tuple[object, ...], list[tuple[Word, int | None]]] = defaultdict(list)
    at, before = 0, 0
    for _, sheet in groupby(words, lambda word: word.sheet):
        top = at
        for counts, group in groupby(sheet, lambda w: bool(NUMBER.fullmatch(w.text)) or _is_verdict(w.text)):
            run = list(group)
            end = at + len(run)
            if counts:
                context = *texts[max(at - _CONTEXT, 0) : at], len(run), *texts[end : end + 1]
                runs[context] += [(word, before if at - top < _TOP else None) for word in run]
            at = end
        before = hash(tuple(texts[top:at]))
    return dict(runs)


def unaccounted(words: list[Word], rebuilt: list[Word], results: Results, findings: Findings) -> None:
    """Name the figures that are neither results nor anything that this program would print."""
    known = {word.text for word in rebuilt} | stated(words, results).keys()
    printed = Numbers(word.text for word in words)
    for value, _ in Numbers(word.text for word in rebuilt).sorted:
        known.update(printed.stating(value))
    tabled = {
        id(word) for rows in _rows(words, results).values() for row in rows if len(row) > 2 for word in row
    }
    forces: list[str] = []
    others: list[str] = []
    for word, following in pairwise(words):
        if is_figure(word.text) and word.text not in known:
            weighty = following.text in FORCE_UNITS or id(word) in tabled
            (forces if weighty else others).append(f"{word.text} on sheet {word.sheet}")
    if forces:
        findings.doubts.append(
            f"These forces and storey values do not follow from the inputs in this version: {some(forces)}."
        )
    if others:
        findings.notes.append(f"Not compared, as this version prints no such numbers: {some(others)}.")


def complete(words: list[Word], rebuilt: list[Word], results: Results, findings: Findings) -> None:
    """Where this program wrote every word, no style may drop a figure or a verdict, or add one."""

    def counted(source: list[Word]) -> Counter[str]:
        return Counter(w.text.lower() for w in source if is_figure(w.text) or _is_verdict(w.text))

    shown, due, claimed = counted(words), counted(rebuilt), stated(rebuilt, results)
    # The title block's numbers come once a sheet, and the count of sheets may differ.
    running = set.intersection(*({w.text for w in ws} for _, ws in groupby(rebuilt, lambda w: w.sheet)))
    lost = [text for text in due - shown if text not in running]
    if grave := [text for text in lost if text in claimed or _is_verdict(text)]:
        findings.faults.append(f"These are missing from places where they belong: {some(grave)}.")
    elif lost:
        findings.doubts.append(f"These numbers are missing from places where they belong: {some(lost)}.")
    if added := [text for text in shown - due if text not in running]:
        findings.doubts.append(f"These are printed where this program does not print them: {some(added)}.")
