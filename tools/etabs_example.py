"""Writes projects/etabs-office.xlsx: python tools/etabs_example.py

The workbook is laid out as ETABS 22 exports its tables. ETABS did not make it: the figures are those of a
storey model of a made-up six-storey frame over a basement, under the static forces of NSCP 2015.
"""

import datetime
import io
import zipfile
from itertools import accumulate
from pathlib import Path

import numpy as np
import openpyxl

FILE = Path(__file__).resolve().parent.parent / "projects" / "etabs-office.xlsx"
G = 9.80665

# Bottom to top: name, height (m), mass (t), stiffness along X and Y (kN/mm), gravity load (kN).
STOREYS = [
    ("GF", 3.2, 820, 9000, 8500, 9900),
    ("2F", 4.2, 560, 520, 480, 6600),
    ("3F", 3.4, 540, 560, 510, 6400),
    ("4F", 3.4, 540, 520, 470, 6400),
    ("5F", 3.4, 530, 460, 420, 6300),
    ("6F", 3.4, 530, 400, 370, 6300),
    ("Roof", 3.4, 410, 340, 310, 4500),
]
NAMES, HEIGHTS, MASSES, KX, KY, GRAVITY = (list(column) for column in zip(*STOREYS, strict=True))
STIFFNESS = {"X": KX, "Y": KY}
ELEVATIONS = [round(top - HEIGHTS[0], 3) for top in accumulate(HEIGHTS)]
CA = 0.44  # zone 4 on SD, far from faults
CV = 0.64
R = 8.5  # a special moment frame
#: For each case: its direction, the factor on the centre's drift, and the worse edge's drift over the mean.
CASES = {
    "EQXP": ("X", 1.004, 1.07),
    "EQXN": ("X", 0.996, 1.05),
    "EQYP": ("Y", 0.992, 1.11),
    "EQYN": ("Y", 1.008, 1.14),
}
CASE = ["Output Case", "Case Type"]


def storey_shears() -> list[float]:
    """From the ground floor up, with the approximate period. The basement only carries them."""
    T = 0.0731 * ELEVATIONS[-1] ** 0.75
    W = G * sum(MASSES[1:])
    V = min(CV / (R * T), 2.5 * CA / R) * W
    Ft = 0.07 * T * V if T > 0.7 else 0
    moments = [mass * top for mass, top in zip(MASSES, ELEVATIONS, strict=True)]
    return [Ft + (V - Ft) * sum(moments[n:]) / sum(moments) for n in range(len(NAMES))]


def modes() -> list[tuple[float, str, float]]:
    """Period, direction and share of the mass, longest first."""
    all_modes = []
    root = np.sqrt(MASSES)
    for axis, springs in STIFFNESS.items():
        drifts = np.eye(len(NAMES)) - np.eye(len(NAMES), k=-1)
        squares, shapes = np.linalg.eigh(drifts.T @ np.diag(springs) @ drifts * 1000 / np.outer(root, root))
        shares = (root @ shapes) ** 2 / sum(MASSES)
        all_modes += [
            (float(2 * np.pi / w2**0.5), axis, float(s)) for w2, s in zip(squares, shares, strict=True)
        ]
    return sorted(all_modes, reverse=True)


def tables() -> dict[str, list[list[object]]]:
    """By title: the headings, the units, and the rows."""
    V = storey_shears()
    down = range(len(NAMES) - 1, -1, -1)
    drift = {
        case: [f * v / k for v, k in zip(V, STIFFNESS[axis], strict=True)]
        for case, (axis, f, _) in CASES.items()
    }
    results = [(n, case, *CASES[case]) for n in down for case in CASES]

    def along(axis: str, value: float, digits: int = 3) -> list[float]:
        return [round(value, digits) + 0 if axis == column else 0 for column in "XY"]

    sheets: dict[str, list[list[object]]] = {}
    sheets["Base Reactions"] = [
        [*CASE, "FX", "FY", "FZ"],
        [None, None, "kN", "kN", "kN"],
        ["Gravity", "Combination", 0, 0, sum(GRAVITY)],
        *([case, "LinStatic", *along(axis, -V[0]), 0] for case, (axis, _, _) in CASES.items()),
    ]
    sheets["Diaphragm Center Of Mass Displacements"] = [
        ["Story", "Diaphragm", *CASE, "UX", "UY", "Point", "X", "Y", "Z"],
        [None] * 4 + ["mm", "mm", None, "m", "m", "m"],
        *(
            [
                NAMES[n],
                "D1",
                case,
                "LinStatic",
                *along(axis, sum(drift[case][: n + 1])),
                90 + n,
                14,
                9,
                ELEVATIONS[n],
            ]
            for n, case, axis, _, _ in results
        ),
    ]
    sheets["Element Forces - Columns"] = [
        ["Story", "Column", "Unique Name", *CASE, "Station", "P", "V2", "M3"],
        [None] * 5 + ["m", "kN", "kN", "kN-m"],
        *([NAMES[n], "C1", 1 + n, "Gravity", "Combination", 0, -sum(GRAVITY[n:]) / 20, 0, 0] for n in down),
    ]
    sheets["Mass Summary by Story"] = [
        ["Story", "UX", "UY", "UZ"],
        [None, "kg", "kg", "kg"],
        *([NAMES[n], 1000 * MASSES[n], 1000 * MASSES[n], 0] for n in down),
        ["Base", 115_000, 115_000, 0],
    ]
    rows = []
    sums = [0.0, 0.0]
    for number, (period, axis, share) in enumerate(modes(), 1):
        sums["XY".index(axis)] += share
        rows.append(["Modal", number, round(period, 3), *along(axis, share, 4), *(round(s, 4) for s in sums)])
    sheets["Modal Participating Mass Ratios"] = [
        ["Case", "Mode", "Period", "UX", "UY", "SumUX", "SumUY"],
        [None, None, "sec"],
        *rows,
    ]
    sheets["Story Definitions"] = [
        ["Tower", "Name", "Height", "Master Story", "Similar To"],
        [None, None, "m"],
        *(["T1", NAMES[n], HEIGHTS[n], "No", "None"] for n in down),
    ]
    sheets["Story Forces"] = [
        ["Story", *CASE, "Location", "P", "VX", "VY"],
        [None] * 4 + ["kN"] * 3,
        *([NAMES[n], "Gravity", "Combination", "Bottom", sum(GRAVITY[n:]), 0, 0] for n in down),
        *(
            [NAMES[n], case, "LinStatic", place, 0, *along(axis, -V[n])]
            for n, case, axis, _, _ in results
            for place in ("Top", "Bottom")
        ),
    ]
    sheets["Story Max Over Avg Drifts"] = [
        ["Story", *CASE, "Direction", "Max Drift", "Avg Drift", "Ratio"],
        [None] * 4 + ["mm", "mm"],
        *(
            [
                NAMES[n],
                case,
                "LinStatic",
                axis,
                round(ratio * drift[case][n], 3),
                round(drift[case][n], 3),
                ratio,
            ]
            for n, case, axis, _, ratio in results
        ),
    ]
    sheets["Story Stiffness"] = [
        ["Story", *CASE, "Shear X", "Drift X", "Stiff X", "Shear Y", "Drift Y", "Stiff Y"],
        [None] * 3 + ["kN", "mm", "kN/m"] * 2,
        *(
            [NAMES[n], case, "LinStatic"]
            + [
                round(v, 3) if a == axis else 0
                for a in "XY"
                for v in (V[n], drift[case][n], 1000 * V[n] / drift[case][n])
            ]
            for n, case, axis, _, _ in results
        ),
    ]
    sheets["Tower and Base Story Definitions"] = [
        ["Tower", "BSName", "BSElev"],
        [None, None, "m"],
        ["T1", "Base", -HEIGHTS[0]],
    ]
    return sheets


def write(path: Path) -> None:
    """With fixed dates, so that the same tables give the same bytes."""
    book = openpyxl.Workbook()
    packed = io.BytesIO()
    book.remove(book.active)
    for title, rows in tables().items():
        sheet = book.create_sheet(title.replace("Center Of Mass", "CM")[:31])
        for row in ([f"TABLE:  {title}"], *rows):
            sheet.append(row)
    book.properties.created = datetime.datetime(2026, 12, 20)
    book.properties.modified = book.properties.created
    openpyxl.writer.excel.ExcelWriter(book, zipfile.ZipFile(packed, "w")).save()
    with zipfile.ZipFile(packed) as source, zipfile.ZipFile(path, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    write(FILE)
