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

# The units that are understood when they are only text, with their sizes in each wanted one.
_LABELS: Mapping[str, Scales] = {
    "": {"": 1.0, "1": 1.0, "dimensionless": 1.0},
    "km": {"km": 1.0, "m": 1e-3, "cm": 1e-5},
    "rad": dict.fromkeys(("rad", "radian", "radians"), 1.0)
    | dict.fromkeys(("deg", "degree", "degrees"), np.pi / 180),
    "kg": {"kg": 1.0} | dict.fromkeys(("Msun", "M_sun", "solMass"), 1.3271244e11 / 6.6743e-20),
    "kpc": {"kpc": 1.0, "pc": 1e-3, "Mpc": 1e3},
    "Hz": {"Hz": 1.0, "mHz": 1e-3, "kHz": 1e3},
}


def unit_of(values: object) -> Any:
    """That of a quantity from astropy, pint, unyt or xarray, none of which is imported here."""
    unit = getattr(values, "unit", None)
    return getattr(values, "units", None) if unit is None else unit


def _in_unit(values: Any, unit: str) -> Any:
    """The bare numbers, or None if the quantity is of another kind."""
    own = unit_of(values)
    if isinstance(own, str):  # only a label, as in xarray
        size = _LABELS.get(unit, {unit: 1.0}).get(own.strip())
        return None if size is None else size * as_doubles(np.asarray(values))
    if getattr(values, "dtype", np.dtype(float)).itemsize < 8:  # a Sun overflows in kilograms
        values = values.astype(np.float64)
    try:
        converted = values.to(unit)
    except Exception:  # each package has its own errors
        return None
    bare = converted.magnitude if hasattr(converted, "magnitude") else converted.value
    return np.ma.array(bare, mask=values.mask) if isinstance(values, np.ma.MaskedArray) else bare


def _without_unit(values: Any, name: str, scales: Scales) -> Any:
    if isinstance(values, (list, tuple)) and not all(type(x) in (int, float) for x in values):
        return [as_doubles(x, name, scales) for x in values]
    if unit_of(values) is None:
        return values
    for unit, size in scales.items():
        if (bare := _in_unit(values, unit)) is not None:
            return size * bare
    wanted = " or ".join(unit or "a pure number" for unit in scales)
    is_length = _in_unit(values, "km") is not None
    hint = "; for lengths, give the hole its solar_masses" if is_length else ""
    raise TypeError(f"{name} has the unit '{unit_of(values)}', which is not {wanted}{hint}")


def as_doubles(values: ArrayLike, name: str = "the input", scales: Scales = NUMBER) -> Array:
    """Quantities are converted. Masked and missing entries become NaN, and so bad points."""
    plain = _without_unit(values, name, scales)
    array = np.asanyarray(plain.filled(np.nan) if hasattr(plain, "unmasked") else plain)
    if array.dtype.kind not in "iufO":
        raise TypeError(f"expected real numbers for {name}, not {array.dtype}")
    if array.dtype.kind == "O":
        is_missing = np.vectorize(lambda x: type(x).__name__ == "NAType", otypes=[bool])(array)
        array = np.ma.where(is_missing, np.nan, array)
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
