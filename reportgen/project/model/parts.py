"""Parts that are designed by themselves."""

from reportgen.project.model.fields import (
    ASCE,
    UBC,
    Altitude,
    Amplification,
    ComponentId,
    Height,
    Importance,
    ItemWeight,
    Length,
    LineLoad,
    Model,
    Movement,
    Pressure,
    Reduction,
    Spacing,
    Text,
    key,
)


class Component(Model):
    name: Text = key("The parapet, wall or equipment.", ...)
    type: ComponentId | None = key("An id from `reportgen components`, in place of its coefficients.")
    weight: ItemWeight | None = key(
        "Its operating weight. A pressure or a line load gives a force of that kind."
    )
    pressure: Pressure | None = key("Its weight over an area, in place of `weight`.")
    line_load: LineLoad | None = key("Its weight along a length, in place of `weight`.")
    level: Text | None = key("The level that it is fixed to.")
    elevation: Altitude | None = key(
        "In place of `level`: its height above the base, or from the datum of the storeys' elevations."
    )
    Ip: Importance | None = key(
        "Component importance factor. If left out, it follows the building's category; a stair's is 1.5."
    )
    ap: Amplification | None = key("Amplification factor.", only=(*UBC, "ASCE 7-10", "ASCE 7-16"))
    Rp: Reduction | None = key("Response modification factor.", only=(*UBC, "ASCE 7-10", "ASCE 7-16"))
    CAR: Amplification | None = key("Resonance ductility factor.", only=("ASCE 7-22",))
    Rpo: Reduction | None = key("Strength factor.", only=("ASCE 7-22",))
    restraint_gap: Movement | None = key(
        "On vibration isolators: the clearance to its restraint. A large one doubles the force.", only=ASCE
    )


class Anchorage(Model):
    name: Text = key("The concrete or masonry wall.", ...)
    level: Text = key("The level whose diaphragm holds it.", ...)
    wall_load: Pressure = key("The wall's weight over its face.", ...)
    tributary_height: Height = key("The height of wall that this level holds, with any parapet.", ...)
    diaphragm_span: Length | None = key("A flexible diaphragm's span between lines of resistance.")
    spacing: Spacing | None = key("The spacing of the anchors.")
    Rp: Reduction | None = key("The anchor's own factor, if it is shallow (1.5) or brittle (1.0).", only=UBC)
