"""Loading WeasyPrint with a Pango: on Windows and macOS the one that pip brought, else the system's."""

import io
import os
import re
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, redirect_stderr, redirect_stdout
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from reportgen.errors import ReportgenError

_HOW = {
    "win32": "  python -m pip install --force-reinstall gstreamer-libs",
    "darwin": "  python -m pip install --force-reinstall gstreamer-libs\n  or else:  brew install pango",
    "linux": (
        "  Debian, Ubuntu:  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
        "  Fedora:          sudo dnf install pango\n"
        "  Arch:            sudo pacman -S pango"
    ),
}
#: The libraries in the `gstreamer-libs` wheel, on Windows and on macOS, by the names that they link to.
_IN_WHEEL = {
    "gobject": ("bin/gobject-2.0-0.dll", "lib/libgobject-2.0.0.dylib"),
    "pango": ("bin/pango-1.0-0.dll", "lib/libpango-1.0.0.dylib"),
    "pangoft2": ("bin/pangoft2-1.0-0.dll", "lib/libpangoft2-1.0.0.dylib"),
    "harfbuzz": ("bin/harfbuzz.dll", "lib/libharfbuzz.0.dylib"),
    "harfbuzz-subset": ("bin/harfbuzz-subset.dll", "lib/libharfbuzz-subset.0.dylib"),
    "fontconfig": ("bin/fontconfig-1.dll", "lib/libfontconfig.1.dylib"),
}


def how_to_install() -> str:
    return _HOW.get(sys.platform, _HOW["linux"])


def weasyprint() -> Any:
    if sys.modules.get("weasyprint"):
        return import_module("weasyprint")  # waits for a thread that is still importing it
    failure = None
    for libraries in _choices():
        try:
            # Without Pango, WeasyPrint prints a notice of its own before it raises.
            with libraries, redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
                return import_module("weasyprint")
        except OSError as error:
            failure = error
            for name in [name for name in sys.modules if name.startswith("weasyprint.")]:
                del sys.modules[name]
    raise ReportgenError(
        f"A PDF needs the Pango library, which was not found. To install it:\n{how_to_install()}\n"
        "Meanwhile `reportgen check` works, and so does `reportgen build FILE -o report.html`."
    ) from failure


def _choices() -> list[AbstractContextManager[None]]:
    """The wheel's comes first, unless the user has pointed at another."""
    spec = find_spec("gstreamer_libs") if sys.platform in ("win32", "darwin") else None
    choices: list[AbstractContextManager[None]] = [nullcontext()]
    if sys.platform == "linux":
        choices.insert(0, _without_search())
    if spec and spec.origin:
        choices.insert("WEASYPRINT_DLL_DIRECTORIES" in os.environ, _from_wheel(Path(spec.origin).parent))
    return choices


@contextmanager
def _without_search() -> Iterator[None]:
    """WeasyPrint tries other systems' names first. Searching for each would run some fifty programs."""
    finder: Any = import_module("ctypes.util")
    finds = finder.find_library
    finder.find_library = lambda name: None
    try:
        yield
    finally:
        finder.find_library = finds


def in_wheel(wheel: Path, name: str) -> Path:
    """The file for one of the names that WeasyPrint tries, such as libpango-1.0-0."""
    library = re.sub(r"^lib|[-.](\d|so\b|dylib).*", "", name)
    if library not in _IN_WHEEL:
        raise FileNotFoundError(name)
    return wheel / _IN_WHEEL[library][sys.platform == "darwin"]


@contextmanager
def _from_wheel(wheel: Path) -> Iterator[None]:
    """Each library is opened by its full path. A search could mix in those of other programs on the PATH."""
    ffi = import_module("cffi").FFI
    opens = ffi.dlopen
    if sys.platform == "win32":
        os.add_dll_directory(str(wheel / "bin"))
        # The C++ runtime, for a computer that has none, is in a wheel that this one brings along.
        if (runtime := find_spec("gstreamer_ext_runtime")) and runtime.origin:
            os.add_dll_directory(str(Path(runtime.origin).parent / "bin"))
    else:
        os.environ.setdefault("FONTCONFIG_PATH", str(wheel / "etc" / "fonts"))
    ffi.dlopen = lambda self, name, flags=0: opens(self, str(in_wheel(wheel, name)), flags)
    try:
        yield
    finally:
        ffi.dlopen = opens
