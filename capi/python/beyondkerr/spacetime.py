"""One black hole. Inputs broadcast, and each output gains the C interface's trailing axes."""

import ctypes
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Generic, Literal, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ._convert import Array, Handle, as_doubles, c_string, listed, pointer
from ._library import library
from .errors import check
from .tables import Tables

Form = Literal["published", "uniform"]
ScalarField = Literal["sgb", "dcs"]
_Shape = tuple[int, ...]
_Value = TypeVar("_Value")


class Shifted(NamedTuple, Generic[_Value]):
    """Kerr's value at the same mass and spin, and the first-order shift with zeta included."""

    kerr: _Value
    shift: _Value


def property_names() -> list[str]:
    return listed(library.bk_property_name)


def observable_names() -> list[str]:
    return listed(library.bk_observable_name)


_PROPERTIES, _OBSERVABLES = property_names(), observable_names()


def _index_of(choice: str, choices: tuple[str, ...]) -> int:
    if choice not in choices:
        raise ValueError(f"{choice!r} must be one of {choices}")
    return choices.index(choice)


def _batch(
    function: Callable[..., int], inputs: Sequence[ArrayLike], shapes: Sequence[_Shape | None]
) -> tuple[Array, ...]:
    """Calls function(count, *inputs, *outputs). An output whose shape is None is not computed."""
    arrays = np.broadcast_arrays(*map(as_doubles, inputs))
    outputs = [None if shape is None else np.empty(arrays[0].shape + shape) for shape in shapes]
    status = function(arrays[0].size, *map(pointer, [*arrays, *outputs]))
    result = tuple(output for output in outputs if output is not None)
    check(status, result=result)
    return result


def _field(
    function: Callable[..., int], r: ArrayLike, angle: ArrayLike, shape: _Shape, order: int
) -> tuple[Array, ...]:
    if order not in (0, 1, 2):
        raise ValueError(f"order {order!r} must be 0, 1 or 2")
    shapes = [shape, (2, *shape) if order > 0 else None, (3, *shape) if order > 1 else None]
    return _batch(function, [r, angle], shapes)


class Spacetime:
    """For example Spacetime("sgb,dcs", [1e-3, 2e-3], spin=0.9). Threads may share one.

    Each *_derivatives method returns the values and then the derivatives through `order`: in r
    and the angle, and then in (r, r), (r, angle) and (angle, angle).
    """

    def __init__(
        self,
        theories: str,
        zetas: ArrayLike = (),
        *,
        spin: float,
        mass: float = 1.0,
        form: Form = "uniform",
        tables: Tables | None = None,
        instruction_set: str | None = None,
    ) -> None:
        couplings = as_doubles(zetas).flatten()
        self._recipe = partial(
            Spacetime,
            theories,
            couplings,
            spin=spin,
            mass=mass,
            form=form,
            tables=tables,
            instruction_set=instruction_set,
        )
        self._handle = Handle(
            library.bk_spacetime_new,
            library.bk_spacetime_free,
            None if tables is None else tables._handle,
            c_string(theories),
            pointer(couplings),
            couplings.size,
            float(mass),
            float(spin),
            _index_of(form, ("published", "uniform")),
        )
        if instruction_set is not None:
            self._handle = Handle(
                library.bk_spacetime_with_instruction_set,
                library.bk_spacetime_free,
                self._handle,
                c_string(instruction_set),
            )

    def __reduce__(self) -> tuple[Any, ...]:
        return self._recipe, ()

    def _bound(self, name: str, *arguments: Any) -> Callable[..., int]:
        return partial(getattr(library, name), self._handle, *arguments)

    def _named(self, function: str, name: str, count: int, known: list[str]) -> list[float]:
        values = [ctypes.c_double() for _ in range(count)]
        status = self._bound(function)(c_string(name), *values)
        check(status, f"unknown name {name!r}; there are {known}" if status == -4 else "")
        return [value.value for value in values]

    @property
    def instruction_set(self) -> str:
        return str(library.bk_instruction_set(self._handle).decode())

    def property(self, name: str) -> float:
        """One of property_names(), such as "horizon_radius"."""
        return self._named("bk_property", name, 1, _PROPERTIES)[0]

    def metric(self, r: ArrayLike, theta: ArrayLike) -> Array:
        """[..., 5]: tt, rr, theta theta, phi phi, t phi."""
        return self.metric_derivatives(r, theta, 0)[0]

    def metric_derivatives(
        self, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        return _field(self._bound("bk_metric"), r, theta, (5,), order)

    def correction(self, r: ArrayLike, theta: ArrayLike) -> Array:
        """The metric less its Kerr background, without cancellation."""
        return self.correction_derivatives(r, theta, 0)[0]

    def correction_derivatives(
        self, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        return _field(self._bound("bk_metric_correction"), r, theta, (5,), order)

    def inverse_metric(self, r: ArrayLike, theta: ArrayLike) -> Array:
        return self.inverse_metric_derivatives(r, theta, 0)[0]

    def inverse_metric_derivatives(
        self, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        return _field(self._bound("bk_inverse_metric"), r, theta, (5,), order)

    def deformation(self, r: ArrayLike, chi: ArrayLike) -> Array:
        """[..., 4]: the sum of zeta H1...H4, at chi = cos(theta)."""
        return self.deformation_derivatives(r, chi, 0)[0]

    def deformation_derivatives(
        self, r: ArrayLike, chi: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        return _field(self._bound("bk_deformation"), r, chi, (4,), order)

    def scalar(self, field: ScalarField, r: ArrayLike, theta: ArrayLike) -> Array:
        return self.scalar_derivatives(field, r, theta, 0)[0]

    def scalar_derivatives(
        self, field: ScalarField, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        return _field(
            self._bound("bk_scalar", _index_of(field, ("sgb", "dcs"))), r, theta, (), order
        )

    def christoffel(self, r: ArrayLike, theta: ArrayLike) -> Array:
        """[..., a, m, n]: Gamma^a_mn."""
        return _batch(self._bound("bk_christoffel"), [r, theta], [(4, 4, 4)])[0]

    def geodesic_rhs(self, state: ArrayLike) -> Array:
        """[..., 8]: the rates of x^mu and of the covariant p_mu."""
        states = as_doubles(state)
        if states.shape[-1:] != (8,):
            raise ValueError(
                f"the last axis of a state must have length 8, not shape {states.shape}"
            )
        rate = np.empty(states.shape)
        status = self._bound("bk_geodesic_rhs")(states.size // 8, pointer(states), pointer(rate))
        check(status, result=(rate,))
        return rate

    def observable(self, name: str) -> Shifted[float]:
        """One of observable_names(), such as "prograde_isco_omega"."""
        return Shifted(*self._named("bk_observable", name, 2, _OBSERVABLES))

    def ergosurface(self, theta: ArrayLike) -> Shifted[Array]:
        return Shifted(*_batch(self._bound("bk_ergosurface"), [theta], [(), ()]))

    def shadow(self, inclination: float, angle: ArrayLike) -> Shifted[Array]:
        """The edge's impact parameter in the direction `angle` on the sky (alpha, beta)."""
        return Shifted(*_batch(self._bound("bk_shadow", float(inclination)), [angle], [(), ()]))

    def epicyclic_frequencies(self, omega: ArrayLike) -> Shifted[Array]:
        """[..., 2]: radial and vertical, for the circular orbit with dphi/dt = omega."""
        return Shifted(*_batch(self._bound("bk_epicyclic_frequencies"), [omega], [(2,), (2,)]))

    def orbit_frequencies(self, p: ArrayLike, e: ArrayLike, x: ArrayLike) -> Shifted[Array]:
        """[..., 3]: Omega_r, Omega_theta and Omega_phi."""
        return Shifted(*_batch(self._bound("bk_orbit_frequencies"), [p, e, x], [(3,), (3,)]))

    def separatrix(self, e: ArrayLike, x: ArrayLike) -> Array:
        return _batch(self._bound("bk_separatrix"), [e, x], [()])[0]
