"""Projects for tests: write one to a temporary folder, load it and calculate it."""

import copy
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

import reportgen
from reportgen.calc.calculation import Calculation
from reportgen.calc.outline import outline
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


def changed(project: Data, **parts: Any) -> Data:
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
        """The sentences that the derivations print."""
        blocks = (b for c in outline(self.calculation).chapters for part in c.parts for b in part.blocks)
        return "\n".join(getattr(block, "text", "") or getattr(block, "note", "") for block in blocks)

    def _entry(self, key: str, axis: str) -> Data:
        return self.json["values"].get(key) or self.json["directions"][axis]["values"][key]
