"""A key or a paste changes only what it is aimed at, and says what it did."""

import shutil

from editor.driving import column, enter, field, notices, opened, paste, press, saved, shear, show
from playwright.sync_api import expect
from support import ROOT


def type_in(page, label, text):
    field(page, label).click()
    page.keyboard.type(text)


def test_what_is_being_typed_stays_with_its_row_when_a_key_moves_the_rows(form, editor):
    opened(form, editor, "Storeys")
    type_in(form, "Weight, row 2", "7777")
    form.keyboard.press("Alt+Insert")
    form.keyboard.press("Tab")
    assert column(saved(form, editor)["storeys"], "weight") == ["4200 kN", None, "7777 kN", "2900 kN"]

    type_in(form, "Weight, row 3", "8888")
    form.keyboard.press("Alt+Delete")
    form.keyboard.press("Tab")
    assert column(saved(form, editor)["storeys"], "weight") == ["4200 kN", None, "2900 kN"]
    expect(notices(form)).to_contain_text("Deleted 3F")


def test_a_double_click_deletes_one_row(form, editor):
    opened(form, editor, "Storeys")
    field(form, "Delete row 1 (Alt+Delete)").dblclick(delay=80)
    assert column(saved(form, editor)["storeys"], "name") == ["3F", "Roof"]


def test_keys_that_move_about_choose_no_other_unit_or_entry(form, editor):
    before = editor.job.read_text()
    opened(form, editor, "Site")
    for label in ("Unit of Distance", "Type, row 1"):
        for key in ("ArrowDown", "ArrowRight", "End", "PageDown"):
            field(form, label).focus()
            form.keyboard.press(key)
    saved(form, editor)
    assert editor.job.read_text() == before


def test_a_column_keeps_its_unit(form, editor):
    editor.change([["storeys"], [{"name": "Roof", "height": "4 m", "weight": "900 kip"}]])
    opened(form, editor, "Storeys")
    enter(form, "Weight, row 1", "600 lb")
    enter(form, "Weight, row 2", "12")
    assert column(saved(form, editor)["storeys"], "weight") == ["600 lb", "12 kip"]
    expect(field(form, "Weight, row 1")).to_have_value("600 lb")

    show(form, "Soil")
    paste(form, "Thickness, row 1", "From (ft)\tTo (ft)\tN\r\n0\t10\t9\r\n10\t100\t12\r\n")
    press(form, "Use the boring log")
    expect(field(form, "Unit of Thickness")).to_have_value("ft")
    enter(form, "Thickness, row 1", "12")
    assert saved(form, editor)["soil"] == {
        "layers": [{"thickness": "12 ft", "N": "9"}, {"thickness": "90 ft", "N": "12"}]
    }


def test_a_paste_asks_its_question_and_is_undone_in_one_step(form, editor):
    before = editor.job.read_text()
    cells = "Upper Floor\t3\t2000\r\nMain Floor\t3\t3000\r\nLower Floor\t4\t5000\r\nTotal\t10\t10000\r\n"
    opened(form, editor, "Storeys")
    paste(form, "Level, row 1", cells)
    press(form, "Cancel")
    expect(notices(form)).to_contain_text("Nothing was pasted")
    assert editor.job.read_text() == before

    paste(form, "Level, row 1", cells)
    press(form, "Lower Floor is the lowest")
    expect(shear(form)).to_have_text("1,398 kN")  # 0.13976 × 10,000 kN
    expect(notices(form)).to_contain_text("Left out Total")
    assert column(saved(form, editor)["storeys"], "name") == ["Lower Floor", "Main Floor", "Upper Floor"]
    press(form, "Undo")
    expect(shear(form)).to_have_text("1,565 kN")
    assert editor.job.read_text() == before


def test_several_cells_are_not_run_together_in_one_field(form, editor):
    opened(form, editor, "Building")
    paste(form, "Plan X", "3\t200\r\n")
    expect(notices(form)).to_contain_text("takes one value")
    assert saved(form, editor)["building"]["plan"]["x"] == "24 m"


def test_take_offs_and_values_by_storey_come_back_from_excel(form, empty):
    shutil.copytree(ROOT / "projects" / "shared", empty.folder / "shared")
    for example, section in (("nscp-residence", "Storeys"), ("asce7-16-wood-house", "Frames and walls")):
        shutil.copy(ROOT / "projects" / f"{example}.yaml", empty.job)
        before = empty.job.read_bytes()
        opened(form, empty, section)
        press(form, "Copy to Excel")
        expect(notices(form)).to_contain_text("The table is copied")
        form.locator("main tbody input").first.focus()
        form.keyboard.press("Control+V")
        expect(notices(form)).to_contain_text("already holds what was pasted")
        assert empty.job.read_bytes() == before


def test_same_for_both_asks_which_direction_to_keep(form, editor):
    systems = {"x": "concrete-smrf", "y": "steel-smrf"}
    editor.change([["system", "type"], systems])
    opened(form, editor, "System")
    link = form.locator('[data-key="system/type"]').get_by_role("button", name="Same for both")
    link.click()
    press(form, "Cancel")
    assert saved(form, editor)["system"]["type"] == systems
    link.click()
    form.get_by_role("dialog").get_by_role("button", name="Y: ").click()
    assert saved(form, editor)["system"]["type"] == "steel-smrf"
    expect(notices(form)).to_contain_text("for both X and Y")
