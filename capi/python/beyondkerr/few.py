"""Corrected trajectories for FastEMRIWaveforms 2.0 and 2.2. Needs that package."""

from __future__ import annotations

import ctypes
import math
from math import isnan
from typing import Any

import numpy as np
from few.trajectory.ode import PN5
from few.utils.geodesic import get_separatrix

from ._convert import Array
from ._ending import Ending
from ._few_arguments import FromLengths, OwnArguments
from ._few_arguments import secondary_charge as secondary_charge
from ._library import ADDRESSES, Status, fast, library
from .errors import LargeShiftWarning, check, warn

_MOST_ECCENTRICITY = 0.8  # of the table of scalar radiation


class FrequencyShifts(OwnArguments):
    """Adds the frequency shifts to the phases of a model, and leaves its fluxes as they are.

    This does not predict the dephasing, nor even its sign. `Corrections` does, and is used in the
    same way.
    """

    _ending: Ending | None = None
    _last_e = _MOST_ECCENTRICITY

    def add_fixed_parameters(
        self, m1: float, m2: float, a: float, additional_args: Any = None
    ) -> None:
        """Takes `m1` and `m2` in solar masses, and the spin `a`. `additional_args` end in ours."""
        self._take_arguments(m1, m2, a, additional_args)
        zetas, charge = self._couplings(m1, m2)
        self._spacetime = self._hole(zetas, a, charge is not None)
        self._signed = self._signed_parts(m1, m2, a)
        self._misses, self._has_left_table = 0, False
        if self._signed is not None:
            charge = None
        self._spacetime.observable("horizon_area")  # warns once if the shifts need resumming
        if charge is not None:
            self._spacetime.inspiral_rates([], [], [], charge)  # fails now, if it is going to
        self._ending = Ending(self._spacetime)
        self._is_first_call = True
        self._evolves_y = self.convert_Y and not self.use_ELQ
        # Where the model's own variables are among the rates of bk_inspiral_step.
        variables = (4, 5, 6) if self.use_ELQ else (0, 1, 3 if self._evolves_y else 2)
        handle = self._spacetime._handle.address
        self._step = (ADDRESSES["bk_inspiral_step"], handle, charge, *variables)

    @property
    def separatrix_buffer_dist(self) -> float:
        """How far from Kerr's separatrix the package stops: here, also where first order ends."""
        if isinstance(self, type):
            return 0.0
        ending = None if self.integrate_backwards else self._ending
        return max(float(super().separatrix_buffer_dist), ending.gap if ending else 0.0)

    def isvalid_pex(self, *arguments: Any, **options: Any) -> Any:
        """The package asks this before each trajectory, whose end is then not yet known."""
        self._ending = None
        if options.get("a", 0) < 0 and self.background == "Kerr" and not self.equatorial:
            raise ValueError(
                f"FastEMRIWaveforms turns a = {options['a']} into 1e-6 for this model; give a "
                "positive spin, and the opposite sign to the inclination"
            )
        return super().isvalid_pex(*arguments, **options)

    def distance_to_outer_boundary(self, y: Array) -> float:
        """Zero at a state `y` where a backward trajectory must end, as at our table's end."""
        distance = float(super().distance_to_outer_boundary(y))
        if not (self.strong_field and self._has_charge):
            return distance
        room = self._last_e - float(self.get_pex(y)[1])
        if room < 0 and not self._has_left_table:
            self._has_left_table = True
            warn("the table of scalar radiation ends at e = 0.8, and the trajectory stops there")
        return min(distance, room)

    def _orbit(self, y: Array) -> tuple[float, float, float]:
        state: Any = self.get_pex(y) if self.use_ELQ else np.asarray(y).tolist()
        p, e, x = state[:3]
        if self._evolves_y:
            given, x = x, float(self.xI_cache)
            if given * x < 0 and abs(given) > 1e-6:
                raise ValueError(
                    f"this FastEMRIWaveforms turns Y = {given} into x = {x}, and so "
                    "follows a prograde orbit; retrograde ones need its version 2.2"
                )
        return p, e, 1.0 if x > 1 else -1.0 if x < -1 else x

    def _correct(self, ydot: Array, y: Array, orbit: tuple[float, float, float]) -> None:
        _, handle, charge, *variables = self._step
        rates, fractions = (ctypes.c_double * 7)(), (ctypes.c_double * 3)()
        outputs = None if charge is None else rates, fractions
        status = library.bk_inspiral_step(
            handle, charge or 0, 1, *map(ctypes.c_double, orbit), *outputs
        )
        self._misses += status == Status.POINT and orbit[1] > _MOST_ECCENTRICITY
        if self._misses > (0 if self._is_first_call else 300):  # shorter steps have not helped
            check(
                status, f"e = {orbit[1]} is past the table of scalar radiation, which ends at 0.8"
            )
        if self._signed is not None:
            rates[:] = [0.0] * len(rates)
            for sign, hole, own in self._signed:
                part = (ctypes.c_double * 7)()
                library.bk_inspiral_step(
                    hole._handle, own, 1, *map(ctypes.c_double, orbit), part, None
                )
                rates[:] = [x + sign * change for x, change in zip(rates, part)]
        if (
            self._ending is not None
            and not self.integrate_backwards
            and (status >= 0 or status == Status.PLUNGING_ORBIT)
        ):
            # The package measures its distance from the separatrix as if Y were x.
            inclination = min(max(y[2], -1.0), 1.0) if self._evolves_y else orbit[2]
            margin = super().separatrix_buffer_dist
            self._ending.watch(orbit, inclination, margin, status, self._is_first_call)
            if self._ending.has_plunged:
                return
        if status < 0:
            ydot *= np.nan  # how a model tells the integrator to take a shorter step
        # The phases come as phi, theta, r. As fractions, the shifts keep the model's own signs.
        for i, variable in enumerate(variables):
            ydot[i] += rates[variable]
            ydot[5 - i] *= 1 + fractions[i]

    def modify_rhs(self, ydot: Array, y: Array, **kwargs: Any) -> Array:
        """Corrects the rates `ydot` of the state `y`, in place."""
        super().modify_rhs(ydot, y, **kwargs)
        if isnan(ydot[3]):
            ydot *= np.nan
        else:
            orbit = self._orbit(y)
            if self._is_first_call:  # a step must be able to land between this and the table's end
                self._last_e = max(_MOST_ECCENTRICITY - 1e-4, orbit[1] + 1e-12)
            if self._signed is not None or fast.correct(self._step, ydot, *orbit) is None:
                self._correct(ydot, y, orbit)
        self._is_first_call = False
        return ydot


class Corrections(FrequencyShifts):
    """Adds the frequency shifts, and the change in the radiation reaction, to a model.

    List it before the model, and name the theories:

        class ChernSimons(Corrections, PN5):
            theories = "dcs"

    The trajectory's arguments after x0 are then the model's own, if it has any, a zeta for each
    theory, and last the small body's scalar charge over its mass. The class may also set `tables`,
    `resummed` and `strong_field`, as for `Spacetime`.
    """

    _has_charge = True


class SmallBlackHole(FromLengths, Corrections):
    """`Corrections` for a small black hole, from the coupling's length and in the strong field.

    The trajectory's arguments after x0 are each theory's length in kilometres, and then the small
    hole's spin. The masses are taken as the source's own: for a source at redshift z, multiply the
    lengths by 1 + z as the masses are. A class that derives from it may set `convention`, as for
    `length_factor`. If it sets `signed_power`, each length is replaced by its fourth or sixth power
    in kilometres. That may have either sign, and the dephasing is linear in it.
    """

    strong_field = True


class QuasiCircular(OwnArguments):
    """A whole model for circular equatorial orbits, with all of the radiation, for |a| <= 0.99.

    The trajectory must have e0 = 0 and x0 = 1 or -1. Its arguments after x0 are a zeta for each
    theory, and last the small body's scalar charge over its mass. Its p is the radius of the Kerr
    orbit that has its frequency. A class that derives from it may set `theories` and `tables`.
    """

    _has_charge = True
    _gap = 0.0

    @property
    def equatorial(self) -> bool:
        """Tells the package that the orbit is."""
        return True

    @property
    def separatrix_buffer_dist(self) -> float:
        """How far from Kerr's ISCO the package stops: here, also where first order ends."""
        return 0.05 if isinstance(self, type) else max(0.05, self._gap)

    def isvalid_pex(
        self, p: float = 20, e: float = 0, x: float = 1, a: float = 0, **options: Any
    ) -> None:
        """Refuses any orbit `p`, `e`, `x` at spin `a` but a circular equatorial one."""
        if e != 0 or abs(x) != 1:
            raise ValueError(
                f"{type(self).__name__} needs e0 = 0 and x0 = 1 or -1, not {e} and {x}"
            )
        self._gap, self._start = 0.0, (p, x)
        if not p > (isco := self._isco(a, x)) + (0 if options.get("p_buffer") else 0.05):
            raise ValueError(f"p0 = {p} must be more than 0.05 outside the ISCO, at {isco:.6g}")

    @staticmethod
    def _isco(a: float, x: float) -> float:
        return float(get_separatrix(abs(float(a)), 0.0, math.copysign(1.0, a * x) if a else 1.0))

    def add_fixed_parameters(
        self, m1: float, m2: float, a: float, additional_args: Any = None
    ) -> None:
        """Takes `m1` and `m2` in solar masses, and the spin `a`. `additional_args` end in ours."""
        self._take_arguments(m1, m2, a, additional_args)
        zetas, charge = self._couplings(m1, m2)
        self._parts = [(1.0, self._hole(zetas, a, False), charge or 0.0)]
        if (signed := self._signed_parts(m1, m2, a)) is not None:
            self._parts = signed
        for _, hole, own in self._parts:
            hole.circular_inspiral(0.0, own)  # fails or warns now, if it is going to
        start, x = getattr(self, "_start", (math.inf, 1.0))
        self._end_where_first_order_does(start, x)

    def _rates(self, p: float, x: float) -> tuple[float, float, float]:
        """Kerr's dp/dt, and the fractions by which the power and dE/dOmega change."""
        omega = ctypes.c_double(x / (p**1.5 + self.a * x))
        kerr, shift, power, chirp = (ctypes.c_double * 3)(), (ctypes.c_double * 3)(), 0.0, 0.0
        for sign, hole, charge in self._parts:
            library.bk_circular_inspiral(hole._handle, charge, 1, omega, kerr, shift)
            power += sign * shift[1] / kerr[1]
            chirp += sign * shift[2] / kerr[2]
        return -kerr[2] / (1.5 * omega.value**2 * math.sqrt(p)), power, power - chirp

    def _end_where_first_order_does(self, start: float, x: float) -> None:
        isco, gap = self._isco(self.a, x), 0.05
        while abs(self._rates(isco + gap, x)[2]) > 0.5 and gap < 1e3:
            gap *= 1.05
        self._gap = min(gap, start - isco - 1e-9) if gap > 0.05 else 0.0
        if self._gap:
            warn(
                f"first order ends at p = {isco + gap:.5g}, and the trajectory stops there",
                LargeShiftWarning,
            )

    def evaluate_rhs(self, y: Array, **kwargs: Any) -> list[float]:
        """The rates of the state `y`. The two phases that no wave depends on have Kerr's."""
        p, e, x = map(float, y[:3])
        if e != 0 or abs(x) != 1:
            self.isvalid_pex(p, e, x, self.a)
        rate, power, stiffness = self._rates(p, x)
        omega, ax = 1 / (p**1.5 + self.a * x), self.a * x / p**1.5
        vertical, radial = 1 - 4 * ax + 3 * ax * ax * p, 1 - 6 / p + 8 * ax - 3 * ax * ax * p
        epicycles = [omega * math.sqrt(max(0.0, square)) for square in (vertical, radial)]
        return [rate * (1 + power) / (1 + stiffness), 0.0, 0.0, x * omega, *epicycles]

    def cache_values_and_check_bounds(self, y: Array) -> bool:
        """Whether the state `y` is outside the ISCO."""
        self.p_sep_cache = self._isco(self.a, float(y[2]))
        return bool(y[0] > self.p_sep_cache)


class SmallBlackHoleCircular(FromLengths, QuasiCircular):
    """`QuasiCircular` for a small black hole, with the arguments of `SmallBlackHole`."""


class ShiftedPN5(FrequencyShifts, PN5):  # type: ignore[misc]
    """The 5PN model with only the frequency shifts of "sgb". They do not predict the dephasing."""


class CorrectedPN5(Corrections, PN5):  # type: ignore[misc]
    """The 5PN model, which needs no download, in "sgb". It takes zeta and secondary_charge."""


class SmallBlackHolePN5(SmallBlackHole, PN5):  # type: ignore[misc]
    """The 5PN model in "sgb". It takes the length in kilometres, and the small hole's spin."""
