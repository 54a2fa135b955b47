"""The figures of the families, and of scalars with a mass."""

import warnings

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.figure import Figure

from beyondkerr import NoHoleError, Spacetime, coupling_range


def deformation(family: str, zeta: float, spin: float) -> float:
    try:
        return Spacetime(family, zeta, spin=spin, tolerance=1e-2).property("max_deformation")
    except NoHoleError:
        return np.nan


def error_of_first_order(zeta: float, spin: float) -> float:
    if zeta > coupling_range("sgb_exact", spin)[1]:
        return np.nan
    with warnings.catch_warnings(action="ignore"):
        holes = (
            Spacetime("sgb", zeta, spin=spin, resummed=True),
            Spacetime("sgb_exact", zeta, spin=spin),
        )
        first, exact = (hole.observable("scalar_charge").shift for hole in holes)
    return float(100 * abs(first / exact - 1))


def families() -> Figure:
    figure, axes = plt.subplots(2, 2, figsize=(10, 7))
    spins, steps = np.linspace(0, 0.997, 110), np.linspace(0, 1, 110)
    ranges = {
        "sgb_exact": 1e-4 + 0.11 * steps,
        "dilatonic": 0.01 * np.sinh(-5 + 7 * steps),
        "scalarised": 0.3 * np.sinh(-5.8 + 11 * steps),
    }
    for axis, (family, zetas) in zip(axes.flat, ranges.items(), strict=False):
        sizes = np.array([[deformation(family, z, a) for a in spins] for z in zetas])
        axis.pcolormesh(spins, zetas, np.where(sizes == 0, 1, np.nan), cmap="Greys", vmin=0, vmax=4)
        figure.colorbar(
            axis.pcolormesh(spins, zetas, np.where(sizes > 0, sizes, np.nan)),
            label="max_deformation",
        )
        axis.set(
            title=family + ("; Kerr in grey" if family == "scalarised" else ""),
            xlabel="a",
            ylabel="ζ",
        )
    axes[0, 1].set_yscale("symlog", linthresh=0.03)
    axes[1, 0].set_yscale("symlog", linthresh=1)
    zetas = ranges["sgb_exact"][::3]
    errors = [[error_of_first_order(z, a) for a in spins[::3]] for z in zetas]
    figure.colorbar(
        axes[1, 1].pcolormesh(spins[::3], zetas, errors, cmap="magma"), label="per cent"
    )
    axes[1, 1].set(title="sgb's error in the scalar charge", xlabel="a", ylabel="ζ")
    return figure


def scalarised() -> Figure:
    figure, axes = plt.subplots(1, 2, figsize=(10, 3.4))
    holes = {
        "Kerr, a = 0.2": Spacetime("kerr", spin=0.2),
        "scalarised, ζ = 9": Spacetime("scalarised", 9, spin=0.2),
    }
    images = [
        hole.image(1.3, pixels=(500, 310), outer=20).brightness ** 0.3 for hole in holes.values()
    ]
    for axis, title, image in zip(axes, holes, images, strict=True):
        axis.imshow(image, origin="lower", cmap="inferno", vmax=np.max(images))
        axis.set(title=title, xticks=[], yticks=[])
    return figure


def scalar_mass() -> Figure:
    figure, axes = plt.subplots(1, 2, figsize=(9, 3.2))
    masses = np.geomspace(0.01, 2, 50)
    for axis, name in zip(axes, ("horizon_area", "prograde_isco_omega"), strict=True):
        for theory, spin in (("sgb", 0.5), ("sgb", 0.9), ("dcs", 0.5), ("dcs", 0.9)):
            found = np.array(
                [
                    Spacetime(theory, 1e-6, spin=spin, scalar_mass=mu).observable(name)
                    for mu in masses
                ]
            )
            axis.semilogx(masses, 1e6 * found[:, 1] / found[:, 0], label=f"{theory}, a = {spin}")
        axis.set(xlabel="μM", ylabel="relative shift per unit ζ", title=name)
    axes[0].legend()
    return figure
