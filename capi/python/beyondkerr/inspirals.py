"""The methods of `Spacetime` for a small body that spirals in."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._batch import OBSERVABLE_CHUNK, Shifted, batch
from ._convert import Array, as_doubles, as_number, c_int, pointer, unit_of
from ._library import Status
from .binaries import hole_moments
from .errors import check, warn
from .units import HERTZ, SOLAR_MASSES, Units, coupled_names, length_power


class Dephasing(NamedTuple):
    """Kerr's value and the shift of an inspiral's `time`, and of its orbit's `phase` in radians."""

    time: Shifted[Array]
    phase: Shifted[Array]


class Inspirals:
    """A part of `Spacetime`."""

    _bound: Callable[..., Callable[..., int]]
    _observed: Callable[..., tuple[Array, ...]]
    observable: Callable[..., Any]
    _arguments: tuple[str, list[float]]
    _units: Units | None
    _options: dict[str, Any]

    def multipole(self, l: int) -> Shifted[Array]:
        """The moments (M_l, S_l) for `l` from 0 to 4, in the mass's unit to the power l + 1."""
        kerr, shift = np.empty(2), np.empty(2)
        status = self._bound("bk_multipole")(c_int(l, "l"), pointer(kerr), pointer(shift))
        check(status, "" if 0 <= l <= 4 else f"l = {l} must be from 0 to 4")
        return Shifted(kerr, shift)

    def inspiral_rates(
        self, p: ArrayLike, e: ArrayLike, x: ArrayLike, secondary_charge: float = 0.0
    ) -> Array:
        """The change in dp/dt, de/dt and dx/dt per unit mass ratio, with shape [..., 3].

        It is the leading term in 1/p, unless the hole was made with `strong_field`.

        Args:
            p, e, x: The orbit, as in `orbit_frequencies`. Time is in the unit of the mass.
            secondary_charge: The small body's scalar charge over its own mass.
        """
        function = self._bound("bk_inspiral_rates", as_number(secondary_charge, "secondary_charge"))
        return self._observed(function, [(3,)], p=p, e=e, x=x)[0]

    def inspiral_step(
        self, p: ArrayLike, e: ArrayLike, x: ArrayLike, secondary_charge: float = 0.0
    ) -> tuple[Array, Array]:
        """All that one step of an inspiral needs: the changes in the rates and in the frequencies.

        Args:
            p, e, x, secondary_charge: As in `inspiral_rates`.

        Returns:
            The change in the rates of p, e, x, Y, E, L_z and Q, with shape [..., 7], where
            Y = L_z / sqrt(L_z^2 + Q); and the shifts of `orbit_frequencies` over Kerr's values,
            with shape [..., 3].
        """
        function = self._bound("bk_inspiral_step", as_number(secondary_charge, "secondary_charge"))
        rates, fractions = self._observed(function, [(7,), (3,)], p=p, e=e, x=x)
        return rates, fractions

    def _circular(self, name: str, width: int, charge: float, **omegas: Array) -> tuple[Array, ...]:
        def cause(status: int, point: Any) -> str:
            if status != Status.PLUNGING_ORBIT:
                return "the frequencies must be of one sign, and not zero"
            is_prograde = (next(iter(point.values())) < 0) == (self._options["spin"] < 0)
            isco = self.observable(f"{'pro' if is_prograde else 'retro'}grade_isco_omega").kerr
            return f"the orbit is inside Kerr's ISCO, which has |omega| = {abs(isco):.6g}"

        function = self._bound(name, as_number(charge, "secondary_charge"))
        if function(0, *[None] * (len(omegas) + 2)) == Status.SPIN:
            check(Status.SPIN, f"spin = {self._options['spin']} is past the tables of power")
        return batch(function, omegas, [(width,), (width,)], chunk=OBSERVABLE_CHUNK, cause=cause)

    def circular_inspiral(self, omega: ArrayLike, secondary_charge: float = 0.0) -> Shifted[Array]:
        """A circular equatorial orbit with all of its radiation, for |spin| <= 0.99.

        Args:
            omega: dphi/dt with its sign, in one over the mass's unit, as far as Kerr's ISCO.
            secondary_charge: The small body's scalar charge over its own mass.

        Returns:
            Kerr's values and the shifts at that omega, with shape [..., 3]: the energy per unit
            mass; the power lost, over the squared mass ratio; and d|omega|/dt per unit mass ratio.
        """
        omegas = as_doubles(omega, "omega")
        return Shifted(*self._circular("bk_circular_inspiral", 3, secondary_charge, omega=omegas))

    def _small_charge(self, charge: float | None, solar_masses: Any, spin: float | None) -> float:
        """A small hole's own zeta is far above the large one's, and so is its charge."""
        if spin is not None and (charge is not None or solar_masses is None):
            raise ValueError("secondary_spin needs secondary_solar_masses, and no secondary_charge")
        if charge is not None or solar_masses is None or self._units is None:
            return charge or 0.0
        tables, total = self._options["tables"], 0.0
        for name, zeta in zip(coupled_names(self._arguments[0]), self._arguments[1]):
            if zeta <= 0 or not self.observable("scalar_charge").shift:
                continue
            if spin is None:
                warn(
                    "the small body is taken as a star, which has no charge. For a black hole "
                    "give secondary_spin, and for a star secondary_charge=0"
                )
                return 0.0
            ratio = self._units.solar_masses / as_number(
                solar_masses, "secondary_solar_masses", SOLAR_MASSES
            )
            total += (
                math.sqrt(zeta * ratio ** length_power(name, tables))
                * hole_moments(name, spin, tables).charge
            )
        return total

    def dephasing(
        self,
        start: ArrayLike,
        end: ArrayLike,
        secondary_charge: float | None = None,
        *,
        secondary_solar_masses: ArrayLike | None = None,
        secondary_spin: float | None = None,
    ) -> Dephasing:
        """The time and the phase of a circular inspiral between two frequencies.

        Args:
            start, end: Two values of the `omega` of `circular_inspiral`, of one sign. The time is
                in the unit of the mass, and both results are multiplied by the mass ratio.
            secondary_charge: The small body's scalar charge over its own mass; zero for a star.
            secondary_solar_masses: The small body's mass, for physical units. The hole needs its
                solar_masses. The frequencies are then the orbit's in hertz, which is half that of
                its loudest waves. The time is in seconds, and the mass ratio is divided out.
            secondary_spin: In place of the charge, the spin of a small black hole of that one mass.
        """
        is_physical = secondary_solar_masses is not None
        if self._units is None and (is_physical or unit_of(start) is not None):
            raise ValueError("for physical units, make the hole with solar_masses=...")
        second = 1.0 if self._units is None else float(self._units.seconds(1))
        omegas: dict[str, Any] = {
            name: 2 * math.pi * second * as_doubles(x, name, HERTZ)
            if is_physical
            else as_doubles(x, name, {"": 1.0, "Hz": 2 * math.pi * second})
            for name, x in (("start", start), ("end", end))
        }
        charge = self._small_charge(secondary_charge, secondary_solar_masses, secondary_spin)
        kerr, shift = self._circular("bk_circular_dephasing", 2, charge, **omegas)
        scales: Any = 1.0, 1.0
        if self._units is not None and secondary_solar_masses is not None:
            small = as_doubles(secondary_solar_masses, "secondary_solar_masses", SOLAR_MASSES)
            if not np.all(small > 0):
                raise ValueError("secondary_solar_masses must be positive")
            scales = second * self._units.solar_masses / small, self._units.solar_masses / small
        return Dephasing(
            *(Shifted(s * kerr[..., k], s * shift[..., k]) for k, s in enumerate(scales))
        )
