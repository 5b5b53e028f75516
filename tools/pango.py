"""Install Pango if it is missing and a known package manager is at hand; else say how."""

import os
import shutil
import subprocess
import sys

from reportgen.render.pdf.pango import how_to_install

# In a process of its own, since a failed import cannot be tried again.
_PROBE = (
    "from reportgen.render.pdf.pango import weasyprint; "
    "raise SystemExit(not weasyprint().text.ffi.harfbuzz_subset)"
)
_INSTALL = {
    "apt-get": [
        ["apt-get", "update"],
        ["apt-get", "install", "-y", "libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"],
    ],
    "dnf": [["dnf", "install", "-y", "pango"]],
    "brew": [["brew", "install", "pango"]],
}


def present() -> bool:
    return subprocess.run([sys.executable, "-c", _PROBE], capture_output=True).returncode == 0


def install() -> None:
    manager = next(filter(shutil.which, _INSTALL), None)
    if manager is None:
        return
    as_user = manager != "brew" and hasattr(os, "geteuid") and os.geteuid() != 0
    for command in _INSTALL[manager]:
        command = ["sudo", *command] if as_user and shutil.which("sudo") else command
        print("Pango is missing, so running:", *command, flush=True)
        subprocess.run(command)


if __name__ == "__main__" and not present():
    install()
    if not present():
        sys.exit(f"Pango is needed to make PDFs. To install it:\n{how_to_install()}")
