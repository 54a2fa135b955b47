"""Bounds the length of scalar Gauss-Bonnet gravity from one binary, with bilby and emcee.

With no arguments it injects a signal of general relativity into seeded noise. Otherwise give it
open strain files in HDF5, one for each detector, with the event's GPS time and redshifted chirp
mass. The waveform is IMRPhenomD. Its amplitude and phase are fitted in each detector, and its
arrival time is summed over, so that the sky needs no parameters.
"""

import argparse
from typing import Any

import bilby
import emcee
import h5py
import matplotlib.pyplot as plt
import numpy as np
from scipy.signal import get_window, welch
from scipy.special import logsumexp

from beyondkerr import largest_length
from beyondkerr.bilby import lal_binary_black_hole

SECONDS, LOWEST, LONGEST_KM = 4, 30.0, 25.0
FREQUENCIES = np.arange(512 * SECONDS + 1) / SECONDS
Detector = tuple[Any, Any]  # the data in frequency, and 4 df over the noise's spectrum


def masses(chirp: Any, ratio: Any) -> tuple[Any, Any]:
    heavier = chirp * (1 + ratio) ** 0.2 / ratio**0.6
    return heavier, ratio * heavier


def waveform(sample: Any, redshift: float) -> Any:
    """For the redshifted chirp mass, the mass ratio, both spins, and our length in km."""
    chirp, ratio, one, other, length = sample
    spins = abs(one), np.pi * (one < 0), 0, abs(other), np.pi * (other < 0), 0
    options: dict[str, Any] = {"waveform_approximant": "IMRPhenomD", "minimum_frequency": LOWEST}
    made = lal_binary_black_hole(
        FREQUENCIES, *masses(chirp, ratio), 100, *spins, 0, 0, length, redshift=redshift, **options
    )
    assert made is not None
    return made["plus"]


def injected(truth: Any, redshift: float, snr: float, random: np.random.Generator) -> Detector:
    noise = bilby.gw.detector.PowerSpectralDensity.from_aligo().power_spectral_density_interpolated(
        FREQUENCIES
    )
    weights = np.where(FREQUENCIES >= LOWEST, 4 / SECONDS / noise, 0)
    signal = waveform(truth, redshift)
    signal *= snr / np.sqrt(weights @ np.abs(signal) ** 2)
    draws = random.normal(size=(FREQUENCIES.size, 2)) @ [1, 1j]
    return signal + draws / np.sqrt(np.where(weights > 0, weights, np.inf)), weights


def observed(path: str, time: float) -> Detector:
    """The noise's spectrum is the median over the file. The event is moved to time zero."""
    with h5py.File(path) as file:
        strain = file["strain/Strain"]
        start, step, series = strain.attrs["Xstart"], strain.attrs["Xspacing"], strain[:]
    size, first = round(SECONDS / step), round((time + 0.75 - SECONDS - start) / step)
    if not (0 <= first <= series.size - size and np.isfinite(series).all()):
        raise ValueError(f"{path} must hold the {SECONDS} seconds about {time}, with no gaps")
    window = get_window(("tukey", 0.25), size)
    noise = welch(series, 1 / step, window, average="median")[1][: FREQUENCIES.size]
    data = step * np.fft.rfft(window * series[first : first + size])[: FREQUENCIES.size]
    data *= np.exp(2j * np.pi * FREQUENCIES * (time - start - first * step))
    return data, np.where(FREQUENCIES >= LOWEST, 4 / SECONDS / noise, 0)


def log_posterior(sample: Any, detectors: list[Detector], chirp: float, redshift: float) -> float:
    """The priors are flat."""
    if not np.all(
        (sample > [0.9 * chirp, 0.1, -0.99, -0.99, 0])
        & (sample < [1.1 * chirp, 1, 0.99, 0.99, LONGEST_KM])
    ):
        return -np.inf
    model, total = waveform(sample, redshift), 0.0
    for data, weights in detectors:
        overlap = np.fft.ifft(weights * data * model.conj(), 16384, norm="forward")
        near = np.r_[overlap[-400:], overlap[:400]]  # within 0.1 seconds
        total += logsumexp(np.abs(near) ** 2 / (2 * weights @ np.abs(model) ** 2))
    return total


def sample(
    detectors: list[Detector],
    chirp: float,
    redshift: float,
    steps: int,
    random: np.random.Generator,
) -> Any:
    """The walkers start from the best of many guesses. The first half of each chain is dropped."""
    known = detectors, chirp, redshift
    guesses = random.uniform(
        [0.99 * chirp, 0.2, -0.3, -0.3, 0], [1.01 * chirp, 1, 0.6, 0.6, 8], (2000, 5)
    )
    best = np.argsort([-log_posterior(guess, *known) for guess in guesses])[:24]
    moves = [(emcee.moves.DEMove(), 0.7), (emcee.moves.StretchMove(), 0.3)]
    sampler = emcee.EnsembleSampler(24, 5, log_posterior, args=known, moves=moves)
    sampler.random_state = np.random.RandomState(random.integers(2**31)).get_state()
    sampler.run_mcmc(guesses[best], steps // 4)
    # Some walkers stick on far lower peaks, so all start again from the better places seen.
    seen, first = np.unique(sampler.get_chain(flat=True), axis=0, return_index=True)
    better = seen[np.argsort(-sampler.get_log_prob(flat=True)[first])[: max(24, len(seen) // 4)]]
    sampler.run_mcmc(random.choice(better, 24, replace=False), steps - steps // 4)
    loudness = np.sqrt(2 * sampler.get_log_prob().max())
    print(f"The best fit has a signal-to-noise ratio near {loudness:.1f}.")
    return sampler.get_chain(discard=steps // 2, flat=True)


def draw(samples: Any, redshift: float) -> Any:
    chirp, ratio, one, other, length = samples.T
    limits = largest_length("sgb", *masses(chirp / (1 + redshift), ratio), one, other)
    bound, limit = np.quantile(length, 0.9), np.median(limits)
    print(f"The chirp mass is {np.median(chirp):.3f} solar masses.")
    print(f"At 90%, the length is below {bound:.2f} km. First order holds to {limit:.2f} km.")
    figure, axis = plt.subplots(figsize=(5.5, 3.3), layout="constrained")
    axis.hist(length, 30, density=True, label="posterior")
    axis.axvline(bound, color="black", label="90% bound")
    end = 1.2 * max(limit, length.max())
    axis.axvspan(limit, end, color="red", alpha=0.15, label="first order fails")
    axis.set(xlabel="length in km", xlim=(0, end), yticks=[])
    axis.legend()
    return figure


def main(words: list[str] | None = None) -> Any:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", help="strain in HDF5, as the observatories publish it")
    parser.add_argument("--time", type=float, help="the event's, in GPS seconds")
    parser.add_argument("--chirp", type=float, default=6.0, help="in solar masses, good to 1%%")
    parser.add_argument("--redshift", type=float, default=0.05)
    parser.add_argument("--steps", type=int, default=4000)
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args(words)
    if given.files and given.time is None:
        parser.error("strain files need --time")
    random = np.random.default_rng(given.seed)
    detectors = [observed(path, given.time) for path in given.files]
    detectors = detectors or [injected([given.chirp, 0.3, 0.3, 0.1, 0], given.redshift, 60, random)]
    return draw(sample(detectors, given.chirp, given.redshift, given.steps, random), given.redshift)


if __name__ == "__main__":
    main().savefig("binary_bound.png")
