"""A dropped export or table of storeys: which key takes it, and which earlier files it joins or replaces."""

from collections.abc import Iterable
from typing import Any

from reportgen.editor.form.description import label_at
from reportgen.editor.form.dropping import choices
from reportgen.editor.form.dropping.choices import files_of, source_at
from reportgen.editor.form.dropping.plan import Drop, Option, Plan, Question
from reportgen.editor.form.pasting import clipboard, outcome
from reportgen.editor.form.pasting.conversation import Conversation, counted, in_words
from reportgen.editor.form.pasting.conversation import Question as Unanswered
from reportgen.editor.form.pasting.table import table_at, value_at
from reportgen.editor.saving.document import Change
from reportgen.errors import ReportgenError
from reportgen.project.imports.contents import Contents
from reportgen.project.level_names import identity
from reportgen.project.tables import headings, table_file

_LEVELS = {"heights", "weights"}
_MOVEMENTS = {"displacements", "drifts", "edge displacements"}
_CASES = ("case", "spectrum_case")
#: What the columns of an engineer's own table give, in the words that an export's tables have.
_OF_COLUMNS = {"height": "heights", "elevation": "heights", "hi": "heights"}
_OF_COLUMNS |= {"weight": "weights", "mass": "weights", "displacement": "displacements"}
_OF_COLUMNS |= {"drift": "drifts", "drift_ratio": "drifts", "stiffness": "stiffnesses"}


def plan(drop: Drop) -> Plan:
    if merged := _into_typed_storeys(drop):
        return merged
    project = drop.project
    gives = _parts(drop.contents)
    held = {key: source_at(project, (key,)) for key in ("model", "storeys", "displacements")}
    earlier = {key: choices.read_earlier(drop, source) for key, source in held.items()}
    key = _key_for(drop, earlier)

    replaced = [name for name, file in earlier[key].items() if name == drop.updates or _clashes(file, gives)]
    staying = [name for name in earlier[key] if name not in replaced]
    # Drifts come from `model` or from `displacements`. The cases go with them from one to the other.
    other = {"model": "displacements", "displacements": "model"}.get(key, "")
    takes_over = bool(other and held[other]) and (key == "displacements" or bool(gives & _MOVEMENTS))
    moved = {name: held[other][name] for name in ("case", "tower") if takes_over and name in held[other]}
    if takes_over and "case" not in moved and "spectrum_case" in held[other]:
        moved["case"] = held[other]["spectrum_case"]
    known = earlier[key] if held[key].keys() & _CASES or not takes_over else {}
    planned = choices.planned(
        drop, (key,), moved | held[key], known | {n: earlier[key][n] for n in staying}, staying
    )

    for name in replaced:
        _say_replaced(planned, drop, name, _parts(earlier[key][name]) - gives)
    if replaced:  # it takes the older file's place in the list too
        names = (name if name in staying else drop.contents.file for name in earlier[key])
        planned.source["file"] = list(dict.fromkeys(names))
    elif staying:
        alone = Option(
            "In place of it" if len(staying) == 1 else "In place of them",
            [((key, "file"), [drop.contents.file])],
        )
        text = f"The project reads {in_words(staying)}. How is this file to be used?"
        planned.questions.append(Question(text, [Option("Together, joined by level"), alone], 0))
    if takes_over:
        _take_over_drifts(planned, held, key)
    if gives & _LEVELS and key != "displacements":
        _take_over_storeys(planned, drop, key, [*(earlier[key][name] for name in staying), drop.contents])
    _suggest_levels(planned, drop, earlier[key].values())
    return planned


def _parts(contents: Contents) -> set[str]:
    """What its tables give: "heights", "weights", "drifts" and so on."""
    gives = [table.gives for table in contents.tables if table.rows]
    if "model" in contents.project:
        return {part for words in gives for part in words.split(" and ")} - {"names"}
    keys = {key.partition(".")[0] for words in gives for key in words.split(", ")}
    return {_OF_COLUMNS.get(key, key) for key in keys - {"name", "case", "diaphragm"}}


def _clashes(file: Contents, gives: set[str]) -> bool:
    """Whether the readers would find one table twice. midas has a table of results for each direction."""
    shared = _parts(file) & gives
    return not file.tables or bool(shared & _LEVELS) or (bool(shared) and not file.kind.startswith("midas"))


def _key_for(drop: Drop, earlier: dict[str, dict[str, Contents]]) -> str:
    contents = drop.contents
    gives = _parts(drop.contents)
    for key, files in earlier.items():
        if drop.updates in files:
            return key
    if "displacements" in contents.project:
        return "displacements"
    if "storeys" in contents.project:  # the engineer's own, which may complete a model
        completes = earlier["model"] and "storeys" not in drop.project and not gives >= _LEVELS
        return "model" if completes else "storeys"
    if gives & _LEVELS:
        return "storeys" if earlier["storeys"] and not contents.cases else "model"
    # Newer results alone must not cost the model the file that has its storeys.
    with_storeys = [file for file in earlier["model"].values() if _parts(file) & _LEVELS]
    is_apart = earlier["displacements"] or any(_clashes(file, gives) for file in with_storeys)
    return "displacements" if is_apart and gives & _MOVEMENTS else "model"


def _say_replaced(planned: Plan, drop: Drop, name: str, lost: set[str]) -> None:
    if name not in (drop.updates, drop.contents.file):
        planned.said.append(f"It takes the place of {name}, which stays in the folder.")
    if lost:
        planned.losses.append(
            f"The earlier {name} also gave {in_words(sorted(lost))}, which this one does not."
        )


def _take_over_drifts(planned: Plan, held: dict[str, dict[str, Any]], key: str) -> None:
    if key == "model":
        planned.others.append((("displacements",), None))
        planned.said.append(
            f"Its drifts take the place of those in {in_words(files_of(held['displacements']))}."
        )
    elif cases := [name for name in _CASES if name in held["model"]]:
        planned.others += [(("model", name), None) for name in cases]
        planned.losses.append(
            f"The drifts will come from this file alone. {in_words(files_of(held['model']))} still gives the "
            "storeys. Its seismic results, with its base shears, are of an earlier run, and are "
            "no longer used."
        )


def _take_over_storeys(planned: Plan, drop: Drop, key: str, files: list[Contents]) -> None:
    """`storeys` prevails over `model`, so an export gives the storeys only once the table is gone."""
    project = drop.project
    storeys = project.get("storeys")
    model = source_at(project, ("model",))
    typed = storeys if isinstance(storeys, list) else []
    what = (
        f"your table of {counted(len(typed), 'storey')}"
        if typed
        else in_words(files_of(source_at(project, ("storeys",))))
    )
    unordered: list[Change] = [(("storey_order",), None)] if typed and "storey_order" in project else []
    lacking = _LEVELS - {part for file in files for part in _parts(file)}
    if key == "storeys":
        planned.others += unordered
        if typed:
            planned.losses.append(f"It replaces {what}, with all of its columns.")
        if model and not storeys and model.keys().isdisjoint({*_CASES, "gravity_case"}):
            planned.others.append((("model",), None))
            planned.losses.append(f"It takes the place of {in_words(files_of(model))}.")
        elif model and not storeys:
            planned.said.append(
                f"It gives the storeys, and {in_words(files_of(model))} still gives the results."
            )
    elif storeys is not None and not any(file.cases for file in files):
        planned.others += [(("storeys",), None), *unordered]
        planned.losses.append(f"It replaces {what}, with all of its columns.")
    elif storeys is not None:
        options = [
            Option(f"From this export, in place of {what}", [(("storeys",), None), *unordered]),
            Option(f"From {what}; the export gives only its results"),
        ]
        is_kept = bool(model) or (bool(lacking) and (not typed or _has_names(drop.contents, typed)))
        planned.questions.append(Question("Where are the storeys to come from?", options, int(is_kept)))
        return
    if lacking:
        planned.losses.append(
            f"It has no {in_words(lacking)}. Drop a file that has them next, and both are used."
        )


def _has_names(contents: Contents, typed: list[Any]) -> bool:
    """Whether the typed storeys have the file's levels, but for its base and its totals."""
    known = {identity(str(row.get("name"))) for row in typed if isinstance(row, dict)}
    names = [name for levels in contents.levels.values() for name in levels]
    levels = {identity(name) for name in names if not table_file.is_total(name)} - {"base"}
    return bool(levels) and levels <= known


def _suggest_levels(planned: Plan, drop: Drop, earlier: Iterable[Contents]) -> None:
    """The seismic base and the like, as the model has them. What an earlier export said was answered then."""
    answered = [file.project.get("building", {}) for file in earlier]
    for name, level in drop.contents.project.get("building", {}).items():
        path = ("building", name)
        label = label_at(f"building.{name}")
        stated = value_at(drop.project, path)
        if identity(str(stated)) == identity(level) or any(old.get(name) == level for old in answered):
            continue
        if stated is None:
            planned.others.append((path, level))
            planned.said.append(f"{label} becomes {level}.")
        else:
            options = [Option(f"Keep {stated}"), Option(f"Change it to {level}", [(path, level)])]
            planned.questions.append(
                Question(f"{label} is {stated} here, but {level} in the model.", options)
            )


def _into_typed_storeys(drop: Drop) -> Plan | None:
    """A table of further columns for the storeys that are typed is taken as a paste would be."""
    contents = drop.contents
    typed = drop.project.get("storeys")
    gives = _parts(contents)
    if "storeys" not in contents.project or not isinstance(typed, list) or gives >= _LEVELS:
        return None
    if not _has_names(contents, typed):
        if gives & _LEVELS:
            return None
        raise ReportgenError(
            f"{contents.file} has no heights or weights, and its levels are not the project's."
        )
    is_workbook = table_file.is_workbook(drop.data)
    sheets = (
        table_file.workbook(drop.data)
        if is_workbook
        else [table_file.text_sheet(drop.data, headings.STOREYS)]
    )
    candidates = [
        table_file.candidate(sheet, contents.file, contents.file) for sheet in sheets if not sheet.hidden
    ]
    tables = table_file.headed(candidates, headings.STOREYS)
    if len(tables) != 1:
        raise ReportgenError(f"{contents.file} has several tables of storeys. Copy one, and paste it.")
    grid = tables[0].grid
    header = tables[0].header
    rows = clipboard.squared([cells for _, cells in grid.rows[header.start :]])
    try:
        paste = outcome.paste(rows, ("storeys",), table_at(("storeys",), drop.project, {}), Conversation())
    except Unanswered as question:
        raise ReportgenError(f"{question.text} Copy its cells and paste them, to answer that.") from None
    after = paste["changes"][0][1] if paste["changes"] else typed
    said = ["Its values go into your table of storeys, by level. The other columns stay."]
    return Plan(("storeys",), after, said=said, losses=paste["warnings"], is_copied=False)
