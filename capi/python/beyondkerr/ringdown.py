"""Quasinormal modes: the damped tones in which a black hole rings."""

from __future__ import annotations

import ctypes
import functools
import math
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._convert import (
    NUMBER,
    as_doubles,
    c_int,
    c_string,
    call_with_sentence,
    index_of,
    pointer,
)
from ._library import ADDRESSES, Status, fast, library
from .errors import check, text_of
from .tables import Tables, handle_of
from .units import (
    KILOMETRES,
    OURS,
    SOLAR_MASSES,
    SUN_KILOMETRES,
    SUN_SECONDS,
    as_masses,
    check_convention,
    coupled_names,
    length_factor,
)

Order = Literal["polar-first", "continuous"]
Errors = Literal["raise", "nan"]
ORDERS = ("polar-first", "continuous")
_RESUMMED, _CONTINUOUS, _LENGTHS = 1, 2, 4
_CHUNK = 1 << 14


class Modes(NamedTuple):
    """Complex frequencies for M = 1: Kerr's [...], and its two shifts [..., 2].

    A mode goes as exp(-i omega t), and a correction splits it in two.
    """

    kerr: Any
    shift: Any

    def hertz(self, solar_masses: ArrayLike) -> Any:
        """The two corrected frequencies [..., 2] in hertz. `solar_masses` broadcasts."""
        return self._corrected().real / (
            _beside_modes(solar_masses) * (SUN_SECONDS * (2 * math.pi))
        )

    def damping_seconds(self, solar_masses: ArrayLike) -> Any:
        """The two e-folding times [..., 2] in seconds. `solar_masses` broadcasts."""
        return _beside_modes(solar_masses) * -SUN_SECONDS / self._corrected().imag

    def _corrected(self) -> Any:
        is_one = isinstance(self.kerr, complex)
        return (self.kerr if is_one else _array(self.kerr)[..., None]) + self.shift


def _is_jax(value: Any) -> bool:
    return type(value).__module__.startswith("jax")


def _array(value: Any) -> Any:
    return value if _is_jax(value) else np.asarray(value)


def _beside_modes(solar_masses: Any) -> Any:
    if isinstance(solar_masses, float) and 0 < solar_masses < math.inf:
        return solar_masses
    return (solar_masses if _is_jax(solar_masses) else as_masses(solar_masses))[..., None]


def label_of(mode: Sequence[int]) -> list[int]:
    if len(mode) != 3:
        raise ValueError(f"mode {mode!r} must be (l, m, n)")
    return [c_int(index, name) for index, name in zip(mode, "lmn")]


def quasinormal_range(
    theories: str, mode: Sequence[int] = (2, 2, 0), tables: Tables | None = None
) -> tuple[float, float]:
    """The lowest and highest spin at which `tables` hold the `mode` (l, m, n) of `theories`."""
    lowest, highest = ctypes.c_double(), ctypes.c_double()
    call_with_sentence(
        library.bk_quasinormal_range,
        handle_of(tables),
        c_string(theories),
        *label_of(mode),
        lowest,
        highest,
    )
    return lowest.value, highest.value


def per_theory(theories: str, values: Any, name: str, convert: Callable[[Any], Any]) -> list[Any]:
    """One array of samples for each theory, from any of the ways to give them."""
    count = len(coupled_names(theories))
    if isinstance(values, (list, tuple)) and len(values) == count:
        parts = [convert(part) for part in values]
        return [part.reshape(()) for part in parts] if all(p.size == 1 for p in parts) else parts
    array = convert(values)
    if array.size == count:
        return list(array.reshape(count))
    if count == 1 and (array.size > 0 or not isinstance(values, tuple)):
        return [array]
    if array.ndim > 1 and (array.shape[0] == count) != (array.shape[-1] == count):
        return [array[k] if array.shape[0] == count else array[..., k] for k in range(count)]
    raise ValueError(
        f"{theories!r} takes one finite {name} for each theory, not an array of shape "
        f"{array.shape}. For many samples, give a list that has one array for each theory."
    )


def check_couplings(zetas: Any, length_km: Any, solar_masses: Any, convention: str) -> None:
    check_convention(length_km, convention)
    is_empty = isinstance(zetas, (tuple, list)) and not zetas
    if length_km is not None and (solar_masses is None or not (is_empty or np.size(zetas) == 0)):
        raise ValueError("length_km needs solar_masses, one length for each theory, and no zetas")


@functools.lru_cache(maxsize=256)
def _prepared(theories: str, mode: tuple[int, ...], options: int, tables: Tables | None) -> Any:
    """What the compiled layer needs for one sample. It throws if there is no such mode."""
    quasinormal_range(theories, mode, tables)
    handle, count = handle_of(tables), len(coupled_names(theories))
    address = handle.address if handle else 0
    return (
        ADDRESSES["bk_quasinormal_samples"],
        address,
        c_string(theories),
        count,
        *label_of(mode),
        options,
    )


_warned: set[tuple[str, int]] = set()


def warn_once(theories: str, status: int, errors: Errors) -> None:
    if errors == "raise" or (theories, status) not in _warned:
        if errors != "raise":
            _warned.add((theories, status))
        check(status)


def _cause(theories: str, mode: Sequence[int], tables: Tables | None, spin: float) -> str:
    lowest, highest = quasinormal_range(theories, mode, tables)
    reach = f"The mode {tuple(mode)} is tabulated for {lowest} <= a <= {highest}"
    if lowest * 1.0000001 <= spin <= highest * 1.0000001:
        return (
            "with this coupling, the Kerr background of a resummed shift spins faster than the "
            f"tables reach. {reach}, and a little further for that background"
        )
    return f"{text_of(Status.SPIN)}. {reach}"


def _samples(
    theories: str,
    zetas: Any,
    spin: Any,
    mode: Sequence[int],
    tables: Tables | None,
    options: int,
    *,
    physical: tuple[Any, Any, str],
    errors: Errors,
    as_matrix: bool = False,
) -> Modes:
    length_km, solar_masses, convention = physical
    quasinormal_range(theories, mode, tables)
    check_couplings(zetas, length_km, solar_masses, convention)
    raises = index_of(errors, ("raise", "nan")) == 0
    name, given, scales = (
        ("zeta", zetas, NUMBER) if length_km is None else ("length_km", length_km, KILOMETRES)
    )
    couplings = per_theory(theories, given, name, lambda x: as_doubles(x, name, scales))
    masses: Any = np.ones(())
    if solar_masses is not None:
        masses = (
            as_masses(solar_masses)
            if raises
            else as_doubles(solar_masses, "solar_masses", SOLAR_MASSES)
        )
    if length_km is not None:
        couplings = [
            length_factor(theory, convention)
            * x
            / (np.where(masses > 0, masses, np.nan) * SUN_KILOMETRES)
            for theory, x in zip(coupled_names(theories), couplings)
        ]
    spins, _, *couplings = np.broadcast_arrays(as_doubles(spin, "spin"), masses, *couplings)
    shape, count = spins.shape, spins.size
    inputs = np.reshape(couplings, (len(couplings), count)).T, np.ones(count), spins.ravel()
    kerr, statuses = np.empty(count, complex), np.empty(count, np.intc)
    shift = np.empty((count, 2, 2) if as_matrix else (count, 2), complex)
    outputs = kerr, None if as_matrix else shift, shift if as_matrix else None, statuses
    leading = handle_of(tables), c_string(theories), len(couplings), *label_of(mode), options
    for start in range(0, count, _CHUNK):
        parts = [None if x is None else x[start : start + _CHUNK] for x in (*inputs, *outputs)]
        status = library.bk_quasinormal_samples(
            *leading, min(_CHUNK, count - start), *map(pointer, parts)
        )
        if (
            status < 0
            and status not in (Status.POINT, Status.SPIN)
            and (status != Status.UNSUPPORTED or raises or statuses[start] == Status.ARGUMENT)
        ):
            check(status)
    result = Modes(kerr.reshape(shape)[()], shift.reshape(shape + shift.shape[1:]))
    if raises and (bad := np.flatnonzero(statuses < 0)).size:
        index = list(map(int, np.unravel_index(first := bad[0], shape)))
        where = f" at index {index} (the first of {bad.size})" if shape else ""
        message = (
            f"{theories!r} takes one finite {name} for each theory, not {inputs[0][first]}{where}"
        )
        if statuses[first] != Status.POINT:
            a = inputs[2][first]
            message = f"spin = {a}{where}: {_cause(theories, mode, tables, a)}"
        check(int(statuses[first]), message, result)
    for status in (Status.LARGE_SHIFT, Status.LARGE_COUPLING):
        if status in statuses:
            warn_once(theories, status, "raise" if raises else "nan")
    return result


def _options(resummed: bool, order: Order, length_km: Any) -> int:
    is_continuous = order != "polar-first" and index_of(order, ORDERS) == 1
    return (
        _RESUMMED * bool(resummed)
        + _CONTINUOUS * is_continuous
        + _LENGTHS * (length_km is not None)
    )


def quasinormal_modes(
    theories: str,
    zetas: ArrayLike = (),
    *,
    spin: ArrayLike,
    mode: Sequence[int] = (2, 2, 0),
    resummed: bool = False,
    tables: Tables | None = None,
    solar_masses: ArrayLike | None = None,
    length_km: ArrayLike | None = None,
    order: Order = "polar-first",
    errors: Errors = "raise",
    convention: str = OURS,
) -> Modes:
    """Kerr's quasinormal frequency and its two shifts, for M = 1.

    The couplings, the mass and the spin may be arrays of samples, and they broadcast.

    Args:
        theories, resummed, tables: As for `Spacetime`.
        zetas: For one theory, a number or an array. For several, a list with one for each.
        spin: a = J / M^2.
        mode: (l, m, n), where n counts overtones from zero.
        solar_masses, length_km: In place of the zetas, the mass and each coupling's length.
        order: "polar-first" puts the more polar mode first, so with an odd sector the two may
            change places as the spin changes. With "continuous" they never do.
        errors: With "nan", a sample outside the tables gets NaN and raises nothing, and each kind
            of warning is given only once.
        convention: Whose lengths those are, as for `length_factor`.
    """
    options = _options(resummed, order, length_km)
    is_plain = type(mode) is tuple and type(theories) is str and errors in ("raise", "nan")
    if (
        is_plain
        and convention == OURS
        and (length_km is None or (isinstance(zetas, tuple) and not zetas))
    ):
        prepared = _prepared(theories, mode, options, tables)
        given = zetas if length_km is None else length_km
        one = fast.modes(prepared, given, solar_masses, SUN_KILOMETRES, spin)
        if one is not None and (one[0] >= 0 or (one[0] == Status.SPIN and errors == "nan")):
            if one[0] > 0:
                warn_once(theories, one[0], errors)
            return Modes(one[1], one[2])
    physical = length_km, solar_masses, convention
    return _samples(theories, zetas, spin, mode, tables, options, physical=physical, errors=errors)


def quasinormal_matrix(
    theories: str,
    zetas: ArrayLike = (),
    *,
    spin: ArrayLike,
    mode: Sequence[int] = (2, 2, 0),
    resummed: bool = False,
    tables: Tables | None = None,
    solar_masses: ArrayLike | None = None,
    length_km: ArrayLike | None = None,
    errors: Errors = "raise",
    convention: str = OURS,
) -> Any:
    """The symmetric matrix [..., 2, 2] over (polar, axial) whose eigenvalues are the two shifts.

    Args:
        theories, zetas, spin, mode, resummed, tables, solar_masses, length_km, errors, convention:
            As for `quasinormal_modes`.
    """
    options = _options(resummed, "polar-first", length_km)
    physical = length_km, solar_masses, convention
    return _samples(
        theories,
        zetas,
        spin,
        mode,
        tables,
        options,
        physical=physical,
        errors=errors,
        as_matrix=True,
    ).shift
