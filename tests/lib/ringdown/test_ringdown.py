import json

import numpy as np
import pytest

import beyondkerr as bk
from helpers import ROOT, assert_below, beyondkerr, mode_matrix

pytestmark = pytest.mark.filterwarnings("error::beyondkerr.BeyondKerrWarning")
MODES = [(l, m, n) for l in (2, 3, 4) for m in range(-l, l + 1) for n in (0, 1, 2)]
LOUD = [(2, 2, 0), (2, 2, 1), (3, 3, 0), (4, 4, 0)]


@pytest.mark.hosts
@pytest.mark.parametrize("l", [2, 3, 4])
def test_kerrs_frequencies_against_the_package_qnm(l):
    from qnm.spinsequence import KerrSpinSeq

    errors = []
    for _, m, n in (mode for mode in MODES if mode[0] == l):
        spins = [0.0, 0.37, 0.83, 0.99] + [0.999] * ((l, m, n) in LOUD)
        ours = bk.quasinormal_modes("kerr", spin=spins, mode=(l, m, n)).kerr
        # That package follows the mode up from Schwarzschild's by itself.
        track = KerrSpinSeq(s=-2, l=l, m=m, n=n, a_max=spins[-1], delta_a=0.02)
        track.do_find_sequence()
        # Its continued fraction would stop too soon for an overtone at high spin, and far more
        # terms than these would gather rounding.
        track.solver.set_params(Nr_min=6000, Nr_max=6001)
        for a, omega in zip(spins, ours):
            guess, separation, _ = track(a, interp_only=True)
            track.solver.set_params(a=a, omega_guess=guess, A_closest_to=separation)
            errors.append(omega - track.solver.do_solve())
    assert_below(errors, 1e-10, f"Kerr's modes with l = {l}")


def test_the_tables_have_the_stated_modes_and_size():
    every = ",".join(name for name in bk.Tables().theories() if name != "axidilaton")
    for l, m, n in MODES:
        reach = 0.999 if (l, abs(m), n) in LOUD else 0.99
        assert bk.quasinormal_range(every, (l, m, n)) == (-reach, reach)
    files = list(ROOT.glob("coefficients/ringdown/*.json"))
    assert sum(path.stat().st_size for path in files) < 3e6
    assert_below([json.loads(f.read_text())["accuracy"]["error"] for f in files], 1e-7, "the fits")


def test_a_mode_at_negative_spin_is_the_opposite_m():
    one, other = (
        bk.quasinormal_modes("sgb,mixing", [1e-3, 1e-3], spin=s * 0.8, mode=(3, s, 1))
        for s in (1, -1)
    )
    assert one.kerr == other.kerr
    assert np.array_equal(one.shift, other.shift)


def test_sectors_mix_as_a_matrix_and_the_more_polar_mode_is_first():
    matrix = sum(
        z * mode_matrix(s, 0.7, (2, 2, 0))[1] for s, z in (("dcs", 1e-3), ("cubic_odd", 4e-4))
    )
    values, vectors = np.linalg.eig([[matrix[0], matrix[2]], [matrix[2], matrix[1]]])
    shift = bk.quasinormal_modes("dcs,cubic_odd", [1e-3, 4e-4], spin=0.7).shift
    assert shift == pytest.approx(values[np.argsort(-np.abs(vectors[0]))], rel=1e-12)
    for zeta in (1e-3, -1e-3):
        first, second = bk.quasinormal_modes("cubic_odd", zeta, spin=0.7).shift
        assert first == -second
        assert first.real > 0


def test_resumming_matters_only_near_extremality():
    for zeta in (1e-6, 1e-13):
        plain, resummed = (bk.quasinormal_modes("sgb", zeta, spin=0.9, resummed=r) for r in (0, 1))
        assert resummed.shift == pytest.approx(plain.shift, rel=1e-4, abs=0)
    with pytest.warns(bk.LargeShiftWarning):
        bk.quasinormal_modes("sgb", 1e-3, spin=0.999)
    # There the frequency follows the corrected horizon's rotation and surface gravity.
    kerr, shift = bk.quasinormal_modes("sgb", 3e-4, spin=0.999, resummed=True)
    hole = bk.Spacetime("sgb", 3e-4, spin=0.999, resummed=True)
    assert shift.real == pytest.approx(2 * [2 * hole.observable("horizon_omega").shift], rel=0.15)
    kappa = hole.observable("surface_gravity")
    assert shift.imag / kerr.imag == pytest.approx(2 * [kappa.shift / kappa.kerr], rel=0.15)


def test_nothing_is_extrapolated():
    with pytest.raises(bk.BeyondKerrError, match=r"spin = 0.995 at index \[1\].*0\.99$") as caught:
        bk.quasinormal_modes("sgb", 1e-6, spin=[0.5, 0.995], mode=(2, 1, 0))
    assert np.isnan(caught.value.result.hertz(60)[:, 0]).tolist() == [False, True]
    for options, words in (
        ({"mode": (5, 5, 0)}, "lack the mode"),
        ({"mode": (2, 2, 3)}, "lack the mode"),
        ({"mode": (2, 3, 0)}, "l >= 2"),
        ({"spin": np.nan}, "tabulated"),
        ({"spin": 0.999, "resummed": True}, "tabulated"),
        ({"spin": 0.1, "tables": bk.Tables(ROOT / "coefficients/sgb.json")}, "lack the mode"),
    ):
        with pytest.raises(bk.BeyondKerrError, match=words):
            bk.quasinormal_modes("sgb", -2e-3, **{"spin": 0.5} | options)


def test_loaded_tables_are_the_built_in_ones_and_damage_is_refused(tmp_path):
    loaded = bk.quasinormal_modes("dcs", 1e-3, spin=0.6, tables=bk.Tables(ROOT / "coefficients"))
    assert np.array_equal(loaded.shift, bk.quasinormal_modes("dcs", 1e-3, spin=0.6).shift)
    table = json.loads((ROOT / "coefficients/ringdown/dcs.json").read_text())
    for change, words in (
        ({"checksum": "crc32:0"}, "checksum"),
        ({"format_version": 2}, "newer"),
        ({"modes": table["modes"][1:]}, "sizes"),
        ({"modes": [[[2, 2, 0, 0.5]]]}, "sizes|edges"),
        ({"axial": []}, "lacks"),
        ({"polar": 3}, "polar"),
    ):
        with pytest.raises(bk.TableError, match=words):
            bk.Tables.from_json(json.dumps(table | change))
    (tmp_path / "edited.json").write_text(json.dumps(table | {"checksum": ""}))
    assert table["checksum"] in beyondkerr("checksum --write", tmp_path / "edited.json").stdout


def test_hertz_and_seconds_in_python_and_in_the_command():
    modes = bk.quasinormal_modes("sgb", spin=[0.67, 0.7], solar_masses=62, length_km=20)
    kerr = bk.quasinormal_modes("kerr", spin=0)
    assert kerr.hertz(1) == pytest.approx(2 * [12074.3], rel=1e-5)
    assert kerr.damping_seconds(1) == pytest.approx(2 * [55.366e-6], rel=1e-5)
    arguments = "ringdown --theory sgb --length 20km --mass 62Msun --spin 0.67,0.7 --format json"
    row = json.loads(beyondkerr(arguments).stdout)[1]
    assert [row["mode1_hz"], row["mode2_hz"]] == pytest.approx(modes.hertz(62)[1], rel=1e-14)
    assert row["mode2_damping_s"] == pytest.approx(modes.damping_seconds(62)[1, 1], rel=1e-14)
    assert "0.999" in beyondkerr("ringdown --theory kerr --spin 0.9999", status=1).stderr


@pytest.mark.hosts
def test_a_campaign_in_shards_resumes_and_gives_the_shipped_modes(tmp_path):
    solve = "solve-modes --theory dcs,cubic_odd --mode 2,1,0 --max-spin 0.2 --out modes --shard"
    beyondkerr(solve, "1/2", cwd=tmp_path)
    assert "2/2" in beyondkerr("fit-modes modes --out tables", status=1, cwd=tmp_path).stderr
    beyondkerr(solve, "2/2", cwd=tmp_path)
    assert "already solved" in beyondkerr(solve, "1/2", cwd=tmp_path).stderr
    beyondkerr("fit-modes modes --out tables", cwd=tmp_path)
    tables = bk.Tables(tmp_path / "tables")
    for sector in ("dcs", "cubic_odd"):
        tables = tables.merged(bk.Tables(ROOT / f"coefficients/{sector}.json"))
    fresh, shipped = (
        bk.quasinormal_modes(
            "dcs,cubic_odd", [1e-3, 1e-3], spin=[-0.2, 0.13], mode=(2, 1, 0), tables=t
        ).shift
        for t in (tables, None)
    )
    assert_below(
        (fresh - shipped) / np.abs(shipped).max(), 1e-7, "a fresh table against the shipped"
    )


def test_couplings_masses_and_spins_broadcast():
    lengths, masses, spins = np.array([[[10]], [[-20]]]), np.array([[60], [62], [70]]), [0.1, 0.7]
    every = bk.quasinormal_modes("sgb", spin=spins, length_km=lengths, solar_masses=masses)
    zetas = bk.zeta_from_length("sgb", lengths, masses)
    assert bk.quasinormal_modes("sgb", zetas, spin=spins).shift == pytest.approx(every.shift, 1e-13)
    one = bk.quasinormal_modes("sgb", spin=0.7, length_km=-20.0, solar_masses=62.0)
    assert every.hertz(masses)[1, 1, 1] == pytest.approx(one.hertz(62), rel=1e-15)
    assert one.damping_seconds([62, 124])[1] == pytest.approx(2 * one.damping_seconds(62))
    two = bk.quasinormal_modes("sgb,dcs", [[1e-3, 2e-3, 3e-3], 1e-3], spin=0.5).shift
    assert np.array_equal(two[2], bk.quasinormal_modes("sgb,dcs", [3e-3, 1e-3], spin=0.5).shift)


def test_a_sampler_gets_nan_outside_the_tables_and_one_warning():
    with pytest.warns(bk.BeyondKerrWarning) as caught:
        draws = [
            bk.quasinormal_modes("dcs", 0.9, spin=a, errors="nan") for a in (0.5, 0.6, 2, np.nan)
        ]
    assert len(caught) == 1
    assert [bool(np.isnan(draw.shift).all()) for draw in draws] == [False, False, True, True]
    given = {
        "spin": 0.5,
        "length_km": [9, np.nan, 9],
        "solar_masses": [60, 60, -1],
        "errors": "nan",
    }
    assert np.isnan(bk.quasinormal_modes("sgb", **given).kerr).tolist() == [False, True, True]


def test_a_large_coupling_warns():
    with pytest.warns(bk.BeyondKerrWarning):
        bk.quasinormal_modes("sgb", 0.5, spin=0.1)
    assert "warning" in beyondkerr("ringdown --theory sgb --zeta 0.2 --spin 0.68").stderr


def test_the_ends_of_the_tables():
    spins = np.linspace(0, 0.99, 5, dtype=np.float32)
    assert np.isfinite(bk.quasinormal_modes("sgb", 1e-6, spin=spins, mode=(2, 1, 0)).shift).all()
    with pytest.raises(bk.BeyondKerrError, match="background"):
        bk.quasinormal_modes("sgb", -1e-2, spin=0.99, mode=(2, 1, 0), resummed=True)


@pytest.mark.parametrize(
    "theories", ["cubic_odd", "mixing", "quartic_ct", "dcs,cubic_odd", "cubic_even,cubic_odd"]
)
def test_the_continuous_order_follows_the_matrixs_eigenvalues(theories):
    spins, zetas = np.tanh(np.linspace(-2.6, 2.6, 3001)), [1e-7, 2e-7][: 1 + theories.count(",")]
    for mode in MODES[::4]:
        shift = bk.quasinormal_modes(
            theories, zetas, spin=spins, mode=mode, order="continuous"
        ).shift
        matrix = bk.quasinormal_matrix(theories, zetas, spin=spins, mode=mode)
        assert shift.sum(axis=1) == pytest.approx(np.trace(matrix, axis1=1, axis2=2), abs=1e-16)
        assert shift.prod(axis=1) == pytest.approx(np.linalg.det(matrix), rel=1e-8, abs=1e-26)
        split = shift[:, 0] - shift[:, 1]
        foreseen = 2 * split[1:-1] - split[:-2]
        assert np.all(np.abs(split[2:] - foreseen) <= np.abs(split[2:] + foreseen) + 1e-12), mode
