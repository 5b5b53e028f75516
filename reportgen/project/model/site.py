"""The seismic hazard and the soil."""

from typing import Literal

from reportgen.project.model.fields import (
    ASCE,
    UBC,
    Acceleration,
    BlowCount,
    Distance,
    Flag,
    Latitude,
    Longitude,
    LongPeriod,
    Model,
    NearSourceA,
    NearSourceV,
    Plasticity,
    ShearStrength,
    SpectralOrdinate,
    SpectralPeriod,
    Text,
    Thickness,
    Velocity,
    WaterContent,
    key,
)
from reportgen.project.origin import Attachment


class Source(Model):
    name: Text = key("The fault's name.", "")
    type: Literal["A", "B", "C"] = key("Seismic source type.", ...)
    distance: Distance = key("Closest distance from the site.", ...)


class Ordinate(Model):
    T: SpectralPeriod = key("Period.", ...)
    Sa: SpectralOrdinate = key("Design spectral acceleration, in g.", ...)


class Site(Model):
    zone: Literal["1", "2", "2A", "2B", "3", "4"] | None = key("Seismic zone.", only=UBC)
    sources: tuple[Source, ...] = key("Zone 4: the faults to consider.", (), UBC)
    Na: NearSourceA | None = key("Zone 4: near-source factor, in place of sources.", only=UBC)
    Nv: NearSourceV | None = key("Zone 4: near-source factor, in place of sources.", only=UBC)
    limit_Na: Flag = key(
        "Claim the limit of 1.1 on Na. This also declares that steel frames use no strong-column "
        "exception; the other conditions are checked.",
        False,
        UBC,
    )
    Ss: Acceleration | None = key("Mapped short-period acceleration.", only=ASCE)
    S1: Acceleration | None = key("Mapped one-second acceleration.", only=ASCE)
    SMS: Acceleration | None = key("Site-adjusted MCER acceleration, short period. Final.", only=ASCE)
    SM1: Acceleration | None = key("Site-adjusted MCER acceleration, one second. Final.", only=ASCE)
    SDS: Acceleration | None = key("Design acceleration, short period. Final.", only=ASCE)
    SD1: Acceleration | None = key("Design acceleration, one second. Final.", only=ASCE)
    TL: LongPeriod | None = key("Long-period transition period.", only=ASCE)
    usgs: Attachment | None = key("A saved reply of the USGS design web service.", only=ASCE)
    spectrum: tuple[Ordinate, ...] = key("The multi-period design spectrum.", (), ("ASCE 7-22",))
    supplement_3: Flag | None = key(
        "Section 11.4.8 as in Supplement 3. True if left out.", only=("ASCE 7-16",)
    )
    study: Text = key("The site-specific study that the stated accelerations come from.", "", ASCE)
    latitude: Latitude | None = key("Degrees north.")
    longitude: Longitude | None = key("Degrees east; negative in the Americas.")


class Layer(Model):
    name: Text = key("A description of the soil.", "")
    thickness: Thickness = key("The layer's thickness.", ...)
    type: Literal["cohesionless", "cohesive", "peat", "rock"] | None = key(
        "Cohesive if left out and the layer has Su, else cohesionless."
    )
    Vs: Velocity | None = key("Shear wave velocity.")
    N: BlowCount | None = key("Uncorrected blow count; refusal counts as 100.")
    Su: ShearStrength | None = key("Undrained shear strength.")
    PI: Plasticity | None = key("Plasticity index.")
    water_content: WaterContent | None = key("Water content, in per cent.")
    hazard: Literal["liquefiable", "quick", "sensitive", "collapsible"] | None = key(
        "A condition that calls for a site-specific study."
    )


class Soil(Model):
    profile: Literal["SA", "SB", "SC", "SD", "SE", "SF", "unknown"] | None = key(
        "Soil profile type.", only=UBC
    )
    site_class: Literal["A", "B", "B-estimated", "BC", "C", "CD", "D", "DE", "E", "F", "default"] | None = (
        key("Site class. B-estimated is rock whose velocity was not measured.", only=ASCE)
    )
    layers: tuple[Layer, ...] = key("The boring log, from the surface down.", ())
    extend_last_layer: Flag = key("Take a short log's last layer to continue to 30 m (100 ft).", False)
    footing_depth: Thickness | None = key(
        "Under the top of the log. Soil above the footings does not count as cover on rock."
    )
    report: Text = key("The geotechnical report that the data come from.", "")
