"""Being told to stop by the system, as at a shutdown or when the terminal is closed."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager

STOPPED = 130

_SIGNALS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


class Terminated(KeyboardInterrupt):
    """Unwinds as Ctrl+C does, so that temporary files are removed."""


def _terminate(number: int, frame: object) -> None:
    _replace(_terminate, _carry_on)
    raise Terminated


def _carry_on(number: int, frame: object) -> None:
    """A second signal must not cut the tidying short."""


def _replace(old: object, new: Callable[[int, object], None] | int) -> None:
    for number in _SIGNALS:
        if signal.getsignal(number) == old:
            signal.signal(number, new)


@contextmanager
def as_ctrl_c() -> Iterator[None]:
    """A signal that the caller ignores, as `nohup` does, stays ignored."""
    _replace(signal.SIG_DFL, _terminate)
    try:
        yield
    finally:
        at_once()


def at_once() -> None:
    """Let the signals end this process at once, as they do by default."""
    _replace(_terminate, signal.SIG_DFL)
    _replace(_carry_on, signal.SIG_DFL)
