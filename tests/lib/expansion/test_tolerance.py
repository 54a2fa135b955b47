"""A handle with a tolerance keeps it, and keeps what must be exact.

tests/lib/expansion/patches_test.cc has its continuity.
"""

import json
import pickle

import numpy as np
import pytest

import beyondkerr as bk
from helpers import assert_below, beyondkerr, with_deformation

pytestmark = pytest.mark.filterwarnings("ignore::beyondkerr.LargeCouplingWarning")


@pytest.mark.parametrize("theory", bk.Tables().theories())
def test_seeded_cases_keep_their_tolerance(theory):
    random, used = np.random.default_rng(list(theory.encode())), []
    for _ in range(24):
        spin = random.choice([-1, 1]) * (1 - 10 ** random.uniform(-4, 0))
        options = {"spin": spin, "form": random.choice(["uniform", "published"])}
        tolerance = 10 ** random.uniform(-11, -2)
        holes = [bk.Spacetime(theory, 1e-9, tolerance=t, **options) for t in (None, tolerance)]
        inverse = np.r_[random.random(1000), 1 - random.random(1000) ** 3]
        r, chi = (
            holes[0].property("horizon_radius") / inverse,
            np.clip(random.uniform(-1.03, 1.03, 2000), -1, 1),
        )
        fields = [[h.deformation_derivatives(r, chi) for h in holes]]
        fields += [
            [h.scalar_derivatives(f, r, np.arccos(chi)) for h in holes] for f in ("sgb", "dcs")
        ]
        for (exact, slopes), (rough, its_slopes) in fields:
            allowed = tolerance * np.abs(exact).max() + 1e-300
            used += [
                np.abs(rough - exact).max() / allowed,
                np.abs(its_slopes - slopes).max() / allowed / 100,
            ]
    assert_below(used, 1, f"the error over the tolerance in {theory}")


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
