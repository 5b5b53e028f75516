"""The report's fonts. matplotlib carries them, so pages break alike on every machine."""

from importlib.util import find_spec
from pathlib import Path

FONTS = {
    "serif": "STIXGeneral.ttf",
    "serif-italic": "STIXGeneralItalic.ttf",
    "serif-bold": "STIXGeneralBol.ttf",
    "serif-bold-italic": "STIXGeneralBolIta.ttf",
    "sans": "DejaVuSans.ttf",
}


def font_path(name: str) -> Path:
    """One of FONTS, found without the cost of importing matplotlib."""
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf" / FONTS[name]


def font(name: str) -> bytes:
    return font_path(name).read_bytes()
