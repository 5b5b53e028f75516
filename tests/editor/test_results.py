"""The figures and verdicts that stay in view are those of the sheets."""

from editor.driving import enter, field, opened, press, saved, shear
from playwright.sync_api import expect

from reportgen.cli import starters


def test_the_wind_headline_is_the_minimum_where_that_governs(form, empty):
    empty.job.write_text(starters.starter("ASCE 7-16"))
    wind = {"speed": "90 mph", "exposure": "B", "enclosure": "enclosed", "roof": "flat", "method": "envelope"}
    empty.change([["wind"], wind], [["storeys"], [{"name": "Roof", "height": "10 ft", "weight": "20 kip"}]])
    opened(form, empty, "Wind")
    expect(field(form, "Wind X")).to_have_text("4.8 kip")  # 16 psf × 60 ft × the upper 5 ft of the wall
    expect(field(form, "Wind Y")).to_have_text("7.2 kip")  # 16 psf × 90 ft × 5 ft
    expect(form.locator('[data-key="Wind X"]')).to_contain_text("Minimum")


def test_the_headline_of_a_dynamic_design_is_the_scaled_shear(form, editor):
    analysis = {"dynamic_basis": "A 3D model", "dynamic_base_shear": "1000 kN"}
    editor.change([["analysis"], analysis], [["building", "irregularities"], []])
    opened(form, editor, "Analysis")
    expect(shear(form)).to_have_text("1,409 kN")  # a regular building is scaled to 0.9 × 1,565 kN
    expect(form.locator('[data-key="Base shear X"]')).to_contain_text("Dynamic; static 1,565 kN")


def test_each_direction_has_its_own_figure_and_its_own_answer(form, editor):
    editor.change(
        *([["storeys", n, "displacement"], {"x": f"{n + 1} mm", "y": f"{2 * n + 2} mm"}] for n in range(3))
    )
    opened(form, editor, "Job")
    results = form.locator("#results")
    results.get_by_role("button", name="Building separation Y").click()
    expect(form.locator(".guide")).to_contain_text("35.7 mm")  # 0.7 × 8.5 × 6 mm; X has half of it
    press(form, "It does not apply, or is shown elsewhere")
    field(form, "Settled as").select_option("not applicable")
    enter(form, "Note", "A street on that side")
    assert list(saved(form, editor)["dispositions"]) == ["separation/y"]
    expect(results.get_by_role("button", name="Building separation Y")).to_have_count(0)
    expect(results.get_by_role("button", name="Building separation X")).to_be_visible()
    expect(results).to_contain_text("1 settled")


def test_one_answer_for_both_directions_is_counted_as_the_sheets_count_it(page, editor):
    editor.change(
        *([["storeys", n, "displacement"], {"x": f"{n + 1} mm", "y": f"{2 * n + 2} mm"}] for n in range(3))
    )
    editor.change([["dispositions", "separation"], {"as": "not applicable", "note": "It stands alone"}])
    opened(page, editor, "Checks")
    expect(page.locator(".tally")).to_contain_text("1 settled")
    expect(page.frame_locator("iframe").locator("#summary")).to_contain_text("1 answered")
    press(page, "Answer each direction by itself")
    assert list(saved(page, editor)["dispositions"]) == ["separation/x", "separation/y"]


def test_a_reminder_leads_to_its_text_and_source(form, editor):
    editor.change([["site", "sources"], [{"type": "A", "distance": "80 m"}]])
    opened(form, editor, "Site")
    press(form, "Reminder: Fault rupture")
    expect(form.locator("#reminders")).to_contain_text("not rupture. Source: PHIVOLCS")
    expect(form.locator("#reminders")).to_be_in_viewport()
