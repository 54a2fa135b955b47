"""What the Python tests share."""

import csv
import json
import os
import re
import shlex
import subprocess
import warnings
from pathlib import Path

import numpy as np

from beyondkerr import Spacetime, quasinormal_modes

ROOT = Path(__file__).resolve().parent.parent
BUILT = ROOT / "bazel-bin"
COMMAND = Path(os.environ.get("BEYONDKERR_TESTED_COMMAND", BUILT / "offline/beyondkerr"))
BAZEL_FLAGS = shlex.split(os.environ.get("BAZEL_FLAGS", ""))
REFERENCE = ROOT / "tests/data/reference"
EVEN = ["sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt"]
ODD = ["cubic_odd", "quartic_ct", "mixing"]


def run(*words, status=0, **options):
    result = subprocess.run(list(map(str, words)), capture_output=True, text=True, **options)
    assert status in (None, result.returncode), result.stdout + result.stderr
    return result


def shell(script, **options):
    return run("bash", "-euo", "pipefail", "-c", script, **options)


def beyondkerr(arguments, *paths, **options):
    return run(COMMAND, *shlex.split(arguments), *paths, **options)


def assert_below(errors, tolerance, what):
    """Fails on NaN. Also prints the figure, which is where the manual's come from."""
    worst = np.max(np.abs(errors))
    print(f"\nmeasured: {what}: {worst:.1e}")
    assert worst <= tolerance, what


def read_rows(path):
    """Those of a CSV file, with numbers as floats."""

    def value(text):
        return float(text) if re.fullmatch(r"[-+.\de]*\d[-+.\de]*", text) else text

    with open(path) as file:
        return [{name: value(text) for name, text in row.items()} for row in csv.DictReader(file)]


def per_unit_zeta(theory, spin, **options):
    """The published form at a coupling small enough to raise no warning, and that coupling."""
    zeta = 2.0**-30
    return Spacetime(theory, zeta, spin=spin, form="published", **options), zeta


def with_deformation(theory, spin, size):
    """A uniform form whose max_deformation is just below `size`. Its zeta allows the spin."""
    published, zeta = per_unit_zeta(theory, spin)
    zeta *= -1 if published.property("h3_at_infinity") < 0 else 1
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for _ in range(12):
            hole = Spacetime(theory, zeta, spin=spin)
            zeta *= 0.97 * size / hole.property("max_deformation")
    return hole


def multipole_ratio(sector, spin, l):
    """The shift of M_l + i S_l over Kerr's value, per unit zeta."""
    hole, zeta = per_unit_zeta(sector, spin, mass=3)
    kerr, shift = (complex(*part) for part in hole.multipole(l))
    assert abs(kerr / (3 * (3j * spin) ** l) - 1) <= 1e-15
    return shift / kerr / zeta


def leading_rates(term, e, x):
    """One term of the rates of a very wide orbit, per unit of its source and scaled to p = 1."""
    p = 1e12

    def rates(theory, charge, power):
        hole, _ = per_unit_zeta(theory, 0.7)
        return hole, hole.inspiral_rates(p, e, x, charge) * p**power / [p, 1, 1]

    if term == "charge":
        return rates("cubic_odd", 1, 3)[1]
    hole, total = rates("cubic_even", 0, 6)
    quadrupole = total / hole.multipole(2).shift[0]
    hole, total = rates("dcs", 0, 6)
    dipole = (total - quadrupole * hole.multipole(2).shift[0]) / hole.observable(
        "scalar_dipole"
    ).shift ** 2
    return {"quadrupole": quadrupole, "dipole": dipole}[term]


def mode_matrix(sector, spin, mode):
    """Kerr's frequency, and polar, axial and mixed per unit zeta. The last is up to its sign."""
    kerr, shift = quasinormal_modes(sector, 2.0**-30, spin=spin, mode=mode)
    return kerr, 2.0**30 * np.array([0, 0, shift[0]] if sector in ODD else [*shift, 0])


def code_blocks(page, language):
    text = (ROOT / page).read_text()
    return re.findall(rf"^```{language}\n(.*?)^```", text, flags=re.S | re.M)


def assert_orbit_conserved(output, count=3):
    drifts = [float(x) for x in re.findall(r"drift\s*([^;\s]+)", output)]
    assert len(drifts) == count
    assert_below(drifts, 1e-10, "the drift of the constants of motion")
    assert f"on the {Spacetime('kerr', spin=0).instruction_set} path" in output


def summed_rates(spin, orbits, tolerance):
    listed = " ".join(f"--orbit {p},{e},{x}" for p, e, x in orbits)
    arguments = f"fluxes --spin {spin} --tolerance {tolerance} --format json {listed}"
    return json.loads(beyondkerr(arguments).stdout)


def rate_errors(hole, exact):
    """Of the table's dE/dt, dp/dt, de/dt and dx/dt, on the scales of docs/accuracy.md."""
    p, e, x = (exact[name] for name in "pex")
    ours = hole.inspiral_step(p, e, x, 1)[0][[4, 0, 1, 2]]
    theirs = np.array([exact[f"{name}_rate"] for name in "Epex"])
    pace = abs(theirs[1]) / p
    scales = [theirs[0], theirs[1], abs(theirs[2]) + e * pace, (1 - x * x) * pace]
    return np.abs(ours - theirs) / np.maximum(np.abs(scales), 1e-12 * pace)
