"""Rays, circular orbits and thin disks, against what others wrote and against exact laws."""

import io
import os
import signal
import subprocess
import sys
import time

import astropy.units as u
import numpy as np
import pytest
from astropy.io import fits

import beyondkerr as bk
from helpers import EVEN, ODD, ROOT, assert_below, beyondkerr, with_deformation

pytestmark = pytest.mark.filterwarnings("error::beyondkerr.BeyondKerrWarning")


def page_and_thorne(a, isco, r):
    """Equation (15n) of Page and Thorne, ApJ 191, 499 (1974). Retrograde disks have a < 0."""
    x, x0, roots = np.sqrt(r), np.sqrt(isco), np.roots([1, 0, -3, 2 * a]).real
    total = x - x0 - 1.5 * a * np.log(x / x0)
    for k, root in enumerate(roots):
        weight = 3 * (root - a) ** 2 / (root * np.prod(root - np.delete(roots, k)))
        total -= weight * np.log((x - root) / (x0 - root))
    return 3 * total / (8 * np.pi * x**4 * (x**3 - 3 * x + 2 * a))


@pytest.mark.hosts
@pytest.mark.parametrize("direction", [1, -1])
@pytest.mark.parametrize("spin", [0.1, -0.7, 0.998, 0.9999])
def test_kerrs_disk(spin, direction):
    import kerrgeopy

    hole, a = bk.Spacetime("kerr", spin=spin), direction * abs(spin)
    isco = hole.property(f"{'prograde' if direction > 0 else 'retrograde'}_isco_radius")
    assert isco == pytest.approx(kerrgeopy.separatrix(abs(a), 0, direction), rel=1e-9)
    r = isco * (1 + np.geomspace(1e-2, 1e4, 50))
    orbits = hole.circular_orbits(r, direction)
    assert_below(orbits.flux / page_and_thorne(a, isco, r) - 1, 1e-8, "Page and Thorne's flux")
    assert_below(np.abs(orbits.omega) * (r**1.5 + a) - 1, 1e-13, "Kepler's law")
    energy, momentum, _ = kerrgeopy.constants_of_motion(abs(a), r[20], 0, direction)
    assert orbits.energy[20] == pytest.approx(energy, rel=1e-12)
    assert orbits.angular_momentum[20] == pytest.approx(np.sign(spin) * momentum, rel=1e-12)


@pytest.mark.parametrize("theory", [*EVEN, *ODD, "axidilaton"])
def test_the_disk_radiates_the_binding_energy_and_its_orbits_are_geodesics(theory):
    nodes, weights = np.polynomial.legendre.leggauss(300)
    s, errors, drifts = (nodes + 1) / 2, [], []
    for spin in (0, 0.9, -0.99, 0.9999):
        hole = with_deformation(theory, spin or 1e-3, 1e-3)
        for way in ("prograde", "retrograde"):
            isco = hole.property(f"{way}_isco_radius")
            r = isco / s**2
            theta, omega, energy, momentum, u_t, flux = hole.circular_orbits(r, way)
            tt, rr, hh, pp, tp = hole.metric(r, theta).T
            tilt = (hole.circular_orbits(1.00001 * r, way).theta - theta) / (1e-5 * r)
            area = np.sqrt((tp**2 - tt * pp) * (rr + hh * tilt**2))
            luminosity = weights @ (4 * np.pi * area * energy * flux * isco / s**3)
            errors.append(luminosity / (1 - hole.circular_orbits(isco, way).energy) - 1)
            state = np.column_stack(np.broadcast_arrays(0, r, theta, 0, -energy, 0, 0, momentum))
            rate = hole.geodesic_rhs(state)
            drifts += [
                rate[:, 5:7] / u_t[:, None] ** 2,
                rate[:, [0, 3]] / np.c_[u_t, omega * u_t] - 1,
            ]
            assert (np.abs(theta - np.pi / 2).max() > 1e-12) == (theory in ODD)
    assert_below(errors, 1e-8, f"the luminosity in {theory}")
    assert_below(drifts, 1e-11, f"the geodesic equation on circular orbits in {theory}")


@pytest.mark.hosts
@pytest.mark.parametrize("orbit", [(0.9, 6, 0.5, 0.5), (0.99, 3, 0.3, 0.9), (0.5, 12, 0.7, -0.1)])
def test_a_massive_bodys_path_is_kerrgeopys(orbit):
    import kerrgeopy

    theirs, hole = kerrgeopy.StableOrbit(*orbit), bk.Spacetime("kerr", spin=orbit[0])
    mino = np.linspace(0, 8, 4001)
    t, r, theta, phi = (coordinate(mino) for coordinate in theirs.trajectory())
    nodes, weights = np.polynomial.legendre.leggauss(10)
    inner = mino[:-1, None] + 0.001 * (nodes + 1)
    rs, thetas = (coordinate(inner.ravel()) for coordinate in theirs.trajectory()[1:3])
    proper = np.cumsum((rs**2 + (orbit[0] * np.cos(thetas)) ** 2).reshape(-1, 10) @ weights / 1000)
    states = hole.path([0, r[0], theta[0], 0, -theirs.E, 0, 0, theirs.L], proper, 1e-12)
    errors = (states[:, :4] - np.c_[t, r, theta, phi][1:]) / [t[-1], r.max(), 1, phi[-1]]
    assert_below(errors, 1e-8, "a path against kerrgeopy")


def test_an_image_is_the_same_on_any_number_of_threads_and_in_any_unit():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.9, solar_masses=10)
    one = hole.image(np.radians(60), pixels=(30, 20), threads=1, distance=1000)
    other = hole.image(60 * u.deg, pixels=(30, 20), distance=hole.units.kilometres(1000) * u.km)
    np.testing.assert_array_equal(
        one.radius, hole.image(np.radians(60), pixels=(30, 20), distance=1000).radius
    )
    assert one.brightness == pytest.approx(other.brightness, rel=1e-6)
    assert set(one.fate.flat) == {bk.Fate.HORIZON, bk.Fate.ESCAPED, bk.Fate.DISK}
    lit = one.fate == bk.Fate.DISK
    states = hole.camera(1000, np.radians(60), one.alpha, one.beta[:, None])
    end, fate = hole.trace(states, far=1001, disk=(hole.property("prograde_isco_radius"), 20))
    assert np.array_equal(fate, one.fate)
    gas = hole.circular_orbits(end[lit, 1])
    redshift = 1 / (gas.u_t * (1 - gas.omega * end[lit, 7]))
    assert one.brightness[lit] == pytest.approx(redshift**4 * gas.flux / np.pi, rel=1e-6)


def test_a_wide_ring_has_the_newtonian_line():
    inclination, radius = np.radians(50), 1e4
    ring = {"inner": 0.9 * radius, "outer": 1.1 * radius, "emissivity": np.ones_like}
    image = bk.Spacetime("kerr", spin=0).image(inclination, pixels=200, **ring)
    energy, flux = image.line_profile(6.4 * u.keV, 200)
    total = flux.sum() * np.diff(energy.value)[0]
    assert total == pytest.approx(0.4 * radius**2 * np.cos(inclination), rel=1e-2)
    spread = np.sqrt(np.cov(energy.to_value(u.keV), aweights=flux, ddof=0))
    assert spread == pytest.approx(6.4 * np.sin(inclination) / np.sqrt(2 * radius), rel=1e-2)
    doubled = image.line_profile(6.4, 200, emissivity=lambda r: 2).flux
    assert doubled == pytest.approx(2 * flux)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"inner": 1}, "light ring"),
        ({"outer": np.nan}, "outer = nan"),
        ({"pixels": 0}, "pixels"),
        ({"distance": 1}, "horizon"),
        ({"distance": 3}, "too near"),
        ({"direction": "up"}, "prograde"),
        ({"tolerance": 0}, "tolerance"),
        ({"emissivity": lambda r: r * np.nan}, "emissivity"),
    ],
)
def test_a_bad_scene_is_named(options, words):
    with pytest.raises(ValueError, match=words):
        bk.Spacetime("kerr", spin=0.5).image(1, **{"pixels": 8} | options)


def test_long_work_shows_progress_and_stops_at_control_c():
    script = "import beyondkerr as bk; bk._workers.QUIET_SECONDS = 0\n"
    script += "bk.Spacetime('sgb', 1e-3, spin=0.9).image(1, pixels=3000, tolerance=1e-14)"
    options = {"stderr": subprocess.PIPE, "env": os.environ | {"PYTHONPATH": f"{ROOT}/capi/python"}}
    options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    with subprocess.Popen([sys.executable, "-c", script], **options) as process:
        assert b"beyondkerr: " in process.stderr.read(13)
        time.sleep(0.1)
        process.send_signal(signal.SIGINT)
        assert b"KeyboardInterrupt" in process.communicate(timeout=20)[1]


def test_the_command_writes_pythons_image_as_fits_and_as_csv(tmp_path):
    arguments = "image --theory cubic_odd --zeta 1e-3 --spin -0.9 --inclination 70deg --pixels 21"
    expected = bk.Spacetime("cubic_odd", 1e-3, spin=-0.9).image(70 * u.deg, pixels=21)
    beyondkerr(f"{arguments} --out", tmp_path / "disk.fits")
    rows = np.genfromtxt(io.StringIO(beyondkerr(arguments).stdout), delimiter=",", names=True)
    with fits.open(tmp_path / "disk.fits") as planes:
        planes.verify("exception")
        assert (planes[0].header["THEORY"], planes[0].header["ZETA1"]) == ("cubic_odd", 1e-3)
        assert planes[0].header["CDELT1"] == pytest.approx(expected.pixel_size)
        for name in ("brightness", "radius", "redshift", "fate"):
            np.testing.assert_allclose(planes[name].data, getattr(expected, name), rtol=1e-7)
            np.testing.assert_array_equal(rows[name], planes[name].data.ravel())
    assert ".fits or .csv" in beyondkerr(f"{arguments} --out disk.png", status=1).stderr
