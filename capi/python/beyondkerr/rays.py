"""The methods of `Spacetime` for geodesics and disks, which take its metric as exact."""

from __future__ import annotations

import enum
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._batch import INTEGER, batch
from ._convert import ANGLE, Array, Scales, as_doubles, as_number, c_int, pointer
from .charts import as_state
from .errors import check, warn
from .images import Emissivity, Image, emitted


class Fate(enum.IntEnum):
    """How a geodesic ended. RUNNING means that its length, or the limit on steps, was used up."""

    RUNNING = 0
    HORIZON = 1
    ESCAPED = 2
    DISK = 3


class Traced(NamedTuple):
    """The last state [..., 8] of each geodesic, and its `Fate` [...]."""

    end: Array
    fate: NDArray[np.intc]


class CircularOrbits(NamedTuple):
    """theta, dphi/dt, -u_t, u_phi and u^t; and Page and Thorne's flux per unit accretion rate."""

    theta: Array
    omega: Array
    energy: Array
    angular_momentum: Array
    u_t: Array
    flux: Array


def as_inclination(value: Any) -> float:
    """In radians. It warns of what looks like degrees."""
    theta = as_number(value, "inclination", ANGLE)
    if not math.isfinite(theta):
        check(-2, f"inclination = {theta} is not finite")
    if abs(theta) > 1.001 * np.pi:
        warn(f"the inclination is {theta:g} radians; for degrees write np.radians({theta:g})")
    return theta


def _require(condition: bool, message: str) -> None:
    check(0 if condition else -1, message)


def _tolerance(value: float) -> float:
    tolerance = as_number(value, "tolerance")
    _require(0 < tolerance < 1, f"tolerance = {tolerance} must be between 0 and 1")
    return tolerance


def _direction(value: int | str) -> int:
    direction = {"prograde": 1, "retrograde": -1}.get(str(value).lower(), value)
    _require(direction in (1, -1), f'direction {value!r} must be "prograde" or "retrograde"')
    return int(direction)


class Rays:
    """A part of `Spacetime`. Lengths are in the unit of the mass, and angles in radians."""

    _lengths: Scales
    _bound: Callable[..., Callable[..., int]]
    property: Callable[[str], float]

    def _length(self, value: Any, name: str) -> float:
        return as_number(value, name, self._lengths)

    def _distance(self, value: Any) -> float:
        distance, horizon = self._length(value, "distance"), self.property("horizon_radius")
        if not horizon < distance < math.inf:
            check(-2, f"distance = {distance} must be finite, and outside the horizon at {horizon}")
        return distance

    def circular_orbits(self, r: ArrayLike, direction: int | str = "prograde") -> CircularOrbits:
        """The circular orbits at the radii `r`, in a `direction`: "prograde" or "retrograde"."""
        function = self._bound("bk_circular_orbits", sense := _direction(direction))
        ring = f"{'prograde' if sense > 0 else 'retrograde'}_light_ring_radius"
        return CircularOrbits._make(
            batch(
                function,
                {"r": as_doubles(r, "r", self._lengths)},
                [(5,), ()],
                cause=lambda status, _: (
                    f"no circular orbit lies inside the light ring, at r = {self.property(ring)}"
                    if status == -9
                    else ""
                ),
                finish=lambda orbit, flux: CircularOrbits._make([*np.moveaxis(orbit, -1, 0), flux]),
            )
        )

    def camera(
        self, distance: float, inclination: float, alpha: ArrayLike, beta: ArrayLike
    ) -> Array:
        """The states [..., 8] of the photons that arrive at a camera, each with p_t = -1.

        Args:
            distance, inclination: The camera's r and theta.
            alpha, beta: Where they come from on the sky of `shadow`. The two broadcast.
        """
        function = self._bound("bk_camera", self._distance(distance), as_inclination(inclination))
        sky = {"alpha": alpha, "beta": beta}
        places = {name: as_doubles(x, name, self._lengths) for name, x in sky.items()}
        no_photon = "no photon reaches the camera from there; is it too near?"
        return np.asarray(batch(function, places, [(8,)], cause=lambda *_: no_photon)[0])

    def trace(
        self,
        state: ArrayLike,
        length: float = -math.inf,
        *,
        far: float = math.inf,
        disk: tuple[float, float] | None = None,
        tolerance: float = 1e-8,
        threads: int | None = None,
    ) -> Traced:
        """Follows geodesics, null or timelike, until each meets its fate.

        Args:
            state: [..., 8], as for `geodesic_rhs`.
            length: Of the affine parameter. By default a ray goes back, as from a camera.
            far: A ray escapes once it is at or past this radius, and moving out.
            disk: The inner and outer radii of a disk on which rays end.
            tolerance: The relative error of each step.
            threads: By default, one for each core.
        """
        inner, outer = (0, 0) if disk is None else (self._length(r, "disk") for r in disk)
        length, far = self._length(length, "length"), self._length(far, "far")
        _require(0 <= inner <= outer, f"disk = {disk} must be two radii, the inner one first")
        _require(
            far > 0 and not math.isnan(length),
            f"far = {far} must be positive, and length = {length} a number",
        )
        bound, options = self._bound("bk_trace"), (length, far, inner, outer, _tolerance(tolerance))
        return Traced._make(
            batch(
                lambda count, states, *outputs: bound(count, states, *options, *outputs),
                {"state": as_state(state, "state")},
                [(8,), INTEGER],
                width=8,
                threads=threads,
                finish=Traced,
            )
        )

    def path(self, state: ArrayLike, affine: ArrayLike, tolerance: float = 1e-10) -> Array:
        """One geodesic's states [..., 8] along its way. They are NaN once it has fallen in.

        Args:
            state: [8], as for `geodesic_rhs`.
            affine: The affine parameters, in order from zero. They may be negative.
            tolerance: The relative error of each step.
        """
        start, along = as_state(state, "state"), as_doubles(affine, "affine", self._lengths)
        _require(start.shape == (8,), f"state must be 8 numbers, not shape {start.shape}")
        states = np.empty((*along.shape, 8))
        status = self._bound("bk_path")(
            pointer(start), along.size, pointer(along), _tolerance(tolerance), pointer(states)
        )
        causes = {
            -1: "the affine parameters must be finite, and in order from zero",
            -2: f"state = {start.tolist()} must be finite, with r > 0",
        }
        check(status, causes.get(status, ""), states)
        return states

    def image(
        self,
        inclination: float,
        *,
        pixels: int | tuple[int, int] = 256,
        outer: float | None = None,
        inner: float | None = None,
        width: float | None = None,
        distance: float | None = None,
        emissivity: Emissivity | None = None,
        direction: int | str = "prograde",
        tolerance: float = 1e-8,
        threads: int | None = None,
    ) -> Image:
        """An opaque thin disk of gas on circular orbits, as a camera sees it.

        Args:
            inclination: The camera's theta.
            pixels: Along each side, or as (across, up).
            outer, inner: The disk's radii; by default, 20 M and the ISCO.
            width: Of the picture, as an impact parameter; by default, enough for the disk.
            distance: The camera's r; by default, 10,000 M, or 500 times the disk's radius.
            emissivity: The flux from one face, as a function of an array of radii. By default it is
                Page and Thorne's, per unit accretion rate.
            direction: The gas's, "prograde" or "retrograde".
            tolerance, threads: As for `trace`.
        """
        mass, sense = self.property("mass"), _direction(direction)
        way = "prograde" if sense > 0 else "retrograde"
        outer = 20 * mass if outer is None else self._length(outer, "outer")
        inner = (
            self.property(f"{way}_isco_radius") if inner is None else self._length(inner, "inner")
        )
        ring = self.property(f"{way}_light_ring_radius")
        _require(
            ring < inner <= outer < math.inf,
            f"the disk from {inner} to {outer} must lie outside the light ring, at r = {ring}",
        )
        width = 2.1 * (outer + 2 * mass) if width is None else self._length(width, "width")
        across, up = (c_int(n, "pixels") for n in np.broadcast_to(np.array(pixels, object), 2))
        _require(
            min(across, up) > 0 and 0 < width < math.inf,
            f"pixels = {pixels} and width = {width} must be positive",
        )
        size = width / across
        alpha, beta = (as_doubles(size * (np.arange(n) - (n - 1) / 2)) for n in (across, up))
        distance = max(1e4 * mass, 500 * outer) if distance is None else self._distance(distance)
        scene = distance, as_inclination(inclination), sense, inner, outer, _tolerance(tolerance)
        radius, redshift, flux, fate = batch(
            self._bound("bk_disk_image", *scene),
            {"alpha": alpha, "beta": beta[:, None]},
            [(), (), () if emissivity is None else None, INTEGER],
            threads=threads,
            cause=lambda *_: "no photon reaches the camera from there; is it too near?",
            finish=lambda *outputs: (*outputs[:2], outputs[-2], outputs[-1]),
        )
        flux = flux if emissivity is None else emitted(emissivity, radius)
        brightness = np.where(fate == Fate.DISK, redshift**4 * flux / np.pi, 0)
        return Image(alpha, beta, radius, redshift, brightness, fate, size)
