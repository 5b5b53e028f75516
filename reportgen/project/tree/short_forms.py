"""The project file as users write it: the model, with the other names and short forms that it allows."""

from dataclasses import replace
from typing import Any

from reportgen.project import limits, model
from reportgen.project.model.fields import ASCE, AXES
from reportgen.project.tree.forms import Block, ByAxis, Either, File, Form, Items, Key, Named, block
from reportgen.project.values.quantities import LENGTH
from reportgen.project.values.scalars import AnyMeasure, Choice, Measure, Whole, Words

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
    "wind.roof.type": {"shed": "monoslope", "mono": "monoslope", "hipped": "hip", "gabled": "gable"},
    "soil.layers.type": {"sand": "cohesionless", "gravel": "cohesionless", "clay": "cohesive"}
    | dict.fromkeys(("GW", "GP", "GM", "GC", "SW", "SP", "SM", "SC", "ML"), "cohesionless")
    | dict.fromkeys(("CL", "CH", "MH", "OL", "OH"), "cohesive")
    | {"PT": "peat"},
}
_TOWER = Key(Words(), "The tower to read, in a model of several.")
_CASES = ByAxis(Items(Words(), 50), shared=False)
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
        "file": Key(Items(File("table"), 20), "A CSV or XLSX file, or another export; or several.", True),
        "sheet": Key(Items(Words(), 10), "The sheet to read, or several, where the workbook leaves a doubt."),
        "units": Key(Either(str, Words(), Named(Words())), units),
        "decimal": Key(Choice(("point", "comma")), "The decimal mark, where the numbers leave a doubt."),
    }
    return Block(common | keys, shorthand="file")


def _storeys() -> Items:
    repeat = "How many such storeys. Needs `height`. The number in the name counts up: 3F, 4F…"
    storey = _at("storeys").item.changed("name", required=False)
    storey = storey.changed("areas", form=replace(_at("storeys.areas"), limit=limits.AREAS))
    return Items(storey.adding(repeat=Key(Whole(1, limits.STOREYS), repeat, default=1)), limits.STOREYS)


def _project() -> Block:
    storey_table = _table(
        order=Key(_ORDER, "The order of the rows, where they have heights only."), tower=_TOWER
    )
    firm = _at("firm").changed("css", form=File("text")).changed("templates", form=Named(File("text")))
    firm = firm.changed("confirmed", form=File("table", may_be_missing=True))
    override = _at("overrides").item
    forms: dict[str, Form] = {
        "firm": replace(firm, in_file=True),
        "engineer": Either(str, Words(), _at("engineer")),
        "site.usgs": File("text"),
        "soil.layers": Either(list, LAYERS, _table(boring=Key(Words(), "The boring to read, of several."))),
        "building.plan": replace(_at("building.plan"), both=True),
        "building.areas": replace(_at("building.areas"), limit=limits.AREAS),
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
        "wind.roof": replace(_at("wind.roof"), shorthand="type"),
        "review.steps": replace(_at("review.steps"), commas=True),
    }
    project = _MODEL
    for path, form in forms.items():
        project = project.changed(path, form=form)
    results = {
        "case": Key(_CASES, "The load case of each direction, or several: {x: EQX, y: [EQY1, EQY2]}."),
        "step": Key(Words(), "One step number or step type. A case's steps are enveloped, if left out."),
        "tower": _TOWER,
    }
    direction = "The one direction to read. `both` accepts a case that seems to act across it."
    results["direction"] = Key(Choice((*AXES, "both")), direction)
    export = _table(
        **results,
        spectrum_case=Key(_CASES, "The response spectrum case of each direction."),
        gravity_case=Key(Words(), "The case whose storey forces give each level's `gravity`."),
        corner=Key(
            ByAxis(Measure(LENGTH, "-10000 km", "10000 km"), both=True),
            "The building's corner in the model's coordinates, to use the model's centres of mass.",
        ),
    )
    storeys = f"{project.keys['storeys'].description} Required, unless `model` gives them."
    return project.changed("storeys", required=False, description=storeys).adding(
        storey_order=Key(_ORDER, "The order of `storeys`, where they have heights only."),
        displacements=Key(
            _table(**results), "A table of displacements or drifts, matched to the storeys by name."
        ),
        model=Key(export, "The export of an analysis program, in place of `storeys` and `displacements`."),
    )


_MODEL = _spelt()
STOREYS = _storeys()
LAYERS: Items = _at("soil.layers")
DISPLACEMENT: Form = _at("storeys.displacement").item
PROJECT = _project()
