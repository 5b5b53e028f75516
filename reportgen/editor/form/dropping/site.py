"""A dropped USGS reply or boring log. Where it disagrees with the project, only the engineer can choose."""

from typing import Any

from reportgen.editor.form.description import label_at
from reportgen.editor.form.dropping import choices
from reportgen.editor.form.dropping.plan import Drop, Option, Plan, Question
from reportgen.editor.form.pasting.conversation import counted, in_words
from reportgen.editor.form.pasting.table import value_at
from reportgen.editor.saving.document import Change
from reportgen.editor.saving.long_form import Path, child
from reportgen.project.imports import usgs
from reportgen.project.origin import Attachment
from reportgen.project.tree.forms import Block, Form, Key
from reportgen.project.tree.short_forms import PROJECT
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.scalars import Scalar

_IN_REPLY = ("usgs", "Ss", "S1", "SMS", "SM1", "SDS", "SD1", "spectrum")
_NEARBY = 0.01  # degrees, about a kilometre


def log_plan(drop: Drop) -> Plan:
    path = ("soil", "layers")
    old = choices.source_at(drop.project, path)
    plan = choices.planned(drop, path, old, choices.read_earlier(drop, old), [])
    if isinstance(typed := value_at(drop.project, path), list):
        plan.losses.append(f"It replaces your log of {counted(len(typed), 'layer')}.")
    if replaced := [name for name in choices.files_of(old) if name not in (drop.updates, drop.contents.file)]:
        plan.said.append(f"It takes the place of {in_words(replaced)}, which stays in the folder.")
    for name in ("profile", "site_class"):
        if (stated := value_at(drop.project, ("soil", name))) is not None:
            text = (
                f"{label_at(f'soil.{name}')} is stated as {stated}. While it is, it overrules the boring log."
            )
            options = [Option(f"Keep {stated}"), Option("Use the boring log", [(("soil", name), None)])]
            plan.questions.append(Question(text, options, 0 if old else None))
    return plan


def reply_plan(drop: Drop) -> Plan:
    reply = usgs.parse(Attachment(drop.contents.file, decoding.decode(drop.data).encode()))
    project = drop.project
    site = choices.source_at(drop.project, ("site",))
    given = [*_IN_REPLY, *(["TL"] if reply.TL else [])]
    foreign = [path for path in _of_other_codes(reply.code) if value_at(project, path) is not None]
    kept = {
        name: value for name, value in site.items() if name not in given and ("site", name) not in foreign
    }
    plan = Plan(("site",), kept | {"usgs": drop.contents.file})
    plan.others = [(path, None) for path in foreign if path[0] != "site"]
    gone = [("site", name) for name in site if name in given and name != "usgs"] + foreign
    if gone:
        plan.losses.append(f"It replaces what you have under {in_words(map(_label, gone))}.")

    has_log = value_at(project, ("soil", "layers")) is not None
    stated_class = _stated(project, ("soil", "site_class"))
    site_class = stated_class or (drop.soil_class if has_log and not foreign else None)
    risk = _stated(project, ("building", "risk_category"))
    latitude, longitude = (_stated(project, ("site", name)) for name in ("latitude", "longitude"))
    if latitude is None or longitude is None:
        latitude = reply.latitude
        longitude = reply.longitude
    address = usgs.address(reply.code, latitude, longitude, risk, site_class or reply.site_class)
    another = f"This reply cannot be used, then. Save the right one from {address}"

    def ask(
        what: str, mine: str, theirs: str, changes: list[Change], holder: str = "the project has"
    ) -> None:
        stop = "This reply cannot be used, then." if what == "code" or mine == "F" else another
        options = [Option(f"Keep {mine}", stop=stop), Option(f"Change it to {theirs}", changes)]
        plan.questions.append(Question(f"The reply is for {what} {theirs}, but {holder} {mine}.", options))

    def settle(what: str, path: Path, mine: str | None, theirs: str | None) -> None:
        if mine is None and theirs:
            plan.others.append((path, theirs))
            plan.said.append(f"{_label(path)} becomes {theirs}.")
        elif mine and theirs and mine != theirs:
            ask(what, mine, theirs, [(path, theirs)])

    settle("code", ("code",), _stated(project, ("code",)), reply.code)
    settle("risk category", ("building", "risk_category"), risk, reply.risk_category)
    is_served = site_class is not None and reply.site_class in (
        site_class,
        usgs.served_class(reply.code, site_class),
    )
    if has_log and not stated_class:
        # With no class stated, the calculation itself refuses a reply that the log does not bear out.
        if site_class and not is_served:
            changes: list[Change] = [(("soil", "site_class"), reply.site_class)]
            ask("site class", site_class, reply.site_class, changes, "your boring log gives")
    elif not is_served:
        settle("site class", ("soil", "site_class"), stated_class, reply.site_class)
    if max(abs(latitude - reply.latitude), abs((longitude - reply.longitude + 180) % 360 - 180)) > _NEARBY:
        place: list[Change] = [
            (("site", "latitude"), f"{reply.latitude}"),
            (("site", "longitude"), f"{reply.longitude}"),
        ]
        ask("the place", f"{latitude}, {longitude}", f"{reply.latitude}, {reply.longitude}", place)
    return plan


def _of_other_codes(code: str) -> list[Path]:
    """The keys of the site, the soil and the building that this code does not have."""
    return [
        (part, name)
        for part in ("site", "soil", "building")
        for name, key in _keys_of(part).items()
        if code not in (key.only or [code])
    ]


def _keys_of(part: str) -> dict[str, Key]:
    form = child(PROJECT, part)
    return form.keys if isinstance(form, Block) else {}


def _label(path: Path) -> str:
    return label_at(".".join(map(str, path)))


def _stated(project: Any, path: Path) -> Any:
    """The value as the reader takes it, so that category 4 is IV. None if it is blank or faulty."""
    form: Form | None = PROJECT
    for name in path:
        form = child(form, name)
    text = value_at(project, path)
    try:
        return form.parse(text) if isinstance(form, Scalar) and isinstance(text, str) else None
    except Refusal:
        return None
