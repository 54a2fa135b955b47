"""The tables against the numbers of tests/data/reference, and against other people's."""

import csv
import re
from functools import cache

import numpy as np
import pytest

from beyondkerr import Spacetime, quasinormal_modes
from helpers import (
    BUILT,
    ODD,
    REFERENCE,
    assert_below,
    leading_rates,
    mode_matrix,
    per_unit_zeta,
    rate_errors,
    read_rows,
    run,
    summed_rates,
)

# The highest spin of each band, and its tolerances for values and for first derivatives.
BANDS = [(0, 0.99, 1e-12, 1e-10), (0.99, 0.999, 1e-11, 1e-9), (0.999, 0.9999, 1e-10, 1e-8)]
hole_at = cache(per_unit_zeta)


def rows_of(path, low=-1, high=1):
    with open(path) as file:
        for row in csv.DictReader(file):
            name = row.pop("sector", None) or row.pop("theory")
            numbers = {key: float(value) for key, value in row.items()}
            if low < numbers["a"] <= high:
                yield name, numbers


@pytest.mark.parametrize(("low", "high", "of_values", "of_slopes"), BANDS)
def test_corrections(low, high, of_values, of_slopes):
    errors = []
    for sector, row in rows_of(REFERENCE / "corrections.csv", low, high):
        expected = np.array([row[f"{d}H{i}"] for d in ("", "dr_", "dchi_") for i in (1, 2, 3, 4)])
        for sign in (1, -1):
            hole, zeta = hole_at(sector, sign * row["a"])
            h, dh = hole.deformation_derivatives(row["r"], row["chi"])
            actual = np.append(h, dh) / zeta * (sign if sector in ODD else 1)
            errors.append((actual - expected) / row["scale"])
    assert_below(np.array(errors)[:, :4], of_values, f"H against the reference to {high}")
    assert_below(np.array(errors)[:, 4:], of_slopes, f"its derivatives to {high}")


@pytest.mark.parametrize(("low", "high", "of_values", "of_slopes"), BANDS)
def test_scalars(low, high, of_values, of_slopes):
    errors = []
    for sector, row in rows_of(REFERENCE / "scalars.csv", low, high):
        theta = np.arccos(row["chi"])
        for sign in (1, -1):
            hole, zeta = hole_at(sector, sign * row["a"])
            phi, d, dd = hole.scalar_derivatives(sector, row["r"], theta, 2)
            d_chi = -dd[2] if theta == 0 else -d[1] / np.sin(theta)
            actual = np.array([phi, d[0], d_chi]) / zeta**0.5 * (sign if sector == "dcs" else 1)
            errors.append((actual - [row["phi"], row["dr_phi"], row["dchi_phi"]]) / row["scale"])
    assert_below(np.array(errors)[:, 0], of_values, f"scalars against the reference to {high}")
    assert_below(np.array(errors)[:, 1:], of_slopes, f"their derivatives to {high}")


def test_observables():
    errors = []
    for sector, row in rows_of(REFERENCE / "observables.csv"):
        hole, zeta = hole_at(sector, row.pop("a"))
        for name, expected in row.items():
            actual = (
                hole.property(name) if name == "h3_at_infinity" else hole.observable(name).shift
            )
            errors.append((actual / zeta - expected) / max(map(abs, row.values())))
    assert_below(errors, 1e-9, "observables against the reference")


@pytest.mark.parametrize(
    ("file", "low", "high", "tolerance"),
    [
        ("slow_rotation_points.csv", -1, 1, 1e-11),
        ("spectral_points.csv", 0, 0.9, 1e-11),
        ("spectral_points.csv", 0.9, 1, 5e-7),
    ],
)
def test_published_points(published, file, low, high, tolerance):
    errors = []
    for theory, row in rows_of(published / file, low, high):
        hole, zeta = hole_at(theory, row["a"])
        expected = [row[f"H{i}"] for i in (1, 2, 3, 4)]
        errors.extend(hole.deformation(row["r"], row["chi"]) / zeta - expected)
        if "scalar" in row:
            errors.append(
                hole.scalar(theory, row["r"], np.arccos(row["chi"])) / zeta**0.5 - row["scalar"]
            )
    assert_below(errors, tolerance, f"{file} to {high}, absolute")


def test_published_horizon_shifts_to_their_digits(published):
    text = (published.parent / "README.md").read_text().replace("\N{MINUS SIGN}", "-")
    table = re.findall(r"^\|" + r" (-?[\d.]+) \|" * 4 + "$", text, flags=re.M)
    assert len(table) == 6
    columns = [("dcs", "surface_gravity"), ("sgb", "surface_gravity"), ("dcs", "horizon_omega")]
    for spin, *printed in table:
        for (theory, name), digits in zip(columns, printed, strict=True):
            hole, zeta = hole_at(theory, float(spin))
            assert round(hole.observable(name).shift / zeta, len(digits.split(".")[1])) == float(
                digits
            )


def test_inspiral_rates():
    errors = []
    with open(REFERENCE / "inspiral.csv") as file:
        for row in csv.DictReader(file):
            if row["term"] != "einstein":
                expected = np.array([float(row[f"{name}_rate"]) for name in "pex"])
                actual = leading_rates(row["term"], float(row["e"]), float(row["x"]))
                errors.append((actual - expected) / np.abs(expected).max())
    assert_below(errors, 1e-7, "the rates of wide orbits")


def test_ringdown():
    errors, mixed = [], {}
    for sector, row in rows_of(REFERENCE / "ringdown.csv"):
        mode = tuple(int(row[index]) for index in "lmn")
        kerr, matrix = mode_matrix(sector, row["a"], mode)
        names = ("kerr", "polar", "axial", "mixed")
        omega, *expected = (complex(row[f"{n}_re"], row[f"{n}_im"]) for n in names)
        if sector in ODD:
            mixed[sector, row["a"], mode] = expected[2]
            matrix *= np.sign((matrix[2] / expected[2]).real)
        errors.append([kerr - omega, *(matrix - expected) / np.abs(expected).max()])
    assert_below(errors, 1e-7, "the matrices of shifts")

    # The odd sectors' relative signs show in their sum.
    for spin, mode in {key[1:] for key in mixed}:
        shift = quasinormal_modes(",".join(ODD), [1e-6, 2e-6, 3e-6], spin=spin, mode=mode).shift
        expected = sum(1e-6 * k * mixed[sector, spin, mode] for k, sector in enumerate(ODD, 1))
        assert abs((shift[0] / expected) ** 2 - 1) <= 1e-6


def test_published_modes(published):
    # The differences in the (2,2,0) mode that the reference's README reports, as rounded there.
    reported = {
        ("cubic_even", 0.5): 8.5e-6,
        ("sgb", 0.2): 9.5e-6,
        ("sgb", 0.5): 1.5e-4,
        ("sgb", 0.7): 1.35e-3,
    }
    groups = {}
    with open(published / "gravitational_modes.csv") as file:
        for row in csv.DictReader(file):
            sector, a, mode = row["sector"], float(row["a"]), tuple(int(row[i]) for i in "lmn")
            _, matrix = mode_matrix(sector, a, mode)
            actual = matrix[["polar", "axial", "mixed"].index(row["parity"])]
            expected = complex(float(row["shift_re"]), float(row["shift_im"]))
            error = min(abs(s * actual - expected) for s in ((1, -1) if sector in ODD else (1,)))
            if mode == (2, 2, 0) and (a <= 0.2 or (sector, a) in reported):
                key = f"{sector} at a = {a}", reported.get((sector, a), 8e-7)
            else:  # the authors' error counts only their truncation in the spin
                error /= float(row["stated_error"]) + 1e-6 * np.abs(matrix).max()
                key = "other published modes, over their stated error plus 1e-6 of the shift", 2
            groups.setdefault(key, []).append(error)
    for (what, tolerance), errors in groups.items():
        assert_below(errors, tolerance, what)


def test_published_modes_of_a_test_scalar(published):
    errors = []
    for sector, row in rows_of(published / "test_scalar_modes.csv"):
        mode = [int(row[index]) for index in "lmn"]
        shift = complex(run(BUILT / "tests/offline/scalar_modes", sector, row["a"], *mode).stdout)
        errors.append(shift / complex(row["shift_re"], row["shift_im"]) - 1)
    assert_below(errors, 2.5e-11, "a test scalar's shifts")  # the file has eleven digits


def test_scalar_radiation_in_the_strong_field():
    table = np.genfromtxt(REFERENCE / "scalar_fluxes.csv", delimiter=",", names=True)
    rows, errors, of_sums = [dict(zip(table.dtype.names, row)) for row in table], [], []
    for row in rows:
        is_inner = abs(row["a"]) <= 0.95 and row["p"] >= 1.05 * row["separatrix"]
        errors.append(rate_errors(Spacetime("kerr", spin=row["a"], strong_field=True), row))
        assert np.all(errors[-1] <= (1e-3 if is_inner else 5e-3) * np.array([1, 2, 2, 2])), row
    for row in rows[::4]:
        (ours,) = summed_rates(row["a"], [[row[name] for name in "pex"]], 1e-5)
        of_sums.append(ours["E_rate"] / row["E_rate"] - 1)
    print("\nmeasured: the table:", np.median(errors, axis=0), np.max(errors, axis=0))
    assert_below(of_sums, 1e-4, "the sum's dE/dt")


def test_published_axial_modes_of_dcs_without_spin(published):
    errors = [
        mode_matrix("dcs", 0.0, (int(row["l"]), 2, int(row["n"])))[1][1]
        / complex(row["axial_re"], row["axial_im"])
        - 1
        for row in read_rows(published / "dcs_static_modes.csv")
    ]
    assert_below(errors, 1e-6, "the axial modes of dcs without spin")
