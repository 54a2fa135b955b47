"""Spinning black holes beyond general relativity: a thin layer over libbeyondkerr."""

from ._library import library as _library
from .errors import (
    BeyondKerrError,
    BeyondKerrWarning,
    InsideHorizonWarning,
    LargeCouplingWarning,
    OrbitError,
    PointError,
    TableError,
)
from .spacetime import Shifted, Spacetime, observable_names, property_names
from .tables import Tables, Theory

__version__: str = _library.bk_version().decode()

__all__ = [
    "BeyondKerrError",
    "BeyondKerrWarning",
    "InsideHorizonWarning",
    "LargeCouplingWarning",
    "OrbitError",
    "PointError",
    "Shifted",
    "Spacetime",
    "TableError",
    "Tables",
    "Theory",
    "observable_names",
    "property_names",
]
