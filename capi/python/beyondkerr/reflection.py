"""The whole spectrum of a lamp above a disk: its own light, and what the disk reflects."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev
from numpy.typing import ArrayLike

from ._convert import Array, as_number
from .rays import Fate, as_inclination
from .spectra import as_edges

if TYPE_CHECKING:
    from .spacetime import Spacetime

# A disk's light is seen with redshifts between these, all but a part too small to count.
REDDEST, BLUEST = 1 / 30, 2.0


class Zone(NamedTuple):
    """A range of radii with one local spectrum, and the light that falls on its middle.

    Attributes:
        radius: Of the middle.
        illumination: The energy that falls there, over that in the brightest zone.
        photon_index, cutoff: The photons that fall there go as E^-photon_index exp(-E / cutoff),
            with E in keV in the gas's frame.
    """

    radius: float
    illumination: float
    photon_index: float
    cutoff: float

    def incident(self, edges: Array) -> Array:
        """The integral of that law between the `edges`."""
        nodes, weights = np.polynomial.legendre.leggauss(8)
        halves = 0.5 * np.diff(np.log(edges))
        energies = edges[:-1, None] * np.exp(halves[:, None] * (1 + nodes))
        photons = energies ** (1 - self.photon_index) * np.exp(-energies / self.cutoff)
        return np.asarray(photons @ weights * halves)


class LampSpectrum(NamedTuple):
    """The photons in each bin that come straight from the lamp, and that come by the disk."""

    direct: Array
    reflected: Array


LocalSpectrum = Callable[[Array, Zone], tuple[ArrayLike, ArrayLike]]


def _lensing(hole: Spacetime, height: float, inclination: float) -> float:
    """The solid angle of a bundle of rays at the lamp, over that far away at this inclination."""
    axis, mass = 1e-9, hole.property("mass")
    g_tt, g_rr, g_thth = hole.metric(height, axis)[:3]

    def far_caps(caps: Any) -> Any:
        """From 1 - cos at the lamp to 1 - cos far away, of angles from straight up."""
        states = np.zeros((caps.size, 8))
        states[:, [1, 2, 4]] = height, axis, -math.sqrt(-g_tt)
        states[:, 5], states[:, 6] = (1 - caps) * g_rr**0.5, np.sqrt(caps * (2 - caps) * g_thth)
        end, fate = hole.trace(states, math.inf, far=1e13 * mass, tolerance=1e-11, threads=1)
        return np.where(fate == Fate.ESCAPED, 2 * np.sin(end[:, 2] / 2) ** 2, np.inf)

    # The lamp's rays that end above the disk's plane lie in a cap, over which the map is smooth.
    trials = np.geomspace(1e-3, 1.5, 64)
    widest = trials[np.argmax(far_caps(trials) > 1)]
    ratio: Any = Chebyshev.interpolate(lambda caps: far_caps(caps) / caps, 19, domain=[0, widest])
    cap = 0.0
    for _ in range(12):
        slope = ratio(cap) + cap * ratio.deriv()(cap)
        cap = min(widest, cap - (cap * ratio(cap) - 2 * math.sin(inclination / 2) ** 2) / slope)
    return float(1 / slope)


def lamp_post_spectrum(
    hole: Spacetime,
    inclination: float,
    edges: ArrayLike,
    local: LocalSpectrum,
    *,
    height: float,
    photon_index: float = 2.0,
    cutoff: float = 300.0,
    zones: int = 8,
    **disk: Any,
) -> LampSpectrum:
    """A lamp post's direct and reflected photons, in radial zones.

    The unit is that in which, with no hole, the lamp would be seen as the integral of
    E^-photon_index exp(-E / cutoff) over each bin.

    Args:
        hole: The black hole.
        inclination: The observer's theta, on the lamp's side of the disk.
        edges: Of the bins, rising from above zero, in keV.
        local: A function of (edges, zone), where the second is a `Zone`. It returns the cosines
            and the photons [angles, bins] of `Disk.reflection`, for the zone's incident photons.
            So one cosine with `zone.incident(edges)` is a perfect diffuse mirror.
            `TableModel.reflector` makes such a function.
        height: The lamp's r.
        photon_index, cutoff: Of the lamp's own spectrum. The second is in keV.
        zones: How many local spectra there are. Their radii are even in log r, and the spectrum
            is interpolated between them.
        disk: As for `Spacetime.disk`.
    """
    given, angle = as_edges(edges, {"keV": 1.0}), as_inclination(inclination)
    index, cutoff = (
        as_number(photon_index, "photon_index"),
        as_number(cutoff, "cutoff", {"keV": 1.0}),
    )
    if not (given[0] > 0 and cutoff > 0 and zones >= 1 and angle < math.pi / 2):
        raise ValueError(
            "the edges, the cutoff and the number of zones must be positive, and the inclination "
            "less than 90 degrees"
        )
    view, direction = hole.disk(angle, **disk), disk.get("direction", "prograde")
    light = hole.lamp_post(height, index, direction)(view.radii)
    height = hole._lamp_height(height)
    redshift = math.sqrt(-hole.metric(height, 1e-9)[0])
    direct = redshift * Zone(height, 1, index, cutoff).incident(np.asarray(given / redshift))

    logs = np.log(view.radii)
    middles = np.linspace(logs[0], logs[-1], zones)
    blueshifts = redshift * hole.circular_orbits(np.exp(middles), direction).u_t
    energies = np.asarray(hole.lamp_post(height, 2, direction)(np.exp(middles)))
    fine = np.union1d(given, np.geomspace(given[0] / BLUEST, given[-1] / REDDEST, 4097))
    seen = np.zeros(fine.size - 1)
    for k, window in enumerate(np.eye(zones)):
        zone = Zone(
            math.exp(middles[k]), energies[k] / energies.max(), index, cutoff * blueshifts[k]
        )
        seen += view.reflection(
            fine, *local(fine.copy(), zone), light * np.interp(logs, middles, window)
        )
    places = np.searchsorted(fine, given)
    reflected = np.where(np.diff(places) > 0, np.add.reduceat(seen, places)[:-1], 0)
    return LampSpectrum(direct * _lensing(hole, height, angle), 4 * math.pi * reflected)
