"""The project file as users write it: the model, with the other names and short forms that it allows."""

from dataclasses import replace
from typing import Any

from reportgen.project import limits, model
from reportgen.project.model.fields import ASCE, AXES
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key, Named, block
from reportgen.project.values.scalars import AnyMeasure, Choice, Whole, Words

_NUMERALS = ("I", "II", "III", "IV", "V")
_OCCUPANCIES = ("essential", "hazardous", "special", "standard", "miscellaneous")
_ALIASES = {
    "code": {"UBC 1997": "UBC 97", "1997 UBC": "UBC 97", "2015 NSCP": "NSCP 2015"}
    | {f"ASCE/SEI {code[5:]}": code for code in ASCE}
    | {f"ASCE 7-20{code[7:]}": code for code in ASCE},
    "document.units": {"metric": "SI", "imperial": "US"},
    "soil.profile": {letter: f"S{letter}" for letter in "ABCDEF"},
    "soil.site_class": {"D-default": "default", "unknown": "default"},
    "site.zone": {"I": "1", "II": "2", "III": "3", "IV": "4"},
    "building.occupancy": dict(zip(_NUMERALS, _OCCUPANCIES, strict=True))
    | dict(zip("12345", _OCCUPANCIES, strict=True)),
    "building.risk_category": dict(zip("1234", _NUMERALS, strict=False)),
    "analysis.drift_source": {"scaled spectrum": "spectrum-scaled", "response spectrum": "spectrum"},
    "soil.layers.type": {"sand": "cohesionless", "gravel": "cohesionless", "clay": "cohesive"},
}
_ORDER = Choice(("bottom-first", "top-first"))


def _spelt() -> Block:
    project = block(model.Project)
    for path, aliases in _ALIASES.items():
        project = project.changed(path, form=replace(_at(path, project), aliases=aliases))
    return project


def _at(path: str, project: Block | None = None) -> Any:
    form: Any = project or _MODEL
    for name in path.split("."):
        holder: Any = form.item if isinstance(form, Items) else form
        form = holder.keys[name].form
    return form


def _table(**keys: Key) -> Block:
    units = "Units of columns that state none, by key: {height: m, weight: kN}. Or one unit for them all."
    common = {
        "file": Key(
            Items(File("table"), 10), "A CSV or XLSX file. Storeys may be joined from several.", True
        ),
        "sheet": Key(Items(Words(), 10), "The sheet to read, or several, where the workbook leaves a doubt."),
        "units": Key(Either(str, Words(), Named(Words())), units),
        "decimal": Key(Choice(("point", "comma")), "The decimal mark, where the numbers leave a doubt."),
    }
    return Block(common | keys, shorthand="file")


def _storeys() -> Items:
    repeat = "How many such storeys. Needs `height`. The number in the name counts up: 3F, 4F…"
    storey = _at("storeys").item.changed("name", required=False)
    return Items(storey.adding(repeat=Key(Whole(1, limits.STOREYS), repeat, default=1)), limits.STOREYS)


def _project() -> Block:
    storey_table = _table(order=Key(_ORDER, "The order of the rows, where they have heights only."))
    firm = _at("firm").changed("css", form=File("text")).changed("templates", form=Named(File("text")))
    override = _at("overrides").item
    forms: dict[str, Form] = {
        "firm": replace(firm, in_file=True),
        "engineer": Either(str, Words(), _at("engineer")),
        "site.usgs": File("text"),
        "soil.layers": Either(list, LAYERS, _table()),
        "building.plan": replace(_at("building.plan"), both=True),
        "building.irregularities": replace(
            _at("building.irregularities"), commas=True, none=("none", "regular")
        ),
        "system": replace(_at("system"), by_axis=True),
        "podium.system": replace(_at("podium.system"), by_axis=True),
        "lines.storeys": replace(_at("lines.storeys"), commas=True, limit=limits.STOREYS),
        "components.weight": AnyMeasure(
            {key: _at(f"components.{key}") for key in ("weight", "pressure", "line_load")}
        ),
        "storeys": Either(list, STOREYS, storey_table),
        "overrides": Named(override.changed("value", form=replace(override.keys["value"].form, both=False))),
        "review.steps": replace(_at("review.steps"), commas=True),
    }
    project = _MODEL
    for path, form in forms.items():
        project = project.changed(path, form=form)
    displacements = _table(
        case=Key(ByAxis(Words(), shared=False), "The load case of each direction: {x: EQX, y: EQY}."),
        step=Key(Words(), "The step number or step type, where a case has several."),
        direction=Key(Choice((*AXES, "both")), "The direction to read, in a table of one unnamed load case."),
    )
    return project.adding(
        storey_order=Key(_ORDER, "The order of `storeys`, where they have heights only."),
        displacements=Key(displacements, "A table of displacements, matched to the storeys by name."),
    )


_MODEL = _spelt()
STOREYS = _storeys()
LAYERS: Items = _at("soil.layers")
DISPLACEMENT: Form = _at("storeys.displacement").item
PROJECT = _project()
