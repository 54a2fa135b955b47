"""A thin disk on a camera's sky, and the profile of a line from it."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._convert import Array, as_doubles, as_number, unit_of
from .errors import warn
from .units import Units

Emissivity = Callable[[Array], ArrayLike]


class LineProfile(NamedTuple):
    """The `energy` at the middle of each bin, and the energy `flux` per unit of it there."""

    energy: Any
    flux: Array


def is_wavelength(value: Any) -> bool:
    try:
        return unit_of(value) is not None and as_doubles(value, "", {"km": 1.0}) is not None
    except TypeError:
        return False


def emitted(emissivity: Emissivity, radius: Array) -> Array:
    """Its values at the pixels that show the disk, and zero at the others."""
    values, on_disk = np.zeros(radius.shape), np.isfinite(radius)
    values[on_disk] = as_doubles(emissivity(radius[on_disk]), "the emissivity")
    if not np.all(np.isfinite(values)):
        raise ValueError(f"the emissivity is not finite at r = {radius[~np.isfinite(values)][0]}")
    return values


@dataclass(frozen=True, eq=False)
class Image:
    """What `Spacetime.image` gives. Rows run up the sky in beta, and columns to the right in alpha.

    Attributes:
        alpha, beta: The pixels' centres, as impact parameters in the unit of the mass.
        radius: Where each pixel's photon left the disk; NaN if it did not.
        redshift: Its energy far away over that in the gas's frame; NaN likewise.
        brightness: The intensity over all frequencies; zero off the disk.
        fate: Where the photon came from, as a `Fate`.
        pixel_size: The side of a pixel.
        phi, time: Where and when the photon left the disk, the camera being at zero in both.
        cos_emission: The cosine of its angle to the disk's normal, in the gas's frame.
        crossings: How often it crossed the disk's surface on its way: 0 in the direct image, and 1
            in the first lensed one. These four are NaN off the disk.
        header: What was imaged, as FITS keywords.
    """

    alpha: Array
    beta: Array
    radius: Array
    redshift: Array
    brightness: Array
    fate: NDArray[np.intc]
    pixel_size: float
    phi: Array = field(default_factory=lambda: np.empty(0))
    time: Array = field(default_factory=lambda: np.empty(0))
    cos_emission: Array = field(default_factory=lambda: np.empty(0))
    crossings: Array = field(default_factory=lambda: np.empty(0))
    header: Mapping[str, Any] = field(default_factory=dict)

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """The picture's edges, for Matplotlib's imshow with origin="lower"."""
        x, y = (self.pixel_size * len(centres) / 2 for centres in (self.alpha, self.beta))
        return -x, x, -y, y

    def line_profile(
        self, energy: Any = 1.0, bins: ArrayLike = 100, emissivity: Emissivity | None = None
    ) -> LineProfile:
        """A narrow line as the whole disk broadens it, times the camera's distance squared.

        It is a histogram of the pixels. To fit data, use `Spacetime.disk`.

        Args:
            energy: The line's own, such as 6.4 for iron's in keV. It may have a unit, which may be
                that of a wavelength.
            bins: Their number, or their edges in the unit of that energy.
            emissivity: The line's flux from one face, as a function of r. By default it is the
                image's own.
        """
        unit = unit_of(energy)
        scales = {"": 1.0} if unit is None else {str(unit): 1.0}
        rest = as_number(energy, "energy", scales)
        if not 0 < rest < np.inf:
            raise ValueError(f"energy = {rest} must be positive and finite")
        if self.pixel_size > 0.3 * self.header.get("RINNER", np.inf):
            warn("the pixels are too coarse for the inner disk; Spacetime.disk gives its spectra")
        brightness: Any = self.brightness
        if emissivity is not None:
            brightness = self.redshift**4 * emitted(emissivity, self.radius) / np.pi
        on_disk = np.isfinite(self.redshift)
        flux, edges = np.histogram(
            rest * self.redshift[on_disk] ** (-1 if is_wavelength(energy) else 1),
            bins if isinstance(bins, (int, np.integer)) else as_doubles(bins, "bins", scales),
            weights=brightness[on_disk] * self.pixel_size**2,
        )
        middles = (edges[1:] + edges[:-1]) / 2
        return LineProfile(middles if unit is None else middles * unit, flux / np.diff(edges))

    def write_fits(
        self,
        path: str | os.PathLike[str],
        *,
        solar_masses: float | None = None,
        distance_kpc: float | None = None,
    ) -> None:
        """Writes the brightness, and each other plane as an extension. It needs astropy.

        Args:
            path: The file, which is replaced.
            solar_masses: The hole's mass; by default, the one that it was made with.
            distance_kpc: With this and the mass, the axes are angles, as ehtim reads them.
        """
        from astropy.io import fits

        header = dict(self.header)
        if solar_masses is not None:
            header["SOLMASS"] = Units(solar_masses).solar_masses
        kinds, steps = ("X", "Y"), (self.pixel_size, self.pixel_size)
        if distance_kpc is not None:
            if "SOLMASS" not in header:
                raise ValueError("angles on the sky need the hole's solar_masses too")
            size = self.pixel_size / header["MASS"]
            degrees = float(Units(header["SOLMASS"]).microarcseconds(size, distance_kpc)) / 3.6e9
            kinds, steps = ("RA---SIN", "DEC--SIN"), (-degrees, degrees)
            header |= {"CUNIT1": "deg", "CUNIT2": "deg", "OBSRA": 0.0, "OBSDEC": 0.0}
        for axis, centres in ((1, self.alpha), (2, self.beta)):
            place = kinds[axis - 1], (centres.size + 1) / 2, 0.0, steps[axis - 1]
            header |= {
                f"{key}{axis}": x for key, x in zip(("CTYPE", "CRPIX", "CRVAL", "CDELT"), place)
            }
        planes = (
            "brightness",
            "radius",
            "redshift",
            "fate",
            "phi",
            "time",
            "cos_emission",
            "crossings",
        )
        units = [
            (fits.ImageHDU if k else fits.PrimaryHDU)(
                getattr(self, name).astype(float), fits.Header(header | {"EXTNAME": name})
            )
            for k, name in enumerate(planes)
        ]
        with open(path, "wb") as file:
            fits.HDUList(units).writeto(file)
