"""python -m scans.families [HOLES]: the families' tables against holes that are solved anew."""

import sys
from collections.abc import Iterator

import numpy as np

import beyondkerr as bk
from beyondkerr._convert import Array

FUNCTIONS = {
    "sgb_exact": "phi",
    "dilatonic": "exp(phi) - 1",
    "scalarised": "(1 - exp(-3*phi^2/2))/3",
}


def holes(
    family: str, count: int, seed: int, fastest: float = 0.998, most: float = 1.0
) -> Iterator[tuple[float, float]]:
    """Spins and couplings that have hair. Half the spins crowd towards the fastest."""
    random = np.random.default_rng(seed)
    while count > 0:
        spin = random.choice(
            [random.uniform(-0.9, 0.9), 1 - (1 - fastest) ** random.uniform(0.4, 1)]
        )
        ends = [end for end in bk.coupling_range(family, spin) if end != 0]
        zeta = most * random.choice(ends) * random.uniform(0.1, 1) ** random.choice([0.3, 2])
        near = (bk.Spacetime(family, x * zeta, spin=spin, tolerance=1e-3) for x in (1, 0.98))
        if all(hole.property("max_deformation") > 0 for hole in near):
            count -= 1
            yield float(spin), float(zeta)


def differences(family: str, spin: float, zeta: float) -> Array:
    """Of the observables, the metric and the scalar, each over the larger of one and its value."""
    r, theta = np.meshgrid([1.1, 1.5, 4], [0.1, 0.8, 1.57])
    table = bk.Spacetime(family, zeta, spin=spin)
    r *= table.property("horizon_radius")
    ours, solved = (
        np.r_[
            [hole.exact_observable(name) for name in bk.observable_names()],
            hole.metric(r, theta).ravel(),
            hole.scalar("sgb", r, theta).ravel(),
        ]
        for hole in (table, bk.solve_hole(FUNCTIONS[family], zeta, spin, accuracy=2e-8))
    )
    return np.asarray((ours - solved) / np.maximum(1, np.abs(solved)))


if __name__ == "__main__":
    for name in FUNCTIONS:
        found = [
            (a, np.abs(differences(name, a, z)).max())
            for a, z in holes(name, int(sys.argv[1]) if sys.argv[1:] else 40, 7)
        ]
        slow, fast = (
            np.max([x for a, x in found if (abs(a) > 0.9) == side]) for side in (False, True)
        )
        print(f"{name}: {slow:.1e} to a spin of 0.9, and {fast:.1e} above")
