"""The modal analysis, and the scaling of a dynamic base shear."""

import math

import pytest
from pytest import approx
from support import asce, nscp, storeys

SI = {"units": "SI"}
REGULAR = {"irregularities": "none"}
MODAL = {"modal": True, "combination": "SRSS"}
OWN = {"dynamic_base_shear": "250 kN", "dynamic_basis": "A 3D model."}

# Two equal storeys: ω² = (3 ∓ √5)/2 × k/m, with shapes 1 : 1.618 and 1 : −0.618.
GOLDEN = (1 + 5**0.5) / 2
SHARES = [0.5 + 1 / 5**0.5, 0.5 - 1 / 5**0.5]
TOP = [SHARES[0] / GOLDEN, -SHARES[1] * GOLDEN]  # the top storey's shear over Sa W


def two_storeys(period):
    """The storeys whose first period is this, and their stiffness in kN/mm."""
    k = (2 * math.pi * GOLDEN / period) ** 2 * 1000 / 9.80665 / 1000
    return storeys(2, "4 m", "1000 kN", stiffness=f"{k} kN/mm"), k


def test_two_storeys_on_the_plateau():
    levels, k = two_storeys(0.5)
    run = asce(document=SI, analysis=MODAL, storeys=levels)
    assert run.each("T", of="modes") == approx([0.5, 0.5 / GOLDEN**2])
    assert run.each("mass_ratio", of="modes") == approx(SHARES)
    base, top = (2000 / 8 * math.hypot(*shares) for shares in (SHARES, TOP))
    assert [run["V_modal"], run["scale"]] == approx([base, 250 / base])
    assert run.each("Vx_modal") == approx([250, top * 250 / base])
    moments = [4 * (lower + upper) for lower, upper in zip(SHARES, TOP, strict=True)]
    assert run.each("Mx_modal")[0] == approx(2000 / 8 * math.hypot(*moments) * 250 / base)
    assert run.each("drift") == approx([5.5 * base / k, 5.5 * top / k])  # drifts are not scaled


def test_CQC_is_the_default():
    run, r = asce(document=SI, analysis={"modal": True}, storeys=two_storeys(0.5)[0]), 1 / GOLDEN**2
    rho = 8 * 0.05**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * 0.05**2 * r * (1 + r) ** 2)
    assert run["V_modal"] == approx(
        250 * math.sqrt(SHARES[0] ** 2 + SHARES[1] ** 2 + 2 * rho * math.prod(SHARES))
    )
    assert "CQC" in run.assumptions


def test_the_first_mode_as_the_period():
    assert asce(system={"period": "modal"}, storeys=two_storeys(0.5)[0])["T"] == approx(0.5)


def one_storey(period):
    k = (2 * math.pi / period) ** 2 * 1000 / 9.80665 / 1000
    return storeys(1, "4 m", "1000 kN", stiffness=f"{k} kN/mm"), k


@pytest.mark.parametrize(
    ("building", "share"), [(REGULAR, 0.9), ({}, 1), ({"irregularities": ["in-plane-discontinuity"]}, 1)]
)
def test_nscp_scales_forces_and_drifts(building, share):
    levels, k = one_storey(1)
    run = nscp(building=building, analysis=MODAL, storeys=levels)
    design = share * 2.5 * 0.44 / 8.5 * 1000
    assert [run["V_modal"], *run.each("Vx_modal")] == approx([0.64 / 8.5 * 1000, design])
    assert run.each("drift") == approx([0.7 * 8.5 * design / k])


def test_a_modal_shear_is_never_scaled_down():
    assert nscp(building=REGULAR, analysis=MODAL, storeys=one_storey(0.4)[0])["scale"] == 1


@pytest.mark.parametrize(("code", "share"), [("ASCE 7-10", 0.85), ("ASCE 7-16", 1), ("ASCE 7-22", 1)])
def test_asce_scales_forces(code, share):
    run = asce(
        code=code, document=SI, building={"risk_category": "IV"}, analysis=MODAL, storeys=one_storey(2)[0]
    )
    assert [run["V_modal"], *run.each("Vx_modal")] == approx([0.3 / 8 * 1500, share * 1500 / 8])


def test_asce_scales_drifts_only_where_the_minimum_from_S1_sets_Cs():
    # At T = 3 s the mode's shear is 0.6 / 3 / 8 W. Cs is 1 / 8, until S1 lifts the minimum over it.
    levels, k = one_storey(3)
    for S1, Cs in ((0.7, 0.6 / 3 / 8), (2.2, 0.5 * 2.2 / 8)):
        run = asce(document=SI, site={"S1": S1}, analysis=MODAL, storeys=levels)
        assert run.each("drift") == approx([5.5 * Cs * 1000 / k])


def test_exception_2_raises_the_spectrum_for_the_modes():
    parts = {"site": {"supplement_3": False}, "soil": {"site_class": "D"}, "analysis": MODAL}
    assert asce(storeys=one_storey(2)[0], **parts).each("Sa", of="modes") == approx([1.5 * 0.6 / 2])


@pytest.mark.parametrize(
    ("declared", "analysis", "status"),
    [
        ("none", None, "fail"),
        ("none", MODAL, "pass"),
        (["soft-storey"], MODAL, "pass"),
        (["re-entrant-corner"], MODAL, "fail"),
        (None, MODAL, "not checked"),
        (["re-entrant-corner"], OWN, "pass"),
    ],
)
def test_a_tower_needs_a_dynamic_analysis(declared, analysis, status):
    levels = storeys(4, "20 m", "1000 kN", stiffness="50 kN/mm")
    run = nscp(building={"irregularities": declared}, analysis=analysis, storeys=levels)
    assert run.status("procedure") == status


def test_the_engineers_own_base_shear():
    assert nscp(building=REGULAR, analysis=OWN)["scale_3D"] == approx(0.9 * 2.5 * 0.44 / 8.5 * 3000 / 250)
    assert nscp(analysis=OWN | {"dynamic_base_shear": "900 kN"})["scale_3D"] == 1


@pytest.mark.parametrize(("code", "share"), [("ASCE 7-10", 0.85), ("ASCE 7-16", 1), ("ASCE 7-22", 1)])
def test_the_engineers_drifts_are_scaled_to_the_minimum_from_S1(code, share):
    # Ta = 0.028 × 182^0.8 = 1.80 s, so 0.5 × 0.72 / 8 = 0.045 sets Cs, and V = 882 kip.
    site, levels = {"SD1": 0.62, "S1": 0.72}, storeys(14, "13 ft", "1400 kip")
    run = asce(code=code, site=site, storeys=levels, analysis=OWN | {"dynamic_base_shear": "600 kip"})
    assert [run["scale_3D"], run["scale_3D_drift"]] == approx([share * 882 / 600] * 2)


def test_static_forces_on_a_twisting_building_still_need_a_3D_model():
    run = asce(code="ASCE 7-22", building={"irregularities": ["torsional"]})
    assert (run.status("procedure"), run.status("model")) == ("pass", "not checked")
