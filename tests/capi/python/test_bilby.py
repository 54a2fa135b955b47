"""A binary's phase in its hosts: bilby with LALSuite, and JAX."""

import jax
import numpy as np
import pytest
from bilby.gw import source

import beyondkerr as bk
import beyondkerr.jax as in_jax
from beyondkerr.bilby import lal_binary_black_hole, lal_binary_black_hole_linear
from helpers import EVEN, assert_below

F = np.arange(16 * 512 + 1) / 16
BINARY = F, 20.0, 5.0, 400.0, 0.6, 0.0, 0.0, 0.3, np.pi, 0.0, 1.0, 0.4
APPROXIMANTS = ["IMRPhenomD", "IMRPhenomXAS", "IMRPhenomXHM", "TaylorF2"]


def options(approximant, **more):
    return {"waveform_approximant": approximant, "minimum_frequency": 20.0} | more


@pytest.mark.parametrize("approximant", APPROXIMANTS)
def test_no_coupling_is_the_hosts_waveform_and_a_tiny_one_is_near_it(approximant):
    theirs = source.lal_binary_black_hole(*BINARY, **options(approximant))
    for model in (lal_binary_black_hole, lal_binary_black_hole_linear):
        ours, near = (model(*BINARY, x, **options(approximant)) for x in (0.0, 1e-12))
        for name, wave in theirs.items():
            assert np.array_equal(ours[name], wave)
            assert_below((near[name] - wave) / np.abs(wave).max(), 1e-9, "a tiny coupling")


def test_dipole_radiation_shortens_the_signal():
    def seconds_from_30_hertz(length):
        wave = lal_binary_black_hole(*BINARY, length, **options("IMRPhenomD"))["plus"]
        band = np.fft.irfft(wave * np.exp(-(((F - 30) / 2) ** 2)))
        return 16 - np.average(np.arange(band.size), weights=band**2) / 1024

    assert 1 < seconds_from_30_hertz(3.0) < seconds_from_30_hertz(0.0) - 1e-3


def test_each_harmonic_gets_its_own_correction():
    modes = [(2, 2), (2, 1), (3, 3), (4, 4)]  # the host's (3, 2) turns with the phase only to 2e-6
    every = [[l, sign * m] for l, m in modes for sign in (1, -1)]
    phase = bk.binary_phase("sgb", 20 / 1.1, 5 / 1.1, 0.6, -0.3, length_km=2, redshift=0.1)
    expected = sum(
        phase.factor(F, m)
        * source.lal_binary_black_hole(
            *BINARY, **options("IMRPhenomXHM", mode_array=[[l, m], [l, -m]])
        )["plus"]
        for l, m in modes
    )
    ours = lal_binary_black_hole(
        *BINARY, 2.0, **options("IMRPhenomXHM", redshift=0.1, mode_array=every)
    )["plus"]
    assert_below((ours - expected) / np.abs(expected).max(), 1e-9, "higher harmonics")


def test_a_tilted_spin_is_refused():
    with pytest.raises(ValueError, match="aligned"):
        lal_binary_black_hole(*BINARY[:5], 0.5, *BINARY[6:], 1.0, **options("IMRPhenomD"))


@pytest.mark.parametrize("theory", [*EVEN, "axidilaton", "cubic_odd"])
def test_jax_is_the_library_under_jit_vmap_and_grad(theory):
    random = np.random.default_rng(1)
    masses, spins = random.uniform(5, 40, (2, 50)), random.uniform(-0.99, 0.99, (2, 50))
    spins[:, 0], spins[0, 1] = 0, 1e-9

    def terms(module, m1, m2, a1, a2, power):
        return module.binary_phase(theory, m1, m2, a1, a2, signed_power=power).terms

    with jax.enable_x64(True):
        ours = jax.jit(jax.vmap(lambda *x: terms(in_jax, *x, 0.01)))(*masses, *spins)
        exact = terms(bk, *masses, *spins, 0.01)
        scale = np.abs(exact).max(axis=1, keepdims=True) + 1e-300
        assert_below((np.asarray(ours) - exact) / scale, 1e-10, "JAX's terms")

        slopes = jax.jit(jax.jacrev(lambda a, x: terms(in_jax, 9.0, 6.0, a, 0.0, x), (0, 1)))
        unit = terms(bk, 9, 6, 0, 0, 1e-3) / 1e-3
        size = np.abs(unit).max() + np.abs(terms(bk, 9, 6, 0.5, 0, 1e-3) / 1e-3).max() + 1e-300
        assert_below((slopes(0.0, 0.0)[1] - unit) / size, 1e-10, "the slope at no coupling")
        by_spin = (terms(bk, 9, 6, 1e-6, 0, 1e-3) - terms(bk, 9, 6, -1e-6, 0, 1e-3)) / 2e-9
        assert_below((slopes(0.0, 1.0)[0] - by_spin) / size, 1e-7, "the slope at no spin")
