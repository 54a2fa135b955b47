"""Seeded scans of the disk's spectra, which set the sizes in lib/spectra/.

python -m scans.spectra [DISKS], with tools/ on the path, prints the figures of docs/accuracy.md.
"""

import sys
import warnings
from collections.abc import Iterator

import numpy as np

import beyondkerr as bk
from beyondkerr._convert import Array

REDSHIFTS = np.r_[0, np.geomspace(0.02, 1.6, 1200), 9]
ENERGIES = np.geomspace(0.05, 20, 41)
THEORIES = {"sgb": 2e-3, "dcs": 2e-3, "cubic_even": 5e-4, "cubic_odd": 2e-4, "mixing": 1e-3}
ODD = ("cubic_odd", "mixing")
STEPPED = ("spin", "zeta", "inclination", "inner", "outer")
Case = tuple[str, int, dict[str, float]]


def cases(count: int, seed: int) -> Iterator[Case]:
    """Half have the ISCO as their inner edge. Spins crowd towards 0.99."""
    random = np.random.default_rng(seed)
    for _ in range(count):
        theory = str(random.choice(list(THEORIES)))
        numbers = {
            "spin": 1 - 10 ** random.uniform(-2, 0),
            "zeta": THEORIES[theory] * 10 ** random.uniform(-3, 0),
            "inclination": np.radians(random.uniform(0, 80 if theory in ODD else 89)),
            "inner": random.choice([0, random.uniform(9.5, 15)]),
            "outer": 10 ** random.uniform(1.3, 5),
        }
        yield theory, int(random.choice([1, 1, -1])), numbers


def hard_cases(count: int, seed: int) -> Iterator[Case]:
    """Down to 1% wide, up to a spin of 0.998, and from face-on to nearly edge-on."""
    random = np.random.default_rng(seed)
    for theory, direction, numbers in cases(count, seed):
        numbers["spin"] = 1 - 10 ** random.uniform(-2.7, 0)
        numbers["zeta"] *= np.sqrt(1 - numbers["spin"])
        hole = bk.Spacetime(theory, numbers["zeta"], spin=numbers["spin"])
        isco = hole.property(f"{'prograde' if direction > 0 else 'retrograde'}_isco_radius")
        numbers["inner"] = isco * random.choice([1, 1, 10 ** random.uniform(0, 1.5)])
        numbers["outer"] = numbers["inner"] * (1 + 10 ** random.uniform(-2, random.choice([1, 4])))
        yield theory, direction, numbers


def running_sums(case: Case, tolerance: float = 1e-3, **changes: float) -> list[Array]:
    """Of lines with the emissivities r^-3, r^-10, 1 and Page and Thorne's, and the continuum."""
    theory, direction, given = case
    p = {name: value + changes.get(name, 0) for name, value in given.items()}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", bk.BeyondKerrWarning)
        disk = bk.Spacetime(theory, p["zeta"], spin=p["spin"]).disk(
            p["inclination"],
            inner=p["inner"],
            outer=p["outer"],
            direction=direction,
            tolerance=tolerance,
        )
    spectra = (
        *(disk.line(REDSHIFTS, bk.power_law(index)) for index in (3, 10, 0)),
        disk.line(REDSHIFTS, limb="darkened"),
        disk.thermal(ENERGIES, 10, 1e18, 10),
    )
    return [np.cumsum(spectrum) for spectrum in spectra]


def error_against_rays(case: Case) -> float:
    """Of the line of r^-10 from the pixels of an image, on a disk narrow enough for those."""
    theory, direction, p = case
    radii = {"inner": p["inner"], "outer": p["inner"] * np.clip(p["outer"] / p["inner"], 1.1, 2)}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", bk.BeyondKerrWarning)
        hole = bk.Spacetime(theory, p["zeta"], spin=p["spin"], tolerance=1e-6)
    disk = hole.disk(p["inclination"], direction=direction, **radii)
    image = hole.image(
        p["inclination"], pixels=1000, direction=direction, width=2 * radii["outer"] + 12, **radii
    )
    g, r = (x[np.isfinite(image.radius)] for x in (image.redshift, image.radius))
    theirs = np.histogram(g, REDSHIFTS, weights=g**3 * r**-10.0 * image.pixel_size**2 / np.pi)[0]
    ours = disk.line(REDSHIFTS, bk.power_law(10))
    return float(np.abs(np.cumsum(ours - theirs)).max() / ours.sum())


def error(case: Case) -> float:
    """The default's, from a disk with a tenth of its tolerance, over the total."""
    pairs = zip(running_sums(case), running_sums(case, 1e-4), strict=True)
    return float(np.max([np.abs(ours - fine).max() / fine[-1] for ours, fine in pairs]))


def roughness(case: Case, name: str) -> float:
    """How far a difference with a step of 1e-8 is from a central one with 1e-5, over its size.

    A derivative below a hundredth of the total counts as that, since only the last digits move.
    For that reason the flat and the steep emissivity are left out.
    """
    if name == "inner" and case[2]["inner"] == 0:
        return 0.0
    scale = case[2][name] if name in ("inner", "outer") else 1.0
    wide = min(1e-5, case[2]["zeta"]) if name == "zeta" else 1e-5
    steps = (0, 1e-8, -wide, wide)
    moved = zip(*(running_sums(case, **{name: scale * step}) for step in steps), strict=True)
    errors = []
    for here, near, below, above in (sums for k, sums in enumerate(moved) if k not in (1, 2)):
        slope = (above - below) / (2 * wide)
        errors.append(
            np.abs((near - here) / 1e-8 - slope).max() / max(np.abs(slope).max(), 0.01 * here[-1])
        )
    return float(np.max(errors))


if __name__ == "__main__":
    found = []
    size = int(sys.argv[1]) if len(sys.argv) > 1 else 100
    print("The largest error of a hard case", max(map(error, hard_cases(size, seed=1))))
    print("Against rays", max(map(error_against_rays, hard_cases(8, seed=2))))
    for case in cases(size, seed=1):
        found.append([error(case), *(roughness(case, name) for name in STEPPED)])
        print(case[0], case[1], *(f"{x:.3g}" for x in (*case[2].values(), *found[-1])), flush=True)
    print("The largest error, and roughness in", ", ".join(STEPPED), np.max(found, axis=0))
