"""A boring log: its averages, its soft clay, and the soils that need a study."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise, takewhile

from reportgen.calc.blocks import Column
from reportgen.calc.expr import Condition, Constant, Expr, Symbol, compare, least
from reportgen.calc.figures import Chart, Curve
from reportgen.calc.recorder import column
from reportgen.calc.series import Series, total
from reportgen.calc.text import listed
from reportgen.codes.edition import measure
from reportgen.codes.sheet import Sheet
from reportgen.project.model.site import Layer
from reportgen.units import COUNT, LENGTH, PRESSURE, RATIO, TIME, VELOCITY, Kind

_SLOWNESS = {VELOCITY: TIME, COUNT: LENGTH, PRESSURE: Kind("m/kPa", "ft/psf")}


def _cohesive(layer: Layer) -> bool:
    return layer.type in ("cohesive", "peat") or (layer.type is None and layer.Su is not None)


@dataclass(frozen=True)
class _Average:
    column: str  # of the table of classes
    name: str
    about: str
    values: Series
    rows: list[int]
    cap: Constant | None = None


class BoringLog:
    def __init__(self, sheet: Sheet, layers: Sequence[Layer]) -> None:
        self.sheet = sheet
        self.layers = list(layers)
        self.by_counts = "N" in sheet.edition.tables["soil"].columns
        self.classes = list(sheet.edition.tables["soil"].rows)
        self.H = sheet.constant("soil.depth", LENGTH)
        labels = [
            f"Layer {number}: {layer.name}".removesuffix(": ") for number, layer in enumerate(layers, 1)
        ]
        self.t = sheet.givens("t_i", [layer.thickness for layer in layers], LENGTH, "Thickness", labels)
        self.Vs = sheet.givens(
            "v_si", [layer.Vs for layer in layers], VELOCITY, "Shear wave velocity", labels
        )
        self.N = sheet.givens("N_i", [layer.N for layer in layers], COUNT, "Blow count", labels)
        self.Su = sheet.givens("s_ui", [layer.Su for layer in layers], PRESSURE, "Shear strength", labels)
        self.PI = sheet.givens("PI", [layer.PI for layer in layers], COUNT, "Plasticity index", labels)
        moisture = [layer.water_content for layer in layers]
        self.water = sheet.givens("w_n", moisture, COUNT, "Water content in per cent", labels)
        missing = self.H.value - sum(self.t.values)
        if sheet.project.soil.extend_last_layer and missing > 0:
            # What is taken to continue also counts as soft clay, or as peat.
            self.layers[-1] = layers[-1].model_copy(update={"thickness": layers[-1].thickness + missing})

    def table(self, *worked: Series | Column) -> None:
        given = (self.t, self.Vs, self.N, self.Su, self.PI, self.water)
        self.sheet.table(
            "Boring log, from the surface down; "
            f"⟨d_i⟩ is the part of ⟨t_i⟩ within the top {self.sheet.text(self.H)}",
            *given,
            *worked,
            head="Layer",
            rows=slice(None),
        )

    def study_trigger(self) -> str:
        firm = self.sheet.constant("soil.study.Su", PRESSURE).value
        triggers = [f"{layer.hazard} soil" for layer in self.layers if layer.hazard]
        plastic = self.sheet.constant("soil.study.PI").value
        for key, what, layers in (
            ("peat", "peat or organic clay", [x for x in self.layers if x.type == "peat"]),
            ("plastic", f"clay with PI over {plastic:g}", [x for x in self.layers if (x.PI or 0) > plastic]),
            ("soft", "soft to medium clay", [x for x in self.layers if compare(x.Su or firm, firm) < 0]),
        ):
            limit = self.sheet.constant(f"soil.study.{key}", LENGTH)
            if compare(sum(layer.thickness for layer in layers), limit.value) > 0:
                triggers.append(f"more than {self.sheet.text(limit)} of {what}")
        return listed(list(dict.fromkeys(triggers)))

    def soft_clay(self, site_class: str) -> str:
        """The softest class if the log has too much soft clay, else `site_class`."""
        sheet = self.sheet
        weak = sheet.constant("soil.soft_clay.Su", PRESSURE)
        soft = [
            layer
            for layer in self.layers
            if compare(layer.Su or weak.value, weak.value) < 0
            and (layer.PI is None or layer.PI > sheet.constant("soil.soft_clay.PI").value)
            and (
                layer.water_content is None
                or layer.water_content >= sheet.constant("soil.soft_clay.water").value
            )
        ]
        if any(layer.PI is None or layer.water_content is None for layer in soft):
            sheet.assume(
                f"Clay under {sheet.text(weak)} whose PI or water content is not given is soft clay."
            )
        if any(_cohesive(layer) and layer.Su is None for layer in self.layers):
            sheet.assume("Cohesive layers whose shear strength is not given are not soft clay.")
        thickness = Symbol(sum(layer.thickness for layer in soft), LENGTH, "t_soft")
        too_much = thickness > sheet.constant("soil.soft_clay.thickness", LENGTH)
        site_class = self.classes[-1] if too_much else site_class
        text = f"Soft clay: {sheet.finding(too_much)}. Nothing in the log calls for a site-specific study."
        sheet.note(f"{text} The soil is {site_class}.", "soil.soft_clay")
        return site_class

    def averages(self) -> list[_Average]:
        """The best way of classing the soil that the log allows; empty if there is none."""
        rows = [row for row, item in enumerate(self._within_depth().items) if item]
        clay = [row for row in rows if _cohesive(self.layers[row])]
        sand = [row for row in rows if row not in clay]

        def known(series: Series, rows: list[int]) -> bool:
            return all(series.items[row] for row in rows)

        if known(self.Vs, rows):
            return [_Average("Vs", "v_s", "shear wave velocity", self.Vs, rows)]
        if self.by_counts and known(self.N, rows):
            return [_Average("N", "N", "blow count", self.N, rows, self.sheet.constant("soil.N_max"))]
        if self.by_counts and known(self.N, sand) and known(self.Su, clay):
            strongest = self.sheet.constant("soil.Su_max", PRESSURE)
            return [
                _Average(
                    "N",
                    "N_ch",
                    "blow count of the cohesionless layers",
                    self.N,
                    sand,
                    self.sheet.constant("soil.N_max"),
                ),
                _Average("Su", "s_u", "shear strength of the cohesive layers", self.Su, clay, strongest),
            ]
        return []

    def by_averages(self) -> str:
        sheet = self.sheet
        d = self._within_depth()
        with sheet.supporting():
            worked = [(average, *self._average(average, d)) for average in self.averages() if average.rows]
            self.table(d, *(terms for _, terms, _ in worked))
        classes = [self._classify(average.column, mean) for average, _, mean in worked]
        if len(set(classes)) > 1:
            sheet.note("The softer of the two holds.", "soil.softer")
        with sheet.supporting():
            self._figure(max(worked, key=lambda entry: len(entry[0].rows)), d)
        return self._under_cover(max(classes, key=self.classes.index))

    def _within_depth(self) -> Series:
        """The thickness of each layer that counts: cut off at the depth, or continued down to it."""
        thicknesses: list[Expr | None] = [None] * len(self.layers)
        tops = accumulate(self.t.values, initial=0.0)
        for row, (t, top) in enumerate(zip(self.t, tops, strict=False)):
            if compare(top, self.H.value) >= 0:
                break
            extended = row == len(self.layers) - 1 and self.sheet.project.soil.extend_last_layer
            thicknesses[row] = t
            if extended or compare(top + t.value, self.H.value) > 0:
                thicknesses[row] = self.H - total(self.t.only(range(row)), LENGTH) if row else self.H
        title = f"Thickness within the top {self.sheet.text(self.H)}"
        return self.sheet.series("d_i", thicknesses, LENGTH, title, "soil.average", self.t.labels)

    def _average(self, average: _Average, d: Series) -> tuple[Column, Symbol]:
        """The column of terms and their harmonic mean."""
        sheet, values, kind = self.sheet, average.values, _SLOWNESS[average.values.kind]
        title = f"Average {average.about}"
        name = f"d_i / {values.name}"
        d = replace(d, items=[item if row in average.rows else None for row, item in enumerate(d.items)])
        if not all(values[row].value for row in average.rows):  # one layer of N = 0 makes the mean 0
            return Column("", [None] * len(d.items)), sheet.symbol(average.name, Constant(0), RATIO, title)
        terms = d / (least(values, average.cap) if average.cap else values)
        quotients = sheet.per_row(
            name,
            terms,
            kind,
            f"Thickness over {values[average.rows[0]].title.lower()}",
            clause="soil.average",
            worked=average.rows[0] if average.cap else None,
        )
        foot = sheet.symbol(f"Σ({name})", total(quotients, kind), kind, "Sum of the terms")
        formula = total(d, LENGTH) / foot
        mean = sheet.symbol(average.name, formula, values.kind, title, "soil.average")
        return column(quotients, foot), mean

    def _classify(self, test: str, mean: Symbol) -> str:
        for site_class in self.classes:
            sign, _, bound = self.sheet.edition.tables["soil"].cell(site_class, test).partition(" ")
            if bound and (condition := Condition(sign, mean, Constant(measure(bound), mean.kind))):
                break
        # The class rests on its own bound, and on that of the next stiffer one.
        at = self.classes.index(site_class)
        for row in self.classes[max(at - 1, 0) : at + 1]:
            if self.sheet.edition.tables["soil"].cell(row, test):
                self.sheet.cell("soil", row, test)
        where = self.sheet.cite("soil")
        self.sheet.show(mean, f"{self.sheet.finding(condition)}, which is {site_class} in {where}.")
        return site_class

    def _under_cover(self, site_class: str) -> str:
        """The rock classes do not apply under a thick cover of soil."""
        if site_class not in self.classes[:2] or not self.sheet.edition.has("soil.rock_cover"):
            return site_class
        rock = measure(self.sheet.cell("soil", self.classes[1], "Vs").partition(" ")[2])
        cover = sum(x.thickness for x in takewhile(lambda x: (x.Vs or 0) <= rock, self.layers))
        limit = self.sheet.constant("soil.rock_cover", LENGTH)
        if compare(cover, limit.value) <= 0:
            return site_class
        if depth := self.sheet.project.soil.footing_depth:
            footing = self.sheet.given("d_f", depth, LENGTH, "Depth of the footings", "soil.footing_depth")
            if compare(cover - depth, limit.value) <= 0:
                text = (
                    f"At most {self.sheet.text(limit)} of soil lies between the rock and footings "
                    f"{self.sheet.text(footing)} deep."
                )
                self.sheet.note(text, "soil.rock")
                return site_class
        else:
            self.sheet.assume(
                "The footings bear at the top of the boring log.", "`soil.footing_depth` would lower them."
            )
        text = (
            f"More than {self.sheet.text(limit)} of soil lies over the rock, so {site_class} does not apply."
        )
        self.sheet.note(text, "soil.rock")
        return self.classes[2]

    def _figure(self, worked: tuple[_Average, Column, Symbol], d: Series) -> None:
        (average, _, mean) = worked
        units = self.sheet.units
        kind = average.values.kind
        depths = list(accumulate((LENGTH.magnitude(value, units) for value in d.values), initial=0.0))
        x = list[float]()
        y = list[float]()
        for row, bounds in enumerate(pairwise(depths)):
            value = average.values[row].value if row in average.rows else math.nan
            x += [kind.magnitude(value, units)] * 2
            y += bounds
        curves = (
            Curve("Layers", tuple(x), tuple(y), "main"),
            Curve("Average", (kind.magnitude(mean.value, units),) * 2, (0, depths[-1]), "limit"),
        )
        x_label = f"⟨{average.values.name}⟩" + (f" ({kind.label(units)})" if kind.si else "")
        chart = Chart(x_label, f"Depth ({LENGTH.label(units)})", curves, y_down=True)
        self.sheet.figure(f"Soil profile: {average.about}", chart)
