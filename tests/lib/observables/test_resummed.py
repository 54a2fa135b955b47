"""Resummed shifts against the metric taken as exact, and the warnings for plain ones."""

import contextlib
import itertools
import warnings

import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar, newton

import beyondkerr as bk
from helpers import EVEN, assert_below
from scans import resummed_orbits
from scans.resummed_orbits import error_and_warning, fast_holes

pytestmark = pytest.mark.filterwarnings("error")
CASES = [
    ("sgb", 0.9, 1e-2),
    ("sgb", 0.99, 1e-2),
    ("sgb", 0.998, 1e-3),
    ("sgb", 0.9999, 1e-3),
    ("dcs", 0.9999, 1e-3),
    ("quartic_tt", 0.998, 1e-4),
]


def exact_frequencies(hole):
    """Of the prograde ISCO and light ring."""

    def orbit(r):
        g, (dg, _) = hole.metric_derivatives(r, np.pi / 2)
        omega = -dg[0] / (dg[4] + np.sqrt(dg[4] ** 2 - dg[0] * dg[3]))
        return omega, -(g[0] + 2 * omega * g[4] + omega**2 * g[3]), -(g[0] + omega * g[4])

    ring = brentq(lambda r: orbit(r)[1], 1.0001 * hole.property("horizon_radius"), 4, xtol=1e-14)
    bounds, options = (1.0001 * ring, 6), {"xatol": 1e-10}
    isco = minimize_scalar(
        lambda r: orbit(r)[2] / orbit(r)[1] ** 0.5, bounds=bounds, options=options
    ).x
    return orbit(isco)[0], orbit(ring)[0]


@pytest.mark.parametrize(("sector", "spin", "zeta"), CASES)
def test_circular_orbits_against_the_exact_metric(sector, spin, zeta):
    hole = bk.Spacetime(sector, zeta, spin=spin, resummed=True)
    if zeta == 1e-2:  # which is too near the end of the exact holes to be trusted
        warnings.simplefilter("ignore", bk.LargeShiftWarning)
    for name, exact in zip(("isco", "light_ring"), exact_frequencies(hole)):
        kerr, shift = hole.observable(f"prograde_{name}_omega")
        assert_below(shift / (exact - kerr) - 1, 0.03, f"{name}, {sector}, a = {spin}")


def circular_orbit(hole, r):
    """L_z and the three frequencies, in the metric taken as exact."""
    g, (dg, _) = hole.metric_derivatives(r, np.pi / 2)
    omega = -dg[0] / (dg[4] + np.sqrt(dg[4] ** 2 - dg[0] * dg[3]))
    u_t = (-(g[0] + 2 * omega * g[4] + omega**2 * g[3])) ** -0.5
    energy, momentum = -(g[0] + omega * g[4]) * u_t, (g[4] + omega * g[3]) * u_t
    second = hole.inverse_metric_derivatives(r, np.pi / 2, 2)[2][[0, 2]]
    curvature = second @ [energy**2, 0, 0, momentum**2, -2 * energy * momentum]
    return momentum, np.array([*np.sqrt(curvature / (2 * g[1:3])) / u_t, omega])


@pytest.mark.parametrize(
    ("sector", "spin", "zeta", "p"),
    [
        ("sgb", 0.998, 1e-3, 1.5),
        ("quartic_tt", 0.998, 1e-4, 1.7),
        ("dcs", 0.998, 1e-3, 2),
        ("sgb", 0.998, -3e-4, 3),
        ("sgb", 0.998, 1e-2, 1.904),
        ("cubic_even", 0.99, -1e-3, 1.4766),
        ("sgb", 0.9, 1e-2, 2.6),
        ("sgb", 0.9, 1e-2, 2.4),  # which the background does not have
    ],
)
def test_orbits_at_any_distance_against_the_exact_metric(sector, spin, zeta, p):
    warnings.simplefilter("ignore", bk.BeyondKerrWarning)
    hole = bk.Spacetime(sector, zeta, spin=spin, resummed=True)
    momentum, kerr = circular_orbit(bk.Spacetime("kerr", spin=spin), p)
    radius = newton(lambda r: circular_orbit(hole, r)[0] - momentum, p, x1=1.01 * p)
    exact = circular_orbit(hole, radius)[1] - kerr
    error = (hole.orbit_frequencies(p, 0, 1).shift - exact) / np.abs(exact).max()
    assert_below(error, 0.03, f"a resummed orbit at p = {p}, {sector}, a = {spin}")


def test_seeded_orbits_near_the_separatrix_are_right_or_warn():
    warnings.simplefilter("ignore")
    errors, warned = resummed_orbits.against_paths(np.random.default_rng(1), holes=300)
    print(
        f"\nmeasured: {np.mean(warned):.0%} of {len(warned)} warn; median {np.median(errors):.0e}"
    )
    assert len(errors) > 200
    assert np.sum(~warned) > 60  # the others' couplings are too large for the field equations
    assert_below(np.array(errors)[~np.array(warned)], 0.1, "the largest error with no warning")


@pytest.mark.parametrize(
    ("sector", "spin", "zeta", "orbit"),
    [
        ("sgb", 0.94147, 0.11364, (3.4944, 0.6854, 0.9226)),  # deep in the deformation
        ("cubic_even", 0.92844, -0.138, (4.0391, 0.7147, 0.8147)),
        ("quartic_cc", 0.87119, 0.026563, (5.5754, 0.5891, 0.4488)),  # far from separating
        ("quartic_tt", 0.86791, 0.222, (4.2852, 0.3745, 0.9846)),  # a correction above 1
        ("sgb", 0.99935, 6.9878e-5, (10.4934, 0.4756, -0.6085)),  # the first order cancels
    ],
)
def test_the_hardest_orbits_of_long_scans_are_right_or_warn(sector, spin, zeta, orbit):
    warnings.simplefilter("ignore")
    hole = bk.Spacetime(sector, zeta, spin=spin, resummed=True)
    error, is_warned = error_and_warning(hole, orbit)
    assert error < 0.03 or (is_warned and error > 0.1)


@pytest.mark.parametrize("spin", [0.5, 0.99, 0.998, 0.9999])
def test_seeded_orbits_get_the_plain_shift_while_that_holds(spin):
    random, hole = np.random.default_rng(3), bk.Spacetime("sgb", 1e-3 * (1 - spin**2), spin=spin)
    e, x, ratio = random.uniform([0, 0.5, 1.2], [0.8, 1, 3], (1000, 3)).T
    p = ratio * hole.separatrix(e, x)
    plain, resummed = (h.orbit_frequencies(p, e, x).shift for h in (hole, hole.resummed()))
    error = (resummed - plain) / np.abs(plain).max(axis=-1, keepdims=True)
    assert_below(error, 0.02, "resummed against plain shifts at a small coupling")


def test_resummed_shifts_have_no_step_in_any_argument():
    warnings.simplefilter("ignore", bk.BeyondKerrWarning)
    random, line, steps = np.random.default_rng(2), np.linspace(0, 1, 401), []

    def largest_step(shifts):
        return np.abs(np.diff(shifts, 4, axis=0)).max() / np.abs(shifts).max()

    for hole in itertools.islice(fast_holes(random), 15):
        e, x, ratio = random.uniform([0, -1, 1.3], [0.7, 1, 2])
        for es, xs, ratios in (
            (0.7 * line, x, ratio),
            (e, np.cos(np.pi * line), ratio),
            (e, x, 1.3 * 8**line),
        ):
            with contextlib.suppress(bk.OrbitError):  # a large coupling moves the separatrix far
                shift = hole.orbit_frequencies(ratios * hole.separatrix(es, xs), es, xs).shift
                shift[:, 2] -= np.sign(xs) * shift[:, 1]  # Omega_phi itself changes sign at x = 0
                steps.append(largest_step(shift))
    assert len(steps) > 35
    for spins, zetas in ((0.97 + 0.028 * line, 1e-3), (0.99, np.geomspace(1e-13, 1e-2, 401))):
        holes = [
            (bk.Spacetime("sgb", z, spin=a, resummed=True), z)
            for a, z in np.broadcast(spins, zetas)
        ]
        steps.append(largest_step([h.orbit_frequencies(2.42, 0.5, 1).shift / z for h, z in holes]))
    assert_below(steps, 2e-3, "the largest fourth difference")


def test_an_orbit_inside_the_corrected_separatrix_plunges():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.998, resummed=True)
    least = hole.observable("prograde_isco_angular_momentum")
    assert least.kerr < circular_orbit(bk.Spacetime("kerr", spin=0.998), 1.35)[0] < sum(least)
    with pytest.raises(bk.PointError, match="plung"):
        hole.orbit_frequencies(1.35, 0, 1)


def test_wide_orbits_need_no_resumming_and_get_none():
    orbits = np.meshgrid([30, 300, 1e4], [0, 0.5], [1, 0.3, -0.8])
    hole = bk.Spacetime("sgb", 1e-3, spin=0.99)
    plain, resummed = (h.orbit_frequencies(*orbits).shift for h in (hole, hole.resummed()))
    error = (resummed - plain) / np.abs(plain).max(axis=-1, keepdims=True)
    assert_below(error, 1e-2, "resummed against plain shifts of wide orbits")


def everything(hole):
    results = [hole.observable(name) for name in bk.observable_names()]
    results += [hole.ergosurface([0, 1]), hole.shadow(1, [0.3, 3]), hole.multipole(3)]
    results += [hole.epicyclic_frequencies([0.015, -0.003])]
    return [np.concatenate([np.ravel(part) for part in parts]) for parts in zip(*results)]


@pytest.mark.parametrize("form", ["uniform", "published"])
@pytest.mark.parametrize("spin", [0, -0.6, 0.99])
def test_at_small_coupling_they_are_the_plain_shifts(form, spin):
    differences = []
    for zeta in (1e-5, 1e-6, 1e-13):
        hole = bk.Spacetime("sgb,dcs,cubic_odd", 3 * [zeta], spin=spin, mass=2, form=form)
        (kerr, plain), (same, resummed) = everything(hole), everything(hole.resummed())
        assert np.array_equal(kerr, same)
        size = np.abs(plain) + zeta * np.abs(kerr) + 1e-300
        differences.append(np.max(np.abs(resummed - plain) / size))
    assert differences[1] <= differences[0] / 9.5 and differences[0] < 0.01
    assert differences[2] == 0


def test_seeded_orbits_are_never_worse_than_plain():
    warnings.simplefilter("ignore")
    found = resummed_orbits.against_plain(np.random.default_rng(4), holes=150)
    print(
        f"\nmeasured: {found['warned'].mean():.1%} of {found['warned'].size} resummed orbits warn"
    )
    is_sound = (found["fraction"] < 0.04) & ~found["plain_warned"]
    assert is_sound.sum() > 1000
    assert_below(found["departure"][is_sound & ~found["warned"]], 0.1, "the departure from plain")
    assert found["warned"][is_sound].mean() < 0.05
    assert not found["departure"][np.abs(found["zeta"]) < 1e-9].any()


@pytest.mark.parametrize(
    ("sector", "zeta", "spin", "p", "k", "fraction"),
    [("sgb", 1e-10, 0.9, 2.3232, 0, -2.18e-6), ("quartic_cc", 1e-3, 0, 9, 2, -3.66e-7)],
)
def test_a_small_shift_is_the_plain_one(sector, zeta, spin, p, k, fraction):
    kerr, shift = bk.Spacetime(sector, zeta, spin=spin, resummed=True).orbit_frequencies(p, 0, 1)
    assert shift[k] / kerr[k] == pytest.approx(fraction, rel=3e-3)


@pytest.mark.parametrize("p", [2.3232, 2.33, 2.5])
def test_beside_the_isco_the_shift_has_no_noise_at_any_coupling(p):
    warnings.simplefilter("ignore", bk.BeyondKerrWarning)
    scatter = []
    for zeta in np.geomspace(1e-12, 1e-3 * (p - 2.32), 25):
        hole = bk.Spacetime("sgb", -zeta, spin=0.9, resummed=True)
        shift = hole.orbit_frequencies(p + 2e-8 * np.arange(9), 0, 1).shift[:, 0]
        scatter.append(np.abs(np.diff(shift, 2)).max() / abs(shift[0]))
    assert_below(scatter, 1e-3, "the scatter of a resummed shift")


def test_the_resummed_ergosurface_is_where_g_tt_vanishes():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.9999, resummed=True)
    kerr, shift = hole.ergosurface(0.3)
    exact = brentq(lambda r: hole.metric(r, 0.3)[0], hole.property("horizon_radius"), 3)
    assert_below(shift / (exact - kerr) - 1, 0.03, "the ergosurface")


@pytest.mark.parametrize(("zeta", "omega"), [(1e-3, 0.413), (1e-2, 0.335)])
def test_plain_shifts_near_extremality_warn(zeta, omega):
    if zeta > bk.coupling_range("sgb_exact", 0.998)[1]:
        warnings.simplefilter("ignore", bk.BeyondKerrWarning)
    hole = bk.Spacetime("sgb", zeta, spin=0.9999)
    with pytest.warns(bk.LargeShiftWarning):
        hole.observable("prograde_isco_omega")
    assert sum(hole.resummed().observable("prograde_isco_omega")) == pytest.approx(omega, abs=3e-3)


@pytest.mark.parametrize("sector", EVEN)
def test_the_warning_comes_where_resumming_matters(sector):
    names = ["horizon_omega", "surface_gravity", "prograde_isco_omega", "prograde_light_ring_omega"]
    changes = {True: [], False: []}
    for spin in (0.998, 0.9995):
        for zeta in np.outer([1, -1], np.geomspace(3e-6, 1e-3, 16)).flat:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                try:
                    hole = bk.Spacetime(sector, zeta, spin=spin)
                except bk.BeyondKerrError:
                    continue
                plain = np.array([hole.observable(name).shift for name in names])
                is_warned = any(w.category is bk.LargeShiftWarning for w in caught)
                resummed = [hole.resummed().observable(name).shift for name in names]
            if hole.property("max_deformation") < 0.03:
                changes[is_warned].append(np.abs(resummed / plain - 1).max())
    assert_below(changes[False], 0.15, "the largest change that gets no warning")
    assert all(change > 0.05 for change in changes[True])


def test_a_shift_that_rivals_kerr_warns_and_one_that_passes_through_zero_does_not():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.9)
    with pytest.warns(bk.LargeShiftWarning):
        hole.orbit_frequencies(hole.separatrix(0.3, 0.5) + 0.01, 0.3, 0.5)
    with pytest.warns(bk.LargeShiftWarning):
        hole.epicyclic_frequencies(0.99999 * hole.observable("prograde_isco_omega").kerr)
    shifts = bk.sweep("prograde_isco_omega", "sgb", 1e-3, spin=np.linspace(0, 0.95, 40)).shift
    assert shifts.min() < 0 < shifts.max()
