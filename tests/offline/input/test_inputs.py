"""Angles, units and streams as people give them to the command, and its newer views."""

import json
import subprocess

import numpy as np
import pytest

import beyondkerr as bk
from helpers import COMMAND, ROOT, beyondkerr, shell

HOLE = "--theory sgb --zeta 1e-3 --spin 0.9"


@pytest.fixture
def hole():
    return bk.Spacetime("sgb", 1e-3, spin=0.9)


def rows(arguments, **options):
    return json.loads(beyondkerr(f"{arguments} --format json", **options).stdout)


@pytest.mark.parametrize("angle", ["17deg", "'17 Degrees'", "17°", "0.29670597283903605rad"])
def test_degrees_work_wherever_an_angle_does(angle, hole):
    theta = np.radians(17)
    assert rows(f"observables {HOLE} --samples 1 --shadow {angle}")[0]["shift"] == pytest.approx(
        hole.shadow(theta, 0).shift
    )
    assert rows(f"eval {HOLE} --point 3,{angle}")[0]["theta"] == pytest.approx(theta)
    assert rows(f"eval {HOLE} --chart kerr-schild --point 0,3,1,{angle}")[0][
        "phi"
    ] == pytest.approx(theta)
    assert rows(f"eval {HOLE}", input="3," + angle.strip("'"))[0]["theta"] == pytest.approx(theta)


def test_a_bare_angle_that_looks_like_degrees_gets_a_warning():
    assert "17deg" in beyondkerr(f"observables {HOLE} --samples 1 --shadow 17").stderr
    assert "60deg" in beyondkerr(f"eval {HOLE} --point 3,60").stderr
    assert "theta_deg" in beyondkerr(f"eval {HOLE}", input="3 60").stderr
    assert not beyondkerr(f"observables {HOLE} --samples 1 --shadow 3.1416").stderr


def test_physical_units():
    source = "--theory sgb --length 1000m --mass 10Msun --spin 0"
    assert rows(f"info {source}")[-2] == {
        "property": "zeta",
        "value": pytest.approx(bk.zeta_from_length("sgb", 1, 10)),
    }
    (row,) = rows(f"observables {source} --name prograde_isco_omega")
    assert (row["physical_kerr"], row["unit"]) == (pytest.approx(219.86, abs=0.01), "hz")
    row = rows("observables --theory kerr --spin 0 --mass 4e6Msun --distance 8kpc --shadow 1")[0]
    assert row["kerr_uas"] == pytest.approx(bk.Units(4e6).microarcseconds(27**0.5, 8))
    for mistake, words in (
        ("--length 1km", "10Msun"),
        ("--mass 10Msun --length 1", "1km"),
        ("--zeta 0 --mass 3kg", "10Msun"),
    ):
        assert words in beyondkerr(f"info --theory sgb --spin 0 {mistake}", status=1).stderr


def test_resummed_shifts_and_the_warning():
    fast = "observables --theory sgb --zeta 1e-3 --spin 0.9999 --name prograde_isco_omega"
    assert "--resummed" in beyondkerr(fast).stderr
    assert not beyondkerr(f"{fast} --resummed").stderr
    (row,) = rows(f"{fast} --resummed")
    assert row["kerr"] + row["shift"] == pytest.approx(0.413, abs=1e-3)
    assert (
        "no Kerr hole"
        in beyondkerr("observables --theory sgb --zeta 1e-2 --spin 1", status=1).stderr
    )


def test_charts_moments_and_rates_are_the_librarys(hole):
    chart, x = hole.chart("cartesian"), [0, 1, 0.5, 0.3]
    quantities = "--quantity metric,inverse,christoffel,riemann,split,scalar --derivatives 1"
    (row,) = rows(
        f"eval {HOLE} --chart cartesian --to kerr-schild --point 0,1,0.5,0.3 {quantities}"
    )
    g, inverse, dg = chart.metric_derivatives(x)
    parts = [x, *chart.transform("kerr-schild", x), g, dg, inverse, chart.christoffel(x)]
    parts += [chart.riemann(x), *chart.split(x), *chart.scalar("sgb", x)]
    assert list(row.values()) == np.concatenate([np.ravel(part) for part in parts]).tolist()
    assert (row["dg_z_t_x"], row["K_x_y"]) == (dg[3, 0, 1], chart.split(x).curvature[0, 1])
    assert (
        rows(f"observables {HOLE} --multipoles")[3]["current_shift"] == hole.multipole(3).shift[1]
    )
    (row,) = rows(f"observables {HOLE} --inspiral 9,0.3,0.5 --secondary-charge 0.1")
    assert row["e_rate_shift"] == hole.inspiral_rates(9, 0.3, 0.5, 0.1)[1]


@pytest.mark.parametrize("form", ["csv", "table"])
def test_eval_answers_each_line_as_it_comes(form):
    words = ["timeout", "60", COMMAND, "eval", *HOLE.split(), "--format", form]
    with subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as child:
        for r in "345":
            print(f"{r},1", file=child.stdin, flush=True)
            if r == "3":
                assert child.stdout.readline().startswith("r")
            assert child.stdout.readline().startswith(r)


def test_eval_takes_an_endless_stream_in_constant_memory():
    script = (
        f"set +o pipefail; yes 3.25,1.25 | (ulimit -v 50000; {COMMAND} eval {HOLE} --format csv)"
    )
    assert shell(f"{script} | head -n 3000000 | wc -l").stdout.strip() == "3000000"


@pytest.mark.parametrize("form", ["table", "csv", "json"])
def test_terminal_codes_in_a_table_stay_text(form, tmp_path):
    table = json.loads((ROOT / "tests/data/format_1/table.json").read_text())
    (tmp_path / "t.json").write_text(json.dumps(table | {"citation": "A\x1b[2JB\x9b2JC\x07\x9d"}))
    printed = beyondkerr(f"info --format {form} --tables", tmp_path / "t.json").stdout
    assert "A [2JB 2JC" in printed
    assert all(c.isprintable() or c == "\n" for c in printed)


def test_a_table_is_aligned_alike_without_a_final_newline(tmp_path):
    printed = []
    for ending in ("\n", ""):
        (tmp_path / "points.csv").write_text("3,1\n1200.5,2.75" + ending)
        printed.append(beyondkerr(f"eval {HOLE} --points", tmp_path / "points.csv").stdout)
    assert printed[0] == printed[1]
    assert printed[0].startswith("r       theta")
