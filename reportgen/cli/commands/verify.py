"""`verify` and `archive`."""

import json
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from reportgen.cli import DONE, FAILED, say
from reportgen.records.archive import bags as archives
from reportgen.records.reading.untrusted import printable
from reportgen.records.verifying import verify as verification
from reportgen.records.verifying.verdicts import Report

_TITLES = {
    "index": "Archive complete",
    "bag": "Bag whole",
    "contents": "Package contents",
    "unchanged": "Unchanged since signing",
    "trusted": "Signer trusted",
    "recomputes": "Results recompute",
    "sheets": "Sheets show the results",
}


def verify(arguments: Namespace) -> int:
    report = verification.verify(Path(arguments.path), arguments.trust)
    print(json.dumps(report.json()) if arguments.json else "\n".join(map(printable, _lines(report))))
    return FAILED if report.failed else DONE


def _lines(report: Report) -> Iterator[str]:
    yield report.path
    for key, verdict in report.verdicts.items():
        status = verdict.status.upper() if verdict.status == "fail" else verdict.status
        yield f"  {status:<13}{_TITLES[key]}: {verdict.message}"
        yield from (f"{'':<17}{detail}" for detail in verdict.details)
    if report.facts.get("checks") == "fail":
        yield "  Note: a code check fails in this set. The verdicts above are on the record, not the design."
    for each in report.sets:
        yield ""
        yield from _lines(each)


def archive(arguments: Namespace) -> int:
    bag, new = archives.file(Path(arguments.file), Path(arguments.to))
    say(f"Filed in {bag}" if new else f"This set is already filed in {bag}. Nothing was changed.")
    return DONE
