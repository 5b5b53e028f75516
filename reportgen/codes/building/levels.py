"""The building's levels: heights, seismic weights, and the engineer's other data by storey."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.calc.expr import Symbol
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, sum_below, total
from reportgen.codes.building.takeoff import level_weights
from reportgen.codes.job import Job
from reportgen.codes.sheet import Sheet
from reportgen.project.model.fields import AXES
from reportgen.units import AREA, DISPLACEMENT, FORCE, LENGTH, STIFFNESS, Kind


@dataclass(frozen=True)
class StoreyData:
    """What the engineer gave for one direction; None for what was left out."""

    displacement: Series | None
    edges: tuple[Series, Series] | None
    stiffness: Series | None
    strength: Series | None
    width: Series | None


@dataclass(frozen=True)
class Levels:
    names: Sequence[str]
    hs: Series  # storey heights
    h: Series  # heights above the base
    w: Series
    hn: Symbol
    W: Symbol
    gravity: Series | None
    plan: dict[str, Symbol]  # empty if not given
    data: dict[str, StoreyData]

    @property
    def count(self) -> int:
        return len(self.names)


def levels(job: Job) -> Levels:
    sheet, storeys = job.sheet("weight"), job.project.storeys
    names = [storey.name for storey in storeys]
    if storeys[0].elevation is None:
        hs = sheet.givens("h_sx", [storey.height for storey in storeys], LENGTH, "Storey height", names)
        h = sheet.each("h_x", sum_below(hs, LENGTH), LENGTH, "Height above the base", "", worked=None)
    else:
        h = sheet.givens(
            "h_x", [storey.elevation for storey in storeys], LENGTH, "Height above the base", names
        )
        hs = sheet.each("h_sx", h - h.below(), LENGTH, "Storey height", "", worked=None)
    w = level_weights(sheet, names)
    hn = sheet.symbol("h_n", total(hs, LENGTH), LENGTH, "Height of the top level above the base", "height")
    W = sheet.symbol("W", total(w, FORCE), FORCE, "Total seismic weight", "weight")
    sheet.table("Storey height, height above the base and seismic weight", column(hs, hn), h, column(w, W))
    sheet.show(hn)
    sheet.show(W, final=True)
    sheet.record(W=W, hn=hn)

    plan = {
        axis: sheet.given(f"L_{axis}", size, LENGTH, f"Plan dimension along {axis.upper()}", "building.plan")
        for axis in AXES
        if (size := job.project.building.plan[axis])
    }
    gravity = _series(
        sheet, "p_x", [storey.gravity for storey in storeys], FORCE, "Vertical load of the level"
    )
    return Levels(names, hs, h, w, hn, W, gravity, plan, {axis: _data(sheet, axis) for axis in AXES})


def base_area(sheet: Sheet, levels: Levels, key: str) -> Symbol:
    """The ground floor area, which the project's `system.<key>` has made necessary."""
    area, title = sheet.project.building.base_area, "Ground floor area"
    if area:
        return sheet.given("A_B", area, AREA, title, "building.base_area")
    if not levels.plan:
        sheet.refuse(
            ("system", key), f"system.{key} needs the ground floor area.", "Give building.base_area."
        )
    sheet.assume("The ground floor fills the plan's rectangle; building.base_area would state its area.")
    return sheet.step("A_B", levels.plan["x"] * levels.plan["y"], AREA, title, "")


def _data(sheet: Sheet, axis: str) -> StoreyData:
    def given(key: str, name: str, kind: Kind, title: str) -> Series | None:
        values = [getattr(storey, key)[axis] for storey in sheet.project.storeys]
        return _series(sheet, name, values, kind, title)

    a = given("edge_a", "δ_ax", DISPLACEMENT, "Displacement of one edge")
    b = given("edge_b", "δ_bx", DISPLACEMENT, "Displacement of the other edge")
    return StoreyData(
        given("displacement", "δ_x", DISPLACEMENT, "Elastic displacement"),
        (a, b) if a and b else None,
        given("stiffness", "k_x", STIFFNESS, "Storey stiffness"),
        given("strength", "S_x", FORCE, "Storey strength"),
        given("width", "b_x", LENGTH, "Plan dimension of the lateral system"),
    )


def _series(sheet: Sheet, name: str, values: list[float | None], kind: Kind, title: str) -> Series | None:
    names = [storey.name for storey in sheet.project.storeys]
    return None if None in values else sheet.givens(name, values, kind, title, names)
