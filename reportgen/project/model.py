"""The project file, format 1."""

import datetime
from typing import Literal

from pydantic import PrivateAttr

from reportgen.project.fields import (
    Acceleration,
    Amplification,
    Area,
    Axis,
    BlowCount,
    Count,
    Displacement,
    Distance,
    Elevation,
    Factor,
    Flag,
    Force,
    Gap,
    Height,
    Importance,
    ItemWeight,
    Latitude,
    Length,
    LineLoad,
    Longitude,
    LongPeriod,
    Model,
    Movement,
    NearSourceA,
    NearSourceV,
    Pair,
    Period,
    Plasticity,
    Position,
    Pressure,
    Reduction,
    Redundancy,
    Rigidity,
    Run,
    Share,
    ShearStrength,
    SpectralOrdinate,
    SpectralPeriod,
    Stiffness,
    SystemId,
    Text,
    Thickness,
    Velocity,
    WaterContent,
    Weight,
    key,
)
from reportgen.project.origin import Attachment, Origin

UBC = ("NSCP 2015", "UBC 97")
ASCE = ("ASCE 7-10", "ASCE 7-16", "ASCE 7-22")

NEITHER: Pair[None] = Pair.model_construct()


class About(Model):
    name: Text = key("The project's name.", ...)
    number: Text = key("The job number.", "")
    location: Text = key("The site's address.", "")
    owner: Text = key("The owner or client.", "")
    description: Text = key("The building in a sentence or two, printed in the basis.", "")


class Revision(Model):
    revision: Text = key("Its letter or number.", ...)
    date: datetime.date | None = key("Its date.")
    description: Text = key("What it was issued for.", "")
    by: Text = key("Who made it.", "")


class Document(Model):
    revision: Text = key("This revision's letter or number.", "0")
    date: datetime.date | None = key("The date on the sheets. Today, if left out.")
    status: Literal["draft", "issued"] = key("A draft says so on every sheet and cannot be signed.", "draft")
    units: Literal["SI", "US"] | None = key("Units of the report. SI for NSCP, else US.")
    paper: Literal["A4", "Letter", "Legal", "Folio"] | None = key("A4 for NSCP, else Letter.")
    subject: Text = key("The subject in the title block.", "Seismic design forces")
    by: Text = key("Initials of the author.", "")
    checked: Text = key("Initials of the checker.", "")
    seal_on_every_sheet: Flag = key("Leave room for a seal on each sheet.", False)
    revisions: tuple[Revision, ...] = key("The cover's revision table, oldest first.", ())


class Engineer(Model):
    name: Text = key("The name printed under the signature.", ...)
    title: Text = key("Such as Civil Engineer.", "")
    address: Text = key("The engineer's address.", "")
    prc: Text = key("Philippines: PRC registration number.", "")
    prc_valid_until: datetime.date | None = key("Philippines: end of the PRC card's validity.")
    ptr: Text = key("Philippines: PTR number.", "")
    ptr_date: datetime.date | None = key("Philippines: date of the PTR.")
    ptr_place: Text = key("Philippines: where the PTR was issued.", "")
    tin: Text = key("Philippines: tax identification number.", "")
    state: Text = key("US: the licensing state.", "")
    licence: Text = key("US: licence number.", "")
    expires: datetime.date | None = key("US: the licence's expiry.")


class Firm(Model):
    name: Text = key("The firm's name.", "")
    address: Text = key("The firm's address.", "")
    logo: Attachment | None = key("A PNG, JPEG or SVG file.")
    engineers: dict[str, Engineer] = key("The firm's engineers, each under a short name.", {})
    css: Attachment | None = key("A style sheet applied after the built-in one.")
    templates: dict[str, Attachment] = key("Replacement templates: built-in name, then file.", {})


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
    report: Text = key("The geotechnical report that the data come from.", "")


Irregularity = Literal[
    "soft-storey",
    "extreme-soft-storey",
    "mass",
    "geometric",
    "in-plane-discontinuity",
    "weak-storey",
    "extreme-weak-storey",
    "torsional",
    "extreme-torsional",
    "re-entrant-corner",
    "diaphragm-discontinuity",
    "out-of-plane-offset",
    "non-parallel",
]


class Building(Model):
    occupancy: Literal["essential", "hazardous", "special", "standard", "miscellaneous"] | None = key(
        "Occupancy category, by name or by the code's numeral (I is essential).", only=UBC
    )
    risk_category: Literal["I", "II", "III", "IV"] | None = key("Risk category (IV is essential).", only=ASCE)
    plan: Pair[Length] = key("Overall plan dimensions along X and Y.", NEITHER)
    base_area: Area | None = key("Ground floor area. The plan's x times y, if left out.")
    centre_of_mass: Pair[Position] = key("From the plan's corner. The middle, if left out.", NEITHER)
    diaphragm: Literal["rigid", "flexible"] | None = key("Rigid, if left out.")
    irregularities: tuple[Irregularity, ...] | None = key(
        "Every irregularity that the building has, or `none`. Left out, the building is not taken as regular."
    )
    light_frame: Flag = key("The building is of light-frame construction.", False)
    heavy_live_load: Flag | None = key(
        "It has a garage, public assembly or live load over 4.8 kPa (100 psf). True if left out."
    )


class Wall(Model):
    name: Text = key("The wall's name.", "")
    direction: Axis = key("The direction that it resists.", ...)
    area: Area = key("Its cross-section in the first storey.", ...)
    length: Length = key("Its length.", ...)
    height: Elevation | None = key("Its height, if less than the building's.", only=("ASCE 7-10",))


Allowance = Literal[
    "height-increase",
    "single-storey-warehouse",
    "single-storey-light-roof",
    "light-frame",
    "equipment-enclosure",
]


class System(Model):
    type: Pair[SystemId] = key("An id from `reportgen systems`, or `custom`.", ...)
    R: Pair[Reduction] = key("Custom system: response modification factor.", NEITHER)
    Omega0: Pair[Amplification] = key("Custom system: overstrength factor.", NEITHER)
    Cd: Pair[Amplification] = key("Custom system: deflection amplification factor.", NEITHER, ASCE)
    period_class: Pair[Literal["steel_mrf", "concrete_mrf", "steel_ebf", "steel_brbf", "other"]] = key(
        "The row of the period coefficients. Required for a custom system; `other` for a restrained frame.",
        NEITHER,
    )
    basis: Pair[Text] = key("Custom system: where its factors come from. Printed.", NEITHER)
    period: Pair[Period | Literal["rayleigh", "modal"]] = key(
        "From the engineer's analysis, or `rayleigh` or `modal`. Used up to the code's cap.", NEITHER
    )
    approximate_period: Pair[Literal["height", "storeys", "walls"]] = key(
        "Which approximate period: from the height (the default), from `walls`, or 0.1 N (ASCE).", NEITHER
    )
    walls: tuple[Wall, ...] = key("First-storey shear walls, for `approximate_period: walls`.", ())
    rho: Pair[Redundancy] = key("The redundancy factor, where it is stated and not computed.", NEITHER)
    rmax: Pair[Share] = key("The largest element-to-storey shear ratio, to compute rho.", NEITHER, UBC)
    redundancy: Pair[Literal["element-removal", "perimeter-bays", "none"]] = key(
        "The condition for rho = 1.0 that the engineer has verified.", NEITHER, ASCE
    )
    allowance: Pair[Allowance] = key("An exception to the system's height limit, claimed.", NEITHER, ASCE)
    drift_class: Pair[Literal["low-rise", "masonry-cantilever", "masonry", "other"]] = key(
        "The row of the drift limits. `masonry` for masonry walls if left out, else `other`.", NEITHER, ASCE
    )
    beta: Pair[Share] = key("Storey shear demand over capacity, for P-delta. 1.0 if left out.", NEITHER, ASCE)


class Load(Model):
    """A line of a take-off: area and load, or length and line_load, or weight."""

    name: Text = key("What it is.", ...)
    kind: Literal["dead", "equipment", "partition", "storage", "snow", "live"] = key(
        "Sets the share that counts as seismic weight.", "dead"
    )
    area: Area | None = key("The loaded area.")
    load: Pressure | None = key("The load on that area.")
    length: Run | None = key("The loaded length.")
    line_load: LineLoad | None = key("The load along that length.")
    weight: ItemWeight | None = key("The weight of one item.")
    count: Count = key("How many such items.", 1)


class Storey(Model):
    """After loading, storeys run bottom to top, repeats are written out, and names are unique.

    Either every storey has `height` and none has `elevation`, or the reverse.
    """

    name: Text = key("The name of the level on top of this storey.", ...)
    height: Height | None = key("The storey's height.")
    elevation: Elevation | None = key("The level's height above the base.")
    weight: Weight | tuple[Load, ...] = key("The level's seismic weight, or a take-off.", ...)
    diaphragm_weight: Weight | None = key(
        "Weight tributary to the diaphragm. The level's weight if left out."
    )
    gravity: Weight | None = key("Vertical load of this level alone, for P-delta.")
    displacement: Pair[Displacement] = key(
        "Elastic, at the centre of mass, under the design forces.", NEITHER
    )
    edge_a: Pair[Displacement] = key("Elastic displacement of one edge, with accidental torsion.", NEITHER)
    edge_b: Pair[Displacement] = key("The same for the opposite edge.", NEITHER)
    stiffness: Pair[Stiffness] = key("Lateral stiffness of the storey.", NEITHER)
    strength: Pair[Force] = key("Lateral strength of the storey.", NEITHER)
    width: Pair[Length] = key("Plan dimension of the lateral system in this storey.", NEITHER)
    plan: Pair[Length] = key("This level's plan dimensions, if not the building's.", NEITHER)


class Line(Model):
    name: Text = key("The frame's or wall's name.", ...)
    direction: Axis = key("The direction that it resists.", ...)
    position: Position = key("Its distance from the plan's corner, across that direction.", ...)
    stiffness: Stiffness | None = key("Its lateral stiffness.")
    rigidity: Rigidity | None = key("Its relative stiffness, in place of `stiffness`.")


class Component(Model):
    name: Text = key("The parapet, wall or equipment.", ...)
    weight: ItemWeight = key("Its operating weight.", ...)
    level: Text | None = key("The level that it is fixed to.")
    elevation: Position | None = key("Its height above the base, in place of `level`.")
    Ip: Importance | None = key("Component importance factor. Follows the building's category if left out.")
    ap: Amplification | None = key("Amplification factor.", only=(*UBC, "ASCE 7-10", "ASCE 7-16"))
    Rp: Reduction | None = key("Response modification factor.", only=(*UBC, "ASCE 7-10", "ASCE 7-16"))
    CAR: Amplification | None = key("Resonance ductility factor.", only=("ASCE 7-22",))
    Rpo: Reduction | None = key("Strength factor.", only=("ASCE 7-22",))


class Neighbour(Model):
    name: Text = key("The adjacent building or property line.", ...)
    direction: Axis = key("The direction in which the gap closes.", ...)
    gap: Gap = key("The clear distance provided.", ...)
    displacement: Movement | None = key("Its own design displacement. Leave out for a property line.")
    level: Text | None = key("Our level at its roof. Our top level, if left out.")


class Analysis(Model):
    procedure: Literal["static", "simplified"] = key("The static procedure to use.", "static", UBC)
    method: Literal["1", "2"] | None = key("The method for Cs. 2 if left out.", only=("ASCE 7-22",))
    reduced_SDS: Flag = key("Claim the lower SDS of 12.8.1.3. Its conditions are checked.", False, ASCE)
    modal: Flag = key("Run the modal response spectrum analysis. Needs storey stiffnesses.", False)
    combination: Literal["CQC", "SRSS"] | None = key("How modes are combined. CQC if left out.")
    dynamic_base_shear: Pair[Force] = key(
        "From the engineer's own 3D analysis, unscaled, with the spectrum divided by R (ASCE: R/Ie).", NEITHER
    )
    dynamic_basis: Text = key("The program and model behind `dynamic_base_shear`. Printed.", "")
    drift_allowances: Flag = key("Find drift from the lower forces that the code allows for it.", False)
    p_delta_included: Flag = key("The displacements come from a second-order analysis.", False)


class Override(Model):
    value: Pair[Factor] = key("The value to use.", ...)
    reason: Text = key("Why. Printed beside the code's value.", ...)


class Picture(Model):
    file: Attachment = key("A PNG, JPEG or SVG file.", ...)
    caption: Text = key("Its caption.", ...)


class Comment(Model):
    id: Text = key("The comment's number. Counted from 1, if left out.", "")
    by: Text = key("The reviewer.", "")
    comment: Text = key("What the reviewer wrote.", ...)
    response: Text = key("The answer.", "")
    status: Literal["open", "closed"] = key("Whether the reviewer has accepted the answer.", "open")
    steps: tuple[Text, ...] = key("The steps concerned, by symbol (V, Ca), check id or chapter.", ())


class Project(Model):
    format: Literal[1] = key("The format of this file.", 1)
    code: Literal["NSCP 2015", "UBC 97", "ASCE 7-10", "ASCE 7-16", "ASCE 7-22"] = key("The code.", ...)
    project: About = key("What the job is.", ...)
    document: Document = key("The title block and the form of the report.", Document.model_construct())
    firm: Firm = key("The firm, or the name of a YAML file that holds it.", Firm.model_construct())
    engineer: Engineer | None = key("The engineer of record, or a short name from the firm's engineers.")
    site: Site = key("The seismic hazard.", ...)
    soil: Soil = key("The soil class, or a boring log.", ...)
    building: Building = key("Use, plan and regularity.", ...)
    system: System = key("The lateral system.", ...)
    storeys: tuple[Storey, ...] = key("Bottom to top: each storey, with the floor or roof on top of it.", ...)
    lines: tuple[Line, ...] = key("Frames and walls that share the storey shear.", ())
    components: tuple[Component, ...] = key("Parapets, walls and equipment.", ())
    neighbours: tuple[Neighbour, ...] = key("Adjacent buildings and property lines.", ())
    analysis: Analysis = key("Procedures and allowances.", Analysis.model_construct())
    overrides: dict[str, Override] = key("Looked-up values to replace, by symbol.", {})
    notes: tuple[Text, ...] = key("Free paragraphs, printed in the basis.", ())
    figures: tuple[Picture, ...] = key("The engineer's own figures, printed in the basis.", ())
    review: tuple[Comment, ...] = key("Review comments and responses.", ())

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @property
    def origin(self) -> Origin:
        return self._origin
