"""`archive`: filing a signed set."""

from argparse import Namespace
from pathlib import Path

from reportgen.cli import DONE, say
from reportgen.records.archive import bags
from reportgen.records.reading.untrusted import printable


def archive(arguments: Namespace) -> int:
    scan = Path(arguments.scan) if arguments.scan else None
    bag, new, remarks = bags.file(Path(arguments.file), Path(arguments.to), scan)
    say(f"Filed in {bag}" if new else f"This set is already filed in {bag}. Nothing was changed.")
    for remark in remarks:
        say(printable(remark))
    return DONE
