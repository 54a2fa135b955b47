"""Quasinormal modes and binaries in pure JAX, for `jit`, `vmap` and `grad`. It needs that package.

The formulas are those of lib/ringdown/modes.cc, on the tables' own coefficients.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np

from ._convert import Array, c_string, index_of, sized
from ._jax_binaries import binary_phase, hole_moments
from ._jax_series import as_array, chebyshev, lists_in, or_nan, precision
from ._library import Status, library
from .ringdown import (
    ORDERS,
    Errors,
    Modes,
    Order,
    check_couplings,
    label_of,
    per_theory,
    quasinormal_range,
)
from .tables import Tables, handle_of
from .units import (
    KILOMETRES,
    OURS,
    SOLAR_MASSES,
    SUN_KILOMETRES,
    coupled_names,
    length_factor,
    length_power,
)

__all__ = ["binary_phase", "hole_moments", "quasinormal_matrix", "quasinormal_modes"]

_POLAR, _AXIAL, _MIXED, _FREQUENCY = range(4)


class _Series(NamedTuple):
    """One sector's mode at spins a >= 0."""

    max_spin: float
    log_delta_min: float
    reach: float
    mass_shift: Array
    edges: Array
    terms: Any  # [piece, entry, degree]


@functools.lru_cache(maxsize=1024)
def _series(sector: str, mode: tuple[int, ...], tables: Tables | None, _: Any) -> _Series | None:
    arguments = handle_of(tables), c_string(sector), *mode
    if library.bk_quasinormal_series(*arguments, None, 0, None) == Status.UNSUPPORTED:
        return None
    lists = lists_in(sized(library.bk_quasinormal_series, *arguments))
    (max_spin, log_delta_min, reach), mass_shift, edges, *pieces = lists
    terms = np.zeros((len(pieces), max(2, *map(len, pieces)) // 2 + 1), complex)
    for row, piece in zip(terms, pieces):
        row[: piece.size // 2] = piece[::2] + 1j * piece[1::2]
    by_piece = terms.reshape(4, edges.size - 1, -1).swapaxes(0, 1)
    return _Series(max_spin, log_delta_min, reach, mass_shift, edges, by_piece)


def _entries(series: _Series, rapidity: Any) -> Any:
    piece = jnp.sum(rapidity[..., None] >= series.edges[1:-1], axis=-1)
    left, width = jnp.asarray(series.edges)[piece], jnp.asarray(np.diff(series.edges))[piece]
    basis = chebyshev(2 * (rapidity - left) / width - 1, series.terms.shape[-1])
    return jnp.sum(jnp.asarray(series.terms)[piece] * basis[..., None, :], axis=-1)


class _Mixture(NamedTuple):
    """The sectors in one sense of rotation."""

    kerr: _Series
    sectors: list[_Series]
    zetas: list[Any]

    def mass_shift(self, a: Any) -> Any:
        delta, total = (1 - a) * (1 + a), jnp.zeros_like(a)
        for series, zeta in zip(self.sectors, self.zetas):
            basis = chebyshev(1 - 2 * jnp.log(delta) / series.log_delta_min, series.mass_shift.size)
            total += zeta * jnp.sum(basis * series.mass_shift, axis=-1)
        return total / jnp.sqrt(delta)

    def matrix(self, rapidity: Any, zetas: Sequence[Any] | None = None) -> Any:
        total = 0 * _entries(self.kerr, rapidity)
        for series, zeta in zip(self.sectors, self.zetas if zetas is None else zetas):
            total += jnp.asarray(zeta)[..., None] * _entries(series, rapidity)
        return total

    def background(self, a: Any) -> tuple[Any, Any]:
        """M / M0 = a0 / a, by Newton's method; and whether the tables have that background."""
        highest = min(min(s.reach, np.tanh(s.edges[-1])) for s in (self.kerr, *self.sectors))
        limit = highest / jnp.maximum(a, 1e-3)

        def excess(ratio: Any) -> Any:
            return ratio - 1 + self.mass_shift(ratio * a)

        def improve(ratio: Any, _: None) -> tuple[Any, None]:
            value, slope = jax.jvp(excess, (ratio,), (jnp.ones_like(ratio),))
            return jnp.clip(ratio - value / slope, 1e-3, limit), None

        ratio = jax.lax.scan(improve, jnp.ones_like(a), length=8)[0]
        return ratio, jnp.abs(excess(ratio)) < 100 * np.finfo(a.dtype).eps

    def root(self, matrix: Any, rapidity: Any, is_continuous: bool) -> Any:
        """Half the difference of the two shifts."""
        d, mixed = (matrix[..., _POLAR] - matrix[..., _AXIAL]) / 2, matrix[..., _MIXED]
        if not any(s.terms[:, _MIXED].any() for s in self.sectors):
            return d
        if not any(s.terms[:, :_MIXED].any() for s in self.sectors):
            # With no coupling, the order is that of a small positive one.
            leaning = jnp.where(
                mixed == 0, self.matrix(rapidity, [1.0] * len(self.zetas))[..., _MIXED], mixed
            )
            return mixed if is_continuous else jnp.where(leaning.real < 0, -mixed, mixed)
        root = _more_polar_root(d, mixed)
        if not is_continuous:
            return root
        steps = np.linspace(0, 1, 33).reshape(-1, *[1] * rapidity.ndim)
        way = jax.lax.stop_gradient(self.matrix(steps * rapidity))
        ds, mixeds = (way[..., _POLAR] - way[..., _AXIAL]) / 2, way[..., _MIXED]
        turns = [
            jnp.angle(z[1:] * z[:-1].conj()).sum(axis=0)
            for z in (ds + 1j * mixeds, ds - 1j * mixeds)
        ]
        guide = _more_polar_root(ds[0], mixeds[0]) * jnp.exp(0.5j * sum(turns))
        return jnp.where((root * jnp.where(d == 0, mixed, guide).conj()).real < 0, -root, root)

    def at(self, spin: Any, resummed: bool, is_continuous: bool) -> tuple[Any, ...]:
        """Whether the tables have the spin; and Kerr's frequency, the shifts and their matrix."""
        is_inside = spin <= (1 + 6e-8) * min(s.max_spin for s in (self.kerr, *self.sectors))
        a = jnp.where(is_inside, spin, 0)
        rapidity, epsilon, delta = jnp.arctanh(a), self.mass_shift(a), (1 - a) * (1 + a)
        omega, slope = jax.jvp(
            lambda y: _entries(self.kerr, y)[..., _FREQUENCY], (rapidity,), (jnp.ones_like(a),)
        )
        common, ratio = -epsilon * (omega + slope * (a / delta)), jnp.ones_like(a)
        if resummed and self.sectors:
            # Below this the plain shift has more digits than the difference of two frequencies.
            matters = 2 * jnp.abs(epsilon) >= (1e-8 if a.dtype == np.float64 else 3e-4) * delta
            found, exists = self.background(a)
            ratio, is_inside = jnp.where(matters, found, 1), is_inside & (exists | ~matters)
            rapidity = jnp.arctanh(ratio * a)
            common = jnp.where(
                matters, ratio * _entries(self.kerr, rapidity)[..., _FREQUENCY] - omega, common
            )
        entries = ratio[..., None] * self.matrix(rapidity)
        polar, axial, mixed = (
            entries[..., _POLAR] + common,
            entries[..., _AXIAL] + common,
            entries[..., _MIXED],
        )
        root = self.root(entries, rapidity, is_continuous)
        shift = (polar + axial)[..., None] / 2 + jnp.stack([root, -root], axis=-1)
        matrix = jnp.stack([polar, mixed, mixed, axial], axis=-1)
        return is_inside, omega, shift, matrix


def _more_polar_root(d: Any, mixed: Any) -> Any:
    """sqrt(d^2 + mixed^2), with a finite derivative where both vanish."""
    is_even = jnp.abs(d) >= jnp.abs(mixed)
    large, small = jnp.where(is_even, d, mixed), jnp.where(is_even, mixed, d)
    root = large * jnp.sqrt(1 + (small / jnp.where(large == 0, 1, large)) ** 2)
    leaning = jnp.where(d == 0, root, root / jnp.where(d == 0, 1, d))
    return jnp.where(leaning.real < 0, -root, root)


def _evaluate(
    theories: str,
    zetas: Any,
    spin: Any,
    mode: Sequence[int],
    resummed: bool,
    tables: Tables | None,
    solar_masses: Any,
    length_km: Any,
    convention: str,
    is_continuous: bool,
) -> list[Any]:
    quasinormal_range(theories, mode, tables)
    check_couplings(zetas, length_km, solar_masses, convention)
    names = coupled_names(theories)
    mass = as_array(1.0 if solar_masses is None else solar_masses, "solar_masses", SOLAR_MASSES)
    if length_km is None:
        couplings = per_theory(theories, zetas, "zeta", lambda x: as_array(x, "zeta"))
    else:
        lengths = per_theory(
            theories, length_km, "length_km", lambda x: as_array(x, "length_km", KILOMETRES)
        )
        ratios = [
            length_factor(name, convention) * x / (or_nan(mass > 0, mass) * SUN_KILOMETRES)
            for name, x in zip(names, lengths)
        ]
        couplings = [
            x * jnp.where(x < 0, -x, x) ** (length_power(name, tables) - 1)
            for name, x in zip(names, ratios)
        ]
    a, _, *couplings = jnp.broadcast_arrays(as_array(spin, "spin"), mass, *couplings)
    is_finite = jnp.isfinite(sum(couplings, a))
    known = (tables or Tables()).theories()
    sectors = [
        (s, zeta) for name, zeta in zip(names, couplings) for s in known[name].sectors.split(",")
    ]

    # (l, m) at -a is (l, -m) at a.
    l, m, n = label_of(mode)
    is_inside = jnp.zeros(a.shape, bool)
    results = [is_inside, *(jnp.zeros(a.shape + shape, complex) for shape in ((), (2,), (4,)))]
    for sign, is_taken in ((1, is_finite & (a >= 0)), (-1, is_finite & (a < 0))):
        found = [
            _series(s, (l, sign * m, n), tables, precision())
            for s in ("kerr", *(s for s, _ in sectors))
        ]
        if len(series := [s for s in found if s is not None]) == len(found):
            mixture = _Mixture(series[0], series[1:], [zeta for _, zeta in sectors])
            own = mixture.at(jnp.where(is_taken, sign * a, 0), resummed, is_continuous)
            results = [
                jnp.where(is_taken.reshape(a.shape + (1,) * (x.ndim - a.ndim)), x, other)
                for x, other in zip(own, results)
            ]
    return [or_nan(results[0], x) for x in results[1:]]


def quasinormal_modes(
    theories: str,
    zetas: Any = (),
    *,
    spin: Any,
    mode: Sequence[int] = (2, 2, 0),
    resummed: bool = False,
    tables: Tables | None = None,
    solar_masses: Any = None,
    length_km: Any = None,
    order: Order = "polar-first",
    errors: Errors = "nan",
    convention: str = OURS,
) -> Modes:
    """As `beyondkerr.quasinormal_modes`, with results that are JAX arrays.

    Traced code can neither raise nor warn. So a sample outside the tables always gets NaN, whatever
    `errors` is, and one that is too large for first order gets no warning.

    Args:
        zetas, spin, solar_masses, length_km: These may be traced.
        theories, mode, resummed, tables, order, errors, convention: These must be static.
    """
    index_of(errors, ("raise", "nan"))
    is_continuous = index_of(order, ORDERS) == 1
    return Modes(
        *_evaluate(
            theories,
            zetas,
            spin,
            mode,
            resummed,
            tables,
            solar_masses,
            length_km,
            convention,
            is_continuous,
        )[:2]
    )


def quasinormal_matrix(
    theories: str,
    zetas: Any = (),
    *,
    spin: Any,
    mode: Sequence[int] = (2, 2, 0),
    resummed: bool = False,
    tables: Tables | None = None,
    solar_masses: Any = None,
    length_km: Any = None,
    convention: str = OURS,
) -> Any:
    """As `beyondkerr.quasinormal_matrix`, on the same terms.

    Args:
        theories, zetas, spin, mode, resummed, tables, solar_masses, length_km, convention: As for
            `quasinormal_modes`.
    """
    flat = _evaluate(
        theories, zetas, spin, mode, resummed, tables, solar_masses, length_km, convention, False
    )[2]
    return flat.reshape(*flat.shape[:-1], 2, 2)
