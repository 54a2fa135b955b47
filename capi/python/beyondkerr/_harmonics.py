"""Multiplying each harmonic of one of bilby's waveforms by a factor of its own."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from bilby.gw import source

Waveform = dict[str, Any]
Model = Callable[..., Any]

# These hosts give each mode on request, in the frame that precesses with the orbit.
_FIVE = [(l, sign * m) for l, m in ((2, 2), (2, 1), (3, 3), (3, 2), (4, 4)) for sign in (1, -1)]
_MODES = {"IMRPhenomXHM": _FIVE, "IMRPhenomXPHM": _FIVE}
_GRIDS = ("frequencies", "frequency_bin_edges", "fiducial")
_found: dict[str, tuple[int, ...]] = {}


def is_tilted(given: dict[str, Any]) -> bool:
    """Beyond the rounding of pi in single precision."""
    return bool(max(abs(given[f"a_{i}"] * np.sin(given[f"tilt_{i}"])) for i in (1, 2)) > 1e-6)


def _turns(f: Any, given: dict[str, Any], options: dict[str, Any]) -> tuple[int, ...]:
    """The k of each exp(i k phase) that the host has, found once from this binary made generic."""
    key = repr(
        [options.get(x) for x in ("waveform_approximant", "mode_array", "pn_amplitude_order")]
    )
    if key not in _found:
        probe = (
            {"lambda_1": 0.0, "lambda_2": 0.0}
            | given
            | {"tilt_1": 0.0, "tilt_2": 0.0, "theta_jn": 1.0}
        )
        probe["mass_1"] = max(given["mass_1"], 1.25 * given["mass_2"])
        plain = {name: x for name, x in options.items() if name not in _GRIDS}
        plain.setdefault("waveform_approximant", "IMRPhenomPv2")
        waves = [
            source.lal_binary_neutron_star(f, **probe | {"phase": k * np.pi / 8} | plain)
            for k in range(16)
        ]
        if any(wave is None for wave in waves):
            return ()
        sizes = np.abs(np.fft.fft([wave["plus"] for wave in waves], axis=0)).max(axis=1)
        _found[key] = tuple(int(k) for k in np.fft.fftfreq(16, 1 / 16)[sizes > 1e-4 * sizes.max()])
    return _found[key]


def _parts(
    turns: tuple[int, ...],
    given: dict[str, Any],
    options: dict[str, Any],
    factor: Callable[[int], Any],
) -> list[tuple[dict[str, Any], Any]]:
    """The calls of the host that add up to the result: what each changes, and its weight."""
    if len({abs(k) for k in turns}) == 1:
        return [({}, factor(abs(turns[0])))]
    modes = options.get("mode_array")
    modes = _MODES.get(options.get("waveform_approximant", "")) if modes is None else modes
    if modes is not None and (is_tilted(given) or options.get("waveform_approximant") in _MODES):
        return [
            ({"mode_array": [mode for mode in modes if abs(int(mode[1])) == m]}, factor(m))
            for m in sorted({abs(int(mode[1])) for mode in modes})
        ]
    if is_tilted(given):
        raise ValueError("this host precesses and has several harmonics; name them in mode_array")
    # Any other host's harmonics are told apart by how they turn with the phase.
    factors = {k: factor(abs(k)) for k in range(min(turns), max(turns) + 1)}
    return [
        (
            {"phase": given["phase"] + angle},
            sum(x * np.exp(-1j * k * angle) for k, x in factors.items()) / len(factors),
        )
        for angle in 2 * np.pi * np.arange(len(factors)) / len(factors)
    ]


def by_harmonic(
    model: Model,
    f: Any,
    given: dict[str, Any],
    options: dict[str, Any],
    factor: Callable[[int], Any],
) -> Waveform | None:
    """The model's waveform with each harmonic m multiplied by factor(m); None if the host fails."""
    turns = _turns(f, given, options)
    total: Waveform | None = None
    for change, weight in _parts(turns, given, options, factor) if turns else []:
        part = model(f, **given | options | change)
        if part is None:
            return None
        part = {name: wave * weight for name, wave in part.items()}
        total = part if total is None else {name: total[name] + part[name] for name in part}
    return total
