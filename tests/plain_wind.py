"""Wind in plain arithmetic, sharing nothing with the product; and seeded buildings to try it on.

Lengths are in m, forces in kN and speeds in m/s. The faces are summed as point loads, two in each stretch
over which the load is straight, which is exact. The wall at each point is a simple span between the levels
that hold it.
"""

import math
import random
from collections import namedtuple
from itertools import accumulate, pairwise, product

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
#: A force on a level (0 is the ground), with its place across the plan, its height, and its face's middle.
Point = namedtuple("Point", "level at F z middle")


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
        if self.envelope:
            self.exposure = max(own(self.wind["exposure"], a) for a in "xy")
        names, ground = [s["name"] for s in project["storeys"]], building.get("grade", building.get("base"))
        self.storeys = project["storeys"][names.index(ground) + 1 if ground else 0 :]
        self.names = [s["name"] for s in self.storeys]
        self.z = list(accumulate(number(s["height"]) for s in self.storeys))
        self.B, self.L = (number(building["plan"][a]) for a in (OTHER[axis], axis))
        plans = [
            {a: number(size) for a, size in s.get("plan", building["plan"]).items()} for s in self.storeys
        ]
        self.widths = [plan[OTHER[axis]] for plan in plans]
        self.depths = [plan[axis] for plan in plans]
        self.starts, self.fronts = (
            [number(s.get("origin", {}).get(a, 0)) for s in self.storeys] for a in (OTHER[axis], axis)
        )
        self.floors = [row for row, s in enumerate(self.storeys) if not s.get("mezzanine")]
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
        return max(self._G(self.widths[row], self.depths[row]) for row in self.floors if row <= self.top)

    def _G(self, B, L):
        kind = own(self.wind.get("gust"), self.axis) or "simple"
        if kind == "simple":
            return 0.85
        (c, l, epsilon, zmin), ten = GUSTS[self.exposure], 10 if self.nscp else 33 * FT
        z = max(0.6 * self.h, zmin * FT)
        I, Lz = c * (ten / z) ** (1 / 6), l * FT * (z / ten) ** (1 / epsilon)
        peak = 3.4**2 / (1 + 0.63 * ((B + self.h) / Lz) ** 0.63)
        if kind == "flexible":
            n, (_, _, alpha, b) = (
                number(own(self.wind["frequency"], self.axis)),
                (NEW if self.new else OLD)[self.exposure],
            )
            V = b * (z / ten) ** (1 / alpha) * self.speed
            etas = (4.6 * n * self.h / V, 4.6 * n * B / V, 15.4 * n * L / V)
            Rh, RB, RL = (1 / e - (1 - math.exp(-2 * e)) / (2 * e * e) for e in etas)
            Rn, root = (
                7.47 * n * Lz / V / (1 + 10.3 * n * Lz / V) ** (5 / 3),
                math.sqrt(2 * math.log(3600 * n)),
            )
            peak += (root + 0.577 / root) ** 2 * Rn * Rh * RB * (0.53 + 0.47 * RL) / self.wind["damping"]
        return 0.925 * (1 + 1.7 * I * math.sqrt(peak)) / (1 + 1.7 * 3.4 * I)

    def leeward(self, row):
        return interp(min(self.L / self.B, self.depths[row] / self.widths[row]), [1, 2, 4], [0.5, 0.3, 0.2])

    def roof_Cp(self):
        """What the part above the eave takes, as a multiple of qh G."""
        wall, ratio = 0.8 + self.leeward(self.top), self.h / self.d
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

    def end_zone(self):
        least = min(self.B, self.L)
        a = max(min(0.1 * least, 0.4 * self.h), 0.04 * least, 0.9 if self.nscp else 3 * FT)
        a = min(a, 0.8 * self.h) if self.has_Ke and self.slope <= 7 and least > 300 * FT else a
        return a if self.along else 2 * a

    def places(self, cuts):
        """Gauss's points across the plan, each with the width that it stands for."""
        edges, end = {*cuts}, self.end_zone()
        for start, width in zip(self.starts, self.widths, strict=True):
            offsets = 0, width / 2, min(end, width), min(self.span / 2, width)
            edges |= {x for offset in offsets for x in (start + offset, start + width - offset)}
        return [
            ((a + b) / 2 + side * (b - a) / math.sqrt(12), (b - a) / 2)
            for a, b in pairwise(sorted(edges))
            for side in (-1, 1)
        ]

    def covers(self, row, at):
        return self.starts[row] < at < self.starts[row] + self.widths[row]

    def in_zone(self, row, at, flipped):
        offset = at - self.starts[row]
        return self.envelope and (self.widths[row] - offset if flipped else offset) < self.end_zone()

    def on_walls(self, pressures, backwards, flipped, cuts):
        """`pressures(z, storey, in_zone)` gives the push on the windward wall and the pull on the leeward."""
        z = [0, *self.z]
        for (at, width), (foot, head) in product(self.places(cuts), pairwise([-1, *self.floors])):
            if not self.covers(head, at):
                continue
            walls = [self.fronts[head], self.fronts[head] + self.depths[head]][:: -1 if backwards else 1]
            slack, middle = self.depths[head] / 1000, self.starts[head] + self.widths[head] / 2
            for side, wall in enumerate(walls):
                held = [
                    row + 1
                    for row in range(foot + 1, head)
                    if self.covers(row, at) and -slack <= wall - self.fronts[row] <= self.depths[row] + slack
                ]
                for low, high in pairwise([foot + 1, *held, head + 1]):
                    for level in (low, high):
                        p = pressures(z[level], head, self.in_zone(head, at, flipped))[side]
                        yield Point(level, at, p * width * (z[high] - z[low]) / 2, z[level], middle)

    def on_top(self, on_slopes, on_parapets, flipped, cuts):
        """`on_slopes(in_zone)` is the pressure on what the wind sees of the roof or the gable."""
        tan, start = math.tan(math.radians(self.slope)), self.starts[self.top]
        for at, width in self.places(cuts):
            if self.covers(self.top, at):
                x = start + self.b - at if flipped else at - start
                if self.form == "hip" or (self.along and self.form == "gable"):
                    rise = min(self.rise, tan * min(x, self.b - x))
                else:
                    rise = tan * x if self.along else self.rise
                p = on_slopes(self.in_zone(self.top, at, flipped))
                for F, height in ((p * rise, rise), (on_parapets * self.parapet, self.parapet)):
                    yield Point(self.top + 1, at, F * width, self.eave + height / 2, start + self.b / 2)

    def ways(self, cuts=()):
        """The point loads of each way that the wind may blow, and whether its end zone is at the far edge."""
        pressures, on_slopes = self._envelope() if self.envelope else self._directional()
        parapets = 2.5 * self.q(self.eave + self.parapet)
        return [
            (
                [
                    *self.on_walls(pressures, backwards, flipped, cuts),
                    *self.on_top(on_slopes, parapets, flipped, cuts),
                ],
                flipped,
            )
            for backwards in (False, True)
            for flipped in (False, True)
        ]

    def minimum(self, cuts=()):
        """The point loads, with a monoslope's high edge at either side."""
        wall, roof = (0.77, 0.38) if self.nscp else (16 * PSF, 8 * PSF)
        is_wall = self.form == "monoslope" or (self.form == "gable" and self.along)
        walls = list(self.on_walls(lambda *_: (wall / 2, wall / 2), False, False, cuts))
        return [
            [*walls, *self.on_top(lambda _: wall if is_wall else roof, wall, flipped, cuts)]
            for flipped in (False, True)
        ]

    def _directional(self):
        G, qh, Cp = self.G(), self.q(self.h), self.roof_Cp()
        q = {z: self.q(z) for z in (0, *self.z)}
        leeward = {row: self.leeward(row) for row in self.floors}
        return lambda z, storey, _: (G * 0.8 * q[z], G * qh * leeward[storey]), lambda _: qh * G * Cp

    def _envelope(self):
        qh = self.q(self.h)
        C = {zone: interp(self.slope, [5, 20, 30, 45, 90], row) for zone, row in CASE_A.items()}
        walls = [(0.4, 0.29), (0.61, 0.43)] if self.along else [(C["1"], -C["4"]), (C["1E"], -C["4E"])]
        top = [sum(pair) for pair in walls]
        if self.form == "hip" or not self.along:
            short = min(1, 2.5 * self.eave / (self.span / 2))
            top = [(C[f"2{e}"] - C[f"3{e}"]) * (short if C[f"2{e}"] < 0 else 1) for e in ("", "E")]
            if sum(point.F for point in self.on_top(top.__getitem__, 0, False, ())) <= 0:
                top = [0, 0]
        return lambda _z, _storey, zone: [qh * Cp for Cp in walls[zone]], lambda zone: qh * top[zone]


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
        """It lies at one edge of the plan under it, or anywhere on it, and always over its middle."""
        sizes = {
            axis: round(number(size) * rng.choice([1, rng.uniform(0.6, 0.9)]), 2)
            for axis, size in plan["plan"].items()
        }
        spare = {axis: number(plan["plan"][axis]) - size for axis, size in sizes.items()}
        shifts = {axis: room * rng.choice([0, 1, rng.uniform(0.2, 0.8)]) for axis, room in spare.items()}
        return {
            "plan": {axis: f"{size} m" for axis, size in sizes.items()},
            "origin": {axis: f"{number(plan['origin'][axis]) + shifts[axis]:.2f} m" for axis in "xy"},
        }

    code = ["NSCP 2015", "ASCE 7-10", "ASCE 7-16", "ASCE 7-22"][seed % 4]
    envelope, plan = rng.random() < 0.35, {"x": length(8, 120), "y": length(8, 120)}
    building, storeys = {"plan": plan}, []
    plan = {"plan": plan, "origin": {"x": "0 m", "y": "0 m"}}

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
            add(f"M{row}-{extra}", mezzanine=True, **rng.choice([plan, smaller(), smaller()]))
        add(f"L{row + 1}", **plan)
    building["roof"] = storeys[-1]["name"]
    if rng.random() < 0.3:
        add("Bulkhead", **smaller())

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


def extents(project, axis):
    whole = project["building"]["plan"][axis]
    for storey in project["storeys"]:
        start = number(storey.get("origin", {}).get(axis, 0))
        yield start, start + number(storey.get("plan", {}).get(axis, whole))


def with_lines(seed, diaphragm):
    """A random building with three lines each way, which stand under every level."""
    project = random_building(seed)
    rng = random.Random(seed)
    del project["storeys"][7:]
    project["storeys"][-1].pop("mezzanine", None)
    project["lines"] = []
    for axis in "xy":
        starts, ends = zip(*extents(project, OTHER[axis]), strict=True)
        for n, share in enumerate((rng.uniform(0, 0.1), rng.uniform(0.15, 0.85), rng.uniform(0.9, 1))):
            position = f"{max(starts) + share * (min(ends) - max(starts)):.3f} m"
            project["lines"].append(
                {"name": f"{axis}{n}", "direction": axis, "position": position, "rigidity": rng.randint(1, 9)}
            )
    project["building"]["diaphragm"] = diaphragm
    del project["building"]["roof"]
    project["wind"].pop("gust", None)
    return project
