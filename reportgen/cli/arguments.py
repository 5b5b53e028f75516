"""Every command and its arguments. `run` names the module and function that carry a command out."""

from argparse import ArgumentParser

from reportgen.version import VERSION

_CODES = "NSCP 2015, UBC 97, ASCE 7-10, ASCE 7-16 or ASCE 7-22"


def parser() -> ArgumentParser:
    main = ArgumentParser(
        prog="reportgen",
        description="Seismic calculation sets from one project file.",
        epilog="Exit status: 0, nothing fails; 1, a check or verification fails; 2, the input or call is wrong.",
    )
    main.add_argument("--version", action="version", version=f"reportgen {VERSION}")
    commands = main.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, run: str, about: str) -> ArgumentParser:
        added = commands.add_parser(name, help=about, description=f"{about[0].upper()}{about[1:]}.")
        added.set_defaults(run=run)
        return added

    new = command("new", "new.new", "write a starter project")
    new.add_argument("file", metavar="FILE")
    new.add_argument("--code", default="NSCP 2015", help=f"{_CODES}; NSCP 2015 if left out")

    check = command("check", "check.check", "compute, and print a summary")
    check.add_argument("files", metavar="FILE", nargs="+")
    check.add_argument("--json", action="store_true", help="print the results, one line for each file")

    build = command("build", "build.build", "write the calc set")
    build.add_argument("files", metavar="FILE", nargs="+")
    build.add_argument(
        "-o", "--output", metavar="OUT", help="a .pdf, .html, .json or .xlsx file, or a folder"
    )

    preview = command("preview", "preview.preview", "show the report in a browser, refreshed on each save")
    preview.add_argument("file", metavar="FILE")
    preview.add_argument("--port", type=int, default=0, help="any free port if left out")
    preview.add_argument("--no-browser", action="store_true", help="only print the address")

    for name, about in (
        ("systems", "list the structural systems"),
        ("tables", "print the code data with marks"),
    ):
        command(name, f"listings.{name}", about).add_argument("--code", required=True, help=_CODES)
    command("schema", "listings.schema", "print the project file's JSON Schema")
    return main
