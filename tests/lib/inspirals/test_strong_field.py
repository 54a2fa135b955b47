"""A small body's scalar radiation: the mode sum, its campaign, and the table in the library."""

import json
import warnings

import numpy as np
import pytest

import beyondkerr as bk
from helpers import COMMAND, ROOT, assert_below, beyondkerr, rate_errors, run, summed_rates

pytestmark = pytest.mark.filterwarnings("error")
TABLE = ROOT / "coefficients/fluxes/scalar.json"


def hole(spin, **options):
    return bk.Spacetime("kerr", spin=spin, strong_field=True, **options)


@pytest.mark.hosts
@pytest.mark.parametrize("orbit", [(0.9, 7, 0.15, 0.8), (0.5, 12, 0.1, -0.4)])
def test_whole_orbits_against_pybhpt(orbit):
    with warnings.catch_warnings(action="ignore"):  # of the escapes in its docstrings
        from pybhpt_sum import losses

    (ours,) = summed_rates(orbit[0], [orbit[1:]], 1e-7)
    theirs, _ = losses(*orbit, smallest=1e-7)
    errors = [ours[f"{name}_rate"] for name in ("E", "Lz", "Q")] / -theirs - 1
    assert_below(errors, 1e-5, "the sum against pybhpt")


@pytest.mark.parametrize("spin", [0, 0.95, -0.998])
def test_the_sum_on_circular_equatorial_and_polar_orbits_is_the_limit_of_others(spin):
    edges = [(0, 0.36), (0, 1), (0, 0), (0.3, 1), (0.3, 0), (0.3, -1)]
    beside = [(max(e, 1e-3), 0.999999 * x + 1e-7) for e, x in edges]
    radii = hole(spin).separatrix(*np.transpose(edges)) + 1
    on, near = (
        np.array([row["E_rate"] for row in summed_rates(spin, np.c_[radii, labels], 1e-6)])
        for labels in (edges, beside)
    )
    assert_below(on / near - 1, 1e-5, "the sum on an edge")


@pytest.mark.parametrize("spin", [0, 0.4, -0.83, 0.95, 0.97, -0.99, 0.998])
def test_the_table_at_orbits_that_were_not_fitted(spin):
    random, table = np.random.default_rng(int(1000 * abs(spin))), hole(spin)
    e = np.r_[0, 0.75, 0.2, random.uniform(0, 0.75, 7)]
    x = np.r_[1, 0, -1, random.uniform(-1, 1, 7)]
    ratio = 1 + np.geomspace(0.004, 30, e.size)[random.permutation(e.size)]
    orbits = np.column_stack([ratio * table.separatrix(e, x), e, x])
    errors = np.array([rate_errors(table, row) for row in summed_rates(spin, orbits, 1e-4)])
    allowed = np.where((ratio >= 1.05) & (abs(spin) <= 0.95), 1e-3, 5e-3)[:, None] * [1, 2, 2, 2]
    assert_below(errors / allowed, 1, f"the error over its bound at a = {spin}")


def roughness(values):
    """A step in evenly spaced values shows in their sixth difference, and a smooth curve hardly."""
    return np.abs(np.diff(values, 6, axis=0)).max(axis=0) / np.abs(values).max(axis=0)


def test_rates_have_no_step_in_any_argument():
    random, found = np.random.default_rng(1), []
    for _ in range(12):
        e, x, gap = random.uniform(0.05, 0.8), random.uniform(-0.95, 0.95), random.uniform(0.2, 5)
        table, line = hole(random.uniform(-0.998, 0.998)), np.linspace(0, 1, 2000)
        for es, xs, gaps in ((0.8 * line, x, gap), (e, 2 * line - 1, gap), (e, x, 0.2 * 1e4**line)):
            found.append(
                roughness(table.inspiral_rates(table.separatrix(es, xs) + gaps, es, xs, 1))
            )
    seams = np.linspace([-0.03, 0.79, 0.96], [0.03, 0.86, 0.98], 400).T
    for spins in seams:
        holes = list(map(hole, spins))
        for e, x in ((0.3, 0.9), (0.7, -0.2)):
            rates = [h.inspiral_rates(h.separatrix(e, x) + 1, e, x, 1) for h in holes]
            found.append(roughness(rates))
    assert_below(found, 1e-6, "the largest sixth difference")


@pytest.mark.parametrize("spin", [0, 0.9, -0.998])
def test_the_edges_and_the_far_field(spin):
    table, e, x = hole(spin), np.array([[0], [0.3], [0.8]]), np.array([-1, 0, 0.5, 1])
    near = table.inspiral_rates(
        table.separatrix(e, x) + np.logspace(-9, -2, 8)[:, None, None], e, x, 1
    )
    assert np.isfinite(near).all()
    assert not near[:, 0, :, 1].any()
    assert not near[:, :, [0, 3], 2].any()
    leading = bk.Spacetime("kerr", spin=spin).inspiral_rates(1e18, e, x, 1)
    ours = table.inspiral_rates(1e18, e, x, 1)
    assert ours[..., :2] == pytest.approx(leading[..., :2], rel=1e-8, abs=0)


def test_it_scales_with_the_mass_and_the_charge_and_leaves_the_large_holes_terms():
    unit = hole(0.7).inspiral_rates(8, 0.3, 0.5, 1)
    assert hole(0.7, mass=3).inspiral_rates(24, 0.3, 0.5, 2) == pytest.approx(4 * unit / [1, 3, 3])
    plain = bk.Spacetime("dcs", 1e-3, spin=0.7)
    for twin in (plain.with_strong_field().resummed(), plain.resummed().with_strong_field()):
        assert twin.property("strong_field") == twin.property("resummed") == 1
        own = plain.resummed().inspiral_rates(8, 0.3, 0.5)
        assert twin.inspiral_rates(8, 0.3, 0.5, 1) == pytest.approx(own + unit, rel=1e-12)
    assert plain.property("strong_field") == 0


def test_nothing_is_extrapolated():
    with pytest.raises(bk.BeyondKerrError, match=r"0\.998"):
        hole(0.9985)
    with pytest.raises(bk.PointError, match=r"ends at 0\.8") as caught:
        hole(0.5).inspiral_rates(20, [0.8, 0.81], 0.5, 1)
    assert np.isnan(caught.value.result).any(axis=-1).ravel().tolist() == [False, True]


def test_old_folders_get_the_built_in_table_and_a_damaged_one_is_refused():
    old, expected = bk.Tables(ROOT / "tests/data/format_1/table.json"), hole(0.2)
    for tables in (old, bk.Tables(ROOT / "coefficients")):
        rates = hole(0.2, tables=tables).inspiral_rates(9, 0.3, 0.5, 1)
        assert np.array_equal(rates, expected.inspiral_rates(9, 0.3, 0.5, 1))
    assert TABLE.stat().st_size < 1e6
    table = json.loads(TABLE.read_text())
    for change, words in (
        ({"checksum": "crc32:0"}, "checksum"),
        ({"format_version": 2}, "newer"),
        ({"flux_terms": table["flux_terms"][1:]}, "flux_terms"),
        ({"spin_ranges": table["spin_ranges"][::-1]}, "spin_ranges"),
        ({"max_eccentricity": 1.5}, "max_eccentricity"),
        ({"unit": "one"}, "unit"),
    ):
        with pytest.raises(bk.TableError, match=words):
            bk.Tables.from_json(json.dumps(table | change))


def test_a_campaign_in_shards_resumes_and_gives_the_shipped_rates(tmp_path):
    solve = "solve-fluxes --max-spin 0.1 --orbits 400 --tolerance 1e-3 --out sums --shard"
    fit = "fit-fluxes sums --out tables"
    assert "left" in beyondkerr(solve, "1/2", cwd=tmp_path).stderr
    assert "2/2" in beyondkerr(fit, status=1, cwd=tmp_path).stderr
    beyondkerr(solve, "2/2", cwd=tmp_path)
    assert "already solved" in beyondkerr(solve, "1/2", cwd=tmp_path).stderr
    assert "--orbits" in beyondkerr(f"{fit} --max-error 1e-9", status=1, cwd=tmp_path).stderr
    beyondkerr(f"{fit} --max-error 0.1", cwd=tmp_path)
    fresh = hole(0.05, tables=bk.Tables(tmp_path / "tables")).inspiral_rates(9, 0.4, 0.5, 1)
    shipped = hole(0.05).inspiral_rates(9, 0.4, 0.5, 1)
    assert 0 < abs(fresh[0] / shipped[0] - 1) < 1e-2


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--spin 0.5 --orbit 3,0.1,0.5", "separatrix"),
        ("--spin 1 --orbit 9,0.1,0.5", "spin"),
        ("--spin 0.5 --orbit 9,1.1,0.5", "0 <= e < 1"),
        ("--spin 0.5 --orbit 9,0.1,0.5 --tolerance 0", "tolerance"),
    ],
)
def test_the_command_refuses_a_bad_orbit(arguments, words):
    assert words in beyondkerr(f"fluxes {arguments}", status=None, timeout=20).stderr


@pytest.mark.parametrize("e", [1e-5, 1e-12, 1e-30, 1e-99])
def test_the_sum_on_a_nearly_circular_orbit(e):
    (row,) = summed_rates(0, [(10, e, 1)], 1e-6)
    assert row["e_rate"] / e == pytest.approx(-2.28e-4, rel=3e-3)


@pytest.mark.hosts
def test_a_long_sum_reports_its_progress():
    result = run(
        "timeout", "8", COMMAND, *["fluxes", "--spin", "0.9", "--orbit", "10,0.99,0.5"], status=None
    )
    assert "modes so far" in result.stderr
