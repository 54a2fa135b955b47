"""Blurring in many bins, reflection, a lamp's shares, and whole lamp-post spectra."""

import pickle

import numpy as np
import pytest

import beyondkerr as bk
from helpers import assert_below
from ogip_tables import table_file

HOLE = bk.Spacetime("sgb_exact", 0.02, spin=0.8)
DISK = HOLE.disk(np.radians(55), outer=30)
LIGHT = bk.power_law(3)


def mirror(edges, zone):
    return [0.5], [zone.incident(edges)]


@pytest.mark.parametrize("edges", [np.linspace(0.1, 30, 60001), np.geomspace(5e-6, 300, 40001)])
def test_each_bin_of_a_steep_power_law_keeps_its_relative_accuracy(edges):
    g = np.linspace(0, 2, 20001)
    mean = np.average((g[1:] - 5e-5) ** 5, weights=DISK.line(g, LIGHT))
    emitted = -np.diff(edges**-5.0)
    inside = (edges[1:] > 5 * edges[0]) & (edges[1:] < edges[-1] / 10)
    assert_below(
        (DISK.blur(edges, emitted, LIGHT) / emitted / mean - 1)[inside], 2e-4, "a power law"
    )


def test_a_line_in_fine_bins_is_the_line_and_does_not_step():
    edges = np.linspace(0, 12, 60001)
    emitted, energy = 1.0 * (np.arange(60000) == 32000), 6.4001
    line = DISK.line(edges, LIGHT, energy=energy)
    errors = np.cumsum(DISK.blur(edges, emitted, LIGHT) - line / line.sum())
    assert_below(errors, 1e-3, "a line in fine bins")
    indices = np.linspace(1, 4, 31)
    sums = [DISK.blur(edges, emitted, bk.power_law(x))[:30000].sum() for x in indices]
    assert_below(np.diff(sums, 6), 1e-4, "the sixth difference in the index")


def test_bins_of_zero_width_get_zero():
    edges = np.array([0, 0, 3, 5, 5, 5, 7, 12, 12])
    kept, wide = np.unique(edges), np.diff(edges) > 0
    for spectrum in (
        lambda x: DISK.line(x, LIGHT, energy=6.4),
        lambda x: DISK.blur(x, np.diff(x), LIGHT),
        lambda x: DISK.thermal(x, 10, 1e18, 10),
    ):
        assert not spectrum(edges)[~wide].any()
        assert spectrum(edges)[wide] == pytest.approx(spectrum(kept), rel=1e-12)


def test_reflection_against_a_sum_over_rays():
    cosines, edges = np.array([0.2, 0.5, 0.7]), np.geomspace(0.5, 12, 1501)
    middles = np.sqrt(edges[1:] * edges[:-1])
    emitted = (
        np.exp(-((middles - np.array([[4], [6.4], [7]])) ** 2) / 0.1)
        * np.diff(edges)
        * [[3], [1], [2]]
    )
    ours = np.cumsum(DISK.reflection(edges, cosines, emitted, LIGHT))
    image = HOLE.image(np.radians(55), pixels=700, outer=30)
    seen = np.isfinite(image.radius)
    g, below = image.redshift[seen], np.c_[np.zeros(3), np.cumsum(emitted, axis=1)]
    photons = g**3 * LIGHT(image.radius[seen]) / np.pi * (image.alpha[1] - image.alpha[0]) ** 2
    shares = [photons * np.interp(image.cos_emission[seen], cosines, row) for row in np.eye(3)]
    theirs = [
        sum(w @ np.interp(x / g, edges, b) for w, b in zip(shares, below)) for x in edges[600::60]
    ]
    assert_below((ours[599::60] - theirs) / ours[-1], 1e-3, "reflection against rays")


@pytest.mark.parametrize(
    ("spin", "height", "inner"), [(0, 6, None), (0.998, 2, None), (0.5, 10, 12)]
)
def test_a_lamps_shares_against_its_rays(spin, height, inner):
    hole, count = bk.Spacetime("sgb", 1e-4, spin=spin), 20000
    cosines, g = (np.arange(count) + 0.5) * 2 / count - 1, hole.metric(height, 1e-9)
    states = np.zeros((count, 8))
    states[:, [1, 2, 4]] = height, 1e-9, -np.sqrt(-g[0])
    states[:, 5], states[:, 6] = cosines * np.sqrt(g[1]), np.sqrt((1 - cosines**2) * g[2])
    radii = inner or hole.property("prograde_isco_radius"), 50
    fates = hole.trace(states, np.inf, far=1e4, disk=radii).fate
    theirs = [np.mean(fates == fate) for fate in (bk.Fate.DISK, bk.Fate.ESCAPED, bk.Fate.HORIZON)]
    shares = hole.lamp_shares(height, inner=inner, outer=50)
    assert_below(np.subtract(shares, [*theirs, np.sqrt(-g[0])]), 2e-4, "a lamp's shares")


def test_a_far_lamp_over_a_mirror_is_newtons():
    """Half its light falls on the disk, and leaves it as the cosine of the inclination."""
    edges = np.geomspace(1, 10, 6)
    hole = bk.Spacetime("kerr", spin=0)
    direct, reflected = bk.lamp_post_spectrum(hole, 1.0, edges, mirror, height=3e3, outer=1e7)
    plain = bk.Zone(0, 0, 2, 300).incident(edges)
    assert_below([direct / plain - 1, reflected / plain / (2 * np.cos(1)) - 1], 4e-3, "a far lamp")


def test_the_direct_light_over_all_inclinations_is_what_escapes():
    cosines, weights = np.polynomial.legendre.leggauss(6)
    edges, options = (
        np.array([1.0, 2.0]),
        {"height": 3.0, "cutoff": np.inf, "zones": 1, "tolerance": 0.1},
    )
    seen = [
        bk.lamp_post_spectrum(HOLE, np.arccos((1 + x) / 2), edges, mirror, **options).direct[0]
        for x in cosines
    ]
    shares = HOLE.lamp_shares(
        3.0, inner=HOLE.property("prograde_light_ring_radius") * 1.001, outer=1e12
    )
    assert_below(
        weights @ seen / 4 / (0.5 * shares.redshift**2 * shares.escaped) - 1, 1e-5, "the lensing"
    )


def test_zones_of_one_spectrum_add_up_and_a_table_gives_back_its_energy(tmp_path):
    edges, options = np.geomspace(2, 20, 41), {"height": 5, "cutoff": np.inf}
    one, many = (
        bk.lamp_post_spectrum(HOLE, 1.0, edges, mirror, zones=n, **options) for n in (1, 7)
    )
    assert_below(many.reflected / one.reflected - 1, 1e-5, "zones")
    table = pickle.loads(pickle.dumps(bk.TableModel(table_file(tmp_path / "table.fits"))))
    assert table.spectrum(Afe=2.5**0.5) == pytest.approx(
        (table.spectrum(Afe=0.5) + table.spectrum(Afe=5)) / 2
    )
    ratio = (
        bk.lamp_post_spectrum(HOLE, 1.0, edges, table.reflector(Afe=5), **options).reflected
        / one.reflected
    )
    assert 0.9 < ratio[-1] < 1 and ratio.max() > 1.5 and 5 < edges[np.argmax(ratio)] < 7.5
    with pytest.raises(ValueError, match="outside the table"):
        table.spectrum(Afe=6)
    with pytest.raises(ValueError, match="has no iron"):
        table.reflector(iron=1)


def test_a_damaged_table_is_named(tmp_path):
    whole = table_file(tmp_path / "whole.fits").read_bytes()
    table_file(tmp_path / "falling.fits", Gamma=[3.0, 2.0, 1.0])
    for name, data in (("cut", whole[:20000]), ("text", b"energy,flux"), ("empty", b"")):
        (tmp_path / f"{name}.fits").write_bytes(data)
    for name in ("falling", "cut", "text", "empty"):
        with pytest.raises(ValueError, match=f"{name}.fits is no additive"):
            bk.TableModel(tmp_path / f"{name}.fits")


def test_the_faults_of_lamps_and_spins():
    assert 0 < bk.Spacetime("cubic_odd", -0.002, spin=0.998).lamp_post(5)(10.0) < 1
    for light in (bk.power_law(3, 2, 5), HOLE.lamp_post(5)):
        assert np.array_equal(pickle.loads(pickle.dumps(light))(DISK.radii), light(DISK.radii))
    with pytest.warns(bk.LargeCouplingWarning):
        assert bk.Spacetime("sgb", 0.05, spin=1.16).disk(np.radians(47)).line([0, 9]) > 0
    first = HOLE.disk(np.radians(55), outer=30, later_images=False)
    assert 0.9 < pickle.loads(pickle.dumps(first)).line([0, 9]) / DISK.line([0, 9]) < 0.999


@pytest.mark.filterwarnings("ignore::beyondkerr.BeyondKerrWarning")
@pytest.mark.parametrize("theory", ["sgb", "dcs", "cubic_even", "quartic_cc", "quartic_tt"])
def test_the_range_of_spins_is_what_exists(theory):
    for zeta in [*np.outer([1, -1], np.geomspace(1e-6, 0.02, 15)).flat, -0.008]:
        most = bk.spin_range(theory, zeta)[1]
        for spin in most * np.array([1, 1 - 1e-6, 0.999, 0.99, 0.9]):
            bk.Spacetime(theory, zeta, spin=spin, tolerance=1e-3)
        with pytest.raises(ValueError, match="spin"):
            bk.Spacetime(theory, zeta, spin=most + 1e-5)
