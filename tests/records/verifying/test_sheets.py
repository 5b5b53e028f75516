"""Sets altered before signing, and honest sets from other versions."""

import datetime
import re
import shutil
from dataclasses import replace

import pytest
from pypdf.generic import DictionaryObject, NameObject
from records import forgery
from records.forgery import as_old, statuses, verdicts
from support import ROOT

import reportgen
from reportgen.calc.changes import Change, Changes
from reportgen.records.compare import flat_results
from reportgen.records.verifying import calc_set, recomputing
from reportgen.records.verifying.sheets import printed
from reportgen.records.verifying.sheets.visible_text import Word
from reportgen.render import results
from reportgen.render.html import page as html
from reportgen.render.pdf import document, enclosures

HONEST = {"unchanged": "not checked", "trusted": "not checked", "recomputes": "pass", "sheets": "pass"}
FORGED = HONEST | {"sheets": "fail"}


def other(digits):
    return str(int(digits[0]) % 8 + 1) + digits[1:]


def in_body(page, old, new, count=-1):
    head, tag, body = page.partition("<body")
    assert old in body
    return head + tag + body.replace(old, new, count)


def test_an_unsigned_set_is_rebuilt_and_fails_only_with_trust(run, built, keys):
    report, _ = calc_set.examine(built.read_bytes(), "set.pdf")
    assert report.facts["sheets_method"] == "rebuilt"
    said = run("verify", built)
    assert (said.status, said.err) == (0, "") and "unsigned" in said.out
    assert run("verify", built, "--trust", keys / "authority.pem").status == 1


def test_saving_again_changes_nothing(built):
    assert statuses(forgery.rewritten(built.read_bytes(), lambda writer: None)) == HONEST


def test_a_number_edited_in_the_html_is_caught_whatever_the_manifest_claims(calculation):
    V = forgery.printed(calculation)
    data = forgery.from_html(calculation, lambda page: in_body(page, V, other(V), 1))
    assert statuses(data) == FORGED
    verdict = verdicts(as_old(data))["sheets"]
    assert verdict.status == "fail" and any(other(V) in line and V in line for line in verdict.details)


def test_forces_and_verdicts_are_compared_in_a_layout_that_is_not_ours(calculation):
    def edit(page):
        Fx = calculation.directions["x"].storeys[0][1]["Fx"].value
        page = re.sub(r"(?<=>)[\d,.]+(?=<)", lambda m: other(m[0]) if near(m[0], Fx) else m[0], page)
        return re.sub(r"(?i)>not checked<", ">pass<", page).replace(
            "</style>", "html {font-size: 11pt}</style>"
        )

    def near(text, value):
        return text[0].isdigit() and text.count(".") < 2 and abs(float(text.replace(",", "")) - value) <= 0.5

    details = verdicts(as_old(forgery.from_html(calculation, edit)))["sheets"].details
    assert any("Fx at 2F" in line or re.search(r"where the inputs give \d", line) for line in details)
    assert any("the results say not checked; the sheets show pass" in line for line in details)


def test_an_honest_set_of_another_version_verifies_by_its_text(calculation):
    def edit(page):
        return in_body(page, "</p>", " Other words.</p>").replace(
            "</style>", "html {font-size: 11.5pt}</style>"
        )

    report, found = calc_set.examine(as_old(forgery.from_html(calculation, edit)), "set.pdf")
    assert found and report.facts["sheets_method"] == "text"
    assert report.verdicts["sheets"].status == "pass"
    assert any(line.startswith("Not checked this way") for line in report.verdicts["sheets"].details)


def test_a_storeys_row_is_found_however_its_name_wraps(calculation):
    text = results.document(calculation).replace(b'"2F"', b'"Mezzanine, pass-through"')
    renamed = flat_results.Results.model_validate_json(text)
    lines = ["Mezza", "nine pass", "through", "4,200 460.5", "1,033"]
    words = [Word(text, 1, n) for n, line in enumerate(lines) for text in line.split()]
    (row,) = printed._rows(words, renamed)["Mezzanine, pass-through"]
    assert [word.text for word in row] == ["4,200", "460.5"]


def test_a_digit_edited_in_the_content_stream(built, calculation):
    data = built.read_bytes()
    V = forgery.printed(calculation)
    index, _ = forgery.find(data, V)
    page = forgery.pypdf.PdfReader(built).pages[index]
    content = page.get_contents().get_data()
    for font in page["/Resources"]["/Font"].values():
        pairs = re.findall(rb"<(\w{4})> <(\w{4})>", font.get_object()["/ToUnicode"].get_data())
        glyph = {chr(int(letter, 16)): code for code, letter in pairs}
        last = next((glyph[d] for d in "0123456789" if d in glyph and d != V[-1]), b"")
        pattern = rb"(%s[^\]]{0,12}?)%s" % (
            rb"[^\]]{0,12}?".join(glyph.get(c, b"none") for c in V[:-1]),
            glyph.get(V[-1], b"none"),
        )
        content = re.sub(pattern, rb"\g<1>" + last, content, count=1)
    assert content != page.get_contents().get_data()
    forged = forgery.with_content(data, index, lambda _: content)
    assert statuses(forged) == statuses(as_old(forged)) == FORGED


def test_a_number_painted_over(built, calculation):
    index, box = forgery.find(built.read_bytes(), forgery.printed(calculation))
    forged = forgery.with_content(
        built.read_bytes(), index, lambda old: b"q " + old + b" Q " + forgery.white(box)
    )
    assert statuses(forged) == statuses(as_old(forged)) == FORGED


def test_a_number_under_an_annotation(built, calculation):
    index, box = forgery.find(built.read_bytes(), forgery.printed(calculation))
    assert statuses(forgery.annotated(built.read_bytes(), index, "Stamp", box, forgery.white(box))) == FORGED


def test_a_script_is_refused(built):
    def change(writer):
        action = DictionaryObject({NameObject("/S"): NameObject("/JavaScript")})
        writer.root_object[NameObject("/OpenAction")] = action

    assert statuses(forgery.rewritten(built.read_bytes(), change)) == FORGED


def test_a_link_that_draws_is_refused(built):
    assert statuses(forgery.annotated(built.read_bytes(), 0, "Link", (1, 1, 9, 9), b"1 1 8 8 re f")) == FORGED


def test_other_inputs_with_the_same_results(built, project):
    other = project(("Sample Office", "Another Office"))
    fingerprint = reportgen.load(other).origin.fingerprint
    data = forgery.with_attachment(built.read_bytes(), "office.yaml", lambda _: other.read_bytes())
    data = forgery.with_json(
        data, "reportgen.json", lambda manifest: manifest.update(fingerprint=fingerprint)
    )
    assert statuses(as_old(data)) == FORGED


def test_a_swapped_input(built):
    forged = forgery.with_attachment(
        built.read_bytes(), "office.yaml", lambda old: old.replace(b"4200", b"4300")
    )
    assert statuses(forged)["recomputes"] == "fail"


def test_an_added_attachment(built):
    forged = forgery.rewritten(built.read_bytes(), lambda writer: writer.add_attachment("true.json", b"{}"))
    assert statuses(forged)["recomputes"] == "fail"


def test_an_older_version_in_the_manifest_alone_excuses_no_difference(built):
    def change(results):
        results["directions"]["y"]["values"]["V"]["value"] *= 1.1
        results["directions"]["x"]["storeys"][1]["values"]["Mx"]["value"] += 50

    verdict = verdicts(as_old(forgery.with_json(built.read_bytes(), "results.json", change)))["recomputes"]
    assert verdict.status == "fail" and "0.9.0" in verdict.message
    assert [line.partition(":")[0] for line in verdict.details] == ["V (Y)", "Mx at Roof (X)"]


def test_only_another_version_may_word_its_results_otherwise(built):
    data = forgery.with_json(
        built.read_bytes(), "results.json", lambda r: r["checks"][0].update(message="Other.")
    )
    assert statuses(data)["recomputes"] == "fail"
    assert statuses(as_old(data)) == HONEST


def test_an_undated_set_is_rebuilt_with_its_own_date_and_changes(project):
    calculation = reportgen.calculate(reportgen.load(project((" date: 2026-12-20,", ""))))
    changes = Changes("revision 0", (), (Change("W", "7,000 kN", "7,100 kN", 1.4),), (), ())
    data = document.document(replace(calculation, date=datetime.date(2020, 2, 2), changes=changes))
    report, found = calc_set.examine(data, "set.pdf")
    assert not report.failed and report.facts["sheets_method"] == "rebuilt"
    assert recomputing._misstated_changes(
        replace(found.enclosed, changes=replace(changes, results=(Change("V (X and Y)", "1 kN", "2 kN"),)))
    )


@pytest.mark.parametrize(
    ("css", "status"),
    [("h2 { color: #036 } html { font-size: 10.5pt }", "pass"), (".result { display: none }", "fail")],
)
def test_a_firm_may_restyle_numbers_but_not_hide_them(project, tmp_path, css, status):
    (tmp_path / "firm.css").write_text(css)
    calculation = reportgen.calculate(reportgen.load(project(("firm.yml", "{css: firm.css}"))))
    assert statuses(document.document(calculation))["sheets"] == status


def test_a_restyled_set_need_not_print_what_our_own_sheets_leave_out(tmp_path):
    """The short form prints neither the wind's torques nor each line's shear at allowable stress level."""
    folder = shutil.copytree(ROOT / "projects", tmp_path / "projects")
    (folder / "shared" / "firm.css").write_text("h2 { color: #036 }")
    with (folder / "shared" / "firm.yml").open("a") as firm:
        firm.write("css: firm.css\n")
    calculation = reportgen.calculate(reportgen.load(folder / "asce7-16-wood-house.yaml"))
    assert calculation.project.firm.css
    assert statuses(document.document(calculation))["sheets"] == "pass"


def test_a_firms_template_is_never_run_and_may_lack_the_boxes(project, tmp_path, monkeypatch, run, keys):
    (tmp_path / "own.html").write_text('<h2 id="methods">Methods</h2><p>Our own last words.</p>')
    source = project(("firm.yml", "{templates: {methods.html: own.html}}"))
    assert run("build", source, "-o", tmp_path / "own.pdf").status == 0
    page = html.page

    def guarded(calculation, *rest):
        assert not calculation.project.firm.templates
        return page(calculation, *rest)

    monkeypatch.setattr(html, "page", guarded)
    said = run("sign", tmp_path / "own.pdf", "--key", keys / "engineer.p12", "-o", tmp_path / "signed.pdf")
    assert said.status == 0 and "Warning" not in said.err
    found = verdicts((tmp_path / "signed.pdf").read_bytes())
    assert found["unchanged"].status == found["sheets"].status == "pass"
    assert any("never run" in line for line in found["sheets"].details)


def test_the_programs_digest_ignores_its_place_and_its_line_endings(tmp_path, monkeypatch):
    package = enclosures.Path(reportgen.__file__).parent
    templates = enclosures.resources.files("reportgen.templates")
    for root, target in ((package, tmp_path), (templates, tmp_path / "templates")):
        for file in (each for each in root.rglob("*.*") if each.is_file() and each.suffix != ".pyc"):
            copy = target / file.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(file.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    here = enclosures.program.__wrapped__()
    monkeypatch.setattr(enclosures, "__file__", str(tmp_path / "render" / "pdf" / "enclosures.py"))
    monkeypatch.setattr(enclosures.resources, "files", lambda _: tmp_path / "templates")
    assert enclosures.program.__wrapped__() == here
    (tmp_path / "templates" / "cover.html").write_text("another")
    assert enclosures.program.__wrapped__() != here
