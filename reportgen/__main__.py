"""`python -m reportgen`, for where the command is not on the PATH."""

import sys

from reportgen.cli import run

if __name__ == "__main__":
    sys.exit(run())
