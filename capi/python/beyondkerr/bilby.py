"""Source models for bilby: LALSuite's waveforms in frequency, corrected.

It needs bilby and lalsuite. Besides the host's own, `waveform_arguments` may hold:

- `theory`: one name, or a family's; by default, "sgb".
- `convention`: whose length it is, as for `beyondkerr.length_factor`.
- `second_is_star`: whether the second body is a neutron star. One with a tide always is.
- `inspiral_end`: as the `end` of `BinaryPhase.factor`.
- `tables`: other tables than the built-in ones.
"""

from __future__ import annotations

import ctypes
import functools
import inspect
import math
import sys
from types import FrameType
from typing import Any

import numpy as np
from bilby.gw import cosmology, source

from ._convert import c_string
from ._harmonics import Model, Waveform, by_harmonic, is_tilted
from ._library import Status, library
from .binaries import INSPIRAL_END, hole_moments, scales_of
from .errors import check
from .ringdown import warn_once
from .tables import Tables, handle_of, is_family
from .units import OURS, SUN_KILOMETRES, SUN_SECONDS, length_factor

_OWN = {
    "theory": "sgb",
    "convention": OURS,
    "second_is_star": False,
    "inspiral_end": INSPIRAL_END,
    "tables": None,
}
# Each kind of grid, with its models for black holes and for neutron stars.
_MODELS = {
    "": ("lal_binary_black_hole", "lal_binary_neutron_star"),
    "frequencies": (
        "binary_black_hole_frequency_sequence",
        "binary_neutron_star_frequency_sequence",
    ),
    "fiducial": (
        "lal_binary_black_hole_relative_binning",
        "lal_binary_neutron_star_relative_binning",
    ),
}
_Pair, _Terms = ctypes.c_double * 2, ctypes.c_double * 9


@functools.lru_cache(maxsize=64)
def _theory(name: str, convention: str, tables: Tables | None) -> tuple[int, float, bool]:
    """The power of its length, our coupling for a unit one, and whether its spins may tilt."""
    scales = scales_of(name, convention, tables)
    if len(scales) != 1:
        raise ValueError(f"the theory {name!r} must be one name, such as 'sgb'")
    check(library.bk_binary_series(handle_of(tables), c_string(name), 1, 0, 0, *[None] * 5))
    if is_family(name, tables):
        return (*scales[0], True)
    charge, dipole, quadrupole, _ = hole_moments(name, 0.5, tables)
    return (*scales[0], dipole == 0 and (charge != 0 or quadrupole == 0))


def _waveform(
    model: Model,
    f: Any,
    given: dict[str, Any],
    options: dict[str, Any],
    coupling: float,
    is_linear: bool,
    is_whole: bool = True,
) -> Waveform | None:
    """`coupling` is the redshifted length, or its signed power."""
    name, convention, is_star, end, tables = (options.pop(*item) for item in _OWN.items())
    power, unit, may_tilt = _theory(name, convention, tables)
    for key in ("tilt_1", "tilt_2"):
        if abs(given[key] - math.pi) < 2e-7:  # in single precision, which aligned hosts refuse
            given[key] = math.pi
    tides = [given.get(key, options.get(key, 0)) > 0 for key in ("lambda_1", "lambda_2")]
    holes = [i for i in (1, 2) if not (tides[i - 1] or (i == 2 and is_star))]
    if coupling == 0 or not holes:
        return model(f, **given | options)  # type: ignore[no-any-return]
    if not may_tilt and is_tilted(given):
        raise ValueError(f"the terms of {name} hold only for spins that are aligned with the orbit")
    order = (2, 1) if holes == [2] else (1, 2)
    m1, m2 = (float(given[f"mass_{i}"]) for i in order)
    spins = (math.copysign(given[f"a_{i}"], math.cos(given[f"tilt_{i}"])) for i in order)
    coupling = unit * (coupling if is_linear else math.copysign(abs(coupling) ** power, coupling))
    terms = _Terms()
    bodies = _Pair(m1 * SUN_KILOMETRES, m2 * SUN_KILOMETRES), _Pair(*spins)
    status = library.bk_binary_series(
        handle_of(tables),
        c_string(name),
        1,
        len(holes) == 1,
        1,
        ctypes.c_double(coupling),
        *bodies,
        terms,
        None,
    )
    if status < 0:
        return None  # which bilby takes as a likelihood of zero
    if status == Status.LARGE_COUPLING:
        warn_once(name, status, "nan")
    if not is_whole:
        terms = _Terms(terms[0], 0, 0, 0, 0, 0, terms[6], terms[7], 0)
    is_binned = "frequency_bin_edges" in options and options.get("fiducial", 0) != 1
    grid = np.ascontiguousarray(
        options["frequency_bin_edges"] if is_binned else options.get("frequencies", f), float
    )

    def factor(m: int) -> Any:
        if m == 0:
            return 1.0
        values = np.empty(grid.size, complex)
        arrays = (
            ctypes.c_double.from_address(x.__array_interface__["data"][0]) for x in (grid, values)
        )
        check(
            library.bk_binary_factor(
                terms, m1 * m2 / (m1 + m2) ** 2, (m1 + m2) * SUN_SECONDS, m, end, grid.size, *arrays
            )
        )
        return values

    return by_harmonic(model, f, given, options, factor)


def corrected(model: Model, linear: bool = False) -> Model:
    """One of bilby's source models in frequency, with every known term. It can be pickled.

    It has the same parameters and waveform arguments, those that the module describes, and
    `redshifted_length_km`. That is (1 + z) times the length, which goes with the redshifted masses
    and needs no distance. A sample past the tables gives None, which is a likelihood of zero.

    Args:
        model: From `bilby.gw.source`, for black holes or neutron stars: plain, for a sequence of
            frequencies, or for relative binning.
        linear: Whether the parameter is `redshifted_signed_power`, the fourth power of that length
            in km^4, or its sixth in quartic gravity. It may have either sign.
    """
    known = [name for pair in _MODELS.values() for name in pair]
    if not any(model is getattr(source, name, None) for name in known):
        raise ValueError(f"{model!r} must be one of bilby.gw.source's {', '.join(known)}")
    name = f"corrected_{'linear_' if linear else ''}{model.__name__}"
    *named, rest = inspect.signature(model).parameters.values()
    own = "redshifted_signed_power" if linear else "redshifted_length_km"
    keys = [parameter.name for parameter in named[1:]] + [own]

    def result(frequency_array: Any, *values: Any, **options: Any) -> Waveform | None:
        given = dict(zip(keys, values))
        if missing := [key for key in keys[len(values) :] if key not in options]:
            raise TypeError(f"{name} needs {', '.join(missing)}")
        given |= {key: options.pop(key) for key in keys[len(values) :]}
        return _waveform(model, frequency_array, given, options, float(given.pop(own)), linear)

    # bilby reads the parameters from the signature, and pickle finds a function by its name.
    result.__dict__["__signature__"] = inspect.Signature(
        [*named, named[-1].replace(name=own), rest]
    )
    result.__name__ = result.__qualname__ = name
    return globals().setdefault(name, result)  # type: ignore[no-any-return]


def __getattr__(name: str) -> Model:
    """Makes a corrected model for a process that has only its name."""
    plain = name.removeprefix("corrected_").removeprefix("linear_")
    if not name.startswith("corrected_") or not any(plain in pair for pair in _MODELS.values()):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return corrected(getattr(source, plain), name.startswith("corrected_linear_"))


@functools.lru_cache(maxsize=4)
def _distances(name: str) -> tuple[Any, Any]:
    redshifts = np.geomspace(1e-7, 1e3, 20000)
    return np.log(cosmology.get_cosmology().luminosity_distance(redshifts).value), np.log(redshifts)


def _redshift(megaparsecs: Any) -> Any:
    return np.exp(np.interp(np.log(megaparsecs), *_distances(repr(cosmology.get_cosmology()))))


def with_source_length(
    samples: Any,
    theory: str = "sgb",
    convention: str = OURS,
    *,
    sampled_in: str | None = None,
    tables: Tables | None = None,
) -> Any:
    """A copy of a posterior with `length_km`, the coupling's length in the source's frame.

    Args:
        samples: A dictionary or a data frame, with a parameter of `corrected`, and `redshift` or
            else `luminosity_distance`.
        theory, tables: As in the waveform arguments.
        convention: Whose length is wanted.
        sampled_in: The convention of the waveform arguments, if it is another.
    """
    result = samples.copy()
    if "redshifted_length_km" in samples:
        length = samples["redshifted_length_km"]
    else:
        power = samples["redshifted_signed_power"]
        length = np.sign(power) * np.abs(power) ** (1 / _theory(theory, OURS, tables)[0])
    z = samples["redshift"] if "redshift" in samples else _redshift(samples["luminosity_distance"])
    factor = length_factor(theory, sampled_in or convention) / length_factor(theory, convention)
    result["length_km"] = factor * length / (1 + z)
    return result


def _from_callers() -> tuple[dict[str, Any], bool]:
    """The parameters that bilby's generator was given, and whether the distance is marginalised.

    bilby passes on only those in a model's signature, and ours below were released with too few.
    """
    parameters: Any = {}
    is_marginalised = False
    frame: FrameType | None = sys._getframe(1)
    while frame is not None:
        if frame.f_globals.get("__name__", "").startswith("bilby.gw"):
            owner = frame.f_locals.get("self")
            if frame.f_code.co_name == "frequency_domain_strain":
                parameters = frame.f_locals.get("parameters") or getattr(owner, "_parameters", {})
            is_marginalised |= bool(getattr(owner, "distance_marginalization", False))
        frame = frame.f_back
    return parameters or {}, is_marginalised


def _with_leading_terms(given: dict[str, Any], coupling: float, is_linear: bool) -> Waveform | None:
    options, f = given.pop("kwargs"), given.pop("frequency_array")
    parameters, is_marginalised = _from_callers()
    if is_marginalised and coupling != 0 and "redshift" not in options:
        raise ValueError(
            "with the distance marginalised the redshift is unknown, and so is the effect of a "
            "length; use beyondkerr.bilby.corrected, which samples the redshifted length"
        )
    z = options.pop("redshift", parameters.get("redshift"))
    stretch = 1 + float(_redshift(given["luminosity_distance"]) if z is None else z)
    tides = {key: options.pop(key, parameters.get(key, 0.0)) for key in ("lambda_1", "lambda_2")}
    has_tides = any(tides.values())
    grid = (
        "frequencies" if "frequencies" in options else "fiducial" if "fiducial" in options else ""
    )
    model = getattr(source, _MODELS[grid][has_tides])
    power = _theory(*(options.get(key, _OWN[key]) for key in ("theory", "convention", "tables")))[0]
    coupling *= stretch ** (power if is_linear else 1)
    return _waveform(
        model, f, given | (tides if has_tides else {}), options, coupling, is_linear, False
    )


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
    """bilby's function of this name, with the three leading terms alone. `corrected` has them all.

    The redshift is the waveform argument `redshift`, or the parameter, or else the distance's.

    Args:
        frequency_array, mass_1, mass_2, luminosity_distance, a_1, tilt_1, phi_12, a_2, tilt_2,
            phi_jl, theta_jn, phase: As bilby has them. The masses are redshifted.
        length_km: The coupling's length in kilometres.
        kwargs: The waveform arguments.
    """
    given = dict(locals())
    return _with_leading_terms(given, given.pop("length_km"), False)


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
    return _with_leading_terms(given, given.pop("signed_power"), True)
