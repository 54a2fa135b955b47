"""eval, info, observables, verify and checksum."""

import csv
import io
import json
import resource

import numpy as np
import pytest

from beyondkerr import Spacetime, Tables, observable_names
from helpers import COMMAND, ROOT, beyondkerr, shell

HOLE = "--theory sgb,cubic_odd --zeta 1e-3,-2e-3 --spin -0.9 --mass 2"
FROZEN = ROOT / "tests/data/format_1/table.json"


@pytest.fixture
def hole():
    return Spacetime("sgb,cubic_odd", [1e-3, -2e-3], spin=-0.9, mass=2)


def rows(arguments, *paths, **options):
    return json.loads(beyondkerr(f"{arguments} --format json", *paths, **options).stdout)


def test_eval_prints_the_librarys_numbers_in_each_format(hole):
    arguments = f"eval {HOLE} --derivatives 2 --quantity metric,scalar,christoffel,deformation"
    (row,) = rows(arguments, input="r;theta\n6,5;1,2\n")
    g, dg, ddg = hole.metric_derivatives(6.5, 1.2, 2)
    assert (row["g_tph"], row["dth_g_tt"], row["drth_g_phph"]) == (g[4], dg[1, 0], ddg[1, 3])
    assert row["phi_sgb"] == hole.scalar("sgb", 6.5, 1.2)
    assert row["gamma_ph_tr"] == hole.christoffel(6.5, 1.2)[3, 0, 1]
    assert row["dchi_H3"] == pytest.approx(hole.deformation_derivatives(6.5, np.cos(1.2))[1][1, 2])
    for name, separator in (("csv", ","), ("table", None)):
        lines = beyondkerr(f"{arguments} --point 6.5,1.2 --format {name}").stdout.splitlines()
        assert lines[0].split(separator) == list(row)
        assert list(map(float, lines[1].split(separator))) == list(row.values())


def test_a_bad_point_fails_with_its_line_and_keeps_the_others():
    result = beyondkerr(f"eval {HOLE} --format csv", input="6 1\n\n-1 1\n7 1\n", status=1)
    assert "on line 3" in result.stderr
    assert ["nan" in line for line in result.stdout.splitlines()] == [False, False, True, False]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("eval --theory sgb --zeta 1e-6 --spin 1 --point 3,1", "0.9999"),
        ("eval --theory sgb --zeta 1e-3 --spin 0,9 --point 3,1", "one number"),
        ("eval --theory sgb --zeta 0,001 --spin 0.9 --point 3,1", "takes 1 zeta"),
        ("eval --theory sgb --zeta 1e-3 --point 3,1", "--spin"),
        (f"eval {HOLE} --point 3", "R,THETA"),
        (f"eval {HOLE} --points absent.csv", "absent.csv"),
        (f"eval {HOLE} --points /", "cannot read"),
        (f"observables {HOLE} --orbit 3,0.5,1", "separatrix is at"),
        (f"observables {HOLE} --name isco", "prograde_isco_omega"),
        ("solve --theory sbg --spin 0.1", "the solver knows"),
        ("solve --spin 0.1,1.5", "outside"),
        ("solve --spin 0.1 --shard 0/2", "from 1"),
        ("verify --theory sgb --spin 0.99999", "outside"),
        ("fit --out tables", "plan.json"),
    ],
)
def test_mistakes_get_a_sentence_and_leave_no_files(arguments, words, tmp_path):
    assert words in beyondkerr(arguments, status=1, cwd=tmp_path).stderr
    assert not list(tmp_path.iterdir())


def test_a_full_disk_for_the_output_is_an_error():
    assert "cannot write" in shell(f"{COMMAND} info >/dev/full", status=1).stderr


def test_info_lists_what_the_tables_hold():
    listed = {row["theory"]: row for row in rows("info")}
    assert list(listed) == list(Tables().theories())
    assert len(listed) == 9
    assert all(row["max_spin"] == 0.9999 and row["accuracy"] < 1e-14 for row in listed.values())
    assert sum(path.stat().st_size for path in ROOT.glob("coefficients/*.json")) < 12e6


def test_observables_singly_and_as_a_sweep(hole):
    named = rows(f"observables {HOLE}")
    assert [(row["kerr"], row["shift"]) for row in named] == list(
        map(hole.observable, observable_names())
    )
    sweep = beyondkerr("observables --theory dcs --zeta 1e-4 --spin 0:0.9:4 --format csv").stdout
    table = list(csv.DictReader(io.StringIO(sweep)))
    assert [row["spin"] for row in table] == ["0", "0.3", "0.6", "0.9"]
    assert (
        float(table[3]["surface_gravity_shift"])
        == Spacetime("dcs", 1e-4, spin=0.9).observable("surface_gravity").shift
    )
    assert (
        rows(f"observables {HOLE} --shadow 1 --samples 4")[1]["shift"]
        == hole.shadow(1, np.pi / 2).shift
    )
    assert rows(f"observables {HOLE} --ergosurface")[0]["shift"] == hole.ergosurface(0).shift
    assert (
        rows(f"observables {HOLE} --epicyclic 0.01")[0]["radial_shift"]
        == hole.epicyclic_frequencies(0.01).shift[0]
    )
    assert (
        rows(f"observables {HOLE} --orbit 30,0.2,-1")[0]["omega_phi_shift"]
        == hole.orbit_frequencies(30, 0.2, -1).shift[2]
    )


def test_verify_tells_a_good_table_from_a_coarse_one():
    check = "verify --theory sgb --spin 0.2 --max-residual 1e-14"
    assert 0 < rows(check)[0]["scalar_residual"] < 1e-14
    assert "above" in beyondkerr(f"{check} --tables", FROZEN, status=1).stderr


def test_an_author_sets_the_checksum_and_text_stays_plain(tmp_path):
    table = json.loads(FROZEN.read_text()) | {"citation": '=RUN("x")\n*)Exit[]', "note": [1, 2]}
    table["H1"][5][1][0] += 1
    path = tmp_path / "edited.json"
    path.write_text(json.dumps(table), encoding="utf-16")
    assert "checksum" in beyondkerr("info --tables", path, status=1).stderr
    beyondkerr("checksum --write", path)
    assert json.loads(path.read_text()) | {"checksum": ""} == table | {"checksum": ""}
    printed = beyondkerr("info --format csv --tables", path).stdout
    assert next(csv.DictReader(io.StringIO(printed)))["citation"] == '\'=RUN("x") *)Exit[]'
    assert (
        "Exit" not in beyondkerr("export --theory sgb --zeta 1e-3 --spin 0.2 --tables", path).stdout
    )


@pytest.mark.parametrize("sector", ["sgb", "cubic_odd"])
def test_an_authors_table_may_hold_plain_numbers(sector, tmp_path):
    table = json.loads((ROOT / f"coefficients/{sector}.json").read_text())

    def plain(terms):
        return list(map(plain, terms)) if isinstance(terms, list) else terms * table["unit"]

    functions = table.keys() & {"H1", "H2", "H3", "H4", "mass_shift", "scalar"}
    path = tmp_path / "plain.json"
    path.write_text(json.dumps(table | {key: plain(table[key]) for key in functions} | {"unit": 1}))
    beyondkerr("checksum --write", path)
    for form in ("published", "uniform"):
        ours, theirs = (
            Spacetime(sector, 1e-3, spin=0.9, form=form, tables=t) for t in (Tables(), Tables(path))
        )
        # The uniform form builds H1 from larger functions, and has their rounding.
        floor = 1e-14 * ours.property("max_deformation") * (form == "uniform")
        assert theirs.deformation(2, 0.5) == pytest.approx(ours.deformation(2, 0.5), 1e-14, floor)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"a":' * 3_000_000, "32 levels"),
        ('{"H1":[' + "[]," * 10_000_000, "2048"),
        ("{" + "".join(f'"{i}":0,' for i in range(20_000)), "10000 keys"),
        (None, "256 MiB"),
    ],
    ids=["nesting", "order", "keys", "size"],
)
def test_tables_past_the_limits_are_refused_under_a_cap_on_memory_and_time(text, words, tmp_path):
    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20))
        resource.setrlimit(resource.RLIMIT_CPU, (2, 2))

    path = tmp_path / "huge.json"
    with open(path, "w") as file:
        file.write(text) if text else file.truncate(10 << 30)
    assert words in beyondkerr("info --tables", path, status=1, preexec_fn=cap).stderr
