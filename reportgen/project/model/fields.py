"""The types of the project file's values, with their ranges. Quantities become floats in kN, m and s."""

from typing import Annotated, Any, Generic, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field

from reportgen.project.values import quantities as q
from reportgen.project.values.scalars import Identifier, Measure, Whole

T = TypeVar("T")
Axis = Literal["x", "y"]
AXES: tuple[str, str] = ("x", "y")

UBC = ("NSCP 2015", "UBC 97")
ASCE = ("ASCE 7-10", "ASCE 7-16", "ASCE 7-22")

Text = str
Flag = bool
SystemId = Annotated[str, Identifier("systems")]
ComponentId = Annotated[str, Identifier("components")]
Diaphragm = Literal["rigid", "flexible"]
Count = Annotated[int, Whole(1, 100_000)]

Acceleration = Annotated[float, Measure(q.ACCELERATION, "0.001", "10", ("0.001", "5"))]
SpectralOrdinate = Annotated[float, Measure(q.ACCELERATION, "0", "15")]
SpectralPeriod = Annotated[float, Measure(q.TIME, "0 s", "30 s")]
Period = Annotated[float, Measure(q.TIME, "0.001 s", "60 s", ("0.02 s", "20 s"))]
LongPeriod = Annotated[float, Measure(q.TIME, "1 s", "30 s", ("4 s", "16 s"))]
Distance = Annotated[float, Measure(q.LENGTH, "0 km", "1000 km", ("0.05 km", "1000 km"))]
Latitude = Annotated[float, Measure(q.ANGLE, "-90", "90")]
Longitude = Annotated[float, Measure(q.ANGLE, "-180", "180")]
NearSourceA = Annotated[float, Measure(q.NUMBER, "1", "1.5")]
NearSourceV = Annotated[float, Measure(q.NUMBER, "1", "2")]

Thickness = Annotated[float, Measure(q.LENGTH, "0.01 m", "500 m")]
Velocity = Annotated[float, Measure(q.VELOCITY, "10 m/s", "6000 m/s", ("50 m/s", "3500 m/s"))]
BlowCount = Annotated[
    float, Measure(q.NUMBER, "0", "1000", words={"refusal": 100.0, "ref": 100.0, "r": 100.0})
]
ShearStrength = Annotated[float, Measure(q.PRESSURE, "0.1 kPa", "100 MPa", ("2 kPa", "5 MPa"))]
Plasticity = Annotated[float, Measure(q.PERCENTAGE, "0", "1000", ("1", "1000"), {"np": 0.0})]
WaterContent = Annotated[float, Measure(q.PERCENTAGE, "0", "2000", ("1.5", "2000"))]

Height = Annotated[float, Measure(q.LENGTH, "0.1 m", "1000 m", ("1.5 m", "200 m"))]
Elevation = Annotated[float, Measure(q.LENGTH, "0.1 m", "2000 m")]
Altitude = Annotated[float, Measure(q.LENGTH, "-2000 m", "9000 m")]
Length = Annotated[float, Measure(q.LENGTH, "0.1 m", "2000 m")]
Spacing = Annotated[float, Measure(q.LENGTH, "0.05 m", "30 m")]
Run = Annotated[float, Measure(q.LENGTH, "0.01 m", "100 km")]
Position = Annotated[float, Measure(q.LENGTH, "0 m", "2000 m")]
Displacement = Annotated[float, Measure(q.LENGTH, "-20 m", "20 m", ("-3 m", "3 m"))]
Movement = Annotated[float, Measure(q.LENGTH, "0 m", "20 m", ("0 m", "3 m"))]
Drift = Annotated[float, Measure(q.LENGTH, "-5 m", "5 m", ("-0.5 m", "0.5 m"))]
DriftRatio = Annotated[float, Measure(q.FRACTION, "0", "0.2", ("0", "0.03"))]
TorsionRatio = Annotated[float, Measure(q.NUMBER, "1", "1000", ("1", "5"))]
Gap = Annotated[float, Measure(q.LENGTH, "0 m", "200 m")]
Area = Annotated[float, Measure(q.AREA, "0.001 m2", "1,000,000 m2")]

Weight = Annotated[float, Measure(q.WEIGHT, "0.001 kN", "100,000,000 kN", ("5 kN", "5,000,000 kN"))]
ItemWeight = Annotated[float, Measure(q.WEIGHT, "0.001 kN", "10,000,000 kN")]
Force = Annotated[float, Measure(q.FORCE, "0.001 kN", "100,000,000 kN")]
Pressure = Annotated[float, Measure(q.PRESSURE, "0.001 kPa", "1000 kPa", ("0.01 kPa", "100 kPa"))]
AreaLoad = Annotated[float, Measure(q.PRESSURE, "0 kPa", "1000 kPa", ("0.01 kPa", "100 kPa"))]
WallLoad = Annotated[float, Measure(q.PRESSURE, "0 kPa", "100 kPa", ("0.04 kPa", "20 kPa"))]
LineLoad = Annotated[float, Measure(q.LINE_LOAD, "0.001 kN/m", "10,000 kN/m", ("0.01 kN/m", "500 kN/m"))]
UnitShear = Annotated[float, Measure(q.LINE_LOAD, "0.01 kN/m", "100,000 kN/m", ("0.5 kN/m", "5000 kN/m"))]
Stiffness = Annotated[float, Measure(q.STIFFNESS, "0.001 kN/m", "1e12 kN/m")]
Rigidity = Annotated[float, Measure(q.NUMBER, "1e-9", "1e12")]

Reduction = Annotated[float, Measure(q.NUMBER, "0.5", "15", ("1", "12"))]
Amplification = Annotated[float, Measure(q.NUMBER, "1", "10")]
Redundancy = Annotated[float, Measure(q.NUMBER, "1", "1.5")]
Importance = Annotated[float, Measure(q.NUMBER, "1", "1.5")]
Share = Annotated[float, Measure(q.NUMBER, "0.001", "1")]
Fraction = Annotated[float, Measure(q.FRACTION, "0", "1")]
StiffnessRatio = Annotated[float, Measure(q.NUMBER, "0.01", "1e6")]
PeriodRatio = Annotated[float, Measure(q.NUMBER, "0.5", "100", ("1", "5"))]
Factor = Annotated[float, Measure(q.NUMBER, "0.0001", "1000")]


class Model(BaseModel):
    # The reader checks values itself, to give their lines, so validators are built only on demand.
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Pair(Model, Generic[T]):
    """One value for both directions, or {x: …, y: …}. A direction that is not given is None."""

    x: T | None = None
    y: T | None = None

    def __getitem__(self, axis: str) -> T | None:
        return self.x if axis == "x" else self.y


NEITHER: Pair[None] = Pair.model_construct()


def key(description: str, default: Any = None, only: tuple[str, ...] = (), name: str | None = None) -> Any:
    """A key of the project file. `only` names the codes that have it; `...` as default makes it required.

    `name` is the key as it is written, where Python does not allow that word.
    """
    return Field(
        default,
        alias=name,
        description=description,
        json_schema_extra={"codes": list(only)} if only else None,
    )
