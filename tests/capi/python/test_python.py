import gc
import os
import pickle
import sys
import threading

import numpy as np
import pytest

import beyondkerr as bk
from helpers import ROOT, run


@pytest.fixture
def hole():
    return bk.Spacetime("sgb, dcs", [1e-3, 2e-3], spin=0.9)


def test_inputs_broadcast_whatever_their_type_or_layout(hole):
    r = np.arange(3, 15, dtype=">i2").reshape(3, 4).T[::-1, :, None]
    theta = np.float32([0.5, 1.5])
    g, dg, ddg = hole.metric_derivatives(r, theta, 2)
    assert (g.shape, dg.shape, ddg.shape) == ((4, 3, 2, 5), (4, 3, 2, 2, 5), (4, 3, 2, 3, 5))
    assert np.array_equal(g[0, 1, 1], hole.metric(10, 1.5))
    assert hole.christoffel([], 1).shape == (0, 4, 4, 4)
    states = np.asfortranarray(np.tile([0, 5, 1, 0, -1, 0.1, 0.2, 3], (3, 1)))
    assert np.array_equal(hole.geodesic_rhs(states)[2], hole.geodesic_rhs(list(states[0])))
    assert hole.geodesic_rhs(states)[0, 1] == pytest.approx(0.1 * hole.inverse_metric(5, 1)[1])
    assert hole.correction(5, np.pi / 2)[2] == pytest.approx(25 * hole.deformation(5, 0)[2])


def test_statuses_become_exceptions_and_warnings(hole):
    with pytest.raises(bk.BeyondKerrError, match=r"0\.9999"):
        bk.Spacetime("sgb", 1e-3, spin=1.2)
    with pytest.raises(bk.TableError, match="absent"):
        bk.Tables("absent.json")
    with pytest.raises(bk.OrbitError, match="plunges"):
        hole.orbit_frequencies(2, 0.5, 1)
    with pytest.raises(bk.BeyondKerrError, match="horizon_area"):
        hole.observable("area")
    with pytest.raises(bk.PointError) as caught:
        hole.metric(np.ma.array([3, 4], mask=[False, True]), 1)
    assert np.isnan(caught.value.result[0][:, 0]).tolist() == [False, True]
    with pytest.warns(bk.InsideHorizonWarning) as warned:
        hole.metric(1, 1)
    assert warned[0].filename == __file__
    with pytest.warns(bk.LargeCouplingWarning, match="uniform"):
        bk.Spacetime("sgb", 1e-3, spin=0.99, form="published")


def test_careless_arguments_are_refused(hole):
    for mistake in (
        lambda: hole.metric(3 + 1j, 1),
        lambda: hole.metric("3", 1),
        lambda: hole.metric([3, 4], [1, 1, 1]),
        lambda: hole.metric_derivatives(3, 1, 3),
        lambda: hole.geodesic_rhs(np.ones(16)),
        lambda: hole.scalar("gb", 3, 1),
        lambda: bk.Spacetime("sgb\0,dcs", 1e-3, spin=0),
        lambda: bk.Spacetime(["sgb"], 1e-3, spin=0),
        lambda: bk.Spacetime("sgb", 1e-3, spin=0, form="paper"),
    ):
        with pytest.raises((TypeError, ValueError)):
            mistake()


def test_handles_outlive_their_tables_and_survive_pickling():
    text = (ROOT / "tests/data/format_1/table.json").read_text()
    hole = bk.Spacetime(
        "sgb", 1e-3, spin=0.2, tables=bk.Tables.from_json(text), instruction_set="portable"
    )
    copy = pickle.loads(pickle.dumps(hole))
    expected = hole.metric(3, 1)
    del hole
    gc.collect()
    assert copy.instruction_set == "portable"
    assert np.array_equal(copy.metric(3, 1), expected)


def test_other_threads_run_during_a_call(hole):
    # With switching all but off, this thread can wake only if the call itself lets go of the GIL.
    events, started = [], threading.Event()

    def work():
        started.set()
        hole.shadow(1, angles)
        events.append("finished")

    angles, interval = np.linspace(0, 6, 100), sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=work)
        thread.start()
        started.wait()
        events.append("woke")
        thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert events == ["woke", "finished"]


def test_a_decimal_comma_locale_and_a_read_only_home_change_nothing(tmp_path):
    run("localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8")
    script = """
import locale, beyondkerr as bk
locale.setlocale(locale.LC_ALL, "de_DE.UTF-8")
assert locale.localeconv()["decimal_point"] == ","
tables = bk.Tables("coefficients/dcs.json")
print(bk.Spacetime("DCS", 1e-3, spin=0.9, tables=tables).metric(3, 1).tolist())
bk.Spacetime("dcs", 1e-3, spin=1.5)
"""
    environment = os.environ | {
        "LOCPATH": str(tmp_path),
        "HOME": "/nonexistent",
        "PYTHONPATH": "capi/python",
    }
    result = run(sys.executable, "-c", script, cwd=ROOT, env=environment, status=1)
    assert result.stdout.strip() == str(bk.Spacetime("dcs", 1e-3, spin=0.9).metric(3, 1).tolist())
    assert "spin 1.5 is outside" in result.stderr
