import runpy

import numpy as np
import pytest
from few.trajectory.inspiral import EMRIInspiral
from few.trajectory.ode import PN5

from beyondkerr import Spacetime
from beyondkerr.few import ShiftedPN5
from helpers import ROOT, assert_below

EXAMPLE = runpy.run_path(ROOT / "examples/inspiral.py")


def phases(model, *zeta):
    return np.array(EMRIInspiral(func=model)(*EXAMPLE["SOURCE"], *zeta, **EXAMPLE["SAMPLING"]))[4:]


def test_no_coupling_gives_the_packages_own_phases_and_the_dephasing_is_linear():
    kerr = phases(PN5)
    assert kerr.shape[1] > 365
    assert np.array_equal(phases(ShiftedPN5, 0.0), kerr)
    once, twice = phases(ShiftedPN5, 1e-4) - kerr, phases(ShiftedPN5, 2e-4) - kerr
    assert np.all(np.abs(once[:, -1]) > 0.1)
    assert_below((twice - 2 * once) / np.abs(twice).max(), 1e-4, "the dephasing's nonlinearity")


@pytest.mark.parametrize("y", [0.7, -0.6])
def test_the_rates_gain_exactly_the_librarys_shifts(y):
    state, model, plain = np.array([11.0, 0.3, y, 0, 0, 0]), ShiftedPN5(), PN5()
    model.add_fixed_parameters(1e6, 10, 0.9, [1e-3])
    plain.add_fixed_parameters(1e6, 10, 0.9)
    gain = model(state) - plain(state)
    kerr, shift = Spacetime("sgb", 1e-3, spin=0.9).orbit_frequencies(11, 0.3, model.xI_cache)
    assert plain(state)[3:] == pytest.approx(kerr[::-1], rel=1e-9)
    assert gain == pytest.approx([0, 0, 0, *shift[::-1]], rel=1e-7, abs=0)
