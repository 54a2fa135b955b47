"""A seeded scan of rays, which checks the constants of the steps in lib/rays/.

python -m scans.rays [CAMERAS], with tools/ on the path, prints the figures of docs/accuracy.md.
`tools/bench --against` gives what a change in those constants costs in time.
"""

import sys
import warnings
from collections.abc import Iterator

import numpy as np

import beyondkerr as bk
from beyondkerr._convert import Array
from scans.spectra import THEORIES

TOLERANCES = (1e-6, 1e-8, 1e-10)
Camera = tuple[bk.Spacetime, Array]


def cameras(count: int, seed: int) -> Iterator[Camera]:
    """Each has 100 photons from a sky 30 M wide, and is from 30 M to 1e6 M away."""
    random = np.random.default_rng(seed)
    for _ in range(count):
        theory = str(random.choice(list(THEORIES)))
        zeta = THEORIES[theory] * 10 ** random.uniform(-6, 0)
        hole = bk.Spacetime(theory, zeta, spin=1 - 10 ** random.uniform(-2, 0))
        distance, inclination = 10 ** random.uniform(1.5, 6), random.uniform(0, 1.5)
        yield hole, hole.camera(distance, inclination, *random.uniform(-15, 15, (2, 100)))


def errors(camera: Camera, tolerance: float) -> Array:
    """In log r and phi on the disk, against steps good to 1e-14. Another fate gives infinity."""
    hole, photons = camera
    disk = hole.property("prograde_isco_radius"), 20
    ours, true = (hole.trace(photons, far=25, disk=disk, tolerance=x) for x in (tolerance, 1e-14))
    apart = np.hypot(ours.end[:, 1] / true.end[:, 1] - 1, ours.end[:, 3] - true.end[:, 3])
    differs = ours.fate != true.fate
    return np.asarray(np.where(differs, np.inf, apart)[differs | (true.fate == bk.Fate.DISK)])


if __name__ == "__main__":
    warnings.simplefilter("ignore", bk.BeyondKerrWarning)
    all_cameras = list(cameras(int(sys.argv[1]) if len(sys.argv) > 1 else 200, seed=1))
    print("tolerance, rays on the disk; errors over the tolerance: median, 99%, largest")
    for allowed in TOLERANCES:
        found = np.concatenate([errors(camera, allowed) for camera in all_cameras]) / allowed
        print(allowed, len(found), *(f"{x:.3g}" for x in np.quantile(found, [0.5, 0.99, 1])))
