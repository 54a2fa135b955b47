"""What the Python tests share."""

import os
import re
import shlex
import subprocess
from pathlib import Path

import numpy as np

from beyondkerr import Spacetime

ROOT = Path(__file__).resolve().parent.parent
BUILT = ROOT / "bazel-bin"
COMMAND = BUILT / "offline/beyondkerr"
BAZEL_FLAGS = shlex.split(os.environ.get("BAZEL_FLAGS", ""))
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


def per_unit_zeta(theory, spin, **options):
    """The published form at a coupling small enough to raise no warning, and that coupling."""
    zeta = 2.0**-30
    return Spacetime(theory, zeta, spin=spin, form="published", **options), zeta


def code_blocks(page, language):
    text = (ROOT / page).read_text()
    return re.findall(rf"^```{language}\n(.*?)^```", text, flags=re.S | re.M)


def assert_orbit_conserved(output, count=3):
    drifts = [float(x) for x in re.findall(r"drift\s*([^;\s]+)", output)]
    assert len(drifts) == count
    assert_below(drifts, 1e-10, "drift over 100 orbits")
    assert f"on the {Spacetime('kerr', spin=0).instruction_set} path" in output
