"""Between Python's values and C's."""

import ctypes
import itertools
import weakref
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._library import DOUBLES
from .errors import check

Array = NDArray[np.float64]


def c_string(text: str | bytes) -> bytes:
    if not isinstance(text, (str, bytes)):
        raise TypeError(f"expected a string, not {text!r}")
    encoded = text.encode() if isinstance(text, str) else text
    if b"\0" in encoded:
        raise ValueError(f"{text!r} holds a NUL character, where C would cut it short")
    return encoded


def as_doubles(values: ArrayLike) -> Array:
    """Masked entries become NaN, and so bad points."""
    array = np.asanyarray(values)
    if array.dtype.kind not in "iufO":
        raise TypeError(f"expected real numbers, not {array.dtype}")
    return np.asarray(np.ma.filled(array.astype(np.float64, copy=False), np.nan))


def pointer(array: Array | None) -> Any:
    if array is None:
        return None
    return np.require(array, requirements=["C", "ALIGNED"]).ctypes.data_as(DOUBLES)


def listed(name_at: Callable[[int], bytes | None]) -> list[str]:
    names = itertools.takewhile(bool, map(name_at, itertools.count()))
    return [name.decode() for name in names if name]


class Handle:
    """Owns what `make(*arguments, out, error, error_size)` returns, until it is collected."""

    def __init__(self, make: Any, free: Any, *arguments: Any) -> None:
        self._as_parameter_ = ctypes.c_void_p()
        error = ctypes.create_string_buffer(16384)
        status = make(*arguments, ctypes.byref(self._as_parameter_), error, len(error))
        # Not at exit, when other threads may still be using it.
        weakref.finalize(self, free, self._as_parameter_).atexit = False
        check(status, error.value.decode(errors="replace"))
