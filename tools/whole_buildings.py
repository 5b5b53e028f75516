"""Run the test of the whole on many random buildings, and print the table that the manual gives."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import median

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))

from whole.trial import TELLINGS, Outcome, outcomes


def of_one(seed: int) -> list[Outcome]:
    from openseespy import opensees

    return list(outcomes(opensees, seed))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("count", type=int, nargs="?", default=1000, help="how many buildings")
    parser.add_argument("--jobs", type=int, help="how many processes; one for each core if left out")
    arguments = parser.parse_args()
    with ProcessPoolExecutor(arguments.jobs) as pool:
        results = [
            result
            for building in pool.map(of_one, range(arguments.count), chunksize=10)
            for result in building
        ]

    print("| Told by | Verdicts | False passes | Left open | Failures that the envelopes do not explain |")
    print("|---|--:|--:|--:|--:|")
    for telling in TELLINGS:
        told = [result for result in results if result.telling == telling]
        left_open = sum(result.status == "not checked" for result in told) / len(told)
        wrong = sum(result.is_false_pass for result in told)
        severe = sum(result.is_false_failure for result in told)
        print(f"| {telling.capitalize()} | {len(told):,} | {wrong} | {100 * left_open:.1f} % | {severe} |")
    for by_hand, which in ((True, "exact"), (False, "approximate")):
        for check in ("line-shear", "drift"):
            excess = sorted(
                100 * (result.reported / result.enveloped - 1)
                for result in results
                if (result.telling, result.check, result.by_hand) == ("lines", check, by_hand)
                and result.reported
            )
            most = excess[int(0.95 * len(excess))]
            print(
                f"Where the hand method is {which}, {len(excess)} demands of {check} are over the solved "
                f"ones by {excess[0]:.1f} % at least, {median(excess):.1f} % in the median, "
                f"{most:.1f} % for 19 in 20, and {excess[-1]:.1f} % at most."
            )
    false_passes = [result for result in results if result.is_false_pass]
    for result in false_passes:
        print(result)
    return 1 if false_passes else 0


if __name__ == "__main__":
    sys.exit(main())
