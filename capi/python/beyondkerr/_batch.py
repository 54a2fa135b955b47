"""Calling the library for arrays of points, and saying which point went wrong."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import numpy as np

from ._convert import Array, pointer
from ._library import Status
from ._workers import in_pieces
from .errors import check, text_of

Shape = tuple[int, ...]
INTEGER: Shape = (-1,)  # the shape of an output that is one int for each point
_Value = TypeVar("_Value")

# Points in one call. Python can notice Ctrl-C only between calls.
FIELD_CHUNK, OBSERVABLE_CHUNK = 1 << 16, 1 << 8

if TYPE_CHECKING:

    class Shifted(NamedTuple, Generic[_Value]):
        kerr: _Value
        shift: _Value

else:

    class Shifted(NamedTuple):
        """Kerr's value at the same mass and spin, and the first-order shift with zeta included.

        The corrected value is kerr + shift.
        """

        kerr: Any
        shift: Any


_RANGES: dict[str, tuple[str, Callable[[float], bool]]] = {
    "r": ("r > 0", lambda r: r > 0),
    "p": ("0 < p <= 1e30 M", lambda p: p > 0),
    "e": ("0 <= e < 1", lambda e: 0 <= e < 1),
    "x": ("|x| <= 1", lambda x: abs(x) <= 1),
    "chi": ("|chi| <= 1", lambda chi: abs(chi) <= 1),
    "omega": ("omega not 0", lambda omega: omega != 0),
}
Cause = Callable[[int, Mapping[str, Array]], str]


def _describe(status: int, point: Mapping[str, Array], where: str, cause: Cause | None) -> str:
    """The arguments that are out of range, with their limits; or, if none is by itself, all."""
    faulty = {
        name: value
        for name, value in point.items()
        if not np.all(np.isfinite(value))
        or (name in _RANGES and value.ndim == 0 and not _RANGES[name][1](float(value)))
    }
    shown = faulty or point
    text = cause(status, point) if cause and not faulty else ""
    if not text and status == Status.POINT:
        limits = [
            _RANGES["r" if x.ndim else name][0]
            for name, x in shown.items()
            if x.ndim or name in _RANGES
        ]
        text = ": ".join(
            filter(None, ["a point is not finite, or is outside its range", ", ".join(limits)])
        )
    values = ", ".join(f"{name} = {value.tolist()}" for name, value in shown.items())
    return f"{values}{where}: {text or text_of(status)}"


def batch(
    function: Callable[..., int],
    inputs: Mapping[str, Array],
    shapes: Sequence[Shape | None],
    *,
    width: int | None = None,
    chunk: int = FIELD_CHUNK,
    threads: int | None = 1,
    cause: Cause | None = None,
    finish: Callable[..., tuple[Any, ...]] = lambda *outputs: outputs,
) -> tuple[Any, ...]:
    """Calls function(count, *inputs, *outputs). An output whose shape is None is not computed.

    With `width` there is one input, whose last axis has that length. A last output that is an
    INTEGER holds the fates of rays, which are shared among `threads`. `cause` may explain an error.
    """
    arrays = np.broadcast_arrays(*inputs.values())
    points = arrays[0].shape
    if width is not None:
        if points[-1:] != (width,):
            name = next(iter(inputs))
            raise ValueError(
                f"the last axis of {name} must have length {width}, not shape {points}"
            )
        points = points[:-1]
    count = int(np.prod(points))
    rows = [array.reshape(count, *array.shape[len(points) :]) for array in arrays]
    outputs = [
        None
        if shape is None
        else np.empty(count, np.intc)
        if shape == INTEGER
        else np.empty((count, *shape))
        for shape in shapes
    ]

    def work(start: int, stop: int) -> int:
        parts = [None if part is None else part[start:stop] for part in (*rows, *outputs)]
        return function(stop - start, *map(pointer, parts))

    are_rays = shapes[-1] == INTEGER
    if are_rays:
        statuses = in_pieces(work, count, threads)
    else:
        statuses = [work(i, min(i + chunk, count)) for i in range(0, max(count, 1), chunk)]
    status = next((s for s in statuses if s < 0), next(filter(None, statuses), 0))
    filled = [output for output in outputs if output is not None]
    result = finish(*(output.reshape(points + output.shape[1:])[()] for output in filled))
    message = ""
    if status in (Status.POINT, Status.UNBOUND_ORBIT, Status.PLUNGING_ORBIT, Status.NO_SLICING):
        bad = np.flatnonzero(
            filled[-1] < 0 if are_rays else np.isnan(filled[0].reshape(count, -1)[:, 0])
        )
        bad = bad if bad.size else np.zeros(1, int)
        point = {name: row[bad[0]] for name, row in zip(inputs, rows)}
        index = list(map(int, np.unravel_index(bad[0], points)))
        where = f" at index {index} (the first of {bad.size})" if points else ""
        message = _describe(status, point, where, cause)
    check(status, message, result)
    return result
