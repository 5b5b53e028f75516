"""Time `facts`, which tries each number in a whole calculation, against `check` of the same project."""

import argparse
import statistics
import tempfile
from pathlib import Path

from benchmark import REPORTGEN, ROOT, run

RESIDENCE = str(ROOT / "projects" / "nscp-residence.yaml")
TARGET = 10


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    rounds = parser.parse_args().rounds
    with tempfile.TemporaryDirectory() as folder:
        facts = [REPORTGEN, "facts", RESIDENCE, "-o"]
        timed = {
            "check": [REPORTGEN, "check", RESIDENCE],
            "facts": [*facts, str(Path(folder, "facts.csv"))],
            "facts --all": [*facts, str(Path(folder, "all.csv")), "--all"],
        }
        runs = [[run(command) for command in timed.values()] for _ in range(rounds)]
    walls = [statistics.median(cost.wall for cost in costs) for costs in zip(*runs, strict=True)]
    cpus = [statistics.median(cost.cpu for cost in costs) for costs in zip(*runs, strict=True)]
    print(f"{'':42}{'wall s':>9}{'CPU s':>9}")
    for name, wall, cpu in zip(timed, walls, cpus, strict=True):
        print(f"{name:42}{wall:9.3f}{cpu:9.3f}")
    print(f"{f'facts / check; the target is {TARGET}':42}{walls[1] / walls[0]:9.2f}{cpus[1] / cpus[0]:9.2f}")


if __name__ == "__main__":
    main()
