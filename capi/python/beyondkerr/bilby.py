"""Source models for bilby: any of LALSuite's aligned-spin waveforms in frequency, corrected.

It needs bilby and lalsuite. Besides the host's own, `waveform_arguments` may hold:

- `theory`: one name; by default, "sgb".
- `convention`: whose length it is, as for `beyondkerr.length_factor`.
- `second_is_star`: whether the second body is a neutron star.
- `redshift`: a fixed one. By default it follows from the distance, in bilby's cosmology. Give it
  if the likelihood marginalises over the distance.
- `inspiral_end`: as the `end` of `BinaryPhase.factor`.
"""

from __future__ import annotations

import functools
import math
from typing import Any

import numpy as np
from bilby.gw import cosmology, source

from .binaries import INSPIRAL_END, binary_phase

Waveform = dict[str, Any]
_OWN = ("theory", "convention", "second_is_star", "redshift", "inspiral_end")


@functools.lru_cache(maxsize=4)
def _distances(name: str) -> tuple[Any, Any]:
    redshifts = np.geomspace(1e-7, 1e3, 20000)
    return np.log(cosmology.get_cosmology().luminosity_distance(redshifts).value), np.log(redshifts)


def _redshift(megaparsecs: float) -> float:
    return math.exp(np.interp(math.log(megaparsecs), *_distances(repr(cosmology.get_cosmology()))))


@functools.lru_cache(maxsize=64)
def _harmonics(approximant: str | None, modes: tuple[Any, ...] | None) -> tuple[int, ...]:
    """The k of each exp(i k phase) that the host's waveform has, from an unequal binary."""
    options: dict[str, Any] = {"minimum_frequency": 20.0, "reference_frequency": 20.0}
    options |= {} if approximant is None else {"waveform_approximant": approximant}
    options |= {} if modes is None else {"mode_array": [list(mode) for mode in modes]}
    probe = np.arange(0.0, 513), 30.0, 8.0, 100.0, 0.3, 0.0, 0.0, 0.1, 0.0, 0.0, 1.0
    waves = [
        source.lal_binary_black_hole(*probe, k * np.pi / 8, **options)["plus"] for k in range(16)
    ]
    sizes = np.abs(np.fft.fft(waves, axis=0)).max(axis=1)
    return tuple(int(k) for k in np.fft.fftfreq(16, 1 / 16)[sizes > 1e-6 * sizes.max()])


def _corrected(given: dict[str, Any], coupling: dict[str, Any]) -> Waveform | None:
    options = given.pop("kwargs")
    own = {name: options.pop(name) for name in _OWN if name in options}
    spins = []
    for size, tilt in ((given["a_1"], given["tilt_1"]), (given["a_2"], given["tilt_2"])):
        if abs(size * math.sin(tilt)) > 1e-8:
            raise ValueError(
                f"the spins must be aligned with the orbit, but one has the tilt {tilt}"
            )
        spins.append(size * math.cos(tilt))
    waveform: Waveform | None = source.lal_binary_black_hole(**given, **options)
    if waveform is None or not any(coupling.values()):
        return waveform

    z = own["redshift"] if "redshift" in own else _redshift(given["luminosity_distance"])
    bodies = given["mass_1"] / (1 + z), given["mass_2"] / (1 + z), spins[0], spins[1]
    passed: dict[str, Any] = {
        name: own[name] for name in ("convention", "second_is_star") if name in own
    }
    passed |= coupling | {"redshift": z, "errors": "nan"}
    phase = binary_phase(own.get("theory", "sgb"), *bodies, **passed)
    if np.isnan(phase.terms).any():
        return None  # which bilby takes as a likelihood of zero

    # Each harmonic has its own correction. They are told apart by how they turn with the phase.
    modes = options.get("mode_array")
    harmonics = _harmonics(
        options.get("waveform_approximant"), None if modes is None else tuple(map(tuple, modes))
    )
    count = max(harmonics) - min(harmonics) + 1
    end = own.get("inspiral_end", INSPIRAL_END)
    factors = {k: phase.factor(given["frequency_array"], abs(k), end) for k in harmonics}
    result = dict.fromkeys(waveform, 0j)
    for step in range(count):
        turn = 2 * np.pi * step / count
        turned = (
            source.lal_binary_black_hole(**given | {"phase": given["phase"] + turn}, **options)
            if step
            else waveform
        )
        weight = sum(factor * np.exp(-1j * k * turn) for k, factor in factors.items()) / count
        result = {name: total + weight * turned[name] for name, total in result.items()}
    return result


def lal_binary_black_hole(
    frequency_array: Any,
    mass_1: float,
    mass_2: float,
    luminosity_distance: float,
    a_1: float,
    tilt_1: float,
    phi_12: float,
    a_2: float,
    tilt_2: float,
    phi_jl: float,
    theta_jn: float,
    phase: float,
    length_km: float,
    **kwargs: Any,
) -> Waveform | None:
    """bilby's function of this name, with the coupling's length. It is None past the tables.

    Args:
        frequency_array, mass_1, mass_2, luminosity_distance, a_1, tilt_1, phi_12, a_2, tilt_2,
            phi_jl, theta_jn, phase: As bilby has them. The masses are redshifted.
        length_km: The coupling's length in kilometres.
        kwargs: The waveform arguments.
    """
    given = dict(locals())
    return _corrected(given, {"length_km": given.pop("length_km")})


def lal_binary_black_hole_linear(
    frequency_array: Any,
    mass_1: float,
    mass_2: float,
    luminosity_distance: float,
    a_1: float,
    tilt_1: float,
    phi_12: float,
    a_2: float,
    tilt_2: float,
    phi_jl: float,
    theta_jn: float,
    phase: float,
    signed_power: float,
    **kwargs: Any,
) -> Waveform | None:
    """The same with the length's signed power, in which the phase is linear.

    Args:
        frequency_array, mass_1, mass_2, luminosity_distance, a_1, tilt_1, phi_12, a_2, tilt_2,
            phi_jl, theta_jn, phase, kwargs: As for `lal_binary_black_hole`.
        signed_power: In km^4, or in km^6 for quartic gravity.
    """
    given = dict(locals())
    return _corrected(given, {"signed_power": given.pop("signed_power")})
