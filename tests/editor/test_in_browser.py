"""The editor as an engineer uses it."""

import shutil

import openpyxl
import pypdf
from editor.driving import drop, enter, field, opened, paste, shear, show
from playwright.sync_api import expect
from support import ROOT

import reportgen


def test_from_an_empty_folder_to_a_pdf(page, empty):
    page.goto(empty.address)
    page.get_by_label("Project name").fill("Peña Hall")
    page.get_by_role("button", name="Create project").click()
    show(page, "Site")
    enter(page, "Distance, row 1", "10")
    show(page, "Storeys")
    paste(page, "Level, row 1", "2F\t4.5\t5,000\r\n3F\t3.5\t4,800\r\n4F\t3.5\t4,800\r\nRoof\t3.5\t2,400\r\n")
    # Na = 1.0 and Nv = 1.2 at 10 km. T = 0.0731 × 15^0.75 = 0.557 s, so the cap governs:
    # V = 2.5 × 0.44 / 8.5 × 17,000 kN.
    expect(shear(page)).to_have_text("2,200 kN")
    expect(page.frame_locator("iframe").locator("#summary")).to_contain_text("17,000 kN")

    with page.expect_download(timeout=240_000) as download:
        page.get_by_role("button", name="Build PDF").click()
        expect(field(page, "Progress")).to_be_visible()
    assert download.value.suggested_filename == "Peña Hall.pdf"
    summary = pypdf.PdfReader(download.value.path()).pages[1].extract_text()
    assert "2,200 kN" in " ".join(summary.split())
    assert sorted(path.name for path in empty.folder.iterdir()) == ["Peña Hall.pdf", "Peña Hall.yaml"]


def test_a_grid_is_worked_by_keyboard_and_undone(page, editor):
    before = editor.job.read_text()
    opened(page, editor, "Storeys")
    field(page, "Weight, row 2").focus()
    page.keyboard.press("ArrowUp")
    page.keyboard.type("5200\nheavy\n")
    expect(field(page, "Weight, row 2")).to_have_attribute("aria-invalid", "true")
    expect(field(page, "Weight, row 3")).to_be_focused()
    expect(shear(page)).to_have_count(0)
    assert editor.job.read_text() == before.replace("4200 kN", "5200 kN").replace("4100 kN", "heavy")

    page.keyboard.press("ArrowUp")
    page.keyboard.press("Control+D")
    expect(shear(page)).to_have_text("1,859 kN")  # 0.13976 × 13,300 kN
    page.keyboard.press("Alt+Delete")
    expect(shear(page)).to_have_text("1,132 kN")  # 0.13976 × 8,100 kN
    for _ in range(4):
        page.keyboard.press("Control+Z")
    expect(shear(page)).to_have_text("1,565 kN")
    assert editor.job.read_text() == before

    with page.expect_download(timeout=120_000) as download:
        page.get_by_role("button", name="Workbook").click()
    assert openpyxl.load_workbook(editor.folder / download.value.suggested_filename).sheetnames


def test_a_change_made_outside_is_followed_and_never_overwritten(page, editor):
    opened(page, editor, "Job")
    editor.job.write_text(editor.job.read_text().replace("4200 kN", "5200 kN"))
    expect(shear(page)).to_have_text("1,705 kN")  # 0.13976 × 12,200 kN

    field(page, "Owner").press_sequentially("<b>A, B: #1</b>")
    editor.job.write_text(outside := editor.job.read_text().replace("5200 kN", "4200 kN"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("changed outside")
    assert editor.job.read_text() == outside
    page.get_by_role("button", name="Add mine to it").click()
    expect(shear(page)).to_have_text("1,565 kN")
    expect(page.frame_locator("iframe").locator("#cover")).to_contain_text("<b>A, B: #1</b>")


def test_a_broken_file_is_mended_as_text(page, editor):
    sound = editor.job.read_text()
    editor.job.write_text(sound.replace("4200 kN", "4,200 kN"))
    page.goto(f"{editor.address}?file=job.yaml")
    expect(page.get_by_role("alert")).to_contain_text("comma")
    field(page, "File text").fill(sound)
    page.keyboard.press("Tab")
    expect(shear(page)).to_have_text("1,565 kN")


def test_going_through_every_example_changes_no_byte(page, empty):
    shutil.copytree(ROOT / "projects", empty.folder, dirs_exist_ok=True)
    page.route("**/sheets?*", lambda route: route.fulfill(body=""))  # they are not what is tried here
    for path in sorted(empty.folder.glob("*.yaml")):
        page.goto(f"{empty.address}?file={path.name}")
        expect(shear(page)).to_be_visible()
        # Enters each value again as it is shown, which is also a proof that it is shown truly.
        misfits = page.evaluate("""async () => {
          let misfits = 0;
          for (const section of document.querySelectorAll("nav button:not([data-key=Facts])")) {
            section.click();
            misfits += document.querySelectorAll(".misfit").length;
            const boxes = document.querySelectorAll("main :is(input:not([type]), textarea)[data-path]");
            for (const box of boxes) if (box.value) box.dispatchEvent(new Event("change"));
            await (await import("./static/core/store.js")).settled();
          }
          return misfits;
        }""")
        expect(page.locator(".standing")).to_have_text("Saved")
        assert (misfits, path.read_bytes()) == (0, (ROOT / "projects" / path.name).read_bytes())


def test_an_open_item_leads_to_its_field_or_its_disposition(page, editor):
    opened(page, editor, "Job")
    results = page.locator("#results")
    results.get_by_role("button", name="Redundancy").click()
    expect(field(page, "rmax")).to_be_focused()
    page.keyboard.type("0.2\n")
    expect(results.get_by_role("button", name="Redundancy")).to_have_count(0)

    results.get_by_role("button", name="Storey drift").click()
    expect(field(page, "Displacement X, row 1")).to_be_focused()
    page.get_by_role("button", name="It does not apply").click()
    field(page, "Settled as").select_option("elsewhere")
    enter(page, "Note", "The frame calculations")
    expect(results).to_contain_text("1 settled")
    assert "drift: {as: elsewhere, note: The frame calculations}" in editor.job.read_text()


def test_a_dropped_export_gives_the_storeys_and_its_cases_are_chosen(page, editor):
    opened(page, editor, "Job")
    drop(page, "Model é.xlsx", (ROOT / "projects" / "etabs-office.xlsx").read_bytes())
    field(page, "Static case X").get_by_label("EQXN").uncheck()
    assert list(editor.folder.iterdir()) == [editor.job]
    page.get_by_role("button", name="Use this file").click()
    expect(page.get_by_role("main")).to_contain_text("GF, 2F, 3F, 4F, 5F, 6F, Roof")
    values = editor.ask("state")["values"]
    assert values["model"] == {"file": ["Model é.xlsx"], "case": {"x": ["EQXP"], "y": ["EQYP", "EQYN"]}}
    assert "storeys" not in values


def test_a_fact_is_signed_off_against_the_book(page, editor):
    opened(page, editor, "Facts")
    page.get_by_label("Your initials").fill("ENG")
    page.get_by_role("checkbox").first.click()
    expect(page.locator(".signer")).to_contain_text("1 of")
    calculation = reportgen.calculate(reportgen.load(editor.job))
    assert len(calculation.signed_off) == 1 and ",ENG," in (editor.folder / "facts.csv").read_text("utf-8")


def test_a_book_value_waits_for_its_tick_and_never_blanks_the_results(page, editor):
    def used():
        return [value.book for value in reportgen.calculate(reportgen.load(editor.job)).book_values]

    opened(page, editor, "Facts")
    expect(page.get_by_role("heading", name="Check these first")).to_be_visible(timeout=60_000)
    before = shear(page).inner_text()
    fact = page.locator(".fact", has_text="Least diaphragm force")
    fact.locator("input.book").fill("0.6")
    page.get_by_label("Your initials").fill("ENG")
    expect(fact).to_contain_text("tick to sign your value")
    assert used() == []
    fact.get_by_role("checkbox").click()
    expect(fact).to_contain_text("your value is used, signed by ENG", timeout=60_000)
    expect(shear(page)).to_have_text(before)
    assert used() == ["0.6"]
    fact.get_by_role("checkbox").click()
    expect(page.locator(".signer")).to_contain_text("0 of", timeout=60_000)
    expect(fact.locator("input.book")).to_have_value("0.6")
    assert used() == []
