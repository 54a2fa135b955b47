"""python -m scans.tolerance [HOLES]: how much of its tolerance a handle uses, and at what size.

It is the scan behind the constants of lib/spacetime/patch_builder.cc and patch_check.cc. A change
must keep the first figure below one, and should make the second smaller.
"""

import sys
import warnings

import numpy as np

import beyondkerr as bk


def used_and_bytes(theory: str, spin: float, random: np.random.Generator) -> tuple[float, float]:
    """The largest error of a value, or of a slope over 100, in units of a random tolerance."""
    tolerance = 10 ** random.uniform(-11, -2)
    form = random.choice(["uniform", "published"])
    holes = [
        bk.Spacetime(theory, 1e-9, spin=spin, form=form, tolerance=t) for t in (None, tolerance)
    ]
    inverse = np.r_[random.random(1000), 1 - random.random(1000) ** 3]
    r = holes[0].property("horizon_radius") / inverse
    chi = np.clip(random.uniform(-1.1, 1.1, 2000), -1, 1)
    fields = [[h.deformation_derivatives(r, chi) for h in holes]]
    fields += [[h.scalar_derivatives(f, r, np.arccos(chi)) for h in holes] for f in ("sgb", "dcs")]
    used = []
    for (exact, slopes), (rough, its_slopes) in fields:
        allowed = tolerance * np.abs(exact).max() + 1e-300
        used += [
            np.abs(rough - exact).max() / allowed,
            np.abs(its_slopes - slopes).max() / allowed / 100,
        ]
    return float(np.max(used)), holes[1].property("memory_bytes")


def scan(theory: str, count: int) -> list[tuple[float, float]]:
    """A third of the spins are tiny, and the others crowd towards extremality."""
    random = np.random.default_rng(list(theory.encode()))
    steps = 10 ** random.uniform(-4, 0, count)
    spins = random.choice([-1, 1], count) * np.where(np.arange(count) % 3, 1 - steps, steps)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", bk.LargeCouplingWarning)
        return [used_and_bytes(theory, spin, random) for spin in spins]


if __name__ == "__main__":
    for name in bk.Tables().theories():
        shares, sizes = np.transpose(scan(name, int(sys.argv[1]) if len(sys.argv) > 1 else 300))
        print(
            f"{name}: at most {shares.max():.2f} of the tolerance, in {sizes.mean() / 1e6:.2f} MB"
        )
