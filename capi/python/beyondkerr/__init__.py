"""Spinning black holes beyond general relativity: a thin layer over libbeyondkerr."""

from ._library import library as _c
from .charts import Chart, Split
from .errors import (
    BeyondKerrError,
    BeyondKerrWarning,
    InsideHorizonWarning,
    LargeCouplingWarning,
    LargeShiftWarning,
    OrbitError,
    PointError,
    StepLimitWarning,
    TableError,
)
from .images import Image, LineProfile
from .rays import CircularOrbits, Fate, Traced
from .ringdown import Modes, quasinormal_matrix, quasinormal_modes, quasinormal_range
from .spacetime import Shifted, Spacetime, observable_names, property_names
from .sweeps import sweep
from .tables import Tables, Theory
from .units import Units, zeta_from_length

__version__: str = _c.bk_version().decode()

__all__ = [
    "BeyondKerrError",
    "BeyondKerrWarning",
    "Chart",
    "CircularOrbits",
    "Fate",
    "Image",
    "InsideHorizonWarning",
    "LargeCouplingWarning",
    "LargeShiftWarning",
    "LineProfile",
    "Modes",
    "OrbitError",
    "PointError",
    "Shifted",
    "Spacetime",
    "Split",
    "StepLimitWarning",
    "TableError",
    "Tables",
    "Theory",
    "Traced",
    "Units",
    "observable_names",
    "property_names",
    "quasinormal_matrix",
    "quasinormal_modes",
    "quasinormal_range",
    "sweep",
    "zeta_from_length",
]
