"""The keys beside a file's name: cases, tower, boring and units. Those that the engineer chose are kept."""

import re
from contextlib import suppress
from typing import Any

from reportgen.editor.form.description import label_at
from reportgen.editor.form.dropping.plan import Drop, Plan
from reportgen.editor.form.pasting.conversation import in_words
from reportgen.editor.form.pasting.table import value_at
from reportgen.editor.saving.long_form import Path, child, chosen, long_form
from reportgen.errors import InputError
from reportgen.project.imports.contents import Contents, of_data
from reportgen.project.level_names import identity
from reportgen.project.tables import table_file
from reportgen.project.tree.forms import Block, Form
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values import quantities
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold

#: The keys that may name table files.
SOURCES: tuple[Path, ...] = (("model",), ("storeys",), ("displacements",), ("soil", "layers"))


def source_at(project: Any, path: Path) -> dict[str, Any]:
    """Empty where no file is named."""
    source = value_at(project, path)
    return source if isinstance(source, dict) else {}


def files_of(source: dict[str, Any]) -> list[str]:
    files = source.get("file")
    return [name for name in files if isinstance(name, str)] if isinstance(files, list) else []


def read_earlier(drop: Drop, source: dict[str, Any]) -> dict[str, Contents]:
    """A file that is missing or damaged holds nothing."""
    earlier = {name: Contents(name) for name in files_of(source)}
    for name in earlier.keys() & drop.earlier.keys():
        with suppress(InputError):
            earlier[name] = of_data(name, drop.earlier[name])
    return earlier


def planned(
    drop: Drop, path: Path, old: dict[str, Any], earlier: dict[str, Contents], staying: list[str]
) -> Plan:
    """`old` has the choices that were made with the `earlier` files, of which `staying` are still read."""
    contents = drop.contents
    keys = _keys_at(path)
    files = [*(earlier[name] for name in staying), contents]
    offered = {key: names for key, names in _offered(files).items() if key in keys}
    had = _offered(list(earlier.values()))
    suggested = next(filter(None, (source_at(long_form(contents.project, PROJECT), at) for at in SOURCES)))

    kept = {key: value for key, value in old.items() if key in keys}
    plan = Plan(path, kept | {"file": [*staying, contents.file]}, offered=offered)
    for key, names in offered.items():
        _keep_choice(plan, key, names)
        # What the engineer could have chosen before, and left blank, stays blank.
        is_open = key in old or not had[key]
        is_guess = key in old and key in ("tower", "boring")  # another than the one that was chosen
        if key not in plan.source and key in suggested and is_open and not is_guess:
            plan.source[key] = suggested[key]
    if carried := [
        label_at(key).lower() for key in offered if key in old and plan.source.get(key) == old[key]
    ]:
        plan.said.append(f"Your earlier choices are kept: {in_words(carried)}.")
    _keep_sheets(plan, drop, bool(staying))
    _ask_for_units(plan, files)
    return plan


def _keys_at(path: Path) -> set[str]:
    form: Form | None = PROJECT
    for name in path:
        form = chosen(child(form, name), {})
    assert isinstance(form, Block)
    return set(form.keys)


def _offered(files: list[Contents]) -> dict[str, list[str]]:
    def cases(*kinds: str) -> list[str]:
        return [name for file in files for kind in kinds for name in file.cases.get(kind, [])]

    has_forces = any("storey shears" in table.gives for file in files for table in file.tables)
    offered = {
        "tower": [name for file in files for name in file.towers],
        "boring": [name for file in files for name in file.borings],
        "case": cases("static", "other", "envelope", "spectrum"),
        "spectrum_case": cases("spectrum"),
        "gravity_case": cases("static", "other") if has_forces else [],
    }
    return {key: list(dict.fromkeys(names)) for key, names in offered.items()}


def _keep_choice(plan: Plan, key: str, names: list[str]) -> None:
    """Takes out of the choice whatever the files no longer have, and says so."""
    known = {identity(name): name for name in names}
    gone: list[str] = []

    def without_gone(choice: Any) -> Any:
        if isinstance(choice, dict):
            parts = {axis: without_gone(part) for axis, part in choice.items()}
            return {axis: part for axis, part in parts.items() if part}
        if isinstance(choice, list):
            return list(filter(None, map(without_gone, choice)))
        if choice and identity(choice) not in known:
            gone.append(choice)
        return known.get(identity(choice or ""))

    if choice := without_gone(plan.source.get(key)):
        plan.source[key] = choice
    else:
        plan.source.pop(key, None)
    if gone:
        plan.losses.append(
            f"You had chosen the {label_at(key).lower()} {in_words(gone)}, which it does not have."
        )


def _keep_sheets(plan: Plan, drop: Drop, is_joined: bool) -> None:
    """A list of sheets holds for every workbook that is named, so it must not hide the new one."""
    wanted = plan.source.get("sheet")
    if not isinstance(wanted, list):
        return
    sheets: list[str] = []
    with suppress(Refusal):
        if table_file.is_workbook(drop.data):
            sheets = [sheet.name for sheet in table_file.workbook(drop.data) if not sheet.hidden]
    present = [name for name in wanted if fold(str(name)) in map(fold, sheets)]
    if is_joined and not present:
        plan.source["sheet"] = [*wanted, *sheets]
    elif not is_joined and present != wanted:
        del plan.source["sheet"]
        plan.losses.append(f"It lacks a sheet of those you had chosen, {in_words(wanted)}, so all are read.")


def _ask_for_units(plan: Plan, files: list[Contents]) -> None:
    for file in files:
        titles = [
            title for table in file.tables if table.rows for title, unit in table.units.items() if not unit
        ]
        if titles and "model" in file.project:
            plan.needs_unit_system = True
        else:
            plan.unitless += [title for title in titles if title not in plan.unitless]
    if not plan.unitless and not plan.needs_unit_system:
        plan.source.pop("units", None)  # the files give their own
    elif plan.unitless and plan.needs_unit_system and not isinstance(plan.source.get("units"), dict):
        # One system would not serve the engineer's own table, so the export's units go by kind too.
        system = re.split(r"[\s,;_]+", plan.source.get("units") or "")
        kinds = {"force": quantities.FORCE, "length": quantities.LENGTH}
        units = {
            kind: next((unit for unit in system if quantities.size(unit, dimension)), "")
            for kind, dimension in kinds.items()
        }
        plan.source["units"] = units | dict.fromkeys(plan.unitless, "")
