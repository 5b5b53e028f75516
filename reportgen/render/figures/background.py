"""Drawing the figures in a second process while the first lays out the text.

A plain subprocess, because multiprocessing would run a user's unguarded script a second time on Windows.
"""

import gc
import multiprocessing
import os
import pickle
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property

from reportgen.calc.figures import Drawing


class BackgroundDrawing:
    """Starts on the drawings at once; `picture` waits for them."""

    def __init__(self, drawings: Sequence[Drawing]) -> None:
        self._drawings = list(drawings)
        self._process: subprocess.Popen[bytes] | None = None
        cores_are_busy = multiprocessing.parent_process() is not None or os.cpu_count() == 1
        if cores_are_busy or "matplotlib.figure" in sys.modules or not sys.executable:
            return
        with suppress(OSError):
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", __name__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
            assert self._process.stdin
            pickle.dump(self._drawings, self._process.stdin)
            self._process.stdin.flush()

    def picture(self, number: int) -> bytes:
        return self._pictures[number]

    @cached_property
    def _pictures(self) -> list[bytes]:
        if self._process:
            drawn, _ = self._process.communicate()
            if self._process.returncode == 0:
                pictures: list[bytes] = pickle.loads(drawn)
                return pictures
        return _draw(self._drawings)  # also shows the cause, if the other process failed

    def close(self) -> None:
        if self._process and self._process.returncode is None:
            self._process.kill()
            self._process.communicate()


def _draw(drawings: Sequence[Drawing]) -> list[bytes]:
    from reportgen.render.figures.svg import svg

    return [svg(drawing) for drawing in drawings]


if __name__ == "__main__":
    gc.disable()  # this process is soon over
    pickle.dump(_draw(pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
    gc.freeze()
