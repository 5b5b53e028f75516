"""The job, the title block, the firm and what is printed beside the calculation."""

import datetime
from typing import Literal

from reportgen.project.model.fields import (
    Flag,
    Model,
    Text,
    key,
)
from reportgen.project.origin import Attachment


class About(Model):
    name: Text = key("The project's name.", ...)
    number: Text = key("The job number.", "")
    location: Text = key("The site's address.", "")
    owner: Text = key("The owner or client.", "")
    description: Text = key("The building in a sentence or two, printed in the basis.", "")


class Revision(Model):
    revision: Text = key("Its letter or number.", ...)
    date: datetime.date | None = key("Its date.")
    description: Text = key("What it was issued for.", "")
    by: Text = key("Who made it.", "")


class Sources(Model):
    hazard: Text = key("The map, tool or report behind the zone, fault distances or accelerations.", "")
    soil: Text = key("The report behind the soil class.", "")
    geometry: Text = key("The drawings behind the heights and plans.", "")
    weights: Text = key("The drawings or the model behind the weights.", "")
    model: Text = key("The analysis program, its version and the model's file.", "")
    period: Text = key("The run or the modes behind a stated period.", "")
    drifts: Text = key("The load cases behind the displacements, drifts or stiffnesses.", "")
    lines: Text = key("The schedule or calculation behind the lines' stiffnesses and capacities.", "")
    components: Text = key("The data sheets behind the components' weights.", "")
    wind: Text = key("The map behind the wind speed.", "")


class Document(Model):
    revision: Text = key("This revision's letter or number.", "0")
    date: datetime.date | None = key("The date on the sheets. Today, if left out.")
    status: Literal["draft", "issued"] = key("A draft says so on every sheet and cannot be signed.", "draft")
    units: Literal["SI", "US"] | None = key("Units of the report. SI for NSCP, else US.")
    paper: Literal["A4", "Letter", "Legal", "Folio"] | None = key("A4 for NSCP, else Letter.")
    form: Literal["full", "short"] = key("`short` leaves out what a small building does not need.", "full")
    building_code: Text = key("Such as 2022 CBC. For ASCE 7, the IBC that adopts it, if left out.", "")
    sources: Sources = key("Where the inputs came from, printed in the basis.", Sources.model_construct())
    subject: Text = key(
        "The subject in the title block. The default also names wind, where there is any.",
        "Seismic design forces",
    )
    by: Text = key("Initials of the author.", "")
    checked: Text = key("Initials of the checker.", "")
    seal_on_every_sheet: Flag = key("Leave room for a seal on each sheet.", False)
    revisions: tuple[Revision, ...] = key("The cover's revision table, oldest first.", ())


class Engineer(Model):
    name: Text = key("The name printed under the signature.", ...)
    title: Text = key("Such as Civil Engineer.", "")
    address: Text = key("The engineer's address.", "")
    prc: Text = key("Philippines: PRC registration number.", "")
    prc_valid_until: datetime.date | None = key("Philippines: end of the PRC card's validity.")
    ptr: Text = key("Philippines: PTR number.", "")
    ptr_date: datetime.date | None = key("Philippines: date of the PTR.")
    ptr_place: Text = key("Philippines: where the PTR was issued.", "")
    tin: Text = key("Philippines: tax identification number.", "")
    state: Text = key("US: the licensing state.", "")
    licence: Text = key("US: licence number.", "")
    expires: datetime.date | None = key("US: the licence's expiry.")


class Firm(Model):
    name: Text = key("The firm's name.", "")
    address: Text = key("The firm's address.", "")
    logo: Attachment | None = key("A PNG, JPEG or SVG file.")
    engineers: dict[str, Engineer] = key("The firm's engineers, each under a short name.", {})
    css: Attachment | None = key("A style sheet applied after the built-in one.")
    templates: dict[str, Attachment] = key("Replacement templates: built-in name, then file.", {})
    confirmed: Attachment | None = key("The CSV from `reportgen facts`, with the facts that you signed off.")


class Picture(Model):
    file: Attachment = key("A PNG, JPEG or SVG file.", ...)
    caption: Text = key("Its caption.", ...)


class Comment(Model):
    id: Text = key("The comment's number. Counted from 1, if left out.", "")
    by: Text = key("The reviewer.", "")
    comment: Text = key("What the reviewer wrote.", ...)
    response: Text = key("The answer.", "")
    status: Literal["open", "closed"] = key("Whether the reviewer has accepted the answer.", "open")
    steps: tuple[Text, ...] = key("The steps concerned, by symbol (V, Ca), check id or chapter.", ())
