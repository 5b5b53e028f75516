"""What a Philippine permit may need besides the calculation. These are for the screen, and are no checks."""

import csv
from collections.abc import Iterator
from importlib import resources

from reportgen.calc.calculation import Reminder
from reportgen.calc.expr import compare
from reportgen.codes.building.levels import Levels
from reportgen.codes.edition import measure
from reportgen.codes.job import Job


def reminders(job: Job, levels: Levels) -> Iterator[Reminder]:
    if job.edition.country != "PH":
        return
    text = resources.files(__package__).joinpath("reminders.csv").read_text(encoding="utf-8")
    rows = {row["key"]: row for row in csv.DictReader(text.splitlines())}
    limit = {key: measure(row["limit"]) for key, row in rows.items()}
    site = job.project.site
    soil = job.project.soil
    height = levels.h[-1].value - (levels.grade.value if levels.grade else 0)
    applies = {
        "accelerographs": site.zone == "4" and compare(height, limit["accelerographs"]) > 0,
        "fault": any(compare(source.distance, limit["fault"]) <= 0 for source in site.sources),
        "borings": max(levels.storeys, levels.storeys_above_grade) >= limit["borings"]
        and not (soil.report or soil.layers),
    }
    for key, row in rows.items():
        if applies[key]:
            yield Reminder(row["title"], row["text"].format(limit=row["limit"]), row["source"], row["mark"])
