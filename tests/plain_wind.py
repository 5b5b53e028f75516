"""Wind in plain arithmetic, sharing nothing with the product; and seeded buildings to try it on.

Lengths are in m, forces in kN and speeds in m/s. Walls are summed as thin strips, each a simple span between
the levels that hold it.
"""

import math
import random
from itertools import accumulate, pairwise

from numpy import interp

FT, PSF, MPH = 0.3048, 0.04788026, 0.44704
OLD = {"B": (7, 1200, 4, 0.45), "C": (9.5, 900, 6.5, 0.65), "D": (11.5, 700, 9, 0.8)}
NEW = {"B": (7.5, 3280, 4.5, 0.47), "C": (9.8, 2460, 6.4, 0.66), "D": (11.5, 1935, 8, 0.78)}
GUSTS = {"B": (0.3, 320, 3, 30), "C": (0.2, 500, 5, 15), "D": (0.15, 650, 8, 7)}
HILLS = {
    "ridge": ((1.3, 1.45, 1.55), 3),
    "escarpment": ((0.75, 0.85, 0.95), 2.5),
    "hill": ((0.95, 1.05, 1.15), 4),
}
SLOPES = [10, 15, 20, 25, 30, 35, 45, 60, 80]
WINDWARD = [
    [-0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8],
    [-0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8],
    [-0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.6, 0.8],
]
LEEWARD = [[-0.3, -0.5, -0.6], [-0.5, -0.5, -0.6], [-0.7, -0.6, -0.6]]
CASE_A = {
    "1": [0.4, 0.53, 0.56, 0.56, 0.56], "2": [-0.69, -0.69, 0.21, 0.21, 0.56],
    "3": [-0.37, -0.48, -0.43, -0.43, -0.37], "4": [-0.29, -0.43, -0.37, -0.37, -0.37],
    "1E": [0.61, 0.8, 0.69, 0.69, 0.69], "2E": [-1.07, -1.07, 0.27, 0.27, 0.69],
    "3E": [-0.53, -0.69, -0.53, -0.53, -0.48], "4E": [-0.43, -0.64, -0.48, -0.48, -0.48],
}  # fmt: skip
OTHER = {"x": "y", "y": "x"}


def number(text):
    return float(str(text).split()[0])


def own(value, axis):
    return value.get(axis) if isinstance(value, dict) and {"x", "y"} & value.keys() else value


class PlainWind:
    """One direction of a project whose quantities are all written in m, m/s, deg and Hz."""

    def __init__(self, project, axis):
        self.axis, self.wind, building = axis, project["wind"], project["building"]
        self.nscp, self.new = project["code"] == "NSCP 2015", project["code"] == "ASCE 7-22"
        self.has_Ke = project["code"] in ("ASCE 7-16", "ASCE 7-22")
        self.exposure, self.speed = own(self.wind["exposure"], axis), number(self.wind["speed"])
        self.envelope = self.wind.get("method") == "envelope"
        names, ground = [s["name"] for s in project["storeys"]], building.get("grade", building.get("base"))
        self.storeys = project["storeys"][names.index(ground) + 1 if ground else 0 :]
        self.names = [s["name"] for s in self.storeys]
        self.z = list(accumulate(number(s["height"]) for s in self.storeys))
        self.B, self.L = (number(building["plan"][a]) for a in (OTHER[axis], axis))
        plans = [
            {a: number(size) for a, size in s.get("plan", building["plan"]).items()} for s in self.storeys
        ]
        self.widths = [plan[OTHER[axis]] for plan in plans]
        self.top = self.names.index(building.get("roof", names[-1]))
        self.eave, self.b, self.d = self.z[self.top], self.widths[self.top], plans[self.top][axis]
        roof = self.wind.get("roof", {"type": "flat"})
        self.form, self.slope = roof["type"], number(roof.get("slope", 0))
        ridge = roof.get("ridge", max("xy", key=plans[self.top].get))
        self.along, self.span = self.form != "flat" and ridge == axis, plans[self.top][OTHER[ridge]]
        self.rise = self.span * math.tan(math.radians(self.slope)) / (1 if self.form == "monoslope" else 2)
        self.h = self.eave + (self.rise / 2 if self.slope > 10 else 0)
        self.parapet = number(self.wind.get("parapet", 0))

    def Kzt(self, z):
        hill = own(self.wind.get("hill"), self.axis)
        if not hill:
            return own(self.wind.get("Kzt"), self.axis) or 1
        H, Lh, x = (number(hill[key]) for key in ("height", "half_length", "distance"))
        if H / Lh < 0.2 or H < (60 if self.exposure == "B" else 15) * (0.3 if self.nscp else FT):
            return 1
        ks, gamma = HILLS[hill["shape"]]
        mu = 4 if (hill["shape"], hill["side"]) == ("escarpment", "downwind") else 1.5
        K1, Lh = ks["BCD".index(self.exposure)] * min(H / Lh, 0.5), max(Lh, 2 * H)
        return (1 + K1 * max(1 - x / mu / Lh, 0) * math.exp(-gamma * z / Lh)) ** 2

    def q(self, z):
        """With Kd, in every edition."""
        alpha, zg, *_ = (NEW if self.new else OLD)[self.exposure]
        Kz = (2.41 if self.new else 2.01) * min(max(z, 4.5 if self.nscp else 15 * FT) / (zg * FT), 1) ** (
            2 / alpha
        )
        Kz = max(Kz, 0.7) if self.envelope and self.exposure == "B" else Kz
        Ke = math.exp(-0.0000362 * number(self.wind.get("ground_elevation", 0)) / FT) if self.has_Ke else 1
        basic = 0.000613 * self.speed**2 if self.nscp else 0.00256 * (self.speed / MPH) ** 2 * PSF
        return basic * Kz * self.Kzt(z) * 0.85 * Ke

    def G(self):
        kind = own(self.wind.get("gust"), self.axis) or "simple"
        if kind == "simple":
            return 0.85
        (c, l, epsilon, zmin), ten = GUSTS[self.exposure], 10 if self.nscp else 33 * FT
        z = max(0.6 * self.h, zmin * FT)
        I, Lz = c * (ten / z) ** (1 / 6), l * FT * (z / ten) ** (1 / epsilon)
        peak = 3.4**2 / (1 + 0.63 * ((self.B + self.h) / Lz) ** 0.63)
        if kind == "flexible":
            n, (_, _, alpha, b) = (
                number(own(self.wind["frequency"], self.axis)),
                (NEW if self.new else OLD)[self.exposure],
            )
            V = b * (z / ten) ** (1 / alpha) * self.speed
            etas = (4.6 * n * self.h / V, 4.6 * n * self.B / V, 15.4 * n * self.L / V)
            Rh, RB, RL = (1 / e - (1 - math.exp(-2 * e)) / (2 * e * e) for e in etas)
            Rn, root = (
                7.47 * n * Lz / V / (1 + 10.3 * n * Lz / V) ** (5 / 3),
                math.sqrt(2 * math.log(3600 * n)),
            )
            peak += (root + 0.577 / root) ** 2 * Rn * Rh * RB * (0.53 + 0.47 * RL) / self.wind["damping"]
        return 0.925 * (1 + 1.7 * I * math.sqrt(peak)) / (1 + 1.7 * 3.4 * I)

    def areas(self, up_to=math.inf):
        """Of the ground, and then each level: the wall within `up_to` of one edge."""
        z, areas = [0, *self.z], [0.0] * (len(self.z) + 1)
        mezzanine = [False, *(bool(s.get("mezzanine")) for s in self.storeys)]
        widths = [math.inf, *(min(width, up_to) for width in self.widths)]
        for near, far in pairwise(sorted({0, *widths[1:]})):
            held = [i for i in range(len(z)) if not mezzanine[i] or widths[i] >= far]
            for low, high in pairwise(held):
                wall = widths[next(i for i in range(high, len(z)) if not mezzanine[i])]
                for i in (low, high):
                    areas[i] += (far - near) * (z[high] - z[low]) / 2 * (wall >= far)
        return areas

    def outline(self, up_to):
        """The area above the eave that the wind sees, within `up_to` of one edge."""
        tan, steps = math.tan(math.radians(self.slope)), 4000
        places = [(step + 0.5) * min(up_to, self.b) / steps for step in range(steps)]
        if self.form == "hip" or (self.along and self.form == "gable"):
            heights = [min(self.rise, tan * min(x, self.b - x)) for x in places]
        else:
            heights = [tan * x if self.along else self.rise for x in places]
        return sum(heights) * min(up_to, self.b) / steps

    def roof_Cp(self):
        """What the part above the eave takes, as a multiple of qh G."""
        wall, ratio = 0.8 + interp(self.L / self.B, [1, 2, 4], [0.5, 0.3, 0.2]), self.h / self.d
        if self.along and self.form != "hip":
            return wall
        if self.slope < 10:
            ends = [min(self.d, k * self.h) for k in (0, 0.5, 1, 2, math.inf)]
            zones = [
                interp(ratio, [0.5, 1], pair) for pair in ([0.9, 1.3], [0.9, 0.7], [0.5, 0.7], [0.3, 0.7])
            ]
            mean = sum(Cp * (b - a) for Cp, (a, b) in zip(zones, pairwise(ends), strict=True)) / self.d
            return 0.8 + mean if self.form == "monoslope" else 0
        leeward = interp(ratio, [0.25, 0.5, 1], [interp(self.slope, SLOPES[:3], row) for row in LEEWARD])
        rows = [interp(self.slope, SLOPES, row) for row in WINDWARD]
        pressure = interp(ratio, [0.25, 0.5, 1], [max(Cp, 0) for Cp in rows])
        windward = pressure or interp(ratio, [0.25, 0.5, 1], rows)
        return 0.8 - leeward if self.form == "monoslope" else max(windward - leeward, 0)

    def forces(self):
        """At the ground, and then at each level."""
        F, above = self._envelope() if self.envelope else self._directional()
        F[self.top + 1] += above + 2.5 * self.q(self.eave + self.parapet) * self.parapet * self.b
        return F

    def _directional(self):
        G, qh = self.G(), self.q(self.h)
        leeward = qh * interp(self.L / self.B, [1, 2, 4], [0.5, 0.3, 0.2])
        F = [G * (0.8 * self.q(z) + leeward) * A for z, A in zip([0, *self.z], self.areas(), strict=True)]
        return F, qh * G * self.roof_Cp() * self.outline(self.b)

    def end_zone(self):
        least = min(self.B, self.L)
        a = max(min(0.1 * least, 0.4 * self.h), 0.04 * least, 0.9 if self.nscp else 3 * FT)
        a = min(a, 0.8 * self.h) if self.has_Ke and self.slope <= 7 and least > 300 * FT else a
        return a if self.along else 2 * a

    def end_zone_extra(self):
        """What the end zone of the walls and gables adds at each level."""
        end, C = (
            self.end_zone(),
            {x: interp(self.slope, [5, 20, 30, 45, 90], row) for x, row in CASE_A.items()},
        )
        areas = self.areas(end)[1:]
        areas[self.top] += self.outline(end) * (self.along and self.form == "gable")
        extra = 0.35 if self.along else C["1E"] - C["4E"] - C["1"] + C["4"]
        return [self.q(self.h) * extra * A for A in areas]

    def _envelope(self):
        qh, end = self.q(self.h), self.end_zone()
        C = {zone: interp(self.slope, [5, 20, 30, 45, 90], row) for zone, row in CASE_A.items()}
        net, net_E = (0.69, 1.04) if self.along else (C["1"] - C["4"], C["1E"] - C["4E"])
        F = [qh * (net * (A - E) + net_E * E) for A, E in zip(self.areas(), self.areas(end), strict=True)]
        if self.form == "hip" or not self.along:
            short = min(1, 2.5 * self.eave / (self.span / 2))
            net, net_E = ((C[f"2{e}"] - C[f"3{e}"]) * (short if C[f"2{e}"] < 0 else 1) for e in ("", "E"))
        return F, max(qh * (net * (self.outline(self.b) - self.outline(end)) + net_E * self.outline(end)), 0)

    def minimum(self):
        """At each level."""
        wall, roof = (0.77, 0.38) if self.nscp else (16 * PSF, 8 * PSF)
        is_wall = self.form == "monoslope" or (self.form == "gable" and self.along)
        F = [wall * A for A in self.areas()[1:]]
        F[self.top] += wall * self.parapet * self.b + (wall if is_wall else roof) * self.outline(self.b)
        return F


def random_building(seed):
    """Any edition, roof and method, with set-backs, bulkheads, mezzanines, basements and sloping ground."""
    rng = random.Random(seed)

    def length(low, high):
        return f"{rng.uniform(low, high):.2f} m"

    def by_direction(pick):
        return pick() if rng.random() < 0.5 else {"x": pick(), "y": pick()}

    def hill():
        return {
            "shape": rng.choice(list(HILLS)),
            "height": length(3, 120),
            "half_length": length(20, 300),
            "distance": length(0, 200),
            "side": rng.choice(["upwind", "downwind"]),
        }

    def smaller():
        return {axis: length(0.3 * number(size), number(size)) for axis, size in plan.items()}

    code = ["NSCP 2015", "ASCE 7-10", "ASCE 7-16", "ASCE 7-22"][seed % 4]
    envelope, plan = rng.random() < 0.35, {"x": length(8, 120), "y": length(8, 120)}
    building, storeys = {"plan": plan}, []

    def add(name, **more):
        storeys.append({"name": name, "height": length(2.5, 5), "weight": "3000 kN", **more})

    if rng.random() < 0.4:
        for name in ("P1", "P2", "P3"):
            add(name)
        building |= rng.choice(
            [{"base": "P2"}, {"grade": "P2"}, {"base": "P1", "grade": "P3"}, {"base": "P3", "grade": "P1"}]
        )
    for row in range(rng.choice([1, 1, 2, 3] if envelope else [1, 1, 2, 4, 9, 20])):
        plan = smaller() if row and rng.random() < 0.25 else plan
        for extra in range(rng.choice([0, 0, 0, 0, 1, 2])):
            add(f"M{row}-{extra}", mezzanine=True, plan=rng.choice([plan, smaller(), smaller()]))
        add(f"L{row + 1}", plan=plan)
    building["roof"] = storeys[-1]["name"]
    if rng.random() < 0.3:
        add("Bulkhead", plan=smaller())

    wind = {"speed": f"{rng.uniform(35, 90):.1f} m/s", "exposure": by_direction(lambda: rng.choice("BCD"))}
    form = rng.choice(["flat", "gable", "gable", "hip", "gable" if envelope else "monoslope"])
    if form != "flat":
        slope = rng.choice([10, 20, rng.uniform(1, 10), rng.uniform(10, 30), rng.uniform(20, 60)])
        wind["roof"] = {"type": form, "slope": f"{slope:.2f} deg"} | (
            {} if form == "hip" else {"ridge": rng.choice("xy")}
        )
    wind |= rng.choice([{}, {"parapet": length(0.3, 2)}]) | rng.choice(
        [{}, {"ground_elevation": length(0, 2000)}]
    )
    wind |= rng.choice(
        [{}, {"Kzt": by_direction(lambda: round(rng.uniform(1, 1.6), 2))}, {"hill": by_direction(hill)}]
    )
    if envelope:
        wind["method"] = "envelope"
    else:
        wind["gust"] = by_direction(lambda: rng.choice(["simple", "rigid", "flexible"]))
        wind |= {
            "frequency": by_direction(lambda: f"{rng.uniform(0.15, 1.5):.2f} Hz"),
            "damping": rng.choice([0.01, 0.02]),
        }
    nscp = code == "NSCP 2015"
    return {
        "code": code,
        "project": {"name": f"Building {seed}"},
        "document": {"date": "2026-12-20", "units": "SI"},
        "site": {"zone": 2} if nscp else {"SDS": 0.4, "SD1": 0.15, "S1": 0.1, "TL": "8 s"},
        "soil": {"profile": "SD"} if nscp else {"site_class": "C"},
        "building": building | ({"occupancy": "standard"} if nscp else {"risk_category": "II"}),
        "system": {"type": "steel-smrf" if nscp else "moment-steel-smf"},
        "storeys": storeys,
        "wind": wind,
    }
