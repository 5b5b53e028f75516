"""Inputs that do not fit together get a warning, and overrides are marked wherever they show."""

import pytest
from support import ASCE, NSCP, Run, calculate, changed, storeys

THREE = (3, "3 m", "4000 kN")
SPECTRUM = [{"T": f"{T} s", "Sa": Sa} for T, Sa in ((0, 0.4), (0.3, 1.05), (1, 0.6), (10, 0.05))]


@pytest.mark.parametrize(
    ("project", "cause"),
    [
        (
            changed(NSCP, storeys=storeys(*THREE, displacement=["15 mm", "12 mm", "8 mm"])),
            "do not grow with height",
        ),
        (
            changed(NSCP, storeys=storeys(*THREE, displacement=["0.005 mm", "0.009 mm", "0.012 mm"])),
            "1/500,000",
        ),
        (
            changed(
                NSCP, storeys=storeys(*THREE, displacement=["5 mm", "9 mm", "12 mm"], stiffness="10 kN/mm")
            ),
            "times the displacement that is stated",
        ),
        (
            changed(NSCP, storeys=storeys(*THREE, gravity="100 kN")),
            "under three quarters of the seismic weight",
        ),
        (
            changed(
                NSCP,
                storeys=[{"name": f"L{h}", "elevation": f"{h} m", "weight": "900 kN"} for h in (104, 107)],
            ),
            "8 times as high",
        ),
        (changed(NSCP, site={"Na": 1.5, "Nv": 1.0}), "Nv is under Na"),
        (changed(NSCP, engineer={"name": "Engineer", "prc_valid_until": "2020-01-01"}), "licence ran out"),
        (
            changed(NSCP, analysis={"dynamic_base_shear": "1 kN", "dynamic_basis": "Model"}),
            "scale of over 10",
        ),
        (ASCE | {"site": {"Ss": 0.6, "S1": 1.5, "TL": "8 s"}}, "S1 is larger than Ss"),
        (
            ASCE | {"site": {"Ss": 1.5, "S1": 0.6, "SDS": 0.1, "SD1": 0.4, "TL": "8 s"}},
            "SDS = 0.1 is under",
        ),
        (
            ASCE
            | {
                "code": "ASCE 7-22",
                "site": {"SDS": 0.2, "SD1": 0.2, "S1": 0.2, "TL": "8 s", "spectrum": SPECTRUM},
            },
            "the spectrum implies 0.945",  # 0.9 × 1.05
        ),
    ],
)
def test_a_warning_names_the_cause_and_its_line(project, cause):
    (warning, *_) = [each for each in calculate(project).warnings if cause in each.cause]
    assert warning.line > 1 and warning.mend


@pytest.mark.parametrize(
    ("paid", "is_old"),
    [("2024-01-08", True), ("2025-11-30", True), ("2025-12-15", False), ("2026-01-05", False)],
)
def test_a_ptr_of_an_earlier_year(paid, is_old):
    project = changed(NSCP, engineer={"name": "Engineer", "ptr_date": paid}, document={"date": "2026-03-02"})
    causes = [warning.cause for warning in calculate(project).warnings]
    assert causes == ([f"The engineer's PTR is dated {paid}, and this set is of 2026."] if is_old else [])


@pytest.mark.parametrize("project", [NSCP, ASCE])
def test_a_sound_project_gets_none(project):
    assert calculate(project).warnings == []


def test_an_override_is_marked_in_the_summary_and_the_results():
    run = Run(changed(NSCP, overrides={"R": {"value": {"x": 7}, "reason": "Agreed with the official."}}))
    assert (run.value("R", "x"), run.value("R", "y")) == (7, 8.5)
    assert (run.clause("R", "x"), run.clause("R", "y")) == ("Overrides Table 208-11A", "Table 208-11A")
    marked = [each.direction for each in run.calculation.criteria if "(overridden)" in each.value]
    assert marked == ["x"]
