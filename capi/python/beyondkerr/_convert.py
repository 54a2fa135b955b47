"""Between Python's values and C's."""

from __future__ import annotations

import ctypes
import difflib
import itertools
import operator
import weakref
from collections.abc import Callable, Mapping, Sequence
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


def c_int(value: int, name: str) -> int:
    """ctypes would let a large number wrap round."""
    try:
        index = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if abs(index) >= 2**31:
        raise ValueError(f"{name} = {value} is far too large")
    return index


# The units that an input may come in, each with its size in the unit that is wanted.
Scales = Mapping[str, float]
NUMBER: Scales = {"": 1.0}
ANGLE: Scales = {"rad": 1.0, "": 1.0}


def unit_of(values: object) -> Any:
    """That of a quantity from astropy, pint or unyt, none of which is imported here."""
    unit = getattr(values, "unit", None)
    return getattr(values, "units", None) if unit is None else unit


def _is_length(values: Any) -> bool:
    try:
        values.to("km")
    except Exception:  # each package has its own errors
        return False
    return True


def _without_unit(values: Any, name: str, scales: Scales) -> Any:
    if isinstance(values, (list, tuple)) and not all(type(x) in (int, float) for x in values):
        return [_without_unit(x, name, scales) for x in values]
    if unit_of(values) is None:
        return values
    for unit, size in scales.items():
        try:
            converted = values.to(unit)
        except Exception:  # each package has its own errors
            continue
        return size * (converted.magnitude if hasattr(converted, "magnitude") else converted.value)
    wanted = " or ".join(unit or "a pure number" for unit in scales)
    hint = "; for lengths, give the hole its solar_masses" if _is_length(values) else ""
    raise TypeError(f"{name} has the unit '{unit_of(values)}', which is not {wanted}{hint}")


def as_doubles(values: ArrayLike, name: str = "the input", scales: Scales = NUMBER) -> Array:
    """Quantities are converted. Masked entries become NaN, and so bad points."""
    plain = _without_unit(values, name, scales)
    array = np.asanyarray(plain.filled(np.nan) if hasattr(plain, "unmasked") else plain)
    if array.dtype.kind not in "iufO":
        raise TypeError(f"expected real numbers for {name}, not {array.dtype}")
    doubles: Any = array.astype(np.float64, copy=False)
    return np.asarray(doubles.filled(np.nan) if hasattr(doubles, "mask") else doubles)


def as_number(value: Any, name: str, scales: Scales = NUMBER) -> float:
    array = as_doubles(float(value) if isinstance(value, (str, bool)) else value, name, scales)
    if array.size != 1:
        raise TypeError(
            f"{name} must be one number, not an array of shape {array.shape}. For many spins, use "
            'beyondkerr.sweep("prograde_isco_omega", theories, zetas, spin=spins)'
        )
    return float(array.item())


def suggestion(name: str, known: Sequence[str]) -> str:
    nearest = difflib.get_close_matches(name.lower(), known, 1, 0.5)
    return f". Did you mean {nearest[0]!r}?" if nearest else ""


def index_of(choice: str, choices: Sequence[str]) -> int:
    """Neither case nor the choice of a hyphen, a space or an underscore matters."""
    plain = str(choice).strip().lower().replace("_", "-").replace(" ", "-")
    if plain not in choices:
        raise ValueError(f"{choice!r} must be one of {tuple(choices)}{suggestion(plain, choices)}")
    return choices.index(plain)


def call_with_sentence(function: Any, *arguments: Any) -> None:
    error = ctypes.create_string_buffer(16384)
    check(function(*arguments, error, len(error)), error.value.decode(errors="replace"))


def pointer(array: NDArray[Any] | None) -> Any:
    if array is None:
        return None
    kind = ctypes.POINTER(ctypes.c_int) if array.dtype == np.intc else DOUBLES
    return np.require(array, requirements=["C", "ALIGNED"]).ctypes.data_as(kind)


def sized(function: Any, *arguments: Any) -> Array:
    """The result of a function that ends with `buffer`, `capacity` and `size`."""
    size = ctypes.c_size_t()
    check(function(*arguments, None, 0, size))
    numbers = np.empty(size.value)
    check(function(*arguments, pointer(numbers), numbers.size, None))
    return numbers


def listed(name_at: Callable[[int], bytes | None]) -> list[str]:
    names = itertools.takewhile(bool, map(name_at, itertools.count()))
    return [name.decode() for name in names if name]


class Handle:
    """Owns what `make(*arguments, out, error, error_size)` returns, until it is collected."""

    def __init__(self, make: Any, free: Any, *arguments: Any) -> None:
        self._as_parameter_ = ctypes.c_void_p()
        # Not at exit, when other threads may still be using it.
        weakref.finalize(self, free, self._as_parameter_).atexit = False
        call_with_sentence(make, *arguments, ctypes.byref(self._as_parameter_))
        self.address = self._as_parameter_.value
