"""Horizon shifts against the on-shell action (Reall and Santos, arXiv:1901.11535)."""

import shutil

import numpy as np
import pytest

from beyondkerr import Tables
from helpers import BUILT, EVEN, ODD, ROOT, assert_below, code_blocks, per_unit_zeta, shell

# Even in log(delta), and between the spins that were fitted.
SPINS = np.sqrt(-np.expm1((np.arange(200) + 0.5) / 200 * np.log(1 - 0.9999**2)))

NODES, WEIGHTS = np.polynomial.legendre.leggauss(64)
# x = r_+ / r, crowded towards the horizon, and the northern half of chi.
X, X_WEIGHT = 1 - ((1 - NODES[:, None]) / 2) ** 2, WEIGHTS[:, None] * (1 - NODES[:, None]) / 2
CHI, CHI_WEIGHT = NODES[32:], 2 * WEIGHTS[32:]


def action(theory, a, scalar):
    """The integral of L sqrt(-g) d^3x over Kerr's exterior, and the dimension of its coupling."""
    horizon = 1 + np.sqrt((1 - a) * (1 + a))
    r = horizon / X
    sigma, angle = r**2 + (a * CHI) ** 2, np.arctan(a * CHI / r)
    c, c_dual = 48 * np.cos(6 * angle) / sigma**3, -48 * np.sin(6 * angle) / sigma**3
    cubic = 96 * np.cos(9 * angle) / sigma**4.5
    if scalar is None:
        lagrangian, power = {
            "cubic_even": (cubic, 4),
            "quartic_cc": (c**2, 6),
            "quartic_tt": (c_dual**2, 6),
            "quintic": (c * cubic, 8),
        }[theory]
    else:
        # With its kinetic term the action is stationary in the scalar, which can so be held fixed
        # while the spin changes.
        phi, d_x, d_theta = scalar
        kinetic = ((r**2 - 2 * r + a**2) * (d_x * X / r) ** 2 + d_theta**2) / sigma
        lagrangian, power = phi * (c if theory == "sgb" else c_dual) - kinetic / 2, 4
    return 2 * np.pi * np.sum(X_WEIGHT * CHI_WEIGHT * lagrangian * sigma * r / X), power


def mismatch(theory, a, **options):
    hole, zeta = per_unit_zeta(theory, a, **options)
    horizon, scalar = hole.property("horizon_radius"), None
    if theory in ("sgb", "dcs"):
        phi, d = hole.scalar_derivatives(theory, horizon / X, np.arccos(CHI))
        scalar = np.array([phi, -d[..., 0] * horizon / X**2, d[..., 1]]) / zeta**0.5

    # The entropy shift is M^(2 - power) s(J / M^2); a complex step gives s'.
    stepped = a + 1e-30j
    integral, power = action(theory, stepped, scalar)
    beta = 4 * np.pi * (1 + 1 / np.sqrt((1 - stepped) * (1 + stepped)))
    entropy = beta * integral / (16 * np.pi)
    s, slope, beta = entropy.real, entropy.imag * 1e30, beta.real
    d_beta = (2 - power) * s - 2 * a * slope
    expected = np.array(
        [-2 * np.pi * d_beta / beta**2, (-slope - a / (2 * horizon) * d_beta) / beta]
    )
    actual = np.array(
        [hole.observable(name).shift for name in ("surface_gravity", "horizon_omega")]
    )
    return (actual / zeta - expected) / np.abs(expected).max()


@pytest.mark.parametrize("theory", EVEN)
def test_horizon_shifts_match_the_action(theory):
    assert_below([mismatch(theory, a) for a in SPINS], 1e-10, f"{theory} against the action")


@pytest.mark.parametrize("theory", EVEN + ODD)
def test_the_horizon_rotates_rigidly(theory):
    spreads = []
    for a in SPINS:
        hole, _ = per_unit_zeta(theory, a)
        h = hole.deformation(hole.property("horizon_radius"), np.linspace(-1, 1, 41))
        spreads.append(np.ptp(h[:, 1] - h[:, 3]) / hole.property("max_deformation"))
    assert_below(spreads, 1e-13, f"{theory} spread of H2 - H4 on the horizon")


@pytest.mark.hosts
def test_the_manuals_new_theory(tmp_path):
    page = "docs/new-theory.md"
    assert code_blocks(page, "cpp")[0] == (ROOT / "examples/new_theory/quintic.cc").read_text()

    # The page's tools/run is the command with that file among its theories.
    (tmp_path / "tools").mkdir()
    shutil.copy(BUILT / "examples/beyondkerr_with_quintic", tmp_path / "tools/run")
    shell(code_blocks(page, "sh")[-1], cwd=tmp_path)
    tables = Tables(tmp_path / "my-tables").merged(Tables())
    errors = [mismatch("quintic", a, tables=tables) for a in (0.1, 0.33, 0.55, 0.7)]
    assert_below(errors, 1e-10, "the quintic theory against the action")
