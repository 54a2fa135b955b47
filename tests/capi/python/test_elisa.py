"""The models of the fitter ELISA, in ELISA."""

import jax
import numpy as np
import pytest
from elisa.models import Gauss, PowerLaw, ZAShift

import beyondkerr as bk
from beyondkerr import elisa
from helpers import assert_below
from ogip_tables import table_file

GIVEN = {"zeta": 1e-3, "spin": 0.8, "inclination": 60.0}
HOLE = bk.Spacetime("sgb", 1e-3, spin=0.8)
DISK, EDGES = HOLE.disk(np.pi / 3), np.linspace(2, 9, 15)
SWIFT = np.r_[5e-6, np.linspace(0.005, 12, 2400)]


def slopes(model, edges=EDGES):
    """Of a weighted sum of the bins in each free parameter: JAX's two ways, and a difference."""
    compiled = model.compile()
    start = np.array([compiled._params_default[key] for key in compiled._params_id], float)

    def total(values):
        return compiled.eval(edges, dict(zip(compiled.params_name, values))) @ np.cos(edges[1:])

    steps = 1e-4 * np.diag(start)
    central = [(total(start + h) - total(start - h)) / (2 * h.sum()) for h in steps]
    return np.array([jax.grad(total)(start), jax.jacfwd(total)(start)]) / central - 1


def test_the_models_are_the_librarys():
    ours = elisa.thermal("sgb", **GIVEN).compile().eval(EDGES)
    assert_below(ours / DISK.thermal(EDGES, 10, 1e18, 10) - 1, 1e-12, "ELISA's continuum")

    def mirror(edges, zone):
        return [0.5], [zone.incident(edges)]

    ours = (
        elisa.lamp_post("sgb", mirror, zones=2, height=5.0, norm=1.0, **GIVEN).compile().eval(EDGES)
    )
    theirs = sum(bk.lamp_post_spectrum(HOLE, np.pi / 3, EDGES, mirror, height=5, zones=2))
    assert_below(ours / theirs - 1, 1e-12, "ELISA's lamp post")


def test_a_tables_parameters_become_the_models(tmp_path):
    table = bk.TableModel(table_file(tmp_path / "table.fits"))
    poor, rich = (
        elisa.lamp_post("kerr", table, zones=2, Afe=x).compile().eval(EDGES) for x in (0.5, 5.0)
    )
    assert (rich / poor).max() > 1.2


@pytest.mark.parametrize("first", [5e-6, 0])
@pytest.mark.parametrize("index", [2.0, 4.0])
def test_blurring_multiplies_a_power_law_by_a_moment_of_the_line(index, first):
    g = np.linspace(0, 2, 20001)
    mean = np.average((g[1:] - 5e-5) ** (index - 1), weights=DISK.line(g, bk.power_law(3)))
    ours = (
        elisa.blur("sgb", **GIVEN)(PowerLaw(alpha=index, K=1.0))
        .compile()
        .eval(np.r_[first, SWIFT[1:]])
    )
    theirs = np.diff(SWIFT ** (1 - index)) / (1 - index)
    assert np.isfinite(ours).all()
    assert_below((ours / theirs / mean - 1)[1:], 1e-4, "ELISA's blur")


def test_a_narrow_line_keeps_its_photons():
    total = elisa.blur()(Gauss(El=6.4, sigma=0.003, K=1.0)).compile().eval(SWIFT).sum()
    assert_below(total - 1, 1e-3, "a narrow line")


@pytest.mark.parametrize(
    "model",
    [
        lambda: ZAShift(z=[0.1, 0, 1])(elisa.line()),
        lambda: ZAShift(z=[0.1, 0, 1])(elisa.thermal(rate=[3.0, 0, 9])),
        lambda: elisa.thermal(rate=[1e-5, 0, 1], solar_masses=1.0),
        lambda: ZAShift(z=[0.1, 0, 1])(elisa.blur()(PowerLaw() + Gauss(El=6.0, sigma=0.2))),
    ],
)
def test_derivatives_are_the_differences(model):
    assert_below(slopes(model(), EDGES / 3), 2e-3, "ELISA's derivatives")


def test_fractions_and_lengths_name_holes_that_exist():
    for given in (
        {"zeta_fraction": 0.5, "spin_fraction": -1.0},
        {"length_km": 4.0, "spin_fraction": 1.0},
    ):
        hole = elisa.fitted_hole("sgb_exact", solar_masses=10, **given)
        assert abs(hole.spin) == bk.spin_range("sgb_exact", hole.zeta)[1]
        ours, theirs = (
            elisa.thermal("sgb_exact", later_images=False, **x).compile().eval(EDGES / 3)
            for x in (given, {"spin_fraction": given["spin_fraction"], "zeta": hole.zeta})
        )
        assert np.all(ours > 0) and np.array_equal(ours, theirs)


def test_bad_parameters_and_large_couplings_warn():
    with pytest.warns(bk.BeyondKerrWarning, match="taken as zero"):
        assert not np.any(elisa.line("sgb", zeta=-0.02, spin=0.998).compile().eval(EDGES))
    with pytest.warns(bk.LargeCouplingWarning):
        assert np.any(elisa.line("dcs", zeta=0.5).compile().eval(EDGES))
