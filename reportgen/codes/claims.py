"""An allowance that the engineer claims, granted only if every condition is known to hold."""

from collections.abc import Mapping

from reportgen.calc.blocks import Column
from reportgen.calc.text import listed
from reportgen.codes.seismic.regularity.findings import DECLARE, all_of
from reportgen.codes.sheet import Sheet


def claim(
    sheet: Sheet, id: str, title: str, conditions: Mapping[str, bool | None], clause: str, key: str
) -> bool:
    """`key` is the project's key that makes the claim. Only an undeclared irregularity can be unknown."""
    words = {True: "yes", False: "no", None: "not known"}
    met = Column("Met", [words[holds] for holds in conditions.values()])
    sheet.table(f"Conditions: {title}", met, head="Condition", labels=list(conditions), rows=slice(None))
    granted = all_of(conditions.values())
    unmet = [text[0].lower() + text[1:] for text, holds in conditions.items() if holds is False]
    message = {
        True: "Every condition is met.",
        False: f"Claimed but not applied, as it needs: {listed(unmet)}. Remove {key}.",
        None: f"Claimed but not applied, as the irregularities are not known. {DECLARE}",
    }[granted]
    sheet.check(id, title, granted, message, clause)
    return bool(granted)
