"""Masks, units and missing values from other packages, and JAX's switches."""

import astropy.units as u
import jax
import numpy as np
import pandas as pd
import pytest
import xarray
from astropy.table import MaskedColumn

import beyondkerr as bk
import beyondkerr.jax as in_jax
from helpers import assert_below

HOLE = bk.Spacetime("sgb", 1e-3, spin=0.7)


def test_a_masked_row_with_a_unit_is_a_bad_point():
    with pytest.raises(ValueError, match="point"):
        HOLE.metric(4, MaskedColumn([60, 0], mask=[0, 1], unit="deg"))
    lengths = MaskedColumn([1.0, 0], mask=[0, 1], unit="km")
    shift = bk.quasinormal_modes(
        "sgb", length_km=lengths, solar_masses=10, spin=0.7, errors="nan"
    ).shift
    assert np.isnan(shift[:, 0]).tolist() == [False, True]


def test_missing_values_are_nan():
    assert np.isnan(bk.quasinormal_modes("sgb", 1e-3, spin=pd.NA, errors="nan").kerr)
    kerr = in_jax.quasinormal_modes("sgb", 1e-3, spin=np.ma.array([0.5, 0.7], mask=[0, 1])).kerr
    assert np.isnan(kerr).tolist() == [False, True]


def test_single_precision_masses_do_not_overflow():
    single, double = (
        bk.quasinormal_modes(
            "sgb", length_km=3e8, solar_masses=np.array([1e9], kind) * u.Msun, spin=0.7
        ).shift
        for kind in ("f4", "f8")
    )
    assert_below(single / double - 1, 1e-12, "a mass in single precision")


def test_xarrays_units():
    length = xarray.DataArray([1.0], attrs={"units": "km"})
    assert bk.zeta_from_length("sgb", length, 10) == bk.zeta_from_length("sgb", 1, 10)


def test_jax_follows_its_precision_and_makes_no_nan_on_the_way():
    def shift(a):
        return in_jax.quasinormal_modes("dcs", 1e-3, spin=a, resummed=True).shift

    exact = bk.quasinormal_modes("dcs", 1e-3, spin=0.7, resummed=True).shift
    for is_double, tolerance in ((False, 1e-6), (True, 1e-14)):
        with jax.enable_x64(is_double):
            assert_below(np.asarray(jax.jit(shift)(0.7)) - exact, tolerance, "JAX's precision")
    with jax.enable_x64(True), jax.debug_nans(True):
        assert_below(np.asarray(shift(0.7)) - exact, 1e-14, "with debug_nans")
        assert np.isfinite(in_jax.binary_phase("dcs", 9.0, 6.0, length_km=1.0).terms).all()
