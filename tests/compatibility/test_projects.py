"""Project files, results keys, and a firm's templates and style sheets of released versions."""

import json
import shutil
from dataclasses import replace

import pytest
from compatibility.key_paths import key_paths

import reportgen
from reportgen.render import results
from reportgen.render.html import page


def test_every_project_is_calculated_and_keeps_every_key_of_its_results(release):
    stored = json.loads((release / "projects" / "keys.json").read_text(encoding="utf-8"))
    assert len(stored) >= 10
    lost = {}
    for name, paths in stored.items():
        calculation = reportgen.calculate(reportgen.load(release / "projects" / name))
        lost[name] = set(paths.split()) - key_paths(results.results(calculation))
    assert lost == {name: set() for name in stored}


def with_firm(release, folder, name):
    """A stored project whose firm has a copy of each of the release's templates, and its style sheet."""
    shutil.copytree(release / "templates", folder, dirs_exist_ok=True)
    shutil.copytree(release / "projects", folder, dirs_exist_ok=True)
    (folder / "firm.css").write_text(".step .result { color: #036 }")
    templates = {path.name: path.name for path in (release / "templates").iterdir()}
    firm = {"name": "Name of Firm", "css": "firm.css", "templates": templates}
    lines = (folder / name).read_text(encoding="utf-8").splitlines()
    kept = [line for line in lines if not line.startswith(("firm:", "engineer: "))]
    (folder / name).write_text("\n".join([*kept, f"firm: {json.dumps(firm)}"]), encoding="utf-8")
    return reportgen.calculate(reportgen.load(folder / name))


def html(calculation, names):
    project = calculation.project
    firm = project.firm.model_copy(update={"templates": {n: project.firm.templates[n] for n in names}})
    calculation = replace(calculation, project=project.model_copy(update={"firm": firm}))
    return page.page(calculation, lambda drawings: ["data:,"] * len(drawings))


@pytest.mark.parametrize("name", ["nscp-office.yaml", "asce7-16-office.yaml"])
def test_a_firms_copies_of_the_templates_work_alone_and_together(release, tmp_path, name):
    from reportgen.calc.printing.equations import shown
    from reportgen.records.compare import revisions

    calculation = with_firm(release, tmp_path, name)
    calculation = revisions.against(calculation, release / "projects" / "nscp-house.yaml")
    V = shown(calculation.directions["x"].values["V"], calculation.units).split()[0]
    templates = sorted(calculation.project.firm.templates)
    steps = html(calculation, []).count('class="step')
    for names in (templates, *([each] for each in templates)):
        text = html(calculation, names)
        assert V in text and "color: #036" in text and 'id="seal"' in text, names
        assert text.count('class="step') == steps, names


def test_a_firms_selectors_still_reach_the_sheets(release, tmp_path):
    text = html(with_firm(release, tmp_path, "nscp-office.yaml"), []).partition("<body")[2]
    classes = {name for part in text.split('class="')[1:] for name in part.partition('"')[0].split()}
    assert {"step", "equation", "result", "clause", "in", "check", "status", "data"} <= classes
    for name in ("title-block", "cover", "summary", "methods", "seal", "sign-engineer"):
        assert f'id="{name}"' in text
    assert "<figure" in text
