import runpy
import warnings
from types import SimpleNamespace

import few
import h5py
import numpy as np
import pytest
from few.trajectory.inspiral import EMRIInspiral
from few.trajectory.ode import PN5, KerrEccEqFlux
from few.trajectory.ode.base import ODEBase
from few.utils.geodesic import get_kerr_geo_constants_of_motion
from few.utils.mappings.kerrecceq import apex_of_UWYZ, apex_of_uwyz
from few.utils.utility import get_p_at_t

import beyondkerr as bk
import beyondkerr.few
from beyondkerr import Spacetime, Tables
from beyondkerr.few import CorrectedPN5, Corrections, FrequencyShifts, ShiftedPN5, SmallBlackHolePN5
from helpers import ROOT, assert_below

EXAMPLE = runpy.run_path(ROOT / "examples/inspiral.py")
IS_OLD = few.__version__.startswith("2.0")


def trajectory(model, *arguments, source=EXAMPLE["SOURCE"], **options):
    return np.array(EMRIInspiral(func=model)(*source, *arguments, **EXAMPLE["SAMPLING"] | options))


def rates(kind, state, arguments=None, spin=0.9, **options):
    model = kind(**options)
    model.add_fixed_parameters(1e6, 10, spin, arguments)
    return model(np.array([*state, 0.0, 0, 0])), model


def in_theory(name, mix_in=Corrections):
    return type("Model", (mix_in, PN5), {"theories": name})


def test_no_coupling_gives_the_packages_own_trajectory_and_the_dephasing_is_linear():
    kerr = trajectory(PN5)
    assert kerr.shape[1] > 365
    assert np.array_equal(trajectory(ShiftedPN5, 0.0), kerr)
    assert np.array_equal(trajectory(CorrectedPN5, 0.0, 0.0), kerr)
    assert np.array_equal(trajectory(in_theory("kerr", FrequencyShifts)), kerr)
    once, twice = ((trajectory(ShiftedPN5, zeta) - kerr)[4:] for zeta in (1e-4, 2e-4))
    ours, theirs = (EMRIInspiral(func=m)(*EXAMPLE["SOURCE"], 1e-4, T=1) for m in (ShiftedPN5, PN5))
    assert ours[4][-1] - theirs[4][-1] == pytest.approx(-2.078, abs=2e-3)
    assert_below((twice - 2 * once) / np.abs(twice).max(), 1e-4, "the dephasing's nonlinearity")


@pytest.mark.parametrize("case", EXAMPLE["CASES"].values())
def test_scalar_radiation_speeds_up_the_examples(case):
    source, couplings = case
    gain = trajectory(CorrectedPN5, *couplings, source=source) - trajectory(PN5, source=source)
    assert gain[1, -1] < 0 < gain[4, -1]


@pytest.mark.parametrize("y", [0.7, -0.5])
def test_the_rates_gain_exactly_the_librarys_shifts(y):
    if y < 0 and IS_OLD:
        with pytest.raises(ValueError, match=r"turns Y = -0\.5 into x = 0\.5"):
            rates(ShiftedPN5, (12, 0.3, y), [1e-3])
        return
    (plain, model), hole = rates(PN5, (12, 0.3, y)), Spacetime("sgb", 1e-3, spin=0.9)
    orbit = np.array([12, 0.3, model.xI_cache])
    assert orbit[2] == pytest.approx(y, abs=0.01)
    kerr, shift = hole.orbit_frequencies(*orbit)
    assert np.abs(plain[3:]) == pytest.approx(np.abs(kerr[::-1]), rel=1e-9)
    phases = plain[3:] * (shift / kerr)[::-1]
    gain = rates(ShiftedPN5, (12, 0.3, y), [1e-3])[0] - plain
    assert gain == pytest.approx([0, 0, 0, *phases], rel=1e-7, abs=0)

    change = hole.inspiral_rates(*orbit, 0.2)
    ends = [get_kerr_geo_constants_of_motion(0.9, *(orbit + s * change)) for s in (1, -1)]
    tilt = np.subtract(*(l / np.sqrt(l * l + q) for _, l, q in ends)) / 2
    gain = rates(CorrectedPN5, (12, 0.3, y), [1e-3, 0.2])[0] - plain
    assert gain == pytest.approx([*change[:2], tilt, *phases], rel=2e-3, abs=0)


@pytest.mark.parametrize("theory", ["sgb", "dcs", "cubic_even"])
def test_the_chirp_of_a_wide_circular_orbit(theory):
    zeta, p = 1e-3, 2000.0
    hole = Spacetime(theory, zeta, spin=0.9)

    def chirp(*model):
        """dOmega/dt and Omega."""
        (p_rate, _, _, omega, _, _), inner, outer = (
            rates(model[0], (p * k, 1e-4, 1), *model[1:])[0] for k in (1, 0.99, 1.01)
        )
        return p_rate * (outer[3] - inner[3]) / (0.02 * p), omega

    (ours, omega), (theirs, kerr) = chirp(in_theory(theory), [zeta, 0]), chirp(PN5)
    change = ours / theirs * (kerr / omega) ** (11 / 3) - 1  # at a fixed Omega
    expected = 5 / 3 * (-3 * hole.multipole(2).shift[0] / p**2)
    expected += 5 * hole.observable("scalar_charge").shift ** 2 * p / 384
    expected += hole.observable("scalar_dipole").shift ** 2 / (384 * p**2)
    assert_below(change / expected - 1, 0.02, f"the chirp in {theory}")


@pytest.mark.parametrize("options", [{}, {"zeta": 1e-4}])
@pytest.mark.parametrize("model", [ShiftedPN5, CorrectedPN5])
def test_a_missing_zeta_is_an_error(model, options):
    with pytest.raises(ValueError, match="zeta"):
        trajectory(model, **options)


@pytest.mark.parametrize(
    ("model", "arguments"), [(ShiftedPN5, [1e-3]), (CorrectedPN5, [1e-3, 0.2])]
)
def test_the_compiled_layer_changes_no_bit(model, arguments, monkeypatch):
    states = [(12, 0.3, 0.7), (2, 0.3, 0.7)]  # the second plunges
    answers, real = [], beyondkerr.few.fast.correct
    spy = SimpleNamespace(correct=lambda *given: answers.append(real(*given)) or answers[-1])
    monkeypatch.setattr(beyondkerr.few, "fast", spy)
    compiled = [rates(model, state, arguments)[0] for state in states]
    assert answers[0] is not None, "the compiled layer did not run"
    monkeypatch.setattr(beyondkerr.few, "fast", SimpleNamespace(correct=lambda *_: None))
    np.testing.assert_array_equal([rates(model, state, arguments)[0] for state in states], compiled)
    assert np.isfinite(compiled[0]).all()
    assert np.isnan(compiled[1]).all()


def test_a_model_that_evolves_the_constants_of_motion():
    class Still(ODEBase):
        supports_ELQ = True

        def evaluate_rhs(self, y):
            return [0, 0, 0, 1, 1, 1]

    state = get_kerr_geo_constants_of_motion(0.9, 12.0, 0.3, 0.7)
    gain, _ = rates(type("Model", (Corrections, Still), {}), state, [1e-3, 0.2], use_ELQ=True)
    changes, fractions = Spacetime("sgb", 1e-3, spin=0.9).inspiral_step(12, 0.3, 0.7, 0.2)
    assert gain - [0, 0, 0, 1, 1, 1] == pytest.approx(
        [*changes[4:], *fractions[::-1]], rel=1e-7, abs=0
    )


def test_frequency_shifts_need_no_moments():
    old = type("Old", (ShiftedPN5,), {"tables": Tables(ROOT / "tests/data/format_1/table.json")})
    assert rates(old, (12, 0.3, 0.7), [1e-3], 0.2)[0] == pytest.approx(
        rates(ShiftedPN5, (12, 0.3, 0.7), [1e-3], 0.2)[0], rel=1e-8
    )


def test_a_model_takes_its_own_arguments_first():
    class Drag(PN5):
        def modify_rhs(self, ydot, y, **kwargs):
            (factor,) = self.additional_args
            ydot[0] *= factor
            return ydot

    both = type("Both", (FrequencyShifts, Drag), {})
    expected = rates(ShiftedPN5, (12, 0.3, 0.7), [1e-3])[0] * [2, 1, 1, 1, 1, 1]
    with pytest.warns(bk.BeyondKerrWarning, match="took the last of 2 .*'zeta_sgb': 0.001"):
        assert np.array_equal(rates(both, (12, 0.3, 0.7), [2, 1e-3])[0], expected)
    names = property(lambda self: [] if isinstance(self, type) else ["factor"])
    declared = type(
        "Both", (FrequencyShifts, type("Drag", (Drag,), {"required_add_args": names})), {}
    )
    with warnings.catch_warnings(action="error"):
        assert np.array_equal(rates(declared, (12, 0.3, 0.7), [2, 1e-3])[0], expected)
    with pytest.raises(ValueError, match="zeta_sgb"):
        rates(ShiftedPN5, (12, 0.3, 0.7), [2, 1e-3])


@pytest.mark.filterwarnings("ignore::beyondkerr.BeyondKerrWarning")
def test_shifts_need_no_background():
    ratio = (
        rates(ShiftedPN5, (9, 0.3, 1), [-1e-3], 0.9999)[0][3]
        / rates(PN5, (9, 0.3, 1), None, 0.9999)[0][3]
    )
    kerr, shift = Spacetime("sgb", -1e-3, spin=0.9999, form="published").orbit_frequencies(
        9, 0.3, 1
    )
    assert ratio - 1 == pytest.approx(shift[2] / kerr[2], rel=1e-8)


def assert_ends_cleanly(model, *arguments, **options):
    """Before its time is up, in few steps, with no phase running back, and one word at most."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        path = np.array(EMRIInspiral(func=model, **options)(*arguments, T=40))
    assert np.isfinite(path).all()
    assert path.shape[1] < 400
    assert path[0, -1] < 1e9
    assert np.all(np.diff(path[4:]) >= 0)
    words = [str(w.message) for w in caught if "first order " in str(w.message)[:12]]
    assert len(words) <= 1
    return path, words


@pytest.mark.parametrize("resummed", [False, True])
def test_seeded_trajectories_end_cleanly(resummed):
    model, random = type("Model", (CorrectedPN5,), {"resummed": resummed}), np.random.default_rng(2)
    cases = [(0.998, 8.0, 0.3, 0.85, 1e-3)]
    for _ in range(5):
        spin, zeta = 1 - 10 ** random.uniform(-2.7, -0.3), 10 ** random.uniform(-7, -3)
        cases.append((spin, 8.5, random.uniform(0.05, 0.5), random.uniform(0.3, 0.99), zeta))
    for *orbit, zeta in cases:
        path, _ = assert_ends_cleanly(model, 1e6, 50.0, *orbit, zeta, 0.0)
        assert path[1, -1] < 1.25 * Spacetime("kerr", spin=orbit[0]).separatrix(*path[2:4, -1])


@pytest.fixture
def made_up_grids(tmp_path, monkeypatch):
    """The leading fluxes, in place of the file that KerrEccEqFlux downloads."""
    side = np.linspace(0, 1, 12)
    u, w, z = np.reshape(np.meshgrid(side, side, side, indexing="ij"), (3, -1))
    places = apex_of_uwyz(u, w, u * 0 + 1, z), apex_of_UWYZ(u, w, u * 0 + 1, z, True)
    with h5py.File(tmp_path / "grids.h5", "w") as file:
        for name, (_, p, e, _) in zip(("regionA", "regionB"), places):
            region = file.create_group(name)
            region.attrs.update(NU=12, NW=12, NZ=12)
            region["Edot"], region["Ldot"] = np.reshape(
                few.trajectory.ode.flux._PN_alt(p, e), (2, 12, 12, 12)
            )
    manager = SimpleNamespace(get_file=lambda _: tmp_path / "grids.h5")
    monkeypatch.setattr(few.trajectory.ode.flux, "get_file_manager", lambda: manager)


@pytest.mark.skipif(not IS_OLD, reason="the made-up grids have the layout of version 2.0")
@pytest.mark.parametrize(
    ("spin", "zeta", "resummed"),
    [(0.9, 1e-4, True), (0.99, 1e-6, True), (0.5, 1e-3, False), (0.99, 1e-3, False)],
)
def test_a_flux_model_ends_where_first_order_does(made_up_grids, spin, zeta, resummed):
    model = type("Model", (Corrections, KerrEccEqFlux), {"resummed": resummed})
    source = 1e6, 50.0, spin, 8.0, 0.3, 1.0
    _, words = assert_ends_cleanly(model, *source, zeta, 0.0)
    assert resummed or "first order ends" in words[0]


@pytest.mark.skipif(not IS_OLD, reason="in version 2.2, get_p_at_t fails for its own PN5")
def test_the_package_finds_the_start_of_a_corrected_inspiral():
    module = EMRIInspiral(func=CorrectedPN5)
    p = get_p_at_t(module, 0.5, [1e6, 50.0, 0.5, 0.3, 0.8, 1e-4, 0.01], xtol=1e-6)
    times = module(1e6, 50.0, 0.5, p, 0.3, 0.8, 1e-4, 0.01, T=2)[0]
    assert times[-1] / 31558149.8 == pytest.approx(0.5, rel=1e-4)


def test_a_length_and_a_spin_give_the_charge_and_the_trajectory():
    charge, zeta = (
        beyondkerr.few.secondary_charge("sgb", 1, 10, 0.6),
        bk.zeta_from_length("sgb", 1, 1e6),
    )
    small, root = bk.zeta_from_length("sgb", 1, 10), 0.8
    assert abs(charge) == pytest.approx(4 * small**0.5 * root / (1 + root), rel=1e-9)
    strong = type("Model", (CorrectedPN5,), {"strong_field": True})
    assert np.array_equal(trajectory(SmallBlackHolePN5, 1.0, 0.6), trajectory(strong, zeta, charge))


def test_the_example_draws_a_dephasing_and_a_mismatch():
    dephasing, mismatch = ([line.get_ydata() for line in a.lines] for a in EXAMPLE["draw"]().axes)
    assert 0.01 < abs(dephasing[1][-1] / dephasing[0][-1] - 1) < 0.5
    assert all(0 <= curve[0] < 1e-4 < curve[-1] < 2 for curve in mismatch)


def circular(*arguments, model=beyondkerr.few.QuasiCircular, a=0.9, p=8.0, x=1.0, **options):
    return np.array(
        EMRIInspiral(func=model)(
            1e6, 10.0, a, p, 0.0, x, *arguments, **{"T": 1.0, "err": 1e-13} | options
        )
    )


@pytest.mark.parametrize(("a", "p", "x"), [(0.9, 8.0, 1.0), (0.9, 13.0, -1.0), (-0.5, 12.0, 1.0)])
@pytest.mark.parametrize("theory", ["sgb", "quartic_cc"])
def test_a_quasi_circular_trajectory_has_the_librarys_time_and_phase(theory, a, p, x):
    model = type("Model", (beyondkerr.few.QuasiCircular,), {"theories": theory})
    path = circular(1e-4, 1e-3, model=model, a=a, p=p, x=x)
    hole, ratio = Spacetime(theory, 1e-4, spin=a, solar_masses=1e6 + 10), 1e7 / (1e6 + 10) ** 2
    time, phase = hole.dephasing(*x / (path[1, [0, -1]] ** 1.5 + a * x), 1e-3)
    assert (path[4, -1] * x * ratio - phase.kerr) / phase.shift == pytest.approx(1, abs=2e-3)
    assert hole.units.seconds(sum(time)) / ratio == pytest.approx(path[0, -1], rel=1e-7)


def test_a_quasi_circular_trajectory_ends_cleanly_and_refuses_any_other_orbit():
    for zeta, end in ((0.0, 2.371), (2.5e-2, None)):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            path = circular(zeta, 0.0, T=20.0)
        assert np.isfinite(path).all() and path.shape[1] < 400
        assert path[1, -1] == pytest.approx(
            end or float(str(caught[-1].message).split()[6][:-1]), abs=2e-3
        )
    for orbit in ((8.0, 0.1, 1.0), (8.0, 0.0, 0.9), (8.0, 1e-9, -1.0)):
        with pytest.raises(ValueError, match="needs e0 = 0"):
            EMRIInspiral(func=beyondkerr.few.QuasiCircular)(1e6, 10.0, 0.9, *orbit, 1e-4, 0.0)


@pytest.mark.parametrize("base", [SmallBlackHolePN5, beyondkerr.few.SmallBlackHoleCircular])
def test_the_dephasing_is_linear_in_the_signed_power(base):
    source = EXAMPLE["SOURCE"] if base is SmallBlackHolePN5 else (1e6, 10.0, 0.9, 8.5, 0.0, 1.0)
    model = type("Model", (base,), {"signed_power": True, "convention": "emri"})
    below, kerr, above = (
        trajectory(model, x, 0.3, source=source)[4, -1] for x in (-16.0, 0.0, 16.0)
    )
    assert below - kerr == pytest.approx(kerr - above, rel=1e-3)
    assert above - kerr == pytest.approx(
        trajectory(base, 1.0, 0.3, source=source)[4, -1] - kerr, rel=1e-6
    )
    assert above - kerr > 0.1


def test_a_backward_trajectory_ends_where_the_table_does():
    with pytest.warns(bk.BeyondKerrWarning, match="table of scalar radiation ends"):
        path = EMRIInspiral(func=SmallBlackHolePN5)(
            1e6, 10, 0.9, 7.0, 0.7, 0.7, 1.0, 0.3, T=2.0, integrate_backwards=True
        )
    assert len(path[0]) < 200
    assert max(path[2]) == pytest.approx(0.8, abs=2e-4)


def test_a_negative_spin_is_refused_where_the_package_would_drop_it():
    with pytest.raises(ValueError, match=r"turns a = -0\.9 into"):
        EMRIInspiral(func=SmallBlackHolePN5)(1e6, 10, -0.9, 13, 0.4, 1.0, 1.0, 0.3, T=1.0)
