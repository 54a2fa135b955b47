"""The factors of docs/couplings.md, against numbers in each paper's own coupling."""

import numpy as np
import pytest

from helpers import per_unit_zeta


def shifted(theory, spin, name):
    hole, zeta = per_unit_zeta(theory, spin)
    kerr, shift = hole.observable(name)
    return kerr, shift / zeta


def test_yunes_and_stein_have_our_zeta():
    (e, de), (l, dl), (w, dw) = (
        shifted("sgb", 0, f"prograde_isco_{name}")
        for name in ("energy", "angular_momentum", "omega")
    )
    # On a circular orbit, the areal radius squared is L (E - Omega L) / Omega.
    change = dl / l + (de - dw * l - w * dl) / (e - w * l) - dw / w
    assert 6 * change / 2 == pytest.approx(-16297 / 9720, rel=1e-11)


def test_yagi_yunes_and_tanaka_have_sixteen_times_ours():
    hole, zeta = per_unit_zeta("dcs", 1e-6)
    kerr, shift = hole.multipole(2)
    assert shift[0] / kerr[0] / (16 * zeta) == pytest.approx(-201 / 1792, rel=1e-9)


@pytest.mark.parametrize("spin", [0, 0.6, 0.99])
def test_kleihaus_kunz_and_radus_smarr_relation(spin):
    # M = 2 T S + 2 Omega J - D / (2 gamma). At first order in alpha, S gains 4 pi alpha.
    hole, zeta = per_unit_zeta("sgb", spin)
    gamma = 2
    alpha = np.sqrt(zeta) / gamma
    temperature = hole.observable("surface_gravity").kerr / (2 * np.pi)
    entropy = hole.observable("horizon_area").kerr / 4 + 4 * np.pi * alpha
    rotation = hole.observable("horizon_omega").kerr * spin
    charge = 2 * gamma * (2 * temperature * entropy + 2 * rotation - 1)
    assert hole.observable("scalar_charge").shift == pytest.approx(charge, rel=1e-9, abs=0)


def test_cardoso_and_others_have_the_opposite_sign():
    area, shift = shifted("quartic_cc", 0, "horizon_area")
    assert -shift / area == pytest.approx(5 / 4, rel=1e-11)  # which is also the change in r
