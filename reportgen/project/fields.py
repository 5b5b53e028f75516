"""The types of the project file's values. Quantities become floats in kN, m and s."""

from typing import Any, Generic, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field

T = TypeVar("T")
Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")

Text = str
Flag = bool
Count = int
Number = float
Acceleration = float
Time = float
Length = float
Displacement = float
Distance = float
Area = float
Force = float
Pressure = float
LineLoad = float
Stiffness = float
Velocity = float


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Pair(Model, Generic[T]):
    """One value for both directions, or {x: …, y: …}. A direction that is not given is None."""

    x: T | None = None
    y: T | None = None

    def __getitem__(self, axis: str) -> T | None:
        return self.x if axis == "x" else self.y


def key(description: str, default: Any = None, only: tuple[str, ...] = ()) -> Any:
    """A key of the project file. `only` names the codes that have it; `...` as default makes it required."""
    return Field(default, description=description, json_schema_extra={"codes": list(only)} if only else None)
