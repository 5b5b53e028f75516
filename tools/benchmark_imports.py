"""Time a full export against one of the needed sheets alone. The figures are in docs/speed.md."""

import argparse
import shutil
import statistics
import sys
import tempfile
import zipfile
from pathlib import Path

from benchmark import REPORTGEN, ROOT, Cost, run

SHEETS = 120
CELLS = 2_000_000
COLUMNS = 12
EXAMPLE = ROOT / "projects" / "etabs-office"
MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
HEADINGS = [
    "Story",
    "Beam",
    "Unique Name",
    "Output Case",
    "Case Type",
    "Station",
    "P",
    "V2",
    "V3",
    "T",
    "M2",
    "M3",
]
UNZIP = """
import sys, zipfile
with zipfile.ZipFile(sys.argv[1]) as archive:
    for name in archive.namelist():
        archive.read(name)
"""


def member_results(number: int, rows: int, texts: dict[str, int]) -> str:
    """A sheet as Excel writes it, with its texts in the workbook's shared table."""

    def row(line: int, values: list[object]) -> str:
        cells = (
            f'<c r="{letter}{line}" t="s"><v>{texts.setdefault(value, len(texts))}</v></c>'
            if isinstance(value, str)
            else f'<c r="{letter}{line}"><v>{value}</v></c>'
            for letter, value in zip("ABCDEFGHIJKL", values, strict=False)
        )
        return f'<row r="{line}">{"".join(cells)}</row>'

    lines = [row(1, [f"TABLE:  Results {number}"]), row(2, list(HEADINGS))]
    for n in range(rows):
        names = [f"{n % 7}F", f"B{n % 300}", f"{number}-{n // 3}", f"Comb{n % 40}", "Combination"]
        lines.append(
            row(n + 3, [*names, *((n * 7919 + k * number * 104_729) % 99_991 / 100 for k in range(7))])
        )
    return f"<worksheet {MAIN}><sheetData>{''.join(lines)}</sheetData></worksheet>"


def write_full(path: Path) -> None:
    """The example's workbook, with sheets of member results before its own."""
    with zipfile.ZipFile(EXAMPLE.with_suffix(".xlsx")) as source:
        parts = {name: source.read(name).decode() for name in source.namelist()}
    added = range(100, 100 + SHEETS - parts["xl/workbook.xml"].count("<sheet "))
    shared = parts.get("xl/sharedStrings.xml", f"<sst {MAIN}></sst>")
    texts = {f"\0{n}": n for n in range(shared.count("<si>"))}
    sheets = "".join(
        f'<sheet xmlns:r="{RELATION}" name="Results {n}" sheetId="{n}" r:id="m{n}"/>' for n in added
    )
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("<sheets>", f"<sheets>{sheets}")
    links = "".join(
        f'<Relationship Id="m{n}" Type="{RELATION}/worksheet" Target="worksheets/m{n}.xml"/>' for n in added
    )
    if "xl/sharedStrings.xml" not in parts:
        links += f'<Relationship Id="texts" Type="{RELATION}/sharedStrings" Target="sharedStrings.xml"/>'
    rels = "xl/_rels/workbook.xml.rels"
    parts[rels] = parts[rels].replace("</Relationships>", f"{links}</Relationships>")
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for n in added:
            target.writestr(
                f"xl/worksheets/m{n}.xml", member_results(n, CELLS // COLUMNS // len(added) + 1, texts)
            )
        new = "".join(f"<si><t>{text}</t></si>" for text in texts if not text.startswith("\0"))
        for name, content in (
            parts | {"xl/sharedStrings.xml": shared.replace("</sst>", f"{new}</sst>")}
        ).items():
            target.writestr(name, content)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    rounds = parser.parse_args().rounds
    with tempfile.TemporaryDirectory() as folder:
        project = shutil.copy(EXAMPLE.with_suffix(".yaml"), folder)
        workbook = Path(folder, f"{EXAMPLE.name}.xlsx")
        write_full(workbook)
        print(f"The full workbook: {SHEETS} sheets, {CELLS:,} cells, {workbook.stat().st_size / 1e6:.1f} MB")
        timed = {
            "check, needed sheets": [REPORTGEN, "check", str(EXAMPLE.with_suffix(".yaml"))],
            "check, full workbook": [REPORTGEN, "check", str(project)],
            "unzipping it": [sys.executable, "-c", UNZIP, str(workbook)],
        }
        runs = [[run(command) for command in timed.values()] for _ in range(rounds)]
    costs = [
        Cost(*(statistics.median(vars(cost)[key] for cost in measures) for key in vars(measures[0])))
        for measures in zip(*runs, strict=True)
    ]
    print(f"{'':42}{'wall s':>9}{'CPU s':>9}{'MB':>7}")
    for name, cost in zip(timed, costs, strict=True):
        print(f"{name:42}{cost.wall:9.3f}{cost.cpu:9.3f}{cost.megabytes:7.0f}")
    pairs = zip(vars(costs[1]).values(), vars(costs[0]).values(), strict=True)
    wall, cpu, memory = (a / b if b else float("nan") for a, b in pairs)
    print(f"{'full / needed; the target is 2':42}{wall:9.2f}{cpu:9.2f}{memory:7.2f}")


if __name__ == "__main__":
    main()
