"""Corrected trajectories for FastEMRIWaveforms 2.0 and 2.2. Needs that package."""

from __future__ import annotations

import ctypes
import inspect
import warnings
from math import isnan
from typing import Any, ClassVar

import numpy as np
from few.trajectory.ode import PN5
from few.trajectory.ode.base import ODEBase

from ._convert import Array
from ._ending import Ending
from ._library import ADDRESSES, fast, library
from .errors import BeyondKerrError, LargeCouplingWarning, warn
from .spacetime import Spacetime
from .tables import Tables
from .units import coupled_names, zeta_from_length


def _arguments_as_typed(given: Any) -> list[float] | None:
    """None for the probe of the package's get_p_at_t, which passes no arguments and needs none.

    The package turns no arguments into one 0.0, and drops keywords. Only the calls that led here
    can tell those from a zeta that is zero.
    """
    calls, frame = dict[str, Any](), inspect.currentframe()
    while frame is not None:
        if frame.f_code.co_name in ("get_inspiral", "get_rhs_ode", "get_p_at_t"):
            calls.setdefault(frame.f_code.co_name, frame.f_locals)
        frame = frame.f_back
    call = calls.get("get_inspiral", calls.get("get_rhs_ode", {}))
    for keyword in {"zeta", "zetas", "secondary_charge", "length_km"} & set(call.get("kwargs", ())):
        raise ValueError(f"FastEMRIWaveforms ignores {keyword}=...; give it by position, after x0")
    if given is None or call.get("args") == ():
        return None if "get_p_at_t" in calls else []
    return list(np.ravel(given))


class FrequencyShifts(ODEBase):  # type: ignore[misc]
    """Adds the frequency shifts to the phases of a model, and leaves its fluxes as they are.

    This does not predict the dephasing, nor even its sign. `Corrections` does, and is used in the
    same way.
    """

    theories: ClassVar[str] = "sgb"
    tables: ClassVar[Tables | None] = None
    resummed: ClassVar[bool] = False
    strong_field: ClassVar[bool] = False
    _is_models_turn = False
    _ending: Ending | None = None

    def _own_arguments(self) -> list[str]:
        return [f"zeta_{name}" for name in coupled_names(self.theories)]

    @property
    def required_add_args(self) -> list[str]:
        """The names of the trajectory's arguments after x0: the model's own, and then ours."""
        if isinstance(self, type):  # version 2.0 reads properties from the class
            return []
        ours = [] if self._is_models_turn else self._own_arguments()
        return [*getattr(super(), "required_add_args", []), *ours]

    def _split(self, given: list[float]) -> tuple[list[float], list[float]]:
        """The model's arguments, and ours."""
        count, names = len(self._own_arguments()), self.required_add_args
        # Version 2.0 has no way to say how many a model takes, but its own models take none.
        may_take_more = any(
            "add_fixed_parameters" in vars(base)
            or "evaluate_rhs" in vars(base)
            or "modify_rhs" in vars(base)
            for base in type(self).__mro__
            if base.__module__.split(".")[0] not in ("few", __package__)
        )
        is_padding = not names and given == [0.0]
        if len(given) < len(names) or (
            len(given) > len(names) and not may_take_more and not is_padding
        ):
            raise ValueError(
                f"{type(self).__name__} takes {names} by position after x0, but got {given}"
            )
        if len(given) > len(names) and not is_padding:
            taken = dict(zip(self._own_arguments(), map(float, given[len(given) - count :])))
            warn(
                f"{type(self).__name__} took the last of {len(given)} arguments as {taken}. If the "
                "others are the model's own, name them in its required_add_args."
            )
        return given[: len(given) - count], given[len(given) - count :]

    def add_fixed_parameters(
        self, m1: float, m2: float, a: float, additional_args: Any = None
    ) -> None:
        """Makes the black hole of spin `a`. The last of `additional_args` are ours."""
        given = _arguments_as_typed(additional_args)
        models, self._own = self._split(
            [0.0] * len(self.required_add_args) if given is None else given
        )
        self._is_models_turn = True  # version 2.2 counts the arguments again
        try:
            super().add_fixed_parameters(m1, m2, a, np.array(models))
        finally:
            self._is_models_turn = False
        zetas, charge = self._couplings(m1, m2)
        options: dict[str, Any] = {"spin": a, "tables": self.tables, "resummed": self.resummed}
        options |= {"strong_field": self.strong_field and charge is not None, "tolerance": 1e-4}
        try:
            self._spacetime = Spacetime(self.theories, zetas, **options)
        except BeyondKerrError:  # plain shifts need no background, which the uniform form does
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", LargeCouplingWarning)
                self._spacetime = Spacetime(self.theories, zetas, form="published", **options)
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

    def _couplings(self, m1: float, m2: float) -> tuple[list[float], float | None]:
        """The large hole's zetas, and the small body's charge. With None, the rates are left."""
        return self._own, None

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
        return super().isvalid_pex(*arguments, **options)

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
        if status == -2 and self._is_first_call and self.strong_field:
            self._spacetime.inspiral_rates(*orbit)  # which says why
        if (
            self._ending is not None
            and not self.integrate_backwards
            and (status >= 0 or status == -9)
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
        elif fast.correct(self._step, ydot, *(orbit := self._orbit(y))) is None:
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

    def _own_arguments(self) -> list[str]:
        return [*super()._own_arguments(), "secondary_charge"]

    def _couplings(self, m1: float, m2: float) -> tuple[list[float], float | None]:
        return self._own[:-1], float(self._own[-1])


class SmallBlackHole(Corrections):
    """`Corrections` for a small black hole, from the coupling's length and in the strong field.

    The trajectory's arguments after x0 are each theory's length in kilometres, and then the small
    hole's spin. The masses are taken as the source's own: for a source at redshift z, multiply the
    lengths by 1 + z as the masses are.
    """

    strong_field = True

    def _own_arguments(self) -> list[str]:
        return [*(f"length_km_{name}" for name in coupled_names(self.theories)), "secondary_spin"]

    def _couplings(self, m1: float, m2: float) -> tuple[list[float], float | None]:
        *lengths, spin = self._own
        names = coupled_names(self.theories)
        zetas = [zeta_from_length(name, x, m1, self.tables) for name, x in zip(names, lengths)]
        return zetas, secondary_charge(self.theories, lengths, m2, spin, self.tables)


def secondary_charge(
    theories: str, length_km: Any, solar_masses: float, spin: float, tables: Tables | None = None
) -> float:
    """A black hole's scalar charge over its mass. It warns if first order fails for that hole.

    Args:
        theories, length_km, solar_masses, spin, tables: As for `Spacetime`.
    """
    options: dict[str, Any] = {"solar_masses": solar_masses, "tables": tables, "tolerance": 1e-3}
    hole = Spacetime(theories, length_km=length_km, spin=spin, **options)
    return hole.observable("scalar_charge").shift


class ShiftedPN5(FrequencyShifts, PN5):  # type: ignore[misc]
    """The 5PN model with only the frequency shifts of "sgb". They do not predict the dephasing."""


class CorrectedPN5(Corrections, PN5):  # type: ignore[misc]
    """The 5PN model, which needs no download, in "sgb". It takes zeta and secondary_charge."""


class SmallBlackHolePN5(SmallBlackHole, PN5):  # type: ignore[misc]
    """The 5PN model in "sgb". It takes the length in kilometres, and the small hole's spin."""
