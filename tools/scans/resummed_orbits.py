"""python -m scans.resummed_orbits [HOLES]: resummed orbits against plain ones and exact paths.

It set the constants of lib/observables/resummed_orbit.cc. Run it with PYTHONPATH=tools:tests.
"""

from __future__ import annotations

import contextlib
import itertools
import sys
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np

import beyondkerr as bk
from exact_orbits import measured

EVEN = ["sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt"]


def shift_and_warning(hole: bk.Spacetime, *orbit: float) -> tuple[Any, bool]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return hole.orbit_frequencies(*orbit), bool(caught)


def fast_holes(random: np.random.Generator) -> Iterator[bk.Spacetime]:
    """With couplings up to 1 - a^2, where plain shifts have long failed."""
    while True:
        spin, size = 1 - 10 ** random.uniform(-3.5, -1), min(1, 10 ** random.uniform(-1.3, 0.4))
        zeta = random.choice([1, 1, -1]) * size * (1 - spin**2)
        with contextlib.suppress(bk.BeyondKerrError):
            yield bk.Spacetime(random.choice(EVEN), zeta, spin=spin, resummed=True)


def error_and_warning(hole: bk.Spacetime, orbit: Any) -> tuple[float, bool] | None:
    """None if it plunges. Beside a resonance, a path must be long before its means settle."""
    for periods in (25, 200, 1600):
        if (found := measured(hole, *orbit, periods)) is None:
            return None
        (p, e, x), exact = found
        (kerr, shift), is_warned = shift_and_warning(hole, p, abs(e), x)
        error = np.abs(kerr + shift - exact).max() / np.abs(exact - kerr).max()
        # Where first order is this sound, a path departs only by the uniform form's zeta^2.
        plain = bk.Spacetime(*hole._arguments[:2], spin=hole.property("spin"))
        (_, first), has_warned = shift_and_warning(plain, p, abs(e), x)
        is_far = p / (1 + abs(e)) > 5  # from the throat, which is what a plain shift warns of
        if error > 0.1 and (is_far or not has_warned) and np.abs(first / kerr).max() < 1e-3:
            error = np.abs(shift - first).max() / np.abs(first).max()
        if error < 0.03 or is_warned:
            break
    return error, is_warned


def against_paths(random: np.random.Generator, holes: int) -> tuple[Any, Any]:
    """The errors of orbits near the separatrix of fast holes, and whether each warned."""
    results = []
    for hole in itertools.islice(fast_holes(random), holes):
        e, x = random.uniform(0.05, 0.7), random.uniform(random.choice([-0.99, 0.6]), 0.99)
        orbit = hole.separatrix(e, x) * random.uniform(1.01, 1.5), e, x
        results.append(error_and_warning(hole, orbit))
    errors, warned = zip(*filter(None, results))
    return np.array(errors), np.array(warned)


def against_plain(random: np.random.Generator, holes: int) -> dict[str, Any]:
    """Slow holes and fast ones, with couplings from 1e-12, and orbits of every shape."""
    rows = []
    for _ in range(holes):
        spin = random.choice([random.uniform(-0.9, 0.9), 1 - 10 ** random.uniform(-4, -1)])
        zeta = random.choice([1, -1]) * 10 ** random.uniform(random.choice([-12, -5]), -2)
        with contextlib.suppress(bk.BeyondKerrError):
            hole = bk.Spacetime(random.choice(EVEN), zeta, spin=spin)
            twin = hole.resummed()
            for _ in range(16):
                e, x = (
                    random.choice([0, random.uniform(0, 0.8)]),
                    random.choice([1, random.uniform(-1, 1)]),
                )
                orbit = float(hole.separatrix(e, x)) * (1 + 10 ** random.uniform(-3, 1)), e, x
                ((kerr, plain), plain_warned), ((_, own), warned) = (
                    shift_and_warning(h, *orbit) for h in (hole, twin)
                )
                departure = np.abs(own - plain).max() / np.abs(plain).max()
                rows.append((zeta, np.abs(plain / kerr).max(), departure, plain_warned, warned))
    names = "zeta", "fraction", "departure", "plain_warned", "warned"
    return dict(zip(names, map(np.array, zip(*rows))))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    count, seeded = int(sys.argv[1]) if sys.argv[1:] else 3000, np.random.default_rng(11)
    misses, has_warned = against_paths(seeded, count)
    print(f"{misses.size} paths: {has_warned.mean():.1%} warn; the worst of the rest:")
    print(np.sort(misses[~has_warned])[-5:])
    found = against_plain(seeded, count)
    is_sound = (found["fraction"] < 0.04) & ~found["plain_warned"]
    print(f"{is_sound.sum()} sound plain shifts: {found['warned'][is_sound].mean():.1%} warn;")
    print(
        f"the others depart by at most {found['departure'][is_sound & ~found['warned']].max():.3f}"
    )
