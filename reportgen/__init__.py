"""Seismic and wind calculation sets from one project file: `load`, `calculate`, `write`."""

from __future__ import annotations

from reportgen.version import VERSION as __version__

# Everything else is imported on first use, so that `--help` starts at once.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from os import PathLike

    from reportgen.calc.calculation import Calculation
    from reportgen.project.model import Project

__all__ = ["__version__", "calculate", "load", "write"]


def load(path: str | PathLike[str]) -> Project:
    """Read and validate a project file. Bad input raises `reportgen.errors.InputError`."""
    from reportgen import codes
    from reportgen.project.reader import read

    return read(path, codes.problems)


def calculate(project: Project) -> Calculation:
    """Work a project through its code."""
    from reportgen import codes

    return codes.calculate(project)


def write(calculation: Calculation, path: str | PathLike[str]) -> None:
    """Write a calculation as .pdf, .html, .json or .xlsx, by the path's ending."""
    from reportgen.render.output import write

    write(calculation, path)
