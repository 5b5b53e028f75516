"""`diff`: what changed between two revisions."""

import json
from argparse import Namespace

from reportgen.cli import DONE
from reportgen.cli.console import table
from reportgen.records.compare import revisions
from reportgen.records.reading import untrusted

_WIDEST = 60  # characters of one value in the terminal
_END = 16


def diff(arguments: Namespace) -> int:
    comparison = revisions.diff(arguments.old, arguments.new)
    if arguments.json:
        parts = {"inputs": comparison.inputs, "results": comparison.results, "verdicts": comparison.verdicts}
        head = {"format": 1, "old": comparison.old.title, "new": comparison.new.title}
        lists = {
            name: [difference.json() for difference in differences] for name, differences in parts.items()
        }
        print(json.dumps(head | {"changed": any(parts.values())} | lists))
        return DONE
    changes = comparison.changes()
    print(untrusted.printable(f"From {comparison.old.title} to {comparison.new.title}"))
    if not (changes.inputs or changes.results or changes.verdicts):
        print("No changes: the inputs, results and verdicts are the same.")
        return DONE
    for title, rows in (
        ("Inputs", changes.inputs),
        ("Results", changes.results),
        ("Verdicts", changes.verdicts),
    ):
        lines = [
            [_cell(change.what), _cell(change.old), "->", _cell(change.new), change.percentage]
            for change in rows
        ]
        print(f"\n{title}\n{table(lines, '  ') or '  None changed.'}")
    return DONE


def _cell(text: str) -> str:
    text = untrusted.printable(text) or "(none)"
    # The end of a long name says which of its values is meant.
    return text if len(text) <= _WIDEST else f"{text[: _WIDEST - _END - 3]}...{text[-_END:]}"
