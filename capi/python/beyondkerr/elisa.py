"""The disk's spectra as models for the fitting package ELISA (astro-elisa).

Each function makes one component. Its keywords are the parameters, given as ELISA's own are: a
number fixes one, and [start, lowest, highest] frees it. All have these:

- `zeta`, `spin`: the hole's. A negative spin means a retrograde disk.
- `inclination`: in degrees.
- `inner`, `outer`: the disk's radii in units of M. An inner one of zero is the ISCO.
- `limb`: 0 for isotropic emission, and 1 for electron scattering's darkening.

A line and a blur also have `index`, `outer_index` and `break_radius`, as for `power_law`; or, if
`height` is not zero, a lamp post with that and `photon_index`. Parameters that make no disk give
zeros and one warning, so that a fit goes on. `spin_range` says which spins exist.
"""

from __future__ import annotations

import functools
import warnings
from collections.abc import Callable
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from elisa.models.model import AnalyticalIntegral, ConvolutionComponent, ParamConfig

from ._convert import Array
from .errors import BeyondKerrWarning, warn
from .spacetime import Spacetime
from .spectra import Disk, Limb, power_law
from .units import coupled_names

Values = dict[str, float]


def _config(**parameters: tuple[float, float, float, bool]) -> tuple[Any, ...]:
    """Each is its default, its limits, and whether it is free."""
    return tuple(
        ParamConfig(name, name.replace("_", r"\ "), "", *given[:3], fixed=not given[3])
        for name, given in parameters.items()
    )


_DISK = _config(
    zeta=(0.0, -0.1, 0.1, False),
    spin=(0.7, -0.998, 0.998, True),
    inclination=(45.0, 0.0, 89.0, True),
    inner=(0.0, 0.0, 1e3, False),
    outer=(400.0, 2.0, 1e5, False),
    limb=(0.0, 0.0, 1.0, False),
)
_LIGHT = _config(
    index=(3.0, -10.0, 10.0, False),
    outer_index=(3.0, -10.0, 10.0, False),
    break_radius=(1e5, 1.0, 1e5, False),
    height=(0.0, 0.0, 1e3, False),
    photon_index=(2.0, 1.0, 4.0, False),
)


@functools.lru_cache(maxsize=16)
def _disk(
    theory: str, zeta: float, spin: float, degrees: float, inner: float, outer: float
) -> tuple[Spacetime, Disk]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", BeyondKerrWarning)  # a fit tries large couplings on its way
        hole = Spacetime(theory, [zeta] * len(coupled_names(theory)), spin=abs(spin))
    return hole, hole.disk(
        np.radians(degrees), inner=inner, outer=outer, direction=-1 if spin < 0 else 1
    )


def _limb(p: Values) -> Limb:
    return "darkened" if p["limb"] >= 0.5 else "isotropic"


def _unit_line(hole: Spacetime, disk: Disk, edges: Array, p: Values) -> Array:
    if p["height"] > 0:
        emissivity = hole.lamp_post(p["height"], p["photon_index"], -1 if p["spin"] < 0 else 1)
    else:
        emissivity = power_law(p["index"], p["outer_index"], p["break_radius"])
    photons = disk.line(
        [0, *np.maximum(edges / p.get("energy", 1.0), 1e-300), 1e300], emissivity, limb=_limb(p)
    )
    return np.asarray(photons[1:-1] / photons.sum() * p.get("norm", 1.0))


def _continuum(hole: Spacetime, disk: Disk, edges: Array, p: Values) -> Array:
    return disk.thermal(
        edges,
        p["solar_masses"],
        1e18 * p["rate"],
        p["distance_kpc"],
        hardening=p["hardening"],
        limb=_limb(p),
    )


def _in_jax(theory: str, spectrum: Callable[[Spacetime, Disk, Array, Values], Array]) -> Any:
    """A function of (edges, parameters) with differences as its first and second derivatives."""
    Spacetime(theory, [0.0] * len(coupled_names(theory)), spin=0.0)  # for its errors
    causes: list[ValueError] = []

    def evaluate(edges: Any, given: dict[str, Any]) -> Array:
        p = {name: float(value) for name, value in given.items()}
        try:
            made = _disk(
                theory, *(p[name] for name in ("zeta", "spin", "inclination", "inner", "outer"))
            )
            return spectrum(*made, np.asarray(edges, float), p)
        except ValueError as error:
            if not causes:
                warn(f"the spectrum is taken as zero, here and wherever there is no disk: {error}")
                causes.append(error)
            return np.zeros(len(edges) - 1)

    @jax.custom_jvp
    def photons(edges: Any, given: dict[str, Any]) -> Any:
        shape = jnp.zeros_like(edges[1:])
        return jax.pure_callback(evaluate, shape, edges, given, vmap_method="sequential")

    def with_change(values: Any, changes: Any) -> Any:
        (edges, given), here = values, photons(*values)
        total = jnp.zeros_like(here)
        for name, change in changes[1].items():
            if not isinstance(change, jax.custom_derivatives.SymbolicZero):
                step = 1e-5 * jax.lax.stop_gradient(jnp.maximum(1.0, jnp.abs(given[name])))
                total += change * (
                    (photons(edges, given | {name: given[name] + step}) - here) / step
                )
        return here, total

    photons.defjvp(with_change, symbolic_zeros=True)
    return photons


def _component(
    name: str, base: Any, config: tuple[Any, ...], given: dict[str, Any], **members: Any
) -> Any:
    """ELISA would keep a parameter fixed even when it is given a range."""
    ranged = {key for key, x in given.items() if isinstance(x, (list, tuple)) and len(x) > 1}
    members["_config"] = tuple(x._replace(fixed=x.fixed and x.name not in ranged) for x in config)
    return type(base)(name, (base,), members)(**given)


def _additive(name: str, config: tuple[Any, ...], photons: Any, given: dict[str, Any]) -> Any:
    integral = staticmethod(lambda edges, values: photons(edges, dict(values)))
    return _component(name, AnalyticalIntegral, config, given, type="add", integral=integral)


def line(theory: str = "kerr", **parameters: Any) -> Any:
    """A narrow line from the disk, as an additive model.

    Args:
        theory: One name, such as "sgb".
        parameters: Those that the module describes; `energy`, in keV; and `norm`, the line's
            photons per square centimetre and second.
    """
    config = _DISK + _LIGHT + _config(energy=(6.4, 0.01, 1e3, False), norm=(1e-3, 0.0, 1e3, True))
    return _additive("DiskLine", config, _in_jax(theory, _unit_line), parameters)


def thermal(theory: str = "kerr", **parameters: Any) -> Any:
    """The disk's thermal continuum, as an additive model.

    Args:
        theory: One name, such as "sgb".
        parameters: Those that the module describes; `solar_masses`; `rate`, of accretion, in
            1e18 g/s; `distance_kpc`; and `hardening`.
    """
    config = _DISK + _config(
        solar_masses=(10.0, 1.0, 1e10, False),
        rate=(1.0, 0.0, 1e10, True),
        distance_kpc=(10.0, 1e-3, 1e7, False),
        hardening=(1.7, 1.0, 10.0, False),
    )
    return _additive("ThermalDisk", config, _in_jax(theory, _continuum), parameters)


def blur(theory: str = "kerr", **parameters: Any) -> Any:
    """The blurring of another model by the disk, as a convolution: `blur("sgb")(model)`.

    That model is also evaluated outside the data's range, from where its photons are shifted in.

    Args:
        theory: One name, such as "sgb".
        parameters: Those that the module describes.
    """
    kernel, bins = _in_jax(theory, _unit_line), 1 << 13

    def convolve(edges: Any, given: Any, model: Any) -> Any:
        logs = jnp.linspace(jnp.log(edges[0] / 2), jnp.log(30 * edges[-1]), bins + 1)
        shares = kernel(
            jnp.exp((logs[1] - logs[0]) * (jnp.arange(2 * bins + 1) - bins - 0.5)), dict(given)
        )
        seen = jax.scipy.signal.fftconvolve(model(jnp.exp(logs)), shares)[bins : 2 * bins]
        above = jnp.append(jnp.cumsum(seen[::-1])[::-1], 0.0)
        return -jnp.diff(jnp.interp(jnp.log(edges), logs, above))

    return _component(
        "DiskBlur",
        ConvolutionComponent,
        _DISK + _LIGHT,
        parameters,
        _supported=frozenset({"add"}),
        convolve=staticmethod(convolve),
    )
