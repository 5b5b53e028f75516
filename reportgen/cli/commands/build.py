"""`build`: write one calc set, or many on every core."""

from __future__ import annotations

import gc
import os
from argparse import Namespace
from collections.abc import Iterator
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.calc.text import plain
from reportgen.cli import DONE, FAILED, WRONG, keeping, say, stopping
from reportgen.cli.console import progress, table
from reportgen.cli.inputs import calculated, expanded
from reportgen.errors import ReportgenError
from reportgen.files import described
from reportgen.render.output import FORMATS
from reportgen.render.pdf.helper import cores, standing_by

# The calculation is imported late, so that a PDF's helper can load its own libraries meanwhile.
if TYPE_CHECKING:
    from reportgen.calc.calculation import Calculation


@dataclass
class BuildOutcome:
    file: str
    status: int
    messages: list[str]
    shears: list[str] = field(default_factory=lambda: ["", ""])


def build(arguments: Namespace) -> int:
    files = list(dict.fromkeys(expanded(arguments.files)))
    if arguments.against and len(files) > 1:
        raise ReportgenError("--against compares one project with its older revision. Give one project.")
    jobs = list(zip(files, _targets(files, arguments.output), strict=True))
    if len(jobs) == 1:
        file, target = jobs[0]
        with standing_by() if target.suffix.lower() == ".pdf" else nullcontext():
            outcome = _one(file, target, arguments.against)
        say("\n".join(outcome.messages))
        return outcome.status

    outcomes = {}
    with progress("Building") as advance:
        advance(0, len(jobs))
        for done, outcome in enumerate(_many(jobs), 1):
            say(f"[{done}/{len(jobs)}] " + "\n".join(outcome.messages))
            outcomes[outcome.file] = outcome
            advance(done, len(jobs))
    words = {DONE: "pass", FAILED: "FAIL", WRONG: "ERROR, not built"}
    rows = [[file, *outcomes[file].shears, words[outcomes[file].status]] for file in files]
    print(table([["Project", "Base shear X", "Base shear Y", "Status"], *rows], head=True))
    return max(outcome.status for outcome in outcomes.values())


def _targets(files: list[str], output: str | None) -> list[Path]:
    if output and not (output.endswith(("/", os.sep)) or Path(output).is_dir()):
        suffix = Path(output).suffix.lower()
        if suffix in FORMATS and len(files) == 1:
            return [Path(output)]
        if suffix in FORMATS:
            raise ReportgenError(f"{output}: {len(files)} projects cannot share one file. Give a folder.")
        if suffix[1:].isalpha():
            endings = ", ".join(FORMATS)
            raise ReportgenError(
                f"{output}: this format is not known. End it in {endings}, or in / for a folder."
            )
    targets: dict[str, str] = {}
    paths = [Path(output or Path(file).parent) / f"{Path(file).stem}.pdf" for file in files]
    for file, path in zip(files, paths, strict=True):
        other = targets.setdefault(str(path.absolute()).casefold(), file)
        if other != file:
            raise ReportgenError(f"{other} and {file} would both be written to {path}. Rename one.")
    return paths


def _one(file: str, target: Path, old: str | None = None) -> BuildOutcome:
    try:
        calculation, messages = calculated(file)
        if old:
            from reportgen.records.compare.revisions import against

            calculation = against(calculation, old)
        messages += keeping.write(calculation, target)
    except ReportgenError as error:
        return BuildOutcome(file, WRONG, [str(error)])
    except OSError as error:
        return BuildOutcome(file, WRONG, [described(error, file)])
    status = FAILED if calculation.status == "fail" else DONE
    shears = [_shear(calculation, axis) for axis in calculation.directions]
    return BuildOutcome(file, status, [f"Wrote {target}", *messages, *_failures(calculation)], shears)


def _shear(calculation: Calculation, axis: str) -> str:
    from reportgen.calc.printing.equations import shown
    from reportgen.render.headlines import earthquake

    headline = earthquake(calculation, axis)
    shear = shown(headline.shear, calculation.units)
    return f"{shear}, dynamic" if headline.basis == "dynamic" else shear


def _failures(calculation: Calculation) -> Iterator[str]:
    for check in calculation.checks:
        if check.status == "fail":
            along = f" ({check.direction.upper()})" if check.direction else ""
            yield plain(f"FAIL: {check.title}{along}. {check.message}")


def _start_worker() -> None:
    gc.enable()
    stopping.at_once()  # an idle worker has nothing to tidy


def _in_worker(file: str, target: Path) -> BuildOutcome:
    try:
        with stopping.as_ctrl_c():
            return _one(file, target)
    except stopping.Terminated:
        os._exit(stopping.STOPPED)  # the pool would catch any exception, and wait for more work


def _many(jobs: list[tuple[str, Path]]) -> Iterator[BuildOutcome]:
    from concurrent.futures import ProcessPoolExecutor, as_completed

    # Windows allows a pool no more than 61 workers.
    with ProcessPoolExecutor(min(len(jobs), cores(), 61), initializer=_start_worker) as pool:
        files = {pool.submit(_in_worker, *job): job[0] for job in jobs}
        try:
            for future in as_completed(files):
                error = future.exception()
                file = files[future]
                yield (
                    BuildOutcome(file, WRONG, [f"{file}: the build stopped: {error!r}"])
                    if error
                    else future.result()
                )
        finally:
            pool.shutdown(cancel_futures=True)
