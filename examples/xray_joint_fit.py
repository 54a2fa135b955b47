"""Fits a line and a thermal continuum together with ELISA, to tell a scalarised hole from Kerr.

The data are those of a scalarised hole of 10 solar masses. The detector has an area of 1000 cm^2
and bins of 100 eV, and looks for 1e6 s. The mass, the distance and the hardening are known.
"""

from typing import Any

import numpy as np
from elisa import MaxLikeFit
from elisa.models import PowerLaw, UniformParameter

from beyondkerr import elisa as disk

EDGES = np.linspace(0.5, 9, 86)
ZETA, SPIN_FRACTION, DEGREES = 0.8, 0.7, 45.0


def model(theory: str, zeta: Any, fraction: float) -> Any:
    shared = {
        "zeta": zeta,
        "spin_fraction": UniformParameter("spin_fraction", fraction, -1, 1),
        "inclination": UniformParameter("inclination", DEGREES, 20, 70),
    }
    line = disk.line(theory, norm=[4e-3, 0, 1e-2], **shared)
    continuum = disk.thermal(theory, rate=[1.0, 0.1, 10], **shared)
    return PowerLaw(alpha=[2.0, 1, 3], K=[0.3, 0.1, 1]) + line + continuum


def fit(seed: int = 1) -> dict[str, Any]:
    truth, response = model("scalarised", ZETA, SPIN_FRACTION), 1000 * np.eye(EDGES.size - 1)
    data = truth.compile().simulate(EDGES, EDGES[:-1], EDGES[1:], response, 1e6, seed=seed)
    models = {
        "kerr": model("kerr", 0.0, 0.5),
        "scalarised": model("scalarised", UniformParameter("zeta", 0.75, 0.55, 2), 0.68),
    }
    results = {}
    for theory, trial in models.items():
        result = results[theory] = MaxLikeFit(data, trial).mle(
            method="lm", throw=False, max_steps=40
        )
        hole = disk.holes(theory, result)["DiskLine"]
        print(f"{theory}: a = {hole.spin:.3f}, zeta = {hole.zeta:.3f},", end=" ")
        print(
            f"and a deviance of {result.deviance['total']:.1f} for {result.dof} degrees of freedom"
        )
    return results


if __name__ == "__main__":
    fit()
