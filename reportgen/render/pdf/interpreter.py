"""Python's own housekeeping, which would otherwise take a good part of a layout's time."""

import gc
from collections.abc import Callable
from types import FunctionType
from typing import TypeVar

Result = TypeVar("Result")


def without_gc(work: Callable[[], Result]) -> Result:
    """Layout makes a great many objects that live to the end, so looking for garbage only costs time."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        result: Result = _in_a_large_frame(work)
        return result
    finally:
        if enabled:
            gc.enable()


def _call(work: Callable[[], Result]) -> Result:
    return work()


# CPython keeps its frames in blocks of 16 kB, which it takes from the system and gives back each time that a
# recursion passes the end of one: tens of thousands of times in a layout. A frame of just over half a
# megabyte gets a block of a whole one, and the calls under it fit in the rest.
_in_a_large_frame = FunctionType(_call.__code__.replace(co_stacksize=2**16), globals())
