"""The C library's statuses, as exceptions and warnings."""

from __future__ import annotations

import sys
import warnings
from types import FrameType

from ._library import Status, library


class BeyondKerrError(ValueError):
    """A negative status. After a batch, `result` holds its outputs, with NaN at bad points."""

    status: int = 0
    result: object = None


class TableError(BeyondKerrError):
    """A table cannot be read, or is damaged."""


class NoHoleError(BeyondKerrError):
    """A family has no hole of that spin and coupling."""


class PointError(BeyondKerrError):
    """A point is not finite, or is outside its range."""


class OrbitError(PointError):
    """An orbit is unbound, or plunges."""


class BeyondKerrWarning(UserWarning):
    """A positive status, or a doubtful input. The results are there."""


class InsideHorizonWarning(BeyondKerrWarning):
    """A point is inside the horizon, where the correction is no solution."""


class LargeCouplingWarning(BeyondKerrWarning):
    """The coupling is too large for first order."""


class LargeShiftWarning(BeyondKerrWarning):
    """The next order in the coupling may change a shift by a fifth."""


class StepLimitWarning(BeyondKerrWarning):
    """A geodesic was still running after the limit on its steps."""


_WARNINGS = {
    Status.INSIDE_HORIZON: InsideHorizonWarning,
    Status.LARGE_COUPLING: LargeCouplingWarning,
    Status.LARGE_SHIFT: LargeShiftWarning,
    Status.STEP_LIMIT: StepLimitWarning,
}
_ERRORS = {
    Status.POINT: PointError,
    Status.FILE: TableError,
    Status.TABLE: TableError,
    Status.UNBOUND_ORBIT: OrbitError,
    Status.PLUNGING_ORBIT: OrbitError,
    Status.NO_SLICING: PointError,
    Status.NO_HOLE: NoHoleError,
}


def _levels_to_user() -> int:
    level = 1
    frame: FrameType | None = sys._getframe(1)
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    return level


def warn(message: str, kind: type[Warning] = BeyondKerrWarning) -> None:
    warnings.warn(message, kind, stacklevel=_levels_to_user())


def text_of(status: int) -> str:
    return str(library.bk_status_text(status).decode())


def check(status: int, message: str = "", result: object = None) -> None:
    """Raises or warns as the status says."""
    if status == 0:
        return
    message = message or text_of(status)
    if status > 0:
        warn(message, _WARNINGS.get(Status(status), BeyondKerrWarning))
        return
    if status == Status.MEMORY:
        raise MemoryError(message)
    error = _ERRORS.get(Status(status), BeyondKerrError)(message)
    error.status = int(status)
    error.result = result
    raise error
