"""NSCP 2015 and UBC 97, worked by hand."""

import math

import pytest
from pytest import approx
from support import nscp, storeys

TALL = storeys(1, "200 m", "1000 kN")  # Ta = 0.0731 × 200^0.75 = 3.89 s, so a period up to 5.05 s stands
ZONE_2 = {"zone": 2, "Na": None, "Nv": None}
REGULAR = {"irregularities": "none"}


def faults(*sources):
    listed = [{"type": kind, "distance": f"{km} km"} for kind, km in sources]
    return {"Na": None, "Nv": None, "sources": listed}


@pytest.mark.parametrize(
    ("period", "Nv", "shear", "equation"),
    [
        (0.5, 1, 2.5 * 0.44 / 8.5 * 1000, "Eq. 208-9"),
        (1.0, 1, 0.64 / (8.5 * 1.0) * 1000, "Eq. 208-8"),
        (3.0, 1, 0.11 * 0.44 * 1000, "Eq. 208-10"),  # 48.4 kN, over 0.8 × 0.4 / 8.5 × 1000 = 37.6 kN
        (3.0, 2, 0.8 * 0.4 * 2 / 8.5 * 1000, "Eq. 208-11"),  # 75.3 kN, over 1.28 / 25.5 × 1000 = 50.2 kN
    ],
)
def test_each_equation_governs(period, Nv, shear, equation):
    run = nscp(site={"Nv": Nv}, system={"period": f"{period} s"}, storeys=TALL)
    assert (run["V"], run["Cs"], run.clause("V")) == (approx(shear), approx(shear / 1000), equation)


def test_zone_2_has_no_near_source_minimum():
    # With R = 3.5, 0.8 Z I W / R would be 45.7 kN.
    run = nscp(site=ZONE_2, system={"type": "concrete-omrf", "period": "5 s"}, storeys=TALL)
    assert run["V"] == approx(0.11 * 0.28 * 1000)
    assert run["rho"] == 1


@pytest.mark.parametrize(("period", "share"), [(0.7, 0), (0.71, 0.07 * 0.71), (3.5, 0.245), (4.0, 0.25)])
def test_top_force(period, share):
    run = nscp(system={"period": f"{period} s"}, storeys=storeys(2, "100 m", "1000 kN"))
    assert run["Ft"] == approx(share * run["V"])
    rest = (1 - share) * run["V"]
    assert run.each("Fx") == approx([rest / 3, 2 * rest / 3])
    assert run.each("Vx") == approx([run["V"], run["V"] - rest / 3])
    assert run.each("Mx")[0] == approx(rest / 3 * 100 + (run["V"] - rest / 3) * 200)


def test_the_worst_fault_governs_each_factor():
    # B at 2.5 km: Na = 1.3 − 0.3 × 0.5/3 = 1.25, Nv = 1.533. A at 5 km: Na = 1.2, Nv = 1.6.
    run = nscp(site=faults(("B", 2.5), ("A", 5), ("C", 1)))
    assert [run[key] for key in ("Na", "Nv", "Ca", "Cv")] == approx([1.25, 1.6, 0.44 * 1.25, 0.64 * 1.6])


@pytest.mark.parametrize(
    ("kind", "km", "factors"),
    [
        ("A", 0.5, [1.5, 2.0]),
        ("A", 12.5, [1, 1.1]),
        ("A", 40, [1, 1]),
        ("B", 7.5, [1, 1.1]),
        ("C", 1, [1, 1]),
    ],
)
def test_near_source_factors(kind, km, factors):
    run = nscp(site=faults((kind, km)))
    assert [run["Na"], run["Nv"]] == approx(factors)
    assert ("site-specific spectrum" in run.notes) == (kind == "A" and km <= 2)


@pytest.mark.parametrize(
    ("code", "occupancy", "I"),
    [
        ("NSCP 2015", "essential", 1.5),
        ("NSCP 2015", "hazardous", 1.25),
        ("NSCP 2015", "special", 1),
        ("UBC 97", "essential", 1.25),
    ],
)
def test_importance(code, occupancy, I):
    run = nscp(code=code, building={"occupancy": occupancy})
    assert (run["I"], run["Cs"]) == (I, approx(2.5 * 0.44 * I / 8.5))


@pytest.mark.parametrize(
    ("code", "Ca", "R", "Omega0"), [("NSCP 2015", 0.44, 8, 3), ("UBC 97", 0.36, 8.5, 2.8)]
)
def test_where_the_two_codes_differ(code, Ca, R, Omega0):
    run = nscp(code=code, soil={"profile": "SE"}, system={"type": "steel-smrf"})
    assert (run["Ca"], run["R"], run["Omega0"]) == (Ca, R, Omega0)


def test_ubc_works_in_feet():
    run = nscp(code="UBC 97", site=ZONE_2 | {"zone": 3}, storeys=storeys(1, "81 ft", "100 kip"))
    assert run["Ta"] == approx(0.03 * 27)
    assert (run["V"], run.clause("V")) == (approx(0.54 / (8.5 * 0.81) * 100), "Formula 30-4")


def test_unknown_soil_is_SD_and_says_so():
    run = nscp(soil={"profile": "unknown"})
    assert run["Ca"] == 0.44
    assert "taken as SD" in run.assumptions


def test_soil_SF_takes_the_study_and_needs_a_short_period():
    study = {key: {"value": value, "reason": "Site study."} for key, value in (("Ca", 0.5), ("Cv", 1.2))}
    run = nscp(soil={"profile": "SF"}, overrides=study)
    assert (run["V"], run.status("procedure")) == (approx(2.5 * 0.5 / 8.5 * 3000), "pass")
    long = nscp(
        soil={"profile": "SF"},
        overrides=study,
        system={"period": "0.75 s"},
        storeys=storeys(5, "4 m", "9 kN"),
    )
    assert long.status("procedure") == "fail"


def test_an_override_shows_both_values_and_the_reason():
    run = nscp(overrides={"Ca": {"value": 0.56, "reason": "Local ordinance."}})
    (override,) = run.calculation.overrides
    assert (override.code_value.value, override.used.value, override.reason) == (
        0.44,
        0.56,
        "Local ordinance.",
    )
    assert run["V"] == approx(2.5 * 0.56 / 8.5 * 3000)


def test_an_override_in_one_direction():
    run = nscp(overrides={"R": {"value": {"x": 6, "y": 8.5}, "reason": "Limited ductility."}})
    assert (run.value("R", "x"), run.value("R", "y"), len(run.calculation.overrides)) == (6, 8.5, 1)


def test_a_custom_system_beside_a_tabulated_one():
    custom = {"R": 5, "Omega0": 2, "period_class": "steel_mrf", "basis": "Tests."}
    run = nscp(system={"type": {"x": "custom", "y": "concrete-frame-special-wall"}, **custom})
    assert (run["V"], run.status("system")) == (approx(2.5 * 0.44 / 5 * 3000), "not checked")
    assert [run.value("Ta", axis) for axis in "xy"] == approx([0.0853 * 9**0.75, 0.0488 * 9**0.75])
    assert run.clause("R") == "As stated"


@pytest.mark.parametrize(
    ("system", "zone", "count", "height", "status"),
    [
        ("concrete-imrf", 4, 1, 3, "fail"),
        ("concrete-imrf", 2, 1, 3, "pass"),
        ("steel-scbf", 4, 10, 3, "pass"),
        ("steel-scbf", 4, 10, 3.01, "fail"),
        ("wood-bearing-panel-wall", 2, 4, 3, "fail"),
    ],
)
def test_system_limits(system, zone, count, height, status):
    site = ZONE_2 if zone == 2 else {}
    run = nscp(site=site, system={"type": system}, storeys=storeys(count, f"{height} m", "500 kN"))
    assert run.status("system") == status


def test_bearing_walls_one_way_limit_R_the_other_way_in_zone_4():
    system = {"type": {"x": "concrete-smrf", "y": "concrete-bearing-special-wall"}}
    assert nscp(system=system)["R"] == 4.5
    assert nscp(system=system, site=ZONE_2)["R"] == 8.5


def test_over_50_m_only_dual_systems_and_special_frames_mix():
    system = {"type": {"x": "concrete-smrf", "y": "concrete-frame-special-wall"}}
    run = nscp(system=system, storeys=storeys(1, "60 m", "500 kN"))
    assert (run.status("system", "x"), run.status("system", "y")) == ("pass", "fail")


@pytest.mark.parametrize(("site", "cap"), [({}, 1.3), (ZONE_2, 1.4)])
def test_method_B_is_capped(site, cap):
    assert nscp(site=site, system={"period": "2 s"})["T"] == approx(cap * 0.0731 * 9**0.75)


def test_period_from_walls():
    walls = [
        {"direction": "x", "area": "1.2 m2", "length": "4.5 m"},
        {"direction": "x", "area": "3 m2", "length": "12 m"},  # 12 / 9 is held to 0.9
    ]
    run = nscp(
        system={"type": "concrete-frame-special-wall", "approximate_period": {"x": "walls"}, "walls": walls}
    )
    Ac = 1.2 * (0.2 + 0.5**2) + 3 * (0.2 + 0.9**2)
    assert [run.value("Ta", axis) for axis in "xy"] == approx([0.0743 / Ac**0.5 * 9**0.75, 0.0488 * 9**0.75])


def test_rayleigh_period_from_stiffnesses():
    # Forces 1 : 2 on springs of 100,000 kN/m move the levels by 3 and 5 units.
    run = nscp(system={"period": "rayleigh"}, storeys=storeys(2, "6 m", "1000 kN", stiffness="100 kN/mm"))
    assert run["T"] == approx(2 * math.pi * math.sqrt(1000 * (9 + 25) / (9.80665 * 1e5 * (3 + 10))))


@pytest.mark.parametrize(
    ("analysis", "forces"),
    [
        (None, [2.5 * 0.44 / 8.5 * 2000 / 3, 2.5 * 0.44 / 8.5 * 4000 / 3]),
        ({"procedure": "simplified"}, [3 * 0.44 / 8.5 * 1000] * 2),
    ],
)
def test_rayleigh_period_from_displacements_uses_the_design_forces(analysis, forces):
    levels = storeys(2, "6 m", "1000 kN", displacement=["3 mm", "5 mm"])
    run = nscp(system={"period": "rayleigh"}, storeys=levels, analysis=analysis)
    work = forces[0] * 0.003 + forces[1] * 0.005
    assert run["T"] == approx(2 * math.pi * math.sqrt(1000 * (0.003**2 + 0.005**2) / (9.80665 * work)))


def test_rayleigh_period_and_forces_agree_beyond_the_plateau():
    # One level: T² = 4π² W δ / (g V) and V = Cv W / (R T), so T = 4π² δ R / (g Cv).
    run = nscp(system={"period": "rayleigh"}, storeys=storeys(1, "50 m", "1000 kN", displacement="20 mm"))
    assert run["T"] == approx(4 * math.pi**2 * 0.02 * 8.5 / (9.80665 * 0.64))


@pytest.mark.parametrize(
    ("system", "rho", "checks"),
    [
        ({"rmax": 0.35}, 2 - 6.1 / (0.35 * 20), ["pass"]),
        ({"rmax": 0.1}, 1, ["pass"]),
        ({"rmax": 0.5}, 2 - 6.1 / 10, ["fail"]),  # not cut down to 1.25
        ({"rho": 1.1}, 1.1, ["pass"]),
        ({}, 1.25, ["not checked"]),
        ({"type": "steel-scbf"}, 1.5, []),
        ({"type": "steel-scbf", "rmax": 0.9}, 1.5, []),
        ({"type": "concrete-dual-special-wall", "rmax": 0.5}, 0.8 * (2 - 6.1 / 10), []),
    ],
)
def test_redundancy(system, rho, checks):
    run = nscp(system=system, building={"base_area": "400 m2"})
    assert run["rho"] == approx(rho)
    assert [check["status"] for check in run.checks("redundancy")] == checks
    assert ("ρ = " in run.assumptions) == (not {"rho", "rmax"} & system.keys())


def test_ubc_redundancy_is_in_feet_and_the_plan_gives_the_area():
    run = nscp(code="UBC 97", system={"rmax": 0.25}, building={"plan": {"x": "100 ft", "y": "100 ft"}})
    assert run["rho"] == approx(2 - 20 / (0.25 * 100))
    assert "fills the plan" in run.assumptions


@pytest.mark.parametrize(
    ("change", "Na", "status"),
    [
        ({}, 1.1, "pass"),
        ({"building": {"irregularities": ["re-entrant-corner"]}}, 1.1, "pass"),
        ({"building": {"irregularities": ["out-of-plane-offset"]}}, 1.5, "fail"),
        ({"building": {}}, 1.5, "not checked"),
        ({"soil": {"profile": "SE"}}, 1.5, "fail"),
        ({"system": {"rho": 1.1}}, 1.5, "fail"),
        ({"system": {"rho": 1.0, "type": "concrete-dual-imrf-special-wall"}}, 1.5, "fail"),
    ],
)
def test_limit_on_Na(change, Na, status):
    claim = {"site": {"Na": 1.5, "Nv": 2, "limit_Na": True}, "building": REGULAR, "system": {"rho": 1.0}}
    run = nscp(**claim | change)
    assert (run["Ca"], run["Nv"], run.status("near-source-limit")) == (approx(0.44 * Na), 2, status)


@pytest.mark.parametrize(
    ("count", "height", "building", "site", "status"),
    [
        (5, 4, {"irregularities": ["non-parallel"]}, {}, "pass"),
        (5, 4.1, {"irregularities": ["non-parallel"]}, {}, "fail"),
        (6, 3, {"irregularities": ["non-parallel"]}, {}, "fail"),
        (6, 3, {}, {}, "not checked"),
        (6, 12.4, REGULAR, {}, "pass"),
        (6, 12.5, REGULAR, {}, "fail"),
        (6, 20, {}, ZONE_2, "pass"),
        (6, 20, {"occupancy": "special"}, ZONE_2, "fail"),
    ],
)
def test_static_procedure_is_permitted(count, height, building, site, status):
    run = nscp(site=site, building=building, storeys=storeys(count, f"{height} m", "500 kN"))
    assert run.status("procedure") == status


def test_ubc_static_procedure_stops_at_240_ft():
    run = nscp(code="UBC 97", building=REGULAR, storeys=storeys(6, "40 ft", "500 kip"))
    assert run.status("procedure") == "fail"


@pytest.mark.parametrize(
    ("code", "building", "Na"),
    [("NSCP 2015", REGULAR, 1.2), ("UBC 97", REGULAR, 1.3), ("NSCP 2015", {}, 1.5)],
)
def test_simplified_procedure(code, building, Na):
    run = nscp(
        code=code,
        document={"units": "SI"},
        site={"Na": 1.5},
        building=building,
        analysis={"procedure": "simplified"},
        storeys=storeys(2, "3 m", ["1000 kN", "600 kN"]),
        neighbours=[{"name": "the boundary", "direction": "x", "gap": "50 mm"}],
    )
    assert run.each("Fx") == approx([3 * 0.44 * Na / 8.5 * w for w in (1000, 600)])
    assert (run["V"], run["Ft"], run.status("procedure")) == (approx(3 * 0.44 * Na / 8.5 * 1600), 0, "pass")
    assert run.check("separation")["demand"]["value"] == approx(0.01 * 6000)


@pytest.mark.parametrize(
    ("building", "status"),
    [({}, "fail"), ({"light_frame": True}, "pass"), ({"light_frame": True, "occupancy": "special"}, "fail")],
)
def test_simplified_procedure_at_three_storeys(building, status):
    run = nscp(building=building, system={"type": "steel-smrf"}, analysis={"procedure": "simplified"})
    assert run.status("procedure") == status


def test_simplified_procedure_takes_unknown_soil_as_SE_in_zone_2():
    assert nscp(site=ZONE_2, soil={"profile": "unknown"}, analysis={"procedure": "simplified"})["Ca"] == 0.34


def test_spectrum():
    run = nscp()
    Ts, spectrum = 0.64 / (2.5 * 0.44), dict(run.calculation.spectrum)
    assert [run["Ts"], run["T0"]] == approx([Ts, 0.2 * Ts])
    expected = [0.44, 0.44 * (1 + 1.5 * 0.05 / (0.2 * Ts)), 1.1, 0.32]
    assert [spectrum[T] for T in (0, 0.05, 0.3, 2)] == approx(expected)
