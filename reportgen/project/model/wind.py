"""Wind on the main system."""

from typing import Annotated, Literal

from reportgen.project.model.fields import NEITHER, Axis, Model, Pair, key
from reportgen.project.values import quantities as q
from reportgen.project.values.scalars import Measure

Speed = Annotated[float, Measure(q.SPEED, "5 m/s", "400 m/s")]
Slope = Annotated[float, Measure(q.SLOPE, "0 deg", "85 deg", ("0.5 deg", "60 deg"))]
Parapet = Annotated[float, Measure(q.LENGTH, "0 m", "30 m", ("0.1 m", "5 m"))]
Terrain = Annotated[float, Measure(q.LENGTH, "0.1 m", "50000 m")]
FromCrest = Annotated[float, Measure(q.LENGTH, "0 m", "50000 m")]
GroundElevation = Annotated[float, Measure(q.LENGTH, "-500 m", "6000 m", ("-100 m", "3500 m"))]
Topographic = Annotated[float, Measure(q.NUMBER, "1", "5", ("1", "3.2"))]
Frequency = Annotated[float, Measure(q.FREQUENCY, "0.02 Hz", "100 Hz", ("0.08 Hz", "30 Hz"))]
Damping = Annotated[float, Measure(q.FRACTION, "0.001", "0.2", ("0.005", "0.03"))]


class Roof(Model):
    type: Literal["flat", "gable", "hip", "monoslope"] = key("Its form.", ...)
    slope: Slope | None = key("Its slope: `20 deg` or `4:12`.")
    ridge: Axis | None = key(
        "The direction of the ridge, or of a monoslope's high edge. A hip's runs along the longer side."
    )


class Hill(Model):
    shape: Literal["ridge", "escarpment", "hill"] = key("A long ridge, a step, or a round hill.", ...)
    height: Terrain = key("Above the ground upwind.", ...)
    half_length: Terrain = key("From the crest, upwind, to where the ground is at half that height.", ...)
    distance: FromCrest = key("From the crest to the building.", ...)
    side: Literal["upwind", "downwind"] | None = key("Of the crest. Downwind, the worse, if left out.")


class Wind(Model):
    speed: Speed = key("The basic wind speed for this building's category, from the code's map.", ...)
    exposure: Pair[Literal["B", "C", "D"]] = key("The worse of the two upwind sides.", ...)
    enclosure: Literal["enclosed", "partially enclosed", "partially open", "open"] | None = key(
        "Enclosed, if left out. An open building is refused."
    )
    method: Literal["directional", "envelope"] = key("`envelope` is for low-rise buildings.", "directional")
    roof: Roof | None = key("Flat, if left out. The main roof's level is the eave.")
    parapet: Parapet | None = key("Its height above the main roof.")
    Kzt: Pair[Topographic] = key("The topographic factor, stated. 1.0 without this or `hill`.", NEITHER)
    hill: Pair[Hill] = key("The ground's shape, to compute the topographic factor.", NEITHER)
    ground_elevation: GroundElevation | None = key("Above sea level, for Ke in ASCE 7-16 and 7-22.")
    gust: Pair[Literal["simple", "rigid", "flexible"]] = key(
        "The gust-effect factor: `simple` is 0.85, and the default; the others are computed.", NEITHER
    )
    frequency: Pair[Frequency] = key("The fundamental frequency, from the engineer's analysis.", NEITHER)
    damping: Pair[Damping] = key("The damping ratio under wind, for `gust: flexible`.", NEITHER)
