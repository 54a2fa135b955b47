"""Where a corrected inspiral must stop: at its plunge, or where first order ends."""

from __future__ import annotations

import ctypes
import math

from ._library import Status, library
from .errors import LargeShiftWarning, warn
from .spacetime import Spacetime

_RIVAL = 0.5  # a shift of this fraction of Kerr's frequency is past first order


class Ending:
    """Finds `gap`, the distance from Kerr's separatrix at which the host should stop.

    The host finds that moment between two of its steps, so the gap must hold still by then. It is
    found again each time that the distance left has halved, and no more once that is short.
    """

    def __init__(self, hole: Spacetime) -> None:
        self.gap = 0.0
        self.has_plunged = False  # from the very start
        self._hole, self._next_p, self._end_p = hole, math.inf, 0.0
        self._has_warned = self._is_plunge = False

    def _largest_shift(self, *orbit: float) -> float:
        """Infinite if the orbit plunges."""
        fractions = (ctypes.c_double * 3)()
        label = map(ctypes.c_double, orbit)
        status = library.bk_inspiral_step(self._hole._handle, 0, 1, *label, None, fractions)
        return math.inf if status < 0 else float(max(map(abs, fractions)))

    def _find_end(self, e: float, x: float, margin: float) -> float:
        edge = float(self._hole.separatrix(e, x))

        def is_sound(p: float) -> bool:
            further = max(p - margin, edge + 1e-9)
            return (
                self._largest_shift(p, e, x) <= _RIVAL
                and self._largest_shift(further, e, x) < math.inf
            )

        low, high = edge, edge + margin
        while not is_sound(high) and high < 1e3:
            low, high = high, edge + 2 * (high - edge)
        if low == edge:
            return 0.0
        for _ in range(12):
            middle = (low + high) / 2
            low, high = (low, middle) if is_sound(middle) else (middle, high)
        self._is_plunge = self._largest_shift(low, e, x) <= _RIVAL
        self._next_p = high + 0.1 * (high - edge)
        return high

    def watch(
        self,
        orbit: tuple[float, float, float],
        host_x: float,
        margin: float,
        status: int,
        is_start: bool,
    ) -> None:
        """Must see each orbit whose shifts are not small, with the status of bk_inspiral_step."""
        p, e, x = orbit
        if p < self._next_p:
            self._next_p = 0.0
            self._end_p = self._find_end(e, x, margin)
            edge = float(self._hole.separatrix(e, host_x))
            # A trajectory that starts past its end is given the shortest of lives.
            self.gap = (min(self._end_p, p - 1e-9) if is_start else self._end_p) - edge
            is_far = p > self._next_p > 0
            self._next_p = (
                (p + self._end_p) / 2 if is_far else 0.0 if self._end_p else edge + (p - edge) / 2
            )
        self.has_plunged |= is_start and status == Status.PLUNGING_ORBIT
        is_past = p < self._end_p and (is_start or not self._is_plunge)
        is_doubtful = status > 0 and p > self._end_p + margin and self._hole._options["resummed"]
        if (is_past or is_doubtful) and not self._has_warned:
            self._has_warned = True
            text = f"first order ends at p = {self._end_p:.5g}, and the trajectory stops there"
            warn(
                text if is_past else f"first order is in doubt from p = {p:.5g} on",
                LargeShiftWarning,
            )
