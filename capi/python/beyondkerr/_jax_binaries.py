"""The formulas of lib/binaries/binary_phase.cc in JAX, on the tables' own coefficients."""

from __future__ import annotations

import functools
from typing import Any

import jax.numpy as jnp

from ._convert import Array, c_string, sized
from ._jax_series import as_array, chebyshev, lists_in, or_nan, precision
from ._library import library
from .binaries import BinaryPhase, HoleMoments, signed_powers, with_masses
from .tables import Tables, handle_of
from .units import OURS, SOLAR_MASSES, SUN_KILOMETRES, coupled_names, length_power


@functools.lru_cache(maxsize=256)
def _sectors(theory: str, tables: Tables | None, _: Any) -> list[list[Array]]:
    length_power(theory, tables)  # for its errors
    names = library.bk_theory_text(handle_of(tables), c_string(theory), b"sectors").split(b",")
    return [
        lists_in(sized(library.bk_hole_moment_series, handle_of(tables), name)) for name in names
    ]


def _stretched(spin: Any) -> Any:
    return jnp.arcsinh(jnp.arctanh(spin) / 0.4)


def _moments(sector: list[Array], spin: Any) -> tuple[Any, HoleMoments]:
    """Whether the tables have the spin, and the moments."""
    (max_spin, log_delta_min, heating_spin), charge, dipole, quadrupole, heating = sector
    is_inside = jnp.abs(spin) <= (1 + 6e-8) * max_spin
    a = jnp.where(is_inside, spin, 0)
    delta = (1 - a) * (1 + a)
    root, t = jnp.sqrt(delta), 1 - 2 * jnp.log(delta) / log_delta_min

    def total(terms: Array, variable: Any) -> Any:
        return jnp.sum(chebyshev(variable, terms.size) * terms, axis=-1)

    return is_inside, HoleMoments(
        (1 + root) * total(charge, t) / root,
        a * (1 + root) ** 2 * total(dipole, t) / root,
        -a * a * total(quadrupole, t) / root,
        total(heating, _stretched(a) / _stretched(heating_spin)),
    )


def hole_moments(theory: str, spin: Any, tables: Tables | None = None) -> HoleMoments:
    """As `beyondkerr.hole_moments`, in JAX. A spin outside the tables gets NaN.

    Args:
        spin: This may be traced.
        theory, tables: These must be static.
    """
    found = [
        _moments(sector, as_array(spin, "spin")) for sector in _sectors(theory, tables, precision())
    ]
    return HoleMoments(
        *(sum(or_nan(is_inside, own[k]) for is_inside, own in found) for k in range(4))
    )


def binary_phase(
    theories: str,
    mass_1: Any,
    mass_2: Any,
    spin_1: Any = 0.0,
    spin_2: Any = 0.0,
    *,
    length_km: Any = None,
    signed_power: Any = None,
    convention: str = OURS,
    redshift: Any = 0.0,
    second_is_star: bool = False,
    tables: Tables | None = None,
) -> BinaryPhase:
    """As `beyondkerr.binary_phase`, in JAX. A bad sample gets NaN, and nothing warns.

    Args:
        mass_1, mass_2, spin_1, spin_2, length_km, signed_power, redshift: These may be traced.
        theories, convention, second_is_star, tables: These must be static.
    """
    m1, m2, a1, a2, z, *couplings = jnp.broadcast_arrays(
        as_array(mass_1, "mass_1", SOLAR_MASSES),
        as_array(mass_2, "mass_2", SOLAR_MASSES),
        as_array(spin_1, "spin_1"),
        as_array(spin_2, "spin_2"),
        as_array(redshift, "redshift"),
        *signed_powers(theories, length_km, signed_power, convention, tables, as_array),
    )
    is_good = (m1 > 0) & (m2 > 0) & jnp.isfinite(sum(couplings, m1 + m2))
    holes = [(m1, a1)] if second_is_star else [(m1, a1), (m2, a2)]
    b_dipolar = b_4 = b_5 = jnp.zeros_like(m1)
    for name, coupling in zip(coupled_names(theories), couplings):
        for sector in _sectors(name, tables, precision()):
            charges, dipoles = [0.0, 0.0], [0.0, 0.0]
            for i, (mass, spin) in enumerate(holes):
                is_inside, own = _moments(sector, spin)
                is_good &= is_inside
                x, root = (
                    mass / (m1 + m2),
                    (mass * SUN_KILOMETRES) ** (-length_power(name, tables) / 2),
                )
                charges[i], dipoles[i] = root * own.charge, x * root * own.dipole
                if sector[1].size == 0:  # a charged hole has b_-2 alone
                    b_4 += 75 / 64 * (coupling * root) * root * x**2 * own.quadrupole
                    b_5 += 5 / 16 * (coupling * root) * root * x**3 * own.heating
            b_dipolar -= 5 / 28672 * coupling * (charges[0] - charges[1]) ** 2
            b_4 -= coupling * (
                75 / 128 * dipoles[0] * dipoles[1] + 5 / 8192 * (dipoles[0] - dipoles[1]) ** 2
            )
    return with_masses(or_nan(is_good, jnp.stack([b_dipolar, b_4, b_5], axis=-1)), m1, m2, z)
