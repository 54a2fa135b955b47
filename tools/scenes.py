"""Variations on examples/thin_disk.xml, rendered by Gyoto: for the tests and the benchmarks."""

import os
import re
import subprocess
from pathlib import Path

import numpy as np
from astropy.io import fits
from numpy.typing import NDArray

from beyondkerr import Fate, Spacetime

ROOT = Path(__file__).resolve().parent.parent
KERR_METRIC = '<Metric kind="KerrBL"><Spin>0.9</Spin><Mass unit="sunmass">4e6</Mass></Metric>'


def scene_with(**changes: object) -> str:
    """The example with other values. A value that is itself XML replaces the whole element."""
    scene = (ROOT / "examples/thin_disk.xml").read_text()
    for tag, value in changes.items():
        new = str(value) if str(value).startswith("<") else rf"\g<1>{value}</{tag}>"
        scene, count = re.subn(rf"(<{tag}\b[^>]*>).*?</{tag}>", new, scene, flags=re.S)
        if count != 1:
            raise ValueError(f"the example scene has {count} elements {tag}")
    return scene


def render(scene: str, folder: Path, *options: str) -> NDArray[np.float64]:
    (folder / "scene.xml").write_text(scene)
    environment = os.environ | {"LD_LIBRARY_PATH": str(ROOT / "bazel-bin/capi/gyoto")}
    result = subprocess.run(
        ["gyoto", "--quiet", "--nthreads=1", *options, "scene.xml", "!image.fits"],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
    )
    if result.returncode != 0:
        raise RuntimeError(result.stderr)
    return np.array(fits.getdata(folder / "image.fits")[0], dtype=np.float64)


def own_redshift(hole: Spacetime, pixels: int, tolerance: float) -> NDArray[np.float64]:
    """The example's picture from the library alone, on one thread; zero off the disk."""
    distance, inclination = 1000.0, np.radians(80)
    angles = 0.032 * (np.arange(pixels) - (pixels - 1) / 2) / pixels
    across, up = np.meshgrid(angles, angles)

    # Gyoto gives each photon a velocity of unit length, along the coordinates' own directions.
    tt, _, hh, pp, tp = hole.metric(distance, inclination)
    v_phi = -np.sin(across) * np.cos(up) / np.sqrt(pp)
    energy = np.sqrt((tp * v_phi) ** 2 - tt)
    p_phi = pp * v_phi - tp * (energy + tp * v_phi) / tt
    alpha, beta = -p_phi / np.sin(inclination) / energy, np.sin(up) * np.sqrt(hh) / energy
    states = hole.camera(distance, inclination, alpha, beta)
    end, fate = hole.trace(states, far=30, disk=(3, 14), tolerance=tolerance, threads=1)
    is_lit, picture = fate == Fate.DISK, np.zeros(fate.shape)
    gas = hole.circular_orbits(end[is_lit, 1])
    picture[is_lit] = 1 / (energy[is_lit] * gas.u_t * (1 - gas.omega * end[is_lit, 7]))
    return picture
