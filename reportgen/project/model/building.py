"""The building's use, plan and regularity, and its neighbours."""

from typing import Literal

from reportgen.project.model.fields import (
    ASCE,
    NEITHER,
    UBC,
    Area,
    Axis,
    Diaphragm,
    Flag,
    Gap,
    Length,
    Model,
    Movement,
    Pair,
    Position,
    Text,
    key,
)
from reportgen.project.model.storeys import FloorArea

Irregularity = Literal[
    "soft-storey",
    "extreme-soft-storey",
    "mass",
    "geometric",
    "in-plane-discontinuity",
    "weak-storey",
    "extreme-weak-storey",
    "torsional",
    "extreme-torsional",
    "re-entrant-corner",
    "diaphragm-discontinuity",
    "out-of-plane-offset",
    "non-parallel",
]


class Building(Model):
    occupancy: Literal["essential", "hazardous", "special", "standard", "miscellaneous"] | None = key(
        "Occupancy category, by name or by the code's numeral (I is essential).", only=UBC
    )
    risk_category: Literal["I", "II", "III", "IV"] | None = key("Risk category (IV is essential).", only=ASCE)
    plan: Pair[Length] = key(
        "Overall plan dimensions along X and Y. The extent of the `areas`, if left out.", NEITHER
    )
    areas: tuple[FloorArea, ...] = key("The rectangles that make each level that has none of its own.", ())
    base: Text | None = key("The level that is the seismic base. The foot of the first storey, if left out.")
    grade: Text | None = key("The level at the ground, where that is not the base.")
    roof: Text | None = key("The main roof, where a bulkhead, penthouse or tank stands above it.")
    base_area: Area | None = key("Ground floor area. That of the levels' shadow, if left out.")
    centre_of_mass: Pair[Position] = key("From the plan's corner. The middle, if left out.", NEITHER)
    diaphragm: Diaphragm | None = key("Rigid, if left out.")
    irregularities: tuple[Irregularity, ...] | None = key(
        "Every irregularity that the building has, or `none`. Left out, the building is not taken as regular."
    )
    light_frame: Flag = key("The building is of light-frame construction.", False)
    shared_columns: Flag | None = key(
        "A column or wall serves both directions, and takes 20 % of its axial strength from the earthquake."
    )
    heavy_live_load: Flag | None = key(
        "It has a garage, public assembly or live load over 4.8 kPa (100 psf). True if left out."
    )


class Neighbour(Model):
    name: Text = key("The adjacent building or property line.", ...)
    direction: Axis = key("The direction in which the gap closes.", ...)
    gap: Gap = key("The clear distance provided.", ...)
    displacement: Movement | None = key("Its own design displacement. Leave out for a property line.")
    level: Text | None = key("Our level at its roof. Our top level, if left out.")
