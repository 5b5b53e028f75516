"""What the page is told of a dropped file."""

import re
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from reportgen.editor.folder import PROJECTS, Folder
from reportgen.editor.form.dropping import building, site
from reportgen.editor.form.dropping.choices import SOURCES, files_of, source_at
from reportgen.editor.form.dropping.plan import Drop, Plan
from reportgen.editor.form.pasting.table import value_at
from reportgen.editor.saving.document import Change
from reportgen.errors import ReportgenError
from reportgen.project import limits
from reportgen.project.imports.contents import of_data
from reportgen.project.sources import Sources
from reportgen.project.values.refusal import Refusal

#: The reader's advice on what the dialog itself asks or says.
_ASKED_HERE = re.compile(r"`(file|units|case)\b|`units:|`case:")


def proposal(
    name: str, data: bytes, path: Path, project: Any, folder: Folder, soil_class: str | None
) -> dict[str, Any]:
    """`path` is the project file. `saved_over` names the file that this one is a newer version of."""
    if not isinstance(project, dict):
        raise ReportgenError("The project's text must be mended before it can take a file.")
    earlier = _earlier(path, project)
    dropped_name = re.split(r"[/\\]", name)[-1].casefold()
    updates = next((named for named in _named(project) if Path(named).name.casefold() == dropped_name), None)
    is_same = updates is not None and earlier.get(updates) == data
    place = updates if updates and is_same else folder.place_for(path, name, data).name
    contents = of_data(place, data)
    drop = Drop(
        contents, data, project, earlier, updates or (place if place in earlier else None), soil_class
    )
    if "site" in contents.project:
        plan = site.reply_plan(drop)
    elif "soil" in contents.project:
        plan = site.log_plan(drop)
    else:
        plan = building.plan(drop)

    saved_over = None
    if updates and not is_same and plan.is_copied:
        if _serves_it_alone(updates, path, folder):
            saved_over = updates
            plan.said.append(f"It updates {updates}. The earlier file is kept beside it.")
        else:
            plan.said.append(
                f"It takes the place of {updates}, which other projects may read, and is left as it is."
            )
    notes = [note for note in contents.notes if not _ASKED_HERE.search(note)]
    if contents.cases and any(source_at(project, key).get("case") for key in SOURCES):
        notes = [note for note in notes if "by their names" not in note]
    if value_at(project, ("building", "base")):
        notes = [note for note in notes if "`building.base`" not in note]
    told = {"notes": notes, "saved_over": saved_over, "is_there": is_same}
    return asdict(contents) | asdict(plan) | told | {"unasked": plan.others, "others": _all_changes(plan)}


def _all_changes(plan: Plan) -> list[Change]:
    """For a caller of release 1.1.0, which asks no questions: where there is a doubt, the file prevails."""
    answers = (
        question.options[-1 if question.chosen is None else question.chosen] for question in plan.questions
    )
    return [*plan.others, *(change for answer in answers for change in answer.changes)]


def _named(project: dict[str, Any]) -> list[str]:
    reply = value_at(project, ("site", "usgs"))
    tables = [name for key in SOURCES for name in files_of(source_at(project, key))]
    return [*tables, reply] if isinstance(reply, str) else tables


def _earlier(path: Path, project: dict[str, Any]) -> dict[str, bytes]:
    sources = Sources(path)
    files = {}
    for name in _named(project):
        with suppress(Refusal):
            files[name] = sources.read(sources.place(name), limits.TABLE_BYTES)
    return files


def _serves_it_alone(name: str, path: Path, folder: Folder) -> bool:
    """Whether the file lies beside the project, and no other project there names it."""
    file = path.with_name(Path(name).name)
    if Path(name).name != name or not file.is_file() or file.is_symlink():
        return False
    others = [other for other in path.parent.iterdir() if other.suffix.lower() in PROJECTS and other != path]
    try:
        return not any(name.encode() in folder.inside(other).read_bytes() for other in others)
    except (OSError, ReportgenError):
        return False
