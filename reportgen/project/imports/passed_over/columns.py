"""The unread columns of an engineer's own table that look like something which the project could use."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import isclose

from reportgen.project.tables.cell_text import number
from reportgen.project.tables.spare_columns import SpareColumn
from reportgen.project.tables.table_file import FileTable
from reportgen.project.tree.nodes import Findings
from reportgen.project.values import quantities as q
from reportgen.project.values.spelling import nearest

_AGREEMENT = 0.02
# Bounds that every code's limits lie within, so that beyond them a value can change no site class.
FIRM_CLAY = 50.0  # kPa
VERY_PLASTIC = 75.0  # %

#: Words of a column that is worked out from others, or that holds a limit.
_WORKED = re.compile(
    r"\b(allow\w*|(?<!liquid )limit|check|status|ok|inelastic|amplified|design|cd|cum\w*|sum|above)\b"
    r"|\b(irregular\w*|soft|weak)\b|[σ∑%]|\b0 [5-8]|\bδ ?m\b"
)
_FORCE_OR_PRODUCT = re.compile(
    r"\b(force|shear|lateral|moment|strength|capacity|gravity|axial|unit|per|ratio|cent(re|er)|inertia|wind"
    r"|rotational|h[ix]?|height|factor\w*|ultimate)\b|[*×]|^(w[ix]? ?h|[fvp] ?(p?[xyit])?\b)"
)
_WEIGHT = re.compile(r"\b(weights?|wt|mass)\b")
_PART_OF_A_WEIGHT = re.compile(
    r"\b(w|dead|s?dl|superimposed|partitions?|equip\w*|storage|snow|cladding|fa[cç]ade|walls?|tanks?|finish\w*"
    r"|mep|slabs?|beams?|columns?|parapets?|stairs?|add\w*|extra|others?|misc\w*)\b"
)
_LIVE = re.compile(r"\b(live|ll)\b")
_MOVEMENTS = ("displacement", "drift", "drift_ratio", "edge_drift", "edge_drift_ratio", "edge_a", "maximum")

Cells = list[str]


def _numbers(cells: Cells) -> list[float]:
    matches = (re.match(r"[-+<>]? ?([0-9]{1,12}([.,][0-9]+)?)", cell) for cell in cells)
    return [float(match[1].replace(",", ".")) for match in matches if match]


def _has_numbers(column: SpareColumn, cells: Cells) -> bool:
    return any(_numbers(cells)) or "=" in cells


def _says_yes(column: SpareColumn, cells: Cells) -> bool:
    return any(not re.fullmatch(r"no?|not?\b.*|non.*|false|0|low|unlikely", cell.lower()) for cell in cells)


def _varies(column: SpareColumn, cells: Cells) -> bool:
    return len(set(_numbers(cells))) > 1


def _groups(column: SpareColumn, cells: Cells) -> bool:
    return 1 < len(set(cells)) < len(cells)


def _counts(column: SpareColumn, cells: Cells) -> bool:
    """Some row counts more than one, and the column does not merely number the rows."""
    counts = _numbers(cells)
    is_serial = len(counts) > 2 and all(abs(b - a) == 1 for a, b in pairwise(counts))
    return max(counts, default=0) > 1 and not (is_serial and len(set(counts)) == len(counts))


def _is_a_force(column: SpareColumn, cells: Cells) -> bool:
    return _has_numbers(column, cells) and not q.size(column.column.unit, q.PRESSURE)


def _may_be_soft(column: SpareColumn, cells: Cells) -> bool:
    """An unconfined strength is twice the shear strength."""
    sizes = (column.size(line, q.PRESSURE) for line in column.cells)
    return _has_numbers(column, cells) and any(size is None or size < 2 * FIRM_CLAY for size in sizes)


def _may_be_very_plastic(column: SpareColumn, cells: Cells) -> bool:
    return max(_numbers(cells), default=0) > VERY_PLASTIC


@dataclass(frozen=True)
class Lookalike:
    """A kind of column that could change a result."""

    holds: str  # for the message
    remedy: str
    pattern: str  # on the words of its heading
    unless: tuple[str, ...]  # the keys that make it needless, where the table gives one of them
    matters: Callable[[SpareColumn, Cells], bool] = _has_numbers
    spelling: str = ""  # a word that is also known when it is misspelt

    def fits(self, column: SpareColumn) -> bool:
        words = column.words.split()[:6]
        is_misspelt = self.spelling and any(nearest(word, [self.spelling], 0.85) for word in words)
        return bool(is_misspelt or re.search(self.pattern, column.words))


def _head_it(heading: str) -> str:
    return f"If it is needed, head it `{heading}`."


_OF_MOVEMENTS = (
    Lookalike(
        "torsion ratios",
        _head_it("Torsion Ratio X"),
        r"torsion(al)? .*ratio|max(imum)? ?(over )?(avg|average)",
        ("torsion_ratio", "edge_a", "average", "average_drift", "average_drift_ratio"),
    ),
    Lookalike(
        "the movements of an edge",
        _head_it("Edge Drift X (mm)"),
        r"^(?=.*\b(edge|corner|max|maximum)\b).*(drift|disp|defl|δ|delta|\bu ?[xy]\b)",
        ("edge_drift", "edge_drift_ratio", "edge_a", "maximum"),
    ),
    Lookalike(
        "displacements or drifts",
        "If it is needed, head it `Displacement X (mm)` or `Drift X (mm)`, or the same for Y.",
        r"drift|\bdisp|\bdefl|\bsway|δ|\bdelta|\b[ud] ?[xy]\b",
        _MOVEMENTS,
        spelling="displacement",
    ),
)
_STIFFNESS = r"^(?!.*(ratio|cent(re|er)|torsion|rotation)).*(stiff|rigidity|^k ?[xy]?$)"
STOREYS = (
    Lookalike(
        "the number of such storeys",
        _head_it("Repeat"),
        r"(\bnos?|number|#) (of )?(\w+ )?(floors|stor(ey|ie)s|levels)|(floor|store?y|level) count"
        r"|^(count|qty|quantity|nos|times|multiplier|floors|stor(ey|ie)s|repeats|repetitions)$",
        ("repeat",),
        _counts,
    ),
    Lookalike(
        "the names of several buildings",
        "Give each building a table of its own.",
        r"^(tower|block|building|wing)( id| name| no)?$",
        (),
        _groups,
    ),
    *_OF_MOVEMENTS,
    Lookalike(
        "stiffnesses", _head_it("Stiffness X (kN/mm)"), _STIFFNESS, ("stiffness",), spelling="stiffness"
    ),
    Lookalike("strengths", _head_it("Strength X (kN)"), "capacity", ("strength",), _is_a_force, "strength"),
    Lookalike(
        "centres of mass",
        _head_it("Centre of Mass X (m)"),
        r"cent(re|er) (of )?(mass|gravity)|mass cent(re|er)|^[xy] ?c[mg]$|^c ?o? ?[mg] ?[xy]$",
        ("centre_of_mass",),
    ),
    Lookalike(
        "gravity loads",
        _head_it("Gravity (kN)"),
        r"(?<!of )gravity|axial|vertical load|^p ?[xi]?$",
        ("gravity",),
    ),
    Lookalike("a mezzanine", _head_it("Mezzanine"), "mezz", ("mezzanine",), _says_yes, "mezzanine"),
    Lookalike(
        "a plan that changes",
        _head_it("Plan X (m)"),
        r"^(l ?[xy]|(plan|floor|building) (length|width|dim\w*|size).*|length( [xy])?)$",
        ("plan",),
        _varies,
    ),
)
DISPLACEMENTS = (
    Lookalike(
        "torsion ratios", _head_it("Torsion Ratio X"), "^ratio$", ("torsion_ratio", "maximum"), _varies
    ),
    *_OF_MOVEMENTS,
    Lookalike(
        "stiffnesses", "Put stiffnesses in the table of storeys.", _STIFFNESS, (), spelling="stiffness"
    ),
)
_BLOWS = ("N", "blows", "blows1", "blows2", "blows3")
LAYERS = (
    Lookalike(
        "the names of several borings",
        _head_it("Boring"),
        r"^(site|station|profile|line|(test|trial) pit|well|survey|array|model|log|drill ?hole|test hole|b h)"
        r"( id| name| no| number| #)?$",
        ("boring",),
        _groups,
    ),
    Lookalike(
        "blow counts",
        "If they are uncorrected, head it `N`.",
        r"\bn ?(1 ?)?(60|70)?\b|blow|\bspt\b(?! (depth|no|type))",
        (*_BLOWS, "Vs"),
    ),
    Lookalike(
        "shear wave velocities",
        _head_it("Vs (m/s)"),
        r"^(?!.*(\bv ?p\b|\bp wave|compress|30)).*(\bv ?s\b|velocity|\bs wave)",
        ("Vs",),
    ),
    Lookalike(
        "the strength of a soft clay",
        "Give the undrained shear strength under `Su`: half of an unconfined strength.",
        r"\b([sc] ?u|q ?u|ucs|pp|pocket|penetrometer|(tor)?vane|undrained|unconfined|cohesion)\b"
        r"|shear strength",
        ("Su",),
        _may_be_soft,
    ),
    Lookalike(
        "the limits of a very plastic clay",
        "Give the plasticity index under `PI`.",
        r"\b(ll|w ?l|liquid|[pi] ?[ip]|atterberg)\b",
        ("PI",),
        _may_be_very_plastic,
        "plasticity",
    ),
    Lookalike(
        "a condition that calls for a study",
        "Write liquefiable, quick, sensitive or collapsible under `Hazard`, where it applies.",
        r"liquef|collaps|^quick|^sensitive",
        ("hazard",),
        _says_yes,
    ),
)


def name(table: FileTable, lookalikes: tuple[Lookalike, ...], findings: Findings) -> None:
    """Only the cells beside the table's records count."""
    titles: dict[Lookalike, list[str]] = {}
    for column in table.spare:
        kind = next((kind for kind in lookalikes if kind.fits(column)), None)
        if kind and not _WORKED.search(column.words) and not _is_given(kind, column, table):
            cells = [column.cells[row.line] for row in table.records if row.line in column.cells]
            if kind.matters(column, cells):
                titles.setdefault(kind, []).append(column.title)
    for kind, names in titles.items():
        findings.pass_over(table.header, "column", names, f"{kind.holds} may be given there", kind.remedy)


def _is_given(kind: Lookalike, column: SpareColumn, table: FileTable) -> bool:
    """A column along one direction is needless only if the table gives that direction."""
    axis = re.search(r"(?:\b|[δkud])([xy])\b", column.words)
    parts = (key.partition(".") for key in table.keys)
    return any(key in kind.unless and (not axis or along in ("", axis[1])) for key, _, along in parts)


def name_weights(table: FileTable, findings: Findings) -> None:
    """Other columns of weights are quiet only where the numbers show that the weight includes them."""
    weights = {row.line: weight for row in table.records if (weight := number(row, "weight", q.WEIGHT))}
    unit = table.columns["weight"].unit if "weight" in table.columns else ""
    loads = [
        (column, [column.size(line, q.WEIGHT, unit) or 0 for line in weights])
        for column in table.spare
        if (q.size(column.column.unit, q.WEIGHT) or (not column.column.unit and _WEIGHT.search(column.words)))
        and not (_WORKED.search(column.words) or _FORCE_OR_PRODUCT.search(column.words))
    ]
    read = list(weights.values())
    loads = [(column, sizes) for column, sizes in loads if any(sizes) and not _follows(column, sizes, read)]
    parts = [
        (column, sizes)
        for column, sizes in loads
        if (_WEIGHT.search(column.words) or _PART_OF_A_WEIGHT.search(column.words))
        and not _LIVE.search(column.words)
    ]
    totals = map(sum, zip(*(sizes for _, sizes in loads), strict=True))
    is_made_up = all(total > (1 - _AGREEMENT) * weight for total, weight in zip(totals, read, strict=False))
    titles = [
        column.title
        for column, sizes in parts
        if not is_made_up or any(size > (1 + _AGREEMENT) * w for size, w in zip(sizes, read, strict=True))
    ]
    remedy = "Check that each level's weight is its whole seismic weight."
    findings.pass_over(table.header, "column", titles, "the weights that are used may lack that load", remedy)


def _follows(column: SpareColumn, sizes: list[float], weights: list[float]) -> bool:
    """Whether the column is the weights again, their running sum or, with no unit, a multiple of them."""
    forms = [weights, list(accumulate(weights)), list(accumulate(reversed(weights)))[::-1]]
    if not column.column.unit:
        forms.append([weight * sizes[0] / weights[0] for weight in weights])
    return any(
        all(isclose(a, b, rel_tol=_AGREEMENT) for a, b in zip(sizes, form, strict=True)) for form in forms
    )
