"""FastEMRIWaveforms trajectories with our conservative frequency shifts. Needs that package."""

from typing import Any, ClassVar

import numpy as np
from few.trajectory.ode import PN5
from few.trajectory.ode.base import ODEBase

from ._convert import Array
from .errors import PointError
from .spacetime import Spacetime
from .tables import Tables


class FrequencyShifts(ODEBase):  # type: ignore[misc]
    """Adds the shifts to the phases of a model. The model's fluxes are left as they are.

    List it before the model, and name the theories:

        class ChernSimons(FrequencyShifts, PN5):
            theories = "dcs"

    The trajectory's extra arguments, after x0, are then their zetas.
    """

    theories: ClassVar[str] = "sgb"
    tables: ClassVar[Tables | None] = None

    def add_fixed_parameters(
        self, m1: float, m2: float, a: float, additional_args: Any = None
    ) -> None:
        super().add_fixed_parameters(m1, m2, a, additional_args)
        zetas = () if additional_args is None else additional_args
        self._spacetime = Spacetime(self.theories, zetas, spin=a, tables=self.tables)

    def modify_rhs(self, ydot: Array, y: Array, **kwargs: Any) -> Array:
        super().modify_rhs(ydot, y, **kwargs)
        p, e, x = self.get_pex(y)
        if self.convert_Y and np.isfinite(ydot[3]):
            x = self.xI_cache
        try:
            kerr, shift = self._spacetime.orbit_frequencies(p, e, np.clip(x, -1, 1))
        except PointError:
            ydot *= np.nan  # how a model tells the integrator to take a shorter step
            return ydot
        # The phases come as phi, theta, r. As ratios, the shifts keep the model's own signs.
        ydot[3:6] *= 1 + (shift / kerr)[::-1]
        return ydot


class ShiftedPN5(FrequencyShifts, PN5):  # type: ignore[misc]
    """The 5PN model, which needs no download, in scalar Gauss-Bonnet gravity."""
