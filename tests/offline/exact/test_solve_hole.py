"""The solver of holes that are exact in the coupling, its formulas, and a family's campaign."""

import json
import re

import numpy as np
import pytest

import beyondkerr as bk
from helpers import REFERENCE, assert_below, beyondkerr, read_rows


def test_a_theory_with_a_potential_against_the_independent_solver(tmp_path):
    (row,) = read_rows(REFERENCE / "own_theory.csv")
    given = row["function"], row["zeta"], row["a"]
    hole = bk.solve_hole(
        *given, potential=row["potential"], accuracy=1e-10, out=tmp_path / "t.json"
    )
    errors = [hole.exact_observable(name) / row[name] - 1 for name in list(row)[4:-1]]
    assert_below(errors, 1e-8, "own_theory.csv")
    again = bk.Spacetime("mine", row["zeta"], spin=row["a"], tables=bk.Tables(tmp_path / "t.json"))
    assert np.array_equal(again.metric(3, 1), hole.metric(3, 1))


@pytest.mark.parametrize(("spin", "edge"), [(0, 0.1058), (0.7, 0.068)])
def test_past_the_edge_it_names_the_last_zeta(spin, edge):
    with pytest.raises(bk.NoHoleError) as caught:
        bk.solve_hole("phi", 1.2 * edge, spin, accuracy=1e-6)
    numbers = [float(x) for x in re.findall(r"\d\.\d+", str(caught.value))]
    assert any(abs(x / edge - 1) < 0.05 for x in numbers)


@pytest.mark.parametrize(
    "formula",
    [
        "phi +",
        "(phi",
        "phi phi",
        "foo(phi)",
        "x",
        "",
        "phi^",
        "1e999*phi",
        "(" * 60 + "phi" + ")" * 60,
        "phi+" * 300 + "1",
    ],
)
def test_a_bad_formula_shows_the_place_or_the_limit(formula):
    said = beyondkerr("solve-hole --zeta 0.01 --spin 0 --function", formula, status=None)
    assert said.returncode > 0 and said.stdout == ""
    assert "^" in said.stderr or "1000" in said.stderr


def test_formulas_that_are_equal_give_one_hole():
    twins = (
        "exp(phi) - 1",
        "2*sinh(phi/2)*sqrt(exp(phi))",
        "cosh(phi) + sinh(log(exp(phi))) + sin(phi)^2 + cos(phi)^2",
    )
    metrics = [bk.solve_hole(formula, 0.01, 0.0).metric(3, 1) for formula in twins]
    assert_below(np.diff(metrics, axis=0), 1e-10, "one function, written three ways")


def test_a_potential_must_leave_the_scalar_zero_far_away():
    with pytest.raises(ValueError, match="potential"):
        bk.solve_hole("phi", 0.01, 0, potential="phi")


@pytest.mark.hosts
def test_a_users_family_is_solved_resumed_and_fitted(tmp_path):
    plan = "solve-family --name bent --function 'phi + phi^2' "
    plan += f"--max-spin 0.3 --margin 0.8 --out {tmp_path}/work"
    beyondkerr(plan)
    assert "already solved" in beyondkerr(plan).stderr
    beyondkerr(f"fit-family {tmp_path}/work --out {tmp_path}/tables")
    tables = bk.Tables(tmp_path / "tables")
    zeta = 0.7 * bk.coupling_range("bent", 0.21, tables)[1]
    fitted, solved = (
        bk.Spacetime("bent", zeta, spin=0.21, tables=tables),
        bk.solve_hole("phi + phi^2", zeta, 0.21),
    )
    assert_below(fitted.metric(2.5, 1) - solved.metric(2.5, 1), 1e-6, "a user's family")


def constraints(family, zeta, spin, function, centre):
    """The Hamiltonian and momentum constraints, and the size of the coupling's terms in them.

    F_ij is the trace of Gauss's equation, and C_jik is Codazzi's. Derivatives are those of the
    polynomial through a small grid of `eval`.
    """
    offsets = 0.04 * np.arange(-4, 5)
    grids = " ".join("--grid=" + ",".join(map(str, x + offsets)) for x in centre)
    arguments = f"eval --theory {family} --zeta={zeta} --spin {spin} --chart cartesian {grids}"
    rows = json.loads(
        beyondkerr(arguments + " --quantity split,scalar,momentum --format json").stdout
    )
    rows.sort(key=lambda row: (row["x"], row["y"], row["z"]))

    def field(name):
        return np.reshape([row[name] for row in rows], (9, 9, 9))

    def tensor(name):
        return np.array([[field(f"{name}_{i}_{j}") for j in "xyz"] for i in "xyz"])

    powers = np.vander(offsets, increasing=True)
    slopes = np.c_[np.zeros(9), powers[:, :-1] * np.arange(1, 9)] @ np.linalg.inv(powers)

    def d(x):
        return np.array([np.moveaxis(np.tensordot(slopes, x, (1, k)), 0, k) for k in (-3, -2, -1)])

    def e(indices, *tensors):
        given, result = indices.split("->")
        return np.einsum(",".join(f"{x}..." for x in given.split(",")) + f"->{result}...", *tensors)

    g, k, phi, rate = tensor("spatial_g"), tensor("K"), field("phi_sgb"), -field("K_phi_sgb")
    up = np.moveaxis(np.linalg.inv(np.moveaxis(g, (0, 1), (-2, -1))), (-2, -1), (0, 1))
    gamma = 0.5 * e("al,ijl->aij", up, d(g) + e("jil->ijl", d(g)) - e("lij->ijl", d(g)))
    ricci = e("aaij->ij", d(gamma)) - e("jaai->ij", d(gamma))
    ricci += e("aab,bij->ij", gamma, gamma) - e("ajb,bai->ij", gamma, gamma)
    gauss = ricci + e("ab,ab,ij->ij", up, k, k) - e("ia,ab,bj->ij", k, up, k)
    trace = e("ij,ij->", up, gauss)
    dk = d(k) - e("aij,ak->ijk", gamma, k) - e("aik,ja->ijk", gamma, k)
    codazzi = e("ikj->jik", dk) - e("kij->jik", dk)
    momentum = -e("jk,jki->i", up, codazzi)

    f, f_rate = function(phi), function(phi + 1e-20j).imag / 1e-20 * rate
    hessian = e("ia,jb,ab->ij", up, up, d(d(f)) - e("aij,a->ij", gamma, d(f)) + k * f_rate)
    mixed = e("ij,j->i", up, d(f_rate) + e("ja,ab,b->j", k, up, d(f)))
    electric = gauss - 0.5 * trace * g
    magnetic = codazzi + e("ji,k->jik", g, momentum) - e("jk,i->jik", g, momentum)
    terms = np.array(
        [
            e("ij,ij->", electric, hessian),
            *(e("jik,jk->i", magnetic, hessian) + e("ij,j->i", electric, mixed)),
        ]
    )
    terms *= 4 * np.sign(zeta) * abs(zeta) ** 0.5
    einstein = [
        trace / 2 - (rate**2 + e("ij,i,j->", up, d(phi), d(phi))) / 4,
        *(momentum - rate * d(phi) / 2),
    ]
    return (einstein + terms)[:, 4, 4, 4], np.abs(terms[:, 4, 4, 4]).max()


@pytest.mark.parametrize(
    ("family", "zeta", "spin", "function"),
    [
        ("sgb_exact", 0.05, 0.7, lambda phi: phi),
        ("dilatonic", 0.012, 0.9, lambda phi: np.exp(phi) - 1),
        ("scalarised", -1.5, 0.9, lambda phi: (1 - np.exp(-1.5 * phi**2)) / 3),
    ],
)
def test_initial_data_meet_the_theorys_constraints(family, zeta, spin, function):
    for centre in ((1.5, 0.9, 1.1), (0.3, -0.4, 2.2), (2.2, 1, 0.2)):
        errors, size = constraints(family, zeta, spin, function, centre)
        assert size > 1e-4
        assert_below(errors, 1e-5, f"the constraints of {family}")
