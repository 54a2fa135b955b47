import json

import mpmath as mp
import numpy as np
import pytest

import beyondkerr as bk
from helpers import EVEN, ROOT, assert_below, multipole_ratio, per_unit_zeta

SPINS = [1e-3, 0.05, 0.3, -0.6, 0.8, 0.9, 0.97, 0.99, -0.999, 0.9999]


def test_the_mass_and_the_spin_are_as_given():
    assert [multipole_ratio("sgb", 0.7, l) for l in (0, 1)] == [0, 0]


@mp.workdps(60)
def test_the_cubic_quadrupole_has_its_closed_form():
    errors = []
    for spin in [*SPINS, *np.linspace(0.01, 0.9999, 50)]:
        a = mp.mpf(spin)
        f = -4 * (8 - 20 * a**2 + 15 * a**4 - 4 * a**6 - 8 * (1 - a * a) ** 2.5) / (7 * a**6)
        errors += [
            multipole_ratio("cubic_even", spin, 2) / float(f) - 1,
            multipole_ratio("cubic_odd", spin, 2) / float(f) + 1j,
        ]
    assert_below(errors, 1e-10, "the cubic quadrupole")


def test_the_quadrupole_at_small_spin():
    known = {"sgb": 4463 / 2625, "dcs": -201 / 112, "quartic_cc": 89 / 25, "quartic_tt": -54 / 25}
    assert_below(
        [multipole_ratio(s, 1e-8, 2) / value - 1 for s, value in known.items()], 1e-10, "a -> 0"
    )


@pytest.mark.parametrize("sector", EVEN)
def test_wide_orbits_measure_the_quadrupole(sector):
    errors = []
    for spin in (0.3, 0.9, 0.99):
        hole, _ = per_unit_zeta(sector, spin)
        v = np.linspace(0.03, 0.1, 30)
        kerr, shift = hole.epicyclic_frequencies(v**3)
        powers = (10 * v[:, None]) ** [0, 2, 3, 4, 5, 6, 7]
        limit = np.linalg.lstsq(powers, shift[:, 1] / kerr[:, 1] / v**4)[0][0]
        errors.append(limit / (-1.5 * hole.multipole(2).shift[0]) - 1)
    assert_below(errors, 1e-4, f"{sector}'s vertical epicyclic frequency against its quadrupole")


def test_old_tables_load_and_say_that_they_have_no_moments():
    tables = bk.Tables(ROOT / "tests/data/format_1/table.json")
    hole = bk.Spacetime("sgb", 1e-3, spin=0.2, tables=tables)
    for ask in (lambda: hole.multipole(2), lambda: hole.inspiral_rates(10, 0, 1)):
        with pytest.raises(bk.BeyondKerrError, match="tables with multipoles"):
            ask()
    with pytest.raises(bk.BeyondKerrError, match="from 0 to 4"):
        bk.Spacetime("kerr", spin=0.2).multipole(5)


def test_damaged_moments_are_refused():
    table = json.loads((ROOT / "coefficients/dcs.json").read_text())
    table["multipoles"][1][0] *= 1.001
    with pytest.raises(bk.TableError, match="multipole_checksum"):
        bk.Tables.from_json(json.dumps(table))
    with pytest.raises(bk.TableError, match="three lists"):
        bk.Tables.from_json(json.dumps(table | {"multipoles": table["multipoles"] * 2}))
