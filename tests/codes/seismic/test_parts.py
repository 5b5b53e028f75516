"""Forces on diaphragms, collectors, walls and components."""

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
    # The roof's Fx is 471 kN, and the diaphragm's part of it 377 kN, which is over its 352 kN.
    assert "At L3 the level force Fx,p is over Fpx" in run.notes
    levels = storeys(1, "3 m", "1000 kN", diaphragm_weight="400 kN")
    assert "is over Fpx" not in nscp(system={"type": "concrete-omrf"}, storeys=levels).notes
    assert nscp().each("Fpx") == approx([220] * 3)


def test_a_flexible_diaphragm_on_heavy_walls_or_frames_takes_an_R_of_4():
    parts = {"building": {"diaphragm": "flexible"}, "storeys": storeys(1, "5 m", "1000 kN")}
    assert nscp(system={"type": "masonry-frame-wall"}, **parts).each("Fpx") == approx([2.5 * 0.44 / 4 * 1000])
    frames = nscp(**parts)
    assert [*frames.each("Fpx"), frames["V"]] == approx([2.5 * 0.44 / 4 * 1000, 2.5 * 0.44 / 8.5 * 1000])
    steel = nscp(system={"type": "steel-smrf"}, **parts)
    assert steel.each("Fpx") == approx([220])
    assert "These diaphragms brace none" in steel.assumptions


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
