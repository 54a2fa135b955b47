"""The rings n = 0, 1 and 2 of a transparent disk, and Kerr's against the package aart."""

from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from aart.raytracing_f import calculate_observables

import beyondkerr as bk

SPIN, INCLINATION = 0.94, np.radians(17)


def sky(hole: bk.Spacetime, turns: int, steps: int) -> tuple[Any, Any]:
    """Places that crowd towards the shadow's edge, where the rings get ever narrower."""
    angle = 2 * np.pi * (np.arange(turns) + 0.3)[:, None] / turns
    outward = np.geomspace(1e-4, 0.95, steps)
    distance = sum(hole.shadow(INCLINATION, angle)) * (1 + np.r_[-outward[::-1], outward])
    return distance * np.cos(angle), distance * np.sin(angle)


def differences_from_aart() -> list[float]:
    """For each ring, the largest relative difference in where its rays leave the disk."""
    hole = bk.Spacetime("kerr", spin=SPIN)
    alpha, beta = (x.ravel() for x in sky(hole, 24, 40))
    ours = hole.crossings(INCLINATION, alpha, beta, 3, distance=1e8, tolerance=1e-12).radius
    differences = []
    for n, radius in enumerate(ours):
        inside = (radius > 1.5) & (radius < 50)
        theirs = calculate_observables(np.c_[alpha, beta], inside, INCLINATION, SPIN, n, 1e8)[0]
        differences.append(float(np.abs(theirs[inside] / radius[inside] - 1).max()))
        print(f"n = {n}: {inside.sum()} rays agree with aart to {differences[-1]:.1e}")
    return differences


def draw() -> Any:
    hole = bk.Spacetime("sgb", 5e-3, spin=SPIN)
    alpha, beta = (np.r_[x, x[:1]] for x in sky(hole, 90, 120))
    found = hole.crossings(INCLINATION, alpha, beta, 3)
    brightness = np.nan_to_num(found.redshift**3 * np.exp(-found.radius / 4))
    figure, axes = plt.subplots(1, 3, figsize=(9, 3.6), layout="constrained", sharey=True)
    for n, axis in enumerate(axes):
        axis.pcolormesh(alpha, beta, brightness[n], shading="gouraud", cmap="inferno")
        axis.set(
            title=f"n = {n}",
            xlabel=r"$\alpha / M$",
            aspect="equal",
            facecolor="black",
            xlim=(-7, 7),
            ylim=(-7, 7),
        )
    axes[0].set_ylabel(r"$\beta / M$")
    return figure


if __name__ == "__main__":
    differences_from_aart()
    draw().savefig("photon_rings.png")
