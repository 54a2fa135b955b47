"""Whole tensors in one chart, which is a choice of coordinates."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._batch import FIELD_CHUNK, Shape, batch
from ._convert import ANGLE, NUMBER, Array, Handle, as_doubles, index_of, unit_of
from ._library import library
from .errors import check

ChartName = Literal["boyer-lindquist", "kerr-schild", "cartesian"]
ScalarField = Literal["sgb", "dcs"]
CHARTS, SCALARS = ("boyer-lindquist", "kerr-schild", "cartesian"), ("sgb", "dcs")


def as_state(values: ArrayLike, name: str, has_angles: bool = True) -> Array:
    """A list that starts (t, r, theta, phi) may hold angles with their units."""
    if isinstance(values, (list, tuple)) and has_angles:
        if any(isinstance(x, (list, tuple)) for x in values):
            return np.array([as_state(row, name) for row in values])
        if any(unit_of(x) is not None for x in values):
            scales = [ANGLE if i in (2, 3) else NUMBER for i in range(len(values))]
            return np.array([as_doubles(x, name, unit) for x, unit in zip(values, scales)])
    return as_doubles(values, name)


class Split(NamedTuple):
    """The lapse [...], beta^i [..., 3], gamma_ij [..., 3, 3] and K_ij [..., 3, 3]."""

    lapse: Array
    shift: Array
    metric: Array
    curvature: Array


class Chart:
    """A black hole in one chart. `Spacetime.chart` makes it.

    Each method takes events `x` of shape [..., 4]. They are (t, r, theta, phi), or (t, x, y, z) in
    the Cartesian chart. Lengths and times are in the unit of the mass, and angles in radians.
    """

    def __init__(self, handle: Handle, name: ChartName, hole: Any = None) -> None:
        self._handle, self._index, self._hole = handle, index_of(name, CHARTS), hole
        check(library.bk_chart_riemann(handle, self._index, 0, None, None))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self._hole).chart, (self._hole, CHARTS[self._index])

    def __repr__(self) -> str:
        return f"<Chart {CHARTS[self._index]}>"

    def _at(self, name: str, x: ArrayLike, shapes: Sequence[Shape | None], *more: int) -> Any:
        function = partial(getattr(library, name), self._handle, self._index, *more)
        events = as_state(x, "x", CHARTS[self._index] != "cartesian")
        return batch(function, {"x": events}, shapes, width=4, chunk=FIELD_CHUNK // 8)

    def metric(self, x: ArrayLike) -> Array:
        """g_ab at the events `x` [..., 4], with shape [..., 4, 4]."""
        return np.asarray(self._at("bk_chart_metric", x, [(4, 4), None, None])[0])

    def metric_derivatives(self, x: ArrayLike) -> tuple[Array, ...]:
        """g_ab, g^ab and d_c g_ab at `x` [..., 4]: [..., 4, 4] twice, and [..., c, a, b]."""
        return tuple(self._at("bk_chart_metric", x, [(4, 4), (4, 4), (4, 4, 4)]))

    def inverse_metric(self, x: ArrayLike) -> Array:
        """g^ab at the events `x` [..., 4], with shape [..., 4, 4]."""
        return np.asarray(self._at("bk_chart_metric", x, [None, (4, 4), None])[0])

    def christoffel(self, x: ArrayLike) -> Array:
        """Gamma^a_mn at the events `x` [..., 4], with shape [..., a, m, n]."""
        return np.asarray(self._at("bk_chart_christoffel", x, [(4, 4, 4)])[0])

    def riemann(self, x: ArrayLike) -> Array:
        """R_abcd, with all indices down, at the events `x` [..., 4]; shape [..., 4, 4, 4, 4]."""
        return np.asarray(self._at("bk_chart_riemann", x, [(4, 4, 4, 4)])[0])

    def split(self, x: ArrayLike) -> Split:
        """The 3+1 split along this chart's t, at the events `x` [..., 4]."""
        return Split(*self._at("bk_chart_split", x, [(), (3,), (3, 3), (3, 3)]))

    def scalar(self, field: ScalarField, x: ArrayLike) -> tuple[Array, ...]:
        """The scalar `field`, "sgb" or "dcs", at `x` [..., 4]: values, and gradients [..., 4]."""
        return tuple(self._at("bk_chart_scalar", x, [(), (4,)], index_of(field, SCALARS)))

    def transform(self, to: ChartName, x: ArrayLike) -> tuple[Array, ...]:
        """The events `x` [..., 4] in the chart `to`: y [..., 4], and dy^a/dx^b [..., a, b]."""
        return tuple(self._at("bk_chart_transform", x, [(4,), (4, 4)], index_of(to, CHARTS)))
