"""Writes docs/claims.md from reportgen/codes/claims.csv: python tools/claims.py"""

import csv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "claims.md"

_OPENING = """\
# Claims and their evidence

<!-- Written by tools/claims.py from reportgen/codes/claims.csv. -->

A project declares things that earn it lower forces or a pass: a light roof, two perimeter bays, a rigid
floor. Wherever the same project holds numbers that bear on such a claim, reportgen works them. If they refute
it, a check fails or the claim earns nothing. If they only cast doubt, a check is open, which prints as "not
checked". With no such numbers, the claim stands as yours. The keys of `system` are tried in the same way
under `podium.system`.

A take-off has no kind for walls. A dead load counts as a wall's if it is a line load, or if its name says so,
as "Walls" or "Cladding" does. Any other counts as lying on the floor or roof.
"""


def claims() -> list[dict[str, str]]:
    with (ROOT / "reportgen" / "codes" / "claims.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def page() -> str:
    tried = ["| Key | Claim | Tried against | If the numbers disagree |", "|---|---|---|---|"]
    trusted = ["| Key | Claim |", "|---|---|"]
    for row in claims():
        cells = [", ".join(f"`{key}`" for key in row["keys"].split()), row["claim"]]
        if row["evidence"]:
            tried.append(f"| {' | '.join([*cells, row['evidence'], row['outcome']])} |")
        else:
            trusted.append(f"| {' | '.join(cells)} |")
    parts = (
        _OPENING,
        "## Claims that are tried\n",
        *tried,
        "\n## Claims that no number can refute\n",
        *trusted,
    )
    return "\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
