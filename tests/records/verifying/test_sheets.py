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
from reportgen.records.reading import carried_files
from reportgen.records.verifying import calc_set, recomputing
from reportgen.render.html import page as html
from reportgen.render.pdf import document, enclosures
from reportgen.version import VERSION

HONEST = {"unchanged": "not checked", "trusted": "not checked", "recomputes": "pass", "sheets": "pass"}
FORGED = HONEST | {"sheets": "fail"}


def test_an_unsigned_set_is_rebuilt_and_fails_only_with_trust(run, built, keys):
    report, _ = calc_set.examine(built.read_bytes(), "set.pdf")
    assert report.facts["sheets_method"] == "rebuilt"
    said = run("verify", built)
    assert (said.status, said.err) == (0, "") and "unsigned" in said.out
    assert run("verify", built, "--trust", keys / "authority.pem").status == 1


def test_saving_again_changes_nothing(built):
    assert statuses(forgery.rewritten(built.read_bytes(), lambda writer: None)) == HONEST


def with_manifest(data, **entries):
    return forgery.with_json(data, "reportgen.json", lambda manifest: manifest.update(entries))


def test_an_edit_with_new_digests_fails_when_the_set_is_rebuilt(built, calculation):
    V = forgery.printed(calculation)
    edited, (sheet,) = forgery.retyped(built.read_bytes(), V)
    assert statuses(edited) == statuses(with_manifest(edited, layout="Others")) == FORGED
    forged = forgery.rehashed(edited)
    assert verdicts(forged)["sheets"].details[0] == f"Sheet {sheet} is not what the inputs give."

    verdict = verdicts(with_manifest(forged, layout="Others"))["sheets"]
    assert verdict.status == "fail" and re.fullmatch(
        rf"Sheet {sheet} shows .* give {V}\.", verdict.details[0]
    )
    assert statuses(as_old(forged))["sheets"] == "not checked"  # the sheets still name this version


def test_digests_that_are_taken_out_or_unknown_never_pass(built):
    unknown = {"recipe": 99, "sheets": ["?"]}
    for change in (lambda m: m.pop("digests"), lambda m: m["digests"].update(unknown)):
        data = forgery.with_json(built.read_bytes(), "reportgen.json", change)
        assert statuses(data) == FORGED
        verdict = verdicts(as_old(data))["sheets"]
        assert verdict.status == "not checked" and "install reportgen 0.9.0" in verdict.message


def test_an_honest_set_of_other_libraries_verifies_by_its_figures(calculation):
    data = forgery.from_html(calculation, lambda p: p.replace("</style>", "html {font-size: 11.5pt}</style>"))
    assert statuses(data) == FORGED
    report, _ = calc_set.examine(with_manifest(data, layout="Others"), "set.pdf")
    assert (report.verdicts["sheets"].status, report.facts["sheets_method"]) == ("pass", "text")


@pytest.mark.parametrize("version", ["0.0.1", "99.0.0"])
def test_sign_and_archive_say_that_another_release_did_not_rebuild_the_sheets(
    built, keys, run, tmp_path, monkeypatch, version
):
    monkeypatch.setattr(carried_files, "VERSION", version)
    monkeypatch.setattr(carried_files, "program", lambda: "another build")
    said = run("sign", built, "--key", keys / "engineer.p12", "-o", tmp_path / "set.pdf")
    assert said.status == 0 and "Warning: The sheets were not rebuilt" in said.err
    assert "before signing" in verdicts((tmp_path / "set.pdf").read_bytes())["sheets"].message
    assert run("archive", tmp_path / "set.pdf", "--to", tmp_path / "archive").status == 0
    assert f"filed by reportgen {VERSION}. Rebuilt: no" in run("verify", tmp_path / "archive").out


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
    verdict = verdicts(as_old(forgery.rehashed(data)))["recomputes"]
    assert verdict.status == "fail" and "fingerprint on the sheets" in verdict.details[0]


def test_a_swapped_input(built):
    forged = forgery.with_attachment(
        built.read_bytes(), "office.yaml", lambda old: old.replace(b"4200", b"4300")
    )
    assert statuses(forged)["recomputes"] == "fail"


def test_an_older_version_in_the_manifest_alone_excuses_no_difference(built):
    def change(results):
        results["directions"]["y"]["values"]["V"]["value"] *= 1.1
        results["directions"]["x"]["storeys"][1]["values"]["Mx"]["value"] += 50

    forged = forgery.rehashed(forgery.with_json(built.read_bytes(), "results.json", change))
    verdict = verdicts(as_old(forged))["recomputes"]
    assert verdict.status == "fail" and "0.9.0" in verdict.message
    assert [line.partition(":")[0] for line in verdict.details] == ["V (Y)", "Mx at Roof (X)"]


def test_only_another_version_may_word_its_results_otherwise(built):
    data = forgery.with_json(
        built.read_bytes(), "results.json", lambda r: r["checks"][0].update(message="Other.")
    )
    assert verdicts(as_old(data))["recomputes"].details == [
        "The attachment results.json does not match its digest."
    ]
    assert statuses(forgery.rehashed(data))["recomputes"] == "fail"
    assert statuses(as_old(forgery.rehashed(data))) == HONEST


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
    [
        ("h2 { color: #036 } html { font-size: 10.5pt }", "pass"),
        (".result { color: white !important }", "fail"),
    ],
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
    assert said.status == 0 and "not rebuilt mark for mark" in said.err
    found = verdicts((tmp_path / "signed.pdf").read_bytes())
    assert found["unchanged"].status == found["sheets"].status == "pass"
    assert any("never run" in line for line in found["sheets"].details)


def test_a_template_that_prints_a_wrong_number_fails(project, tmp_path):
    wrong = '{% set s %}{% include "built-in/summary.html" %}{% endset %}'
    wrong += '{{ s | replace("7,100", "6,100") | safe }}'
    (tmp_path / "own.html").write_text(wrong)
    calculation = reportgen.calculate(
        reportgen.load(project(("firm.yml", "{templates: {summary.html: own.html}}")))
    )
    verdict = verdicts(document.document(calculation))["sheets"]
    assert verdict.status == "fail" and "shows 6,100 where the inputs give 7,100" in verdict.details[0]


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
