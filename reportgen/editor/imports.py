"""A dropped file: what it holds, and the changes by which the project would use it."""

from dataclasses import asdict
from typing import Any

from reportgen.editor.saving.long_form import Path, long_form
from reportgen.project.imports.contents import Contents, of_data
from reportgen.project.tree.short_forms import PROJECT

#: Where a file is named, and the keys that it takes the place of.
_REPLACES: dict[Path, list[Path]] = {
    ("model",): [("storeys",), ("storey_order",), ("displacements",)],
    ("storeys",): [("model",), ("storey_order",)],
    ("displacements",): [],
    ("soil", "layers"): [("soil", "profile"), ("soil", "site_class")],
    ("site",): [("soil", "profile"), ("building", "occupancy")],
}


def proposal(name: str, data: bytes, values: Any) -> dict[str, Any]:
    """`source` goes at `path` once its choices are made; `others` are the changes that go with it."""
    contents = of_data(name, data)
    wanted = long_form(contents.project, PROJECT)
    path = next(path for path in _REPLACES if _at(wanted, path))
    replaced = _REPLACES[path] if path != ("model",) or _has_levels(contents) else [("displacements",)]
    others: list[tuple[Path, Any]] = [(each, None) for each in replaced if _at(values, each) is not None]
    for key, value in wanted.items():
        parts = (
            {(key, name): each for name, each in value.items()}
            if isinstance(value, dict)
            else {(key,): value}
        )
        others += [
            (at, each) for at, each in parts.items() if at[: len(path)] != path and _at(values, at) != each
        ]
    return asdict(contents) | {"path": path, "source": _at(wanted, path), "others": others}


def _has_levels(contents: Contents) -> bool:
    """An export of results alone is used together with the storeys that the project has."""
    gives = " ".join(table.gives for table in contents.tables)
    return "heights" in gives and "weights" in gives


def _at(values: Any, path: Path) -> Any:
    for step in path:
        values = values.get(step) if isinstance(values, dict) else None
    return values
