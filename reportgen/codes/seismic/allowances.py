"""An allowance that the engineer claims, granted only if every condition is known to hold."""

from collections.abc import Mapping

from reportgen.calc.blocks import Column
from reportgen.calc.text import listed
from reportgen.codes.seismic.regularity.findings import DECLARE, all_of
from reportgen.codes.sheet import Sheet

Conditions = Mapping[str, bool | None]


def tabulate(sheet: Sheet, title: str, conditions: Conditions, clause: str = "") -> tuple[bool | None, str]:
    """Print the conditions. Returns whether all hold, and those that fail, or else those that are unknown."""
    words = {True: "yes", False: "no", None: "not known"}
    met = Column("Met", [words[holds] for holds in conditions.values()])
    labels = list(conditions)
    sheet.table(f"Conditions: {title}", met, head="Condition", labels=labels, rows=slice(None), clause=clause)
    all_hold = all_of(conditions.values())
    return all_hold, listed(
        [text[0].lower() + text[1:] for text, holds in conditions.items() if holds is all_hold]
    )


def claim(
    sheet: Sheet, id: str, title: str, conditions: Conditions, clause: str, key: str, hint: str = DECLARE
) -> bool:
    """`key` is the project's key that makes the claim; `hint` says what would settle an unknown condition."""
    granted, which = tabulate(sheet, title, conditions)
    message, hint = {
        True: ("Every condition is met.", ""),
        False: (f"Claimed but not applied, as it needs: {which}.", f"Remove `{key}`."),
        None: (f"Claimed but not applied, as this is not known: {which}.", hint),
    }[granted]
    sheet.check(id, title, granted, message, clause, hint=hint)
    return bool(granted)
