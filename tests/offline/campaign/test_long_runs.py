"""solve and fit: in shards, killed, and out of disk."""

import json
import random
import resource
import subprocess
import time

import pytest

from beyondkerr import Spacetime, Tables
from helpers import COMMAND, ROOT, beyondkerr, shell

SOLVE = "solve --theory dcs,mixing --max-spin 0.3 --terms 8 --tolerance 1e-12 --jobs 1"
FIT = "fit --max-error 1e-8"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*.json")}


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    assert "s left" in beyondkerr(SOLVE, cwd=folder).stderr
    beyondkerr(f"{FIT} --out tables", cwd=folder)
    return folder


def test_gnu_parallel_spreads_shards_and_fit_names_a_missing_one(undisturbed, tmp_path):
    spread = f"HOME=. parallel --will-cite {COMMAND} {SOLVE} --shard {{}}/3 --out part{{}} :::"
    shell(f"{spread} 1 3", cwd=tmp_path)
    gather = f"{FIT} part1 part2 part3 --out tables"
    complaint = beyondkerr(gather, cwd=tmp_path, status=1).stderr
    assert [f"shard {i}/3" in complaint for i in (1, 2, 3)] == [False, True, False]
    shell(f"{spread} 2", cwd=tmp_path)
    beyondkerr(gather, cwd=tmp_path)
    assert contents(tmp_path / "tables") == contents(undisturbed / "tables")


@pytest.mark.parametrize(("arguments", "name"), [(SOLVE, "solutions"), (FIT, "tables")])
def test_killing_a_run_loses_nothing_and_leaves_nothing_half_written(
    arguments, name, undisturbed, tmp_path
):
    command = [COMMAND, *arguments.split(), "--out", tmp_path]
    expected, moments, finished = contents(undisturbed / name), random.Random(1), {}
    for _ in range(12):
        with subprocess.Popen(command, cwd=undisturbed, stderr=subprocess.DEVNULL) as process:
            time.sleep(moments.uniform(0, 0.25))
            process.kill()
        assert finished.items() <= contents(tmp_path).items() <= expected.items()
        finished = contents(tmp_path)
    log = beyondkerr(f"{arguments} --out", tmp_path, cwd=undisturbed).stderr
    assert contents(tmp_path) == expected
    if name == "solutions":
        assert log.count("already solved") == len(finished.keys() - {"plan.json"})


@pytest.mark.parametrize(
    ("arguments", "name"), [(SOLVE.replace("1e-12", "1e-13"), "solutions"), (FIT, "tables")]
)
def test_a_write_that_runs_out_of_room_keeps_the_old_file(arguments, name, undisturbed, tmp_path):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))

    shell(f"cp {undisturbed}/{name}/* {tmp_path}")
    result = beyondkerr(
        f"{arguments} --out", tmp_path, cwd=undisturbed, status=1, preexec_fn=little_room
    )
    assert "cannot write" in result.stderr
    left = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert left | {"plan.json": b""} == contents(undisturbed / name) | {"plan.json": b""}


def test_a_damaged_solution_is_named_by_fit_and_solved_again(undisturbed, tmp_path):
    shell(f"cp -r {undisturbed}/solutions {tmp_path}")
    path = tmp_path / "solutions/spin_0.3.json"
    solution = json.loads(path.read_text())
    solution["f"]["high"][2][0] *= 1 + 1e-9
    path.write_text(json.dumps(solution))
    assert "spin_0.3.json" in beyondkerr(f"{FIT} --out tables", cwd=tmp_path, status=1).stderr
    assert "damaged" in beyondkerr(SOLVE, cwd=tmp_path).stderr
    assert contents(tmp_path / "solutions") == contents(undisturbed / "solutions")


def test_solving_another_theory_keeps_those_already_there(tmp_path):
    for theory in ("sgb", "dcs"):
        beyondkerr(f"solve --theory {theory} --spin 0.4", cwd=tmp_path)
    check = "verify --theory axidilaton --max-residual 1e-18 --solution solutions/spin_0.4.json"
    assert "axidilaton" in beyondkerr(check, cwd=tmp_path).stdout


@pytest.mark.parametrize("at_once", [True, False])
@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("", "--max-spin 0.3 --terms 6 --tolerance 1e-10"),
        ("-modes", "--max-spin 0.1 --mode 2,0,0"),
        pytest.param("-power", "--max-spin 0.1 --spins 2 --orbits 2", marks=pytest.mark.hosts),
    ],
)
def test_two_theories_in_one_folder_both_reach_their_tables(kind, options, at_once, tmp_path):
    theories = ("cubic_even", "quartic_cc") if kind else ("dcs", "sgb")
    first, second = (
        f"{COMMAND} solve{kind} {options} --theory {name} --jobs 1 --out w" for name in theories
    )
    shell(f"{first} & {second}; wait $!" if at_once else f"{first}; {second}", cwd=tmp_path)
    beyondkerr(f"fit{kind} w --max-error 1e3 --out tables", cwd=tmp_path)
    assert {path.stem for path in tmp_path.glob("tables/**/*.json")} - {"kerr"} == set(theories)
    assert not list(tmp_path.glob("w/.*"))


def test_a_fit_that_misses_its_check_writes_no_table(undisturbed, tmp_path):
    result = beyondkerr("fit --max-error 1e-16 --out", tmp_path, cwd=undisturbed, status=1)
    assert "more --terms" in result.stderr
    assert not contents(tmp_path)
    assert 1e-16 < Tables(undisturbed / "tables").theories()["dcs"].accuracy < 1e-8


@pytest.mark.parametrize(
    "text",
    [json.dumps(dict.fromkeys(range(10**5))), json.dumps(10**5 * [{}])],
    ids=["keys", "objects"],
)
def test_a_huge_file_that_is_no_solution_is_refused_by_name(text, tmp_path):
    (tmp_path / "huge.json").write_text(text)
    refusal = beyondkerr("verify --solution huge.json", status=1, cwd=tmp_path).stderr
    assert "more than 10000 keys and objects" in refusal


@pytest.mark.parametrize(
    "solve",
    [
        "solve --theory sgb --terms 2 --tolerance 1e-6",
        "solve-modes --theory cubic_even --mode 2,2,0",
        "solve-fluxes --orbits 50 --tolerance 1e-2",
        "solve-power --theory sgb --spins 2 --orbits 2",
    ],
)
def test_no_campaign_replaces_the_work_of_another_plan(solve, tmp_path):
    shard = "--shard 99/99" if "modes" in solve else "--shard 4/99" if "power" in solve else ""
    beyondkerr(f"{solve} {shard} --max-spin 0.5 --out", tmp_path)
    before = contents(tmp_path)
    refusal = beyondkerr(f"{solve} --max-spin 0.6 --out", tmp_path, status=1).stderr
    assert "holds a plan with another" in refusal
    assert contents(tmp_path) == before != {}


@pytest.mark.parametrize(
    ("kind", "options", "table"),
    [
        ("", "--theory sgb --max-spin 0.1 --terms 3 --tolerance 1e-6", "sgb.json"),
        ("-modes", "--theory cubic_even --mode 2,0,0 --max-spin 0.1", "ringdown/cubic_even.json"),
        ("-fluxes", "--orbits 50 --max-spin 0.1 --tolerance 1e-2", "fluxes/scalar.json"),
        (
            "-power",
            "--theory cubic_even --max-spin 0.1 --spins 4 --orbits 4",
            "power/cubic_even.json",
        ),
    ],
)
def test_the_folders_of_releases_resume_and_fit(kind, options, table, tmp_path):
    released = ROOT / f"tests/data/release_1_{3 if kind == '-power' else 2}"
    shell(f"cp -r {released}/solve{kind} work", cwd=tmp_path)
    log = beyondkerr(f"solve{kind} {options} --out work", cwd=tmp_path).stderr
    assert log.count("already solved") == len(log.splitlines()) > 0
    beyondkerr(f"fit{kind} work --max-error 1e3 --out tables", cwd=tmp_path)
    then, now = (
        json.loads((folder / "tables" / table).read_text()) for folder in (released, tmp_path)
    )
    assert now["checksum"] == then["checksum"]
    opened = Tables(released / "tables")
    if kind == "-power":
        opened = opened.merged(Tables(ROOT / "coefficients/cubic_even.json"))
        assert (
            Spacetime("cubic_even", 1e-4, spin=0.05, tables=opened).circular_inspiral(0.01).shift[1]
        )
    else:
        assert "sgb" in opened.theories()
