"""The N of a standard penetration test, from the ways that logs write it."""

import re

from reportgen.project.values import numerals
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import quote

REFUSAL = 100.0

_SANK = r"w\.?o?\.?[hr]\.?|wo[cp]"  # under the weight of the hammer or the rods
_DRIVE = re.compile(
    rf"(?P<blows>[0-9]{{1,4}}|{_SANK})(?:\.0+)?"
    r'(?: ?(?:/|for) ?(?P<length>[0-9]{0,3}\.?[0-9]{1,3}) ?(?P<unit>"|in\.?|mm|cm|ft|\')?)?'
)
_INCHES = {"mm": 1 / 25, "cm": 1 / 2.5, "ft": 12.0, "'": 12.0}  # 300 mm is the test's foot
_MEND = 'Give N, or the blows of each 6 in (150 mm), as in 8-12-15 or 8-50/3".'


def parse(text: str) -> float:
    plain = numerals.tidy(text[:100]).lower()
    if re.fullmatch(r"refusal|ref\.?|r", plain):
        return REFUSAL
    if re.match(
        r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]+-[a-z]{3}(-[0-9]+)?$|[0-9]+/[0-9]+/(19|20)[0-9]{2}$", plain
    ) and not re.search(_SANK, plain):
        remedy = "Format the column as text, and type the blows again."
        raise Refusal(f"{quote(text)} is a date, as a spreadsheet makes of blow counts.", remedy)
    if number := re.fullmatch(r"(?:n ?= ?|>)?([0-9]+(?:[.,][0-9]+)?)\+?( ?\(.*\))?", plain):
        stopped = re.search(
            r"\b([5-9][0-9]|[0-9]{3}) ?(for ?[0-9]|/ ?[0-9.]+ ?(\"|in|mm|cm))", number[2] or ""
        )
        return REFUSAL if stopped else float(number[1].replace(",", "."))
    if re.fullmatch(r"[0-9]+(/[0-9]+){2,3}", plain):
        plain = plain.replace("/", "-")
    joined = re.sub(r" ?(/|\bfor\b) ?", "/", re.sub(r' (?=(?:"|in\b|mm|cm|ft))', "", plain))
    return of_increments(re.split(r" ?[-,;+] ?| ", joined), text)


def of_increments(parts: list[str], text: str) -> float:
    """The second 6 in and the third; the first only seats the sampler."""
    drives = [_drive(part, text) for part in parts]
    if len(drives) == 1 and (inches := drives[0][1]) is not None:
        blows = drives[0][0]
        if blows >= 50 and inches < 12:
            return REFUSAL
        return min(blows * 12 / inches, REFUSAL) if inches else REFUSAL
    counts: list[float] = []
    for blows, inches in drives:
        if inches is not None and (inches < 6 or (blows >= 50 and inches < 12)) and len(counts) < 3:
            # The drive stopped short. After a few blows that is an obstruction, and no measure of the soil.
            if blows < 25 and inches:
                raise Refusal(f"the test {quote(text)} stopped short, but not at a refusal.", _MEND)
            return REFUSAL
        spans = max(round((inches or 6) / 6), 1)
        counts += [blows / spans] * spans
    if not any(counts):
        return 0.0
    if len(counts) == 6 and len(drives) == 6:  # by 75 mm, the first two for seating
        return sum(counts[2:])
    if len(counts) not in (3, 4):
        cause = "is a range, or a test with an increment missing" if len(counts) == 2 else "is not one test"
        raise Refusal(f"{quote(text)} {cause}.", _MEND)
    return counts[1] + counts[2]


def _drive(part: str, text: str) -> tuple[float, float | None]:
    """The blows, and the inches that they drove if the log says."""
    plain = numerals.tidy(part[:100]).lower()
    if re.fullmatch(r"refusal|ref\.?|r", plain):
        return REFUSAL, 0.0
    match = _DRIVE.fullmatch(plain)
    if not match:
        raise Refusal(f"{quote(text)} is not a blow count.", _MEND)
    blows = float(match["blows"]) if match["blows"].isdigit() else 0.0
    if match["length"] is None:
        return blows, None
    length = float(match["length"])
    return blows, length * _INCHES.get(match["unit"] or ("mm" if length > 24 else ""), 1.0)
