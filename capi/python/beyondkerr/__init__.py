"""Spinning black holes beyond general relativity: a thin layer over libbeyondkerr."""

from ._library import Status
from ._library import library as _c
from ._workers import show_progress
from .binaries import PPE, BinaryPhase, HoleMoments, binary_phase, hole_moments, largest_length
from .charts import Chart, Split
from .errors import (
    BeyondKerrError,
    BeyondKerrWarning,
    InsideHorizonWarning,
    LargeCouplingWarning,
    LargeShiftWarning,
    NoHoleError,
    OrbitError,
    PointError,
    StepLimitWarning,
    TableError,
)
from .families import coupling_range, solve_hole
from .images import Image, LineProfile
from .inspirals import Dephasing
from .ogip import TableModel
from .rays import CircularOrbits, Crossings, Fate, LampShares, Traced
from .reflection import LampSpectrum, Zone, lamp_post_spectrum
from .ringdown import Modes, quasinormal_matrix, quasinormal_modes, quasinormal_range
from .spacetime import Shifted, Spacetime, observable_names, property_names
from .spectra import Disk, power_law, spin_range
from .sweeps import sweep
from .tables import Tables, Theory
from .units import Units, convention_names, length_factor, zeta_from_length

__version__: str = _c.bk_version().decode()

__all__ = [
    "PPE",
    "BeyondKerrError",
    "BeyondKerrWarning",
    "BinaryPhase",
    "Chart",
    "CircularOrbits",
    "Crossings",
    "Dephasing",
    "Disk",
    "Fate",
    "HoleMoments",
    "Image",
    "InsideHorizonWarning",
    "LampShares",
    "LampSpectrum",
    "LargeCouplingWarning",
    "LargeShiftWarning",
    "LineProfile",
    "Modes",
    "NoHoleError",
    "OrbitError",
    "PointError",
    "Shifted",
    "Spacetime",
    "Split",
    "Status",
    "StepLimitWarning",
    "TableError",
    "TableModel",
    "Tables",
    "Theory",
    "Traced",
    "Units",
    "Zone",
    "binary_phase",
    "convention_names",
    "coupling_range",
    "hole_moments",
    "lamp_post_spectrum",
    "largest_length",
    "length_factor",
    "observable_names",
    "power_law",
    "property_names",
    "quasinormal_matrix",
    "quasinormal_modes",
    "quasinormal_range",
    "show_progress",
    "solve_hole",
    "spin_range",
    "sweep",
    "zeta_from_length",
]
