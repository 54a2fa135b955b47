"""Lines, blurring and the thermal continuum."""

import numpy as np
import pytest
from astropy import units as u

import beyondkerr as bk
from helpers import REFERENCE, assert_below, beyondkerr, read_rows
from scans import spectra as scan

EDGES = np.r_[0, np.arange(3, 14) / 10, 9]
pytestmark = pytest.mark.filterwarnings("ignore::beyondkerr.BeyondKerrWarning")


def share_errors(photons, row):
    return np.cumsum(photons)[:-1] / photons.sum() - [row[f"below_{k / 10}"] for k in range(3, 14)]


@pytest.fixture(scope="module")
def disk():
    return bk.Spacetime("sgb", 1e-3, spin=0.9).disk(1.0)


@pytest.mark.parametrize("row", read_rows(REFERENCE / "spectra.csv"), ids=lambda row: row["theory"])
def test_against_sums_over_millions_of_rays(row):
    hole = bk.Spacetime(row["theory"], [row["zeta"]] if row["zeta"] else [], spin=row["a"])
    disk = hole.disk(
        np.radians(row["degrees"]), direction=int(row["direction"]), outer=row["outer"]
    )
    photons = disk.line(EDGES, bk.power_law(3))
    assert_below(photons.sum() / row["photons"] - 1, 1e-3, "a line's total")
    assert_below(share_errors(photons, row), 1e-3, "a line's running sum")
    for energy in (0.5, 1, 3, 8):
        ours = disk.thermal([0.9999 * energy, 1.0001 * energy], 10, 1e18, 10) / (2e-4 * energy)
        assert_below(ours / row[f"thermal_{energy}"] - 1, 1e-3, "the continuum")


def test_against_relxill(published):
    """It differs by its table's interpolation, and its lamp posts have returning radiation."""
    for row in read_rows(published / "kerr_lines.csv"):
        hole, direction = bk.Spacetime("kerr", spin=abs(row["a"])), int(np.sign(row["a"]))
        light = hole.lamp_post(row["height"], 2, direction) if row["height"] else bk.power_law(3)
        photons = hole.disk(np.radians(row["degrees"]), direction=direction).line(EDGES, light)
        assert_below(share_errors(photons, row), 1.5e-2, f"{row['model']} at {row['degrees']}")


def test_seeded_disks_meet_their_tolerance():
    assert_below([scan.error(case) for case in scan.cases(12, seed=2)], 1e-3, "running sums")
    assert_below([scan.error(case) for case in scan.hard_cases(12, seed=2)], 1e-3, "hard disks")


def test_a_narrow_disk_of_a_fast_hole_has_its_late_images():
    line = bk.Spacetime("kerr", spin=0.998).disk(np.radians(30), outer=1.5).line
    assert_below(line([0, 9], bk.power_law(3)) / 0.01034 - 1, 1e-3, "against a sum over rays")


def test_the_hard_disks_of_release_1_3_meet_their_tolerance_and_do_not_step():
    def sums(hole, degrees, index, **options):
        disk = hole.disk(np.radians(degrees), **options)
        return np.cumsum(disk.line(scan.REDSHIFTS, bk.power_law(index)))

    kerr = bk.Spacetime("kerr", spin=0.998)
    ours, fine = (sums(kerr, 0, 10, direction=-1, tolerance=x) for x in (1e-3, 1e-4))
    assert_below((ours - fine) / fine[-1], 1e-3, "a steep retrograde disk")
    for hole, degrees in ((bk.Spacetime("sgb", 1e-4, spin=0.998), 89.49739047), (kerr, 88.9727911)):
        near = np.array([sums(hole, degrees + x, 3) for x in (-2e-7, 0, 2e-7)])
        assert_below(np.diff(near, 2, axis=0) / near[0, -1], 1e-9, "a step near edge-on")


@pytest.mark.parametrize("name", scan.STEPPED)
def test_tiny_steps_give_derivatives(name):
    assert_below([scan.roughness(case, name) for case in scan.cases(8, seed=3)], 1e-2, name)


@pytest.mark.parametrize("degrees", [84, 86.5, 89])
def test_they_do_so_near_edge_on_where_the_camera_is_furthest(degrees):
    numbers = {
        "spin": 0.96,
        "zeta": 1e-5,
        "inclination": np.radians(degrees),
        "inner": 12,
        "outer": 50,
    }
    assert_below(
        [scan.roughness(("dcs", 1, numbers), x) for x in ("spin", "zeta")], 1e-2, "edge-on"
    )


def test_bins_add_up(disk):
    fine = np.linspace(0, 2, 1001)
    for spectrum in (disk.line, lambda edges: disk.thermal(10 * edges + 0.1, 10, 1e18, 10)):
        coarse = spectrum(fine[::100])
        merged = spectrum(fine).reshape(10, 100).sum(1)
        assert_below((merged - coarse) / coarse.sum(), 1e-6, "merged bins")


def test_blurring_conserves_photons_and_makes_the_line(disk):
    edges = np.geomspace(1e-3, 20, 6001)
    emitted = np.zeros(6000)
    emitted[5300] = 2
    seen = disk.blur(edges, emitted, bk.power_law(3))
    line = disk.line(edges, bk.power_law(3), energy=edges[5300:5302].mean())
    assert_below(seen.sum() - 2, 1e-9, "the photons")
    assert_below(np.cumsum(seen / 2 - line / line.sum()), 1e-3, "a blurred narrow bin")


def test_a_wide_flat_disk_is_its_area():
    disk = bk.Spacetime("dcs", 1e-3, spin=0.5).disk(1.0, outer=1e5)
    total = disk.line([0, 9], 1.0)[0]
    assert_below(total / (1e10 * np.cos(1.0)) - 1, 1e-3, "the area of a wide disk")


def test_a_high_lamp_lights_the_disk_as_in_flat_space():
    r, height = np.geomspace(3e3, 1e5, 9), 1e4
    light = bk.Spacetime("sgb", 1e-3, spin=0.9).lamp_post(height)(r)
    ratio = light * np.hypot(r, height) ** 3
    assert_below(ratio / ratio[-1] - 1, 2e-3, "a high lamp post")


def test_an_odd_sector_mirrors_with_its_sign():
    above, below = (
        bk.Spacetime("cubic_odd", zeta, spin=0.9).disk(angle).line(EDGES)
        for zeta, angle in ((5e-4, 1.0), (-5e-4, np.pi - 1.0))
    )
    assert_below((above - below) / above.sum(), 1e-5, "the mirrored disk")


def test_a_wavelength_is_divided_by_the_redshift(disk):
    photons = disk.line([1, 6563, 1e6] * u.AA, energy=6563 * u.AA)
    assert_below(photons - disk.line([6563e-6, 1, 6563])[::-1], 1e-15, "wavelengths")


@pytest.mark.parametrize("zeta", [-0.01, -1e-6, 0, 1e-6, 0.01])
@pytest.mark.parametrize("theory", ["sgb", "dcs", "cubic_even"])
def test_the_range_of_spins_is_where_holes_exist(theory, zeta):
    lowest, highest = bk.spin_range(theory, zeta)
    assert lowest == -highest
    for spin in highest * (1 - np.r_[0, np.geomspace(1e-8, 1, 9)]):
        bk.Spacetime(theory, zeta, spin=spin, tolerance=1e-2)
    with pytest.raises(ValueError, match="spin"):
        bk.Spacetime(theory, zeta, spin=highest + 5e-3)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"inclination": np.pi / 2}, "edge-on"),
        ({"inclination": np.nan}, "inclination"),
        ({"inner": 500}, "outer"),
        ({"inner": 1.5}, "light ring"),
        ({"outer": np.inf}, "outer"),
        ({"tolerance": 1e-9}, "tolerance"),
    ],
)
def test_bad_disks_name_the_cause(options, cause):
    with pytest.raises(ValueError, match=cause):
        bk.Spacetime("kerr", spin=0.9).disk(**{"inclination": 1.0} | options)


@pytest.mark.parametrize("emissivity", [np.nan, -1.0, np.inf, [1.0, 2.0]])
def test_bad_emissivities_are_refused(disk, emissivity):
    with pytest.raises(ValueError, match="emissivity"):
        disk.line(EDGES, emissivity)


def test_the_command_gives_the_same_spectra(disk, tmp_path):
    def photons(options):
        hole = "--theory sgb --zeta 1e-3 --spin 0.9 --inclination 1 --format csv"
        return np.loadtxt(
            beyondkerr(f"spectrum {hole} {options}").stdout.splitlines()[1:], delimiter=","
        )[:, -1]

    edges = [1, 4, 6, 9]
    (tmp_path / "emitted.csv").write_text("low,high,photons\n1,4,0\n4,6,1\n6,9,2\n")
    expected = {
        "--line 6.4 --edges 1,4,6,9 --power-law 3": disk.line(edges, bk.power_law(3), energy=6.4),
        f"--blur {tmp_path}/emitted.csv --darkened": disk.blur(edges, [0, 1, 2], limb="darkened"),
        "--thermal 1e18 --mass 10Msun --distance 8kpc --edges 1,4,6,9": disk.thermal(
            edges, 10, 1e18, 8
        ),
    }
    for options, values in expected.items():
        assert_below(photons(options) / values - 1, 1e-12, "the command's spectra")
    piped = beyondkerr(
        "spectrum --theory sgb --zeta 1e-3 --spin 0.9 --inclination 1 --format csv --blur -",
        input="photons;low;high\n0;1;4\n1,0;4;6\n2;6;9\n",
    )
    found = np.loadtxt(piped.stdout.splitlines(), delimiter=",", skiprows=1)[:, 2]
    assert_below(found / disk.blur(edges, [0, 1, 2]) - 1, 1e-12, "a spectrum from a pipe")
