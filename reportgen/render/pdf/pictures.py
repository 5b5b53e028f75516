"""Users' pictures, as PDF/A allows them."""

import io
from contextlib import suppress
from typing import Any

from PIL import Image, ImageCms, ImageOps


def in_rgb(data: bytes) -> bytes:
    """The set declares sRGB, so it may hold no CMYK. Nor can it hold a PNG's 16-bit grey."""
    if not data.startswith((b"\xff\xd8", b"\x89PNG")):
        return data
    picture: Image.Image = Image.open(io.BytesIO(data))
    if picture.mode not in ("CMYK", "I;16"):
        return data
    profile = picture.info.get("icc_profile")
    picture = ImageOps.exif_transpose(picture)
    file = io.BytesIO()
    if picture.mode == "I;16":
        picture.point(lambda level: level / 257).convert("L").save(file, "PNG")
        return file.getvalue()
    if profile:
        with suppress(ImageCms.PyCMSError):
            screen = ImageCms.createProfile("sRGB")
            picture = (
                ImageCms.profileToProfile(picture, io.BytesIO(profile), screen, outputMode="RGB") or picture
            )
    picture.convert("RGB").save(file, "JPEG", quality=95, subsampling=0)
    return file.getvalue()


def not_interpolated(_document: Any, pdf: Any) -> None:
    """Done in the file, not by a style rule, so that it holds for a firm's own sheet and inside an SVG."""
    for pdf_object in pdf.objects:
        if "Interpolate" in getattr(pdf_object, "extra", ()):
            pdf_object.extra["Interpolate"] = "false"
