"""From the arguments that FastEMRIWaveforms passes on, to black holes."""

from __future__ import annotations

import inspect
import math
import warnings
from typing import Any, ClassVar

import numpy as np
from few.trajectory.ode.base import ODEBase

from .errors import BeyondKerrError, LargeCouplingWarning, warn
from .spacetime import Spacetime
from .tables import Tables
from .units import OURS, coupled_names, length_factor, length_power, zeta_from_length

Part = tuple[float, Spacetime, float]  # a sign, a hole, and the small body's charge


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


def secondary_charge(
    theories: str,
    length_km: Any,
    solar_masses: float,
    spin: float,
    tables: Tables | None = None,
    *,
    convention: str = OURS,
) -> float:
    """A black hole's scalar charge over its mass. It warns if first order fails for that hole.

    Args:
        theories, length_km, solar_masses, spin, tables, convention: As for `Spacetime`.
    """
    options: dict[str, Any] = {"solar_masses": solar_masses, "tables": tables, "tolerance": 1e-3}
    hole = Spacetime(theories, length_km=length_km, spin=spin, convention=convention, **options)
    return hole.observable("scalar_charge").shift


class OwnArguments(ODEBase):  # type: ignore[misc]
    """A model whose last arguments are ours."""

    theories: ClassVar[str] = "sgb"
    tables: ClassVar[Tables | None] = None
    resummed: ClassVar[bool] = False
    strong_field: ClassVar[bool] = False
    _has_charge = False
    _is_models_turn = False

    def _own_arguments(self) -> list[str]:
        zetas = [f"zeta_{name}" for name in coupled_names(self.theories)]
        return [*zetas, "secondary_charge"] if self._has_charge else zetas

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

    def _take_arguments(self, m1: float, m2: float, a: float, additional_args: Any) -> None:
        given = _arguments_as_typed(additional_args)
        models, self._own = self._split(
            [0.0] * len(self.required_add_args) if given is None else given
        )
        self._is_models_turn = True  # version 2.2 counts the arguments again
        try:
            super().add_fixed_parameters(m1, m2, a, np.array(models))
        finally:
            self._is_models_turn = False

    def _couplings(self, m1: float, m2: float) -> tuple[list[float], float | None]:
        """The large hole's zetas, and the small body's charge. With None, the rates are left."""
        return (self._own[:-1], float(self._own[-1])) if self._has_charge else (self._own, None)

    def _signed_parts(self, m1: float, m2: float, a: float) -> list[Part] | None:
        """The holes whose radiation adds up to that of the couplings, unless one hole will do."""
        return None

    def _hole(self, zetas: list[float], a: float, radiates: bool) -> Spacetime:
        options: dict[str, Any] = {"spin": a, "tables": self.tables, "resummed": self.resummed}
        options |= {"strong_field": self.strong_field and radiates, "tolerance": 1e-4}
        try:
            return Spacetime(self.theories, zetas, **options)
        except BeyondKerrError:  # plain shifts need no background, which the uniform form does
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", LargeCouplingWarning)
                return Spacetime(self.theories, zetas, form="published", **options)


class FromLengths(OwnArguments):
    """Our arguments are each theory's length or its signed power, and the small hole's spin."""

    convention: ClassVar[str] = OURS
    signed_power: ClassVar[bool] = False

    def _own_arguments(self) -> list[str]:
        kind = "signed_power" if self.signed_power else "length_km"
        return [*(f"{kind}_{name}" for name in coupled_names(self.theories)), "secondary_spin"]

    def _lengths(self) -> list[float]:
        """Ours."""
        lengths = []
        for name, x in zip(coupled_names(self.theories), self._own):
            root = 1 / length_power(name, self.tables) if self.signed_power else 1
            lengths.append(length_factor(name, self.convention) * math.copysign(abs(x) ** root, x))
        return lengths

    def _from_lengths(
        self, lengths: list[float], m1: float, m2: float
    ) -> tuple[list[float], float]:
        names = coupled_names(self.theories)
        zetas = [zeta_from_length(name, x, m1, self.tables) for name, x in zip(names, lengths)]
        real = [max(x, 0.0) for x in lengths] if self.signed_power else lengths
        return zetas, secondary_charge(self.theories, real, m2, self._own[-1], self.tables)

    def _couplings(self, m1: float, m2: float) -> tuple[list[float], float | None]:
        return self._from_lengths(self._lengths(), m1, m2)

    def _signed_parts(self, m1: float, m2: float, a: float) -> list[Part] | None:
        """A negative power has no real scalar, but the radiation is linear in each power."""
        lengths = self._lengths()
        if not self.signed_power or min(lengths, default=0) >= 0:
            return None
        parts = []
        for sign in (1.0, -1.0):
            zetas, charge = self._from_lengths([max(sign * x, 0.0) for x in lengths], m1, m2)
            parts.append((sign, self._hole(zetas, a, True), charge))
        return parts
