"""Time whole processes, in turn, in one run. The method and the current figures are in docs/speed.md."""

import argparse
import compileall
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OFFICE = ROOT / "projects" / "nscp-office.yaml"
REPORTGEN = str(Path(sys.executable).with_name("reportgen"))
BATCH = 20

#: What is compared with what, and the most that the ratio of their wall times should be.
RATIOS = (
    ("build", "peer", 0.75),
    ("check", "build", 0.15),
    ("100 storeys", "10 storeys", 4),
    ("build", "WeasyPrint alone", 1.25),
    ("--help", "python", 4),
    ("--version", "python", 4),
    ("one call", "separate calls", 0.4),
)
MOST_MEGABYTES = 400  # for 100 storeys

TOWER = """
code: NSCP 2015
project: {{name: Tower}}
document: {{date: 2026-12-20}}
site: {{zone: 4, Na: 1.0, Nv: 1.2}}
soil: {{profile: SD}}
building: {{occupancy: standard, plan: {{x: 30 m, y: 20 m}}, diaphragm: rigid, irregularities: none}}
system: {{type: concrete-smrf}}
analysis: {{modal: true}}
storeys:
  - {{name: L1, repeat: {count}, height: 3.2 m, weight: 6000 kN, gravity: 7000 kN, stiffness: 3000 kN/mm}}
wind: {{speed: 250 kph, exposure: B, enclosure: enclosed}}
lines:
""" + "".join(
    f"  - {{{{name: {axis}{n}, direction: {axis}, position: {n * spacing} m, rigidity: {1 + n % 3}}}}}\n"
    for axis, spacing in (("x", 2), ("y", 3))
    for n in range(10)
)


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float  # of the process and its children
    megabytes: float  # peak of the largest process


def run(command: list[str]) -> Cost:
    """CPU time and memory need Linux or macOS."""
    start = time.perf_counter()
    cpu = 0.0
    peak = 0.0
    with tempfile.TemporaryFile() as messages:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=messages)
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            cpu = usage.ru_utime + usage.ru_stime
            peak = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        status = process.wait()
        wall = time.perf_counter() - start
        messages.seek(0)
        said = messages.read().decode(errors="replace")
    if status and not said.startswith("Wrote"):  # a tower may fail its checks
        sys.exit(f"Failed: {' '.join(command)}\n{said}")
    return Cost(wall, cpu, peak)


def commands(folder: Path, peer: list[str]) -> dict[str, list[str]]:
    page = folder / "office.html"
    pdf = str(folder / "out.pdf")
    run([REPORTGEN, "build", str(OFFICE), "-o", str(page)])
    by_name = {
        "python": [sys.executable, "-c", "pass"],
        "--help": [REPORTGEN, "--help"],
        "--version": [REPORTGEN, "--version"],
        "check": [REPORTGEN, "check", str(OFFICE)],
        "build": [REPORTGEN, "build", str(OFFICE), "-o", pdf],
        "WeasyPrint alone": [sys.executable, "-m", "weasyprint", "-q", str(page), pdf],
    }
    for count in (10, 100):
        tower = folder / f"tower-{count}.yaml"
        tower.write_text(TOWER.format(count=count))
        by_name[f"{count} storeys"] = [REPORTGEN, "build", str(tower), "-o", pdf]
    copies = [str(shutil.copy(OFFICE, folder / f"copy-{number}.yaml")) for number in range(BATCH)]
    by_name["one call"] = [REPORTGEN, "build", *copies, "-o", f"{folder / 'batch'}/"]
    if peer:
        html = page.read_text(encoding="utf-8")
        tables = re.findall(r'<table class="data".*?</table>', html, re.DOTALL)
        rows = sum(table.count("<tr>") - 1 for table in tables) / len(tables)
        sizes = {
            "steps": len(re.findall('class="step[ "]', html)),
            "tables": len(tables),
            "rows": round(rows),
        }
        sizes["figures"] = html.count("<figure")
        print("Size of the report:", sizes)
        python = [sys.executable] if peer[0].endswith(".py") else []
        by_name["peer"] = [*python, *peer, "-o", pdf, *(f"--{key}={n}" for key, n in sizes.items())]
    return by_name


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--no-batch", action="store_true", help=f"leave out the {BATCH} projects")
    parser.add_argument(
        "--peer", nargs=argparse.REMAINDER, default=[], help="a script or command, and options"
    )
    arguments = parser.parse_args()

    compileall.compile_dir(ROOT / "reportgen", quiet=1)  # as an installation does
    with tempfile.TemporaryDirectory() as folder:
        timed = commands(Path(folder), arguments.peer)
        batch = timed.pop("one call")
        rounds = [{name: run(command) for name, command in timed.items()} for _ in range(arguments.rounds)]
        costs = {
            name: Cost(
                *(statistics.median(vars(timings[name])[key] for timings in rounds) for key in vars(cost))
            )
            for name, cost in rounds[0].items()
        }
        if not arguments.no_batch:
            costs["one call"] = run(batch)  # once: it is long enough to be its own average
    build = costs["build"]
    costs["separate calls"] = Cost(BATCH * build.wall, BATCH * build.cpu, build.megabytes)

    print(f"{'':42}{'wall s':>9}{'CPU s':>9}{'MB':>7}")
    for name, cost in costs.items():
        print(f"{name:42}{cost.wall:9.3f}{cost.cpu:9.3f}{cost.megabytes:7.0f}")
    for name, base, target in RATIOS:
        if name in costs and base in costs:
            pairs = zip(vars(costs[name]).values(), vars(costs[base]).values(), strict=True)
            wall, cpu, memory = (a / b if b else float("nan") for a, b in pairs)
            print(f"{name + ' / ' + base:42}{wall:9.2f}{cpu:9.2f}{memory:7.2f}  {_verdict(wall, target)}")
    megabytes = costs["100 storeys"].megabytes
    print(f"{'100 storeys, memory':60}{megabytes:7.0f}  {_verdict(megabytes, MOST_MEGABYTES)}")


def _verdict(value: float, target: float) -> str:
    return f"target {target}: {'met' if value <= target else 'MISSED'}"


if __name__ == "__main__":
    main()
