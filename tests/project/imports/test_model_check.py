"""From an export to the verdicts.

The building has W = 780 t × 9.80665 = 7649.2 kN and T = 0.411 s, so in zone 4 on SD V = 2.5 × 0.44 W / 8.5 =
989.9 kN. With Σ m h = 1200 + 1960 + 2000 = 5160, its storey shears are 989.9, 759.7 and 383.7 kN.
"""

import importlib.util
from pathlib import Path

import pytest
from project import exports as e
from pytest import approx

import reportgen
from reportgen.project.tables import xlsx

ROOT = Path(__file__).resolve().parents[3]
SHEARS = [383.7, 759.7, 989.9]


def checks(folder, *tables, ratio=0.0025, **keys):
    folder.workbook("m.xlsx", e.book(e.stories(), e.masses(), e.drifts((e.EQX, [ratio] * 3)), *tables))
    model = "{file: m.xlsx, case: {x: EQX}}"
    project = folder.read(site="{zone: 4, Na: 1, Nv: 1}", storeys=None, model=model, **keys)
    calculation = reportgen.calculate(project)
    return {check.id: check for check in calculation.checks if check.direction == "x"}, calculation


@pytest.mark.parametrize(
    ("factor", "status"),
    [(1, "pass"), (0.981, "pass"), (1.019, "pass"), (0.979, "fail"), (1.021, "not checked")],
)
def test_two_per_cent(folder, factor, status):
    for table in (e.reactions(e.EQX, -989.9 * factor), e.forces((e.EQX, [-V * factor for V in SHEARS]))):
        assert checks(folder, table)[0]["model-forces"].status == status


def test_the_right_base_shear_wrongly_spread(folder):
    found, _ = checks(folder, e.forces((e.EQX, [330, 660, 989.9])))
    assert found["model-forces"].status == "fail"
    assert "below Roof, 14.0 % under" in found["model-forces"].message


@pytest.mark.parametrize(("ratio", "status"), [(0.003, "pass"), (0.004, "not checked"), (0.005, "fail")])
def test_drifts_under_lower_forces(folder, ratio, status):
    """The limit on the ratio is 0.025 / 5.95 = 0.0042, and the model has 80 % of the forces."""
    drift = checks(
        folder, e.reactions(e.EQX, 792), ratio=ratio, system="{type: concrete-smrf, period: 0.41 s}"
    )[0]["drift"]
    assert drift.status == status
    assert ("forces are lower" in drift.message) == (status != "fail")


def test_the_model_s_period_is_shown_and_not_used(folder):
    _, calculation = checks(folder, e.MODES)
    assert calculation.directions["x"].values["T"].value == approx(0.411, abs=0.001)
    assert "0.55 s" in str([vars(b).get("text") for s in calculation.sections for b in s.blocks])
    checks(
        folder,
        e.MODES,
        analysis="{procedure: simplified}",
        building="{occupancy: standard, light_frame: yes}",
    )


def test_the_example(tmp_path):
    """W = 3110 t × 9.80665 and T = 0.0731 × 21.2^0.75 = 0.722 s, so V = 0.64 W / (8.5 T) = 3180 kN."""
    calculation = reportgen.calculate(reportgen.load(ROOT / "projects" / "etabs-office.yaml"))
    assert calculation.directions["y"].values["V"].value == approx(3180, abs=1)
    assert [check.status for check in calculation.checks if check.id == "model-forces"] == ["pass"] * 2

    spec = importlib.util.spec_from_file_location("example", ROOT / "tools" / "etabs_example.py")
    tool = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(tool)
    tool.write(tmp_path / "new.xlsx")
    new, kept = (
        [list(s.rows()) for s in xlsx.sheets(f.read_bytes())] for f in (tmp_path / "new.xlsx", tool.FILE)
    )
    assert new == kept, "Run: python tools/etabs_example.py"
