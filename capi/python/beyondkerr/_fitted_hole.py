"""From a fitter's parameters to a hole and its disk. capi/xspec has the same rules."""

from __future__ import annotations

import functools
import math
import warnings
from typing import Any, NamedTuple

from .errors import BeyondKerrWarning, warn
from .families import coupling_range
from .spacetime import Spacetime
from .spectra import spin_range
from .units import coupled_names, zeta_from_length

Values = dict[str, float]


class FittedHole(NamedTuple):
    """The true spin, which is negative for a retrograde disk, and zeta; and the hole itself."""

    spin: float
    zeta: float
    spacetime: Spacetime


def spin_and_zeta(theory: str, p: Values) -> tuple[float, float]:
    zeta, reach, length = (p.get(name, 0.0) for name in ("zeta", "zeta_fraction", "length_km"))
    if (zeta != 0) + (reach != 0) + (length != 0) > 1:
        raise ValueError("only one of zeta, zeta_fraction and length_km may differ from zero")
    if reach != 0:
        zeta = abs(reach) * coupling_range(theory, 0)[reach > 0]
    if length != 0:
        zeta = float(zeta_from_length(theory, length, p["solar_masses"]))
    if "spin_fraction" not in p:
        return p.get("spin", 0.0), zeta
    fastest = spin_range(theory, [zeta] * len(coupled_names(theory)))[1]
    if abs(fastest - 1) < 1e-7:  # Kerr's own end is slow
        fastest = 1 - 1e-7
    return p["spin_fraction"] * fastest, zeta


@functools.lru_cache(maxsize=16)
def _made(theory: str, spin: float, zeta: float) -> tuple[FittedHole, list[Any]]:
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always", BeyondKerrWarning)
        hole = Spacetime(theory, [zeta] * len(coupled_names(theory)), spin=abs(spin))
    return FittedHole(spin, zeta, hole), said


def hole_and_warnings(theory: str, p: Values) -> tuple[FittedHole, list[Any]]:
    return _made(theory, *spin_and_zeta(theory, p))


def fitted_hole(theory: str, **parameters: float) -> FittedHole:
    """The hole that a fit's parameters stand for. It warns if first order fails there.

    Args:
        theory: The model's.
        parameters: Its values by name. Those that do not describe the hole are ignored.
    """
    hole, said = hole_and_warnings(theory, {name: float(x) for name, x in parameters.items()})
    for warning in said:
        warn(str(warning.message), warning.category)
    return hole


def disk_options(hole: FittedHole, p: Values) -> dict[str, Any]:
    """A negative inner radius is in units of the ISCO's, but one near zero is 1 - ISCO / r."""
    sense = "retrograde" if hole.spin < 0 else "prograde"
    isco, inner = hole.spacetime.property(f"{sense}_isco_radius"), p["inner"]
    if math.isnan(isco) and inner < 1:
        raise ValueError("this coupling leaves no stable circular orbit")
    inner = -inner * isco if inner <= -0.5 else isco / (1 - inner) if inner < 1 else inner
    return {"inner": None if inner == isco else inner, "outer": p["outer"], "direction": sense}
