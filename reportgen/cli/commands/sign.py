"""`sign`: the passphrase comes from a prompt or the environment, never from an argument."""

import getpass
import os
import sys
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from reportgen.cli import DONE, say
from reportgen.errors import ReportgenError
from reportgen.records.reading.untrusted import printable
from reportgen.records.signing import sign as signing

_VARIABLE = "REPORTGEN_PASSPHRASE"


def sign(arguments: Namespace) -> int:
    request = signing.Request(
        Path(arguments.key),
        lambda: _passphrase(arguments.key),
        arguments.role,
        arguments.text,
        Path(arguments.seal) if arguments.seal else None,
        arguments.timestamp,
        arguments.allow_failed_checks,
    )
    for remark in signing.sign(Path(arguments.file), Path(arguments.output), request):
        say(f"Warning: {printable(remark)}")
    say(f"Wrote {arguments.output}, signed as {signing.ROLES[arguments.role].lower()}.")
    return DONE


def _passphrase(key: str) -> str:
    if _VARIABLE in os.environ:
        return os.environ[_VARIABLE]
    # Without a terminal, getpass would echo what it reads.
    if sys.stdin and sys.stdin.isatty():
        with suppress(EOFError):
            return getpass.getpass(f"Passphrase for {key}: ")
    raise ReportgenError(f"No passphrase was given. Run this in a terminal, or set {_VARIABLE}.")
