"""Rays and images at the edges of what they can do."""

import os
import signal
import subprocess
import sys
import time

import astropy.units as u
import numpy as np
import pytest
from astropy.io import fits
from astropy.wcs import WCS

import beyondkerr as bk
from helpers import COMMAND, ROOT, assert_below, beyondkerr, shell

KERR = bk.Spacetime("kerr", spin=0.9)
IMAGE = "image --theory kerr --spin 0.9 --inclination 1"


def test_a_coarse_image_points_to_the_spectra():
    image = bk.Spacetime("kerr", spin=0.998).image(np.radians(70), outer=400)
    with pytest.warns(bk.BeyondKerrWarning, match="disk"):
        image.line_profile(1.0, np.linspace(0, 1.5, 31), lambda r: r**-3.0)


def test_a_wavelength_is_divided_by_the_redshift():
    lengths, _ = bk.Spacetime("kerr", spin=0).image(0.0).line_profile(6563 * u.AA)
    assert 7100 * u.AA < lengths.min() < lengths.max() < 9300 * u.AA


def test_no_photon_reaches_a_camera_from_its_future():
    with pytest.raises(ValueError):
        KERR.camera(1.5, np.pi / 2, -8, 0)


def test_rays_in_the_disks_plane_end_on_it():
    edge_on, near = (
        KERR.image(angle, pixels=(9, 1)).fate for angle in (np.pi / 2, np.pi / 2 - 1e-9)
    )
    assert np.array_equal(edge_on, near) and bk.Fate.DISK in edge_on


def test_an_inner_edge_beyond_the_outer_is_named():
    with pytest.raises(ValueError, match="beyond"):
        KERR.image(1.0, outer=8, direction="retrograde")
    assert "beyond" in beyondkerr(f"{IMAGE} --inner 25", status=1).stderr


def test_a_body_that_passes_far_within_a_step_escapes():
    state = [0, 20, np.pi / 2, 0, -0.9889198653075991, 0.2, 0, 4.5]
    assert bk.Spacetime("kerr", spin=0).trace(state, 1692, far=79.41).fate == bk.Fate.ESCAPED


def test_a_long_path_stops_at_control_c():
    script = (
        "import beyondkerr as b, numpy as n; h = b.Spacetime('kerr', spin=0); print(flush=True)\n"
    )
    script = "import signal; signal.signal(2, signal.default_int_handler)\n" + script
    script += "h.path([0, 20, 1.5, 0, -0.98, 0, 0, 4.5], n.linspace(0, 2e9, 20001))"
    environment = os.environ | {"PYTHONPATH": str(ROOT / "capi/python")}
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=-1, stderr=-1, env=environment
    ) as child:
        child.stdout.readline()
        time.sleep(0.5)
        child.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in child.communicate(timeout=20)[1]


def test_each_pixels_angle_time_and_crossings():
    image = bk.Spacetime("kerr", spin=0).image(
        0.0, pixels=(41, 1), inner=2e3, outer=1e4, distance=1e8
    )
    hit = image.fate == bk.Fate.DISK
    assert_below(image.cos_emission[hit] - 1, 2e-3, "a wide face-on disk's emission angle")
    assert_below(image.time[hit] / 1e8 + 1, 1e-5, "its photons' time")
    image = KERR.image(1.0, pixels=200, width=14)
    found = KERR.crossings(1.0, image.alpha, image.beta[:, None], 3, distance=1e4).radius
    for order in (0, 1):
        chosen = image.crossings == order
        assert_below(found[order][chosen] / image.radius[chosen] - 1, 1e-9, "a pixel's crossing")


def test_fits_axes_are_linear_or_angles(tmp_path):
    image = KERR.image(1.0, pixels=8, width=40)
    image.write_fits(tmp_path / "plain.fits")
    image.write_fits(tmp_path / "python.fits", solar_masses=6.5e9, distance_kpc=16800)
    beyondkerr(f"{IMAGE} --pixels 8 --width 40 --out", tmp_path / "command.fits")
    for name in ("plain.fits", "command.fits"):
        corner = WCS(fits.getheader(tmp_path / name)).wcs_pix2world([[0, 0]], 0)
        assert_below(corner + 17.5, 1e-12, "linear axes")
    header = fits.getheader(tmp_path / "python.fits")
    assert header["SOLMASS"] == 6.5e9
    assert_below(header["CDELT2"] * 3.6e9 / 5 - 3.819, 1e-3, "M87's microarcseconds for each M")


def test_the_output_is_tried_first_and_links_are_followed(tmp_path):
    slow = f"{IMAGE} --pixels 8000 --out"
    (tmp_path / "file").touch()
    assert "cannot" in beyondkerr(slow, tmp_path / "file/a.fits", status=1, timeout=20).stderr
    (tmp_path / "link.csv").symlink_to("target.csv")
    beyondkerr(f"{IMAGE} --pixels 010 --out", tmp_path / "link.csv")
    assert (tmp_path / "link.csv").is_symlink()
    assert len((tmp_path / "target.csv").read_text().splitlines()) == 101


def test_too_many_threads_become_fewer():
    printed = shell(f"ulimit -v 1000000; {COMMAND} {IMAGE} --pixels 300 --jobs 256 --quiet")
    assert (len(printed.stdout.splitlines()), printed.stderr) == (90001, "")
