import pytest

import reportgen
from reportgen.cli import main
from reportgen.cli.starters import KINDS
from reportgen.codes.registry import EDITIONS


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_is_sound_and_passes_no_drift_check_on_placeholders(tmp_path, kind, code):
    assert main(["new", str(tmp_path / "job.yaml"), "--code", code, "--kind", kind]) == 0
    calculation = reportgen.calculate(reportgen.load(tmp_path / "job.yaml"))
    assert (calculation.project.code, calculation.status, calculation.warnings) == (code, "pass", [])
    assert {check.status for check in calculation.checks if check.id == "drift"} == {"not checked"}


def test_an_unknown_kind_is_refused_with_the_nearest(tmp_path, capsys):
    assert main(["new", str(tmp_path / "job.yaml"), "--kind", "towr"]) == 2
    assert "Did you mean `tower`" in capsys.readouterr().err and not list(tmp_path.iterdir())
