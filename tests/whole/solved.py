"""A building solved in plan by OpenSeesPy: lines are springs, and a level is a rigid body or simple spans."""

from dataclasses import dataclass
from itertools import count, pairwise

from whole.building import ACROSS


@dataclass(frozen=True)
class Solved:
    building: object
    axis: str
    bodies: dict  # by row of a rigid level: the movement of the corner along the load, and the turn
    nodes: dict  # by row and line of a flexible level: its movement
    shears: dict  # by row and line

    def moved(self, row, position):
        """Along the load. A flexible level is straight between its lines."""
        if row < 0:
            return 0.0
        if row in self.bodies:
            along, turn = self.bodies[row]
            return along + turn * position * (1 if self.axis == "y" else -1)
        points = sorted(
            (line.position, self.nodes[row, line.name])
            for line in self.building.lines
            if line.axis == self.axis and row in line.k
        )
        spans = list(pairwise(points))
        (a, at_a), (b, at_b) = next((span for span in spans if position <= span[1][0]), spans[-1])
        return at_a + (at_b - at_a) * (position - a) / (b - a)

    def drift(self, row, position, foot=None):
        return self.moved(row, position) - self.moved(row - 1 if foot is None else foot, position)


def solve(ops, building, axis, forces, torques=None, by_width=False, may_turn=True):
    """A torque is positive where it acts as the force would further from the corner."""
    tags = count(1)
    along = "xy".index(axis)
    loads = []
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)

    def node(direction, position, *fixed):
        ops.node(tag := next(tags), *((0.0, float(position)) if direction == "x" else (float(position), 0.0)))
        if fixed:
            ops.fix(tag, *fixed)
        return tag

    def load(tag, force, moment=0.0):
        loads.append((tag, force * (1 - along), force * along, moment * (1 if axis == "y" else -1)))

    bodies = {}
    points = {}
    for row, level in enumerate(building.levels):
        touching = [
            line
            for line in building.lines
            if row in line.k or any(building.foot(line, top) == row for top in line.k)
        ]
        if level.flexible:
            for direction in "xy":
                force = forces[row] if direction == axis else 0.0
                lines = [line for line in touching if line.axis == direction]
                extent = level.extent[ACROSS[direction]]
                on_deck = _spans(ops, tags, node, load, row, direction, lines, extent, force, by_width)
                points |= {(row, name): tag for name, tag in on_deck.items()}
            continue
        bodies[row] = node("x", 0, *(() if may_turn else (0, 0, 1)))
        load(
            bodies[row],
            forces[row],
            forces[row] * level.centre[ACROSS[axis]] + (torques[row] if torques else 0),
        )
        for line in touching:
            points[row, line.name] = node(line.axis, line.position)
            ops.rigidLink("beam", bodies[row], points[row, line.name])
    springs = {}
    for line in building.lines:
        points[-1, line.name] = node(line.axis, line.position, 1, 1, 1)
        for row, k in line.k.items():
            springs[row, line.name] = tag = next(tags)
            ops.uniaxialMaterial("Elastic", tag, k)
            ends = points[building.foot(line, row), line.name], points[row, line.name]
            ops.element("zeroLength", tag, *ends, "-mat", tag, "-dir", "xy".index(line.axis) + 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for entry in loads:
        ops.load(*entry)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    assert ops.analyze(1) == 0
    return Solved(
        building,
        axis,
        {row: (ops.nodeDisp(tag, along + 1), ops.nodeDisp(tag, 3)) for row, tag in bodies.items()},
        {key: ops.nodeDisp(tag, along + 1) for key, tag in points.items()},
        {key: ops.basicForce(tag)[0] for key, tag in springs.items()},
    )


def _spans(ops, tags, node, load, row, direction, lines, extent, force, by_width):
    """Stiff beams, hinged at each line under the level. Returns the node of each line that touches it."""
    free = (0, 1) if direction == "x" else (1, 0)
    supports = sorted((line for line in lines if row in line.k), key=lambda line: line.position)
    nodes = {line.name: node(direction, line.position, *free, 1) for line in supports}
    start, end = extent
    for near, far in pairwise(supports):
        low = start if near is supports[0] else near.position
        high = end if far is supports[-1] else far.position
        stopped = [line for line in lines if line.name not in nodes and low <= line.position <= high]
        middle = (near.position + far.position) / 2
        places = sorted(
            {low, high, middle, near.position, far.position, *(line.position for line in stopped)}
        )
        beam = {place: node(direction, place, *free, 0) for place in places}
        nodes |= {line.name: beam[line.position] for line in stopped}
        for line in (near, far):
            ops.equalDOF(nodes[line.name], beam[line.position], "xy".index(direction) + 1)
        for a, b in pairwise(places):
            ops.element("elasticBeamColumn", next(tags), beam[a], beam[b], 1.0, 1e13, 1.0, 1)
            part = force * (b - a) / (end - start)
            if by_width:
                load(nodes[(near if b <= middle else far).name], part)
            else:
                load(beam[a], part / 2)
                load(beam[b], part / 2)
    return nodes
