"""A verdict must not pass against a fact that stands elsewhere in the same set."""

import pytest
from pytest import approx
from support import asce, nscp, storeys

PLAN = {"plan": {"x": "100 ft", "y": "60 ft"}, "irregularities": "none"}


def status(run, check):
    return {each["status"] for each in run.json["checks"] if each["id"] == check}


@pytest.mark.parametrize(("first", "verdict"), [("14.8 mm", "pass"), ("15.2 mm", "fail")])
def test_the_soft_storey_test_holds_the_bulkheads_force(first, verdict):
    # w h = 3000, 6000 and 9000, so the storey shears are as 18 : 15. The first storey is soft when
    # (18 / Δ1) / (15 / 8.75 mm) < 0.7, at Δ1 > 15 mm. Without the bulkhead it would be at 18.75 mm.
    levels = storeys(3, "3 m", "1000 kN", name=["2F", "Roof", "Tank"], drift=[first, "8.75 mm", "2 mm"])
    run = nscp(storeys=levels, building={"roof": "Roof", "irregularities": "none"})
    assert status(run, "irregularities") == {verdict}


@pytest.mark.parametrize(("east", "verdict"), [(5, "pass"), (40, "not checked")])
def test_a_rigid_mezzanine_that_twists_leaves_regularity_open(east, verdict):
    # With equal lines the ratio is 1 + 0.05 × 100 × 50 × 10 / 34,000 = 1.07; with 5 : 40 it is far over 1.2.
    lines = [
        {"name": name, "direction": axis, "position": f"{at} ft", "rigidity": k}
        for name, axis, at, k in (
            ("S", "x", 0, 5),
            ("N", "x", 60, 5),
            ("W", "y", 0, 5),
            ("E", "y", 100, east),
        )
    ]
    levels = storeys(2, "12 ft", "500 kip", mezzanine=[True, False], diaphragm=["rigid", "flexible"])
    assert status(asce(storeys=levels, lines=lines, building=PLAN), "irregularities") == {verdict}


@pytest.mark.parametrize(
    ("system", "length", "is_short"),
    [
        ("bearing-special-rc-wall", 24, False),
        ("bearing-special-rc-wall", 23, True),
        ("bearing-wood-panel-wall", 12, False),
        ("bearing-wood-panel-wall", 11, True),
    ],
)
def test_two_perimeter_bays_are_tried_against_the_lengths(system, length, is_short):
    # A bay is a storey's height of wall, 12 ft; in light frame, half of that.
    sides = (("S", "x", 0, 50), ("N", "x", 60, 50), ("W", "y", 0, 50), ("E", "y", 100, length))
    lines = [
        {"name": name, "direction": axis, "position": f"{at} ft", "length": f"{lw} ft"}
        for name, axis, at, lw in sides
    ]
    run = asce(
        lines=lines,
        building=PLAN | {"diaphragm": "flexible"},
        system={"type": system, "redundancy": "perimeter-bays"},
    )
    assert status(run, "redundancy") == ({"fail"} if is_short else set())
    assert (run.value("rho", "x"), run.value("rho", "y")) == (1, 1.3 if is_short else 1)


@pytest.mark.parametrize(("slope", "verdict"), [("3:12", "pass"), ("4:12", "fail")])
def test_a_height_limit_takes_the_mean_height_of_a_sloped_roof(slope, verdict):
    # The limit is 40 ft and the eave is at 36 ft. Over a half span of 30 ft the mean adds 3.75 or 5 ft.
    wind = {"speed": "110 mph", "exposure": "C", "roof": {"type": "gable", "slope": slope, "ridge": "x"}}
    run = asce(building=PLAN, system={"type": "bearing-intermediate-precast-wall"}, wind=wind)
    assert status(run, "system") == {verdict}


def shed(eave, slope, **system):
    """80 ft across its ridge."""
    return asce(
        building=PLAN | {"plan": {"x": "150 ft", "y": "80 ft"}},
        system={"type": "frame-steel-ocbf"} | system,
        storeys=storeys(1, eave, "130 kip"),
        wind={"speed": "110 mph", "exposure": "C", "roof": {"type": "gable", "slope": slope, "ridge": "x"}},
    )


def test_the_mean_height_counts_at_a_low_slope_and_leaves_hn_at_the_eave():
    run = shed("34 ft", "2:12")  # 34 + 40 × 2/12 / 2 = 37.3 ft, over 35 ft
    assert (status(run, "system"), run["hn"]) == ({"fail"}, approx(34))
    assert run.step("h_n,mean") == approx(34 + 10 / 3)


def test_an_allowance_is_needed_from_the_mean_height():
    assert status(shed("34 ft", "3:12", allowance="single-storey-light-roof"), "system") == {"pass"}


@pytest.mark.parametrize(("drift", "verdict"), [("5 mm", "pass"), ("40 mm", "not checked")])
def test_the_gust_check_heeds_the_period_that_the_drifts_give(drift, verdict):
    # One storey with V = 0.1294 W: T = 2π √(Δ / (0.1294 g)) = 0.39 s or 1.12 s.
    run = nscp(
        storeys=storeys(1, "4 m", "1000 kN", drift=[drift]),
        building=PLAN,
        wind={"speed": "250 kph", "exposure": "C"},
    )
    assert status(run, "wind-gust") == {verdict}


def test_the_overturning_of_the_minimum_wind_is_given_where_it_governs():
    # 16 psf on 60 ft × 12, 12 and 6 ft, at 12, 24 and 36 ft.
    run = asce(building=PLAN, wind={"speed": "91 mph", "exposure": "B"})
    moment = run.json["wind"]["directions"]["x"]["values"]["M_minimum"]["value"]
    assert moment == approx(0.016 * 60 * (12 * 12 + 12 * 24 + 6 * 36))
