"""The moments against Geroch and Hansen's, read from the tables of the metric in two ways.

The solver uses Thorne's definition and its own solutions, so these share nothing with it.
"""

import json
from functools import cache

import mpmath as mp
import pytest

from helpers import EVEN, ODD, ROOT, assert_below, multipole_ratio


@cache
def far_field(sector, spin):
    """For each function and each of its P_l, a polynomial in 1/r. Also the mass shift."""
    table, a = json.loads((ROOT / f"coefficients/{sector}.json").read_text()), mp.mpf(spin)
    delta, parity = 1 - a * a, int(table["parity"] == "odd")
    t = 1 - 2 * mp.log(delta) / table["log_delta_min"]
    weights = [mp.cos(m * mp.acos(t)) * table["unit"] / mp.sqrt(delta) for m in range(64)]
    nodes = [0.125 * (1 - mp.cospi(mp.mpf(k) / 17)) for k in range(18)]
    powers = mp.matrix([[(x / (1 + mp.sqrt(delta))) ** k for k in range(18)] for x in nodes])
    to_powers = powers**-1 * mp.matrix(
        [
            [
                mp.cos(n * mp.acos(2 * x - 1))
                for n in range(max(len(table[f"H{i}"]) for i in "1234"))
            ]
            for x in nodes
        ]
    )

    def series(rows, j):
        column = [a**parity * mp.fdot(row[j], weights) if j < len(row) else 0 for row in rows]
        return [mp.fdot(row, column) for row in to_powers.tolist()]

    field = {
        key: [series(table[key], j) for j in range(max(map(len, table[key])))]
        for key in ("H1", "H2", "H3", "H4")
    }
    return field | {"parity": parity, "epsilon": mp.fdot(table["mass_shift"], weights)}


def from_the_axis(a, zeta, field):
    """From the Ernst potential on the axis, by Fodor, Hoenselaers and Perjes's formulas."""
    h1, h2, h4 = ([mp.fsum(terms) for terms in zip(*field[key])] for key in ("H1", "H2", "H4"))
    h1[0] = h4[0] = 0
    h4[1] = h1[1]  # which leaves no logarithm in Weyl's z
    functions = h1, h2, h4

    def parts(y):
        h1, h2, h4 = (zeta * mp.polyval(h[::-1], y) for h in functions)
        ring = 1 + (a * y) ** 2
        f = 1 - 2 * y / ring - h1
        dz = mp.sqrt(f * ring * (1 + h4) / (ring - 2 * y))
        return f, dz, dz * 4 * a * (1 + h2) / (ring**2 * (1 + h4))

    dz, twist = (mp.taylor(lambda y, k=k: parts(y)[k], 0, 8) for k in (1, 2))
    ys = [mp.mpf(k) / 10**6 for k in range(1, 9)]
    z = [1 / y - 1 - sum(dz[k] * y ** (k - 1) / (k - 1) for k in range(2, 9)) for y in ys]
    ernst = [
        parts(y)[0] - 1j * sum(c * y ** (k + 2) / (k + 2) for k, c in enumerate(twist)) for y in ys
    ]

    def expansion(origin):
        powers = mp.matrix([[(1e6 / (x - origin)) ** (n + 1) for n in range(8)] for x in z])
        scaled = mp.lu_solve(powers, [(1 - e) / (1 + e) for e in ernst])
        return [c * mp.mpf(10) ** (6 * n + 6) for n, c in enumerate(scaled)]

    m = expansion(0)
    m = expansion((m[1] / m[0]).real)
    return [*m[:4], m[4] - mp.conj(m[0]) * (m[2] * m[0] - m[1] ** 2) / 7]


def from_the_null_line(a, zeta, field):
    """By Bäckdahl and Herberthson's method, which needs no field equation.

    Geroch's tensors are read on the complex line rho = i z through the point at infinity. In Kerr's
    Weyl coordinates that is z + i rho = 1 / (2 s), with z - i rho infinite.
    """
    k, far, unit = mp.sqrt(1 - a * a), mp.mpf(10) ** 80, mp.mpf(10) ** -6

    def function(key, r, chi):
        # P_l comes with 1 / r^l or faster, and in H1 with one power more. The rest is rounding.
        total = 0
        for j, terms in enumerate(field[key][:3]):
            l = 2 * j + field["parity"]
            first = l + (key == "H1" or (l == 0 and key != "H2"))
            total += mp.legendre(l, chi) * mp.fsum(
                c / r**n for n, c in enumerate(terms) if n >= first
            )
        return zeta * total

    def at(s):
        w = 1 / (2 * s)
        r = 1 + (mp.sqrt((w - k) * (far - k)) + mp.sqrt((w + k) * (far + k))) / 2
        z, rho = (w + far) / 2, (w - far) / 2j
        chi = z / (r - 1)
        h1, h2, h3, h4 = (function(f"H{i}", r, chi) for i in "1234")
        sigma, sin2 = r * r + (a * chi) ** 2, 1 - chi * chi
        f = 1 - 2 * r / sigma - h1
        g_tphi = -2 * a * r * sin2 / sigma * (1 + h2)
        g_phiphi = (r * r + a * a + 2 * a * a * r * sin2 / sigma) * sin2 * (1 + h4)
        area = mp.sqrt((g_tphi**2 + f * g_phiphi) / rho**2)  # over Weyl's rho
        exp_2beta = f * sigma * (1 + h3) / (area**2 * ((r - 1) ** 2 - (k * chi) ** 2))
        return f, g_tphi / f, f * f / (area * rho), mp.sqrt(w * far * area), exp_2beta

    points = [unit * n for n in range(1, 9)]

    def expansion(values, variables=points):
        powers = mp.matrix([[(x / unit) ** n for n in range(8)] for x in variables])
        return [c / unit**n for n, c in enumerate(mp.lu_solve(powers, values))]

    def integral(values, power):
        """Of s^power times a smooth function, from 0 to each point."""
        terms = list(enumerate(expansion(values), 1))
        return [mp.fsum(c * s ** (n + power) / (n + power) for n, c in terms) for s in points]

    f, _, weight, scale, exp_2beta = zip(*map(at, points))
    slopes = [mp.diff(lambda s: at(s)[1], s, h=unit**5) for s in points]
    twist = integral([-1j * c * d * mp.sqrt(s) for c, d, s in zip(weight, slopes, points)], -0.5)
    potential = [
        c * (1 - e) / (1 + e) for c, e in zip(scale, (x + 1j * y for x, y in zip(f, twist)))
    ]
    # H3 = H4 on the axis, so exp(2 beta) has no term in s but for the table's rounding.
    rounding = expansion(exp_2beta)[1]
    bend = integral([(b - 1 - rounding * s) / s**2 for b, s in zip(exp_2beta, points)], 0)

    def moments(origin):
        # With this conformal factor the line feels no Ricci tensor, and s / factor is affine.
        factor = [1 - s * (c + origin) for s, c in zip(points, bend)]
        y = [p * mp.sqrt(c) for p, c in zip(potential, factor)]
        terms = expansion(y, [s / c for s, c in zip(points, factor)])
        return [c * 2**n / mp.binomial(2 * n, n) for n, c in enumerate(terms)]

    m = moments(0)
    return moments(2 * (m[1] / m[0]).real)


def errors_of(reading, sector):
    zeta = mp.mpf(10) ** -12
    for spin in (0.7, 0.9):
        a, field = mp.mpf(spin), far_field(sector, spin)
        moments = reading(a, zeta, field)
        for l in (2, 3, 4):
            expected = complex((moments[l] / (1j * a) ** l - 1) / zeta + field["epsilon"])
            yield multipole_ratio(sector, spin, l) / expected - 1


# On the axis, the far field must be a vacuum to this order, which a scalar spoils.
@pytest.mark.parametrize(
    "sector", ["cubic_even", "cubic_odd", "quartic_cc", "quartic_tt", "quartic_ct"]
)
@mp.workdps(200)
def test_the_moments_against_the_ernst_potential(sector):
    errors = list(errors_of(from_the_axis, sector))
    assert_below(errors, 1e-4, f"{sector}'s moments against the Ernst potential")


@pytest.mark.parametrize("sector", EVEN + ODD)
@mp.workdps(200)
def test_the_moments_against_the_null_line(sector):
    errors = list(errors_of(from_the_null_line, sector))
    assert_below(errors, 1e-4, f"{sector}'s moments against Geroch and Hansen's")
