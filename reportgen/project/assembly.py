"""Brings the table files into a typed project, and arranges its storeys."""

from reportgen.project import layout, storeys
from reportgen.project.nodes import BAD, Node
from reportgen.project.typist import Typist


def assemble(project: Node, typist: Typist) -> dict[str, str]:
    """Returns the table behind each part that has one."""
    tables = {
        "storeys": _storeys(project, typist),
        "displacements": _displacements(project, typist),
        "soil.layers": _layers(project, typist),
    }
    return {part: name for part, name in tables.items() if name}


def _storeys(project: Node, typist: Typist) -> str | None:
    node, name = project.value["storeys"], None
    order = project.known("storey_order")
    project.value.pop("storey_order", None)
    if isinstance(node.value, dict):
        from reportgen.project import table_storeys

        source = node
        if order and source.known("order") not in (None, order):
            typist.findings.refuse(source.value["order"], "this contradicts `storey_order`.", "Keep one.")
        if _is_sound(source) and (read := table_storeys.read(source, typist.sources, typist.findings)):
            node, name = typist.read(read.storeys, layout.STOREYS, "storeys"), read.name
            order = source.known("order") or order or read.order
        else:
            node = source.holding(BAD)
    if isinstance(node.value, list):
        node = storeys.arrange(node, order, typist.findings)
    project.value["storeys"] = _at(project.value["storeys"], node)
    return name


def _displacements(project: Node, typist: Typist) -> str | None:
    source, rows = project.value.pop("displacements", None), project.rows("storeys")
    if source is None or not _is_sound(source) or not rows or not all(row.known("name") for row in rows):
        return None
    from reportgen.project import table_displacements

    return table_displacements.merge(source, rows, typist)


def _layers(project: Node, typist: Typist) -> str | None:
    source = project.find("soil", "layers")
    if source is None or not isinstance(source.value, dict):
        return None
    from reportgen.project import table_layers

    read = table_layers.read(source, typist.sources, typist.findings) if _is_sound(source) else None
    layers = typist.read(read[0], layout.LAYERS, source.label) if read else source.holding(BAD)
    project.value["soil"].value["layers"] = _at(source, layers)
    return read[1] if read else None


def _at(key: Node, content: Node) -> Node:
    """A table's content, at the line of the key that names the table."""
    return Node(content.value, key.file, key.line, key.label)


def _is_sound(node: Node) -> bool:
    if isinstance(node.value, dict | list):
        return all(map(_is_sound, node.value.values() if isinstance(node.value, dict) else node.value))
    return node.value is not BAD
