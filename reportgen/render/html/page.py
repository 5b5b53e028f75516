"""The report as one HTML page that needs no other file."""

import base64
import traceback
from collections.abc import Callable, Sequence
from importlib import resources
from typing import Any

from jinja2 import DictLoader, StrictUndefined, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from reportgen.calc.calculation import Calculation
from reportgen.calc.figures import Drawing
from reportgen.calc.printing.spelling import Speller, speller
from reportgen.calc.text import listed
from reportgen.errors import InputError, Problem
from reportgen.project.origin import Attachment
from reportgen.render.html import closing
from reportgen.render.html.basis import basis
from reportgen.render.html.body import View, body
from reportgen.render.html.markup import prose
from reportgen.render.html.summary import summary
from reportgen.version import VERSION

#: Width and height in mm.
PAPER = {"A4": (210, 297), "Letter": (215.9, 279.4), "Legal": (215.9, 355.6), "Folio": (215.9, 330.2)}

#: Takes the drawings and gives the address of each one's picture.
Pictures = Callable[[Sequence[Drawing]], Sequence[str]]


def document(calculation: Calculation) -> bytes:
    return page(calculation, _inline).encode()


def page(calculation: Calculation, pictures: Pictures) -> str:
    project = calculation.project
    replacements = calculation.project.firm.templates
    built_in = {
        file.name: file.read_text(encoding="utf-8")
        for file in resources.files("reportgen.templates").iterdir()
        if file.name.endswith((".html", ".css"))
    }
    for name in replacements.keys() - built_in.keys():
        remedy = f"The templates are {listed(sorted(built_in))}."
        raise InputError(
            [project.origin.problem(("firm", "templates", name), f"There is no template {name}.", remedy)]
        )
    firms_sources = {name: file.data.decode() for name, file in replacements.items()}
    sources = built_in | {f"built-in/{name}": text for name, text in built_in.items()} | firms_sources
    environment = ImmutableSandboxedEnvironment(
        loader=DictLoader(sources),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["prose"] = prose
    spell = speller(calculation, escape, prose)
    environment.filters["spelled"] = spell
    context = _context(calculation, pictures, spell)
    try:
        return environment.get_template("report.html").render(context)
    except Exception as error:  # a firm's template can raise anything
        if not replacements:
            raise
        raise InputError([_template_problem(error, replacements)]) from None


def _context(calculation: Calculation, pictures: Pictures, spell: Speller) -> View:
    """What templates may use. They get plain data: nothing here can reach a file."""
    project = calculation.project
    firm = calculation.project.firm
    derivations = body(calculation, first_chapter=2, first_figure=len(project.figures) + 1)
    width, height = PAPER[calculation.paper]
    top = 30
    bottom = 44 if project.document.seal_on_every_sheet else 17
    addresses = pictures(derivations.drawings)
    ours = {
        "method": calculation.method,
        "summary": summary(calculation, derivations, room=height - top - bottom),
        "basis": basis(calculation),
        "chapters": derivations.chapters,
        "symbols": closing.symbols(calculation),
        "left_out": derivations.arrangement.left_out,
        "responses": closing.responses(calculation, derivations),
    }
    code = {"name": project.code, "title": calculation.code_title, "country": calculation.country}
    return {key: _spelled(view, spell) for key, view in ours.items()} | {
        "project": project.project.model_dump(),
        "document": project.document.model_dump() | {"date": calculation.date},
        "engineer": project.engineer.model_dump() if project.engineer else {},
        "firm": {
            "name": firm.name,
            "address": firm.address,
            "logo": _address(firm.logo) if firm.logo else "",
        },
        # A CSS escape keeps "</style>" in a firm's style sheet from ending the element.
        "firm_css": Markup(firm.css.data.decode().replace("</", "<\\/")) if firm.css else "",
        "code": code | {"building_code": calculation.building_code},
        "paper": {"width": width, "height": height, "top": top, "bottom": bottom},
        "units": calculation.units,
        "version": VERSION,
        "fingerprint": project.origin.fingerprint,
        "notes": project.notes,
        "own_figures": [(figure.caption, _address(figure.file)) for figure in project.figures],
        "pictures": addresses,
        "changes": calculation.changes,
        "weak_facts": closing.weak_facts(calculation),
        "facts": {"used": len(calculation.facts), "unchecked": len(calculation.weak_facts)},
    }


def _spelled(view: Any, spell: Speller) -> Any:
    """A view in the set's own spelling. Ids stay as they are."""
    if isinstance(view, str):
        return type(view)(spell(str(view)))
    if isinstance(view, dict):
        return {
            key: value if key in ("id", "anchor") else _spelled(value, spell) for key, value in view.items()
        }
    return type(view)(_spelled(item, spell) for item in view) if isinstance(view, list | tuple) else view


def _data_address(data: bytes) -> str:
    kind = "png" if data.startswith(b"\x89PNG") else "jpeg" if data.startswith(b"\xff\xd8") else "svg+xml"
    return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"


def _address(picture: Attachment) -> str:
    return _data_address(picture.data)


def _inline(drawings: Sequence[Drawing]) -> list[str]:
    from reportgen.render.figures.svg import svg

    return [_data_address(svg(drawing)) for drawing in drawings]


def _template_problem(error: Exception, replacements: dict[str, Attachment]) -> Problem:
    file = listed([template.name for template in replacements.values()], "or")
    line = None
    if isinstance(error, TemplateSyntaxError) and error.name in replacements:
        file = replacements[error.name].name
        line = error.lineno
    elif len(replacements) == 1:
        lines = [
            frame.lineno
            for frame in traceback.extract_tb(error.__traceback__)
            if frame.filename == "<template>"
        ]
        line = lines[-1] if lines else None
    cause = getattr(error, "message", None) or str(error) or type(error).__name__
    return Problem(
        file, line, f"The template fails: {cause.rstrip('.')}.", "Compare it with the built-in one."
    )
