"""Spectra of the C library as functions for JAX, with differences as their derivatives."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np

from ._convert import Array

_STEP = 1e-5
_SECOND_STEP = 1e-3  # for the slope of a slope, which has ripples on the scale of a cell
_SCALES = ("rate", "distance_kpc", "energy", "solar_masses", "length_km")  # which have any size


def _moved(given: dict[str, Any], name: str, small: float = _STEP) -> tuple[dict[str, Any], Any]:
    """The parameters with one of them a step away, and that step. A fraction stays in range."""
    value = jax.lax.stop_gradient(given[name])
    size = (
        jnp.where(value == 0, 1.0, jnp.abs(value))
        if name in _SCALES
        else jnp.maximum(1.0, jnp.abs(value))
    )
    is_backward = (
        value > 0.5 if name.endswith(("_fraction", "spin")) else (name == "inner") & (value < 0)
    )
    step = jnp.where(is_backward, -small, small) * size
    return given | {name: given[name] + step}, step


def _is_zero(change: Any) -> bool:
    return isinstance(change, jax.custom_derivatives.SymbolicZero)


def _called_back(function: Callable[..., Array], like: Any, *arguments: Any) -> Any:
    return jax.pure_callback(function, jnp.zeros_like(like), *arguments, vmap_method="sequential")


def additive_in_jax(spectrum: Callable[..., Array]) -> Any:
    """From photons(edges, parameters) on the host."""
    return _with_slopes(spectrum, _STEP, _with_slopes(spectrum, _SECOND_STEP))


def _with_slopes(spectrum: Callable[..., Array], small: float, differenced: Any = None) -> Any:
    """`differenced` is the same function, whose own slopes give the second derivatives."""

    @jax.custom_jvp
    def photons(edges: Any, given: dict[str, Any]) -> Any:
        return _called_back(spectrum, edges[1:], edges, given)

    def with_change(values: Any, changes: Any) -> Any:
        (edges, given), here, at = values, photons(*values), differenced or photons
        total, start = jnp.zeros_like(here), at(*values)
        for name, change in changes[1].items():
            if not _is_zero(change):
                moved, step = _moved(given, name, small)
                total += change * ((at(edges, moved) - start) / step)
        if not _is_zero(changes[0]):  # a bin gains the density at an edge that moves
            ends = jax.lax.cummax(jnp.outer(edges, jnp.array([1 - 1e-7, 1 + 1e-7])).ravel())
            widths = jnp.diff(ends)[::2]
            densities = photons(ends, given)[::2] / jnp.where(widths > 0, widths, 1)
            total += jnp.diff(densities * changes[0])
        return here, total

    photons.defjvp(with_change, symbolic_zeros=True)
    return photons


def blur_in_jax(spectrum: Callable[..., Array]) -> Any:
    """From photons(edges, parameters, emitted) on the host, for fine bins above zero.

    A blur is the same when all edges are scaled, as by a redshift, so they have no derivative.
    """

    def transposed(edges: Any, given: dict[str, Any], weights: Any) -> Array:
        """A blur is a convolution in log E, so its transpose is the same blur in 1 / E."""
        widths = np.diff(np.log(edges))
        seen = spectrum(1 / np.asarray(edges)[::-1], given, (weights * widths)[::-1])[::-1]
        return np.asarray(seen / np.where(widths > 0, widths, 1))

    def linear(edges: Any, given: dict[str, Any], emitted: Any) -> Any:
        """JAX's one way to give a linear function its transpose is as the solution of a system."""
        fixed = jax.lax.stop_gradient(given)
        return jax.lax.custom_linear_solve(
            lambda x: x,
            emitted,
            lambda _, x: _called_back(spectrum, x, edges, fixed, x),
            lambda _, x: _called_back(transposed, x, edges, fixed, x),
        )

    @jax.custom_jvp
    def photons(edges: Any, given: dict[str, Any], emitted: Any) -> Any:
        return linear(edges, given, emitted)

    def with_change(values: Any, changes: Any) -> Any:
        (edges, given, emitted), here = values, photons(*values)
        has_source = not _is_zero(changes[2])
        total = passed = linear(edges, given, changes[2]) if has_source else jnp.zeros_like(here)
        for name, change in changes[1].items():
            if _is_zero(change):
                continue
            moved, step = _moved(given, name)
            total += change * ((photons(edges, moved, emitted) - here) / step)
            if has_source:  # this is zero, and holds a mixed second derivative
                offset = given[name] - jax.lax.stop_gradient(given[name])
                total += offset / step * (linear(edges, moved, changes[2]) - passed)
        return here, total

    photons.defjvp(with_change, symbolic_zeros=True)
    return photons
