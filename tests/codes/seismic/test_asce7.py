"""ASCE 7, worked by hand."""

import math

import pytest
from pytest import approx
from support import asce, storeys

TALL = storeys(
    1, "600 ft", "1000 kip"
)  # Cu Ta = 1.4 × 0.028 × 600^0.8 = 6.5 s, so a period up to that stands
REGULAR = {"irregularities": "none"}
LOW = {"SDS": 0.4, "SD1": 0.15, "S1": 0.1}  # category C
NEAR = {"S1": 0.8}  # category E
SPECTRUM = [{"T": f"{T} s", "Sa": Sa} for T, Sa in [(0, 0.4), (0.3, 1.2), (1, 0.6), (2, 0.3), (10, 0.05)]]


def mapped(Ss, S1, site_class, code="ASCE 7-16", parts=None, **site):
    site = {"SDS": None, "SD1": None, "Ss": Ss, "S1": S1, **site}
    return asce(code=code, site=site, soil={"site_class": site_class}, **parts or {})


def at(period):
    return {"system": {"period": f"{period} s"}, "storeys": TALL}


@pytest.mark.parametrize(
    ("site", "period", "Cs", "in_7_16", "in_7_22"),
    [
        ({}, 0.5, 1.0 / 8, 2, 3),
        ({}, 1.2, 0.6 / (1.2 * 8), 3, 4),
        ({"SDS": 0.3, "TL": "4 s"}, 4.5, 0.6 * 4 / (4.5**2 * 8), 4, 5),
        ({}, 3, 0.044 * 1.0, 5, 6),
        ({"SDS": 0.2, "SD1": 0.1, "S1": 0.1}, 3, 0.01, 5, 6),
        ({"SDS": 0.8, "S1": 0.6}, 3, 0.5 * 0.6 / 8, 6, 7),
        ({"SDS": 0.8, "S1": 0.59}, 3, 0.044 * 0.8, 5, 6),
    ],
)
def test_each_cap_and_floor_governs(site, period, Cs, in_7_16, in_7_22):
    for code, number in (("ASCE 7-10", in_7_16), ("ASCE 7-16", in_7_16), ("ASCE 7-22", in_7_22)):
        run = asce(code=code, site=site, **at(period))
        assert (run["Cs"], run["V"], run.clause("Cs")) == (
            approx(Cs),
            approx(1000 * Cs),
            f"Eq. 12.8-{number}",
        )


@pytest.mark.parametrize(("risk", "Ie"), [("I", 1), ("III", 1.25), ("IV", 1.5)])
def test_importance(risk, Ie):
    assert asce(building={"risk_category": risk})["V"] == approx(375 * Ie)
    assert asce(building={"risk_category": risk}, **at(3))["Cs"] == approx(0.044 * Ie)


@pytest.mark.parametrize(
    ("SDS", "SD1", "S1", "categories"),
    [
        (0.166, 0.066, 0.05, "AA"),
        (0.167, 0.05, 0.05, "BC"),
        (0.329, 0.05, 0.05, "BC"),
        (0.33, 0.05, 0.05, "CD"),
        (0.499, 0.05, 0.05, "CD"),
        (0.5, 0.05, 0.05, "DD"),
        (0.1, 0.067, 0.05, "BC"),
        (0.1, 0.132, 0.05, "BC"),
        (0.1, 0.133, 0.05, "CD"),
        (0.1, 0.199, 0.05, "CD"),
        (0.1, 0.2, 0.05, "DD"),
        (1, 0.6, 0.749, "DD"),
        (1, 0.6, 0.75, "EF"),
    ],
)
def test_category_thresholds(SDS, SD1, S1, categories):
    site = {"SDS": SDS, "SD1": SD1, "S1": S1}
    assert "".join(asce(site=site, building={"risk_category": r})["SDC"] for r in ("III", "IV")) == categories


def test_two_thirds_of_a_value_lands_on_a_threshold():
    assert asce(site={"SDS": None, "SD1": None, "SMS": 0.3, "SM1": 0.3})["SDC"] == "D"


def test_category_A_by_the_mapped_values_is_for_7_16_only():
    # On class E, SDS = ⅔ × 2.4 × 0.15 = 0.24, which the tables put in category B.
    assert mapped(0.15, 0.04, "E")["SDC"] == "A"
    assert asce(code="ASCE 7-22", site={"Ss": 0.15, "S1": 0.04, "SDS": 0.24, "SD1": 0.11})["SDC"] == "B"


def test_category_A_takes_one_per_cent_at_each_level():
    run = asce(
        site={"SDS": 0.1, "SD1": 0.05, "S1": 0.05}, storeys=storeys(2, "12 ft", ["900 kip", "400 kip"])
    )
    assert (run["V"], run.each("Fx"), run.each("Mx")) == (approx(13), approx([9, 4]), approx([204, 48]))
    assert [run.status(id) for id in ("system", "procedure", "drift")] == ["pass", "pass", "not checked"]


@pytest.mark.parametrize(
    ("code", "site_class", "Ss", "S1", "Fa", "Fv"),
    [
        ("ASCE 7-16", "C", 0.6, 0.55, 1.3 - 0.1 * 0.4, 1.45),
        ("ASCE 7-16", "D", 0.1, 0.05, 1.6, 2.4),
        ("ASCE 7-16", "default", 1.5, 0.15, 1.2, 2.3),
        ("ASCE 7-16", "default", 0.5, 0.15, 1.4, 2.3),
        ("ASCE 7-16", "B", 1, 0.4, 0.9, 0.8),
        ("ASCE 7-16", "B-estimated", 1, 0.4, 1, 1),
        ("ASCE 7-10", "default", 1.5, 0.6, 1, 1.5),
        ("ASCE 7-10", "E", 0.875, 0.25, 1.05, 3.0),
    ],
)
def test_site_coefficients(code, site_class, Ss, S1, Fa, Fv):
    run = mapped(Ss, S1, site_class, code)
    expected = [Fa, Fv, Fa * Ss, Fv * S1, Fa * Ss / 1.5, Fv * S1 / 1.5]
    assert [run[key] for key in ("Fa", "Fv", "SMS", "SM1", "SDS", "SD1")] == approx(expected)
    assert run.checks("site-specific") == []


@pytest.mark.parametrize(
    ("period", "Cs"), [(0.8, 1 / 8), (1.5, 1.5 * 0.6 / (1.5 * 8)), (2, 1.5 * 0.6 / (2 * 8))]
)
def test_class_D_takes_one_factor_of_1_5_under_either_text(period, Cs):
    # Fa = 1.0 and Fv = 1.8, so SDS = 1.0 and the table's SD1 = 0.6.
    new, old = (mapped(1.5, 0.5, "D", parts=at(period), supplement_3=flag) for flag in (None, False))
    assert [new["SD1"], old["SD1"], new["Cs"], old["Cs"]] == approx([0.9, 0.6, Cs, Cs])
    assert new.status("site-specific") == old.status("site-specific") == "pass"
    assert "Supplement 3 applies" in new.assumptions


def test_exception_2_beyond_TL():
    site = {"SDS": 0.3, "TL": "4 s", "supplement_3": False}
    assert asce(site=site, soil={"site_class": "D"}, **at(5))["Cs"] == approx(1.5 * 0.6 * 4 / (25 * 8))


@pytest.mark.parametrize(("SD1", "status"), [(0.9, "pass"), (0.6, "not checked")])
def test_stated_values_are_final(SD1, status):
    run = asce(site={"SD1": SD1}, soil={"site_class": "D"}, **at(1.5))
    assert (run["Cs"], run.status("site-specific")) == (approx(SD1 / (1.5 * 8)), status)
    assert "not applied a second time" in run.check("site-specific")["message"]


def test_class_E_under_supplement_3_has_no_cap():
    run = mapped(1.5, 0.5, "E", parts=at(3))
    assert (run["Cs"], run.status("site-specific")) == (approx(1.2 / 8), "pass")


@pytest.mark.parametrize(("period", "status"), [(0.6, "pass"), (0.62, "fail")])
def test_class_E_under_the_original_text(period, status):
    # Exception 1 gives Fa = 1.2; Fv = 2.2; so Ts = 1.1 / 1.8 = 0.611 s.
    run = mapped(1.5, 0.5, "E", parts=at(period), supplement_3=False)
    assert (run["Fa"], [check["status"] for check in run.checks("site-specific")]) == (1.2, ["pass", status])


def test_class_E_between_the_last_number_and_the_trigger():
    new, old = (mapped(0.875, 0.15, "E", supplement_3=flag) for flag in (True, False))
    assert [new["Fa"], new["Fv"], old["Fa"], old["Fv"]] == approx([1.25, 3.75, 1.3, 4.2])


def test_class_E_exceptions_do_not_cover_a_dynamic_analysis():
    parts = {"analysis": {"modal": True}, "storeys": storeys(2, "12 ft", "500 kip", stiffness="900 kip/in")}
    assert mapped(1.5, 0.5, "E", parts=parts).checks("site-specific")[-1]["status"] == "fail"


@pytest.mark.parametrize("site_class", ["E", "F"])
def test_a_study_replaces_the_exceptions(site_class):
    run = asce(site={"study": "Report 12."}, soil={"site_class": site_class}, **at(1.2))
    assert (run["Cs"], run.status("site-specific")) == (approx(0.6 / (1.2 * 8)), "pass")


@pytest.mark.parametrize(
    ("period", "Cs", "equation"),
    [(0.1, 1.2 / 8, 2), (0.65, 0.9 / 8, 2), (1.5, 0.45 / 8, 2), (4, 0.044, 6)],
)
def test_method_1(period, Cs, equation):
    run = asce(code="ASCE 7-22", site={"spectrum": SPECTRUM}, analysis={"method": 1}, **at(period))
    assert (run["Cs"], run.clause("Cs")) == (approx(Cs), f"Eq. 12.8-{equation}")


def test_method_2_is_the_default_and_says_so():
    run = asce(code="ASCE 7-22", site={"spectrum": SPECTRUM})
    assert (run["Cs"], dict(run.calculation.spectrum)[0.3]) == (0.125, approx(1.2))
    assert "Method 2" in run.assumptions


@pytest.mark.parametrize(("TL", "Sa"), [(16, 0.05 * 10 / 12), (8, 0.05 * 10 * 8 / 12**2)])
def test_multi_period_spectrum_beyond_10_s(TL, Sa):
    k = 1000 / 9.80665 * (2 * math.pi / 12) ** 2
    levels = storeys(1, "4 m", "1000 kN", stiffness=f"{k} kN/m")
    site = {"spectrum": SPECTRUM, "TL": f"{TL} s"}
    run = asce(code="ASCE 7-22", site=site, analysis={"modal": True}, storeys=levels)
    assert run.each("Sa", of="modes") == approx([Sa])


def test_two_period_spectrum():
    spectrum = dict(asce().calculation.spectrum)
    expected = [0.4, 0.4 + 0.6 * 0.05 / 0.12, 1, 0.3, 0.6 * 8 / 100]
    assert [spectrum[T] for T in (0, 0.05, 0.5, 2, 10)] == approx(expected)


@pytest.mark.parametrize(
    ("change", "SDS", "status"),
    [
        ({}, 0.7 * 1.6, "pass"),
        ({"site": {"SDS": 1.2, "SD1": 1}}, 1.0, "pass"),
        ({"site": {"SDS": 0.9, "SD1": 1}}, 0.9, "pass"),
        ({"building": {}}, 1.6, "not checked"),
        ({"building": {"irregularities": ["re-entrant-corner"]}}, 1.6, "fail"),
        ({"system": {}}, 1.6, "fail"),
        ({"system": {"rho": 1, "period": "0.51 s"}}, 1.6, "fail"),
        ({"storeys": storeys(6, "6 ft", "500 kip")}, 1.6, "fail"),
        ({"soil": {"site_class": "E"}}, 1.6, "fail"),
        ({"code": "ASCE 7-22", "soil": {"site_class": "DE"}}, 1.6, "fail"),
    ],
)
def test_reduced_SDS(change, SDS, status):
    claim = {"site": {"SDS": 1.6, "SD1": 1}, "building": REGULAR, "system": {"rho": 1}}
    run = asce(analysis={"reduced_SDS": True}, **claim | change)
    assert (run["Cs"], run.status("reduced-sds")) == (approx(SDS / 8), status)
    assert run.step("e_v") == approx(0.2 * SDS)


def test_reduced_SDS_needs_risk_category_II_and_in_7_22_an_R_of_3():
    claim = {"analysis": {"reduced_SDS": True}, "building": REGULAR}
    school = asce(**claim | {"building": REGULAR | {"risk_category": "III"}}, system={"rho": 1})
    brittle = asce(code="ASCE 7-22", **claim, system={"rho": 1, "type": "bearing-light-frame-other-wall"})
    assert school.status("reduced-sds") == brittle.status("reduced-sds") == "fail"


def test_7_10_limits_Ss_for_Cs_alone():
    run = mapped(2.1, 0.7, "D", "ASCE 7-10", {"analysis": {"reduced_SDS": True}, "building": REGULAR})
    assert [run["SDS"], run["Cs"], run.step("e_v")] == approx([1.4, 1.0 / 8, 0.2 * 1.4])


@pytest.mark.parametrize(
    ("system", "Ta"),
    [
        ({}, 0.028 * 36**0.8),
        ({"period_class": "other"}, 0.02 * 36**0.75),
        ({"type": "moment-rc-smf"}, 0.016 * 36**0.9),
        ({"type": "frame-steel-ebf"}, 0.03 * 36**0.75),
        ({"type": "frame-steel-brbf"}, 0.03 * 36**0.75),
        ({"approximate_period": "storeys"}, 0.3),
    ],
)
def test_approximate_period(system, Ta):
    assert asce(system=system)["Ta"] == approx(Ta)


@pytest.mark.parametrize(
    ("code", "wall", "area"),
    [
        ("ASCE 7-16", {}, 20 / (1 + 0.83 * (36 / 18) ** 2)),
        ("ASCE 7-10", {"height": "24 ft"}, (36 / 24) ** 2 * 20 / (1 + 0.83 * (24 / 18) ** 2)),
    ],
)
def test_period_from_walls(code, wall, area):
    walls = [{"direction": "x", "area": "20 ft2", "length": "18 ft", **wall}] * 2
    system = {"type": "frame-special-rc-wall", "approximate_period": {"x": "walls"}, "walls": walls}
    run = asce(code=code, system=system, building={"base_area": "5000 ft2"})
    assert run["Ta"] == approx(0.0019 * 36 / math.sqrt(100 / 5000 * 2 * area))


@pytest.mark.parametrize(("SD1", "Cu"), [(0.08, 1.7), (0.125, 1.65), (0.25, 1.45), (0.6, 1.4)])
def test_cap_on_a_computed_period(SD1, Cu):
    run = asce(site={"SD1": SD1}, system={"period": "2 s"})
    assert [run["Cu"], run["T"]] == approx([Cu, Cu * 0.028 * 36**0.8])


@pytest.mark.parametrize(("period", "k"), [(0.5, 1), (1.5, 1.5), (2.5, 2), (3, 2)])
def test_distribution(period, k):
    run = asce(system={"period": f"{period} s"}, storeys=storeys(2, "300 ft", ["1000 kip", "800 kip"]))
    top = 800 * 2**k / (1000 + 800 * 2**k)
    assert [run["k"], *run.each("Fx")] == approx([k, (1 - top) * run["V"], top * run["V"]])


@pytest.mark.parametrize(
    ("system", "allowance", "site", "count", "height", "status"),
    [
        ("frame-steel-scbf", None, {}, 2, 160, "pass"),
        ("frame-steel-scbf", None, {}, 2, 161, "fail"),
        ("frame-steel-scbf", None, LOW, 2, 400, "pass"),
        ("frame-steel-scbf", "height-increase", {}, 2, 240, "pass"),
        ("frame-steel-scbf", "height-increase", {}, 2, 241, "fail"),
        ("moment-rc-imf", None, {}, 1, 12, "fail"),
        ("moment-steel-omf", "single-storey-light-roof", {}, 1, 65, "pass"),
        ("moment-steel-omf", "single-storey-light-roof", {}, 2, 24, "fail"),
        ("moment-steel-omf", "light-frame", NEAR, 3, 35, "pass"),
        ("moment-steel-omf", "equipment-enclosure", {}, 1, 90, "pass"),
        ("moment-steel-imf", "light-frame", NEAR, 3, 36, "fail"),
        ("frame-steel-ocbf", "single-storey-light-roof", {}, 1, 60, "pass"),
        ("frame-intermediate-precast-wall", "single-storey-warehouse", {}, 1, 45, "pass"),
        ("moment-cfs-sbmf", None, {}, 2, 24, "fail"),
        ("frame-rc-ductile-coupled-wall", None, {}, 2, 59, "fail"),
    ],
)
def test_system_limits_and_allowances(system, allowance, site, count, height, status):
    levels = storeys(count, f"{height / count} ft", "500 kip")
    chosen = {"type": system, "allowance": allowance}
    run = asce(code="ASCE 7-22", site=site, system=chosen, building=REGULAR, storeys=levels)
    assert run.status("system") == status
    assert ("claims an exception" in run.notes) == bool(allowance)


def test_category_F_has_no_light_frame_allowance_for_ordinary_frames():
    system = {"type": "moment-steel-omf", "allowance": "light-frame"}
    run = asce(
        site=NEAR, building={"risk_category": "IV"}, system=system, storeys=storeys(1, "9 ft", "9 kip")
    )
    assert run.status("system") == "fail"


@pytest.mark.parametrize(("declared", "status"), [(None, "not checked"), (["extreme-torsional"], "fail")])
def test_the_increased_height_needs_extreme_torsion_ruled_out(declared, status):
    system = {"type": "frame-steel-scbf", "allowance": "height-increase"}
    run = asce(system=system, building={"irregularities": declared}, storeys=storeys(2, "100 ft", "500 kip"))
    assert run.status("system") == status


@pytest.mark.parametrize(
    ("system", "id"),
    [
        ("dual-smf-steel-ebf", "dual-system"),
        ("cantilever-timber", "cantilever"),
        ("wall-frame-ordinary-rc", "wall-frame"),
    ],
)
def test_rules_of_member_design_are_not_checked(system, id):
    assert asce(system={"type": system}).status(id) == "not checked"


@pytest.mark.parametrize(
    ("change", "rho"),
    [
        ({}, 1.3),
        ({"site": LOW}, 1),
        ({"system": {"rho": 1}}, 1),
        ({"system": {"redundancy": "element-removal"}}, 1),
        ({"system": {"redundancy": "perimeter-bays"}, "building": REGULAR}, 1),
        ({"system": {"redundancy": "perimeter-bays"}}, 1.3),
        ({"system": {"redundancy": "perimeter-bays"}, "building": {"irregularities": ["non-parallel"]}}, 1.3),
        (
            {
                "system": {"redundancy": "element-removal"},
                "building": {"irregularities": ["extreme-torsional"]},
            },
            1.3,
        ),
    ],
)
def test_redundancy(change, rho):
    run = asce(**change)
    assert run["rho"] == rho
    assert ("ρ = 1.3" in run.assumptions) == (not change)


def test_a_stated_rho_cannot_undo_extreme_torsion():
    assert (
        asce(system={"rho": 1}, building={"irregularities": ["extreme-torsional"]}).status("redundancy")
        == "fail"
    )


@pytest.mark.parametrize(("code", "across"), [("ASCE 7-16", 1.3), ("ASCE 7-22", 1)])
def test_extreme_torsion_in_one_direction(code, across):
    levels = storeys(
        1, "12 ft", "500 kip", edge_a={"x": "0.1 in", "y": "0.2 in"}, edge_b={"x": "0.3 in", "y": "0.2 in"}
    )
    run = asce(code=code, system={"redundancy": "element-removal"}, storeys=levels)
    assert [run.value("rho", axis) for axis in "xy"] == [1.3, across]


@pytest.mark.parametrize(
    ("count", "height", "declared", "change", "status"),
    [
        (3, 160, "none", {}, "pass"),
        (3, 160, ["re-entrant-corner", "weak-storey"], {}, "pass"),
        (3, 36, ["torsional"], {}, "fail"),
        (3, 36, ["mass"], {}, "fail"),
        (3, 36, None, {}, "not checked"),
        (2, 24, ["torsional"], {}, "pass"),
        (3, 36, ["mass"], {"site": LOW}, "pass"),
        (3, 36, ["mass"], {"system": {"type": "bearing-wood-panel-wall"}}, "pass"),
        (3, 300, "none", {"system": {"period": "2.09 s"}}, "pass"),  # 3.5 Ts = 2.1 s
        (3, 300, "none", {"system": {"period": "2.1 s"}}, "fail"),
        (3, 162, ["re-entrant-corner"], {}, "fail"),
        (3, 600, ["soft-storey"], {"code": "ASCE 7-22"}, "pass"),
    ],
)
def test_static_procedure_is_permitted(count, height, declared, change, status):
    levels = storeys(count, f"{height / count} ft", "500 kip")
    assert asce(building={"irregularities": declared}, storeys=levels, **change).status("procedure") == status


def test_the_summary_has_the_items_of_the_building_code():
    titles = {each.title for each in asce().calculation.criteria}
    assert titles >= {
        "Risk category",
        "Importance factor",
        "Mapped accelerations",
        "Site class",
        "Design accelerations",
        "Seismic design category",
        "Structural system",
        "System factors",
        "Analysis procedure",
    }


def test_overrides_reach_the_result():
    overrides = {
        key: {"value": value, "reason": "Study."} for key, value in (("Fa", 1.1), ("Cu", 1.2), ("x", 0.75))
    }
    run = mapped(1.5, 0.5, "C", parts={"overrides": overrides, "system": {"period": "2 s"}})
    assert [run["SDS"], run["T"]] == approx([1.1, 1.2 * 0.028 * 36**0.75])
