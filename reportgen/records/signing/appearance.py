"""The visible block of a signature: its wording in an embedded font, and the signer's own seal image."""

import hashlib
import io
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fontTools import subset
from fontTools.ttLib import TTFont
from PIL import Image, ImageOps
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.content import ResourceType
from pyhanko.pdf_utils.layout import BoxConstraints
from pyhanko.pdf_utils.writer import BasePdfFileWriter
from pyhanko.stamp import BaseStamp, BaseStampStyle

from reportgen.errors import ReportgenError
from reportgen.project import limits
from reportgen.records.reading import untrusted
from reportgen.render import fonts

_PADDING = 3.0  # points
_SIZES = (8.0, 7.5, 7.0, 6.5, 6.0, 5.5, 5.0, 4.5)
_LEADING = 1.25
_SEAL_PIXELS = 1400  # 600 to the inch across the cover's box


def seal_image(path: Path) -> Image.Image:
    data = untrusted.read(path, limits.IMAGE_BYTES)
    try:
        with warnings.catch_warnings(action="error", category=Image.DecompressionBombWarning):
            image = ImageOps.exif_transpose(Image.open(io.BytesIO(data), formats=("PNG", "JPEG")))
        seal = image.convert("RGBA")
    except Exception:  # Pillow raises many kinds
        raise ReportgenError(f"{path}: this is not a PNG or JPEG picture of a usable size.") from None
    seal.thumbnail((_SEAL_PIXELS, _SEAL_PIXELS))
    return seal


@dataclass(frozen=True)
class SignatureBlock(BaseStampStyle):
    border_width: int = 0
    text: str = ""
    seal: Image.Image | None = None

    def create_stamp(
        self, writer: BasePdfFileWriter, box: BoxConstraints, text_params: dict[str, Any]
    ) -> BaseStamp:
        return _Stamp(writer, self, box)


class _Stamp(BaseStamp):
    def _render_inner_content(self) -> list[bytes]:
        assert self.writer
        left = _PADDING
        width = self.box.width - 2 * _PADDING
        height = self.box.height - 2 * _PADDING
        drawn = []
        if seal := self.style.seal:
            scale = min((0.4 * width if self.style.text else width) / seal.width, height / seal.height)
            across = seal.width * scale
            up = seal.height * scale
            x = left if self.style.text else left + (width - across) / 2
            self.set_resource(ResourceType.XOBJECT, generic.NameObject("/Seal"), _image(self.writer, seal))
            drawn.append(
                f"q {across:.2f} 0 0 {up:.2f} {x:.2f} {_PADDING + (height - up) / 2:.2f} cm /Seal Do Q"
            )
            left = left + across + _PADDING
            width = width - across - _PADDING
        if self.style.text:
            font = _Font(self.style.text)
            size, lines = font.fitted(width, height)
            top = _PADDING + (height + len(lines) * size * _LEADING) / 2 - size
            self.set_resource(ResourceType.FONT, generic.NameObject("/Sans"), font.embedded(self.writer))
            drawn.append(f"0 g BT /Sans {size} Tf {size * _LEADING:.2f} TL {left:.2f} {top:.2f} Td")
            drawn += [*(f"<{font.encoded(line)}> Tj T*" for line in lines), "ET"]
        return [order.encode() for order in drawn]


class _Font:
    """DejaVu Sans for one text. pyHanko's own font is not embedded, which PDF/A forbids."""

    def __init__(self, text: str) -> None:
        self.face = TTFont(io.BytesIO(fonts.font("sans")))
        names = self.face.getBestCmap()
        self.scale = 1000 / self.face["head"].unitsPerEm
        self.text = "".join(c if c == "\n" or ord(c) in names else "\N{REPLACEMENT CHARACTER}" for c in text)
        used = {c: names[ord(c)] for c in sorted({*self.text, " "} - {"\n"})}
        self.glyphs = {c: self.face.getGlyphID(name) for c, name in used.items()}
        self.widths = {c: round(self.face["hmtx"][name][0] * self.scale) for c, name in used.items()}

    def encoded(self, line: str) -> str:
        return "".join(f"{self.glyphs[c]:04x}" for c in line)

    def fitted(self, width: float, height: float) -> tuple[float, list[str]]:
        """The largest size at which the text fits, and its lines."""
        for size in _SIZES:
            room = width * 1000 / size
            lines = [line for paragraph in self.text.split("\n") for line in self._wrapped(paragraph, room)]
            if len(lines) * size * _LEADING <= height and max(map(self._width, lines)) <= room:
                return size, lines
        raise ReportgenError("The wording does not fit the signature block. Shorten it with --text.")

    def _width(self, line: str) -> int:
        return sum(self.widths[c] for c in line)

    def _wrapped(self, paragraph: str, room: float) -> list[str]:
        lines = [""]
        for word in paragraph.split():
            if lines[-1] and self._width(f"{lines[-1]} {word}") > room:
                lines.append("")
            lines[-1] = f"{lines[-1]} {word}".lstrip()
        return lines

    def embedded(self, writer: BasePdfFileWriter) -> generic.IndirectObject:
        options = subset.Options(retain_gids=True, layout_features=[], notdef_outline=True, hinting=False)
        options.drop_tables += ["FFTM", "MATH", "GSUB", "GPOS", "GDEF"]
        cutter = subset.Subsetter(options)
        file = io.BytesIO()
        cutter.populate(gids=self.glyphs.values())
        cutter.subset(self.face)
        self.face.save(file)
        head = self.face["head"]
        line = self.face["hhea"]
        name = (
            "/"
            + "".join(chr(65 + byte % 26) for byte in hashlib.sha256(file.getvalue()).digest()[:6])
            + "+DejaVuSans"
        )
        descriptor = {
            "/Type": "/FontDescriptor",
            "/FontName": name,
            "/Flags": 4,
            "/FontBBox": [round(n * self.scale) for n in (head.xMin, head.yMin, head.xMax, head.yMax)],
            "/ItalicAngle": 0,
            "/Ascent": round(line.ascent * self.scale),
            "/Descent": round(line.descent * self.scale),
            "/CapHeight": 729,
            "/StemV": 80,
            "/FontFile2": _stream(writer, file.getvalue(), {"/Length1": len(file.getvalue())}),
        }
        glyphs = {
            "/Type": "/Font",
            "/Subtype": "/CIDFontType2",
            "/BaseFont": name,
            "/CIDSystemInfo": {"/Registry": "Adobe", "/Ordering": "Identity", "/Supplement": 0},
            "/CIDToGIDMap": "/Identity",
            "/W": [part for c, glyph in self.glyphs.items() for part in (glyph, [self.widths[c]])],
            "/FontDescriptor": writer.add_object(_object(descriptor)),
        }
        font = {
            "/Type": "/Font",
            "/Subtype": "/Type0",
            "/BaseFont": name,
            "/Encoding": "/Identity-H",
            "/DescendantFonts": [writer.add_object(_object(glyphs))],
            "/ToUnicode": _stream(writer, self._to_unicode(), {}),
        }
        return writer.add_object(_object(font))

    def _to_unicode(self) -> bytes:
        pairs = "".join(
            f"1 beginbfchar <{glyph:04x}> <{c.encode('utf-16-be').hex()}> endbfchar\n"
            for c, glyph in self.glyphs.items()
        )
        return (
            "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
            "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
            "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
            f"1 begincodespacerange <0000> <ffff> endcodespacerange\n{pairs}"
            "endcmap CMapName currentdict /CMap defineresource pop end end"
        ).encode()


def _image(writer: BasePdfFileWriter, seal: Image.Image) -> generic.IndirectObject:
    form = {
        "/Type": "/XObject",
        "/Subtype": "/Image",
        "/Width": seal.width,
        "/Height": seal.height,
        "/BitsPerComponent": 8,
    }
    mask = _stream(writer, seal.getchannel("A").tobytes(), form | {"/ColorSpace": "/DeviceGray"})
    return _stream(
        writer, seal.convert("RGB").tobytes(), form | {"/ColorSpace": "/DeviceRGB", "/SMask": mask}
    )


def _stream(writer: BasePdfFileWriter, data: bytes, entries: dict[str, Any]) -> generic.IndirectObject:
    stream = generic.StreamObject(_object(entries), stream_data=data)
    stream.compress()  # type: ignore[no-untyped-call]
    return writer.add_object(stream)


def _object(value: Any) -> Any:
    match value:
        case dict():
            entries = {_object(key): _object(item) for key, item in value.items()}
            return generic.DictionaryObject(entries)  # type: ignore[no-untyped-call]
        case list():
            return generic.ArrayObject(map(_object, value))
        case str():
            return generic.NameObject(value) if value.startswith("/") else generic.TextStringObject(value)
        case int():
            return generic.NumberObject(value)  # type: ignore[no-untyped-call]
    return value
