"""Walls out of plane, their anchors, components by type, and collectors."""

import pytest
from pytest import approx
from support import ASCE, asce, changed, nscp, refusal, storeys

FLEXIBLE = {"diaphragm": "flexible", "irregularities": "none"}
REGULAR = {"irregularities": "none"}


def wall(load, height, **more):
    return [{"name": "Wall", "level": "L1", "wall_load": load, "tributary_height": height, **more}]


def test_a_masonry_wall_and_its_parapet():
    # N. Taly, Design of Reinforced Masonry Structures, Example 6.1.
    parapets = [
        {"name": x, "type": "parapet-unbraced", "weight": x, "level": "L1", "Ip": 1}
        for x in ("84 psf", "224 plf")
    ]
    run = asce(
        code="ASCE 7-10",
        building=FLEXIBLE | {"risk_category": "III"},
        storeys=storeys(1, "20 ft", "375 kip"),
        anchorages=wall("84 psf", "12 ft", diaphragm_span="80 ft"),
        components=parapets,
    )
    assert run.part("anchorages", "Wall") == approx(
        {"Fp_wall": 42, "ka": 1.8, "Fp": 0.4 * 1.8 * 1.25 * 84 * 12}
    )
    found = [(x["values"]["Fp"]["value"], x["values"]["Fp"]["unit"]) for x in run.json["components"]]
    assert found == [(approx(100.8), "psf"), (approx(268.8), "lbf/ft")]


@pytest.mark.parametrize(
    ("building", "span", "SDS", "ka", "share"),
    [
        (FLEXIBLE, "10 ft", 0.85, 1.1, 0.4 * 0.85),
        (FLEXIBLE, "240 ft", 1.08, 2, 0.4 * 1.08),
        (FLEXIBLE, None, 1, 2, 0.4),
        (REGULAR, None, 0.3, 1, 0.2),
    ],
)
def test_asce_anchors(building, span, SDS, ka, share):
    walls = wall("91 psf", "15 ft", spacing="4 ft", **({"diaphragm_span": span} if span else {}))
    found = asce(site={"SDS": SDS}, building=building, anchorages=walls).part("anchorages", "Wall")
    assert found == approx(
        {"ka": ka, "Fp": share * ka * 1365, "F_anchor": share * ka * 5.46, "Fp_wall": 0.4 * SDS * 91}
    )


def test_a_span_needs_a_flexible_diaphragm():
    ((line, message),) = refusal(changed(ASCE, anchorages=wall("90 psf", "9 ft", diaphragm_span="90 ft")))
    assert line == "diaphragm_span: 90 ft" and "not said to be flexible" in message


def test_category_A_anchors():
    run = asce(site={"SDS": 0.1, "SD1": 0.05, "S1": 0.04}, anchorages=wall("90 psf", "10 ft"))
    assert run.part("anchorages", "Wall")["Fp"] == approx(0.2 * 900)


@pytest.mark.parametrize(
    ("building", "height", "Fp"),
    [(FLEXIBLE, 14, 1.056 * 1260), (REGULAR, 14, 0.704 * 1260), (FLEXIBLE, 4, 420), (REGULAR, 4, 280)],
)
def test_ubc_anchors(building, height, Fp):
    # J. Otto on the SEAINT list, 26 August 1999: 1.5 × 0.528 / 3 × 4 = 1.056 at a flexible roof.
    run = nscp(
        code="UBC 97",
        site={"Na": 1.2, "Nv": 1.6},
        building=building,
        storeys=storeys(1, "24 ft", "1250 kip"),
        anchorages=wall("90 psf", f"{height} ft"),
    )
    assert run.part("anchorages", "Wall") == approx({"Fp": Fp, "Fp_wall": (0.704 + 0.7 * 0.528) / 2 * 90})


def test_nscp_components_count_from_the_ground_and_pass_the_roof():
    items = [
        ("Partition", "partition", "1.53 kPa", "L3"),
        ("Fence", "fence", "4.07 kPa", "L1"),
        ("Tank", "tank", "22 kN", "L6"),
    ]
    listed = [dict(zip(("name", "type", "weight", "level"), item, strict=True)) for item in items]
    for ground in ("base", "grade"):
        run = nscp(
            building={ground: "L1", "roof": "L5"}, storeys=storeys(6, "4 m", "900 kN"), components=listed
        )
        found = [run.part("components", name)["Fp"] for name, *_ in items]
        assert found == approx([0.44 / 3 * 2.5 * 1.53, 0.7 * 0.44 * 4.07, 0.44 / 3 * (1 + 3 * 1.25) * 22])


def test_asce_components_are_held_between_the_base_and_the_roof():
    listed = [
        {"name": name, "type": "hvac-air", "weight": "1 kip", "level": name} for name in ("L1", "L3", "L4")
    ]
    run = asce(
        building={"base": "L2", "roof": "L3"}, storeys=storeys(4, "12 ft", "99 kip"), components=listed
    )
    assert [run.part("components", x["name"])["Fp"] for x in listed] == approx([0.3, 0.5, 0.5])


def test_7_22_components_by_type():
    # Verification problem 6 of PALISADE-ENG-TEAM/seismic-anchorage-calculator gives 268 lb.
    system = {"type": "custom", "R": 3, "Omega0": 3, "Cd": 3, "period_class": "other", "basis": "Unknown."}
    listed = [{"name": "MCC", "type": "switchgear", "weight": "800 lb", "elevation": "10 ft"}]
    listed.append({"name": "Sign", "type": "sign", "weight": "1 kip", "elevation": "0 ft"})
    run = asce(code="ASCE 7-22", system=system, storeys=storeys(3, "15 ft", "500 kip"), components=listed)
    assert [run.part("components", x)["Fp"] for x in ("MCC", "Sign")] == approx(
        [0.268, 0.4 * 1.8 / 1.5], rel=1e-3
    )


@pytest.mark.parametrize(
    ("keys", "words"),
    [({"type": "parapet"}, "Did you mean parapet-"), ({"type": "tank", "ap": 1}, "both a type")],
)
def test_wrong_component_types(keys, words):
    ((_, message),) = refusal(
        changed(ASCE, components=[{"name": "A", "weight": "1 kip", "level": "L1", **keys}])
    )
    assert words in message


@pytest.mark.parametrize(
    ("parts", "expected"),
    [
        # Fx = 62.5, 125, 187.5; the formula gives 125, 156, 187.5; the minimum, 200, takes no Ω0.
        ({}, [3 * 125, 3 * 156.25, 3 * 187.5]),
        ({"site": {"SDS": 0.3, "SD1": 0.1}}, [60] * 3),
        ({"system": {"type": "bearing-wood-panel-wall"}}, [200, 200, 3000 / 6.5 / 2]),
        (
            {
                "system": {"type": "bearing-wood-panel-wall"},
                "building": {"irregularities": "re-entrant-corner"},
            },
            [250, 250, 1.25 * 3000 / 6.5 / 2],
        ),
        # R = 3: Fx at the roof is 500, over the cap of 400.
        ({"system": {"type": "steel-not-detailed"}}, [1000, 1200, 1500]),
    ],
)
def test_asce_collectors(parts, expected):
    assert asce(**{"building": REGULAR} | parts).each("Fpx_collector") == approx(expected)


def test_collectors_take_the_levels_own_force_where_it_is_over_the_cap():
    # Category B, R = 2: Fx = 0.28 / 2 × 500 = 70 kip, and Fpx stops at 0.4 × 0.28 × 500 = 56 kip.
    run = asce(
        site={"SDS": 0.28, "SD1": 0.12, "S1": 0.08},
        system={"type": "bearing-ordinary-masonry-wall"},
        storeys=storeys(1, "16 ft", "500 kip"),
    )
    assert (run.each("Fpx"), run.each("Fpx_collector")) == (approx([56]), approx([70]))
    # R = 3.5: the roof takes half of V = 2.5 × 0.44 / 3.5 × 3000, over the cap of 440 kN.
    roof = nscp(system={"type": "concrete-omrf"}).each("Fpx_collector")[-1]
    assert roof == approx(2.8 * 2.5 * 0.44 / 3.5 * 1500)


def test_nscp_collectors():
    assert nscp().each("Fpx_collector") == approx([2.8 * 220] * 3)
    light = nscp(system={"type": "wood-bearing-panel-wall"})
    assert light.each("Fpx_collector") == approx(light.each("Fpx"))


@pytest.mark.parametrize("datum", [-6, 100])
def test_a_components_elevation_counts_from_the_levels_datum(datum):
    levels = [
        {"name": f"L{n}", "elevation": f"{datum + z} m", "weight": "900 kN"} for n, z in enumerate((0, 6, 10))
    ]
    parapet = {
        "name": "Parapet",
        "type": "parapet-unbraced",
        "weight": "10 kN",
        "elevation": f"{datum + 10} m",
    }
    run = nscp(building={"base": "L0"}, storeys=levels, components=[parapet])
    assert run.part("components", "Parapet")["Fp"] == approx(2.5 * 0.44 / 3 * 4 * 10)


def test_a_basement_wall_is_anchored_to_the_base():
    run = nscp(building={"base": "L1"}, anchorages=wall("8 kPa", "3 m"))
    assert run.part("anchorages", "Wall") == approx({"Fp": 0.7 * 0.44 * 24, "Fp_wall": 0.7 * 0.44 * 8})
