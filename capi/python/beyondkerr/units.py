"""Between the library's units, G = c = M = 1, and an observer's."""

from __future__ import annotations

import ctypes
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._convert import (
    Array,
    Scales,
    as_doubles,
    as_number,
    c_string,
    call_with_sentence,
    listed,
    unit_of,
)
from ._library import library
from .tables import Tables, handle_of

# The nominal G M_sun of IAU 2015 Resolution B3, and CODATA's G.
_LIGHT_KM, _SUN_GM = 299792.458, 1.3271244e11
SUN_SECONDS = _SUN_GM / _LIGHT_KM**3
SUN_KILOMETRES = SUN_SECONDS * _LIGHT_KM
_KILOPARSEC_KM = 149597870.7 * 648000e3 / math.pi
_HBAR_EV_SECONDS = 6.582119569509066e-16
SOLAR_MASSES: Scales = {"kg": 6.6743e-20 / _SUN_GM}
KILOMETRES: Scales = {"km": 1.0}
HERTZ: Scales = {"Hz": 1.0}
KILOPARSECS: Scales = {"kpc": 1.0}
OURS = "beyondkerr"  # the convention for lengths


def scalar_mass_times_mass(scalar_mass: Any, electronvolts: Any, units: Units | None) -> float:
    """mu M, from itself, or from the scalar's rest energy and the hole's physical mass."""
    is_energy = str(unit_of(scalar_mass)) not in ("None", "", "dimensionless")
    if not is_energy and electronvolts is None:
        return as_number(scalar_mass, "scalar_mass")
    if units is None or (scalar_mass is not None and electronvolts is not None):
        raise ValueError("give the scalar's mass once, and in eV only with the hole's solar_masses")
    energy = as_number(scalar_mass if is_energy else electronvolts, "scalar_mass", {"eV": 1.0})
    return float(energy * units.seconds(1) / _HBAR_EV_SECONDS)


def as_masses(solar_masses: ArrayLike) -> Array:
    """In solar masses."""
    masses = as_doubles(solar_masses, "solar_masses", SOLAR_MASSES)
    if (bad := masses[~((masses > 0) & (masses < math.inf))]).size:
        raise ValueError(f"solar_masses = {bad[0]} must be positive and finite")
    return masses


@dataclass(frozen=True)
class Units:
    """Converts results for M = 1 to those of a black hole of this mass, in solar masses.

    For a source at redshift z, give the mass times 1 + z. Each method takes a number or an array,
    and returns the same shape.
    """

    solar_masses: float

    def __post_init__(self) -> None:
        mass = float(as_masses(as_number(self.solar_masses, "solar_masses", SOLAR_MASSES)))
        object.__setattr__(self, "solar_masses", mass)

    def seconds(self, time: ArrayLike) -> Any:
        """A `time` in units of M, in seconds."""
        return as_doubles(time, "time")[()] * (self.solar_masses * SUN_SECONDS)

    def kilometres(self, length: ArrayLike) -> Any:
        """A `length` in units of M, in kilometres."""
        return self.seconds(length) * _LIGHT_KM

    def hertz(self, omega: ArrayLike) -> Any:
        """An angular frequency `omega` in units of 1/M, in cycles a second."""
        return as_doubles(omega, "omega")[()] / self.seconds(2 * math.pi)

    def microarcseconds(self, length: ArrayLike, distance_kpc: ArrayLike) -> Any:
        """The angle that a `length` in units of M subtends from `distance_kpc` kiloparsecs."""
        distance = as_doubles(distance_kpc, "distance_kpc", KILOPARSECS)[()]
        return self.kilometres(length) / (distance * _KILOPARSEC_KM) * (648000e6 / math.pi)


def _zeta(theory: str, length: float, mass: float, tables: Tables | None) -> float:
    zeta = ctypes.c_double()
    call_with_sentence(
        library.bk_zeta_from_length, handle_of(tables), c_string(theory), length, mass, zeta
    )
    return zeta.value


def length_power(theory: str, tables: Tables | None) -> int:
    """The n of zeta = (length / M)^n."""
    return round(math.log2(_zeta(theory, 2, 1, tables)))


def convention_names() -> list[str]:
    """The conventions for a coupling's length that `length_factor` knows."""
    return listed(library.bk_convention_name)


def length_factor(theory: str, convention: str) -> float:
    """Our length for a coupling, over that of another paper.

    Every function that takes a length applies it, when given a `convention`.

    Args:
        theory: One name, such as "sgb".
        convention: One of `convention_names()`. "ligo" is that of the usual bounds on sqrt(alpha).
    """
    factor = ctypes.c_double()
    call_with_sentence(library.bk_length_factor, c_string(theory), c_string(convention), factor)
    return factor.value


def check_convention(length_km: object, convention: str) -> None:
    if length_km is None and convention != OURS:
        raise ValueError("a convention is that of length_km, and not of the zetas")


def zeta_from_length(
    theory: str,
    length_km: ArrayLike,
    solar_masses: ArrayLike,
    tables: Tables | None = None,
    *,
    convention: str = OURS,
) -> Any:
    """The coupling zeta = (length / M)^4, or (length / M)^6 in quartic gravity.

    Args:
        theory: One name, such as "sgb".
        length_km: The coupling's length in kilometres, which is sqrt(alpha) for "sgb" and "dcs".
            A negative length gives a negative zeta.
        solar_masses: The black hole's mass. It broadcasts with the length.
        tables: The tables that define the theory; by default, the built-in ones.
        convention: Whose length it is, as for `length_factor`.
    """
    lengths, masses = (
        float(x) if isinstance(x, (str, bool)) else x for x in (length_km, solar_masses)
    )
    lengths = length_factor(theory, convention) * as_doubles(lengths, "length_km", KILOMETRES)
    masses = as_masses(masses) * SUN_SECONDS * _LIGHT_KM
    if lengths.size == masses.size == 1:
        return _zeta(theory, float(lengths.item()), float(masses.item()), tables)
    if not np.all(np.isfinite(lengths)):
        raise ValueError("each length must be finite")
    return np.copysign(np.abs(lengths / masses) ** length_power(theory, tables), lengths)


def coupled_names(theories: str) -> list[str]:
    """The names in a list of theories that each take a zeta."""
    names = ["".join(name.split()).lower() for name in c_string(theories).decode().split(",")]
    return [name for name in names if name != "kerr"]


def couplings(
    theories: str,
    zetas: ArrayLike,
    length_km: ArrayLike | None,
    units: Units | None,
    tables: Tables | None,
    convention: str,
) -> Any:
    """A new flat array of the zetas, which are given either as such or as lengths."""
    check_convention(length_km, convention)
    given = as_doubles(zetas, "zeta").flatten()
    if length_km is None:
        return given
    lengths, names = as_doubles(length_km, "length_km", KILOMETRES).ravel(), coupled_names(theories)
    if given.size > 0 or units is None or lengths.size != len(names):
        raise ValueError("length_km needs solar_masses, one length for each theory, and no zetas")
    mass = units.solar_masses
    return as_doubles(
        [
            zeta_from_length(n, x, mass, tables, convention=convention)
            for n, x in zip(names, lengths)
        ]
    )
