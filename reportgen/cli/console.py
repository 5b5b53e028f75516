"""Tables and progress bars in a terminal, and plain text in a pipe."""

import codecs
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

_SIGNS = {"≤": "<=", "≥": ">=", "−": "-"}
_COLOURS = {
    "pass": "green",
    "FAIL": "bold red",
    "ERROR": "bold red",
    "not checked": "yellow",
    "notice": "yellow",
}
_FIGURE = re.compile(r"[-+−]?[\d.,]+( ?\S{1,6})?")


def _spelled(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    name = unicodedata.name(letter, "").split()
    greek = name[:1] == ["GREEK"] and (name[-1].lower() if letter.islower() else name[-1].title())
    return _SIGNS.get(letter) or greek or "?", error.start + 1


def spell_out_on(*streams: TextIO) -> None:
    """A Windows pipe has no ρ or ≤: write "rho" and "<=" there."""
    codecs.register_error("spelled", _spelled)
    for stream in streams:
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="spelled")


def table(rows: Sequence[Sequence[str]], indent: str = "", head: bool = False) -> str:
    """Rows in columns, for standard output. With `head`, the first row holds the headings."""
    if rows and is_terminal(sys.stdout):
        return _ruled(rows, len(indent), head)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) for row in rows)
    return "\n".join(indent + line.rstrip() for line in lines)


def _ruled(rows: Sequence[Sequence[str]], indent: int, head: bool) -> str:
    from rich import box
    from rich.console import Console
    from rich.padding import Padding
    from rich.table import Table
    from rich.text import Text  # so that a user's [brackets] are never taken for markup

    ruled = Table(box=box.SQUARE, show_header=head, border_style="dim")
    for title, *cells in zip(*rows, strict=True):
        figures = [cell for cell in (cells if head else [title, *cells]) if cell]
        is_numeric = all(_FIGURE.fullmatch(cell) for cell in figures)
        ruled.add_column(Text(title), justify="right" if is_numeric else "left", overflow="fold")
    for row in rows[head:]:
        ruled.add_row(*(Text(cell, _COLOURS.get(cell.partition(",")[0], "")) for cell in row))
    # The text is printed later, and an old Windows console would show colour codes as they are.
    console = Console()
    console = Console(color_system=None) if console.legacy_windows else console
    with console.capture() as captured:
        console.print(Padding.indent(ruled, indent))
    return captured.get().rstrip("\n")


@contextmanager
def progress(doing: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to call with how many are done, of how many. Only a terminal gets a bar."""
    if not is_terminal(sys.stderr):
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    columns = (doing, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    # Redrawn by hand, since a thread that redraws is not safe beside a batch's forked workers.
    console = Console(stderr=True, soft_wrap=True)
    with Progress(
        *columns, console=console, transient=True, auto_refresh=False, redirect_stdout=False
    ) as bar:
        task = bar.add_task(doing, total=None, visible=False)
        yield lambda done, total: bar.update(task, completed=done, total=total, visible=True, refresh=True)


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty() and os.environ.get("TERM") != "dumb"
