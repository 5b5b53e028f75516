"""One direction of the wind: what its provisions are given, and what they find."""

from dataclasses import dataclass, field

from reportgen.calc.expr import Expr, Symbol
from reportgen.calc.results import Category
from reportgen.calc.series import Series
from reportgen.codes.seismic.analysis import Building, Checked
from reportgen.codes.sheet import Sheet
from reportgen.codes.wind.shape import Shape
from reportgen.codes.wind.velocity import AtHeight, Climate, Terrain, directed
from reportgen.mechanics.plan import ACROSS
from reportgen.mechanics.storeys import Forces
from reportgen.project.model.wind import Wind


@dataclass(frozen=True)
class Resonance:
    """Of a flexible building: the parts of its gust-effect factor that its torsion needs."""

    Iz: Symbol
    background: Expr  # gQ Q
    resonant: Expr  # gR R


@dataclass(frozen=True)
class EndZone:
    width: Symbol
    F: Series  # what it adds to each level's force


@dataclass
class Analysis:
    building: Building[Checked]
    wind: Wind
    axis: str
    shape: Shape
    terrain: Terrain
    at_roof: AtHeight
    above: list[Symbol] = field(init=False)  # the forces on gables, roof and parapet
    forces: Forces = field(init=False)
    minimum: Forces = field(init=False)
    resonance: Resonance | None = None
    end_zone: EndZone | None = None
    Mt: Series | None = None  # the torsion of each level's whole force, at the load cases' eccentricity

    def sheet(self, chapter: str) -> Sheet:
        return self.building.job.sheet(chapter, self.axis)

    @property
    def climate(self) -> Climate:
        return self.terrain.climate

    @property
    def B(self) -> Symbol:
        """The building's width across the wind."""
        return self.shape.plan[ACROSS[self.axis]]

    @property
    def L(self) -> Symbol:
        """Its depth along the wind."""
        return self.shape.plan[self.axis]

    @property
    def roof_size(self) -> tuple[Symbol, Symbol]:
        """The main roof's own width and depth."""
        size = self.shape.size
        roof = self.shape.roof
        return size[ACROSS[self.axis]][roof], size[self.axis][roof]

    @property
    def qh(self) -> Expr:
        """As it enters a pressure."""
        return directed(self.sheet("wind"), self.climate, self.at_roof.q)

    def record(self, **values: Symbol | Category | Series) -> None:
        """Put values in the wind's results under these keys. A series goes to its levels."""
        results = self.building.job.calculation.wind
        assert results
        direction = results.directions[self.axis]
        for key, value in values.items():
            if isinstance(value, Series):
                for (_, recorded), item in zip(direction.storeys, value.items, strict=True):
                    recorded.update({key: item} if item else {})
            else:
                direction.values[key] = value
