"""Procedures, allowances and overrides."""

from typing import Literal

from reportgen.project.model.fields import (
    ASCE,
    NEITHER,
    UBC,
    Factor,
    Flag,
    Force,
    Model,
    Pair,
    Text,
    key,
)


class Analysis(Model):
    procedure: Literal["static", "simplified"] = key("The static procedure to use.", "static", UBC)
    method: Literal["1", "2"] | None = key("The method for Cs. 2 if left out.", only=("ASCE 7-22",))
    reduced_SDS: Flag = key("Claim the lower SDS of 12.8.1.3. Its conditions are checked.", False, ASCE)
    modal: Flag = key("Run the modal response spectrum analysis. Needs storey stiffnesses.", False)
    combination: Literal["CQC", "SRSS"] | None = key("How modes are combined. CQC if left out.")
    dynamic_base_shear: Pair[Force] = key(
        "From the engineer's own 3D analysis, unscaled, with the spectrum divided by R (ASCE: R/Ie).", NEITHER
    )
    dynamic_basis: Text = key("The program and model behind `dynamic_base_shear`. Printed.", "")
    drift_allowances: Flag = key("Find drift from the lower forces that the code allows for it.", False)
    p_delta_included: Flag = key("The displacements come from a second-order analysis.", False)


class Override(Model):
    value: Pair[Factor] = key("The value to use.", ...)
    reason: Text = key("Why. Printed beside the code's value.", ...)
