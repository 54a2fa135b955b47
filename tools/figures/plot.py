"""Draws the manual's figures. tools/figures/draw builds what this needs, and runs it."""

import contextlib
import io
import os
import re
import runpy
import shutil
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from exact_holes import families, scalar_mass, scalarised
from matplotlib.figure import Figure

from beyondkerr import LargeCouplingWarning, Spacetime, quasinormal_modes
from beyondkerr import binary_phase as phase_of
from beyondkerr.spacetime import Form, ScalarField
from beyondkerr.units import SUN_KILOMETRES
from scenes import ROOT

FIGURES, PAGES = ROOT / "docs/figures", {"disk": "README.md", "tutorial": "docs/tutorial.md"}
COLOURS = {"kerr": "black", "sgb": "tab:orange", "dcs": "tab:blue", "axidilaton": "tab:green"}
FORMS: tuple[Form, ...] = ("published", "uniform")
FIELDS: tuple[ScalarField, ...] = ("sgb", "dcs")


def metric() -> Figure:
    """The paper's first figure, and beside it the same black holes in the uniform form."""
    figure, axes = plt.subplots(3, 2, sharex=True, sharey="row", figsize=(9, 7))
    for form, (tt, rr, scalar) in zip(FORMS, axes.T, strict=True):
        for theory, colour in COLOURS.items():
            with warnings.catch_warnings(category=LargeCouplingWarning, action="ignore"):
                hole = Spacetime(theory, [] if theory == "kerr" else 0.01, spin=0.99, form=form)
            r = np.geomspace(1.001 * hole.property("horizon_radius"), 20, 300)
            for theta, style in ((np.pi / 2, "-"), (0, "--")):
                g = hole.metric(r, theta)
                tt.plot(r, g[:, 0], style, color=colour, label=theory if theta else None)
                rr.loglog(r, g[:, 1], style, color=colour)
                for field in FIELDS:
                    if field == theory:
                        scalar.plot(r, hole.scalar(field, r, theta), style, color=colour)
        tt.set_title(f"{form} form; equator solid, axis dashed", fontsize=10)
        scalar.set_xlabel("r / M")
    for axis, label in zip(axes[:, 0], ("$g_{tt}$", "$g_{rr}$", r"$\varphi$"), strict=True):
        axis.set_ylabel(label)
    axes[0, 0].legend()
    return figure


def residuals() -> Figure:
    text = subprocess.check_output(ROOT / "bazel-bin/tools/figures/residuals", text=True)
    data = np.genfromtxt(io.StringIO(text), delimiter=",", names=True, dtype=None, encoding="utf-8")
    figure, (by_spin, by_order) = plt.subplots(1, 2, figsize=(10, 4.2), sharey=True)
    for theory in ("sgb", "dcs", "axidilaton"):
        for kind, style in (("spectral", "o"), ("table", "-"), ("series", "--")):
            rows = data[(data["kind"] == kind) & (data["theory"] == theory)]
            by_spin.semilogy(
                rows["spin"],
                rows["residual"],
                style,
                color=COLOURS[theory],
                markersize=3,
                label=theory if kind == "table" else None,
            )
    by_spin.set(xlabel="a", ylabel=r"$\mathcal{E}$", xscale="logit")
    by_spin.set_xticks(
        [0.1, 0.5, 0.9, 0.99, 0.999, 0.9999], ["0.1", "0.5", "0.9", "0.99", "0.999", "0.9999"]
    )
    by_spin.set_title("solver (dots), tables (solid), series to $a^{15}$ (dashed)", fontsize=10)
    by_spin.legend()
    rows = data[(data["kind"] == "resolution") & (data["theory"] == "sgb")]
    for spin in np.unique(rows["spin"]):
        at_spin = rows[rows["spin"] == spin]
        by_order.semilogy(
            at_spin["x"], at_spin["residual"], "o-", markersize=3, label=f"a = {spin}"
        )
    by_order.set_xlabel("N, with n < N and l < N")
    by_order.set_title("sgb, against resolution", fontsize=10)
    by_order.legend()
    return figure


def shifts() -> Figure:
    names = [
        "horizon_omega",
        "prograde_isco_omega",
        "retrograde_isco_omega",
        "prograde_light_ring_omega",
    ]
    spins, zeta = np.tanh(np.linspace(0.02, np.arctanh(0.999), 200)), 1e-9
    figure, axes = plt.subplots(2, 2, figsize=(9, 6), sharex=True)
    for theory in ("sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt"):
        holes = [Spacetime(theory, zeta, spin=spin) for spin in spins]
        for name, axis in zip(names, axes.flat, strict=True):
            kerr, shift = np.transpose([hole.observable(name) for hole in holes])
            axis.plot(spins, shift / kerr / zeta, label=theory)
            axis.set_title(name, fontsize=10)
            axis.set_yscale("symlog", linthresh=0.1)
    figure.supxlabel("a")
    figure.supylabel(r"relative shift per unit $\zeta$")
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=5)
    return figure


def shadow() -> Figure:
    figure, axis = plt.subplots(figsize=(5, 5))
    angle = np.linspace(0, 2 * np.pi, 181)
    for theory, zeta in (("kerr", 0), ("sgb", 0.3), ("cubic_odd", 1.5)):
        hole = Spacetime(theory, [1e-4 * zeta] if zeta else [], spin=0.9)
        kerr, shift = hole.shadow(np.radians(60), angle)
        radius = kerr + 1e4 * shift
        axis.plot(
            radius * np.cos(angle),
            radius * np.sin(angle),
            color=COLOURS.get(theory, "tab:purple"),
            label=rf"{theory}, $\zeta$ = {zeta}" if zeta else theory,
        )
    axis.set(xlabel=r"$\alpha / M$", ylabel=r"$\beta / M$", aspect="equal")
    axis.set_title("a = 0.9 from 60°; first-order shifts, exaggerated", fontsize=10)
    axis.legend(loc="center")
    return figure


def inspiral() -> Any:
    return example("inspiral")["draw"]()


def posterior() -> Any:
    return example("ringdown_nuts")["draw"](4000)


def example(name: str) -> dict[str, Any]:
    return runpy.run_path(str(ROOT / f"examples/{name}.py"))


def circular_dephasing() -> Any:
    return example("circular_dephasing")["draw"]()


def binary_bound() -> Any:
    folder = os.environ.get("STRAIN") or sys.exit("set STRAIN to the folder of GW151226's files")
    files = map(str, Path(folder).glob("*.hdf5"))
    return example("binary_bound")["main"](["--event", "GW151226", *files])


def xray_fit() -> Any:
    script = example("xray_fit")
    return script["draw"](*script["fit"]())


def photon_rings() -> Any:
    return example("photon_rings")["draw"]()


def binary_phase() -> Figure:
    """b_4 of dcs for equal spins, beside Yagi, Yunes and Tanaka's formula for slow ones."""
    figure, axes = plt.subplots(1, 2, figsize=(9, 3.3))
    spin, length = np.linspace(0, 0.99, 100), 0.1
    for axis, x1 in zip(axes, (0.5, 0.75), strict=True):
        x2, unit = 1 - x1, (length / (20 * SUN_KILOMETRES)) ** 4
        terms = phase_of("dcs", 20 * x1, 20 * x2, spin, spin, length_km=length).terms
        force = 15075 / 114688 * (x1**2 + x2**2 - 350 / 201 * x1 * x2)
        slow = 16 / (x1 * x2) ** 2 * (force - 5 / 8192 * (5 / 8 * (x1 - x2)) ** 2) * spin**2
        axis.plot(spin, terms[:, 1] / unit, label="exact")
        axis.plot(spin, slow, "--", label="slow spins")
        axis.set(title=f"masses {x1 / x2:.0f} : 1", xlabel="both spins")
    axes[0].set_ylabel(r"$b_4\, M^4 / \ell^4$")
    axes[0].legend()
    return figure


def ringdown() -> Figure:
    spins, zeta = np.tanh(np.linspace(0, np.arctanh(0.9989), 300)), 1e-9
    figure, axes = plt.subplots(2, 4, figsize=(12, 5.5), sharex=True)
    sectors = "sgb dcs cubic_even quartic_cc quartic_tt mixing cubic_odd quartic_ct"
    ticks = [0, 0.5, 0.9, 0.99, 0.999]
    for axis, sector in zip(axes.flat, sectors.split()):
        shift = quasinormal_modes(sector, zeta, spin=spins, order="continuous").shift / zeta
        for name, part, colour in (("Re", shift.real, "C0"), ("Im", shift.imag, "C1")):
            axis.plot(np.arctanh(spins), part[:, 0], color=colour, label=f"{name}, one mode")
            axis.plot(np.arctanh(spins), part[:, 1], "--", color=colour, label=f"{name}, the other")
        axis.set_title(sector, fontsize=10)
        axis.set_xticks(np.arctanh(ticks), list(map(str, ticks)))
        if np.abs(shift).max() > 5:
            axis.set_yscale("symlog", linthresh=1)
    figure.supxlabel("a")
    figure.supylabel(r"plain $M \delta\omega / \zeta$")
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=4)
    return figure


def run_page(page: str) -> None:
    """Keeps the pictures that a page's own code saves."""
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.S)
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        Path("page.py").write_text("".join(blocks))
        runpy.run_path("page.py")
        for path in Path().glob("*.png"):
            shutil.copy(path, FIGURES)


if __name__ == "__main__":
    every = (metric, residuals, shifts, shadow, inspiral, posterior, ringdown)
    more = (circular_dephasing, binary_phase, xray_fit, photon_rings)
    figures = {
        draw.__name__: draw
        for draw in (*every, *more, families, scalarised, scalar_mass, binary_bound)
    }
    plt.rcParams["figure.constrained_layout.use"] = True
    for name in sys.argv[1:] or [*figures, *PAGES]:
        if name in PAGES:
            run_page(PAGES[name])
        else:
            figures[name]().savefig(FIGURES / f"{name}.png", dpi=100)
