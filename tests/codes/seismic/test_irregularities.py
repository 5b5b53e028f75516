"""Each irregularity, what follows from it, and torsion."""

import pytest
from pytest import approx
from support import asce, nscp, storeys

REGULAR = {"irregularities": "none"}
PLAN = {"plan": {"x": "100 ft", "y": "60 ft"}}
LOW = {"SDS": 0.4, "SD1": 0.15, "S1": 0.1}  # category C
LOWER = {"SDS": 0.2, "SD1": 0.1, "S1": 0.1}  # category B
NEAR = {"S1": 0.8}  # category E
SOFT, WEAK, TWIST = "Soft storey", "Weak storey", "Torsional irregularity"


def building(weight=(100, 100, 100, 100), **columns):
    units = {"stiffness": "kip/in", "strength": "kip", "width": "ft"}
    given = {key: [f"{v} {units.get(key, 'in')}" for v in values] for key, values in columns.items()}
    return storeys(len(weight), "10 ft", [f"{w} kip" for w in weight], **given)


def present(run):
    return {name for name, row in run.table("Irregularities").items() if row["Taken as"] == "present"}


@pytest.mark.parametrize(
    ("columns", "found"),
    [
        ({"stiffness": [70, 100, 80, 80]}, set()),
        ({"stiffness": [69, 100, 80, 70]}, {SOFT}),
        ({"stiffness": [79, 100, 100, 100]}, {SOFT}),
        ({"stiffness": [69, 100, 100, 100]}, {SOFT, "Extreme soft storey"}),
        ({"stiffness": [59, 100, 70, 60]}, {SOFT, "Extreme soft storey"}),
        # The storey shears are as 10 : 9 : 7 : 4, so these stiffnesses are as 0.75 : 1 : 1 : 1.
        ({"displacement": [0.16, 0.268, 0.352, 0.4]}, {SOFT}),
        ({"displacement": [0.15, 0.29, 0.41, 0.5, 0.55], "weight": [100] * 5}, set()),  # all equally stiff
        ({"stiffness": [50, 100, 100, 100], "displacement": [0.13, 0.23, 0.33, 0.43]}, set()),  # even drifts
        ({"displacement": [0, 0.1, 0.2, 0.3]}, set()),
        ({"weight": [150, 100, 100, 20]}, set()),
        ({"weight": [151, 100, 100, 100]}, {"Mass irregularity"}),
        ({"weight": [100, 100, 100, 151]}, {"Mass irregularity"}),
        ({"weight": [151, 100, 100, 100], "displacement": [0.1, 0.2, 0.3, 0.4]}, set()),
        ({"weight": [100, 200], "stiffness": [10, 100]}, set()),  # two storeys in category D
        ({"width": [130, 100, 100, 100]}, set()),
        ({"width": [131, 100, 100, 100]}, {"Vertical geometric irregularity"}),
        ({"strength": [80, 100, 90, 80]}, set()),
        ({"strength": [65, 100, 90, 80]}, {WEAK}),
        ({"strength": [64, 100, 90, 80]}, {WEAK, "Extreme weak storey"}),
        ({"weight": [100], "edge_a": [0.8], "edge_b": [1.2]}, set()),
        ({"weight": [100], "edge_a": [-0.6], "edge_b": [-1.4]}, {TWIST}),
        (
            {"weight": [100, 100], "edge_a": [0, 0.59], "edge_b": [0, 1.41]},
            {TWIST, "Extreme torsional irregularity"},
        ),
    ],
)
def test_numbers_against_a_declaration_of_none(columns, found):
    run = asce(building=REGULAR | PLAN, storeys=building(**columns))
    assert (present(run), run.status("irregularities")) == (found, "fail" if found else "pass")


def test_7_22_drops_mass_and_tightens_the_weak_storey():
    levels = building([200, 100, 100, 100], strength=[99, 100, 90, 80])
    assert present(asce(code="ASCE 7-22", storeys=levels)) == {WEAK}


def test_nscp_has_no_exemption_for_two_storeys_and_no_extreme_soft_storey():
    assert present(nscp(storeys=building([100, 200], stiffness=[10, 100]))) == {SOFT, "Mass irregularity"}


def test_a_flexible_diaphragm_has_no_torsion():
    run = asce(building=PLAN | {"diaphragm": "flexible"}, storeys=building([100], edge_a=[0.2], edge_b=[1.8]))
    assert present(run) == set()
    assert "Mta" not in run.json["directions"]["x"]["storeys"][0]["values"]


def test_an_undeclared_building_is_not_regular():
    run = asce(building=PLAN)
    open_checks = ("irregularities", "prohibited-irregularities", "procedure", "torsion")
    assert {run.status(id) for id in open_checks} == {"not checked"}


def test_a_declared_irregularity_is_kept_though_the_numbers_do_not_show_it():
    run = asce(building={"irregularities": ["soft-storey"]}, storeys=building(stiffness=[100] * 4))
    assert present(run) == {SOFT}
    assert "do not show soft storey" in run.check("irregularities")["message"]


@pytest.mark.parametrize(
    ("code", "site", "declared", "status"),
    [
        ("ASCE 7-16", {}, "extreme-weak-storey", "fail"),
        ("ASCE 7-16", {}, "extreme-soft-storey", "pass"),
        ("ASCE 7-16", NEAR, "extreme-soft-storey", "fail"),
        ("ASCE 7-16", NEAR, "weak-storey", "fail"),
        ("ASCE 7-16", NEAR, "extreme-torsional", "fail"),
        ("ASCE 7-22", NEAR, "extreme-torsional", "pass"),
        ("ASCE 7-22", NEAR, "weak-storey", "fail"),
    ],
)
def test_prohibited_irregularities(code, site, declared, status):
    run = asce(code=code, site=site, building={"irregularities": [declared]})
    assert run.status("prohibited-irregularities") == status


@pytest.mark.parametrize(("strength", "status"), [(80, "pass"), (79, "fail")])
def test_7_22_allows_a_slightly_weak_storey(strength, status):
    levels, declared = building(strength=[strength, 100, 90, 80]), {"irregularities": ["weak-storey"]}
    run = asce(code="ASCE 7-22", site=NEAR, building=declared, storeys=levels)
    assert run.status("prohibited-irregularities") == status


@pytest.mark.parametrize(
    ("count", "height", "status"), [(2, 4.5, "pass"), (2, 4.6, "fail"), (3, 2.5, "fail")]
)
def test_an_extreme_weak_storey_limits_the_height(count, height, status):
    parts = {
        "building": {"irregularities": ["extreme-weak-storey"]},
        "storeys": storeys(count, f"{height} m", "99 kN"),
    }
    assert nscp(**parts).status("weak-storey") == asce(site=LOW, **parts).status("weak-storey") == status


@pytest.mark.parametrize(
    ("run", "site", "declared", "words", "printed"),
    [
        (nscp, {}, "in-plane-discontinuity", "discontinued wall or frame", True),
        (nscp, {}, "diaphragm-discontinuity", "no one-third increase", True),
        (nscp, {}, "non-parallel", "30 % of the other", True),
        (asce, {}, "re-entrant-corner", "25 % more force", True),
        (asce, LOW, "re-entrant-corner", "25 % more force", False),
        (asce, LOW, "out-of-plane-offset", "three-dimensional model", True),
        (asce, LOWER, "non-parallel", "30 % of the other", False),
    ],
)
def test_consequences(run, site, declared, words, printed):
    assert (words in run(site=site, building={"irregularities": [declared]}).notes) == printed


def test_accidental_torsion_takes_the_dimension_across_the_force():
    levels = storeys(3, "12 ft", "1000 kip")
    levels[2]["plan"] = {"x": "100 ft", "y": "40 ft"}
    run = asce(building=REGULAR | PLAN, storeys=levels)
    assert run.each("Mta", "x") == approx([62.5 * 3, 125 * 3, 187.5 * 2])
    assert run.each("Mta", "y") == approx([62.5 * 5, 125 * 5, 187.5 * 5])


def test_accidental_torsion_includes_the_top_force():
    run = nscp(building={"plan": "20 m"}, system={"period": "1 s"}, storeys=storeys(1, "40 m", "1000 kN"))
    assert run.each("Mta") == approx([0.64 / 8.5 * 1000 * 0.05 * 20])


def test_Ax_comes_from_displacements():
    levels = storeys(
        3, "12 ft", "1000 kip", edge_a=["0.9 in", "1 in", "-1 in"], edge_b=["1.1 in", "3 in", "7 in"]
    )
    run = asce(building=PLAN, storeys=levels)
    Ax = [1, (3 / (1.2 * 2)) ** 2, 3]
    assert run.each("Ax") == approx(Ax)
    assert run.each("Mta") == approx([A * F * 3 for A, F in zip(Ax, (62.5, 125, 187.5), strict=True)])


@pytest.mark.parametrize(("site", "Ax"), [({}, 3), (LOWER, 1)])
def test_Ax_without_data_is_the_largest_from_category_C(site, Ax):
    run = asce(site=site, building=PLAN | {"irregularities": ["torsional"]})
    assert run.each("Mta") == approx([Ax * 3 * F for F in run.each("Fx")])
    assert ("Ax takes its largest" in run.assumptions) == (Ax == 3)


def test_Ax_and_shares_from_lines():
    # Along X: K = 4, yr = 15 ft, e = 15 ft, J = 3 × 15² + 45² + 2 × 50² = 7700 ft².
    places = [("x", 0, 3), ("x", 60, 1), ("y", 0, 1), ("y", 100, 1)]
    lines = [
        {"name": f"{d}{at}", "direction": d, "position": f"{at} ft", "rigidity": k} for d, at, k in places
    ]
    run = asce(building=PLAN, lines=lines, storeys=storeys(3, "12 ft", "1000 kip", stiffness="3000 kip/in"))
    near, far = (1 + 4 * 18 * d / 7700 for d in (-15, 45))
    Ax = (far / ((near + far) / 2) / 1.2) ** 2
    assert TWIST in present(run)
    assert run.each("Ax") == approx([Ax] * 3)
    e = 15 + Ax * 3
    assert run.each("V", of="lines") == approx([375 * 3 / 4, 375 / 4 + 375 * e * 45 / 7700])
    assert run.each("drift")[0] == approx(5.5 * 375 / 3000 * (1 + 4 * e * 45 / 7700))


def test_a_flexible_diaphragm_shares_by_width():
    places = [(10, 9), (30, 1), (30, 3), (60, 5)]
    lines = [
        {"name": f"{at}/{k}", "direction": "x", "position": f"{at} ft", "rigidity": k} for at, k in places
    ]
    run = asce(building=PLAN | {"diaphragm": "flexible"}, lines=lines)
    # The first line holds a cantilever: 30 ft of load at 15 ft gives it 30 × 15 / 20, over its width of 20.
    assert run.each("V", of="lines") == approx([375 * b / 60 for b in (22.5, 25 / 4, 25 * 3 / 4, 15)])
