"""The files and the code that a command is given."""

from __future__ import annotations

import glob
from pathlib import Path
from typing import TYPE_CHECKING

import reportgen
from reportgen.errors import ReportgenError
from reportgen.project.values.spelling import fold, suggest

# The codes are imported on first use: see `commands/build.py`.
if TYPE_CHECKING:
    from reportgen.calc.calculation import Calculation
    from reportgen.codes.edition import Edition


def expanded(names: list[str]) -> list[str]:
    """Windows shells leave a star to the program. A name that matches nothing is kept, to be reported."""
    files = []
    for name in names:
        pattern = any(sign in name for sign in "*?") and not Path(name).exists()
        matches = glob.glob(name.replace("[", "[[]")) if pattern else []  # noqa: PTH207 (Path.glob takes no drive)
        files += sorted(matches) or [name]
    return files


def edition(name: str) -> Edition:
    from reportgen.codes.registry import EDITIONS

    for code, candidate in EDITIONS.items():
        if fold(code) == fold(name):
            return candidate
    raise ReportgenError(f"There is no code '{name}'. {suggest(name, EDITIONS)}")


def calculated(file: str) -> tuple[Calculation, list[str]]:
    """A project's calculation, and the warnings about its inputs."""
    calculation = reportgen.calculate(reportgen.load(file))
    warnings = [f"Warning: {warning}" for warning in calculation.warnings]
    notes = [f"Note: {notice}" for notice in calculation.notices]
    if (count := len(calculation.book_values)) and (table := calculation.project.firm.confirmed):
        used = "1 signed book value is" if count == 1 else f"{count} signed book values are"
        notes.append(f"Note: {table.path}: {used} used in place of ours.")
    return calculation, warnings + notes
