"""An edit lands on the row that it was made in, or is refused; and it outlives the editor."""

from urllib.parse import urlsplit

import pytest
from editor.driving import column, enter, field, notices, opened, press, saved, shear
from playwright.sync_api import expect

TWO = "  - {name: 2F, height: 4.0 m, weight: 4200 kN}\n"
THREE = "  - {name: 3F, height: 3.2 m, weight: 4100 kN}\n"
NEW = "  - {name: 2M, height: 3.0 m, weight: 1000 kN}\n"


def cross(page, editor, old, new):
    """Types 3F's weight while another program changes the file."""
    opened(page, editor, "Storeys")
    field(page, "Weight, row 2").click()
    page.keyboard.type("5555")
    editor.job.write_text(editor.job.read_text().replace(old, new))
    page.keyboard.press("Enter")
    expect(notices(page)).to_contain_text("Storeys › 3F › Weight: 5555 kN")
    press(page, "Add mine to it")


@pytest.mark.parametrize(
    ("new", "weights"),
    [("", ["5555 kN", "2900 kN"]), (TWO + NEW, ["4200 kN", "1000 kN", "5555 kN", "2900 kN"])],
    ids=["deleted", "inserted"],
)
def test_an_edit_follows_its_row_when_one_above_it_comes_or_goes(form, editor, new, weights):
    cross(form, editor, TWO, new)
    assert column(saved(form, editor)["storeys"], "weight") == weights


def test_an_edit_whose_row_is_gone_is_refused_by_name(form, editor):
    cross(form, editor, THREE, NEW)
    expect(notices(form)).to_contain_text("Not added")
    expect(notices(form)).to_contain_text("3F › Weight: 5555 kN")
    assert column(saved(form, editor)["storeys"], "weight") == ["4200 kN", "1000 kN", "2900 kN"]


def test_the_cursor_follows_its_row(form, editor):
    opened(form, editor, "Storeys")
    field(form, "Weight, row 2").click()
    editor.job.write_text(editor.job.read_text().replace(TWO, TWO + NEW))
    expect(field(form, "Weight, row 3")).to_be_focused()
    form.keyboard.type("5555\n")
    assert column(saved(form, editor)["storeys"], "weight") == ["4200 kN", "1000 kN", "5555 kN", "2900 kN"]


def test_changes_are_carried_over_to_a_table_that_has_changed(form, editor):
    A, B, C = ({"name": name, "rigidity": "1"} for name in "ABC")
    stiff = {"name": "B", "rigidity": "5"}
    near = {"distance": "2 km"}
    far = {"distance": "9 km"}
    # The table, my change, the table as it is now, and the outcome; None if my change is refused.
    cases = [
        ([A, B], [[], [A]], [C, A, B], [C, A]),
        ([A, B], [[], [A]], [A, stiff | {"length": "2 m"}], [A]),
        ([A, B], [[], [A, C, B]], [stiff], [C, stiff]),
        ([A], [[1, "name"], "B"], [A, C], [A, C, {"name": "B"}]),
        ([A, B], [[1, "rigidity"], "5"], [B, A], [stiff, A]),
        ([near, far], [[1, "type"], "A"], [far], [far | {"type": "A"}]),
        ([near, far], [[1, "type"], "A"], [near, {"distance": "8 km"}], None),
        ([near, near], [[1, "type"], "A"], [near], None),
        ([A, B], [[1, "rigidity"], "5"], {"file": ["lines.csv"]}, None),
        ([A], [[], [A, B]], [A, stiff], None),
    ]
    opened(form, editor, "Job")
    outcomes = form.evaluate(
        """async cases => {
          const { carried } = await import("./static/core/rows.js");
          const { withChanges } = await import("./static/core/paths.js");
          return cases.map(([base, [path, value], now]) => {
            const moved = carried([[["rows", ...path], value]], { rows: base }, { rows: now });
            return moved.unplaced.length ? null : withChanges({ rows: now }, moved.changes).rows;
          });
        }""",
        cases,
    )
    assert outcomes == [outcome for *_, outcome in cases]


@pytest.fixture
def port(form, editor):
    """The editor's port, after it was stopped and three weights were then changed in its page."""
    opened(form, editor, "Storeys")
    editor.stop()
    for row in (1, 2, 3):
        enter(form, f"Weight, row {row}", "1000")
    expect(notices(form)).to_contain_text("3 changes are not saved")
    return urlsplit(editor.address).port


def test_edits_are_saved_when_the_editor_is_started_again(form, editor, port):
    editor.start("another-token", port)
    form.context.new_page().goto(editor.address)
    expect(shear(form)).to_have_text("419.3 kN")  # 0.13976 × 3,000 kN
    enter(form, "Weight, row 1", "2000")
    assert column(saved(form, editor)["storeys"], "weight") == ["2000 kN", "1000 kN", "1000 kN"]


def test_edits_outlive_their_page(form, editor, port):
    form.close()
    editor.start("another-token", port)
    page = form.context.new_page()
    opened(page, editor, "Storeys")
    expect(shear(page)).to_have_text("419.3 kN")
    assert column(saved(page, editor)["storeys"], "weight") == ["1000 kN"] * 3


def test_edits_are_sent_to_an_editor_on_another_port_and_ask_if_the_file_has_changed(form, editor, port):
    editor.job.write_text(editor.job.read_text().replace(TWO, TWO + NEW.replace("1000", "500")))
    editor.start("another-token")
    with form.context.expect_page() as opening:
        field(form, "New address").fill(editor.address)
    press(opening.value, "Add mine to it")
    weights = column(saved(opening.value, editor)["storeys"], "weight")
    assert weights == ["1000 kN", "500 kN", "1000 kN", "1000 kN"]
