"""The methods of `Spacetime` for geodesics and disks, which take its metric as exact."""

from __future__ import annotations

import ctypes
import enum
import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._batch import INTEGER, batch
from ._convert import ANGLE, Array, Handle, Scales, as_doubles, as_number, c_int, pointer
from ._library import Status, library
from ._workers import interruptibly
from .charts import as_state
from .errors import check, warn
from .images import Emissivity, Image, emitted
from .spectra import Disk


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


class LampShares(NamedTuple):
    """The fractions of a lamp's photons that reach the disk, escape and fall in; its redshift."""

    disk: float
    escaped: float
    fallen: float
    redshift: float

    @property
    def reflection_fraction(self) -> float:
        """The photons that reach the disk over those that escape."""
        return self.disk / self.escaped


class CircularOrbits(NamedTuple):
    """theta, dphi/dt, -u_t, u_phi and u^t; and Page and Thorne's flux per unit accretion rate."""

    theta: Array
    omega: Array
    energy: Array
    angular_momentum: Array
    u_t: Array
    flux: Array


class Crossings(NamedTuple):
    """Each crossing of the disk's surface, as the same names of an `Image`; NaN if there is none.

    Inside the light ring no gas orbits, and the last two are NaN.
    """

    radius: Array
    phi: Array
    time: Array
    redshift: Array
    cos_emission: Array


def as_inclination(value: Any) -> float:
    """In radians. It warns of what looks like degrees."""
    theta = as_number(value, "inclination", ANGLE)
    if not math.isfinite(theta):
        check(Status.POINT, f"inclination = {theta} is not finite")
    if abs(theta) > 1.001 * np.pi:
        warn(f"the inclination is {theta:g} radians; for degrees write np.radians({theta:g})")
    return theta


def _no_photon(*_: object) -> str:
    return "no photon reaches the camera from there; is it too near?"


def _require(condition: bool, message: str) -> None:
    check(Status.OK if condition else Status.ARGUMENT, message)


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
    _handle: Handle
    _arguments: tuple[str, list[float]]
    _options: dict[str, Any]
    _bound: Callable[..., Callable[..., int]]
    property: Callable[[str], float]

    def _length(self, value: Any, name: str) -> float:
        return as_number(value, name, self._lengths)

    def _distance(self, value: Any) -> float:
        distance, horizon = self._length(value, "distance"), self.property("horizon_radius")
        if not horizon < distance < math.inf:
            check(
                Status.POINT,
                f"distance = {distance} must be finite, and outside the horizon at {horizon}",
            )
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
                    if status == Status.PLUNGING_ORBIT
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
        return np.asarray(batch(function, places, [(8,)], cause=_no_photon)[0])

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
        follow = partial(
            self._bound("bk_path"),
            pointer(start),
            along.size,
            pointer(along),
            _tolerance(tolerance),
            pointer(states),
        )
        is_long = np.any(np.abs(along) > 1e4 * self.property("mass"))
        status = interruptibly(follow) if is_long else follow()
        causes = {
            Status.ARGUMENT: "the affine parameters must be finite, and in order from zero",
            Status.POINT: f"state = {start.tolist()} must be finite, with r > 0",
        }
        check(status, causes.get(Status(status), ""), states)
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
            outer, inner: The disk's radii; by default, 20 M and the ISCO. Inside the ISCO the gas
                is on unstable circular orbits, and has no flux of Page and Thorne's.
            width: Of the picture, as an impact parameter; by default, enough for the disk.
            distance: The camera's r; by default, 10,000 M, or 500 times the disk's radius.
            emissivity: The flux from one face, as a function of an array of radii. By default it is
                Page and Thorne's, per unit accretion rate.
            direction: The gas's, "prograde" or "retrograde".
            tolerance, threads: As for `trace`.
        """
        sense, theta = _direction(direction), as_inclination(inclination)
        inner, outer, width, distance = self._frame(
            sense, inner=inner, outer=outer, width=width, distance=distance
        )
        across, up = (c_int(n, "pixels") for n in np.broadcast_to(np.array(pixels, object), 2))
        _require(min(across, up) > 0, f"pixels = {pixels} must be positive")
        size = width / across
        alpha, beta = (as_doubles(size * (np.arange(n) - (n - 1) / 2)) for n in (across, up))
        pixel, fate = batch(
            self._bound(
                "bk_disk_pixels", distance, theta, sense, inner, outer, _tolerance(tolerance)
            ),
            {"alpha": alpha, "beta": beta[:, None]},
            [(8,), INTEGER],
            threads=threads,
            cause=_no_photon,
        )
        radius, phi, time, redshift, cosine, crossings, gain, brightness = np.moveaxis(
            pixel, -1, 0
        ).copy()
        if emissivity is not None:
            brightness = gain * emitted(emissivity, radius)
        header = self._header() | {"DISK": "prograde" if sense > 0 else "retrograde", "INCL": theta}
        header |= {"DISTANCE": distance, "RINNER": inner, "ROUTER": outer}
        return Image(
            alpha,
            beta,
            radius,
            redshift,
            brightness,
            fate,
            size,
            phi,
            time,
            cosine,
            crossings,
            header,
        )

    def _frame(self, sense: int, **lengths: Any) -> list[float]:
        """The inner and outer radii, the width and the distance. None asks for the default."""
        given = np.zeros(4)
        for k, name in enumerate(("inner", "outer", "width", "distance")):
            if (value := lengths.get(name)) is not None:
                given[k] = (
                    self._distance(value) if name == "distance" else self._length(value, name)
                )
                _require(
                    0 < given[k] < math.inf or (name == "inner" and given[k] == 0),
                    f"{name} = {given[k]} must be positive and finite",
                )
        sentence = ctypes.create_string_buffer(1024)
        status = self._bound("bk_image_frame")(
            sense, pointer(given), pointer(given), sentence, len(sentence)
        )
        _require(status == Status.OK, sentence.value.decode())
        return [float(x) for x in given]

    def _header(self) -> dict[str, Any]:
        (theories, zetas), options = self._arguments, self._options
        header = {
            "THEORY": theories,
            "SPIN": options["spin"],
            "MASS": options["mass"],
            "FORM": options["form"],
        }
        header |= {f"ZETA{k + 1}": zeta for k, zeta in enumerate(zetas)}
        header |= {"SOLMASS": options["solar_masses"]} if options["solar_masses"] else {}
        return header | {"CREATOR": f"BeyondKerr {library.bk_version().decode()}"}

    def crossings(
        self,
        inclination: float,
        alpha: ArrayLike,
        beta: ArrayLike,
        count: int = 3,
        *,
        distance: float | None = None,
        direction: int | str = "prograde",
        tolerance: float = 1e-8,
        threads: int | None = None,
    ) -> Crossings:
        """Where rays from the camera cross a transparent disk of any radius, as photon rings need.

        Args:
            inclination: The camera's theta.
            alpha, beta: Places on the sky of `shadow`. The two broadcast.
            count: How many crossings to find. They are the first axis of each result.
            distance: The camera's r; by default, a million M.
            direction, tolerance, threads: As for `image`.
        """
        _require(c_int(count, "count") > 0, f"count = {count} must be positive")
        camera = 1e6 * self.property("mass") if distance is None else self._distance(distance)
        scene = camera, as_inclination(inclination), _direction(direction)
        sky = {
            name: as_doubles(x, name, self._lengths)
            for name, x in (("alpha", alpha), ("beta", beta))
        }
        found = [
            batch(
                self._bound("bk_disk_crossing", *scene, order, _tolerance(tolerance)),
                sky,
                [(5,), INTEGER],
                threads=threads,
                cause=_no_photon,
            )[0]
            for order in range(count)
        ]
        return Crossings(*np.moveaxis(np.array(found), -1, 0))

    def disk(
        self,
        inclination: float,
        *,
        outer: float | None = None,
        inner: float | None = None,
        direction: int | str = "prograde",
        tolerance: float = 1e-3,
        later_images: bool = True,
    ) -> Disk:
        """A thin disk as a distant observer sees it, for its spectra.

        Args:
            inclination: The observer's theta, at least half a degree from edge-on.
            outer, inner: The disk's radii; by default, 400 M and the ISCO. Inside the ISCO the gas
                is on unstable circular orbits.
            direction: The gas's, "prograde" or "retrograde".
            tolerance: The error allowed in a spectrum's running sum, as a fraction of its total.
            later_images: Whether the rays that circle the hole count.
        """
        return Disk(
            self,
            as_inclination(inclination),
            _direction(direction),
            *self._disk_radii(inner, outer),
            as_number(tolerance, "tolerance"),
            bool(later_images),
        )

    def _disk_radii(self, inner: float | None, outer: float | None) -> tuple[float, float]:
        return (
            0.0 if inner is None else self._length(inner, "inner"),
            400 * self.property("mass") if outer is None else self._length(outer, "outer"),
        )

    def _lamp_height(self, height: float) -> float:
        height = self._length(height, "height")
        least, most = 1.01 * self.property("horizon_radius"), 1e5 * self.property("mass")
        _require(least < height <= most, f"height = {height} must be from {least:.4g} to {most:g}")
        return height

    def lamp_post(
        self, height: float, photon_index: float = 2.0, direction: int | str = "prograde"
    ) -> Emissivity:
        """The emissivity of a disk that a source at rest on the axis lights, as a function of r.

        Args:
            height: The source's r, from 1.01 times the horizon's to 1e5 M.
            photon_index: That of its power law.
            direction: The gas's, "prograde" or "retrograde".
        """
        lamp = (
            _direction(direction),
            self._lamp_height(height),
            as_number(photon_index, "photon_index"),
        )
        return partial(self._lamp_light, lamp)

    def _lamp_light(self, lamp: tuple[float, ...], r: ArrayLike) -> Any:
        return batch(
            self._bound("bk_lamp_post", *lamp),
            {"r": as_doubles(r, "r", self._lengths)},
            [()],
            cause=lambda *_: "no gas orbits inside the light ring",
        )[0]

    def lamp_shares(
        self,
        height: float,
        *,
        outer: float | None = None,
        inner: float | None = None,
        direction: int | str = "prograde",
    ) -> LampShares:
        """Where the photons of a source at rest on the axis end.

        Args:
            height: As for `lamp_post`.
            outer, inner, direction: As for `disk`.
        """
        shares, radii = np.empty(4), self._disk_radii(inner, outer)
        status = self._bound("bk_lamp_shares")(
            _direction(direction), self._lamp_height(height), *radii, pointer(shares)
        )
        check(
            status,
            f"the disk's radii, {radii}, must rise from the ISCO or from outside the light ring",
        )
        return LampShares(*shares.tolist())
