"""`package`: the zip for a peer reviewer."""

from argparse import Namespace
from pathlib import Path

from reportgen.cli import DONE, FAILED, say
from reportgen.cli.inputs import calculated
from reportgen.errors import ReportgenError
from reportgen.records.compare import revisions
from reportgen.records.package import review_zip
from reportgen.records.reading import untrusted
from reportgen.records.verifying import calc_set


def package(arguments: Namespace) -> int:
    source = Path(arguments.file)
    target = Path(arguments.output)
    if source.suffix.lower() == ".pdf":
        if arguments.against:
            raise ReportgenError("--against needs the project file, because a built PDF is packed as it is.")
        proven, remarks = calc_set.proven(untrusted.read(source), arguments.file, "packaged")
        review_zip.write_built(proven, target)
        status = proven.enclosed.results.status
    else:
        calculation, remarks = calculated(arguments.file)
        if arguments.against:
            calculation = revisions.against(calculation, arguments.against)
        review_zip.write(calculation, target)
        status = calculation.status
    say("\n".join([f"Wrote {arguments.output}", *map(untrusted.printable, remarks)]))
    if status == "fail":
        say("FAIL: a code check fails, and the set says so.")
        return FAILED
    return DONE
