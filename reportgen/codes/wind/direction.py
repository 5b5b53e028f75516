"""One direction of the wind, as its provisions are given it. What they find is passed on as arguments."""

from dataclasses import dataclass

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.results import Category, Place
from reportgen.calc.series import Series
from reportgen.codes.seismic.analysis import Checked, SeismicBuilding
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.shape import WindShape
from reportgen.codes.wind.velocity import AtHeight, Climate, Terrain, directed
from reportgen.mechanics.plan import ACROSS
from reportgen.project.model.wind import Wind


@dataclass(frozen=True)
class WindDirection:
    building: SeismicBuilding[Checked]
    wind: Wind
    axis: str
    shape: WindShape
    terrain: Terrain
    at_roof: AtHeight

    def sheet(self, chapter: str) -> Sheet:
        return self.building.job.sheet(chapter, self.axis)

    @property
    def climate(self) -> Climate:
        return self.terrain.climate

    @property
    def across(self) -> str:
        return ACROSS[self.axis]

    def size_of(self, row: int) -> tuple[Symbol, Symbol]:
        """A level's width across the wind, and its depth along it."""
        return self.shape.size[self.across][row], self.shape.size[self.axis][row]

    @property
    def roof_size(self) -> tuple[Symbol, Symbol]:
        return self.size_of(self.shape.roof)

    @property
    def qh(self) -> Expr:
        """As it enters a pressure."""
        return directed(self.sheet("wind"), self.climate, self.at_roof.q)

    @property
    def results(self) -> Place:
        results = self.building.job.calculation.wind
        assert results
        return results.directions[self.axis]

    def record(self, **values: Symbol | Category | Series | None) -> None:
        """Put values in the wind's results under these keys. A series goes to its levels."""
        for key, value in values.items():
            if isinstance(value, Series):
                for (_, recorded), item in zip(self.results.storeys, value.items, strict=True):
                    recorded.update({key: item} if item else {})
            elif value:
                self.results.values[key] = value
