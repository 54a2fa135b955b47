"""The library's g, dg and ddg in the full field equations, by code that shares nothing with it."""

from itertools import permutations

import numpy as np
import pytest

from beyondkerr import Spacetime
from helpers import EVEN, ODD, assert_below

EPSILON = np.zeros((4,) * 4)
for _order in permutations(range(4)):
    EPSILON[_order] = np.linalg.det(np.eye(4)[list(_order)])

STEP = 0.02
DIFFERENCE = (
    np.array([1 / 280, -4 / 105, 1 / 5, -4 / 5, 0, 4 / 5, -1 / 5, 4 / 105, -1 / 280]) / STEP
)


def es(subscripts, *tensors):
    """einsum at each point of a grid."""
    inputs, output = subscripts.split("->")
    spec = ",".join("..." + part for part in inputs.split(",")) + "->..." + output
    return np.einsum(spec, *tensors, optimize=True)


def as_matrix(parts):
    matrix = parts[..., :4, None] * np.eye(4)
    matrix[..., 0, 3] = matrix[..., 3, 0] = parts[..., 4]
    return matrix


class Geometry:
    """Curvature on a 17 x 17 grid around a point: enough for two differences at its centre."""

    def __init__(self, hole, r, theta):
        self.step = STEP
        offsets = STEP * np.arange(-8, 9)
        self.points = r + offsets[:, None], theta + offsets
        g, d, dd = map(as_matrix, hole.metric_derivatives(*self.points, 2))
        dg, ddg = np.zeros((17, 17, 4, 4, 4)), np.zeros((17, 17, 4, 4, 4, 4))
        dg[:, :, 1:3] = d
        ddg[:, :, 1:3, 1:3] = dd[:, :, [[0, 1], [1, 2]]]
        self.g, self.up = g, np.linalg.inv(g)
        lower = (es("mkn->kmn", dg) + es("nkm->kmn", dg) - dg) / 2
        self.gamma = es("ak,kmn->amn", self.up, lower)
        half = (es("bcad->abcd", ddg) + es("adbc->abcd", ddg)) / 2
        half += es("kbc,kad->abcd", lower, self.gamma)
        self.riemann = half - es("abdc->abcd", half)
        self.complete(g)

    def complete(self, g):
        self.ricci = es("ac,abcd->bd", self.up, self.riemann)
        volume = np.sqrt(-np.linalg.det(g))[..., None, None, None, None] * EPSILON
        self.dual = self.product(volume, self.riemann) / 2

    def product(self, x, y):
        return es("abef,eg,fh,ghcd->abcd", x, self.up, self.up, y)

    def contract(self, x, y):
        return es("abcd,ac,bd->", self.product(x, y), self.up, self.up)

    def divergence(self, tensor, index):
        """The covariant divergence on one index. The grid shrinks by four points on each side."""
        size, rank = len(tensor) - 8, tensor.ndim - 2
        inner = (slice((17 - size) // 2, (17 + size) // 2),) * 2
        nabla = np.zeros((size, size, 4, *tensor.shape[2:]))
        for k, weight in enumerate(DIFFERENCE * STEP / self.step):
            nabla[:, :, 1] += weight * tensor[k : k + size, 4:-4]
            nabla[:, :, 2] += weight * tensor[4:-4, k : k + size]
        letters = "abcd"[:rank]
        for letter in letters:
            spec = f"ke{letter},{letters.replace(letter, 'k')}->e{letters}"
            nabla -= es(spec, self.gamma[inner], tensor[4:-4, 4:-4])
        kept = letters.replace(letters[index], "")
        return es(f"e{letters[index]},e{letters}->{kept}", self.up[inner], nabla)


class IngoingGeometry(Geometry):
    """The same in the spherical ingoing chart, from the library's own connection and curvature."""

    def __init__(self, hole, r, theta, step):
        self.step = step
        offsets = step * np.arange(-8, 9)
        r, theta = np.broadcast_arrays(r + offsets[:, None], theta + offsets)
        self.events = np.stack([0 * r, r, theta, 0 * r], axis=-1)
        chart = hole.chart("kerr-schild")
        self.g, self.up, _ = chart.metric_derivatives(self.events)
        self.gamma, self.riemann = chart.christoffel(self.events), chart.riemann(self.events)
        self.complete(self.g)


def times(scalar, tensor):
    return scalar[..., None, None, None, None] * tensor


def source(sector, geometry, scalars):
    """What R_mn must be at the centre, per unit zeta."""
    r, dual = geometry.riemann, geometry.dual
    c, c_dual = geometry.contract(r, r), geometry.contract(r, dual)
    (f, df), (g, dg) = scalars
    rr = geometry.product(r, r)
    lagrangian, p, kinetic = {
        "sgb": (f * c, times(2 * f, r), np.outer(df, df) / 2),
        "dcs": (g * c_dual, times(2 * g, dual), np.outer(dg, dg) / 2),
        "mixing": (g * c + f * c_dual, times(2 * g, r) + times(2 * f, dual), np.outer(df, dg)),
        "cubic_even": (geometry.contract(rr, r), 3 * rr, 0),
        "cubic_odd": (geometry.contract(rr, dual), 3 * geometry.product(r, dual), 0),
        "quartic_cc": (c * c, times(4 * c, r), 0),
        "quartic_tt": (c_dual * c_dual, times(4 * c_dual, dual), 0),
        "quartic_ct": (c * c_dual, times(2 * c_dual, r) + times(2 * c, dual), 0),
    }[sector]
    metric, up = geometry.g[8, 8], geometry.up[8, 8]
    s = metric * lagrangian[8, 8] / 2
    s -= es("mabc,ad,be,cf,ndef->mn", p[8, 8], up, up, up, r[8, 8])
    s += 2 * geometry.divergence(geometry.divergence(p, 2), 1)[0, 0]
    whole = s - metric * np.sum(up * s) / 2 + kinetic
    return (whole + whole.T) / 2


def unit_scalars(spin, geometry):
    zeta = 1e-9
    hole = Spacetime("axidilaton", zeta, spin=spin, form="published")
    for field in ("sgb", "dcs"):
        phi, gradient = hole.scalar_derivatives(field, *geometry.points)
        yield phi / zeta**0.5, np.pad(gradient[8, 8], 1) / zeta**0.5


@pytest.mark.parametrize("form", ["published", "uniform"])
@pytest.mark.parametrize("sector", EVEN + ODD)
def test_the_residual_falls_as_zeta_squared(sector, form):
    exponents, leftovers = [], []
    for spin, r, theta in [(0.4, 2.6, 0.7), (-0.95, 1.9, 2.0), (0.9999, 1.7, 1.0)]:
        if form == "published" and sector in EVEN and spin > 0.999:
            spin = 0.97  # beyond, any zeta small enough for this form is lost in rounding
        residuals = []
        # Next to extremality the background's own shift adds a large term in zeta^3.
        moves = form == "uniform" and sector in EVEN and spin > 0.999
        for zeta in (2e-6, 2e-7) if moves else (1e-5, 1e-6):
            hole = Spacetime(sector, zeta, spin=spin, form=form)
            geometry = Geometry(hole, r, theta)
            expected = zeta * source(sector, geometry, unit_scalars(spin, geometry))
            residuals.append(np.abs(geometry.ricci[8, 8] - expected).max())
        exponents.append(np.log10(residuals[0] / residuals[1]))
        leftovers.append(residuals[1] / np.abs(expected).max())
    assert_below(np.array(exponents) - 2, 0.02, "the residual's exponent, less two")
    assert_below(leftovers, 1e-2, "the residual at the smaller zeta, relative to the source")


@pytest.mark.parametrize("sector", EVEN + ODD)
def test_the_residual_falls_as_zeta_squared_on_the_horizon_itself(sector):
    exponents = []
    for spin, theta in [(0.4, 0.7), (-0.95, 2.0), (0.998, 1.0)]:
        residuals = []
        for zeta in (2e-6, 4e-7):
            hole = Spacetime(sector, zeta, spin=spin)
            geometry = IngoingGeometry(hole, hole.property("horizon_radius"), theta, 1e-3)
            # The scalars' second derivatives are all that counts, and their third jump here.
            mass, a = hole.property("background_mass"), hole.property("background_spin")
            unit, scalars = Spacetime("axidilaton", 1e-20, spin=a, mass=mass), []
            dr, dt = np.moveaxis(geometry.events - geometry.events[8, 8], -1, 0)[1:3]
            for field in ("sgb", "dcs"):
                parts = unit.scalar_derivatives(field, *geometry.events[8, 8, 1:3], 2)
                phi, d, dd = (part / 1e-10 for part in parts)
                phi += (
                    d[0] * dr + d[1] * dt + dd[0] * dr**2 / 2 + dd[1] * dr * dt + dd[2] * dt**2 / 2
                )
                scalars.append((phi, np.pad(d, 1)))
            expected = zeta * source(sector, geometry, scalars)
            residuals.append(np.abs(geometry.ricci[8, 8] - expected).max())
        exponents.append(np.log(residuals[0] / residuals[1]) / np.log(5))
    assert_below(np.array(exponents) - 2, 0.1, "the residual's exponent there, less two")


def test_the_scalars_obey_their_wave_equations():
    hole = Spacetime("axidilaton", 1e-8, spin=0.95)
    geometry = Geometry(hole, 1.9, 0.8)
    for field, other in (("sgb", geometry.riemann), ("dcs", geometry.dual)):
        gradient = hole.scalar_derivatives(field, *geometry.points)[1] / 1e-4
        box = geometry.divergence(np.pad(gradient, [(0, 0), (0, 0), (1, 1)]), 0)[4, 4]
        assert_below(box / geometry.contract(geometry.riemann, other)[8, 8] + 1, 1e-5, field)
