"""One static case whose steps load both directions."""

import pytest
from project import exports as e
from pytest import approx

from reportgen.project.imports import contents

BOTH = "case: {x: EQ, y: EQ}"
#: The direction and torsion ratio of each step. No order can be relied on.
STEPS = {1: ("Y", 1.0), 2: ("X", 1.0), 3: ("X", 1.08), 4: ("X", 1.06), 5: ("Y", 1.12), 6: ("Y", 1.1)}
MEAN = {"X": [4.1, 5.2, 6.3], "Y": [5.1, 6.2, 7.3]}  # mm, top first
SHEARS = [384, 760, 990]


def rows(cells):
    return [
        [name, "EQ", "LinStatic", "Step By Step", step, *row]
        for n, name in enumerate(e.NAMES)
        for step, (axis, ratio) in STEPS.items()
        for row in cells(n, axis, ratio)
    ]


def pair(axis, along, across):
    return [along, across] if axis == "X" else [across, along]


def ratios():
    def cells(n, axis, ratio):
        across = [["X" if axis == "Y" else "Y", 0.6, 0.2, 3]] if ratio > 1 else []
        return [[axis, MEAN[axis][n] * ratio, MEAN[axis][n], ratio], *across]

    headings = ["Story", *e.CASE, "Direction", "Max Drift", "Avg Drift", "Ratio"]
    return e.titled("Story Max Over Avg Drifts", headings, ["mm", "mm", None], rows(cells))


def forces():
    cells = rows(lambda n, axis, _: [["Bottom", 0, *pair(axis, -SHEARS[n], 0)]])
    return e.titled("Story Forces", ["Story", *e.CASE, "Location", "P", "VX", "VY"], ["kN"] * 3, cells)


def stiffnesses():
    """Across the load they are noise, which may be the larger."""
    cells = rows(lambda n, axis, _: [pair(axis, SHEARS[n], 0.01) + pair(axis, 100 + n, 900 / (n + 1))])
    headings = ["Story", *e.CASE, "Shear X", "Shear Y", "Stiff X", "Stiff Y"]
    return e.titled("Story Stiffness", headings, ["kN", "kN", "kN/mm", "kN/mm"], cells)


def read(folder, *tables, keys=BOTH):
    folder.workbook("m.xlsx", e.book(e.stories(), e.masses(), *tables))
    return folder.read(storeys=None, model=f"{{file: m.xlsx, {keys}}}")


@pytest.mark.parametrize("others", [[], [forces(), stiffnesses()]])
def test_each_direction_takes_the_steps_that_load_it(folder, others):
    project = read(folder, ratios(), *others)
    lowest = project.storeys[0]
    assert (lowest.torsion_ratio.x, lowest.torsion_ratio.y) == (1.08, 1.12)
    assert (lowest.edge_drift.x, lowest.edge_drift.y) == approx((0.0063 * 1.08, 0.0073 * 1.12))
    assert not project.origin.warnings


def test_shears_and_stiffnesses(folder):
    project = read(folder, forces(), stiffnesses())
    runs = project.origin.exported.directions["y"].runs
    assert [(run.case, run.base_shear) for run in runs] == [("EQ 1", 990), ("EQ 5", 990), ("EQ 6", 990)]
    assert [storey.stiffness.x for storey in project.storeys] == [102_000, 101_000, 100_000]


def test_steps_after_the_name_in_an_own_table(folder):
    table = "Level,Load Case,UX (mm),UY (mm)\n2F,EQ 1,4,0.3\nRoof,EQ 1,7,0.5\n2F,EQ 2,0.2,5\nRoof,EQ 2,0.4,9"
    folder.write("d.csv", table)
    project = folder.read(displacements=f"{{file: d.csv, {BOTH}}}")
    assert project.origin.tables["displacements"] == "d.csv, case EQ"
    assert (project.storeys[1].displacement.x, project.storeys[1].displacement.y) == approx((0.007, 0.009))


def test_a_step_of_the_other_direction_is_refused(folder):
    assert read(folder, ratios(), keys="case: {x: EQ}, step: 4").storeys[0].torsion_ratio.x == 1.06
    assert "not x in this step" in folder.refusal(
        storeys=None, model="{file: m.xlsx, case: {x: EQ}, step: 5}"
    )


def test_the_case_is_suggested_for_both():
    assert contents.of_data("f", e.text(ratios()).encode()).project["model"]["case"] == {"x": "EQ", "y": "EQ"}


def test_a_row_of_totals_is_no_step(folder):
    table = ratios()
    table.append(["Total", None, None, None, 78, None, None, None, 36.7])
    assert not read(folder, table).origin.warnings
