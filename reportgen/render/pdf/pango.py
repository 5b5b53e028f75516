"""Loading WeasyPrint, and saying how to get Pango where it is missing."""

import io
import sys
from contextlib import redirect_stderr, redirect_stdout
from typing import Any

from reportgen.errors import ReportgenError

_HOW = {
    "win32": (
        "  1. Install MSYS2 from https://www.msys2.org with its default options.\n"
        "  2. In the MSYS2 window, run:  pacman -S mingw-w64-x86_64-pango\n"
        "  3. In a Command Prompt, run:  setx WEASYPRINT_DLL_DIRECTORIES C:\\msys64\\mingw64\\bin\n"
        "  4. Open a new Command Prompt and build again."
    ),
    "darwin": (
        "  brew install pango\n"
        '  export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"   (if it is still not found)'
    ),
    "linux": (
        "  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
        "  Fedora:          sudo dnf install pango\n"
        "  Arch:            sudo pacman -S pango"
    ),
}


def how_to_install() -> str:
    return _HOW.get(sys.platform, _HOW["linux"])


def weasyprint() -> Any:
    try:
        # Without Pango, WeasyPrint prints a notice of its own before it raises.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError as error:
        raise ReportgenError(
            f"A PDF needs the Pango library, which was not found. To install it:\n{how_to_install()}\n"
            "Meanwhile `reportgen check` works, and so does `reportgen build FILE -o report.html`."
        ) from error
    return weasyprint
