"""A project as one flat table, so that two can be compared however each was typed."""

from collections.abc import Iterator, Mapping
from typing import Any, get_args

from pydantic import BaseModel

from reportgen import units
from reportgen.project.model import Project
from reportgen.project.model.fields import Pair
from reportgen.project.model.site import Layer
from reportgen.project.model.storeys import Storey
from reportgen.project.origin import Attachment
from reportgen.project.values import quantities
from reportgen.project.values.scalars import Measure
from reportgen.records.checksums import sha256
from reportgen.records.compare.differences import UNNOTICED, Difference, Label, Value, between
from reportgen.units import Kind, UnitSystem

# These say which revision it is and how it is shown, not what is calculated.
_LEFT_OUT = {f"document.{key}" for key in ("units", "paper", "revision", "date", "revisions")}
_KINDS = {
    quantities.LENGTH: units.LENGTH,
    quantities.AREA: units.AREA,
    quantities.FORCE: units.FORCE,
    quantities.WEIGHT: units.FORCE,
    quantities.PRESSURE: units.PRESSURE,
    quantities.LINE_LOAD: units.LINE_LOAD,
    quantities.STIFFNESS: units.STIFFNESS,
    quantities.VELOCITY: units.VELOCITY,
    quantities.SPEED: units.SPEED,
    quantities.FREQUENCY: units.FREQUENCY,
    quantities.SLOPE: units.ANGLE,
    quantities.TIME: units.TIME,
}
_MOVEMENTS = "displacement", "edge_a", "edge_b", "gap", "drift", "edge_drift", "average_drift"
_LENGTHS = dict.fromkeys(_MOVEMENTS, units.DISPLACEMENT)
_LENGTHS["distance"] = units.DISTANCE


def compare(old: Project, new: Project, system: UnitSystem) -> list[Difference]:
    tables = [dict(_flat(_by_height(project), "", units.COUNT, system)) for project in (old, new)]
    # Storeys are matched by name, but their order is the building's.
    shared = {storey.name for storey in old.storeys} & {storey.name for storey in new.storeys}
    for table, project in zip(tables, (old, new), strict=True):
        order = ", ".join(storey.name for storey in project.storeys if storey.name in shared)
        table[Label("storeys, from the bottom")] = Value(order)
    return between(tables[0], tables[1], UNNOTICED)


def _by_height(project: Project) -> Project:
    storeys: list[Storey] = []
    below = 0.0
    for storey in project.storeys:
        height = storey.height or (storey.elevation or 0) - below
        storeys.append(storey.model_copy(update={"height": height, "elevation": None}))
        below = below + height if storey.elevation is None else storey.elevation
    return project.model_copy(update={"storeys": tuple(storeys)})


def _flat(value: Any, path: str, kind: Kind, system: UnitSystem) -> Iterator[tuple[Label, Value]]:
    if value is None or value == "" or path in _LEFT_OUT:
        return
    if isinstance(value, Pair):
        for axis in "xy":
            inside = _flat(value[axis], path, kind, system)
            yield from ((Label(label.what, axis), value) for label, value in inside)
    elif isinstance(value, BaseModel):
        for key, field in type(value).model_fields.items():
            inner = _kind(key, [field.annotation, *field.metadata])
            if not (key == "name" and path.endswith(f"[{value.__dict__[key]}]")):
                written = f"{path}.{field.alias or key}".lstrip(".")
                yield from _flat(getattr(value, key), written, inner, system)
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from _flat(item, f"{path}.{key}", kind, system)
    elif isinstance(value, tuple) and value and isinstance(value[0], BaseModel):
        for name, item in _named(value).items():
            yield from _flat(item, f"{path}[{name}]", kind, system)
    elif isinstance(value, tuple) and not all(isinstance(item, str) for item in value):
        for place, item in enumerate(value, 1):
            yield from _flat(item, f"{path}[{place}]", kind, system)
    elif isinstance(value, tuple):
        if value or path == "building.irregularities":  # there, "none" is a declaration
            yield Label(path), Value("; ".join(sorted(value)) or "none")
    elif isinstance(value, Attachment):
        yield Label(path), Value(f"file with SHA-256 {sha256(value.data)[:12]}")
    elif isinstance(value, int | float) and not isinstance(value, bool):
        yield Label(path), Value(kind.magnitude(value, system), kind.unit(system))
    else:
        yield Label(path), Value(str(value).lower() if isinstance(value, bool) else str(value))


def _named(items: tuple[Any, ...]) -> dict[str, Any]:
    """Items by name, or else by their place once sorted. Only soil layers keep the order given."""
    if isinstance(items[0], Layer):
        return {str(place): item for place, item in enumerate(items, 1)}
    groups: dict[str, list[Any]] = {}
    for item in items:
        name = next(filter(None, (getattr(item, key, "") for key in ("name", "id", "caption"))), "")
        groups.setdefault(name, []).append(item)
    return {
        name if name and len(group) == 1 else f"{name} {place}".strip(): item
        for name, group in groups.items()
        for place, item in enumerate(sorted(group, key=_sorting), 1)
    }


def _sorting(item: BaseModel) -> list[tuple[float, str]]:
    return [(float(f"{v:.4g}"), "") if isinstance(v, float) else (0, str(v)) for _, v in item]


def _kind(key: str, annotations: list[Any]) -> Kind:
    """The kind of quantity that a field holds, from the measure somewhere in its type."""
    for annotation in annotations:
        if isinstance(annotation, Measure):
            kind = _KINDS.get(annotation.dimension, units.COUNT)
            return _LENGTHS.get(key, kind) if kind is units.LENGTH else kind
        annotations += [
            *get_args(annotation),
            *getattr(annotation, "__pydantic_generic_metadata__", {}).get("args", ()),
        ]
    return units.COUNT
