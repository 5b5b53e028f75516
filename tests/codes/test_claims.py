"""Every claim is listed with its evidence, and each that has some is tried here against a project."""

import runpy

import pytest
from pytest import approx
from support import ASCE, NSCP, ROOT, asce, changed, nscp, refusal, storeys

from reportgen.project.tree import short_forms
from reportgen.project.tree.forms import Block, ByAxis, Either, Items, Named
from reportgen.project.values.scalars import Choice, YesNo

TOOL = runpy.run_path(str(ROOT / "tools" / "claims.py"))
LISTED = {key for row in TOOL["claims"]() for key in row["keys"].split()}
WITH_EVIDENCE = {key for row in TOOL["claims"]() if row["evidence"] for key in row["keys"].split()}
TRIED = set()

#: These say how a file is read or a set is shown, or they measure; they declare nothing.
NO_CLAIM = ("document.", "review.", "storey_order", "building.plan", "building.areas.", "system.walls.")
NO_CLAIM_NAMES = ("decimal", "order", "direction", "ridge")


def keys(form, path=""):
    match form:
        case Block():
            for name, key in form.keys.items():
                yield from keys(key.form, f"{path}.{name}".lstrip("."))
        case Items() | Named() | ByAxis():
            yield from keys(form.item, path)
        case Either():
            yield from (*keys(form.then, path), *keys(form.otherwise, path))
        case _:
            yield path.replace("podium.system.", "system."), form


def test_every_declaration_of_the_schema_is_listed():
    declarations = {
        path
        for path, form in keys(short_forms.PROJECT)
        if isinstance(form, YesNo | Choice)
        or path.startswith(("building.", "system.", "podium.", "analysis."))
        if not path.startswith(NO_CLAIM) and path.rpartition(".")[2] not in NO_CLAIM_NAMES
    }
    assert declarations - LISTED == set(), "Add these to reportgen/codes/claims.csv"
    assert LISTED - {path for path, _ in keys(short_forms.PROJECT)} == set()


def test_each_claim_that_has_evidence_is_tried_here():
    assert TRIED == WITH_EVIDENCE


def test_the_page_is_current():
    assert TOOL["PAGE"].read_text(encoding="utf-8") == TOOL["page"](), "Run: python tools/claims.py"


def tries(*claims):
    TRIED.update(claims)
    return lambda test: test


def statuses(run, check, axis="x"):
    return [row["status"] for row in run.checks(check, axis)]


def plan(x, y, **keys):
    return {"plan": {"x": f"{x} ft", "y": f"{y} ft"}, "irregularities": "none"} | keys


def lines(axis, *positions, **columns):
    """Those that resist an axis, named X1, X2… A column is one value, or one for each line."""
    return [
        {"name": f"{axis.upper()}{row + 1}", "direction": axis, "position": f"{position} ft"}
        | {key: value[row] if isinstance(value, list) else value for key, value in columns.items()}
        for row, position in enumerate(positions)
    ]


def load(name, area, psf, kind="dead"):
    return {"name": name, "area": f"{area} sf", "load": f"{psf} psf", "kind": kind}


FLEXIBLE = {"diaphragm": "flexible"}
WALLS = {"type": "bearing-special-rc-wall"}
ONE_STOREY = storeys(1, "12 ft", "300 kip")


# Height allowances

ROOF = load("Roof", 12000, 12)


@tries("system.allowance")
@pytest.mark.parametrize(
    ("level", "verdict"),
    [
        ({"weight": [load("Roof", 12000, 20), load("Walls", 5500, 60)]}, "pass"),  # all under 35 ft
        ({"weight": [load("Roof", 12000, 32)]}, "fail"),
        ({"weight": [ROOF, load("Ceiling", 12000, 9)]}, "fail"),
        ({"weight": [load("Roof", 9000, 12), load("Ceiling", 9000, 9)]}, "fail"),  # an L in the plan
        ({"weight": [load("West", 6000, 18), load("East", 6000, 18)]}, "pass"),
        ({"weight": [ROOF, load("Snow", 12000, 60, "snow")]}, "pass"),
        ({"weight": [ROOF, load("Plant deck", 500, 50)]}, "not checked"),
        ({"weight": "240 kip"}, "pass"),
        ({"weight": "400 kip"}, "not checked"),
        ({"areas": [{"plan": {"x": "150 ft", "y": "80 ft"}, "load": "21 psf"}]}, "fail"),
        ({"areas": [{"plan": {"x": "150 ft", "y": "80 ft"}, "load": "20 psf"}], "wall": "80 psf"}, "pass"),
        ({"weight": [ROOF], "wall": "25 psf", "height": "40 ft"}, "fail"),
    ],
)
def test_a_light_roof(level, verdict):
    run = asce(
        building=plan(150, 80),
        system={"type": "moment-steel-omf", "allowance": "single-storey-light-roof"},
        storeys=[{"name": "Roof", "height": "24 ft"} | level],
    )
    assert run.status("system") == verdict


@pytest.mark.parametrize(("psf", "wall", "verdict"), [(35, 20, "pass"), (36, 20, "fail"), (35, 21, "fail")])
def test_light_floors_and_walls(psf, wall, verdict):
    levels = storeys(2, "10 ft", [[load("Floor", 2400, psf)], [load("Roof", 2400, 15)]], wall=f"{wall} psf")
    system = {"type": "moment-steel-omf", "allowance": "light-frame"}
    assert asce(building=plan(60, 40), system=system, storeys=levels).status("system") == verdict


@pytest.mark.parametrize(("spine", "verdict"), [(3, "pass"), (3.1, "fail")])
def test_no_plane_takes_over_60_per_cent(spine, verdict):
    # The plan is symmetric, so the spine takes 3 / 5 with no twist.
    run = asce(
        building=plan(90, 90),
        system=WALLS | {"allowance": "height-increase"},
        storeys=storeys(8, "24 ft", "1300 kip"),
        lines=lines("y", 0, 45, 90, rigidity=[1, spine, 1]) + lines("x", 0, 90, rigidity=5),
    )
    assert (run.status("system", "x"), run.status("system", "y")) == ("pass", verdict)


# Redundancy


def walled(system, along_x, **columns):
    """Flexible, 100 ft by 60 ft, and 12 ft high."""
    return asce(
        building=plan(100, 60, **FLEXIBLE),
        system=WALLS | system,
        storeys=ONE_STOREY,
        lines=lines("x", *along_x, **columns) + lines("y", 0, 100, length="50 ft"),
    )


@tries("system.redundancy")
@pytest.mark.parametrize(
    ("first", "rho", "verdicts"), [(0, 1, []), (6, 1, []), (8, 1.3, ["not checked"]), (18, 1.3, ["fail"])]
)
def test_perimeter_bays_need_a_line_at_each_side(first, rho, verdicts):
    run = walled({"redundancy": "perimeter-bays"}, (first, 60), length="70 ft")
    assert (run["rho"], statuses(run, "redundancy"), run.value("rho", "y")) == (rho, verdicts, 1)


@pytest.mark.parametrize(
    ("positions", "columns", "verdicts"),
    [
        ((0, 60), {}, []),
        ((0, 60), {"length": "12 ft", "capacity": "9 klf"}, []),
        ((0, 60), {"length": ["10 ft", "18 ft"], "capacity": "9 klf"}, ["fail"]),  # 36 %
        ((0, 60), {"length": ["10 ft", "21 ft"], "capacity": "9 klf"}, []),  # 32 %
        ((0, 60), {"length": "10 ft"}, ["not checked"]),
        ((30,), {}, ["fail"]),
        ((30,), {"length": "80 ft"}, ["not checked"]),
    ],
)
def test_the_loss_of_one_element(positions, columns, verdicts):
    run = walled({"redundancy": "element-removal"}, positions, **columns)
    assert (run["rho"], statuses(run, "redundancy")) == (1.3 if verdicts else 1, verdicts)


@tries("system.rho")
@pytest.mark.parametrize(
    ("columns", "rho", "verdicts"),
    [
        ({"length": "14 ft"}, 1, []),  # too short for two bays, but no wall need be removed
        ({"length": "10 ft"}, 1, ["not checked"]),
        ({"length": "10 ft", "capacity": "9 klf"}, 1.3, ["fail"]),
    ],
)
def test_a_stated_rho_needs_one_of_the_two_conditions(columns, rho, verdicts):
    run = walled({"rho": 1.0}, (0, 60), **columns)
    assert (run["rho"], statuses(run, "redundancy")) == (rho, verdicts)


@tries("system.rmax")
@pytest.mark.parametrize(
    ("stated", "is_refuted"), [({"rmax": 0.2}, True), ({"rho": 1.0}, True), ({"rmax": 0.5}, False)]
)
def test_nscps_stated_redundancy_against_the_walls(stated, is_refuted):
    # Each wall takes half the shear on 3 m, so rmax = 0.5 and ρ = 2 − 6.1 / (0.5 × 20).
    sides = [
        line | {"position": f"{20 * row} m"} for axis in "xy" for row, line in enumerate(lines(axis, 0, 1))
    ]
    run = nscp(
        building={"plan": "20 m"} | FLEXIBLE,
        system={"type": "concrete-bearing-special-wall"} | stated,
        lines=[line | {"length": "3 m"} for line in sides],
    )
    assert (run["rho"], statuses(run, "redundancy")) == (approx(1.39), ["fail"] * is_refuted)


@tries("building.base_area")
@pytest.mark.parametrize(("declared", "AB"), [("none", 400), ("re-entrant-corner", 200)])
def test_a_base_area_far_under_a_regular_plan(declared, AB):
    building = {"plan": "20 m", "base_area": "200 m2", "irregularities": declared}
    assert nscp(building=building, system={"rmax": 0.5})["rho"] == approx(2 - 6.1 / (0.5 * AB**0.5))


# The procedures


def simplified(code, diaphragm, along_y, rigidity=1, **building):
    """60 ft long and 40 ft deep."""
    run = asce(
        code=code,
        building=plan(60, 40, diaphragm=diaphragm, **building) | {"irregularities": "torsional"},
        system=WALLS,
        analysis={"procedure": "simplified"},
        storeys=ONE_STOREY,
        lines=lines("y", *along_y, rigidity=rigidity) + lines("x", 0, 40, rigidity=4),
    )
    return run.status("procedure")


@tries("analysis.procedure")
@pytest.mark.parametrize(
    ("code", "diaphragm", "last", "verdict"),
    [
        ("ASCE 7-16", "flexible", 52, "pass"),  # 8 ft is a fifth of the depth
        ("ASCE 7-16", "flexible", 51, "fail"),
        ("ASCE 7-16", "rigid", 51, "not checked"),
        ("ASCE 7-22", "rigid", 46, "fail"),  # over a third
        ("ASCE 7-10", "flexible", 51, "fail"),
        ("ASCE 7-10", "rigid", 46, "pass"),  # e = 7 ft ≤ 9 ft, and J = 4,258 ≥ 2.5 × 0.1667 × 3,600 × 2
    ],
)
def test_the_overhangs_of_the_simplified_procedure(code, diaphragm, last, verdict):
    assert simplified(code, diaphragm, (0, last)) == verdict


def test_the_centre_of_mass_in_the_simplified_procedure():
    off_middle = {"centre_of_mass": {"x": "38 ft"}}  # by 13 %
    assert simplified("ASCE 7-16", "flexible", (0, 60), **off_middle) == "fail"
    assert simplified("ASCE 7-10", "flexible", (0, 60), **off_middle) == "pass"
    assert simplified("ASCE 7-10", "rigid", (0, 60), rigidity=[3, 1]) == "fail"  # e = 15 ft > 9 ft


@tries("building.light_frame")
@pytest.mark.parametrize(
    ("system", "weight", "verdict"),
    [
        ("moment-steel-smf", "200 kip", "pass"),
        ("moment-steel-smf", "600 kip", "not checked"),
        ("moment-rc-smf", "200 kip", "fail"),
    ],
)
def test_light_frame(system, weight, verdict):
    # Only light frame may take the static procedure with a soft storey, at three storeys in category D.
    building = plan(100, 60, light_frame=True, irregularities="soft-storey")
    run = asce(building=building, system={"type": system}, storeys=storeys(3, "12 ft", weight))
    assert (run.status("procedure"), "light frame" in run.warnings) == (verdict, verdict != "pass")


# The levels


@tries("building.diaphragm", "storeys.diaphragm")
@pytest.mark.parametrize(
    ("positions", "is_open"), [((0, 120, 240), False), ((0, 121, 240), True), ((61, 150, 240), True)]
)
def test_a_rigid_deck_of_a_long_span(positions, is_open):
    run = asce(
        building=plan(240, 40),
        storeys=ONE_STOREY,
        lines=lines("y", *positions, rigidity=1) + lines("x", 0, 40, rigidity=1),
    )
    assert statuses(run, "rigid-diaphragm") == ["not checked"] * is_open


@tries("building.roof")
@pytest.mark.parametrize(("top", "is_open"), [("100 kip", False), ("1000 kip", True)])
def test_much_on_the_main_roof(top, is_open):
    # The limit is 40 ft: the roof is at 36 ft, and the top at 48 ft.
    run = asce(
        building={"roof": "L3"},
        system={"type": "bearing-intermediate-precast-wall"},
        storeys=storeys(4, "12 ft", [*["1000 kip"] * 3, top]),
    )
    assert statuses(run, "main-roof") == ["not checked"] * is_open
    assert run.status("system") == ("not checked" if is_open else "pass")


@tries("storeys.mezzanine")
@pytest.mark.parametrize(("width", "is_open"), [(50, False), (60, True)])
def test_a_mezzanine_as_large_as_a_floor(width, is_open):
    loft, roof = storeys(2, "12 ft", "300 kip")
    loft |= {"mezzanine": True, "plan": {"x": f"{width} ft", "y": "60 ft"}}
    assert (
        statuses(asce(building=plan(100, 60), storeys=[loft, roof]), "mezzanine") == ["not checked"] * is_open
    )


@tries("building.centre_of_mass", "storeys.centre_of_mass")
def test_a_centre_of_mass_outside_the_plan():
    outside = {"centre_of_mass": {"x": "120 ft"}}
    assert "outside" in refusal(changed(ASCE, building=plan(100, 60, **outside)))[0][1]
    assert (
        "outside" in refusal(changed(ASCE, building=plan(100, 60), storeys=[ONE_STOREY[0] | outside]))[0][1]
    )


@tries("building.irregularities")
def test_a_heavy_level_against_a_declaration_of_none():
    levels = storeys(3, "3 m", ["1000 kN", "1600 kN", "1000 kN"])
    assert nscp(building={"irregularities": "none"}, storeys=levels).status("irregularities") == "fail"


@tries("building.heavy_live_load")
@pytest.mark.parametrize(("psf", "f1"), [(100, 0.5), (125, 1)])
def test_a_heavy_live_load_in_the_take_off(psf, f1):
    weight = [load("Slab", 1000, 90), load("Store", 1000, psf, "storage")]
    run = asce(building={"heavy_live_load": False}, storeys=storeys(1, "12 ft", [weight]))
    assert (run.step("f_1"), "full factor" in run.warnings) == (f1, f1 == 1)


# Stated numbers


@tries("system.period")
@pytest.mark.parametrize(("datum", "is_open"), [("200 kip/in", False), ("400 kip/in", True)])
def test_a_stated_period_against_the_stiffness(datum, is_open):
    # T = 2π √(1000 / 386.1 / k) = 0.715 or 0.506 s. Ta = 0.425 s, the cap is 0.596 s, and Ts = 0.4 s.
    levels = storeys(1, "30 ft", "1000 kip", stiffness=datum)
    run = asce(site={"SD1": 0.4}, system={"period": "0.59 s"}, storeys=levels)
    assert statuses(run, "period") == ["not checked"] * is_open


@pytest.mark.parametrize(("moved", "is_open"), [("0.30 in", False), ("0.15 in", True)])
def test_a_stated_period_against_the_displacement(moved, is_open):
    # Cs = 0.4 / (0.59 × 8), so T = 2π √(δ / (0.0847 × 386.1)) = 0.60 or 0.43 s.
    levels = storeys(1, "30 ft", "1000 kip", displacement=moved)
    run = asce(site={"SD1": 0.4}, system={"period": "0.59 s"}, storeys=levels)
    assert statuses(run, "period") == ["not checked"] * is_open


@tries("system.beta")
@pytest.mark.parametrize(("strength", "beta"), [("500 kip", 0.5), ("156.25 kip", 0.8)])
def test_beta_against_the_strength(strength, beta):
    # V = 125 kip, and θmax = 0.5 / (β × 5.5).
    levels = storeys(1, "12 ft", "1000 kip", strength=strength, gravity="1200 kip", drift="0.3 in")
    assert asce(system={"beta": 0.5}, storeys=levels)["theta_max"] == approx(0.5 / (beta * 5.5))


@tries("system.frame_share")
@pytest.mark.parametrize(("strength", "verdict"), [("40 kip", "pass"), ("30 kip", "fail")])
def test_the_frames_are_no_stronger_than_their_storey(strength, verdict):
    # V = 1000 / 7 = 143 kip, of which a quarter is 35.7 kip.
    system = {"type": "dual-smf-special-rc-wall", "frame_share": 0.3}
    run = asce(system=system, storeys=storeys(1, "12 ft", "1000 kip", strength=strength))
    assert run.status("dual-system") == verdict


@tries("anchorages.diaphragm_span")
@pytest.mark.parametrize(("stated", "ka"), [(60, 1.6), (100, 2), (80, 1.8), (30, 1.6)])
def test_an_anchorages_span_against_the_lines(stated, ka):
    wall = {"name": "Panel", "level": "L1", "wall_load": "90 psf", "tributary_height": "6 ft"}
    run = asce(
        building=plan(100, 60, **FLEXIBLE),
        storeys=ONE_STOREY,
        lines=lines("x", 0, 60) + lines("y", 0, 100),
        anchorages=[wall | {"diaphragm_span": f"{stated} ft"}],
    )
    assert (run.part("anchorages", "Panel")["ka"], "leave no span" in run.warnings) == (
        approx(ka),
        stated == 30,
    )


@tries("system.drift_class", "system.approximate_period")
def test_rules_for_low_buildings_are_refused_for_tall_ones():
    tall = storeys(13, "12 ft", "1000 kip")
    assert (
        "at most 4 storeys" in refusal(changed(ASCE, system={"drift_class": "low-rise"}, storeys=tall))[0][1]
    )
    assert "12" in refusal(changed(ASCE, system={"approximate_period": "storeys"}, storeys=tall))[0][1]


# Reliefs with conditions


@tries("analysis.reduced_SDS")
@pytest.mark.parametrize(("k", "verdict"), [("700 kip/in", "pass"), ("200 kip/in", "not checked")])
def test_the_lower_SDS_with_a_period_that_may_be_longer(k, verdict):
    # The stiffness gives 0.38 or 0.72 s, and the limit is 0.5 s.
    run = asce(
        site={"SDS": 1.5},
        building={"irregularities": "none"},
        system={"period": "0.4 s", "rho": 1.0},
        storeys=storeys(1, "30 ft", "1000 kip", stiffness=k),
        analysis={"reduced_SDS": True},
    )
    assert run.status("reduced-sds") == verdict


@tries("analysis.category_from_SDS")
@pytest.mark.parametrize(
    ("diaphragm", "length", "positions", "verdict"),
    [
        ("flexible", 80, (0, 40, 80), "pass"),
        ("flexible", 80, (0, 80), "fail"),
        ("flexible", 80, (0, 40), "not checked"),
        ("rigid", 80, (0, 80), "pass"),
        ("rigid", 160, (0, 160), "not checked"),
    ],
)
def test_the_category_from_SDS_against_the_spans(diaphragm, length, positions, verdict):
    run = asce(
        site={"SDS": 0.45, "SD1": 0.25, "S1": 0.2},
        building=plan(length, 40, diaphragm=diaphragm),
        storeys=ONE_STOREY,
        lines=lines("y", *positions, rigidity=1) + lines("x", 0, 40, rigidity=1),
        analysis={"category_from_SDS": True},
    )
    assert (run.status("category-from-sds"), run["SDC"]) == (verdict, "C" if verdict == "pass" else "D")


@tries("analysis.reduced_Omega0", "analysis.reduced_overturning", "site.limit_Na")
def test_reliefs_whose_conditions_are_broken():
    assert asce(analysis={"reduced_Omega0": True}).status("reduced-omega0") == "fail"
    irregular = {"irregularities": "soft-storey"}
    run = nscp(building=irregular, site={"Na": 1.2, "limit_Na": True}, analysis={"reduced_overturning": True})
    assert (run.status("reduced-overturning"), run.status("near-source-limit")) == ("fail", "fail")


@tries("podium.two_stage", "podium.stiffness_ratio", "podium.period_ratio", "podium.regular_portions")
def test_a_podium_against_its_storeys():
    ratios = {"top": "L1", "two_stage": True, "stiffness_ratio": 20, "period_ratio": 1.02}
    alike = storeys(3, "12 ft", "1000 kip", stiffness="900 kip/in")
    assert asce(podium=ratios | {"system": WALLS}, storeys=alike).status("two-stage") == "not checked"
    run = nscp(
        podium=ratios | {"system": NSCP["system"], "regular_portions": True},
        building={"irregularities": "mass"},
        storeys=storeys(4, "3 m", ["1000 kN", "1000 kN", "2000 kN", "1000 kN"]),
    )
    assert run.status("two-stage") == "fail"


@tries("soil.profile", "soil.site_class")
def test_a_soil_class_against_the_log():
    log = {"layers": [{"thickness": "31 m", "Vs": "250 m/s"}]}  # class D
    assert nscp(soil=log | {"profile": "SC"}).status("soil") == "fail"
    assert asce(soil=log).status("soil") == "fail"


@tries("wind.gust", "wind.frequency", "wind.method")
def test_the_winds_claims():
    wind = {"speed": "110 mph", "exposure": "C"}
    soft = storeys(1, "30 ft", "1000 kip", stiffness="50 kip/in")  # T = 1.43 s
    for claim in ({"gust": "rigid"}, {"frequency": "2 Hz"}):
        assert asce(building=plan(100, 60), storeys=soft, wind=wind | claim).status("wind-gust") != "pass"
    tall = storeys(6, "12 ft", "1000 kip")
    run = asce(building=plan(100, 80), storeys=tall, wind=wind | {"method": "envelope"})
    assert run.status("wind-method") == "fail"


@pytest.mark.parametrize(("length", "expected"), [("3 m", []), ("20 m", ["not checked"])])
def test_a_short_list_of_walls_does_not_lengthen_the_period_unseen(length, expected):
    # One wall of 0.6 m² gives 1.86 s, and under a third of the base shear of the height's 0.45 s.
    listed = [{"direction": axis, "area": "0.6 m2", "length": "3 m"} for axis in "xy"]
    run = nscp(
        building={"plan": "20 m", "diaphragm": "flexible"},
        system={"type": "concrete-frame-special-wall", "approximate_period": "walls", "walls": listed},
        storeys=storeys(6, "3.2 m", "2400 kN"),
        lines=lines("x", 33, length=length) + lines("y", 0, 60, length=length),
    )
    assert statuses(run, "period") == expected


@pytest.mark.parametrize(("period", "status"), [("1.45 s", "fail"), ("1.9 s", "not checked")])
def test_a_long_stated_period_does_not_lower_the_forces_for_drift_unseen(period, status):
    # The stiffnesses give 1.43 s. At 1.45 s, V = 0.6/(1.45 × 8) × 2400 = 124 kip and Δ = 2.73 in;
    # at 1.9 s it would be 2.08 in, under the limit of 0.020 × 156/1.3 = 2.4 in.
    run = asce(
        building={"irregularities": "none"},
        system={"period": period},
        storeys=storeys(4, "13 ft", "600 kip", stiffness="250 kip/in"),
        analysis={"drift_allowances": True},
    )
    assert run.status("drift") == status


@tries("storeys.gravity")
@pytest.mark.parametrize(("gravity", "status"), [("500 kip", "not checked"), ("1000 kip", "fail")])
def test_a_vertical_load_under_the_seismic_weight_does_not_pass_p_delta(gravity, status):
    # θ = 3000/(200 × 144) = 0.104 with the whole weight, against 0.5/5.5 = 0.091.
    levels = storeys(3, "12 ft", "1000 kip", gravity=gravity, stiffness="200 kip/in")
    assert asce(storeys=levels).status("p-delta") == status


@tries("anchorages.tributary_height")
@pytest.mark.parametrize(("height", "is_warned"), [("8 ft", True), ("12 ft", False)])
def test_an_anchorage_holds_half_its_storey(height, is_warned):
    wall = {"name": "Wall", "level": "L1", "wall_load": "85 psf", "tributary_height": height}
    run = asce(storeys=storeys(1, "24 ft", "500 kip"), anchorages=[wall])
    assert ("half the storey under L1" in run.warnings) is is_warned


@tries("lines.length")
@pytest.mark.parametrize(("capacity", "status"), [("200 plf", "not checked"), ("300 plf", "pass")])
def test_a_wall_cannot_be_longer_than_its_wing(capacity, status):
    # V = 10 kip. It acts at 15 ft, so X2 takes 3.75 kip: 85 plf, or 213 plf on the wing's 16 ft.
    areas = [
        {"name": "Main", "plan": {"x": "48 ft", "y": "20 ft"}},
        {"name": "Wing", "plan": {"x": "16 ft", "y": "20 ft"}, "origin": {"x": "0 ft", "y": "20 ft"}},
    ]
    run = asce(
        building={"diaphragm": "flexible", "areas": areas},
        system={"type": "bearing-wood-panel-wall", "rho": 1.3},
        storeys=storeys(1, "10 ft", "65 kip"),
        lines=lines("x", 0, 40, length="40 ft", capacity=capacity) + lines("y", 0, 48),
    )
    assert run.status("line-shear") == status
    assert "X2 are longer than the plan along it" in run.warnings


# Components


def component(**keys):
    return asce(storeys=ONE_STOREY, components=[{"name": "Part", "level": "L1", **keys}])


@tries("components.Ip")
def test_a_stair_s_stated_importance():
    assert "too low" in component(type="stair", weight="5 kip", Ip=1.0).warnings
    assert "too low" not in component(type="stair", weight="5 kip", Ip=1.5).warnings


@tries("components.weight", "components.pressure")
def test_a_component_s_stated_weight():
    assert statuses(component(type="tank", weight="76 kip"), "heavy-component", None) == ["not checked"]
    assert statuses(component(type="tank", weight="74 kip"), "heavy-component", None) == []
    light, least = (component(type="ceiling", pressure=f"{psf} psf") for psf in (1, 4))
    assert light.part("components", "Part")["Fp"] == approx(least.part("components", "Part")["Fp"])
