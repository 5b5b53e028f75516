"""A second process that does `Jobs` while the first gets on. Without it, the first does them when it must.

A plain subprocess, because multiprocessing would run a user's unguarded script a second time on Windows.
"""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from importlib import import_module
from typing import IO, Any, Concatenate, ParamSpec, TypeVar

from reportgen.render.pdf.interpreter import without_gc

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_JOBS = "reportgen.render.pdf.jobs"  # not imported here, so that a helper is started at once
_RESULT = b"result"  # starts each, so that what a Python prints as it starts is not taken for one


class Helper:
    """Jobs are done in the order in which they are given. One may leave something behind for the next."""

    def __init__(self, stack: ExitStack) -> None:
        self._stack = stack
        self._given: list[Callable[[Any], Any]] = []
        self._results: list[Any] = []
        self._jobs: Any = None  # those of this process, once it has to do them
        self._process = _started(stack) if _is_worth_starting() else None
        self._sender = ThreadPoolExecutor(1)
        stack.callback(self._stop)

    def give(
        self,
        job: Callable[Concatenate[Any, Arguments], Result],
        *arguments: Arguments.args,
        **named: Arguments.kwargs,
    ) -> Callable[[], Result]:
        """Returns a call that waits for the result. `job` is a method of `Jobs`."""
        self._given.append(lambda jobs: job(jobs, *arguments, **named))
        if self._process and self._process.stdin:
            self._sender.submit(_send, self._process.stdin, pickle.dumps((job, arguments, named)))
        return partial(self._result, len(self._given) - 1)

    def _result(self, number: int) -> Any:
        while len(self._results) <= number:
            if self._process and self._process.stdout:
                with suppress(EOFError, pickle.UnpicklingError):
                    if self._process.stdout.read(len(_RESULT)) == _RESULT:
                        self._results.append(pickle.load(self._process.stdout))
                        continue
                self._stop()  # whatever stopped the helper, doing its jobs here mends it or shows it
                self._results.clear()
            else:
                self._jobs = self._jobs or import_module(_JOBS).Jobs(self._stack)
                self._results.append(self._given[len(self._results)](self._jobs))
        return self._results[number]

    def _stop(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            self._sender.shutdown(cancel_futures=True)
            with suppress(OSError):  # of what was not yet sent
                process.__exit__(None, None, None)
            process.wait()


_standing_by: list[Helper] = []


@contextmanager
def helper() -> Iterator[Helper]:
    with ExitStack() as stack:
        yield _standing_by.pop() if _standing_by else Helper(stack)


@contextmanager
def standing_by() -> Iterator[None]:
    """Start the helper of the next PDF now, so that it loads its libraries during the calculation."""
    with helper() as early:
        _standing_by.append(early)
        try:
            yield
        finally:
            _standing_by.clear()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _is_worth_starting() -> bool:
    pools = sys.modules.get("multiprocessing")
    in_batch = pools is not None and pools.parent_process() is not None  # every core is busy
    is_python = bool(sys.executable) and not getattr(sys, "frozen", False)
    # A process that has drawn before would wait for the helper to load what it has itself.
    return is_python and cores() > 1 and not in_batch and "matplotlib.figure" not in sys.modules


def _started(stack: ExitStack) -> "subprocess.Popen[bytes] | None":
    try:
        # It is killed when it is no longer needed, so we remove its temporary files.
        # Not TemporaryDirectory: up to Python 3.12.0, Windows retries without end if a file is still held.
        folder = tempfile.mkdtemp()
        stack.callback(shutil.rmtree, folder, ignore_errors=True)
        return subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path)), "TMPDIR": folder},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except OSError:
        return None


def _send(pipe: IO[bytes], data: bytes) -> None:
    """Called in a thread, because a pipe holds little, and the other end may be busy."""
    pipe.write(data)
    pipe.flush()


def _serve() -> None:
    # A file of its own: standard output may be unbuffered, and then write only a part, or be printed on.
    orders = sys.stdin.buffer
    results = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    import_module("reportgen.render.figures.svg")
    from reportgen.render.pdf.press import no_complaints

    with ExitStack() as stack, ThreadPoolExecutor(1) as sender, suppress(EOFError):
        jobs = import_module(_JOBS).Jobs(stack)
        while True:
            job, arguments, named = pickle.load(orders)
            with no_complaints("helper"):
                result = job(jobs, *arguments, **named)
            sender.submit(_send, results, _RESULT + pickle.dumps(result))


if __name__ == "__main__":
    without_gc(_serve)
