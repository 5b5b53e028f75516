"""Diaphragm forces, component forces and load combinations."""

import math

import pytest
from pytest import approx
from support import asce, nscp, storeys


def forces(run):
    return [component["values"]["Fp"]["value"] for component in run.json["components"]]


def test_asce_diaphragm_forces_between_their_bounds():
    assert asce().each("Fpx") == approx([200] * 3)
    # R = 3: V = 1000 kip, and the storey shears are 1000, 833 and 500 kip.
    assert asce(system={"type": "steel-not-detailed"}).each("Fpx") == approx([1000 / 3, 400, 400])


def test_nscp_diaphragm_forces_between_their_bounds():
    # R = 3.5: V = 943 kN. The bounds are 0.22 and 0.44 of the diaphragm's weight.
    V = 2.5 * 0.44 / 3.5 * 3000
    levels = storeys(3, "3 m", "1000 kN", diaphragm_weight="800 kN")
    run = nscp(system={"type": "concrete-omrf"}, storeys=levels)
    assert run.each("Fpx") == approx([V / 3000 * 800, V * 5 / 6 / 2000 * 800, 0.44 * 800])
    assert "At L3 the level force Fx is over Fpx" in run.notes
    assert nscp().each("Fpx") == approx([220] * 3)


def test_a_flexible_diaphragm_on_heavy_walls_takes_an_R_of_4():
    parts = {"building": {"diaphragm": "flexible"}, "storeys": storeys(1, "5 m", "1000 kN")}
    assert nscp(system={"type": "masonry-frame-wall"}, **parts).each("Fpx") == approx([2.5 * 0.44 / 4 * 1000])
    assert "These diaphragms brace none" in nscp(**parts).assumptions


def components(unit, *rows, keys=("ap", "Rp")):
    return [
        {"name": f"Unit {n}", "weight": f"10 {unit}", "elevation": z, **dict(zip(keys, rest, strict=True))}
        for n, (z, *rest) in enumerate(rows)
    ]


@pytest.mark.parametrize(("occupancy", "Ip"), [("standard", 1), ("hazardous", 1.5)])
def test_nscp_components(occupancy, Ip):
    listed = components("kN", ("6 m", 2.5, 3), ("0 m", 1, 3), ("9 m", 2.5, 1.5))
    run = nscp(building={"occupancy": occupancy}, components=listed)
    assert forces(run) == approx([0.44 * Ip * 10 * share for share in (2.5 / 3 * (1 + 3 * 6 / 9), 0.7, 4)])


@pytest.mark.parametrize(("risk", "Ip"), [("III", 1), ("IV", 1.5)])
def test_7_16_components(risk, Ip):
    listed = components("kip", ("18 ft", 2.5, 2.5), ("0 ft", 1, 2.5), ("36 ft", 2.5, 1.5), ("50 ft", 1, 2.5))
    run = asce(building={"risk_category": risk}, components=listed)
    assert forces(run) == approx([Ip * 10 * share for share in (0.4 * 2, 0.3, 1.6, 0.4 * 3 / 2.5)])


def test_a_component_at_a_level_with_its_own_importance():
    listed = [{"name": "Pump", "weight": "10 kip", "level": "L2", "ap": 1, "Rp": 2.5, "Ip": 1.5}]
    assert forces(asce(components=listed)) == approx([0.4 * 10 * (1 + 2 * 24 / 36) / (2.5 / 1.5)])


def test_7_22_components():
    listed = components("kip", ("27 ft", 2.2, 1.5), ("0 ft", 2.2, 1.5), keys=("CAR", "Rpo"))
    Ta = 0.028 * 36**0.8
    Hf = 1 + 0.75 / Ta + (1 - (0.4 / Ta) ** 2) * 0.75**10
    expected = [4 * Hf / math.sqrt(1.1 * 8 / 3) * 2.2 / 1.5, 4 * 2.2 / 1.5]
    assert forces(asce(code="ASCE 7-22", components=listed)) == approx(expected)
    # The other direction has Ta = 0.29 s and R = Ω0, so a1 = 2.5, a2 = 0 and Rμ = 1.3.
    mixed = {"type": {"x": "moment-steel-smf", "y": "steel-not-detailed"}}
    run = asce(code="ASCE 7-22", components=listed, system=mixed)
    assert forces(run)[0] == approx(4 * (1 + 2.5 * 0.75) / 1.3 * 2.2 / 1.5)


def factors(run, *heads):
    return {name: [row[head] or 0 for head in heads] for name, row in run.table("Load factors").items()}


def test_nscp_combinations():
    run = nscp(system={"rho": 1.2}, building={"occupancy": "essential", "heavy_live_load": False})
    Ev = 0.5 * 0.44 * 1.5
    assert factors(run, "D", "±QE", "L", "H") == {
        "U1": approx([1.2 + Ev, 1.2, 0.5, 0]),
        "U2": approx([0.9 - Ev, 1.2, 0, 1.6]),
        "U3": approx([1.2, 2.8, 0.5, 0]),
        "U4": approx([0.9, 2.8, 0, 0]),
        "A1": approx([1, 1.2 / 1.4, 0, 1]),
        "A2": approx([1, 0.75 * 1.2 / 1.4, 0.75, 1]),
        "A3": approx([0.6, 1.2 / 1.4, 0, 1]),
        "A4": approx([1, 1.2 / 1.4, 1, 0]),
    }


def test_ubc_resists_uplift_with_more_dead_load():
    assert factors(nscp(code="UBC 97"), "D", "±QE")["A3"] == approx([0.9, 1.25 / 1.4])


@pytest.mark.parametrize(
    ("code", "strength", "allowable"),
    [("ASCE 7-10", 0.2, 0.75), ("ASCE 7-16", 0.2, 0.75), ("ASCE 7-22", 0.15, 0.1)],
)
def test_asce_combinations(code, strength, allowable):
    run, expected = asce(code=code), {}
    for names, E in ((("U1", "U2", "A1", "A2", "A3"), 1.3), (("U3", "U4", "A4", "A5", "A6"), 3)):
        rows = [
            [1.2 + 0.2, E, 1, strength],
            [0.9 - 0.2, E, 0, 0],
            [1 + 0.7 * 0.2, 0.7 * E, 0, 0],
            [1 + 0.525 * 0.2, 0.525 * E, 0.75, allowable],
            [0.6 - 0.7 * 0.2, 0.7 * E, 0, 0],
        ]
        expected |= dict(zip(names, map(approx, rows), strict=True))
    assert factors(run, "D", "±QE", "L", "S") == expected
    assert "Live load takes its full factor" in run.assumptions
