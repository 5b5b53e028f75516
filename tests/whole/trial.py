"""Tell a solved building to reportgen in several ways, and set each verdict against the truth.

The level forces, the limits and the code's factors are taken from reportgen, and are tested elsewhere. All
that depends on the lines comes from OpenSeesPy: shears, drifts, twist, Ax and the irregularities.
"""

import random
from dataclasses import dataclass
from itertools import pairwise

from support import Run

from whole.building import ACROSS, draw_building, project
from whole.solved import solve

TELLINGS = ("lines", "storey stiffness", "centre drifts", "edge drifts", "centre drifts alone", "false claim")
#: A verdict is held against the truth only beyond this, which covers the solver's noise and the rounding.
MARGIN = 0.002
#: On an elastic drift, and on a line's shear for allowable stress design.
FACTORS = {"NSCP 2015": (0.7 * 5.0, 1.5 / 1.4), "ASCE 7-16": (5.0, 0.7 * 1.3)}


@dataclass(frozen=True)
class Outcome:
    seed: int
    telling: str
    check: str
    status: str
    true: float  # demand over limit
    enveloped: float  # the same with the envelopes that are conservative on purpose
    reported: float | None
    by_hand: bool  # the hand method is exact for this building

    @property
    def is_false_pass(self):
        return self.status == "pass" and self.true > 1 + MARGIN

    @property
    def is_false_failure(self):
        return self.status == "fail" and self.enveloped < 1 - MARGIN


class Truth:
    def __init__(self, ops, building, forces):
        self.ops = ops
        self.building = building
        self.forces = forces
        self.plain = {axis: solve(ops, building, axis, forces[axis]) for axis in "xy"}
        self.shifted = {axis: self._either_way(axis) for axis in "xy"}
        self.irregularities = self._irregularities()
        self.Ax = {axis: self._Ax(axis) for axis in "xy"}

    def _either_way(self, axis, Ax=None, **how):
        levels = self.building.levels
        torques = [0.0] * len(levels)
        for row, level in enumerate(levels):
            start, end = level.extent[ACROSS[axis]]
            # A flexible level's shifted force twists the first whole rigid level under it.
            rigid = [
                at
                for at in range(row + 1)
                if not levels[at].flexible and (at == row or not levels[at].mezzanine)
            ]
            if rigid:
                torques[rigid[-1]] += 0.05 * (Ax[row] if Ax else 1) * (end - start) * self.forces[axis][row]
        return [
            solve(self.ops, self.building, axis, self.forces[axis], [sign * M for M in torques], **how)
            for sign in (1, -1)
        ]

    def edges(self, axis, row, foot=None):
        """The two edges' drifts without Ax, in each case."""
        extent = self.building.levels[row].extent[ACROSS[axis]]
        return [[case.drift(row, edge, foot) for edge in extent] for case in self.shifted[axis]]

    def _irregularities(self):
        building = self.building
        main = [row for row, level in enumerate(building.levels) if not level.mezzanine]
        ratios = [
            _over_the_mean(edges)
            for axis in "xy"
            for row in main
            if not building.levels[row].flexible
            for edges in self.edges(axis, row, building.floor_under(row))
        ]
        self.twist = max(ratios, default=1)
        types = {
            name for name, limit in (("torsional", 1.2), ("extreme-torsional", 1.4)) if self.twist > limit
        }
        if any(min(line.k) > main[0] for line in building.lines):
            types.add("out-of-plane-offset")
        for axis in "xy":
            strengths = [
                sum(line.capacity.get(row, 0) for line in building.lines if line.axis == axis) for row in main
            ]
            if any(low < 0.79 * high for low, high in pairwise(strengths)):
                types.add("weak-storey")
        return types

    def _Ax(self, axis):
        return [
            1
            if level.flexible or "torsional" not in self.irregularities
            else min(max(1, (max(map(_over_the_mean, self.edges(axis, row, -1))) / 1.2) ** 2), 3)
            for row, level in enumerate(self.building.levels)
        ]

    def cases(self, axis, Ax, enveloped):
        cases = self._either_way(axis, Ax)
        if enveloped:
            cases += self._either_way(axis, Ax, by_width=True)
        return cases

    def shears(self, Ax, orthogonal, enveloped):
        """The design shear of each line under each level."""
        cases = {axis: self.cases(axis, Ax[axis], enveloped) for axis in "xy"}
        if enveloped:
            for axis in "xy":
                cases[axis].append(solve(self.ops, self.building, axis, self.forces[axis], may_turn=False))
        shears = {}
        for line in self.building.lines:
            for row in line.k:
                own, other = (
                    max(abs(case.shears[row, line.name]) for case in cases[axis])
                    for axis in (line.axis, ACROSS[line.axis])
                )
                shears[row, line.name] = (
                    max(own + 0.3 * other, 0.3 * own + other) if orthogonal else max(own, other)
                )
        return shears

    def drift_ratio(self, axis, Ax, enveloped):
        """The largest elastic drift over its height, at the places that the code asks for."""
        building = self.building
        cases = self.cases(axis, Ax, enveloped)
        at_edges = building.code == "NSCP 2015" or "torsional" in self.irregularities
        ratios = []
        for row, level in enumerate(building.levels):
            foot = building.floor_under(row)
            if not level.flexible:
                drifts = [self.plain[axis].drift(row, level.centre[ACROSS[axis]], foot)]
                if at_edges:
                    drifts += [
                        case.drift(row, edge, foot) for case in cases for edge in level.extent[ACROSS[axis]]
                    ]
                ratios.append(max(map(abs, drifts)) / building.rise(foot, row))
            ratios += [
                abs(case.shears[row, line.name]) / line.k[row] / building.rise(building.foot(line, row), row)
                for line in building.lines
                if line.axis == axis and row in line.k and (level.flexible or at_edges)
                for case in cases
            ]
        return max(ratios)


def _over_the_mean(edges):
    return max(map(abs, edges)) / abs(sum(edges) / 2)


def _tellings(truth):
    building = truth.building
    declared = truth.irregularities
    rows = range(len(building.levels))

    def by_storey(value):
        return {axis: [value(axis, row) for row in rows] for axis in "xy"}

    def stiffness(axis, row):
        """The whole storey's, with a line's parts in series, divided at a mezzanine by the heights."""
        top = row + building.levels[row].mezzanine
        parts = range(building.floor_under(top) + 1, top + 1)
        springs = [
            [line.k[part] for part in parts if part in line.k] for line in building.lines if line.axis == axis
        ]
        K = sum(1 / sum(1 / k for k in spring) for spring in springs if spring)
        return K * building.rise(parts[0] - 1, top) / building.levels[row].height

    def centre(axis, row):
        return abs(truth.plain[axis].drift(row, building.levels[row].centre[ACROSS[axis]]))

    def worst_case(axis, row):
        return max(truth.edges(axis, row), key=_over_the_mean)

    def edge(axis, row):
        lines = [line for line in building.lines if line.axis == axis and row in line.k]
        level = building.levels[row]
        places = [line.position for line in lines] if level.flexible else level.extent[ACROSS[axis]]
        return max(abs(case.drift(row, place)) for case in truth.shifted[axis] for place in places)

    def mean(axis, row):
        return edge(axis, row) / _over_the_mean(worst_case(axis, row))

    centres = {"drift": by_storey(centre)}
    yield "lines", project(building, declared)
    yield "storey stiffness", project(building, declared, "rigidity", {"stiffness": by_storey(stiffness)})
    yield "centre drifts", project(building, declared, "rigidity", centres)
    yield "false claim", project(building, ())
    # Without the lines, a row's drift must tell of the whole storey, which it cannot beside a mezzanine.
    if not any(level.mezzanine for level in building.levels):
        edges = {"edge_drift": by_storey(edge), "average_drift": by_storey(mean)}
        yield "edge drifts", project(building, declared, None, centres | edges)
        if building.code != "NSCP 2015" and not any(level.flexible for level in building.levels):
            yield "centre drifts alone", project(building, declared, None, centres)


def _near_its_limits(ops, seed):
    """The building, with its stiffnesses and capacities set so that the verdicts could go either way."""
    building = draw_building(seed)
    run = Run(project(building, ()))
    forces = {axis: run.each("F", axis) for axis in "xy"}
    truth = Truth(ops, building, forces)
    on_drift, on_shear = FACTORS[building.code]
    draw = random.Random(seed)
    drift = on_drift * truth.drift_ratio("x", truth.Ax["x"], False) / 0.02
    shears = truth.shears(truth.Ax, False, False)
    shear = max(
        on_shear * shears[row, line.name] / v for line in building.lines for row, v in line.capacity.items()
    )
    return Truth(
        ops, building.scaled(drift * draw.uniform(0.8, 1.2), shear * draw.uniform(0.85, 1.25)), forces
    )


def outcomes(ops, seed):
    truth = _near_its_limits(ops, seed)
    building = truth.building
    on_drift, on_shear = FACTORS[building.code]
    for telling, told in _tellings(truth):
        run = Run(told)
        storeys = {axis: run.json["directions"][axis]["storeys"] for axis in "xy"}
        Ax = {
            axis: [row["values"].get("Ax", {"value": 1})["value"] for row in storeys[axis]] for axis in "xy"
        }
        orthogonal = any(line.title == "Directions of loading" for line in run.calculation.criteria)

        def outcome(id, axis, true, enveloped, telling=telling, run=run):
            check = run.check(id, axis)
            facts = check["status"], true, enveloped, check.get("ratio"), building.is_determinate_by_hand
            return Outcome(seed, telling, id, *facts)

        if telling == "false claim":
            # A torsion ratio within the margin of its limit may fall on either side.
            is_irregular = truth.irregularities - {"torsional"} or truth.twist > 1.2 * (1 + MARGIN)
            yield outcome("irregularities", "x", 2 if is_irregular else 0, 2)
        for axis in "xy":
            limit = run.each("drift_limit", axis)[0] / 1000 / building.levels[0].height
            true = on_drift * truth.drift_ratio(axis, truth.Ax[axis], False) / limit
            yield outcome("drift", axis, true, on_drift * truth.drift_ratio(axis, Ax[axis], True) / limit)
        if told["lines"]:
            both = truth.shears(truth.Ax, orthogonal, False), truth.shears(Ax, orthogonal, True)
            for axis in "xy":
                lines = [line for line in building.lines if line.axis == axis]
                ratios = (
                    max(
                        on_shear * shears[row, line.name] / v
                        for line in lines
                        for row, v in line.capacity.items()
                    )
                    for shears in both
                )
                yield outcome("line-shear", axis, *ratios)
