"""Soil layers from a boring log: by thickness, by depth, or from its samples."""

import re
from dataclasses import dataclass, field, replace
from itertools import pairwise

from reportgen.project.imports.passed_over import columns, rows
from reportgen.project.imports.passed_over import soil as passed_over
from reportgen.project.imports.soil import ags, blow_counts, samples, soil_names, soil_types, strata
from reportgen.project.imports.soil.strata import RANGE, ROUNDING
from reportgen.project.level_names import identity
from reportgen.project.origin import Attachment
from reportgen.project.sources import Sources
from reportgen.project.tables import headings, table_file
from reportgen.project.tables.cell_text import number, value
from reportgen.project.tables.table_file import Candidate, FileTable, HeadedGrid
from reportgen.project.tree.nodes import BAD, Fault, Findings, Node, named
from reportgen.project.values import decoding
from reportgen.project.values.quantities import LENGTH, parse
from reportgen.project.values.refusal import Refusal
from reportgen.project.values.spelling import fold, listed, quote, suggest

_LONGEST_TEST = 0.8  # m
_INCREMENTS = tuple(f"blows{number}" for number in range(1, 5))
_TESTS = {"N", "blows", *_INCREMENTS}
_CORRECTED = re.compile(r"(?<!un)corr|\(n?60\)")
_KEYS = ("name", "thickness", "type", "Vs", "N", "Su", "PI", "water_content", "hazard")


@dataclass(frozen=True)
class Log:
    """The table with the tests; and that with the strata, where they are apart."""

    tests: FileTable
    strata: FileTable | None = None
    sheets: list[Candidate] = field(default_factory=list)  # all that its files have
    ags_text: str = ""

    @property
    def tables(self) -> list[FileTable]:
        return [self.tests, *([self.strata] if self.strata else [])]

    @property
    def borings(self) -> list[str]:
        """Those that have tests; or those of the strata, if the tests name none."""
        naming = next((table for table in self.tables if "boring" in table.keys), self.tests)
        names = filter(None, (record.known("boring") for record in naming.records))
        return list({identity(name): name for name in names}.values())


def read(source: Node, sources: Sources, findings: Findings) -> tuple[Node, str]:
    """The layers, untyped, and where they come from."""
    log = _open(source, sources, findings)
    boring = _boring(log, source)
    tests, soils = (_rows_of(boring, table) for table in (log.tests, log.strata))
    if not tests:
        raise Fault(log.tests.header, "the log has no depths or tests.", "Fill it in.")
    name = " and ".join(table.name for table in log.tables)
    if boring:
        name += f", boring {boring}"
    if len(log.borings) > 1:
        name += f" of {len(log.borings)}"
    for table, records in zip(log.tables, (tests, soils), strict=False):
        soil_names.classify(table, records, findings)
        _name_unread_cells(table, records, log, findings)
    if log.strata and not soils:
        why = f"it has no rows for {quote(boring)}"
        remedy = "Name the boring alike in both tables."
        findings.pass_over(log.strata.header, "table", [log.strata.name], why, remedy)
    _count(log.tests, tests, findings)
    layers, rule = _layers(log, tests, soils, findings)
    _name_the_rest(log, boring, layers, source, findings)
    layers = [row.holding({key: row.value[key] for key in row.given(*_KEYS)}) for row in layers]
    return log.tests.header.holding(layers), f"{name}: {rule}" if rule else name


def _layers(log: Log, tests: list[Node], soils: list[Node], findings: Findings) -> tuple[list[Node], str]:
    """With the rule by which they were made, if it is not plain."""
    table = log.tests
    rules = []
    if beside := None if log.strata else strata.beside_tests(table, tests):
        tests, soils = beside
        if not tests:
            raise Fault(table.header, "the log has strata, but no tests.", "Fill it in.")
    elif not _has_samples(table) and strata.close_half_space(table, tests, findings):
        rules.append("the last row is the half-space")
    if log.strata:
        for apart, records in ((table, tests), (log.strata, soils)):
            strata.add_tops(apart, records)
    if log.strata or beside or _is_of_samples(table, tests):
        for row in tests if log.strata else []:
            if not row.given("name", "type"):
                row.value.pop(soil_names.DOUBT, None)  # it lies in a stratum that names its soil
        layers = samples.layers(tests, soils)
        passed_over.name_unused_readings(tests, layers, findings)
        passed_over.name_gaps(soils, layers, findings)
        passed_over.name_deep_soils(tests + soils, layers, findings)
        return layers, "; ".join([*rules, samples.RULE])
    if "bottom" in table.keys:
        depth = 0.0
        if not any(row.find("top") or RANGE.fullmatch(row.known("bottom") or "") for row in tests):
            rules.append("each depth is the bottom of a layer")
        for record in tests:
            try:
                depth = _by_thickness(record, depth)
            except Refusal as refusal:
                raise Fault(record, refusal.cause, refusal.remedy) from None
    else:
        passed_over.name_stray_tops(tests, findings)
    return tests, "; ".join(rules)


def _name_unread_cells(table: FileTable, records: list[Node], log: Log, findings: Findings) -> None:
    keys = log.tests.keys | table.keys
    boring = replace(table, records=records, keys=keys)
    columns.name(boring, columns.LAYERS, findings)
    rows.name(boring, findings)
    if not log.borings[1:]:
        thickness = sum(number(record, "thickness", LENGTH) or 0 for record in records)
        rows.check_total(table, "thickness", LENGTH, [thickness], "thicknesses", findings)


def _name_the_rest(log: Log, boring: str, layers: list[Node], source: Node, findings: Findings) -> None:
    has_peat = any(layer.known("type") == "peat" for layer in layers)
    passed_over.name_doubtful_peat(layers, findings)
    for table in log.tables:
        passed_over.name_other_borings(boring, table, findings)
        passed_over.name_notes(table, has_peat, findings)
    passed_over.name_sheets(log.sheets, source, has_peat, findings)
    if log.ags_text:
        ags.name_unread(log.ags_text, boring, has_peat, log.tests.at(None), findings)
    titles = (column.title for table in log.tables for column in table.spare if column.has_numbers)
    findings.unread_columns["soil.layers"] = tuple(titles)


def ags_log(file: Attachment, at: Node) -> Log | None:
    """None if the file is not AGS. `at` holds its name for messages."""
    try:
        text = "" if table_file.is_workbook(file.data) else decoding.decode(file.data)
        return Log(*ags.tables(text, file.name, at), ags_text=text) if ags.is_one(text) else None
    except Refusal as refusal:
        raise Fault(replace(at, line=refusal.line), refusal.cause, refusal.remedy) from None


def _open(source: Node, sources: Sources, findings: Findings) -> Log:
    for node in source.known("file"):
        if log := ags_log(
            node.value, Node(BAD, sources.shown(sources.place(node.value.name)), None, source.label)
        ):
            if source.known("file")[1:]:
                raise Fault(source, "an AGS4 file is read alone.", "Name one file.")
            return log
    sheets = table_file.sheets_of(source, headings.LAYERS, sources, findings)
    headed = table_file.search(source, sheets, headings.LAYERS)
    pair = _tests_and_strata(headed)
    tables = [table_file.only(choices, source, findings) for choices in ([[one] for one in pair] or [headed])]
    if not all(tables):
        raise Fault.reported()
    tests, *apart = [table for table in tables if table]
    for table in (tests, *apart):
        _fill_down(table)
    if _has_samples(tests) or (apart and tests.keys & _TESTS):
        strata.depths_as_tops(tests)
    # In gINT a depth is always a top. Elsewhere it is one if the first is at the surface.
    if apart and (
        "boring" in tests.keys & apart[0].keys or number(apart[0].records[0], "bottom", LENGTH) == 0
    ):
        strata.depths_as_tops(apart[0])
    return Log(tests, next(iter(apart), None), sheets)


def _tests_and_strata(headed: list[HeadedGrid]) -> list[HeadedGrid]:
    """The table of tests and that of strata, as gINT's SAMPLE and LITHOLOGY. Empty if there are not both."""
    of_borings = [table for table in headed if "boring" in table.header.keys]
    for tables, measures in ((of_borings, _TESTS), (headed, _TESTS), (headed, {"Vs"})):
        tests = [table for table in tables if table.header.keys & measures]
        soils = [table for table in tables if table not in tests and _describes_soil(table)]
        soils = [table for table in soils if "lith" in fold(table.grid.sheet)] or soils
        if len(tests) == len(soils) == 1:
            # Two sheets that each have measurements, and name no boring, may be two borings.
            may_be_another = soils[0].grid.sheet and soils[0].header.keys & {"Vs", "Su"}
            if tables is of_borings or not may_be_another:
                return tests + soils
    return []


def _describes_soil(table: HeadedGrid) -> bool:
    texts = (cell for _, cells in table.grid.rows[table.header.stop :][:50] for cell in cells)
    return bool(table.header.keys & {"name", "type", "symbol"}) or any(map(soil_types.names_a_soil, texts))


def _fill_down(table: FileTable) -> None:
    """A boring is often named on its first row only."""
    for above, record in pairwise(table.records):
        if above.find("boring"):
            record.value.setdefault("boring", above.value["boring"])


def _has_samples(table: FileTable) -> bool:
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


def _is_of_samples(table: FileTable, records: list[Node]) -> bool:
    if "top" not in table.keys or "thickness" in table.keys:
        return False
    if "bottom" not in table.keys or _has_samples(table):
        return True
    # Tests of a foot or two, with gaps or untested lengths between them.
    tested = [row for row in records if row.find("N")]
    spans = [(value(row, "top", LENGTH) or 0, value(row, "bottom", LENGTH) or 0) for row in tested]
    gaps = any(below[0] - above[1] > ROUNDING for above, below in pairwise([(0.0, 0.0), *spans]))
    return gaps and all(bottom - top <= _LONGEST_TEST for top, bottom in spans)


def _boring(log: Log, source: Node) -> str:
    """Borings are never joined."""
    names = log.borings
    stated = source.known("boring")
    if stated is None:
        if len(names) > 1:
            remedy = f"Try each, and design for the softest: {{file: …, boring: {names[0]}}}."
            raise Fault(source, f"the file holds {len(names)} borings: {listed(names)}.", remedy)
        return "".join(names)
    name = next((boring for boring in names if identity(boring) == identity(stated)), None)
    if name is None:
        remedy = suggest(stated, names) if names else "The file names no borings: remove `boring`."
        raise Fault(source.value["boring"], f"there is no boring {quote(stated)}.", remedy)
    return name


def _rows_of(boring: str, table: FileTable | None) -> list[Node]:
    records = [row for row in table.records if row.value.keys() - {"boring", "sample"}] if table else []
    return [row for row in records if identity(row.known("boring") or boring) == identity(boring)]


def _count(table: FileTable, records: list[Node], findings: Findings) -> None:
    """A stated N prevails over its increments, unless they show a refusal."""
    others = []
    undriven = []
    at_odds = []
    for record in records:
        stated, blows = (record.value.pop(key, None) for key in ("N", "blows"))
        parts = _increments(record)
        sampler = record.known("sampler") or ""
        if soil_types.is_other_driven_sampler(sampler):
            others.append(record)
            continue
        counts = []
        try:
            counts += [blow_counts.parse(stated.value)] if stated else []
            counts += [blow_counts.parse(blows.value)] if blows else []
            counts += [blow_counts.of_increments(parts, "-".join(parts))] if parts else []
        except Refusal as refusal:
            if not counts and soil_types.is_undriven_sampler(sampler):
                undriven.append(record.line or 0)
            elif not counts:
                record.value["N"] = findings.refuse(record, refusal.cause, refusal.remedy)
        if counts:
            count = max(counts[0], blow_counts.REFUSAL) if blow_counts.REFUSAL in counts else counts[0]
            record.value["N"] = record.holding(f"{count:.12g}")
            if blow_counts.REFUSAL not in counts and max(counts) - min(counts) >= 1:
                at_odds.append(record.line or 0)
    if others:
        cause = "the blows of a sampler other than the standard one are not N, and are left out."
        findings.flag(others[0], cause, "To use them, give their equivalent N with SPT as the sampler.")
    why = "a tube or a core has no N"
    remedy = "If it is a penetration test, give its N with SPT as the sampler."
    findings.pass_over(table.at(min(undriven, default=None)), "blow count on row", undriven, why, remedy)
    if at_odds:
        cause = (
            f"N is used as it is stated, but the blows beside it give another, on {named('row', at_odds)}."
        )
        findings.flag(table.at(at_odds[0]), cause, "N is the second increment plus the third, uncorrected.")
    for column in table.columns.values():
        if column.key in ("N", "blows") and _CORRECTED.search(column.title.lower()):
            cause = f"the column {quote(column.title)} is read as N, but seems to be corrected."
            findings.flag(table.header, cause, "The codes class a site by the uncorrected blow count.")


def _increments(record: Node) -> list[str]:
    """An empty cell keeps its place, so that the later increments do not move up."""
    cells = [record.value.pop(key, None) for key in _INCREMENTS]
    while cells and not cells[-1]:
        cells.pop()
    if len(cells) > 2 and not cells[0] and all(cells[1:]):
        return ["0", *(cell.value for cell in cells[1:])]  # the first only seats the sampler
    return [cell.value if cell else "" for cell in (cells if len(cells) > 2 else filter(None, cells))]


def _by_thickness(record: Node, above: float) -> float:
    """Replaces the record's depths by its thickness. Returns the depth of its bottom."""
    top = record.known("top")
    bottom = record.known("bottom")
    if bottom is None:
        raise Refusal("this row has no depth.", "Give the depth of the layer's bottom.")
    if span := RANGE.fullmatch(bottom):
        top = f"{span[1]} {span[3]}"
        bottom = f"{span[2]} {span[3]}"
    depth = parse(bottom, LENGTH)
    if top is not None and abs(parse(top, LENGTH) - above) > ROUNDING:
        cause = f"this layer starts at {quote(top)}, which is not where the one above (or the surface) ends."
        raise Refusal(cause, "List the layers from the surface down, with no gaps.")
    if depth <= above:
        remedy = "List the layers from the surface down. A single column of depths gives each layer's bottom."
        raise Refusal(f"{quote(bottom)} is not deeper than the layer above, or the surface.", remedy)
    stated = record.known("thickness")
    if stated and abs(parse(stated, LENGTH) - (depth - above)) > ROUNDING:
        raise Refusal(
            f"the thickness {quote(stated)} does not agree with the depths.", "Mend one of the two."
        )
    record.value = {key: cell for key, cell in record.value.items() if key not in ("top", "bottom")}
    record.value.setdefault("thickness", record.holding(f"{depth - above:.12g} m"))
    return depth
