"""Inputs as people type them, and what they get back."""

import copy
import inspect
import json
import pickle
import signal
import subprocess
import sys
import sysconfig

import astropy.units as u
import numpy as np
import pint
import pytest
from astropy.coordinates import Angle
from astropy.table import Column

import beyondkerr as bk
from beyondkerr._library import ADDRESSES, fast
from ogip_tables import table_file

PINT = pint.UnitRegistry()


@pytest.fixture
def h():
    return bk.Spacetime("sgb", 1e-3, spin=0.9)


@pytest.mark.parametrize(
    "angle",
    [
        60 * u.deg,
        3600 * u.arcmin,
        Angle("4h"),
        np.pi / 3 * u.rad,
        [60 * u.deg],
        [60] * u.deg,
        Column([60], unit="deg"),
        60 * PINT.degree,
    ],
    ids=repr,
)
def test_angles_may_have_any_unit(h, angle):
    assert h.metric(3, angle)[..., 3] == pytest.approx(7.6536, abs=1e-4)
    assert h.christoffel(3, angle).ravel() == pytest.approx(h.christoffel(3, np.pi / 3).ravel())
    assert h.scalar("sgb", 3, angle) == pytest.approx(h.scalar("sgb", 3, np.pi / 3))
    assert h.ergosurface(angle).kerr == pytest.approx(h.ergosurface(np.pi / 3).kerr)
    assert h.shadow(angle, angle).shift == pytest.approx(h.shadow(np.pi / 3, np.pi / 3).shift)


def test_states_and_events_may_hold_angles_with_units(h):
    state = [0, 5, np.pi / 3, 0, -1, 0, 0, 2]
    assert h.geodesic_rhs([0, 5, 60 * u.deg, *state[3:]]) == pytest.approx(h.geodesic_rhs(state))
    chart = h.chart("Kerr Schild")
    assert chart.metric([[0, 5, 60 * u.deg, 0]])[0] == pytest.approx(chart.metric(state[:4]))


def test_other_units_are_converted_or_refused(h):
    zeta = (1 * u.km / (14766 * u.m)) ** 4
    for given in (zeta, [zeta], (PINT.km / (14766 * PINT.m)) ** 4):
        shift = (
            bk.Spacetime("sgb", given, spin=90 * u.percent).observable("prograde_isco_omega").shift
        )
        assert shift == pytest.approx(-3.4e-6, rel=0.02)
    for mistake in (
        lambda: h.metric(3 * u.km, 1),
        lambda: h.metric(3, 1 * u.s),
        lambda: h.deformation(3, 60 * u.deg),
        lambda: h.orbit_frequencies(10, 0, 30 * u.deg),
        lambda: h.epicyclic_frequencies(100 * u.Hz),
        lambda: h.geodesic_rhs(np.ones(8) * u.m),
        lambda: bk.Spacetime("sgb", 1 * u.km**2, spin=0),
        lambda: bk.Spacetime("sgb", 1e-3, spin=0, mass=3 * u.s),
    ):
        with pytest.raises(TypeError, match="has the unit"):
            mistake()


def test_physical_units_go_in_and_come_out():
    assert bk.zeta_from_length("sgb", 1, 10) == pytest.approx(14.76625**-4, rel=1e-6)
    assert bk.zeta_from_length("quartic_cc", -1000 * u.m, 10 * u.Msun) == pytest.approx(
        -(14.76625**-6), rel=1e-6
    )
    hole = bk.Spacetime("sgb", spin=0, mass=10 * u.Msun, length_km=1)
    assert repr(pickle.loads(pickle.dumps(hole))) == repr(hole)
    assert hole.metric(147.6625 * u.km, 1) == pytest.approx(hole.metric(10, 1), rel=1e-6)
    assert hole.units.hertz(hole.observable("prograde_isco_omega").kerr) == pytest.approx(
        219.86, abs=0.01
    )
    assert bk.Units(4e6).microarcseconds(1, 8.0) == pytest.approx(4.935, abs=1e-3)
    assert bk.Units(1).seconds([1, 2]) == pytest.approx([4.925491e-6, 9.850982e-6], rel=1e-6)
    with pytest.raises(ValueError, match="solar_masses"):
        bk.Spacetime("sgb", spin=0, length_km=1)


def test_scalars_in_give_scalars_out(h):
    values = [h.separatrix(0.1, 1), h.scalar("sgb", 3, 1), *h.ergosurface(1), *h.shadow(1, 2)]
    values += [h.chart("cartesian").split([0, 3, 1, 1]).lapse]
    assert json.loads(json.dumps(values)) == values
    assert isinstance(bk.quasinormal_modes("kerr", spin=0.5).kerr, complex)


def test_ctrl_c_stops_a_long_batch_before_its_end():
    script = """
import signal, numpy as np, beyondkerr as bk
signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job would ignore it
hole, angles = bk.Spacetime("sgb", 1e-6, spin=0.99), np.ones(10**7)
print(flush=True)
hole.shadow(1, angles)
"""
    with subprocess.Popen(
        [sys.executable, "-c", script], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as child:
        child.stdout.readline()
        with pytest.raises(subprocess.TimeoutExpired):
            child.wait(0.5)
        child.send_signal(signal.SIGINT)
        try:  # the whole batch would take a quarter of an hour
            assert b"KeyboardInterrupt" in child.communicate(timeout=60)[1]
        finally:
            child.kill()


def test_a_bad_point_is_named_with_its_value_and_index(h):
    r = np.full((3, 30000), 5.0)
    r[2, 29000] = -4
    with pytest.raises(bk.PointError, match=r"^r = -4\.0 at index \[2, 29000\]") as caught:
        h.metric(r, 1)
    assert np.isnan(caught.value.result[0]).sum() == 5
    with pytest.raises(bk.PointError, match=r"^x = 1\.5 at index \[1\]"):
        h.orbit_frequencies(10, 0.1, [1, 1.5])
    with pytest.raises(
        bk.OrbitError, match=r"p = 10.*separatrix, which is at p = 2\.4\d*e\+06.*length"
    ):
        bk.Spacetime("sgb", 1e-3, spin=0.9, mass=1e6).orbit_frequencies(10, 0.1, 1)


def test_an_array_of_spins_leads_to_a_sweep():
    spins = np.array([[0.1, 0.5, 0.9]])
    with pytest.raises(TypeError, match="sweep"):
        bk.Spacetime("sgb", 1e-3, spin=spins)
    last = bk.Spacetime("sgb", 1e-3, spin=0.9, mass=2)
    assert (
        bk.sweep("horizon_area", "sgb", 1e-3, spin=spins, mass=2).shift[0, 2]
        == last.observable("horizon_area").shift
    )
    assert np.array_equal(
        bk.sweep(lambda h: h.metric(9, [1, 2]), "sgb", 1e-3, spin=spins, mass=2)[0, 2],
        last.metric(9, [1, 2]),
    )


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("EdGB", "sgb"),
        ("GB", "sgb"),
        ("Gauss-Bonnet", "sgb"),
        ("sbg", "sgb"),
        ("Chern Simons", "dcs"),
        ("cubic-odd", "cubic_odd"),
        ("CS", "dcs"),
    ],
)
def test_the_nearest_theory_is_suggested(name, meant):
    with pytest.raises(bk.BeyondKerrError, match=f'Did you mean "{meant}"'):
        bk.Spacetime(name, 1e-3, spin=0)


def test_case_does_not_matter_and_other_names_are_suggested(h):
    assert bk.Spacetime("dCS", 1e-3, spin=0.5, form="Published").scalar("dCS", 3, 1) < 0
    with pytest.raises(bk.BeyondKerrError, match="Did you mean 'prograde_isco_omega'"):
        h.observable("prograde_ISCO_Omeg")


def test_a_hole_keeps_the_values_that_it_was_made_with():
    spin, mass, zeta = np.array(0.5), np.array(2.0), np.array([1e-3])
    hole = bk.Spacetime("sgb", zeta, spin=spin, mass=mass).resummed()
    spin[()], mass[()], zeta[0] = 0.9, 3, 0
    expected = "Spacetime('sgb', [0.001], spin=0.5, mass=2.0, form='uniform', resummed=True)"
    assert repr(pickle.loads(pickle.dumps(hole))) == expected


@pytest.mark.skipif(bool(sysconfig.get_config_var("Py_GIL_DISABLED")), reason="it is not built")
def test_the_compiled_layer_gives_the_general_paths_bits(h):
    state = np.array([0, 5, 1, 0, -1, 0.1, 0.2, 3])
    assert fast.geodesic(ADDRESSES["bk_geodesic_rhs"], h._handle.address, state) is not None
    for given in (state, state.tolist(), np.repeat(state, 2)[::2], state.astype(">f8")):
        assert np.array_equal(h.geodesic_rhs(given), h.geodesic_rhs([state])[0])
    assert np.array_equal(
        h.geodesic_rhs(np.arange(1, 9) + 2), h.geodesic_rhs([np.arange(3.0, 11)])[0]
    )
    for ask in (h.metric, h.correction, h.inverse_metric, h.deformation, h.christoffel):
        assert np.array_equal(ask(3, np.float64(0.5)), ask([3], 0.5)[0])


def test_every_public_function_has_a_docstring_that_names_its_arguments():
    public = [getattr(bk, name) for name in bk.__all__]
    classes = [item for item in public if inspect.isclass(item)]
    functions = [
        f
        for c in classes
        for name, f in vars(c).items()
        if inspect.isfunction(f) and name[0] != "_"
    ]
    assert all(item.__doc__ for item in classes)
    for function in functions + [item for item in public if inspect.isfunction(item)]:
        for name in set(inspect.signature(function).parameters) - {"self"}:
            assert name in function.__doc__, f"{function.__qualname__}: {name}"


def test_an_inclination_that_looks_like_degrees_gets_a_warning():
    hole = bk.Spacetime("sgb", 1e-3, spin=0.9)
    with pytest.warns(bk.BeyondKerrWarning, match=r"np\.radians\(17\)") as caught:
        radius = hole.shadow(17, 0).kerr
    assert caught[0].filename == __file__
    assert radius == pytest.approx(hole.shadow(6 * np.pi - 17, 0).kerr)


@pytest.mark.parametrize("mode", [(2.5, 2, 0), "220"])
def test_an_index_that_is_no_integer_is_named(mode):
    with pytest.raises(TypeError, match="l must be an integer"):
        bk.quasinormal_modes("sgb", 1e-3, spin=0.5, mode=mode)


def public_objects(hole, folder):
    image, state = hole.image(1, pixels=8), hole.camera(100, 1, 3, 4)
    with pytest.raises(bk.PointError) as caught:
        hole.metric([3, -1], 1)
    chart, tables = hole.chart("kerr-schild"), bk.Tables()
    yield from (hole, chart, chart.split([0, 3, 1, 0]), tables, tables.theories()["sgb"])
    yield from (
        image,
        image.line_profile(),
        hole.trace(state),
        bk.Fate.DISK,
        hole.circular_orbits(9),
    )
    yield from (hole.observable("horizon_area"), bk.Units(10), caught.value)
    yield bk.quasinormal_modes("sgb", 1e-3, spin=0.5)
    phase = bk.binary_phase("sgb", 20, 10, length_km=1)
    yield from (phase, phase.ppe, bk.hole_moments("dcs", 0.5), hole.dephasing(0.01, 0.02))
    yield from (hole.disk(1.0), hole.crossings(1.0, 3, 4), bk.Status.POINT)
    yield from (hole.lamp_shares(5), bk.Zone(9, 1, 2, 300), bk.LampSpectrum(np.ones(2), np.ones(2)))
    yield bk.TableModel(table_file(folder / "table.fits"))


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))])
def test_every_public_object_can_be_pickled_and_copied(h, clone, tmp_path):
    classes = {x for x in map(vars(bk).get, bk.__all__) if inspect.isclass(x)}
    exceptions = {x for x in classes if issubclass(x, Exception)}
    objects = [*public_objects(h, tmp_path), *(kind("a message") for kind in exceptions)]
    assert set(map(type, objects)) == classes
    for original in objects:
        twin = clone(original)
        assert type(twin) is type(original)
        assert " at 0x" in repr(twin) or repr(twin) == repr(original)
    assert np.array_equal(clone(objects[1]).metric([0, 3, 1, 0]), objects[1].metric([0, 3, 1, 0]))
    assert np.isnan(clone(objects[12]).result).any()


def test_a_message_speaks_of_the_argument_at_hand(h):
    with pytest.raises(bk.PointError, match="r > 0") as caught:
        h.geodesic_rhs([0, -261, 1, 0, -1, 0, 0, 0])
    assert "p > 0" not in str(caught.value)
    with pytest.raises(bk.BeyondKerrError, match="is a property"):
        h.observable("horizon_radius")
    with pytest.raises(bk.BeyondKerrError, match="is an observable"):
        h.property("horizon_area")
