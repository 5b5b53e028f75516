"""Random buildings with set-backs, bulkheads, mezzanines, podiums and lines, from a seed."""

import random

from reportgen.codes.registry import EDITIONS


def real_building(seed):
    draw, code = random.Random(seed), list(EDITIONS)[seed % len(EDITIONS)]
    edition, count = EDITIONS[code], draw.choice([1, 2, 3, 4, 6, 9])
    asce = edition.family == "asce7"

    def maybe(chance=0.5):
        return draw.random() < chance

    def pair(low, high, unit=""):
        return {axis: f"{draw.uniform(low, high):.4g} {unit}".strip() for axis in "xy"}

    def system():
        rows = [row.id for row in edition.systems.values() if row.factors]
        return {"type": {"x": draw.choice(rows), "y": draw.choice(rows)}} | (
            {"rho": draw.choice([1.0, 1.3])} if maybe() else {}
        )

    levels = [
        {
            "name": f"L{row + 1}",
            "height": f"{draw.uniform(3, 4.5):.2f} m",
            "weight": f"{draw.randint(1500, 3000)} kN",
        }
        for row in range(count)
    ]
    building = {"risk_category": "II"} if asce else {"occupancy": "standard"}
    building |= {
        "plan": {"x": "30 m", "y": "20 m"},
        "diaphragm": draw.choice(["rigid", "flexible"]),
        "roof": f"L{count}",
    }
    building |= {"irregularities": draw.choice(["none", "geometric", "torsional"])} if maybe(0.8) else {}
    for level in levels[draw.randint(1, 9) :]:
        level |= {"plan": {"x": "18 m", "y": "15 m"}, "origin": {"x": "6 m", "y": "5 m"}}
    if maybe(0.4):
        small = {"plan": {"x": "9 m", "y": "7 m"}, "origin": {"x": "6 m", "y": "5 m"}}
        levels.append({"name": "Bulkhead", "height": "2.5 m", "weight": "120 kN", **small})
    if maybe(0.3):
        levels.insert(
            0,
            {"name": "Loft", "mezzanine": True, "height": "2.8 m", "weight": "300 kN", "plan": {"x": "15 m"}},
        )
    for level in levels:
        level |= {"diaphragm": draw.choice(["rigid", "flexible"])} if maybe(0.25) else {}
    movement = draw.choice(["displacement", "drift", "edges", "edge_drift", "stiffness"])
    for row, level in enumerate(levels, 1):
        level["gravity"] = f"{draw.randint(2000, 3500)} kN"
        if movement in ("displacement", "edges"):
            level["displacement"] = pair(7 * row, 7 * row + 4, "mm")
        if movement == "edges":
            level |= {"edge_a": pair(5 * row, 5 * row + 2, "mm"), "edge_b": pair(9 * row, 9 * row + 4, "mm")}
        if movement in ("drift", "edge_drift", "stiffness"):
            level[movement] = pair(150, 400, "kN/mm") if movement == "stiffness" else pair(4, 12, "mm")

    places = [("x", at) for at in (0, 5, 12, 20)] + [("y", at) for at in (0, 6, 15, 24, 30)]
    lines = [
        {
            "name": f"Line {n}",
            "direction": axis,
            "position": f"{at} m",
            "rigidity": draw.randint(1, 5),
            "length": "8 m",
            "capacity": "60 kN/m",
        }
        for n, (axis, at) in enumerate(places)
    ]
    if count > 1 and maybe():
        lines.append(
            {"name": "Stops", "direction": "y", "position": "10 m", "rigidity": 2, "storeys": [f"L{count}"]}
        )
    project = {
        "code": code,
        "project": {"name": "Random building"},
        "document": {"date": "2026-12-20", "units": draw.choice(["SI", "US"])},
        "site": {
            "SDS": draw.choice([0.1, 0.4, 1.1]),
            "SD1": draw.choice([0.06, 0.5]),
            "S1": draw.choice([0.3, 0.65]),
            "TL": "8 s",
        }
        if asce
        else {"zone": 4, "Na": 1.1, "Nv": 1.3},
        "soil": {"site_class": "C"} if asce else {"profile": "SD"},
        "building": building,
        "system": system(),
        "storeys": levels,
        "lines": lines,
        "anchorages": [
            {"name": "Wall", "level": "L1", "wall_load": "4 kPa", "tributary_height": "3 m", "spacing": "1 m"}
        ],
        "components": [
            {
                "name": "Part",
                "type": "partition",
                "weight": draw.choice(["2 kN", "2 kPa", "2 kN/m"]),
                "level": levels[-1]["name"],
            }
        ],
        "neighbours": [{"name": "next door", "direction": axis, "gap": "250 mm"} for axis in "xy"],
        "analysis": {key: True for key in ("reduced_overturning", "drift_allowances") if maybe(0.2)},
    }
    if maybe(0.3):
        source = draw.choice([{}, {"drift_source": "spectrum"}, {"drift_source": "spectrum-scaled"}])
        project["analysis"] |= {
            "dynamic_base_shear": pair(200, 2000, "kN"),
            "dynamic_basis": "A model.",
        } | source
    if movement == "stiffness" and maybe():
        project["analysis"]["modal"] = True
    if count > 1 and maybe(0.4):
        project["podium"] = {
            "top": f"L{draw.randint(1, count - 1)}",
            "system": system(),
            "two_stage": maybe(),
        }
    return project
