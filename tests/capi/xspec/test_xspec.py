"""XSPEC's models, called as it calls them. docs/spectra.md has a fit in XSPEC itself."""

import ctypes
import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import beyondkerr as bk
from helpers import assert_below, shell

EDGES = np.geomspace(0.01, 30, 801)
DOUBLES = np.ctypeslib.ndpointer(float)


@pytest.fixture(scope="module")
def xspec(prefix, tmp_path_factory):
    """Calls a model by its name in lmodel.dat, with that file's defaults and order."""
    folder, source = tmp_path_factory.mktemp("xspec"), prefix / "share/beyondkerr/xspec"
    flags = f"$(PKG_CONFIG_PATH={prefix}/lib/pkgconfig pkg-config --cflags --libs beyondkerr)"
    shell(
        f"c++ -std=c++14 -Wall -Wextra -Werror -shared -fPIC {source}/*.cxx {flags} -o models.so",
        cwd=folder,
    )
    library, models = ctypes.CDLL(folder / "models.so"), {}
    for entry in (source / "lmodel.dat").read_text().strip().split("\n\n"):
        (name, count, _, _, function, *_), *rows = map(
            str.split, entry.replace('" "', "-").splitlines()
        )
        defaults = {row[0].lstrip("$"): float(row[1 if row[0][0] == "$" else 2]) for row in rows}
        assert len(defaults) == int(count)
        models[name] = getattr(library, re.fullmatch(r"c_(\w+)", function)[1]), defaults
        models[name][0].argtypes = [
            DOUBLES,
            ctypes.c_int,
            DOUBLES,
            ctypes.c_int,
            DOUBLES,
            ctypes.c_void_p,
            ctypes.c_char_p,
        ]

    def call(name, flux=None, **given):
        function, defaults = models[name]
        flux = np.full(EDGES.size - 1, np.nan) if flux is None else flux.copy()
        function(
            EDGES, flux.size, np.array([*(defaults | given).values()], float), 1, flux, None, b""
        )
        return flux

    return call


def test_the_three_models_are_the_librarys(xspec):
    hole = bk.Spacetime("dcs", 1e-3, spin=0.8)
    given = {"theory": 2, "zeta": 1e-3, "a": -0.8, "Incl": 60, "Rout": 300, "limb": 1}
    disk, dark = hole.disk(np.pi / 3, outer=300, direction=-1), {"limb": "darkened"}
    line = disk.line(EDGES, bk.power_law(3, 2, 15), energy=6.4 / 1.5, **dark)
    assert_below(xspec("bkline", Index2=2, z=0.5, **given) - line / line.sum(), 1e-12, "bkline")
    emitted = -np.diff(1 / EDGES)
    blurred = disk.blur(EDGES, emitted, hole.lamp_post(5, 2, -1), **dark)
    assert_below(xspec("bkconv", emitted, h=5, **given) - blurred, 1e-10, "bkconv")
    assert_below(
        xspec("bkdisk", **given) - disk.thermal(EDGES, 10, 1e18, 10, **dark), 1e-12, "bkdisk"
    )


def test_a_spin_that_does_not_exist_gives_zeros_and_one_message(xspec, capfd):
    for spin in (0.998, 0.997, np.nan):
        assert np.array_equal(xspec("bkline", zeta=-0.02, a=spin), np.zeros(800))
    assert capfd.readouterr().err.count("bkline: the spectrum is zero") == 2  # NaN is another cause


def test_threads_get_their_own_results(xspec):
    spins = [0.1, 0.5, 0.5, 0.9] * 3
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda a: xspec("bkline", a=a), spins))
    assert all(np.array_equal(flux, xspec("bkline", a=a)) for a, flux in zip(spins, together))
    assert not np.array_equal(together[0], together[1])


def test_the_new_models_cover_the_holes_that_exist(xspec, capfd):
    for theory, name, zeta in ((0, "kerr", []), (1, "sgb", -0.008), (10, "sgb_exact", 0.004)):
        for fraction in (1, -1, 0.4):
            spin = min(bk.spin_range(name, zeta)[1], 1 - 1e-7 if theory == 0 else 2) * fraction
            new = xspec("bkfline", theory=theory, zeta=zeta or 0, afrac=fraction)
            assert np.array_equal(new, xspec("bkline", theory=theory, zeta=zeta or 0, a=spin))
    for theory, reach, fraction in np.random.default_rng(1).uniform(
        [10, -1, -1], [13, 1, 1], (30, 3)
    ):
        for given in ((reach, fraction), (np.sign(reach), fraction), (reach, np.sign(fraction))):
            assert (
                xspec("bkfline", theory=int(theory), zfrac=given[0], afrac=given[1], digits=2).sum()
                > 0.99
            )
    assert "zero" not in capfd.readouterr().err
    zeta = float(bk.zeta_from_length("sgb", 4.0, 10))
    assert xspec("bkfdisk", length=4) == pytest.approx(xspec("bkfdisk", zeta=zeta), rel=1e-9)
    assert 1e-4 < np.abs(xspec("bkfline", images=0) - xspec("bkfline")).sum() < 0.1


def test_each_cause_has_its_message_and_first_order_its_warning(xspec, capfd):
    emitted = np.ones(800)
    for given in (
        {"Incl": 90},
        {"Incl": 90.1},
        {"h": 0.5},
        {"Rout": 2},
        {"Rin": 2.9},
        {"zeta": 0.5},
        {},
    ):
        xspec("bkconv", emitted, **given)
    said = capfd.readouterr().err
    for words in ("edge-on", "lamp", "outer edge", "inside the ISCO", "order fails", "holds again"):
        assert said.count(words) == 1, words


def test_the_inner_radius_moves_out_from_the_isco(xspec):
    isco = bk.Spacetime("kerr", spin=0.7).property("prograde_isco_radius")
    assert np.array_equal(xspec("bkline", Rin=-1), xspec("bkline", Rin=0))
    for given in (-2, 0.5):
        assert xspec("bkline", Rin=given) == pytest.approx(xspec("bkline", Rin=2 * isco), abs=1e-9)
