"""One black hole. Inputs broadcast, and each output gains the C interface's trailing axes."""

from __future__ import annotations

import copy
import ctypes
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._batch import OBSERVABLE_CHUNK, Shape, batch
from ._batch import Shifted as Shifted
from ._convert import (
    ANGLE,
    NUMBER,
    Array,
    Handle,
    as_doubles,
    as_number,
    c_string,
    index_of,
    listed,
    pointer,
    sized,
    suggestion,
    unit_of,
)
from ._library import ADDRESSES, Status, fast, library
from .charts import SCALARS, Chart, ChartName, as_state
from .charts import ScalarField as ScalarField
from .errors import check, text_of
from .inspirals import Inspirals
from .rays import Rays, as_inclination
from .tables import Tables, handle_of, is_family
from .units import OURS, Units, couplings, scalar_mass_times_mass

Form = Literal["published", "uniform"]
_FORMS = ("published", "uniform")
_RADIATING = ("bk_multipole", "bk_inspiral_", "bk_circular_in", "bk_circular_de")
_EXPANDED = (*_RADIATING, "bk_orbit_")


def property_names() -> list[str]:
    """The names that `Spacetime.property` takes."""
    return listed(library.bk_property_name)


def observable_names() -> list[str]:
    """The names that `Spacetime.observable` takes."""
    return listed(library.bk_observable_name)


_PROPERTIES, _OBSERVABLES = property_names(), observable_names()


class Spacetime(Rays, Inspirals):
    """One black hole, such as Spacetime("sgb,dcs", [1e-3, 2e-3], spin=0.9). Threads may share it.

    Args:
        theories: Names separated by commas; "kerr"; or one family, such as "sgb_exact".
        zetas: The dimensionless coupling of each theory.
        spin: a = J / M^2.
        mass: M, in the unit of every length and time. A mass with a unit is taken as solar_masses.
        form: "uniform", or "published" for the paper's form of the metric.
        tables: Other tables than the built-in ones.
        instruction_set: Such as "portable"; by default, the fastest.
        resummed: Whether the shifts are those that also hold near extremality.
        solar_masses: The physical mass. Lengths are then in units of M, or have their own unit.
        length_km: In place of the zetas, each coupling's length in kilometres.
        strong_field: Whether a small body's scalar radiation is exact in the strong field.
        tolerance: The error allowed in the correction, as a fraction of its largest value. With
            1e-6 the hole is several times faster to make, and twice as fast to evaluate.
        convention: Whose lengths those of length_km are, as for `length_factor`.
        scalar_mass: For "sgb" and "dcs", the scalar's mass times M; or a quantity in eV.
        scalar_mass_ev: In its place, that mass in eV. The hole then needs its solar_masses.

    Each *_derivatives method returns a tuple. For values of shape [..., k], order 1 adds the
    derivatives [..., 2, k] in r and the angle. Order 2 also adds [..., 3, k], in (r, r), (r, angle)
    and (angle, angle). Arguments may be quantities from astropy or pint, such as 60 * u.deg.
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
        resummed: bool = False,
        solar_masses: float | None = None,
        length_km: ArrayLike | None = None,
        strong_field: bool = False,
        tolerance: float | None = None,
        convention: str = OURS,
        scalar_mass: Any = None,
        scalar_mass_ev: float | None = None,
    ) -> None:
        if solar_masses is None and str(unit_of(mass)) not in ("None", "", "dimensionless"):
            solar_masses, mass = mass, 1.0
        mass, spin = as_number(mass, "mass"), as_number(spin, "spin")
        if solar_masses is not None and mass != 1:
            raise ValueError("give either mass or solar_masses")
        self._units = None if solar_masses is None else Units(solar_masses)
        self._lengths = dict(NUMBER)
        if self._units is not None:
            self._lengths["km"] = 1 / self._units.kilometres(1)
        if scalar_mass is not None or scalar_mass_ev is not None:
            mu = scalar_mass_times_mass(scalar_mass, scalar_mass_ev, self._units)
            tables = (tables or Tables()).with_scalar_mass(mu)
        given = couplings(theories, zetas, length_km, self._units, tables, convention)
        self._arguments = (theories, given.tolist())
        self._options: dict[str, Any] = {
            "spin": spin,
            "mass": mass,
            "form": form,
            "tables": tables,
            "instruction_set": instruction_set,
            "resummed": bool(resummed),
            "solar_masses": None if self._units is None else self._units.solar_masses,
            "strong_field": bool(strong_field),
            "tolerance": as_number(tolerance or 0.0, "tolerance") or None,
        }
        arguments = (
            c_string(theories),
            pointer(given),
            given.size,
            mass,
            spin,
            index_of(form, _FORMS),
            self._options["tolerance"] or 0.0,
        )
        self._make(library.bk_spacetime_new_within, handle_of(tables), *arguments)
        if instruction_set is not None:
            self._make(
                library.bk_spacetime_with_instruction_set, self._handle, c_string(instruction_set)
            )
        if resummed:
            self._make(library.bk_spacetime_resummed, self._handle)
        if strong_field:
            self._make(library.bk_spacetime_with_strong_field, self._handle)

    def _make(self, function: Any, *arguments: Any) -> None:
        self._handle: Handle = Handle(function, library.bk_spacetime_free, *arguments)

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Spacetime, *self._arguments, **self._options), ()

    def __copy__(self) -> Spacetime:
        twin = object.__new__(type(self))
        twin.__dict__.update(self.__dict__)
        return twin

    def __repr__(self) -> str:
        shown = [f"{k}={v!r}" for k, v in self._options.items() if v is not None and v is not False]
        return f"Spacetime({', '.join([*map(repr, self._arguments), *shown])})"

    def _bound(self, name: str, *arguments: Any) -> Callable[..., int]:
        if name.startswith(_EXPANDED) and is_family(self._arguments[0], self._options["tables"]):
            self.with_strong_field()  # which refuses too, and has a sentence for it
        if name.startswith(_RADIATING) and self._options["tables"] and self.property("scalar_mass"):
            self.with_strong_field()
        return partial(getattr(library, name), self._handle, *arguments)

    def _named(self, function: str, name: str, count: int, known: list[str]) -> list[float]:
        values = [ctypes.c_double() for _ in range(count)]
        status = self._bound(function)(c_string(name), *values)
        if status == Status.NAME:
            kind, others = (
                ("observable", _OBSERVABLES) if known is _PROPERTIES else ("property", _PROPERTIES)
            )
            if (plain := "".join(str(name).lower().split())) in others:
                article = "an" if kind == "observable" else "a"
                check(status, f"{name!r} is {article} {kind}; call {kind}({plain!r})")
            check(status, f"unknown name {name!r}; there are {known}{suggestion(str(name), known)}")
        check(status)
        return [value.value for value in values]

    def _field(
        self,
        function: Callable[..., int],
        r: ArrayLike,
        angle: ArrayLike,
        shape: Shape,
        order: int,
        angle_name: str = "theta",
    ) -> tuple[Array, ...]:
        if order not in (0, 1, 2):
            raise ValueError(f"order {order!r} must be 0, 1 or 2")
        shapes = [shape, (2, *shape) if order > 0 else None, (3, *shape) if order > 1 else None]
        return batch(function, self._inputs(**{"r": r, angle_name: angle}), shapes)

    def _inputs(self, **given: ArrayLike) -> dict[str, Array]:
        scales = {"r": self._lengths, "p": self._lengths, "theta": ANGLE, "angle": ANGLE}
        return {name: as_doubles(x, name, scales.get(name, NUMBER)) for name, x in given.items()}

    def _observed(
        self, function: Callable[..., int], shapes: Sequence[Shape], **given: ArrayLike
    ) -> tuple[Array, ...]:
        return batch(
            function, self._inputs(**given), shapes, chunk=OBSERVABLE_CHUNK, cause=self._cause
        )

    def _cause(self, status: int, point: Mapping[str, Array]) -> str:
        if "p" not in point or status not in (Status.PLUNGING_ORBIT, Status.POINT):
            return ""
        edge = self.separatrix(point["e"], point["x"])
        if status == Status.POINT:
            is_past = self._options["strong_field"] and point["p"] < 1e30
            return "e is past the table of scalar radiation, which ends at 0.8" if is_past else ""
        if point["p"] > edge:
            return (
                f"the orbit plunges around the corrected hole; Kerr's separatrix is p = {edge:.6g}"
            )
        return (
            f"{text_of(status)}, which is at p = {edge:.6g}. p is a length, in "
            f"the unit in which the mass is {self.property('mass'):g}"
        )

    @property
    def instruction_set(self) -> str:
        """The code that runs: "avx512", "avx2", "neon" or "portable"."""
        return str(library.bk_instruction_set(self._handle).decode())

    @property
    def units(self) -> Units:
        """Converts results to hertz, seconds and so on. The hole needs its solar_masses."""
        if self._units is None:
            raise ValueError("this black hole has no physical mass; make it with solar_masses=...")
        return self._units

    def property(self, name: str) -> float:
        """The property `name`, from property_names(). Lengths are in the unit of the mass."""
        return self._named("bk_property", name, 1, _PROPERTIES)[0]

    def resummed(self) -> Spacetime:
        """The same black hole, with shifts that also hold near extremality."""
        return self._twin("resummed", library.bk_spacetime_resummed)

    def with_strong_field(self) -> Spacetime:
        """The same black hole, with a small body's scalar radiation exact in the strong field."""
        return self._twin("strong_field", library.bk_spacetime_with_strong_field)

    def _twin(self, option: str, function: Any) -> Spacetime:
        twin = copy.copy(self)
        twin._options = {**self._options, option: True}
        twin._make(function, self._handle)
        return twin

    def pack(self) -> Array:
        """The black hole as doubles, for the functions of beyondkerr_device.h in a GPU's kernel."""
        return sized(library.bk_spacetime_pack, self._handle)

    def chart(self, name: ChartName) -> Chart:
        """Whole tensors in the chart `name`: "boyer-lindquist", "kerr-schild" or "cartesian".

        The last two cross the horizon, and need the uniform form.
        """
        return Chart(self._handle, name, self)

    def metric(self, r: ArrayLike, theta: ArrayLike) -> Array:
        """The components tt, rr, theta theta, phi phi and t phi, with shape [..., 5].

        Args:
            r: The radius, in the unit of the mass.
            theta: The polar angle, in radians. It broadcasts with r.
        """
        one: Array | None = fast.field(ADDRESSES["bk_metric"], self._handle.address, 5, r, theta)
        return self.metric_derivatives(r, theta, 0)[0] if one is None else one

    def metric_derivatives(
        self, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        """`metric(r, theta)` and its derivatives through `order`, as the class describes."""
        return self._field(self._bound("bk_metric"), r, theta, (5,), order)

    def correction(self, r: ArrayLike, theta: ArrayLike) -> Array:
        """The metric less its Kerr background, without cancellation, with shape [..., 5].

        Args:
            r: The radius, in the unit of the mass.
            theta: The polar angle, in radians. It broadcasts with r.
        """
        one: Array | None = fast.field(
            ADDRESSES["bk_metric_correction"], self._handle.address, 5, r, theta
        )
        return self.correction_derivatives(r, theta, 0)[0] if one is None else one

    def correction_derivatives(
        self, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        """`correction(r, theta)` and its derivatives through `order`, as the class describes."""
        return self._field(self._bound("bk_metric_correction"), r, theta, (5,), order)

    def inverse_metric(self, r: ArrayLike, theta: ArrayLike) -> Array:
        """The inverse metric, with components as in `metric` and shape [..., 5].

        Args:
            r: The radius, in the unit of the mass.
            theta: The polar angle, in radians. It broadcasts with r.
        """
        one: Array | None = fast.field(
            ADDRESSES["bk_inverse_metric"], self._handle.address, 5, r, theta
        )
        return self.inverse_metric_derivatives(r, theta, 0)[0] if one is None else one

    def inverse_metric_derivatives(
        self, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        """`inverse_metric(r, theta)` and its derivatives through `order`, as for the metric."""
        return self._field(self._bound("bk_inverse_metric"), r, theta, (5,), order)

    def deformation(self, r: ArrayLike, chi: ArrayLike) -> Array:
        """The sums of zeta H1...H4, which are pure numbers, with shape [..., 4].

        Args:
            r: The radius, in the unit of the mass.
            chi: cos(theta). It broadcasts with r.
        """
        one: Array | None = fast.field(ADDRESSES["bk_deformation"], self._handle.address, 4, r, chi)
        return self.deformation_derivatives(r, chi, 0)[0] if one is None else one

    def deformation_derivatives(
        self, r: ArrayLike, chi: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        """`deformation(r, chi)` and its derivatives through `order`, as the class describes."""
        return self._field(self._bound("bk_deformation"), r, chi, (4,), order, "chi")

    def scalar(self, field: ScalarField, r: ArrayLike, theta: ArrayLike) -> Array:
        """A scalar field, which is a pure number, with the shape of the points.

        Args:
            field: "sgb" or "dcs". It is zero if the hole does not have that theory.
            r: The radius, in the unit of the mass.
            theta: The polar angle, in radians. It broadcasts with r.
        """
        return self.scalar_derivatives(field, r, theta, 0)[0]

    def scalar_derivatives(
        self, field: ScalarField, r: ArrayLike, theta: ArrayLike, order: int = 1
    ) -> tuple[Array, ...]:
        """`scalar(field, r, theta)` and its derivatives through `order`: [..., 2] and [..., 3]."""
        return self._field(self._bound("bk_scalar", index_of(field, SCALARS)), r, theta, (), order)

    def christoffel(self, r: ArrayLike, theta: ArrayLike) -> Array:
        """Gamma^a_mn, with shape [..., a, m, n], at `r` and `theta` as for `metric`."""
        one: Array | None = fast.connection(
            ADDRESSES["bk_christoffel"], self._handle.address, (4, 4, 4), r, theta
        )
        if one is not None:
            return one
        return np.asarray(
            batch(self._bound("bk_christoffel"), self._inputs(r=r, theta=theta), [(4, 4, 4)])[0]
        )

    def geodesic_rhs(self, state: ArrayLike) -> Array:
        """The rates of a geodesic's state along its affine parameter, with shape [..., 8].

        Args:
            state: [..., 8]: t, r, theta and phi, and then the covariant momenta p_t to p_phi.
                Lengths are in the unit of the mass, and angles in radians.
        """
        one: Array | None = fast.geodesic(ADDRESSES["bk_geodesic_rhs"], self._handle.address, state)
        if one is not None:
            return one
        states = {"state": as_state(state, "state")}
        return np.asarray(batch(self._bound("bk_geodesic_rhs"), states, [(8,)], width=8)[0])

    def observable(self, name: str) -> Shifted[float]:
        """Kerr's value and the shift for `name`, from observable_names(), in the mass's unit."""
        return Shifted(*self._named("bk_observable", name, 2, _OBSERVABLES))

    def exact_observable(self, name: str) -> float:
        """The whole value for the metric taken as exact, in the uniform form, also at |a| >= 1.

        Args:
            name: From observable_names(); or, for a family or Kerr, "entropy".
        """
        return self._named("bk_exact_observable", name, 1, _OBSERVABLES)[0]

    def ergosurface(self, theta: ArrayLike) -> Shifted[Array]:
        """The radius at which g_tt = 0, in the unit of the mass, for each `theta` in radians."""
        return Shifted(*self._observed(self._bound("bk_ergosurface"), [(), ()], theta=theta))

    def shadow(self, inclination: float, angle: ArrayLike) -> Shifted[Array]:
        """The impact parameter of the shadow's edge, in the unit of the mass, shaped like `angle`.

        Args:
            inclination: The distant observer's theta, in radians.
            angle: The direction on the sky, in radians. Zero is to the right, and pi / 2 is along
                the projection of the northern axis.
        """
        theta = as_inclination(inclination)
        return Shifted(*self._observed(self._bound("bk_shadow", theta), [(), ()], angle=angle))

    def epicyclic_frequencies(self, omega: ArrayLike) -> Shifted[Array]:
        """The radial and vertical angular frequencies, with shape [..., 2].

        Args:
            omega: dphi/dt of a circular equatorial orbit. All are in one over the mass's unit.
        """
        return Shifted(
            *self._observed(self._bound("bk_epicyclic_frequencies"), [(2,), (2,)], omega=omega)
        )

    def orbit_frequencies(self, p: ArrayLike, e: ArrayLike, x: ArrayLike) -> Shifted[Array]:
        """Omega_r, Omega_theta and Omega_phi, in one over the mass's unit, with shape [..., 3].

        Args:
            p: The semi-latus rectum, which is a length in the unit of the mass.
            e: The eccentricity.
            x: The cosine of the inclination, which is negative for L_z < 0.
        """
        return Shifted(
            *self._observed(self._bound("bk_orbit_frequencies"), [(3,), (3,)], p=p, e=e, x=x)
        )

    def separatrix(self, e: ArrayLike, x: ArrayLike) -> Array:
        """Kerr's least stable p, in the mass's unit, for `e` and `x` as in `orbit_frequencies`."""
        return self._observed(self._bound("bk_separatrix"), [()], e=e, x=x)[0]
