"""`diff`, `package` and `extract`: the commands of peer review."""

import json
from argparse import Namespace
from pathlib import Path
from typing import Any

from reportgen.cli import DONE, FAILED, say
from reportgen.cli.console import table
from reportgen.cli.inputs import calculated
from reportgen.errors import ReportgenError
from reportgen.records.compare import revisions
from reportgen.records.compare.differences import Difference
from reportgen.records.reading import untrusted

_WIDEST = 60  # characters of one value in the terminal


def diff(arguments: Namespace) -> int:
    comparison = revisions.diff(arguments.old, arguments.new)
    if arguments.json:
        parts = {"inputs": comparison.inputs, "results": comparison.results, "verdicts": comparison.verdicts}
        head = {"format": 1, "old": comparison.old.title, "new": comparison.new.title}
        lists = {name: [_entry(each) for each in found] for name, found in parts.items()}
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
        lines = [[_cell(each.what), _cell(each.old), "->", _cell(each.new), each.percentage] for each in rows]
        print(f"\n{title}\n{table(lines, '  ') or '  None changed.'}")
    return DONE


def _cell(text: str) -> str:
    text = untrusted.printable(text) or "(none)"
    return text if len(text) <= _WIDEST else f"{text[: _WIDEST - 3]}..."


def _entry(difference: Difference) -> dict[str, Any]:
    old, new = difference.old, difference.new
    return {
        "what": difference.label.what,
        "direction": difference.label.direction,
        "old": old.value if old else None,
        "new": new.value if new else None,
        "unit": next(side.unit for side in (new, old) if side),
        "percent": difference.percent,
    }


def package(arguments: Namespace) -> int:
    from reportgen.records.package import review_zip
    from reportgen.records.verifying import calc_set

    built = None
    if Path(arguments.file).suffix.lower() == ".pdf":
        if arguments.against:
            raise ReportgenError("--against needs the project file, because a built PDF is packed as it is.")
        built = untrusted.read(Path(arguments.file))
        found, remarks = calc_set.proven(built, arguments.file, "packaged")
        calculation = found.calculation
    else:
        calculation, remarks = calculated(arguments.file)
        if arguments.against:
            calculation = revisions.against(calculation, arguments.against)
    review_zip.write(calculation, Path(arguments.output), built)
    say("\n".join([f"Wrote {arguments.output}", *map(untrusted.printable, remarks)]))
    if calculation.status == "fail":
        say("FAIL: a code check fails, and the set says so.")
        return FAILED
    return DONE


def extract(arguments: Namespace) -> int:
    from reportgen.records.reading.carried_files import extract

    folder = Path(arguments.output)
    enclosed = extract(Path(arguments.file), folder)
    against = f' --against "{folder / "changes.json"}"' if enclosed.changes else ""
    say(f"Wrote the inputs and results to {folder}. To rebuild the set, run:")
    say(f'  reportgen build "{folder / enclosed.manifest.project}"{against}')
    return DONE
