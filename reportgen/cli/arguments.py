"""Every command and its arguments. `run` names the module and function that carry a command out."""

from argparse import ArgumentParser
from collections.abc import Callable

from reportgen.version import VERSION

_CODES = "NSCP 2015, UBC 97, ASCE 7-10, ASCE 7-16 or ASCE 7-22"
_AGAINST = "mark and list the changes since this project file or built PDF"


def parser() -> ArgumentParser:
    main = ArgumentParser(
        prog="reportgen",
        description="Seismic and wind calculation sets from one project file.",
        epilog="Exit status: 0, nothing fails; 1, a check or verification fails; 2, wrong input or call.",
    )
    main.add_argument("--version", action="version", version=f"reportgen {VERSION}")
    commands = main.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: str, about: str) -> ArgumentParser:
        added = commands.add_parser(name, help=about, description=f"{about[0].upper()}{about[1:]}.")
        added.set_defaults(run=run)
        return added

    edit = command("edit", "edit.edit", "fill in a project as a form in the browser, beside its sheets")
    edit.add_argument(
        "file", metavar="FILE", nargs="?", help="a project, or a folder to choose or start one in"
    )

    new = command("new", "new.new", "write a starter project")
    new.add_argument("file", metavar="FILE")
    new.add_argument("--code", default="NSCP 2015", help=f"{_CODES}; NSCP 2015 if left out")
    new.add_argument(
        "--kind",
        default="frame",
        help="frame, house, wood-house, tilt-up, podium or tower; frame if left out",
    )

    check = command("check", "check.check", "compute, and print a summary")
    check.add_argument("files", metavar="FILE", nargs="+")
    check.add_argument("--json", action="store_true", help="print the results, one line for each file")

    facts = command("facts", "facts.facts", "write the facts to check against the printed code")
    facts.add_argument("file", metavar="FILE")
    facts.add_argument(
        "-o", "--output", metavar="OUT.csv", help="the table to start or add to; firm.confirmed if left out"
    )
    facts.add_argument("--all", action="store_true", help="also the facts that have two sources")

    build = command("build", "build.build", "write the calc set")
    build.add_argument("files", metavar="FILE", nargs="+")
    build.add_argument(
        "-o", "--output", metavar="OUT", help="a .pdf, .html, .json or .xlsx file, or a folder"
    )
    build.add_argument("--against", metavar="OLD", help=_AGAINST)

    preview = command("preview", "preview.preview", "show the report in a browser, refreshed on each save")
    preview.add_argument("file", metavar="FILE")
    for server in (edit, preview):
        server.add_argument("--port", type=int, default=0, help="any free port if left out")
        server.add_argument("--no-browser", action="store_true", help="only print the address")

    for name, about in (
        ("systems", "list the structural systems"),
        ("components", "list the kinds of component"),
        ("tables", "print the code data with marks"),
    ):
        command(name, f"listings.{name}", about).add_argument("--code", required=True, help=_CODES)
    inspect = command("inspect", "inspect.inspect", "say what an export, table or boring log holds")
    inspect.add_argument("file", metavar="FILE")
    inspect.add_argument("--json", action="store_true", help="print it as JSON")
    command("schema", "listings.schema", "print the project file's JSON Schema")
    _records(command)
    return main


def _records(command: Callable[[str, str, str], ArgumentParser]) -> None:
    diff = command("diff", "diff.diff", "show what changed between two revisions")
    for side in ("old", "new"):
        diff.add_argument(side, metavar=side.upper(), help="a project file or a built PDF")
    diff.add_argument("--json", action="store_true", help="print the differences as JSON")
    diff.epilog = "The exit status is 0 whether or not anything differs, and 2 if a file is wrong."

    package = command("package", "package.package", "write the peer review package")
    package.add_argument("file", metavar="FILE", help="a project file, or a built or signed PDF")
    package.add_argument("-o", "--output", metavar="OUT.zip", required=True)
    package.add_argument("--against", metavar="OLD", help=_AGAINST)

    sign = command("sign", "sign.sign", "sign a calc set with your own key")
    sign.add_argument("file", metavar="PDF")
    sign.add_argument("--key", metavar="FILE.p12", required=True, help="a PKCS#12 file (.p12 or .pfx)")
    sign.add_argument(
        "--role",
        type=lambda role: role.lower().removeprefix("peer-"),
        choices=("engineer", "checker", "reviewer"),
        default="engineer",
        help="engineer if left out; peer-reviewer is the same as reviewer",
    )
    sign.add_argument("-o", "--output", metavar="OUT", required=True, help="the signed PDF")
    sign.add_argument(
        "--text", help=r"the block's wording; may hold {name}, {role}, {date}, {time}, and \n for a new line"
    )
    sign.add_argument("--seal", metavar="IMAGE", help="your own seal, as a PNG or JPEG file")
    sign.add_argument("--timestamp", metavar="URL", help="an RFC 3161 timestamp server")
    sign.add_argument("--allow-failed-checks", action="store_true", help="sign though a code check fails")
    sign.epilog = "The passphrase is asked for, or taken from REPORTGEN_PASSPHRASE."

    verify = command("verify", "verify.verify", "check a PDF, a package or an archive")
    verify.add_argument("path", metavar="PATH")
    verify.add_argument(
        "--trust",
        metavar="CA.pem",
        action="append",
        default=[],
        help="certificates to trust; may be repeated",
    )
    verify.add_argument("--json", action="store_true", help="print the verdicts as JSON")

    archive = command("archive", "archive.archive", "file a signed set by job and revision")
    archive.add_argument("file", metavar="PDF")
    archive.add_argument("--to", metavar="DIR", required=True, help="the archive's folder")
    archive.add_argument("--scan", metavar="SCAN.pdf", help="a scan of the set as it was signed on paper")

    extract = command("extract", "extract.extract", "get the inputs and results back out of a PDF")
    extract.add_argument("file", metavar="PDF")
    extract.add_argument("-o", "--output", metavar="DIR", required=True)
