"""The storeys and their weights."""

from typing import Literal

from reportgen.project.model.fields import (
    NEITHER,
    Altitude,
    Area,
    AreaLoad,
    Count,
    Diaphragm,
    Displacement,
    Drift,
    DriftRatio,
    Flag,
    Force,
    Height,
    ItemWeight,
    Length,
    LineLoad,
    Model,
    Movement,
    Pair,
    Position,
    Pressure,
    Run,
    Stiffness,
    Text,
    TorsionRatio,
    WallLoad,
    Weight,
    key,
)


class Load(Model):
    """A line of a take-off: area and load, or length and line_load, or weight."""

    name: Text = key("What it is.", ...)
    kind: Literal["dead", "equipment", "partition", "storage", "snow", "live"] = key(
        "Sets the share that counts as seismic weight.", "dead"
    )
    area: Area | None = key("The loaded area.")
    load: Pressure | None = key("The load on that area.")
    length: Run | None = key("The loaded length.")
    line_load: LineLoad | None = key("The load along that length.")
    weight: ItemWeight | None = key("The weight of one item.")
    count: Count = key("How many such items.", 1)


class FloorArea(Model):
    """A rectangle of a level."""

    name: Text = key("What it is.", "")
    plan: Pair[Length] = key("Its size along X and Y.", ...)
    origin: Pair[Position] = key("Its corner, from the building's corner. 0 if left out.", NEITHER)
    load: AreaLoad | None = key("Its seismic weight over its area. 0 if left out.")


class Storey(Model):
    """After loading, storeys run bottom to top, repeats are written out, and names are unique.

    Above the base, either every storey has `height` and none has `elevation`, or the reverse.
    A level with areas, its own or the building's, has their extent as its `plan` and `origin`.
    """

    name: Text = key("The name of the level on top of this storey.", ...)
    height: Height | None = key("The storey's height.")
    elevation: Altitude | None = key(
        "The level's height above the base; with `building.base`, above any datum."
    )
    weight: Weight | tuple[Load, ...] = key(
        "The level's seismic weight, or a take-off. It is added to that of `areas` and walls, "
        "and is not needed with them, nor at or under `building.base`.",
        (),
    )
    areas: tuple[FloorArea, ...] = key("The rectangles that make this level, if not the building's.", ())
    wall: WallLoad | None = key("The weight of this storey's outer wall, over its face.")
    mezzanine: Flag = key("The level gets its force, but makes no storey of its own.", False)
    diaphragm_weight: Weight | None = key(
        "Weight tributary to the diaphragm. The level's weight if left out."
    )
    gravity: Weight | None = key("Vertical load of this level alone, for P-delta.")
    displacement: Pair[Displacement] = key(
        "Elastic, at the centre of mass, under the design forces.", NEITHER
    )
    edge_a: Pair[Displacement] = key("Elastic displacement of one edge, with accidental torsion.", NEITHER)
    edge_b: Pair[Displacement] = key("The same for the opposite edge.", NEITHER)
    drift: Pair[Drift] = key(
        "The storey's elastic drift at the centre of mass, in place of displacements.", NEITHER
    )
    drift_ratio: Pair[DriftRatio] = key("The same over the storey's height.", NEITHER)
    edge_drift: Pair[Drift] = key("The largest elastic drift at an edge, with accidental torsion.", NEITHER)
    edge_drift_ratio: Pair[DriftRatio] = key("The same over the storey's height.", NEITHER)
    average_drift: Pair[Drift] = key("The mean of the elastic drifts of the two edges.", NEITHER)
    average_drift_ratio: Pair[DriftRatio] = key("The same over the storey's height.", NEITHER)
    torsion_ratio: Pair[TorsionRatio] = key("The largest edge drift over the mean of the two edges.", NEITHER)
    stiffness: Pair[Stiffness] = key("Lateral stiffness of the storey.", NEITHER)
    strength: Pair[Force] = key("Lateral strength of the storey.", NEITHER)
    width: Pair[Length] = key("Plan dimension of the lateral system in this storey.", NEITHER)
    plan: Pair[Length] = key("This level's plan dimensions, if not the building's.", NEITHER)
    origin: Pair[Position] = key("The corner of this level's `plan`, from the building's corner.", NEITHER)
    centre_of_mass: Pair[Position] = key("This level's own, from the building's corner.", NEITHER)
    diaphragm_deflection: Pair[Movement] = key(
        "A flexible diaphragm's own deflection in the design earthquake, amplified, for the separation.",
        NEITHER,
    )
    diaphragm: Diaphragm | None = key("This level's own kind, if not the building's.")
