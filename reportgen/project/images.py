"""Checks that a picture can be drawn, so that a bad one is an input error and never a gap on the sheet."""

import io
import re
import warnings
from collections import Counter
from functools import cache
from xml.parsers import expat

from reportgen.project import limits
from reportgen.project.values.refusal import Refusal

_RESAVE = "Save it again as a PNG, JPEG or plain SVG file."
_SVG_DEPTH = 100


def check(data: bytes) -> None:
    if data.startswith((b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff")):
        _check_raster(data)
    else:
        _Drawing().check(data)


def _check_raster(data: bytes) -> None:
    from PIL import Image, ImageFile

    too_large = Refusal(f"the picture has over {limits.PIXELS:,} pixels.", "Scale it down.")
    # WeasyPrint turns this on for the whole process, so an earlier build would let a cut-off file pass.
    lenient = ImageFile.LOAD_TRUNCATED_IMAGES
    ImageFile.LOAD_TRUNCATED_IMAGES = False
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data)) as image:
            if image.width * image.height > limits.PIXELS:
                raise Image.DecompressionBombError
            if image.format == "PNG":
                image.verify()
            else:
                image.draft(None, (1, 1))  # decodes at an eighth of the size
                image.load()
    except Image.DecompressionBombError:
        raise too_large from None
    except Exception:  # the decoders raise many kinds
        raise Refusal("the picture is damaged.", _RESAVE) from None
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


class _Drawing:
    """Counts an SVG's elements as they would be drawn, with each `use` written out."""

    def __init__(self) -> None:
        self.open: list[str] = []  # the id of each enclosing element; "" for the root
        self.elements: Counter[str] = Counter()
        self.uses: dict[str, Counter[str]] = {}

    def check(self, data: bytes) -> None:
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler = self.start
        parser.EndElementHandler = lambda name: self.open.pop()
        parser.EntityDeclHandler = self.entity

        @cache
        def drawn(name: str) -> int:
            return self.elements[name] + sum(n * drawn(used) for used, n in self.uses.get(name, {}).items())

        try:
            parser.Parse(data, True)
            self.bound(drawn(""))
        except (expat.ExpatError, LookupError, ValueError):
            raise Refusal("the file is not a PNG, JPEG or SVG picture.", _RESAVE) from None
        except RecursionError:
            raise Refusal("a part of the drawing contains itself.", _RESAVE) from None

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(" ")[2]
        if not self.open and tag != "svg":
            raise ValueError(tag)
        self.open.append(attributes.get("id", "") if self.open else "")
        if len(self.open) > _SVG_DEPTH:
            raise Refusal(f"the drawing is nested over {_SVG_DEPTH} deep.", _RESAVE)
        self.elements.update(set(self.open))
        self.bound(self.elements[""])
        target = next((value for key, value in attributes.items() if key.endswith("href")), "")
        if tag in ("use", "image") and not re.match(r"\s*(#|data:|$)", target):
            raise Refusal(
                "the drawing links to another file, which is never fetched.", "Embed it, or use a PNG."
            )
        if tag == "use" and target[1:]:
            for parent in set(self.open):
                self.uses.setdefault(parent, Counter())[target[1:]] += 1

    def entity(self, *declaration: object) -> None:
        raise Refusal("the drawing declares XML entities.", _RESAVE)

    def bound(self, count: int) -> None:
        if count > limits.SVG_ELEMENTS:
            raise Refusal(f"the drawing has over {limits.SVG_ELEMENTS:,} elements.", "Save it as a PNG.")
