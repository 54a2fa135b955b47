"""The closed forms of the inspiral's rates, against the Fourier sums that they stand for."""

import itertools

import numpy as np
import pytest

import beyondkerr as bk
from helpers import assert_below, leading_rates


def action_rates(actions, quadrupole):
    """dJ/dt of a Newtonian orbit, for Einstein's term and per unit D^2 and m^2.

    The actions are Delaunay's (L, G, H). With a quadrupole, the torus is deformed at first order.
    """
    size = (96, 16, 8)
    k = np.meshgrid(*(np.fft.fftfreq(n, 1 / n) for n in size), indexing="ij")
    grid = np.array(np.meshgrid(*(2 * np.pi * np.arange(n) / n for n in size), indexing="ij"))

    def position(j, angles):
        e, x = np.sqrt(1 - (j[1] / j[0]) ** 2), j[2] / j[1]
        anomaly = angles[0]
        for _ in range(12):
            anomaly = anomaly - (anomaly - e * np.sin(anomaly) - angles[0]) / (
                1 - e * np.cos(anomaly)
            )
        plane = (j[0] ** 2 * (np.cos(anomaly) - e) + 1j * j[0] * j[1] * np.sin(anomaly)) * np.exp(
            1j * angles[1]
        )
        turned = (plane.real + 1j * x * plane.imag) * np.exp(1j * angles[2])
        return np.array([turned.real, turned.imag, np.sqrt(1 - x * x) * plane.imag])

    def potential(j):
        x = position(j, grid)
        r2 = np.sum(x * x, 0)
        return np.fft.fftn(-quadrupole * (1.5 * x[2] ** 2 / r2 - 0.5) / r2**1.5)

    def generator(j):
        return potential(j) * np.where(k[0] == 0, 0, 1j * j[0] ** 3 / (k[0] + 1e-300))

    def slopes(f):
        return [(f(actions + h) - f(actions - h)) / 2e-5 for h in 1e-5 * np.eye(3)]

    omega = np.array([actions[0] ** -3, 0, 0]) + slopes(
        lambda j: potential(j)[0, 0, 0].real / k[0].size
    )
    moved = [j + np.fft.ifftn(1j * n * generator(actions)).real for j, n in zip(actions, k)]
    x = position(moved, grid - np.fft.ifftn(slopes(generator), axes=(1, 2, 3)).real)

    def power(f):
        return np.sum(np.abs(np.fft.fftn(f.reshape(-1, *size), axes=(1, 2, 3)) / k[0].size) ** 2, 0)

    w = np.tensordot(omega, k, 1)
    moment = x[:, None] * x - np.eye(3)[..., None, None, None] * np.sum(x * x, 0) / 3
    terms = w**5 * power(moment) / 5, w**3 * power(x) / 12, w**5 * (power(x) + 2 * power(x[2])) / 60
    return np.array([[-np.sum(n * term) for n in k] for term in terms])


@pytest.mark.parametrize(("e", "x"), [(0.15, 0.3), (0.25, -0.8), (0.4, 0.05), (0.35, 0.95)])
def test_the_closed_forms_are_the_fourier_sums(e, x):
    actions = np.array([(1 - e * e) ** -0.5, 1, x])
    eta2 = 1 - e * e
    jacobian = np.array([[0, 2, 0], [eta2**1.5 / e, -eta2 / e, 0], [0, -x, 1]])
    _, charge, dipole = action_rates(actions, 0)
    quadrupole = (action_rates(actions, 3e-7)[0] - action_rates(actions, -3e-7)[0]) / 6e-7
    for term, rates in (("charge", charge), ("dipole", dipole), ("quadrupole", quadrupole)):
        expected = jacobian @ rates
        error = (leading_rates(term, e, x) - expected) / np.abs(expected).max()
        assert_below(error, 1e-6, f"the {term} term against its Fourier sum")


def test_the_rates_scale_with_the_mass_and_keep_special_orbits_special():
    unit, heavy = (bk.Spacetime("axidilaton", 1e-3, spin=0.9, mass=m) for m in (1, 4))
    assert heavy.inspiral_rates(32, 0.3, 0.5, 0.01) * [1, 4, 4] == pytest.approx(
        unit.inspiral_rates(8, 0.3, 0.5, 0.01)
    )
    assert unit.inspiral_rates(12, 0, [1, -1])[:, 1:].tolist() == [[0, 0], [0, 0]]
    assert unit.inspiral_rates(8, 1e-9, 0.5) * [1, 1e3, 1] == pytest.approx(
        unit.inspiral_rates(8, 1e-6, 0.5), rel=1e-6, abs=0
    )
    assert unit.inspiral_rates(8, 0, 0.5)[0] == pytest.approx(unit.inspiral_rates(8, 1e-6, 0.5)[0])
    # Equal charges per mass make no dipole, and Kerr's Jacobian grows at the separatrix.
    static = bk.Spacetime("sgb", 1e-3, spin=0)
    assert not static.inspiral_rates(9, 0.3, 1, static.observable("scalar_charge").shift).any()
    near, nearer = static.inspiral_rates([6.01, 6.001], 0, 1)[:, 0]
    assert nearer / near == pytest.approx(10, rel=0.01)


@pytest.mark.parametrize(
    "orbit", [(2, 0.5, 1), (9, 1, 1), (-1, 0, 1), (9, -0.1, 1), (9, 0, 1.1), (np.nan, 0, 1)]
)
def test_bad_orbits_get_the_statuses_of_their_frequencies(orbit):
    hole, statuses = bk.Spacetime("sgb", 1e-3, spin=0.9), set()
    for ask in (hole.orbit_frequencies, hole.inspiral_rates, hole.inspiral_step):
        with pytest.raises(bk.PointError) as caught:
            ask(*orbit)
        statuses.add(caught.value.status)
    assert len(statuses) == 1


@pytest.mark.filterwarnings("ignore::beyondkerr.BeyondKerrWarning")
@pytest.mark.parametrize("resummed", [False, True])
def test_a_step_is_the_two_separate_calls(resummed):
    random, errors = np.random.default_rng(3), []
    for theory, spin in itertools.product(("sgb", "dcs", "quartic_cc"), (0.1, 0.6, 0.99, 0.9999)):
        hole = bk.Spacetime(theory, 1e-6, spin=spin, mass=2, form="published", resummed=resummed)
        e, x = (
            np.r_[0, 0.002, random.uniform(0, 0.7, 38)],
            np.r_[1, -1, 0, random.uniform(-1, 1, 37)],
        )
        p = hole.separatrix(e, x) + 2 * np.geomspace(0.5, 8, 40)
        rates, fractions = hole.inspiral_step(p, e, x, 0.1)
        kerr, shift = hole.orbit_frequencies(p, e, x)
        assert rates[:, :3] == pytest.approx(hole.inspiral_rates(p, e, x, 0.1), rel=1e-10, abs=0)
        # A resummed shift is a difference of two frequencies, and has their rounding.
        size = np.abs(shift).max(axis=1, keepdims=True) + resummed * 1e-6 * np.abs(kerr).max(
            axis=1, keepdims=True
        )
        errors.append((fractions * kerr - shift) / size)
    assert_below(errors, 1e-8, "a step's shifts against the orbit's")


@pytest.mark.hosts
@pytest.mark.parametrize("orbit", [(9, 0.4, 0.7), (30, 0.8, -0.3), (8, 0.1, 0.05)])
def test_the_rates_of_the_constants_of_motion(orbit):
    import kerrgeopy

    mass, spin = 2, 0.9

    def constants(p, e, x):
        energy, momentum, carter = kerrgeopy.constants_of_motion(spin, p / mass, e, x)
        y = momentum / np.sqrt(momentum**2 + carter)
        return np.array([y, energy, mass * momentum, mass**2 * carter])

    orbit = np.multiply(orbit, [mass, 1, 1])
    rates, _ = bk.Spacetime("axidilaton", 1e-3, spin=spin, mass=mass).inspiral_step(*orbit, 0.1)
    step = 1e-3 / abs(rates[0])
    change = constants(*(orbit + step * rates[:3])) - constants(*(orbit - step * rates[:3]))
    assert rates[3:] == pytest.approx(change / (2 * step), rel=1e-6, abs=0)
