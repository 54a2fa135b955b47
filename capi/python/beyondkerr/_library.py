"""The C functions. ctypes releases the GIL for the length of each call."""

import ctypes
import os
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any

DOUBLES = POINTER(c_double)
_NEW_HANDLE = [POINTER(c_void_p), c_char_p, c_size_t]
_FIELD = (c_int, [c_void_p, c_size_t, *[DOUBLES] * 5])

SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "bk_version": (c_char_p, []),
    "bk_status_text": (c_char_p, [c_int]),
    "bk_tables_load": (c_int, [c_char_p, *_NEW_HANDLE]),
    "bk_tables_load_memory": (c_int, [c_char_p, c_size_t, *_NEW_HANDLE]),
    "bk_tables_merge": (c_int, [c_void_p, c_void_p, *_NEW_HANDLE]),
    "bk_tables_free": (None, [c_void_p]),
    "bk_theory_name": (c_char_p, [c_void_p, c_size_t]),
    "bk_theory_text": (c_char_p, [c_void_p, c_char_p, c_char_p]),
    "bk_theory_range": (c_int, [c_void_p, c_char_p, DOUBLES, DOUBLES]),
    "bk_spacetime_new": (
        c_int,
        [c_void_p, c_char_p, DOUBLES, c_size_t, c_double, c_double, c_int, *_NEW_HANDLE],
    ),
    "bk_spacetime_free": (None, [c_void_p]),
    "bk_instruction_set": (c_char_p, [c_void_p]),
    "bk_spacetime_with_instruction_set": (c_int, [c_void_p, c_char_p, *_NEW_HANDLE]),
    "bk_property": (c_int, [c_void_p, c_char_p, DOUBLES]),
    "bk_property_name": (c_char_p, [c_size_t]),
    "bk_metric": _FIELD,
    "bk_metric_correction": _FIELD,
    "bk_inverse_metric": _FIELD,
    "bk_deformation": _FIELD,
    "bk_christoffel": (c_int, [c_void_p, c_size_t, *[DOUBLES] * 3]),
    "bk_geodesic_rhs": (c_int, [c_void_p, c_size_t, DOUBLES, DOUBLES]),
    "bk_scalar": (c_int, [c_void_p, c_int, c_size_t, *[DOUBLES] * 5]),
    "bk_observable": (c_int, [c_void_p, c_char_p, DOUBLES, DOUBLES]),
    "bk_observable_name": (c_char_p, [c_size_t]),
    "bk_ergosurface": (c_int, [c_void_p, c_size_t, *[DOUBLES] * 3]),
    "bk_shadow": (c_int, [c_void_p, c_double, c_size_t, *[DOUBLES] * 3]),
    "bk_epicyclic_frequencies": (c_int, [c_void_p, c_size_t, *[DOUBLES] * 3]),
    "bk_orbit_frequencies": (c_int, [c_void_p, c_size_t, *[DOUBLES] * 5]),
    "bk_separatrix": (c_int, [c_void_p, c_size_t, *[DOUBLES] * 3]),
}


def _load() -> ctypes.CDLL:
    """The library that came with this package; in a checkout, $BEYONDKERR_LIBRARY."""
    name = "libbeyondkerr.so.1"
    bundled = Path(__file__).with_name(name)
    loaded = ctypes.CDLL(
        str(bundled) if bundled.exists() else os.environ.get("BEYONDKERR_LIBRARY", name)
    )
    for function, (result, arguments) in SIGNATURES.items():
        getattr(loaded, function).restype = result
        getattr(loaded, function).argtypes = arguments
    return loaded


library = _load()
