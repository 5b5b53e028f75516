"""Drift, P-delta and separation."""

import pytest
from pytest import approx
from support import asce, nscp, storeys

REGULAR = {"irregularities": "none"}
LOW = {"SDS": 0.4, "SD1": 0.15, "S1": 0.1}  # category C
ZONE_2 = {"zone": 2, "Na": None, "Nv": None}
V = 2.5 * 0.44 / 8.5 * 1000  # NSCP, one short storey of 1000 kN


def frame(**columns):
    return storeys(3, "12 ft", "1000 kip", **columns)


@pytest.mark.parametrize("run", [nscp, asce])
def test_without_data_nothing_passes(run):
    for id, key in (("drift", "displacement"), ("p-delta", "gravity"), ("separation", "neighbours")):
        check = run().check(id)
        assert check["status"] == "not checked"
        assert key in check["message"]


@pytest.mark.parametrize(("period", "limit", "status"), [(0.69, 500, "pass"), (0.7, 400, "fail")])
def test_nscp_limit_tightens_at_0_7_s(period, limit, status):
    levels = storeys(1, "20 m", "1000 kN", displacement="-70 mm")
    run = nscp(system={"period": f"{period} s"}, building={"occupancy": "essential"}, storeys=levels)
    assert [*run.each("drift"), *run.each("drift_limit")] == approx([0.7 * 8.5 * 70, limit])
    assert run.status("drift") == status
    assert "without torsion" in run.assumptions


def test_drift_from_stiffness():
    run = asce(building={"risk_category": "III"}, storeys=frame(stiffness="1000 kip/in"))
    assert run.each("drift") == approx([5.5 * (1.25 * shear / 1000) / 1.25 for shear in (375, 312.5, 187.5)])


def test_zero_and_backward_drifts():
    run = asce(storeys=frame(displacement=["0.2 in", "0.2 in", "0.1 in"], gravity="1000 kip"))
    assert run.each("drift") == approx([1.1, 0, 0.55])
    assert run.each("theta")[1] == 0


@pytest.mark.parametrize(
    ("change", "share"),
    [
        ({}, 0.02 / 1.3),
        ({"system": {"rho": 1}}, 0.02),
        ({"site": LOW, "system": {"rho": 1.3}}, 0.02),
        ({"system": {"type": "dual-smf-steel-ebf"}}, 0.02),
        ({"system": {"rho": 1}, "building": {"risk_category": "III"}}, 0.015),
        ({"system": {"rho": 1}, "building": {"risk_category": "IV"}}, 0.01),
        ({"system": {"rho": 1, "drift_class": "low-rise"}}, 0.025),
        ({"system": {"type": "bearing-special-masonry-wall"}}, 0.007),
        ({"system": {"type": "bearing-special-masonry-wall", "drift_class": "masonry-cantilever"}}, 0.01),
        (
            {"system": {"rho": 1}, "overrides": {"drift_limit": {"value": 0.012, "reason": "Cladding."}}},
            0.012,
        ),
    ],
)
def test_asce_limits(change, share):
    assert asce(storeys=frame(stiffness="1000 kip/in"), **change).each("drift_limit") == approx(
        [144 * share] * 3
    )


def test_one_low_rise_storey_has_no_limit():
    run = asce(system={"drift_class": "low-rise"}, storeys=storeys(1, "12 ft", "99 kip", displacement="3 in"))
    assert (run.each("drift"), run.status("drift")) == (approx([16.5]), "pass")


@pytest.mark.parametrize(
    ("edges", "drift"), [((0.09, 0.11), 0.55), ((0.07, 0.13), 5.5 * (0.1 + (1.3 / 1.2) ** 2 * 0.03))]
)
def test_asce_takes_the_edge_only_with_torsional_irregularity(edges, drift):
    levels = storeys(
        1, "12 ft", "99 kip", displacement="0.1 in", edge_a=f"{edges[0]} in", edge_b=f"{edges[1]} in"
    )
    assert asce(storeys=levels).each("drift") == approx([drift])


def test_nscp_takes_the_edge_whenever_it_is_known():
    levels = storeys(1, "3 m", "1000 kN", displacement="10 mm", edge_a="9 mm", edge_b="11 mm")
    assert nscp(building=REGULAR, storeys=levels).each("drift") == approx([0.7 * 8.5 * 11])


@pytest.mark.parametrize("run", [nscp, asce])
def test_a_torsional_building_needs_its_edges(run):
    levels = storeys(1, "4 m", "1000 kN", displacement="1 mm")
    assert run(building={"irregularities": ["torsional"]}, storeys=levels).status("drift") == "not checked"


@pytest.mark.parametrize(
    ("allowances", "period", "shear"),
    [
        (False, 1.8, 0.64 / (8.5 * 1.3 * 0.0731 * 30**0.75) * 1000),
        (True, 1.8, 0.64 / (8.5 * 1.8) * 1000),  # under the general minimum of 48.4 kN
        (True, 3, 0.8 * 0.4 / 8.5 * 1000),  # the minimum of zone 4 stays
    ],
)
def test_nscp_drift_allowances(allowances, period, shear):
    levels = storeys(1, "30 m", "1000 kN", stiffness="2 kN/mm")
    run = nscp(system={"period": f"{period} s"}, analysis={"drift_allowances": allowances}, storeys=levels)
    assert run.each("drift") == approx([0.7 * 8.5 * shear / 2])


@pytest.mark.parametrize(("S1", "Cs"), [(0.5, 0.6 / (3 * 8)), (0.7, 0.5 * 0.7 / 8)])
def test_asce_drift_allowances_scale_the_displacements(S1, Cs):
    levels = storeys(1, "12 ft", "1000 kip", displacement="1 in", gravity="1000 kip")
    run = asce(site={"S1": S1}, system={"period": "3 s"}, analysis={"drift_allowances": True}, storeys=levels)
    assert [run["Cs"], *run.each("drift"), *run.each("theta")] == approx(
        [0.125, 5.5 * Cs / 0.125, 1000 / (125 * 144)]
    )


def leaning(theta, **parts):
    """One ASCE storey with V = 125 kip that drifts 0.45 in, under the load that gives this θ."""
    levels = storeys(
        1, "12 ft", "1000 kip", displacement="0.45 in", gravity=f"{theta * 125 * 144 / 0.45} kip"
    )
    return asce(storeys=levels, **parts)


@pytest.mark.parametrize(
    ("code", "system", "limit", "status"),
    [
        ("ASCE 7-16", {}, 0.5 / 5.5, "fail"),
        ("ASCE 7-16", {"beta": 0.2}, 0.25, "pass"),
        ("ASCE 7-22", {}, 0.1, "pass"),
        ("ASCE 7-22", {"beta": 0.2}, 0.5 / (1.25 / 3 * 5.5), "pass"),
    ],
)
def test_largest_stability_coefficient(code, system, limit, status):
    run = leaning(0.095, code=code, system=system)
    assert (run.each("theta"), run["theta_max"], run.status("p-delta")) == (
        approx([0.095]),
        approx(limit),
        status,
    )


def test_p_delta_can_take_a_drift_over_its_limit():
    run = leaning(0.15, system={"beta": 0.5, "rho": 1})
    assert [*run.each("drift"), run.check("drift")["demand"]["value"]] == approx([2.475, 2.475 / 0.85])
    assert (run.status("p-delta"), run.status("drift")) == ("pass", "fail")  # 2.91 in against 2.88 in


def test_second_order_displacements_are_not_amplified_again():
    run = leaning(0.15, system={"beta": 0.5, "rho": 1}, analysis={"p_delta_included": True})
    assert [run.check(id)["demand"]["value"] for id in ("p-delta", "drift")] == approx([0.15 / 1.15, 2.475])


def test_drifts_from_stiffness_are_always_amplified():
    levels = storeys(1, "12 ft", "1000 kip", stiffness="250 kip/in", gravity=f"{0.15 * 250 * 144} kip")
    run = asce(system={"beta": 0.5}, analysis={"p_delta_included": True}, storeys=levels)
    assert run.check("drift")["demand"]["value"] == approx(5.5 * 0.5 / 0.85)


def test_an_unstable_storey_passes_nothing():
    run = leaning(1.2, neighbours=[{"name": "the boundary", "direction": "x", "gap": "9 ft"}])
    assert [run.status(id) for id in ("p-delta", "drift", "separation")] == ["fail", "fail", "fail"]


@pytest.mark.parametrize(
    ("moved", "theta", "included", "status", "factor"),
    [
        (10, 0.1, False, "pass", 1),
        (10, 0.12, False, "fail", 1 / 0.88),
        (10, 0.12, True, "pass", 1),
        (7, 0.12, False, "pass", 1),  # 7 / 3000 is under 0.02 / 8.5
    ],
)
def test_nscp_p_delta(moved, theta, included, status, factor):
    levels = storeys(
        1, "3 m", "1000 kN", displacement=f"{moved} mm", gravity=f"{theta * V * 3000 / moved} kN"
    )
    run = nscp(analysis={"p_delta_included": included}, storeys=levels)
    assert (run.each("theta"), run.status("p-delta")) == (approx([theta]), status)
    assert run.check("drift")["demand"]["value"] == approx(0.7 * 8.5 * moved * factor)
    assert ("p_delta_factor" in run.json["directions"]["x"]["storeys"][0]["values"]) == (factor > 1)


@pytest.mark.parametrize(("site", "status"), [({}, "pass"), (ZONE_2, "not checked")])
def test_small_drift_waives_p_delta_in_zone_4_only(site, status):
    assert (
        nscp(site=site, storeys=storeys(1, "3 m", "1000 kN", displacement="7 mm")).status("p-delta") == status
    )


def test_the_waiver_is_judged_under_the_design_forces():
    levels = storeys(1, "3 m", "1000 kN", displacement="8 mm")
    run = nscp(system={"period": "2 s"}, analysis={"drift_allowances": True}, storeys=levels)
    assert run.status("p-delta") == "not checked"


def test_separation():
    neighbours = [
        {"name": "the boundary", "direction": "x", "gap": "4.9 in"},
        {"name": "the annex", "direction": "x", "gap": "5.5 in", "displacement": "4.4 in", "level": "L2"},
    ]
    run = asce(neighbours=neighbours, storeys=frame(displacement=["0.3 in", "0.6 in", "0.9 in"]))
    found = [(check["demand"]["value"], check["status"]) for check in run.checks("separation")]
    assert found == [(approx(5.5 * 0.9), "fail"), (approx((3.3**2 + 4.4**2) ** 0.5), "pass")]
    assert run.status("separation", "y") == "not checked"
