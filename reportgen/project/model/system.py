"""The lateral system and its lines of resistance."""

from typing import Literal

from reportgen.project.model.fields import (
    ASCE,
    NEITHER,
    UBC,
    Amplification,
    Area,
    Axis,
    Elevation,
    Flag,
    Fraction,
    Length,
    Model,
    Pair,
    Period,
    PeriodRatio,
    Position,
    Reduction,
    Redundancy,
    Rigidity,
    Share,
    Stiffness,
    StiffnessRatio,
    SystemId,
    Text,
    UnitShear,
    key,
)


class Wall(Model):
    name: Text = key("The wall's name.", "")
    direction: Axis = key("The direction that it resists.", ...)
    area: Area = key("Its cross-section in the first storey.", ...)
    length: Length = key("Its length.", ...)
    height: Elevation | None = key("Its height, if less than the building's.", only=("ASCE 7-10",))


Allowance = Literal[
    "height-increase",
    "single-storey-warehouse",
    "single-storey-light-roof",
    "light-frame",
    "equipment-enclosure",
]


class System(Model):
    type: Pair[SystemId] = key("An id from `reportgen systems`, or `custom`.", ...)
    R: Pair[Reduction] = key("Custom system: response modification factor.", NEITHER)
    Omega0: Pair[Amplification] = key("Custom system: overstrength factor.", NEITHER)
    Cd: Pair[Amplification] = key("Custom system: deflection amplification factor.", NEITHER, ASCE)
    period_class: Pair[Literal["steel_mrf", "concrete_mrf", "steel_ebf", "steel_brbf", "other"]] = key(
        "The row of the period coefficients. Required for a custom system; `other` for a restrained frame.",
        NEITHER,
    )
    basis: Pair[Text] = key("Custom system: where its factors come from. Printed.", NEITHER)
    period: Pair[Period | Literal["rayleigh", "modal"]] = key(
        "From the engineer's analysis, or `rayleigh` or `modal`. Used up to the code's cap.", NEITHER
    )
    approximate_period: Pair[Literal["height", "storeys", "walls"]] = key(
        "Which approximate period: from the height (the default), from `walls`, or 0.1 N (ASCE).", NEITHER
    )
    walls: tuple[Wall, ...] = key("First-storey shear walls, for `approximate_period: walls`.", ())
    rho: Pair[Redundancy] = key("The redundancy factor, where it is stated and not computed.", NEITHER)
    rmax: Pair[Share] = key("The largest element-to-storey shear ratio, to compute rho.", NEITHER, UBC)
    redundancy: Pair[Literal["element-removal", "perimeter-bays", "none"]] = key(
        "The condition for rho = 1.0 that the engineer has verified.", NEITHER, ASCE
    )
    allowance: Pair[Allowance] = key("An exception to the system's height limit, claimed.", NEITHER, ASCE)
    drift_class: Pair[Literal["low-rise", "masonry-cantilever", "masonry", "other"]] = key(
        "The row of the drift limits. `masonry` for masonry walls if left out, else `other`.", NEITHER, ASCE
    )
    beta: Pair[Share] = key("Storey shear demand over capacity, for P-delta. 1.0 if left out.", NEITHER, ASCE)
    frame_share: Pair[Fraction] = key(
        "Dual system: the share of the base shear that its frames are strong enough to resist alone.", NEITHER
    )


class Podium(Model):
    top: Text = key("The podium's top level.", ...)
    system: System = key("The system up to that level. The project's `system` is the one above it.", ...)
    two_stage: Flag = key("Use the two-stage procedure. Its conditions are checked.", False)
    stiffness_ratio: Pair[StiffnessRatio] = key(
        "The podium's stiffness over the upper portion's. From the storey stiffnesses, if left out.", NEITHER
    )
    period_ratio: Pair[PeriodRatio] = key(
        "The whole building's period over the upper portion's. From the storey stiffnesses, if left out.",
        NEITHER,
    )
    regular_portions: Flag = key(
        "The vertical irregularities and offsets that are declared lie only at the podium's top.", False, UBC
    )


class Line(Model):
    name: Text = key("The frame's or wall's name.", ...)
    direction: Axis = key("The direction that it resists.", ...)
    position: Position = key("Its distance from the plan's corner, across that direction.", ...)
    storeys: tuple[Text, ...] | None = key("The storeys that it is in, by name. All, if left out.")
    stiffness: Stiffness | dict[str, Stiffness] | None = key(
        "Its lateral stiffness: one value, or one for each storey by name. Not needed under flexible levels."
    )
    rigidity: Rigidity | dict[str, Rigidity] | None = key("Its relative stiffness, in place of `stiffness`.")
    length: Length | dict[str, Length] | None = key("The total length of its walls: one value, or by storey.")
    capacity: UnitShear | dict[str, UnitShear] | None = key(
        "The allowable (ASD) unit shear of its walls: one value, or by storey."
    )
    wind_capacity: UnitShear | dict[str, UnitShear] | None = key(
        "The same under wind, where that differs: one value, or by storey."
    )
