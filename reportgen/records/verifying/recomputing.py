"""Whether today's program gives a set's results from its inputs.

A set of this version must. One of another release may not, because values get corrected: it is intact if
it agrees with itself, and what differs today is a notice.
"""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from reportgen.calc.calculation import Calculation
from reportgen.errors import ReportgenError
from reportgen.records.compare import differences, flat_results
from reportgen.records.compare.differences import Difference
from reportgen.records.compare.flat_results import DIRECTION, STOREYS, Results
from reportgen.records.reading.carried_files import Enclosed
from reportgen.records.verifying.verdicts import Evidence, Verdict
from reportgen.render.pdf.enclosures import RESULTS
from reportgen.render.results import results
from reportgen.version import VERSION

_ROUNDING = 1e-7  # machines differ in the last bits, most of all in modes
_AGREES = "The embedded inputs were worked again, which proves that they give the embedded results."
_MISMATCHED = "The attachments are not all those that the set was built with."
_CONTRADICTED = "The embedded inputs do not give the embedded results."


@dataclass(frozen=True)
class Today:
    """What today's program makes of a set's inputs."""

    calculation: Calculation | None = None
    refusal: list[str] = field(default_factory=list)
    differing: list[Difference] = field(default_factory=list)  # a value or verdict, or a new failure
    dropped: list[Difference] = field(default_factory=list)  # no longer given
    added: list[Difference] = field(default_factory=list)  # not given then

    @property
    def agrees(self) -> bool:
        return not (self.refusal or self.differing)

    def json(self) -> dict[str, Any]:
        return {
            "version": VERSION,
            "agrees": self.agrees,
            "refusal": self.refusal,
            "differences": [difference.json() for difference in self.differing],
        }


def today(enclosed: Enclosed) -> Today:
    try:
        calculation = enclosed.calculation()
    except ReportgenError as error:
        return Today(refusal=str(error).splitlines())
    now = Today(calculation)
    moved, flipped = flat_results.compare(enclosed.results, flat_results.of(calculation), _ROUNDING)
    # Verdicts first, then the main results, then those by storey.
    for difference in (*flipped, *sorted(moved, key=lambda difference: difference.label.detail)):
        # Versions differ in how much they compute, but a set must not lack a failure or a main result.
        main = difference.label.what in ("W", "V") or difference.label.what.startswith("Fx at ")
        failure = any(side and side.value == "fail" for side in (difference.old, difference.new))
        if (difference.old and difference.new) or failure or main:
            now.differing.append(difference)
        else:
            (now.dropped if difference.old else now.added).append(difference)
    return now


def by_another_release(enclosed: Enclosed, texts: Mapping[int, str]) -> bool:
    """Whether the manifest names one, and the foot of the sheets does not gainsay it."""
    named = set(re.findall(r"reportgen\s(\d+\.\d+\.\d+)", " ".join(texts.values())))
    return enclosed.names_another_release and (not named or enclosed.manifest.version in named)


def verdict(enclosed: Enclosed, now: Today, texts: Mapping[int, str]) -> Verdict:
    """`texts` are those of the set's sheets."""
    evidence = Evidence([f"The attachment {name} does not match its digest." for name in enclosed.altered])
    evidence.notes += strays(enclosed)
    printed = set(re.findall(r"Input\s([0-9a-f]{16})\b", " ".join(texts.values())))
    if printed and enclosed.fingerprint[:16] not in printed:
        evidence.faults.append("The fingerprint on the sheets is not that of the attached inputs.")
    if enclosed.fingerprint != enclosed.manifest.fingerprint:
        evidence.faults.append("The attached inputs are not those that the set was built from.")
    if now.calculation and enclosed.results.code != now.calculation.project.code:
        codes = enclosed.results.code, now.calculation.project.code
        evidence.faults.append("The results are to {}, and the inputs to {}.".format(*codes))
    evidence.faults += _misstated_changes(enclosed)
    return (_of_another if by_another_release(enclosed, texts) else _current)(enclosed, now, evidence)


def strays(enclosed: Enclosed) -> list[str]:
    return [f"The attachment {name} is no part of the set, and is not checked." for name in enclosed.strays]


def _of_another(enclosed: Enclosed, now: Today, evidence: Evidence) -> Verdict:
    evidence.faults += _contradictions(enclosed.results)
    evidence.doubts += [*now.refusal, *map(_line, now.differing)]
    for one_sided, said in ((now.dropped, "No longer given"), (now.added, "Given today, and not in the set")):
        if one_sided:
            evidence.notes.append(
                f"{said}: {differences.some(difference.label.what for difference in one_sided)}."
            )
    how = "refuses its inputs" if now.refusal else "gives other results"
    notice = (
        f"reportgen {enclosed.manifest.version} made this set, and this version, {VERSION}, {how}. "
        "That alone is no alteration; see whether the job needs another look."
    )
    return evidence.verdict(_AGREES, _MISMATCHED, notice)


def _current(enclosed: Enclosed, now: Today, evidence: Evidence) -> Verdict:
    # The inputs may give the results, and still not be those of the sheets.
    failed = _MISMATCHED if evidence.faults and now.agrees else _CONTRADICTED
    if now.refusal:
        evidence.faults += ["The attached inputs cannot be calculated.", *now.refusal]
    evidence.faults += map(_line, now.differing)
    if not enclosed.by_this_program:
        evidence.doubts += map(_line, now.dropped)
        evidence.notes += map(_line, now.added)
        failed += (
            f" The set names another build (reportgen {enclosed.manifest.version}; this is {VERSION}), but "
            "is not another release's throughout. It was altered, or needs the version that made it."
        )
    elif now.calculation and not now.differing:
        evidence.faults += map(_line, (*now.dropped, *now.added))
        whole = differences.same(json.loads(enclosed.records[RESULTS]), results(now.calculation), _ROUNDING)
        if not (whole or evidence.faults):
            evidence.faults.append("A clause, message or assumption in the results is not the one computed.")
    doubted = "No value differs, but this version does not compute all that the set holds."
    return evidence.verdict(_AGREES, failed, doubted)


def _line(difference: Difference) -> str:
    was, now = difference.texts()
    percent = f" ({difference.percent:+.2g} %)" if difference.percent else ""
    return f"{difference.label}: {was or 'absent'} in the set, {now or 'absent'} now{percent}."


def _contradictions(carried: Results) -> list[str]:
    """What holds between the results of every version, whatever the code and however it was corrected."""
    contradictions = []
    W = carried.numbers(()).get("W")
    if (carried.status == "fail") != any(check.status == "fail" for check in carried.checks):
        contradictions.append("The status of the whole set is not that of its checks.")
    for axis in "xy":
        values = carried.numbers(DIRECTION, axis)
        forces = [carried.numbers(STOREYS, axis, name).get("Fx", 0.0) for name in carried.storeys(axis)]
        if W is None or not forces or not {"V", "Cs"} <= values.keys():
            contradictions.append(f"The results along {axis.upper()} lack W, V, Cs or the storey forces.")
        elif "V_upper" not in values:  # over a podium, V is no plain sum
            sums = {
                "Cs times W": values["Cs"] * W,
                "the sum of the forces": sum(forces) + values.get("Ft", 0),
            }
            contradictions += [
                f"In the results along {axis.upper()}, V is not {what}."
                for what, V in sums.items()
                if not math.isclose(V, values["V"], rel_tol=1e-6)
            ]
    return contradictions


def _misstated_changes(enclosed: Enclosed) -> list[str]:
    """The sheet of changes prints what its attachment says, so its new values must be the results."""
    if not enclosed.changes:
        return []
    table = enclosed.results.table()
    misstated = []
    for change in enclosed.changes.results:
        what, _, axes = change.what.rpartition(" (")
        labels = [differences.Label(what, axis.lower()) for axis in axes.rstrip(")").split(" and ")]
        for value in filter(None, map(table.get, [differences.Label(change.what), *labels])):
            if not differences.states(change.new, value):
                misstated.append(
                    f"The sheet of changes gives {change.what} as {change.new}, not {value.text()}."
                )
    return misstated
