"""The speed of what a fit repeats at every step, as ratios measured in the same run."""

import timeit
from functools import partial

import numpy as np
from bilby.gw import source

import beyondkerr as bk
from beyondkerr.bilby import corrected


def report(what, ours, baseline):
    ratios = []
    for _ in range(7):
        times = [min(timeit.repeat(work, number=1, repeat=5)) for work in (ours, baseline)]
        ratios.append(times[0] / times[1])
    print(f"{what}: {np.median(ratios):.2f}")


def families():
    r, theta = np.random.default_rng(1).uniform([2.2, 0], [30, 3], (20000, 2)).T.copy()
    for name, zeta, spin in (
        ("sgb_exact", 0.02, 0.9),
        ("dilatonic", 0.01, 0.6),
        ("scalarised", 0.64, 0.5),
    ):
        makers = [
            partial(bk.Spacetime, x, z, spin=spin, tolerance=1e-6)
            for x, z in ((name, zeta), ("sgb", 0.01))
        ]
        report(f"{name} over sgb, a new handle", *makers)
        holes = [make() for make in makers]
        report("  its metric", *(partial(x.metric_derivatives, r, theta) for x in holes))
        report("  a disk", *(partial(x.disk, 1.0) for x in holes))


def masses():
    for spin, mu, tolerance in (
        (0.5, 0.01, 0),
        (0.99, 0.01, 0),
        (0.9, 0.5, 0),
        (0.99, 0.01, 1e-6),
        (0.9, 0.5, 1e-6),
    ):
        make = partial(bk.Spacetime, "sgb", 1e-3, spin=spin, tolerance=tolerance)
        moving = iter(mu * (1 + 1e-6 * np.arange(99)))
        what = f"A handle with a mass of {mu}, at a = {spin} and a tolerance of {tolerance}"
        report(what, lambda make=make, moving=moving: make(scalar_mass=next(moving)), make)
        print(f"  its MB: {make(scalar_mass=mu).property('memory_bytes') / 1e6:.1f}")


def blurring():
    disk = bk.Spacetime("kerr", spin=0.9).disk(1.0)
    work = [partial(disk.blur, np.linspace(0.1, 30, n + 1), np.ones(n)) for n in (60000, 3000)]
    report("Blurring 60,000 even bins over 3,000", *work)


def in_bilby():
    binary = np.arange(16 * 1024 + 1) / 16, 20.0, 6.0, 400.0, 0.6, 0.0, 0.0, 0.3, 0.0, 0.0, 1.0, 0.4
    for approximant in ("IMRPhenomD", "IMRPhenomXHM", "IMRPhenomXPHM"):
        host = partial(source.lal_binary_black_hole, *binary, waveform_approximant=approximant)
        ours = partial(
            corrected(source.lal_binary_black_hole), *binary, 1.5, waveform_approximant=approximant
        )
        report(f"{approximant} corrected, over the host alone", ours, host)


if __name__ == "__main__":
    for bench in (families, masses, blurring, in_bilby):
        bench()
