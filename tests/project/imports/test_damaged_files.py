"""Cut, shuffled or garbled, every kind of file gives a project or a clear error."""

import io
import random
import re
import zipfile
from contextlib import suppress

import pytest
from project import exports as e

from reportgen.errors import InputError
from reportgen.project.imports import contents

ROUNDS = 40
JUNK = [
    "",
    "0",
    "-1",
    "1e999",
    "nan",
    "x",
    '"',
    "=",
    "50/0",
    "\0",
    "\n",
    "Max",
    "T1-Base",
    "9" * 400,
    "[]",
    "null",
]
RUNS = (e.EQX, [-250, -480, -640]), (e.RSX, [200, 400, 600])
EDGES = [(22, 20, 1.1), (18, 15, 1.2), (9, 8, 1.1)]
TABLES = [
    *(e.stories(), e.masses(), e.displacements(), e.drifts(), e.forces(*RUNS), e.MODES),
    *(e.max_over_avg(what, (e.EQX, EDGES)) for what in ("Drifts", "Displacements")),
]
MODEL = {"storeys": None, "model": "{file: f, case: {x: EQX}, spectrum_case: {x: RSX}}"}
FILES = {
    "ETABS tables": (e.text(row for table in TABLES for row in table), MODEL),
    "ETABS text": (e.MANY_TABLES, {"storeys": None, "model": "{file: f, case: {x: EQX}}"}),
    "ETABS API": (e.API, {"displacements": "{file: f, case: {x: EQX}, units: m}"}),
    "e2k": (e.E2K.decode("latin-1"), {"storeys": "{file: [f, w.csv]}"}),
    "STAAD": (e.STAAD, {"displacements": "{file: f, case: {x: 1, y: 2}}"}),
    "midas": (e.text(e.MIDAS_X), {"displacements": "{file: f, case: {x: EX}, units: m}"}),
    "midas API": (
        e.midas_reply(Story_Mass=e.MIDAS_MASS, Story_Drift=e.MIDAS_X),
        {"storeys": None, "model": "{file: f, case: {x: EX}}"},
    ),
    "samples": (e.SAMPLES, {"soil": "{layers: f}"}),
    "strata beside tests": (
        "From (m),To (m),Lithology,Sample depth,Measured N,qu (kPa)\n0,4,Peat,1,2,20\n,,,3,4,\n4,31,SP,9,30,",
        {"soil": "{layers: f}"},
    ),
    "profile": ("# Layer Thickness(m) Vs(m/s)\n1 6.0 210\n2 11 290\n3 0.00 820", {"soil": "{layers: f}"}),
    "own storeys": (
        "Level,Height (m),Weight (kN),Tank (kN),Floors\n2F,4,900,,1\n"
        "3F,3,900,,2\nRoof,3,700,90,1\nTotal,,2500",
        {"storeys": "f"},
    ),
    "AGS4": (e.AGS, {"soil": "{layers: {file: f, boring: BH1}}"}),
}


def damaged(text, chance):
    lines, words = text.split("\n"), re.split(r"([\w.]+)", text)
    match chance.randrange(5):
        case 0:
            return text[: chance.randrange(len(text))]
        case 1:
            start = chance.randrange(len(lines))
            lines[start : start + 5] = chance.sample(lines[start : start + 5], len(lines[start : start + 5]))
        case 2:
            lines[chance.randrange(len(lines))] = chance.choice(["", *lines])
        case _:
            for _ in range(chance.randint(1, 3)):
                words[chance.randrange(1, len(words), 2)] = chance.choice(chance.choice([JUNK, words]))
            return "".join(words)
    return "\n".join(lines)


def try_both(folder, data, keys):
    folder.write("f", data)
    with suppress(InputError):
        assert contents.of_data("f", data).lines
    try:
        assert folder.read(**{"storeys": e.LISTED} | keys).storeys
    except InputError as error:
        assert error.problems
        assert all(problem.cause and problem.mend for problem in error.problems)


@pytest.mark.parametrize("kind", FILES)
def test_text(folder, kind):
    (text, keys), chance = FILES[kind], random.Random(kind)
    folder.write("w.csv", "Level,Mass (t)\n2F,300\n3F,280\nRoof,200")
    folder.write("f", text.encode("latin-1"))
    assert len(folder.read(**{"storeys": e.LISTED} | keys).storeys) == 3
    for _ in range(ROUNDS):
        try_both(folder, damaged(text, chance).encode("latin-1"), keys)


def test_workbook(folder):
    folder.workbook("m.xlsx", e.book(*TABLES))
    chance = random.Random(1)
    with zipfile.ZipFile(folder.path / "m.xlsx") as source:
        parts = {name: source.read(name).decode() for name in source.namelist()}
    for _ in range(ROUNDS):
        file, victim = io.BytesIO(), chance.choice(list(parts))
        with zipfile.ZipFile(file, "w") as target:
            for name, text in parts.items():
                target.writestr(name, damaged(text, chance) if name == victim else text)
        try_both(folder, file.getvalue()[: chance.choice([None] * 9 + [3000])], MODEL)
