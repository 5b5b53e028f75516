"""Time `check` against an earlier release, at 8 storeys and at 300. The figures are in docs/speed.md."""

import argparse
import compileall
import statistics
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from benchmark import ROOT, TOWER, Cost, run

RELEASE = "87531169c29818a6f43475c310e4ee62a3a6ef0e"  # 1.1.0
TARGET = 1.2


def unpack(commit: str, folder: Path) -> Path:
    archive = folder / "release.tar"
    subprocess.run(["git", "-C", str(ROOT), "archive", "-o", str(archive), commit], check=True)
    with tarfile.open(archive) as files:
        files.extractall(folder / "release", filter="data")
    return folder / "release"


def check(source: Path, project: Path) -> Cost:
    # A check that fails is no fault here, so its status is dropped.
    program = f"import sys; sys.path.insert(0, {str(source)!r}); from reportgen.cli import main; "
    return run([sys.executable, "-c", program + f"sys.exit(main(['check', {str(project)!r}]) > 1)"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--commit", default=RELEASE)
    arguments = parser.parse_args()
    print(f"{'':24}{'wall s':>9}{'CPU s':>9}{'MB':>7}")
    with tempfile.TemporaryDirectory() as folder:
        sources = {"now": ROOT, "release": unpack(arguments.commit, Path(folder))}
        for source in sources.values():
            compileall.compile_dir(source / "reportgen", quiet=1)  # as an installation does
        for count in (8, 300):
            project = Path(folder) / f"tower-{count}.yaml"
            project.write_text(TOWER.format(count=count))
            rounds = [
                {name: check(source, project) for name, source in sources.items()}
                for _ in range(arguments.rounds)
            ]
            costs = {
                name: [
                    statistics.median(vars(timings[name])[key] for timings in rounds)
                    for key in ("wall", "cpu", "megabytes")
                ]
                for name in sources
            }
            costs["ratio"] = [
                now / before for now, before in zip(costs["now"], costs["release"], strict=True)
            ]
            for name, (wall, cpu, memory) in costs.items():
                print(f"{f'{count} storeys, {name}':24}{wall:9.2f}{cpu:9.2f}{memory:7.2f}")
            print(f"target {TARGET}: {'met' if max(costs['ratio']) <= TARGET else 'MISSED'}")


if __name__ == "__main__":
    main()
