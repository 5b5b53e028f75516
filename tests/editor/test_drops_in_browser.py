"""A dropped file takes effect, keeps the engineer's choices, and asks where it conflicts with the project."""

import json

import pytest
from editor.driving import drop, field, notices, opened, press, saved, shear
from playwright.sync_api import expect
from project import exports as e

from reportgen.cli import starters

LEVELS = [("L3", 3, 200), ("L2", 3, 300), ("L1", 4, 500)]
NAMES = [name for name, _, _ in LEVELS]
GRAVITY = ["Gravity", "Combination", None, None]


def export(*tables):
    return "\n".join(map(e.text, tables))


def model(levels=LEVELS, drift=0.002):
    """With two seismic cases along X, and a gravity case."""
    second = ["EQX2", "LinStatic", None, None]
    drifts = e.drifts((e.EQX, [drift] * 3), (second, [0.001] * 3), names=NAMES)
    rows = e.by_level([(GRAVITY, [2100, 5100, 10400])], lambda load: ["Bottom", load, 0, 0], NAMES)
    forces = e.titled("Story Forces", ["Story", *e.CASE, "Location", "P", "VX", "VY"], ["kN"] * 3, rows)
    return export(e.stories(levels), e.masses(levels), drifts, forces)


def use(page, name, content):
    drop(page, name, content)
    press(page, "Use this file")
    expect(notices(page)).to_contain_text("Undo takes this back")


def files(editor):
    return sorted(path.name for path in editor.folder.iterdir())


@pytest.mark.parametrize(
    "masses",
    [
        "Story,Diaphragm,MassX,MassY,XCM,YCM,CumMassX,CumMassY,XCCM,YCCM,XCR,YCR\n"
        "L2,D1,400,400,12,9,400,400,12,9,,\nL1,D1,600,600,12,9,1000,1000,12,9,,\n",
        "Level,Mass\nL1,600\nL2,400\n",
    ],
    ids=["exported", "typed"],
)
def test_heights_and_masses_that_come_apart_replace_the_typed_storeys(form, editor, masses):
    opened(form, editor, "Job")
    drop(form, "stories.csv", "Tower,Story,Height,IsMaster,SimilarTo\nT1,L2,3,No,None\nT1,L1,4,No,None\n")
    expect(form.get_by_role("dialog")).to_contain_text("replaces your table of 3 storeys")
    expect(form.get_by_role("button", name="Use this file")).to_be_disabled()
    field(form, "Units").press_sequentially("kN, m")
    press(form, "Use this file")
    expect(notices(form)).to_contain_text("no results until")
    drop(form, "masses.csv", masses)
    if "XCM" not in masses:
        field(form, "Unit of Mass").fill("t")
    press(form, "Use this file")
    expect(shear(form)).to_have_text("1,371 kN")  # 0.13976 × 9.80665 × 1,000 t
    expect(form.get_by_role("main")).to_contain_text("L1, L2")


def test_weights_join_the_text_model_that_was_dropped_before(form, editor):
    opened(form, editor, "Job")
    use(form, "lofts.e2k", e.E2K)
    use(form, "weights.csv", "Level,Weight (kN)\n2F,5000\n3F,3000\nRoof,2000\n")
    expect(shear(form)).to_have_text("1,398 kN")  # 0.13976 × 10,000 kN
    assert saved(form, editor)["model"]["file"] == ["lofts.e2k", "weights.csv"]


def test_a_newer_export_keeps_the_choices_and_the_name_and_can_be_undone(form, editor):
    (editor.folder / "model.csv").write_text(model())
    chosen = {"file": ["model.csv"], "case": {"x": ["EQX2"]}, "gravity_case": "Gravity"}
    editor.change([["storeys"], None], [["model"], chosen])
    opened(form, editor, "Job")
    newer = model([("L3", 3, 1200), *LEVELS[1:]])
    drop(form, "model.csv", newer)
    expect(field(form, "Gravity case")).to_have_value("Gravity")
    expect(field(form, "Static case X").get_by_label("EQX2")).to_be_checked()
    press(form, "Use this file")
    expect(shear(form)).to_have_text("2,741 kN")  # 0.13976 × 9.80665 × 2,000 t
    assert saved(form, editor)["model"] == chosen
    assert files(editor) == ["job.yaml", "model (earlier 1).csv", "model.csv"]
    assert (editor.folder / "model.csv").read_text() == newer

    press(form, "Undo")
    expect(shear(form)).to_have_text("1,371 kN")
    assert (editor.folder / "model.csv").read_text() == model()


def test_a_newer_export_of_drifts_alone_is_taken(form, editor):
    (editor.folder / "model.csv").write_text(model())
    editor.change([["storeys"], None], [["model"], {"file": ["model.csv"], "case": {"x": ["EQX"]}}])
    opened(form, editor, "Job")
    expect(form.locator(".tally")).not_to_contain_text("fail")
    # 0.7 × 8.5 × 0.005 = 0.030, against a limit of 0.025; it was 0.012.
    use(form, "drifts.csv", export(e.drifts((e.EQX, [0.005] * 3), names=NAMES)))
    expect(form.locator(".chip.fail")).to_contain_text(["drift"])
    expect(shear(form)).to_have_text("1,371 kN")


def test_the_tower_and_the_boring_that_were_chosen_stay(form, editor):
    def towers(mass):
        heights = [["T1", "L1", 3], ["T2", "L1", 5]]
        stories = e.titled("Story Definitions", ["Tower", "Name", "Height"], ["m"], heights)
        return export(stories, e.masses([("T1-L1", 0, 70), ("T1-Base", 0, 3), ("T2-L1", 0, mass)], "T2-Base"))

    def borings(N):
        return f"Boring,Thickness (m),N\nBH-1,30,60\nBH-2,30,{N}\n"

    (editor.folder / "towers.csv").write_text(towers(900))
    (editor.folder / "log.csv").write_text(borings(20))
    editor.change(
        [["storeys"], None],
        [["model"], {"file": ["towers.csv"], "tower": "T2"}],
        [["soil"], {"layers": {"file": ["log.csv"], "boring": "BH-2"}}],
    )
    opened(form, editor, "Job")
    use(form, "towers, June.csv", towers(1000))
    use(form, "log.csv", borings(25))
    expect(shear(form)).to_have_text("1,371 kN")  # 1,000 t on SD, where BH-1 would give SC
    values = saved(form, editor)
    assert values["model"] == {"file": ["towers, June.csv"], "tower": "T2"}
    assert values["soil"]["layers"]["boring"] == "BH-2"


def test_a_chosen_case_that_a_newer_export_lacks_is_named(editor):
    (editor.folder / "model.csv").write_text(model())
    editor.change([["storeys"], None], [["model"], {"file": ["model.csv"], "case": {"x": ["EQX2"]}}])
    plan = editor.ask("inspect", model().replace("EQX2", "EQX3").encode(), name="model.csv")
    assert "You had chosen the case EQX2, which it does not have." in plan["losses"]


def test_a_caller_that_asks_no_questions_is_given_every_change(editor):
    assert editor.ask("inspect", model().encode(), name="model.csv")["others"] == [[["storeys"], None]]
    log = editor.ask("inspect", b"Thickness (m),N\n30,5\n", name="log.csv")
    assert log["others"] == [[["soil", "profile"], None]]


def test_a_file_that_another_project_reads_is_not_updated(editor):
    (editor.folder / "model.csv").write_text(model())
    editor.change([["storeys"], None], [["model"], {"file": ["model.csv"]}])
    (editor.folder / "other.yaml").write_text(editor.job.read_text())
    plan = editor.ask("inspect", model(drift=0.003).encode(), name="model.csv")
    assert (plan["saved_over"], plan["source"]["file"]) == (None, ["model (2).csv"])


def test_a_table_of_further_columns_goes_into_the_typed_storeys(form, editor):
    opened(form, editor, "Job")
    use(form, "weights.csv", "Level,Weight (kN)\nRoof,2000\n3F,3000\n2F,5000\n")
    expect(shear(form)).to_have_text("1,398 kN")
    assert saved(form, editor)["storeys"][0] == {"name": "2F", "height": "4.0 m", "weight": "5000 kN"}


@pytest.mark.parametrize(("answer", "soil"), [("Keep SD", "SD"), ("Use the boring log", None)])
def test_a_log_asks_whether_the_stated_soil_is_to_overrule_it(form, editor, answer, soil):
    opened(form, editor, "Job")
    drop(form, "log.csv", "Thickness (m),N\n30,5\n")
    expect(form.get_by_role("button", name="Use this file")).to_be_disabled()
    field(form, answer).check()
    press(form, "Use this file")
    expect(notices(form)).to_contain_text("Undo takes this back")
    assert saved(form, editor)["soil"].get("profile") == soil


def test_a_usgs_reply_overrules_neither_the_log_nor_the_risk_category(form, empty):
    empty.job.write_text(starters.starter("ASCE 7-10"))
    empty.change(
        [["building", "risk_category"], "IV"], [["soil"], {"layers": [{"thickness": "100 ft", "N": "8"}]}]
    )
    before = empty.job.read_text()
    site = {"latitude": 34, "longitude": -118.5, "riskCategory": "II", "siteClass": "D"}
    request = {"date": "2026-01-02T03:04:05Z", "referenceDocument": "ASCE7-10", "status": "success"}
    values = {"ss": 1.5, "s1": 0.6, "sms": 1.5, "sds": 1.0, "sm1": 0.9, "sd1": 0.6, "t-sub-l": 8}
    opened(form, empty, "Job")
    drop(
        form,
        "reply.json",
        json.dumps({"request": request | {"parameters": site}, "response": {"data": values}}),
    )
    dialog = form.get_by_role("dialog")
    expect(dialog).to_contain_text("risk category II, but the project has IV")
    expect(dialog).to_contain_text("site class D, but your boring log gives E")
    field(form, "Keep IV").check()
    field(form, "Keep E").check()
    expect(dialog).to_contain_text("riskCategory=IV&siteClass=E")
    expect(form.get_by_role("button", name="Use this file")).to_be_disabled()
    press(form, "Cancel")
    assert (empty.job.read_text(), files(empty)) == (before, ["job.yaml"])
