"""The solver of the power: against outside numbers, and as a campaign."""

import itertools
import json

import numpy as np
import pytest

import beyondkerr as bk
from helpers import EVEN, REFERENCE, assert_below, beyondkerr, read_rows

ORBITS = {
    orbit: list(rows)
    for orbit, rows in itertools.groupby(
        read_rows(REFERENCE / "circular_fluxes.csv"), lambda row: (row["a"], row["p"])
    )
}


def solved(a, p, more=""):
    return json.loads(beyondkerr(f"power --spin={a} --radius {p} --format json {more}").stdout)


@pytest.mark.parametrize(("a", "p"), ORBITS)
def test_every_sector_against_the_reference(a, p):
    theirs = ORBITS[a, p]
    ours = solved(a, p, f"--harmonics {min(len(theirs), 12)} --tolerance 1e-2")
    names = ["kerr", *EVEN]
    sums = np.abs([sum(row[name] for row in theirs) for name in names])
    whole = np.maximum(sums, sums[0])
    errors = [[x[name] - y[name] for name in names] for x, y in zip(ours[:-1], theirs)]
    # The reference is good to 1e-8 of a column's sum or Kerr's, and to 5e-6 at a = 0.99.
    assert_below(np.array(errors) / whole, 1e-5 if a == 0.99 else 1e-7, f"the power at a = {a}")


@pytest.mark.hosts
@pytest.mark.parametrize(("a", "p"), [(0.0, 10.0), (0.95, 2.5), (-0.8, 9.0)])
def test_kerrs_power_against_pybhpt(a, p):
    from pybhpt.flux import FluxMode
    from pybhpt.geo import KerrGeodesic
    from pybhpt.teuk import TeukolskyMode

    orbit, errors = KerrGeodesic(abs(a), p, 0.0, -1.0 if a < 0 else 1.0, 8), []
    for row in solved(a, p, "--theory cubic_even --tolerance 1e-2")[:3]:
        total, m = 0, int(row["m"])
        for l in range(max(m, 2), m + 12):
            mode = TeukolskyMode(-2, l, m, 0, 0, orbit)
            mode.solve(orbit)
            total += 2 * sum(FluxMode(orbit, mode).energy.values())
        errors.append(row["kerr"] / total - 1)
    assert_below(errors, 1e-8, f"Kerr's power against pybhpt at a = {a}")


@pytest.mark.hosts
def test_the_tables_against_seeded_orbits_that_were_not_fitted():
    random, kerr_errors, errors = np.random.default_rng(7), [], []
    for a, depth in [(0.97, 0.5), (-0.99, 1.0), *random.uniform([-0.95, 0], [0.95, 1], (4, 2))]:
        isco = bk.Spacetime("kerr", spin=abs(a)).observable(
            f"{'pro' if a > 0 else 'retro'}grade_isco_omega"
        )
        omega = abs(isco.kerr) * depth**3
        exact = json.loads(beyondkerr(f"power --spin={a} --omega {omega} --format json").stdout)[-1]
        for sector in EVEN:
            with pytest.warns(bk.LargeShiftWarning) if depth == 1 else np.errstate():
                kerr, shift = bk.Spacetime(sector, 2.0**-30, spin=a).circular_inspiral(omega)
            scale = max(abs(exact[sector]), omega ** (4 / 3) * exact["kerr"])
            errors.append((shift[1] * 2**30 - exact[sector]) / scale / (10 if abs(a) > 0.95 else 1))
        kerr_errors.append(kerr[1] / exact["kerr"] - 1)
    assert_below(kerr_errors, 1e-6, "Kerr's tabulated power")
    assert_below(errors, 1e-4, "the tabulated shifts, with a tenth of those above a = 0.95")


@pytest.mark.hosts
def test_a_campaign_in_shards_resumes_and_gives_the_shipped_power(tmp_path):
    solve = "solve-power --theory dcs --max-spin 0.02 --spins 2 --orbits 2 --out sums --shard"
    fit = "fit-power sums --out tables"
    beyondkerr(solve, "1/2", cwd=tmp_path)
    assert "shard 2/2" in beyondkerr(fit, status=1, cwd=tmp_path).stderr
    beyondkerr(solve, "2/2", cwd=tmp_path)
    assert "orbits at" not in beyondkerr(solve, "1/1", cwd=tmp_path).stderr
    assert "--spins" in beyondkerr(f"{fit} --max-error 1e-9", status=1, cwd=tmp_path).stderr
    beyondkerr(f"{fit} --max-error 1", cwd=tmp_path)
    tables = bk.Tables(tmp_path / "tables").merged(
        bk.Tables(REFERENCE.parents[2] / "coefficients/dcs.json")
    )
    fresh, shipped = (
        bk.Spacetime("dcs", 1e-3, spin=0.01, tables=t).circular_inspiral(0.05)
        for t in (tables, None)
    )
    assert 0 < abs(fresh.shift[1] / shipped.shift[1] - 1) < 0.2


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--spin 0.5 --radius 3", "inside the ISCO"),
        ("--spin 1 --radius 9", "|a| < 1"),
        ("--spin 0.5 --omega 0", "|omega| >= 1e-12"),
        ("--spin 0.5 --radius 9 --theory cubic_odd", "cubic_odd is odd"),
    ],
)
def test_the_command_refuses_a_bad_orbit(arguments, words):
    assert words in beyondkerr(f"power {arguments}", status=1).stderr
