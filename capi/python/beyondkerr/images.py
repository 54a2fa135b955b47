"""A thin disk on a camera's sky, and the profile of a line from it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._convert import Array, as_doubles, as_number, unit_of

Emissivity = Callable[[Array], ArrayLike]


class LineProfile(NamedTuple):
    """The `energy` at the middle of each bin, and the energy `flux` per unit of it there."""

    energy: Any
    flux: Array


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
    """

    alpha: Array
    beta: Array
    radius: Array
    redshift: Array
    brightness: Array
    fate: NDArray[np.intc]
    pixel_size: float

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """The picture's edges, for Matplotlib's imshow with origin="lower"."""
        x, y = (self.pixel_size * len(centres) / 2 for centres in (self.alpha, self.beta))
        return -x, x, -y, y

    def line_profile(
        self, energy: Any = 1.0, bins: ArrayLike = 100, emissivity: Emissivity | None = None
    ) -> LineProfile:
        """A narrow line as the whole disk broadens it, times the camera's distance squared.

        Args:
            energy: The line's own, such as 6.4 for iron's in keV. It may have a unit.
            bins: Their number, or their edges in the unit of that energy.
            emissivity: The line's flux from one face, as a function of r. By default it is the
                image's own.
        """
        unit = unit_of(energy)
        scales = {"": 1.0} if unit is None else {str(unit): 1.0}
        rest = as_number(energy, "energy", scales)
        if not 0 < rest < np.inf:
            raise ValueError(f"energy = {rest} must be positive and finite")
        brightness: Any = self.brightness
        if emissivity is not None:
            brightness = self.redshift**4 * emitted(emissivity, self.radius) / np.pi
        on_disk = np.isfinite(self.redshift)
        flux, edges = np.histogram(
            rest * self.redshift[on_disk],
            bins if isinstance(bins, (int, np.integer)) else as_doubles(bins, "bins", scales),
            weights=brightness[on_disk] * self.pixel_size**2,
        )
        middles = (edges[1:] + edges[:-1]) / 2
        return LineProfile(middles if unit is None else middles * unit, flux / np.diff(edges))
