"""Rules of ASCE 7 that hold for one kind of part or building. Each is tried on both sides of its limit."""

import pytest
from pytest import approx
from support import asce, nscp, storeys

EDITIONS = ["ASCE 7-10", "ASCE 7-16", "ASCE 7-22"]
every_edition = pytest.mark.parametrize("code", EDITIONS)
with_Rp = pytest.mark.parametrize("code", EDITIONS[:2])
REGULAR = {"irregularities": "none"}
SIMPLIFIED = {"procedure": "simplified"}


def part(code, building=None, **given):
    """One component on the roof of 3,000 kip, where SDS = 1."""
    return asce(code=code, building=building or {}, components=[{"name": "Part", "level": "L3", **given}])


def force(run, key="Fp"):
    return run.part("components", "Part")[key]


@with_Rp
def test_an_egress_stair_has_the_higher_importance(code):
    assert force(part(code, type="stair", weight="10 kip")) == approx(0.4 * 10 * 3 / (2.5 / 1.5))
    assert force(part(code, type="cabinet", weight="10 kip")) == approx(0.4 * 10 * 3 / 2.5)
    stated = part(code, type="stair", weight="10 kip", Ip=1.0)
    assert force(stated) == approx(4.8)
    assert "its force is too low" in stated.warnings


@pytest.mark.parametrize("kind", ["stair", "stair-fastener"])
def test_an_egress_stair_in_7_22(kind):
    usual, low = (force(part("ASCE 7-22", type=kind, weight="10 kip", **Ip)) for Ip in ({}, {"Ip": 1.0}))
    assert usual == approx(1.5 * low)


@with_Rp
@pytest.mark.parametrize(("stated", "used"), [(2, 4), (3.9, 4), (4.1, 4.1)])
def test_a_ceiling_has_a_least_weight(code, stated, used):
    assert force(part(code, type="ceiling", pressure=f"{stated} psf")) == approx(0.4 * used * 3 / 2.5)


def test_the_least_weight_is_for_ceilings_given_by_area():
    light, least = (force(part("ASCE 7-22", type="ceiling", pressure=q)) for q in ("2 psf", "4 psf"))
    assert light == approx(least)
    assert force(part("ASCE 7-16", type="veneer", pressure="2 psf")) == approx(0.96)
    assert "4 psf" in part("ASCE 7-16", type="ceiling", weight="1 kip").warnings.replace(".00", "")


@with_Rp
def test_attachments_take_an_Rp_of_at_most_6(code):
    run = part(code, type="pipe-b31-welded", line_load="80 plf")
    assert [force(run), force(run, "Fp_attachment")] == approx([0.3 * 80, 0.4 * 2.5 * 80 * 3 / 6])
    assert "The attachments of Part take 40" in run.warnings
    assert force(part(code, weight="8 kip", ap=2.5, Rp=6.1), "Fp_attachment") == approx(4)
    assert list(part(code, weight="8 kip", ap=2.5, Rp=6).part("components", "Part")) == ["Fp"]


def test_7_22_has_no_Rp_to_limit():
    assert "attachments" not in part("ASCE 7-22", type="pipe-b31-welded", line_load="80 plf").warnings


@every_edition
def test_a_large_gap_to_the_restraint_doubles_the_force(code):
    unknown, small, large = (
        part(code, type="isolated-spring", weight="12 kip", **gap)
        for gap in ({}, {"restraint_gap": "0.25 in"}, {"restraint_gap": "0.26 in"})
    )
    assert [force(small), force(large)] == approx([force(unknown), 2 * force(unknown)])
    assert ["restraint" in run.warnings for run in (unknown, small, large)] == [True, False, False]
    if code != "ASCE 7-22":
        assert force(large) == approx(2 * 0.4 * 2.5 * 12 * 3 / 2)


@pytest.mark.parametrize(("code", "limit"), [("ASCE 7-10", 750), ("ASCE 7-16", 750), ("ASCE 7-22", 600)])
def test_a_heavy_item_is_no_component(code, limit):
    heavy, light = (part(code, type="tank", weight=f"{weight} kip") for weight in (limit, limit - 1))
    assert heavy.status("heavy-component") == "not checked"
    assert "nonbuilding" in heavy.warnings
    assert not light.checks("heavy-component")


@every_edition
def test_masonry_on_a_flexible_diaphragm_is_sent_to_the_anchorages(code):
    flexible = {"diaphragm": "flexible"}
    block = {"type": "partition-reinforced-masonry", "pressure": "55 psf"}
    assert "`anchorages`" in part(code, flexible, **block).warnings
    assert (
        "only if it is of concrete" in part(code, flexible, type="exterior-wall", pressure="55 psf").warnings
    )
    assert "`anchorages`" not in part(code, **block).warnings
    assert "`anchorages`" not in part(code, flexible, type="partition-light", pressure="8 psf").warnings
    wall = {"name": "Part", "level": "L3", "wall_load": "55 psf", "tributary_height": "6 ft"}
    listed = [{"name": "Part", "level": "L3", **block}]
    assert (
        "`anchorages`"
        not in asce(code=code, building=flexible, components=listed, anchorages=[wall]).warnings
    )


@every_edition
def test_category_a_combines_its_minimum_forces(code):
    run = asce(code=code, site={"SDS": 0.1, "SD1": 0.05, "S1": 0.05})
    factors = [
        [row["values"][key]["value"] for key in ("D", "QEX", "QEY")] for row in run.json["combinations"]
    ]
    assert factors == [[1.2, 1, 1], [0.9, 1, 1], [1, 0.7, 0.7], [1, 0.525, 0.525], [0.6, 0.7, 0.7]]
    assert run.table("Strength")["N1"]["Combination"] == "1.2 D + L + 0.2 S ± N"
    assert "N1" not in asce(code=code).table("Strength")


def test_the_sheets_say_where_earth_and_fluid_loads_are_left_out():
    runs = [*(asce(code=code) for code in EDITIONS), nscp(code="UBC 97"), nscp()]
    assert ["leave out earth and fluid" in run.notes for run in runs] == [True] * 4 + [False]


@with_Rp
@pytest.mark.parametrize("analysis", [{}, {"category_from_SDS": True}])
@pytest.mark.parametrize(
    ("Ss", "S1", "is_low"), [(0.15, 0.04, True), (0.151, 0.04, False), (0.15, 0.041, False)]
)
def test_a_low_hazard_is_category_a_on_any_soil(code, analysis, Ss, S1, is_low):
    site = {"SDS": None, "SD1": None, "Ss": Ss, "S1": S1}
    levels = storeys(1, "12 ft", "1250 kip")
    run = asce(code=code, site=site, soil={"site_class": "E"}, storeys=levels, analysis=analysis)
    assert (run["SDC"] == "A") == is_low
    assert (run["V"] == approx(12.5)) == is_low


@every_edition
@pytest.mark.parametrize(
    ("irregularities", "SDS", "expected"),
    [(["re-entrant-corner"], 1.0, 250), ("none", 1.0, 200), (["re-entrant-corner"], 0.45, 90)],
)
def test_irregularity_raises_a_collectors_least_force(code, irregularities, SDS, expected):
    # Ω0 Fpx is under 0.1 wpx at the lowest level, so 0.2 SDS wpx governs. The last is in category C.
    run = asce(
        code=code,
        site={"SDS": SDS, "SD1": 0.4 * SDS, "S1": 0.3 * SDS},
        building={"irregularities": irregularities},
        system={"type": "frame-steel-ebf"},
        storeys=storeys(10, "13 ft", "1000 kip"),
    )
    assert run.each("Fpx_collector")[0] == approx(expected)


@every_edition
@pytest.mark.parametrize(
    ("diaphragms", "irregularity", "is_needed"),
    [
        (["flexible"] * 3, "out-of-plane-offset", False),
        (["rigid", "flexible", "flexible"], "out-of-plane-offset", True),
        (["flexible"] * 3, "non-parallel", True),
    ],
)
def test_an_offset_under_flexible_diaphragms_needs_no_3D_model(code, diaphragms, irregularity, is_needed):
    levels = storeys(3, "12 ft", "1000 kip", diaphragm=diaphragms)
    run = asce(code=code, building={"irregularities": [irregularity]}, storeys=levels)
    assert bool(run.checks("model")) == is_needed
    assert ("needs a three-dimensional model" in run.notes) == is_needed


def test_a_storey_model_serves_a_flexible_building_with_an_offset():
    # Over 160 ft, any irregularity bars the static procedure.
    parts = {
        "storeys": storeys(14, "12 ft", "1000 kip", stiffness="3000 kip/in"),
        "analysis": {"modal": True},
    }
    for diaphragm, status in (("flexible", "pass"), ("rigid", "fail")):
        building = {"irregularities": ["out-of-plane-offset"], "diaphragm": diaphragm}
        assert asce(code="ASCE 7-10", building=building, **parts).status("procedure") == status


@pytest.mark.parametrize(
    ("code", "irregularities", "status"),
    [
        ("ASCE 7-10", ["torsional"], "fail"),
        ("ASCE 7-16", ["torsional"], "fail"),
        ("ASCE 7-16", None, "not checked"),
        ("ASCE 7-16", "none", "pass"),
        ("ASCE 7-22", ["torsional"], "pass"),
    ],
)
def test_the_lower_overturning_needs_the_static_procedure(code, irregularities, status):
    run = asce(code=code, building={"irregularities": irregularities}, analysis={"reduced_overturning": True})
    for axis in "xy":
        assert run.status("reduced-overturning", axis) == status
        assert ("M_soil" in run.json["directions"][axis]["values"]) == (status == "pass")


def simplified(code, system, SDS=1.0, count=1, building=REGULAR, **parts):
    return asce(
        code=code,
        site={"SDS": SDS, "SD1": 0.1, "S1": 0.1},
        building={"diaphragm": "flexible", **building},
        system={"type": system},
        storeys=storeys(count, "10 ft", "300 kip"),
        analysis=SIMPLIFIED,
        **parts,
    )


@every_edition
def test_simplified_collectors_take_overstrength_in_category_b(code):
    assert simplified(code, "bearing-ordinary-masonry-wall", 0.3).each("Fpx_collector") == approx([2.5 * 45])
    assert simplified(code, "bearing-wood-panel-wall", 0.3).each("Fpx_collector") == approx([90 / 6.5])


@every_edition
@pytest.mark.parametrize(("gap", "status"), [("3.7 in", "fail"), ("3.8 in", "pass")])
def test_a_simplified_gap_goes_by_the_whole_height(code, gap, status):
    # √(3.6² + 1²) = 3.74 in.
    garage = {"name": "Garage", "direction": "y", "gap": gap, "displacement": "1 in", "level": "L1"}
    run = simplified(code, "bearing-wood-panel-wall", count=3, neighbours=[garage])
    assert run.status("separation", "y") == status


def test_nscps_simplified_gap_goes_by_the_storeys_under_the_neighbour():
    garage = {"name": "Garage", "direction": "x", "gap": "45 mm", "displacement": "30 mm", "level": "L1"}
    run = nscp(storeys=storeys(2, "3 m", "500 kN"), analysis=SIMPLIFIED, neighbours=[garage])
    assert run.status("separation") == "pass"  # √(30² + 30²) = 42 mm


@every_edition
@pytest.mark.parametrize("offset", ["out-of-plane-offset", "in-plane-discontinuity"])
@pytest.mark.parametrize(
    ("system", "count", "declared", "status"),
    [
        ("bearing-wood-panel-wall", 2, False, "pass"),
        ("bearing-wood-panel-wall", 3, True, "fail"),
        ("bearing-special-masonry-wall", 2, True, "fail"),
        ({"x": "bearing-wood-panel-wall", "y": "frame-steel-ocbf"}, 2, True, "not checked"),
        ("frame-steel-ocbf", 2, False, "fail"),
    ],
)
def test_two_storeys_of_light_frame_may_have_offsets(code, offset, system, count, declared, status):
    run = simplified(
        code, system, count=count, building={"irregularities": [offset], "light_frame": declared}
    )
    assert run.status("procedure") == status
    assert [check["status"] for check in run.checks("offset-supports")] == ["not checked"] * (
        status != "fail"
    )


def test_an_offset_that_the_lines_show_is_excused_too():
    lines = [
        {"name": "W", "direction": "y", "position": "0 ft"},
        {"name": "M", "direction": "y", "position": "20 ft", "storeys": ["L2"]},
        {"name": "E", "direction": "y", "position": "50 ft"},
        {"name": "A", "direction": "x", "position": "0 ft"},
        {"name": "B", "direction": "x", "position": "30 ft"},
    ]
    building = REGULAR | {"plan": {"x": "50 ft", "y": "30 ft"}}
    run = simplified("ASCE 7-16", "bearing-wood-panel-wall", count=2, building=building, lines=lines)
    statuses = [run.status(id) for id in ("procedure", "offset-supports", "irregularities")]
    assert statuses == ["pass", "not checked", "fail"]


@every_edition
@pytest.mark.parametrize(
    ("system", "SDS", "status"),
    [
        ("bearing-ordinary-masonry-wall", 0.32, "pass"),
        ("bearing-ordinary-masonry-wall", 0.33, "fail"),
        ({"x": "frame-special-masonry-wall", "y": "frame-ordinary-masonry-wall"}, 0.4, "fail"),
        ("bearing-intermediate-masonry-wall", 0.4, "pass"),
        ("bearing-ordinary-reinforced-aac-wall", 0.2, "fail"),
        ("bearing-ordinary-plain-aac-wall", 0.2, "fail"),
    ],
)
def test_the_simplified_procedure_has_its_own_table(code, system, SDS, status):
    assert simplified(code, system, SDS).status("procedure") == status


@every_edition
@pytest.mark.parametrize(
    ("upper", "lower", "height", "parts", "status"),
    [
        ("moment-steel-smf", "frame-special-rc-wall", 241, {}, "not checked"),
        ("moment-steel-smf", "frame-special-rc-wall", 240, {}, "pass"),
        ("dual-smf-special-rc-wall", "frame-special-rc-wall", 241, {}, "not checked"),
        ("moment-rc-smf", "dual-smf-special-rc-wall", 241, {}, "pass"),
        ("moment-rc-smf", "frame-special-rc-wall", 241, {"site": {"SDS": 0.4, "SD1": 0.15}}, "pass"),
        *(
            (
                "moment-rc-smf",
                "frame-special-rc-wall",
                height,
                {"site": {"S1": 0.8}, "building": {"risk_category": "IV"}},
                status,
            )
            for height, status in ((161, "not checked"), (160, "pass"))
        ),
    ],
)
def test_a_required_special_frame_runs_to_the_base(code, upper, lower, height, parts, status):
    podium = {
        "top": "L1",
        "system": {"type": lower},
        "two_stage": True,
        "stiffness_ratio": 20,
        "period_ratio": 1.03,
    }
    levels = storeys(3, ["15 ft", "100 ft", f"{height - 100} ft"], "1000 kip")
    run = asce(code=code, system={"type": upper}, storeys=levels, podium=podium, **parts)
    for axis in "xy":
        assert [check["status"] for check in run.checks("system", axis)] == [status, "pass"]
