"""The built-in families, against outside numbers, the laws of horizons and the solver."""

import functools
import pickle

import numpy as np
import pytest

import beyondkerr as bk
from helpers import REFERENCE, assert_below, read_rows
from scans.families import FUNCTIONS, differences, holes

pytestmark = pytest.mark.filterwarnings("error")
ROWS = read_rows(REFERENCE / "exact_holes.csv")


def goal(spin):
    return 1e-6 if abs(spin) <= 0.9 else 1e-5


def horizon(family, zeta, spin, mass=1.0):
    """The entropy, the temperature and the angular velocity."""
    hole = bk.Spacetime(family, zeta, spin=spin, mass=mass)
    names = "entropy", "surface_gravity", "horizon_omega"
    return np.array([hole.exact_observable(name) for name in names]) / [1, 2 * np.pi, 1]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['theory']}-{row['a']}-{row['zeta']}")
def test_against_the_independent_solver(row):
    hole, errors = bk.Spacetime(row["theory"], row["zeta"], spin=row["a"]), []
    for name, value in row.items():
        if name in bk.observable_names() or name == "entropy":
            errors.append((hole.exact_observable(name) - value) / max(1, abs(value)))
        elif name.startswith("background"):
            errors.append(hole.property(name) - value)
    for k in "12":
        point = row["r" + k], row["theta" + k]
        theirs = np.array(
            [row[x + k] for x in ("g_tt", "g_rr", "g_thth", "g_phph", "g_tph", "phi")]
        )
        ours = np.append(hole.metric(*point), hole.scalar("sgb", *point))
        errors.extend((ours - theirs) / np.maximum(1, np.abs(theirs)))
    assert len(errors) == 25
    assert_below(errors, goal(row["a"]), f"{row['theory']} against exact_holes.csv")


def test_against_published_holes(published):
    for row in read_rows(published / "exact_holes.csv"):
        if row["function"] == "phi" and row["zeta"] <= bk.coupling_range("sgb_exact", row["a"])[1]:
            hole = bk.Spacetime("sgb_exact", row["zeta"], spin=row["a"])
        elif row["source"] != "XPDES":
            hole = bk.solve_hole(row["function"], row["zeta"], row["a"], accuracy=1e-10)
        else:
            continue
        names = [x for x in ("scalar_charge", "surface_gravity", "horizon_area") if row[x] != ""]
        errors = [hole.exact_observable(name) / row[name] - 1 for name in names]
        assert_below(errors, 2 * row["good_to"], row["source"])


@pytest.mark.parametrize("family", FUNCTIONS)
def test_seeded_holes_are_the_solvers(family):
    for spin, zeta in holes(family, 4, seed=1):
        assert_below(differences(family, spin, zeta), goal(spin), f"{family} against the solver")


@pytest.mark.parametrize("family", FUNCTIONS)
def test_the_first_law_holds_across_the_table(family):
    """dM = T dS + Omega dJ at fixed alpha, for a change of M and for one of J."""
    errors = []
    for spin, zeta in holes(family, 25, seed=2, fastest=0.97, most=0.95):
        _, temperature, omega = horizon(family, zeta, spin)
        for mass, momentum in ((1e-5, 0), (0, 1e-5)):
            ends = [(1 + s * mass, spin + s * momentum) for s in (1, -1)]
            above, below = (horizon(family, zeta / m**4, j / m**2, m)[0] for m, j in ends)
            errors.append((temperature * (above - below) / 2 + omega * momentum - mass) / 1e-5)
    assert_below(errors, 1e-4, f"the first law in {family}")


def test_smarrs_relation_and_the_charge_of_sgb_exact():
    """Scaling all lengths gives M = 2 T S + 2 Omega J + 2 alpha dM/dalpha."""
    charges, masses = [], []
    for spin, zeta in holes("sgb_exact", 25, seed=3, most=0.95):
        entropy, temperature, omega = horizon("sgb_exact", zeta, spin)
        charge = bk.Spacetime("sgb_exact", zeta, spin=spin).exact_observable("scalar_charge")
        charges.append((charge / (16 * np.pi * zeta**0.5 * temperature) - 1) / goal(spin))
        above, below = (horizon("sgb_exact", zeta * (1 + h), spin)[0] for h in (1e-4, -1e-4))
        work = -temperature * (above - below) / 1e-4
        masses.append(2 * temperature * entropy + 2 * omega * spin + 2 * work - 1)
    assert_below(charges, 2, "the charge over 16 pi alpha T, in units of the goal of each")
    assert_below(masses, 1e-5, "Smarr's relation")


@pytest.mark.parametrize("family", FUNCTIONS)
def test_the_horizon_is_rigid_and_the_axis_regular(family):
    for spin, zeta in holes(family, 10, seed=4):
        hole, theta = bk.Spacetime(family, zeta, spin=spin), np.linspace(0.1, 1.5, 8)
        r = hole.property("horizon_radius")
        g = hole.metric(r, theta)
        assert_below(-g[:, 4] / g[:, 3] - hole.exact_observable("horizon_omega"), 1e-13, "omega")
        inverse = hole.inverse_metric(r * (1 + 1e-9), theta)
        kappa = np.sqrt(-inverse[:, 1] / inverse[:, 0]) / (2e-9 * r)
        assert_below(kappa / hole.exact_observable("surface_gravity") - 1, 1e-5, "kappa")
        g = hole.metric(r * np.array([1, 1.5, 20]), 1e-8)
        assert_below(g[:, 3] / g[:, 2] / 1e-16 - 1, 1e-12, "the axis")


@pytest.mark.parametrize("spin", [0, -0.4, 0.9, 0.99])
@pytest.mark.parametrize("family", ["sgb_exact", "dilatonic"])
def test_a_tiny_coupling_is_first_order(family, spin):
    r, theta = np.meshgrid([2.01, 3, 30], [0.2, 1, 1.5])
    for zeta in (1e-16, 1e-40):
        exact, first = (bk.Spacetime(name, zeta, spin=spin) for name in (family, "sgb"))
        for part in (
            lambda h: h.deformation(r, np.cos(theta)),
            lambda h: h.scalar("sgb", r, theta),
            lambda h: [
                np.divide(*h.observable(x)[::-1])
                for x in ("surface_gravity", "prograde_isco_omega")
            ],
        ):
            error = np.subtract(part(exact), part(first)) / np.abs(part(first)).max()
            assert_below(error, goal(spin), "a tiny coupling")


@pytest.mark.parametrize("spin", [0, 0.51, 0.9, 0.96])
def test_sgb_exact_reaches_nine_tenths_of_the_edge(spin):
    with pytest.raises(bk.NoHoleError):
        bk.solve_hole("phi", bk.coupling_range("sgb_exact", spin)[1] / 0.9, spin, accuracy=1e-4)
    assert bk.spin_range("sgb_exact", 0.005)[1] > 1


@pytest.mark.hosts
@pytest.mark.parametrize("family", FUNCTIONS)
def test_nothing_steps_along_lines_through_every_tile(family):
    """Halving, towards the larger fourth difference, ends on any step that there is."""

    most = bk.coupling_range(family, 0)[1]

    @functools.cache
    def values(spin, share):
        zeta = share * most
        try:
            return bk.Spacetime(family, zeta, spin=spin).metric(3.0, 1.0)
        except bk.NoHoleError:
            return np.full(5, np.nan)

    steps = []
    lines = [lambda t, s=s: (0.997 * t, s) for s in (0.3, 0.7, 0.023)] + [
        lambda t: (0.2, 0.01 + 0.98 * t)
    ]
    for line in lines:
        places = np.linspace(0, 1, 81)
        bends = np.abs(np.diff([values(*line(t)) for t in places], 4, axis=0)).max(axis=1)
        for start in np.argsort(-np.nan_to_num(bends))[:2]:
            low, high = places[start], places[start + 4]
            for _ in range(32):
                inside = np.linspace(low, high, 9)
                bend = np.abs(np.diff([values(*line(t)) for t in inside], 4, axis=0)).max(axis=1)
                low, high = inside[np.argmax(bend) :][[0, 4]]
            steps.append(bend.max())
    assert np.isfinite(steps).sum() >= 6
    assert_below(np.nan_to_num(steps), 1e-9, f"the largest step in {family}")


def test_inside_its_onsets_the_scalarised_hole_is_kerr():
    for spin, alpha in ((0, 0.72561285), (0.3, 0.73430575), (0.7, -5.35284), (0.9, -0.878666)):
        bald, hairy = (
            bk.Spacetime("scalarised", alpha * abs(alpha) * x, spin=spin)
            for x in (1 - 1e-5, 1 + 1e-5)
        )
        assert np.array_equal(bald.metric(3, 1), bk.Spacetime("kerr", spin=spin).metric(3, 1))
        assert 0 < abs(hairy.scalar("sgb", 3, 1)) < 0.02


def test_differences_from_kerr_are_those_of_the_metric():
    hole = pickle.loads(
        pickle.dumps(bk.Spacetime("scalarised", 0.64, spin=0.5, mass=2, tolerance=1e-6))
    )
    for name in bk.observable_names():
        assert sum(hole.observable(name)) == pytest.approx(hole.exact_observable(name), abs=1e-12)
    assert_below(hole.metric(sum(hole.ergosurface(1.0)), 1.0)[0], 1e-6, "the ergosurface")
    edge = sum(hole.shadow(1.0, 0.0))
    fates = [hole.trace(hole.camera(1e6, 1.0, x * edge, 0), far=2e6).fate for x in (0.999, 1.001)]
    assert fates == [bk.Fate.HORIZON, bk.Fate.ESCAPED]
    isco = hole.exact_observable("prograde_isco_omega")
    assert 0 < sum(hole.epicyclic_frequencies(0.97 * isco))[0] < 0.3 * isco
    assert hole.disk(1.0).line([0, 9]) > 0


@pytest.mark.parametrize(
    "call",
    [
        lambda hole: hole.orbit_frequencies(9, 0.1, 0.5),
        lambda hole: hole.inspiral_rates(9, 0.1, 0.5),
        lambda hole: hole.circular_inspiral(0.01),
        lambda hole: hole.multipole(2),
        lambda hole: bk.quasinormal_modes("sgb_exact", 0.01, spin=0.5),
        lambda hole: bk.Spacetime("sgb_exact,dcs", [0.01, 0.01], spin=0.5),
        lambda hole: bk.Spacetime("sgb_exact", 0.01, spin=0.5, form="published"),
    ],
)
def test_what_expands_in_zeta_refuses(call):
    with pytest.raises(ValueError, match="exact in the coupling"):
        call(bk.Spacetime("sgb_exact", 0.01, spin=0.5))


def test_past_the_table_there_is_no_hole_and_first_order_warns():
    most = bk.coupling_range("sgb_exact", 0.3)[1]
    bk.Spacetime("sgb_exact", most, spin=-0.3)
    with pytest.raises(bk.NoHoleError, match=f"{most:.4f}"[:-1]):
        bk.Spacetime("sgb_exact", 1.001 * most, spin=0.3)
    bk.Spacetime("sgb", 0.99 * most, spin=0.3)
    with pytest.warns(bk.LargeCouplingWarning, match="sgb_exact"):
        bk.Spacetime("sgb", 1.01 * most, spin=0.3)


@pytest.mark.parametrize("family", FUNCTIONS)
def test_every_seeded_hole_in_the_range_is_made(family):
    for spin, zeta in holes(family, 100, seed=5):
        hole = bk.Spacetime(family, zeta, spin=spin, tolerance=1e-6)
        assert np.isfinite(hole.observable("surface_gravity").shift)
        assert hole.property("memory_bytes") < 3e6
