"""A handle with a tolerance keeps it, and keeps what must be exact.

tests/lib/spacetime/patches_test.cc has its continuity.
"""

import json
import pickle

import numpy as np
import pytest

import beyondkerr as bk
from helpers import assert_below, beyondkerr, with_deformation
from scans.tolerance import scan

pytestmark = pytest.mark.filterwarnings("ignore::beyondkerr.LargeCouplingWarning")


@pytest.mark.parametrize("theory", bk.Tables().theories())
def test_seeded_cases_keep_their_tolerance(theory):
    used = [share for share, _ in scan(theory, 36)]
    assert_below(used, 1, f"the error over the tolerance in {theory}")


def test_an_odd_sector_at_a_small_spin_keeps_it_on_the_axis():
    exact, hole = (bk.Spacetime("cubic_odd", 1e-3, spin=0.001, tolerance=t) for t in (None, 1e-5))
    r, chi = np.geomspace(2.001, 1e3, 999)[:, None], np.array([-1.0, 1.0])
    size = np.abs(exact.deformation(r, chi)).max()
    assert_below((hole.deformation(r, chi) - exact.deformation(r, chi)) / size, 1e-5, "the axis")


@pytest.mark.parametrize("theory", ["sgb", "dcs", "quartic_cc", "mixing"])
@pytest.mark.parametrize("spin", [0.3, -0.99])
def test_the_horizon_the_axis_and_the_fall_off_stay_exact(theory, spin):
    zeta = with_deformation(theory, spin, 1e-3)._arguments[1]
    exact, hole = (bk.Spacetime(theory, zeta, spin=spin, tolerance=t) for t in (None, 1e-3))
    horizon, theta = hole.property("horizon_radius"), np.linspace(0.1, 3, 50)
    tt, _, _, pp, tp = hole.metric(horizon * (1 + 1e-14), theta).T
    assert_below((tp**2 - tt * pp) / pp, 1e-12, "the lapse on the horizon")
    assert_below(tp / pp / (tp / pp)[0] - 1, 1e-12, "the horizon's rigid rotation")
    r = horizon * np.geomspace(1.0001, 1e3, 300)
    _, _, hh, pp, _ = hole.metric(r, 1e-9).T
    assert_below(pp / hh / 1e-18 - 1, 1e-14, "a cone on the axis")
    far = np.array([1e6, 1e9])
    error = np.abs(hole.correction(far, 1.0) - exact.correction(far, 1.0))[:, 0]
    assert error[1] <= 1.1e-6 * error[0] + 1e-27, "the error in g_tt must fall as 1 / r^2"


def test_it_is_a_property_that_twins_pickles_and_the_command_keep():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.9, tolerance=1e-4)
    exact = bk.Spacetime("sgb", 1e-3, spin=0.9)
    for twin in (pickle.loads(pickle.dumps(hole)), hole.resummed(), hole.with_strong_field()):
        assert twin.property("tolerance") == 1e-4
        assert np.array_equal(twin.metric(3, 1), hole.metric(3, 1))
    assert not np.array_equal(exact.metric(3, 1), hole.metric(3, 1))
    assert hole.observable("prograde_isco_omega") == exact.observable("prograde_isco_omega")
    arguments = "eval --theory sgb --zeta 1e-3 --spin 0.9 --tolerance 1e-4 --format json"
    (row,) = json.loads(beyondkerr(arguments, input="r,theta\n3,1\n").stdout)
    assert row["g_tt"] == hole.metric(3, 1)[0]
    for bad in (-1e-6, 0.5, np.nan):
        with pytest.raises(bk.BeyondKerrError, match="tolerance"):
            bk.Spacetime("sgb", 1e-3, spin=0.9, tolerance=bad)
