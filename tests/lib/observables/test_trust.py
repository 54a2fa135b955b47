"""Seeded scans of the rule for trusting a shift: with no warning, it is within 30% of the truth."""

import operator

import numpy as np
import pytest

import beyondkerr as bk
from helpers import assert_below
from scans import trust

pytestmark = pytest.mark.filterwarnings("ignore::beyondkerr.BeyondKerrWarning")


@pytest.mark.parametrize("resummed", [False, True])
def test_against_sgb_exact(resummed):
    errors, warned = trust.against_exact(50, resummed)
    assert warned.mean() < 0.5
    assert_below(errors[~warned], 0.3, "trusted shifts against sgb_exact")


@pytest.mark.hosts
@pytest.mark.parametrize("resummed", [False, True])
def test_against_paths(resummed):
    errors, warned = trust.against_paths(100, resummed)
    assert (~warned).sum() > 30
    assert_below(errors[~warned], 0.3, "trusted orbits against paths")


@pytest.mark.parametrize("resummed", [False, True])
@pytest.mark.parametrize("theory", ["sgb", "dcs", "cubic_even"])
def test_wide_orbits_follow_the_law_of_a_quadrupole(theory, resummed):
    """At fixed omega, it shifts the vertical frequency by -3/2 M_2 / r^2 of omega."""
    for zeta in (1e-12, 1e-7, 1e-3, 3e-3):
        hole = bk.Spacetime(theory, zeta, spin=0.9, resummed=resummed)
        quadrupole = bk.Spacetime(theory, zeta, spin=0.9).multipole(2).shift[0]
        omega = np.geomspace(1e-40, 1e-5, 71)
        (_, shift), is_warned = trust.with_warning(
            operator.methodcaller("epicyclic_frequencies", omega), hole
        )
        law, rounding = -1.5 * quadrupole * omega ** (7 / 3), 1e-11 * zeta * omega
        assert not is_warned
        assert_below((shift[:, 1] - law) / (0.01 * np.abs(law) + rounding), 1, "far away")


def test_the_faults_of_release_1_3():
    wide = bk.Spacetime("dcs", 1e-3, spin=0.9, resummed=True).epicyclic_frequencies(1e-6)
    assert wide.shift[0] == pytest.approx(1.358e-17, rel=1e-3)
    hole = bk.Spacetime("quartic_cc", 0.01, spin=0)
    assert hole.observable("prograde_isco_omega") == hole.resummed().observable(
        "prograde_isco_omega"
    )
    with pytest.warns(bk.LargeShiftWarning):
        bk.Spacetime("sgb", 0.087, spin=0.3375).orbit_frequencies(7.6855, 0.6879, -0.01)
