"""The periods that a project's stiffnesses, displacements and model give, to try a stated one against."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from reportgen.codes.seismic.analysis import Structure
from reportgen.mechanics.storeys import Forces
from reportgen.units import GRAVITY


def other_periods(structure: Structure, design_forces: Callable[[], Forces]) -> Iterator[tuple[float, str]]:
    """Each with its source, in words. A model's own period needs no second opinion."""
    levels = structure.levels
    project = structure.job.project
    exported = project.origin.exported
    model = exported.directions.get(structure.axis) if exported else None
    if model and model.mode and not levels.within:
        yield model.mode[1], "the model"
        return
    w = levels.w.values
    if k := levels.data[structure.axis].springs:
        f = [weight * h for weight, h in zip(w, levels.h.values, strict=True)]
        shears = reversed(list(accumulate(reversed(f))))
        yield (
            _rayleigh(w, f, [V / spring for V, spring in zip(shears, k.values, strict=True)]),
            "the stiffnesses",
        )
    analysis = project.analysis
    source = analysis.drift_source or (
        "spectrum" if analysis.dynamic_base_shear[structure.axis] else "static"
    )
    under_design_forces = source == "static" and not analysis.drift_allowances and not levels.within
    drifts = structure.drifts.centre
    if under_design_forces and drifts and drifts.whole and any(drifts.values):
        yield _rayleigh(w, design_forces().F.values, drifts.values), "the displacements"


def _rayleigh(weights: Sequence[float], forces: Sequence[float], drifts: Sequence[float]) -> float:
    moved = list(accumulate(map(abs, drifts)))
    inertia = sum(w * delta**2 for w, delta in zip(weights, moved, strict=True))
    work = sum(f * delta for f, delta in zip(forces, moved, strict=True))
    return 2 * math.pi * math.sqrt(inertia / (GRAVITY * work))
