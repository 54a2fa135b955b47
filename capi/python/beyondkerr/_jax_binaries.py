"""The formulas of lib/binaries/binary_phase.cc in JAX, on the tables' own coefficients."""

from __future__ import annotations

import functools
import math
from typing import Any

import jax.numpy as jnp

from ._convert import Array, c_string, index_of, sized
from ._jax_series import as_array, chebyshev, lists_in, or_nan, precision
from ._library import library
from .binaries import ORDERS, BinaryPhase, HoleMoments, Terms, signed_powers, with_masses
from .errors import check
from .tables import Tables, handle_of
from .units import OURS, SOLAR_MASSES, SUN_KILOMETRES, coupled_names, length_power

_LIMIT_SLACK = 1 + 6e-8  # a limit in single precision may be above the limit itself


@functools.lru_cache(maxsize=256)
def _sectors(theory: str, tables: Tables | None, _: Any) -> list[list[Array]]:
    length_power(theory, tables)  # for its errors
    check(library.bk_hole_moments(handle_of(tables), c_string(theory), 0, None, None))
    names = library.bk_theory_text(handle_of(tables), c_string(theory), b"sectors").split(b",")
    return [
        lists_in(sized(library.bk_hole_moment_series, handle_of(tables), name)) for name in names
    ]


def _stretched(spin: Any) -> Any:
    """As spin_variable in lib/inspirals/power_series.h."""
    return jnp.arcsinh(jnp.arctanh(spin) / 0.4)


def _moments(sector: list[Array], spin: Any) -> tuple[Any, HoleMoments]:
    """Whether the tables have the spin, and the moments."""
    (max_spin, log_delta_min, heating_spin), charge, dipole, quadrupole, heating = sector
    is_inside = jnp.abs(spin) <= _LIMIT_SLACK * max_spin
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


def _of_charges(x1: Any, x2: Any, q1: Any, q2: Any) -> dict[int, Any]:
    """Lyu, Jiang and Yagi's b_n, arXiv:2201.02543 with its erratum."""
    eta, gap, total, own = x1 * x2, q2 - q1, q1 + q2, (x1 * q1) ** 2 + (x2 * q2) ** 2
    return {
        -2: -5 / 28672 * gap**2,
        0: -5 / 2752512 * (659 + 728 * eta) * gap**2 - 5 / 1024 * q1 * q2,
        1: 75 * math.pi / 28672 * gap**2,
        2: total * (275 / 73728 * (x1 - x2) * gap - 5 / 3096576 * (535 + 924 * eta) * total)
        - 25 / 36864 * (12497995 / 1016064 + eta * (15407 / 1440 + 165 / 16 * eta)) * gap**2,
        3: math.pi
        / 458752
        * ((12571 + 8148 * eta) * gap**2 + 3584 * own + (32256 + 7168 * eta) * q1 * q2),
    }


def _of_sector(
    sector: list[Array], power: int, x: list[Any], holes: list[HoleMoments]
) -> dict[int, Any]:
    """The b_n for a length equal to the total mass, at which a hole's own zeta is x^-power."""
    charges, dipoles = [0.0, 0.0], [0.0, 0.0]
    b = dict.fromkeys(ORDERS[9], 0.0)
    has_charge, has_dipole = sector[1].size > 0, sector[2].size > 0
    for i, own in enumerate(holes):
        root = x[i] ** (-power / 2)
        charges[i], dipoles[i] = root * own.charge, x[i] * root * own.dipole
        if not has_charge:
            b[4] += 75 / 64 * (x[i] * root) ** 2 * own.quadrupole
            b[5] += 5 / 16 * (x[i] * root) ** 2 * x[i] * own.heating
        if not has_charge and not has_dipole:
            next_order = 47035 / 84 + x[i] * (2935 / 6 - 120 * x[i])
            b[6] -= 3 / 128 * (x[i] * root) ** 2 * own.quadrupole * next_order
    b[4] -= 75 / 128 * dipoles[0] * dipoles[1] + 5 / 8192 * (dipoles[0] - dipoles[1]) ** 2
    return b | (_of_charges(x[0], x[1], *charges) if has_charge else {})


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
    terms: Terms = "leading",
) -> BinaryPhase:
    """As `beyondkerr.binary_phase`, in JAX. A bad sample gets NaN, and nothing warns.

    Args:
        mass_1, mass_2, spin_1, spin_2, length_km, signed_power, redshift: These may be traced.
        theories, convention, second_is_star, tables, terms: These must be static. The theories are
            of first order.
    """
    m1, m2 = as_array(mass_1, "mass_1", SOLAR_MASSES), as_array(mass_2, "mass_2", SOLAR_MASSES)
    # In units of the total mass, since a length to its power overflows in single precision.
    size = (m1 + m2) * SUN_KILOMETRES
    m1, m2, a1, a2, z, *couplings = jnp.broadcast_arrays(
        m1,
        m2,
        as_array(spin_1, "spin_1"),
        as_array(spin_2, "spin_2"),
        as_array(redshift, "redshift"),
        *signed_powers(theories, length_km, signed_power, convention, tables, as_array, size),
    )
    check(
        library.bk_binary_phase(
            handle_of(tables), c_string(theories), len(couplings), 0, 0, *[None] * 5
        )
    )
    is_good = (m1 > 0) & (m2 > 0) & jnp.isfinite(sum(couplings, m1 + m2))
    b = dict.fromkeys(ORDERS[(3, 9)[index_of(terms, ("leading", "all"))]], jnp.zeros_like(m1))
    for name, coupling in zip(coupled_names(theories), couplings):
        for sector in _sectors(name, tables, precision()):
            holes = [_moments(sector, spin) for spin in ([a1] if second_is_star else [a1, a2])]
            is_good &= holes[0][0] & holes[-1][0]
            shares = [m1 / (m1 + m2), m2 / (m1 + m2)]
            own = _of_sector(sector, length_power(name, tables), shares, [x for _, x in holes])
            b = {n: b[n] + coupling * own[n] for n in b}
    return with_masses(
        or_nan(is_good, jnp.stack(list(b.values()), axis=-1)), m1, m2, or_nan(z > -1, z)
    )
