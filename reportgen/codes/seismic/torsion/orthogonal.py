"""Whether the effects of the two directions must be combined."""

from reportgen.calc.text import percent
from reportgen.codes.seismic.analysis import Classified, SeismicBuilding


def orthogonal(building: SeismicBuilding[Classified], where: str) -> bool:
    """`where` is the zone or the design category."""
    sheet = building.job.sheet("combinations")
    table = building.job.edition.tables["consequences"]
    if where not in table.cell("orthogonal", "where").split():
        return False
    types = sheet.cell("consequences", "orthogonal", "types").split()
    shared = sheet.project.building.shared_columns
    if sheet.edition.has("orthogonal.both_axes") and not _twists_both_ways(building):
        sheet.words("orthogonal.both_axes")
        types.remove("torsional")
    reasons = [structure.regularity.named(*types) for structure in building.along("x")]
    if any(structure.regularity.may_have(*types) for structure in building.along("x")):
        reasons.append("signs of torsional irregularity")
    if where in sheet.words("orthogonal.columns"):
        if shared is not None:
            sheet.stated(
                "Heavily loaded columns or walls serve both directions",
                "yes" if shared else "no",
                "building.shared_columns",
            )
            reasons += ["columns or walls that serve both directions"] if shared else []
        elif not any(reasons):
            sheet.assume(
                f"No column or wall that serves both directions takes {sheet.share('orthogonal.axial')} "
                "of its axial strength from the earthquake.",
                "`building.shared_columns: true` would combine the two directions.",
            )
    if reason := next(filter(None, reasons), ""):
        share = percent(sheet.constant("orthogonal.share").value)
        text = f"With {reason}, 100 % of one direction's forces act with {share} of the other's."
        sheet.note(text, "consequence.orthogonal")
        sheet.criterion("Directions of loading", f"100 % with {share}", clause="consequence.orthogonal")
    elif building.has(*types) is None:
        sheet.assume(
            "No irregularity calls for combining the two directions.", "`building.irregularities` would say."
        )
    return bool(reason)


def _twists_both_ways(building: SeismicBuilding[Classified]) -> bool:
    """Unless the numbers clear one direction, and put the irregularity in the other."""
    for structure in building.along("x"):
        regularity = structure.regularity
        computed = {
            "torsional" in tested.suspected or tested.types.get("torsional")
            for tested in regularity.computed.values()
        }
        if regularity.has("torsional") is not False and computed != {True, False}:
            return True
    return False
