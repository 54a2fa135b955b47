import os
import re
import sys

import jax
import jax.numpy as jnp
import numpy as np
import pytest

import beyondkerr as bk
import beyondkerr.jax as pure
from helpers import ROOT, assert_below, run

jax.config.update("jax_enable_x64", True)
pytestmark = pytest.mark.filterwarnings("ignore::beyondkerr.BeyondKerrWarning")


@pytest.mark.parametrize(
    ("theories", "mode", "options"),
    [
        ("sgb", (2, 2, 0), {}),
        ("sgb", (2, 2, 0), {"resummed": True}),
        ("axidilaton", (3, -1, 2), {"resummed": True}),
        ("cubic_odd", (2, 2, 1), {}),
        ("quartic_ct", (2, 1, 0), {"order": "continuous"}),
        ("dcs,cubic_odd", (4, 4, 0), {"resummed": True}),
        ("cubic_even,cubic_odd", (2, 2, 0), {"order": "continuous"}),
    ],
)
def test_it_is_the_library_at_seeded_samples(theories, mode, options):
    random, count = np.random.default_rng(1), theories.count(",") + 1
    spin = np.r_[0, 1.2, np.nan, np.tanh(random.uniform(-3.9, 3.9, 300))]
    shape = count, spin.size
    zetas = list(random.choice([-1, 1], shape) * 10 ** random.uniform(-10, -3, shape))
    options = options | {"mode": mode, "errors": "nan"}
    ours = jax.jit(lambda z, a: pure.quasinormal_modes(theories, z, spin=a, **options))(zetas, spin)
    theirs = bk.quasinormal_modes(theories, zetas, spin=spin, **options)
    is_inside = np.isfinite(theirs.kerr)
    assert np.array_equal(np.isfinite(ours.kerr), is_inside)
    assert 100 < is_inside.sum() < spin.size
    for mine, expected in zip(ours, theirs):
        assert_below((mine - expected)[is_inside], 1e-12, f"JAX in {theories}")


@pytest.mark.parametrize(("theory", "resummed"), [("sgb", False), ("sgb", True), ("mixing", False)])
def test_gradients_are_the_librarys_differences_at_no_coupling_and_no_spin_too(theory, resummed):
    def tone(modes, point):
        kerr, shift = modes(theory, point[0], spin=point[1], resummed=resummed, order="continuous")
        return (kerr + shift[0]).real + 2 * (kerr + shift[0]).imag

    points = np.array([[0, 0], [0, 0.7], [1e-3, 0], [1e-3, -0.5], [-1e-3, 0.9]])
    ours = jax.jit(jax.vmap(jax.grad(lambda x: tone(pure.quasinormal_modes, x))))(points)
    differences = [
        [
            tone(bk.quasinormal_modes, x + h) - tone(bk.quasinormal_modes, x - h)
            for h in 1e-5 * np.eye(2)
        ]
        for x in points
    ]
    assert_below(ours - np.array(differences) / 2e-5, 1e-6, "the gradient")


def test_lengths_masses_and_the_matrix():
    given = {"spin": [0.3, -0.6], "length_km": [[20.0], [-15.0]], "solar_masses": [60.0, 62.0]}
    ours, theirs = (
        jax.jit(lambda: pure.quasinormal_modes("sgb", **given))(),
        bk.quasinormal_modes("sgb", **given),
    )
    np.testing.assert_allclose(ours.hertz(jnp.array([60, 62])), theirs.hertz([60, 62]), rtol=1e-13)
    matrix = jax.jit(lambda a: pure.quasinormal_matrix("dcs,mixing", [1e-3, 2e-3], spin=a))(0.7)
    expected = bk.quasinormal_matrix("dcs,mixing", [1e-3, 2e-3], spin=0.7)
    np.testing.assert_allclose(matrix, expected, rtol=1e-10)


@pytest.mark.parametrize("resummed", [False, True])
def test_single_precision(resummed):
    spin = np.linspace(-0.99, 0.99, 199, dtype=np.float32)
    with jax.enable_x64(False):
        ours = jax.jit(lambda a: pure.quasinormal_modes("sgb", 1e-3, spin=a, resummed=resummed))(
            spin
        )
    theirs = bk.quasinormal_modes("sgb", 1e-3, spin=spin, resummed=resummed)
    assert ours.shift.dtype == np.complex64
    for name, mine, expected in zip(("Kerr's", "the shift"), ours, theirs):
        assert_below(np.asarray(mine) - expected, 1e-6, f"{name} in single precision")


def test_nuts_recovers_an_injected_length(tmp_path):
    environment = os.environ | {"PYTHONPATH": f"{ROOT}/capi/python", "MPLBACKEND": "agg"}
    printed = run(
        sys.executable, ROOT / "examples/ringdown_nuts.py", 300, cwd=tmp_path, env=environment
    )
    low, high = map(float, re.search(r"from (\S+) to (\S+)", printed.stdout).groups())
    assert 30 < low < 40 < high < 48
    assert (tmp_path / "posterior.png").exists()
