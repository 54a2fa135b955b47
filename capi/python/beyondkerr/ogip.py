"""Table models in the FITS format of OGIP's memo 92-009, as those of xillver and reflionx are."""

from __future__ import annotations

import itertools
import math
import os
from collections.abc import Callable
from functools import partial
from typing import Union

import numpy as np

from ._convert import Array
from .errors import warn
from .reflection import LocalSpectrum, Zone

Setting = Union[float, Callable[[Zone], float]]

# What a table's parameters of these names get from a zone, unless they are given.
FROM_ZONE = {"gamma": "photon_index", "ecut": "cutoff"}
ANGLE = "incl"


class TableModel:
    """An additive table model, read with astropy.

    Args:
        path: Its file.

    Attributes:
        grids: The tabulated values of each parameter, by name.
        defaults: The table's initial value of each.
        edges: Of its bins, in keV.
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        from astropy.io import fits

        self._path = os.fspath(path)
        try:
            with fits.open(self._path) as file:
                rows, bins, spectra = (
                    file[name].data for name in ("PARAMETERS", "ENERGIES", "SPECTRA")
                )
                if file["PARAMETERS"].header.get("NADDPARM", 0) != 0:
                    raise ValueError("it has additional parameters, which are not supported")
                if not file[0].header.get("ADDMODEL", True):
                    raise ValueError("it is multiplicative")
                self.grids = {
                    row["NAME"].strip(): np.array(np.ravel(row["VALUE"])[: row["NUMBVALS"]], float)
                    for row in rows
                }
                self.defaults = dict(zip(self.grids, map(float, rows["INITIAL"])))
                self._is_logarithmic = dict(zip(self.grids, rows["METHOD"] == 1))
                self.edges = np.append(bins["ENERG_LO"], bins["ENERG_HI"][-1]).astype(float)
                self._spectra = spectra["INTPSPEC"]  # which stays mapped, since it may be gigabytes
                self._check(np.reshape(spectra["PARAMVAL"], (len(spectra), -1)))
        except FileNotFoundError:
            raise
        except (OSError, KeyError, IndexError, TypeError, ValueError, fits.VerifyError) as error:
            raise ValueError(f"{self._path} is no additive OGIP table model: {error}") from error

    def _check(self, values: Array) -> None:
        grids = list(self.grids.values())
        for name, grid in [*self.grids.items(), ("the energy", self.edges)]:
            if not (grid.size and np.all(np.diff(grid) > 0) and np.all(np.isfinite(grid))):
                raise ValueError(f"its values of {name} do not rise")
            if (self._is_logarithmic.get(name) or grid is self.edges) and grid[0] <= 0:
                raise ValueError(f"its values of {name} are not positive")
        if self._spectra.shape != (wanted := (math.prod(map(len, grids)), self.edges.size - 1)):
            raise ValueError(f"its spectra have the shape {self._spectra.shape}, and not {wanted}")
        if not np.allclose(values, list(itertools.product(*grids)), rtol=1e-5):
            raise ValueError("its spectra are not in the order of its parameters, the last fastest")

    def __reduce__(self) -> tuple[type[TableModel], tuple[str]]:
        return TableModel, (self._path,)

    def _require_known(self, names: dict[str, Setting] | dict[str, float]) -> None:
        if unknown := names.keys() - self.grids.keys():
            raise ValueError(f"the table has no {min(unknown)}; it has {', '.join(self.grids)}")

    def spectrum(self, **values: float) -> Array:
        """The photons in each of its bins, interpolated as the table prescribes.

        Args:
            values: Of its parameters, by name. The others have their defaults.
        """
        self._require_known(values)
        corners = [(0, 1.0)]
        for name, grid in self.grids.items():
            value, slack = values.get(name, self.defaults[name]), 1e-6 * np.abs(grid).max()
            if not grid[0] - slack <= value <= grid[-1] + slack:
                raise ValueError(
                    f"{name} = {value} is outside the table, {grid[0]:g} to {grid[-1]:g}"
                )
            scale = np.log if self._is_logarithmic[name] else np.positive
            below, share = divmod(
                np.interp(scale(max(value, grid[0])), scale(grid), range(grid.size)), 1
            )
            corners = [
                (row * grid.size + int(below) + step, weight * part)
                for row, weight in corners
                for step, part in enumerate((1 - share, share))
                if part > 0
            ]
        rows, weights = zip(*corners)
        photons = np.array(weights) @ self._spectra[list(rows)].astype(float)
        if not np.all(np.isfinite(photons)):
            raise ValueError(f"{self._path} has a spectrum that is not finite")
        return np.asarray(photons)

    def reflector(self, **values: Setting) -> LocalSpectrum:
        """The local spectrum for `lamp_post_spectrum`.

        Tables differ in their units, so each spectrum is scaled to give back the energy that falls
        on the zone, within the table's energies. A parameter `Incl` is the emission angle in
        degrees. `Gamma` and `Ecut` follow the zone, unless they are given.

        Args:
            values: Of its other parameters: numbers, or functions of the `Zone`. For a disk of
                even density, give `logXi=lambda zone: max(0, 3 + np.log10(zone.illumination))`.
        """
        self._require_known(values)
        return partial(self._reflected, values)

    def _reflected(
        self, values: dict[str, Setting], edges: Array, zone: Zone
    ) -> tuple[Array, Array]:
        given = {name: x(zone) if callable(x) else x for name, x in values.items()}
        cosines, angles = np.ones(1), [dict[str, float]()]
        for name, grid in self.grids.items():
            if name.lower() == ANGLE and name not in given:
                cosines, angles = np.cos(np.radians(grid[::-1])), [{name: x} for x in grid[::-1]]
            elif name.lower() in FROM_ZONE and name not in given:
                wanted = getattr(zone, FROM_ZONE[name.lower()])
                given[name] = min(max(wanted, grid[0]), grid[-1])
                if given[name] != wanted:
                    warn(f"a zone's {name} is outside the table, so {given[name]:g} stands for it")
        spectra = np.array([self.spectrum(**given, **angle) for angle in angles])
        middles, everywhere = (
            np.sqrt(self.edges[1:] * self.edges[:-1]),
            np.linspace(0.005, 0.995, 100),
        )
        given_back = np.mean(2 * everywhere * np.interp(everywhere, cosines, spectra @ middles))
        spectra *= zone.incident(self.edges) @ middles / given_back

        # Each piece that both sets of bins share is counted alone, so that no digits are lost.
        cuts = np.union1d(self.edges, edges)
        cuts = cuts[
            (cuts >= max(edges[0], self.edges[0])) & (cuts <= min(edges[-1], self.edges[-1]))
        ]
        source, target = (np.searchsorted(x, cuts[:-1], "right") - 1 for x in (self.edges, edges))
        pieces = spectra[:, source] * np.diff(cuts) / np.diff(self.edges)[source]
        return cosines, np.array([np.bincount(target, row, edges.size - 1) for row in pieces])
