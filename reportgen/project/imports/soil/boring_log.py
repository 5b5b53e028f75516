"""Soil layers from a boring log: by thickness, by depth, or from its samples."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from reportgen.project.imports.soil import ags, blow_counts, samples, soil_types
from reportgen.project.level_names import identity
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import headings, table_file
from reportgen.project.tables.cell_text import value
from reportgen.project.tables.table_file import Found, Table
from reportgen.project.tree.nodes import BAD, Fault, Findings, Node
from reportgen.project.values import decoding
from reportgen.project.values.quantities import LENGTH, parse
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold, listed, quote, suggest

_RANGE = re.compile(r"([0-9][0-9.,]*) ?(?:-|to) ?([0-9][0-9.,]*) ?([a-zA-Z]*)")
_ROUNDING = 0.02  # m
_LONGEST_TEST = 0.8  # m
_INCREMENTS = tuple(f"blows{number}" for number in range(1, 5))
_TESTS = {"N", "blows", *_INCREMENTS}
_KEYS = ("name", "thickness", "type", "Vs", "N", "Su", "PI", "water_content", "hazard")


@dataclass(frozen=True)
class Log:
    """The table with the tests; and that with the strata, where they are apart."""

    tests: Table
    strata: Table | None = None

    @property
    def borings(self) -> list[str]:
        names = filter(None, (record.known("boring") for record in self.tests.records))
        return list({identity(name): name for name in names}.values())


def read(source: Node, sources: Sources, findings: Findings) -> tuple[Node, str]:
    """The layers, untyped, and where they come from."""
    log = _open(source, sources, findings)
    boring = _boring(log, source)
    tests, strata = (_rows_of(boring, table) for table in (log.tests, log.strata))
    if not tests:
        raise Fault(log.tests.header, "the log has no depths or tests.", "Fill it in.")
    name = log.tests.name + (f" and {log.strata.name}" if log.strata else "")
    if boring:
        name += f", boring {boring}" + f" of {len(log.borings)}" * (len(log.borings) > 1)
    for records in (tests, strata):
        _classify(records, findings)
    _count(tests, findings)
    if log.strata or _is_of_samples(log.tests, tests):
        tests, name = samples.layers(tests, strata), f"{name}: {samples.RULE}"
    elif "bottom" in log.tests.keys:
        depth = 0.0
        is_plain = not any(row.find("top") or _RANGE.fullmatch(row.known("bottom") or "") for row in tests)
        name += ": each depth is the bottom of a layer" * is_plain
        for record in tests:
            try:
                depth = _by_thickness(record, depth)
            except Refusal as refusal:
                raise Fault(record, refusal.cause, refusal.mend) from None
    layers = [row.holding({key: row.value[key] for key in row.given(*_KEYS)}) for row in tests]
    return log.tests.header.holding(layers), name


def ags_log(file: Attachment, at: Node) -> Log | None:
    """None if the file is not AGS. `at` holds its name for messages."""
    try:
        text = "" if table_file.is_workbook(file.data) else decoding.decode(file.data)
        return Log(*ags.tables(text, file.name, at)) if ags.is_one(text) else None
    except Refusal as refusal:
        raise Fault(replace(at, line=refusal.line), refusal.cause, refusal.mend) from None


def _open(source: Node, sources: Sources, findings: Findings) -> Log:
    for node in source.known("file"):
        if log := ags_log(
            node.value, Node(BAD, sources.shown(sources.place(node.value.name)), None, source.label)
        ):
            if source.known("file")[1:]:
                raise Fault(source, "an AGS4 file is read alone.", "Name one file.")
            return log
    found = table_file.search(source, headings.LAYERS, sources, findings)
    pair = _tests_and_strata(found, findings)
    tables = [table_file.only(each, source, findings) for each in ([[one] for one in pair] or [found])]
    if not all(tables):
        raise Fault.reported()
    whole = [table for table in tables if table]
    for table in whole:
        _fill_down(table)
        if pair or _has_samples(table):
            _depths_as_tops(table)
    return Log(*whole)


def _tests_and_strata(found: list[Found], findings: Findings) -> list[Found]:
    """As gINT keeps them: SAMPLE and LITHOLOGY, each with the boring's name. Empty if they are not so."""
    named = [each for each in found if "boring" in each.header.keys]
    tests = [each for each in named if each.header.keys & _TESTS]
    strata = [each for each in named if each not in tests and each.header.keys & {"name", "type", "symbol"}]
    strata = [each for each in strata if "lith" in fold(each.grid.sheet)] or strata
    if len(tests) != 1 or len(strata) != 1:
        return []
    for each in found:
        if each not in tests + strata and each.header.keys & {"Su", "Vs", "PI", "water_content"}:
            mend = "Put its strengths and indices beside the samples, to have them checked for soft clay."
            findings.flag(Node(None, each.file, None), "this sheet of tests was not read.", mend)
    return tests + strata


def _fill_down(table: Table) -> None:
    """A boring is often named on its first row only."""
    for above, record in pairwise(table.records):
        if above.find("boring"):
            record.value.setdefault("boring", above.value["boring"])


def _has_samples(table: Table) -> bool:
    samplers = any(soil_types.is_sampler(record.known("type") or "") for record in table.records)
    written = [record.known("N") or "" for record in table.records]
    by_increment = any(re.search(r"[0-9][- ,/]+[0-9]+[- ,/]+[0-9]", text) for text in written)
    at_surface = "top" not in table.keys and re.fullmatch(
        r"0[.,]?0*( \w+)?", table.records[0].known("bottom") or ""
    )
    marks = table.keys & {"sample", "sampler", "blows", *_INCREMENTS}
    # Beside a plain depth, a refusal or a row with no count shows tests and not layers.
    only_tests = (
        "depth" in table.keys and "N" in table.keys and not table.keys & {"top", "Su", "Vs", "thickness"}
    )
    by_increment = by_increment or (only_tests and any("/" in text or not text for text in written))
    named = "depth" in table.keys and "boring" in table.keys
    return bool(marks or samplers or by_increment or named or (at_surface and table.keys & _TESTS))


def _depths_as_tops(table: Table) -> None:
    """Beside a sample, a single depth is the top of its test."""
    if "top" in table.keys or "depth" not in table.keys:
        return
    table.keys = table.keys - {"bottom"} | {"top"}
    for record in table.records:
        if cell := record.value.pop("bottom", None):
            span = _RANGE.fullmatch(cell.value)
            record.value["top"] = cell.holding(f"{span[1]} {span[3]}") if span else cell
            if span:
                record.value["bottom"] = cell.holding(f"{span[2]} {span[3]}")


def _is_of_samples(table: Table, records: list[Node]) -> bool:
    if "top" not in table.keys or "thickness" in table.keys:
        return False
    if "bottom" not in table.keys or _has_samples(table):
        return True
    # Tests of a foot or two, with gaps or untested lengths between them.
    tested = [row for row in records if row.find("N")]
    spans = [(value(row, "top", LENGTH) or 0, value(row, "bottom", LENGTH) or 0) for row in tested]
    gaps = any(below[0] - above[1] > _ROUNDING for above, below in pairwise([(0.0, 0.0), *spans]))
    return gaps and all(bottom - top <= _LONGEST_TEST for top, bottom in spans)


def _boring(log: Log, source: Node) -> str:
    """Borings are never joined."""
    names, stated = log.borings, source.known("boring")
    if stated is None:
        if len(names) > 1:
            mend = f"Try each, and design for the softest: {{file: …, boring: {names[0]}}}."
            raise Fault(source, f"the file holds {len(names)} borings: {listed(names)}.", mend)
        return "".join(names)
    name = next((each for each in names if identity(each) == identity(stated)), None)
    if name is None:
        mend = suggest(stated, names) if names else "The file names no borings: remove `boring`."
        raise Fault(source.value["boring"], f"there is no boring {quote(stated)}.", mend)
    return name


def _rows_of(boring: str, table: Table | None) -> list[Node]:
    records = [row for row in table.records if row.value.keys() - {"boring", "sample"}] if table else []
    return [row for row in records if identity(row.known("boring") or boring) == identity(boring)]


def _classify(records: list[Node], findings: Findings) -> None:
    unknown = []
    for record in records:
        cells = record.value
        written = record.known("type") or ""
        if soil_types.is_sampler(written) and not soil_types.of_symbol(written):
            cells["sampler"] = cells.pop("type")
        for key in record.given("symbol", "type"):
            cell = cells.pop(key)
            if kind := soil_types.of_symbol(cell.value) or soil_types.of_capitals(cell.value.upper()):
                cells["type"] = cell.holding(kind)
                break
            unknown.append(cell)
        if not record.find("type") and soil_types.is_peat(record.known("name") or ""):
            cells["type"] = record.holding("peat")
    if unknown:
        names = listed(dict.fromkeys(cell.value for cell in unknown))
        cause = f"the soil type {names} is not known, and is not used."
        mend = "Give a USCS symbol, or cohesionless, cohesive, peat or rock. With none, only Su marks a clay."
        findings.flag(unknown[0], cause, mend)


def _count(records: list[Node], findings: Findings) -> None:
    """A stated N prevails over its increments, unless they show a refusal."""
    others = [row for row in records if soil_types.is_other_driven_sampler(row.known("sampler") or "")]
    for record in records:
        stated, blows = (record.value.pop(key, None) for key in ("N", "blows"))
        parts = [record.value.pop(key).value for key in record.given(*_INCREMENTS)]
        if any(record is other for other in others):
            continue
        counts = []
        try:
            counts += [blow_counts.parse(stated.value)] if stated else []
            counts += [blow_counts.parse(blows.value)] if blows else []
            counts += [blow_counts.of_increments(parts, "-".join(parts))] if parts else []
        except Refusal as refusal:
            if not counts:
                record.value["N"] = findings.refuse(record, refusal.cause, refusal.mend)
        if counts:
            count = max(counts[0], blow_counts.REFUSAL) if blow_counts.REFUSAL in counts else counts[0]
            record.value["N"] = record.holding(f"{count:.12g}")
    if others:
        cause = "the blows of a sampler other than the standard one are not N, and are left out."
        findings.flag(others[0], cause, "To use them, give their equivalent N with SPT as the sampler.")


def _by_thickness(record: Node, above: float) -> float:
    """Replaces the record's depths by its thickness. Returns the depth of its bottom."""
    top, bottom = record.known("top"), record.known("bottom")
    if bottom is None:
        raise Refusal("this row has no depth.", "Give the depth of the layer's bottom.")
    if span := _RANGE.fullmatch(bottom):
        top, bottom = f"{span[1]} {span[3]}", f"{span[2]} {span[3]}"
    depth = parse(bottom, LENGTH)
    if top is not None and abs(parse(top, LENGTH) - above) > _ROUNDING:
        cause = f"this layer starts at {quote(top)}, which is not where the one above (or the surface) ends."
        raise Refusal(cause, "List the layers from the surface down, with no gaps.")
    if depth <= above:
        mend = "List the layers from the surface down. A single column of depths gives each layer's bottom."
        raise Refusal(f"{quote(bottom)} is not deeper than the layer above, or the surface.", mend)
    stated = record.known("thickness")
    if stated and abs(parse(stated, LENGTH) - (depth - above)) > _ROUNDING:
        raise Refusal(
            f"the thickness {quote(stated)} does not agree with the depths.", "Mend one of the two."
        )
    record.value = {key: cell for key, cell in record.value.items() if key not in ("top", "bottom")}
    record.value.setdefault("thickness", record.holding(f"{depth - above:.12g} m"))
    return depth
