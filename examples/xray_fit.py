"""Fits a simulated iron line for the spin, the inclination and zeta of `sgb`, with ELISA.

The data are Kerr's. The detector has an area of 1000 cm^2 and bins of 50 eV, and looks for 1e6 s.
"""

from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from elisa import MaxLikeFit
from elisa.models import PowerLaw

from beyondkerr import elisa as disk

SPIN, DEGREES, LINE = 0.9, 45.0, 4e-3
EDGES = np.linspace(2, 9, 141)


def fit(seed: int = 1) -> tuple[Any, Any]:
    truth = PowerLaw(alpha=2.0, K=0.3) + disk.line(
        "kerr", spin=SPIN, inclination=DEGREES, norm=LINE
    )
    response = 1000 * np.eye(EDGES.size - 1)
    data = truth.compile().simulate(EDGES, EDGES[:-1], EDGES[1:], response, 1e6, seed=seed)
    model = PowerLaw(alpha=[2.0, 1, 3], K=[0.3, 0.1, 1]) + disk.line(
        "sgb",
        zeta=[0.002, -0.03, 0.1],
        spin=[0.895, 0, 0.93],
        inclination=[44.8, 20, 70],
        norm=[3.9e-3, 0, 1e-2],
    )
    return data, MaxLikeFit(data, model).mle(method="lm", throw=False, max_steps=40)


def draw(data: Any, result: Any) -> Any:
    best = {name.split(".")[1]: (float(x), float(error)) for name, (x, error) in result.mle.items()}
    for name in ("spin", "inclination", "zeta"):
        print(f"{name} = {best[name][0]:.4f} +- {best[name][1]:.4f}")
    figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4), layout="constrained")
    power = 1 - best["alpha"][0]
    continuum = 1e9 * best["K"][0] * np.diff(EDGES**power) / power
    middles, counts = (EDGES[1:] + EDGES[:-1]) / 2, data.spec_counts
    left.errorbar(middles, counts / continuum, np.sqrt(counts) / continuum, fmt=".", markersize=3)
    left.set(xlabel="energy in keV", ylabel="counts over the continuum")

    # The contours of a Gaussian with the fit's covariance, which hold 68% and 95%.
    names = ["DiskLine.zeta", "DiskLine.spin"]  # in the order that ELISA has them
    root = np.linalg.cholesky(np.array(result.covar(names, parallel=False).matrix))
    turn = np.linspace(0, 2 * np.pi, 200)
    for size in np.sqrt([2.30, 6.18]):
        zeta, spin = size * root @ [np.cos(turn), np.sin(turn)]
        right.plot(best["spin"][0] + spin, best["zeta"][0] + zeta, color="C0")
    right.plot(SPIN, 0, "k+", label="truth")
    right.set(xlabel="a", ylabel="ζ")
    right.legend()
    return figure


if __name__ == "__main__":
    draw(*fit()).savefig("xray_fit.png")
