"""The examples that meet data, in small seeded versions."""

import runpy

import h5py
import numpy as np
import pytest

from helpers import ROOT, assert_below


def example(name):
    return runpy.run_path(f"{ROOT}/examples/{name}.py")


def test_the_leading_term_is_near_the_dephasing_of_sgb_alone():
    dephasing = example("circular_dephasing")["dephasing"]
    exact, leading = dephasing("sgb", -0.9)
    assert 0.1 < leading / exact < 1
    assert example("circular_dephasing")["draw"](4).axes[4].lines


def test_a_signal_like_gw230529_gives_the_published_bound():
    script = example("binary_bound")
    event = script["EVENTS"]["GW230529"]._replace(seconds=32, lowest=30)
    posterior, *_ = script["sample"](
        script["Likelihood"](event, [script["injected"](event)]), 60, 1
    )
    assert 0.15 < np.quantile(posterior["length_km"], 0.9) < 0.5
    assert len(script["draw"](event, [posterior]).axes[0].lines) == 1


def test_a_strain_file_gives_back_its_signal(tmp_path):
    script, step = example("binary_bound"), 1 / 4096
    event = script["EVENTS"]["GW151226"]._replace(time=119.5)
    truth, spectrum = script["plain"](event), np.zeros(8193, complex)
    spectrum[120:2049] = script["waveform"](event, truth, event.frequencies())
    series = 1e-21 * np.random.default_rng(1).normal(size=32 * 4096)
    series[16 * 4096 : 20 * 4096] += np.roll(np.fft.irfft(spectrum) / step, -2048)
    with h5py.File(tmp_path / "strain.hdf5", "w") as file:
        file.create_dataset("strain/Strain", data=series).attrs.update(Xstart=100, Xspacing=step)
    likelihood = script["Likelihood"](event, [script["observed"](event, tmp_path / "strain.hdf5")])
    assert likelihood(truth) > likelihood(np.r_[truth[:4], 4.0]) + 30
    with pytest.raises(ValueError, match="seconds about"):
        script["observed"](event._replace(time=200), tmp_path / "strain.hdf5")


def test_a_line_and_a_continuum_tell_a_scalarised_hole_from_kerr():
    results = example("xray_joint_fit")["fit"]()
    kerr, scalarised = (results[name].deviance["total"] for name in ("kerr", "scalarised"))
    assert scalarised < 110 and kerr > scalarised + 25


def test_the_tone_is_likeliest_near_kerr():
    tone = example("ringdown_hosts")["Tone"]()
    near, far = (tone.log_likelihood({"mass": 62, "spin": 0.68, "length": x}) for x in (0, 45))
    assert far < near < 0


def test_kerr_data_give_the_true_spin_and_no_coupling():
    script = example("xray_fit")
    data, result = script["fit"]()
    for name, truth, worst in (("spin", 0.9, 0.1), ("inclination", 45, 0.1), ("zeta", 0, 0.1)):
        value, error = result.mle[f"DiskLine.{name}"]
        assert abs(value - truth) < 3 * error < 3 * worst, name
    assert len(script["draw"](data, result).axes[1].lines) == 3


def test_photon_rings_against_aart():
    assert_below(example("photon_rings")["differences_from_aart"](), 1e-5, "the rings against aart")
