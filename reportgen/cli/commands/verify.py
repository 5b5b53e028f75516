"""`verify`: the verdicts on a set, a package or an archive."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from reportgen.cli import DONE, FAILED
from reportgen.cli.console import is_terminal, progress, table
from reportgen.records.reading.untrusted import printable
from reportgen.records.verifying import verify as verification
from reportgen.records.verifying.verdicts import Report
from reportgen.version import VERSION

_TITLES = {
    "index": "Archive complete",
    "bag": "Bag whole",
    "scan": "Signed on paper",
    "contents": "Package contents",
    "unchanged": "Unchanged since signing",
    "trusted": "Signer trusted",
    "recomputes": "Results recompute",
    "sheets": "Sheets as built",
}


def verify(arguments: Namespace) -> int:
    with progress("Verifying") as advance:
        report = verification.verify(Path(arguments.path), arguments.trust, advance)
    print(json.dumps(report.json()) if arguments.json else "\n".join(map(printable, _lines(report))))
    if report.sets[1:] and not arguments.json and is_terminal(sys.stdout):  # the above has scrolled by
        print(table([["Set", "Verdict"], *map(_summary, report.sets)], head=True))
    return FAILED if report.failed else DONE


def _summary(report: Report) -> list[str]:
    if report.failed:
        return [printable(report.path), "FAIL"]
    if report.differs_today:
        return [printable(report.path), "notice, other results today"]
    is_checked = report.verdicts["sheets"].status == "pass"
    return [printable(report.path), "pass" if is_checked else "not checked, the sheets"]


def _lines(report: Report) -> Iterator[str]:
    yield report.path
    for key, verdict in report.verdicts.items():
        status = verdict.status.upper() if verdict.status == "fail" else verdict.status
        if key == "recomputes" and report.differs_today:
            yield f"  {'notice':<13}Agrees with today's program: No. {verdict.message}"
        else:
            yield f"  {status:<13}{_TITLES[key]}: {verdict.message}"
        yield from (f"{'':<17}{detail}" for detail in verdict.details)
    if report.differs_today:
        yield "  No alteration was found. The notice above is on the results, not on the record."
    if report.facts.get("checks") == "fail":
        yield "  Note: a code check fails in this set. The verdicts above are on the record, not the design."
    for inner in report.sets:
        yield ""
        yield from _lines(inner)
    if report.kind == "archive":
        yield from _to_look_at([inner for inner in report.sets if inner.differs_today])


def _to_look_at(sets: list[Report]) -> Iterator[str]:
    yield ""
    if not sets:
        yield f"Today's program ({VERSION}) gives the results of every intact set."
        return
    yield f"Today's program ({VERSION}) gives other results for these sets. Look at the jobs again:"
    for inner in sets:
        yield f"  {inner.path}"
        yield f"    {inner.verdicts['recomputes'].details[0]}"
