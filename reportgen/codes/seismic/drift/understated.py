"""Why drifts may be too low. Such drifts can fail a check, but pass it only with room for the doubt."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from reportgen.codes.building.drifts import Drifts
from reportgen.codes.building.storey_data import StoreyData

_ROUNDING = 1.05  # between two of the engineer's figures for one drift


@dataclass(frozen=True)
class Doubt:
    why: str
    hint: str
    factors: Sequence[float] | None = None  # by which each storey's drift may be low; None if by any amount
    checks: tuple[str, ...] = ("drift", "p-delta", "separation")  # the ids of those that it touches


def against(doubts: Iterable[Doubt], check: str, ratios: Sequence[float]) -> Doubt | None:
    """The first doubt that could overturn a pass. `ratios` to the limit are by storey, or one for all."""
    for doubt in (doubt for doubt in doubts if check in doubt.checks):
        if doubt.factors is None:
            return doubt
        factors = doubt.factors if len(doubt.factors) == len(ratios) else [max(doubt.factors)] * len(ratios)
        if any(factor * ratio > 1 for factor, ratio in zip(factors, ratios, strict=True)):
            return doubt
    return None


def of_the_data(
    data: StoreyData, given: Drifts, known_edges: Sequence[bool], at_edge: bool
) -> Iterator[Doubt]:
    """Where the engineer's own figures hint at more than the drift that is used."""
    centre = given.centre.values if given.centre else None
    if centre and data.displacement and "centre" not in given.subtracted:
        moved = data.displacement.values
        factors = [
            abs(top - foot) / (drift or 1e-9)
            for foot, top, drift in zip([0, *moved], moved, centre, strict=False)
        ]
        if max(factors) > _ROUNDING:
            why = "But the displacements that are also given show larger drifts, which would not pass."
            yield Doubt(why, "Mend `storeys[].drift` or `storeys[].displacement`.", factors)
    if data.edge_a and data.edge_b and not all(known_edges):
        sides = zip(data.edge_a.items, data.edge_b.items, known_edges, strict=True)
        factors = [
            max(abs(a.value), abs(b.value)) / (abs(a.value + b.value) / 2 or 1e-9)
            if a and b and not known
            else 1
            for a, b, known in sides
        ]
        why = (
            "But where the plan changes the edge's drift is not known, "
            "and at that level's twist it would not pass."
        )
        yield Doubt(
            why,
            "Give `storeys[].edge_drift`.",
            factors,
            ("drift", "separation") if at_edge else ("separation",),
        )
    if centre and given.edge and given.ratio is None and not at_edge:
        factors = [
            edge.value / (drift or 1e-9) if edge else 1
            for edge, drift in zip(given.edge.items, centre, strict=True)
        ]
        if max(factors) > 1.2:
            why = (
                "But an edge drifts over 1.2 times the centre; with torsional irregularity it would not pass."
            )
            yield Doubt(
                why, "Give `storeys[].average_drift` or `storeys[].torsion_ratio`.", factors, ("drift",)
            )
