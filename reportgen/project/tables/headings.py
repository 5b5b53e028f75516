"""Which key a column's heading stands for, and in what unit."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from reportgen.project import limits
from reportgen.project.model.fields import AXES
from reportgen.project.values import quantities as q
from reportgen.project.values.spelling import fold, narrow

WIDTH = 100  # headings are looked for in so many columns

_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]\W*$")
_UNDER_GROUND = re.compile(r"(?i)(?<=[mt])[ ,]*bg[ls]$")  # m bgl, ft bgs
_DIMENSIONS = (q.LENGTH, q.WEIGHT, q.PRESSURE, q.STIFFNESS, q.VELOCITY, q.PERCENTAGE, q.TIME)


@dataclass(frozen=True)
class Heading:
    key: str  # "weight", "stiffness.x"
    pattern: str  # on the heading folded and without punctuation
    dimension: q.Dimension | None = None  # None for text
    weak: bool = False  # gives way to another column of the same key


@dataclass(frozen=True)
class Vocabulary:
    headings: tuple[Heading, ...]
    suffices: Callable[[set[str]], bool]  # whether columns with these keys make such a table
    needs: str  # the same, in words
    rows: int  # the most that it may have

    def read(self, title: str) -> tuple[Heading, str] | None:
        """The heading, and the unit that the title gives."""
        title = " ".join(narrow(title).split()) if len(title) < 100 else ""
        if not title[:1].isalpha():
            return None
        if heading := self._match(title):
            return heading, ""
        if bracket := _BRACKETS.search(title):
            # Whatever is in the brackets counts as the unit, so that "(x1000)" is refused and not lost.
            heading = self._match(title[: bracket.start()])
            return (heading, _UNDER_GROUND.sub("", bracket[1].strip())) if heading else None
        for gap in list(re.finditer(r" in |[ ,_/]+", title))[-3:]:
            unit = re.sub("_(?=s(ec)?$)", "/", title[gap.end() :])  # vs_m_s
            if (heading := self._match(title[: gap.start()])) and is_unit(unit):
                return heading, unit
        return None

    def count(self, titles: list[str]) -> int:
        return sum(map(self._is_heading, titles[:WIDTH]))

    @cached_property
    def _is_heading(self) -> Callable[[str], bool]:
        return lru_cache(maxsize=1024)(lambda title: self.read(title) is not None)

    def _match(self, name: str) -> Heading | None:
        match = self._pattern.fullmatch(re.sub(r"[.,:()\[\]*#]", "", fold(name)))
        return self.headings[int(match.lastgroup[1:])] if match and match.lastgroup else None

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile("|".join(f"(?P<h{n}>{heading.pattern})" for n, heading in enumerate(self.headings)))


def is_unit(text: str) -> bool:
    if not 0 < len(text) < 30:
        return False
    return text.lower() in ("ton", "tons") or any(q.size(text, dimension) for dimension in _DIMENSIONS)


def unit_in(title: str) -> str:
    """The unit at the end of a heading that is not known."""
    title = narrow(title[:100])
    bracket = _BRACKETS.search(title)
    unit = bracket[1].strip() if bracket else "".join(re.split("[ ,_]+", title)[1:][-1:])
    return unit if is_unit(unit) else ""


def _by_axis(key: str, pattern: str, dimension: q.Dimension, letter: str = "") -> list[Heading]:
    headings = [Heading(key, pattern, dimension)]
    for axis in AXES:
        along = f"(in|along)?{axis}(dir|direction)?"
        symbol = f"|({pattern})?{letter}{axis}" if letter else ""
        headings.append(Heading(f"{key}.{axis}", f"({pattern}){along}|{along}({pattern}){symbol}", dimension))
    return headings


def _has(keys: set[str], *names: str) -> bool:
    return any(key.partition(".")[0] in names for key in keys)


_OF = "(storey|floor|level|interstorey|floortofloor)?"
_CASE = "(output|load)?(case|combo|combination)(combo|name)?"
_DRIFT = f"(elastic)?{_OF}(elastic)?drift"
_NAMES = [
    Heading("name", f"{_OF}name"),
    Heading("name", "(storey|floor|level|lvl|flr)s?(label|level|floor|storey|x|i)?", weak=True),
    Heading("number", "(storey|floor|level)(no|number|id)"),
]
_MOVEMENTS = [
    *_by_axis("displacement", f"{_OF}(elastic|lateral)?(displacements?|displ?|deflection)", q.LENGTH, "[du]"),
    *_by_axis("edge_a", "edgea", q.LENGTH),
    *_by_axis("edge_b", "edgeb", q.LENGTH),
    *_by_axis("drift", _DRIFT, q.LENGTH),
    *_by_axis("drift_ratio", f"{_DRIFT}ratio", q.FRACTION),
    *_by_axis("edge_drift", f"(edge|max|maximum){_DRIFT}", q.LENGTH),
    *_by_axis("edge_drift_ratio", f"(edge|max|maximum){_DRIFT}ratio", q.FRACTION),
    *_by_axis("average_drift", f"(average|avg){_DRIFT}", q.LENGTH),
    *_by_axis("average_drift_ratio", f"(average|avg){_DRIFT}ratio", q.FRACTION),
    *_by_axis("torsion_ratio", "torsion(al)?ratio", q.NUMBER),
]
DRIFTS = ("drift", "edge_drift", "average_drift")  # each also has a form that ends in _ratio
_MOVES = ("displacement", "edge_a", "drift", "drift_ratio", "edge_drift", "edge_drift_ratio")
_BY_STOREY = (
    *("height", "elevation", "hi", "weight", "mass", "displacement", "stiffness"),
    *("drift_ratio", "edge_drift_ratio", "mezzanine", "plan", "gravity"),
)

STOREYS = Vocabulary(
    (
        *_NAMES,
        Heading("hi", "(height)?hi", q.LENGTH),  # a storey's height to some, an elevation to others
        Heading(
            "height",
            f"{_OF}(height|ht)s?(h|hs|hsx|hi)?|{_OF}(h|hs|hsx)|storeyheighthx|floortofloor",
            q.LENGTH,
        ),
        Heading(
            "elevation",
            f"({_OF}(elevation|elev|el)|(height|elevation)(above|from)(the)?(base|ground)|cum(ulative)?height)"
            "(hx|hi|h|z)?|(height)?hx",
            q.LENGTH,
        ),
        Heading("weight", f"(effective)?(seismic)?{_OF}(seismic)?(weight|wt)s?(w|wx|wi)?|w|wx|wi", q.WEIGHT),
        Heading("total_weight", f"total(seismic)?{_OF}weight(w|wx|wi)?", q.WEIGHT),
        *_by_axis("mass", f"(seismic)?{_OF}mass", q.WEIGHT),
        Heading("diaphragm", "diaphragm(type|kind)?"),
        Heading("mezzanine", "(is)?mezzanine\\??"),
        Heading("diaphragm_weight", "diaphragmweight(wpx)?|wpx", q.WEIGHT),
        Heading("gravity", "gravity(load)?", q.WEIGHT),
        Heading("repeat", "repeat", q.NUMBER),
        Heading("case", _CASE),
        Heading("etabs", "masterstorey|similarto"),
        *_MOVEMENTS,
        *_by_axis("stiffness", f"{_OF}(lateral)?stiff(ness)?", q.STIFFNESS, "k"),
        *_by_axis("strength", f"{_OF}(lateral)?strength", q.FORCE),
        *_by_axis("width", "width", q.LENGTH),
        *_by_axis("plan", "plan", q.LENGTH),
        *_by_axis("origin", "(plan)?origin", q.LENGTH),
        *_by_axis("centre_of_mass", "centreofmass", q.LENGTH),
    ),
    lambda keys: len(keys) > 1 and _has(keys, *_BY_STOREY),
    "Level, Height or Elevation, and Weight or Mass",
    limits.SHORT_TABLE_ROWS,
)

DISPLACEMENTS = Vocabulary(
    (
        *_NAMES,
        *_MOVEMENTS,
        # ETABS puts coordinates under X and Y, beside the displacements under UX and UY.
        *(Heading(f"displacement.{axis}", f"{axis}(dir|direction)?", q.LENGTH, weak=True) for axis in AXES),
        Heading("case", f"{_CASE}|load"),
        Heading("case_type", "casetype"),
        Heading("part", "diaphragm"),
        Heading("step", "step(number|num|no)"),
        Heading("step_type", "step(type)?"),
        Heading("direction", "direction|dir"),
        Heading("maximum", "max(imum)?(displacement|disp)?", q.LENGTH),
        Heading("average", "(average|avg)(displacement|disp)?", q.LENGTH),
    ),
    lambda keys: "name" in keys and (_has(keys, *_MOVES) or {"maximum", "average"} <= keys),
    "Level, and UX and UY (or Displacement X, or Drift X, and the same for Y)",
    limits.TABLE_ROWS,
)

_STRATUM = "(layer|stratum|strata|soil|lith(ology)?|geol(ogy)?)(depth)?"
_AS_MEASURED = "(measured|field|raw|uncorrected|uncorr|observed|recorded|actual)"
LAYERS = Vocabulary(
    (
        Heading("name", "(soil|layer|material)?(name|description)"),
        Heading("name", "soil|material|stratum|strata", weak=True),
        Heading("number", "layer(no|number)?"),
        Heading("thickness", "(layer)?(thickness|thk)(d|di|h|t)?|di", q.LENGTH),
        Heading("thickness", "(layer)?thick", q.LENGTH, weak=True),
        Heading("boring", "(bor(ing|ehole|e)|bh|hole|point|loca|location|exploration)(id|no|number|name)?"),
        Heading("sample", "sample(id|no|number|name)?"),
        Heading("sampler", "sampler(type)?|sampl(e|ing)(type|method)"),
        Heading("top", "(sample|test)?(depth)?(from|(to)?top|begin|start)(depth)?", q.LENGTH),
        Heading("bottom", "(sample|test)?(depth)?(to|(to)?(bottom|bot|base)|end)(depth)?", q.LENGTH),
        Heading("depth", "(sample|test|spt)?depth(range|interval)?", q.LENGTH),
        Heading("depth", "depth(bg[ls]|belowground(level|surface)?|of(sample|test))", q.LENGTH, weak=True),
        Heading("stratum_top", f"{_STRATUM}(from|top|start)(depth)?|topof{_STRATUM}", q.LENGTH),
        Heading(
            "stratum_bottom",
            f"{_STRATUM}(to|bottom|bot|base|end)(depth)?|(bottom|base)of{_STRATUM}",
            q.LENGTH,
        ),
        Heading("type", "(soil|layer)?type"),
        Heading(
            "symbol", "(soil)?(uscs|unified|group)(group)?(symbol|class|classification|code)?|(soil)?symbol"
        ),
        Heading("symbol", "graphic(log)?", weak=True),
        *(
            Heading(
                f"blows{n}",
                f"(spt|blows?|blowcounts?)?{nth}(6in|6|15cm|150mm|increment)?|(spt|blows?){n}",
                q.NUMBER,
            )
            for n, nth in enumerate(("1st", "2nd", "3rd", "4th"), 1)
        ),
        *(
            Heading(f"blows{n}", f"(spt|blows?)({span})(in|cm)?", q.NUMBER, weak=True)
            for n, span in enumerate(("06|015", "612|1530", "1218|3045", "1824|4560"), 1)
        ),
        Heading("blows", "(spt)?blow(s|counts?)(per)?(6(in|inch|inches)?|15cm|150mm)", q.NUMBER),
        Heading("Vs", "vsi?|(shearwave)?velocity(vs)?", q.VELOCITY),
        Heading(
            "N",
            "(spt|field)?n(i|value|spt)?|spt|(spt)?(blowcounts?|blows)(n|(per)?(ft|foot|30cm|300mm))?",
            q.NUMBER,
        ),
        Heading(
            "N",
            f"(spt)?{_AS_MEASURED}(spt|(spt)?(n(value)?|blows|blowcounts?))"
            f"|(spt)?(n(value)?|blows|blowcounts?){_AS_MEASURED}|nm|(no|number)ofblows",
            q.NUMBER,
            weak=True,
        ),
        Heading(
            "Vs", "(swave|shear)velocity(vs)?|(shear|s)wavespeed|(interval|layer)vs", q.VELOCITY, weak=True
        ),
        Heading("Su", "sui?|cu|(undrained)?shearstrength(su|cu)?", q.PRESSURE),
        Heading("PI", "pi|plasticity(index)?(pi)?", q.PERCENTAGE),
        Heading("water_content", "(natural)?(water|moisture)content(w)?|moisture|w|wc|n?mc", q.PERCENTAGE),
        Heading("hazard", "hazard"),
    ),
    lambda keys: len(keys - {"depth", "boring", "sample"}) > 1 and _has(keys, "thickness", "top", "bottom"),
    "Thickness (or Depth, or From and To), and N, Vs or Su",
    limits.SHORT_TABLE_ROWS,
)
