"""python -m scans.trust [HOLES]: the rule of lib/expansion/trust.h against the truth.

Run it with PYTHONPATH=tools:tests.
"""

from __future__ import annotations

import contextlib
import operator
import sys
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

import beyondkerr as bk
from exact_orbits import measured
from scans.resummed_orbits import EVEN

Question = Callable[[bk.Spacetime], Any]


def with_warning(ask: Question, hole: bk.Spacetime) -> tuple[Any, bool]:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return ask(hole), bool(caught)


def questions(random: np.random.Generator, kerr: bk.Spacetime) -> list[Question]:
    names = [name for name in bk.observable_names() if name != "scalar_dipole"]
    omega = kerr.observable(f"{random.choice(['pro', 'retro'])}grade_isco_omega").kerr
    omega *= 1 - 10 ** random.uniform(-2, -0.01)
    angles = random.uniform(0.1, 3, 2)
    around = angles[1] + np.array([0, 2, 4])  # since a curve is judged by its largest shift
    return [
        *(operator.methodcaller("observable", name) for name in names),
        lambda hole: hole.epicyclic_frequencies(omega),
        lambda hole: hole.ergosurface(angles[0]),
        lambda hole: hole.shadow(angles[0], around),
    ]


def against_exact(count: int, resummed: bool) -> tuple[Any, Any]:
    """The errors of sgb's shifts, and whether each warned.

    A shift passes through zero at some spins, so an error is over the largest of it nearby.
    """
    random, rows = np.random.default_rng(1), []
    for _ in range(count):
        spin = random.choice([random.uniform(0.01, 0.9), 1 - 10 ** random.uniform(-2.7, -1)])
        zeta = bk.coupling_range("sgb_exact", spin)[1] * 10 ** random.uniform(
            random.choice([-11, -2, -1]), 0
        )
        hole, exact = (
            bk.Spacetime("sgb", zeta, spin=spin, resummed=resummed),
            bk.Spacetime("sgb_exact", zeta, spin=spin),
        )
        nearby = [bk.Spacetime("sgb", zeta, spin=1 - (1 - spin) * x) for x in (0.7, 1.3)]
        for ask in questions(random, bk.Spacetime("kerr", spin=spin)):
            with contextlib.suppress(bk.OrbitError):  # the library refuses
                (kerr, shift), is_warned = with_warning(ask, hole)
                try:
                    truth = ask(exact).shift
                except bk.OrbitError:
                    truth = np.inf
                sizes = [truth if np.isfinite(truth).all() else shift]
                for other in nearby:
                    with contextlib.suppress(bk.OrbitError):
                        sizes.append(ask(other).shift)
                sizes.append(1e-3 * hole.property("max_deformation") * kerr)  # the table's error
                rows.append((np.abs(shift - truth).max() / np.abs(sizes).max(), is_warned))
    errors, warned = zip(*rows)
    return np.array(errors), np.array(warned)


def against_paths(count: int, resummed: bool) -> tuple[Any, Any]:
    """The same for bound orbits near the separatrix, against paths in the uniform form."""
    random = np.random.default_rng(2)
    rows: list[tuple[float, bool]] = []
    while len(rows) < count:
        spin = random.choice([random.uniform(0.05, 0.9), 1 - 10 ** random.uniform(-2.5, -1)])
        zeta = random.choice([1, -1]) * (1 - spin**2) * 10 ** random.uniform(-3.5, -1)
        e, x, gap = random.uniform([0.05, -0.95, -2], [0.7, 0.95, -0.3])
        with contextlib.suppress(bk.BeyondKerrError):
            plain = bk.Spacetime(random.choice(EVEN), zeta, spin=spin)
            hole = plain.resummed() if resummed else plain
            start = hole.separatrix(e, x) * (1 + 10**gap), e, x
            for periods in (25, 200, 1600):  # beside a resonance, the means settle slowly
                if (found := measured(hole, *start, periods)) is None:
                    break
                (p, e, x), exact = found
                ask = operator.methodcaller("orbit_frequencies", p, abs(e), x)
                (kerr, shift), is_warned = with_warning(ask, hole)
                error = np.abs(kerr + shift - exact).max() / np.abs(exact - kerr).max()
                if np.abs(shift / kerr).max() < 1e-3:  # the path then has the form's own zeta^2
                    error = min(error, np.abs(shift / ask(plain).shift - 1).max())
                if error < 0.1 or is_warned:
                    break
            if found is not None:
                rows.append((error, is_warned))
    errors, warned = zip(*rows)
    return np.array(errors), np.array(warned)


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for scan in (against_exact, against_paths):
        for is_resummed in (False, True):
            misses, has_warned = scan(int(sys.argv[1]) if sys.argv[1:] else 1000, is_resummed)
            print(scan.__name__, "resummed:" if is_resummed else "plain:", end=" ")
            print(f"{has_warned.mean():.1%} of {misses.size} warn;")
            print("the worst of the rest are", np.sort(misses[~has_warned])[-5:].round(3))
