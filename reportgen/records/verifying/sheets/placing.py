"""Which page of a file is which sheet of the set, by the digests that the set lists."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from itertools import groupby

from reportgen.records.reading.as_built import BuiltPage


@dataclass(frozen=True)
class Placing:
    """Pages and sheets are counted from 1. Each mapping takes a page to its sheet."""

    unchanged: dict[int, int]
    moved: dict[int, int] = field(default_factory=dict)  # of the unchanged, those out of order
    repeated: dict[int, int] = field(default_factory=dict)
    altered: dict[int, int] = field(default_factory=dict)
    lookalikes: Sequence[int] = ()  # pages that pass for sheets of this set, and are none of them
    foreign: Sequence[int] = ()  # pages
    missing: Sequence[int] = ()  # sheets

    def name(self, page: int) -> str:
        sheet = (self.unchanged | self.repeated | self.altered)[page]
        return f"sheet {sheet}" if sheet == page else f"sheet {sheet} (page {page})"


def of(pages: Sequence[BuiltPage], listed: Sequence[str], imprinted: Collection[int]) -> Placing:
    """`imprinted` are the pages that print the fingerprint of this set's inputs."""
    digests = [page.digest if page.digest in listed else page.bare for page in pages]
    runs = SequenceMatcher(None, digests, listed, autojunk=False).get_matching_blocks()
    in_order = {run.a + n: run.b + n for run in runs for n in range(1, run.size + 1)}
    missing = sorted({*range(1, len(listed) + 1)} - {*in_order.values()})
    moved = {}
    repeated = {}
    unknown = []
    for page, digest in zip(pages, digests, strict=True):
        if page.number in in_order:
            continue
        if sheet := next((sheet for sheet in missing if listed[sheet - 1] == digest), None):
            moved[page.number] = sheet
            missing.remove(sheet)
        elif digest in listed:
            repeated[page.number] = listed.index(digest) + 1
        else:
            unknown.append(page)
    unchanged = dict(sorted((in_order | moved).items()))

    # None of the rest can pass. It remains to say which are sheets altered, and which someone else's pages.
    ours = [page.number for page in unknown if page.ours]
    others = [page.number for page in unknown]
    redrawn = others if unchanged and missing else []
    lookalikes = [number for number in others if number in imprinted and number in (*ours, *redrawn)]
    in_place = redrawn if redrawn == missing and len(pages) == len(listed) else []
    stand_ins = next((group for group in (lookalikes, ours, in_place) if len(group) == len(missing)), [])
    altered = dict(zip(stand_ins, missing, strict=False))
    lookalikes = [number for number in (lookalikes if unchanged else ours) if number not in altered]
    foreign = [number for number in others if number not in (*altered, *lookalikes)]
    return Placing(unchanged, moved, repeated, altered, lookalikes, foreign, missing[len(altered) :])


def counted(noun: str, numbers: Iterable[int]) -> str:
    """As in "Sheet 2 is", or "Pages 1–3 and 7 are"."""
    ordered = sorted(numbers)
    runs = [[n for _, n in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0])]
    *first, last = (f"{run[0]}–{run[-1]}" if run[1:] else str(run[0]) for run in runs)
    listing = f"{', '.join(first)} and {last}" if first else last
    return f"{noun}s {listing} are" if ordered[1:] else f"{noun} {listing} is"
