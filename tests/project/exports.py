"""One small building, written in the layouts of the programs that export such things.

2F, 3F and Roof stand 4, 3 and 3 m apart, with 300, 280 and 200 t. Under EQX they move 8, 15 and 20 mm.
"""

import csv
import io
import json

G = 9.80665
LEVELS = [("Roof", 3, 200), ("3F", 3, 280), ("2F", 4, 300)]
LISTED = "[" + ", ".join(f"{{name: {n}, height: {h} m, weight: {m} t}}" for n, h, m in LEVELS[::-1]) + "]"
BUILDING = [("2F", 4, 300 * G), ("3F", 3, 280 * G), ("Roof", 3, 200 * G)]
CASE = ["Output Case", "Case Type", "Step Type", "Step Number"]
EQX, EQY = ["EQX", "LinStatic", None, None], ["EQY", "LinStatic", None, None]
RSX = ["RSX", "LinRespSpec", "Max", None]
NAMES = [name for name, _, _ in LEVELS]


def text(rows, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return file.getvalue()


def titled(title, headings, units, rows):
    """`units` are those of the last columns."""
    return [[f"TABLE:  {title}"], headings, [None] * (len(headings) - len(units)) + units, *rows]


def book(*tables):
    return {f"Sheet {number}": table for number, table in enumerate(tables)}


def stories(levels=LEVELS):
    return titled(
        "Story Definitions", ["Tower", "Name", "Height"], ["m"], [["T1", n, h] for n, h, _ in levels]
    )


def masses(levels=LEVELS, base="Base"):
    rows = [[name, 1000 * m, 1000 * m, 0] for name, _, m in [*levels, (base, 0, 11)]]
    return titled("Mass Summary by Story", ["Story", "UX", "UY", "UZ"], ["kg"] * 3, rows)


def by_level(runs, cells, names=NAMES):
    """`runs` pairs each case with its values, top first."""
    return [[name, *case, *cells(values[n])] for case, values in runs for n, name in enumerate(names)]


def displacements(*runs, names=NAMES):
    rows = by_level(runs or [(EQX, [20, 15, 8])], lambda u: ["D1", u, u / 100, 7, 12, 9], names)
    headings = ["Story", *CASE, "Diaphragm", "UX", "UY", "Point", "X", "Y"]
    return titled("Diaphragm Center Of Mass Displacements", headings, ["mm", "mm", None, "m", "m"], rows)


def drifts(*runs, names=NAMES):
    rows = by_level(
        runs or [(EQX, [0.0018, 0.0025, 0.0022])], lambda r: ["X", r, "1/400", 4, 18, 12, 7], names
    )
    headings = ["Story", *CASE, "Direction", "Drift", "Drift/", "Label", "X", "Y", "Z"]
    return titled("Story Drifts", headings, ["m"] * 3, rows)


def max_over_avg(what, *runs):
    """Each value is the largest, the average and their ratio."""
    figures = ["Max Drift", "Avg Drift"] if what == "Drifts" else ["Maximum", "Average"]
    headings = ["Story", *CASE, "Direction", *figures, "Ratio"]
    return titled(
        f"Story Max Over Avg {what}", headings, ["mm", "mm", None], by_level(runs, lambda v: ["X", *v])
    )


def forces(*runs, names=NAMES):
    rows = by_level(runs, lambda v: ["Top", 0, v - 1, 0], names) + by_level(
        runs, lambda v: ["Bottom", 0, v, 0], names
    )
    return titled("Story Forces", ["Story", *CASE, "Location", "P", "VX", "VY"], ["kN"] * 3, rows)


def reactions(case, shear):
    return titled("Base Reactions", [*CASE, "FX", "FY", "FZ"], ["kN"] * 3, [[*case, shear, 0, 0]])


MODES = titled(
    "Modal Participating Mass Ratios",
    ["Case", "Mode", "Period", "UX", "UY", "SumUX", "SumUY"],
    ["sec", None, None, None, None],
    [
        ["Modal", 1, 0.61, 0, 0.8, 0, 0.8],
        ["Modal", 2, 0.55, 0.85, 0, 0.85, 0.8],
        ["Modal", 3, 0.2, 0.08, 0, 0.93, 0.8],
    ],
)

API = text(
    [
        [
            "Story",
            "Diaphragm",
            "OutputCase",
            "CaseType",
            "StepType",
            "StepNumber",
            "UX",
            "UY",
            "Point",
            "X",
            "Y",
        ]
    ]
    + [
        [n, "D1", "EQX", "LinStatic", "", "0", u, "2E-06", 7, 12, 9]
        for n, u in zip(NAMES, (0.02, 0.015, 0.008), strict=True)
    ]
)

MANY_TABLES = """File C:\\Jobs\\office.txt was saved on 1/2/26

TABLE:  "PROGRAM CONTROL"
   ProgramName=ETABS   CurrUnits="kN, mm, C"

TABLE:  "STORY DEFINITIONS"
   Tower=T1   Story="Roof"   Height=3000   IsMaster=No
   Tower=T1   Story=3F   Height=3000
   Tower=T1   Story=2F   Height=4000   IsMaster=No

TABLE:  "MASS SUMMARY BY STORY"
   Story=Roof   UX=0.2   UY=0.2   UZ=0
   Story=3F   UX=0.28   UY=0.28   UZ=0
   Story=2F   UX=0.3   UY=0.3   UZ=0
   Story=Base   UX=0.011   UY=0.011   UZ=0

TABLE:  "DIAPHRAGM CENTER OF MASS DISPLACEMENTS"
   Story=Roof   Diaphragm=D1   OutputCase=EQX   CaseType=LinStatic   UX=20   UY=0.2
   Story=3F   Diaphragm=D1   OutputCase=EQX   CaseType=LinStatic   UX=15 _
      UY=0.15
   Story=2F   Diaphragm=D1   OutputCase=EQX   CaseType=LinStatic   UX=8   UY=0.08

END TABLE DATA
"""

E2K = b"""$ PROGRAM INFORMATION
  PROGRAM  "ETABS"  VERSION "18.1.1"

$ CONTROLS
  UNITS  "N"  "MM"  "C"

$ STORIES - IN SEQUENCE FROM TOP
  STORY "Roof"  HEIGHT 3000 MASTERSTORY "Yes"
  STORY "3F"  HEIGHT 3000 SIMILARTO "Roof"
  STORY "2F"  HEIGHT 4000
  STORY "Footings"  ELEV -1500

$ LOAD PATTERNS
  SEISMIC "EQX"  "UBC97"  DIR "X"  TOPSTORY "Roof"  BOTTOMSTORY "Footings"

$ LOG
  saved in D:\\\xb5\xb2\xbac\xa4\xe8\xae\xd7\x00
"""

STAAD = """    STAAD SPACE                                              -- PAGE NO.    4
    31. LOAD 3 SPECTRUM
    32. SPECTRUM CQC X 1 ACC
    40. PRINT STORY DRIFT
   STORY    HEIGHT    LOAD     AVG. DISP(CM  )     DRIFT(CM  )     RATIO
            (METE)               X        Z         X        Z
 BASE=      1.50
     1       1.50       1     0.0000   0.0000    0.0000   0.0000   L /999999
     2       5.50       1     0.8000   0.0080    0.8000   0.0080   L /   500
                        2     0.0100   0.9000    0.0100   0.9000   L /   444
                        3     0.7000   0.0100    0.7000   0.0100   L /   571
     3       8.50       1     1.5000   0.0150    0.7000   0.0070   L /   429
\f    STAAD SPACE                                              -- PAGE NO.    5
                        2     0.0200   1.7000    0.0100   0.8000   L /   375
                        3     1.3000   0.0100    0.6000   0.0000   L /   500
     4      11.50       1     2.0000   0.0200    0.5000   0.0050   L /   600
                        2     0.0300   2.3000    0.0100   0.6000   L /   500
                        3     1.7000   0.0100    0.4000   0.0000   L /   750
    41. FINISH
"""

MIDAS_MASS = [
    ["Index", "Story", "Level", "X-DIR", "Y-DIR", "Rotational Mass", "X-Coord", "Y-Coord"],
    *(
        ["1", n, str(z), str(m), str(m), "900", "12", "9"]
        for n, z, m in zip([*NAMES, "1F"], (10, 7, 4, 0), (200, 280, 300, 9), strict=True)
    ),
    ["5", "", "Total", "789", "789", "", "", ""],
]


def midas_drifts(x, y):
    """The drifts of EX and of EY, in m, under Roof, 3F and 2F."""
    edge, centre = "Maximum Drift of All Vertical Elements/", "Drift at the Center of Mass/"
    headings = [
        "Index",
        "LoadCase",
        "Story",
        "Story Height",
        f"{edge}Story Drift",
        f"{edge}Modified Drift",
        f"{centre}Story Drift",
    ]
    return [headings] + [
        ["1", case, name, height, f"{drift}", "0.1", f"{0.9 * drift:.6f}"]
        for case, values in (("EX", x), ("EY", y))
        for name, height, drift in zip(("3F", "2F", "1F"), "334", values, strict=True)
    ]


def midas_reply(**tables):
    parts = {
        name.replace("_", " "): {"FORCE": "KN", "DIST": "M", "HEAD": rows[0], "DATA": rows[1:]}
        for name, rows in tables.items()
    }
    return json.dumps(parts, indent=1)


MIDAS_X = midas_drifts([0.0052, -0.0071, 0.0083], [0.0001, 0.0002, 0.0002])
MIDAS_Y = midas_drifts([0.0001, 0.0002, 0.0002], [0.0061, 0.0082, 0.0093])

SAMPLES = """Sample,Depth (m),Type,Blows per 15 cm,USCS
S-1,1.5,SS,2-3-4,SM
S-2,3.0,ST,,CH
S-3,4.5,SS,5-9-11-30,SP-SM
S-4,6.0,SS,20-50/75mm,GW
"""

AGS = text(
    [
        ["GROUP", "GEOL"],
        ["HEADING", "LOCA_ID", "GEOL_TOP", "GEOL_BASE", "GEOL_DESC"],
        ["UNIT", "", "m", "m", ""],
        ["DATA", "BH1", "0.00", "2.00", "Spongy black PEAT"],
        ["DATA", "BH1", "2.00", "20.00", "Dense grey SAND with a little peat"],
        [],
        ["GROUP", "ISPT"],
        ["HEADING", "LOCA_ID", "ISPT_TOP", "ISPT_NPEN", "ISPT_NVAL", "ISPT_REP"],
        ["UNIT", "", "m", "mm", "", ""],
        ["TYPE", "ID", "2DP", "0DP", "0DP", "X"],
        ["DATA", "BH1", "1.00", "450", "2", "N=2"],
        ["DATA", "BH1", "3.00", "450", "31", "N=31"],
        ["DATA", "BH1", "6.00", "210", "", "N=50"],
        ["DATA", "BH2", "1.00", "450", "9", "N=9"],
    ]
)
