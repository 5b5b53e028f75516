"""The one tower of a model that is the building."""

from dataclasses import dataclass

from reportgen.project.imports.analysis.opening import Export
from reportgen.project.level_names import identity
from reportgen.project.tree.nodes import Fault, Node
from reportgen.project.values.spelling import listed, quote, suggest


@dataclass(frozen=True)
class Tower:
    name: str = ""
    others: tuple[str, ...] = ()

    def level(self, name: str, tower: str = "") -> str | None:
        """The level's name without its tower's, as in T1-Story3. None if it is of another tower."""
        if tower and self.name and identity(tower) != identity(self.name):
            return None
        for prefix in sorted(filter(None, (self.name, *self.others)), key=len, reverse=True):
            if name.casefold().startswith(f"{prefix}-".casefold()):
                return name[len(prefix) + 1 :] if prefix == self.name else None
        return name


def names(export: Export) -> list[str]:
    """From the storey definitions; without them, from prefixes under which the storeys' names repeat."""
    if stated := [name for table in export.of("levels", "base") for name in table.distinct("tower")]:
        return list({identity(name): name for name in stated}.values())
    for table in export.of("masses") or export.of("drifts", "displacements", "edges", "stiffness", "shears"):
        parts = [name.partition("-") for name in table.distinct("name")]
        levels = [level for _, _, level in parts]
        if all(levels) and len(set(levels)) < len(levels):
            return list(dict.fromkeys(tower for tower, _, _ in parts))
    return []


def chosen(export: Export, source: Node) -> Tower:
    towers = names(export)
    stated = source.known("tower")
    if stated is None:
        if len(towers) > 1:
            remedy = f"Choose the one that is this building: {{file: …, tower: {towers[0]}}}."
            raise Fault(source, f"the model has {len(towers)} towers: {listed(towers)}.", remedy)
        return Tower()
    if not towers:
        prefixed = (name.partition("-") for table in export.known for name in table.distinct("name"))
        towers = list(dict.fromkeys(tower for tower, _, level in prefixed if level))
    name = next((tower for tower in towers if identity(tower) == identity(stated)), None)
    if name is None:
        remedy = suggest(stated, towers) if towers else "Remove `tower`."
        raise Fault(source.value["tower"], f"the model has no tower {quote(stated)}.", remedy)
    return Tower(name, tuple(tower for tower in towers if tower != name))
