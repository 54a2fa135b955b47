"""The examples that meet data, in small seeded versions."""

import re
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


def test_a_signal_of_general_relativity_gives_a_bound(capsys):
    example("binary_bound")["main"](["--steps", "300"])
    snr, chirp, bound, limit = map(float, re.findall(r"\d+\.\d+", capsys.readouterr().out))
    assert abs(snr - 60) < 3 and abs(chirp / 6 - 1) < 0.01
    assert 0.5 < bound < limit < 8


def test_a_strain_file_gives_back_its_signal(tmp_path):
    script, step = example("binary_bound"), 1 / 4096
    truth = np.array([9.0, 0.5, 0.2, 0.1, 1e-3])
    series = 1e-21 * np.random.default_rng(1).normal(size=32 * 4096)
    pulse = np.fft.irfft(script["waveform"](truth, 0.1), 4 * 4096) / step
    series[16 * 4096 : 20 * 4096] += np.roll(pulse, -2048)
    with h5py.File(tmp_path / "strain.hdf5", "w") as file:
        file.create_dataset("strain/Strain", data=series).attrs.update(Xstart=100, Xspacing=step)
    detectors = [script["observed"](tmp_path / "strain.hdf5", 119.5)]
    right, wrong = (
        script["log_posterior"](np.r_[truth[:4], km], detectors, 9, 0.1) for km in (1e-3, 20)
    )
    assert right > wrong + 30
    with pytest.raises(ValueError, match="seconds about"):
        script["observed"](tmp_path / "strain.hdf5", 200)


def test_kerr_data_give_the_true_spin_and_no_coupling():
    script = example("xray_fit")
    data, result = script["fit"]()
    for name, truth, worst in (("spin", 0.9, 0.1), ("inclination", 45, 0.1), ("zeta", 0, 0.1)):
        value, error = result.mle[f"DiskLine.{name}"]
        assert abs(value - truth) < 3 * error < 3 * worst, name
    assert len(script["draw"](data, result).axes[1].lines) == 3


def test_photon_rings_against_aart():
    assert_below(example("photon_rings")["differences_from_aart"](), 1e-5, "the rings against aart")
