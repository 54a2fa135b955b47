"""A binary's phase in its hosts: bilby with LALSuite, and JAX."""

import pickle

import bilby
import jax
import lal
import lalsimulation
import numpy as np
import pytest
from bilby.gw import source

import beyondkerr as bk
import beyondkerr.jax as in_jax
from beyondkerr.bilby import (
    corrected,
    lal_binary_black_hole,
    lal_binary_black_hole_linear,
    with_source_length,
)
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


def test_a_tilt_is_refused_unless_the_terms_come_from_charges():
    tilted, model = (*BINARY[:5], 0.5, *BINARY[6:]), corrected(source.lal_binary_black_hole)
    with pytest.raises(ValueError, match="aligned"):
        model(*tilted, 1.0, **options("IMRPhenomXPHM", theory="dcs"))
    host = source.lal_binary_black_hole(*tilted, **options("IMRPhenomXPHM"))["plus"]
    assert np.array_equal(
        model(*tilted, 0.0, **options("IMRPhenomXPHM", theory="dcs"))["plus"], host
    )


@pytest.mark.parametrize(
    ("approximant", "tilt", "more"),
    [
        ("IMRPhenomXPHM", 0.5, {}),
        ("IMRPhenomPv2", 0.5, {}),
        ("IMRPhenomXHM", 0, {"mode_array": [[3, 2], [3, -2]]}),
        ("IMRPhenomD", float(np.float32(np.pi)), {}),
        ("SEOBNRv4HM", 0, {"minimum_frequency": 40.0}),
        ("SpinTaylorT4", 0, {"pn_amplitude_order": 3}),
    ],
)
def test_every_kind_of_host_is_kept_at_a_tiny_coupling(approximant, tilt, more):
    binary = np.arange(4 * 4096 + 1) / 4, *BINARY[1:5], tilt, *BINARY[6:]
    given = options(approximant, **more)
    host = source.lal_binary_black_hole(
        *binary[:5], tilt if tilt < 3 else np.pi, *binary[6:], **given
    )["plus"]
    near, far = (
        corrected(source.lal_binary_black_hole)(*binary, x, **given)["plus"] for x in (1e-6, 2.0)
    )
    assert_below((near - host) / np.abs(host).max(), 1e-6, approximant)
    assert np.abs(far - host).max() > 0.1 * np.abs(host).max()


@pytest.mark.parametrize("approximant", ["IMRPhenomD_NRTidalv2", "IMRPhenomNSBH"])
def test_a_star_keeps_its_tide(approximant):
    binary = F, 3.8, 1.46, 200.0, 0.1, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 0.4, 0.0, 1000.0
    host = source.lal_binary_neutron_star(*binary, **options(approximant))["plus"]
    model = pickle.loads(pickle.dumps(corrected(source.lal_binary_neutron_star)))
    phase = bk.binary_phase("sgb", 3.8, 1.46, 0.1, length_km=0.5, second_is_star=True, terms="all")
    ours = model(*binary, 0.5, **options(approximant))["plus"]
    assert_below((ours - host * phase.factor(F)) / np.abs(host).max(), 1e-9, "a star")


def test_a_quadrupoles_terms_are_lalsuites():
    def phasing(change):
        given = lal.CreateDict()
        lalsimulation.SimInspiralWaveformParamsInsertdQuadMon1(given, change)
        return (
            lalsimulation.SimInspiralTaylorF2AlignedPhasing(20, 5, 0.6, 0, given).v[[4, 6]]
            * 100
            / 625
        )

    ours = bk.binary_phase("cubic_even", 20, 5, 0.6, length_km=3, second_is_star=True, terms="all")
    quadrupole = bk.hole_moments("cubic_even", 0.6).quadrupole * bk.zeta_from_length(
        "cubic_even", 3, 20
    )
    theirs = (phasing(1.0) - phasing(0.0)) * quadrupole / -(0.6**2)
    assert_below(ours.terms[[6, 8]] / theirs - 1, 1e-10, "b_4 and b_6 against LALSuite")


TRUTH = {
    "mass_1": 20.0,
    "mass_2": 6.0,
    "chi_1": 0.3,
    "chi_2": 0.1,
    "luminosity_distance": 240.0,
    "theta_jn": 0.4,
    "psi": 1.0,
    "phase": 1.3,
    "geocent_time": 1126259642.4,
    "ra": 1.4,
    "dec": -1.2,
    "redshifted_length_km": 1.5,
}


def likelihood_of(kind, model, truth=TRUTH, **more):
    def generator(function):
        arguments = options("IMRPhenomD", reference_frequency=50.0)
        if "sequence" in function.__name__:
            del arguments["minimum_frequency"]
        return bilby.gw.WaveformGenerator(
            16, 2048, frequency_domain_source_model=function, waveform_arguments=arguments
        )

    detectors = bilby.gw.detector.InterferometerList(["H1", "L1"])
    detectors.set_strain_data_from_zero_noise(2048, 16, truth["geocent_time"] - 14)
    plain = (
        lal_binary_black_hole if "length_km" in truth else corrected(source.lal_binary_black_hole)
    )
    detectors.inject_signal(waveform_generator=generator(plain), parameters=truth)
    time = truth["geocent_time"]
    priors = bilby.core.prior.PriorDict(
        {
            "geocent_time": bilby.core.prior.Uniform(time - 0.1, time + 0.1),
            "luminosity_distance": bilby.core.prior.PowerLaw(2, 100, 1000),
        }
    )
    return kind(detectors, generator(model), priors=priors, **more)


@pytest.mark.parametrize("is_released", [False, True])
def test_the_three_likelihoods_agree(is_released):
    kinds, truth = bilby.gw.likelihood, dict(TRUTH)
    if is_released:
        truth["length_km"] = truth.pop("redshifted_length_km")
    found = [
        likelihood_of(
            kind, lal_binary_black_hole if is_released else corrected(model), truth, **more
        ).log_likelihood_ratio(truth | extra)
        for kind, model, more, extra in (
            (kinds.GravitationalWaveTransient, source.lal_binary_black_hole, {}, {}),
            (
                kinds.MBGravitationalWaveTransient,
                source.binary_black_hole_frequency_sequence,
                {"reference_chirp_mass": 8},
                {},
            ),
            (
                kinds.RelativeBinningGravitationalWaveTransient,
                source.lal_binary_black_hole_relative_binning,
                {"fiducial_parameters": dict(truth)},
                {"fiducial": 0},
            ),
        )
    ]
    assert found[0] > 100
    assert_below(np.diff(found), 0.1, "bilby's likelihoods")


def test_marginalising_the_distance_moves_no_peak(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    class Coarser(bilby.gw.likelihood.GravitationalWaveTransient):
        def _setup_distance_marginalization(self, table):
            self._distance_array = self._distance_array[::20]
            self.distance_prior_array = self.distance_prior_array[::20]
            super()._setup_distance_marginalization(table)

    likelihood = likelihood_of(
        Coarser, corrected(source.lal_binary_black_hole), distance_marginalization=True
    )
    lengths = np.linspace(1.1, 1.8, 15)
    at = TRUTH | {"luminosity_distance": likelihood._ref_dist}
    found = [likelihood.log_likelihood_ratio(at | {"redshifted_length_km": x}) for x in lengths]
    assert lengths[np.argmax(found)] == pytest.approx(1.5)
    assert with_source_length(TRUTH)["length_km"] == pytest.approx(1.5 / 1.052, rel=1e-3)


def test_jax_has_every_term_and_refuses_as_numpy_does():
    for theory in ("sgb", "dcs", "quartic_cc"):
        ours, exact = (
            x.binary_phase(theory, 1e7, 5e6, 0.6, 0.3, length_km=3e6, terms="all").terms
            for x in (in_jax, bk)
        )
        assert_below((np.asarray(ours) - exact) / np.abs(exact).max(), 1e-4, "in single precision")
    assert np.isnan(in_jax.binary_phase("sgb", 9.0, 5.0, length_km=1.0, redshift=-1.5).factor(20.0))
    with pytest.raises(ValueError, match="twice"):
        in_jax.binary_phase("sgb,sgb", 9.0, 5.0, length_km=[1.0, 1.0])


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
