import json

import pytest
import support
from records import forgery

import reportgen
from reportgen.records.compare import revisions

STOREYS = """  - {name: 2F, height: 4.0 m, weight: 4200 kN, stiffness: 400 kN/mm}
  - {name: Roof, height: 3.2 m, weight: 2900 kN, stiffness: 300 kN/mm}
"""
WEST = "    - {name: West Valley Fault, type: A, distance: 6.9 km}\n"
EAST = "    - {name: East Valley Fault, type: B, distance: 12 km}\n"


def against(new, old):
    return revisions.against(reportgen.calculate(reportgen.load(new)), old).changes


@pytest.mark.parametrize(
    "edits",
    [
        [("4200 kN", "944.198 kip"), ("3.2 m", "3200 mm"), ("6.9 km", "6900 m")],
        [("status: issued", "status: issued, units: US")],
        [(WEST + EAST, EAST + WEST), ("{x: 24 m, y: 18 m}", "{y: 18 m, x: 24 m}")],
        [("height: 4.0 m", "elevation: 4 m"), ("height: 3.2 m", "elevation: 7.2 m")],
        [("type: concrete-smrf", "type: {x: concrete-smrf, y: concrete-smrf}")],
    ],
)
def test_units_or_order_alone_is_no_change(project, built, run, edits):
    new = project(*edits, name="new.yaml")
    for old in (project(), built):
        said = run("diff", old, new)
        assert said.status == 0 and "No changes" in said.out
        assert against(new, old).blocks == ()


@pytest.mark.parametrize(
    "path", sorted((support.ROOT / "projects").glob("*.yaml")), ids=lambda path: path.stem
)
def test_no_example_differs_from_itself(path):
    comparison = revisions.diff(path, path)
    assert comparison.inputs == comparison.results == comparison.verdicts == []


def test_inputs_results_and_verdicts(project, built, run):
    new = project(("4200 kN", "4910 kN"), ("400 kN/mm", "{x: 40 kN/mm, y: 400 kN/mm}"))
    said = run("diff", built, new, "--json")
    found = json.loads(said.out)
    assert said.status == 0 and found["changed"]
    assert [(each["what"], each["direction"], each["new"], each["unit"]) for each in found["inputs"]] == [
        ("storeys[2F].weight", None, 4910, "kN"),
        ("storeys[2F].stiffness", "x", pytest.approx(40), "kN/mm"),
    ]
    assert [each["percent"] for each in found["results"] if each["what"] == "V"] == pytest.approx([10, 10])
    assert ("x", "pass", "fail") in [
        (each["direction"], each["old"], each["new"]) for each in found["verdicts"]
    ]
    assert "V (X and Y)" in run("diff", built, new).out


def test_storeys_in_another_order_are_another_building(project):
    swapped = "".join(reversed(STOREYS.splitlines(keepends=True)))
    changes = against(
        project((STOREYS, f"{swapped}storey_order: bottom-first\n"), name="new.yaml"), project()
    )
    assert [(each.old, each.new) for each in changes.inputs] == [("2F, Roof", "Roof, 2F")]


def test_bars_mark_only_what_changed(project, calculation):
    edits = ("2900 kN", "3000 kN"), ("x: 24 m", "x: 25 m"), ("status: issued", "status: issued, units: US")
    changes = against(project(*edits, name="new.yaml"), project())
    assert changes.against == "revision A of 2026-12-20"
    steps = {
        id(getattr(b, "symbol", None)): b.key for section in calculation.sections for b in section.blocks
    }
    assert steps[id(calculation.directions["x"].values["V"])] in changes.blocks
    assert steps[id(calculation.values["Ca"])] not in changes.blocks
    assert len([key for key in changes.blocks if key.startswith("input.")]) == 1


def test_a_pdf_is_compared_by_the_results_that_it_was_issued_with(project, built, tmp_path):
    def change(results):
        results["directions"]["x"]["values"]["V"]["value"] /= 2

    (tmp_path / "old.pdf").write_bytes(forgery.with_json(built.read_bytes(), "results.json", change))
    changes = against(project(), tmp_path / "old.pdf")
    assert [(each.what, round(each.percent)) for each in changes.results] == [("V (X)", 100)]
    assert changes.inputs == () and len(changes.blocks) == 1


def test_a_wrong_side_is_status_2(project, run, tmp_path):
    assert run("diff", project(), tmp_path / "none.yaml").status == 2
    assert run("diff", tmp_path / "none.pdf", project()).status == 2
