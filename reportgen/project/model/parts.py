"""Parts that are designed by themselves."""

from reportgen.project.model.fields import (
    UBC,
    Amplification,
    Importance,
    ItemWeight,
    Model,
    Position,
    Reduction,
    Text,
    key,
)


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
