"""The engineer's own 3D analysis: drifts, their scale, the mass, and a dual system's frames."""

import pytest
from pytest import approx
from support import asce, nscp, storeys

REGULAR = {"irregularities": "none"}
BASIS = {"dynamic_basis": "A model."}
V = 2.5 * 0.44 / 8.5 * 3000
SHORT = {"period": "0.4 s"}


@pytest.mark.parametrize(
    "given", [{"drift": "6 mm"}, {"drift": "-6 mm"}, {"drift_ratio": "1/500"}, {"edge_drift_ratio": "0.2 %"}]
)
def test_drifts_in_each_form(given):
    run = nscp(storeys=storeys(3, "3 m", "1000 kN", **given))
    assert (run.each("drift"), run.status("drift")) == (approx([5.95 * 6] * 3), "pass")


def test_the_torsion_ratio_from_drifts():
    # 2012 IBC SEAOC Structural/Seismic Design Manual, Volume 1, Design Example 34: edges of 0.33 and 0.68 in.
    run = asce(
        building=REGULAR,
        storeys=storeys(1, "12 ft", "390 kip", edge_drift="0.68 in", average_drift="0.505 in"),
    )
    assert (run.each("torsion_ratio"), run.status("irregularities")) == (approx([0.68 / 0.505]), "fail")


def test_edges_are_not_subtracted_across_a_setback():
    levels = storeys(
        2,
        "3 m",
        "900 kN",
        displacement=["5 mm", "9 mm"],
        edge_a=["4.5 mm", "9 mm"],
        edge_b=["5.5 mm", "9 mm"],
        plan=["20 m", "8 m"],
    )
    run = nscp(building={"plan": "20 m", "irregularities": ["geometric"]}, storeys=levels)
    assert ["torsion_ratio" in row["values"] for row in run.json["directions"]["x"]["storeys"]] == [
        True,
        False,
    ]
    twisted = nscp(building={"plan": "20 m", "irregularities": ["geometric", "torsional"]}, storeys=levels)
    assert twisted.status("drift") == "not checked"


@pytest.mark.parametrize(
    ("analysis", "given", "scale", "status"),
    [
        ({"drift_source": "spectrum"}, "drift", V / 200, "fail"),
        ({"drift_source": "spectrum-scaled"}, "drift", 1, "pass"),
        ({"drift_source": "static"}, "drift", 1, "pass"),
        ({}, "drift", 1, "not checked"),
        ({"drift_source": "spectrum"}, "displacement", V / 200, "fail"),
        ({"drift_source": "spectrum-scaled"}, "displacement", 1, "not checked"),
        ({"drift_source": "spectrum", "dynamic_base_shear": None}, "drift", 1, "not checked"),
    ],
)
def test_nscp_scales_a_spectrum_runs_drifts_with_its_shear(analysis, given, scale, status):
    # 5.95 × 9 mm = 53.6 mm is within 75 mm; times 1.94 it is not.
    moved = {"drift": "9 mm"} if given == "drift" else {"displacement": ["9 mm", "18 mm", "27 mm"]}
    analysis = {
        key: value for key, value in (BASIS | {"dynamic_base_shear": "200 kN"} | analysis).items() if value
    }
    run = nscp(system=SHORT, analysis=analysis, storeys=storeys(3, "3 m", "1000 kN", **moved))
    assert (run.each("drift"), run.status("drift")) == (approx([5.95 * 9 * scale] * 3), status)


def test_the_stability_coefficient_takes_the_spectrum_runs_own_shear():
    analysis = BASIS | {"dynamic_base_shear": "200 kN", "drift_source": "spectrum"}
    run = nscp(analysis=analysis, storeys=storeys(3, "3 m", "1000 kN", drift="4 mm", gravity="1200 kN"))
    assert run.each("theta")[0] == approx(3600 * 4 / (200 * 3000))


@pytest.mark.parametrize(("S1", "status"), [(0.5, "pass"), (0.7, "not checked")])
def test_asce_leaves_drifts_unscaled_unless_S1_sets_Cs(S1, status):
    # 5.5 × 0.5 = 2.75 in is within 2.88 in. The minimum from S1 = 0.7 is 131 kip, and does not set Cs.
    analysis = BASIS | {"dynamic_base_shear": "100 kip", "drift_source": "spectrum"}
    run = asce(
        site={"S1": S1},
        building=REGULAR,
        system={"rho": 1.0},
        analysis=analysis,
        storeys=storeys(3, "12 ft", "1000 kip", drift="0.5 in"),
    )
    assert (run.each("drift"), run.status("drift")) == (approx([2.75] * 3), status)


def pavilion(edge, lines=False, **analysis):
    """The limit is 3.0 in, and Cd = 5. The centre moves 0.30 in."""
    level = storeys(
        1, "12.5 ft", "1200 kip", displacement="0.3 in", edge_a=f"{edge} in", edge_b=f"{0.6 - edge:.2f} in"
    )
    box = [
        {"name": f"{d}{at}", "direction": d, "position": f"{at} ft", "rigidity": 1}
        for d in "xy"
        for at in (35, 65)
    ]
    building = {"plan": "100 ft", "irregularities": ["extreme-torsional"]}
    return asce(
        building=building,
        system={"type": "frame-steel-brbf"},
        storeys=level,
        lines=box if lines else None,
        analysis=analysis,
    )


@pytest.mark.parametrize(
    ("edge", "more", "status"),
    [(0.42, {}, "pass"), (0.51, {}, "not checked"), (0.51, {"lines": True}, "fail"), (0.62, {}, "fail")],
)
def test_an_edge_drift_takes_Ax(edge, more, status):
    run, Ax = pavilion(edge, **more), (edge / 0.3 / 1.2) ** 2
    assert (run.each("drift"), run.status("drift")) == (approx([5 * (0.3 + Ax * (edge - 0.3))]), status)


def test_Ax_may_be_in_already():
    run = pavilion(0.51, Ax_included=True)
    assert (run.each("drift"), run.status("drift")) == (approx([5 * 0.51]), "pass")


@pytest.mark.parametrize(("period", "limit"), [(None, 70), ("0.6 s", 87.5), ("0.97 s", 70)])
def test_nscps_drift_limit_goes_by_the_real_period(period, limit):
    # Method A gives 0.529 s and its cap 0.688 s, but these stiffnesses give 0.97 s.
    k = [f"{each} kN/mm" for each in (132, 122, 98, 60)]
    run = nscp(
        system={"period": period}, storeys=storeys(4, "3.5 m", [*["3600 kN"] * 3, "2800 kN"], stiffness=k)
    )
    assert run.each("drift_limit")[0] == approx(limit)
    assert period or run.step("T_R") == approx(0.97, abs=0.005)


@pytest.mark.parametrize(("ratio", "status"), [(0.9, "pass"), ("86.4 %", "fail"), (None, "not checked")])
def test_mass_participation(ratio, status):
    analysis = BASIS | {"dynamic_base_shear": "300 kN"} | ({"dynamic_mass_ratio": ratio} if ratio else {})
    assert nscp(analysis=analysis).status("mass-participation") == status


def test_the_frames_of_a_dual_system():
    # The same manual, Design Example 10: the frames take 45 of 400 kip until they are scaled up.
    run = asce(system={"type": "dual-smf-special-rc-wall", "frame_share": {"x": 45 / 400, "y": 0.25}})
    assert [run.status("dual-system", axis) for axis in "xy"] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("code", "status"), [("ASCE 7-10", "pass"), ("ASCE 7-16", "fail"), ("ASCE 7-22", "pass")]
)
def test_only_a_3D_model_meets_7_16s_demand_for_dynamic_analysis(code, status):
    levels = storeys(16, "13 ft", "1400 kip", stiffness="2600 kip/in")
    run = asce(code=code, site={"SD1": 0.45}, building=REGULAR, analysis={"modal": True}, storeys=levels)
    assert run.status("procedure") == status


def test_a_setback_cannot_hide_an_edges_drift():
    # At the centre, 5.95 × 11.5 = 68.4 mm is within 75 mm; times the level's 24 / 20.5 it is not.
    moved = {
        "displacement": ["9 mm", "20.5 mm"],
        "edge_a": ["7.5 mm", "17 mm"],
        "edge_b": ["10.5 mm", "24 mm"],
    }
    levels = storeys(2, "3 m", "1000 kN", plan=["20 m", "19 m"], **moved)
    assert (
        nscp(building=REGULAR | {"plan": "20 m"}, system=SHORT, storeys=levels).status("drift")
        == "not checked"
    )


def test_an_unsaid_source_also_guards_separation_and_p_delta():
    neighbours = [{"name": "next door", "direction": "x", "gap": "200 mm"}]
    analysis = BASIS | {"dynamic_base_shear": "100 kN"}
    levels = storeys(3, "3 m", "1000 kN", drift="7.5 mm", gravity="3000 kN")
    run = nscp(system=SHORT, analysis=analysis, storeys=levels, neighbours=neighbours)
    assert [run.status("separation"), run.status("p-delta")] == ["not checked"] * 2


@pytest.mark.parametrize(
    ("declared", "given", "id", "status"),
    [
        ("none", {"drift": "0.1 in", "displacement": ["0.6 in", "1.2 in", "1.8 in"]}, "drift", "not checked"),
        ("torsional", {"edge_drift": "0.2 in", "drift": "0.6 in"}, "drift", "fail"),
        ("none", {"edge_drift": "0.6 in", "drift": "0.4 in"}, "drift", "not checked"),
        (
            "none",
            {"edge_drift": "0.45 in", "average_drift": "0.3 in", "torsion_ratio": 1.1},
            "irregularities",
            "fail",
        ),
        (
            "none",
            {"edge_drift": "2 mm", "average_drift": "1 mm", "torsion_ratio": 1.1},
            "irregularities",
            "pass",
        ),
    ],
)
def test_figures_that_contradict_each_other_are_not_read_toward_a_pass(declared, given, id, status):
    # The limit is 2.88 in, and Cd = 5.5.
    levels = storeys(3, "12 ft", "1000 kip", **given)
    assert (
        asce(building={"irregularities": declared}, system={"rho": 1.0}, storeys=levels).status(id) == status
    )
