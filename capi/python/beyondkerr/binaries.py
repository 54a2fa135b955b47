"""The phase of the waves from a binary of any mass ratio."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._convert import NUMBER, Array, Scales, as_doubles, c_string, index_of, pointer
from ._library import Status, library
from .errors import check, text_of
from .ringdown import Errors, per_theory, warn_once
from .tables import Tables, handle_of, is_family
from .units import (
    HERTZ,
    KILOMETRES,
    OURS,
    SOLAR_MASSES,
    SUN_KILOMETRES,
    SUN_SECONDS,
    coupled_names,
    length_factor,
    length_power,
)

INSPIRAL_END = 0.018  # M f of the loudest waves, where IMRPhenomD's inspiral ends
_CHUNK = 1 << 16
Terms = Literal["leading", "all"]
ORDERS = {3: (-2, 4, 5), 9: tuple(range(-2, 7))}  # the n of each b_n, by the number of terms


class HoleMoments(NamedTuple):
    """What a binary's phase takes from one hole, for M = 1.

    Attributes:
        charge, dipole: Those of its scalar field, per unit sqrt(zeta).
        quadrupole: The shift of its mass quadrupole, per unit zeta.
        heating: The change in what its horizon absorbs, per unit zeta: the term in v^5 of a small
            body's relative change of power. It is given as zero for "sgb".
    """

    charge: Any
    dipole: Any
    quadrupole: Any
    heating: Any


class PPE(NamedTuple):
    """The parametrised post-Einsteinian form of a phase: the sum of beta u^b.

    Here u = (pi f chirp mass)^(1/3). The last axis of `beta` has one entry for each power in `b`.
    """

    beta: Any
    b: tuple[int, ...]


class BinaryPhase(NamedTuple):
    """The change in Psi, for a waveform A exp(-i Psi) as LALSuite's are.

    Attributes:
        terms: b_-2, b_4 and b_5, with shape [..., 3]; or b_-2 to b_6, with shape [..., 9].
        eta: The symmetric mass ratio.
        seconds: The redshifted total mass, as a time.
    """

    terms: Any
    eta: Any
    seconds: Any

    def _at(self, frequency: Any, m: int) -> tuple[Any, Any, dict[int, Any]]:
        """NumPy or JAX; M f of the loudest waves; and the terms, with room for the frequencies."""
        if m < 1:
            raise ValueError(f"the harmonic m = {m} must be at least 1")
        is_jax = any(type(x).__module__.startswith("jax") for x in (self.terms, frequency))
        xp: Any = __import__("jax.numpy").numpy if is_jax else np
        f = (
            frequency
            if type(frequency).__module__.startswith("jax")
            else as_doubles(frequency, "frequency", HERTZ)
        )
        axes = (..., *[None] * f.ndim)
        terms = {
            n: xp.asarray(self.terms[..., k] / self.eta * (m / 2))[axes]
            for k, n in enumerate(ORDERS[self.terms.shape[-1]])
        }
        return xp, xp.asarray(self.seconds)[axes] * f * (2 / m), terms

    def delta_psi(self, frequency: ArrayLike, m: int = 2) -> Any:
        """The change in radians, with the samples' shape and then that of the frequencies.

        Args:
            frequency: The waves', in hertz, as the detector sees it.
            m: The harmonic. The loudest has m = 2.
        """
        xp, mf, terms = self._at(frequency, m)
        return _phase_and_slope(xp, terms, mf)[0]

    def factor(self, frequency: ArrayLike, m: int = 2, end: float = INSPIRAL_END) -> Any:
        """What to multiply one harmonic of a whole waveform by: exp(-i delta Psi), ended smoothly.

        The change dies away between 0.8 and 1.2 times `end`. A time and a phase are taken from it,
        so that the merger stays as it was. The factor is 1 at a frequency of zero, and its
        conjugate at a negative one.

        Args:
            frequency, m: As for `delta_psi`.
            end: M f of the loudest waves at the end of the inspiral, for the redshifted total mass.
        """
        xp, mf, terms = self._at(frequency, m)
        sign = xp.sign(mf)
        mf = xp.where(mf == 0, 2 * end, xp.abs(mf))
        t = xp.clip((mf / end - 0.8) / 0.4, 0, 1)
        slowed = xp.minimum(mf, 0.8 * end) + 0.4 * end * (t - t**4 * (2.5 + t * (t - 3)))
        (phase, slope), (last, last_slope) = (_phase_and_slope(xp, terms, x) for x in (slowed, end))
        change = phase + slope * (mf - slowed) - last - last_slope * (mf - end)
        return xp.exp(-1j * sign * xp.where(t < 1, change, 0 * change))

    @property
    def ppe(self) -> PPE:
        """Every term but that in b_5, whose logarithm the form cannot hold."""
        orders = np.array(ORDERS[self.terms.shape[-1]])
        kept = np.flatnonzero(orders != 5)
        beta = self.terms[..., kept] * self.eta[..., None] ** (-orders[kept] / 5)
        return PPE(beta, tuple((orders[kept] - 5).tolist()))


def _phase_and_slope(xp: Any, terms: dict[int, Any], mf: Any) -> tuple[Any, Any]:
    v = xp.cbrt(math.pi * mf)
    parts = {n: b * v ** (n - 5) for n, b in terms.items() if n != 5}
    slope = sum(((n - 5) * part for n, part in parts.items()), terms[5]) / (3 * mf)
    return sum(parts.values(), terms[5] * xp.log(v)), slope


@functools.lru_cache(maxsize=256)
def scales_of(theories: str, convention: str, tables: Tables | None) -> list[tuple[int, float]]:
    """Each theory's power of its length, and our signed power for a unit one in the convention."""
    if len(set(names := coupled_names(theories))) < len(names):
        raise ValueError(f"{theories!r} names a theory twice")
    powers = [
        (length_power(name, tables), length_factor(name, convention))
        for name in coupled_names(theories)
    ]
    return [(n, math.copysign(abs(factor) ** n, factor)) for n, factor in powers]


def signed_powers(
    theories: str,
    length_km: Any,
    signed_power: Any,
    convention: str,
    tables: Tables | None,
    convert: Callable[[Any, str, Scales], Any] = as_doubles,
    size: Any = 1.0,
) -> list[Any]:
    """Each theory's coupling as our length to its power, in units of `size` kilometres."""
    scales = scales_of(theories, convention, tables)
    if (length_km is None) == (signed_power is None) and scales:
        raise ValueError("give either length_km or signed_power, with one for each theory")

    def parts(values: Any, name: str, units: Scales) -> list[Any]:
        if len(scales) == 1 and not isinstance(values, (list, tuple)):
            return [convert(values, name, units)]
        return per_theory(theories, values, name, lambda x: convert(x, name, units))

    if length_km is not None:
        lengths = (x / size for x in parts(length_km, "length_km", KILOMETRES))
        return [
            unit * x * abs(x) * x ** (n - 2) if n % 2 == 0 else unit * x**n
            for (n, unit), x in zip(scales, lengths)
        ]
    units = {f"km**{n}": 1.0 for n, _ in scales}
    powers = parts(() if signed_power is None else signed_power, "signed_power", units)
    return [unit * x / size ** (n / 2) / size ** (n / 2) for (n, unit), x in zip(scales, powers)]


def with_masses(terms: Any, m1: Any, m2: Any, redshift: Any) -> BinaryPhase:
    return BinaryPhase(terms, m1 * m2 / (m1 + m2) ** 2, (1 + redshift) * (m1 + m2) * SUN_SECONDS)


def _bodies(mass_1: Any, mass_2: Any, spin_1: Any, spin_2: Any) -> list[Array]:
    masses = [as_doubles(x, f"mass_{i}", SOLAR_MASSES) for i, x in ((1, mass_1), (2, mass_2))]
    return [*masses, as_doubles(spin_1, "spin_1"), as_doubles(spin_2, "spin_2")]


def _complain(
    status: int, index: int, shape: tuple[int, ...], result: object, **inputs: Array
) -> None:
    values = ", ".join(f"{name} = {x.flat[index]}" for name, x in inputs.items())
    where = f" at index {list(map(int, np.unravel_index(index, shape)))}" if shape else ""
    causes = {
        Status.SPIN: 'the tables reach |spin| = 0.99, and 0.9999 for "sgb" and the odd sectors',
        Status.POINT: "masses must be positive, and they and the couplings finite",
        Status.NO_HOLE: "a hole is past the family's table; largest_length says where that ends",
    }
    check(status, f"{values}{where}: {causes.get(Status(status), text_of(status))}", result)


def binary_phase(
    theories: str,
    mass_1: ArrayLike,
    mass_2: ArrayLike,
    spin_1: ArrayLike = 0.0,
    spin_2: ArrayLike = 0.0,
    *,
    length_km: ArrayLike | None = None,
    signed_power: ArrayLike | None = None,
    convention: str = OURS,
    redshift: ArrayLike = 0.0,
    second_is_star: bool = False,
    tables: Tables | None = None,
    errors: Errors = "raise",
    terms: Terms = "leading",
) -> BinaryPhase:
    """The change in the phase of a binary's inspiral. All the numbers broadcast, and take units.

    Args:
        theories: Names separated by commas; or, with every term, one family.
        mass_1, mass_2: In solar masses, in the source's frame.
        spin_1, spin_2: J / m^2 of each body, positive along the orbit's angular momentum.
        length_km: The coupling's length. For several theories, a list with one for each.
        signed_power: In its place, the length's fourth power in km^4, or its sixth in quartic
            gravity. It may have either sign, and the phase is linear in it.
        convention: Whose length it is, as for `length_factor`.
        redshift: The source's.
        second_is_star: Whether the second body is a neutron star, which has no moments.
        tables: Other tables than the built-in ones.
        errors: With "nan", a bad sample gets NaN and raises nothing, and the warning of a large
            coupling is given only once.
        terms: "all" for every known term, which a bound should use; or the three "leading" ones.
    """
    raises = index_of(errors, ("raise", "nan")) == 0
    couplings = signed_powers(theories, length_km, signed_power, convention, tables)
    z = as_doubles(redshift, "redshift", NUMBER)
    if raises and not np.all(z > -1):
        raise ValueError("the redshift must be a number above -1")
    m1, m2, a1, a2, z, *couplings = np.broadcast_arrays(
        *_bodies(mass_1, mass_2, spin_1, spin_2), z, *couplings
    )
    count = m1.size
    inputs = [
        np.reshape(x, (len(x), count)).T
        for x in (couplings, [m1 * SUN_KILOMETRES, m2 * SUN_KILOMETRES], [a1, a2])
    ]
    is_whole = index_of(terms, ("leading", "all")) == 1
    function, width = (library.bk_binary_series, 9) if is_whole else (library.bk_binary_phase, 3)
    found, statuses = np.empty((count, width)), np.empty(count, np.intc)
    leading = handle_of(tables), c_string(theories), len(couplings), bool(second_is_star)
    if not is_whole and is_family(theories, tables):
        check(Status.UNSUPPORTED, f'{theories} is exact in the coupling, and needs terms="all"')
    check(function(*leading, 0, *[None] * 5))
    for start in range(0, count, _CHUNK):
        parts = [x[start : start + _CHUNK] for x in (*inputs, found, statuses)]
        function(*leading, len(parts[-1]), *map(pointer, parts))
    with np.errstate(all="ignore"):
        result = with_masses(found.reshape(*m1.shape, width), m1, m2, np.where(z > -1, z, np.nan))
    if raises and (bad := np.flatnonzero(statuses < 0)).size:
        _complain(
            int(statuses[bad[0]]),
            int(bad[0]),
            m1.shape,
            result,
            mass_1=m1,
            mass_2=m2,
            spin_1=a1,
            spin_2=a2,
        )
    if Status.LARGE_COUPLING.value in statuses:
        warn_once(theories, Status.LARGE_COUPLING, "raise" if raises else "nan")
    return result


def largest_length(
    theory: str,
    mass_1: ArrayLike,
    mass_2: ArrayLike,
    spin_1: ArrayLike = 0.0,
    spin_2: ArrayLike = 0.0,
    *,
    convention: str = OURS,
    second_is_star: bool = False,
    tables: Tables | None = None,
) -> Any:
    """The largest length in kilometres at which first order holds, or a family has both holes.

    Args:
        theory: One name, such as "sgb".
        mass_1, mass_2, spin_1, spin_2, convention, second_is_star, tables: As for `binary_phase`.
    """
    scales = scales_of(theory, convention, tables)
    m1, m2, a1, a2 = np.broadcast_arrays(*_bodies(mass_1, mass_2, spin_1, spin_2))
    lengths = np.empty(m1.shape)
    inputs = np.stack([m1, m2], -1) * SUN_KILOMETRES, np.stack([a1, a2], -1), lengths
    status = library.bk_binary_largest_length(
        handle_of(tables), c_string(theory), bool(second_is_star), m1.size, *map(pointer, inputs)
    )
    result = lengths[()] / (abs(length_factor(theory, convention)) if scales else 1)
    if status in (Status.SPIN, Status.POINT, Status.NO_HOLE):
        _complain(
            status,
            int(np.argmax(np.isnan(lengths))),
            m1.shape,
            result,
            mass_1=m1,
            mass_2=m2,
            spin_1=a1,
            spin_2=a2,
        )
    check(status)
    return result


def hole_moments(theory: str, spin: ArrayLike, tables: Tables | None = None) -> HoleMoments:
    """The four numbers of a hole that enter a binary's phase, each with the shape of `spin`.

    Args:
        theory: One name, such as "dcs".
        spin: a = J / M^2, with its sign.
        tables: Other tables than the built-in ones.
    """
    length_power(theory, tables)  # for its errors
    spins = as_doubles(spin, "spin")
    moments = np.empty((*spins.shape, 4))
    status = library.bk_hole_moments(
        handle_of(tables), c_string(theory), spins.size, pointer(spins), pointer(moments)
    )
    result = HoleMoments(*np.moveaxis(moments, -1, 0))
    if status == Status.SPIN:
        _complain(status, int(np.argmax(np.isnan(result.charge))), spins.shape, result, spin=spins)
    check(status)
    return result
