"""Procedures, allowances and overrides."""

from typing import Literal

from reportgen.project.model.fields import (
    ASCE,
    NEITHER,
    Factor,
    Flag,
    Force,
    Fraction,
    Model,
    Pair,
    Text,
    key,
)


class Analysis(Model):
    procedure: Literal["static", "simplified"] = key("The static procedure to use.", "static")
    method: Literal["1", "2"] | None = key("The method for Cs. 2 if left out.", only=("ASCE 7-22",))
    reduced_SDS: Flag = key("Claim the lower SDS of 12.8.1.3. Its conditions are checked.", False, ASCE)
    category_from_SDS: Flag = key(
        "Claim the category from SDS alone. Its conditions are checked.", False, ASCE
    )
    reduced_Omega0: Flag = key("Claim the lower overstrength factor of flexible diaphragms.", False, ASCE)
    reduced_overturning: Flag = key("Claim the lower overturning moment at the soil.", False)
    modal: Flag = key("Run the modal response spectrum analysis. Needs storey stiffnesses.", False)
    combination: Literal["CQC", "SRSS"] | None = key("How modes are combined. CQC if left out.")
    dynamic_base_shear: Pair[Force] = key(
        "From the engineer's own 3D analysis, unscaled, with the spectrum divided by R (ASCE: R/Ie).", NEITHER
    )
    dynamic_basis: Text = key("The program and model behind `dynamic_base_shear`. Printed.", "")
    dynamic_mass_ratio: Pair[Fraction] = key("The share of the mass that its modes take in.", NEITHER)
    drift_source: Literal["static", "spectrum", "spectrum-scaled"] | None = key(
        "What the displacements or drifts come from. `spectrum` is the unscaled run. Static, if left out."
    )
    Ax_included: Flag = key("The edges' movements already include the amplified accidental torsion.", False)
    drift_allowances: Flag = key("Find drift from the lower forces that the code allows for it.", False)
    p_delta_included: Flag = key("The displacements come from a second-order analysis.", False)


class Override(Model):
    value: Pair[Factor] = key("The value to use.", ...)
    reason: Text = key("Why. Printed beside the code's value.", ...)


class Disposition(Model):
    as_: Literal["not applicable", "elsewhere"] = key("How the open check is settled.", ..., name="as")
    note: Text = key("Why it does not apply, or where it is shown. Printed.", ...)
