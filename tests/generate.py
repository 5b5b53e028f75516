"""Random projects of every code, with any mix of optional keys, as a plain function of a seed."""

import random
from itertools import accumulate
from typing import Any

from reportgen.codes.registry import EDITIONS

Data = dict[str, Any]

CODES = tuple(EDITIONS)

_FOOT, _KIP = 0.3048, 4.4482216152605
#: For each SI unit, the US one and its size.
_US = {
    "m": ("ft", _FOOT),
    "mm": ("in", 25.4),
    "km": ("mi", 1.609344),
    "m2": ("ft2", _FOOT**2),
    "kN": ("kip", _KIP),
    "kPa": ("psf", _KIP / 1000 / _FOOT**2),
    "kN/m": ("plf", _KIP / 1000 / _FOOT),
    "kN/mm": ("kip/in", _KIP / 25.4),
    "m/s": ("ft/s", _FOOT),
}
_IRREGULARITIES = [*EDITIONS["ASCE 7-16"].tables["irregularities"].rows]


def random_project(seed: int, typed_in: str | None = None, most_storeys: int = 60) -> Data:
    """A valid project. `typed_in` ("SI" or "US") sets the units of its input and changes nothing else."""
    return _Maker(seed, typed_in, most_storeys).project()


class _Maker(random.Random):
    def __init__(self, seed: int, typed_in: str | None, most_storeys: int) -> None:
        super().__init__(seed)
        self.code = CODES[seed % len(CODES)]
        self.edition = EDITIONS[self.code]
        self.asce = self.edition.family == "asce7"
        drawn = self.choice(["SI", "US"])
        self.typed_in = typed_in or drawn
        self.count = min(self.choice([1, 1, 2, 2, 3, 4, 5, 6, 8, 12, self.randint(13, 60)]), most_storeys)
        self.plan = {"x": self.number(10, 60), "y": self.number(10, 60)} if self.maybe(0.7) else None
        self.by_storey = {key for key in ("stiffness", "displacement", "gravity") if self.maybe()}
        self.by_storey |= {key for key in ("edges", "strength", "width", "plan") if self.maybe(0.2)}

    def maybe(self, chance: float = 0.5) -> bool:
        return self.random() < chance

    def some(self, chance: float, **keys: Any) -> Data:
        return {key: value for key, value in keys.items() if self.maybe(chance)}

    def number(self, low: float, high: float) -> float:
        return float(f"{self.uniform(low, high):.3g}")

    def typed(self, value: float, unit: str) -> str:
        unit, size = _US[unit] if self.typed_in == "US" else (unit, 1)
        return f"{value / size:.13g} {unit}"

    def amount(self, low: float, high: float, unit: str) -> str:
        return self.typed(self.number(low, high), unit)

    def pair(self, low: float, high: float, unit: str) -> Any:
        if self.maybe():
            return self.amount(low, high, unit)
        return {axis: self.amount(low, high, unit) for axis in "xy"}

    def project(self) -> Data:
        analysis = self.analysis()
        project = {
            "code": self.code,
            "project": {"name": "Random building"},
            "document": {"date": "2026-12-20"} | self.some(0.7, units=self.choice(["SI", "US"])),
            "site": self.asce_site(analysis) if self.asce else self.ubc_site(),
            "soil": self.soil(),
            "building": self.building(),
            "system": self.system(analysis),
            "storeys": self.storeys(),
            "analysis": analysis,
        }
        project |= self.some(0.4, components=self.components(), neighbours=self.neighbours())
        if self.plan and self.maybe():
            project["lines"] = self.lines()
        if self.maybe(0.15):
            key = "Ie" if self.asce else self.choice(["I", "Ca", "Cv"])
            project["overrides"] = {key: {"value": self.number(0.6, 1.4), "reason": "For the test."}}
        return {key: part for key, part in project.items() if part}

    def analysis(self) -> Data:
        if not self.asce and self.maybe(0.15):
            return {"procedure": "simplified"}
        analysis = self.some(0.25, drift_allowances=True, p_delta_included=True)
        if "stiffness" in self.by_storey and self.maybe():
            analysis |= {"modal": True} | self.some(0.5, combination="SRSS")
        if self.maybe(0.15):
            analysis |= {"dynamic_base_shear": self.pair(100, 9000, "kN"), "dynamic_basis": "A 3D model."}
        if self.asce:
            analysis |= self.some(0.2, reduced_SDS=True)
        return analysis | (self.some(0.3, method="1") if self.code == "ASCE 7-22" else {})

    def ubc_site(self) -> Data:
        site = {"zone": self.choice([*self.edition.tables["Z"].rows, "4", "4"])}
        if site["zone"] == "4" and self.maybe(0.3):
            site |= {"Na": self.number(1, 1.5), "Nv": self.number(1, 2)}
        elif site["zone"] == "4":
            site["sources"] = [
                {"name": f"Fault {n}", "type": self.choice("AABC"), "distance": self.amount(0.5, 18, "km")}
                for n in range(1, self.randint(2, 4))
            ]
        return site | self.some(0.15, limit_Na=True)

    def asce_site(self, analysis: Data) -> Data:
        short = self.number(0.05, 0.4) if self.maybe(0.3) else self.number(0.4, 2.5)
        long = round(short * self.number(0.25, 0.5), 3)
        keys = self.choice([("SMS", "SM1"), ("SDS", "SD1")])
        site = {"S1": long, "TL": f"{self.choice([4, 6, 8, 12])} s"}
        site |= (
            {"Ss": short} if self.edition.has("Fa") and self.maybe(0.7) else {keys[0]: short, keys[1]: long}
        )
        if self.code == "ASCE 7-16":
            site |= self.some(0.4, supplement_3=False)
        if self.code == "ASCE 7-22" and ("method" in analysis or self.maybe(0.3)):
            shape = {0: 0.4, 0.1: 0.8, 0.3: 1.1, 0.5: 0.9, 1: 0.45, 2: 0.22, 5: 0.08, 10: 0.03}
            site["spectrum"] = [{"T": f"{T} s", "Sa": round(short * Sa, 4)} for T, Sa in shape.items()]
        return site

    def soil(self) -> Data:
        classes = [*self.edition.tables["soil"].rows, "default" if self.asce else "unknown"]
        soil = {"site_class" if self.asce else "profile": self.choice(classes)}
        if self.maybe(0.7):
            return soil
        test = self.choice(["Vs"] if self.code == "ASCE 7-22" else ["Vs", "N", "Su"])
        layers = []
        for row in range(self.randint(1, 5)):
            layer = {"thickness": self.amount(1, 7, "m")}
            if test == "Vs":
                layer["Vs"] = self.amount(120, 1600, "m/s")
            elif test == "Su" and row % 2:
                layer |= {"Su": self.amount(15, 300, "kPa")} | self.some(0.5, PI=30, water_content=45)
            else:
                layer["N"] = self.choice([0, *range(4, 120, 9)])
            layers.append(layer)
        layers.append({"thickness": self.amount(5, 30, "m"), "Vs": self.amount(400, 1800, "m/s"), "N": 60})
        return {"layers": layers, "extend_last_layer": True} | (soil if self.maybe(0.3) else {})

    def building(self) -> Data:
        key = "risk_category" if self.asce else "occupancy"
        building = {key: self.choice(list(self.edition.tables["importance"].rows))}
        if self.plan:
            building["plan"] = {axis: self.typed(size, "m") for axis, size in self.plan.items()}
            middle = {axis: self.amount(0.3 * size, 0.7 * size, "m") for axis, size in self.plan.items()}
            building |= self.some(0.4, centre_of_mass=middle)
        declared = self.sample(_IRREGULARITIES, self.choice([0, 0, 1, 2])) or "none"
        building |= self.some(0.7, irregularities=declared, base_area=self.amount(100, 3000, "m2"))
        diaphragm = self.choice(["rigid", "flexible"])
        self.has_area = "base_area" in building or bool(self.plan)
        return building | self.some(0.3, diaphragm=diaphragm, heavy_live_load=False, light_frame=True)

    def system(self, analysis: Data) -> Data:
        rows = [row for row in self.edition.systems.values() if row.factors]
        x = self.choice(rows)
        y = x if self.maybe(0.7) else self.choice(rows)
        system: Data = {"type": {"x": x.id, "y": y.id}}
        if self.maybe(0.1):
            system = {"type": "custom", "R": self.number(2, 8), "Omega0": 2.5, "basis": "From tests."}
            system |= {"period_class": self.choice(["steel_mrf", "other"])} | ({"Cd": 4} if self.asce else {})
        elif "walls" in x.traits and self.has_area and self.count <= 6 and self.maybe():
            wall = {"direction": "x", "area": self.amount(1, 4, "m2"), "length": self.amount(3, 12, "m")}
            system |= {"approximate_period": {"x": "walls"}, "walls": [wall, wall]}

        periods = [f"{self.number(0.05, 0.3) * self.count:.3g} s"]
        if "stiffness" in self.by_storey:
            periods += ["rayleigh", "modal"]
        elif "displacement" in self.by_storey and "reduced_SDS" not in analysis:
            periods += ["rayleigh"]
        system |= self.some(0.6, period=self.choice(periods))
        if self.maybe(0.2):
            system["rho"] = self.choice([1.0, 1.3])
        elif self.asce:
            system |= self.some(0.5, redundancy=self.choice(["element-removal", "perimeter-bays", "none"]))
        elif self.has_area:
            system |= self.some(0.5, rmax=self.number(0.1, 0.7))
        return system | (self.some(0.3, beta=self.number(0.3, 1)) if self.asce else {})

    def storeys(self) -> list[Data]:
        heights = [self.number(2.8, 4.5) for _ in range(self.count)]
        by_elevation, typical = self.maybe(0.3), self.take_off() if self.maybe(0.3) else None
        sense, stiff = self.choice([1, 1, -1]), self.number(20, 400) * self.count
        drifts = [0 if row and self.maybe(0.1) else sense * self.number(1, 15) for row in range(self.count)]
        twist = self.number(0, 0.6)
        storeys = []
        for row, (top, moved) in enumerate(zip(accumulate(heights), accumulate(drifts), strict=True)):
            place = ("elevation", top) if by_elevation else ("height", heights[row])
            weight = self.choice([self.amount(2000, 5000, "kN")] * 9 + [f"{self.randint(200, 500)} t"])
            optional = {
                "stiffness": {"stiffness": self.pair(0.6 * stiff, stiff, "kN/mm")},
                "displacement": {"displacement": self.typed(moved, "mm")},
                "gravity": {"gravity": self.amount(3000, 9000, "kN")},
                "edges": {
                    "edge_a": self.typed(moved * (1 - twist), "mm"),
                    "edge_b": self.typed(moved * (1 + twist), "mm"),
                },
                "strength": {"strength": self.pair(6000, 10000, "kN")},
                "width": {"width": self.pair(18, 25, "m")},
                "plan": self.some(0.5, plan=self.pair(10, 40, "m"), diaphragm_weight=self.typed(1800, "kN")),
            }
            storey = {"name": f"L{row + 1}", place[0]: self.typed(place[1], "m"), "weight": typical or weight}
            for key in sorted(self.by_storey):
                storey |= optional[key]
            storeys.append(storey)
        return storeys

    def take_off(self) -> list[Data]:
        kinds = ["partition", "storage", "live", *(["snow"] if self.edition.has("weight.snow") else [])]
        loads = [
            {
                "name": kind,
                "kind": kind,
                "area": self.amount(50, 500, "m2"),
                "load": self.amount(0.3, 5, "kPa"),
            }
            for kind in ["dead", *self.sample(kinds, 2)]
        ]
        walls = {"name": "Walls", "length": self.amount(20, 200, "m"), "line_load": self.amount(2, 9, "kN/m")}
        plant = {"name": "Plant", "kind": "equipment", "weight": self.amount(5, 90, "kN"), "count": 3}
        return [*loads, walls, plant]

    def lines(self) -> list[Data]:
        relative, lines = self.maybe(), []
        for axis, across in ("xy", "yx"):
            for place in self.sample(range(11), self.randint(2, 5)):
                line = {"name": f"{axis}{place}", "direction": axis}
                line["position"] = self.typed(self.plan[across] * place / 10, "m")
                stiffness = {"stiffness": self.amount(20, 400, "kN/mm")}
                lines.append(line | ({"rigidity": self.number(0.5, 5)} if relative else stiffness))
        return lines

    def components(self) -> list[Data]:
        keys = ("CAR", "Rpo") if self.code == "ASCE 7-22" else ("ap", "Rp")
        places = [{"level": f"L{self.randint(1, self.count)}"}, {"elevation": self.amount(0, 9, "m")}]
        return [
            {"name": f"Unit {number}", "weight": self.amount(1, 90, "kN"), **place}
            | {keys[0]: self.number(1, 2.5), keys[1]: self.number(1, 6)}
            | self.some(0.3, Ip=1.5)
            for number, place in enumerate([*places, {"elevation": self.typed(0, "m")}], 1)
        ]

    def neighbours(self) -> list[Data]:
        return [
            {"name": f"neighbour {number}", "direction": self.choice("xy"), "gap": self.amount(0, 900, "mm")}
            | self.some(0.5, displacement=self.amount(0, 200, "mm"), level=f"L{self.randint(1, self.count)}")
            for number in (1, 2)
        ]
