"""Input that a code cannot take is refused at its line, and input that it does not use is named."""

import pytest
from support import ASCE, NSCP, Run, changed, refusal, storeys

NO_FACTORS = {"Na": None, "Nv": None}
ZONE_2 = NO_FACTORS | {"zone": 2}
MAPPED = {"SDS": None, "SD1": None}
NEW = {"code": "ASCE 7-22"}
PLAN = {"plan": "20 m"}
WALL = {"direction": "x", "area": "2 m2", "length": "6 m"}
BY_WALLS = {"approximate_period": {"x": "walls"}, "walls": [WALL]}
WALLS = {"type": "frame-special-rc-wall"} | BY_WALLS
OWN = {"dynamic_base_shear": "90 kN"}


def one(**columns):
    return {"storeys": storeys(1, "4 m", "100 kN", **columns)}


def weighing(**load):
    return {"storeys": [{"height": "4 m", "weight": [{"name": "Load", **load}]}]}


def boring(**layer):
    return {"soil": {"profile": None, "site_class": None, "layers": [{"thickness": "31 m"} | layer]}}


def override(key, value=1.2):
    return {"overrides": {key: {"value": value, "reason": "A reason."}}}


def lines(*axes):
    listed = [{"name": axis, "direction": axis, "position": "5 m", "rigidity": 1} for axis in axes]
    return {"building": PLAN, "lines": listed}


@pytest.mark.parametrize(
    ("base", "change", "line", "words"),
    [
        (NSCP, {"site": NO_FACTORS}, "zone", "needs the near-source factors"),
        (NSCP, {"site": {"Nv": None}}, "zone", "needs the near-source factors"),
        (NSCP, {"site": {"zone": 3}}, "zone", "has no zone 3"),
        (NSCP, {"code": "UBC 97", "site": ZONE_2}, "zone", "2A, 2B"),
        (NSCP, {"site": {"sources": [{"type": "A", "distance": "5 km"}]}}, "sources", "Both sources and"),
        (NSCP, {"soil": {"profile": "SF"}}, "profile", "site-specific"),
        (NSCP, {"soil": {"profile": "SF"}} | override("Ca"), "profile", "site-specific"),
        (NSCP, boring(N=9, hazard="liquefiable"), "layers", "site-specific"),
        (NSCP, boring(N=9, thickness="12 m"), "layers", "short of the 30 m"),
        (NSCP, boring(PI=9), "layers", "too little"),
        (NSCP, {"system": {"type": "concrete-smf"}}, "type", "Did you mean concrete-smrf"),
        (NSCP, {"system": {"type": "wood-bearing-other-wall"}}, "type", "No source gives"),
        (NSCP, {"system": {"type": "custom", "R": 5}}, "type", "needs Omega0, period_class and basis"),
        (NSCP, {"system": {"R": 5}}, "R", "only for a custom system"),
        (NSCP, {"system": {"period_class": "steel_brbf"}}, "period_class", "no period class"),
        (NSCP, {"system": {"period_class": "steel_mrf"}}, "period_class", "is concrete_mrf"),
        (NSCP, {"system": {"approximate_period": "storeys"}}, "approximate_period", "0.1 N"),
        (NSCP, {"system": BY_WALLS}, "approximate_period", "concrete or masonry walls"),
        (NSCP, {"system": {"rho": 1, "rmax": 0.2}}, "rho", "Both rho and rmax"),
        (NSCP, {"system": {"rmax": 0.2}}, "rmax", "ground floor area"),
        (NSCP, {"system": {"period": {"x": "rayleigh"}}}, "period", "needs deflections"),
        (NSCP, {"system": {"period": {"x": "modal"}}}, "period", "need the stiffness"),
        (NSCP, {"analysis": {"modal": True}} | one(stiffness={"x": "9 kN/mm"}), "modal", "along Y"),
        (NSCP, {"analysis": OWN}, "dynamic_base_shear", "needs its source"),
        (
            NSCP,
            {"analysis": {"procedure": "simplified", "drift_allowances": True}},
            "procedure",
            "full static",
        ),
        (NSCP, override("Fa"), "Fa", "not a value that can be overridden"),
        (NSCP, override("Na") | {"site": ZONE_2}, "Na", "has no effect"),
        (NSCP, override("Ca", {"x": 0.5, "y": 0.6}), "Ca", "same in both directions"),
        (
            NSCP,
            {"components": [{"name": "Tank", "weight": "9 kN", "level": "L1"}]},
            "name: Tank",
            "ap and Rp",
        ),
        (NSCP, lines("x"), "lines", "No line resists Y"),
        (NSCP, lines("x", "y"), "lines", "nothing resists torsion"),
        (NSCP, weighing(kind="snow", area="9 m2", load="2 kPa"), "name: Load", "no rule for snow"),
        (NSCP, weighing(kind="partition", weight="90 kN"), "name: Load", "load per area"),
        (NSCP, weighing(kind="live", weight="90 kN"), "weight", "Nothing in the take-off"),
        (NSCP, one(displacement={"y": "0 mm"}), "displacement", "along Y is zero"),
        (NSCP, one(edge_a={"x": "0 mm"}, edge_b={"x": "0 mm"}), "edge_a", "is zero"),
        (NSCP, one(edge_a={"x": "5 mm"}, edge_b={"x": "-5 mm"}), "edge_a", "opposite senses"),
        (ASCE, {"soil": {"site_class": "F"}}, "site_class", "site response analysis"),
        (ASCE, boring(N=9, hazard="quick"), "layers", "site response analysis"),
        (ASCE, {"soil": {"site_class": "CD"}}, "site_class", "no site class CD"),
        (ASCE, NEW | boring(N=9), "layers", "Give Vs for every layer."),
        (ASCE, NEW | {"site": MAPPED | {"Ss": 1.5}}, "Ss", "needs SMS and SM1"),
        (
            ASCE,
            {"site": MAPPED | {"latitude": 34.05, "longitude": -118.25}},
            "site",
            "asce7-16/calculate?latitude=34.05&longitude=-118.25&riskCategory=II&siteClass=C",
        ),
        (ASCE, {"site": {"SD1": None}}, "site", "Only one of SDS and SD1"),
        (ASCE, {"site": {"TL": None}}, "site", "site.TL is missing"),
        (ASCE, {"site": {"SMS": 1.0, "SM1": 0.9}}, "SDS", "not 2/3 of"),
        (ASCE, {"site": MAPPED | {"Ss": 1, "study": "A report."}}, "study", "not its values"),
        (ASCE, NEW | {"analysis": {"method": 1}}, "method", "needs the multi-period spectrum"),
        (ASCE, NEW | {"site": {"spectrum": [{"T": "1 s", "Sa": 1}]}}, "spectrum", "from 0 s to 10 s"),
        (ASCE, {"system": {"type": "bearing-clt-wall"}}, "type", "has no system"),
        (ASCE, {"system": {"allowance": "height-increase"}}, "allowance", "may claim"),
        (ASCE, {"system": {"rho": 1.2}}, "rho", "1.0 or 1.3"),
        (ASCE, {"system": {"rho": 1, "redundancy": "none"}}, "rho", "Both rho and"),
        (
            ASCE,
            {"system": {"type": "frame-special-masonry-wall", "drift_class": "other"}},
            "drift_class",
            "Masonry",
        ),
        (
            ASCE,
            {"system": {"drift_class": "low-rise"}, "storeys": storeys(5, "4 m", "99 kN")},
            "drift_class",
            "at most 4",
        ),
        (
            ASCE,
            {"system": {"type": "frame-steel-ebf", "approximate_period": "storeys"}},
            "approx",
            "0.1 N is for",
        ),
        (
            ASCE,
            {"system": {"approximate_period": "storeys"}, "storeys": storeys(2, "9 ft", "9 kip")},
            "approx",
            "10 ft",
        ),
        (ASCE, {"system": WALLS | {"approximate_period": "walls"}}, "approx", "walls that resist Y"),
        (ASCE, {"system": WALLS, "storeys": storeys(1, "121 ft", "99 kip")}, "approx", "up to 120 ft"),
        (
            ASCE,
            {"system": {"period": "rayleigh"}, "analysis": {"reduced_SDS": True}} | one(displacement="5 mm"),
            "period",
            "State the period",
        ),
        (ASCE, override("Fa"), "Fa", "has no effect"),
    ],
)
def test_refusal(base, change, line, words):
    ((found, message),) = refusal(changed(base, **change))
    assert found.startswith(line)
    assert words in message


def test_every_fault_is_reported_at_once():
    found = refusal(changed(NSCP, site=NO_FACTORS, soil={"profile": "SF"}, system={"type": "adobe"}))
    assert [line for line, _ in found] == ["zone: 4", "profile: SF", "type: adobe"]


@pytest.mark.parametrize(
    ("base", "change", "key"),
    [
        (NSCP, {"site": {"zone": 2}}, "site.Na"),
        (NSCP, {"site": ZONE_2 | {"limit_Na": True}}, "site.limit_Na"),
        (NSCP, {"site": ZONE_2, "system": {"rmax": 0.5}}, "system.rmax"),
        (NSCP, {"soil": {"extend_last_layer": True}}, "soil.extend_last_layer"),
        (NSCP, {"building": PLAN | {"centre_of_mass": "8 m"}}, "building.centre_of_mass"),
        (NSCP, one(plan="9 m"), "storeys[].plan"),
        (NSCP, {"system": {"walls": [WALL]}}, "system.walls"),
        (NSCP, {"system": {"basis": "Tests."}}, "system.basis"),
        (NSCP, {"analysis": {"combination": "SRSS"}}, "analysis.combination"),
        (NSCP, {"analysis": {"dynamic_basis": "A model."}}, "analysis.dynamic_basis"),
        (
            NSCP,
            {"analysis": {"modal": True, "drift_allowances": True}} | one(stiffness="9 kN/mm"),
            "analysis.drift_allowances",
        ),
        (ASCE, {"system": {"type": "frame-steel-ebf", "allowance": "height-increase"}}, "system.allowance"),
    ],
)
def test_a_key_without_effect_is_named(base, change, key):
    assert f"{key} is given but not used" in Run(changed(base, **change)).assumptions
    assert "not used" not in Run(base).assumptions
