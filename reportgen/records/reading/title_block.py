"""The job and revision of a set, which must be known even where today's program refuses its inputs."""

from dataclasses import dataclass

from reportgen.project.model import Project
from reportgen.project.tree import yamltree
from reportgen.project.tree.nodes import Findings, Node
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold


@dataclass(frozen=True)
class TitleBlock:
    name: str
    number: str
    revision: str
    draft: bool


def of(project: Project) -> TitleBlock:
    about = project.project
    document = project.document
    return TitleBlock(about.name, about.number, document.revision, document.status == "draft")


def typed(project_file: bytes) -> TitleBlock:
    """From the file's text alone, whatever is wrong with its other keys."""
    try:
        tree = yamltree.parse(decoding.decode(project_file), "", Findings(""))
    except Refusal:
        tree = Node(None, "", 1)

    def text(*keys: str) -> str:
        value = tree.value
        for key in keys:
            entries: dict[str, Node] = value if isinstance(value, dict) else {}
            value = next((node.value for name, node in entries.items() if fold(name) == key), None)
        return decoding.clean(value) if isinstance(value, str) else ""

    return TitleBlock(
        text("project", "name"),
        text("project", "number"),
        text("document", "revision") or "0",
        fold(text("document", "status")) != "issued",
    )
