"""The storeys of an ETABS text model: .e2k or .$et. It holds no masses and no results."""

import codecs
import re
from contextlib import suppress
from functools import partial
from itertools import pairwise

from reportgen.project import limits
from reportgen.project.imports.analysis import etabs
from reportgen.project.imports.analysis.layout import Known
from reportgen.project.tables.grids import Exact, Grid, Row, bounded
from reportgen.project.values import decoding
from reportgen.project.values.refusal import Refusal

_SECTION = re.compile(rb"(?im)^[ \t]*\$ +(PROGRAM INFORMATION|CONTROLS|STORIES)\b")
_STATEMENT = re.compile(rb"(?i)[ \t]*(UNITS|STORY|SEISMIC|DIAPHRAGM)[ \t]+\"")
_WORD = re.compile(r'"([^"]*)"|(\S+)')
_AGAIN = "Export the model again from ETABS, as .e2k."


def is_one(data: bytes) -> bool:
    return bool(_SECTION.search(_narrow(data[:20_000])))


def _narrow(data: bytes) -> bytes:
    """Without a byte-order mark, and with one byte for each plain letter."""
    encoding = decoding.encoding_of(data[:200])
    if encoding.startswith(("utf-16", "utf-32")):
        data = data.decode(encoding, "replace").encode()
    return data.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def tables(data: bytes, name: str, file: str) -> list[Known]:
    """Its storeys, bases, seismic loads and diaphragms, as the tables of a workbook would give them."""
    system = ""
    tower = ""
    loads: list[Row] = [(1, ["Name", "Top Story", "Bottom Story"])]
    diaphragms: list[Row] = [(1, ["Name", "Rigidity Type"])]
    storeys: list[Row] = [(1, ["Tower", "Name", "Height"])]
    bases: list[Row] = [(1, ["Tower", "BSName", "BSElev"])]
    # Only these lines are decoded: the log at the end is in the local code page.
    for line, raw in enumerate(_narrow(data).split(b"\n"), 1):
        if not _STATEMENT.match(raw):
            continue
        word, first, *rest = (a or b for a, b in _WORD.findall(_decoded(raw[:2000])))
        values = {key.upper(): value for key, value in pairwise(rest)}
        if word.upper() == "UNITS":
            system = system or ", ".join([first, *rest[:1]])
        elif word.upper() == "SEISMIC":
            loads.append((line, [first, values.get("TOPSTORY", ""), values.get("BOTTOMSTORY", "")]))
        elif word.upper() == "DIAPHRAGM":
            diaphragms.append((line, [first, values.get("TYPE", "")]))
        else:
            tower = values.get("TOWER", tower)
            size = values.get("HEIGHT", values.get("ELEV"))
            if size is None or len(storeys) > limits.SHORT_TABLE_ROWS:
                raise Refusal("this storey has no HEIGHT, or is one too many.", _AGAIN, line)
            (storeys if "HEIGHT" in values else bases).append((line, [tower, first, Exact(size)]))
    if len(storeys) == 1 or len(bases) == 1:
        raise Refusal("this ETABS text model has no storeys, or ends before their base.", _AGAIN)
    levels, base = etabs.LAYOUTS[:2]
    parts = [(levels, "storeys", storeys), (base, "storeys", bases)]
    parts += [(etabs.SEISMIC_LOADS, "seismic loads", loads), (etabs.DIAPHRAGMS, "diaphragms", diaphragms)]
    return [
        Known(layout, f"{name}, {part}", file, partial(Grid, bounded(rows)), system=system)
        for layout, part, rows in parts
        if rows[1:]
    ]


def _decoded(line: bytes) -> str:
    with suppress(UnicodeDecodeError):
        return decoding.clean(line.decode())
    return decoding.clean(line.decode("cp1252", "replace"))
