"""A small table model for the tests."""

import numpy as np
from astropy.io import fits


def table_file(path, **changes):
    """A table in OGIP's format, with a line whose strength goes with `Afe` and with the angle."""
    grids = {"Gamma": [1.0, 2.0, 3.0], "Afe": [0.5, 5.0], "Incl": [20.0, 50.0, 80.0]} | changes
    edges = np.geomspace(0.1, 1000, 801)
    values = np.stack(np.meshgrid(*grids.values(), indexing="ij"), -1).reshape(-1, 3)
    line = np.exp(-(np.log(edges[1:] / 6.4) ** 2) / 2e-3)
    spectra = [
        edges[1:] ** (1 - index) * (1 + iron * line * degrees / 50)
        for index, iron, degrees in values
    ]

    def table(name, **columns):
        return fits.BinTableHDU(
            np.rec.fromarrays(
                list(columns.values()),
                dtype=[(key, x.dtype, x.shape[1:]) for key, x in columns.items()],
            ),
            name=name,
        )

    parameters = table(
        "PARAMETERS",
        NAME=np.array(list(grids)),
        METHOD=np.array([0, 1, 0]),
        INITIAL=np.array([2.0, 1.0, 50.0]),
        NUMBVALS=np.array([len(x) for x in grids.values()]),
        VALUE=np.array([np.resize(x, 3) for x in grids.values()], "f4"),
    )
    bins = table("ENERGIES", ENERG_LO=edges[:-1], ENERG_HI=edges[1:])
    rows = table("SPECTRA", PARAMVAL=values, INTPSPEC=np.array(spectra, "f4"))
    fits.HDUList([fits.PrimaryHDU(), parameters, bins, rows]).writeto(path)
    return path
