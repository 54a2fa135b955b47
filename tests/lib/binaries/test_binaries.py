"""The phase of a binary."""

import json

import astropy.units as u
import numpy as np
import pytest

import beyondkerr as bk
from beyondkerr.units import SUN_KILOMETRES, SUN_SECONDS
from helpers import EVEN, ODD, REFERENCE, assert_below, beyondkerr, read_rows

pytestmark = pytest.mark.filterwarnings("error")
RANDOM = np.random.default_rng(1)
M1, M2 = RANDOM.uniform(5, 40, (2, 500))
A1, A2 = RANDOM.uniform(-0.99, 0.99, (2, 500))
X1, X2 = M1 / (M1 + M2), M2 / (M1 + M2)
Z = 1 / ((M1 + M2) * SUN_KILOMETRES) ** 4  # for 1 km


def test_sgb_against_the_formula_that_is_exact_in_the_spins():
    s1, s2 = (2 * np.sqrt(1 - a * a) / (1 + np.sqrt(1 - a * a)) for a in (A1, A2))
    expected = -5 / 7168 * Z * (X1**2 * s2 - X2**2 * s1) ** 2 / (X1 * X2) ** 4
    terms = bk.binary_phase("sgb", M1, M2, A1, A2, length_km=1).terms
    assert_below(terms[:, 0] / expected - 1, 1e-9, "b_-2 against its closed form")
    assert not terms[:, 1:].any()


def test_dcs_tends_to_the_formula_for_slow_spins():
    a1, a2, eta = 1e-4 * A1, 1e-4 * A2, X1 * X2
    radiation = -5 / 8192 * (5 / 8 * (X1 * a2 - X2 * a1)) ** 2
    force = 15075 / 114688 * (X2**2 * a1**2 - 350 / 201 * eta * a1 * a2 + X1**2 * a2**2)
    ours = bk.binary_phase("dcs", M1, M2, a1, a2, length_km=1).terms[:, 1]
    assert_below(ours / (16 * Z / eta**2 * (radiation + force)) - 1, 1e-6, "b_4 at slow spins")


def test_the_moments_are_those_of_the_handles_and_of_the_reference():
    for sector in EVEN:
        for a in (-0.99, 0.0, 0.5):
            hole, moments = bk.Spacetime(sector, 2.0**-40, spin=a), bk.hole_moments(sector, a)
            scalars = [2**20 * hole.observable(f"scalar_{x}").shift for x in ("charge", "dipole")]
            assert moments[:3] == pytest.approx(
                [*scalars, 2**40 * hole.multipole(2).shift[0]],
                rel=1e-9,  # two fits, each good to 7e-10
            )
    rows = read_rows(REFERENCE / "heating.csv")
    errors = [
        (bk.hole_moments(x["sector"], x["a"]).heating - x["heating"]) / x["error"] for x in rows
    ]
    assert_below(errors, 3, "the term in v^5, in the reference's errors")
    for row in rows:
        zeta = bk.zeta_from_length(row["sector"], 3, 10)
        b_5 = bk.binary_phase(
            row["sector"], 10, 10, row["a"], length_km=3, second_is_star=True
        ).terms[2]
        assert b_5 / (5 / 128 * zeta) == pytest.approx(row["heating"], abs=3 * row["error"])


@pytest.mark.parametrize("sector", EVEN)
@pytest.mark.parametrize("a", [-0.8, 0.95])
def test_a_small_body_has_the_phase_of_the_circular_inspiral(sector, a):
    """The curvature of Psi in omega is 2 / (d omega / dt), and the terms differ by v^2."""
    v, mass, hole = 1e-3, 1e3, bk.Spacetime(sector, 1e-12, spin=a)
    power = 1e-12 * (mass * SUN_KILOMETRES) ** (6 if "quartic" in sector else 4)
    phase = bk.binary_phase(sector, mass, 1e-9, a, signed_power=power, second_is_star=True)
    omega = v**3 * (1 + 0.003 * np.array([-1, 0, 1]))
    curvature = (
        np.diff(phase.delta_psi(omega / (np.pi * mass * SUN_SECONDS)), 2) / (0.003 * v**3) ** 2
    )
    kerr, shift = hole.circular_inspiral(v**3)
    assert_below(
        curvature * phase.eta / (-2 * shift[2] / kerr[2] ** 2) - 1,
        1e-4,
        "the limit of a small body",
    )


def test_exchange_linearity_sums_and_stars():
    names, powers = "sgb,dcs,quartic_tt,mixing", [1.0, -2.0, 30.0, 1.0]
    whole = bk.binary_phase(names, M1, M2, A1, A2, signed_power=powers).terms
    exchanged = bk.binary_phase(names, M2, M1, A2, A1, signed_power=powers).terms
    assert exchanged == pytest.approx(whole, rel=1e-12, abs=0)
    parts = [
        x * bk.binary_phase(n, M1, M2, A1, A2, signed_power=1).terms
        for n, x in zip(names.split(","), powers)
    ]
    assert sum(parts) == pytest.approx(whole, rel=1e-10, abs=0)
    both = bk.binary_phase("axidilaton", M1, M2, A1, A2, length_km=-1).terms
    assert both == pytest.approx(parts[1] / 2 - parts[0], rel=1e-12, abs=0)
    for sector in [*ODD, *EVEN]:
        assert not bk.binary_phase(
            sector, M1, M2, A1, A2, length_km=float(sector in ODD)
        ).terms.any()
    star = bk.binary_phase("sgb", 8, 1.4, 0.6, np.nan, length_km=1, second_is_star=True).terms[0]
    assert star == pytest.approx(-5 / 28672 * (3.2 / 1.8) ** 2 * bk.zeta_from_length("sgb", 1, 8))


@pytest.mark.parametrize("sector", [*EVEN, *ODD])
def test_it_warns_from_the_largest_length_on(sector):
    lengths = bk.largest_length(sector, M1, M2, A1, A2)
    bk.binary_phase(sector, M1, M2, A1, A2, length_km=lengths)
    for i in range(3):
        with pytest.warns(bk.LargeCouplingWarning):
            bk.binary_phase(sector, M1[i], M2[i], A1[i], A2[i], length_km=1.0001 * lengths[i])
    length = bk.largest_length(sector, 10, 1, 0.7, second_is_star=True)
    hole = bk.Spacetime(sector, length_km=length / 10, solar_masses=10, spin=0.7)
    size = hole.property("max_deformation") * 10 ** (6 if "quartic" in sector else 4)
    if sector == "sgb":  # whose holes end first
        zeta = bk.zeta_from_length(sector, length, 10)
        assert zeta == pytest.approx(bk.coupling_range("sgb_exact", 0.7)[1], rel=1e-3)
    else:
        assert size == pytest.approx(0.1, rel=0.02)


def test_each_sample_has_its_own_status():
    masses, spins = [10, -1, 10, np.nan, 10], [0.5, 0.5, 0.995, 0.5, -0.99]
    with pytest.raises(bk.PointError, match=r"mass_1 = -1\.0.* at index \[1\]"):
        bk.binary_phase("dcs", masses, 8, spins, length_km=1)
    terms = bk.binary_phase("dcs", masses, 8, spins, length_km=1, errors="nan").terms
    assert np.isnan(terms[:, 1]).tolist() == [False, True, True, True, False]
    assert bk.binary_phase("sgb", 10, 8, 0.9999, length_km=1).terms[0] < 0
    with pytest.raises(bk.BeyondKerrError, match="Did you mean"):
        bk.binary_phase("dsc", 10, 8, length_km=1)
    with pytest.raises(ValueError, match="either length_km or signed_power"):
        bk.binary_phase("dcs", 10, 8)
    assert bk.binary_phase("dcs", [], [], length_km=1).terms.shape == (0, 3)


def test_units_harmonics_the_ppe_form_and_the_command():
    f = np.array([10.0, 30, 90])
    plain = bk.binary_phase("sgb,dcs", 14, 8, 0.9, -0.2, length_km=[1, 2], redshift=0.1)
    dressed = bk.binary_phase(
        "sgb,dcs",
        14 * u.Msun,
        (8 * u.Msun).si,
        0.9,
        -0.2,
        redshift=0.1,
        signed_power=[1e12 * u.m**4, 16 * u.km**4],
    )
    assert dressed.delta_psi(f / 1e3 * u.kHz) == pytest.approx(plain.delta_psi(f), rel=1e-9)
    assert plain.delta_psi(1.5 * f, m=3) == pytest.approx(1.5 * plain.delta_psi(f), rel=1e-13)
    v, (beta, b) = np.cbrt(np.pi * 1.1 * 22 * SUN_SECONDS * f), plain.ppe
    logarithm = plain.terms[2] / plain.eta * np.log(v)
    assert (plain.eta**0.2 * v[:, None]) ** b @ beta + logarithm == pytest.approx(
        plain.delta_psi(f), rel=1e-12
    )
    assert bk.binary_phase("sgb", [[14], [20]], [8, 9, 10], length_km=1).delta_psi(f[:2]).shape == (
        2,
        3,
        2,
    )

    options = "binary --theory sgb,dcs --masses 14Msun,8Msun --spins 0.9,-0.2 --format json"
    rows = json.loads(
        beyondkerr(f"{options} --length 1km,2km --redshift 0.1 --frequency 10,30,90").stdout
    )
    assert [row["delta_psi"] for row in rows] == pytest.approx(plain.delta_psi(f), rel=1e-12)
    (row,) = json.loads(beyondkerr(f"{options} --signed-power 1,16").stdout)
    assert [row["ppe_beta_-7"], row["ppe_beta_-1"]] == pytest.approx(beta, rel=1e-12)
    assert row["largest_length_km_dcs"] == pytest.approx(bk.largest_length("dcs", 14, 8, 0.9, -0.2))


def test_the_correction_ends_smoothly():
    phase = bk.binary_phase("sgb,cubic_even", 14, 8, 0.9, 0.5, length_km=[2, 4])
    end = 0.018 / phase.seconds
    f = np.linspace(0.3, 1.5, 2401) * end
    change = -np.unwrap(np.angle(phase.factor(f)))
    early = f < 0.8 * end
    assert np.diff(change[early], 2) == pytest.approx(
        np.diff(phase.delta_psi(f[early]), 2), abs=1e-13
    )
    assert np.all(phase.factor([0, 1.2001 * end, 1e9]) == 1)
    bends = np.abs(np.diff(change, 3))
    assert bends[~early[3:]].max() < 2 * bends[early[3:]][-1]


@pytest.mark.parametrize(
    ("theory", "convention", "factor"),
    [
        ("sgb", "ligo", 2.6627),
        ("dcs", "LIGO", 1.3313),
        ("sgb", "emri", 0.5),
        ("quartic_tt", "cardoso", -1.2599),
    ],
)
def test_other_papers_lengths_convert_everywhere(theory, convention, factor):
    ours = bk.length_factor(theory, convention)
    assert ours == pytest.approx(factor, rel=1e-4)
    hole = {"solar_masses": 10, "spin": 0.5}
    for call in (
        lambda **given: bk.zeta_from_length(theory, solar_masses=10, **given),
        lambda **given: bk.Spacetime(theory, **hole, **given).correction(3, 1),
        lambda **given: bk.quasinormal_modes(theory, **hole, **given).shift,
        lambda **given: bk.quasinormal_matrix(theory, **hole, **given),
        lambda **given: bk.binary_phase(theory, 10, 8, 0.5, **given).terms,
    ):
        assert call(length_km=1.0, convention=convention) == pytest.approx(
            call(length_km=ours), rel=1e-12, abs=0
        )
    command = (
        f"info --theory {theory} --spin 0.5 --mass 10Msun --length 1km --convention {convention}"
    )
    assert repr(bk.zeta_from_length(theory, ours, 10))[:8] in beyondkerr(command).stdout
    with pytest.raises(bk.BeyondKerrError, match="none for"):
        bk.length_factor("cubic_even", convention)


def small_body_curvature(phase, mass, v):
    """The curvature of Psi in omega, which is 2 / (d omega / dt), from the terms themselves."""
    n = np.arange(-2, 7)
    return np.where(n == 5, -1 / 3, (n - 5) * (n - 8) / 9) * phase.terms * v ** (n - 11.0)


@pytest.mark.parametrize("charged", ["hole", "body"])
def test_the_terms_of_a_charge_against_the_circular_inspiral(charged):
    """What the five terms leave of the exact shift falls as the next order."""
    mass, small, zeta = 1e3, 1e-7, 1e-12
    length = SUN_KILOMETRES * zeta**0.25 * (mass if charged == "hole" else small)
    bodies = (mass, small) if charged == "hole" else (small, mass)
    phase = bk.binary_phase("sgb", *bodies, length_km=length, second_is_star=True, terms="all")
    hole = bk.Spacetime("sgb", zeta if charged == "hole" else 0, spin=0)
    left = []
    for v in (0.02, 0.03):
        kerr, shift = hole.circular_inspiral(v**3, 0 if charged == "hole" else 2 * zeta**0.5)
        parts = small_body_curvature(phase, mass, v)
        left.append((-2 * shift[2] / kerr[2] ** 2 - parts[:6].sum()) / parts[5])
    assert_below(left, 0.3, "what is left, over the last term")


@pytest.mark.parametrize("sector", ["cubic_even", "quartic_cc"])
def test_a_quadrupoles_second_term_against_the_circular_inspiral(sector):
    v, mass, hole = 0.03, 1e3, bk.Spacetime(sector, 1e-12, spin=0.9)
    power = 1e-12 * (mass * SUN_KILOMETRES) ** (6 if "quartic" in sector else 4)
    phase = bk.binary_phase(
        sector, mass, 1e-9, 0.9, signed_power=power, second_is_star=True, terms="all"
    )
    kerr, shift = hole.circular_inspiral(v**3)
    parts = small_body_curvature(phase, mass, v)
    assert_below((-2 * shift[2] / kerr[2] ** 2 - parts.sum()) / parts[8], 0.2, "what b_6 leaves")


def test_a_familys_terms_have_its_holes_charges():
    def terms(name, length, **more):
        return bk.binary_phase(
            name, [9, 9], [5, 2], 0.6, -0.3, length_km=length, terms="all", **more
        ).terms

    assert terms("sgb_exact", 1e-3)[:, :6] == pytest.approx(terms("sgb", 1e-3)[:, :6], rel=1e-5)
    found = terms("sgb_exact", 3, errors="nan")
    zetas = bk.zeta_from_length("sgb", 3, [9, 5])
    charges = [
        bk.Spacetime("sgb_exact", z, spin=a).exact_observable("scalar_charge")
        for z, a in zip(zetas, (0.6, -0.3))
    ]
    assert found[0, 0] == pytest.approx(-5 / 28672 * np.diff(charges)[0] ** 2, rel=1e-5)
    assert np.isnan(found[1]).all()
    with pytest.raises(bk.NoHoleError):
        terms("sgb_exact", 3)
    assert not terms("scalarised", 1).any() and terms("scalarised", 7, errors="nan")[0, 0] < 0


def test_the_faults_of_release_1_3():
    one, other = bk.binary_phase("sgb", 20, 5, length_km=2).factor([20, -20])
    assert one == other.conjugate() != other
    assert bk.binary_phase("sgb", 20, 5, length_km=np.array([2.0])).terms.shape == (1, 3)
    assert bk.largest_length("kerr", 14, 7) == np.inf
    hole = bk.Spacetime("sgb", length_km=1, solar_masses=1e6, spin=0.9)
    with pytest.warns(bk.BeyondKerrWarning, match="secondary_spin"):
        hole.dephasing(1e-3, 5e-3, secondary_solar_masses=10)
    found = hole.dephasing(1e-3, 5e-3, secondary_solar_masses=10, secondary_spin=0)
    assert found.phase.shift == pytest.approx(-8.76, abs=0.01)
