"""The disk's spectra as models for the fitting package ELISA (astro-elisa).

Each function makes one component. Its keywords are the parameters, given as ELISA's own are: a
number fixes one, and [start, lowest, highest] frees it. All have these:

- `spin_fraction`: the spin over the largest that exists at this coupling, from -1 to 1. A negative
  one means a retrograde disk. Without it, the parameter is the true `spin`, which may not exist.
- `zeta`; or for a family `zeta_fraction`, from -1 to 1, of the range that it has without spin.
- `inclination`: in degrees.
- `inner`, `outer`: the disk's radii in units of M. An inner one of zero is the ISCO, and a negative
  one is in units of the ISCO.
- `limb`: 0 for isotropic emission, and 1 for electron scattering's darkening.

A line and a blur also have `index`, `outer_index` and `break_radius`, as for `power_law`; or, if
`height` is not zero, a lamp post with that and `photon_index`. The keywords `tolerance` and
`later_images` are no parameters, and are as for `Spacetime.disk`.

Parameters that make no disk give zeros and one warning for each cause, so that a fit goes on. A
model also warns when it goes where first order fails. `holes` reports where a fit has ended.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Callable
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from elisa.models.model import AnalyticalIntegral, ConvolutionComponent, ParamConfig

from ._convert import Array
from ._fitted_hole import (
    FittedHole,
    Values,
    disk_options,
    fitted_hole,
    hole_and_warnings,
)
from ._jax_differences import additive_in_jax, blur_in_jax
from .errors import LargeCouplingWarning, warn
from .ogip import ANGLE, FROM_ZONE, TableModel
from .reflection import BLUEST, REDDEST, LocalSpectrum, lamp_post_spectrum
from .spacetime import Spacetime
from .spectra import Disk, Limb, power_law
from .units import coupled_names

__all__ = ["FittedHole", "blur", "fitted_hole", "holes", "lamp_post", "line", "thermal"]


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
    inner=(0.0, -100.0, 1e3, False),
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


# These are parameters only if they are given.
_OPTIONAL = _config(
    spin_fraction=(0.7, -1.0, 1.0, True),
    zeta_fraction=(0.0, -1.0, 1.0, False),
)


@functools.lru_cache(maxsize=16)
def _disk(hole: Spacetime, inclination: float, **options: Any) -> Disk:
    return hole.disk(inclination, **options)


class _View:
    """One model's hole and disk, for the values of its parameters."""

    def __init__(self, hole: FittedHole, p: Values, switches: dict[str, Any]) -> None:
        self.hole, self.p, self.inclination = hole, p, np.radians(p["inclination"])
        self.options = disk_options(hole, p) | switches
        self.limb: Limb = "darkened" if p.get("limb", 0) >= 0.5 else "isotropic"

    def disk(self) -> Disk:
        return _disk(self.hole.spacetime, self.inclination, **self.options)

    def emissivity(self) -> Any:
        p = self.p
        if p["height"] > 0:
            return self.hole.spacetime.lamp_post(
                p["height"], p["photon_index"], self.options["direction"]
            )
        return power_law(p["index"], p["outer_index"], p["break_radius"])

    def line(self, edges: Array) -> Array:
        redshifts = [0, *np.maximum(edges / self.p["energy"], 0), 1e300]
        photons = self.disk().line(redshifts, self.emissivity(), limb=self.limb)
        return np.asarray(photons[1:-1] / photons.sum() * self.p["norm"])

    def blur(self, edges: Array, emitted: Array) -> Array:
        return self.disk().blur(edges, emitted, self.emissivity(), limb=self.limb)

    def thermal(self, edges: Array) -> Array:
        p = self.p
        source = p["solar_masses"], 1e18 * p["rate"], p["distance_kpc"]
        return self.disk().thermal(edges, *source, hardening=p["hardening"], limb=self.limb)


class _Model:
    """Evaluates a spectrum for the fitter, and says each thing that goes wrong once."""

    def __init__(
        self, theory: str, spectrum: Callable[..., Array], parameters: dict[str, Any]
    ) -> None:
        self.theory, self.spectrum = theory, spectrum
        self.switches: dict[str, Any] = {
            key: parameters.pop(key) for key in ("tolerance", "later_images") if key in parameters
        }
        self.causes: set[str] = set()
        self.is_trusted = True
        Spacetime(theory, [0.0] * len(coupled_names(theory)), spin=0.0)  # for its errors

    def say_once(self, sentence: str) -> None:
        if (cause := re.sub(r"[-+.\de]", "", sentence)) not in self.causes:
            self.causes.add(cause)
            warn(sentence)

    def __call__(self, edges: Any, given: dict[str, Any], *more: Any) -> Array:
        p = {name: float(value) for name, value in given.items()}
        try:
            hole, said = hole_and_warnings(self.theory, p)
            if said and self.is_trusted:
                warn(
                    f"the model has gone where first order fails: {said[0].message}",
                    LargeCouplingWarning,
                )
            self.is_trusted = not said
            view = _View(hole, p, self.switches)
            isco = hole.spacetime.property(view.options["direction"] + "_isco_radius")
            if (view.options["inner"] or isco) < isco:
                self.say_once(
                    f"the disk starts inside the ISCO, {isco:.4f}, where no orbit is stable"
                )
            return self.spectrum(view, *(np.asarray(x, float) for x in (edges, *more)))
        except ValueError as error:
            self.say_once(
                f"the spectrum is taken as zero, here and wherever there is no disk: {error}"
            )
            return np.zeros(len(edges) - 1)


def _component(
    name: str, base: Any, config: tuple[Any, ...], given: dict[str, Any], **members: Any
) -> Any:
    """ELISA would keep a parameter fixed even when it is given a range."""
    if "spin_fraction" in given:
        if "spin" in given:
            raise ValueError("give spin or spin_fraction, and not both")
        config = tuple(x for x in config if x.name != "spin")
    config += tuple(x for x in _OPTIONAL if x.name in given)
    if isinstance(given.get("zeta"), (int, float)):  # a fixed one may have any size
        config = tuple(x._replace(min=-1e3, max=1e3) if x.name == "zeta" else x for x in config)
    ranged = {key for key, x in given.items() if isinstance(x, (list, tuple)) and len(x) > 1}
    members["_config"] = tuple(x._replace(fixed=x.fixed and x.name not in ranged) for x in config)
    return type(base)(name, (base,), members)(**given)


def _additive(name: str, config: tuple[Any, ...], model: _Model, given: dict[str, Any]) -> Any:
    photons = additive_in_jax(model)
    integral = staticmethod(lambda edges, values: photons(edges, dict(values)))
    return _component(name, AnalyticalIntegral, config, given, type="add", integral=integral)


def holes(theory: str, result: Any) -> dict[str, FittedHole]:
    """The true spin and zeta at the end of a fit, for each component of ours, by its name.

    It warns if first order fails there.

    Args:
        theory: The components'.
        result: What ELISA's `mle` returned.
    """
    found: dict[str, Values] = {}
    values = {name: best for name, (best, _) in result.mle.items()}
    for model in result._helper.model.values():
        info = model._model_info
        given = {
            key: values.get(name, info.default[key])
            for key, name in info.name.items()
            if key in info.default
        }
        for component, get in info.cid_to_params.items():
            if "inclination" in (p := get(given)):
                found[info.cid_to_name[component]] = p
    return {name: fitted_hole(theory, **p) for name, p in found.items()}


def line(theory: str = "kerr", **parameters: Any) -> Any:
    """A narrow line from the disk, as an additive model.

    Args:
        theory: One name, such as "sgb".
        parameters: Those that the module describes; `energy`, in keV; and `norm`, the line's
            photons per square centimetre and second.
    """
    config = _DISK + _LIGHT + _config(energy=(6.4, 0.01, 1e3, False), norm=(1e-3, 0.0, 1e3, True))
    return _additive("DiskLine", config, _Model(theory, _View.line, parameters), parameters)


def thermal(theory: str = "kerr", **parameters: Any) -> Any:
    """The disk's thermal continuum, as an additive model.

    Args:
        theory: One name, such as "sgb".
        parameters: Those that the module describes; `solar_masses`; `rate`, of accretion, in
            1e18 g/s; `distance_kpc`; `hardening`; and `length_km`, in place of zeta.
    """
    config = _DISK + _config(
        solar_masses=(10.0, 1.0, 1e10, False),
        rate=(1.0, 0.0, 1e10, True),
        distance_kpc=(10.0, 1e-3, 1e7, False),
        hardening=(1.7, 1.0, 10.0, False),
    )
    if "length_km" in parameters:
        config += _config(length_km=(0.0, -1e11, 1e11, False))
    return _additive("ThermalDisk", config, _Model(theory, _View.thermal, parameters), parameters)


def lamp_post(
    theory: str, local: TableModel | LocalSpectrum, *, zones: int = 8, **parameters: Any
) -> Any:
    """A lamp's direct and reflected light, from `lamp_post_spectrum`, as an additive model.

    Args:
        theory: One name, such as "sgb".
        local: A local spectrum; or a table, whose own parameters become the model's.
        zones: How many local spectra there are.
        parameters: Those that the module describes, but for `limb`; the lamp's `height`,
            `photon_index`, `cutoff` and `norm`; and `boost`, a factor on the reflected light.
    """
    config = _DISK[:-1] + _config(
        height=(6.0, 1.5, 1e3, True),
        photon_index=(2.0, 1.0, 4.0, True),
        cutoff=(300.0, 5.0, 1e4, False),
        boost=(1.0, 0.0, 100.0, False),
        norm=(1e-2, 0.0, 1e3, True),
    )
    own = {}
    if isinstance(local, TableModel):
        own = {
            name: (local.defaults[name], float(grid[0]), float(grid[-1]), False)
            for name, grid in local.grids.items()
            if name.lower() not in (ANGLE, *FROM_ZONE)
        }

    def spectrum(view: _View, edges: Array) -> Array:
        p = view.p
        reflector = (
            local.reflector(**{key: p[key] for key in own})
            if isinstance(local, TableModel)
            else local
        )
        lamp = {key: p[key] for key in ("height", "photon_index", "cutoff")}
        direct, reflected = lamp_post_spectrum(
            view.hole.spacetime,
            view.inclination,
            edges,
            reflector,
            zones=zones,
            **lamp,
            **view.options,
        )
        return np.asarray(p["norm"] * (direct + p["boost"] * reflected))

    return _additive(
        "LampPost", config + _config(**own), _Model(theory, spectrum, parameters), parameters
    )


def blur(theory: str = "kerr", **parameters: Any) -> Any:
    """The blurring of another model by the disk, as a convolution: `blur("sgb")(model)`.

    That model is evaluated in fine bins, 2 eV wide near 6 keV, and also outside the data's range,
    from where its photons are shifted in.

    Args:
        theory: One name, such as "sgb".
        parameters: Those that the module describes.
    """
    blurred = blur_in_jax(_Model(theory, _View.blur, parameters))

    def convolve(edges: Any, given: Any, model: Any) -> Any:
        lowest = jnp.maximum(edges[0], 1e-4 * edges[1]) / BLUEST
        middle = jnp.maximum(1.1 * lowest, 1e-3 * edges[-1])
        edges = jnp.maximum(edges, lowest)
        grids = (
            jnp.geomspace(lowest, middle, 1 << 11),
            jnp.geomspace(middle, edges[-1] / REDDEST, 1 << 15),
        )
        fine = jax.lax.sort(jnp.concatenate([edges, *grids]))
        seen = blurred(jax.lax.stop_gradient(fine), dict(given), model(fine))
        return jax.ops.segment_sum(
            seen, jnp.searchsorted(edges, fine[:-1], "right") - 1, edges.size - 1
        )

    return _component(
        "DiskBlur",
        ConvolutionComponent,
        _DISK + _LIGHT,
        parameters,
        _supported=frozenset({"add"}),
        convolve=staticmethod(convolve),
    )
