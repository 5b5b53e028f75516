"""The project file, format 1."""

from typing import Literal

from pydantic import PrivateAttr

from reportgen.project.model.analysis import Analysis, Disposition, Override
from reportgen.project.model.building import Building, Neighbour
from reportgen.project.model.document import About, Comment, Document, Engineer, Firm, Picture
from reportgen.project.model.fields import Model, Text, key
from reportgen.project.model.parts import Anchorage, Component
from reportgen.project.model.site import Site, Soil
from reportgen.project.model.storeys import Storey
from reportgen.project.model.system import Line, Podium, System
from reportgen.project.model.wind import Wind
from reportgen.project.origin import Origin


class Project(Model):
    format: Literal[1] = key("The format of this file.", 1)
    code: Literal["NSCP 2015", "UBC 97", "ASCE 7-10", "ASCE 7-16", "ASCE 7-22"] = key("The code.", ...)
    project: About = key("What the job is.", ...)
    document: Document = key("The title block and the form of the report.", Document.model_construct())
    firm: Firm = key("The firm, or the name of a YAML file that holds it.", Firm.model_construct())
    engineer: Engineer | None = key("The engineer of record, or a short name from the firm's engineers.")
    site: Site = key("The seismic hazard.", ...)
    soil: Soil = key("The soil class, or a boring log.", ...)
    building: Building = key("Use, plan and regularity.", ...)
    system: System = key("The lateral system.", ...)
    podium: Podium | None = key("A lower portion with a system of its own.")
    storeys: tuple[Storey, ...] = key("Bottom to top: each storey, with the floor or roof on top of it.", ...)
    lines: tuple[Line, ...] = key("Frames and walls that share the storey shear.", ())
    wind: Wind | None = key("Wind on the main system. Not for UBC 97.")
    components: tuple[Component, ...] = key(
        "Parapets, walls and equipment. Their weights are not added to W.", ()
    )
    anchorages: tuple[Anchorage, ...] = key("Concrete or masonry walls, and their anchors.", ())
    neighbours: tuple[Neighbour, ...] = key("Adjacent buildings and property lines.", ())
    analysis: Analysis = key("Procedures and allowances.", Analysis.model_construct())
    overrides: dict[str, Override] = key("Looked-up values to replace, by symbol.", {})
    dispositions: dict[str, Disposition] = key(
        "Answers to checks that are not made here, by their ids: "
        "`separation`, or `separation/y` for one direction.",
        {},
    )
    notes: tuple[Text, ...] = key("Free paragraphs, printed in the basis.", ())
    figures: tuple[Picture, ...] = key("The engineer's own figures, printed in the basis.", ())
    review: tuple[Comment, ...] = key("Review comments and responses.", ())

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @property
    def origin(self) -> Origin:
        return self._origin
