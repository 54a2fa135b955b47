"""Bounds the length of a theory from one binary, with bilby's waveforms and dynesty's sampler.

It injects a signal of general relativity that resembles a real event, with no noise. Or give it
open strain files in HDF5, one for each detector. The waveform is IMRPhenomD with every known term.
Its amplitude and phase are fitted in each detector, and its arrival time is summed over, so that
the sky needs no parameters. Lengths are sqrt(alpha) in the convention of LIGO's papers, or
in ours for `scalarised`.

The test of convergence is that two runs from different seeds agree: on the logarithm of the
evidence within three times its error, and on the 90% bound within 10%.
"""

from __future__ import annotations

import argparse
from typing import Any, NamedTuple

import bilby
import dynesty
import h5py
import matplotlib.pyplot as plt
import numpy as np
from scipy.signal import get_window, welch

from beyondkerr import largest_length
from beyondkerr.bilby import corrected, with_source_length

MODEL = corrected(bilby.gw.source.binary_black_hole_frequency_sequence)
HIGHEST = 512.0  # in hertz
GRID = np.arange(4 * HIGHEST + 1) / 4  # on which the host is asked once for its harmonics
Detector = tuple[Any, Any]  # the data in frequency, and 4 df over the noise's spectrum


class Event(NamedTuple):
    """The priors are flat in the redshifted chirp mass and length, the ratio and the spins."""

    theory: str
    chirp: float
    ratio: float
    spin: float  # of the heavier body
    redshift: float
    snr: float
    has_star: bool
    seconds: int
    lowest: float  # frequency
    chirp_range: float  # as a fraction, either way
    least_ratio: float
    most_spin: float
    longest_km: float
    time: float = 0.0

    @property
    def convention(self) -> str:
        return "ligo" if self.theory == "sgb" else "beyondkerr"

    def frequencies(self) -> Any:
        return np.arange(self.lowest * self.seconds, HIGHEST * self.seconds + 1) / self.seconds

    def from_unit_cube(self, cube: Any) -> Any:
        spins = [self.most_spin, 0.05 if self.has_star else self.most_spin]
        low = np.array(
            [self.chirp * (1 - self.chirp_range), self.least_ratio, *-np.array(spins), 0]
        )
        high = np.array(
            [self.chirp * (1 + self.chirp_range), 1, *spins, self.longest_km * (1 + self.redshift)]
        )
        return low + cube * (high - low)


EVENTS = {
    "GW230529": Event("sgb", 2.026, 0.39, -0.1, 0.04, 11.6, True, 128, 20, 0.004, 0.15, 0.9, 0.8),
    "GW151226": Event(
        "sgb", 9.72, 0.55, 0.25, 0.09, 12.5, False, 4, 30, 0.1, 0.1, 0.99, 6, 1135136350.65
    ),
    "GW190814": Event("scalarised", 6.413, 0.112, 0, 0.05, 25, True, 16, 20, 0.02, 0.05, 0.4, 70),
}


def masses(chirp: Any, ratio: Any) -> tuple[Any, Any]:
    heavier = chirp * (1 + ratio) ** 0.2 / ratio**0.6
    return heavier, ratio * heavier


def waveform(event: Event, sample: Any, frequencies: Any) -> Any:
    """None if the family has no such hole."""
    chirp, ratio, one, other, length = sample
    spins = abs(one), np.pi * (one < 0), 0, abs(other), np.pi * (other < 0), 0
    options = {
        "theory": event.theory,
        "convention": event.convention,
        "second_is_star": event.has_star,
    }
    options |= {"waveform_approximant": "IMRPhenomD", "frequencies": frequencies}
    made = MODEL(GRID, *masses(chirp, ratio), 100, *spins, 0, 0, length, **options)
    return None if made is None else made["plus"]


def plain(event: Event) -> Any:
    return np.array([event.chirp, event.ratio, event.spin, 0, 0])


def injected(event: Event) -> Detector:
    f = event.frequencies()
    noise = bilby.gw.detector.PowerSpectralDensity.from_aligo().power_spectral_density_interpolated
    weights, signal = 4 / event.seconds / noise(f), waveform(event, plain(event), f)
    return signal * event.snr / np.sqrt(weights @ np.abs(signal) ** 2), weights


def observed(event: Event, path: str) -> Detector:
    """The noise's spectrum is the median over the file. The event is moved to time zero."""
    with h5py.File(path) as file:
        strain = file["strain/Strain"]
        start, step, series = strain.attrs["Xstart"], strain.attrs["Xspacing"], strain[:]
    size, f = round(event.seconds / step), event.frequencies()
    first = round((event.time + 0.75 - event.seconds - start) / step)
    if not (0 <= first <= series.size - size and np.isfinite(series).all()):
        raise ValueError(f"{path} must hold the {event.seconds} seconds about {event.time}")
    window, band = get_window(("tukey", 0.25), size), np.rint(f * event.seconds).astype(int)
    noise = welch(series, 1 / step, window, average="median")[1][band]
    data = step * np.fft.rfft(window * series[first : first + size])[band]
    return data * np.exp(
        2j * np.pi * f * (event.time - start - first * step)
    ), 4 / event.seconds / noise


class Likelihood:
    """A waveform over the event's own is smooth, so it is taken as linear between a few nodes."""

    def __init__(self, event: Event, detectors: list[Detector], nodes: int = 400) -> None:
        f = event.frequencies()
        self.event, self.nodes = event, np.geomspace(f[0], f[-1], nodes)
        own, self.own = (waveform(event, plain(event), x) for x in (f, self.nodes))
        place = np.interp(f, self.nodes, np.arange(nodes)).clip(max=nodes - 1.000001)
        index, share = place.astype(int), place % 1

        def on_nodes(values: Any) -> Any:
            sums = np.zeros(nodes, values.dtype)
            np.add.at(sums, index, (1 - share) * values)
            np.add.at(sums, index + 1, share * values)
            return sums

        times = np.arange(-80, 81) / 2048
        self.norms = np.array([on_nodes(weights * np.abs(own) ** 2) for _, weights in detectors])
        self.overlaps = np.array(
            [
                [on_nodes(weights * data * own.conj() * np.exp(2j * np.pi * f * t)) for t in times]
                for data, weights in detectors
            ],
            np.complex64,
        )

    def __call__(self, sample: Any) -> float:
        model = waveform(self.event, sample, self.nodes)
        if model is None:
            return -np.inf
        ratio = model / self.own
        logs = np.abs(self.overlaps @ ratio.conj().astype(np.complex64)) ** 2
        logs = logs / (2 * self.norms @ np.abs(ratio) ** 2)[:, None]
        peaks = logs.max(axis=1)
        return float(np.sum(peaks + np.log(np.exp(logs - peaks[:, None]).mean(axis=1))))


def sample(likelihood: Likelihood, live: int, seed: int) -> tuple[dict[str, Any], float, float]:
    """The posterior, and the logarithm of the evidence with its error."""
    event, random = likelihood.event, np.random.default_rng(seed)
    sampler = dynesty.NestedSampler(
        likelihood, event.from_unit_cube, 5, live, sample="rwalk", walks=40, rstate=random
    )
    sampler.run_nested(dlogz=0.1, print_progress=False)
    names = "chirp", "ratio", "spin_1", "spin_2", "redshifted_length_km"
    found = dict(zip(names, sampler.results.samples_equal(random).T)) | {"redshift": event.redshift}
    loudness = np.sqrt(2 * sampler.results.logl.max())
    print(f"The best fit has a signal-to-noise ratio near {loudness:.1f}.")
    return (
        with_source_length(found, event.theory, event.convention),
        sampler.results.logz[-1],
        sampler.results.logzerr[-1],
    )


def draw(event: Event, runs: list[dict[str, Any]]) -> Any:
    chirp, ratio, one, other, lengths = (
        np.concatenate([run[name] for run in runs])
        for name in ("chirp", "ratio", "spin_1", "spin_2", "length_km")
    )
    bodies = (
        *masses(np.median(chirp) / (1 + event.redshift), np.median(ratio)),
        np.median(one),
        np.median(other),
    )
    limit = largest_length(
        event.theory, *bodies, convention=event.convention, second_is_star=event.has_star
    )
    bound, kerr = np.quantile(lengths, 0.9), np.mean(lengths < 0.1 * event.longest_km)
    print(f"At 90%, the length is below {bound:.2f} km. The holes end near {limit:.2f} km.")
    counts, edges = np.histogram(lengths, 40, (0, event.longest_km))
    last = edges[1 + np.flatnonzero(counts > 0.05 * kerr * lengths.size / 4)[-1]]
    print(f"From {last:.2f} to {event.longest_km:.2f} km, the odds against are over 20 to 1.")
    figure, axis = plt.subplots(figsize=(5.5, 3.3), layout="constrained")
    axis.stairs(counts, edges, fill=True, label="posterior")
    axis.axvline(bound, color="black", label="90% bound")
    if limit < event.longest_km:
        axis.axvspan(limit, event.longest_km, color="red", alpha=0.15, label="no hole exists")
    axis.set(xlabel=f"length of {event.theory} in km", xlim=(0, event.longest_km), yticks=[])
    axis.legend()
    return figure


def main(words: list[str] | None = None) -> Any:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", help="strain in HDF5, as the observatories publish it")
    parser.add_argument("--event", choices=EVENTS, default="GW230529")
    parser.add_argument("--live", type=int, default=400, help="the sampler's live points")
    given = parser.parse_args(words)
    event = EVENTS[given.event]
    likelihood = Likelihood(
        event, [observed(event, path) for path in given.files] or [injected(event)]
    )
    runs, evidences, errors = zip(*(sample(likelihood, given.live, seed) for seed in (1, 2)))
    bounds = [np.quantile(run["length_km"], 0.9) for run in runs]
    agree = abs(np.diff(evidences)[0]) < 3 * np.hypot(*errors) and max(bounds) < 1.1 * min(bounds)
    for bound, evidence in zip(bounds, evidences):
        print(f"One run gives a bound of {bound:.2f} km, and a log evidence of {evidence:.1f}.")
    print("They have converged." if agree else "They disagree, so give more --live points.")
    return draw(event, list(runs))


if __name__ == "__main__":
    main().savefig("binary_bound.png")
