"""Projects for tests: write one to a temporary folder, load it and calculate it."""

import copy
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

import reportgen
from reportgen.calc.blocks import Block, Step, Table
from reportgen.calc.calculation import Calculation
from reportgen.calc.expr import Symbol
from reportgen.calc.text import plain
from reportgen.errors import InputError
from reportgen.project.model import Project
from reportgen.render.results import results

ROOT = Path(__file__).resolve().parent.parent

Data = dict[str, Any]
Files = Mapping[str, str | bytes] | None


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):
    def ignore_aliases(self, data: Any) -> bool:
        return True


def write(project: Data | str, folder: Path, files: Files = None) -> Path:
    """Write a project, given as a dictionary or as YAML, with any files that it names."""
    if not isinstance(project, str):
        project = yaml.dump(project, Dumper=_Dumper, sort_keys=False, allow_unicode=True)
    for name, content in {"project.yaml": project, **(files or {})}.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / "project.yaml"


def load(project: Data | str, files: Files = None) -> Project:
    with tempfile.TemporaryDirectory() as folder:
        return reportgen.load(write(project, Path(folder), files))


def calculate(project: Data | str, files: Files = None) -> Calculation:
    return reportgen.calculate(load(project, files))


def changed(project: Data, /, **parts: Any) -> Data:
    """A copy of a project. A dictionary is merged into the part of that name; None removes a key."""
    project = copy.deepcopy(project)
    for name, part in parts.items():
        if isinstance(part, dict) and isinstance(project.get(name), dict):
            part = {key: value for key, value in (project[name] | part).items() if value is not None}
        project[name] = part
    return {name: part for name, part in project.items() if part is not None}


def storeys(count: int, height: str, weight: Any, **columns: Any) -> list[Data]:
    """Storeys L1, L2… A column is one value for them all, or a list from the bottom up."""
    columns = {"height": height, "weight": weight, **columns}
    return [
        {"name": f"L{row + 1}"}
        | {key: value[row] if isinstance(value, list) else value for key, value in columns.items()}
        for row in range(count)
    ]


class Run:
    """A calculated project, read through its results JSON."""

    def __init__(self, project: Data | str, files: Files = None) -> None:
        self.calculation = calculate(project, files)
        self.json = results(self.calculation)

    def value(self, key: str, axis: str = "x") -> Any:
        """A value of the building, or else of one direction."""
        return self._entry(key, axis)["value"]

    __getitem__ = value

    def clause(self, key: str, axis: str = "x") -> str:
        return self._entry(key, axis)["clause"]

    def each(self, key: str, axis: str = "x", of: str = "storeys") -> list[float]:
        """A value of each storey (bottom to top), mode or line."""
        return [row["values"][key]["value"] for row in self.json["directions"][axis][of]]

    def line(self, name: str, key: str = "V") -> dict[str, float]:
        """A line's value in each storey that it is in."""
        (line,) = (x for each in self.json["directions"].values() for x in each["lines"] if x["name"] == name)
        return {row["name"]: row["values"][key]["value"] for row in line["storeys"] if key in row["values"]}

    def part(self, place: str, name: str) -> dict[str, float]:
        """The values of a component or an anchorage."""
        (row,) = (each for each in self.json[place] if each["name"] == name)
        return {key: entry["value"] for key, entry in row["values"].items()}

    @property
    def warnings(self) -> str:
        return "\n".join(map(str, [*self.calculation.warnings, *self.calculation.notices]))

    def step(self, name: str, axis: str = "x") -> float:
        """The value of the last printed step with this symbol."""
        steps = [b.symbol for b in self._blocks(axis) if isinstance(b, Step) and b.symbol.name == name]
        return steps[-1].kind.magnitude(steps[-1].value, self.calculation.units)

    def table(self, caption: str, axis: str = "x") -> dict[str, dict[str, Any]]:
        """The table whose caption starts so: by row, then by column."""
        table = next(b for b in self._blocks(axis) if isinstance(b, Table) and b.caption.startswith(caption))

        def read(cell: Any) -> Any:
            return (
                cell.kind.magnitude(cell.value, self.calculation.units) if isinstance(cell, Symbol) else cell
            )

        labels, *columns = table.columns
        return {
            str(label): {plain(column.head): read(column.cells[row]) for column in columns}
            for row, label in enumerate(labels.cells)
        }

    def checks(self, id: str, axis: str = "x") -> list[Data]:
        return [c for c in self.json["checks"] if c["id"] == id and c["direction"] in (axis, None)]

    def check(self, id: str, axis: str = "x") -> Data:
        (check,) = self.checks(id, axis)
        return check

    def status(self, id: str, axis: str = "x") -> str:
        return self.check(id, axis)["status"]

    @property
    def assumptions(self) -> str:
        return "\n".join(each["text"] for each in self.json["assumptions"])

    @property
    def notes(self) -> str:
        """The sentences that the derivations print, for forces along X."""
        return "\n".join(plain(getattr(b, "text", "") or getattr(b, "note", "")) for b in self._blocks("x"))

    def _blocks(self, axis: str) -> list[Block]:
        return [
            b for each in self.calculation.sections if each.direction in (axis, None) for b in each.blocks
        ]

    def _entry(self, key: str, axis: str) -> Data:
        return self.json["values"].get(key) or self.json["directions"][axis]["values"][key]


def refusal(project: Data, files: Files = None) -> list[tuple[str, str]]:
    """Each fault of a project that is refused: the line that it points at, and its message."""
    with tempfile.TemporaryDirectory() as folder:
        path = write(project, Path(folder), files)
        try:
            reportgen.calculate(reportgen.load(path))
        except InputError as error:
            lines = path.read_text(encoding="utf-8").splitlines()
            return [
                (lines[each.line - 1].strip(" -"), f"{each.cause} {each.mend}") for each in error.problems
            ]
    return []


#: Ca = 0.44, Cv = 0.64, R = 8.5, W = 3000 kN, Ta = 0.380 s, so V = 2.5 Ca W / R, shared 1 : 2 : 3.
NSCP: Data = {
    "code": "NSCP 2015",
    "project": {"name": "Test building"},
    "document": {"date": "2026-12-20"},
    "site": {"zone": 4, "Na": 1.0, "Nv": 1.0},
    "soil": {"profile": "SD"},
    "building": {"occupancy": "standard"},
    "system": {"type": "concrete-smrf"},
    "storeys": storeys(3, "3 m", "1000 kN"),
}

#: Category D, R = 8, Cd = 5.5, W = 3000 kip, Ta = 0.492 s, so Cs = 0.125 and V = 375 kip, shared 1 : 2 : 3.
ASCE: Data = {
    "code": "ASCE 7-16",
    "project": {"name": "Test building"},
    "document": {"date": "2026-12-20"},
    "site": {"SDS": 1.0, "SD1": 0.6, "S1": 0.5, "TL": "8 s"},
    "soil": {"site_class": "C"},
    "building": {"risk_category": "II"},
    "system": {"type": "moment-steel-smf"},
    "storeys": storeys(3, "12 ft", "1000 kip"),
}


def nscp(**parts: Any) -> Run:
    return Run(changed(NSCP, **parts))


def asce(**parts: Any) -> Run:
    return Run(changed(ASCE, **parts))
