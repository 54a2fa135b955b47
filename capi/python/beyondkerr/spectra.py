"""Lines, blurred spectra and the thermal continuum of a thin disk, fit for fitting."""

from __future__ import annotations

import ctypes
import math
from collections.abc import Callable
from functools import partial
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._convert import (
    Array,
    Handle,
    Scales,
    as_doubles,
    as_number,
    c_string,
    call_with_sentence,
    index_of,
    pointer,
    sized,
    unit_of,
)
from ._library import Status, library
from .errors import check
from .images import Emissivity, is_wavelength
from .tables import Tables, handle_of
from .units import KILOPARSECS, SOLAR_MASSES

Limb = Literal["isotropic", "darkened"]
_LIMBS = ("isotropic", "darkened")


def _broken_power(index: float, change: float, break_radius: float, r: Array) -> Array:
    return np.asarray(r**-index * np.maximum(r / break_radius, 1) ** change)


def power_law(
    index: float, outer_index: float | None = None, break_radius: float = 1.0
) -> Emissivity:
    """The emissivity r^-index, or a broken power law, as a function of r.

    Args:
        index: The power with which it falls.
        outer_index: If given, the power beyond the break.
        break_radius: Where that is, in the unit of the mass.
    """
    if not 0 < break_radius < math.inf:
        raise ValueError(f"break_radius = {break_radius} must be positive")
    change = 0.0 if outer_index is None else index - outer_index
    return partial(_broken_power, index, change, break_radius)


def spin_range(
    theories: str, zetas: ArrayLike = (), tables: Tables | None = None
) -> tuple[float, float]:
    """The lowest and highest spin at which a hole with these couplings exists, in the uniform form.

    Args:
        theories, zetas, tables: As for `Spacetime`.
    """
    given, highest = as_doubles(zetas, "zeta").ravel(), ctypes.c_double()
    call_with_sentence(
        library.bk_spin_range,
        handle_of(tables),
        c_string(theories),
        pointer(given),
        given.size,
        highest,
    )
    return -highest.value, highest.value


def as_edges(values: ArrayLike, scales: Scales) -> Array:
    edges = as_doubles(values, "edges", scales)
    if not (
        edges.ndim == 1
        and edges.size > 1
        and edges[0] >= 0
        and edges[-1] < math.inf
        and np.all(np.diff(edges) >= 0)
        and edges[-1] > edges[0]
    ):
        raise ValueError(
            "the edges must be two or more finite numbers that rise from zero or above"
        )
    return edges


class Disk:
    """A thin opaque disk, seen from far away at one inclination. `Spacetime.disk` makes it.

    Its spectra are integrals over bins, include the later images, and are smooth in each parameter.
    Each takes `limb`: "isotropic", or "darkened" as by electron scattering. An `emissivity` is the
    flux from one face: a function of an array of radii, such as `power_law(3)` or
    `Spacetime.lamp_post`; or its values at `radii`; or None for Page and Thorne's.

    Attributes:
        radii: Where it wants an emissivity, in the unit of the mass.
    """

    def __init__(self, hole: Any, *arguments: float) -> None:
        self._arguments = hole, *arguments
        has_later_images = all(arguments[5:])
        new = library.bk_disk_new if has_later_images else library.bk_disk_new_first_image
        self._handle = Handle(new, library.bk_disk_free, hole._handle, *arguments[:5])
        self.radii = sized(library.bk_disk_radii, self._handle)

    def __reduce__(self) -> tuple[Any, ...]:
        return Disk, self._arguments

    def _spectrum(
        self,
        function: Callable[..., int],
        emissivity: Any,
        law: Limb | Array,
        edges: Array,
        *more: Array,
    ) -> Array:
        """`law` is a limb's name, or the cosines of a reflection."""
        values = emissivity(self.radii.copy()) if callable(emissivity) else emissivity
        if values is not None:
            values = as_doubles(values, "the emissivity")
            if values.shape not in ((), self.radii.shape):
                raise ValueError(
                    f"the emissivity needs {self.radii.size} values, one for each of the radii"
                )
            values = np.broadcast_to(values, self.radii.shape)
        photons = np.empty(edges.size - 1)
        angles = (
            (law.size, pointer(law)) if isinstance(law, np.ndarray) else (index_of(law, _LIMBS),)
        )
        status = function(
            self._handle,
            pointer(values),
            *angles,
            photons.size,
            *map(pointer, (edges, *more, photons)),
        )
        cause = "the inputs must be finite, and the emissivity neither negative nor all zero"
        check(status, cause if status == Status.POINT else "")
        return photons

    def line(
        self,
        edges: ArrayLike,
        emissivity: Emissivity | ArrayLike | None = None,
        *,
        energy: Any = 1.0,
        limb: Limb = "isotropic",
    ) -> Array:
        """The photons of a narrow line in each bin: the integral of g^3 emissivity / pi on the sky.

        Args:
            edges: Of the bins, rising, in the unit of `energy`. By default they are redshifts g.
            emissivity, limb: As the class describes.
            energy: The line's own, such as 6.4 for iron's in keV. It may have a unit, which may be
                that of a wavelength.
        """
        unit = unit_of(energy)
        scales = {"": 1.0} if unit is None else {str(unit): 1.0}
        if not 0 < (rest := as_number(energy, "energy", scales)) < math.inf:
            raise ValueError(f"energy = {rest} must be positive and finite")
        given = as_edges(edges, scales)
        if is_wavelength(energy):
            redshifts = np.asarray(rest / np.maximum(given[::-1], 1e-200))
            return self._spectrum(library.bk_disk_line, emissivity, limb, redshifts)[::-1]
        return self._spectrum(library.bk_disk_line, emissivity, limb, np.asarray(given / rest))

    def blur(
        self,
        edges: ArrayLike,
        emitted: ArrayLike,
        emissivity: Emissivity | ArrayLike | None = None,
        *,
        limb: Limb = "isotropic",
    ) -> Array:
        """Any spectrum as the disk blurs it. Photons are conserved, unless they leave the bins.

        Args:
            edges: Of the bins, rising, in any unit of energy.
            emitted: The photons in each bin, in the gas's frame.
            emissivity, limb: As the class describes.
        """
        given, photons = as_edges(edges, {"": 1.0, "keV": 1.0}), as_doubles(emitted, "emitted")
        if photons.shape != (given.size - 1,):
            raise ValueError(
                f"{given.size} edges need {given.size - 1} bins, not shape {photons.shape}"
            )
        return self._spectrum(library.bk_disk_blur, emissivity, limb, given, photons)

    def reflection(
        self,
        edges: ArrayLike,
        cosines: ArrayLike,
        emitted: ArrayLike,
        emissivity: Emissivity | ArrayLike | None = None,
    ) -> Array:
        """The blurring of a spectrum that depends on the angle at which it leaves the disk.

        It is not normalised: one narrow line gives the photons of `line`.

        Args:
            edges: Of the bins, rising, in any unit of energy.
            cosines: Of the angle from the disk's normal, rising within [0, 1].
            emitted: [angles, bins], the photons in the gas's frame. They are linear in the cosine
                between those, and constant beyond them.
            emissivity: As the class describes.
        """
        given, photons = as_edges(edges, {"": 1.0, "keV": 1.0}), as_doubles(emitted, "emitted")
        angles = as_doubles(cosines, "cosines").ravel()
        if not (angles.size and angles[0] >= 0 and angles[-1] <= 1 and np.all(np.diff(angles) > 0)):
            raise ValueError("the cosines must rise, within [0, 1]")
        if photons.shape != (wanted := (angles.size, given.size - 1)):
            raise ValueError(
                f"emitted needs the shape {wanted} of angles and bins, not {photons.shape}"
            )
        return self._spectrum(library.bk_disk_reflection, emissivity, angles, given, photons)

    def thermal(
        self,
        edges: ArrayLike,
        solar_masses: float,
        grams_per_second: float,
        distance_kpc: float,
        *,
        hardening: float = 1.7,
        limb: Limb = "isotropic",
    ) -> Array:
        """The thermal continuum in each bin, in photons per square centimetre and second.

        Args:
            edges: Of the bins, rising, in keV.
            solar_masses: The hole's mass.
            grams_per_second: The accretion rate.
            distance_kpc: In kiloparsecs.
            hardening: The colour temperature over the effective one.
            limb: As the class describes.
        """
        source = (
            as_number(solar_masses, "solar_masses", SOLAR_MASSES),
            as_number(grams_per_second, "grams_per_second", {"g/s": 1.0}),
            as_number(distance_kpc, "distance_kpc", KILOPARSECS),
            as_number(hardening, "hardening"),
        )
        given = as_edges(edges, {"keV": 1.0})
        photons = np.empty(given.size - 1)
        status = library.bk_disk_thermal(
            self._handle,
            *source,
            index_of(limb, _LIMBS),
            photons.size,
            pointer(given),
            pointer(photons),
        )
        check(
            status,
            f"the mass, rate, distance and hardening, {source}, must be positive and finite",
        )
        return photons
