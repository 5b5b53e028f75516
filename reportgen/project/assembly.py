"""Brings the table files into a typed project, and arranges its storeys."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from reportgen.project import storeys
from reportgen.project.exported import Exported
from reportgen.project.level_names import identity
from reportgen.project.tree import short_forms
from reportgen.project.tree.node_reader import NodeReader
from reportgen.project.tree.nodes import BAD, Fault, Node

if TYPE_CHECKING:
    from reportgen.project.imports.analysis.opening import Export


@dataclass
class Assembly:
    project: Node
    reader: NodeReader
    tables: dict[str, str] = field(default_factory=dict)  # the table behind each part that has one
    exported: Exported | None = None
    opened: list[tuple[Node, "Export"]] = field(default_factory=list)  # each with the key that names it

    def run(self) -> "Assembly":
        model = self.project.value.pop("model", None)
        export = None
        if model and _is_sound(model):
            with self._faults():
                export = self._open(model)
        self._storeys(model, export)
        with self._faults():
            self._results(model, export)
        self._name_the_unread()
        self._layers()
        return self

    @contextmanager
    def _faults(self) -> Iterator[None]:
        try:
            yield
        except Fault as fault:
            fault.report(self.reader.findings)

    def _open(self, source: Node) -> "Export":
        from reportgen.project.imports.analysis import opening

        export = opening.open_files(source, self.reader.sources, self.reader.findings)
        self.opened.append((source, export))
        return export

    def _name_the_unread(self) -> None:
        """Last, because one key may read what another passes over in the same file."""
        if not self.opened or self.reader.findings.problems:
            return
        from reportgen.project.imports.passed_over.tables import UnreadTables

        for source, export in self.opened:
            UnreadTables(source, export, self.project, self.reader.findings).name()

    def _storeys(self, model: Node | None, export: "Export | None") -> None:
        project = self.project
        findings = self.reader.findings
        order = project.known("storey_order")
        base = project.known("building", "base")
        project.value.pop("storey_order", None)
        key = node = project.find("storeys") or model
        if key is None or node is None:
            remedy = "Add it: a list, or a table file. Or give `model`, an analysis program's export."
            project.value["storeys"] = findings.refuse(project, "`storeys` is missing.", remedy)
            return
        if isinstance(key.value, dict):
            from reportgen.project.imports import storey_table

            node = key.holding(BAD)
            if order and key.known("order") not in (None, order):
                findings.refuse(key.value["order"], "this contradicts `storey_order`.", "Keep one.")
            with self._faults():
                if key is not model:
                    export = self._open(key) if _is_sound(key) else None
                if export:
                    read = storey_table.read(key, export, findings, base, key is model)
                    node = self.reader.read(read.storeys, short_forms.STOREYS, "storeys")
                    order = key.known("order") or order or read.order
                    self.tables["storeys"] = read.name
        if isinstance(node.value, list):
            node = storeys.arrange(node, order, findings, base, bool(project.find("building", "areas")))
        project.value["storeys"] = _at(key, node)

    def _results(self, model: Node | None, export: "Export | None") -> None:
        displacements = self.project.value.pop("displacements", None)
        if displacements and model and model.given("case", "spectrum_case"):
            raise Fault(displacements, "`model` already gives the displacements.", "Keep one of the two.")
        if not (displacements or export) or not self._has_levels():
            return
        from reportgen.project.imports.results.building import ProjectStoreys
        from reportgen.project.imports.results.merging import Merger

        building = ProjectStoreys(self.project, self.reader)
        findings = self.reader.findings
        if displacements and _is_sound(displacements):
            Merger(displacements, self._open(displacements), building, findings).displacements()
        if model and export:
            self.exported = Merger(model, export, building, findings).model(quietly=bool(displacements))
        self.tables |= building.tables()

    def _has_levels(self) -> bool:
        """Whether the storeys are sound enough for results to be matched to them."""
        rows = self.project.rows("storeys")
        base = self.project.find("building", "base")
        names = [row.known("name") for row in rows]
        if (
            not rows
            or not all(names)
            or not all(row.known("height") or row.known("elevation") is not None for row in rows[1:])
        ):
            return False
        return base is None or (base.value is not BAD and identity(base.value) in map(identity, names[:-1]))

    def _layers(self) -> None:
        source = self.project.find("soil", "layers")
        if source is None:
            return
        if not isinstance(source.value, dict):
            self._typed_peat(source)
            return
        from reportgen.project.imports.soil import boring_log

        layers = source.holding(BAD)
        with self._faults():
            if _is_sound(source):
                read, self.tables["soil.layers"] = boring_log.read(
                    source, self.reader.sources, self.reader.findings
                )
                layers = self.reader.read(read, short_forms.LAYERS, source.label)
        self.project.value["soil"].value["layers"] = _at(source, layers)

    def _typed_peat(self, layers: Node) -> None:
        """A typed layer goes by its `type` alone, so a name that says peat must not pass unseen."""
        from reportgen.project.imports.soil.soil_types import hints_at_peat

        for layer in layers.rows():
            if not layer.find("type") and hints_at_peat(layer.known("name") or ""):
                cause = "its name speaks of peat, but it is not counted as peat."
                self.reader.findings.flag(layer.value["name"], cause, "Give the layer its `type`.")


def _at(key: Node, content: Node) -> Node:
    """A table's content, at the line of the key that names the table."""
    return Node(content.value, key.file, key.line, key.label)


def _is_sound(node: Node) -> bool:
    if isinstance(node.value, dict | list):
        return all(map(_is_sound, node.value.values() if isinstance(node.value, dict) else node.value))
    return node.value is not BAD
