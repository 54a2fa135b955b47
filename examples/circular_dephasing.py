"""How much phase a circular inspiral gains in each even sector, exactly and by the leading term.

The small body has no charge. It spirals from a quarter of the ISCO's frequency to the ISCO.
"""

from typing import Any

import matplotlib.pyplot as plt
import numpy as np

import beyondkerr as bk

SECTORS = ("sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt")
ZETA = 1e-10


def dephasing(sector: str, spin: float) -> tuple[float, float]:
    """Both, in radians of the orbit, per unit zeta and times the mass ratio.

    A negative spin stands for a retrograde orbit.
    """
    hole = bk.Spacetime(sector, ZETA, spin=spin)
    name = "prograde_isco_omega" if spin >= 0 else "retrograde_isco_omega"
    last = 0.999999 * abs(hole.observable(name).kerr)
    exact = hole.dephasing(last / 4, last).phase.shift / ZETA

    # The leading change of the chirp, as a fraction of Kerr's own, from docs/inspirals.md.
    nodes, weights = np.polynomial.legendre.leggauss(40)
    omega = last * (5 + 3 * nodes) / 8
    p, (charge, dipole, quadrupole, _) = omega ** (-2 / 3), bk.hole_moments(sector, spin)
    change = (
        5 * charge**2 * p / 384 if sector == "sgb" else (dipole**2 / 384 - 5 * quadrupole) / p**2
    )
    chirp = hole.circular_inspiral(omega).kerr[:, 2]
    return float(exact), float(-3 / 8 * last * weights @ (omega / chirp * change))


def draw(count: int = 60) -> Any:
    figure, axes = plt.subplots(1, 5, figsize=(13, 2.9), layout="constrained")
    spins = 0.99 * np.sin(np.linspace(-np.pi / 2, np.pi / 2, count))
    for axis, sector in zip(axes, SECTORS):
        exact, leading = np.transpose([dephasing(sector, spin) for spin in spins])
        axis.plot(spins, exact, label="exact")
        axis.plot(spins, leading, "--", label="leading term")
        axis.set(title=sector, xlabel="a, negative if retrograde")
        axis.set_yscale("symlog", linthresh=10.0 ** round(np.log10(np.median(np.abs(exact)))))
    axes[0].set_ylabel("radians, times μ / Mζ")
    axes[0].legend()
    return figure


if __name__ == "__main__":
    draw().savefig("circular_dephasing.png")
