"""The C functions. ctypes releases the GIL for the length of each call."""

# ruff: noqa: E501
from __future__ import annotations

import contextlib
import ctypes
import enum
import importlib
import os
import sys
import sysconfig
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path
from types import SimpleNamespace
from typing import Any

DOUBLES = POINTER(c_double)


# fmt: off
# Generated from capi/functions.toml:
class Status(enum.IntEnum):
    """What a C function returns. Warnings are positive, and errors negative."""

    OK = 0
    INSIDE_HORIZON = 1
    LARGE_COUPLING = 2
    LARGE_SHIFT = 3
    STEP_LIMIT = 4
    ARGUMENT = -1
    POINT = -2
    SPIN = -3
    NAME = -4
    FILE = -5
    TABLE = -6
    MEMORY = -7
    UNBOUND_ORBIT = -8
    PLUNGING_ORBIT = -9
    NO_REAL_SCALAR = -10
    UNSUPPORTED = -11
    INTERNAL = -12
    NO_SLICING = -13
    NO_HOLE = -14
SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "bk_version": (c_char_p, []),
    "bk_status_text": (c_char_p, [c_int]),
    "bk_tables_load": (c_int, [c_char_p, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_tables_load_memory": (c_int, [c_char_p, c_size_t, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_tables_merge": (c_int, [c_void_p, c_void_p, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_tables_with_scalar_mass": (c_int, [c_void_p, c_double, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_tables_free": (None, [c_void_p]),
    "bk_theory_name": (c_char_p, [c_void_p, c_size_t]),
    "bk_family_name": (c_char_p, [c_void_p, c_size_t]),
    "bk_coupling_range": (c_int, [c_void_p, c_char_p, c_double, DOUBLES, DOUBLES, c_char_p, c_size_t]),
    "bk_theory_text": (c_char_p, [c_void_p, c_char_p, c_char_p]),
    "bk_theory_range": (c_int, [c_void_p, c_char_p, DOUBLES, DOUBLES]),
    "bk_zeta_from_length": (c_int, [c_void_p, c_char_p, c_double, c_double, DOUBLES, c_char_p, c_size_t]),
    "bk_length_factor": (c_int, [c_char_p, c_char_p, DOUBLES, c_char_p, c_size_t]),
    "bk_convention_name": (c_char_p, [c_size_t]),
    "bk_spacetime_new": (c_int, [c_void_p, c_char_p, DOUBLES, c_size_t, c_double, c_double, c_int, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_spacetime_new_within": (c_int, [c_void_p, c_char_p, DOUBLES, c_size_t, c_double, c_double, c_int, c_double, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_spin_range": (c_int, [c_void_p, c_char_p, DOUBLES, c_size_t, DOUBLES, c_char_p, c_size_t]),
    "bk_spacetime_pack": (c_int, [c_void_p, DOUBLES, c_size_t, POINTER(c_size_t)]),
    "bk_spacetime_free": (None, [c_void_p]),
    "bk_spacetime_resummed": (c_int, [c_void_p, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_spacetime_with_strong_field": (c_int, [c_void_p, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_instruction_set": (c_char_p, [c_void_p]),
    "bk_spacetime_with_instruction_set": (c_int, [c_void_p, c_char_p, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_property": (c_int, [c_void_p, c_char_p, DOUBLES]),
    "bk_property_name": (c_char_p, [c_size_t]),
    "bk_metric": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_metric_correction": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_inverse_metric": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_christoffel": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_geodesic_rhs": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES]),
    "bk_scalar": (c_int, [c_void_p, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_deformation": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_chart_metric": (c_int, [c_void_p, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_chart_christoffel": (c_int, [c_void_p, c_int, c_size_t, DOUBLES, DOUBLES]),
    "bk_chart_riemann": (c_int, [c_void_p, c_int, c_size_t, DOUBLES, DOUBLES]),
    "bk_chart_split": (c_int, [c_void_p, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_chart_scalar": (c_int, [c_void_p, c_int, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_chart_transform": (c_int, [c_void_p, c_int, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_observable": (c_int, [c_void_p, c_char_p, DOUBLES, DOUBLES]),
    "bk_exact_observable": (c_int, [c_void_p, c_char_p, DOUBLES]),
    "bk_observable_name": (c_char_p, [c_size_t]),
    "bk_ergosurface": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_shadow": (c_int, [c_void_p, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_epicyclic_frequencies": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_orbit_frequencies": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_separatrix": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_multipole": (c_int, [c_void_p, c_int, DOUBLES, DOUBLES]),
    "bk_inspiral_rates": (c_int, [c_void_p, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_inspiral_step": (c_int, [c_void_p, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_circular_inspiral": (c_int, [c_void_p, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_circular_dephasing": (c_int, [c_void_p, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES]),
    "bk_binary_phase": (c_int, [c_void_p, c_char_p, c_size_t, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, POINTER(c_int)]),
    "bk_binary_series": (c_int, [c_void_p, c_char_p, c_size_t, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, POINTER(c_int)]),
    "bk_binary_factor": (c_int, [DOUBLES, c_double, c_double, c_int, c_double, c_size_t, DOUBLES, DOUBLES]),
    "bk_binary_largest_length": (c_int, [c_void_p, c_char_p, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_hole_moments": (c_int, [c_void_p, c_char_p, c_size_t, DOUBLES, DOUBLES]),
    "bk_hole_moment_series": (c_int, [c_void_p, c_char_p, DOUBLES, c_size_t, POINTER(c_size_t)]),
    "bk_camera": (c_int, [c_void_p, c_double, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_trace": (c_int, [c_void_p, c_size_t, DOUBLES, c_double, c_double, c_double, c_double, c_double, DOUBLES, POINTER(c_int)]),
    "bk_path": (c_int, [c_void_p, DOUBLES, c_size_t, DOUBLES, c_double, DOUBLES]),
    "bk_circular_orbits": (c_int, [c_void_p, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_disk_image": (c_int, [c_void_p, c_double, c_double, c_int, c_double, c_double, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES, POINTER(c_int)]),
    "bk_image_frame": (c_int, [c_void_p, c_int, DOUBLES, DOUBLES, c_char_p, c_size_t]),
    "bk_disk_pixels": (c_int, [c_void_p, c_double, c_double, c_int, c_double, c_double, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES, POINTER(c_int)]),
    "bk_disk_crossing": (c_int, [c_void_p, c_double, c_double, c_int, c_int, c_double, c_size_t, DOUBLES, DOUBLES, DOUBLES, POINTER(c_int)]),
    "bk_disk_new": (c_int, [c_void_p, c_double, c_int, c_double, c_double, c_double, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_disk_new_first_image": (c_int, [c_void_p, c_double, c_int, c_double, c_double, c_double, POINTER(c_void_p), c_char_p, c_size_t]),
    "bk_disk_free": (None, [c_void_p]),
    "bk_disk_radii": (c_int, [c_void_p, DOUBLES, c_size_t, POINTER(c_size_t)]),
    "bk_disk_line": (c_int, [c_void_p, DOUBLES, c_int, c_size_t, DOUBLES, DOUBLES]),
    "bk_disk_blur": (c_int, [c_void_p, DOUBLES, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_disk_reflection": (c_int, [c_void_p, DOUBLES, c_size_t, DOUBLES, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_disk_thermal": (c_int, [c_void_p, c_double, c_double, c_double, c_double, c_int, c_size_t, DOUBLES, DOUBLES]),
    "bk_lamp_post": (c_int, [c_void_p, c_int, c_double, c_double, c_size_t, DOUBLES, DOUBLES]),
    "bk_lamp_shares": (c_int, [c_void_p, c_int, c_double, c_double, c_double, DOUBLES]),
    "bk_quasinormal_modes": (c_int, [c_void_p, c_char_p, DOUBLES, c_size_t, c_int, c_int, c_int, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES]),
    "bk_quasinormal_samples": (c_int, [c_void_p, c_char_p, c_size_t, c_int, c_int, c_int, c_int, c_size_t, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES, DOUBLES, POINTER(c_int)]),
    "bk_quasinormal_series": (c_int, [c_void_p, c_char_p, c_int, c_int, c_int, DOUBLES, c_size_t, POINTER(c_size_t)]),
    "bk_quasinormal_range": (c_int, [c_void_p, c_char_p, c_int, c_int, c_int, DOUBLES, DOUBLES, c_char_p, c_size_t]),
}
# End of the generated lines.
# fmt: on

PREFIX = Path(__file__).parent  # the package holds lib/, include/ and share/


def library_path() -> str:
    """The library that came with this package; in a checkout, $BEYONDKERR_LIBRARY."""
    names = {"win32": "beyondkerr.dll", "darwin": "libbeyondkerr.1.dylib"}
    name = names.get(sys.platform, "libbeyondkerr.so.1")
    bundled = PREFIX / "lib" / name
    return str(bundled) if bundled.exists() else os.environ.get("BEYONDKERR_LIBRARY", name)


def _load_fast() -> Any:
    """_fast.c; or, where it was not built, functions that leave every point to ctypes."""
    if not sysconfig.get_config_var("Py_GIL_DISABLED"):  # which would crash on another's build
        with contextlib.suppress(ImportError):
            return importlib.import_module("._fast", __package__)
    names = "field", "connection", "geodesic", "correct", "modes"
    return SimpleNamespace(**dict.fromkeys(names, lambda *_: None))


def _load() -> ctypes.CDLL:
    loaded = ctypes.CDLL(library_path())
    for function, (result, arguments) in SIGNATURES.items():
        getattr(loaded, function).restype = result
        getattr(loaded, function).argtypes = arguments
    return loaded


library = _load()
fast = _load_fast()
ADDRESSES = {name: ctypes.cast(getattr(library, name), c_void_p).value for name in SIGNATURES}
