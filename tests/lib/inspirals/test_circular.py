"""Circular inspirals from the tables of power."""

import json
import warnings

import numpy as np
import pytest
from scipy.integrate import quad

import beyondkerr as bk
from helpers import EVEN, ODD, REFERENCE, ROOT, assert_below, beyondkerr, read_rows

pytestmark = pytest.mark.filterwarnings("error")
ZETA = 2.0**-40


def isco(a):
    way = "prograde" if a >= 0 else "retrograde"
    return abs(bk.Spacetime("kerr", spin=a).observable(f"{way}_isco_omega").kerr)


def fractions(sector, a, omega, zeta=ZETA, **options):
    kerr, shift = bk.Spacetime(sector, zeta, spin=a, **options).circular_inspiral(omega)
    return shift / kerr / zeta


def test_the_tables_state_their_accuracy():
    for path in (ROOT / "coefficients/power").glob("*.json"):
        accuracy = json.loads(path.read_text())["accuracy"]
        assert accuracy["error"] <= (1e-6 if path.stem == "kerr" else 1e-3)
        assert accuracy["error_to_spin_0.95"] <= 1e-4


@pytest.mark.parametrize("sector", EVEN)
def test_whole_orbits_against_the_reference(sector):
    sums, errors = {}, []
    for row in read_rows(REFERENCE / "circular_fluxes.csv"):
        sums[row["a"], row["p"]] = sums.get((row["a"], row["p"]), 0) + np.array(
            [row["kerr"], row[sector]]
        )
    for (a, p), (power, change) in sums.items():
        omega = 1 / (p**1.5 + a)
        kerr, shift = bk.Spacetime(sector, ZETA, spin=a).circular_inspiral(omega)
        assert kerr[1] == pytest.approx(power, rel=1e-6)
        errors.append((shift[1] / ZETA - change) / max(abs(change), omega ** (4 / 3) * power))
    assert_below(errors, 1e-4, f"the tabulated shift of the power in {sector}")


@pytest.mark.parametrize("sector", EVEN)
@pytest.mark.parametrize("a", [-0.9, 0.4, 0.99])
def test_far_away_it_is_the_leading_term(sector, a):
    v, hole = 1e-12, bk.Spacetime(sector, ZETA, spin=a)
    charge, dipole = (hole.observable(f"scalar_{name}").shift for name in ("charge", "dipole"))
    quadrupole = hole.multipole(2).shift[0]
    power = 5 * charge**2 / (384 * v**2) + (dipole**2 / 384 - 2 * quadrupole) * v**4
    with warnings.catch_warnings(action="ignore"):
        energy, own, chirp = ZETA * fractions(sector, a, v**3)
    assert own == pytest.approx(power, rel=1e-9)
    assert chirp == pytest.approx(power - 3 * quadrupole * v**4, rel=1e-9)
    assert energy == pytest.approx(-(quadrupole + charge**2 / 12) * v**6 / 2, rel=1e-9)


@pytest.mark.parametrize("sector", EVEN)
def test_the_energy_is_that_of_the_metrics_own_orbits(sector):
    errors = []
    for a, way, r in [(0.9, "prograde", 3.0), (0.7, "retrograde", 12.0), (0.3, "prograde", 7.0)]:
        zeta = 1e-8
        orbits = bk.Spacetime(sector, zeta, spin=a).circular_orbits(r, way)
        kerr, shift = bk.Spacetime(sector, zeta, spin=a, form="published").circular_inspiral(
            orbits.omega
        )
        errors.append((orbits.energy - kerr[0]) / shift[0] - 1)
    assert_below(errors, 2e-3, "the energy against the metric taken as exact")


@pytest.mark.parametrize("sector", EVEN)
def test_the_chirp_is_the_power_over_the_slope_of_the_energy(sector):
    hole, omega = bk.Spacetime(sector, 1e-5, spin=0.8), 0.05 * (1 + 1e-3 * np.array([-1, 0, 1]))
    kerr, shift = hole.circular_inspiral(omega)
    slope, change = ((x[2, 0] - x[0, 0]) / (omega[2] - omega[0]) for x in (kerr, shift))
    assert kerr[1, 2] == pytest.approx(-kerr[1, 1] / slope, rel=1e-6)
    assert shift[1, 2] / kerr[1, 2] == pytest.approx(
        shift[1, 1] / kerr[1, 1] - change / slope, rel=1e-5
    )


def test_seeded_scans_have_no_step():
    random, steps, line = np.random.default_rng(1), [], np.linspace(0, 1, 201)

    def largest_step(values):
        return np.max(np.abs(np.diff(values, 4, axis=0)) / (np.abs(values).max(axis=0) + 1))

    for sector in EVEN:
        a = random.uniform(-0.99, 0.99)
        for v in (0.02 + 0.02 * line, np.cbrt(isco(a)) * (0.4 + 0.4 * line), 1e-6 * 100**line):
            powers = np.array([6, -2, -2] if sector == "sgb" else [6, 4, 4])
            steps.append(largest_step(fractions(sector, a, v**3, 1e-20) / v[:, None] ** powers))
        for spins in (1e-7 * (line[::5] - 0.5), 0.98 + 0.01 * line[::5]):
            steps.append(
                largest_step([fractions(sector, a, 0.03, form="published") for a in spins])
            )
    assert_below(steps, 2e-5, "the largest fourth difference")


def test_symmetries_sums_masses_and_odd_sectors():
    omega = np.array([0.0, 1e-300, 0.01, -0.02])
    hole = bk.Spacetime("sgb,dcs,cubic_odd", [1e-4, -2e-4, 1e-3], spin=0.6)
    with warnings.catch_warnings(action="ignore"):
        kerr, shift = hole.circular_inspiral(omega)
        parts = [
            bk.Spacetime(*x, spin=-0.6).circular_inspiral(-omega).shift
            for x in (("sgb", 1e-4), ("dcs", -2e-4))
        ]
        heavy = bk.Spacetime("sgb,dcs", [1e-4, -2e-4], spin=0.6, mass=4).circular_inspiral(
            omega / 4
        )
    assert kerr[0].tolist() == [1, 0, 0]
    assert shift == pytest.approx(sum(parts), rel=1e-9, abs=0)
    assert heavy.shift * [1, 1, 16] == pytest.approx(shift, rel=1e-9, abs=0)
    for sector in ODD:
        assert not bk.Spacetime(sector, 1e-3, spin=0.6).circular_inspiral(0.02).shift.any()


def test_a_charged_body_radiates_as_in_the_table_of_scalar_radiation():
    hole, p = bk.Spacetime("kerr", spin=0.9, strong_field=True), np.array([3.0, 8, 100])
    power = hole.circular_inspiral(1 / (p**1.5 + 0.9), 0.1).shift[:, 1]
    assert_below(power / -hole.inspiral_step(p, 0, 1, 0.1)[0][:, 4] - 1, 1e-3, "a charge's power")
    charged = bk.Spacetime("sgb", 1e-6, spin=0.9)
    equal = charged.observable("scalar_charge").shift
    alone, both = (charged.circular_inspiral(1e-7, charge).shift[1] for charge in (0, equal))
    assert abs(both / alone) < 1e-3


def test_errors_and_warnings():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.9)
    with pytest.raises(bk.OrbitError, match="inside Kerr's ISCO") as caught:
        hole.circular_inspiral([0.1, 1.0001 * isco(0.9), -0.1, np.nan])
    assert np.isnan(caught.value.result[0][:, 0]).tolist() == [False, True, True, True]
    with pytest.warns(bk.LargeShiftWarning):
        assert np.isfinite(hole.circular_inspiral(isco(0.9))).all()
    with pytest.warns(bk.LargeShiftWarning):
        bk.Spacetime("sgb", 4e-3, spin=0.99).circular_inspiral(0.01)
    with pytest.raises(bk.BeyondKerrError, match=r"0\.991 is past the tables of power"):
        bk.Spacetime("kerr", spin=0.991).circular_inspiral(0.01)
    with pytest.raises(bk.BeyondKerrError, match="no real scalar"):
        bk.Spacetime("sgb", -1e-3, spin=0.5).circular_inspiral(0.01, 0.1)
    alone = bk.Tables(ROOT / "coefficients/dcs.json")
    with pytest.raises(bk.BeyondKerrError, match="table of power"):
        bk.Spacetime("dcs", 1e-3, spin=0.5, tables=alone).circular_inspiral(0.01)
    with pytest.raises(bk.PointError, match="of one sign"):
        hole.dephasing(0.01, -0.02)


def test_a_damaged_table_is_refused():
    table = json.loads((ROOT / "coefficients/power/dcs.json").read_text())
    for change, words in (
        ({"checksum": "crc32:0"}, "checksum"),
        ({"format_version": 2}, "newer"),
        ({"max_spin": 1}, "max_spin"),
        ({"power_shift": []}, "power_shift"),
        ({"power_shift": [65 * [0]]}, "too many terms"),
        ({"sector": "kerr"}, "kerr_power"),
    ):
        with pytest.raises(bk.TableError, match=words):
            bk.Tables.from_json(json.dumps(table | change))


@pytest.mark.parametrize(("sector", "a", "start"), [("sgb", 0.9, 0.01), ("dcs", -0.5, 1e-5)])
def test_the_dephasing_is_the_integral_of_the_chirp(sector, a, start):
    hole, end = bk.Spacetime(sector, 1e-4, spin=a, solar_masses=1e6), 0.9 * isco(a)

    def integral(power, is_shift):
        def pace(log):
            kerr, shift = (x[2] for x in hole.circular_inspiral(np.exp(log), 0.001))
            return np.exp((1 + power) * log) * (-shift / kerr if is_shift else 1) / kerr

        return quad(pace, np.log(start), np.log(end), epsrel=1e-8, epsabs=0)[0]

    found = hole.dephasing(start, end, 0.001)
    assert np.ravel(found) == pytest.approx(
        [integral(n, s) for n in (0, 1) for s in (0, 1)], rel=1e-7
    )
    assert np.ravel(hole.dephasing(end, start, 0.001)) == pytest.approx(-np.ravel(found), rel=1e-12)
    hertz = hole.units.hertz([start, end])
    physical = hole.dephasing(*hertz, 0.001, secondary_solar_masses=10)
    assert physical.time.shift == pytest.approx(
        1e5 * hole.units.seconds(found.time.shift), rel=1e-9
    )
    assert physical.phase.kerr == pytest.approx(1e5 * found.phase.kerr, rel=1e-9)

    options = f"--theory {sector} --zeta 1e-4 --spin={a} --mass 1e6Msun --secondary-charge 0.001"
    command = f"observables {options} --format json --mass-ratio 1e-5 --dephasing {start},{end}"
    (row,) = json.loads(beyondkerr(command).stdout)
    assert row["time_shift_s"] == pytest.approx(physical.time.shift, rel=1e-9)
    (row,) = json.loads(beyondkerr(f"observables {options} --format json --circular {end}").stdout)
    assert row["chirp_shift"] == hole.circular_inspiral(end, 0.001).shift[2]
