"""Dates in their usual spellings. One that can be read two ways is refused."""

import datetime
import re

from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import quote

_MONTHS = "january february march april may june july august september october november december"
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME = re.compile(r"[t ][0-9]{1,2}:[0-9]{2}[0-9:.]* ?([ap]m|z|[-+][0-9:]+)?$")
_MEND = "Write it as 2026-12-20 or 20 December 2026."


def parse(text: str) -> datetime.date:
    plain = _TIME.sub("", _WEEKDAY.sub("", text[:80].lower()))
    plain = re.sub(r"(?<=[0-9])(st|nd|rd|th)\b|\bof\b", "", plain)
    plain = re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", plain)
    parts = re.findall(r"[0-9]+|[^0-9\s,./\-–]+", plain)
    numbers = [int(part) for part in parts if part.isascii() and part.isdigit()]
    months = [
        number
        for number, name in enumerate(_MONTHS.split(), 1)
        for part in parts
        if len(part) > 2 and name.startswith(part)
    ]
    if len(parts) != 3 or len(numbers) + len(months) != 3 or len(months) > 1:
        raise Refusal(f"{quote(text)} is not a date.", _MEND)
    if not 1900 <= max(numbers[0], numbers[-1]) <= 2200:
        raise Refusal(f"{quote(text)} has no four-digit year from 1900 to 2200.", _MEND)
    if months:
        (day, year) = sorted(numbers)
        month = months[0]
    elif numbers[0] >= 1900:
        year, month, day = numbers
    else:
        (month, day) = sorted(numbers[:2])
        year = numbers[2]
        if 0 < month < day <= 12:
            raise Refusal(f"{quote(text)} is ambiguous: the day or the month may come first.", _MEND)
    try:
        return datetime.date(year, month, day)
    except (ValueError, OverflowError):
        raise Refusal(f"{quote(text)} is not a day of the calendar.", _MEND) from None
