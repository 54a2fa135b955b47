"""A whole orbit's scalar radiation from pybhpt's single modes: for the tests and the benchmarks."""

import itertools

import numpy as np
from numpy.typing import NDArray
from pybhpt.flux import FluxMode
from pybhpt.geo import KerrGeodesic
from pybhpt.teuk import TeukolskyMode

# Changes of (l, m, j, n), where j = k + m sign(x). Only even l - j radiates.
NEIGHBOURS = [(0, 0, 0, 1), (0, 0, 0, 2), (0, 1, 0, 0), (0, 0, 2, 0), (2, 0, 0, 0), (1, 0, 1, 0)]
NEIGHBOURS += [(1, 1, 1, 0), (1, -1, 1, 0)]


def losses(
    a: float, p: float, e: float, x: float, smallest: float, samples: int = 256
) -> tuple[NDArray[np.float64], int]:
    """The loss of E, L_z and Q for our unit charge, and the number of modes in it.

    It takes the neighbours of each mode whose share of the energy is above `smallest`.
    """
    orbit, sense = KerrGeodesic(a, p, e, x, samples), 1 if x > 0 else -1
    waiting = [(1, m, 1, 0) for m in (-1, 0, 1)] + [(0, 0, 0, 1)]
    seen, total, count = set(waiting), np.zeros(3), 0
    for l, m, j, n in waiting:
        k = j - m * sense
        if orbit.mode_frequency(m, k, n) < 1e-9:  # its mirror image is counted with it
            continue
        mode = TeukolskyMode(0, l, m, k, n, orbit)
        mode.solve(orbit, nsamples=samples)
        flux = FluxMode(orbit, mode)
        # The mirror image doubles it, and pybhpt's unit charge radiates four times as much as ours.
        total, count = total + np.array(flux.totalfluxes) / 2, count + 1
        if abs(flux.energy["I"]) + abs(flux.energy["H"]) < 2 * smallest * total[0]:
            continue
        for change, sign in itertools.product(NEIGHBOURS, (1, -1)):
            l2, m2, j2, n2 = (old + sign * step for old, step in zip((l, m, j, n), change))
            if abs(m2) <= l2 and (l2, m2, j2, n2) not in seen:
                seen.add((l2, m2, j2, n2))
                waiting.append((l2, m2, j2, n2))
    return total, count
