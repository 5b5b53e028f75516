"""The command line: arguments and messages only. A command's module is loaded when it is called."""

import gc
import sys

from reportgen.cli import stopping

DONE = 0
FAILED = 1
WRONG = 2


def say(message: object) -> None:
    """Messages go to standard error, so that standard output holds only results."""
    print(message, file=sys.stderr, flush=True)


def run() -> int:
    """`main` for a process that ends with it. A build is soon over, so it need not collect its garbage."""
    if sys.argv[1:2] in (["build"], ["check"]):
        gc.disable()
    with stopping.as_ctrl_c():
        status = main()
    gc.freeze()
    return status


def main(argv: list[str] | None = None) -> int:
    from reportgen.cli.arguments import parser

    arguments = parser().parse_args(argv)

    import os
    from importlib import import_module

    from reportgen.cli.console import spell_out_on
    from reportgen.errors import ReportgenError
    from reportgen.files import described

    spell_out_on(sys.stdout, sys.stderr)
    # Our matrices are small: starting BLAS threads costs more than they save.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    module, _, function = arguments.run.partition(".")
    try:
        status: int = getattr(import_module(f"reportgen.cli.commands.{module}"), function)(arguments)
        sys.stdout.flush()
    except ReportgenError as error:
        say(error)
        return WRONG
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return DONE
    except OSError as error:
        say(described(error))
        return WRONG
    except KeyboardInterrupt:
        say("Stopped.")
        return stopping.STOPPED
    return status
