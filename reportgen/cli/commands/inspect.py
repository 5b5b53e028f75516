"""`inspect`: what a file holds, and the lines to paste into the project."""

import json
import textwrap
from argparse import Namespace
from dataclasses import asdict

from reportgen.cli import DONE
from reportgen.cli.console import table
from reportgen.project.imports.contents import Contents, TableSummary, of_file

_WIDTH = 100
_SHOWN = 6  # of the tables that are passed over


def inspect(arguments: Namespace) -> int:
    contents = of_file(arguments.file)
    print(json.dumps(asdict(contents) | {"lines": contents.lines}) if arguments.json else _text(contents))
    return DONE


def _text(contents: Contents) -> str:
    parts = [f"{contents.file}: {contents.kind}"]
    if contents.tables:
        parts.append(
            table([["Table", "Rows", "Gives", "Units"], *map(_row, contents.tables)], "  ", head=True)
        )
    passed = sorted(contents.passed_over.items(), key=lambda counted: not counted[1])
    others = [f"and {len(passed) - _SHOWN} more"] if len(passed) > _SHOWN else []
    lists = {
        "Towers": contents.towers if contents.towers[1:] else [],
        **{f"Levels of {tower}" if tower else "Levels": levels for tower, levels in contents.levels.items()},
        **{f"{kind.capitalize()} cases": names for kind, names in contents.cases.items()},
        "Borings": contents.borings,
        "Not read": [f"{title} ({why})" if why else title for title, why in passed[:_SHOWN]] + others,
    }
    parts.append(
        "\n".join(_wrapped(f"{title}: {', '.join(names)}") for title, names in lists.items() if names)
    )
    parts.append(f"For the project file:\n\n{contents.lines.rstrip()}")
    parts.append("\n".join(map(_wrapped, contents.notes)))
    return "\n\n".join(filter(None, parts))


def _row(summary: TableSummary) -> list[str]:
    units = ", ".join(dict.fromkeys(unit or "not given" for unit in summary.units.values()))
    return [summary.title, f"{summary.rows:,}", summary.gives if summary.rows else "nothing", units]


def _wrapped(line: str) -> str:
    return textwrap.fill(line, _WIDTH, subsequent_indent="  ", break_on_hyphens=False)
