"""Scalars with a mass."""

import numpy as np
import pytest

import beyondkerr as bk
from helpers import REFERENCE, assert_below, beyondkerr, read_rows

ZETA = 2.0**-40
ROWS = read_rows(REFERENCE / "massive_holes.csv")
NAMES = list(ROWS[0])[3:9]


def shifts(sector, spin, mu, names=NAMES, **options):
    hole = bk.Spacetime(sector, ZETA, spin=spin, scalar_mass=mu, **options)
    return np.array([hole.observable(name).shift for name in names]) / ZETA


@pytest.mark.parametrize("row", ROWS, ids=lambda row: f"{row['sector']}-{row['a']}-{row['mu']}")
def test_against_the_independent_solver(row):
    sector, limit = row["sector"], 1e-6 + row["error"]
    hole = bk.Spacetime(sector, ZETA, spin=row["a"], scalar_mass=row["mu"])
    r, chi = (np.array([row[x + k] for k in "123"]) for x in ("r", "chi"))
    theirs = np.array([[row[f"H{f}_{k}"] for f in "1234"] for k in "123"])
    scale = hole.property("max_deformation") / ZETA
    assert_below((hole.deformation(r, chi) / ZETA - theirs) / scale, limit, "the corrections")
    theirs = np.array([row[f"phi_{k}"] for k in "123"])
    scale = np.abs(hole.scalar(sector, hole.property("horizon_radius"), [0, 0.8, 1.57])).max()
    errors = (hole.scalar(sector, r, np.arccos(chi)) - ZETA**0.5 * theirs) / scale
    assert_below(errors, limit, "the scalar")
    kerr = np.array([max(abs(hole.observable(name).kerr), 0.01) for name in NAMES])
    theirs = np.array([row[name] for name in NAMES]) / kerr
    errors = (shifts(sector, row["a"], row["mu"]) / kerr - theirs) / np.abs(theirs).max()
    assert_below(errors, limit, "the shifts")


@pytest.mark.parametrize("sector", ["sgb", "dcs"])
def test_the_first_law(sector):
    """With dS = (dM - Omega dJ) / T, the changes in its two factors have equal cross slopes."""

    def change(mass, momentum, mu):
        hole = bk.Spacetime(
            sector, ZETA / mass**4, spin=momentum / mass**2, mass=mass, scalar_mass=mu * mass
        )
        (kappa, d_kappa), (omega, d_omega) = map(
            hole.observable, ("surface_gravity", "horizon_omega")
        )
        return np.array([-d_kappa, omega * d_kappa - kappa * d_omega]) / kappa**2 / ZETA

    errors, h = [], 1e-5
    for spin, log_mu in np.random.default_rng(1).uniform([0.1, -1.95], [0.97, 0.29], (20, 2)):
        by_mass = change(1 + h, spin, 10**log_mu) - change(1 - h, spin, 10**log_mu)
        by_momentum = change(1, spin + h, 10**log_mu) - change(1, spin - h, 10**log_mu)
        errors.append((by_mass[1] - by_momentum[0]) / np.abs([by_mass, by_momentum]).max())
    assert_below(errors, 1e-4, f"the first law in {sector}")


@pytest.mark.parametrize(("spin", "mu"), [(0.45, 0.33), (0.8, 1.1)])
def test_against_the_exact_solver_at_a_small_coupling(spin, mu):
    zeta = 1e-9
    exact = bk.solve_hole("phi", zeta, spin, potential=f"{mu**2 * zeta**0.5 / 2!r}*phi^2")
    first, point = (
        bk.Spacetime("sgb", zeta, spin=spin, scalar_mass=mu),
        ([2.1, 3, 9], [0.1, 0.5, 0.9]),
    )
    errors = (exact.deformation(*point) - first.deformation(*point)) / first.property(
        "max_deformation"
    )
    assert_below(errors, 1e-6, "against the exact solver")


def test_shifts_are_smooth_and_alike_in_both_forms():
    for line in (
        [(0.6, mu) for mu in np.geomspace(0.01, 2, 400)],
        [(a, 0.2) for a in np.linspace(-0.9, 0.9, 400)],
    ):
        found = np.array([shifts("sgb", *place, names=["horizon_area"]) for place in line])
        assert_below(np.diff(found[:, 0], 8) / np.abs(found).max(), 1e-6, "the eighth difference")
    assert shifts("dcs", 0.9, 0.3, form="published") == pytest.approx(
        shifts("dcs", 0.9, 0.3), rel=1e-12
    )
    assert np.array_equal(shifts("dcs", 0.9, 0), shifts("dcs", 0.9, None))


def test_electronvolts_and_the_command():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.5, solar_masses=10, scalar_mass_ev=1e-12)
    assert hole.property("scalar_mass") == pytest.approx(
        14766.25 / 1.973269804e-7 * 1e-12, rel=1e-6
    )
    said = beyondkerr(
        "eval --theory sgb --zeta 1e-3 --spin 0.5 --mass 10Msun "
        "--scalar-mass 1e-12eV --point 3,1 --format csv"
    )
    assert float(said.stdout.split()[-1].split(",")[2]) == pytest.approx(
        hole.metric(3, 1)[0], rel=1e-12
    )
    assert hole.disk(1.0).line([0, 9]) > 0
    assert np.isfinite(hole.resummed().orbit_frequencies(8, 0.3, 0.5).shift).all()


def test_what_cannot_take_the_mass_refuses():
    tables = bk.Tables().with_scalar_mass(0.3)
    hole = bk.Spacetime("sgb", 1e-3, spin=0.5, tables=tables)
    for call in (
        lambda: hole.inspiral_rates(9, 0.1, 0.5),
        lambda: hole.circular_inspiral(0.01),
        lambda: bk.quasinormal_modes("sgb", 1e-3, spin=0.5, tables=tables),
        lambda: bk.binary_phase("sgb", 9, 5, length_km=1, tables=tables),
    ):
        with pytest.raises(ValueError, match="mass"):
            call()
    for mu in (0.005, 2.1, -1, np.nan):
        with pytest.raises(ValueError, match=r"0\.01.*2"):
            bk.Tables().with_scalar_mass(mu)


def test_a_table_for_one_mass_is_solved_and_fitted(tmp_path):
    beyondkerr(f"solve --theory dcs --max-spin 0.3 --scalar-mass 0.7 --out {tmp_path}/work")
    beyondkerr(f"fit {tmp_path}/work --out {tmp_path}/tables")
    own = shifts("dcs", 0.25, 0.7, tables=bk.Tables(tmp_path / "tables"))
    assert_below((own - shifts("dcs", 0.25, 0.7)) / np.abs(own).max(), 1e-5, "one mass")
