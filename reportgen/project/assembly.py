"""Brings the table files into a typed project, and arranges its storeys."""

from reportgen.project import storeys
from reportgen.project.tree import short_forms
from reportgen.project.tree.node_reader import NodeReader
from reportgen.project.tree.nodes import BAD, Node


def assemble(project: Node, reader: NodeReader) -> dict[str, str]:
    """Returns the table behind each part that has one."""
    tables = {
        "storeys": _storeys(project, reader),
        "displacements": _displacements(project, reader),
        "soil.layers": _layers(project, reader),
    }
    return {part: name for part, name in tables.items() if name}


def _storeys(project: Node, reader: NodeReader) -> str | None:
    node, name = project.value["storeys"], None
    order = project.known("storey_order")
    project.value.pop("storey_order", None)
    if isinstance(node.value, dict):
        from reportgen.project.imports import storey_table

        source = node
        if order and source.known("order") not in (None, order):
            reader.findings.refuse(source.value["order"], "this contradicts `storey_order`.", "Keep one.")
        base = project.known("building", "base")
        if _is_sound(source) and (read := storey_table.read(source, reader.sources, reader.findings, base)):
            node, name = reader.read(read.storeys, short_forms.STOREYS, "storeys"), read.name
            order = source.known("order") or order or read.order
        else:
            node = source.holding(BAD)
    if isinstance(node.value, list):
        node = storeys.arrange(node, order, reader.findings, project.known("building", "base"))
    project.value["storeys"] = _at(project.value["storeys"], node)
    return name


def _displacements(project: Node, reader: NodeReader) -> str | None:
    source, rows = project.value.pop("displacements", None), project.rows("storeys")
    if source is None or not _is_sound(source) or not rows or not all(row.known("name") for row in rows):
        return None
    from reportgen.project.imports import displacement_table

    return displacement_table.merge(source, rows, reader)


def _layers(project: Node, reader: NodeReader) -> str | None:
    source = project.find("soil", "layers")
    if source is None or not isinstance(source.value, dict):
        return None
    from reportgen.project.imports import boring_log

    read = boring_log.read(source, reader.sources, reader.findings) if _is_sound(source) else None
    layers = reader.read(read[0], short_forms.LAYERS, source.label) if read else source.holding(BAD)
    project.value["soil"].value["layers"] = _at(source, layers)
    return read[1] if read else None


def _at(key: Node, content: Node) -> Node:
    """A table's content, at the line of the key that names the table."""
    return Node(content.value, key.file, key.line, key.label)


def _is_sound(node: Node) -> bool:
    if isinstance(node.value, dict | list):
        return all(map(_is_sound, node.value.values() if isinstance(node.value, dict) else node.value))
    return node.value is not BAD
